"""The strip's end, the joint and the welds. Expected figures are worked here from the published formulas."""

import math
from functools import cache

import pytest

import compliance
from tests.bending.beams import check

RULE_SETS = ["dbn", "snip", "gost"]
CHECKS = ["bending", "strip_end", "joint_shear", "welds", "strengthening"]
STEEL = {"strength": "350 MPa", "modulus": "200 GPa"}
BEAM = {
    "section": {"b": "250 mm", "h": "500 mm"},
    "concrete": {"class": "B25", "strength": "14 MPa", "tensile_strength": "1 MPa"},
    "tension": {"bars": "3Ø22", "steel": STEEL, "a": "50 mm"},
    "span": "6 m",
    "gamma_n": 1.1,
    "loads": {"design": "20 kN/m"},
}
A_S = 3 * math.pi * 11**2
STRIP = {"method": "frp", "width": "100 mm", "thickness": "1.2 mm", "strength": "2000 MPa", "modulus": "160 GPa"}
BARS = {"method": "added_bars", "bars": "2Ø20", "steel": STEEL, "below": "30 mm"}
OPEN = BARS | {"method": "jacket", "sides": "60 mm", "top": "0 mm", "bottom": "80 mm", "concrete": "B30"}
CLOSED = OPEN | {"top": "60 mm"}
WELDS = {"length": "100 mm", "leg": "5 mm", "spacing": "600 mm"}
TIES = {"bars": "2Ø8", "steel": {"strength": "280 MPa"}, "spacing": "200 mm"}
CLAMPED = {"surface": "very_smooth", "stirrups": TIES | {"spacing": "100 mm"}}
HEAVY = {"loads": {"design": "45 kN/m"}}
YES = {"checklist": {"anchorage": "yes", "interface": "yes"}}


def beam(method, member=None, **keys):
    return BEAM | {"strengthening": method | {"load_level": 0.3} | keys} | (member or {})


def points(*loads):
    return {"loads": {"design": "5 kN/m", "points": [{"at": at, "design": force} for at, force in loads]}}


MEMBERS = {
    "bare": BEAM,
    "strip": beam(STRIP, end_distance="100 mm"),
    "strip, load at the right": beam(STRIP, points(("4.5 m", "60 kN")), end_distance="100 mm"),
    "strip, stated forces": beam(STRIP, {"loads": {"moment": "90 kN*m", "shear": "60 kN"}}, end_distance="100 mm"),
    "strip, moment alone": beam(STRIP, {"loads": {"moment": "90 kN*m"}}, end_distance="100 mm"),
    "strip, short": beam(STRIP, YES | {"loads": {"design": "30 kN/m"}}, end_distance="2 m"),
    "strip, peels": beam(STRIP, HEAVY | YES, end_distance="100 mm"),
    "strip, unplaced": beam(STRIP, YES),
    "strip, peels anywhere": beam(STRIP, points(("1.5 m", "120 kN"), ("4.5 m", "120 kN")) | YES),
    "strip, anchored": beam(STRIP, HEAVY | YES, end_distance="100 mm", end_anchors="yes"),
    "strip, refused": beam(STRIP, {"checklist": {"anchorage": "no"}}, end_distance="100 mm"),
    "strip, split cover": beam(STRIP, YES | {"defects": ["cracks_along_bars"]}, end_distance="100 mm"),
    "strip, cantilever": beam(STRIP, {"support": "cantilever", "span": "2 m"}, end_distance="100 mm"),
    "closed": beam(CLOSED, HEAVY, surface="rough", stirrups=TIES),
    "closed, no ties": beam(CLOSED, HEAVY | YES, surface="smooth", stirrups="none"),
    "closed, ties unknown": beam(CLOSED, HEAVY | YES, surface="smooth"),
    "closed, undescribed": beam(CLOSED, YES),
    "closed, crushed": beam(CLOSED, YES | {"loads": {"moment": "90 kN*m", "shear": "1500 kN"}}),
    "open, by cohesion": beam(OPEN, surface="rough"),
    "open, ties not known to hold": beam(OPEN, HEAVY, **CLAMPED),
    "open, welded": beam(OPEN, HEAVY | {"checklist": {"stirrups_welded": "yes"}}, **CLAMPED),
    "open, unwelded": beam(OPEN, {"checklist": {"stirrups_welded": "no"}}, participation=1, concrete_participation=1),
    "bars": beam(BARS, welds=WELDS, participation=1),
    "bars, undescribed": beam(BARS, YES, participation=1),
    "bars, weak welds": beam(BARS, HEAVY | YES, welds=WELDS | {"leg": "2 mm"}),
    "bars, too few welds": beam(BARS, {"span": "1.8 m"}, welds=WELDS | {"length": "60 mm", "spacing": "1 m"}),
    "bars, short runs": beam(BARS, welds=WELDS | {"length": "45 mm", "spacing": "100 mm"}),
    "bars, far apart": beam(BARS, welds=WELDS | {"spacing": "1.2 m", "runs": 2}),
    "bars, stop short": beam(BARS, HEAVY, welds=WELDS | {"spacing": "200 mm"}, end_distance="1.5 m"),
    "bars, corroded": beam(BARS, {"tension": BEAM["tension"] | {"corrosion": "20 %"}}, welds=WELDS),
}  # fmt: skip


