"""Test over predicted, for beams tested to failure. Run `python -m benchmarks.physical_tests FOLDER`."""

from __future__ import annotations

import argparse
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import numpy as np

import compliance
from benchmarks import specimens
from benchmarks.markdown import table
from benchmarks.specimens import DESIGN, MEASURED, Specimen

HEADING = "## Beams tested to failure"
FILES = (specimens.STRIPS, specimens.SCREENED_STRIPS, specimens.CORRODED_BENDING, specimens.CORRODED_SHEAR)
DATABASES = (
    (specimens.strips, "bending"),
    (specimens.corroded_bending, "bending"),
    (specimens.corroded_shear, "shear"),
)
# The class and category at which γn is 1.
UNFACTORED = {"dbn": ("CC1", {"category": "А"}), "snip": ("KS-2", {}), "gost": ("KS-2", {})}


def _assessed(beams: Sequence[Specimen], shares: np.ndarray, checks: list[str], rules: str) -> list[dict[str, Any]]:
    """Each beam's checks by id, under its share of the load that broke it."""
    consequence_class, category = UNFACTORED[rules]
    members = [
        {"id": f"T{number}", **category, **beam.member, "loads": beam.loads(share)}
        for number, (beam, share) in enumerate(zip(beams, shares, strict=True))
    ]
    case = {"format": 1, "rules": rules, "consequence_class": consequence_class, "checks": checks, "members": members}
    results = compliance.assess(compliance.load_case(case)).to_dict()["members"]
    return [{check["id"]: check for check in result["checks"]} for result in results]


def checked(beams: Sequence[Specimen], shares: np.ndarray, check: str, rules: str) -> list[dict[str, Any]]:
    """Each beam's check under its share of the load that broke it."""
    return [checks[check] for checks in _assessed(beams, shares, [check], rules)]


def passing(beams: Sequence[Specimen], share: float, checks: list[str], rules: str) -> np.ndarray:
    """Whether each beam passes all these checks under a share of the load that broke it."""
    results = _assessed(beams, np.full(len(beams), share), checks, rules)
    return np.array([all(result[check]["verdict"] == "pass" for check in checks) for result in results])


def strip_end_rows(folder: Path) -> Iterator[tuple[object, ...]]:
    beams, both = list(specimens.screened_strips(folder, DESIGN)), ["bending", "strip_end"]
    trials = ((1, ["bending"]), (1, both), (0.4, both))
    results = {rules: [passing(beams, share, checks, rules) for share, checks in trials] for rules in UNFACTORED}
    for group in ("All", "Peeled at the end"):
        chosen = np.array([group in beam.groups for beam in beams])
        for number, (rules, passes) in enumerate(results.items()):
            title = None if number else f"{group} ({chosen.sum()})"
            yield title, f"`{rules}`", *(f"{100 * passed[chosen].mean():.1f}" for passed in passes)


def _ratios(checks: Sequence[dict[str, Any]]) -> np.ndarray:
    # An inconclusive check has no utilisation, and leaving it out would flatter the sample.
    return np.array([own["value"] / own["limit"] if own["limit"] else np.nan for own in checks])


def compared(beams: Sequence[Specimen], check: str, rules: str) -> tuple[np.ndarray, np.ndarray]:
    """Test over predicted, NaN where there is no prediction; and whether the check passes under the test's load."""
    at_failure = checked(beams, np.ones(len(beams)), check, rules)
    ratios = _ratios(at_failure)
    if check == "shear":
        # Whether stirrups count, and which section is the worst, depend on the load: bisect for the greatest.
        low, high = np.full(len(beams), 1 / 30), np.full(len(beams), 5.0)
        for _ in range(10):
            middle = np.sqrt(low * high)
            holds = _ratios(checked(beams, middle, check, rules)) <= 1
            low, high = np.where(holds, middle, low), np.where(holds, high, middle)
        ratios = np.where(np.isnan(ratios), np.nan, 1 / np.sqrt(low * high))
    return ratios, np.array([own["verdict"] == "pass" for own in at_failure])


def summary(measured: np.ndarray, design: np.ndarray, passed: np.ndarray) -> tuple[object, ...]:
    measured, design, passed = measured[np.isfinite(measured)], design[np.isfinite(design)], passed[np.isfinite(design)]
    return (
        len(measured), f"{measured.mean():.2f}", f"{measured.std(ddof=1) / measured.mean():.2f}",
        f"{np.quantile(measured, 0.05):.2f}", f"{100 * np.mean(measured < 1):.0f}",
        len(design), f"{design.mean():.2f}", f"{np.quantile(design, 0.05):.2f}", f"{100 * np.mean(design < 1):.1f}",
        f"{100 * passed.mean():.1f}",
    )  # fmt: skip


