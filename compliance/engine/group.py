"""Members that are evaluated together, with their inputs read as columns.

A group holds every item that any of its members has, so lists of different lengths cost no more than like ones.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from compliance.engine.case_paths import follow
from compliance.engine.rules import Family, RuleSet

Rows: TypeAlias = NDArray[np.intp]
"""Members, by their rising positions in the group."""
Mask: TypeAlias = NDArray[np.bool_]

# A member with far more items than the others would give each of them a column for every one.
_FEW_ITEMS = 128
_MOST_ITEMS_TIMES_MEMBERS = 1_000_000


class _Slot(NamedTuple):
    """What makes the items of two members one item of the group. Slots sort in the order of each member's own."""

    order: tuple[int, int]
    family: str
    role: str
    path: str
    number: int
    alone: bool


_Lineage: TypeAlias = tuple[_Slot, ...]
"""The outermost slot first."""


@dataclass(frozen=True, slots=True, eq=False)
class Item:
    """One bar size, load, crack or other entry of a list.

    `key` is the same in any group, and `rank` orders the items of one. `number` counts from 1 among the items of its
    role and parent; `alone` says that there is no other. `held` tells which members have it, unless all do.
    """

    key: str
    rank: int
    family: str
    role: str
    path: str
    parent: Item | None
    number: int
    alone: bool
    held: Mask | None

    @property
    def lineage(self) -> tuple[Item, ...]:
        return (self, *self.parent.lineage) if self.parent else (self,)

    def holders(self, rows: Rows) -> Rows:
        """Those of these members that have the item."""
        return rows if self.held is None else rows[self.held[rows]]


class Group:
    def __init__(self, subjects: Sequence[Any], contents: dict[_Lineage, dict[int, Any]]) -> None:
        self.subjects = subjects
        self._under: dict[tuple[Item | None, str], list[Item]] = {}
        self._columns: dict[tuple[Item | None, str], Sequence[Any]] = {(None, ""): subjects}
        self._stated: dict[tuple[Item | None, str], Mask] = {}
        size, built = len(subjects), dict[_Lineage, Item]()
        for rank, lineage in enumerate(sorted(contents)):
            slot, parent, by_row = lineage[-1], built.get(lineage[:-1]), contents[lineage]
            held = None
            if len(by_row) < size:
                held = np.zeros(size, bool)
                held[list(by_row)] = True
            key = f"{parent.key if parent else ''}/{slot.order[1]}{slot.family}:{slot.role}:{slot.number}:{slot.path}"
            item = built[lineage] = Item(
                key + "." * slot.alone, rank, slot.family, slot.role, slot.path, parent, slot.number, slot.alone, held
            )
            for above in (None, *item.lineage):
                self._under.setdefault((above, item.family), []).append(item)
            self._columns[item, ""] = self._columns[item, "item"] = [by_row.get(row) for row in range(size)]

    def items(self, family: str, under: Item | None = None) -> Sequence[Item]:
        """The family's items that any member has, or only those that lie under one item."""
        return self._under.get((under, family), ())

    def column(self, item: Item | None, path: str) -> Sequence[Any]:
        """What each member has at `path` under the item, or None."""
        if (item, path) not in self._columns:
            above, _, key = path.rpartition(".")
            if item and path in ("role", "number"):
                found = [getattr(item, path)] * len(self.subjects)
            else:
                found = [None if owner is None else follow(owner, key) for owner in self.column(item, above)]
            self._columns[item, path] = found
        return self._columns[item, path]

    def states(self, item: Item | None, path: str) -> Mask:
        """Whether each member has anything at `path` under the item."""
        if (item, path) not in self._stated:
            self._stated[item, path] = np.array(
                [typed is not None and typed != () for typed in self.column(item, path)]
            )
        return self._stated[item, path]


def grouped(rules: RuleSet, subjects: Sequence[Any]) -> Iterator[tuple[Group, list[int]]]:
    """Each group, with the positions of its members in `subjects`."""
    families: dict[str | None, list[tuple[int, Family]]] = {}
    for order, family in enumerate(rules.families.values()):
        families.setdefault(family.parent, []).append((order, family))
    by_size: dict[int, tuple[list[int], dict[_Lineage, dict[int, Any]]]] = {}

    def closed(size: int) -> tuple[Group, list[int]]:
        positions, contents = by_size.pop(size)
        return Group([subjects[position] for position in positions], contents), positions

    for position, subject in enumerate(subjects):
        items = list(_items(families, (), subject))
        size = (len(items) // _FEW_ITEMS).bit_length()
        positions, contents = by_size.setdefault(size, ([], {}))
        for lineage, content in items:
            contents.setdefault(lineage, {})[len(positions)] = content
        positions.append(position)
        if len(contents) * len(positions) > _MOST_ITEMS_TIMES_MEMBERS:
            yield closed(size)
    yield from map(closed, list(by_size))


def _items(
    families: dict[str | None, list[tuple[int, Family]]], above: _Lineage, owner: Any
) -> Iterator[tuple[_Lineage, Any]]:
    for order, family in families.get(above[-1].family if above else None, ()):
        entries: list[tuple[str, str, Any]] = [(role, "", None) for role in family.roles]
        if family.of:
            listed = owner
            for key in family.of.split("."):
                listed = follow(listed, key)
            prefix = f"{above[-1].path}.{family.of}" if above else family.of
            listed = listed if isinstance(listed, tuple) else () if listed is None else (listed,)
            entries = [
                (getattr(entry, "role", ""), getattr(entry, "path", f"{prefix}[{index}]"), entry)
                for index, entry in enumerate(listed)
            ]
        totals: dict[str, int] = {}
        numbers = []
        for role, _, _ in entries:
            totals[role] = totals.get(role, 0) + 1
            numbers.append(totals[role])
        for index, (role, path, content) in enumerate(entries):
            lineage = (*above, _Slot((order, index), family.id, role, path, numbers[index], totals[role] == 1))
            yield lineage, content
            if family.id in families:
                yield from _items(families, lineage, content)
