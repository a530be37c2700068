"""Beams that need strengthening, each designed once for all of these tests."""

from functools import cache

import compliance
from compliance.reading.files.writing import case_text
from compliance.strengthening.search.options import design
from compliance.strengthening.sizing import SIZED_METHODS
from tests.bending.beams import BEAM

STIRRUPS = {"bars": "2Ø12", "steel": "A400C", "spacing": "100 mm"}
WEAK = BEAM | {
    "id": "B-1",
    "stirrups": STIRRUPS,
    "span": "6 m",
    "loads": {"permanent": "26 kN/m", "variable": "26 kN/m"},
}
TEE = {"b": "300 mm", "h": "600 mm", "flange_width": "1200 mm", "flange_depth": "100 mm"}
SHAPES = {
    "dbn": WEAK,
    "snip": WEAK | {"section": TEE, "loads": {"design": "70 kN/m"}},
    "gost": WEAK | {"concrete": "B30", "loads": {"moment": {"value": "290 kN*m", "sd": "10 kN*m"}, "shear": "150 kN"}},
}
STRENGTH = ["bending", "reliability"]


def case(*members, **keys):
    return {"format": 1, "rules": "dbn", "consequence_class": "CC2", "members": list(members)} | keys


def assess(data):
    return compliance.assess(compliance.load_case(data))


def saved(path, data):
    path.write_text(case_text(data), encoding="utf-8")
    return str(path)


@cache
def designed(rules):
    prices = {"currency": "UAH", "steel": 50, "concrete": 4000, "strip": 9000}
    return design(
        assess(case(SHAPES[rules], rules=rules, prices=prices)),
        ["added_bars", "frp", "jacket"],
        studies_all=rules == "dbn",
    )


def sized(assessment, methods=SIZED_METHODS, level=None):
    """The first member's options, without the studies."""
    return design(assessment, methods, level, studies_all=False).members[0]
