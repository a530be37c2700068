"""One beam with each method, worked from the manual and the codes' tables alone, and the limits of those methods."""

import math
from functools import cache

import numpy as np
import pytest

import compliance
from tests.bending.beams import check

B, H, D, SPAN = 250, 500, 455, 6000
# The classes, then f_cd, the topping's f_cd, f_ctd, f_yd, E_s, the tie's f_yd and f_ywd.
CODES = {
    "dbn": (("C20/25", "C25/30", "A400C", "A500C", "A240C"), (14.5, 17, 1, 400 / 1.1, 210e3, 500 / 1.15, 170)),
    "snip": (("B25", "B30", "A-III", "A-III", "A-I"), (13.05, 15.3, 0.945, 365, 200e3, 365, 175)),
    "gost": (("B25", "B30", "A400", "A500", "A240"), (13.05, 15.3, 0.945, 340, 200e3, 435, 170)),
}
CHECKS = ["bending", "shear", "strip_end", "joint_shear", "welds"]
WELDS = {"length": "150 mm", "leg": "5 mm", "spacing": "500 mm"}
PLATE = {"method": "steel_plate", "load_level": 0.4, "thickness": "6 mm", "steel": {"strength": "230 MPa"}}
STRIP = {"method": "frp", "load_level": 0.4, "width": "150 mm", "thickness": "1.2 mm"}
STRIP |= {"strength": "2040 MPa", "modulus": "162 GPa"}
WRAP = {"method": "frp_wrap", "shape": "U", "thickness": "0.167 mm", "strength": "3000 MPa", "modulus": "230 GPa"}
WRAP |= {"load_level": 0.3}


def bars(count, diameter):
    return count * math.pi * diameter**2 / 4


def block(forces, f_cd):
    """The moment in kN·m of these tensile forces, each with its depth."""
    x = sum(force for force, _ in forces) / (f_cd * B)
    return sum(force * (depth - x / 2) for force, depth in forces) / 1e6


