"""The cells of a rule set for a group of members. `Sheet` completes this with the means to fill them."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Mapping
from typing import Any

import numpy as np

from compliance.cancellation import checkpoint
from compliance.engine.cells import Cell, Column, Gap, Stop, absent, common
from compliance.engine.group import Group, Item, Rows
from compliance.engine.judgements import Judgement
from compliance.engine.rules import Check, Phrase, RuleSet, Step
from compliance.expressions.evaluate import evaluate
from compliance.expressions.figures import Day, Measure
from compliance.expressions.tree import Name, Node, names
from compliance.messages import Text


class Grid(ABC):
    """`checks` are the only ones wanted, if any are named. `preset` replaces cells by given values."""

    def __init__(
        self, rules: RuleSet, group: Group, checks: tuple[str, ...] = (), preset: Mapping[str, Any] | None = None
    ) -> None:
        self.rules, self.group, self.checks = rules, group, checks
        self.preset = dict(preset or {})
        self.rows: Rows = np.arange(len(group.subjects))
        self.cells: dict[str, Cell] = {}
        self.judged: Rows = self.rows

    @abstractmethod
    def cell(self, step: Step, item: Item | None) -> Cell:
        """The step's cell for one item, filled or not."""

    @abstractmethod
    def fill(self, cell: Cell, rows: Rows) -> Cell:
        """Works the cell out for those of these members that have its item."""

    @abstractmethod
    def judgement(self, check: Check) -> Judgement:
        """The check's verdict for each of the members in `judged`."""

    @abstractmethod
    def supposing(self, values: Mapping[Cell, Column], rows: Rows) -> Grid:
        """The sheet as it would be if these members had other `values`. What does not stand on those is shared."""

    @abstractmethod
    def say(self, phrase: Phrase, item: Item | None, row: int) -> Text:
        """The phrase with one member's values in its placeholders."""

    def cells_of(self, step_id: str) -> list[Cell]:
        step = self.rules.steps[step_id]
        return [self.cell(step, item) for item in (self.group.items(step.over) if step.over else (None,))]

    def wants(self, check: Check) -> bool:
        if not self.checks:
            return True
        return (check.kind == "checks" and check.id in self.checks) or bool(set(check.follows) & set(self.checks))

    def required(self, flat: Node, rows: Rows) -> Column:
        """The values of a written-out formula. It stops the members for which there is none."""
        checkpoint()
        if type(flat) is Name:
            values = self.cells[flat.id].values[rows]
        else:
            values = evaluate(flat, lambda key: self.cells[key].values[rows])
            if not isinstance(values, np.ndarray) or not values.ndim:
                values = np.array([values] * len(rows), object if isinstance(values, str) else float)
        if not common(absent(values) if values.dtype == object else ~np.isfinite(values)):
            return values
        gaps = [self.cells[key].shared(rows, lambda way: way.gap) for key in names(flat)]
        raise Stop(Gap.joined(filter(None, gaps)))

    def shown(self, cell: Cell, row: int) -> object:
        """One member's value, as a message shows it."""
        value = self.fill(cell, self.rows[row : row + 1]).values[row]
        if value != value:
            return "—"
        if isinstance(value, str):
            return cell.step.words.get(value, value)
        if cell.step.is_date:
            return Day.numbered(value)
        return Measure(float(value), cell.step.unit)
