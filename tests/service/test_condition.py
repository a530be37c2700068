"""The defect list, each ground of the proposed category, and the engineer's own word."""

from functools import cache

import pytest

from tests.service.beams import BEAM, JACKET, RULES, SECTION, TENSION, assessed, check, one, reasons, value, warned

every_rule_set = pytest.mark.parametrize("rules", RULES)
OVERLOAD = {"moment": "290 kN·m", "shear": "50 kN"}
SLAB = {
    "section": {"b": "1000 mm", "h": "160 mm", "kind": "slab"},
    "tension": {"bars": "5Ø12", "steel": "A400", "a": "25 mm"},
    "stirrups": None,
}
# What differs from the sound beam, the ground, and the category.
GROUNDS = {
    "sound": ({}, "sound", 1),
    "no loss": ({"tension": TENSION | {"corrosion": 0}}, "sound", 1),
    "rust": ({"tension": TENSION | {"corrosion": "5 %"}}, "blemished", 2),
    "lost concrete": ({"section": SECTION | {"lost_sides": "10 mm"}}, "blemished", 2),
    "spalling": ({"defects": [{"kind": "spalling", "at_support": "no"}]}, "blemished", 2),
    "spalling somewhere": ({"defects": ["spalling"]}, "incomplete", None),
    "bare bars": ({"section": SECTION | {"lost_bottom": "55 mm"}}, "exposed", 3),
    "fine crack": ({"measured": {"crack_width": "0.1 mm"}}, "blemished", 2),
    "lax limit": ({"limits": {"deflection": "50 mm"}}, "departs", 2),
    "low beta": ({"target_beta": 6, "loads": {"permanent": "20 kN/m", "variable": "12 kN/m"}}, "below_advice", 2),
    "long crack": ({"cracks": [{"id": 1, "lengths": ["300 mm", "310 mm", "320 mm"]}]}, "below_advice", 2),
    "sparse stirrups": (
        {"stirrups": BEAM["stirrups"] | {"spacing": "550 mm"}, "loads": {"permanent": "6 kN/m"}}, "poorly_detailed", 3,
    ),
    "wide crack": ({"measured": {"crack_width": "0.6 mm"}}, "unserviceable", 3),
    "sag": ({"measured": {"deflection": "40 mm"}}, "unserviceable", 3),
    "deep rust": ({"tension": TENSION | {"corrosion": "20 %"}}, "corroded", 3),
    "inclined cracks": ({"defects": ["inclined_cracks"]}, "serious_defect", 3),
    "weak": ({"loads": OVERLOAD}, "too_weak", 3),
    "weak, shear unknown": ({"loads": {"moment": "290 kN·m"}}, "too_weak", 3),
    "gross sag": ({"measured": {"deflection": "130 mm"}}, "gross_sag", 4),
    "gross crack": ({"measured": {"crack_width": "2.5 mm"}}, "gross_crack", 4),
    "weak and cracked": ({"loads": OVERLOAD, "defects": ["branching_cracks"]}, "distressed", 4),
    "weak slab sags": (SLAB | {"loads": {"moment": "30 kN·m"}, "measured": {"deflection": "45 mm"}}, "distressed", 4),
    "far too weak": ({"loads": {"moment": "450 kN·m"}}, "exhausted", 4),
    "half the steel": ({"tension": TENSION | {"corrosion": "55 %"}, "loads": None}, "ruined", 4),
    "crushed": ({"defects": ["crushed_concrete"]}, "emergency_defect", 4),
    "no load": ({"loads": None}, "unchecked", None),
    "no shear force": ({"loads": {"moment": "100 kN·m"}}, "unchecked", None),
    "no service load": ({"loads": {"design": "25 kN/m"}}, "incomplete", None),
    "unknown defect": ({"defects": ["other"]}, "incomplete", None),
}  # fmt: skip
EMERGENCIES = ["inclined_cracks_offset", "crushed_concrete", "buckled_bars", "broken_bars", "broken_stirrups"]
EMERGENCIES += [{"kind": kind, "at_support": "yes"} for kind in ("spalling", "cracks_along_bars")]


