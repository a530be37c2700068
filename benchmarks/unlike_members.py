"""Members of unlike shapes against like ones, and many cracks against few.

Run `python -m benchmarks.unlike_members [--against REVISION]`. A git revision is timed beside this tree on one member.
"""

import argparse
import json
import subprocess
import sys
import tempfile
from pathlib import Path

from benchmarks.processes import COMPLIANCE, cost
from benchmarks.ragged_members import survey

ROOT = Path(__file__).parent.parent
MEMBERS, REPEATS = 1000, 9


def seconds_to_check(case, folder):
    path = folder / "case.json"
    path.write_text(json.dumps(case), encoding="utf-8")
    return cost(*COMPLIANCE, "check", path, "--json").cpu


def with_cracks(count):
    case = survey(1, alike=True)
    lengths = ([f"{50 + (crack * step) % 30} mm" for step in (3, 7, 11)] for crack in range(count))
    case["members"][0]["cracks"] = [{"id": crack, "lengths": readings} for crack, readings in enumerate(lengths, 1)]
    return case


def one_member(revision, folder):
    """The runs alternate, and the quickest of each counts."""
    archive = subprocess.run(["git", "-C", ROOT, "archive", revision], capture_output=True, check=True).stdout
    subprocess.run(["tar", "-x", "-C", folder], input=archive, check=True)
    subprocess.run([sys.executable, "-m", "compileall", "-q", folder / "compliance"], check=True)
    commands = [("env", "-C", tree, *COMPLIANCE, "check", folder / "examples/plain.yaml") for tree in (ROOT, folder)]
    rounds = [[cost(*command).cpu for command in commands] for _ in range(REPEATS)]
    now, then = map(min, zip(*rounds, strict=True))
    print(f"one member: {now:.2f} s, and {then:.2f} s at {revision}; {now / then:.2f}×")
    return now <= 1.1 * then


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--against", metavar="REVISION")
    revision = parser.parse_args().against
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        seconds_to_check(with_cracks(1), folder)  # fills the cache of rules
        alike, unlike = (seconds_to_check(survey(MEMBERS, alike), folder) for alike in (True, False))
        print(f"{MEMBERS} alike: {alike:.1f} s; no two of one shape: {unlike:.1f} s; {unlike / alike:.2f}×")
        one, few, many = (seconds_to_check(with_cracks(count), folder) for count in (1, 250, 1000))
        growth = (many - one) / (few - one)
        print(f"250 cracks add {few - one:.2f} s, and 1,000 add {many - one:.2f} s; {growth:.1f}×")
        holds = unlike <= 2 * alike and growth <= 5
        if revision:
            holds &= one_member(revision, folder)
    return 0 if holds else 1


if __name__ == "__main__":
    sys.exit(main())
