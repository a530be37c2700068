"""Of rows that are offered in case they govern, those that do. Only the rules know the loads, so they decide."""

from __future__ import annotations

from collections.abc import Sequence

from compliance.engine.group import grouped
from compliance.engine.rules import RuleSet
from compliance.engine.sheet import Sheet
from compliance.members.case import Case
from compliance.members.kinds import Member, rows_of
from compliance.members.rows import Row

# A later row must win by more than the precision of a search.
_MARGIN = 1 + 1e-6


def expanded(case: Case, rules: RuleSet, members: Sequence[Member]) -> list[Sequence[Row[Member]]]:
    """Each member's rows that are worth a full evaluation."""
    offered = [rows_of(member) for member in members]
    entrants = [row for rows in offered for row in rows if row.contest]
    figures: dict[int, float] = {}
    for group, positions in grouped(rules, [rules.kind.subject(row.member, case) for row in entrants]):
        sheet = Sheet(rules, group, case.checks)
        for index, row in enumerate(entrants[position] for position in positions):
            assert row.contest
            figures[id(row)] = sheet.fill(sheet.cells_of(row.contest.step)[0], sheet.rows).values[index]
    return [_kept(rows, figures) if figures else rows for rows in offered]


def _kept(rows: Sequence[Row[Member]], figures: dict[int, float]) -> list[Row[Member]]:
    best: dict[str, tuple[float, Row[Member] | None]] = {}
    for row in rows:
        if row.contest and figures[id(row)] > _MARGIN * best.setdefault(row.contest.name, (0.0, None))[0]:
            best[row.contest.name] = figures[id(row)], row
    return [
        row
        for row in rows
        if not row.contest or row is best[row.contest.name][1] or (row.contest.is_kept and not figures[id(row)] <= 0)
    ]
