"""A step's values for a group of members, and how each was reached."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from compliance.engine.group import Item, Rows
from compliance.engine.rules import Branch, RuleTable, Source, Step
from compliance.expressions.tree import Node
from compliance.messages import Text

Column: TypeAlias = NDArray[Any]
"""Floats, or objects for text. NaN stands for no value in both."""
Reason: TypeAlias = Callable[[int], Text]
"""The cause, worded for one member's row."""


@dataclass(frozen=True, slots=True)
class Gap:
    """Why there is no value: keys that the case lacks, or failing that, why the method cannot answer."""

    needs: tuple[str, ...] = ()
    reasons: tuple[Reason, ...] = ()

    @staticmethod
    def because(text: Text) -> Gap:
        return Gap(reasons=(lambda _: text,))

    @staticmethod
    def joined(gaps: Iterable[Gap]) -> Gap:
        gaps = list(gaps)
        needs = dict.fromkeys(need for gap in gaps for need in gap.needs)
        return Gap(tuple(needs), tuple(dict.fromkeys(reason for gap in gaps for reason in gap.reasons)))

    def explain(self, row: int) -> tuple[Text, ...]:
        return tuple(dict.fromkeys(reason(row) for reason in self.reasons))


class Stop(Exception):
    """The step has no value for these members."""

    def __init__(self, gap: Gap) -> None:
        self.gap = gap


class Split(Exception):
    """These members go different ways: take them again, in parts of equal `labels`."""

    def __init__(self, labels: Column) -> None:
        self.labels = labels

    def parts(self, rows: Rows) -> list[Rows]:
        if self.labels.dtype != object:
            return [rows[self.labels == label] for label in sorted(set(self.labels.tolist()))]
        parts: dict[object, list[int]] = {}
        for label, row in zip(self.labels.tolist(), rows.tolist(), strict=True):
            parts.setdefault(label, []).append(row)
        return [np.array(part, np.intp) for part in parts.values()]


class Postponed(Exception):
    """These members need a cell that is not yet filled, and others may need it too."""

    def __init__(self, cell: Cell, rows: Rows) -> None:
        self.cell, self.rows = cell, rows


def common(labels: Column) -> Any:
    """The label that all the members share. None of them may be NaN."""
    if len(labels) > 1 and (labels != labels[0]).any():
        raise Split(labels)
    return labels[0]


def absent(values: Column) -> NDArray[np.bool_]:
    return np.asarray(values != values, dtype=bool)


@dataclass(frozen=True, slots=True)
class SolverAnswer:
    """A solver's answer, with one entry for each member that it was given. `detail` is for the report."""

    outputs: Mapping[str, Column]
    cause: Callable[[int], Text | None]
    detail: Any = None


@dataclass(slots=True)
class Way:
    """How some members got a step's value. Names in `node` and `tests` are keys of cells."""

    rows: Rows
    branch: Branch | None = None
    node: Node | None = None
    tests: list[tuple[Node, bool]] = field(default_factory=list)
    consulted: dict[str, None] = field(default_factory=dict)
    literal: Node | None = None  # what is written in place of the step's name
    source: Source | None = None
    table: RuleTable | None = None
    solution: SolverAnswer | None = None
    gap: Gap | None = None
    named: tuple[str, ...] | None = None  # kept by the trail: the names in `tests` and `node`

    def position(self, row: int) -> int:
        return int(np.searchsorted(self.rows, row))


class Cell:
    """`taken` is each member's index in `ways`, or -1 where it has not been asked for."""

    def __init__(self, key: str, step: Step, item: Item | None, size: int) -> None:
        self.key, self.step, self.item = key, step, item
        self.values: Column = np.empty(size, object if step.kind == "text" else float)
        self.taken = np.empty(size, np.intp)
        self.values.fill(np.nan)
        self.taken.fill(-1)
        self.ways: list[Way] = []
        self.pending = size if item is None or item.held is None else int(item.held.sum())
        self.has_literals = False
        self.busy = False

    def holders(self, rows: Rows) -> Rows:
        """Those of these members that have the cell's item."""
        return self.item.holders(rows) if self.item else rows

    def unfilled(self, rows: Rows) -> Rows:
        return self.holders(rows[self.taken[rows] < 0] if self.ways else rows)

    def record(self, way: Way, values: Any) -> None:
        self.values[way.rows] = values
        self.taken[way.rows] = len(self.ways)
        self.ways.append(way)
        self.pending -= len(way.rows)
        self.has_literals |= way.literal is not None

    def way(self, row: int) -> Way:
        return self.ways[int(self.taken[row])]

    def shared(self, rows: Rows, aspect: Callable[[Way], Any]) -> Any:
        """What the members' ways have in common in one respect. They are split where it differs."""
        if len(self.ways) == 1 or len(rows) == 1:
            return aspect(self.way(rows[0]))
        taken, labels = self.taken[rows], dict[Any, int]()
        by_way = np.zeros(len(self.ways), np.intp)
        for index in set(taken.tolist()):
            by_way[index] = labels.setdefault(aspect(self.ways[index]), len(labels))
        if len(labels) > 1:
            raise Split(by_way[taken])
        return next(iter(labels))
