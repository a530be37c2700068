"""A force table as its file has it: no unit converted, no sign turned, no row judged."""

from __future__ import annotations

import json
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Annotated, Any, Literal, TypeAlias

import numpy as np
from numpy.typing import NDArray
from pydantic import Field

from compliance.reading.values.fields import Model

Indices: TypeAlias = NDArray[np.intp]
Figures: TypeAlias = NDArray[np.float64]
ProgramName = Literal["lira", "scad", "csi", "robot"]

COMPONENTS = ("axial", "torsion", "moment", "shear", "lateral_moment", "lateral_shear")
AXIAL, TORSION, MOMENT, SHEAR, LATERAL_MOMENT, LATERAL_SHEAR = range(6)
MOMENTS = (TORSION, MOMENT, LATERAL_MOMENT)
GREATEST_FIGURE = 1e15


def label(cell: object) -> str:
    """A cell as a name. A workbook holds the element 12 as 12.0."""
    return f"{cell:.12g}" if isinstance(cell, float) else " ".join(str(cell).split())


@dataclass(frozen=True, slots=True)
class Labels:
    """A column of few different names, and for each row the place of its own among them."""

    names: list[Any]
    codes: Indices

    @classmethod
    def of(cls, cells: Sequence[Hashable], name: Callable[[Any], Hashable] = label) -> Labels:
        names: dict[Hashable, int] = {}
        known = {cell: names.setdefault(name(cell), len(names)) for cell in dict.fromkeys(cells)}
        return cls(list(names), np.fromiter(map(known.__getitem__, cells), np.intp, len(cells)))

    @classmethod
    def chained(cls, parts: Sequence[Labels]) -> Labels:
        names: dict[Hashable, int] = {}
        codes = [np.array([names.setdefault(name, len(names)) for name in part.names])[part.codes] for part in parts]
        return cls(list(names), np.concatenate(codes))

    def at(self, row: int) -> Any:
        return self.names[self.codes[row]]


class Loading(Model):
    """Rows that are used alike. A `group` is a class of combinations that the analysis program chose."""

    name: str
    kind: Literal["load_case", "combination", "group"]


class TableSheet(Model):
    """`headings` and `units` follow `COMPONENTS`. A column that the sheet lacks has no heading."""

    name: str | None
    headings: tuple[str, str, str, str, str, str]
    units: tuple[str, str, str, str, str, str]


class Contents(Model):
    """What holds for the whole file. `stepped` are the loadings with a row for each mode, step or bound."""

    file: str
    sha256: str
    program: ProgramName
    rows: int
    sheets: tuple[TableSheet, ...]
    unread_sheets: tuple[str, ...]
    loadings: tuple[Loading, ...]
    stepped: tuple[int, ...]


_Place = Annotated[int, Field(ge=0, lt=2**31)]
_Figure = Annotated[float, Field(gt=-GREATEST_FIGURE, lt=GREATEST_FIGURE)]


class _Extract(Model):
    contents: Contents
    aliases: dict[str, Annotated[list[str], Field(min_length=1)]]
    rows: list[tuple[_Place, _Place, str, str, _Place, str, _Figure, _Figure, _Figure, _Figure, _Figure, _Figure]]


@dataclass(frozen=True, eq=False)
class ForceTable:
    """`number` is the row or line in the file. `aliases` are the other names of elements, which may be ambiguous."""

    contents: Contents
    aliases: dict[str, list[str]]
    sheet: Indices
    number: Indices
    element: Labels
    station: Labels
    loading: Indices
    detail: Labels
    figures: Figures

    @cached_property
    def rows_of(self) -> dict[str, Indices]:
        """By element, in the order of the file."""
        codes = self.element.codes
        # numpy sorts 16-bit keys by radix, so two passes take linear time.
        order = np.argsort(codes.astype(np.uint16), kind="stable")
        order = order[np.argsort((codes[order] >> 16).astype(np.uint16), kind="stable")]
        ends = np.cumsum(np.bincount(codes, minlength=len(self.element.names))).tolist()
        return {name: order[start:end] for name, start, end in zip(self.element.names, [0, *ends], ends, strict=False)}

    def extract(self, elements: Iterable[str]) -> bytes:
        """All the rows of these elements as JSON, a row a line, from which `restored` makes a table again."""
        kept = set(elements)
        rows = sorted(row for name in kept for row in self.rows_of[name].tolist())
        lines = (
            [
                *(int(self.sheet[row]), int(self.number[row]), self.element.at(row), self.station.at(row)),
                *(int(self.loading[row]), self.detail.at(row), *self.figures[row].tolist()),
            ]
            for row in rows
        )
        aliases = {alias: names for alias, names in self.aliases.items() if not kept.isdisjoint(names)}
        encode = json.JSONEncoder(ensure_ascii=False).encode
        opening = encode({"contents": self.contents.model_dump(), "aliases": aliases}).removesuffix("}")
        body = ",\n".join(map(encode, lines))
        return f'{opening}, "rows": [\n{body}\n]}}\n'.encode("utf-8", "backslashreplace")

    @classmethod
    def restored(cls, content: bytes) -> ForceTable:
        """Raises `ValueError` if the content is not an extract."""
        extract = _Extract.model_validate(json.loads(content))
        contents = extract.contents
        sheet, number, element, station, loading, detail, *figures = (
            [row[column] for row in extract.rows] for column in range(12)
        )
        places: tuple[Any, ...] = (sheet, contents.sheets), (loading, contents.loadings)
        if not contents.sheets or any(max(codes, default=0) >= len(listed) for codes, listed in places):
            raise ValueError("a row names no sheet or no loading")
        return cls(
            contents,
            extract.aliases,
            np.array(sheet, np.intp),
            np.array(number, np.intp),
            Labels.of(element),
            Labels.of(station),
            np.array(loading, np.intp),
            Labels.of(detail),
            np.array(figures, float).T,
        )
