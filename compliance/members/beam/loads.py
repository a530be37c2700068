"""What the member carries."""

from __future__ import annotations

from dataclasses import replace
from typing import Annotated

from compliance.quantity import Quantity
from compliance.reading.values.fields import Identifier, Listed, Model
from compliance.reading.values.measures import LENGTH, RATIO, Force, LineLoad, LineLoadOrMoment, Moment, Ratio, Shear

LoadFactor = Annotated[Quantity, RATIO.within("0.5", "3")]
_MOMENTS = ("moment", "permanent", "variable", "service_moment", "sustained_moment")


def _if_in(unit: str, load: Quantity | None) -> Quantity | None:
    return load if load is not None and load.unit.name == unit else None


def _figures(force: Quantity | None) -> tuple[float, ...]:
    return (force.value, force.mean or 0.0, *force.samples) if force else (0.0,)


def _size(force: Quantity) -> Quantity:
    mean = force.mean and abs(force.mean)
    return replace(force, value=abs(force.value), mean=mean, samples=tuple(map(abs, force.samples)))


class PointLoad(Model):
    """`at` runs from the left support, or from the fixed end."""

    at: Annotated[Quantity, LENGTH.within("0 mm", "100 m")]
    design: Force | None = None
    permanent: Force | None = None
    variable: Force | None = None


class Loads(Model):
    moment: Moment | None = None
    shear: Shear | None = None
    design: LineLoad | None = None
    permanent: LineLoadOrMoment | None = None
    variable: LineLoadOrMoment | None = None
    permanent_factor: LoadFactor | None = None
    variable_factor: LoadFactor | None = None
    points: Annotated[tuple[PointLoad, ...], Listed(single=True)] = ()
    sustained_share: Ratio | None = None
    service_moment: Moment | None = None
    sustained_moment: Moment | None = None

    @property
    def permanent_line(self) -> LineLoad | None:
        return _if_in("kN/m", self.permanent)

    @property
    def permanent_moment(self) -> Moment | None:
        return _if_in("kN*m", self.permanent)

    @property
    def variable_line(self) -> LineLoad | None:
        return _if_in("kN/m", self.variable)

    @property
    def variable_moment(self) -> Moment | None:
        return _if_in("kN*m", self.variable)

    @property
    def negative_moments(self) -> tuple[str, ...]:
        """The keys of the moments that stretch the top."""
        return tuple(key for key in _MOMENTS if min(_figures(getattr(self, key))) < 0)

    @property
    def positive_moments(self) -> tuple[str, ...]:
        return tuple(key for key in _MOMENTS if max(_figures(_if_in("kN*m", getattr(self, key)))) > 0)

    @property
    def has_signs(self) -> bool:
        return bool(self.negative_moments) or min(_figures(self.shear)) < 0

    @property
    def lie_along_span(self) -> bool:
        return bool(self.design or self.permanent_line or self.variable_line or self.points)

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
