"""How a member's reliability is to be judged."""

from __future__ import annotations

from typing import Annotated

from compliance.quantity import Quantity
from compliance.reading.values.fields import Listed, Model, Words, choice
from compliance.reading.values.measures import RATIO, QuantityReader

_TARGET = choice("en1990", "jcss", "iso2394", "iso13822", "fib80_assessment", "fib80_upgrade")
ResponsibilityFactor = Annotated[Quantity, RATIO.within("0.5", "2")]
TargetBeta = Annotated[Quantity, RATIO.within("0.5", "8")]
_ModelError = Annotated[Quantity, RATIO.within("0.3", "3")]


class Correlation(Model):
    between: tuple[Words, ...]
    coefficient: Annotated[Quantity, RATIO.within("-1", "1")]


class Reliability(Model):
    basis: Annotated[str, choice("load", "capacity")] | None = None
    target: Annotated[str, _TARGET] | None = None
    period: Annotated[Quantity, QuantityReader(("year",), "1 year", "200 year")] | None = None
    cost: Annotated[str, choice("large", "normal", "small")] | None = None
    resistance_error: _ModelError | None = None
    load_error: _ModelError | None = None
    correlation: Annotated[tuple[Correlation, ...], Listed(single=True)] = ()
