"""A table together with how it is taken: units, signs, axes and uses. All of that is printed."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from compliance.members.forces import USES, ForceKeys, Use, unit_like
from compliance.messages import LANGUAGES, Language, Text, Wording, message
from compliance.reading.forces.programs import PROGRAMS
from compliance.reading.forces.table import (
    AXIAL,
    COMPONENTS,
    LATERAL_MOMENT,
    LATERAL_SHEAR,
    MOMENT,
    MOMENTS,
    SHEAR,
    TORSION,
    Figures,
    ForceTable,
    Indices,
)
from compliance.reading.forces.uses import Sum, Taken, listed, told_by_table, uses_of
from compliance.reading.values import measures
from compliance.reading.values.refusal import Finding, Refusal, excerpt
from compliance.units import unit

_SWAPPED = (AXIAL, TORSION, LATERAL_MOMENT, LATERAL_SHEAR, MOMENT, SHEAR)


@dataclass(frozen=True, eq=False)
class Forces:
    """`units` are by sheet, and follow the table's own columns."""

    table: ForceTable
    keys: ForceKeys
    units: tuple[tuple[str, ...], ...]
    uses: dict[Use, Taken]
    sums: tuple[Sum, ...]

    @property
    def columns(self) -> tuple[int, ...]:
        """For each of `COMPONENTS` of a member, that of the table."""
        return _SWAPPED if self.keys.swap_axes else tuple(range(len(COMPONENTS)))

    @property
    def positive_moment(self) -> str:
        return self.keys.positive_moment or "sagging"

    @property
    def positive_axial(self) -> str:
        return self.keys.positive_axial or PROGRAMS[self.table.contents.program].positive_axial

    @cached_property
    def figures(self) -> Figures:
        """In N and mm, with compression and a sagging moment positive."""
        factors = np.array([[unit(name).factor for name in names] for names in self.units])
        figures: Figures = (self.table.figures * factors[self.table.sheet])[:, self.columns]
        figures[:, AXIAL] *= 1 if self.positive_axial == "compression" else -1
        figures[:, MOMENT] *= 1 if self.positive_moment == "sagging" else -1
        return figures

    @cached_property
    def use_flags(self) -> Indices:
        """For each row, a bit for each of `USES` that it serves."""
        flags = np.zeros(len(self.table.contents.loadings), np.intp)
        for bit, use in enumerate(USES):
            flags[list(self.uses[use].loadings)] |= 1 << bit
        return flags[self.table.loading]

    def unit_of(self, component: int, row: int) -> str:
        return self.units[int(self.table.sheet[row])][self.columns[component]]

    def _heading(self, component: int) -> str:
        headings = (sheet.headings[self.columns[component]] for sheet in self.table.contents.sheets)
        return next(filter(None, headings), "")

    def _units(self, *, of_moments: bool) -> list[str]:
        sheets = zip(self.table.contents.sheets, self.units, strict=True)
        named = (
            name
            for sheet, names in sheets
            for at, name in enumerate(names)
            if sheet.headings[at] and (at in MOMENTS) == of_moments
        )
        return list(dict.fromkeys(named))

    def _names(self, places: tuple[int, ...] | list[int]) -> list[str]:
        return [self.table.contents.loadings[at].name for at in places]

    def _unused(self) -> list[int]:
        used = {at for taken in self.uses.values() for at in taken.loadings}
        used |= {at for one in self.sums for at in one.factors}
        return [at for at in range(len(self.table.contents.loadings)) if at not in used]

    def _absent(self) -> list[int]:
        sheets = self.table.contents.sheets
        return [at for at, column in enumerate(self.columns) if not all(sheet.headings[column] for sheet in sheets)]

    def statement(self) -> Iterator[Text]:
        """All that was taken, a sentence a topic."""
        contents, keys = self.table.contents, self.keys
        program, by_case = PROGRAMS[contents.program], message("forces.by_case")
        yield message("forces.table", file=excerpt(contents.file), program=program.title, rows=contents.rows)
        in_table = message("forces.by_table")
        yield message(
            "forces.units",
            force=_labels(self._units(of_moments=False)),
            force_by=by_case if keys.force_unit else in_table,
            moment=_labels(self._units(of_moments=True)),
            moment_by=by_case if keys.moment_unit else in_table,
        )
        usual = message("forces.by_convention" if program.signs_are_confirmed else "forces.by_unconfirmed")
        yield message(
            "forces.signs",
            moment=self._heading(MOMENT),
            shear=self._heading(SHEAR),
            face=message(f"forces.stretches_{self.positive_moment}"),
            moment_by=by_case if keys.positive_moment else usual,
            axial=self._heading(AXIAL) or "N",
            sense=message(f"forces.is_{self.positive_axial}"),
            axial_by=by_case if keys.positive_axial else usual,
        )
        for use, taken in self.uses.items():
            title = message(f"forces.use_{use}")
            if taken.loadings:
                are_groups = contents.loadings[taken.loadings[0]].kind == "group"
                by = by_case if taken.by == "case" else message("forces.by_group" if are_groups else "forces.by_name")
                yield message("forces.taken", use=title, names=listed(self._names(taken.loadings)), by=by)
            for one in (one for one in self.sums if one.use == use):
                yield message("forces.summed", use=title, id=one.id, sum=self._sum_text(one))
        if not any(self.uses[use].loadings or use in (one.use for one in self.sums) for use in USES[1:]):
            yield message("forces.no_service")
        if unused := self._unused():
            yield message("forces.unused", names=listed(self._names(unused)))
        if contents.unread_sheets:
            yield message("forces.unread_sheets", names=listed(contents.unread_sheets))

    def _sum_text(self, one: Sum) -> Wording:
        terms = [
            message("forces.term", factor=factor, name=name)
            for factor, name in zip(one.factors.values(), self._names(list(one.factors)), strict=True)
        ]
        en, uk, ru = (" + ".join(term.render(language) for term in terms) for language in LANGUAGES)
        return Wording(en, uk, ru)

    def notices(self) -> Iterator[Finding]:
        """What is used as the case says, but may be a slip."""
        contents = self.table.contents
        for key, reader, of_moments in _UNIT_KEYS:
            stated = (
                text
                for sheet in contents.sheets
                for at, text in enumerate(sheet.units)
                if (at in MOMENTS) == of_moments
            )
            name = getattr(self.keys, key)
            if other := next((text for text in stated if name and text and unit_like(text, reader) != name), None):
                yield Finding(message("forces.unit_overridden", table=excerpt(other), case=_labels([name])), (key,))
        if alone := [at for at in self.uses["design"].loadings if contents.loadings[at].kind == "load_case"]:
            yield Finding(message("forces.each_alone", names=listed(self._names(alone))), ("design",))
        told = {at: told_by_table(contents, contents.loadings[at]) for at in self.uses["design"].loadings}
        if lighter := [at for at, use in told.items() if use in USES[1:]]:
            yield Finding(message("forces.service_as_design", names=listed(self._names(lighter))), ("design",))
        if absent := self._absent():
            yield Finding(message("forces.absent", names=tuple(message(f"forces.{COMPONENTS[at]}") for at in absent)))

    def to_dict(self, language: Language) -> dict[str, Any]:
        contents = self.table.contents
        return {
            "file": contents.file,
            "sha256": contents.sha256,
            "program": PROGRAMS[contents.program].title,
            "rows": contents.rows,
            "force_units": self._units(of_moments=False),
            "moment_units": self._units(of_moments=True),
            "columns": {name: self._heading(at) or None for at, name in enumerate(COMPONENTS)},
            "positive_moment": self.positive_moment,
            "positive_axial": self.positive_axial,
            **{use: self._names(taken.loadings) for use, taken in self.uses.items()},
            "combinations": [
                {
                    "id": one.id,
                    "use": one.use,
                    "sum": [
                        {"load_case": self._names([at])[0], "factor": factor} for at, factor in one.factors.items()
                    ],
                }
                for one in self.sums
            ],
            "unused": self._names(self._unused()),
            "stated": [
                key
                for key, value in self.keys
                if key != "file" and key in self.keys.model_fields_set and value is not None
            ],
            "statement": [text.render(language) for text in self.statement()],
        }


