"""`design` against `check` on ten beams whose load has risen, in CPU time. Run `python -m benchmarks.design_speed`."""

import argparse
import resource
import subprocess
import sys
import tempfile
from pathlib import Path

from compliance.reading.files.writing import case_text

MOST = 10
# Width, depth, concrete, bars, the stirrups' spacing, span, and the permanent and variable loads. Made up.
BEAMS = (
    (200, 450, "C20/25", "3Ø18", 200, 4.8, 14, 15),
    (250, 500, "C25/30", "3Ø20", 200, 5.4, 16, 19),
    (250, 550, "C20/25", "4Ø18", 200, 6.0, 15, 17),
    (300, 600, "C25/30", "4Ø22", 150, 6.0, 26, 29),
    (300, 650, "C30/35", "3Ø25", 200, 7.2, 19, 23),
    (200, 400, "C16/20", "2Ø20", 200, 4.2, 13, 14),
    (350, 700, "C25/30", "4Ø25", 150, 7.5, 28, 29),
    (250, 450, "C30/35", "4Ø16", 200, 4.5, 17, 22),
    (300, 500, "C20/25", "5Ø16", 200, 5.1, 18, 21),
    (250, 600, "C25/30", "2Ø25", 250, 6.6, 14, 16),
)


def raised_loads():
    members = [
        {
            "id": f"B-{number}",
            "section": {"b": f"{b} mm", "h": f"{h} mm"},
            "concrete": concrete,
            "tension": {"bars": bars, "steel": "A400C", "a": "45 mm"},
            "stirrups": {"bars": "2Ø8", "steel": "A240C", "spacing": f"{spacing} mm"},
            "span": f"{span} m",
            "loads": {"permanent": f"{permanent} kN/m", "variable": f"{variable} kN/m", "sustained_share": 0.35},
            "exposure": "dry",
        }
        for number, (b, h, concrete, bars, spacing, span, permanent, variable) in enumerate(BEAMS, 1)
    ]
    return {"format": 1, "rules": "dbn", "consequence_class": "CC2", "members": members}


def seconds(*words):
    """The command's CPU time, and the last line that it prints."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    done = subprocess.run(
        [sys.executable, "-m", "compliance", *map(str, words)], capture_output=True, text=True, check=False
    )
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    if done.returncode not in (0, 1):
        sys.exit(done.stderr)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime, done.stdout.splitlines()[-1]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("case", nargs="?", type=Path, help="a case of your own, in place of the ten beams")
    with tempfile.TemporaryDirectory() as folder:
        if (path := parser.parse_args().case) is None:
            path = Path(folder, "beams.yaml")
            path.write_text(case_text(raised_loads()), encoding="utf-8")
        seconds("check", path)  # fills the cache of rules
        (before, _), (designing, outcome), (after, _) = (seconds(name, path) for name in ("check", "design", "check"))
    checking = (before + after) / 2
    print(f"{outcome}\ncheck {checking:.1f} s, design {designing:.1f} s: {designing / checking:.1f}×, against {MOST}×")
    return 0 if designing <= MOST * checking else 1


if __name__ == "__main__":
    sys.exit(main())
