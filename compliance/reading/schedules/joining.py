"""Rows that share a mark: one member on several sheets, or several members in different places."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Any

from compliance.errors import Problem
from compliance.messages import message
from compliance.reading.cases.notation import LAYERS
from compliance.reading.files.tables import Row
from compliance.reading.schedules.entries import MemberEntry
from compliance.reading.schedules.layout import Layout
from compliance.reading.schedules.several_rows import are_sections, as_sections
from compliance.reading.values.fields import skeleton
from compliance.reading.values.refusal import Finding, KeyPath, excerpt

_REQUIRED = frozenset({"section", "concrete", "tension", "bottom"})


@dataclass(slots=True)
class MemberRow:
    entry: MemberEntry
    layout: Layout
    row: Row

    @property
    def places(self) -> dict[str, str]:
        """What says where the member is: its sheet, its subheading, and columns such as the floor and the axes."""
        found = {" sheet": self.layout.table.sheet or "", " subheading": self.layout.subheading(self.row)}
        return found | {column.title.casefold(): self.row.cell(column.index) for column in self.layout.places}

    def at_mark(self, key: str, **values: object) -> Problem:
        return self.entry.place.problem(Finding(message(key, **values), ("id",)))


def members_of(tables: Sequence[list[MemberRow]], problems: list[Problem], notices: list[Problem]) -> list[MemberEntry]:
    """A table that lacks what the fullest one has, and names its marks, adds to its members. Others have their own."""
    tables = [_without_struck_twins(_with_continuations(rows), notices) for rows in tables if rows]
    held = [_REQUIRED & rows[0].layout.tree.keys() for rows in tables]
    fullest = max(held, key=len, default=frozenset())
    lacking = [bool(fullest - keys) for keys in held]
    whole = (row for rows, lacks in zip(tables, lacking, strict=True) if not lacks for row in rows)
    marks = {skeleton(row.entry.id or "") for row in whole} if any(lacking) else set()
    members: list[MemberRow] = []
    additions = []
    for rows, lacks in zip(tables, lacking, strict=True):
        if lacks and any(skeleton(row.entry.id or "?") in marks for row in rows):
            additions.append(rows)
        else:
            members += rows
    if additions:
        _join(members, additions, problems)
    _tell_apart(members)
    return list(_with_sections(members))


def _with_sections(members: list[MemberRow]) -> Iterator[MemberEntry]:
    """Only rows that follow each other in one table are taken for one member."""
    for (mark, _), run in groupby(members, lambda member: (member.entry.id, id(member.layout))):
        rows = list(run)
        entries = [row.entry for row in rows]
        if mark and rows[1:] and are_sections(entries):
            yield as_sections(entries, [row.row.number for row in rows])
        else:
            yield from entries


def _with_continuations(rows: list[MemberRow]) -> list[MemberRow]:
    """A row that only adds bars may be a second layer, the top steel or another section, so its member is refused."""
    kept: list[MemberRow] = []
    for row in rows:
        data, above = row.entry.data, kept[-1].entry.data if kept else {}
        differing = {key for key in data if data[key] != above.get(key)}
        is_same = row.entry.id is None or (differing == {"tension"} and row.entry.id == (kept and kept[-1].entry.id))
        only_adds_bars = kept and is_same and "tension" in data and differing <= {"tension", "labels"}
        if only_adds_bars and not kept[-1].row.struck and (row.entry.id is None or row.places == kept[-1].places):
            finding = Finding(message("schedules.second_row"), ("tension", 0, "bars"))
            kept[-1].entry.faults += (row.entry.place.problem(finding),)
        else:
            kept.append(row)
    return kept


def _without_struck_twins(rows: list[MemberRow], notices: list[Problem]) -> list[MemberRow]:
    """A struck row is assessed, since it may be a member that fails, unless a clean row has taken its mark."""
    if not any(row.row.struck for row in rows):
        return rows
    clean = {(row.entry.id, *row.places.values()) for row in rows if not row.layout.is_struck(row.row)}
    kept = []
    for row in rows:
        if row.layout.is_struck(row.row) and (row.entry.id, *row.places.values()) in clean:
            notices.append(row.at_mark("schedules.struck_replaced"))
            continue
        if struck := [column for column in row.layout.columns if column.index in row.row.struck]:
            problem = row.layout.table.problem(message("schedules.struck"), row.row, struck[0].index, struck[0].title)
            row.entry.notices += (problem,)
        kept.append(row)
    return kept


def _join(members: list[MemberRow], additions: list[list[MemberRow]], problems: list[Problem]) -> None:
    by_mark = defaultdict(list)
    for member in members:
        by_mark[skeleton(member.entry.id or "")].append(member)
    reached: defaultdict[int, set[str]] = defaultdict(set)
    for rows in additions:
        for row in rows:
            mark = row.entry.id or ""
            alike = by_mark[skeleton(mark)] if mark else []
            found = [member for member in alike if member.entry.id == mark] or alike
            if len(found) > 1:
                found = [member for member in found if _in_same_place(member, row)] or found
            if len(found) == 1:
                _add(found[0].entry, row.entry)
                reached[id(found[0])] |= row.layout.tree.keys()
            else:
                key = "schedules.which_member" if found else "schedules.no_such_mark"
                problems.append(row.at_mark(key, id=excerpt(mark)))
    for rows in additions:
        keys, table = set(rows[0].layout.tree), rows[0].layout.table
        for member in members:
            if not keys <= reached[id(member)]:
                notice = member.at_mark("schedules.no_row", sheet=excerpt(table.sheet or table.file))
                member.entry.notices += (notice,)


def _in_same_place(member: MemberRow, row: MemberRow) -> bool:
    known = set(member.places.values())
    said = [place for name, place in row.places.items() if place and name != " sheet"]
    return bool(said) and known.issuperset(said)


def _add(member: MemberEntry, addition: MemberEntry) -> None:
    given = {key: value for key, value in addition.data.items() if key != "id"}
    for path in _merge(member.data, given, ()):
        finding = Finding(message("schedules.given_twice", id=excerpt(member.id)), path)
        member.faults += (addition.place.problem(finding),)
    member.faults += addition.faults
    member.notices += addition.notices
    member.dashes += addition.dashes
    member.joined += (addition,)
    member.shared += addition.shared


def _merge(data: dict[str, Any], more: dict[str, Any], path: KeyPath) -> Iterator[KeyPath]:
    """Adds `more` to `data`, and yields each path at which they differ."""
    for key, value in more.items():
        if isinstance(value, dict) and isinstance(data.get(key), dict):
            inner = (*path, key, 0) if key in LAYERS else (*path, key)
            yield from _merge(data[key], value, inner)
        elif data.setdefault(key, value) != value and path != ("labels",):
            yield (*path, key)


def _tell_apart(members: list[MemberRow]) -> None:
    """Members with one mark take into their ids the places in which they differ."""
    by_mark = defaultdict(list)
    for member in members:
        by_mark[member.entry.id].append(member)
    for mark, namesakes in by_mark.items():
        if mark is None or len(namesakes) == 1:
            continue
        places = [member.places for member in namesakes]
        names = dict.fromkeys(name for place in places for name in place)
        telling: list[str] = []
        for name in names:
            before, after = ({tuple(map(place.get, keys)) for place in places} for keys in (telling, [*telling, name]))
            if len(after) > len(before):
                telling.append(name)
        for member, place in zip(namesakes, places, strict=True):
            if said := [_place_text(name, place[name]) for name in telling if place.get(name)]:
                member.entry.data["id"] = f"{mark} ({', '.join(said)})"


def _place_text(name: str, place: str) -> str:
    return excerpt(f"{name} {place}" if place.isdigit() and not name.startswith(" ") else place)
