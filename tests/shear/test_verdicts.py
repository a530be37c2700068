"""The beam is 300×600 with d = 550 mm and 4Ø22, which is 1520.5 mm²."""

import pytest

import compliance
from compliance.resources import EXAMPLES
from tests.bending.beams import BEAM, JACKET, check, one
from tests.shear.test_greatest_load import LOADED, STIRRUPS, warned

RULES = ["dbn", "snip", "gost"]


def shear(rules="dbn", **keys):
    return check(one(rules, ["shear"], **LOADED | keys), "shear")


def detail(rules, name, **keys):
    return check(one(rules, [name], **keys), name)


def bars(area):
    return {"area": f"{area} mm2", "steel": "A400C", "a": "50 mm"}


@pytest.mark.parametrize("rules", RULES)
def test_the_floor_is_checked_under_each_rule_set(rules):
    members = compliance.assess(compliance.load_case(EXAMPLES / "floor.yaml", rules=rules)).members
    for member in members:
        for name in ("bending", "shear", "minimum_steel", "stirrup_spacing"):
            assert check(member, name).verdict in ("pass", "fail")
    assert members[0].values["V_Ed"].value == pytest.approx((1.2 * 18 + 1.3 * 10) * 5.8 / 2)
    assert members[0].values["greatest_load"].value > 10


@pytest.mark.parametrize(
    ("keys", "moment", "force"),
    [
        ({"loads": {"design": "20 kN/m"}}, 90, 60),
        ({"loads": {"permanent": "10 kN/m", "variable": "5 kN/m"}}, 83.25, 55.5),
        ({"loads": {"design": "10 kN/m", "points": [{"at": "5 m", "design": "30 kN"}]}}, 61.25, 55),
        ({"loads": {"design": "10 kN/m", "points": [{"at": "6 m", "design": "500 kN"}]}}, 45, 30),
        ({"support": "cantilever", "loads": {"design": "2 kN/m", "points": [{"at": "6 m", "design": "5 kN"}]}}, 66, 17),
        ({"loads": {"moment": "70 kN*m", "shear": "44 kN"}}, 70, 44),
        ({"loads": {"design": "20 kN/m", "shear": "75 kN"}}, 90, 75),
        ({"loads": {"design": "20 kN/m", "shear": "5 kN"}}, 90, 60),
    ],
)
def test_forces_by_hand(keys, moment, force):
    values = one("snip", ["bending", "shear"], span="6 m", **keys).values
    assert (values["M_Ed"].value, values["V_Ed"].value) == pytest.approx((moment, force))


@pytest.mark.parametrize("rules", RULES)
def test_gamma_n_multiplies_the_shear(rules):
    assert shear(rules, gamma_n=1.2).utilisation == pytest.approx(1.2 * shear(rules, gamma_n=1).utilisation)


@pytest.mark.parametrize("rules", RULES)
def test_a_moment_alone_leaves_shear_unchecked(rules):
    found = shear(rules, loads={"moment": "100 kN*m"})
    assert (found.verdict, found.needs) == ("not_checked", ("loads.shear",))


@pytest.mark.parametrize("rules", RULES)
@pytest.mark.parametrize(
    "keys",
    [
        {"defects": ["broken_stirrups"]},
        {"defects": ["inclined_cracks_offset"]},
        {"defects": [{"kind": "spalling", "at_support": True}]},
        {"tension": BEAM["tension"] | {"corrosion": "50 %"}},
        {"section": BEAM["section"] | {"lost_bottom": "50 mm"}},
        {"span": "1 m"},
    ],
)
def test_shear_cannot_pass_outside_its_formulas(rules, keys):
    found = shear(rules, **keys)
    assert (found.verdict, found.utilisation, bool(found.reasons)) == ("inconclusive", None, True)


def test_damage_in_the_span_leaves_shear_alone():
    assert shear(defects=[{"kind": "spalling", "at_support": False}]).verdict == "pass"


