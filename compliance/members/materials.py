"""Concrete and steel: a class by name, explicit figures, or both."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import lru_cache
from typing import Annotated, Any, Literal

from pydantic import Field
from pydantic_core import CoreSchema, core_schema

from compliance.errors import nearest
from compliance.messages import message
from compliance.quantity import Quantity
from compliance.reading.values.fields import (
    Listed,
    Model,
    Shorthand,
    TypedName,
    choice,
    parse_text,
    skeleton,
    whole_number,
)
from compliance.reading.values.measures import RATIO, STRESS
from compliance.reading.values.refusal import excerpt, refuse
from compliance.reading.values.vocabulary import Vocabulary

_ROMAN = ("I", "II", "III", "IV", "V", "VI")
# Typewriters had no Roman numerals: А-Ш and А-111 both stand for A-III.
_TYPEWRITTEN = {"Ш": "III", "П": "II", "111": "III", "11": "II"} | {str(n): r for n, r in enumerate(_ROMAN, 1)}
_OLD_STEEL = re.compile(r"(AT?|BP?)(Ш|П|111|11|[1-6])(\D?)")
_PATTERN = choice(
    "plain", "screw", "herringbone", plain="гладка|гладкая", screw="гвинт|винт", herringbone="ялинка|ёлочка|елочка"
)


def _steel_key(name: str) -> str:
    key = skeleton(name)
    found = _OLD_STEEL.fullmatch(key)
    return found[1] + _TYPEWRITTEN[found[2]] + found[3] if found else key


@lru_cache(maxsize=1024)
def _class_name(typed: str, material: str, known: frozenset[str] | None) -> TypedName:
    key_of = _steel_key if material == "steel" else skeleton
    key = key_of(typed)
    if known is None:
        return TypedName.of(key, typed)
    names = {key_of(name): name for name in sorted(known)}
    if key in names:
        return TypedName.of(names[key], typed)
    close = nearest(key.replace("O", "0"), names)
    if material == "steel":
        cause = message("input.unknown_steel", text=excerpt(typed))
    else:
        cause = message("input.unknown_concrete", text=excerpt(typed))
    raise refuse(cause, names[close] if close else None)


@dataclass(frozen=True)
class ClassOf:
    """A class name, spelled as the vocabulary in the validation context spells it."""

    material: Literal["concrete", "steel"]

    def parse(self, typed: object, info: core_schema.ValidationInfo) -> TypedName:
        known = getattr(info.context, self.material) if isinstance(info.context, Vocabulary) else None
        return _class_name(parse_text(typed), self.material, known)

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
