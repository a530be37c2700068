"""Seeded floor beams, designed by the hand calculation and loaded to 0.85–1.0 of its capacity."""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import product
from random import Random
from typing import Any

from benchmarks.hand_calculation import CODES, PERMANENT_FACTOR, VARIABLE_FACTOR, Bars, Code, Section, Steel, is_stiff

COUNT = 200
DIAMETERS = (12, 14, 16, 18, 20, 22, 25, 28, 32)
# An ordinary room: the DBN's 15 + 10 mm to the stirrups, which is more than the other codes ask.
COVER, THICKEST_STIRRUP = 25, 10
UNIT_WEIGHT = 25e-6
SUSTAINED_SHARE = 0.35


@dataclass(frozen=True)
class Beam:
    member: dict[str, Any]
    capacity: float  # kN·m
    utilisation: float
    share_of_balanced: float


def sound_beams(rules: str, seed: int = 1) -> list[Beam]:
    random, beams = Random(f"{rules} {seed}"), []
    while len(beams) < COUNT:
        # Drawn once for each beam, or the heavily reinforced ones, which are harder to detail, would be rare.
        share_of_balanced, beam = random.uniform(0.1, 1), None
        while beam is None:
            beam = _design(CODES[rules], f"B-{len(beams) + 1}", share_of_balanced, random)
        beams.append(beam)
    return beams


def case_of(rules: str, beams: list[Beam]) -> dict[str, Any]:
    members = [beam.member for beam in beams]
    return {"format": 1, "rules": rules, "consequence_class": CODES[rules].consequence_class, "members": members}


def _design(code: Code, name: str, share_of_balanced: float, random: Random) -> Beam | None:
    """None where the sizes that were drawn make no sound beam."""
    h = random.randrange(300, 801, 50)
    span = 100 * round(h * random.uniform(7, 14) / 100)
    section = _section(code, h, span, random)
    x, balanced = code.block_depth(section), code.balanced_ratio(section)
    share = x / (balanced * section.d)
    if (
        abs(share - share_of_balanced) > 0.03
        or x > balanced * (h - section.rows[-1].a)
        or not 0.003 <= section.area / (section.b * section.d) <= 0.035
        or (section.top and not code.top_bars_yield(section, section.top))
    ):
        return None

    category, gamma_n = random.choice(code.gamma_n)
    capacity, utilisation = code.capacity(section), random.uniform(0.85, 1)
    load = 8 * utilisation * capacity / span**2
    variable_share = random.uniform(0.2, 0.6)
    total = load / gamma_n / (PERMANENT_FACTOR * (1 - variable_share) + VARIABLE_FACTOR * variable_share)
    permanent, variable = total * (1 - variable_share), total * variable_share
    own_weight = UNIT_WEIGHT * (section.b * h + section.overhangs * section.flange_depth)
    stirrups = _stirrups(code, section, random.choice(code.stirrup_steels), load * span / 2)
    if stirrups is None or permanent < 1.2 * own_weight:
        return None
    sustained, whole = (permanent + SUSTAINED_SHARE * variable) * span**2 / 8, total * span**2 / 8
    if not (is_stiff(section, span, sustained) and code.cracks_are_fine(section, sustained, whole)):
        return None

    member = {
        "id": name,
        **({"category": category} if category else {}),
        **_section_keys(section),
        "stirrups": stirrups,
        "exposure": "XC1",
        "span": f"{span} mm",
        "loads": {
            "permanent": f"{permanent:.5f} kN/m",
            "variable": f"{variable:.5f} kN/m",
            "permanent_factor": PERMANENT_FACTOR,
            "variable_factor": VARIABLE_FACTOR,
            "sustained_share": SUSTAINED_SHARE,
        },
    }
    return Beam(member, capacity / 1e6, utilisation, share)


def _section(code: Code, h: int, span: int, random: Random) -> Section:
    b = max(200, 50 * round(h * random.uniform(0.35, 0.55) / 50))
    steel = random.choice(code.steels)
    diameters = [own for own in DIAMETERS if own in steel.diameters]
    diameter = random.choice(diameters)
    a, pitch = _axis_distance(diameter), diameter + max(diameter, 30)
    fewest, most = 2 if b <= 250 else 3, int((b - 2 * a) // pitch) + 1
    rows = [Bars(random.randint(fewest, max(fewest, most)), diameter, a)]
    if h >= 450 and random.random() < 0.3:
        rows.append(Bars(random.choice((2, rows[0].count)), diameter, a + pitch))
    section = Section(b, h, random.choice(code.concretes), steel, tuple(rows))
    shape = random.random()
    if shape < 0.4:
        depth = random.choice((80, 100, 120))
        # Within both SP 63's 8.1.11 and EN 1992-1-1's effective width.
        overhang = 10 * int(random.uniform(0.3, 1) * min(6 * depth, span / 10) / 10)
        return replace(section, overhangs=2 * overhang, flange_depth=depth)
    if shape < 0.8:
        top = random.choice([own for own in diameters if own <= diameter])
        return replace(section, top=Bars(2, top, _axis_distance(top)))
    return section


def _axis_distance(diameter: int) -> float:
    return max(COVER + THICKEST_STIRRUP, diameter + 10) + diameter / 2


def _stirrups(code: Code, section: Section, steel: Steel, shear: float) -> dict[str, str] | None:
    """The lightest that carry the shear, within the strictest of the three codes' spacings."""
    widest = min(0.5 * section.d, 300, 150 if section.h <= 450 else section.h / 3)
    if section.top:
        heavy = section.top.area > 0.015 * section.b * section.d
        widest = min(widest, (10 if heavy else 15) * section.top.diameter)
    options = [
        (Bars(legs, diameter), spacing)
        for legs, diameter, spacing in product((2, 4), (6, 8, THICKEST_STIRRUP), range(100, int(widest) + 1, 25))
        if diameter >= section.rows[0].diameter / 4
        and legs <= section.rows[0].count
        and (section.b - 2 * COVER) / (legs - 1) <= 0.75 * section.d
        and code.shear_capacity(section, Bars(legs, diameter), steel, spacing) >= shear
    ]
    if not options:
        return None
    bars, spacing = min(options, key=lambda option: option[0].area / option[1])
    return {"bars": f"{bars.count}Ø{bars.diameter}", "steel": steel.name, "spacing": f"{spacing} mm"}


def _section_keys(section: Section) -> dict[str, Any]:
    def layer(bars: Bars) -> dict[str, str]:
        return {"bars": f"{bars.count}Ø{bars.diameter}", "steel": section.steel.name, "a": f"{bars.a} mm"}

    sizes = {"b": section.b, "h": section.h}
    if section.overhangs:
        sizes |= {"flange_width": section.b + section.overhangs, "flange_depth": section.flange_depth}
    return {
        "section": {key: f"{size} mm" for key, size in sizes.items()},
        "concrete": section.concrete.name,
        "tension": [layer(row) for row in section.rows],
        **({"compression": layer(section.top)} if section.top else {}),
    }
