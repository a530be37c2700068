"""Batches of beams: verdicts, independence from the batch, and the allowed load."""

import subprocess
import sys
from dataclasses import replace

import numpy as np
import pytest
from scipy import stats

from compliance.reliability.batch import against_target
from compliance.reliability.distributions import Variable
from compliance.reliability.inverse import factor_at_target
from compliance.reliability.model import ReliabilityProblems
from compliance.reliability.simulation import subset
from tests.reliability.beams import LOADS, beams
from tests.reliability.formulas import problem

TARGET = 4.45


@pytest.mark.parametrize("random_loads", [True, False])
def test_beams_from_hopeless_to_very_safe_are_decided(random_loads):
    result = against_target(
        beams(400, random_loads=random_loads, utilisation=(0.05, 3 if random_loads else 1.5)), TARGET
    )
    assert result.beta.min() < -4 and result.beta.max() > 7
    assert result.form.converged.all()
    assert result.passes[result.beta > TARGET + 0.02].all()
    assert result.fails[result.beta < TARGET - 0.02].all()


def test_a_very_safe_beam_passes_where_no_strength_can_vanish():
    model = beams(100, utilisation=(0.01, 0.2))
    inputs = [replace(i, distribution="lognormal") if getattr(i, "positive", False) else i for i in model.inputs]
    result = against_target(ReliabilityProblems(model.limit_state, inputs), TARGET)
    assert result.beta.max() > 12
    assert result.passes.all()


@pytest.mark.parametrize("tested", [None, ("f_c", 3), ("b", 5)])
def test_the_interval_agrees_with_a_method_that_needs_no_design_point(tested):
    model = beams(3, tested=tested, utilisation=(0.4, 1.0), seed=5)
    result = against_target(model, np.nan)
    for row in range(model.size):
        other, _ = subset(model.select(np.array([row])), runs=10)
        assert result.low[row] < other.high and other.low < result.high[row]
        assert result.beta[row] == pytest.approx(other.beta, abs=0.05)


def test_too_few_measurements_are_named_as_the_cause():
    result = against_target(beams(1, tested=("f_c", 3), utilisation=(0.01, 0.01)), TARGET)
    assert result.beta[0] == pytest.approx(stats.norm.isf(stats.t(2).cdf(-1 / 0.135)), abs=0.02)
    assert not result.passes[0]
    assert result.cause(0).key == "reliability.below_zero"
    assert "f_c" in result.cause(0).render("en")


def test_figures_do_not_depend_on_the_batch():
    model = beams(60, utilisation=(0.3, 1.2))
    together, allowed = against_target(model, TARGET), factor_at_target(model, LOADS, TARGET)
    for rows in (np.arange(60)[::-1], np.array([7]), np.array([41, 3])):
        part = against_target(model.select(rows), TARGET)
        assert part.beta == pytest.approx(together.beta[rows], abs=1e-9)
        assert (part.samples == together.samples[rows]).all()
        assert factor_at_target(model.select(rows), LOADS, TARGET).low == pytest.approx(allowed.low[rows], rel=1e-9)


def test_the_factor_of_a_linear_problem():
    means = np.array([0.01, 5, 20, 1000])
    model = problem("R - S", Variable("R", 20, 2), S=means)
    found, exact = factor_at_target(model, [1], 3.8), (20 - 3.8 * 2) / means
    assert found.factor == pytest.approx(exact, rel=0.002)
    assert ((0.98 * exact < found.low) & (found.low < exact) & (exact < found.high)).all()


@pytest.mark.parametrize(("random_loads", "tested"), [(True, None), (False, None), (True, ("b", 5))])
def test_every_beam_passes_at_its_allowed_load(random_loads, tested):
    model = beams(80, random_loads=random_loads, tested=tested, utilisation=(0.05, 3))
    found = factor_at_target(model, LOADS, TARGET)
    result = against_target(model.select(np.arange(model.size), LOADS, found.low), TARGET)
    assert result.passes.all()
    assert result.beta.max() < TARGET + 0.12


def test_no_factor_where_no_load_is_small_enough():
    assert np.isnan(factor_at_target(beams(3, tested=("f_c", 3)), LOADS, TARGET).low).all()
    assert np.isnan(factor_at_target(problem("R - S", Variable("R", 6, 2), S=1.0), [1], TARGET).low).all()


def test_a_batch_does_not_wait_for_scipy():
    script = (
        "import sys; from compliance.reliability.inverse import factor_at_target;"
        "from tests.reliability.beams import beams, LOADS; factor_at_target(beams(5), LOADS, 4.45);"
        "print('scipy' in sys.modules)"
    )
    root = __file__.rpartition("tests")[0]
    assert subprocess.check_output([sys.executable, "-c", script], cwd=root, text=True).strip() == "False"
