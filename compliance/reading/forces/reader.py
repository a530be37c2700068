"""From a file's bytes to a force table. A row that cannot be read stops the run, since it might be the worst."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from operator import itemgetter
from pathlib import PurePath
from typing import Any

import numpy as np

from compliance.errors import InputError, Problem
from compliance.messages import Text, message
from compliance.reading.files.decoding import decode
from compliance.reading.files.limits import MAX_FILE_BYTES
from compliance.reading.forces.grids import Grid, delimited_grid, workbook_grids
from compliance.reading.forces.html_tables import html_grids
from compliance.reading.forces.layouts import Layout, layout_of
from compliance.reading.forces.programs import PROGRAMS
from compliance.reading.forces.table import (
    COMPONENTS,
    GREATEST_FIGURE,
    Contents,
    Figures,
    ForceTable,
    Labels,
    Loading,
    label,
)
from compliance.reading.values.numerals import AMBIGUOUS, tidy
from compliance.reading.values.refusal import excerpt

_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_ROBOT_COMBINATION = re.compile(r" ?\([CСК]\)")
_UNNAMED = "?"


def read_force_table(content: bytes, file: str) -> ForceTable:
    """Reads every sheet that holds forces of bars. Raises `InputError`."""
    if len(content) > MAX_FILE_BYTES:
        raise InputError([Problem(message("input_files.too_large", limit=MAX_FILE_BYTES // 10**6), file)])
    found = [(grid, layout_of(grid)) for grid in _grids(content, file)]
    parts = [part for grid, layout in found if layout and (part := _Body(grid, layout).part())]
    if not parts:
        cause = message("forces.no_rows" if any(layout for _, layout in found) else "forces.unknown_layout")
        raise InputError([Problem(cause, file)])
    if len({part.layout.program for part in parts}) > 1:
        raise InputError([Problem(message("forces.several_programs"), file)])

    aliases: dict[str, list[str]] = {}
    for alias, element in dict.fromkeys(pair for part in parts for pair in part.aliases):
        aliases.setdefault(alias, []).append(element)
    sheets = Labels.of([part.layout.sheet for part in parts], lambda sheet: sheet)
    loadings = Labels.chained([part.loading for part in parts])
    contents = Contents(
        file=PurePath(file).name,
        sha256=hashlib.sha256(content).hexdigest(),
        program=parts[0].layout.program,
        rows=len(loadings.codes),
        sheets=tuple(sheets.names),
        unread_sheets=tuple(grid.sheet for grid, layout in found if not layout and grid.sheet and grid.rows),
        loadings=tuple(loadings.names),
        stepped=tuple(np.unique(loadings.codes[np.concatenate([part.is_step for part in parts])]).tolist()),
    )
    return ForceTable(
        contents,
        aliases,
        np.repeat(sheets.codes, [len(part.numbers) for part in parts]),
        np.concatenate([part.numbers for part in parts]),
        Labels.chained([part.element for part in parts]),
        Labels.chained([part.station for part in parts]),
        loadings.codes,
        Labels.chained([part.detail for part in parts]),
        np.concatenate([part.figures for part in parts]),
    )


def _grids(content: bytes, file: str) -> list[Grid]:
    if content.startswith(_WORKBOOKS):
        return workbook_grids(content, file)
    text = decode(content, file)
    return html_grids(text, file) if text[:1000].lstrip().startswith("<") else [delimited_grid(text, file)]


@dataclass(frozen=True, slots=True)
class _Part:
    layout: Layout
    numbers: Any
    element: Labels
    aliases: list[tuple[str, str]]
    station: Labels
    loading: Labels
    detail: Labels
    is_step: Any
    figures: Figures


class _Body:
    """The rows under one header, read a column at a time."""

    def __init__(self, grid: Grid, layout: Layout) -> None:
        self.grid, self.layout, self.columns = grid, layout, layout.columns
        self.rows, self.numbers = grid.rows[layout.body :], np.array(grid.numbers[layout.body :], np.intp)
        self.width = max(self.columns.values()) + 1
        self.decimal_marks: dict[str, tuple[int, list[str]]] = {}

    def part(self) -> _Part | None:
        self.keep_data_rows()
        if not self.rows:
            return None
        figures = np.column_stack([self.figures(component) for component in COMPONENTS])
        self.check_decimal_marks()
        element, aliases, station, loading = self.robot_names() if self.layout.program == "robot" else self.names()
        step = self.labels("step")
        is_step = np.array([name.strip("-") != "" for name in step.names])[step.codes]
        detail = self.labels("detail") if "detail" in self.columns or not is_step.any() else step
        return _Part(self.layout, self.numbers, element, aliases, station, loading, detail, is_step, figures)

    def error(self, cause: Text, row: int, column: int | None = None) -> InputError:
        return self.grid.error(cause, int(self.numbers[row]), column)

    def keep_data_rows(self) -> None:
        """Leaves out blank rows and the header where a page repeats it."""
        header = self.grid.rows[self.layout.top : self.layout.body]
        moment = self.columns.get("moment", self.columns.get("lateral_moment", 0))
        doubtful = {"", *(row[moment] for row in header if len(row) > moment)}
        width, last = self.width, max(self.columns[name] for name in COMPONENTS if name in self.columns)
        dropped = []
        for index in [at for at, row in enumerate(self.rows) if len(row) < width or row[moment] in doubtful]:
            row = self.rows[index]
            if row in header or not any(map(label, row)):
                dropped.append(index)
            elif len(row) <= last:
                raise self.error(message("forces.short_row"), index)
            else:
                row += [""] * (width - len(row))
        if dropped:
            kept = np.delete(np.arange(len(self.rows)), dropped)
            self.rows, self.numbers = [self.rows[index] for index in kept.tolist()], self.numbers[kept]
        # A decimal comma between commas moves every later cell to the right.
        named = max(map(len, header))
        if self.grid.sheet is None and max(map(len, self.rows), default=0) > named:
            for index in (at for at, row in enumerate(self.rows) if any(row[named:])):
                raise self.error(message("forces.long_row"), index)

    def cells(self, meaning: str) -> list[Any]:
        return list(map(itemgetter(self.columns[meaning]), self.rows))

    def figures(self, component: str) -> Figures:
        if component not in self.columns:
            return np.zeros(len(self.rows))
        column, cells = self.columns[component], self.cells(component)
        if not set(map(type, cells)) <= {float, int}:
            cells = self.with_decimal_points(cells, column)
        with suppress(ValueError, OverflowError):
            figures = np.fromiter(map(float, cells), float, len(cells))
            if (np.abs(figures) < GREATEST_FIGURE).all():
                return figures
        row = next(index for index, cell in enumerate(cells) if not _is_figure(cell))
        typed = label(self.rows[row][column])
        cause = message("input.not_a_number", text=excerpt(typed)) if typed else message("forces.blank_cell")
        raise self.error(cause, row, column)

    def with_decimal_points(self, cells: list[Any], column: int) -> list[Any]:
        try:
            texts, joined = cells, "".join(cells)
        except TypeError:
            texts = [cell if isinstance(cell, str) else "" for cell in cells]
            joined, cells = "".join(texts), list(map(str, cells))
        for mark in ",.":
            if mark in joined and (mark not in self.decimal_marks or not _shows_decimals(self.decimal_marks[mark][1])):
                self.decimal_marks[mark] = column, texts
        if not joined.isascii() or "_" in joined:
            cells = [tidy(cell).replace("_", "?") for cell in cells]
        return [cell.replace(",", ".") for cell in cells] if "," in joined else cells

    def check_decimal_marks(self) -> None:
        """A comma is decimal only if no figure has a point, and some figure cannot be thousands."""
        if "," in self.decimal_marks:
            column, texts = self.decimal_marks[","]
            if "." in self.decimal_marks or not _shows_decimals(texts):
                row = next(index for index, text in enumerate(texts) if "," in text)
                raise self.error(message("forces.doubtful_comma", text=excerpt(texts[row])), row, column)

    def labels(self, meaning: str) -> Labels:
        if meaning not in self.columns:
            return Labels([""], np.zeros(len(self.rows), np.intp))
        return Labels.of(self.cells(meaning))

    def filled(self, meaning: str, *, repeats: bool = False) -> Labels:
        found = self.labels(meaning)
        if "" not in found.names:
            return found
        blank = found.names.index("")
        is_blank = found.codes == blank
        if is_blank[0] or not repeats:
            raise self.error(message("forces.blank_cell"), int(is_blank.argmax()), self.columns[meaning])
        codes = found.codes[np.maximum.accumulate(np.where(is_blank, 0, np.arange(len(is_blank))))]
        return Labels([name for name in found.names if name], codes - (codes > blank))

    def names(self) -> tuple[Labels, list[tuple[str, str]], Labels, Labels]:
        repeats = PROGRAMS[self.layout.program].blank_repeats
        element, aliases = self.filled("element", repeats=repeats), []
        if "storey" in self.columns:
            on_storeys = _pairs(self.filled("storey"), element)
            element = Labels([f"{storey}/{name}" for storey, name in on_storeys.names], on_storeys.codes)
            aliases = [(name, f"{storey}/{name}") for storey, name in on_storeys.names]
        if "unique_name" in self.columns:
            aliases += _pairs(self.labels("unique_name"), element).names
        return element, aliases, self.filled("station", repeats=repeats), self.loadings()

    def loadings(self) -> Labels:
        kind = next((kind for kind in ("group", "combination", "load_case") if kind in self.columns), None)
        if kind is None:
            # LIRA may give each load case a sheet, named by its number.
            sheet = (self.grid.sheet or "").strip()
            whole = Loading(name=sheet or _UNNAMED, kind="load_case" if sheet.isdecimal() else "combination")
            return Labels([whole], np.zeros(len(self.rows), np.intp))
        typed = _pairs(self.filled(kind), self.labels("case_type"))
        names = [
            Loading.model_validate({"name": name, "kind": kind if type_ in ("", "Combination") else "load_case"})
            for name, type_ in typed.names
        ]
        return Labels(names, typed.codes)

    def robot_names(self) -> tuple[Labels, list[tuple[str, str]], Labels, Labels]:
        places = [str(cell).split("/", 2) for cell in self.cells("element")]
        for row in (at for at, place in enumerate(places) if len(place) < 3):
            text = excerpt("/".join(places[row]))
            raise self.error(message("forces.bad_robot_cell", text=text), row, self.columns["element"])
        element, station, case = (list(map(itemgetter(index), places)) for index in range(3))
        return Labels.of(element), [], Labels.of(station), Labels.of(case, _robot_loading)


def _robot_loading(cell: str) -> Loading:
    name, marks = _ROBOT_COMBINATION.subn("", label(cell))
    return Loading(name=name, kind="combination" if marks else "load_case")


def _pairs(first: Labels, second: Labels) -> Labels:
    count = len(second.names)
    if count == 1:
        return Labels([(name, second.names[0]) for name in first.names], first.codes)
    codes = (first.codes * count + second.codes).tolist()
    return Labels.of(codes, lambda code: (first.names[code // count], second.names[code % count]))


def _shows_decimals(texts: Sequence[str]) -> bool:
    return any("." in text or ("," in text and not AMBIGUOUS.fullmatch(tidy(text))) for text in texts)


def _is_figure(cell: Any) -> bool:
    try:
        return abs(float(cell)) < GREATEST_FIGURE
    except (ValueError, OverflowError):
        return False
