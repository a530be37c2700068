"""The cross-section and its reinforcement."""

from __future__ import annotations

from typing import Annotated

from compliance.inputs.bars import BarsField, LegsField
from compliance.inputs.fields import Listed, Model, Shorthand, choice
from compliance.inputs.materials import SteelField
from compliance.inputs.measures import LENGTH, Area, Distance, Ratio
from compliance.inputs.quantity import Quantity

_FLANGE = choice("continuous", "cantilever", continuous="суцільна|сплошная", cantilever="консольна|консольная")


class Section(Model):
    b: Annotated[Quantity, LENGTH.within("20 mm", "10 m")]
    h: Annotated[Quantity, LENGTH.within("30 mm", "10 m")]
    flange_width: Annotated[Quantity, LENGTH.within("20 mm", "20 m")] | None = None
    flange_depth: Annotated[Quantity, LENGTH.within("10 mm", "10 m")] | None = None
    kind: Annotated[str, choice("beam", "slab", beam="балка", slab="плита")] | None = None
    flange: Annotated[str, _FLANGE] | None = None
    lost_top: Distance | None = None
    lost_sides: Distance | None = None
    lost_bottom: Distance | None = None


class Layer(Model):
    bars: BarsField | None = None
    area: Area | None = None
    steel: SteelField
    a: Annotated[Quantity, LENGTH.within("3 mm", "10 m")]
    corrosion: Ratio | None = None
    measured_diameter: Annotated[Quantity, LENGTH.within("0.5 mm", "80 mm")] | None = None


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
