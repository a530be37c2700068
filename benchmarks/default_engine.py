"""`compliance report` with no `--engine`, against typst. Run `python -m benchmarks.default_engine`."""

import sys
import tempfile
from pathlib import Path

from pypdf import PdfReader

from benchmarks.processes import COMPLIANCE, cost
from compliance.report.render import read_origin

FLOOR = Path(__file__).parents[1] / "examples" / "floor.yaml"
REPORTS = (("--detail", "standard"), ("--members", "B-1,B-2"), ())
MOST_SHORT_PAGES, MOST_RATIO = 30, 1.5


def main():
    missed = False
    with tempfile.TemporaryDirectory() as folder:
        report = Path(folder, "report.pdf")
        for options in REPORTS:
            typst = cost(*COMPLIANCE, "report", FLOOR, "-o", report, *options, "--engine", "typst")
            default = cost(*COMPLIANCE, "report", FLOOR, "-o", report, *options)
            reader, ratio = PdfReader(report), default.cpu / typst.cpu
            pages, engine = len(reader.pages), read_origin(reader.metadata["/Keywords"]).engine
            print(
                f"{' '.join(options) or 'full'}: {pages} pages by {engine}, {default}; {ratio:.2f}× typst", flush=True
            )
            missed |= pages > MOST_SHORT_PAGES and ratio > MOST_RATIO
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
