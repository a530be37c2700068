"""A step as a function of some of the steps under it, for solvers. Conditions on those stay in the function."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from compliance.engine.cells import Cell, Column, common
from compliance.engine.flatten import Binding, Flattener, binding_of
from compliance.engine.reading import read_input
from compliance.engine.rules import Branch
from compliance.expressions.program import Program
from compliance.expressions.tree import TRUE, Apply, Name, Node, Number, names

_UNDEFINED = Number(math.nan)


@dataclass(frozen=True, slots=True)
class CompiledFunction:
    """`program` takes the values of `free`, and then `columns`."""

    program: Program
    free: tuple[Cell, ...]
    columns: tuple[Column, ...]


@dataclass(frozen=True, slots=True)
class BrokenLine:
    """A solver's answer as a function of `varied`, level beyond its ends. `heights` is by knot and member."""

    varied: Cell
    knots: Column
    heights: Column


class Lowering(Flattener):
    """`is_free` picks the arguments. A step that `is_constant` is taken at its design value, whatever is under it.

    `enters` gives the formula, if there is one, that stands for an argument wherever it is named.
    """

    def __init__(
        self,
        outer: Flattener,
        is_free: Callable[[Cell], bool],
        is_constant: Callable[[Cell], bool],
        enters: Callable[[Cell], Node | None] = lambda _: None,
    ) -> None:
        super().__init__(outer.sheet, outer.rows, outer.consulted)
        self._is_free, self._is_constant, self._enters = is_free, is_constant, enters
        self._figures: dict[str, Column] = {}
        self._free: dict[str, Cell] = {}
        self._definitions: dict[str, Node] = {}
        self._seen: dict[str, Node] = {}

    def function(self, node: Node, binding: Binding, free: Sequence[Cell] | None = None) -> CompiledFunction:
        """With no `free` given, the arguments are those that the formula turns out to need."""
        root = self.flatten(node, binding)
        leaves, pending = {}, list(reversed(names(root)))
        while pending:
            if (key := pending.pop()) not in leaves and key not in self._figures:
                leaves[key] = self.sheet.cells[key]
                pending += reversed(names(self._definitions[key])) if key in self._definitions else ()
        arguments = tuple(free or (cell for key, cell in leaves.items() if key in self._free))
        constants = tuple(cell for key, cell in leaves.items() if not self._varies(Name(key)))
        self.consulted.update(dict.fromkeys(cell.key for cell in constants))
        columns = tuple(self.sheet.required(Name(cell.key), self.rows) for cell in constants)
        program = Program(root, [*(cell.key for cell in (*arguments, *constants)), *self._figures], self._definitions)
        return CompiledFunction(program, arguments, (*columns, *self._figures.values()))

    def _varies(self, flat: Node) -> bool:
        return any(key in self._free or key in self._definitions for key in names(flat))

    def refer(self, cell: Cell) -> Node:
        if cell.key not in self._seen:
            self._seen[cell.key] = self._lower(cell)
        return self._seen[cell.key]

    def _lower(self, cell: Cell) -> Node:
        if self._is_free(cell):
            self._free[cell.key], self._seen[cell.key] = cell, Name(cell.key)
            formula = self._enters(cell)
            return Name(cell.key) if formula is None else self.flatten(formula, binding_of(cell.item))
        definition = None if cell.step.kind == "text" or self._is_constant(cell) else self._define(cell)
        if definition is None or not self._varies(definition):
            return super().refer(cell)
        self._definitions[cell.key] = definition
        return Name(cell.key)

    def _define(self, cell: Cell) -> Node | None:
        """None where the value comes from the case, a table, or a solver that gives no line."""
        binding, arms = binding_of(cell.item), []
        last: Node | None = None
        for branch in cell.step.branches:
            if branch.formula is None:
                if self._settles(cell, branch, binding):
                    last = self._along_line(cell, branch, binding) if branch.action == "result" else None
                    break
                continue
            test = TRUE if branch.when is None else self.flatten(branch.when, binding)
            if self._varies(test):
                arms.append((test, self.flatten(branch.formula, binding)))
            elif self.holds(test):
                last = self.flatten(branch.formula, binding)
                break
        if not arms:
            return last
        definition = last or _UNDEFINED
        for test, formula in reversed(arms):
            definition = Apply("if", (test, formula, definition))
        return definition

    def _along_line(self, cell: Cell, branch: Branch, binding: Binding) -> Node | None:
        solved = self.locate(Name(branch.reference.partition(".")[0]), binding)
        if solved.step.call is None or solved.step.call.use != "tabulate":
            return None
        way = solved.ways[common(self.sheet.fill(solved, self.rows).taken[self.rows])]
        line = way.solution and way.solution.detail
        if not isinstance(line, BrokenLine) or not self._varies(at := self.refer(line.varied)):
            return None
        heights, knots = line.heights[:, np.searchsorted(way.rows, self.rows)], line.knots.tolist()

        def figure(name: object, column: Column) -> Node:
            self._figures[f"{cell.key}:{name}"] = column
            return Name(f"{cell.key}:{name}")

        # One hinge a knot, so that the tangent at a knot takes one side's slope and not both.
        bends = np.diff(np.diff(heights, axis=0) / np.diff(knots)[:, None], axis=0, prepend=0, append=0)
        terms = [figure("start", heights[0])]
        for index, knot in enumerate(knots):
            beyond = Apply("max", (Apply("-", (at, Number(knot))), Number(0.0)))
            terms.append(Apply("*", (figure(index, bends[index]), beyond)))
        return Apply("+", tuple(terms))

    def _settles(self, cell: Cell, branch: Branch, binding: Binding) -> bool:
        """Ranges of validity, inputs and tables are settled at design values."""
        if branch.when is not None and not self.chosen(branch.when, binding):
            return False
        if branch.action == "input":
            return read_input(self.sheet, cell, branch.reference, self.rows) is not None
        return branch.action != "table" or bool(
            self.sheet.fill(cell, self.rows).shared(self.rows, lambda way: way.branch is branch)
        )
