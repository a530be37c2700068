"""Finding a table's header under its title, and reading each column's key and unit from it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from compliance.reading.files.limits import MAX_COLUMNS
from compliance.reading.files.tables import FileTable, Row
from compliance.reading.schedules.column_names import Target, target_of
from compliance.reading.values.unit_names import canonical_unit

SEARCHED_ROWS = 50
KINDS = ("member", "crack")
NO_VALUE = frozenset({"", "-", "–", "—", "−"})

_MARKED_UNIT = re.compile(r"(.*\S) ?(?:\[([^\[\]]*)\]|\(([^()]*)\))|(.*\S) ?, ?([^,]+)")
_BREAK = re.compile(r"[ _/]")


@dataclass(frozen=True, slots=True)
class ColumnHeading:
    """`name` is `text` without its `unit`. `target` is None for a name that is not known."""

    text: str
    name: str
    unit: str = ""
    target: Target | None = None


@dataclass(frozen=True)
class Header:
    """It takes up `table.rows[first:end]`, and `row` is the one that names most columns."""

    kind: str
    headings: tuple[ColumnHeading, ...]
    row: Row
    first: int
    end: int

    @property
    def score(self) -> int:
        return _score(self.headings)


@lru_cache(maxsize=4096)
def read_heading(typed: str, kind: str) -> ColumnHeading:
    text = " ".join(typed[:200].split())
    if target := target_of(text, kind):
        return ColumnHeading(text, text, "", target)
    marked = _MARKED_UNIT.fullmatch(text)
    name, unit = (marked[1] or marked[4], marked[2] or marked[3] or marked[5] or "") if marked else (text, "")
    if marked and (target := target_of(name, kind)):
        return ColumnHeading(text, name, "" if unit.strip() in NO_VALUE else unit.strip(), target)
    for gap in _BREAK.finditer(text):
        head, tail = text[: gap.start()], text[gap.end() :]
        if canonical_unit(tail) and (target := target_of(head, kind)):
            return ColumnHeading(text, head, tail, target)
    return ColumnHeading(text, name, unit.strip()) if canonical_unit(unit) else ColumnHeading(text, text)


def recognised(cells: Sequence[str]) -> int:
    return max(_score([read_heading(cell, kind) for cell in _words_in(cells)]) for kind in KINDS)


def find_header(table: FileTable) -> Header | None:
    """The reading of the table's first rows that names most columns, if any names two."""
    best = max(
        (header for kind in KINDS for header in _candidates(table.rows[:SEARCHED_ROWS], kind)),
        key=lambda header: header.score,
        default=None,
    )
    if best is None or best.score < 2:
        return None
    return _with_units_row(best, table.rows[best.end]) if best.end < len(table.rows) else best


def _words_in(cells: Sequence[str]) -> list[str]:
    return [cell for cell in cells[:MAX_COLUMNS] if cell and not cell[0].isdigit()]


def _score(headings: Sequence[ColumnHeading]) -> int:
    return len({heading.target.path for heading in headings if heading.target})


def _candidates(rows: list[Row], kind: str) -> Iterator[Header]:
    """In order of preference, since the first of the best is taken."""
    scores = [_score([read_heading(cell, kind) for cell in _words_in(row.cells)]) for row in rows]
    if not any(scores):
        return
    index = scores.index(max(scores))
    row = rows[index]
    if index:
        yield Header(kind, _stacked(rows[index - 1], row, kind), row, index - 1, index + 1)
    yield Header(kind, tuple(read_heading(cell, kind) for cell in row.cells), row, index, index + 1)
    if index + 1 < len(rows) and not any(cell[:1].isdigit() for cell in rows[index + 1].cells):
        yield Header(kind, _stacked(row, rows[index + 1], kind), row, index, index + 2)


def _stacked(upper: Row, lower: Row, kind: str) -> tuple[ColumnHeading, ...]:
    """A header of two rows. A merged group heading saved as CSV stands in its first column alone."""
    headings, group = [], ""
    for column in range(max(len(upper.cells), len(lower.cells))):
        above, below = upper.cell(column), lower.cell(column)
        group = above or group
        if not below or below == above:
            headings.append(read_heading(above, kind))
            group = ""
            continue
        outer, inner = read_heading(group, kind), read_heading(below, kind)
        joined = read_heading(f"{outer.name}: {below}", kind) if group else inner
        if joined.target is None and above and outer.target and canonical_unit(below):
            joined = replace(outer, unit=below)
        elif joined.target is None and not (above and outer.target):
            joined = inner
        measure = joined.target.measure if joined.target else None
        if outer.unit and not joined.unit and measure and measure.fault_of_unit(outer.unit) is None:
            joined = replace(joined, unit=outer.unit)
        headings.append(joined)
    return tuple(headings)


def _with_units_row(header: Header, row: Row) -> Header:
    units = [
        "" if cell in NO_VALUE or cell == above else cell.strip("[]() ")
        for cell, above in ((row.cell(column), header.row.cell(column)) for column in range(len(row.cells)))
    ]
    if not any(units) or any(canonical_unit(unit) is None for unit in units if unit not in NO_VALUE):
        return header
    pairs = list(zip(header.headings, [*units, *[""] * len(header.headings)], strict=False))
    if any(
        spelling.unit and unit and canonical_unit(spelling.unit) != canonical_unit(unit) for spelling, unit in pairs
    ):
        return header
    headings = tuple(spelling if unit in NO_VALUE else replace(spelling, unit=unit) for spelling, unit in pairs)
    return replace(header, headings=headings, end=header.end + 1)
