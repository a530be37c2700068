"""Limits, measurements, missing and contradictory inputs, and members outside the formulas' range."""

import pytest

from tests.service.beams import RULES, SECTION, SERVICE, TENSION, check, one, reasons, value, verdicts, warned

every_rule_set = pytest.mark.parametrize("rules", RULES)
DESIGN = {"design": "25 kN/m"}
LIGHT = {"permanent": "4 kN/m"}


@every_rule_set
def test_a_lightly_loaded_beam_passes_with_no_warning_but_of_its_classes(rules):
    member = one(rules)
    assert verdicts(member) == ("pass", "pass")
    # The beam's classes are not all of one code.
    assert [text for own in member.warnings if " taken" not in (text := own.render("en"))] == []


@pytest.mark.parametrize(
    ("rules", "keys", "width", "deflection"),
    [
        ("dbn", {}, 0.3, 24),
        ("dbn", {"exposure": "dry"}, 0.4, 24),
        ("dbn", {"exposure": "outdoor", "span": "2 m", "support": "cantilever"}, 0.3, 8),
        ("snip", {}, 0.3, 30),
        ("gost", {"span": "4.5 m"}, 0.3, 25),
        ("gost", {"span": "1.5 m", "support": "cantilever"}, 0.3, 20),
    ],
)
def test_the_codes_limits(rules, keys, width, deflection):
    member = one(rules, **keys)
    assert value(member, "crack_width_limit") == pytest.approx(width)
    assert value(member, "deflection_limit") == pytest.approx(deflection)


@every_rule_set
@pytest.mark.parametrize("loads", [LIGHT, DESIGN, None])
def test_a_measurement_over_the_limit_fails_whatever_is_computed(rules, loads):
    member = one(rules, loads=loads, measured={"crack_width": "0.45 mm", "deflection": "36 mm"})
    assert verdicts(member) == ("fail", "fail")
    assert check(member, "crack_width").utilisation == pytest.approx(1.5)
    assert check(member, "deflection").utilisation == pytest.approx(1.5 if rules == "dbn" else 1.2)


@every_rule_set
def test_a_small_measurement_passes_alone_but_does_not_excuse_the_calculation(rules):
    measured = {"crack_width": "0.1 mm", "deflection": "5 mm"}
    alone = one(rules, loads=DESIGN, measured=measured)
    assert verdicts(alone) == ("pass", "pass")
    assert warned(alone, "Crack width is judged by the measurement alone")
    assert warned(alone, "Deflection is judged by the measurement alone")
    assert verdicts(one(rules, loads={"permanent": "45 kN/m"}, span="9 m", measured=measured)) == ("fail", "fail")


def test_a_measurement_far_above_the_calculation_is_pointed_out():
    member = one("gost", loads=LIGHT, measured={"crack_width": "0.25 mm", "deflection": "25 mm"})
    assert verdicts(member) == ("pass", "pass")
    assert warned(member, "measured crack width, 0.25")
    assert warned(member, "measured deflection, 25")


@every_rule_set
@pytest.mark.parametrize(
    "seen",
    [
        {"measured": {"crack_width": "0.1 mm"}},
        {"defects": ["normal_cracks"]},
        {"cracks": [{"id": 1, "lengths": ["50 mm"]}]},
    ],
)
def test_cracks_that_were_seen_count_below_the_cracking_moment(rules, seen):
    whole, cracked = one(rules, loads=LIGHT), one(rules, loads=LIGHT, **seen)
    assert value(whole, "crack_width") == 0 < value(cracked, "crack_width")
    assert value(cracked, "deflection") >= value(whole, "deflection")


@pytest.mark.parametrize(
    ("keys", "name", "needs"),
    [
        ({"loads": DESIGN}, "crack_width", {"loads.permanent", "loads.variable"}),
        ({"loads": {"moment": "100 kN·m"}}, "deflection", {"loads.service_moment"}),
        ({"loads": {"sustained_moment": "60 kN·m"}}, "crack_width", {"loads.service_moment"}),
        ({"loads": {"permanent": "60 kN·m"}, "span": None}, "deflection", {"span"}),
        ({"loads": None, "span": None, "measured": {"deflection": "5 mm"}}, "deflection", {"span"}),
        ({"tension": {"area": "1500 mm2", "steel": "A400", "a": "50 mm"}}, "crack_width", {"tension.bars"}),
    ],
)
def test_a_check_names_what_it_lacks(keys, name, needs):
    found = check(one("gost", **keys), name)
    assert (found.verdict, set(found.needs)) == ("not_checked", needs)


