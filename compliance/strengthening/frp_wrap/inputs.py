"""The keys of a composite wrap."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Annotated

from compliance.members.beam.section import Section
from compliance.messages import message
from compliance.quantity import Quantity
from compliance.reading.values.fields import choice, whole_number
from compliance.reading.values.measures import LENGTH, STRESS
from compliance.reading.values.refusal import Finding
from compliance.strengthening.keys import Spaced

_KEY = "shear_strengthening"
_SHAPE = choice("full", "U", "sides", full="замкнена|замкнутая", U="U-подібна|U-образная", sides="бокова|боковая")


class WrapKeys(Spaced):
    shape: Annotated[str, _SHAPE] | None = None
    width: Annotated[Quantity, LENGTH.within("20 mm", "2 m")] | None = None
    thickness: Annotated[Quantity, LENGTH.within("0.02 mm", "5 mm")] | None = None
    layers: Annotated[int, whole_number(1, 10)] | None = None
    strength: Annotated[Quantity, STRESS.within("50 MPa", "7000 MPa")] | None = None
    modulus: Annotated[Quantity, STRESS.within("5 GPa", "800 GPa")] | None = None
    height: Annotated[Quantity, LENGTH.within("50 mm", "10 m")] | None = None


def check_fit(wrap: WrapKeys, section: Section) -> Iterator[Finding]:
    if section.kind == "slab":
        yield Finding(message("wraps.slab"), (_KEY, "method"))
    if (wrap.width is None) != (wrap.spacing is None):
        yield Finding(message("input.missing", key="spacing" if wrap.width else "width"), (_KEY,))
    if wrap.width and wrap.spacing and wrap.width.value > wrap.spacing.value:
        yield Finding(message("wraps.overlap", spacing=wrap.spacing.typed), (_KEY, "width"))
    web = section.h.value - (section.flange_depth.value if section.flange_depth else 0.0)
    if wrap.height and wrap.shape == "full":
        yield Finding(message("wraps.closed_height"), (_KEY, "height"))
    elif wrap.height and wrap.height.value > web:
        yield Finding(message("wraps.too_high", height=web), (_KEY, "height"))
