"""LIRA's HTML tables as grids. One that has a column for each section is turned to a row for each."""

from __future__ import annotations

import re
from collections.abc import Iterator
from html.parser import HTMLParser

from compliance.errors import InputError, Problem
from compliance.messages import message
from compliance.reading.forces.grids import Grid
from compliance.reading.values.refusal import excerpt

_SECTION = re.compile(r"(\d+) ?- ?(\d+)")
_COMPONENT = re.compile(r"[^\W\d]{1,4}")
_GROUPED = re.compile(r"\d+ ?\((\w\d)\)")
_LETTER = re.compile(r"[^\W\d]")
_WIDEST_SPAN = 100


class _Tables(HTMLParser):
    def __init__(self, file: str) -> None:
        super().__init__()
        self.file = file
        self.grids: list[Grid] = []
        self.title: list[str] = []
        self.rows: list[list[str]] | None = None
        self.lines: list[int] = []
        self.cell: int | None = None

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag == "table":
            self.handle_endtag(tag)
            self.rows, self.lines = [], []
        elif tag == "tr" and self.rows is not None:
            self.rows.append([])
            self.lines.append(self.getpos()[0])
            self.cell = None
        elif tag in ("td", "th") and self.rows:
            span = dict(attrs).get("colspan") or ""
            self.cell = len(self.rows[-1])
            self.rows[-1] += [""] * (int(span) if span.isdecimal() and 0 < int(span[:4]) <= _WIDEST_SPAN else 1)
        elif tag == "br":
            self.handle_data("\n")

    def handle_endtag(self, tag: str) -> None:
        if tag == "table" and self.rows is not None:
            rows = [[" ".join(cell.split()) for cell in row] for row in self.rows]
            self.grids.append(Grid(self.file, None, rows, self.lines, self.title[:], has_columns=False))
            self.rows = None
        if tag in ("table", "tr", "td", "th"):
            self.cell = None

    def handle_data(self, data: str) -> None:
        if self.rows and self.cell is not None:
            self.rows[-1][self.cell] += data
        else:
            self.title += (line for line in data.splitlines() if ":" in line)


def html_grids(text: str, file: str) -> list[Grid]:
    """Raises `InputError`."""
    parser = _Tables(file)
    try:
        parser.feed(text)
        parser.close()
    except (AssertionError, ValueError):  # how the parser refuses a broken declaration
        raise InputError([Problem(message("forces.cut_short"), file, parser.getpos()[0])]) from None
    if parser.rows is not None:
        raise InputError([Problem(message("forces.cut_short"), file, parser.getpos()[0])])
    return [flat for grid in parser.grids for flat in (_blocks(grid) if any(map(_sections, grid.rows)) else [grid])]


def _sections(row: list[str]) -> list[tuple[str, str]]:
    found = [_SECTION.fullmatch(cell) for cell in row[1:] if cell]
    return [(match[1], match[2]) for match in found if match] if all(found) else []


def _blocks(grid: Grid) -> Iterator[Grid]:
    """A grid for each load case or combination under each row of sections."""
    sections: list[tuple[str, str]] = []
    heading, start = "", 0
    forces: list[list[str]] = []
    for number, row in zip(grid.numbers, grid.rows, strict=True):
        filled = [cell for cell in row if cell]
        if sections and row and _COMPONENT.fullmatch(row[0]):
            if not heading or len(filled) != len(sections) + 1:
                raise grid.error(message("forces.bad_block", text=excerpt(row[0])), number)
            forces.append(filled)
        elif (named := _sections(row)) or any(map(_LETTER.search, filled)) or (forces and filled):
            if forces:
                yield _turned(grid, start, heading, sections, forces)
            sections, heading, start, forces = named or sections, "" if named else " ".join(filled), number, []
    if forces:
        yield _turned(grid, start, heading, sections, forces)


def _turned(grid: Grid, line: int, heading: str, sections: list[tuple[str, str]], forces: list[list[str]]) -> Grid:
    group = _GROUPED.match(heading)
    loading = (group[1] if group else heading.partition(" -")[0]).strip()
    rows = [["ЭЛМ", "НС", "Группа РСУ" if group else "№ загруж", "№№ загруж", *(row[0] for row in forces)]]
    rows += ([*section, loading, heading, *(row[at] for row in forces)] for at, section in enumerate(sections, 1))
    return Grid(grid.file, None, rows, [line] * len(rows), grid.title, has_columns=False)
