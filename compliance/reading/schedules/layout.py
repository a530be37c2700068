"""A table's columns, checked, and the way from a key back to its cell."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from typing import Any

from compliance.errors import Problem, nearest
from compliance.messages import Text, message
from compliance.reading.files.documents import field_name
from compliance.reading.files.tables import FileTable, Row, column_letters
from compliance.reading.schedules.cells import CellReader, Decimals
from compliance.reading.schedules.column_names import Target, known_headings, words_of
from compliance.reading.schedules.headers import NO_VALUE, ColumnHeading, Header, recognised
from compliance.reading.values.refusal import Finding, KeyPath, Refusal, excerpt
from compliance.reading.values.shapes import MAIN_KEYS
from compliance.reading.values.unit_names import canonical_unit
from compliance.reading.values.validation import out_of_scope

_ROW_NUMBER = {words_of(name) for name in ("#", "№", "№ п/п", "№ з/п", "№№", "No", "Nr", "N п/п", "номер")}
_NOTES = "note notes comment comments remark remarks примітка примітки коментар примечание примечания комментарий"
_TOTAL = re.compile(r"(?:grand |sub)?totals?:?|(?:sum|разом|всього|усього|итого|всего):?", re.IGNORECASE)
_REMARK = {words_of(name) for name in _NOTES.split()}


@dataclass(frozen=True, slots=True)
class ScheduleColumn:
    index: int
    title: str
    path: KeyPath
    reader: CellReader


class Layout:
    """`problems` are the header's own, and stop the run."""

    def __init__(self, table: FileTable, header: Header) -> None:
        self.table = table
        self.header = header
        self.problems: list[Problem] = []
        self.faulty_headings: dict[int, Problem] = {}
        self.notices = [
            table.problem(message("input_files.above_header"), row)
            for row in table.rows[: header.first]
            if len(set(row.cells) - {""}) > 1 and recognised(row.cells)
        ]
        self.rows = [row for row in table.rows[header.end :] if not self._is_furniture(row)]
        self.width = len(header.headings)
        self.widths = {len(row.cells) for row in self.rows}
        self.unnamed = [index for index, heading in enumerate(header.headings) if not heading.text]
        self.columns = self._columns()
        self.tree: dict[Any, Any] = {}
        for column in sorted(
            self.columns, key=lambda candidate: [step for step in candidate.path if isinstance(step, int)]
        ):
            self._plant(column)

    def _is_furniture(self, row: Row) -> bool:
        """A repeated header, the columns' numbers, a remark, totals, a merged subheading, or dashes."""
        cells = row.cells
        first = next(filter(None, cells))
        if first == "1" and row is self.table.rows[self.header.end]:
            filled = list(filter(None, cells))
            return len(filled) > 3 and filled == [str(number + 1) for number in range(len(filled))]
        if first[0] == "#" and type(first) is str and len(set(cells) - {""}) == 1:
            return True
        if _TOTAL.fullmatch(first) or (cells.count(first) > 3 and set(cells) <= {first, ""} and first not in NO_VALUE):
            self.notices.append(self.table.problem(message("input_files.totals"), row))
            return True
        heads = self.table.rows[self.header.first : self.header.end]
        return any(cells == head.cells for head in heads) or (first in NO_VALUE and NO_VALUE.issuperset(cells))

    def _columns(self) -> list[ScheduleColumn]:
        headings = dict(enumerate(self._identified()))
        used = {index for index in headings if any(row.cell(index) not in NO_VALUE for row in self.rows)}
        figures = [index for index in used if (target := headings[index].target) and target.measure]
        decimals = Decimals()
        if self.table.sheet is None:
            decimals = Decimals.seen_in(row.cell(index) for row in self.rows for index in figures)
        columns: dict[KeyPath, ScheduleColumn] = {}
        # Filled columns come first, so that an empty twin of one is passed over.
        for index, heading in sorted(headings.items(), key=lambda item: item[0] not in used):
            target = heading.target or (self._unknown(index, heading) if index in used and heading.text else None)
            if target is None:
                continue
            twin = next((same_path for path, same_path in columns.items() if _overlap(path, target.path)), None)
            if index in used and (cause := self._fault(heading, twin)):
                self.problems.append(self.table.problem(cause, self.header.row, index, excerpt(heading.text)))
                self.faulty_headings[index] = self.problems[-1]
            if twin is None:
                reader = CellReader(target, heading.unit, decimals)
                columns[target.path] = ScheduleColumn(index, excerpt(heading.text), target.path, reader)
        return sorted(columns.values(), key=lambda column: column.index)

    def _identified(self) -> list[ColumnHeading]:
        """`№` is the id where nothing else is. In a crack table, `id` beside `crack` is the member's."""
        headings = list(self.header.headings)
        ids = [index for index, heading in enumerate(headings) if heading.target and heading.target.path == ("id",)]
        for index, heading in enumerate(headings):
            words = words_of(heading.text)
            if not ids and words in _ROW_NUMBER and self.header.kind == "member":
                headings[index] = replace(heading, target=Target(("id",)))
            elif len(ids) > 1 and words == words_of("id") and self.header.kind == "crack":
                headings[index] = replace(heading, target=Target(("member",)))
        return headings

    def _unknown(self, index: int, heading: ColumnHeading) -> Target | None:
        words, name = words_of(heading.text), excerpt(heading.text)
        if words in _ROW_NUMBER or heading.text.startswith("#"):
            return None
        if words in _REMARK:
            self.notices.append(self.table.problem(message("input_files.remarks", name=name), self.header.row, index))
        elif out_of_scope(heading.name) and self.header.kind == "member":
            # Read as a key, so that only the members that have a value in it are refused.
            return Target((heading.name,))
        else:
            cause = message("input_files.unknown_column", name=name)
            close = nearest(heading.name, known_headings(self.header.kind))
            self.problems.append(self.table.problem(cause, self.header.row, index, suggestion=close))
        return None

    @staticmethod
    def _fault(heading: ColumnHeading, twin: ScheduleColumn | None) -> Text | None:
        if twin:
            return message("input_files.repeated_column", column=column_letters(twin.index))
        if heading.target is None or not heading.unit:
            return None
        if heading.target.measure:
            return heading.target.measure.fault_of_unit(heading.unit)
        if heading.target.path[-1] == "bars" and canonical_unit(heading.unit) == "mm":
            return None
        return message("input_files.needless_unit", unit=excerpt(heading.unit))

    def _plant(self, column: ScheduleColumn) -> None:
        node = self.tree
        for step in column.path[:-1]:
            node = node.setdefault(step, {})
        node[column.path[-1]] = column

    def read(self, row: Row) -> tuple[dict[str, Any], list[Problem]]:
        """The row as a case file would hold it, and the faults of its cells."""
        problems: list[Problem] = []
        cells = row.cells
        for index in (*self.unnamed, *range(self.width, len(cells))):
            # An unquoted decimal comma pushes the row's last cell out, even an empty one.
            pushed = index == self.width and self.table.delimiter == "," and len(self.widths) > 1
            if pushed or row.cell(index) not in NO_VALUE:
                problems.append(self.table.problem(message("input_files.no_heading"), row, index))
                break
        return self._group(self.tree, row, problems), problems

    def _group(self, node: dict[Any, Any], row: Row, problems: list[Problem]) -> dict[Any, Any]:
        values = {}
        for key, child in node.items():
            if isinstance(child, dict):
                if inner := self._group(child, row, problems):
                    values[key] = _shortest(key, inner)
            elif (cell := row.cell(child.index)) not in NO_VALUE:
                try:
                    values[key] = child.reader.read(cell)
                except Refusal as refusal:
                    values[key] = [str(cell)] if child.reader.target.many else str(cell)
                    problems.append(self.table.problem(refusal.findings[0].cause, row, child.index, child.title))
        return values

    def problem(self, row: Row, finding: Finding) -> Problem:
        columns, exact = self.columns, True
        for depth, step in enumerate(finding.path):
            columns = [column for column in columns if len(column.path) > depth] or columns
            if len(columns[0].path) <= depth:
                break
            if isinstance(step, int):
                numbers = sorted({column.path[depth] for column in columns if row.cell(column.index) not in NO_VALUE})
                step = numbers[min(step, len(numbers) - 1)] if numbers else step
            narrowed = [column for column in columns if column.path[depth] == step]
            if not narrowed:
                exact = False
                break
            columns = narrowed
        field = field_name(tuple(step for step in finding.path if step != 0))
        if not exact and getattr(finding.cause, "key", None) == "input.missing":
            return self.table.problem(message("input_files.missing_column", key=field), self.header.row)
        filled = [column for column in columns if row.cell(column.index) not in NO_VALUE]
        if len(columns) == len(self.columns) or (len(columns) > 1 and not filled):
            return self.table.problem(finding.cause, row, None, field, finding.suggestion)
        column = (filled or columns)[0]
        if column.index in self.faulty_headings:
            return self.faulty_headings[column.index]
        return self.table.problem(finding.cause, row, column.index, column.title, finding.suggestion)


def _overlap(first: KeyPath, second: KeyPath) -> bool:
    return first[: len(second)] == second[: len(first)]


def _shortest(key: object, values: dict[Any, Any]) -> object:
    """Numbered columns become a list, and a group that holds only its main key becomes that value."""
    if key == "extra":  # its keys are the user's, and may be called anything
        return values
    first = next(iter(values))
    if isinstance(first, str):
        return values[first] if len(values) == 1 and first in MAIN_KEYS and key != "section" else values
    if key == "cracks":
        return [{"id": str(number)} | crack for number, crack in values.items()]
    items = [item for value in values.values() for item in (value if isinstance(value, list) else [value])]
    return items[0] if len(items) == 1 and key in ("tension", "compression") else items
