"""Field types for quantities: which units fit, which values are plausible, and how scatter is written.

A new field is `Annotated[Quantity, LENGTH.within("1 mm", "2 m")]`, or one of the ready types at the end.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from typing import Annotated, Any

from pydantic_core import CoreSchema, core_schema

from compliance.errors import nearest
from compliance.messages import Message, Wording, message
from compliance.quantity import DISTRIBUTIONS, Quantity
from compliance.reading.values.numerals import split_number, tidy
from compliance.reading.values.refusal import excerpt, refuse
from compliance.reading.values.scatter import read_uncertain
from compliance.reading.values.unit_names import canonical_unit
from compliance.units import Unit, unit

_WORD_SPELLING = str.maketrans(",х₀", ".x0", " *·")
_DISPLAY_UNITS = ("", "mm", "mm2", "MPa", "kN", "kN*m", "kN/m")


def _label(name: str) -> Wording:
    return Wording(unit(name).label("en"), unit(name).label("uk"), unit(name).label("ru"))


def _figure(text: str) -> Message:
    number, name = split_number(text)
    return message("input.figure", number=number, unit=_label(name)) if name else message("input.number", number=number)


@dataclass(frozen=True, eq=False)
class QuantityReader:
    """`units` are offered to the user; any unit of their dimensions is read. No `units` means any dimension."""

    units: tuple[str, ...] = ()
    low: str | None = None
    high: str | None = None
    alternative: QuantityReader | None = field(default=None, kw_only=True)
    """Reads a quantity whose dimension this measure does not take."""

    def within(self, low: str, high: str) -> QuantityReader:
        return replace(self, low=low, high=high)

    @property
    def offered(self) -> tuple[str, ...]:
        return self.units + (self.alternative.offered if self.alternative else ())

    @property
    def range_text(self) -> Message | None:
        return (
            message("input.range", low=_figure(self.low), high=_figure(self.high)) if self.low and self.high else None
        )

    def parse(self, typed: object) -> Quantity:
        """Text, or a mapping with `value` and its scatter. Raises `Refusal`."""
        if isinstance(typed, Mapping):
            return read_uncertain(typed, self._certain, ANY._certain)
        return self._certain(typed)

    def _certain(self, typed: object) -> Quantity:
        if isinstance(typed, bool) or not isinstance(typed, str | int | float):
            raise refuse(message("input.expected_quantity"))
        return self._from_text(str(typed))

    @cached_property
    def _from_text(self) -> Callable[[str], Quantity]:
        return lru_cache(maxsize=8192)(self._read)

    @cached_property
    def _range(self) -> tuple[float, float]:
        return (ANY.parse(self.low).value, ANY.parse(self.high).value) if self.high else (-math.inf, math.inf)

    @cached_property
    def _display_unit(self) -> Callable[[str], Unit | None]:
        @lru_cache(maxsize=256)
        def find(name: str) -> Unit | None:
            shown = (unit(unit_name) for unit_name in self.units[:1] or (*_DISPLAY_UNITS, name))
            return next((candidate for candidate in shown if candidate.dimension == unit(name).dimension), None)

        return find

    def _takes(self, name: str) -> bool:
        return bool(self._display_unit(name) or (self.alternative and self.alternative._takes(name)))

    def _read(self, text: str) -> Quantity:
        number, rest = split_number(text)
        name = self.units[0] if self.units and number == 0 and not rest else canonical_unit(rest)
        shown = None if name is None else self._display_unit(name)
        if name is None or shown is None:
            if name and self.alternative and self.alternative._takes(name):
                return self.alternative._read(text)
            raise refuse(self._unit_fault(text, rest, name))
        # Fifteen digits drop the product's rounding noise, so that 1.06 m is exactly 1060 mm.
        value = float(f"{number * unit(name).factor:.15g}")
        low, high = self._range
        if value < 0 <= low:
            raise refuse(message("input.negative", text=excerpt(text)))
        if not low <= value <= high:
            bounds = {"low": _figure(self.low or ""), "high": _figure(self.high or "")}
            if name in ("%", "‰"):
                ends = {"low": low, "high": high}
                bounds = {end: _figure(f"{bound / unit(name).factor:.12g} {name}") for end, bound in ends.items()}
            raise refuse(message("input.out_of_range", text=excerpt(text), **bounds))
        return Quantity(value, shown, text.strip())

    def fault_of_unit(self, typed: str) -> Message | None:
        """Why a column's unit does not suit the field, if it does not."""
        name = canonical_unit(typed)
        if name is not None and self._takes(name):
            return None
        return self._unit_fault(typed, typed, name)

    def _unit_fault(self, text: str, rest: str, name: str | None) -> Message:
        if self.units[:1] == ("",):
            return message("input.plain_number", text=excerpt(text))
        units = tuple(_label(offered_unit) for offered_unit in self.offered or _DISPLAY_UNITS[1:])
        if name is None:
            return message("input.unknown_unit", unit=excerpt(rest), units=units)
        if name:
            return message("input.wrong_unit", unit=excerpt(rest), units=units)
        return message("input.missing_unit", text=excerpt(text), units=units)

    def __get_pydantic_core_schema__(self, source: object, handler: object) -> CoreSchema:
        return core_schema.no_info_plain_validator_function(self.parse)

    def __get_pydantic_json_schema__(self, schema: object, handler: object) -> dict[str, Any]:
        plain = not self.units or "" in self.units
        figure = {"type": ["string", "number"] if plain else "string"}
        properties = {
            "value": dict(figure),
            "mean": dict(figure),
            "sd": dict(figure),
            "cov": {"type": ["string", "number"]},
            "distribution": {"enum": list(DISTRIBUTIONS)},
            "samples": {"type": "array", "items": dict(figure), "minItems": 2},
        }
        uncertain = {"type": "object", "properties": properties, "required": ["value"], "additionalProperties": False}
        return {"anyOf": [figure, uncertain], "x-units": list(self.offered or _DISPLAY_UNITS)}


