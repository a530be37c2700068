"""The β that is judged: realistic statistics, model errors, measurements and the load level."""

import json

import numpy as np
import pytest

from tests.bending.beams import BARS, BEAM, JACKET, STRIP, assessed, check, one
from tests.cli.running import run
from tests.reliability import peer
from tests.reliability.realistic import Draws, area, bare_beta, concrete_mean, crude_beta

BOTH = ("bending", "reliability")
FLOOR_BEAM = {
    "concrete": "B25",
    "tension": {"bars": "4Ø22", "steel": "A400", "a": "50 mm"},
    "stirrups": {"bars": "2Ø10", "steel": "A400", "spacing": "150 mm"},
    "span": "6 m",
    "loads": {"permanent": "20 kN/m", "variable": "21 kN/m", "sustained_share": 0.35},
}


def value(member, name):
    return member.values[name].value


def loaded(moment, **keys):
    return one(checks=BOTH, loads={"moment": f"{moment} kN*m"}, **keys)


def nonlinear_scale(member, model="force"):
    return min(value(member, "M_ult.nonlinear") / value(member, f"M_ult.{model}"), 1)


def measured(nominal, unit, *readings):
    return {"value": f"{nominal} {unit}", "samples": [f"{reading} {unit}" for reading in readings]}


def variables(member):
    """The mean and sd of each variable of the force model's limit state, by step."""
    sheet, row = assessed([BEAM | {"loads": {"moment": "150 kN*m"}} | member], checks=BOTH).sheets[0]
    cell = next(cell for cell in sheet.cells_of("simulation") if cell.item.role == "force")
    inputs = cell.way(row).solution.detail.random.inputs
    return {given.cell.step.id: (np.ravel(given.variable.mean)[0], np.ravel(given.variable.sd)[0]) for given in inputs}


def test_a_heavily_reinforced_beam_at_70_percent_meets_its_target():
    section, bars = {"b": "250 mm", "h": "500 mm"}, {"bars": "3Ø28", "steel": "A400C", "a": "50 mm"}
    member = loaded(160, section=section, concrete="C20/25", tension=bars, span="6 m")
    assert check(member, "reliability").verdict == "pass"
    # The peer has no cap on the compressed zone, which weak concrete reaches here, so it is an upper bound.
    uncapped = bare_beta(250, 500, area(3, 28), 18.5, "160", nonlinear_scale(member))
    assert 4.8 < value(member, "beta") < uncapped


def test_a_beam_that_meets_the_code_and_misses_the_target_says_what_the_code_gives_and_what_to_measure():
    def expected(factor):
        loads = {
            "error": peer.marginal("lognormal", 1, 0.05),
            "G": peer.marginal("normal", 90, 9),
            "Q": peer.marginal("gumbel", 0.93 * 94.5, 0.2 * 0.93 * 94.5),
        }
        return bare_beta(300, 600, area(4, 22), 0.9 * 18.5, f"{factor} * error * (G + Q)", **loads)

    member = assessed([BEAM | FLOOR_BEAM], "gost", (), "KS-2").members[0]
    assert (member.verdicts["mandatory"], member.verdicts["recommended"]) == ("pass", "fail")
    assert value(member, "beta") == pytest.approx(expected(1), abs=0.03)
    force = 340 * area(4, 22)
    capacity = force * (550 - force / (2 * 13.05 * 300)) / 1e6
    at_limit = expected(capacity / (1.2 * 90 + 1.3 * 94.5))
    assert value(member, "beta_at_code_limit") == pytest.approx(at_limit, abs=0.04)
    assert value(member, "best_measurement") == "tension.steel.strength"


@pytest.mark.parametrize(
    ("language", "words"),
    [
        ("en", "measure the strength of the bars"),
        ("uk", "виміряти міцність арматури"),
        ("ru", "измерить прочность арматуры"),
    ],
)
def test_the_terminal_and_the_report_give_the_advice_in_words(tmp_path, language, words):
    case = {"format": 1, "rules": "gost", "consequence_class": "KS-2", "members": [{"id": "B"} | BEAM | FLOOR_BEAM]}
    path, report = tmp_path / "case.json", tmp_path / "report.html"
    path.write_text(json.dumps(case), encoding="utf-8")
    assert words in " ".join(run("check", path, "--lang", language).text.split())
    run("report", path, "--lang", language, "-o", report)
    assert words in report.read_text(encoding="utf-8")