_UNIT_KEYS = (("force_unit", measures.FORCE, False), ("moment_unit", measures.MOMENT, True))


def _labels(names: list[str]) -> tuple[Wording, ...]:
    return tuple(Wording(unit(name).label("en"), unit(name).label("uk"), unit(name).label("ru")) for name in names)


def interpreted(table: ForceTable, keys: ForceKeys) -> Forces:
    """Raises `Refusal`, with paths inside `forces`, where neither the table nor the case tells enough."""
    faults: list[Finding] = []
    units = []
    for sheet in table.contents.sheets:
        names = []
        for at, (heading, text) in enumerate(zip(sheet.headings, sheet.units, strict=True)):
            key, reader, _ = _UNIT_KEYS[at in MOMENTS]
            name = getattr(keys, key) or (unit_like(text, reader) if heading else reader.units[0])
            if name is None and not any(fault.path == (key,) for fault in faults):
                said = {"column": excerpt(heading), "key": key, "units": reader.units}
                cause = (
                    message("forces.unknown_unit", text=excerpt(text), **said)
                    if text
                    else message("forces.no_unit", **said)
                )
                faults.append(Finding(cause, (key,)))
            names.append(name or "")
        units.append(tuple(names))
        needed = (LATERAL_MOMENT, LATERAL_SHEAR) if keys.swap_axes else (MOMENT, SHEAR)
        if not all(sheet.headings[at] for at in needed):
            lacking = tuple(PROGRAMS[table.contents.program].components[at] for at in needed)
            faults.append(Finding(message("forces.no_column", names=lacking)))
    if keys.swap_axes and not keys.positive_moment:
        faults.append(Finding(message("forces.swapped_sign"), ("swap_axes",)))
    try:
        uses, sums = uses_of(table.contents, keys)
    except Refusal as refusal:
        raise Refusal(*dict.fromkeys(faults), *refusal.findings) from None
    if faults:
        raise Refusal(*dict.fromkeys(faults))
    return Forces(table, keys, tuple(units), uses, sums)
