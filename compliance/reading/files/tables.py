"""A grid of text from a CSV file or from one sheet of a workbook."""

from __future__ import annotations

from dataclasses import dataclass, field

from compliance.errors import InputError, Problem
from compliance.messages import Text, message
from compliance.reading.files.limits import MAX_COLUMNS, MAX_ROWS


class DateCell(str):
    """A cell that the workbook holds as a date or a time."""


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
    """`number` is the row as a spreadsheet counts it; `line` is its line in a text file."""

    cells: list[str]
    number: int
    line: int | None = None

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