def test_the_best_measurement_follows_the_greatest_doubt_and_is_given_only_for_a_miss():
    vague = BEAM["tension"] | {"a": {"value": "50 mm", "sd": "40 mm"}}
    assert value(loaded(250, tension=vague), "best_measurement") == "tension.a"
    dead_weight = one(checks=BOTH, loads={"permanent": "200 kN*m", "variable": "5 kN*m"})
    assert value(dead_weight, "best_measurement") == "loads.permanent"
    assert loaded(100).values.keys().isdisjoint({"best_measurement", "beta_at_code_limit"})


def test_scatter_in_the_load_level_lowers_beta_by_as_much_as_sampling_says():
    draws, old = Draws(), area(4, 22)
    bare = one()
    remaining = draws.model_error(1.02, 0.06) * nonlinear_scale(bare) * draws.moment(old, draws.h - draws.a)
    added, found = BARS | {"bars": "2Ø22", "below": "11 mm"}, []
    for sd in (0, 0.1):
        member = loaded(300, strengthening=added | {"load_level": {"value": 0.5, "sd": sd} if sd else 0.5})
        # The thesis's table for light bars. Little of the sample lies beyond its last level.
        share = np.interp(draws.normal(0.5, sd), [0, 0.3, 0.5, 0.75], [1, 0.9, 0.83, 0.75]) + draws.normal(0, 0.005)
        shift = 0.83 * 0.5 * (611 - 550) / (1 + 0.83 * 0.5)
        moment = draws.moment(old * (1 + 0.5 * share), draws.h - draws.a + shift)
        strengthened = draws.model_error(1, 0.1) * nonlinear_scale(member, "statics") * moment
        found.append(value(member, "beta.statics"))
        assert found[-1] == pytest.approx(crude_beta(np.maximum(strengthened, remaining) - 300), abs=0.04)
    wide = loaded(300, strengthening=added | {"load_level": {"value": 0.5, "sd": 0.15}})
    assert value(wide, "beta") < found[1] - 0.05
    assert found[1] < found[0]


def test_scatter_in_the_load_level_reaches_the_papers_measure_by_the_slope_of_the_table():
    def spread(**keys):
        return value(one(checks=BOTH, strengthening=BARS | keys), "M_sd.force")

    # Between the tests at 0.3 and 0.5, participation falls by 0.07.
    by_participation = spread(load_level=0.4, participation={"value": 0.865, "sd": np.hypot(0.005, 0.1 * 0.07 / 0.2)})
    assert spread(load_level={"value": 0.4, "sd": 0.1}) == pytest.approx(by_participation, rel=1e-4)
    assert spread(load_level=0.4) < 0.999 * by_participation


def test_a_corroded_beam_has_a_further_model_error():
    draws = Draws()
    member = loaded(170, tension=BEAM["tension"] | {"corrosion": "20 %"})
    uneven = np.minimum(draws.lognormal(1, 0.16), 1) ** (20 / 25)
    moment = draws.moment(0.8 * area(4, 22), draws.h - draws.a)
    margin = draws.model_error(1.02, 0.06) * uneven * nonlinear_scale(member) * moment - 170
    assert value(member, "beta") == pytest.approx(crude_beta(margin), abs=0.04)


def test_corrosion_does_not_reach_a_jacket_that_carries_the_load_alone():
    def beta(loss):
        return value(loaded(60, strengthening=JACKET, tension=BEAM["tension"] | {"corrosion": f"{loss} %"}), "beta")

    assert beta(60) == pytest.approx(beta(90), abs=0.02)


def test_the_concrete_has_its_class_as_a_fractile_or_the_mean_of_its_tests():
    assert variables({})["f_cd"] == pytest.approx((concrete_mean(22), 0.135 * concrete_mean(22)), rel=1e-3)
    # Cubes of 37.5 MPa on average are class 30, whose prisms have 22/30 of the cube's strength.
    tested = variables({"concrete": {"tests": ["36.5 MPa", "37.5 MPa", "38.5 MPa"]}})["f_cd"]
    cov = np.sqrt((10 * 0.135**2 + 2 / 37.5**2) / 12 * (1 + 1 / 3))
    assert tested == pytest.approx((27.5, cov * 27.5))


@pytest.mark.parametrize(
    ("added", "mean", "cov"), [(None, 1.02, 0.06), (BARS, 1, 0.1), (STRIP, 1, 0.16), (JACKET, 0.98, 0.162)]
)
def test_each_method_has_its_own_model_error(added, mean, cov):
    assert variables({"strengthening": added} if added else {})["theta_R"] == pytest.approx((mean, mean * cov))


