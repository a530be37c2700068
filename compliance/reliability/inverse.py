"""The factor on a load at which the corrected β equals its target."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from compliance.reliability.batch import against_target
from compliance.reliability.descent import length
from compliance.reliability.form import Form, form
from compliance.reliability.model import ReliabilityProblems
from compliance.reliability.normal import Z_95, Floats, Integers
from compliance.reliability.status import SEED

# A factor this many standard errors inside the target lets `against_target` stop after its first samples.
_MARGIN = 3.5
_WIDEST_MARGIN = 0.08
_TOLERANCE = 0.03
_LEAST_FACTOR = 1e-6
_LONGEST_TANGENT = 1.1


@dataclass(frozen=True, slots=True)
class LoadFactor:
    """Arrays (N,), NaN where no positive factor was found to reach the target."""

    factor: Floats  # the best estimate; where β hardly depends on the load, it is `low` and `high` is inf
    low: Floats  # the one to allow: `against_target` was run at it, and passed
    high: Floats  # the upper end of the estimate's 95 % interval


def factor_at_target(
    model: ReliabilityProblems, loads: Collection[int], target: ArrayLike, *, seed: int = SEED
) -> LoadFactor:
    """The factor on the inputs at the positions `loads` that brings β to `target`. β must fall as they grow.

    A variable's mean and sd are both scaled. The search starts from the loads as given, which must not be zero.
    """
    targets = np.broadcast_to(np.asarray(target, dtype=float), model.size)
    # No load is small enough where a strength is likelier to vanish than the target allows.
    live = np.flatnonzero(model.zero_distances.min(axis=1) > targets)
    factor = _by_form(model, loads, targets, live)

    found = np.full((3, model.size), np.nan)
    search, margin = _Newton(factor), np.zeros(model.size)
    before = np.full((2, model.size), np.nan)
    for count in range(14):
        if not len(live):
            break
        tried, wanted = factor[live], targets[live]
        scaled = model.select(live, loads, tried)
        result = against_target(scaled, wanted if count else np.nan, seed=seed)
        if not count:
            margin[live] = np.fmin(_MARGIN / Z_95 * (result.beta - result.low), _WIDEST_MARGIN)
        slope = _slope(scaled, result.form, loads) / tried
        with np.errstate(all="ignore"):
            # Where a second failure mode matters, β is flatter than the nearest design point says.
            secant = (result.beta - before[1, live]) / (tried - before[0, live])
            slope = np.where((np.abs(result.beta - before[1, live]) > 0.01) & (secant < 0), secant, slope)
            ends = np.array([result.beta, 2 * result.beta - result.low]) - wanted
            estimate, high = tried + np.where(slope < 0, -ends / slope, np.inf)
        before[:, live] = tried, result.beta
        better = result.passes & ~(tried <= found[1, live])
        found[:, live[better]] = np.array([estimate, tried, high])[:, better]
        excess = result.beta - wanted - margin[live]
        done = result.passes & (excess < _TOLERANCE)
        search.step(live, np.where(result.passes | (count == 0), excess, np.fmin(excess, -0.01)), slope, bool(count))
        live = live[~done & ~np.isnan(excess) & (factor[live] > _LEAST_FACTOR)]
    flat = found[0] > _LONGEST_TANGENT * found[1]
    found[0, flat], found[2, flat] = found[1, flat], np.inf
    return LoadFactor(*found)


def _by_form(model: ReliabilityProblems, loads: Collection[int], targets: Floats, live: Integers) -> Floats:
    """A first guess. FORM flatters most problems, so it aims a little above the target."""
    factor = np.ones(model.size)
    search = _Newton(factor)
    for _ in range(25):
        if not len(live):
            break
        scaled = model.select(live, loads, factor[live])
        first_order = form(scaled, search=False)
        aim = np.minimum(targets[live] + _WIDEST_MARGIN, scaled.zero_distances.min(axis=1) - 0.05)
        excess = np.where(first_order.converged, first_order.beta - aim, first_order.side * np.inf)
        search.step(live, excess, _slope(scaled, first_order, loads) / factor[live])
        live = live[np.abs(excess) > 0.1]
    factor[live] = 1
    return factor


def _slope(model: ReliabilityProblems, result: Form, loads: Collection[int]) -> Floats:
    """dβ by the logarithm of the factor, at the design point."""
    with np.errstate(all="ignore"):
        _, derivatives = model.limit_state.gradient(list(result.values.T))
        change = sum((np.asarray(derivatives[i]) * result.values[:, i] for i in loads), np.zeros(model.size))
        slope: Floats = change / length(model.gradient(np.arange(model.size), result.point)[1])
    return slope


class _Newton:
    """Newton's steps on `factor`, in place, kept within the bracket that the earlier steps have shown."""

    def __init__(self, factor: Floats) -> None:
        self._factor = factor
        self._low, self._high = np.zeros(len(factor)), np.full(len(factor), np.inf)

    def step(self, rows: Integers, excess: Floats, slope: Floats, narrow: bool = True) -> None:
        factor = self._factor[rows]
        low, high = np.where(excess > 0, factor, self._low[rows]), np.where(excess > 0, self._high[rows], factor)
        if narrow:
            self._low[rows], self._high[rows] = low, high
        with np.errstate(all="ignore"):
            tangent = factor - excess / slope
            fallback = np.where(np.isinf(high), 4 * factor, np.where(low == 0, factor / 4, np.sqrt(low * high)))
        inside = (tangent >= low) & (tangent > 0) & (tangent <= high) & (tangent < 100 * factor)
        self._factor[rows] = np.where(inside, tangent, fallback)
