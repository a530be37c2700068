"""The keys of a composite strip."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Annotated

from compliance.members.beam.section import Section
from compliance.messages import message
from compliance.quantity import Quantity
from compliance.reading.values.fields import Model, whole_number
from compliance.reading.values.measures import LENGTH, RATIO, STRESS
from compliance.reading.values.refusal import Finding


class StripKeys(Model):
    width: Annotated[Quantity, LENGTH.within("5 mm", "10 m")] | None = None
    thickness: Annotated[Quantity, LENGTH.within("0.02 mm", "20 mm")] | None = None
    layers: Annotated[int, whole_number(1, 20)] | None = None
    strength: Annotated[Quantity, STRESS.within("50 MPa", "7000 MPa")] | None = None
    modulus: Annotated[Quantity, STRESS.within("5 GPa", "800 GPa")] | None = None
    bond_strain: Annotated[Quantity, RATIO.within("0.0001", "0.05")] | None = None


def check_width(strip: StripKeys, section: Section) -> Iterator[Finding]:
    if strip.width and strip.width.value > section.b.value:
        yield Finding(message("input_checks.wide_strip", b=section.b.typed), ("strengthening", "width"))