def rows(folder: Path) -> Iterator[tuple[object, ...]]:
    for read, check in DATABASES:
        beams, weakened = list(read(folder, MEASURED)), list(read(folder, DESIGN))
        results = {rules: (compared(beams, check, rules)[0], *compared(weakened, check, rules)) for rules in UNFACTORED}
        for group in sorted({group for beam in beams for group in beam.groups}):
            own = np.array([group in beam.groups for beam in beams])
            for number, (rules, (measured, design, passed)) in enumerate(results.items()):
                title = None if number else f"{group} ({own.sum()})"
                yield title, f"`{rules}`", *summary(measured[own], design[own], passed[own])


def section(folder: Path) -> str:
    header = "Beams | Rules | n | Mean | CoV | 5 % | Below 1, %"
    header += " | Design: n | Design: mean | Design: 5 % | Design: below 1, % | Passed, %"
    ends = "Beams | Rules | `bending`, at the breaking load | With `strip_end` | Both, at 0.4 of that load"
    design = f"{DESIGN.concrete} of the concrete's strength, {DESIGN.steel} of the bars', {DESIGN.strip} of the strip's"
    design += f" and {DESIGN.stirrups} of the stirrups' up to {DESIGN.stirrup_limit} MPa"
    return f"""{HEADING}

Test over predicted, for three databases that other people gathered from published experiments.
They are not part of this repository. `python -m benchmarks.physical_tests FOLDER` prints this section.

| File in the folder | Beams | From GitHub |
|---|---|---|
| `{specimens.STRIPS}` | With a bonded strip, in bending | NJFUxlab1902/FRP-strengthened-RC-beams-database-and-GUI |
| `{specimens.CORRODED_BENDING}` | Corroded, in bending, with controls | bma114/corroded-RC-beam-moment-capacity |
| `{specimens.CORRODED_SHEAR}` | Corroded, in shear | dcfeng-87/Time-dependent-shear-strength-beam |

The prediction is `M_ult`, or the greatest load within the shear resistance, with γn = 1.
n counts the beams that get a resistance, conclusive or not. `gost` gives none in bending above the strength of B60.

| Columns | Meaning |
|---|---|
| n to Below 1 | At the measured strengths, with a tensile strength of 0.3·f_c^⅔. 5 % is the sample's fractile |
| Design | At {design} |
| Passed | The check passes, at design strengths, under the load that broke the beam. Others below 1 are inconclusive |

{table(header, rows(folder))}

- **Passed** is far from 0 for strips that peel at their end, which `bending` does not cover. See the next table.
  Some corroded beams with no stirrups pass too.
- No row was checked against its paper, and some are mistyped, so the scatter includes the databases' own.
- Compression bars and self-weight are left out. Mass lost to corrosion is taken as area lost.
  The concrete's other properties are those of the greatest B class within its cylinder strength.
- Strips are taken as fitted with no load, and their end anchors are ignored. A row is dropped if it lacks a figure,
  if its bars lie outside the section or its strip is wider, if the strip's area contradicts its sizes,
  or if its moment exceeds 1.5·A_s·f_y·d + A_f·f_fu·h.
- The corroded beams in bending list only a ratio of stirrups,
  taken here at {specimens.STIRRUP_SPACING} mm and {specimens.STIRRUP_YIELD} MPa. Continuous beams are dropped.
- The beams in shear list no span, and take two equal loads 2·h apart. Many are short,
  or have stirrups too light or too far apart for the codes to count.

### The strip's end

The share, in %, of the beams in `{specimens.SCREENED_STRIPS}` that pass at design strengths.
That file is a random sample of the strips' database, less impossible rows. It does not say where a strip ends,
so {specimens.END_DISTANCE} mm from the support is taken. Nothing in [the models](joints.md) is fitted to it.

{table(ends, strip_end_rows(folder))}"""


def data_folder(text: str) -> Path:
    if missing := [name for name in FILES if not Path(text, name).is_file()]:
        raise argparse.ArgumentTypeError(f"{text} lacks {', '.join(missing)}; docs/validation.md names their sources")
    return Path(text)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=data_folder, help=f"holds {', '.join(FILES)}")
    print(section(parser.parse_args().folder))