def members(rules):
    old, new, steel, added, links = CODES[rules][0]
    stirrups = {"bars": "2Ø10", "steel": links, "spacing": "150 mm"}
    tension = {"bars": "3Ø20", "steel": steel, "a": "45 mm"}
    beam = {"section": {"b": "250 mm", "h": "500 mm"}, "concrete": old, "tension": tension, "span": "6 m", "gamma_n": 1}
    beam |= {"stirrups": stirrups | {"bars": "2Ø8"}, "loads": {"design": "30 kN/m"}}
    rods = {"load_level": 0.5, "bars": "2Ø20", "steel": added}
    tie = rods | {"method": "tie", "below": "150 mm", "stress": "300 MPa", "slip": "2 mm"}
    cast = {"top": "120 mm", "concrete": new, "surface": "rough", "stirrups": stirrups}
    jacket = rods | cast | {"method": "jacket", "below": "50 mm", "sides": "70 mm", "bottom": "100 mm"}
    external = stirrups | {"method": "stirrups", "load_level": 0.3}
    sheared = {"loads": {"design": "60 kN/m"}}
    short = {"end_distance": "2.5 m"}
    answered = {"loads": {"design": "34 kN/m"}, "checklist": {"anchorage": "yes"}}
    heavy = {"section": {"b": "400 mm", "h": "350 mm"}, "strengthening": jacket | {"top": "0 mm", "load_level": 0.3}}
    broad = {"section": {"b": "900 mm", "h": "500 mm"}, "stirrups": "none", "loads": {"design": "130 kN/m"}}
    changes = {
        "topping": {"strengthening": cast | {"method": "topping", "load_level": 0.3}},
        "bonded": {"strengthening": PLATE | {"width": "200 mm", "thickness": "4 mm", "end_distance": "100 mm"}},
        "welded": {"strengthening": PLATE | {"width": "200 mm", "welds": WELDS}},
        "angles": {"strengthening": PLATE | {"angle": "63 mm", "welds": WELDS}},
        "straight": {"strengthening": tie},
        "trussed": {"strengthening": tie | {"deviators": ["2 m", "4 m"]}},
        "external": sheared | {"shear_strengthening": external},
        "wrap": sheared | {"shear_strengthening": WRAP | {"width": "150 mm", "spacing": "250 mm"}},
        "jacket": sheared | {"strengthening": jacket},
        "welds unknown": {"strengthening": PLATE | {"width": "200 mm", "fixing": "welded"}},
        "short strip": answered | {"strengthening": STRIP | short | {"end_anchors": "yes"}},
        "short strip, moment alone": answered | {
            "strengthening": STRIP | {"end_distance": "2.9 m"}, "loads": {"moment": "155 kN*m"}},
        "short bars": answered | {"strengthening": rods | short | {"method": "added_bars", "below": "30 mm"}},
        "short plate": answered | {"strengthening": PLATE | short | {"width": "200 mm", "fixing": "welded"}},
        "thick wrap": {"shear_strengthening": WRAP | {"shape": "full", "layers": 10}},
        "wrap on a weak jacket": {"strengthening": jacket | {"concrete": "B15"}, "shear_strengthening": WRAP},
        "far legs": broad | {"shear_strengthening": external | {"bars": "2Ø16"}},
        "inner legs": broad | {"shear_strengthening": external | {"bars": "4Ø16"}},
    }  # fmt: skip
    first = {"method": "added_bars", "bars": "2Ø14", "steel": steel, "below": "7 mm", "load_level": 0.5}
    second = rods | {"method": "added_bars", "bars": "2Ø16", "below": "30 mm", "participation": 0.9}
    strong = {"earlier_strengthening": first | {"bars": "3Ø25", "below": "100 mm"}}
    changes |= {
        "pair": {"earlier_strengthening": first | {"participation": 0.8}, "strengthening": second},
        "strong, then bars": strong | {"strengthening": second | {"bars": "3Ø20", "below": "15 mm"}},
        "strong, then welded": strong | {"strengthening": PLATE | {"width": "200 mm", "welds": WELDS}},
        "strong, then short": strong | answered | {"strengthening": second | short},
    }
    for loss in (0, 5, 10):
        changes[f"heavy {loss}"] = heavy | {"tension": tension | {"bars": "6Ø25", "corrosion": f"{loss} %"}}
    return {name: beam | change for name, change in changes.items()}


def assessed(rules, named, checks):
    listed = [member | {"id": name} for name, member in named.items()]
    case = {"format": 1, "rules": rules, "consequence_class": "CC2", "checks": checks, "members": listed}
    return {member.id: member for member in compliance.assess(compliance.load_case(case)).members}


@cache
def results(rules):
    return assessed(rules, members(rules), CHECKS)


def value(rules, name, key):
    return results(rules)[name].values[key].value


@pytest.mark.parametrize("rules", CODES)
def test_a_topping_and_its_joint(rules):
    _, f_new, f_ctd, f_yd, _, _, f_ywd = CODES[rules][1]
    moment = block([(f_yd * bars(3, 20), D + 120)], f_new)
    assert value(rules, "topping", "M_ult") == pytest.approx(moment, rel=0.005)
    assert value(rules, "topping", "v_Ed.joint") == pytest.approx(90e3 / (0.9 * (D + 120) * B), rel=1e-3)
    resistance = 0.4 * f_ctd + 0.7 * bars(2, 10) * f_ywd / (150 * B)
    assert value(rules, "topping", "v_Rd.joint") == pytest.approx(resistance, rel=1e-3)


