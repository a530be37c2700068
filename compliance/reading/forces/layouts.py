"""Where a grid's header is, which program wrote it, and which units it states."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from itertools import zip_longest

from compliance.messages import message
from compliance.reading.forces.grids import Grid
from compliance.reading.forces.programs import PROGRAMS, spelled
from compliance.reading.forces.table import COMPONENTS, MOMENTS, ProgramName, TableSheet, label
from compliance.reading.values.refusal import excerpt

_SEARCHED_ROWS = 40
_UNIT = re.compile(r"[(\[]([^)\]]*)[)\]]")
_FIGURE = re.compile(r"[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?")
_FORCE_LINE = re.compile(r"(?:^[- ]*сил[ыи]|измерения усилий|виміру зусиль) ?:(.+)")
_MOMENT_LINE = re.compile(r"(?:измерения моментов|виміру моментів) ?:(.+)")
_LENGTH_LINE = re.compile(r"(?:длины для силовых факторов|довжини для силових факторів) ?:(.+)")


@dataclass(frozen=True, slots=True)
class Layout:
    """`columns` are by kind of heading and by component. The header takes the rows from `top` to before `body`."""

    program: ProgramName
    columns: dict[str, int]
    top: int
    body: int
    sheet: TableSheet


@cache
def _meanings(name: ProgramName) -> dict[str, str]:
    program = PROGRAMS[name]
    named = (*program.columns.items(), *zip(COMPONENTS, program.components, strict=True))
    return {spelled(heading): meaning for meaning, headings in named for heading in headings.split("|")}


def layout_of(grid: Grid) -> Layout | None:
    """None for a grid that holds no forces of bars, such as that of plates. Raises `InputError`."""
    rows = [[label(cell) for cell in row] for row in grid.rows[:_SEARCHED_ROWS]]
    for top, row in enumerate(rows):
        headings = set(map(spelled, row))
        for program in PROGRAMS:
            if any(_meanings(program).get(heading) == "element" for heading in headings):
                return _layout(grid, rows, top, program)
    first = next((index for index, row in enumerate(rows) if any(row)), None)
    if first is not None and sum(bool(_FIGURE.fullmatch(cell)) for cell in rows[first]) >= len(COMPONENTS):
        # It may be the rest of a table that one sheet could not hold.
        raise grid.error(message("forces.no_header"), grid.numbers[first])
    return None


def _layout(grid: Grid, rows: list[list[str]], top: int, program: ProgramName) -> Layout | None:
    meanings, headings, body = _meanings(program), rows[top], top + 1
    below = rows[body] if body < len(rows) else []
    if any(map(_FIGURE.fullmatch, below)) or not any(below):
        below = []
    elif program == "csi" or any(meanings.get(spelled(cell)) in COMPONENTS for cell in below):
        body += 1
        if program != "csi":
            headings = [lower or upper for upper, lower in zip_longest(headings, below, fillvalue="")]
    columns: dict[str, int] = {}
    for column, heading in enumerate(headings):
        if (meaning := meanings.get(spelled(heading))) and columns.setdefault(meaning, column) != column:
            raise grid.error(message("forces.repeated_column", text=excerpt(heading)), grid.numbers[top], column)
    if not ({"moment", "shear"} <= columns.keys() or {"lateral_moment", "lateral_shear"} <= columns.keys()):
        if "axial" not in columns:
            return None
        raise grid.error(message("forces.no_column", names=PROGRAMS[program].components[2:4]), grid.numbers[top])
    if program != "robot" and "station" not in columns:
        station = PROGRAMS[program].columns["station"].partition("|")[0]
        raise grid.error(message("forces.no_column", names=station), grid.numbers[top])

    in_title = _title_units([*grid.title, *(" ".join(row).strip() for row in rows[:top])])
    names, units = [], []
    for index, component in enumerate(COMPONENTS):
        at = columns.get(component)
        heading = "" if at is None else headings[at]
        beside = _UNIT.search(heading)
        under = below[at] if program == "csi" and at is not None and at < len(below) else ""
        names.append(_UNIT.sub("", heading).strip())
        units.append(heading and (beside[1].strip() if beside else under or in_title[index in MOMENTS]))
    sheet = TableSheet.model_validate({"name": grid.sheet, "headings": names, "units": units})
    return Layout(program, columns, top, body, sheet)


def _title_units(lines: Sequence[str]) -> tuple[str, str]:
    """Of forces and of moments, by the last line that states each."""

    def stated(pattern: re.Pattern[str]) -> str:
        # LIRA spells its Russian with a Latin p. The unit keeps its case, since МН is not мН.
        found = ((line, pattern.search(line.lower().replace("p", "р"))) for line in reversed(lines))
        return next((line.rpartition(":")[2].strip() for line, match in found if match), "")

    force, length = stated(_FORCE_LINE), stated(_LENGTH_LINE)
    return force, stated(_MOMENT_LINE) or (force and length and f"{force}*{length}")
