"""The supports and the reinforcement along the span, against hand calculations."""

import copy
from math import pi

import numpy as np
import pytest

from tests.bending.beams import JACKET, assessed, check
from tests.verdicts.test_properties import evaluated

RULE_SETS = ["dbn", "snip", "gost"]
SUPPORTS = ["bearing", "anchorage_length", "inclined_moment"]
MATERIALS = {"dbn": ("C25/30", "A400C", "A240C"), "snip": ("B25", "A-III", "A-I"), "gost": ("B25", "A400", "A240")}


def beam(rules, *layers, zones=None, **keys):
    concrete, steel, mild = MATERIALS[rules]
    stirrups = {"bars": "2Ø10", "steel": mild, "spacing": "150 mm"} | ({"zones": zones} if zones else {})
    member = {
        "section": {"b": "300 mm", "h": "600 mm"},
        "concrete": concrete,
        "tension": [{"steel": steel, "a": "50 mm"} | layer for layer in layers or [{"bars": "4Ø20"}]],
        "stirrups": stirrups,
        "span": "6 m",
        "loads": {"permanent": "18 kN/m", "variable": "8 kN/m", "sustained_share": 0.3},
    }
    return {key: value for key, value in (member | keys).items() if value is not None}


def results(rules, members, checks):
    return dict(zip(members, assessed(list(members.values()), rules, checks).members, strict=True))


def figure(member, name):
    return member.values[name].value


@pytest.mark.parametrize("rules", RULE_SETS)
def test_what_the_supports_do_to_the_category_and_the_greatest_load(rules):
    seat = {"bearing": "400 mm", "anchorage": "380 mm"}
    found = results(
        rules,
        {
            "no data": beam(rules),
            "sound": beam(rules, **seat),
            "short bars": beam(rules, **seat | {"anchorage": "60 mm"}),
            "narrow seat": beam(rules, bearing="18 mm" if rules == "dbn" else "30 mm"),
            "plain bars": beam(
                rules, {"bars": "4Ø28", "steel": MATERIALS[rules][2]}, bearing="500 mm", anchorage="480 mm"
            ),
            "no load": beam(rules, **seat, loads=None),
        },
        (),
    )
    bare, sound = found["no data"], found["sound"]
    assert [check(bare, name).needs for name in SUPPORTS] == [("bearing",), ("anchorage",), ("anchorage",)]
    assert [check(sound, name).verdict for name in SUPPORTS] == ["pass"] * 3
    assert (bare.verdicts["mandatory"], bare.is_complete, sound.is_complete) == ("pass", False, True)
    assert figure(bare, "condition_category") == figure(sound, "condition_category") <= 2
    assert figure(bare, "greatest_load") >= figure(sound, "greatest_load") > 8
    short = found["short bars"]
    assert (check(short, "anchorage_length").verdict, figure(short, "condition_category") >= 3) == ("fail", True)
    assert "greatest_load" not in short.values
    narrow = found["narrow seat"]
    assert figure(narrow, "greatest_load_limit") == "bearing"
    assert (figure(narrow, "greatest_load") < 8) == (check(narrow, "bearing").verdict == "fail")
    assert found["plain bars"].verdicts["mandatory"] == "inconclusive"
    assert "condition_category" not in found["plain bars"].values
    assert "greatest_load" not in found["no load"].values


