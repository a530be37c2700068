"""What describes a beam's end support."""

from __future__ import annotations

import math
from typing import Annotated

from compliance.quantity import Quantity
from compliance.reading.values.bars import Bars, BarsField
from compliance.reading.values.fields import Model
from compliance.reading.values.measures import LENGTH, STRESS

BearingSize = Annotated[Quantity, LENGTH.within("10 mm", "5 m")]


def _area(bars: Bars) -> float:
    return sum(group.count * math.pi * group.diameter.value**2 / 4 for group in bars)


class Mesh(Model):
    """One of the horizontal meshes over a bearing."""

    along: BarsField
    across: BarsField
    length: BearingSize
    width: BearingSize
    spacing: Annotated[Quantity, LENGTH.within("20 mm", "150 mm")]
    strength: Annotated[Quantity, STRESS.within("100 MPa", "600 MPa")]

    @property
    def area_along(self) -> float:
        return _area(self.along)

    @property
    def area_across(self) -> float:
        return _area(self.across)
