"""Concrete and steel: a class by name, explicit figures, or both."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import Field
from pydantic_core import CoreSchema, core_schema

from compliance.members.class_names import Material, class_name
from compliance.quantity import Quantity
from compliance.reading.values.fields import (
    Listed,
    Model,
    Shorthand,
    TypedName,
    choice,
    parse_text,
    whole_number,
)
from compliance.reading.values.measures import RATIO, STRESS
from compliance.reading.values.vocabulary import Vocabulary

_PATTERN = choice(
    "plain", "screw", "herringbone", plain="гладка|гладкая", screw="гвинт|винт", herringbone="ялинка|ёлочка|елочка"
)


@dataclass(frozen=True)
class ClassOf:
    """A class name, spelled as the vocabulary in the validation context spells it."""

    material: Material

    def parse(self, typed: object, info: core_schema.ValidationInfo) -> TypedName:
        known = info.context if isinstance(info.context, Vocabulary) else None
        return class_name(parse_text(typed), self.material, known)

    def __get_pydantic_core_schema__(self, source: object, handler: object) -> CoreSchema:
        return core_schema.with_info_plain_validator_function(self.parse)

    def __get_pydantic_json_schema__(self, schema: object, handler: object) -> dict[str, Any]:
        return {"type": "string", "x-vocabulary": self.material}


class Concrete(Model):
    class_: Annotated[TypedName, ClassOf("concrete")] | None = Field(None, alias="class")
    strength: Annotated[Quantity, STRESS.within("1 MPa", "150 MPa")] | None = None
    tensile_strength: Annotated[Quantity, STRESS.within("0.05 MPa", "10 MPa")] | None = None
    modulus: Annotated[Quantity, STRESS.within("2 GPa", "70 GPa")] | None = None
    factor: Annotated[Quantity, RATIO.within("0.1", "1.3")] | None = None
    tests: Annotated[tuple[Annotated[Quantity, STRESS.within("1 MPa", "200 MPa")], ...], Listed(single=True)] = ()
    creep: Annotated[Quantity, RATIO.within("0", "6")] | None = None


class Steel(Model):
    class_: Annotated[TypedName, ClassOf("steel")] | None = Field(None, alias="class")
    strength: Annotated[Quantity, STRESS.within("50 MPa", "2000 MPa")] | None = None
    modulus: Annotated[Quantity, STRESS.within("100 GPa", "250 GPa")] | None = None
    pattern: Annotated[str, _PATTERN] | None = None
    year: Annotated[int, whole_number(1850, 2200)] | None = None


ConcreteField = Annotated[Concrete, Shorthand("class")]
SteelField = Annotated[Steel, Shorthand("class")]
