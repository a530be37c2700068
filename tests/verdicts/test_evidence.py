"""Members that differ from a sound one in one thing which the strength formulas do not see."""

import pytest

from tests.bending.beams import BEAM, JACKET, STRIP, assessed, check

STIRRUPS = {"bars": "2Ø10", "steel": "A240C", "spacing": "150 mm"}
SOUND = BEAM | {"stirrups": STIRRUPS, "span": "6 m", "loads": {"permanent": "22 kN/m", "variable": "9 kN/m"}}
CHECKS = ("bending", "shear", "crack_width", "deflection", "defects")


def tension(**keys):
    return {"tension": BEAM["tension"] | keys}


CHANGES = {
    "a service moment above the capacity": (
        "bending",
        {"loads": {"moment": "100 kN*m", "shear": "70 kN", "service_moment": "300 kN*m"}},
    ),
    "one layer corroded through, beside a sound one": (
        "bending",
        {"tension": [BEAM["tension"] | {"bars": "2Ø22", "corrosion": "30 %"}, BEAM["tension"] | {"bars": "2Ø22"}]},
    ),
    "light corrosion in a beam with no stirrups": ("bending", tension(corrosion="8 %") | {"stirrups": "none"}),
    "one crack far wider than the rest": (
        "crack_width",
        {"measured": {"crack_width": {"value": "0.1 mm", "samples": ["0.05 mm", "0.05 mm", "0.1 mm", "0.6 mm"]}}},
    ),
    "one gap in the stirrups": (
        "shear",
        {"stirrups": STIRRUPS | {"spacing": {"value": "150 mm", "samples": [*["100 mm"] * 9, "550 mm"]}}},
    ),
    "bars that cannot lie in one row": (
        "bending",
        tension(bars="12Ø20", a="30 mm") | {"loads": {"moment": "580 kN*m"}},
    ),
    "a point load and no weight": ("bending", {"loads": {"points": [{"at": "3 m", "design": "168 kN"}]}}),
    "spalling that may lie at a support": ("defects", {"defects": ["spalling"]}),
}


@pytest.fixture(scope="module")
def found():
    members = assessed([SOUND, *(SOUND | keys for _, keys in CHANGES.values())], checks=CHECKS).members
    return dict(zip(["sound", *CHANGES], members, strict=True))


def test_the_sound_member_passes(found):
    assert found["sound"].verdict == "pass"


@pytest.mark.parametrize("change", CHANGES)
def test_the_change_stops_the_pass(found, change):
    assert check(found[change], CHANGES[change][0]).verdict in ("fail", "inconclusive")


def test_a_jackets_weight_is_part_of_the_members_own():
    # 4.5 kN/m of beam and 3.2 kN/m of jacket.
    light = SOUND | {"strengthening": JACKET, "loads": {"permanent": "5 kN/m", "variable": "9 kN/m"}}
    assert any("own weight" in warning.render("en") for warning in assessed([light]).members[0].warnings)


def test_a_strip_counts_only_where_there_is_concrete_to_hold_it():
    narrowed = SOUND | {"section": BEAM["section"] | {"lost_sides": "60 mm"}}
    members = assessed([narrowed | {"strengthening": STRIP | {"width": width}} for width in ("240 mm", "300 mm")])
    whole, overhanging = (member.values["M_ult"].value for member in members.members)
    assert overhanging == pytest.approx(whole)