@pytest.mark.parametrize("rules", RULES)
def test_stirrups_that_do_not_count_are_as_none(rules):
    keys = {"span": "6 m", "loads": LOADED["loads"]}
    # The SNiP's limit is the widest: 1.5·1.08·300·550²/(1.05·92,700) = 1510 mm.
    sparse = one(rules, ["shear"], **keys, stirrups=STIRRUPS | {"spacing": "1600 mm"})
    bare = one(rules, ["shear"], **keys, stirrups="none")
    assert check(sparse, "shear").utilisation == pytest.approx(check(bare, "shear").utilisation)
    assert warned(sparse, "too far apart")


@pytest.mark.parametrize("rules", RULES)
def test_unknown_stirrups_are_not_none(rules):
    def member(force, **keys):
        return one(rules, ["shear"], loads={"shear": f"{force} kN"}, **keys)

    assert member(50).verdict == "pass" and warned(member(50), "No stirrups are given")
    unknown = check(member(200), "shear")
    assert (unknown.verdict, unknown.needs) == ("inconclusive", ("stirrups",))
    assert member(200, stirrups="none").verdict == "fail"
    assert member(2000).verdict == "fail"  # No stirrups would save the strut.


def test_a_jacket_is_not_counted_and_the_result_says_so():
    member = one("gost", ["shear"], **LOADED, strengthening=JACKET)
    assert check(member, "shear").utilisation == pytest.approx(shear("gost").utilisation)
    assert warned(member, "strengthening is not counted")


def test_old_materials_reach_shear():
    # M200 is B15: 0.9·0.75 MPa. Plain bars of no class: 0.8·155 MPa, on 157.08 mm² at 150 mm.
    stirrups = STIRRUPS | {"steel": {"pattern": "plain"}}
    found = shear("gost", concrete="M200", stirrups=stirrups, loads={"shear": "100 kN"})
    assert found.limit == pytest.approx((0.5 * 0.675 * 300 + 124 * 157.08 / 150) * 0.55, rel=1e-4)


def test_a_weak_tensile_strength_lowers_the_dbn_concrete_resistance():
    sound, weak = (
        one("dbn", ["shear"], concrete={"class": "C25/30"} | keys, loads={"shear": "50 kN"}).values["V_Rd"].value
        for keys in ({}, {"tensile_strength": "0.6 MPa"})
    )
    assert weak == pytest.approx(sound * 0.6 / (1.8 / 1.5))


def test_a_strength_below_its_class_asks_for_the_tensile_strength():
    # The concrete alone carries 0.5·0.9·1.05·300·550 = 78 kN as B25, and at most 72 kN as the class that has 11.5 MPa.
    def found(strength, force):
        concrete = {"class": "B25", "strength": f"{strength} MPa"}
        return shear("gost", concrete=concrete, stirrups="none", loads={"shear": f"{force} kN"}, gamma_n=1)

    assert (found(11.5, 75).verdict, found(11.5, 75).needs) == ("inconclusive", ("concrete.tensile_strength",))
    assert (found(11.5, 60).verdict, found(13.05, 75).verdict) == ("pass", "pass")


@pytest.mark.parametrize(
    ("at", "force", "verdict"), [("0.1 m", 480, "inconclusive"), ("5.9 m", 480, "inconclusive"), ("0.1 m", 400, "pass")]
)
def test_sp63_passes_a_load_near_a_support_only_on_the_stirrups_before_it(at, force, verdict):
    # Q_b,max = 2.5·1.035·300·550 = 427 kN. At 178 kN/m, the stirrups add 73 kN over h0 and 13 kN over 0.1 m.
    loads = {"design": "5 kN/m", "points": [{"at": at, "design": f"{force} kN"}]}
    assert shear("gost", loads=loads, gamma_n=1).verdict == verdict


@pytest.mark.parametrize(("rules", "least"), [("dbn", 0.26 * 2.6 / 400 * 165_000), ("snip", 82.5), ("gost", 165)])
def test_minimum_steel(rules, least):
    for area, verdict in ((least * 1.01, "pass"), (least * 0.99, "fail"), (7000, "pass")):
        found = detail(rules, "minimum_steel", tension=bars(area))
        assert found.verdict == verdict
        assert (found.value, found.limit, found.utilisation) == pytest.approx((area, least, least / area))
    assert detail(rules, "minimum_steel", tension=bars(least * 1.1) | {"corrosion": "15 %"}).verdict == "fail"