@pytest.mark.parametrize("rules", RULE_SETS)
def test_ends_damage_and_other_supports(rules):
    mild, seat = MATERIALS[rules][2], {"bearing": "330 mm", "anchorage": "310 mm"}
    heavy = {"loads": {"design": "42 kN/m"}}
    lost = {"b": "300 mm", "h": "600 mm", "lost_bottom": "25 mm"}
    root = {"support": "cantilever", "span": "2 m", "loads": {"design": "90 kN/m"}}
    faces = {
        "tension": None,
        "span": None,
        "loads": None,
        "bottom": beam(rules)["tension"],
        "top": beam(rules)["tension"],
    }
    inner = {"id": "inner", "loads": {"moment": "-100 kN*m", "shear": "400 kN"}}
    end = {"id": "end", "loads": {"moment": "100 kN*m", "shear": "60 kN"}}
    expected = {
        "sound": (beam(rules, **seat, **heavy), "pass"),
        "lost cover": (beam(rules, **seat, **heavy, section=lost, stirrups="none"), "not pass"),
        "split cover": (
            beam(rules, **seat, **heavy, defects=[{"kind": "spalling", "at_support": "yes"}]),
            "inconclusive",
        ),
        "wasted": (beam(rules, {"bars": "4Ø20", "corrosion": "30 %"}, **seat), "inconclusive"),
        "straight": (beam(rules, {"bars": "4Ø20", "steel": mild, "ends": "straight"}, **seat), "fail"),
        "hooked": (
            beam(rules, {"bars": "6Ø20", "steel": mild, "ends": "hooked"}, bearing="500 mm", anchorage="480 mm"),
            "inconclusive" if rules == "dbn" else "pass",
        ),
        "plates": (beam(rules, {"bars": "4Ø20", "ends": "anchored"}, anchorage="80 mm"), "pass"),
        "by area": (beam(rules, {"area": "1256 mm2"}, **seat), "not_checked"),
        "jacket": (beam(rules, anchorage="60 mm", strengthening=JACKET), "inconclusive"),
        "long root": (beam(rules, **root, anchorage="1 m"), "pass"),
        "short root": (beam(rules, **root, anchorage="300 mm"), "fail"),
        "whole member's": (
            beam(rules, **faces, bearing="30 mm", anchorage="110 mm", sections=[end, inner]),
            "not pass",
        ),
        "end section's": (beam(rules, **faces, sections=[end | seat, inner]), "pass"),
    }
    found = results(rules, {name: member for name, (member, _) in expected.items()}, SUPPORTS)
    for name, (_, verdict) in expected.items():
        given = check(found[name], "anchorage_length").verdict
        assert given in (("fail", "inconclusive") if verdict == "not pass" else (verdict,)), name


def test_the_concrete_centres_anchorage_lengths():
    """C25/30, f_yk = 500 MPa and 25 mm of cover. The table rounds up to 10 mm."""
    published = {8: 230, 10: 320, 12: 410, 16: 600, 20: 780, 25: 1010, 32: 1300}
    layers = [
        {"bars": f"2Ø{size}", "steel": {"strength": "434.8 MPa"}, "a": f"{25 + size / 2} mm"} for size in published
    ]
    found = evaluated(
        [beam("dbn", layer, concrete={"class": "C25/30", "tensile_strength": "1.197 MPa"}) for layer in layers],
        "dbn",
        ["anchorage_basis"],
    )
    assert [10 * np.ceil(row["anchorage_basis"] / 10) for row in found] == list(published.values())


def test_krakovskys_inclined_sections_under_a_moment():
    """V.Г.1.1, 1.4 and 1.6, at c = h0. The guide takes R_bond = 2.6 MPa and the perimeter of one bar."""
    members = [
        {
            "section": {"b": "200 mm", "h": "400 mm"},
            "concrete": {"class": "B25", "tensile_strength": "1.04 MPa"},
            "tension": {"bars": "1Ø28", "steel": "A500", "a": "40 mm"},
            "stirrups": {"area": "100 mm2", "steel": {"strength": f"{q_sw} MPa"}, "spacing": "100 mm"},
            "anchorage": f"{length} mm",
            # So small a shear makes the shortest section the worst.
            "loads": {"shear": "1 kN"},
        }
        for length, q_sw in ((740, 85.85), (500, 85.85), (740, 114.5))
    ]
    found = assessed(members, "gost", ["inclined_moment"]).members
    assert [figure(member, "M_Rd.inclined") for member in found] == pytest.approx([60.4, 42.6, 62.2], abs=0.1)


def worst_section_by_trial(start, wide, load, point):
    """SP 63, 8.1.33, for every section that ends past `start`. Before it the stirrups are 2Ø10 at 100 mm."""
    d, concrete = 550, 0.945 * 300 * 550
    near, far = (170 * 50 * pi / step for step in (100, wide))
    far *= wide <= d / 2
    end, length = np.meshgrid(np.arange(start + 1.0, 3000, 5), np.arange(5.0, 3 * d + 1, 5))
    crack = np.minimum(length, 2 * d)
    past = np.minimum(end - start, crack)
    stirrups = 0.75 * (far * past + near * (crack - past)) / crack * np.clip(length, d, 2 * d)
    resistance = np.clip(1.5 * d / length, 0.5, 2.5) * concrete + stirrups
    shear = load * (3000 - end) + (60e3 * (1 - point / 6000 - (end > point)) if point else 0)
    return (shear / resistance)[length <= end].max()


