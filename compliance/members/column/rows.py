"""A column as rows: one for each combination."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from compliance.members.column.inputs import Column, ColumnLoads
from compliance.members.rows import Place, Row


def rows_of(member: Column) -> Sequence[Row[Column]]:
    """Expands a column that has no `layout_faults`."""
    return list(_combined(member)) or (Row(member),)


def _combined(member: Column) -> Iterator[Row[Column]]:
    for index, combination in enumerate(member.combinations):
        stated = {key: force for key, force in combination if force and key != "id"}
        loads = (member.loads or ColumnLoads()).model_copy(update=stated)
        yield Row(
            member.model_copy(update={"loads": loads, "combinations": ()}),
            Place(combination=combination.id),
            {("loads", key): ("combinations", index, key) for key in stated},
        )
