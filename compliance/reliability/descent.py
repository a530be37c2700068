"""Local searches for the point of a limit-state surface nearest to the origin, many at a time.

Each row is a search of its own and stops on its own. `side` is the sign of the limit state at the origin.
"""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from compliance.reliability.model import ReliabilityProblems
from compliance.reliability.normal import GREATEST_BETA, Flags, Floats, Integers

_DISTANCE_TOLERANCE = 1e-6
_ANGLE_TOLERANCE = 1e-4
_LONGEST_STEP = 10.0
_PENALTY = 4.0


class Ending(IntEnum):
    SMOOTH = 0  # on the surface, with the gradient pointing at the origin
    CORNER = 1  # on a kink of the surface, with the origin between its two gradients
    NEAR = 2  # close to the surface, unconverged
    LOST = 3
    KNOWN = 4  # came to a design point found before
    BEYOND = 5  # left the range of β without meeting the surface


@dataclass(slots=True)
class Searches:
    points: Floats
    endings: Integers
    evaluations: Integers

    @property
    def converged(self) -> Flags:
        return self.endings <= Ending.CORNER


def dot(first: Floats, second: Floats) -> Floats:
    product: Floats = np.einsum("...i,...i->...", first, second)
    return product


def length(vectors: Floats) -> Floats:
    return np.sqrt(dot(vectors, vectors))


def descend(
    model: ReliabilityProblems, rows: Integers, side: Floats, starts: Floats, known: Floats | None = None
) -> Searches:
    """Searches from `starts` (M, d). One that comes close to its row of `known` is dropped."""
    found = Searches(starts.copy(), np.full(len(rows), Ending.LOST, np.intp), np.zeros(len(rows), np.intp))
    with np.errstate(all="ignore"):
        pending = np.arange(len(rows))
        # Most searches that outlast the first round sit on a kink, where more of the same steps do not help.
        for steps in (20, 100) if known is None else (20,):
            _follow_gradient(model, rows, side, found, pending, known, steps)
            pending = pending[np.isin(found.endings[pending], (Ending.NEAR, Ending.LOST))]
            _settle_in_corner(model, rows, side, found, pending)
            pending = pending[~found.converged[pending]]
    return found


def _signed(model: ReliabilityProblems, rows: Integers, side: Floats, points: Floats) -> tuple[Floats, Floats]:
    g, gradient = model.gradient(rows, points)
    return g * side, gradient * side[:, None]


def _follow_gradient(
    model: ReliabilityProblems,
    rows: Integers,
    side: Floats,
    found: Searches,
    live: Integers,
    known: Floats | None,
    steps: int,
) -> None:
    """Hasofer–Lind steps, with backtracking on an augmented Lagrangian and a secant scale along the surface."""
    if not len(live):
        return
    u = found.points[live]
    g, gradient = _signed(model, rows[live], side[live], u)
    fraction, stretch = np.ones(len(live)), np.ones(len(live))
    for count in range(1, steps + 2):
        steepness, radius = length(gradient), length(u)
        normal, gap = gradient / steepness[:, None], g / steepness
        height = dot(u, normal)
        along = height[:, None] * normal - u
        drift = length(along)

        ending = np.where(np.abs(gap) < 0.1, Ending.NEAR, Ending.LOST)
        ending[(radius > GREATEST_BETA) & (g > 0)] = Ending.BEYOND
        if known is not None:
            ending[length(u - known[live]) < 0.3] = Ending.KNOWN
        aligned = (drift < _ANGLE_TOLERANCE * np.maximum(radius, 1)) & (height < _DISTANCE_TOLERANCE)
        ending[aligned & (np.abs(gap) < _DISTANCE_TOLERANCE)] = Ending.SMOOTH
        going = (ending == Ending.NEAR) | (ending == Ending.LOST)
        going &= np.isfinite(gap + drift) & (fraction > 1e-4) & (count <= steps)
        if not going.all():
            done = live[~going]
            found.points[done], found.endings[done] = u[~going], ending[~going]
            found.evaluations[done] += count
            if not going.any():
                return
            live, u, g, gradient, normal, along = (item[going] for item in (live, u, g, gradient, normal, along))
            steepness, gap, height = steepness[going], gap[going], height[going]
            fraction, stretch = fraction[going], stretch[going]

        step = stretch[:, None] * along - gap[:, None] * normal
        step *= (fraction * np.minimum(1, _LONGEST_STEP / length(step)))[:, None]
        trial = u + step
        trial_g, trial_gradient = _signed(model, rows[live], side[live], trial)
        multiplier, trial_gap = gap - height, trial_g / steepness
        change = dot(step, u + step / 2) + (trial_gap - gap) * (multiplier + _PENALTY / 2 * (trial_gap + gap))
        slope = dot(step, u) + dot(step, normal) * (multiplier + _PENALTY * gap)
        trial_steepness = length(trial_gradient)
        accepted = (change <= 0.05 * slope) & (trial_steepness > 0) & np.isfinite(trial_steepness)

        sideways = step - dot(step, normal)[:, None] * normal
        moved = dot(sideways, sideways)
        bend = 1 + multiplier / steepness * dot(sideways, trial_gradient - gradient) / moved
        informative = accepted & (moved > 0.5 * dot(step, step))
        stretch = np.where(informative, 1 / np.clip(bend, 0.2, 50), np.where(accepted, 1, stretch))
        fraction = np.where(accepted, np.minimum(1, 3 * fraction), 0.3 * fraction)
        u, g = np.where(accepted[:, None], trial, u), np.where(accepted, trial_g, g)
        gradient = np.where(accepted[:, None], trial_gradient, gradient)


def _settle_in_corner(
    model: ReliabilityProblems, rows: Integers, side: Floats, found: Searches, live: Integers
) -> None:
    """Steps to the nearest point beyond two tangent planes, taken on either side of a kink."""
    if not len(live):
        return
    u = found.points[live]
    _, gradient = _signed(model, rows[live], side[live], u)
    across = u - (dot(u, gradient) / dot(gradient, gradient))[:, None] * gradient
    reach = np.full(len(live), 0.2)
    found.evaluations[live] += 1
    for _ in range(12):
        offset = across * (reach / length(across))[:, None]
        probes = np.concatenate([u + offset, u - offset])
        g, gradient = _signed(model, np.tile(rows[live], 2), np.tile(side[live], 2), probes)
        found.evaluations[live] += 2
        steepness = length(gradient)
        first, second = np.split(gradient / steepness[:, None], 2)
        first_beta, second_beta = np.split((g - dot(gradient, probes)) / steepness, 2)
        cosine = dot(first, second)
        first_weight = (first_beta - cosine * second_beta) / (1 - cosine**2)
        second_weight = (second_beta - cosine * first_beta) / (1 - cosine**2)
        target = -first_weight[:, None] * first - second_weight[:, None] * second
        moved = length(target - u)
        valid = (first_weight > 0) & (second_weight > 0) & (moved < 3)
        done = valid & (reach <= 2e-3) & (moved < _ANGLE_TOLERANCE * np.maximum(length(u), 1))
        found.points[live[done]], found.endings[live[done]] = target[done], Ending.CORNER
        going = valid & ~done
        if not going.any():
            return
        live, u, across = live[going], target[going], (first - second)[going]
        reach = np.clip(moved[going], 1e-3, 0.2)
