"""The sheets of an XLS or ODS workbook as tables.

python-calamine gives the values. It hides number formats, errors, struck text and the merged cells of ODS, and each of
them can change what a cell means, so they are looked up beside it.
"""

from __future__ import annotations

import io
import re
import zipfile
from collections import defaultdict
from dataclasses import dataclass, field
from typing import Any
from xml.etree import ElementTree

from python_calamine import CalamineWorkbook, SheetVisibleEnum

from compliance.errors import InputError, Problem
from compliance.messages import message
from compliance.reading.files.limits import MAX_CELLS, MAX_SHEETS, MAX_UNPACKED_BYTES
from compliance.reading.files.tables import FaultyCell, FileTable, Row, cell_text
from compliance.reading.values.refusal import excerpt

Place = tuple[int, int]

_ODF = "{urn:oasis:names:tc:opendocument:xmlns:%s:1.0}"
_TABLE, _OFFICE, _STYLE, _TEXT = (_ODF % name for name in ("table", "office", "style", "text"))
_SHOWN = re.compile(r"(.*?)[-−]?\d[\d\s.,]*(?:E[-+]?\d+)?(\D.*)?", re.DOTALL)
_ERROR = re.compile(r"#[^\s#]+[!?]|#N/A|#Н/Д|\w+:\d{3}")


@dataclass
class _Look:
    """What a sheet shows beyond its values, by row and column from 0. `merged` holds the first and the last cell."""

    formats: dict[Place, str] = field(default_factory=dict)
    faults: dict[Place, FaultyCell] = field(default_factory=dict)
    struck: set[Place] = field(default_factory=set)
    merged: list[tuple[Place, Place]] = field(default_factory=list)


