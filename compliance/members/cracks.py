"""Crack readings, and the criterion that they are held against."""

from __future__ import annotations

from typing import Annotated, Any

from pydantic import GetCoreSchemaHandler, GetJsonSchemaHandler
from pydantic_core import CoreSchema, core_schema

from compliance.messages import message
from compliance.quantity import Quantity
from compliance.reading.values.fields import Date, Flag, Identifier, Listed, Model
from compliance.reading.values.measures import LENGTH, RATIO, Distance, Ratio, WordOr
from compliance.reading.values.refusal import refuse


class Interval(Model):
    lower: Distance
    upper: Distance


class Pair:
    """An interval typed as `[lower, upper]`."""

    def __get_pydantic_core_schema__(self, source: object, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.no_info_before_validator_function(self.expand, handler(source))

    def expand(self, typed: object) -> object:
        if isinstance(typed, list | tuple) and len(typed) == 2:
            return {"lower": typed[0], "upper": typed[1]}
        if isinstance(typed, dict):
            return typed
        raise refuse(message("input.expected_pair"))

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        end = {"type": "string", "x-units": list(LENGTH.units)}
        return {"anyOf": [{"type": "array", "items": end, "minItems": 2, "maxItems": 2}, handler(schema)]}


class Crack(Model):
    id: Identifier
    date: Date | None = None
    lengths: Annotated[tuple[Distance, ...], Listed(single=True)] = ()
    intervals: Annotated[tuple[Annotated[Interval, Pair()], ...], Listed()] = ()
    repaired: Flag | None = None


class CrackCriterion(Model):
    limit: Annotated[Quantity | str, WordOr(("0.3h0", "0.5h", "h-x"), LENGTH.within("1 mm", "10 m"))] | None = None
    tip_zone: Annotated[Quantity, LENGTH.within("0 mm", "1 m")] | None = None
    resolution: Annotated[Quantity, LENGTH.within("0.001 mm", "100 mm")] | None = None
    alpha: Ratio | None = None
    s: Annotated[Quantity, RATIO.within("0", "100")] | None = None
    required: Ratio | None = None