@cache
def surveyed(rules):
    members = assessed([BEAM | keys for keys, *_ in GROUNDS.values()], rules, None).members
    return dict(zip(GROUNDS, members, strict=True))


def proposal(member):
    found = member.values.get("condition_category.proposed")
    return value(member, "condition_ground"), found.value if found else None


@every_rule_set
def test_each_ground(rules):
    assert {name: proposal(member) for name, member in surveyed(rules).items()} == {
        name: (ground, category) for name, (_, ground, category) in GROUNDS.items()
    }


@every_rule_set
def test_no_member_that_failed_or_was_not_checked_is_proposed_as_sound(rules):
    for member in surveyed(rules).values():
        category = proposal(member)[1]
        assert category != 1 or member.verdict == "pass"
        owed = [check for check in member.checks if is_mandatory(check) and not check.rule.optional]
        assert category not in (1, 2) or all(check.verdict == "pass" for check in owed)


def test_a_restricted_category_is_pointed_out_where_every_check_passes():
    member = surveyed("gost")["deep rust"]
    assert member.verdict == "pass"
    assert warned(member, "Category 3 is proposed")


def is_mandatory(result):
    return result.rule.force == "mandatory"


@pytest.mark.parametrize(("rules", "expected"), [("dbn", ("unchecked", None)), ("gost", ("unconfirmed", 3))])
def test_strength_that_calculation_cannot_confirm(rules, expected):
    member = one(rules, None, span="1 m")
    assert check(member, "bending").verdict == "inconclusive"
    assert proposal(member) == expected


def test_a_jacket_round_a_ruined_member_is_no_emergency_but_is_not_confirmed():
    member = one("gost", None, tension=TENSION | {"corrosion": "55 %"}, strengthening=JACKET | {"bars": "4Ø22"})
    assert proposal(member) == ("unconfirmed", 3)
    assert "too damaged to be counted" in reasons(member, "crack_width")


@every_rule_set
def test_a_sign_of_an_emergency_fails_the_member(rules):
    for member in assessed([BEAM | {"defects": [own]} for own in EMERGENCIES], rules, ["defects"]).members:
        assert member.verdict == "fail"
        assert warned(member, "Keep people away")


@pytest.mark.parametrize(
    ("kind", "words"),
    [
        ("branching_cracks", "branching tips"),
        ("inclined_cracks", "Judge them"),
        ("other", "cannot weigh"),
        ("corrosion", "whole area"),
    ],
)
def test_a_defect_that_the_calculations_do_not_model_cannot_pass(kind, words):
    member = one("gost", ["defects"], defects=[kind])
    assert member.verdict == "inconclusive"
    assert words in reasons(member, "defects")


def test_named_checks_get_no_category_and_hide_no_emergency():
    member = one("gost", ["bending"], defects=["buckled_bars"], condition=4)
    assert "condition_category" not in member.values
    assert warned(member, "Keep people away")
    assert warned(member, "engineer has set category 4")


@every_rule_set
def test_the_engineer_can_worsen_a_verdict_but_never_lift_a_failure(rules):
    members = [BEAM | {"condition": category} for category in (1, 2, 3, 4)]
    members += [BEAM | {"condition": 1, "loads": loads} for loads in (OVERLOAD, {"design": "25 kN/m"})]
    *sound, weak, incomplete = assessed(members, rules, None).members
    assert [value(member, "condition_category") for member in sound] == [1, 2, 3, 4]
    assert [member.verdict for member in sound] == ["pass", "pass", "inconclusive", "fail"]
    assert {proposal(member) for member in sound} == {("sound", 1)}
    assert (weak.verdict, value(weak, "condition_category"), proposal(weak)) == ("fail", 1, ("too_weak", 3))
    assert warned(weak, "better than the proposed 3")
    assert warned(incomplete, "do not yet support")
