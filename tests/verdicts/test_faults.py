"""Members that release 1.0.0 misjudged. The figures are independent hand calculations, in kN and kN·m with γ_n."""

from functools import cache
from pathlib import Path

import pytest

import compliance
from tests.bending.beams import check

FAULTS = Path(__file__).parent / "faults"


@cache
def members(name):
    assessment = compliance.assess(compliance.load_case(FAULTS / f"{name}.yaml"))
    return {member.id: member for member in assessment.members}


def figure(member, name):
    return member.values[name].value


@pytest.mark.parametrize(
    ("name", "mark", "check_id", "verdict"),
    [
        ("loose_top_bars_dbn", "top-bars-counted", "bending", "fail"),
        ("loose_top_bars_gost", "over-15d", "bending", "fail"),
        ("loose_top_bars_gost", "over-10d", "bending", "fail"),
        ("loose_top_bars_gost", "no-stirrups", "bending", "inconclusive"),
        ("legs_far_apart", "wide-2-legs", "shear", "fail"),
        ("thin_jacket", "top-30mm-bars-10", "strengthening", "fail"),
        ("heavy_corrosion", "corroded-45", "bending", "inconclusive"),
        ("cracking_moment", "slab", "minimum_steel", "fail"),
        ("cover_dbn", "cover-2mm", "cover", "fail"),
        ("cover_dbn", "cover-2mm", "least_class", "fail"),
        ("detailing_gost", "one-bar-in-400", "bar_spacing", "fail"),
        ("detailing_gost", "B10-cover-4mm", "cover", "fail"),
        ("detailing_gost", "B10-cover-4mm", "least_class", "fail"),
        ("detailing_gost", "slab-bars-at-500", "bar_spacing", "fail"),
        ("shear_implied", "moment-and-span", "shear", "fail"),
        ("shear_implied", "cantilever", "shear", "fail"),
        ("shear_implied", "impossible-shear", "shear", "fail"),
        ("measured_worse", "spacing-measured-300", "shear", "fail"),
        ("measured_worse", "depth-measured-550", "shear", "fail"),
        ("measured_worse", "concrete-mean-14", "bending", "inconclusive"),
        ("lighter_than_itself", "lighter-than-itself", "bending", "inconclusive"),
        ("stirrups_unknown", "stirrups-not-surveyed", "shear", "inconclusive"),
        ("unanchored_bars", "welds-absent", "strengthening", "fail"),
        ("strip_fails_review", "strip-loss", "strengthening", "fail"),
        ("strip_fails_review", "strip-on-C8", "strengthening", "fail"),
        ("jacket_shear", "jacketed", "shear", "inconclusive"),
    ],
)
def test_a_member_that_passed_wrongly_does_not(name, mark, check_id, verdict):
    member = members(name)[mark]
    assert check(member, check_id).verdict == verdict
    assert member.verdict != "pass"
    assert "condition_category" not in member.values or figure(member, "condition_category") > 1


@pytest.mark.parametrize(
    ("name", "mark", "check_id", "sides"),
    [
        ("loose_top_bars_dbn", "top-bars-counted", "bending", (483.6, 462.6)),
        ("loose_top_bars_gost", "over-15d", "bending", (480, 404)),
        ("cracking_moment", "slab", "minimum_steel", (251, 266)),
        ("shear_implied", "moment-and-span", "shear", (133, 105.7)),
        ("shear_implied", "cantilever", "shear", (166, 105.7)),
        ("measured_worse", "spacing-measured-300", "shear", (155.4, 110.2)),
        ("measured_worse", "depth-measured-550", "shear", (103.5, 96.1)),
        ("unanchored_bars", "welds-absent", "bending", (329, 274)),
    ],
)
def test_the_figures_that_decide(name, mark, check_id, sides):
    found = check(members(name)[mark], check_id)
    assert (found.value, found.limit) == pytest.approx(sides, rel=0.015)


