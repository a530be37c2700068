"""Simulation of one problem: crude Monte Carlo, importance sampling and subset simulation.

Each method counts one side of the surface: failure (`side` 1), or survival (−1) where that is the rarer.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from compliance.reliability.importance import ImportanceSampler, allot, beta_interval
from compliance.reliability.model import BLOCK, ReliabilityProblems
from compliance.reliability.normal import Floats, beta_of_log, fill_normal, generator, probability
from compliance.reliability.rays import other_side
from compliance.reliability.status import SEED

_ONLY = np.zeros(1, np.intp)
_CRUDE_STREAM, _SUBSET_STREAM = 2, 3
_SLOTS = 128
_GUIDES = 40
_CHAIN = 10
_MOST_LEVELS = 24


@dataclass(frozen=True, slots=True)
class Estimate:
    """A method's figure with its 95 % interval. Undefined samples count as failures.

    With no sample on the side counted, `beta` is infinite, `cov` is inf, and only the interval says anything.
    """

    beta: float
    low: float
    high: float
    cov: float  # of the lesser of the probabilities of failure and survival
    evaluations: int
    undefined_share: float = 0.0  # of the failure probability

    @property
    def pf(self) -> float:
        return float(probability(self.beta))

    @property
    def pf_interval(self) -> tuple[float, float]:
        return float(probability(self.high)), float(probability(self.low))


def crude(model: ReliabilityProblems, *, cov: float = 0.01, most_samples: int = 10**7, seed: int = SEED) -> Estimate:
    """Samples in blocks until `cov` or `most_samples` is reached. The interval is Clopper and Pearson's."""
    from scipy.special import betaincinv

    random = generator(seed, _CRUDE_STREAM)
    noise = np.empty((model.dimension, 1, BLOCK // 2))
    samples = failures = undefined = 0
    reached = math.inf
    while samples < most_samples and reached > cov:
        g = model.evaluate(_ONLY, fill_normal(random, noise))[0, : most_samples - samples]
        samples += len(g)
        failures += len(g) - int(np.count_nonzero(g >= 0))
        undefined += int(np.count_nonzero(np.isnan(g)))
        rarer = min(failures, samples - failures)
        reached = math.sqrt(1 / rarer - 1 / samples) if rarer else math.inf
    most = betaincinv(failures + 1, samples - failures, 0.975) if failures < samples else 1
    least = betaincinv(failures, samples - failures + 1, 0.025) if failures else 0
    with np.errstate(divide="ignore"):
        beta, low, high = beta_of_log(np.log([failures / samples, most, least])).tolist()
    return Estimate(beta, low, high, reached, samples, undefined / max(failures, 1))


def importance(
    model: ReliabilityProblems,
    centres: Floats,
    side: float = 1.0,
    guides: Floats | None = None,
    *,
    cov: float = 0.01,
    least_samples: int = BLOCK,
    most_samples: int = 10**6,
    seed: int = SEED,
) -> Estimate:
    """Samples round `centres` (K, d; nearest first), round `guides` known to lie on the side counted, and the origin.

    The share at the origin bounds the weights, whatever the centres have missed.
    """
    guides = np.empty((0, model.dimension)) if guides is None else guides[:_GUIDES]
    centres = centres[~np.isnan(centres[:, 0])]
    if not len(centres):
        centres, guides = guides, guides[:0]
    defensive = _SLOTS // 16 if len(centres) else _SLOTS
    main = allot(centres[None], _SLOTS - defensive - len(guides))[0] if len(centres) else _ONLY[:0]
    counts = np.concatenate([main, np.ones(len(guides), np.intp), [defensive]])
    mixture = np.concatenate([centres, guides, np.zeros((1, model.dimension))])
    sides = np.array([side])
    sampler = ImportanceSampler(model, sides, mixture[None], counts[None], seed)
    size = BLOCK // 4
    for round_number in range(max(most_samples // size, 1)):
        sampler.draw(_ONLY, round_number, size)
        log_p, reached = sampler.estimate(_ONLY)
        if reached[0] <= cov and sampler.samples[0] >= least_samples:
            break
    low, high = beta_interval(log_p, reached, sides)
    figures = side * beta_of_log(log_p)[0], low[0], high[0], reached[0]
    beta, low_end, high_end, scatter = map(float, figures)
    return Estimate(beta, low_end, high_end, scatter, int(sampler.samples[0]), float(sampler.undefined_share(_ONLY)[0]))


def subset(
    model: ReliabilityProblems, side: float = 1.0, *, runs: int = 20, chains: int = 1000, seed: int = SEED
) -> tuple[Estimate, Floats]:
    """Subset simulation, and some of the points (M, d) that it found on the side counted.

    The interval comes from independent runs, so it holds however the chains are correlated.
    """
    from scipy.special import stdtrit

    results: list[_Run] = []
    for run in range(runs):
        results.append(_subset_run(model, side, chains, generator(seed, _SUBSET_STREAM, run)))
        if run == 3 and not any(result.probability for result in results):
            break
    p = np.array([result.probability for result in results])
    evaluations = sum(result.evaluations for result in results)
    points = np.concatenate([result.points for result in results])
    if not p.any():
        return Estimate(side * math.inf, -math.inf, math.inf, math.inf, evaluations), points
    log_p, cov = np.log([p.mean()]), float((p / p.mean()).std(ddof=1)) / math.sqrt(len(p))
    low, high = beta_interval(log_p, np.array([cov]), np.array([side]), float(stdtrit(len(p) - 1, 0.975)))
    share = float(np.average([result.undefined_share for result in results], weights=p))
    return Estimate(side * float(beta_of_log(log_p)[0]), float(low[0]), float(high[0]), cov, evaluations, share), points


@dataclass(frozen=True, slots=True)
class _Run:
    probability: float
    evaluations: int
    points: Floats
    undefined_share: float = 0.0


def _subset_run(model: ReliabilityProblems, side: float, chains: int, random: np.random.Generator) -> _Run:
    def margin(g: Floats) -> Floats:
        return side * np.where(np.isnan(g), -np.inf, g)

    u = random.standard_normal((model.dimension, chains * _CHAIN))
    g = model.evaluate(_ONLY, u[:, None])[0]
    reached, spread, evaluations = 1.0, 0.6, len(g)
    for level in range(_MOST_LEVELS + 1):
        margins = margin(g)
        threshold = np.partition(margins, chains - 1)[chains - 1]
        inside = margins <= threshold
        if inside.mean() > 0.5:  # a plateau: go on with whatever lies below it
            threshold = np.nextafter(threshold, -np.inf)
            inside = margins <= threshold
        if level == _MOST_LEVELS or not inside.any() or other_side(g, side).sum() >= chains:
            break
        reached *= float(inside.mean())
        seeds = np.resize(random.permutation(np.flatnonzero(inside)), chains)
        states, values = [u[:, seeds]], [g[seeds]]
        for _ in range(_CHAIN):
            # This proposal keeps the standard normal density, so only the threshold can reject it.
            proposal = math.sqrt(1 - spread**2) * states[-1] + spread * random.standard_normal(states[-1].shape)
            proposed = model.evaluate(_ONLY, proposal[:, None])[0]
            accepted = margin(proposed) <= threshold
            states.append(np.where(accepted, proposal, states[-1]))
            values.append(np.where(accepted, proposed, values[-1]))
            spread = min(spread * math.exp(0.5 * (accepted.mean() - 0.44)), 1.0)
        u, g = np.concatenate(states[1:], axis=1), np.concatenate(values[1:])
        evaluations += len(g)
    counted = np.flatnonzero(other_side(g, side))
    share = float(np.isnan(g[counted]).sum()) / max(len(counted), 1)
    return _Run(reached * len(counted) / len(g), evaluations, u[:, random.permutation(counted)[:2]].T, share)
