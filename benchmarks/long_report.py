"""A long standard report against the time that typst takes to set it. Run `python -m benchmarks.long_report`."""

import argparse
import json
import random
import sys
import tempfile
import time
from pathlib import Path

from pypdf import PdfReader

from benchmarks.processes import cost
from benchmarks.surveyed_members import case_of, surveyed

MOST_RATIO, MOST_MEGABYTES = 2.5, 2000


def described(seed):
    """A beam with all that every mandatory check needs."""
    pick = random.Random(seed)
    h, count, size = pick.randrange(450, 800), pick.randint(3, 4), pick.choice((18, 20, 22, 25))
    span = round(h * pick.uniform(9, 12) / 1000, 2)
    load = pick.uniform(0.5, 0.8) * count * 0.785 * size**2 * 364 * 0.8 * h / 1e6 * 8 / span**2
    return {
        "section": {"b": f"{pick.randrange(280, 400)} mm", "h": f"{h} mm"},
        "concrete": pick.choice(("C20/25", "C25/30", "C30/35")),
        "tension": {"bars": f"{count}Ø{size}", "steel": "A400C", "a": "50 mm"},
        "compression": {"bars": "2Ø12", "steel": "A400C", "a": "35 mm"},
        "stirrups": {"bars": "2Ø10", "steel": "A240C", "spacing": f"{pick.choice((100, 150))} mm"},
        "span": f"{span} m",
        "loads": {"permanent": f"{0.55 * load:.2f} kN/m", "variable": f"{0.25 * load:.2f} kN/m"},
        "exposure": "XC1",
    }


def report_and_time_typst(case, report, times):
    """In a process of its own: the command itself, with a clock round each call of the typesetter."""
    import typst

    from compliance.cli.main import main as command

    compiler, spent = typst.Compiler, []

    class Timed:
        def __init__(self, *arguments, **options):
            self.compiler = compiler(*arguments, **options)

        def compile(self, **options):
            start = time.process_time()
            content = self.compiler.compile(**options)
            spent.append(time.process_time() - start)
            return content

    typst.Compiler = Timed
    sys.argv[1:] = ["report", case, "-o", report, "--detail", "standard", "--lang", "uk"]
    code = command()
    Path(times).write_text(str(sum(spent)), encoding="utf-8")
    return code


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--members", type=int, default=300)
    parser.add_argument("--surveyed", action="store_true", help="with strengthening, cracks, tests and point loads")
    parser.add_argument("--child", nargs=3, help=argparse.SUPPRESS)
    options = parser.parse_args()
    if options.child:
        return report_and_time_typst(*options.child)
    with tempfile.TemporaryDirectory() as folder:
        case, report, times = (Path(folder, name) for name in ("case.json", "report.pdf", "times.txt"))
        members = [surveyed(seed, "dbn") if options.surveyed else described(seed) for seed in range(options.members)]
        case.write_text(json.dumps(case_of(members, "dbn")), encoding="utf-8")
        whole = cost(sys.executable, "-m", "benchmarks.long_report", "--child", case, report, times)
        typesetting, pages = float(times.read_text(encoding="utf-8")), len(PdfReader(report).pages)
    ratio = whole.cpu / typesetting
    print(f"{options.members} members, {pages} pages: {whole}")
    print(f"typst alone: {typesetting:.2f} s of CPU; the whole is {ratio:.2f}× that")
    return 0 if ratio <= MOST_RATIO and whole.megabytes < MOST_MEGABYTES else 1


if __name__ == "__main__":
    sys.exit(main())