def test_the_dbn_limits_each_face_to_four_percent():
    found = detail("dbn", "maximum_steel", tension=bars(7300))
    assert (found.verdict, found.value, found.limit) == ("fail", 7300, pytest.approx(7200))
    assert detail("dbn", "maximum_steel", compression=bars(7300)).verdict == "fail"
    assert detail("dbn", "maximum_steel").verdict == "pass"


def test_added_bars_count_towards_the_four_percent_and_a_jacket_enlarges_the_section():
    added = {"bars": "2Ø20", "steel": "A400C", "below": "25 mm", "load_level": 0}
    found = detail("dbn", "maximum_steel", tension=bars(7000), strengthening=added | {"method": "added_bars"})
    assert (found.verdict, found.value, found.limit) == ("fail", pytest.approx(7628.3, abs=0.1), pytest.approx(7200))
    jacket = added | {"method": "jacket", "concrete": "C25/30", "sides": "50 mm", "top": "40 mm", "bottom": "60 mm"}
    found = detail("dbn", "maximum_steel", tension=bars(7000), strengthening=jacket)
    assert (found.verdict, found.limit) == ("pass", pytest.approx(0.04 * 400 * 700))


@pytest.mark.parametrize(
    ("rules", "keys", "widest"),
    [
        ("dbn", {}, 412.5),
        ("snip", {}, 200),
        ("snip", {"section": {"b": "200 mm", "h": "400 mm"}}, 150),
        ("gost", {"loads": {"shear": "200 kN"}}, 275),
        ("gost", {"loads": {"shear": "20 kN"}}, 412.5),
    ],
)
def test_stirrup_spacing_shows_the_spacing_and_its_limit(rules, keys, widest):
    for spacing, verdict in ((widest, "pass"), (widest + 5, "fail")):
        stirrups = {"bars": "2Ø6", "steel": "A240C", "spacing": f"{spacing} mm"}
        found = detail(rules, "stirrup_spacing", stirrups=stirrups, **keys)
        assert (found.verdict, found.value, found.limit, found.unit) == (verdict, spacing, widest, "mm")


def test_sp63_needs_the_shear_to_judge_a_spacing_between_its_two_limits():
    found = detail("gost", "stirrup_spacing", stirrups=STIRRUPS | {"spacing": "350 mm"})
    assert (found.verdict, found.needs) == ("not_checked", ("loads.shear",))


@pytest.mark.parametrize("rules", RULES)
def test_a_beam_with_no_stirrups_does_not_pass_their_spacing(rules):
    found = detail(rules, "stirrup_spacing")
    assert (found.verdict, found.needs) == ("not_checked", ("stirrups",))


@pytest.mark.parametrize(
    ("steel", "spacing", "verdict", "counted"),
    [
        ("A240C", 200, "pass", True),
        ("A240C", 250, "fail", True),
        ("A240C", 400, "fail", False),
        ({"strength": "170 MPa"}, 200, "inconclusive", True),
        ({"strength": "170 MPa"}, 300, "fail", False),
    ],
)
def test_the_dbn_least_stirrups(steel, spacing, verdict, counted):
    # 2Ø8 at 200 mm are 0.168 %. The least is 0.08·√22/240 = 0.156 %, or 0.221 % with 170 MPa for f_yk.
    # They count in shear down to the least of C8/10: 0.091 %, or 0.129 %.
    stirrups = {"bars": "2Ø8", "steel": steel, "spacing": f"{spacing} mm"}
    member = one("dbn", ["shear", "minimum_stirrups"], stirrups=stirrups, loads={"shear": "50 kN"})
    assert check(member, "minimum_stirrups").verdict == verdict
    assert ("V_Rd.stirrups" in member.values) == counted
