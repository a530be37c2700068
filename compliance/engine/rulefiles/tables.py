"""Reading tables."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from typing import cast, get_args

from compliance import yamltree
from compliance.engine.rulefiles.fields import Field, Fields, fault, unknown
from compliance.engine.rulefiles.provisions import is_mark
from compliance.engine.rulefiles.steps import Context
from compliance.engine.rules import Match, RuleTable, Source, Status, Step, TableRow
from compliance.messages import message
from compliance.units import Unit, unit

TABLE_KEYS = ("title", "source", "by", "columns", "rows", "vocabulary", "former_code_column")
COLUMN_KEYS = ("unit", "source")
VOCABULARIES = ("concrete", "steel")


def read_table(name: str, fields: Fields, context: Context, steps: Mapping[str, Step]) -> RuleTable:
    added = [key for key in fields if key.startswith("more_rows ")]
    fields.only((*TABLE_KEYS, *added))
    by: dict[str, Match] = {}
    for key, match in fields["by"].mapping().items():
        if key not in steps:
            raise unknown(match.place, key, steps)
        is_text = steps[key].kind == "text"
        by[key] = match.choice(("exact",) if is_text else get_args(Match)[1:])
        if "between" in list(by.values())[:-1]:
            raise fault(match.place, message("rules.between_last"))
    source = context.cited(fields)
    columns: dict[str, Unit | None] = {}
    sources: dict[str, Source] = {}
    for key, written in fields["columns"].mapping().items():
        column = written.mapping(COLUMN_KEYS) if written.is_mapping else Fields(written.place, {"unit": written})
        shown_in = column.text("unit")
        columns[key] = None if shown_in == "text" else unit("") if shown_in in ("", "1") else column["unit"].unit()
        sources[key] = context.cited(column, source)

    def row(written: Field, cited: Mapping[str, Source]) -> TableRow:
        cells = written.items()
        row_source = cells.pop() if cells and cells[-1].is_mapping else None
        if len(cells) != len(by) + len(columns):
            raise fault(written.place, message("rules.row_length", found=len(cells), wanted=len(by) + len(columns)))
        keys = tuple(_key(cell, steps[key]) for cell, key in zip(cells, by, strict=False))
        values = {
            key: _cell(cell, columns[key], context.source(row_source, cited[key]) or source)
            for cell, key in zip(cells[len(by) :], columns, strict=True)
            if cell.text() != "-"
        }
        return TableRow(keys, values)

    def rows_of(listed: list[Field], cited: Mapping[str, Source]) -> list[TableRow]:
        if "former_code_column" in fields:
            positions = [str(number + 1) for number in range(len(by) + 1)]
            position = positions.index(fields["former_code_column"].choice(positions))
            listed = list(_of_this_set(listed, position, len(by) + len(columns), context.found.base))
        return [row(entry, cited) for entry in listed]

    rows: list[TableRow] = []
    for key in reversed(added):
        more = fields[key].mapping()
        rows += rows_of(more["rows"].items(), dict.fromkeys(columns, context.cited(more)))
    listed = fields["rows"].items()
    at = next((position for position, entry in enumerate(listed) if is_mark(entry)), 0)
    rows += rows_of(listed[:at], sources)
    for provision in context.found.provisions["tables", name]:
        if "rows" in provision.fields:
            cited = context.source(provision.fields.get("source"))
            rows += rows_of(provision.fields.listed("rows"), dict.fromkeys(columns, cited) if cited else sources)
    rows += rows_of([entry for entry in listed[at:] if not is_mark(entry)], sources)
    vocabulary = fields["vocabulary"].choice(VOCABULARIES) if "vocabulary" in fields else None
    return RuleTable(name, fields.place, fields["title"].wording(), by, columns, tuple(rows), vocabulary)


def _of_this_set(rows: list[Field], position: int, length: int, base: str | None) -> Iterator[Field]:
    """In format 1's first release a row of this table also named the rule sets that it held for. It still may."""
    for row in rows:
        cells = [cell.node for cell in row.items()]
        if sum(not isinstance(cell, dict) for cell in cells) != length + 1:
            yield row
        elif not {"any", base}.isdisjoint(part.strip() for part in str(cells.pop(position)).split("|")):
            yield Field(yamltree.Items(cells), row.place)


def read_number(text: str, cell: Field) -> float:
    try:
        if math.isfinite(number := float(text)):
            return number
    except ValueError:
        pass
    raise fault(cell.place, message("rules.expected_number", text=text[:40]))


def _key(cell: Field, step: Step) -> frozenset[str] | float | None:
    if cell.text() == "any":
        return None
    if step.kind == "text":
        return frozenset(part.strip() for part in cell.text().split("|"))
    return read_number(cell.text(), cell) * step.unit.factor


def _cell(cell: Field, shown_in: Unit | None, source: Source) -> tuple[float | str, Source]:
    text, _, status = cell.text().rpartition(" ")
    if text and status in get_args(Status):
        source = source.with_status(cast(Status, status))
    else:
        text = cell.text()
    return (text if shown_in is None else read_number(text, cell) * shown_in.factor), source
