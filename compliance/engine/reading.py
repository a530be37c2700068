"""A step's value from the case."""

from __future__ import annotations

import datetime
import math
from typing import Any

import numpy as np

from compliance.engine.cells import Cell, Column, Gap, Stop, absent, common
from compliance.engine.grid import Grid
from compliance.engine.group import Item, Rows
from compliance.engine.rules import RuleSet
from compliance.expressions.dimensions import describe
from compliance.messages import message
from compliance.quantity import Quantity

_WRONG_UNIT = math.inf


def full_path(rules: RuleSet, item: Item | None, path: str) -> str:
    """The key as the user would write it in the member."""
    path = rules.kind.typed_as.get(path, path).removeprefix("case.")
    return f"{item.path}.{path}".removesuffix(".item") if item and item.path else path


def read_input(sheet: Grid, cell: Cell, path: str, rows: Rows) -> Column | None:
    """None where the members do not give it. A word where a figure is wanted is not given, and the reverse."""
    column, kind = sheet.group.column(cell.item, path), cell.step.kind
    typed = [column[row] for row in rows.tolist()]
    if kind == "text":
        values = np.array([str(figure) if isinstance(figure, str) else math.nan for figure in typed], dtype=object)
    else:
        values = np.array(
            [math.nan if figure is None else _figure(figure, cell.step.unit.name, kind) for figure in typed],
            dtype=float,
        )
        if common(values == _WRONG_UNIT):
            raise Stop(
                Gap.because(
                    message(
                        "engine.wrong_unit",
                        key=full_path(sheet.rules, cell.item, path),
                        wanted=describe(kind or "zero"),
                    )
                )
            )
    return None if common(absent(values)) else values


def _figure(typed: Any, shown_in: str, kind: object) -> float:
    if isinstance(typed, Quantity):
        return typed.value if typed.unit.name == shown_in or typed.unit.dimension == kind else _WRONG_UNIT
    if isinstance(typed, datetime.date):
        return typed.toordinal()
    return float(typed) if isinstance(typed, int | float) else math.nan
