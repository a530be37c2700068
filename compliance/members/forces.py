"""The case's `forces`: which table, and all that the table itself does not tell."""

from __future__ import annotations

from typing import Annotated, Literal, get_args

from compliance.messages import message
from compliance.quantity import Quantity
from compliance.reading.values.fields import Flag, Identifier, Listed, Model, Parsed, RelativePath, Shorthand, choice
from compliance.reading.values.measures import FORCE, MOMENT, RATIO, QuantityReader
from compliance.reading.values.refusal import excerpt, refuse
from compliance.reading.values.unit_names import canonical_unit
from compliance.units import unit

Use = Literal["design", "service", "sustained"]
USES: tuple[Use, ...] = get_args(Use)


def unit_like(text: str, reader: QuantityReader) -> str | None:
    """The canonical name of a unit, if it has the reader's dimension."""
    name = canonical_unit(text[:50].replace("Tonf", "tf").replace("tonf", "tf"))
    return name if name and unit(name).dimension == unit(reader.units[0]).dimension else None


def _unit_field(reader: QuantityReader) -> Parsed:
    def parse(text: str) -> str:
        if name := unit_like(text, reader):
            return name
        raise refuse(message("input.unknown_unit", unit=excerpt(text), units=reader.units))

    return Parsed(parse, {"type": "string", "examples": list(reader.units)})


class Term(Model):
    load_case: Identifier
    factor: Annotated[Quantity, RATIO.within("-10", "10")]


class StatedCombination(Model):
    id: Identifier
    use: Annotated[Use, choice(*USES)]
    sum: Annotated[tuple[Term, ...], Listed(single=True)]


Names = Annotated[tuple[Identifier, ...], Listed(single=True, empty=True)]


class ForceKeys(Model):
    file: RelativePath
    force_unit: Annotated[str, _unit_field(FORCE)] | None = None
    moment_unit: Annotated[str, _unit_field(MOMENT)] | None = None
    positive_moment: Annotated[str, choice("sagging", "hogging")] | None = None
    positive_axial: Annotated[str, choice("tension", "compression")] | None = None
    swap_axes: Flag | None = None
    design: Names | None = None
    service: Names | None = None
    sustained: Names | None = None
    combinations: Annotated[tuple[StatedCombination, ...], Listed()] = ()


ForcesField = Annotated[ForceKeys, Shorthand("file")]
Elements = Annotated[tuple[Identifier, ...], Listed(single=True)]
