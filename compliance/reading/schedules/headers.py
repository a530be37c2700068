"""Finding a table's header under its title: which rows it takes, and which headings stand over each column."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from compliance.reading.files.limits import MAX_COLUMNS
from compliance.reading.files.tables import FileTable, Row
from compliance.reading.schedules.headings import (
    NO_VALUE,
    ColumnHeading,
    ColumnMap,
    Tier,
    plain,
    read_heading,
    read_stack,
)
from compliance.reading.schedules.phrases import notions_of
from compliance.reading.values.measures import FORCE, LINE_LOAD, MOMENT

SEARCHED_ROWS = 50
KINDS = ("member", "crack")
PLACE = re.compile(
    r"\b(?:этаж|поверх(?!н)|отм|відм|позн\.|позначк|перекр|покр[ыи]т|подвал|підвал|ос[иія]|блок|корпус|секц|floor|level|roof)",
    re.IGNORECASE,
)

_MOST_TIERS = 3
_NO_MAP = ColumnMap()
_TITLE = re.compile(r"(?:табл|додаток|приложение|ведомость|відомість|продо[лв]ж|лист|аркуш|форма|table)", re.IGNORECASE)
UNITS_CAPTION = re.compile(r"(?:ед|од)\w*\.? ?(?:изм|вим)\w*\.?|units?", re.IGNORECASE)
_ROW_OF_BARS = re.compile(r"[1-4](?:-?\w{1,2})? ряд", re.IGNORECASE)


@dataclass(frozen=True)
class Header:
    """It takes up `table.rows[first:end]`, and `row` is the one that names most columns."""

    kind: str
    headings: tuple[ColumnHeading, ...]
    row: Row
    first: int
    end: int

    @property
    def score(self) -> int:
        return _score(self.headings)


def recognised(cells: Sequence[str], names: ColumnMap = _NO_MAP) -> int:
    """How many keys the cells name, taken as headings."""
    return max(_row_score(cells, kind, names) for kind in KINDS)


def find_header(table: FileTable, names: ColumnMap = _NO_MAP) -> Header | None:
    """The reading of the table's first rows that names most columns, if any names two."""
    headers = (_header(table.rows[:SEARCHED_ROWS], kind, names) for kind in KINDS)
    best = max(filter(None, headers), key=lambda header: header.score, default=None)
    return best if best and (best.score >= 2 or _holds_forces(best)) else None


def _holds_forces(header: Header) -> bool:
    """Marks beside forces under unknown headings are refused, since to pass them over could hide a greater load."""
    has_marks = any(heading.target and heading.target.path == ("id",) for heading in header.headings)
    units = (heading.unit for heading in header.headings if heading.unit)
    return has_marks and any(
        not measure.fault_of_unit(unit) for unit in units for measure in (MOMENT, FORCE, LINE_LOAD)
    )


def has_figures(row: Row) -> bool:
    return any(cell[:1].isdigit() and not _ROW_OF_BARS.match(cell) for cell in row.cells)


def _row_score(cells: Sequence[str], kind: str, names: ColumnMap) -> int:
    words = (cell for cell in cells[:MAX_COLUMNS] if cell and not cell[0].isdigit())
    return _score([read_heading(names.translate(cell), kind) for cell in words])


def _score(headings: Sequence[ColumnHeading]) -> int:
    known = (heading for heading in headings if heading.is_understood and not heading.is_label)
    return len({heading.target.path if heading.target else heading.doubt for heading in known})


def _header(rows: list[Row], kind: str, names: ColumnMap) -> Header | None:
    scores = [_row_score(row.cells, kind, names) for row in rows]
    if not any(scores):
        return None
    # The first table of a sheet, and not a fuller one below it, unless what comes first is only a caption.
    enough = min(max(scores), 3)
    anchor = next(index for index, score in enumerate(scores) if score >= enough and _may_head(rows, scores, index))
    first, end = anchor, anchor + 1
    while first and anchor - first < _MOST_TIERS and _holds_groups(rows[first - 1], rows[first]):
        first -= 1
    while end < len(rows) and end - anchor <= _MOST_TIERS and _continues(rows[end], rows[first:end]):
        end += 1
    headings = tuple(read_stack(tiers, kind, names) for tiers in _stacks(rows[first:end]))
    return Header(kind, headings, rows[max(range(first, end), key=scores.__getitem__)], first, end)


