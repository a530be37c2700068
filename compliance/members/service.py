"""Crack width and deflection: as measured, and as limited."""

from __future__ import annotations

from typing import Annotated

from compliance.quantity import Quantity
from compliance.reading.values.fields import Model
from compliance.reading.values.measures import LENGTH


class Measured(Model):
    crack_width: Annotated[Quantity, LENGTH.within("0 mm", "50 mm")] | None = None
    deflection: Annotated[Quantity, LENGTH.within("0 mm", "2 m")] | None = None


class Limits(Model):
    """These override the code's."""

    crack_width: Annotated[Quantity, LENGTH.within("0.01 mm", "2 mm")] | None = None
    deflection: Annotated[Quantity, LENGTH.within("0.1 mm", "1 m")] | None = None