def test_a_stated_model_error_replaces_the_default():
    stated = {"reliability": {"resistance_error": {"value": 0.9, "cov": 0.2}}, "strengthening": JACKET}
    assert variables(stated)["theta_R"] == pytest.approx((0.9, 0.18))


@pytest.mark.parametrize("added", [BARS, STRIP, JACKET])
def test_a_greater_model_error_does_not_put_a_strengthened_beam_below_the_bare_one(added):
    assert value(loaded(220, strengthening=added), "beta") > value(loaded(220), "beta") - 0.03


@pytest.mark.parametrize("readings", [(596, 604, 601), (600, 600, 600), (590, 612, 600), (598, 603)])
def test_a_few_tape_readings_do_not_fail_a_sound_beam(readings):
    section = {"b": measured(300, "mm", 298, 303, 300), "h": measured(600, "mm", *readings)}
    member = loaded(200, section=section, tension=BEAM["tension"] | {"a": measured(50, "mm", 45, 55, 52)})
    assert check(member, "reliability").verdict == "pass"
    assert value(member, "beta") == pytest.approx(value(loaded(200), "beta"), abs=0.1)


def test_readings_and_the_prior_are_pooled():
    # Prior 600 ± 7.6 mm. Within it, 7.6²/(1 + 1/3) = 43.32; the readings have mean 597 and variance 16.
    pooled = (10 * 43.32 + 2 * 16) / 12
    found = variables({"section": {"b": "300 mm", "h": measured(600, "mm", 593, 597, 601)}})["h_built"]
    assert found == pytest.approx((598.5, np.sqrt(pooled * (1 + 1 / 6))))


def test_readings_that_contradict_the_prior_prevail():
    def steel(*readings):
        strength = measured(364, "MPa", *readings)
        return {"tension": BEAM["tension"] | {"steel": {"class": "A400C", "strength": strength}}}

    assert 380 < variables(steel(375, 380, 385))["f_yd"][0] < 390  # the prior's mean is 420
    weak, strong = (value(loaded(220, **steel(*readings)), "beta") for readings in ((375, 380, 385), (450, 455, 460)))
    assert weak < value(loaded(220), "beta") < strong


def test_many_readings_outweigh_the_prior():
    readings = np.random.default_rng(1).normal(598, 15, 100).round(1)
    found = variables({"section": {"b": "300 mm", "h": measured(600, "mm", *readings)}})["h_built"]
    assert found[0] == pytest.approx(readings.mean(), abs=0.1)
    assert found[1] == pytest.approx(readings.std(ddof=1), rel=0.05)


def test_a_measured_mean_that_replaces_the_drawing_keeps_its_scatter():
    shallow = {"section": {"b": "300 mm", "h": {"value": "600 mm", "mean": "560 mm", "sd": "12 mm"}}}
    assert variables(shallow)["h_built"] == pytest.approx((560, 12))


def test_the_papers_figures_do_not_depend_on_the_load():
    bare, under_load = one(checks=BOTH, strengthening=JACKET), loaded(200, strengthening=JACKET)
    for name in ("M_mean.force", "M_sd.force", "beta_capacity.force"):
        assert value(under_load, name) == value(bare, name)


def test_with_no_load_beta_is_shown_and_not_judged():
    member = one(checks=())
    assert (check(member, "reliability").verdict, check(member, "reliability").needs) == ("not_checked", ("loads",))
    assert value(member, "beta_capacity.force") < value(member, "beta_target")
    assert member.verdict == "inconclusive"


def test_on_request_the_papers_measure_is_judged_and_passes_only_a_load_within_the_capacity():
    def verdict(**keys):
        return check(one(checks=BOTH, reliability={"basis": "capacity"}, **keys), "reliability").verdict

    assert verdict() == verdict(loads={"moment": "50 kN*m"}) == "fail"
    assert verdict(target_beta=2, loads={"moment": "50 kN*m"}) == "pass"
    assert verdict(target_beta=2) == verdict(target_beta=2, loads={"moment": "400 kN*m"}) == "inconclusive"


@pytest.mark.parametrize("added", [{}, {"strengthening": BARS}])
def test_a_span_with_no_load_gets_the_load_that_meets_the_target(added):
    keys = {"span": "6 m", "stirrups": FLOOR_BEAM["stirrups"]} | added
    load = value(one(checks=(), **keys), "greatest_load.reliability")
    member = one(checks=BOTH, loads={"design": f"{load} kN/m"}, **keys)
    assert check(member, "reliability").verdict == "pass"
    assert value(member, "beta") == pytest.approx(4.45, abs=0.15)
    assert "greatest_load.reliability" not in one(checks=("bending", "shear"), **keys).values
