"""The published collection of hard problems, with default settings."""

import math

import pytest

from compliance.reliability.batch import against_target
from compliance.reliability.normal import probability
from compliance.reliability.single import best_estimate
from compliance.reliability.status import EstimateStatus
from tests.reliability.benchmarks import NAMES, benchmark


@pytest.mark.parametrize("name", NAMES)
def test_the_best_estimate_is_within_a_tenth(name):
    model, pf = benchmark(name)
    analysis = best_estimate(model)
    assert analysis.status == EstimateStatus.ESTIMATED
    assert analysis.best.pf == pytest.approx(pf, rel=0.1)


@pytest.mark.parametrize("name", NAMES)
def test_the_batch_interval_holds_the_known_figure(name):
    model, pf = benchmark(name)
    result = against_target(model, math.nan)
    # The collection's own figures are good to about 2 %.
    assert probability(result.high[0]) < 1.02 * pf
    assert probability(result.low[0]) > 0.98 * pf
