"""Concrete and steel at the ends of the tables, and beyond them."""

from itertools import pairwise

import pytest
from structuralcodes.codes import ec2_2004

from tests.bending.beams import BEAM, assessed, check

RULES = ["dbn", "snip", "gost"]
EN_CLASSES = {"C30/37": 30, "C55/67": 55, "C60/75": 60, "C70/85": 70, "C80/95": 80, "C90/105": 90}
STIRRUPS = {"bars": "2Ø8", "steel": "A400C", "spacing": "150 mm"}


def layer(bars="4Ø22", steel="A400C"):
    return {"bars": bars, "steel": steel, "a": "50 mm"}


def figures(members, name):
    return [member.values[name].value for member in members]


def never_falls(values):
    return all(later >= 0.9999 * earlier for earlier, later in pairwise(values))


def test_minimums_follow_the_eurocodes_own_strengths():
    beams = [BEAM | {"concrete": name, "stirrups": STIRRUPS} for name in EN_CLASSES]
    members = assessed(beams, checks=("minimum_steel", "minimum_stirrups")).members
    for member, f_ck in zip(members, EN_CLASSES.values(), strict=True):
        # The table rounds f_ctm to 0.1 MPa.
        assert member.values["A_s_min"].value == pytest.approx(0.26 * ec2_2004.fctm(f_ck) / 400 * 300 * 550, rel=0.012)
        use = 0.08 * f_ck**0.5 / 400 / (100.53 / (300 * 150))
        assert check(member, "minimum_stirrups").utilisation == pytest.approx(use, rel=0.001)


@pytest.mark.parametrize("rules", RULES)
def test_no_en_class_gets_more_than_the_eurocodes_block(rules):
    members = assessed([BEAM | {"concrete": name, "tension": layer("5Ø32")} for name in EN_CLASSES], rules).members
    for found, f_ck in zip(figures(members, "M_ult"), EN_CLASSES.values(), strict=True):
        force = 4021 * 365
        stress = ec2_2004.fcd(f_ck, 1.0, 1.5) * min(1, 1 - (f_ck - 50) / 200)
        assert 0.7 < found / (force * (550 - force / (2 * 300 * stress)) / 1e6) < 1.005


@pytest.mark.parametrize("rules", RULES)
def test_any_strength_is_assessed_and_more_never_gives_less(rules):
    strengths = [1, 2, 2.5, 4, 5, 32, 33, 34, 36.5, 38, 47.5, 60, 150]
    common = {"tension": layer("6Ø40", "A500"), "stirrups": STIRRUPS, "span": "6 m", "loads": {"design": "60 kN/m"}}
    beams = [BEAM | common | {"concrete": {"strength": f"{strength} MPa"}} for strength in strengths]
    members = assessed(beams, rules, ("bending", "shear", "minimum_steel")).members
    assert never_falls(figures(members, "M_ult"))
    assert never_falls([1 / check(member, "shear").utilisation for member in members])
    assert never_falls(figures(members, "A_s_min"))
    assert [found.verdict for found in members[-1].checks] == ["pass"] * 3


def test_above_the_tables_only_a_curable_failure_is_inconclusive():
    # By hand in C50/60: 553 kN at a lever arm of 522 mm is 289 kN·m, and no concrete gives over 553·0.55 = 304.
    beams = [BEAM | {"concrete": "C70/85", "loads": {"moment": f"{moment / 1.05} kN*m"}} for moment in (280, 295, 310)]
    members = assessed(beams).members
    assert [check(member, "bending").verdict for member in members] == ["pass", "inconclusive", "fail"]
    assert all("highest class" in " ".join(text.render("en") for text in member.warnings) for member in members)


def test_the_cracking_moment_of_a_minimum_takes_the_concretes_own_strength():
    light = BEAM | {"tension": layer("2Ø12"), "loads": {"moment": "200 kN*m"}}
    members = assessed([light | {"concrete": name} for name in ("B60", "B100")], "snip", ("minimum_steel",)).members
    lower, higher = figures(members, "A_s_min.cracking")
    # R_bt,ser is 2.5 MPa and 3.8 MPa. The shrinkage term makes the ratio a little greater.
    assert 3.8 / 2.5 <= higher / lower < 1.65


@pytest.mark.parametrize("rules", RULES)
def test_high_strength_bars_carry_no_less_than_weaker_ones_and_no_more_than_plane_sections_allow(rules):
    for bars, area in (("4Ø22", 1520.5), ("4Ø28", 2463)):
        beams = [BEAM | {"tension": layer(bars, steel)} for steel in ("A400", "A500", "A-IV", "A-V", "At-VI")]
        *weaker, a_v, at_vi = figures(assessed(beams, rules).members, "M_ult")
        # Their modulus is 190 GPa against 200, which costs an over-reinforced section under 1 %.
        assert never_falls([0.99 * max(weaker), a_v, at_vi])
        # Elastic bars of 200 GPa against a block of 0.8·x at 17 MPa, crushing at 3.5 ‰.
        block, pull = 0.8 * 17 * 300, area * 700
        x = (-pull + (pull**2 + 4 * block * pull * 550) ** 0.5) / (2 * block)
        assert at_vi < block * x * (550 - 0.4 * x) / 1e6


@pytest.mark.parametrize("rules", RULES)
def test_high_strength_stirrups_count_as_a500(rules):
    common = BEAM | {"span": "6 m", "loads": {"design": "60 kN/m"}}
    beams = [common | {"stirrups": STIRRUPS | {"steel": steel}} for steel in ("A500", "A800", "At-VI")]
    ordinary, *stronger = figures(assessed(beams, rules, ("shear",)).members, "V_Rd")
    assert stronger == pytest.approx([ordinary] * 2)


@pytest.mark.parametrize("rules", RULES)
def test_a_grade_of_steel_is_its_class(rules):
    pairs = [("35ГС", "A-III"), ("Ат-IIIС", "A-III"), ("Ат-IVС", "A-IV"), ("А500СП", "A500"), ("Ст5сп", "A-II")]
    found = figures(
        assessed([BEAM | {"tension": layer(steel=name)} for pair in pairs for name in pair], rules).members, "M_ult"
    )
    assert found[::2] == found[1::2]
