"""The first-order second-moment method: the function's tangent at the mean values."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from compliance.reliability.model import ReliabilityProblems
from compliance.reliability.normal import Floats


@dataclass(frozen=True, slots=True)
class Linearisation:
    """`mean`, `sd` and `beta` are (N,). `derivatives` and `shares` are (N, inputs), constants included.

    A share is the input's covariance with the function over the function's variance: shares add up to 1,
    and under correlation one may be negative. `beta` is `mean/sd`, and NaN where the tangent has no scatter.
    """

    mean: Floats
    sd: Floats
    beta: Floats
    derivatives: Floats
    shares: Floats


def linearise(model: ReliabilityProblems) -> Linearisation:
    with np.errstate(all="ignore"):
        value, slopes = model.limit_state.gradient(list(model.mean))
        mean = np.zeros(model.size) + np.asarray(value)
        derivatives = np.zeros((model.size, len(model.inputs)))
        for i, slope in enumerate(slopes):
            derivatives[:, i] = slope
        terms = np.where(model.sd.T > 0, derivatives * model.sd.T, 0)
        by_coordinate = np.zeros((model.size, model.dimension))
        for i, j in model.coordinates.items():
            by_coordinate[:, j] += terms[:, i]
        coupled = np.einsum("nj,ij->ni", by_coordinate, model.correlation)
        variance = np.maximum((coupled * by_coordinate).sum(axis=1), 0)
        shares = np.zeros_like(derivatives)
        for i, j in model.coordinates.items():
            shares[:, i] = np.where(variance == 0, 0, terms[:, i] * coupled[:, j] / variance)
        sd = np.sqrt(variance)
        return Linearisation(mean, sd, np.where(sd > 0, mean / sd, np.nan), derivatives, shares)