def _may_head(rows: list[Row], scores: list[int], index: int) -> bool:
    return scores[index] == max(scores) or not has_figures(rows[index])


def _filled(row: Row) -> list[int]:
    return [column for column, cell in enumerate(row.cells) if cell not in NO_VALUE]


def _holds_groups(upper: Row, lower: Row) -> bool:
    """Whether the row above a header belongs to it, and is not a title or a line such as `Object: school`."""
    filled, below = _filled(upper), _filled(lower)
    texts = list(dict.fromkeys(upper.cells[column] for column in filled))
    if not texts or not below or (has_figures(upper) and not set(upper.cells) & set(lower.cells) - {""}):
        return False
    if len(texts) == 1:
        is_wide = len(filled) > max(3, 0.6 * len(below))
        is_apart = lower.number > upper.number + 1 and not notions_of(texts[0])
        is_title = _TITLE.match(texts[0]) or (PLACE.search(texts[0]) and not notions_of(texts[0]))
        return below[0] < filled[0] <= below[-1] and not (is_wide or is_apart or is_title)
    if texts[0].endswith(":") or _TITLE.match(texts[0]):
        return False
    first = read_heading(texts[0], "member")
    is_pair = len(texts) == 2 and filled[-1] == filled[0] + 1 == below[0] + 1
    return not (is_pair and (first.is_label or not first.notions))


def _continues(lower: Row, above: Sequence[Row]) -> bool:
    """Whether the row under a header holds more of its headings, or their units."""
    fresh = [
        column
        for column in _filled(lower)
        if not any(lower.cells[column] == row.cell(column) for row in above)
        and not UNITS_CAPTION.fullmatch(lower.cells[column])
    ]
    if has_figures(lower):
        return False
    if not fresh:
        # Merged down through this row, or the header again.
        return bool(_filled(lower))
    texts = {lower.cells[column] for column in fresh}
    if len(texts) == 1 and (PLACE.search(min(texts)) or (len(fresh) > 3 and len(min(texts)) > 4)):
        return False
    marks = [
        column
        for row in above
        for column in _filled(row)
        if (target := read_heading(row.cells[column], "member").target) and target.path == ("id",)
    ]
    start = min(column for row in above for column in _filled(row))
    if not {start, *marks} & set(fresh):
        return True
    return len(texts) > 1 and recognised(lower.cells) >= max(2, len(texts) / 2)


def _stacks(rows: Sequence[Row]) -> list[list[Tier]]:
    """A group that is not merged, as in CSV, stands in its first column alone and is spread to the right."""
    stacks, carried = [], [""] * len(rows)
    for column in range(max(len(row.cells) for row in rows)):
        texts = [plain(row.cell(column)) for row in rows]
        texts = ["" if text in NO_VALUE or UNITS_CAPTION.fullmatch(text) else text for text in texts]
        tiers: list[Tier] = []
        for level, (row, text) in enumerate(zip(rows, texts, strict=True)):
            has_lower = any(lower and lower != text for lower in texts[level + 1 :])
            is_merged = column > 0 and row.cell(column) == row.cell(column - 1)
            if text:
                if not is_merged:
                    carried[level + 1 :] = [""] * (len(rows) - level - 1)
                carried[level] = text if has_lower and not is_merged else ""
                if not tiers or tiers[-1].text != text:
                    tiers.append(Tier(text))
            elif has_lower and carried[level]:
                tiers.append(Tier(carried[level], is_spread=True))
            else:
                carried[level] = ""
        stacks.append(tiers)
    return stacks
