"""What sealing adds to the typesetting of a long report, in CPU time. Run `python -m benchmarks.sealing`."""

import argparse
import sys
import tempfile
import time
from pathlib import Path
from unittest import mock

from pypdf import PdfReader

import compliance
from benchmarks.schedules import write_schedule
from compliance.publishing import seal


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--members", type=int, default=125)
    members, sealed, spent = parser.parse_args().members, seal.sealed, []

    def timed(*arguments):
        start = time.process_time()
        content = sealed(*arguments)
        spent.append(time.process_time() - start)
        return content

    with tempfile.TemporaryDirectory() as folder, mock.patch.object(seal, "sealed", timed):
        schedule, report = write_schedule(Path(folder, "beams.csv"), members), Path(folder, "report.pdf")
        assessment = compliance.assess(compliance.load_case(schedule, rules="dbn", consequence_class="CC2"))
        start = time.process_time()
        compliance.write_report(assessment, report, engine="typst")
        writing = time.process_time() - start
        pages = len(PdfReader(report).pages)
    print(f"{pages} pages: {writing:.1f} s to write, of which sealing is {spent[0]:.1f} s, or {spent[0] / writing:.0%}")
    return 0 if spent[0] <= 0.1 * writing else 1


if __name__ == "__main__":
    sys.exit(main())
