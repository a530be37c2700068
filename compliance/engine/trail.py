"""The steps behind one member's results, in the order in which a reader needs them."""

from __future__ import annotations

import sys
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from compliance.engine.cells import Cell, Way
from compliance.engine.group import Item, grouped
from compliance.engine.judging import applicable, shown_cells
from compliance.engine.naming import own_title, symbol_of
from compliance.engine.reading import full_path
from compliance.engine.rules import Check, RuleSet, RuleTable, Source, Step
from compliance.engine.scope import steps_under
from compliance.engine.sheet import Sheet
from compliance.expressions.tree import Name, Node, names
from compliance.expressions.typeset import Operand
from compliance.messages import Text


@dataclass(frozen=True, slots=True)
class Entry:
    """One step for one member. Names in `formula` and `tests` are keys in `operands` and `symbols`.

    `value` is in internal units, and None where `needs` or `reasons` say why there is none.
    """

    key: str
    step: Step
    item: Item | None
    item_title: Text | None
    symbol: str
    value: float | str | bool | None
    formula: Node | None
    tests: tuple[tuple[Node, bool], ...]  # the conditions that chose the branch, and whether each held
    operands: Mapping[str, Operand]
    symbols: Mapping[str, str]
    under: tuple[str, ...]  # the keys of the entries that it stands on
    source: Source | None
    note: Text | None
    is_default: bool
    path: str | None  # of an input
    typed: Any  # what the case holds there
    table: RuleTable | None
    solution: tuple[Any, int] | None  # a solver's detail, and this member's position in it
    needs: tuple[str, ...]
    reasons: tuple[Text, ...]
    printed: bool  # false for a helper, a term that is absent, and a mere second name


@dataclass(frozen=True, slots=True)
class Trail:
    """`entries` come each after those that it stands on. `roots` are each check's conditions and shown steps."""

    sheet: Sheet
    row: int
    entries: Mapping[str, Entry]
    roots: Mapping[str, tuple[str, ...]]
    values: Mapping[str, str]  # the key of the entry behind each named result
    confirmed: Collection[str] = ()  # the codes of the figures that the user's firm has checked

    def find(self, step: str, item: Item | None = None) -> Entry | None:
        declared = self.sheet.rules.declared(step)
        return self.entries.get(self.sheet.cell(declared, item).key) if declared else None

    def items(self, family: str, under: Item | None = None) -> list[Item]:
        """This member's items of a family, or only those that lie under one item."""
        return [item for item in self.sheet.group.items(family, under) if item.held is None or item.held[self.row]]

    def cells_of(self, step_id: str) -> list[Cell]:
        if (step := self.sheet.rules.declared(step_id)) is None:
            return []
        return [self.sheet.cell(step, item) for item in (self.items(step.over) if step.over else [None])]

    def all_of(self, step: str) -> list[Entry]:
        declared = self.sheet.rules.declared(step)
        return [entry for entry in self.entries.values() if entry.step is declared]

    def parts(self) -> dict[str, list[Entry]]:
        """The printed entries by part. Within one, the steps of each named item (a model) stand together."""
        rules = self.sheet.rules
        parts: dict[str, list[Entry]] = {part: [] for part in (*rules.parts, "")}
        rank: dict[str, int] = {}
        for entry in self.entries.values():
            ranks_under = [
                rank[key] for key in entry.under if key in rank and self.entries[key].step.part in (entry.step.part, "")
            ]
            named = entry.item is not None and rules.families[entry.item.family].of is None
            rank[entry.key] = 1 + entry.item.rank if named and entry.item else sys.maxsize if any(ranks_under) else 0
            parts[entry.step.part] += [entry] if entry.printed else []
        return {part: sorted(printed, key=lambda entry: rank[entry.key]) for part, printed in parts.items() if printed}

    def at(self, values: Mapping[str, float], key: str, held: Mapping[str, float] | None = None) -> list[Entry]:
        """The printed steps between the cells in `values`, set to those figures, and the cell `key`.

        The cells in `held` keep the figures given there, whatever is under them.
        """
        rules, wanted = self.sheet.rules, self.sheet.cells[key]
        group = next(grouped(rules, [self.sheet.group.subjects[self.row]]))[0]
        sheet = Sheet(rules, group, self.sheet.checks, {**values, **(held or {})})
        cell = next(candidate for candidate in sheet.cells_of(wanted.step.id) if candidate.key == key)
        changed = set(values)
        found = []
        for entry in entries_under(sheet, 0, [sheet.fill(cell, sheet.rows)]).values():
            if not changed.isdisjoint(entry.operands):
                changed.add(entry.key)
                found += [entry] if entry.printed else []
        return found


def trace(sheet: Sheet, row: int) -> Trail:
    """Gathers the steps behind one member's results."""
    roots: dict[str, list[Cell]] = {}
    values: dict[str, str] = {}
    for check in filter(sheet.wants, sheet.rules.checks.values()):
        if row in applicable(sheet, check):
            roots[check.id] = list(_roots(sheet, row, check, values))
    entries = entries_under(sheet, row, [cell for cells in roots.values() for cell in cells])
    return Trail(
        sheet, row, entries, {check: tuple(cell.key for cell in cells) for check, cells in roots.items()}, values
    )


