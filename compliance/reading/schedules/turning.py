"""A table with its headings down the side and a member in each further column, as course books print it."""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace
from itertools import takewhile

from compliance.errors import InputError, Problem
from compliance.messages import Text, message
from compliance.reading.files.limits import MAX_COLUMNS
from compliance.reading.files.tables import FileTable, Row, column_letters
from compliance.reading.schedules.headers import SEARCHED_ROWS, UNITS_CAPTION, Header, find_header, recognised
from compliance.reading.schedules.headings import ColumnMap
from compliance.reading.schedules.rows import body_of

_NUMBERING = re.compile(r"[\d.]*")


@dataclass
class TurnedTable(FileTable):
    """Its columns are the file's `lines`, and its rows are numbered as the file's columns, from 1.

    A title or a note keeps its own number, with a minus, so that it stands above them all.
    """

    lines: list[Row] = field(default_factory=list)

    def column_name(self, column: int) -> str:
        number = self.lines[column].number
        return f"{number}:{number}"

    def problem(
        self,
        cause: Text,
        row: Row | None = None,
        column: int | None = None,
        field: str | None = None,
        suggestion: str | None = None,
    ) -> Problem:
        if row is None or row.number < 0:
            return super().problem(cause, row and replace(row, number=-row.number), column, field, suggestion)
        if column is not None:
            return super().problem(cause, self.lines[column], row.number - 1, field, suggestion)
        letters = column_letters(row.number - 1)
        cell = f"{self.sheet}!{letters}:{letters}" if self.sheet is not None else f"{letters}:{letters}"
        return Problem(cause, self.file, None, field, cell, suggestion)


def upright(table: FileTable, names: ColumnMap) -> tuple[FileTable, Header | None]:
    """Finds the header, and turns the table first if it lies across. Raises `InputError` if that would lose a text."""
    header = find_header(table, names)
    if isinstance(table, TurnedTable) or not _lies_across(table, header):
        return table, header
    turned = _turned(table)
    header = find_header(turned, names) if turned else None
    if turned is None or header is None:
        raise InputError([table.problem(message("schedules.lies_across"))])
    if problem := _lost_text(turned, header, names):
        raise InputError([problem])
    return turned, header


def _lies_across(table: FileTable, header: Header | None) -> bool:
    if header and header.score > 3:
        return False
    first_columns = ([row.cell(column) for row in table.rows[:SEARCHED_ROWS]] for column in (0, 1))
    return max(map(recognised, first_columns)) > 5


def _is_one_text(row: Row) -> bool:
    return len(set(row.cells) - {""}) == 1


def _turned(table: FileTable) -> TurnedTable | None:
    titles = list(takewhile(_is_one_text, table.rows))
    notes = list(takewhile(_is_one_text, reversed(table.rows)))
    lines = table.rows[len(titles) : len(table.rows) - len(notes)]
    widths = {len(line.cells) for line in lines}
    # An unquoted decimal comma would give its decimals to the next member.
    if not 0 < len(lines) <= MAX_COLUMNS or (table.delimiter == "," and len(widths) > 1):
        return None
    turned = TurnedTable(table.file, table.sheet, table.delimiter, lines=lines)
    for words in (*notes, *titles):
        turned.add(Row([next(filter(None, words.cells))], -words.number, words.line))
    for column in range(max(widths)):
        struck = frozenset(place for place, line in enumerate(lines) if column in line.struck)
        turned.add(Row([line.cell(column) for line in lines], column + 1, struck=struck))
    return turned


def _lost_text(table: TurnedTable, header: Header, names: ColumnMap) -> Problem | None:
    """Finds a subheading or a column of notes: `Characteristic forces` in either would change the lines' meaning."""
    first_member = table.rows[header.end - 1].number
    for place, line in enumerate(table.lines):
        if _is_one_text(line) or not any(line.cells[first_member:]):
            return table.problem(message("schedules.across_subheading"), header.row, place)
    before = (row for row in table.rows[: header.first] if not all(map(_NUMBERING.fullmatch, row.cells[1:])))
    units = (row for row in table.rows[header.end :] if UNITS_CAPTION.fullmatch(row.cell(0)))
    for row in (*before, *units, *body_of(table, header, names).captions):
        if not _is_one_text(row):
            return table.problem(message("schedules.across_notes"), row)
    return None
