"""Layers of bars, and stirrups."""

from __future__ import annotations

from typing import Annotated

from compliance.members.materials import SteelField
from compliance.quantity import Quantity
from compliance.reading.values.bars import BarsField, LegsField
from compliance.reading.values.fields import Listed, Model, Shorthand
from compliance.reading.values.measures import LENGTH, Area, Ratio


class Layer(Model):
    bars: BarsField | None = None
    area: Area | None = None
    steel: SteelField
    a: Annotated[Quantity, LENGTH.within("3 mm", "10 m")]
    corrosion: Ratio | None = None
    measured_diameter: Annotated[Quantity, LENGTH.within("0.5 mm", "80 mm")] | None = None
    # Other ways to give `a` and the count of bars. Reading works those out from them.
    cover: Annotated[Quantity, LENGTH.within("0 mm", "500 mm")] | None = None
    h0: Annotated[Quantity, LENGTH.within("15 mm", "10 m")] | None = None
    spacing: Annotated[Quantity, LENGTH.within("40 mm", "2 m")] | None = None


class Stirrups(Model):
    bars: LegsField | None = None
    area: Area | None = None
    steel: SteelField | None = None
    spacing: Annotated[Quantity, LENGTH.within("20 mm", "2 m")] | None = None
    corrosion: Ratio | None = None

    @property
    def absent(self) -> bool:
        return self.bars is not None and not self.bars


Layers = Annotated[tuple[Layer, ...], Listed(single=True)]
StirrupsField = Annotated[Stirrups, Shorthand("bars")]
