"""Expected figures are worked by hand in the comments, in N and mm."""

import math
from statistics import NormalDist

import pytest

from tests.bending.beams import BARS, BEAM, JACKET, STRIP, assessed, check, one

BOTH = ("bending", "reliability")
LIGHT = {"moment": "20 kN*m"}
AREA = 4 * math.pi * 11**2


def value(member, name):
    return member.values[name].value


def warned(member, words):
    return any(words in warning.render("en") for warning in member.warnings)


def test_a_member_with_no_load_cannot_pass():
    assert one(checks=(), target_beta=1).verdict == "inconclusive"
    assert one(checks=("reliability",), target_beta=1).verdict == "inconclusive"
    assert check(one(checks=()), "bending").needs == ("loads",)


def test_gamma_n_is_in_the_strength_check_and_not_in_beta():
    low, high = (one(checks=BOTH, loads={"moment": "200 kN*m"}, gamma_n=factor) for factor in (1, 1.5))
    assert (check(low, "bending").verdict, check(high, "bending").verdict) == ("pass", "fail")
    assert check(high, "bending").value == pytest.approx(300)
    assert value(low, "beta") == value(high, "beta")


def test_beta_above_its_target_has_a_utilisation_below_one():
    found = check(one(checks=BOTH, loads={"moment": "150 kN*m"}), "reliability")
    assert found.verdict == "pass"
    assert found.utilisation == pytest.approx(found.limit / found.value)


def test_a_target_inside_the_interval_is_inconclusive():
    loads = {"permanent": "120 kN*m", "variable": "70 kN*m"}
    target = value(one(checks=BOTH, loads=loads), "beta")
    for _ in range(2):  # Sampling goes on near the target, which moves the estimate a little.
        member = one(checks=BOTH, loads=loads, target_beta=round(target, 5))
        target = value(member, "beta")
    assert check(member, "reliability").verdict == "inconclusive"


@pytest.mark.parametrize(
    ("consequence_class", "category", "under_dbn", "under_gost"),
    [
        ("CC1", "В", (0.95, 3.89), (0.95, 3.89)),
        ("CC2", "А", (1.1, 4.75), (1.1, 4.75)),
        ("CC3", "Б", (1.2, 4.76), (1.2, 4.76)),
        ("KS-1", "В", (0.95, 3.89), (0.8, 3.3)),
        ("KS-3", "Б", (1.2, 4.76), (1.1, 4.3)),
    ],
)
def test_another_codes_class_takes_the_stricter_figures(consequence_class, category, under_dbn, under_gost):
    for rules, expected in (("dbn", under_dbn), ("gost", under_gost)):
        member = assessed([BEAM | {"category": category, "loads": LIGHT}], rules, BOTH, consequence_class).members[0]
        assert (value(member, "gamma_n"), value(member, "beta_target")) == expected


def test_an_annual_target_is_converted_to_the_period():
    normal = NormalDist()
    member = one(checks=BOTH, loads=LIGHT, reliability={"target": "jcss", "period": "20 year"})
    assert value(member, "beta_target") == pytest.approx(normal.inv_cdf(normal.cdf(4.2) ** 20))


def test_a_shorter_period_meets_a_smaller_variable_load():
    loads = {"permanent": "80 kN*m", "variable": "100 kN*m"}
    betas = [
        value(one(checks=BOTH, loads=loads, reliability={"period": f"{years} year"}), "beta") for years in (5, 50, 100)
    ]
    assert betas[0] > betas[1] > betas[2]


def test_correlation_changes_the_scatter_and_an_unknown_name_is_inconclusive():
    def member(*between):
        return one(
            checks=BOTH, loads=LIGHT, reliability={"correlation": [{"between": list(between), "coefficient": 0.8}]}
        )

    assert value(member("section.h", "f_yd"), "M_sd.force") > 1.1 * value(one(checks=BOTH), "M_sd.force")
    assert check(member("section.h", "hieght"), "reliability").verdict == "inconclusive"


def test_the_long_term_factor_is_for_any_class_under_snip_and_gost():
    def capacity(rules, f):
        force = (340 if rules == "gost" else 400 / 1.1) * AREA
        return force * (550 - force / (2 * f * 300)) / 1e6

    for rules, concrete, strength in [
        ("snip", "B25", 13.05), ("gost", "B25", 13.05), ("dbn", "B25", 14.5), ("gost", "C20/25", 13.05),
        ("snip", "C20/25", 13.05),
        ("gost", {"class": "B25", "factor": 1}, 14.5), ("gost", {"class": "B25", "strength": "14 MPa"}, 14),
    ]:  # fmt: skip
        assert value(one(rules, concrete=concrete), "M_ult.force") == pytest.approx(capacity(rules, strength))


def test_the_deformation_model_never_decides_alone():
    member = one(concrete="C12/15", tension={"bars": "4Ø25", "steel": "A400C", "a": "50 mm"})
    assert value(member, "M_ult.deformation") > value(member, "M_ult.force") >= value(member, "M_ult")
    assert "M_ult.deformation" not in one(tension={"area": "1500 mm2", "steel": "A400C", "a": "50 mm"}).values


