"""What a method tells `design`, and the reading of the tables of what is on offer."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any, TypeAlias

from compliance.engine.rules import RuleSet
from compliance.messages import Message, Text
from compliance.strengthening.methods import METHODS, SHEAR_METHODS
from compliance.units import unit

Data: TypeAlias = dict[str, Any]
"""Keys as a case file holds them."""
Figures: TypeAlias = dict[str, Any]
"""Values in internal units by step, or by `step[role]`. A step with no value is absent."""

SIZED_METHODS = tuple(name for name, method in METHODS.items() if method.has("sizing"))
_KILOGRAMS_A_METRE = unit("kgf/m").factor


@dataclass(frozen=True, slots=True)
class Sizing:
    """A method's `sizing` module holds one of these, as `SIZING`."""

    title: Text
    offers: Callable[[RuleSet, Figures], Iterator[tuple[Message, Data]]]
    """Each option in words, and its keys."""
    amounts: Callable[[Figures], Mapping[str, float]]
    """The `steel`, `concrete` or `strip` in a metre of it."""
    steps: tuple[str, ...] = ()
    """The figures of an option that its other functions need."""
    weight_note: Callable[[Figures], Message] | None = None
    has_gelatti_models: bool = False


def sizing_of(method: str) -> Sizing:
    sizing: Sizing = (METHODS | SHEAR_METHODS)[method].module("sizing").SIZING
    return sizing


def offered_rows(rules: RuleSet, table: str, method: str) -> Iterator[dict[str, float]]:
    for row in rules.tables[table].rows:
        if not isinstance(methods := row.keys[0], frozenset) or method in methods:
            yield {column: float(value) for column, (value, _) in row.cells.items()}


def offered_bars(rules: RuleSet, method: str) -> list[tuple[int, float]]:
    """Each count and diameter, the fewest bars first."""
    rows = offered_rows(rules, "offered_bars", method)
    return sorted((count, row["diameter"]) for row in rows for count in range(int(row["fewest"]), int(row["most"]) + 1))


def steel_amount(figures: Figures) -> dict[str, float]:
    return {"steel": figures["added_part_weight"] / _KILOGRAMS_A_METRE}