def test_a_zone_under_sp_63_is_never_taken_as_stronger_than_every_section_shows():
    beams = [(start, wide, 60, point) for start in (400, 900, 1500) for wide in (200, 350) for point in (0, 1100, 2500)]
    members = []
    for start, wide, load, point in beams:
        loads = {"design": f"{load} kN/m"} | ({"points": {"at": f"{point} mm", "design": "60 kN"}} if point else {})
        member = beam("gost", zones={"start": f"{start} mm", "spacing": f"{wide} mm"}, loads=loads, gamma_n=1)
        member["stirrups"]["spacing"] = "100 mm"
        members.append(member)
    for figures, member in zip(beams, assessed(members, "gost", ["shear"]).members, strict=True):
        used = max(check(member, name).utilisation for name in ("shear", "shear_along"))
        by_trial = worst_section_by_trial(*figures)
        assert used >= 0.995 * by_trial, figures
        if not figures[3]:
            assert used <= 1.03 * max(by_trial, check(member, "shear").utilisation), figures


def test_zones_and_cut_offs_under_the_dbn():
    design = {"loads": {"design": "45 kN/m"}, "gamma_n": 1}
    zone = {"start": "1 m", "spacing": "300 mm"}
    cut = [{"bars": "2Ø20"}, {"bars": "2Ø20", "cut_off": "500 mm"}]
    late = [{"bars": "2Ø20"}, {"bars": "2Ø20", "cut_off": "1200 mm"}]
    forces = {"loads": {"moment": "200 kN*m", "shear": "135 kN"}, "gamma_n": 1}
    found = results(
        "dbn",
        {
            "zone": beam("dbn", zones=zone, **design),
            "early zone": beam("dbn", zones=zone | {"start": "300 mm"}, **design),
            "cut": beam("dbn", *cut, **design),
            "late cut": beam("dbn", *late, **design),
            "no layout": beam("dbn", *cut, zones=zone, **forces),
            "no stirrups": beam("dbn", *cut, stirrups="none", **design),
        },
        ["bending", "shear"],
    )
    # 157.1·170/300·495·2.5 against 45·(3 − 1)
    along = check(found["zone"], "shear_along")
    assert (along.verdict, along.value, along.limit) == ("pass", pytest.approx(90), pytest.approx(110.15, 1e-3))
    assert (check(found["early zone"], "shear").verdict, found["early zone"].verdict) == ("pass", "fail")
    assert found["cut"].verdict == "pass"
    # The shift is z/2, so M(1.4475 m) meets two bars: 228.5·(0.55 − 0.0224)
    late_cut = check(found["late cut"], "cut_offs")
    assert (late_cut.verdict, late_cut.value, late_cut.limit) == (
        "fail",
        pytest.approx(148.27, 1e-3),
        pytest.approx(120.55, 1e-3),
    )
    for name in ("shear_along", "cut_offs"):
        unknown = check(found["no layout"], name)
        assert (unknown.verdict, unknown.needs) == ("inconclusive", ("loads.design",))
    # 0.18/1.3·1.603·(100·0.003808·22)^(1/3)·300·550, with the two bars that reach the support
    assert figure(found["no stirrups"], "V_Rd") == pytest.approx(74.38, 1e-3)


@pytest.mark.parametrize("rules", RULE_SETS)
def test_bent_bars_count_only_where_a_crack_must_cross_them(rules):
    def bent(at):
        loads = {"design": "4 kN/m" if rules == "dbn" else "6 kN/m", "points": {"at": "1.7 m", "design": "330 kN"}}
        return beam(rules, {"bars": "4Ø32"}, {"bars": "2Ø25", "bent_up": at}, loads=loads, gamma_n=1)

    found = results(rules, {"near": bent("650 mm"), "far": bent("1500 mm")}, ["shear"])
    near, far = (figure(found[name], "V_Rd") for name in ("near", "far"))
    assert (near > far) == (rules != "gost")
    # The shear is nearly the same past the bend, where the bars no longer help.
    assert figure(found["near"], "V_Rd.along.1") == pytest.approx(far, 0.02)


def test_compression_bars_count_only_if_every_zone_ties_them_and_they_do_not_stop():
    top = {"bars": "3Ø16", "steel": "A400", "a": "40 mm"}
    members = [
        beam("gost", {"bars": "4Ø28"}, compression=top),
        beam("gost", {"bars": "4Ø28"}, compression=top, zones={"start": "1.5 m", "spacing": "400 mm"}),
        beam("gost", {"bars": "4Ø28"}, compression=top | {"cut_off": "1 m"}),
        beam("gost", {"bars": "4Ø28"}),
    ]
    tied, loose, stopped, without = (row["M_ult"] for row in evaluated(members, "gost", ["M_ult"]))
    assert tied > loose == stopped == without