def test_legs_too_far_apart_are_not_counted():
    assert check(members("legs_far_apart")["wide-2-legs"], "shear").utilisation == pytest.approx(1.47, abs=0.01)


def test_a_design_rule_lowers_the_category_and_does_not_break_the_code():
    member = members("detailing_gost")["one-bar-in-400"]
    assert (member.standing, figure(member, "condition_category")) == ("misses_target", 2)


def test_exposed_and_corroded_bars_are_category_3():
    assert figure(members("cover_gone")["cover-gone"], "condition_category") == 3


def test_heavy_corrosion_allows_no_greater_load():
    assert "greatest_load" not in members("heavy_corrosion")["corroded-45"].values


def test_the_lowest_test_caps_the_class():
    tested, class_b15 = members("weak_test").values()
    assert figure(tested, "M_ult") <= figure(class_b15, "M_ult")


def test_weaker_or_lost_concrete_is_no_stronger_in_shear():
    use = {mark: check(member, "shear").utilisation for mark, member in members("weaker_is_better").items()}
    assert use["B20"] <= min(use["B15"], use["B20-spalled"])


def test_bars_and_area_give_one_capacity_at_any_width():
    found = {mark: figure(member, "M_ult") for mark, member in members("bars_or_area").items()}
    expected = {"as-bars": 151.4, "as-area": 151.4, "slab-1": 41.5 / 5, "slab-5": 41.5}
    assert found == pytest.approx(expected, rel=0.005)


def test_a_top_mesh_does_not_lower_the_capacity():
    found = {mark: figure(member, "M_ult") for mark, member in members("top_mesh").items()}
    assert found["slab-two-meshes"] >= found["slab-one-mesh"] == pytest.approx(22.6, abs=0.1)
    assert found["W52-sym"] >= found["W52-single"]


def test_capacity_is_continuous_in_the_load_level():
    below, above = (figure(member, "M_ult") for member in members("strip_cliff").values())
    assert 0.98 * below < above <= below


def test_another_codes_materials_take_the_rule_sets_figures():
    found = members("foreign_materials")
    assert figure(found["A400C"], "M_ult") == pytest.approx(figure(found["A400"], "M_ult"))
    assert check(found["C25/30"], "shear").limit == pytest.approx(check(found["B30"], "shear").limit)
    assert found["C25/30"].verdict == "fail"


def test_another_codes_class_takes_the_rule_sets_figures():
    member = members("foreign_class")["ks2"]
    assert (figure(member, "gamma_n"), figure(member, "beta_target")) == (1.05, 4.45)


def test_a_dry_room_has_the_creep_of_dry_air():
    dry, stated = (figure(member, "deflection") for member in members("dry_creep").values())
    assert dry == pytest.approx(stated)


def test_the_dstus_own_option_for_deflection_is_shown():
    assert 26 < figure(members("deflection_dbn")["creep-method"], "deflection.by_creep_factor") < 30


@pytest.mark.parametrize(
    ("mark", "key"),
    [("gamma_n-0.8", "gamma_n"), ("factor-1.2", "concrete.factor"), ("share-0", "loads.sustained_share")],
)
def test_a_lax_figure_is_a_departure(mark, key):
    found = members("lax_factors")
    assert [departure.key for departure in found[mark].departures] == [key]
    assert not found["base"].departures


@pytest.mark.parametrize(("name", "mark"), [("beta_only", "characteristic"), ("hairline_crack", "hairline")])
def test_a_missed_target_is_not_a_broken_clause(name, mark):
    member = members(name)[mark]
    assert (member.verdict, member.verdicts["mandatory"], member.standing) == ("fail", "pass", "misses_target")


def test_beta_does_not_take_the_fractile_of_concrete_for_its_mean():
    assert figure(members("concrete_mean")["utilisation-0.70"], "beta") > 4.07


def test_scatter_in_the_load_level_lowers_beta():
    certain, scattered = (figure(member, "beta") for member in members("load_level_scatter").values())
    assert scattered < certain - 0.02
