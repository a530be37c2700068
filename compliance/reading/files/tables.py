"""A grid of text from a CSV file or from one sheet of a workbook."""

from __future__ import annotations

import datetime
from bisect import bisect_left, bisect_right
from dataclasses import dataclass, field
from operator import attrgetter

from compliance.errors import InputError, Problem
from compliance.messages import Text, message
from compliance.reading.files.limits import MAX_COLUMNS, MAX_ROWS
from compliance.reading.files.number_formats import shown_number


class DateCell(str):
    """A cell that the workbook holds as a date or a time."""


def cell_text(value: object, number_format: str) -> str:
    """A workbook's value as the text that its cell shows."""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        return shown_number(value, number_format)
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return DateCell(str(value).removesuffix(" 00:00:00"))
    return str(value).strip()


class FaultyCell(str):
    """A cell that cannot be read, whatever its column."""

    cause: Text

    @classmethod
    def of(cls, text: str, cause: Text) -> FaultyCell:
        cell = cls(text)
        cell.cause = cause
        return cell


@dataclass(frozen=True, slots=True)
class Row:
    """`number` is the row as a spreadsheet counts it; `line` is its line in a text file.

    `struck` are the columns whose text is struck through.
    """

    cells: list[str]
    number: int
    line: int | None = None
    struck: frozenset[int] = frozenset()

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""


@dataclass
class FileTable:
    """`rows` are those that hold something, with no spaces at the ends of their cells."""

    file: str
    sheet: str | None = None
    delimiter: str | None = None
    hidden: bool = False
    rows: list[Row] = field(default_factory=list)

    def add(self, row: Row) -> None:
        if not any(row.cells):
            return
        if len(self.rows) >= MAX_ROWS:
            raise InputError([self.problem(message("input_files.too_many_rows", limit=MAX_ROWS))])
        if len(row.cells) > MAX_COLUMNS:
            if any(row.cells[MAX_COLUMNS:]):
                raise InputError([self.problem(message("input_files.too_many_columns", limit=MAX_COLUMNS), row)])
            del row.cells[MAX_COLUMNS:]
        self.rows.append(row)

    def merge(self, top: int, left: int, bottom: int, right: int) -> int:
        """Gives every cell of a merged range the value that is shown across it, and returns the cells that it took.

        Rows go by their numbers, and columns from 0.
        """
        number = attrgetter("number")
        rows = self.rows[bisect_left(self.rows, top, key=number) : bisect_right(self.rows, bottom, key=number)]
        end = min(right + 1, MAX_COLUMNS)
        if rows and rows[0].number == top and (shown := rows[0].cell(left)):
            for row in rows:
                row.cells.extend([""] * (end - len(row.cells)))
                row.cells[left:end] = [shown] * (end - left)
        return len(rows) * end

    def column_name(self, column: int) -> str:
        return column_letters(column)

    def problem(
        self,
        cause: Text,
        row: Row | None = None,
        column: int | None = None,
        field: str | None = None,
        suggestion: str | None = None,
    ) -> Problem:
        cell = f"{column_letters(column)}{row.number}" if row and column is not None else None
        if self.sheet is not None:
            cell = f"{self.sheet}!{cell or f'{row.number}:{row.number}'}" if row else self.sheet
        return Problem(cause, self.file, row.line if row else None, field, cell, suggestion)


def column_letters(column: int) -> str:
    """0 is A, and 26 is AA."""
    higher, last = divmod(column, 26)
    return (column_letters(higher - 1) if higher else "") + chr(ord("A") + last)
