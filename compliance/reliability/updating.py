"""Default statistics updated by a few measurements."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from compliance.reliability.distributions import Variable, on_normal_scale
from compliance.reliability.normal import Floats

# What the prior's mean and scatter are worth, in readings and degrees of freedom: the JCSS's figures for concrete.
_PRIOR_READINGS, _PRIOR_FREEDOM = 3, 10


def updated(prior: Variable, samples: Floats) -> Variable:
    """The distribution of one more value, after the `samples` (along the last axis). It keeps the prior's kind.

    The means and the variances are pooled by their weights, and the pooled variance is then taken as known: Student's
    tails would make readings that confirm the prior lower β. The mean stays within one standard error of the readings'
    own, so readings that contradict the prior prevail. A prior with no scatter has no weight.
    """
    values = on_normal_scale(prior.name, samples, prior.distribution)
    size, logarithmic = values.shape[-1], prior.distribution == "lognormal"
    centre, variance = np.asarray(prior.mean, dtype=float), np.square(prior.sd)
    if logarithmic:
        centre = np.where(variance > 0, centre, 1.0)
        variance = np.log1p(variance / centre**2)
        centre = np.log(centre) - variance / 2
    readings, freedom = (np.where(variance > 0, weight, 0) for weight in (_PRIOR_READINGS, _PRIOR_FREEDOM))
    # The prior's scatter includes the doubt about its own mean.
    within = variance / (1 + 1 / _PRIOR_READINGS)
    within = (freedom * within + (size - 1) * values.var(axis=-1, ddof=1)) / (freedom + size - 1)
    observed, error = values.mean(axis=-1), np.sqrt(within / size)
    centre = observed + np.clip((centre - observed) * readings / (readings + size), -error, error)
    variance = within * (1 + 1 / (readings + size))
    if not logarithmic:
        return replace(prior, mean=centre, sd=np.sqrt(variance))
    mean = np.exp(centre + variance / 2)
    return replace(prior, mean=mean, sd=mean * np.sqrt(np.expm1(variance)))
