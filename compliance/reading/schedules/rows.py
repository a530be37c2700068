"""Which rows under a header are members, and which are subheadings, totals, signatures or another table."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from compliance.errors import Problem
from compliance.messages import message
from compliance.reading.files.tables import FaultyCell, FileTable, Row
from compliance.reading.schedules.headers import PLACE, Header, has_figures, recognised
from compliance.reading.schedules.headings import NO_VALUE, ColumnHeading, ColumnMap, plain
from compliance.reading.values.refusal import excerpt

_TOTAL = re.compile(r"(?:(?:grand |sub)?totals?|sum|разом|всього|усього|итого|всего)(?::| .*)?", re.IGNORECASE)
_SIGNATURE = re.compile(
    r"(?:викона|скла[вл]|перевіри|розроби|обстежи|затверд|выполни|состави|провери|разработа|обследова|утвер|исполнит"
    r"|[иі]нженер|начальник|керівник|руководител|директор|г[иі]п\b|гл\.|гол\.|н\. ?контр|примечани|примітк|дата\b"
    r"|prepared|checked|approved|signed|notes?\b)",
    re.IGNORECASE,
)
_MARK = re.compile(r"\*|[^\W\d]{0,5}[-–. ]?\d\S*|\w{1,2}")
_PROSE = re.compile(r"[^\W\d]{4}|\w\. ?\w\.|\d\d\.\d\d\.\d{4}|\d{4}-\d\d-\d\d")
_ROWS_IN_A_NOTICE = 30
_DIGITS = re.compile(r"\d+")
_DITTO = re.compile(
    r"""[-–—_ ]*(?://|/ /|\|\||["«»“”„″〃]{1,2}|'')[-–—_ ]*|то ?же(?: самое)?\.?|те ?ж\.?|те саме\.?|ditto|same""",
    re.IGNORECASE,
)


@dataclass
class Body:
    """`subheadings` are by row number. `captions` are the rows of words, and `rest` are those of a further table."""

    rows: list[Row] = field(default_factory=list)
    subheadings: dict[int, str] = field(default_factory=dict)
    captions: list[Row] = field(default_factory=list)
    notices: list[Problem] = field(default_factory=list)
    rest: list[Row] = field(default_factory=list)


def body_of(table: FileTable, header: Header, names: ColumnMap) -> Body:
    """Sorts the rows under the header."""
    body, below = Body(), table.rows[header.end :]
    heads = [_trimmed(row) for row in table.rows[header.first : header.end]]
    sorter = _Sorter(header.headings, below)
    subheading, after_member = "", 0
    for place, row in enumerate(below):
        first, is_plain = next(filter(None, row.cells)), has_figures(row)
        if _is_filler(row, first) or (not is_plain and _trimmed(row) in heads):
            continue
        if not is_plain and body.rows and recognised(row.cells, names) >= 2:
            body.rest = below[after_member:]
            later = {row.number for row in body.rest}
            body.captions = [caption for caption in body.captions if caption.number not in later]
            break
        if _TOTAL.fullmatch(first) or sorter.is_words(row, first):
            body.captions.append(row)
            if not _TOTAL.fullmatch(first) and not _SIGNATURE.match(first):
                subheading = plain(first)
        else:
            body.rows.append(row)
            after_member = place + 1
            if subheading:
                body.subheadings[row.number] = subheading
    for start in range(0, len(body.captions), _ROWS_IN_A_NOTICE):
        rows = body.captions[start : start + _ROWS_IN_A_NOTICE]
        texts = tuple(message("web.quoted", title=excerpt(next(filter(None, row.cells)))) for row in rows)
        body.notices.append(table.problem(message("input_files.totals", texts=texts), rows[0]))
    return body


def _trimmed(row: Row) -> str:
    return "\t".join(row.cells).rstrip("\t")


def _is_filler(row: Row, first: str) -> bool:
    """The columns' numbers, a remark after `#`, or dashes."""
    if first == "1":
        filled = list(filter(None, row.cells))
        return len(filled) > 3 and filled == [str(number + 1) for number in range(len(filled))]
    if first[0] == "#":
        return type(first) is str and len(set(row.cells) - {""}) == 1
    return first in NO_VALUE and NO_VALUE.issuperset(row.cells)


class _Sorter:
    def __init__(self, headings: Sequence[ColumnHeading], rows: Sequence[Row]) -> None:
        targets = {index: heading.target for index, heading in enumerate(headings) if heading.target}
        self.marks = [index for index, target in targets.items() if target.path in (("id",), ("member",))]
        self.data = [
            index for index, target in targets.items() if index not in self.marks and target.path[0] != "labels"
        ]
        self.wordy = {index for index in self.data if targets[index].measure is None}
        self.wordy -= {index for index in self.wordy if targets[index].path[0] in ("section", "concrete", "tension")}
        self.rows = rows
        self.shapes: set[str] | None = None

    def is_words(self, row: Row, first: str) -> bool:
        """Whether the row is a subheading, a note or a signature."""
        cells = row.cells
        if cells.count(first) > 3 and set(cells) <= {first, ""}:
            return True
        values = [index for index in self.data if row.cell(index) not in NO_VALUE]
        figures = (cells[index] for index in values if cells[index][0].isdigit() and not _PROSE.search(cells[index]))
        if _SIGNATURE.match(first) and not any(figures):
            return True
        is_lone = len(set(cells) - {""}) == 1
        if any(not _PROSE.search(cells[index]) or (index in self.wordy and not is_lone) for index in values):
            return False
        marks = [cell for cell in map(row.cell, self.marks) if cell]
        if any(_MARK.fullmatch(mark) and not PLACE.search(mark) for mark in marks):
            return False
        return not any(_DIGITS.sub("0", mark) in self.mark_shapes() for mark in marks)

    def mark_shapes(self) -> set[str]:
        """The marks of the rows that have values, without their numbers: `Ригель 7` is a member beside `Ригель 6`."""
        if self.shapes is None:
            full = (row for row in self.rows if any(row.cell(index)[:1].isdigit() for index in self.data))
            self.shapes = {
                _DIGITS.sub("0", row.cell(index)) for row in full for index in self.marks if len(set(row.cells)) > 2
            }
        return self.shapes


def with_dittos(rows: Sequence[Row]) -> list[Row]:
    """The rows with the value above in place of each ditto mark."""
    marks = {cell for cell in {cell for row in rows for cell in row.cells} if len(cell) < 20 and _DITTO.fullmatch(cell)}
    filled: list[Row] = []
    for row in rows:
        if marks and not marks.isdisjoint(row.cells):
            cells = list(row.cells)
            for index, cell in enumerate(cells):
                if cell in marks:
                    above = filled[-1].cell(index) if filled else ""
                    cells[index] = above or FaultyCell.of(cell, message("schedules.ditto", text=cell))
            row = replace(row, cells=cells)
        filled.append(row)
    return filled
