"""The figures and formulas that were not seen in a standard's own text, and a firm's confirmations of them."""

from __future__ import annotations

import hashlib
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field, replace
from functools import lru_cache

from compliance.engine.lookup import ROUNDING
from compliance.engine.rules import Branch, Check, RuleSet, RuleTable, Source, Step, TableRow
from compliance.engine.trail import Entry, Trail
from compliance.expressions.tree import Aggregate, Apply, Name, Node, Number, String, walk

DOUBTFUL = ("unverified", "secondary", "derived")


@dataclass(frozen=True, slots=True)
class TableKey:
    """What picks a table's row: the `step` is equal to `value`, or on the `sign` side of it."""

    step: Step
    value: float | str | bool | None
    sign: str = ""
    path: str = ""  # of an input


@dataclass(frozen=True, slots=True)
class DoubtfulFigure:
    """A table's `cell`, a constant, a formula or a `check`'s requirement. It has the same `code` in every report."""

    code: str
    source: Source = field(compare=False)
    entry: Entry | None = field(default=None, compare=False)
    check: Check | None = field(default=None, compare=False)
    keys: tuple[TableKey, ...] = field(default=(), compare=False)
    cell: float | str | None = field(default=None, compare=False)


def doubtful_figures(trail: Trail) -> dict[str, tuple[DoubtfulFigure, ...]]:
    """Finds them in a member's trail, by the key of the entry that uses them."""
    found: dict[str, tuple[DoubtfulFigure, ...]] = {}
    rules = trail.sheet.rules
    for key, entry in trail.entries.items():
        if entry.source is None or entry.source.status not in DOUBTFUL or entry.value is None or entry.path:
            continue
        way = trail.sheet.cells[key].way(trail.row)
        if "#" in entry.step.id and (check := rules.checks.get(entry.step.id.partition("#")[0])):
            found[key] = (replace(requirement(rules, check, entry.source), entry=entry),)
        elif isinstance(entry.formula, Name) and entry.formula.id in found:
            found[key] = found[entry.formula.id]  # only a second name for it
        elif way.branch and entry.table:
            found[key] = tuple(_cells(trail, entry, entry.table, way.branch.reference))
        elif way.branch:
            found[key] = (DoubtfulFigure(_branch_code(entry.step, way.branch, entry.source), entry.source, entry),)
    return found


def requirement(rules: RuleSet, check: Check, source: Source) -> DoubtfulFigure:
    """All that a check, or an item of the checklist, takes from one source."""
    branches = (rules.steps[condition.holds].branches[0] for condition in check.conditions)
    cited = _place(source)
    formulas = [_spelt(branch.formula) for branch in branches if branch.source and _place(branch.source) == cited]
    return DoubtfulFigure(_code(f"{check.kind} {check.id} {cited}", source, str(formulas)), source, check=check)


def with_confirmations(trail: Trail, codes: Collection[str]) -> Trail:
    """Marks the source of each step whose figure has one of these codes."""
    if not codes:
        return trail
    entries = dict(trail.entries)
    for key, figures in doubtful_figures(trail).items():
        if figures and all(figure.code in codes for figure in figures) and (source := entries[key].source):
            entries[key] = replace(entries[key], source=replace(source, confirmed=True))
    return replace(trail, entries=entries, confirmed=codes)


def _cells(trail: Trail, entry: Entry, table: RuleTable, reference: str) -> Iterator[DoubtfulFigure]:
    """The cell that was read, or the two that a figure lies between: these are what the standard prints."""
    consulted = {trail.entries[key].step.id: trail.entries[key] for key in entry.under}
    column = reference.rpartition(".")[2]
    rows = [row for row in table.rows if column in row.cells]
    keys: list[TableKey] = []
    picked: list[tuple[list[TableKey], TableRow]] = []
    for position, (step, match) in enumerate(table.by.items()):
        if (key := consulted.get(step)) is None:
            continue
        if not isinstance(key.value, float):
            rows = [row for row in rows if not isinstance(names := row.keys[position], frozenset) or key.value in names]
            keys.append(TableKey(key.step, key.value, path=key.path or ""))
            continue
        ends = sorted({end for row in rows if isinstance(end := row.keys[position], float)})
        above = [end for end in ends if end >= key.value - ROUNDING][:1]
        below = [end for end in ends if end <= key.value + ROUNDING][-1:]
        if match == "between" and above and below:
            for end in dict.fromkeys(below + above):
                row = next(row for row in rows if row.keys[position] in (end, None))
                picked.append(([*keys, TableKey(key.step, end)], row))
        else:
            rows = [
                row for row in rows if row.keys[position] is None or (match == "up_to" and row.keys[position] in above)
            ]
            keys += [TableKey(key.step, end, "≤" if above else ">") for end in above or below]
    for row_keys, row in picked or [(keys, rows[0])]:
        value, source = row.cells[column]
        name = " ".join((reference, *(f"{key.sign}{_text(key.value)}" for key in row_keys)))
        if source.status in DOUBTFUL:
            yield DoubtfulFigure(_code(name, source, _text(value)), source, entry, keys=tuple(row_keys), cell=value)


@lru_cache(maxsize=4096)
def _branch_code(step: Step, branch: Branch, source: Source) -> str:
    return _code(f"{step.id} {_spelt(branch.when)}", source, f"{_spelt(branch.formula)} {branch.reference}")


def _code(name: str, source: Source, content: str) -> str:
    """Digits alone, which read alike in every alphabet. A reworded title or note changes neither half."""
    halves = (hashlib.sha256(text.encode()).digest() for text in (name, f"{name} {_place(source)} {content}"))
    return "-".join(f"{int.from_bytes(half) % 10**6:06}" for half in halves)


def _place(source: Source) -> tuple[str, ...]:
    cited = source.origin or source
    return cited.document.id, cited.annex, cited.clause, cited.table, cited.formula


def _text(value: object) -> str:
    return f"{value:.9g}" if isinstance(value, float) else str(value)


def _spelt(formula: Node | None) -> str:
    """A formula in prefix form, which unlike its `repr` does not change with the program."""

    def word(node: Node) -> str:
        match node:
            case Number(value):
                return _text(value)
            case String(text):
                return f'"{text}"'
            case Name(name, item):
                return f"{name}[{item or ''}]"
            case Apply(operation, arguments):
                return f"{operation}/{len(arguments)}"
            case Aggregate(operation, _, where):
                return f"{operation}/{'where' if where else 'all'}"

    return " ".join(map(word, walk(formula))) if formula else ""
