"""Limit states against a load, written out anew from the statistics in docs/reliability.md. Units are N and mm."""

import math

import numpy as np
import openturns as ot
from scipy import stats

from tests.reliability import peer

YIELD_MEAN, YIELD_COV = 390 / (1 - 1.64 * 0.0437), 0.0437
CONCRETE_ERROR_COV = math.sqrt(0.14**2 - 0.06**2)


def area(count, diameter):
    return count * math.pi * diameter**2 / 4


def size_sd(size):
    return min(4 + 0.006 * size, 10)


def lognormal(mean, cov):
    shape = math.sqrt(math.log1p(cov**2))
    return stats.lognorm(shape, scale=mean * math.exp(-(shape**2) / 2))


def concrete_mean(fractile):
    return fractile / lognormal(1, 0.135).ppf(0.05)


def bare_beta(b, h, steel_area, fractile, effect, scale=1.0, **loads):
    """By OpenTURNS, for a rectangle with a = 50 mm whose bars yield. `effect` is a formula of `loads`, in kN·m."""

    def law(mean, cov):
        return peer.marginal("lognormal", mean, cov * mean)

    laws = {
        "b": ot.Normal(b, size_sd(b)),
        "h": ot.Normal(h, size_sd(h)),
        "a": ot.Normal(50, 7.5),
        "fc": law(concrete_mean(fractile), 0.135),
        "fy": law(YIELD_MEAN, YIELD_COV),
        "model": law(1.02, 0.06),
        "crushing": law(1, CONCRETE_ERROR_COV),
    } | loads
    moment = f"fy * {steel_area} * (h - a - fy * {steel_area} / (2 * crushing * fc * b)) / 1e6"
    function = ot.SymbolicFunction(list(laws), [f"{scale} * model * {moment} - ({effect})"])
    return peer.sampled_beta(function, ot.JointDistribution(list(laws.values())), 50_000)


class Draws:
    """Crude samples of the 300×600 beam of C25/30 with 4Ø22 A400C."""

    def __init__(self, count=1_500_000):
        self.count, self.generator = count, np.random.default_rng(1)
        self.b, self.h, self.a = self.normal(300, size_sd(300)), self.normal(600, size_sd(600)), self.normal(50, 7.5)
        self.concrete = self.lognormal(concrete_mean(22), 0.135) * self.lognormal(1, CONCRETE_ERROR_COV)
        self.steel = self.lognormal(YIELD_MEAN, YIELD_COV)
        self._error_rank = self.generator.random(count)

    def normal(self, mean, sd):
        return self.generator.normal(mean, sd, self.count)

    def lognormal(self, mean, cov):
        return lognormal(mean, cov).rvs(self.count, random_state=self.generator)

    def model_error(self, mean, cov):
        """Every model of one beam errs the same way."""
        return lognormal(mean, cov).ppf(self._error_rank)

    def moment(self, steel_area, depth):
        force = self.steel * steel_area
        return force * (depth - force / (2 * self.concrete * self.b)) / 1e6


def crude_beta(margins):
    return stats.norm.isf(np.mean(margins < 0))
