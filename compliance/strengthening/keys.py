"""The keys of `strengthening` that several methods share."""

from __future__ import annotations

from typing import Annotated

from compliance.members.materials import ConcreteField, SteelField
from compliance.quantity import Quantity
from compliance.reading.values.bars import BarsField
from compliance.reading.values.fields import Model
from compliance.reading.values.measures import LENGTH, RATIO, Area, WordOr

PARTICIPATION = RATIO.within("0", "1.25")
Thickness = Annotated[Quantity, LENGTH.within("0 mm", "1 m")]


class AddedSteel(Model):
    bars: BarsField | None = None
    area: Area | None = None
    steel: SteelField | None = None
    below: Thickness | None = None


class Fitting(Model):
    concrete: ConcreteField | None = None
    # The upper bound is a cross-check, which can say why.
    load_level: Annotated[Quantity, RATIO.within("0", "1000")]
    participation: Annotated[Quantity | str, WordOr(("computed",), PARTICIPATION)] | None = None
    concrete_participation: Annotated[Quantity, PARTICIPATION] | None = None