def case(members, rules="gost"):
    members = [member | {"id": name} for name, member in members.items()]
    return {"format": 1, "rules": rules, "consequence_class": "CC2", "checks": CHECKS, "members": members}


@cache
def results(rules):
    return {member.id: member for member in compliance.assess(compliance.load_case(case(MEMBERS, rules))).members}


def value(name, key, rules="gost"):
    return results(rules)[name].values[key].value


def item(member, name):
    return next(found for found in member.checklist if found.id == name)


@pytest.mark.parametrize("rules", RULE_SETS)
@pytest.mark.parametrize(
    ("name", "verdict", "of_item"),
    [
        ("strip", "pass", "pass"),
        ("strip, stated forces", "pass", "pass"),
        ("strip, moment alone", "not_checked", "not_checked"),
        ("strip, short", "fail", "fail"),
        ("strip, peels", "fail", "fail"),
        ("strip, unplaced", "not_checked", "pass"),
        ("strip, peels anywhere", "fail", "fail"),
        ("strip, refused", "pass", "fail"),
        ("strip, split cover", "inconclusive", "inconclusive"),
        ("strip, cantilever", "inconclusive", "inconclusive"),
        ("closed", "pass", "pass"),
        ("closed, no ties", "fail", "fail"),
        ("closed, ties unknown", "inconclusive", "inconclusive"),
        ("closed, undescribed", "not_checked", "pass"),
        ("closed, crushed", "fail", "fail"),
        ("open, by cohesion", "pass", "pass"),
        ("open, ties not known to hold", "inconclusive", "inconclusive"),
        ("open, welded", "pass", "pass"),
        ("bars", "pass", "pass"),
        ("bars, undescribed", "not_checked", "pass"),
        ("bars, weak welds", "fail", "fail"),
        ("bars, too few welds", "fail", "fail"),
        ("bars, short runs", "fail", "fail"),
        ("bars, far apart", "fail", "fail"),
        ("bars, stop short", "fail", "fail"),
        ("bars, corroded", "inconclusive", "inconclusive"),
    ],
)
def test_a_check_settles_its_item_and_a_failure_leaves_the_bare_beam(rules, name, verdict, of_item):
    member = results(rules)[name]
    by_method = {"strip": ("strip_end", "anchorage"), "bars": ("welds", "anchorage")}
    checked, settled = by_method.get(name.partition(",")[0], ("joint_shear", "interface"))
    assert (check(member, checked).verdict, item(member, settled).verdict) == (verdict, of_item)
    if of_item == "fail":
        left = 0.75 if checked == "welds" else 1
        assert check(member, "strengthening").verdict == "fail"
        assert value(name, "M_ult", rules) == pytest.approx(left * value("bare", "M_ult", rules))


@pytest.mark.parametrize(
    ("name", "checked", "needs"),
    [
        ("strip, unplaced", "strip_end", ("strengthening.end_distance",)),
        ("strip, moment alone", "strip_end", ("loads.shear",)),
        ("closed, undescribed", "joint_shear", ("strengthening.surface", "strengthening.stirrups")),
        ("closed, ties unknown", "joint_shear", ("strengthening.stirrups",)),
        ("open, ties not known to hold", "joint_shear", ("checklist.stirrups_welded.answer",)),
        ("bars, undescribed", "welds", ("strengthening.welds",)),
    ],
)
def test_what_is_missing_is_named(name, checked, needs):
    assert sorted(check(results("gost")[name], checked).needs) == sorted(needs)


