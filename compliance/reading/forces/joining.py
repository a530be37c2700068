"""A member's `elements`, joined to their rows in the table."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import TypeVar

import numpy as np
from pydantic import BaseModel

from compliance.members.forces import USES
from compliance.messages import message
from compliance.reading.forces.interpretation import Forces
from compliance.reading.forces.reduction import MemberForces
from compliance.reading.forces.table import COMPONENTS, ForceTable, Indices
from compliance.reading.forces.uses import listed
from compliance.reading.values.refusal import Finding, Refusal, excerpt, refuse

MemberT = TypeVar("MemberT", bound=BaseModel)

_NUMBERS = re.compile(r"\d{1,9}(?:-\d{1,9})?(?:[ ,;]+\d{1,9}(?:-\d{1,9})?)*")
_DASH = re.compile(r" ?(?:[-–—…]|\.\.\.?) ?")
_SLASH = re.compile(" ?/ ?")


class Joined(tuple[str, ...]):
    """`elements` as typed, with their forces."""

    forces: MemberForces


def joined_in(member: BaseModel) -> Iterator[MemberForces]:
    for owner in (member, *getattr(member, "sections", ())):
        if isinstance(elements := getattr(owner, "elements", ()), Joined):
            yield elements.forces


def joined(member: MemberT, forces: Forces | None) -> MemberT:
    """The member, with `Joined` for its own `elements` and its sections'. Raises `Refusal`."""
    sections = getattr(member, "sections", ())
    owners = [((), member), *((("sections", at), section) for at, section in enumerate(sections))]
    if not any(getattr(owner, "elements", ()) for _, owner in owners):
        return member
    faults: list[Finding] = []
    whole = []
    for path, owner in owners:
        try:
            names = getattr(owner, "elements", ())
            whole.append(owner.model_copy(update={"elements": _joined(names, forces)}) if names else owner)
        except Refusal as refusal:
            faults += (finding.under(*path, "elements") for finding in refusal.findings)
    if faults:
        raise Refusal(*faults)
    return whole[0].model_copy(update={"sections": tuple(whole[1:])}) if sections else whole[0]


def _joined(names: Sequence[str], forces: Forces | None) -> Joined:
    if forces is None:
        raise refuse(message("forces.no_table"))
    faults: list[Finding] = []
    elements: list[str] = []
    for index, name in enumerate(names):
        try:
            elements += _elements(forces.table, name)
        except Refusal as refusal:
            faults.append(refusal.findings[0].under(index))
    if faults:
        raise Refusal(*faults)
    found = Joined(names)
    found.forces = member_forces(forces, list(dict.fromkeys(elements)))
    return found


def _elements(table: ForceTable, name: str) -> Iterator[str]:
    """A name is one element's, or else numbers and ranges of them, such as `1-4, 7`."""
    numbers = _DASH.sub("-", name)
    if name in table.rows_of or name in table.aliases or not _NUMBERS.fullmatch(numbers):
        yield _element(table, name)
        return
    for part in re.split("[ ,;]+", numbers):
        first, _, last = part.partition("-")
        low, high = sorted((int(first), int(last or first)))
        yield from (_element(table, str(number)) for number in range(low, high + 1))


def _element(table: ForceTable, name: str) -> str:
    for spelling in (name, _SLASH.sub("/", name)):
        if spelling in table.rows_of:
            return spelling
    meant = table.aliases.get(name, [])
    if len(meant) > 1:
        raise refuse(message("forces.ambiguous_element", name=excerpt(name), names=listed(meant)))
    if not meant or meant[0] not in table.rows_of:
        said = {"name": excerpt(name), "file": excerpt(table.contents.file), "names": listed(table.element.names)}
        raise refuse(message("forces.no_such_element", **said))
    return meant[0]


def member_forces(forces: Forces, elements: Sequence[str]) -> MemberForces:
    """Every row of these elements that is used, and the sums that the case states. Raises `Refusal`."""
    of_elements = [forces.table.rows_of[element] for element in elements]
    all_rows = np.concatenate(of_elements)
    rows = all_rows[forces.use_flags[all_rows] > 0]
    parts = [(rows, np.full(len(rows), -1), forces.use_flags[rows], forces.figures[rows])]
    places = _by_place(forces, all_rows) if forces.sums else {}
    for index, one in enumerate(forces.sums):
        terms = np.array([[row.get(loading, -1) for loading in one.factors] for row in places.values()], np.intp)
        terms = terms.reshape(-1, len(one.factors))
        for place, term in np.argwhere(terms < 0)[:1].tolist():
            element, station, _ = list(places)[place]
            raise refuse(
                message(
                    "forces.term_missing",
                    name=excerpt(forces.table.contents.loadings[list(one.factors)[term]].name),
                    element=excerpt(forces.table.element.names[element]),
                    station=excerpt(forces.table.station.names[station]),
                )
            )
        total = np.array(list(one.factors.values())) @ forces.figures[terms].reshape(*terms.shape, len(COMPONENTS))
        parts.append((terms[:, 0], np.full(len(terms), index), np.full(len(terms), 1 << USES.index(one.use)), total))
    rows, sums, flags, figures = (
        (np.concatenate(column) for column in zip(*parts, strict=True)) if forces.sums else parts[0]
    )

    served = dict.fromkeys((int(forces.table.element.codes[each[0]]) for each in of_elements), 0)
    codes = forces.table.element.codes[rows]
    for code, flag in set(zip(codes.tolist(), flags.tolist(), strict=True)):
        served[code] |= flag
    for code in (code for code, flag in served.items() if not flag & 1):
        raise refuse(message("forces.no_design_rows", name=excerpt(forces.table.element.names[code])))
    whole = {use for bit, use in enumerate(USES) if all(flag >> bit & 1 for flag in served.values())}
    partial = tuple(
        use for bit, use in enumerate(USES) if use not in whole and any(flag >> bit & 1 for flag in served.values())
    )
    kept = sum(1 << bit for bit, use in enumerate(USES) if use in whole)
    return MemberForces(forces, tuple(elements), rows, sums, flags & kept, figures, partial)


def _by_place(forces: Forces, rows: Indices) -> dict[tuple[int, int, int], dict[int, int]]:
    """The row of each load case at each place. A station comes twice where the shear jumps, so its turn counts."""
    table, added = forces.table, {loading for one in forces.sums for loading in one.factors}
    places: dict[tuple[int, int, int], dict[int, int]] = {}
    turns: Counter[tuple[int, int, int]] = Counter()
    columns = (rows, table.element.codes[rows], table.station.codes[rows], table.loading[rows])
    for row, element, station, loading in zip(*(column.tolist() for column in columns), strict=True):
        if loading in added:
            turns[element, station, loading] += 1
            places.setdefault((element, station, turns[element, station, loading]), {})[loading] = row
    return places