@pytest.mark.parametrize("rules", CODES)
def test_plates_with_their_ends_and_welds(rules):
    f_cd, _, _, f_yd, modulus, _, _ = CODES[rules][1]
    old, stress = f_yd * bars(3, 20), 0.6 * f_yd / modulus * 200e3
    centroid = (63 * 6 * 3 + 57 * 6 * 34.5) / 720
    for name, forces in {
        "bonded": [(old, D), (800 * stress, H + 2)],
        "welded": [(0.75 * old, D), (1200 * stress, H + 3)],
        "welds unknown": [(0.75 * old, D), (1200 * stress, H + 3)],
        "angles": [(0.75 * old, D), (1440 * stress, H + 6 - centroid)],
    }.items():
        assert value(rules, name, "M_ult.statics") == pytest.approx(block(forces, f_cd), rel=1e-3), name
    peeling = 1.4 * (1.4 - D / 2000) * B * D * (bars(3, 20) / (B * D) * f_cd) ** (1 / 3)
    assert value(rules, "bonded", "V_Rd.end") == pytest.approx(peeling / 1e3, rel=1e-3)
    assert value(rules, "bonded", "bond_length") == pytest.approx(math.sqrt(200e3 * 4 / math.sqrt(f_cd)), rel=1e-3)
    share = 1200 * 230 / (1200 * 230 + 0.75 * old)
    assert value(rules, "welded", "N_Ed.weld") == pytest.approx(share * 90 * 500 / (0.9 * D * 2), rel=1e-3)
    assert value(rules, "welded", "N_Rd.weld") == pytest.approx(0.7 * 5 * 140 * 180 / 1e3)


@pytest.mark.parametrize("rules", CODES)
@pytest.mark.parametrize(("name", "free", "rise"), [("straight", SPAN, 0), ("trussed", 2000, H + 150)])
def test_a_tie(rules, name, free, rise):
    f_cd, _, _, f_yd, modulus, f_tie, _ = CODES[rules][1]
    old, area, depth, slope = f_yd * bars(3, 20), bars(2, 20), H + 150, math.atan(rise / 2000)
    prestress = 0.8 * (300 * math.exp(-0.4 * 2 * slope) - modulus * 2 / SPAN - 10)
    stress = prestress + 100
    for _ in range(0 if rules == "dbn" else 30):
        stress = min(prestress + 150 * (0.4 * depth * f_cd * B / (old + stress * area) - 1), 0.85 * f_tie)
    sag, z = 2 * f_tie / modulus / D * free**2 / 8, np.linspace(100, SPAN / 2, 300)
    arms = depth - sag - rise * np.maximum(1 - z / 2000, 0)
    moments = block([(old, D), (stress * area * math.cos(slope), arms)], f_cd) / (4 * z * (SPAN - z) / SPAN**2)
    # The rules take a leg's slope for its angle, which adds a little friction.
    assert value(rules, name, "M_ult") == pytest.approx(moments.min(), rel=0.004)


@pytest.mark.parametrize("rules", CODES)
def test_bars_added_to_earlier_bars(rules):
    f_cd, _, _, f_yd, _, f_added, _ = CODES[rules][1]
    forces = [(f_yd * bars(3, 20), D), (0.8 * f_yd * bars(2, 14), H + 7), (0.9 * f_added * bars(2, 16), H + 30)]
    assert value(rules, "pair", "M_ult") == pytest.approx(block(forces, f_cd), rel=1e-3)
    assert value(rules, "pair", "M_ult.statics") == pytest.approx(block(forces[::2], f_cd), rel=1e-3)


def test_a_strong_earlier_part_keeps_its_capacity_but_for_new_welding():
    alone = value("gost", "strong, then bars", "M_ult.earlier")
    assert value("gost", "strong, then bars", "M_ult") == pytest.approx(alone)
    assert value("gost", "strong, then welded", "M_ult") == pytest.approx(0.75 * alone)
    assert check(results("gost")["strong, then short"], "welds").verdict == "inconclusive"


def u_wrap(cylinder, coverage):
    bond = 23300 / (0.167 * 230e3) ** 0.58
    strain = min((cylinder / 27) ** (2 / 3) * (1 - bond / D) * bond / 11900, 0.004)
    return 0.75 * 0.85 * 2 * 0.167 * coverage * 230e3 * strain * D