def test_anchored_ends_are_the_engineers_to_answer_for():
    member = results("gost")["strip, anchored"]
    assert "strip_end" not in {found.id for found in member.checks}
    assert item(member, "anchorage").verdict == "pass"
    assert value("strip, anchored", "M_ult") > value("bare", "M_ult")


@pytest.mark.parametrize("rules", RULE_SETS)
def test_figures_by_hand(rules):
    peeling = 1.4 * (1.4 - 450 / 2000) * 250 * 450 * (A_S / (250 * 450) * 14) ** (1 / 3) / 1e3
    added_share = 2 * 10**2 / (2 * 10**2 + 3 * 11**2)
    welded_share = 2 * 10**2 / (2 * 10**2 + 0.75 * 3 * 11**2)
    expected = {
        ("strip", "V_Rd.end"): peeling,
        ("strip", "V_Ed.end"): 1.1 * 20 * 2.9,
        ("strip", "bond_length"): math.sqrt(160e3 * 1.2 / math.sqrt(14)),
        ("strip, load at the right", "V_Ed.end"): 1.1 * (5 * 2.9 + 45),
        ("strip, stated forces", "V_Ed.end"): 66,
        ("closed", "v_Ed.joint"): 1.1 * 135e3 / (0.9 * 510 * 750),
        ("closed", "v_Rd.joint"): 0.4 + 0.7 * 2 * math.pi * 16 * 280 / (200 * 750),
        ("open, by cohesion", "v_Ed.joint"): added_share * 66e3 / (0.9 * 450 * 750),
        ("bars", "N_Ed.weld"): welded_share * 66 * 600 / (0.9 * 450 * 2),
        ("bars", "N_Rd.weld"): 0.7 * 5 * 90 * 180 / 1e3,
    }
    assert {key: value(*key, rules) for key in expected} == pytest.approx(expected, rel=1e-4)


def block(*forces, width):
    """The moment in kN·m of forces in N at their depths, against concrete that takes `width` N a millimetre."""
    x = sum(force for force, _ in forces) / width
    return sum(force * (depth - x / 2) for force, depth in forces) / 1e6


def test_welding_takes_a_quarter_of_the_old_bars():
    added = (350 * 2 * math.pi * 100, 530)
    assert value("bars, undescribed", "M_ult.statics") == pytest.approx(block((350 * A_S, 450), added, width=3500))
    assert value("bars", "M_ult.statics") == pytest.approx(block((0.75 * 350 * A_S, 450), added, width=3500))
    assert item(results("gost")["bars"], "bare_beam").limit == pytest.approx(0.75 * value("bare", "M_ult"))


def test_under_gost_an_unwelded_open_jacket_carries_the_load_alone():
    alone = block((350 * 2 * math.pi * 100, 530), width=2 * 60 * 0.9 * 17)
    member = results("gost")["open, unwelded"]
    assert value("open, unwelded", "M_ult.statics") == pytest.approx(alone)
    assert value("open, unwelded", "M_ult") == pytest.approx(alone, rel=0.02)
    assert item(member, "stirrups_welded").verdict == check(member, "bending").verdict == "pass"
    assert value("open, unwelded", "M_ult", "snip") > 2 * alone


@pytest.mark.parametrize(
    ("member", "said"),
    [
        (beam(STRIP, end_distance="3 m"), r"strengthening.end_distance.*no length"),
        (beam(STRIP, surface="rough"), r"strengthening.surface"),
        (beam(BARS, welds=WELDS | {"length": "700 mm"}), r"strengthening.welds.length.*longer than the spacing"),
        (beam(BARS, welds={"length": "100 mm", "spacing": "500 mm"}), r"strengthening.welds.*leg"),
        (beam(OPEN, stirrups={"bars": "2Ø8", "steel": "A240"}), r"strengthening.stirrups.*spacing"),
        (beam(OPEN, surface="bumpy"), r"strengthening.surface.*rough"),
    ],
)
def test_bad_input_is_named(member, said):
    with pytest.raises(compliance.InputError, match=said):
        compliance.load_case(case({"B-1": member}))
