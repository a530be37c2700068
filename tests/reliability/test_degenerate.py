"""A limit state that cannot fail, always fails or is undefined gets a bound or a cause."""

import math

import numpy as np
import pytest
from scipy import stats

from compliance.reliability.batch import against_target
from compliance.reliability.distributions import Variable
from compliance.reliability.single import best_estimate
from compliance.reliability.status import EstimateStatus
from tests.reliability.formulas import problem, standard


@pytest.mark.parametrize(
    "model",
    [
        problem("1 + x1**2", *standard(1)),
        problem("R - S", Variable("R", 10, 1, "uniform"), Variable("S", 5, 1, "uniform")),
        problem("R - 1", Variable("R", 2, 0)),
    ],
)
def test_no_failure_gives_a_lower_bound(model):
    analysis = best_estimate(model)
    assert analysis.status == EstimateStatus.NO_FAILURE
    assert analysis.best.pf_interval == (0, pytest.approx(-math.log(0.025) / 2e6, rel=1e-3))
    assert analysis.notes[0].key == "reliability.no_failure"
    batch = against_target(model, 4.75)
    assert batch.passes[0]
    assert batch.cause(0).key == "reliability.beta_at_least"


def test_certain_failure_gives_a_negative_upper_bound():
    model = problem("-1 - x1**2", *standard(1))
    analysis = best_estimate(model)
    assert analysis.status == EstimateStatus.NO_SURVIVAL
    assert analysis.best.low == -math.inf
    assert analysis.best.high == analysis.best.beta < -4
    assert against_target(model, 3.8).fails[0]


def test_undefined_samples_count_as_failures_and_widen_the_interval():
    model = problem("sqrt(x1 + 2) - 0.5", *standard(1))
    as_survivals = stats.norm.isf(stats.norm.cdf(-1.75) - stats.norm.cdf(-2))
    analysis = best_estimate(model)
    assert analysis.status == EstimateStatus.UNDEFINED
    assert (analysis.best.beta, analysis.best.high) == pytest.approx((1.75, as_survivals), abs=0.02)
    for target, passes, fails in ((1.5, True, False), (2.0, False, False), (2.5, False, True)):
        batch = against_target(model, target)
        assert (batch.passes[0], batch.fails[0]) == (passes, fails)
        assert batch.cause(0).key == "reliability.undefined_samples"


def test_a_limit_state_undefined_at_the_medians_has_no_verdict():
    result = against_target(problem("sqrt(x1 - c) + 1", *standard(1), c=np.array([2.0, np.nan])), 3.8)
    assert np.isnan(result.beta).all()
    assert not (result.passes | result.fails).any()
    assert result.cause(1).key == "reliability.undefined_at_medians"


@pytest.mark.parametrize(
    ("text", "beta"),
    [
        ("12 - x1", 12),
        ("x1 - 12", -12),
        ("30 - x1", 30),
        ("if(x1 > 5, -1, 1)", 5),
        ("if(x1 > 4 and x2 > 4, -1, 1)", stats.norm.isf(stats.norm.sf(4) ** 2)),
        ("40 - x1**2 - x2**2", stats.norm.isf(math.exp(-20))),
    ],
)
def test_far_tails_jumps_and_rings(text, beta):
    model = problem(text, *standard(2))
    assert best_estimate(model).best.beta == pytest.approx(beta, abs=0.01)
    assert against_target(model, math.nan).beta[0] == pytest.approx(beta, abs=0.04)


def test_beta_at_its_target_is_sampled_further_and_left_undecided():
    result = against_target(problem("3.8 - x1", *standard(1)), 3.8)
    assert result.samples[0] > 100_000
    assert not result.passes[0] and not result.fails[0]
    assert result.cause(0).key == "reliability.straddles"
