"""Finding a table's figure for some members. Nothing is ever extrapolated."""

from __future__ import annotations

from functools import partial

import numpy as np

from compliance.engine.cells import Cell, Gap, Stop, common
from compliance.engine.flatten import Binding, Flattener
from compliance.engine.grid import Grid
from compliance.engine.rules import RuleTable, Source, TableRow
from compliance.expressions.tree import Apply, Name, Node, Number, String
from compliance.messages import Message, message

_WEAKNESS = (None, "standard", "derived", "secondary", "unverified")
# A key that misses a table's end by rounding alone is on it.
ROUNDING = 1e-9


def look_up(table: RuleTable, column: str, flattener: Flattener, binding: Binding) -> tuple[Node, Source]:
    sheet, rows = flattener.sheet, flattener.rows
    found = [row for row in table.rows if column in row.cells]
    for position, (key, match) in enumerate(table.by.items()):
        if found and all(row.keys[position] is None for row in found):
            continue
        cell = flattener.locate(Name(key), binding)
        values = sheet.required(Name(flattener.filled(cell).key), rows)
        flattener.consulted[cell.key] = None
        if match == "exact":
            text = common(values)
            found = [row for row in found if not isinstance(texts := row.keys[position], frozenset) or text in texts]
        else:
            ends = sorted({end for row in found if isinstance(end := row.keys[position], float)})
            above = int(common(np.searchsorted(ends, values - ROUNDING)))
            on_end = above < len(ends) and common(values + ROUNDING >= ends[above])
            if match == "between" and not on_end and 0 < above < len(ends):
                return _interpolated(table, column, found, (ends[above - 1], ends[above]), cell)
            kept = ends[above:] if match == "up_to" else [ends[above]] if on_end else []
            found = [row for row in found if row.keys[position] is None or row.keys[position] in kept]
        if not found:
            raise Stop(Gap(reasons=(partial(_outside, sheet, table, cell),)))
    value, source = found[0].cells[column]
    shown_in = table.columns[column]
    return (String(value) if isinstance(value, str) else Number(value, shown_in.name if shown_in else "")), source


def _outside(sheet: Grid, table: RuleTable, cell: Cell, row: int) -> Message:
    return message("engine.outside_table", table=table.title, key=cell.step.title, value=sheet.shown(cell, row))


def _interpolated(
    table: RuleTable, column: str, rows: list[TableRow], ends: tuple[float, float], key: Cell
) -> tuple[Node, Source]:
    shown_in = table.columns[column]
    cells = [next(row for row in rows if row.keys[-1] == end).cells[column] for end in ends]
    x0, x1 = (Number(end, key.step.unit.name) for end in ends)
    y0, y1 = (Number(float(value), shown_in.name if shown_in else "") for value, _ in cells)
    share = Apply("/", (Apply("-", (Name(key.key), x0)), Apply("-", (x1, x0))))
    weaker = max((source for _, source in cells), key=lambda source: _WEAKNESS.index(source.status))
    return Apply("+", (y0, Apply("*", (Apply("-", (y1, y0)), share)))), weaker
