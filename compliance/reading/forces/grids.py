"""A file's cells, with numbers left as numbers: a force table is too long to be turned into text first."""

from __future__ import annotations

import csv
import io
import re
import zipfile
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from compliance.errors import InputError, Problem
from compliance.messages import Text, message
from compliance.reading.cases.sources import open_content
from compliance.reading.files.limits import MAX_CELLS, MAX_ROWS, MAX_SHEETS, MAX_UNPACKED_BYTES
from compliance.reading.files.tables import FileTable, Row

_DELIMITERS = ";\t,"
_DECLARED = re.compile(r'"?sep=([;\t,])')
_PAST_COLUMN_Z = re.compile(rb""" r=["'][A-Z][A-Z]""")
_FORMULA = re.compile(rb"f>|<f ")


@dataclass(slots=True)
class Grid:
    """`numbers` are the rows' places in the file, where they are not simply 1, 2, 3. `title` is text beside them."""

    file: str
    sheet: str | None
    rows: list[list[Any]]
    numbers: Sequence[int] = ()
    title: list[str] = field(default_factory=list)
    has_columns: bool = True

    def __post_init__(self) -> None:
        self.numbers = self.numbers or range(1, len(self.rows) + 1)

    def error(self, cause: Text, number: int | None = None, column: int | None = None) -> InputError:
        row = Row([], number, None if self.sheet else number) if number else None
        place = FileTable(self.file, self.sheet).problem(cause, row, column if self.has_columns else None)
        return InputError([place])


def workbook_grids(content: bytes, file: str) -> list[Grid]:
    """Raises `InputError`."""
    from python_calamine import CalamineWorkbook

    try:
        if content.startswith(b"PK") and not _is_plain_export(content):
            tables = open_content(content, file)
            return [
                Grid(file, table.sheet, [row.cells for row in table.rows], [row.number for row in table.rows])
                for table in (tables if isinstance(tables, list) else ())
            ]
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        if len(book.sheet_names) > MAX_SHEETS:
            raise InputError([Problem(message("input_files.too_many_sheets", limit=MAX_SHEETS), file)])
        grids, cells = [], 0
        for name in book.sheet_names:
            sheet = book.get_sheet_by_name(name)
            cells += (sheet.total_height + 1) * (sheet.total_width + 1)
            if cells > MAX_CELLS:
                raise InputError([Problem(message("input.too_many_values", limit=MAX_CELLS), file)])
            grids.append(Grid(file, name, sheet.to_python(skip_empty_area=False)))
        return grids
    except (InputError, ImportError, MemoryError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # a damaged file can make the library panic, which is no Exception
        raise InputError([Problem(message("input_files.bad_workbook"), file)]) from error


def _is_plain_export(content: bytes) -> bool:
    """Formulas may never have been calculated, and a far cell fills the memory: the schedules' reader sees to both."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        sheets = [name for name in archive.namelist() if name.startswith("xl/worksheets/") and name.endswith(".xml")]
        if not sheets or sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED_BYTES:
            return False
        return not any(_FORMULA.search(xml) or _PAST_COLUMN_Z.search(xml) for xml in map(archive.read, sheets))


def delimited_grid(text: str, file: str) -> Grid:
    """Raises `InputError`."""
    if text.count("\n") > 2 * MAX_ROWS:
        raise InputError([Problem(message("input_files.too_many_rows", limit=MAX_ROWS), file)])
    declared, start = _DECLARED.match(text), text[:5000]
    # Decimal commas can outnumber the true delimiter, but no line has three semicolons or tabs by chance.
    most = {mark: max(line.count(mark) for line in start.split("\n")) for mark in _DELIMITERS}
    delimiter = declared[1] if declared else next((mark for mark in _DELIMITERS if most[mark] >= 3), ",")
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, strict=True)
    try:
        return Grid(file, None, list(reader))
    except csv.Error:
        raise InputError([Problem(message("input_files.bad_quotes"), file, reader.line_num)]) from None
