"""The sheets of an XLSX workbook as tables."""

from __future__ import annotations

import io
import re
import warnings
import zipfile
import zlib
from typing import Any
from xml.parsers import expat

from compliance.errors import InputError, Problem
from compliance.messages import message
from compliance.reading.files.limits import MAX_CELLS, MAX_COLUMNS, MAX_SHEETS, MAX_UNPACKED_BYTES
from compliance.reading.files.tables import FaultyCell, FileTable, Row, cell_text
from compliance.reading.values.refusal import excerpt

_LAST_ROW = 1_048_576
_MERGED = re.compile(rb"""mergeCell\s+ref=["']([A-Z]{1,3}\d{1,7}:[A-Z]{1,3}\d{1,7})["']""")
_NEVER_CALCULATED = re.compile(rb"""fullCalcOnLoad=["'](?:1|true)""")
_STRIKE = re.compile(rb"<(?:\w+:)?strike\b")


def read_workbook(content: bytes, file: str) -> list[FileTable]:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive, warnings.catch_warnings():
            warnings.simplefilter("ignore")
            # zipfile never unpacks more than an entry declares.
            if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED_BYTES:
                cause = message("input_files.unpacks_too_large", limit=MAX_UNPACKED_BYTES // 10**6)
                raise InputError([Problem(cause, file)])
            return _WorkbookReader(content, archive, file).tables()
    except (InputError, ImportError, MemoryError):
        raise
    except Exception as error:  # openpyxl has no error of its own for a damaged file, and fails on some sound ones
        failed = message("input_files.reader_failed", reason=excerpt(f"{type(error).__name__}: {error}"))
        raise InputError(
            [Problem(failed if _is_whole(content) else message("input_files.bad_workbook"), file)]
        ) from error


def _is_whole(content: bytes) -> bool:
    """Whether the archive holds a workbook, and every part of it unpacks to well-formed XML."""
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            for name in archive.namelist():
                if name.endswith((".xml", ".rels")):
                    expat.ParserCreate().Parse(archive.read(name), True)
            return {"[Content_Types].xml", "xl/workbook.xml"} <= set(archive.namelist())
    except (zipfile.BadZipFile, zlib.error, expat.ExpatError, EOFError, LookupError, OSError, RuntimeError, ValueError):
        return False


class _WorkbookReader:
    def __init__(self, content: bytes, archive: zipfile.ZipFile, file: str) -> None:
        self.content = content
        self.archive = archive
        self.file = file
        self.cells = 0
        self.has_struck_font = "xl/styles.xml" in archive.namelist() and _STRIKE.search(archive.read("xl/styles.xml"))
        self.saved_values: Any = None
        self.sheet_parts: dict[str, str] = {}

    def open(self, *, data_only: bool) -> Any:
        from openpyxl.reader.excel import ExcelReader

        reader = ExcelReader(io.BytesIO(self.content), read_only=True, data_only=data_only, keep_links=False)
        reader.read()
        self.sheet_parts = {sheet.name: relation.target for sheet, relation in reader.parser.find_sheets()}
        return reader.wb

    def tables(self) -> list[FileTable]:
        sheets = self.open(data_only=False).worksheets
        if len(sheets) > MAX_SHEETS:
            raise InputError([Problem(message("input_files.too_many_sheets", limit=MAX_SHEETS), self.file)])
        return [self.table(sheet) for sheet in sheets]

    def count(self, cells: int) -> None:
        self.cells += cells
        if self.cells > MAX_CELLS:
            raise InputError([Problem(message("input.too_many_values", limit=MAX_CELLS), self.file)])

    def table(self, sheet: Any) -> FileTable:
        table = FileTable(self.file, sheet.title, hidden=sheet.sheet_state != "visible")
        formulas: dict[int, list[tuple[list[str], int]]] = {}
        # Some programs save a size that is too small, and openpyxl would drop the rest.
        sheet.reset_dimensions()
        for number, cells in enumerate(sheet.iter_rows(), 1):
            if number > _LAST_ROW:
                raise InputError([Problem(message("input_files.bad_workbook"), self.file)])
            self.count(len(cells))
            texts = [_text(cell) for cell in cells]
            if filled := [(texts, column) for column, cell in enumerate(cells[:MAX_COLUMNS]) if cell.data_type == "f"]:
                formulas[number] = filled
            struck = (column for column, cell in enumerate(cells) if texts[column] and cell.font.strike)
            table.add(Row(texts, number, struck=frozenset(struck if self.has_struck_font else ())))
        if formulas:
            self.fill_formulas(sheet.title, formulas)
            table.rows = [row for row in table.rows if any(row.cells)]
        self.fill_merged(table, self.archive.read(self.sheet_parts[sheet.title]))
        return table

    def fill_formulas(self, title: str, formulas: dict[int, list[tuple[list[str], int]]]) -> None:
        self.saved_values = self.saved_values or self.open(data_only=True)
        sheet = self.saved_values[title]
        sheet.reset_dimensions()
        # Programs that write formulas without calculating them save 0 as a placeholder.
        placeholder = 0 if _NEVER_CALCULATED.search(self.archive.read("xl/workbook.xml")) else None
        for number, cells in enumerate(sheet.iter_rows(), 1):
            for texts, column in formulas.get(number, ()):
                cell = cells[column]
                if cell.data_type != "str" and cell.value in (None, placeholder):
                    texts[column] = FaultyCell.of(texts[column], message("input_files.unsaved_formula"))
                else:
                    texts[column] = _text(cell)

    def fill_merged(self, table: FileTable, sheet_xml: bytes) -> None:
        """Every cell of a merged range takes the value that is shown across it."""
        from openpyxl.utils import range_boundaries

        for found in _MERGED.finditer(sheet_xml):
            left, top, right, bottom = range_boundaries(found[1].decode())
            self.count(table.merge(top, left - 1, bottom, right - 1))


def _text(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    if cell.data_type == "e":
        return FaultyCell.of(str(value), message("input_files.error_cell", text=excerpt(value)))
    return cell_text(value, "" if isinstance(value, str) else cell.number_format or "")
