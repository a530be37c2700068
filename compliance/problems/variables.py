"""One random variable from its keys."""

from __future__ import annotations

import statistics

import numpy as np

from compliance.errors import InputError
from compliance.messages import message
from compliance.problems.keys import Scatter
from compliance.problems.study import Random
from compliance.quantity import Quantity
from compliance.reading.values.refusal import Finding, KeyPath, Refusal
from compliance.reliability.distributions import Variable, fit, measured


def random_variable(name: str, typed: Scatter) -> Random:
    """Raises `Refusal`, with paths below the variable's name."""
    first = typed.samples[0] if typed.samples else typed.mean
    faults = _key_faults(typed) + (_unit_faults(typed, first) if first else [])
    if faults or first is None:
        raise Refusal(*faults)
    try:
        if samples := tuple(sample.value for sample in typed.samples):
            variable = measured(name, samples, typed.distribution)
            return Random(variable, first.unit, statistics.fmean(samples), statistics.stdev(samples), samples)
        sd = typed.cov.value * abs(first.value) if typed.cov else typed.sd.value if typed.sd else 0.0
        variable = Variable(name, first.value, sd, typed.distribution)
        fit(variable, np.array([first.value]), np.array([sd]))
    except InputError as error:
        raise Refusal(*(Finding(problem.cause) for problem in error.problems)) from None
    return Random(variable, first.unit, first.value, sd)


def _key_faults(typed: Scatter) -> list[Finding]:
    faults = [
        Finding(message("input.not_both", first=first, second=second), (second,))
        for first, second in (("sd", "cov"), ("samples", "mean"), ("samples", "sd"), ("samples", "cov"))
        if getattr(typed, first) and getattr(typed, second)
    ]
    if not typed.samples and not typed.mean:
        faults.append(Finding(message("input.one_of", first="mean", second="samples")))
    elif not typed.samples and not typed.sd and not typed.cov:
        faults.append(Finding(message("input.one_of", first="sd", second="cov")))
    if typed.sd and typed.sd.value < 0:
        faults.append(Finding(message("input.negative", text=typed.sd.typed), ("sd",)))
    if typed.sd and typed.mean and typed.sd.unit.name == "%" != typed.mean.unit.name:
        faults.append(Finding(message("problems.sd_in_percent"), ("sd",)))
    if typed.cov and typed.mean and typed.mean.value == 0:
        faults.append(Finding(message("problems.cov_of_zero"), ("cov",)))
    return faults


def _unit_faults(typed: Scatter, first: Quantity) -> list[Finding]:
    others: dict[KeyPath, Quantity] = {("samples", index): sample for index, sample in enumerate(typed.samples)}
    if typed.sd and typed.sd.unit.name != "%":
        others[("sd",)] = typed.sd
    return [
        Finding(message("input.scatter_unit", text=other.typed, value=first.typed), path)
        for path, other in others.items()
        if other.unit.dimension != first.unit.dimension
    ]