@dataclass(frozen=True)
class WordOr:
    """One of a few words, or a quantity."""

    words: tuple[str, ...]
    measure: QuantityReader

    def parse(self, typed: object) -> Quantity | str:
        if not isinstance(typed, str):
            return self.measure.parse(typed)
        spelled = tidy(typed).casefold().translate(_WORD_SPELLING)
        if spelled in self.words:
            return spelled
        if typed.strip()[:1].isalpha() or "h" in spelled:
            cause = message("input.word_or_quantity", text=excerpt(typed), choices=self.words)
            raise refuse(cause, nearest(spelled, self.words))
        return self.measure.parse(typed)

    def __get_pydantic_core_schema__(self, source: object, handler: object) -> CoreSchema:
        return core_schema.no_info_plain_validator_function(self.parse)

    def __get_pydantic_json_schema__(self, schema: object, handler: object) -> dict[str, Any]:
        return self.measure.__get_pydantic_json_schema__(schema, handler) | {"x-choices": list(self.words)}


ANY = QuantityReader()
LENGTH = QuantityReader(("mm", "cm", "m"), "0.01 mm", "100 m")
AREA = QuantityReader(("mm2", "cm2", "m2"), "1 mm2", "100000 mm2")
STRESS = QuantityReader(("MPa", "GPa", "N/mm2", "kN/cm2", "kgf/cm2"), "0.01 MPa", "1000 GPa")
FORCE = QuantityReader(("kN", "N", "MN", "tf", "kgf"), "0 kN", "100000 kN")
MOMENT = QuantityReader(("kN*m", "N*m", "N*mm", "kN*cm", "tf*m", "kgf*m", "kgf*cm"), "-500000 kN*m", "500000 kN*m")
LINE_LOAD = QuantityReader(("kN/m", "N/m", "N/mm", "tf/m", "kgf/m"), "0 kN/m", "5000 kN/m")
AREA_LOAD = QuantityReader(("kPa", "kN/m2", "kgf/m2", "tf/m2"), "0 kPa", "200 kPa")
RATIO = QuantityReader(("", "%", "‰"), "0", "1")

Length = Annotated[Quantity, LENGTH]
Distance = Annotated[Quantity, LENGTH.within("0 mm", "10 m")]
"""A length that may be zero."""
Area = Annotated[Quantity, AREA]
Force = Annotated[Quantity, FORCE]
Shear = Annotated[Quantity, FORCE.within("-100000 kN", "100000 kN")]
Moment = Annotated[Quantity, MOMENT]
LineLoad = Annotated[Quantity, LINE_LOAD]
LoadOrMoment = Annotated[Quantity, replace(LINE_LOAD, alternative=replace(MOMENT, alternative=AREA_LOAD))]
Ratio = Annotated[Quantity, RATIO]