WORSENINGS = {
    "shorter bars": lambda member: member.update(anchorage="250 mm"),
    "narrower pad": lambda member: member.update(bearing_width="100 mm"),
    "later cut": lambda member: member["tension"][1].update(cut_off="1100 mm"),
    "earlier zone": lambda member: member["stirrups"]["zones"].update(start="700 mm"),
    "wider zone": lambda member: member["stirrups"]["zones"].update(spacing="380 mm"),
    "wider stirrups": lambda member: member["stirrups"].update(spacing="200 mm"),
    "corroded stirrups": lambda member: member["stirrups"].update(corrosion="20 %"),
    "corroded bars": lambda member: member["tension"][0].update(corrosion="12 %"),
    "lost cover": lambda member: member["section"].update(lost_bottom="15 mm"),
    "lost sides": lambda member: member["section"].update(lost_sides="20 mm"),
    "weaker concrete": lambda member: member.update(concrete="B15"),
    "more load": lambda member: member["loads"].update(variable="14 kN/m"),
}


@pytest.mark.parametrize("rules", RULE_SETS)
def test_no_worsening_improves_a_support_a_zone_or_a_cut_off(rules):
    checks = [*SUPPORTS, "shear_along", "cut_offs"]
    members, names = [], []
    for load in (10, 25, 45):
        member = beam(
            rules,
            {"bars": "3Ø20"},
            {"bars": "2Ø20", "cut_off": "700 mm"},
            zones={"start": "1.3 m", "spacing": "250 mm"},
            bearing="380 mm",
            anchorage="350 mm",
            loads={"permanent": f"{load} kN/m", "variable": "8 kN/m"},
        )
        for name, worsen in {"": dict, **WORSENINGS}.items():
            worsen(changed := copy.deepcopy(member))
            members.append(changed)
            names.append((name, load))
    steps = [f"{name}.{outcome}" for name in checks for outcome in ("verdict", "utilisation")]
    found = dict(zip(names, evaluated(members, rules, steps), strict=True))
    gains = [
        (name, load, id)
        for (name, load), after in found.items()
        for id in checks
        if (after[f"{id}.verdict"] == "pass" and found["", load][f"{id}.verdict"] != "pass")
        or after[f"{id}.utilisation"] < 0.999 * found["", load][f"{id}.utilisation"]
    ]
    assert gains == []
    assert {row["inclined_moment.verdict"] for row in found.values()} > {"pass"}


def test_a_continuous_beam_has_zones_from_every_support_and_an_inner_bearing():
    bars = beam("dbn")["tension"]
    keys = {"tension": None, "span": None, "spans": ["6 m", "6 m"], "bottom": bars, "top": bars, "gamma_n": 1}
    keys |= {"loads": {"design": "40 kN/m"}, "bearing": "300 mm", "anchorage": "280 mm"}
    (member,) = assessed(
        [beam("dbn", zones={"start": "1 m", "spacing": "300 mm"}, **keys)], "dbn", [*SUPPORTS, "shear"]
    ).members
    # Beside the middle support the shear is 5/8 of 240 kN, and at the ends 3/8.
    assert check(member, "shear_along").value == pytest.approx(150 - 40)
    assert check(member, "bearing").value == pytest.approx(2 * 150)
    # The zone starts within two depths of the end, so its stirrups set the shift.
    assert check(member, "inclined_moment").value == pytest.approx(90 * 0.495 / 2 * 90 / (0.08901 * 495), 1e-3)


def test_a_partial_load_reaches_the_zone_and_the_cut_off():
    loads = {"design": "10 kN/m", "partial": {"from": "4 m", "to": "6 m", "design": "60 kN/m"}}
    layers = [{"bars": "2Ø20"}, {"bars": "2Ø20", "bent_up": "1.5 m"}]
    member = beam("gost", *layers, zones={"start": "1 m", "spacing": "250 mm"}, loads=loads, gamma_n=1)
    (found,) = assessed([member], "gost", ["bending", "shear"]).members
    # The right reaction is 130 kN. The bend's moment is taken 275 mm further on.
    assert figure(found, "M_Ed.cut_off.1") == pytest.approx(130 * 1.775 - 70 * 1.775**2 / 2)
    assert 0 < figure(found, "V_Ed.along.1") <= 130 - 70
