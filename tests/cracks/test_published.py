"""The worked examples of Utkin and Karpushova (2017) and of Utkin and Solovyev (2018)."""

import pytest

from compliance.assessment.assess import sheets_for
from tests.cracks.beams import FIVE_INTERVALS, assessed, beam, bounds, intervals, readings, result


@pytest.mark.parametrize("rules", ["dbn", "snip", "gost"])
@pytest.mark.parametrize(
    ("lengths", "lower", "verdict"), [((150, 170, 210), 0.9988, "pass"), ((150, 180, 230), 0.8991, "fail")]
)
def test_three_readings(rules, lengths, lower, verdict):
    member = assessed(beam(readings(*lengths)), rules=rules).members[0]
    assert bounds(member) == pytest.approx((lower, 1), abs=5e-5)
    assert member.values["crack_limit"] == (pytest.approx(300), "mm")
    assert (member.verdict, member.checks[0].rule.force) == (verdict, "literature")


# The paper misprints the third as 1.677e-2.
@pytest.mark.parametrize(
    ("alpha", "possibility"), [(0.01, 2.78e-4), (0.05, 4.865e-3), (0.1, 1.668e-2), (0.2, 0.057), (0.4, 0.196)]
)
def test_possibility_of_failure_by_cut_level(alpha, possibility):
    lower, upper = bounds(result(readings(17, 20, 23), limit=24, tip_zone=0, alpha=alpha))
    assert (1 - lower, upper) == pytest.approx((possibility, 1), rel=4e-3)


@pytest.mark.parametrize(("limit", "s", "lower"), [(156, 0, 0.8), (156, 2, 0.571), (158, 0, 1), (158, 1, 0.833)])
def test_five_intervals(limit, s, lower):
    member = result(intervals(*FIVE_INTERVALS), limit=limit, tip_zone=0, s=s)
    assert bounds(member) == pytest.approx((lower, 1), abs=5e-4)


@pytest.mark.parametrize(("s", "lower", "precision"), [(0.4, 0.905, 5e-4), (0, 0.9953, 5.1e-5)])
def test_expected_reliability_over_four_surveys(s, lower, precision):
    """The paper gives each survey's bounds and no readings, so the bounds are put in."""
    surveys = [readings(100, 110, 120, date=f"{year}-01-01") for year in range(2020, 2024)]
    assessment = assessed(beam(*surveys, s=s))
    sheet, _ = next(sheets_for(assessment.case, assessment.rules, assessment.case.members))
    for cell, given in zip(sheet.cells_of("survey_lower"), (0.995, 0.997, 0.994, 0.995), strict=True):
        sheet.preset[cell.key] = given
    found = [
        sheet.fill(sheet.cells_of(step)[0], sheet.rows).values[0] for step in ("crack_mean_lower", "crack_mean_upper")
    ]
    assert found == pytest.approx([lower, 1], abs=precision)
