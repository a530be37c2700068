"""A figure from the case file, with its scatter if it has any."""

from __future__ import annotations

import math
from dataclasses import dataclass

from compliance.units import Unit

DISTRIBUTIONS = ("normal", "lognormal", "gumbel", "weibull", "uniform", "exponential")


@dataclass(frozen=True, slots=True)
class Quantity:
    """Figures are in internal units. `unit` is the one to show them in; `typed` is the user's own text."""

    value: float
    unit: Unit
    typed: str
    mean: float | None = None
    sd: float | None = None
    cov: float | None = None
    distribution: str | None = None
    samples: tuple[float, ...] = ()

    @property
    def observed(self) -> float | None:
        """The mean of the measurements, where there are any."""
        return math.fsum(self.samples) / len(self.samples) if self.samples else self.mean

    @property
    def greatest(self) -> float | None:
        """The greatest of the measurements, where they are listed."""
        return max(self.samples, default=None)

    @property
    def spread(self) -> float | None:
        """The measurements' coefficient of variation, where the case tells it."""
        if not (mean := self.observed):
            return self.cov
        if self.samples:
            return math.sqrt(
                math.fsum((sample - mean) ** 2 for sample in self.samples) / (len(self.samples) - 1)
            ) / abs(mean)
        return self.cov if self.sd is None else self.sd / abs(mean)