def read_other_workbook(content: bytes, file: str) -> list[FileTable]:
    """Reads XLS or ODS. Raises `InputError`."""
    try:
        looks = _ods_looks(content, file) if content.startswith(b"PK") else _xls_looks(content)
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        if len(book.sheet_names) > MAX_SHEETS:
            raise InputError([Problem(message("input_files.too_many_sheets", limit=MAX_SHEETS), file)])
        tables = []
        for sheet in book.sheets_metadata:
            table = FileTable(file, sheet.name, hidden=sheet.visible != SheetVisibleEnum.Visible)
            _fill(table, book.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False), looks[sheet.name])
            tables.append(table)
        return tables
    except (InputError, ImportError, MemoryError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # a damaged file can make the library panic, which is no Exception
        raise InputError([Problem(message("input_files.bad_workbook"), file)]) from error


def _fill(table: FileTable, values: list[list[Any]], look: _Look) -> None:
    rows = defaultdict(list, {
        row: [cell_text(value, look.formats.get((row, column), "")) for column, value in enumerate(cells)]
        for row, cells in enumerate(values)
    })  # fmt: skip
    for (row, column), fault in look.faults.items():
        rows[row].extend([""] * (column + 1 - len(rows[row])))
        rows[row][column] = fault
    for row, cells in sorted(rows.items()):
        struck = frozenset(column for column, cell in enumerate(cells) if cell and (row, column) in look.struck)
        table.add(Row(cells, row + 1, struck=struck))
    cells_left = MAX_CELLS
    for (top, left), (bottom, right) in look.merged:
        cells_left -= table.merge(top + 1, left, bottom + 1, right)
        if cells_left < 0:
            raise _too_many_cells(table.file)


def _too_many_cells(file: str) -> InputError:
    return InputError([Problem(message("input.too_many_values", limit=MAX_CELLS), file)])


def _error_cell(text: str) -> FaultyCell:
    return FaultyCell.of(text, message("input_files.error_cell", text=excerpt(text)))


def _xls_looks(content: bytes) -> defaultdict[str, _Look]:
    import xlrd

    book = xlrd.open_workbook(file_contents=content, formatting_info=True, ragged_rows=True, logfile=io.StringIO())
    looks: defaultdict[str, _Look] = defaultdict(_Look)
    for sheet in book.sheets():
        look = looks[sheet.name]
        look.merged = [((top, left), (bottom - 1, right - 1)) for top, bottom, left, right in sheet.merged_cells]
        for row in range(sheet.nrows):
            for column, cell in enumerate(sheet.row(row)):
                if cell.ctype == xlrd.XL_CELL_ERROR:
                    look.faults[row, column] = _error_cell(xlrd.error_text_from_code.get(cell.value, "#N/A"))
                elif cell.value != "":
                    style = book.xf_list[cell.xf_index]
                    if cell.ctype == xlrd.XL_CELL_NUMBER and style.format_key in book.format_map:
                        look.formats[row, column] = book.format_map[style.format_key].format_str or ""
                    if book.font_list[style.font_index].struck_out:
                        look.struck.add((row, column))
    return looks


def _ods_looks(content: bytes, file: str) -> defaultdict[str, _Look]:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED_BYTES:
            cause = message("input_files.unpacks_too_large", limit=MAX_UNPACKED_BYTES // 10**6)
            raise InputError([Problem(cause, file)])
        root = ElementTree.fromstring(archive.read("content.xml"))
    struck_styles = {
        style.get(f"{_STYLE}name")
        for style in root.iter(f"{_STYLE}style")
        if any(part.get(f"{_STYLE}text-line-through-style", "none") != "none" for part in style)
    }
    looks: defaultdict[str, _Look] = defaultdict(_Look)
    cells_left = MAX_CELLS
    for table in root.iter(f"{_TABLE}table"):
        look, row, width, height = looks[table.get(f"{_TABLE}name", "")], 0, 0, 0
        for line in table.iter(f"{_TABLE}table-row"):
            rows, column = int(line.get(f"{_TABLE}number-rows-repeated", 1)), 0
            for cell in line:
                columns = int(cell.get(f"{_TABLE}number-columns-repeated", 1))
                if len(cell) or cell.get(f"{_OFFICE}value-type") or cell.get(f"{_TABLE}formula"):
                    width, height = max(width, column + columns), row + rows
                    # A few bytes can repeat a cell over the whole sheet, which the library would lay out in memory.
                    if width * height > cells_left:
                        raise _too_many_cells(file)
                    places = [(row + down, column + across) for down in range(rows) for across in range(columns)]
                    _note_cell(look, cell, places, struck_styles)
                column += columns
            row += rows
        cells_left -= width * height
    return looks


def _note_cell(look: _Look, cell: ElementTree.Element, places: list[Place], struck_styles: set[str | None]) -> None:
    shown = " ".join("".join(paragraph.itertext()) for paragraph in cell.findall(f"{_TEXT}p")).strip()
    kind, (row, column) = cell.get(f"{_OFFICE}value-type"), places[0]
    if cell.get(f"{_TABLE}formula") and _ERROR.fullmatch(shown):
        look.faults |= dict.fromkeys(places, _error_cell(shown))
    elif cell.get(f"{_TABLE}formula") and kind is None and not len(cell):
        look.faults |= dict.fromkeys(places, FaultyCell.of("=", message("input_files.unsaved_formula")))
    elif kind == "percentage":
        look.formats |= dict.fromkeys(places, "0%")
    elif (
        kind in ("float", "currency") and (found := _SHOWN.fullmatch(shown.replace('"', ""))) and (found[1] or found[2])
    ):
        look.formats |= dict.fromkeys(places, f'"{found[1]}"0"{found[2] or ""}"')
    if cell.get(f"{_TABLE}style-name") in struck_styles:
        look.struck.update(places)
    down, across = (int(cell.get(f"{_TABLE}number-{way}-spanned", 1)) - 1 for way in ("rows", "columns"))
    if down or across:
        look.merged.append(((row, column), (row + down, column + across)))