def _roots(sheet: Sheet, row: int, check: Check, values: dict[str, str]) -> Iterator[Cell]:
    for shown in check.shown:
        for cell, rows in shown_cells(sheet, shown, sheet.rows[row : row + 1]):
            way = cell.way(row) if len(rows) else None
            if way and not (way.gap and way.gap.needs):
                named = next((sheet.cells[key] for key in _under(way)), cell)
                if shown.name:
                    values[
                        shown.name.replace("{item}", cell.item.role or str(cell.item.number))
                        if cell.item
                        else shown.name
                    ] = named.key
                yield named
    for trial in sheet.judgement(check).trials:
        if row in trial.rows and not ((gap := trial.holds.way(row).gap) and gap.needs):
            yield trial.holds


def _named(way: Way) -> tuple[str, ...]:
    if way.named is None:
        way.named = tuple(key for node in (*(test for test, _ in way.tests), way.node) if node for key in names(node))
    return way.named


def _under(way: Way) -> tuple[str, ...]:
    return (*_named(way), *way.consulted)


def entries_under(sheet: Sheet, row: int, cells: Iterable[Cell]) -> dict[str, Entry]:
    entries: dict[str, Entry] = {}
    seen: set[str] = set()

    def visit(cell: Cell) -> None:
        if cell.key in seen or cell.taken[row] < 0:
            return
        seen.add(cell.key)
        for key in _under(cell.way(row)):
            visit(sheet.cells[key])
        entries[cell.key] = _entry(sheet, row, cell)

    for cell in cells:
        visit(cell)
    return entries


def _value(cell: Cell, row: int) -> float | str | bool | None:
    value = cell.values[row]
    if value != value:
        return None
    return str(value) if cell.step.kind == "text" else bool(value) if cell.step.kind == "condition" else float(value)


def _is_second_name(way: Way) -> bool:
    plain = way.branch is not None and way.branch.note is None and not way.branch.default
    return plain and isinstance(way.node, Name) and all(isinstance(test, Name) for test, _ in way.tests)


def _original(sheet: Sheet, row: int, cell: Cell) -> Cell:
    """A step that only repeats another, as the net width does where nothing is lost, goes by that one's symbol."""
    step = cell.step
    if cell.taken[row] < 0 or step.fixed or step.scatter or step.id in _results(sheet.rules):
        return cell
    way = cell.way(row)
    return (
        _original(sheet, row, sheet.cells[way.node.id]) if _is_second_name(way) and isinstance(way.node, Name) else cell
    )


@lru_cache(maxsize=8)
def _results(rules: RuleSet) -> frozenset[str]:
    shown = (rules.steps[entry.step] for check in rules.checks.values() for entry in check.shown)
    return frozenset(name for step in shown for name in steps_under(rules, step))


def _entry(sheet: Sheet, row: int, cell: Cell) -> Entry:
    way, rules, step = cell.way(row), sheet.rules, cell.step
    branch = way.branch
    tests = tuple((test, held) for test, held in way.tests if not isinstance(test, Name))
    used = [sheet.cells[key] for key in dict.fromkeys(_named(way))]
    symbol, origin = symbol_of(rules, cell, cell.item), _original(sheet, row, cell)
    symbols = {operand.key: symbol_of(rules, _original(sheet, row, operand), cell.item) for operand in used}
    is_input = branch is not None and branch.action == "input" and way.gap is None
    is_input = is_input and branch is not None and not branch.reference.startswith(rules.kind.worked_out)
    note = sheet.say(branch.note, cell.item, row) if branch and branch.note and way.gap is None else None
    is_default = branch is not None and branch.default and way.gap is None
    renamed = _is_second_name(way) and (origin is not cell or symbol in symbols.values())
    # Only the step at which the method stopped says why; those above it would repeat it.
    inherited = way.gap is not None and any(
        operand.taken[row] >= 0 and operand.way(row).gap for operand in (sheet.cells[key] for key in _under(way))
    )
    # A second name has the source of the figure that it repeats.
    found_by = origin.way(row) if origin.taken[row] >= 0 else way
    absent_term = way.literal is not None and note is None and not is_default and "#" not in step.id
    return Entry(
        cell.key,
        step,
        cell.item,
        own_title(rules, sheet.group, cell.item, row) if cell.item else None,
        symbol,
        _value(cell, row),
        way.node,
        tests,
        {
            operand.key: Operand(value, operand.step.unit)
            for operand in used
            if (value := _value(operand, row)) is not None
        },
        symbols,
        tuple(dict.fromkeys(key for key in _under(way) if sheet.cells[key].taken[row] >= 0)),
        found_by.source or way.source,
        note,
        is_default,
        full_path(rules, cell.item, branch.reference) if branch and is_input else None,
        sheet.group.column(cell.item, branch.reference)[row] if branch and is_input else None,
        way.table,
        (way.solution.detail, way.position(row)) if way.solution else None,
        way.gap.needs if way.gap else (),
        way.gap.explain(row) if way.gap else (),
        not (step.hidden or renamed or inherited or absent_term or (way.gap and way.gap.needs)),
    )