@pytest.mark.parametrize(
    ("loads", "sustained"),
    [
        ({"service_moment": "100 kN·m"}, 100),
        ({"service_moment": "100 kN·m", "sustained_share": 0.5}, 100),
        ({"permanent": "60 kN·m", "variable": "40 kN·m"}, 100),
        ({"permanent": "60 kN·m", "variable": "40 kN·m", "sustained_share": 0.5}, 80),
        ({"permanent": "60 kN·m", "variable": "40 kN·m", "sustained_share": 0.5, "service_moment": "110 kN·m"}, 88),
        ({"permanent": "60 kN·m", "variable": "40 kN·m", "sustained_share": 0.5, "service_moment": "90 kN·m"}, 80),
    ],
)
def test_the_sustained_moment(loads, sustained):
    assert value(one("gost", loads=loads), "M_sustained") == pytest.approx(sustained)


@pytest.mark.parametrize("key", ["service_moment", "sustained_moment"])
def test_a_stated_moment_below_the_permanent_one_cannot_pass(key):
    member = one("gost", loads={"permanent": "150 kN·m", key: "15 kN·m"})
    assert verdicts(member) == ("inconclusive", "inconclusive")
    assert "permanent load alone" in reasons(member, "crack_width")


@pytest.mark.parametrize("rules", ["snip", "gost"])
def test_the_short_term_width_has_its_own_limit(rules):
    loads = {"permanent": "20 kN·m", "variable": "110 kN·m", "sustained_share": 0}
    member = one(rules, tension=TENSION | {"bars": "1Ø25", "steel": "A600"}, loads=loads)
    assert value(member, "crack_width") < 0.3 < 0.4 < value(member, "crack_width.short_term")
    assert (check(member, "crack_width").verdict, check(member, "crack_width").limit) == ("fail", pytest.approx(0.4))


def test_a_stated_limit_holds_the_whole_load_and_a_lax_one_is_a_departure():
    loads = {"permanent": "10 kN/m", "variable": "20 kN/m", "sustained_share": 0}
    strict = one("gost", loads=loads, limits={"deflection": "8 mm"})
    assert value(strict, "deflection") < 8 < value(strict, "deflection.total")
    assert check(strict, "deflection").verdict == "fail"
    lax = one("gost", limits={"deflection": "50 mm", "crack_width": "0.5 mm"})
    found = {own["key"]: (own["value"], own["norm"]) for own in lax.to_dict("en")["departures"]}
    assert found == {"limits.deflection": pytest.approx((50, 30)), "limits.crack_width": pytest.approx((0.5, 0.3))}


@every_rule_set
def test_yielding_bars_never_pass(rules):
    lax = {"crack_width": "2 mm", "deflection": "100 mm"}
    member = one(rules, loads={"permanent": "320 kN·m"}, limits=lax)
    assert "pass" not in verdicts(member)
    assert "yield" in reasons(member, "deflection")


@every_rule_set
@pytest.mark.parametrize(
    "keys",
    [
        {"section": SECTION | {"lost_bottom": "55 mm"}},
        {"tension": TENSION | {"corrosion": "55 %"}},
        {"span": "1 m"},
    ],
)
def test_a_ruined_or_deep_member_is_outside_the_formulas(rules, keys):
    member = one(rules, loads=LIGHT, **keys)
    assert verdicts(member) == ("inconclusive", "inconclusive")
    assert all("too damaged or too deep" in reasons(member, name) for name in SERVICE)


def test_an_aggressive_environment_needs_a_stated_limit_under_sp63():
    assert check(one("gost", exposure="aggressive"), "crack_width").verdict == "inconclusive"
    assert check(one("gost", exposure="aggressive", limits={"crack_width": "0.2 mm"}), "crack_width").verdict == "pass"


def test_a_dbn_width_that_creep_takes_over_the_limit_does_not_pass():
    member = one("dbn")
    elastic, crept = value(member, "crack_width"), value(member, "crack_width.with_creep")
    between = one("dbn", limits={"crack_width": f"{(elastic + crept) / 2:.5f} mm"})
    assert check(between, "crack_width").verdict == "inconclusive"
    assert "creep" in reasons(between, "crack_width")


@every_rule_set
def test_more_creep_gives_more_deflection(rules):
    low, usual, high = (
        value(one(rules, concrete={"class": "B25", "creep": creep}), "deflection") for creep in (1.5, 2.5, 4)
    )
    assert low < usual < high
    assert usual == pytest.approx(value(one(rules), "deflection"))
