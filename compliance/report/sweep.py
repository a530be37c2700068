"""A member's steps beyond its trail, and with other values put in, so that a curve comes from the rules themselves."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from compliance.engine.cells import Column
from compliance.engine.group import Item, grouped
from compliance.engine.sheet import Sheet
from compliance.engine.trail import Trail


class Variants:
    """One member, once for each entry of the arrays in `preset`, which replace the steps that they name."""

    def __init__(self, trail: Trail, preset: Mapping[str, Any]) -> None:
        sheet, size = trail.sheet, max((np.size(values) for values in preset.values()), default=1)
        group = next(grouped(sheet.rules, [sheet.group.subjects[trail.row]] * size))[0]
        self.sheet = Sheet(sheet.rules, group, sheet.checks, preset)

    def values(self, step: str, item: Item | None = None) -> Column:
        cell = next(
            candidate
            for candidate in self.sheet.cells_of(step)
            if item is None or (candidate.item and candidate.item.key == item.key)
        )
        return self.sheet.fill(cell, self.sheet.rows).values


def swept(trail: Trail, varied: str, values: Column, steps: Sequence[str], role: str | None = None) -> list[Column]:
    """Each of `steps` at each of the `values` of the step `varied`. `role` picks the item of a family."""
    first, *wanted = (
        next(cell for cell in trail.cells_of(step) if cell.item is None or cell.item.role == role)
        for step in (varied, *steps)
    )
    variants = Variants(trail, {first.key: values})
    return [variants.values(cell.step.id, cell.item) for cell in wanted]


def worked_out(trail: Trail, step: str, item: Item | None = None) -> Any:
    """The member's value of a step, whether or not its checks needed it. NaN where there is none."""
    sheet, row = trail.sheet, trail.row
    declared = sheet.rules.declared(step)
    return sheet.fill(sheet.cell(declared, item), sheet.rows[row : row + 1]).values[row] if declared else np.nan


def figures_of(trail: Trail, step: str) -> list[float]:
    """One for each item."""
    return [float(worked_out(trail, step, cell.item)) for cell in trail.cells_of(step)]


def holds(trail: Trail, condition: str, item: Item | None = None) -> bool:
    return bool(worked_out(trail, condition, item) == 1)
