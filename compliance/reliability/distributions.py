"""Random variables given by mean and standard deviation, as functions of a standard normal coordinate."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, TypeAlias, get_args

import numpy as np
from numpy.typing import ArrayLike

from compliance.errors import InputError, Problem
from compliance.messages import Message, message
from compliance.reliability import curves
from compliance.reliability.normal import Floats

Distribution: TypeAlias = Literal["normal", "lognormal", "gumbel", "weibull", "uniform", "exponential"]
DISTRIBUTIONS: tuple[Distribution, ...] = get_args(Distribution)


@dataclass(frozen=True, slots=True)
class Variable:
    """A random input. `mean` and `sd` are numbers, or arrays with one item a problem; `sd` may be 0.

    Variables of one `name` share a standard normal coordinate, so they are perfectly correlated.
    Gumbel is for maxima, Weibull starts at zero, and the exponential starts at `mean − sd`.
    With `sample_size`, the variable is Student's t and `mean` and `sd` are its centre and scale: see `measured`.
    Mark a strength or a size `positive`: where it falls below zero the limit state is then undefined, and so counts
    as failed, whatever nonsense its formula would give.
    """

    name: str
    mean: ArrayLike
    sd: ArrayLike
    distribution: Distribution = "normal"
    sample_size: int | None = None
    positive: bool = False


def refusal(cause: Message, field: str | None = None) -> InputError:
    return InputError([Problem(cause, field=field)])


def measured(
    name: str, samples: Sequence[float] | Floats, distribution: Distribution = "normal", *, positive: bool = False
) -> Variable:
    """The predictive distribution of one more value, from n measured ones (along the last axis).

    It is Student's t with n − 1 degrees of freedom and scale s·√(1 + 1/n). For a lognormal variable that holds for
    the logarithms; `mean` is then the geometric mean, and `sd` is `mean` times the scale of the logarithms.
    """
    values = on_normal_scale(name, samples, distribution)
    size = values.shape[-1]
    if (np.ptp(values, axis=-1) == 0).any():
        raise refusal(message("reliability.sample_without_scatter"), name)
    centre, scale = values.mean(axis=-1), values.std(axis=-1, ddof=1) * math.sqrt(1 + 1 / size)
    if distribution == "lognormal":
        centre, scale = np.exp(centre), np.exp(centre) * scale
    return Variable(name, centre, scale, distribution, size, positive)


def on_normal_scale(name: str, samples: Sequence[float] | Floats, distribution: Distribution) -> Floats:
    """The samples, or for a lognormal variable their logarithms."""
    values = np.asarray(samples, dtype=float)
    _check_sample(name, distribution, values.shape[-1])
    if distribution != "lognormal":
        return values
    if not (values > 0).all():
        raise refusal(message("reliability.sample_not_positive"), name)
    logarithms: Floats = np.log(values)
    return logarithms


def _check_sample(name: str, distribution: Distribution, size: int) -> None:
    if distribution not in ("normal", "lognormal"):
        raise refusal(message("reliability.sample_distribution"), name)
    if size < 2:
        raise refusal(message("reliability.sample_too_small"), name)


@dataclass(frozen=True, slots=True)
class NormalTransform:
    """x = a + b·curve(z), or a·exp(b·curve(z)) if `logarithmic`. No curve means z itself."""

    curve: curves.Curve | None = None
    logarithmic: bool = False

    def value(self, a: Floats, b: Floats, z: Floats) -> Floats:
        x = b * (z if self.curve is None else self.curve.value(z))
        if self.logarithmic:
            np.exp(x, out=x)
            x *= a
        else:
            x += a
        return x

    def slope(self, b: Floats, z: Floats, x: Floats) -> Floats:
        """dx/dz, where x is the value at z."""
        slope = b if self.curve is None else b * self.curve.slope(z)
        return slope * x if self.logarithmic else slope

    def zero(self, a: Floats, b: Floats, remainder: float = 0.0) -> Floats:
        """The z at which x has fallen to `remainder` times a; −inf where it never does."""
        if self.logarithmic:
            return np.full(len(a), -np.inf)
        reduced: Floats = np.divide((remainder - 1) * a, b, out=np.full(len(a), -np.inf), where=b > 0)
        return reduced if self.curve is None else self.curve.inverse(reduced)


def fit(variable: Variable, mean: Floats, sd: Floats) -> tuple[NormalTransform, Floats, Floats]:
    """The variable's shape, and its `a` and `b` for these moments."""
    kind = variable.distribution
    if not (np.isfinite(mean) & np.isfinite(sd) & (sd >= 0)).all():
        raise refusal(message("reliability.bad_moments"), variable.name)
    if kind in ("lognormal", "weibull") and ((mean <= 0) & (sd > 0)).any():
        raise refusal(message("reliability.mean_not_positive"), variable.name)
    cov = sd / np.where(mean > 0, mean, 1)
    if variable.sample_size is not None:
        _check_sample(variable.name, kind, variable.sample_size)
        logarithmic = kind == "lognormal"
        return NormalTransform(curves.student(variable.sample_size - 1), logarithmic), mean, cov if logarithmic else sd
    match kind:
        case "normal":
            return NormalTransform(), mean, sd
        case "lognormal":
            return NormalTransform(logarithmic=True), mean / np.hypot(1, cov), np.sqrt(np.log1p(cov**2))
        case "gumbel":
            scale = sd * math.sqrt(6) / math.pi
            return NormalTransform(curves.gumbel()), mean - np.euler_gamma * scale, scale
        case "weibull":
            return NormalTransform(curves.gumbel_of_minima(), logarithmic=True), *_weibull(mean, cov)
        case "uniform":
            return NormalTransform(curves.uniform()), mean - math.sqrt(3) * sd, math.sqrt(12) * sd
        case "exponential":
            return NormalTransform(curves.exponential()), mean - sd, sd


def _weibull(mean: Floats, cov: Floats) -> tuple[Floats, Floats]:
    """The scale, and the reciprocal b of the shape: Γ(1 + 2b)/Γ(1 + b)² = 1 + cov²."""
    from scipy.special import digamma, gammaln

    wanted = np.sqrt(np.log1p(cov**2))
    first_order = wanted * math.sqrt(6) / math.pi
    b = np.maximum(first_order, 1e-5)
    for _ in range(12):
        reached = np.sqrt(gammaln(1 + 2 * b) - 2 * gammaln(1 + b))
        b = np.maximum(b + (wanted - reached) * reached / (digamma(1 + 2 * b) - digamma(1 + b)), 1e-5)
    b = np.where(first_order < 1e-5, first_order, b)
    return mean * np.exp(-gammaln(1 + b)), b
