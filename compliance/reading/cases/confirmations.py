"""A firm's file of confirmed figures: a YAML or JSON list, or a table with a row for each."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any, TypeAlias

from compliance.errors import InputError, Problem
from compliance.members.confirmed import Confirmation
from compliance.messages import LANGUAGES, message
from compliance.reading.cases.sources import open_content, read_bytes
from compliance.reading.files.documents import DataFile
from compliance.reading.files.tables import FileTable, Row
from compliance.reading.values.refusal import Finding
from compliance.reading.values.titles import field_title
from compliance.reading.values.validation import validate

_REQUIRED = ("figure", "by", "date")
_Entry: TypeAlias = tuple[Any, Callable[[Finding], Problem]]


def read_confirmations(path: Path) -> list[Any]:
    """Reads the entries as they were typed. Raises `InputError` with each fault's place in the file."""
    content = open_content(read_bytes(path), str(path))
    entries = list(_listed(content) if isinstance(content, DataFile) else _tabled(content))
    problems = [place(finding) for typed, place in entries for finding in validate(Confirmation, typed, None)[1]]
    if problems:
        raise InputError(problems)
    return [typed for typed, _ in entries]


def _listed(document: DataFile) -> Iterator[_Entry]:
    def place(index: int, finding: Finding) -> Problem:
        return document.problem(finding.under(index))

    if document.problems or not isinstance(document.data, list):
        raise InputError(document.problems or [Problem(message("input.expected_list"), document.file)])
    return ((typed, partial(place, index)) for index, typed in enumerate(document.data))


def _tabled(tables: list[FileTable]) -> Iterator[_Entry]:
    """Other columns are the firm's own, and are not read."""
    keys = {
        title.casefold(): key
        for key in Confirmation.model_fields
        for title in (key, *(field_title(f"confirmed.{key}", language) for language in LANGUAGES))
    }

    def place(table: FileTable, row: Row, columns: dict[str, int], finding: Finding) -> Problem:
        key = str(finding.path[0]) if finding.path else ""
        return table.problem(finding.cause, row, columns.get(key), key or None)

    for table in (table for table in tables if table.rows and not table.hidden):
        header, *rows = table.rows
        columns = {keys[cell.casefold()]: at for at, cell in enumerate(header.cells) if cell.casefold() in keys}
        if not columns.keys() >= set(_REQUIRED):
            raise InputError([table.problem(message("input.confirmed_columns", columns=_REQUIRED), header)])
        for row in rows:
            typed = {key: str(row.cell(at)) for key, at in columns.items() if row.cell(at)}
            yield typed, partial(place, table, row, columns)
