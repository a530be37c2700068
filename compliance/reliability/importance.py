"""Importance sampling from a mixture of unit normal densities, with the same random numbers for every problem.

Samples are stratified along the line from the origin to their centre, which is where most of the scatter comes from.
The variance is reckoned as if they were not, so the interval errs on the wide side.
"""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from compliance.reliability.descent import dot, length
from compliance.reliability.model import BLOCK, ReliabilityProblems
from compliance.reliability.normal import Z_95, Floats, Integers, beta_of_log, generator, log_cdf, stratified
from compliance.reliability.rays import other_side

_STREAM = 1


def allot(centres: Floats, slots: int) -> Integers:
    """Shares out equal slots of the sample among centres (N, K, d): one each, and the rest by their probability.

    A problem with no centre gives all to its first place.
    """
    log_p = np.nan_to_num(log_cdf(-np.sqrt(dot(centres, centres))), nan=-np.inf)
    log_p[np.isinf(log_p).all(axis=1), 0] = 0
    present = np.isfinite(log_p)
    # The root flattens the shares, since a first-order probability may be out by a large factor.
    weights = np.exp(0.5 * (log_p - log_p.max(axis=1, keepdims=True)))
    spare = slots - present.sum(axis=1, keepdims=True)
    counts: Integers = present + np.floor(spare * weights / weights.sum(axis=1, keepdims=True)).astype(np.intp)
    counts[:, 0] += slots - counts.sum(axis=1)
    return counts


@lru_cache(maxsize=32)
def _round(seed: int, number: int, dimension: int, slots: int, size: int) -> tuple[Floats, Floats]:
    """A round's random numbers, which every model of a schedule asks for again. They must not be changed."""
    random = generator(seed, _STREAM, number)
    return random.standard_normal((dimension, slots, size // slots)), stratified(random, slots, size // slots)


class ImportanceSampler:
    """Running estimates of the probability of the side away from the origin (`side`: 1 failure, −1 survival).

    Centre k of `centres` (N, K, d) draws `counts[:, k]` slots of every round; the first centre is the nearest.
    """

    def __init__(self, model: ReliabilityProblems, side: Floats, centres: Floats, counts: Integers, seed: int) -> None:
        self._model, self._side, self._seed = model, side, seed
        self._centres, self._counts = np.nan_to_num(centres), counts
        self._slots = int(counts[0].sum())
        half_squares = dot(self._centres, self._centres) / 2
        # Weights are kept relative to the density at the first centre, so that they do not underflow.
        self._log_scale = -half_squares[:, 0]
        with np.errstate(divide="ignore"):
            self._offsets = np.log(counts / self._slots) - half_squares + self._log_scale[:, None]
        self._sum, self._squares, self._undefined = np.zeros((3, model.size))
        self.samples = np.zeros(model.size, np.intp)
        self.hits = np.zeros(model.size, np.intp)

    def draw(self, rows: Integers, round_number: int, size: int) -> None:
        """Adds `size` samples, a multiple of the slots, to each of `rows`. A round's number fixes its samples."""
        noise, radial = _round(self._seed, round_number, self._model.dimension, self._slots, size)
        used = (self._counts[rows] > 0).sum(axis=1)
        step = max(BLOCK // size, 1)
        for count in sorted(set(used.tolist())):
            group = rows[used == count]
            for start in range(0, len(group), step):
                with np.errstate(over="ignore", divide="ignore", invalid="ignore"):
                    self._add(group[start : start + step], count, noise, radial)
        self.samples[rows] += size

    def _add(self, rows: Integers, count: int, noise: Floats, radial: Floats) -> None:
        d, size = len(noise), len(rows)
        centres = self._centres[rows, :count]
        if count == 1:
            shifts, noise, radial = centres, noise.reshape(d, 1, -1), radial.reshape(1, -1)
        else:
            shifts = np.repeat(centres.reshape(-1, d), self._counts[rows, :count].ravel(), axis=0).reshape(size, -1, d)
        radii = length(shifts)[:, :, None]
        outward = shifts / np.where(radii > 0, radii, 1)
        travel = radii + radial - (outward[:, :, None] @ noise.transpose(1, 0, 2))[:, :, 0]
        u = np.ascontiguousarray(outward.transpose(2, 0, 1))[..., None] * travel
        u += noise[:, None]
        u = u.reshape(d, size, -1)
        g = self._model.evaluate(rows, u)
        exponents = centres @ u.transpose(1, 0, 2)
        exponents += self._offsets[rows, :count, None]
        density = np.exp(exponents, out=exponents).sum(axis=1)
        counted = other_side(g, self._side[rows, None])
        weights = counted / np.maximum(density, 1e-150)
        self._sum[rows] += weights.sum(axis=1)
        self._squares[rows] += dot(weights, weights)
        self.hits[rows] += np.count_nonzero(counted, axis=1)
        undefined = np.isnan(g)
        if undefined.any():
            self._undefined[rows] += (undefined / np.maximum(density, 1e-150)).sum(axis=1)

    def estimate(self, rows: Integers) -> tuple[Floats, Floats]:
        """The logarithm of the probability, and its coefficient of variation (inf with no hit)."""
        total, samples = self._sum[rows], self.samples[rows]
        with np.errstate(all="ignore"):
            cov = np.sqrt(np.maximum(self._squares[rows] / total / total - 1 / samples, 0))
            return np.log(total / samples) + self._log_scale[rows], np.where(np.isfinite(cov), cov, np.inf)

    def undefined_share(self, rows: Integers) -> Floats:
        """The part of the failure probability that is due to undefined samples."""
        with np.errstate(all="ignore"):
            p = np.exp(self.estimate(rows)[0])
            beside_survival = self._undefined[rows] / self.samples[rows] * np.exp(self._log_scale[rows]) / (1 - p)
            share = np.where(self._side[rows] > 0, self._undefined[rows] / self._sum[rows], beside_survival)
        return np.fmin(np.fmax(share, 0), 1)


def beta_interval(log_p: Floats, cov: Floats, side: Floats, z: float = Z_95) -> tuple[Floats, Floats]:
    """The interval of β from a lognormal interval of the sampled side's probability."""
    with np.errstate(invalid="ignore"):
        ends = side * beta_of_log(log_p + np.array([[z], [-z]]) * cov)
    unknown = np.isinf(cov)
    return np.where(unknown, -np.inf, ends.min(axis=0)), np.where(unknown, np.inf, ends.max(axis=0))