def test_an_over_reinforced_section_is_capped_and_warned_of():
    member = one("gost", concrete={"strength": "8 MPa"}, tension={"area": "6000 mm2", "steel": "A400", "a": "50 mm"})
    x = 0.8 / (1 + 340 / 200000 / 0.0035) * 550
    assert value(member, "M_ult") == pytest.approx(8 * 300 * x * (550 - x / 2) / 1e6)
    assert warned(member, "brittle")


@pytest.mark.parametrize(
    ("top", "arm"), [(20, 550 - 20 + 15.3 * 300 * 20 * 10 / (340 * 400)), (40, 550 - 340 * 400 / (2 * 15.3 * 300))]
)
def test_compression_bars_stronger_than_the_tension_bars(top, arm):
    # Without them the zone is 29.6 mm deep, so bars at 40 mm are left out. With bars at 20 mm it ends at them.
    member = one(
        "gost",
        tension={"area": "400 mm2", "steel": "A400", "a": "50 mm"},
        compression={"area": "900 mm2", "steel": "A400", "a": f"{top} mm"},
    )
    assert value(member, "M_ult") == pytest.approx(340 * 400 * arm / 1e6)


def test_layers_act_at_the_centroid_of_their_forces():
    layers = [{"area": "900 mm2", "steel": "A400", "a": "40 mm"}, {"area": "500 mm2", "steel": "A240", "a": "100 mm"}]
    force = 340 * 900 + 210 * 500
    expected = 340 * 900 * 560 + 210 * 500 * 500 - force**2 / (2 * 15.3 * 300)
    assert value(one("gost", tension=layers), "M_ult") == pytest.approx(expected / 1e6)


def test_the_flange_is_limited_by_the_span_and_lost_in_a_cantilever():
    section = {
        "b": "300 mm",
        "h": "600 mm",
        "flange_width": "3000 mm",
        "flange_depth": "100 mm",
        "flange": "continuous",
    }
    force = 340 * AREA
    assert value(one("gost", section=section, span="3 m"), "M_ult") == pytest.approx(
        force * (550 - force / (2 * 15.3 * 1300)) / 1e6
    )
    assert value(one("gost", section=section, span="3 m", support="cantilever"), "M_ult") == value(one("gost"), "M_ult")


def test_corrosion_as_a_share_or_as_a_diameter():
    by_share = one(tension=BEAM["tension"] | {"corrosion": "19 %"})
    by_diameter = one(tension=BEAM["tension"] | {"measured_diameter": "19.8 mm"})
    force = 400 / 1.1 * AREA * 0.81
    assert value(by_share, "M_ult.force") == pytest.approx(force * (550 - force / (2 * 17 * 300)) / 1e6)
    assert value(by_diameter, "M_ult.force") == pytest.approx(value(by_share, "M_ult.force"))


def test_lost_concrete_shortens_the_lever_arm():
    force = 400 / 1.1 * AREA
    member = one(section=BEAM["section"] | {"lost_top": "40 mm", "lost_sides": "50 mm"})
    assert value(member, "M_ult.force") == pytest.approx(force * (510 - force / (2 * 17 * 250)) / 1e6)


@pytest.mark.parametrize("added", [None, BARS, STRIP])
def test_a_member_that_lost_half_its_steel_cannot_pass_on_its_own_concrete(added):
    member = one(
        checks=BOTH,
        tension=BEAM["tension"] | {"corrosion": "50 %"},
        loads={"moment": "5 kN*m"},
        **({"strengthening": added} if added else {}),
    )
    assert "pass" not in (check(member, "bending").verdict, check(member, "reliability").verdict)


def test_a_jacket_on_a_ruined_member_carries_the_load_alone():
    added = JACKET | {"load_level": 0}
    member = one(tension=BEAM["tension"] | {"corrosion": "60 %"}, strengthening=added)
    force = 400 / 1.1 * 2 * math.pi * 64
    assert value(member, "M_ult.statics") == pytest.approx(force * (700 - force / (2 * 17 * 420)) / 1e6)


def test_new_materials_take_nine_tenths_above_65_percent_under_snip_and_gost():
    def statics(rules, participation):
        steel = {"steel": {"strength": "340 MPa"}}
        added = BARS | steel | {"load_level": 0.7, "participation": participation}
        member = one(rules, concrete={"strength": "17 MPa"}, tension=BEAM["tension"] | steel, strengthening=added)
        return value(member, "M_ult.statics")

    assert statics("gost", 0.8) == pytest.approx(statics("dbn", 0.72))


def test_participation_is_never_extrapolated():
    assert value(one(strengthening=BARS | {"load_level": 0.75}), "participation") == pytest.approx(0.75)
    assert value(one(strengthening=BARS | {"load_level": 0.95}), "participation") < 0.5


@pytest.mark.parametrize(
    "keys",
    [
        {"section": BEAM["section"] | {"lost_bottom": "55 mm"}},
        {"span": "1 m"},
        {"concrete": {"tests": ["5 MPa", "9 MPa", "14 MPa"]}},
    ],
)
def test_outside_the_methods_range_is_inconclusive_with_a_reason(keys):
    found = check(one(loads=LIGHT, **keys), "bending")
    assert found.verdict == "inconclusive"
    assert found.reasons and found.utilisation is None
