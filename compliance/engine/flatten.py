"""A formula written out for some members: aggregates over their items, questions answered, empty terms dropped."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TypeAlias

import numpy as np

from compliance.engine.cells import Cell, Gap, Postponed, Split, Stop, Way, absent, common
from compliance.engine.grid import Grid
from compliance.engine.group import Item, Rows
from compliance.engine.scope import ranged_family
from compliance.expressions.evaluate import evaluate
from compliance.expressions.operations import AGGREGATES, COMPARISONS
from compliance.expressions.tree import FALSE, TRUE, Aggregate, Apply, Name, Node, Number, String, names
from compliance.messages import message

Binding: TypeAlias = Mapping[str, Item]
"""The current item of each family, the innermost last."""

ZERO, ONE = Number(0.0), Number(1.0)
_NEUTRAL: dict[str, Node] = {"+": ZERO, "*": ONE, "and": TRUE, "or": FALSE}
_DECIDING: dict[str, Node] = {"*": ZERO, "and": FALSE, "or": TRUE}


def binding_of(item: Item | None) -> Binding:
    return {ancestor.family: ancestor for ancestor in reversed(item.lineage)} if item else {}


def _literal_of(way: Way) -> Node | None:
    return way.literal


def _truth(holds: bool) -> Node:
    return TRUE if holds else FALSE


class Flattener:
    """Raises `Split` where the members need different formulas. `consulted` gathers the cells that left no trace.

    One that `postpones` raises `Postponed` where it would otherwise fill a cell.
    """

    def __init__(self, sheet: Grid, rows: Rows, consulted: dict[str, None], postpones: bool = False) -> None:
        self.sheet, self.rows, self.consulted, self.postpones = sheet, rows, consulted, postpones

    def filled(self, cell: Cell) -> Cell:
        if not cell.pending:
            return cell
        if not self.postpones:
            return self.sheet.fill(cell, self.rows)
        if len(lacking := cell.unfilled(self.rows)):
            raise Postponed(cell, lacking)
        return cell

    def find(self, name: Name, binding: Binding) -> Cell | None:
        step = self.sheet.rules.steps[name.id]
        if step.over is None or name.item is None:
            return self.sheet.cell(step, binding[step.over] if step.over else None)
        items = self._held([item for item in self.sheet.group.items(step.over) if item.role == name.item])
        return self.sheet.cell(step, items[0]) if len(items) == 1 else None

    def locate(self, name: Name, binding: Binding) -> Cell:
        cell = self.find(name, binding)
        if cell is None:
            raise Stop(Gap.because(message("engine.no_item", name=name.id, item=name.item)))
        return cell

    def refer(self, cell: Cell) -> Node:
        self.filled(cell)
        literal: Node | None = cell.shared(self.rows, _literal_of) if cell.has_literals else None
        if literal is None and cell.step.kind == "condition" and not cell.step.call:
            state = common(np.fmax(cell.values[self.rows], -1.0))
            literal = None if state < 0 else _truth(state == 1)
        if literal is None:
            return Name(cell.key)
        self.consulted[cell.key] = None
        return literal

    def holds(self, flat: Node) -> bool:
        if flat in (TRUE, FALSE):
            return flat == TRUE
        return bool(common(self.sheet.required(flat, self.rows)))

    def chosen(self, condition: Node, binding: Binding) -> bool:
        """A condition that is settled at design values, and is not printed."""
        plain = Flattener(self.sheet, self.rows, self.consulted, self.postpones)
        flat = plain.flatten(condition, binding)
        self.consulted.update(dict.fromkeys(names(flat)))
        return plain.holds(flat)

    def flatten(self, node: Node, binding: Binding) -> Node:
        if isinstance(node, Name):
            return self.refer(self.locate(node, binding))
        if isinstance(node, Aggregate):
            return self._aggregate(node, binding)
        if not isinstance(node, Apply):
            return node
        operation, arguments = node.operation, node.arguments
        if operation == "given":
            return _truth(self._given(arguments[0], binding))
        if operation in _DECIDING:
            return self._absorbing(operation, arguments, binding)
        if not arguments:
            return node
        first = self.flatten(arguments[0], binding)
        if operation == "if" and first in (TRUE, FALSE):
            return self.flatten(arguments[1 if first == TRUE else 2], binding)
        if operation == "/" and first == ZERO:
            return ZERO
        flat = (first, *(self.flatten(argument, binding) for argument in arguments[1:]))
        if operation in ("==", "!=") and self._is_text(first):
            comparison = Apply(operation, flat)
            self.consulted.update(dict.fromkeys(names(comparison)))
            return _truth(self.holds(comparison))
        return _simplified(operation, flat)

    def _is_text(self, flat: Node) -> bool:
        return isinstance(flat, String) or (isinstance(flat, Name) and self.sheet.cells[flat.id].step.kind == "text")

    def _absorbing(self, operation: str, arguments: tuple[Node, ...], binding: Binding) -> Node:
        """What follows a deciding operand is never asked for, so it need not exist."""
        deciding = _DECIDING[operation]
        flat = []
        for argument in arguments:
            flat.append(self.flatten(argument, binding))
            if flat[-1] == deciding:
                return deciding
        return _simplified(operation, tuple(flat))

    def _given(self, asked: Node, binding: Binding) -> bool:
        if isinstance(asked, String):
            innermost = next(reversed(list(binding.values())), None)
            return bool(common(self.sheet.group.states(innermost, asked.text)[self.rows]))
        assert isinstance(asked, Name)
        cell = self.find(asked, binding)
        return cell is not None and not common(absent(self.filled(cell).values[self.rows]))

    def items(self, family: str, binding: Binding) -> list[Item]:
        """The family's items that these members have under the current ones."""
        return self._held(self._under(family, binding))

    def _under(self, family: str, binding: Binding) -> Sequence[Item]:
        above = next((binding[name] for name in self.sheet.rules.lineage(family) if name in binding), None)
        return self.sheet.group.items(family, above)

    def _held(self, items: Sequence[Item]) -> list[Item]:
        """Those of the items that these members have. The members are split by which they have."""
        held, labels = [], None
        for item in items:
            holders = len(item.holders(self.rows))
            if holders == len(self.rows):
                held.append(item)
            elif holders and item.held is not None:
                labels = item.held[self.rows] + (0 if labels is None else 2 * labels)
                if labels.max() >> 60:  # the parts are split again by the items that are left
                    break
        if labels is not None:
            raise Split(labels)
        return held

    def _kept(self, node: Aggregate, family: str, binding: Binding) -> list[Binding]:
        if node.where is None:
            return [{**binding, **binding_of(item)} for item in self.items(family, binding)]
        kept: list[Binding] = []
        for item in self._under(family, binding):
            holders, inner = item.holders(self.rows), {**binding, **binding_of(item)}
            if len(holders) == len(self.rows):
                kept += [inner] if self.chosen(node.where, inner) else []
            elif len(holders) and not self._filters_out(node.where, inner, item, holders):
                self._held([item])
        return kept

    def _filters_out(self, where: Node, binding: Binding, item: Item, holders: Rows) -> bool:
        """Whether the item's own steps leave it out for all that have it, so that they need not part from the rest."""
        trial = Flattener(self.sheet, holders, {}, self.postpones)
        try:
            if trial.chosen(where, binding) or any(self.sheet.cells[key].item is not item for key in trial.consulted):
                return False
        except (Split, Stop):
            return False
        self.consulted.update(trial.consulted)
        return True

    def _aggregate(self, node: Aggregate, binding: Binding) -> Node:
        family = ranged_family(self.sheet.rules, node, binding)
        assert family is not None
        kept = self._kept(node, family, binding)
        if not kept:
            if AGGREGATES[node.operation] not in _NEUTRAL:
                raise Stop(
                    Gap.because(message("engine.no_items", family=self.sheet.rules.families[family].title or family))
                )
            return _NEUTRAL[AGGREGATES[node.operation]]
        if node.operation in ("first", "last"):
            return self.flatten(node.body, kept[0 if node.operation == "first" else -1])
        terms = tuple(self.flatten(node.body, item_binding) for item_binding in kept)
        if node.operation == "count":
            if all(term in (TRUE, FALSE) for term in terms):
                return Number(float(terms.count(TRUE)))
            terms = tuple(Apply("indicator", (term,)) for term in terms)
        return _simplified(AGGREGATES[node.operation], terms)


def _simplified(operation: str, flat: tuple[Node, ...]) -> Node:
    if operation in _NEUTRAL:
        neutral, deciding = _NEUTRAL[operation], _DECIDING.get(operation)
        if deciding is not None and deciding in flat:
            return deciding
        flat = tuple(term for term in flat if term != neutral) or (neutral,)
    if operation in ("min", "max"):
        flat = tuple(dict.fromkeys(flat))
    if operation in ("+", "*", "and", "or", "min", "max") and len(flat) == 1:
        return flat[0]
    if (operation, flat[-1]) in (("-", ZERO), ("/", ONE)):
        return flat[0]
    if operation == "-" and flat[0] == ZERO:
        return Apply("negative", flat[1:])
    if operation in COMPARISONS and all(isinstance(side, Number) for side in flat):
        return _truth(evaluate(Apply(operation, flat), str) == 1)
    if operation == "not" and flat[0] in (TRUE, FALSE):
        return _truth(flat[0] == FALSE)
    return Apply(operation, flat)
