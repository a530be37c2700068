"""β in the years to come, against the β of the same beam typed with that year's loss."""

import math
from functools import cache

import pytest
from scipy.stats import lognorm

from compliance import InputError, assess, load_case
from tests.service.beams import BEAM, RULES, TENSION, assessed, value, warned

LOADED = BEAM | {"loads": {"permanent": "22 kN/m", "variable": "11 kN/m"}, "target_beta": 3.8}
SURVEYS = {"year": 2025, "earlier_year": 2015, "earlier_corrosion": "1 %"}
FRONT = {"year": 2025, "built": 1985, "carbonation": "30 mm"}
# Of the radius of a Ø22 bar, from 1 % to 4 % in ten years.
RATE = 11 * (math.sqrt(0.99) - math.sqrt(0.96)) / 10


def rusted(loss):
    return LOADED | {"tension": TENSION | {"corrosion": round(loss, 6)}}


def loss_after(years):
    return 1 - (math.sqrt(0.96) - RATE * years / 11) ** 2


MEMBERS = {
    "plain": rusted(0.04),
    "surveyed": rusted(0.04) | {"forecast": SURVEYS},
    **{years: rusted(loss_after(years)) for years in (12, 45)},
    "front": LOADED | {"forecast": FRONT, "exposure": "XC4"},
    "passed": LOADED | {"forecast": FRONT | {"cover": "15 mm"}, "exposure": "XC4"},
    "chlorides": LOADED | {"forecast": FRONT, "exposure": "XD3"},
    "no exposure": LOADED | {"forecast": FRONT},
    "healed": rusted(0.005) | {"forecast": SURVEYS},
    "no load": rusted(0.04) | {"forecast": SURVEYS, "loads": None},
    "wasted": rusted(0.3) | {"forecast": SURVEYS},
}


@cache
def results(rules):
    return dict(zip(MEMBERS, assessed(MEMBERS.values(), rules, ["bending", "reliability"]).members, strict=True))


@pytest.fixture(params=RULES)
def found(request):
    return results(request.param)


def test_two_surveys_give_the_beta_of_the_beam_as_it_will_be(found):
    member = found["surveyed"]
    assert value(member, "corrosion_rate") == pytest.approx(RATE)
    for years in (12, 45):
        assert value(member, f"forecast_beta.{years}") == pytest.approx(value(found[years], "beta"), abs=0.08)


def test_the_target_year_is_where_the_line_crosses(found):
    member = found["surveyed"]
    for year, line in (("target_year", "forecast_beta"), ("target_year.fast", "forecast_beta.fast")):
        after = int(value(member, year)) - 2025
        assert value(member, f"{line}.{after}") >= 3.8 > value(member, f"{line}.{after + 1}")
    assert 2025 < value(member, "next_survey_year") <= min(2030, value(member, "target_year.fast"))
    # At the fast rate the bars lose a quarter within the 50 years, and the line stops there.
    assert "forecast_beta.fast.50" not in member.values


def test_nothing_is_lost_until_carbonation_reaches_the_bars(found):
    member = found["front"]
    assert value(member, "corrosion_start_year") == 2052  # 1985 + 40·(39/30)²
    assert value(member, "forecast_beta.27") == value(member, "beta") > value(member, "forecast_beta.28")
    sigma = math.sqrt(math.log(1 + 0.9**2))
    fast = lognorm(sigma, scale=0.005 * math.exp(-(sigma**2) / 2)).ppf(0.95)
    assert value(member, "corrosion_rate.fast") == pytest.approx(fast, rel=1e-3)
    assert value(member, "next_survey_year") == 2035


def test_a_front_that_has_passed_the_bars_counts_the_loss_since(found):
    assert value(found["passed"], "corrosion_start_year") == 1995
    assert value(found["passed"], "forecast_beta.1") < value(found["passed"], "beta") - 0.1
    assert warned(found["passed"], "Measure the bars")


@pytest.mark.parametrize("name", ["chlorides", "no exposure", "healed", "no load", "wasted"])
def test_outside_its_range_it_says_why(name):
    member = results("dbn")[name]
    assert warned(member, "No forecast") and "next_survey_year" not in member.values


def test_it_decides_nothing():
    plain, forecast = assessed([MEMBERS["plain"], MEMBERS["surveyed"]], "gost", None).members
    assert (forecast.checks, forecast.verdicts) == (plain.checks, plain.verdicts)
    assert {name: forecast.values[name] for name in plain.values} == plain.values


@pytest.mark.parametrize(
    ("forecast", "named"),
    [
        ({"year": 2025}, "carbonation"),
        (FRONT | {"built": 2025}, "forecast.built"),
        (SURVEYS | {"built": 2020}, "before"),
    ],
)
def test_keys_that_do_not_fit_together_are_refused(forecast, named):
    with pytest.raises(InputError, match=named):
        assessed([LOADED | {"forecast": forecast}], "dbn")


def test_a_schedule_gives_the_forecast_the_repairs_and_an_earlier_strengthening(tmp_path):
    cells = {
        "id": "B1", "b, mm": 300, "h, mm": 600, "concrete": "B25", "tension.bars": "4Ø22", "tension.steel": "A400",
        "tension.a, mm": 50, "tension.corrosion, %": 4, "span, m": 6, "loads.permanent, kN/m": 30,
        "Прогноз корозії: рік цього обстеження": 2025, "forecast.earlier_year": 2015,
        "forecast.earlier_corrosion, %": 1, "forecast.years": 3, "defects.kind": "other", "defects.repaired": "так",
        "earlier_strengthening.method": "added_bars", "earlier_strengthening.bars": "2Ø14",
        "earlier_strengthening.steel": "A400", "earlier_strengthening.below, mm": 7,
        "earlier_strengthening.load_level": 0.5, "earlier_strengthening.add_weight": "так",
    }  # fmt: skip
    (tmp_path / "beams.csv").write_text("\n".join(";".join(map(str, row)) for row in (cells, cells.values())), "utf-8")
    heading = "format: 1\nrules: dbn\nconsequence_class: CC2\nchecks: [bending, reliability, defects]\n"
    (tmp_path / "case.yaml").write_text(heading + "members: beams.csv", "utf-8")
    (member,) = assess(load_case(tmp_path / "case.yaml")).members
    assert value(member, "corrosion_rate") == pytest.approx(RATE)
    assert value(member, "strengthening_weight") == pytest.approx(2 * 1.208 * 9.80665e-3, rel=1e-3)
    assert [name for name in member.values if name.startswith("forecast_beta.f")][-1] == "forecast_beta.fast.3"
    assert next(check.verdict for check in member.checks if check.id == "defects") == "pass"


def test_a_member_takes_the_forecast_of_the_section_that_fails_first():
    sections = [
        {"id": "slow"},
        {"id": "quick", "tension": TENSION | {"corrosion": 0.035}, "forecast": SURVEYS | {"earlier_year": 2023}},
    ]
    (member,) = assessed([MEMBERS["surveyed"] | {"sections": sections}], "dbn", ["bending", "reliability"]).members
    slow, quick = (value(section, "target_year") for section in member.sections)
    assert value(member, "target_year") == quick < slow