@pytest.mark.parametrize("rules", CODES)
@pytest.mark.parametrize(
    ("name", "added", "wrap", "width"),
    [("external", bars(2, 10), 0, B), ("wrap", 0, u_wrap(20, 0.6), B), ("jacket", bars(2, 10), 0, B + 140)],
)
def test_shear(rules, name, added, wrap, width):
    f_cd, _, f_ctd, _, _, _, f_ywd = CODES[rules][1]
    q, web, c = (bars(2, 8) + added) * f_ywd / 150, f_ctd * width * D, np.linspace(D / 2, 3 * D, 2000)
    if rules == "dbn":
        cot = np.linspace(1, 2.5, 2000)
        struts = width * 0.9 * D * 0.6 * (1 - 18.5 / 250) * f_cd / (cot + 1 / cot)
        use = 180e3 / np.minimum(q * 0.9 * D * cot + wrap, struts).max()
    else:
        by_snip = 2 * web * D / c + q * np.minimum(c, np.clip(math.sqrt(2 * web * D / q), D, 2 * D))
        by_sp63 = np.minimum(1.5 * web * D / c, 2.5 * web) + 0.75 * q * np.clip(c, D, 2 * D)
        use = ((180e3 - 60 * c) / ((by_snip if rules == "snip" else by_sp63) + wrap * np.minimum(c / D, 1))).max()
    assert check(results(rules)[name], "shear").utilisation == pytest.approx(use, rel=2e-3)


@pytest.mark.parametrize("rules", CODES)
@pytest.mark.parametrize(
    ("name", "fails"),
    [
        ("short strip", "strip_end"),
        ("short strip, moment alone", "strip_end"),
        ("short bars", "welds"),
        ("short plate", "welds"),
    ],
)
def test_a_part_that_stops_short_fails_however_it_is_fixed(rules, name, fails):
    member = results(rules)[name]
    assert (check(member, fails).verdict, check(member, "bending").verdict) == ("fail", "fail")


def test_the_greatest_load_leaves_the_bare_beam_its_moment_beyond_anchored_ends():
    member = members("gost")["short strip"] | {"loads": {"design": "20 kN/m"}}
    found = assessed("gost", {"B": member}, CHECKS)["B"].values["greatest_load"].value
    bare = block([(340 * bars(3, 20), D)], 13.05)
    assert found == pytest.approx(2 * bare / (2.5 * 3.5), rel=0.01)


@pytest.mark.parametrize("rules", CODES)
def test_corrosion_never_raises_an_over_reinforced_capacity(rules):
    whole, corroded, worse = (value(rules, f"heavy {loss}", "M_ult") for loss in (0, 5, 10))
    assert whole * 1.000001 >= corroded >= worse / 1.000001


@pytest.mark.parametrize("rules", CODES)
def test_a_wrap_is_limited_by_the_web_and_by_the_concrete_under_it(rules):
    greatest = 0.75 * 0.95 * 0.66 * math.sqrt(20) * B * D
    assert value(rules, "thick wrap", "V_Rd.wrap") == pytest.approx(greatest / 1e3, rel=1e-3)
    assert value(rules, "wrap on a weak jacket", "V_Rd.wrap") == pytest.approx(u_wrap(12, 1) / 1e3, rel=1e-3)


@pytest.mark.parametrize("rules", CODES)
def test_shear_does_not_pass_on_new_legs_that_are_far_apart(rules):
    assert check(results(rules)["far legs"], "shear").verdict == ("fail" if rules == "dbn" else "inconclusive")
    assert check(results(rules)["inner legs"], "shear").verdict == "pass"


def test_a_pass_in_shear_alone_is_conditional_on_the_jackets_joint():
    member = members("gost")["jacket"]
    del member["strengthening"]["surface"]
    found = assessed("gost", {"B": member}, ["shear"])["B"]
    assert (found.verdict, found.conditional) == ("pass", True)
