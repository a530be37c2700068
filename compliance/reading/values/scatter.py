"""A quantity written with its scatter: `{value: 200 mm, mean: 201.9 mm, sd: 1.9 mm}`."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import TypeAlias

from compliance.errors import nearest
from compliance.messages import message
from compliance.quantity import DISTRIBUTIONS, Quantity
from compliance.reading.values.refusal import Finding, Refusal, excerpt

SCATTER_KEYS = ("value", "mean", "sd", "cov", "distribution", "samples")
MAX_COV = 1.0

Reader: TypeAlias = Callable[[object], Quantity]


def read_uncertain(typed: Mapping[str, object], read_bounded: Reader, read_any: Reader) -> Quantity:
    """The value, the mean and the samples keep to the field's range. The spread does not."""
    given = {key: item for key, item in typed.items() if item is not None}
    faults = [
        Finding(message("input.unknown_key", key=excerpt(key)), (key,), nearest(key, SCATTER_KEYS))
        for key in typed
        if key not in SCATTER_KEYS
    ]

    def read(reader: Reader, item: object, *path: str | int, like: Quantity | None = None) -> Quantity | None:
        try:
            quantity = reader(item)
        except Refusal as refusal:
            faults.extend(finding.under(*path) for finding in refusal.findings)
            return None
        if like and quantity.unit is not like.unit and quantity.unit.dimension != like.unit.dimension:
            faults.append(Finding(message("input.scatter_unit", text=quantity.typed, value=like.typed), path))
        return quantity

    value = read(read_bounded, given["value"], "value") if "value" in given else None
    mean = read(read_bounded, given["mean"], "mean", like=value) if "mean" in given else None
    sd = read(read_any, given["sd"], "sd", like=value) if "sd" in given else None
    cov = read(read_any, given["cov"], "cov") if "cov" in given else None
    if sd and sd.value < 0:
        faults.append(Finding(message("input.negative", text=sd.typed), ("sd",)))
    if cov and (cov.unit.name or not 0 <= cov.value <= MAX_COV):
        high = f"{MAX_COV * 100:g} %" if "%" in cov.typed else MAX_COV
        faults.append(Finding(message("input.out_of_range", text=cov.typed, low=0, high=high), ("cov",)))

    listed = given.get("samples", [])
    if not isinstance(listed, list | tuple) or ("samples" in given and len(listed) < 2):
        faults.append(Finding(message("input.few_samples"), ("samples",)))
        listed = []
    samples = [read(read_bounded, item, "samples", index, like=value) for index, item in enumerate(listed)]

    distribution = str(given["distribution"]).strip().casefold() if "distribution" in given else None
    if distribution is not None and distribution not in DISTRIBUTIONS:
        cause = message("input.unknown_choice", text=excerpt(distribution), choices=DISTRIBUTIONS)
        faults.append(Finding(cause, ("distribution",), nearest(distribution, DISTRIBUTIONS)))
    for first, second in (("sd", "cov"), ("samples", "mean"), ("samples", "sd"), ("samples", "cov")):
        if first in given and second in given:
            faults.append(Finding(message("input.not_both", first=first, second=second), (second,)))
    if "value" not in given:
        faults.append(Finding(message("input.missing", key="value")))
    if faults or value is None:
        raise Refusal(*faults)
    return replace(
        value,
        mean=mean.value if mean else None,
        sd=sd.value if sd else None,
        cov=cov.value if cov else None,
        distribution=distribution,
        samples=tuple(sample.value for sample in samples if sample),
    )
