"""What the member carries."""

from __future__ import annotations

from dataclasses import replace
from typing import Annotated

from pydantic import AliasChoices, Field

from compliance.members.take_down import (
    FloorLayer,
    LineOrAreaLoad,
    LoadFactor,
    Occupancy,
    Partitions,
    Snow,
    TributaryWidth,
    if_in,
)
from compliance.quantity import Quantity
from compliance.reading.values.fields import Flag, Identifier, Listed, Model, Shorthand
from compliance.reading.values.measures import LENGTH, Force, LineLoad, LoadOrMoment, Moment, Ratio, Shear

Position = Annotated[Quantity, LENGTH.within("0 mm", "100 m")]
_MOMENTS = ("moment", "permanent", "variable", "service_moment", "sustained_moment")


def _figures(force: Quantity | None) -> tuple[float, ...]:
    return (force.value, force.mean or 0.0, *force.samples) if force else (0.0,)


def _size(force: Quantity) -> Quantity:
    mean = force.mean and abs(force.mean)
    return replace(force, value=abs(force.value), mean=mean, samples=tuple(map(abs, force.samples)))


class PointLoad(Model):
    """`at` runs from the left support, or from the fixed end."""

    at: Position
    design: Force | None = None
    permanent: Force | None = None
    variable: Force | None = None


class PartialLoad(Model):
    """A uniform load on part of the span."""

    from_: Position = Field(alias="from")
    to: Position
    design: LineOrAreaLoad | None = None
    permanent: LineOrAreaLoad | None = None
    variable: LineOrAreaLoad | None = None
    permanent_factor: LoadFactor | None = None
    variable_factor: LoadFactor | None = None
    sustained_share: Ratio | None = None


class Loads(Model):
    moment: Moment | None = None
    shear: Shear | None = None
    design: LineOrAreaLoad | None = None
    permanent: LoadOrMoment | None = None
    variable: LoadOrMoment | None = None
    permanent_factor: LoadFactor | None = None
    variable_factor: LoadFactor | None = None
    points: Annotated[tuple[PointLoad, ...], Listed(single=True)] = ()
    sustained_share: Ratio | None = None
    service_moment: Moment | None = None
    sustained_moment: Moment | None = None
    width: TributaryWidth | None = Field(None, validation_alias=AliasChoices("width", "tributary_width"))
    self_weight: Flag | None = None
    layers: Annotated[tuple[FloorLayer, ...], Listed(single=True)] = ()
    occupancy: Occupancy | None = None
    area_reduction: Flag | None = None
    partitions: Annotated[Partitions, Shorthand("load")] | None = None
    snow: Annotated[Snow, Shorthand("load")] | None = None
    partial: Annotated[tuple[PartialLoad, ...], Listed(single=True)] = ()

    @property
    def listed(self) -> tuple[str, ...]:
        """The keys that bring a characteristic load of their own into the take-down."""
        return tuple(key for key in ("self_weight", "layers", "occupancy", "partitions", "snow") if getattr(self, key))

    # Each flag is True or absent, so that `given` reads it.
    @property
    def taken_down(self) -> bool | None:
        in_parts = any(part.permanent or part.variable for part in self.partial)
        return bool(self.listed or self.permanent_area or self.variable_area or in_parts) or None

    @property
    def adds_own_weight(self) -> bool | None:
        return self.self_weight or None

    @property
    def reduces_by_area(self) -> bool | None:
        return self.area_reduction or None

    @property
    def design_line(self) -> LineLoad | None:
        return if_in("kN/m", self.design)

    @property
    def design_area(self) -> Quantity | None:
        return if_in("kPa", self.design)

    @property
    def permanent_area(self) -> Quantity | None:
        return if_in("kPa", self.permanent)

    @property
    def variable_area(self) -> Quantity | None:
        return if_in("kPa", self.variable)

    @property
    def permanent_line(self) -> LineLoad | None:
        return if_in("kN/m", self.permanent)

    @property
    def permanent_moment(self) -> Moment | None:
        return if_in("kN*m", self.permanent)

    @property
    def variable_line(self) -> LineLoad | None:
        return if_in("kN/m", self.variable)

    @property
    def variable_moment(self) -> Moment | None:
        return if_in("kN*m", self.variable)

    @property
    def negative_moments(self) -> tuple[str, ...]:
        """The keys of the moments that stretch the top."""
        return tuple(key for key in _MOMENTS if min(_figures(getattr(self, key))) < 0)

    @property
    def positive_moments(self) -> tuple[str, ...]:
        return tuple(key for key in _MOMENTS if max(_figures(if_in("kN*m", getattr(self, key)))) > 0)

    @property
    def has_signs(self) -> bool:
        return bool(self.negative_moments) or min(_figures(self.shear)) < 0

    @property
    def lie_along_span(self) -> bool:
        return bool(
            self.design or self.permanent_line or self.variable_line or self.points or self.partial or self.taken_down
        )

    @property
    def is_unpatterned(self) -> bool:
        """Whether they are design loads, whose variable part is unknown."""
        return bool(self.design or any(point.design for point in self.points))

    def sizes(self) -> Loads:
        """The same loads, with each moment and the shear by its size."""
        forces = ((key, getattr(self, key)) for key in (*self.negative_moments, "shear"))
        return self.model_copy(update={key: _size(force) for key, force in forces if force})


class Combination(Loads):
    """Forces that act together. What it leaves out is taken from `loads`."""

    id: Identifier
