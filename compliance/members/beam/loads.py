"""What the member carries."""

from __future__ import annotations

from typing import Annotated

from compliance.quantity import Quantity
from compliance.reading.values.fields import Listed, Model
from compliance.reading.values.measures import LENGTH, RATIO, Force, LineLoad, LineLoadOrMoment, Moment, Ratio

LoadFactor = Annotated[Quantity, RATIO.within("0.5", "3")]


def _if_in(unit: str, load: Quantity | None) -> Quantity | None:
    return load if load is not None and load.unit.name == unit else None


class PointLoad(Model):
    """`at` runs from the left support, or from the fixed end."""

    at: Annotated[Quantity, LENGTH.within("0 mm", "100 m")]
    design: Force | None = None
    permanent: Force | None = None
    variable: Force | None = None


class Loads(Model):
    moment: Moment | None = None
    shear: Force | None = None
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
