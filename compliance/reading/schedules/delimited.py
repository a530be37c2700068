"""A table from CSV text, whichever delimiter it was saved with."""

from __future__ import annotations

import csv
import io
import re
from contextlib import suppress
from itertools import islice

from compliance.errors import InputError, Problem
from compliance.messages import message
from compliance.reading.files.limits import MAX_ROWS
from compliance.reading.files.tables import FileTable, Row
from compliance.reading.schedules.headers import SEARCHED_ROWS, recognised

_DELIMITERS = ";\t,|"
_DECLARED = re.compile(r'"?sep=([;\t,|])"?[;\t,| ]*\n', re.IGNORECASE)
# How a spreadsheet is told to leave a value as text: ="1-2", or '1-2.
_KEPT_AS_TEXT = re.compile(r"""="(.*)"|'([^']*)""", re.DOTALL)


def read_delimited(text: str, file: str) -> FileTable:
    if text.count("\n") > 2 * MAX_ROWS:
        raise InputError([Problem(message("input_files.too_many_rows", limit=MAX_ROWS), file)])
    declared = _DECLARED.match(text)
    delimiter = declared[1] if declared else max(_DELIMITERS, key=lambda candidate: _header_score(text, candidate))
    table = FileTable(file, delimiter=delimiter)
    skipped = 1 if declared else 0
    # Spaces after a closing quotation mark are harmless, and the strict reader would refuse them.
    body = re.sub(rf'" +(?=[{delimiter}\n]|$)', '"', text[declared.end() :] if declared else text)
    reader = csv.reader(io.StringIO(body), delimiter=delimiter, skipinitialspace=True, strict=True)
    line = 1 + skipped
    try:
        for number, cells in enumerate(reader, 1):
            table.add(Row([_unwrapped(cell) if cell[:1] in "='" else cell.strip() for cell in cells], number, line))
            line = reader.line_num + 1 + skipped
    except csv.Error:
        raise InputError([Problem(message("input_files.bad_quotes"), file, line)]) from None
    return table


def _unwrapped(cell: str) -> str:
    found = _KEPT_AS_TEXT.fullmatch(cell.strip()) if cell else None
    return (found[1] or found[2] or "" if found else cell).strip()


def _header_score(text: str, delimiter: str) -> tuple[int, int]:
    """The right delimiter is the one that yields column names, or else most cells in every row."""
    best, widths = 0, [1]
    with suppress(csv.Error):
        rows = csv.reader(io.StringIO(text[:200_000]), delimiter=delimiter, skipinitialspace=True)
        for cells in islice(filter(any, rows), SEARCHED_ROWS):
            best = max(best, recognised(cells))
            widths.append(len(cells))
    return best, sorted(widths)[len(widths) // 2]
