"""A check's verdicts for a group of members, and the conditions that gave them."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Literal, TypeAlias

import numpy as np

from compliance.engine.cells import Cell, Column, Gap
from compliance.engine.group import Rows
from compliance.engine.rules import Check
from compliance.messages import Text, message

Verdict: TypeAlias = Literal["pass", "not_checked", "inconclusive", "fail"]
VERDICTS: tuple[Verdict, ...] = ("pass", "not_checked", "inconclusive", "fail")
"""From best to worst, for the conditions of one check."""
NOT_APPLICABLE, PASS, NOT_CHECKED, INCONCLUSIVE, FAIL = range(-1, 4)


@dataclass(frozen=True, slots=True)
class TestedRequirement:
    """One condition for one item, and the members that it was put to."""

    rows: Rows
    holds: Cell
    value: Cell | None
    limit: Cell | None


@dataclass(slots=True)
class Judgement:
    """Arrays by member. `governing` is an index in `trials`, or -1; `gaps` and `doubts` are by row.

    `severity` ranks the governing trial against others.
    """

    verdict: Column
    utilisation: Column
    governing: Column
    severity: Column
    trials: list[TestedRequirement] = field(default_factory=list)
    gaps: dict[int, Gap] = field(default_factory=dict)
    doubts: dict[int, list[Text]] = field(default_factory=dict)

    def verdict_names(self) -> Column:
        return np.array([*VERDICTS, "not_applicable"], dtype=object)[self.verdict]

    def note_gaps(self, cell: Cell, rows: Rows) -> None:
        """The members for which `cell` has no value cannot pass."""
        lacking = cell.holders(rows[np.isnan(cell.values[rows])])
        for index in sorted(set(cell.taken[lacking].tolist())):
            gap, stopped = cell.ways[index].gap or Gap(), lacking[cell.taken[lacking] == index]
            self.verdict[stopped] = np.maximum(self.verdict[stopped], NOT_CHECKED if gap.needs else INCONCLUSIVE)
            for row in stopped.tolist():
                self.note_gap(row, gap)

    def note_gap(self, row: int, gap: Gap) -> None:
        self.gaps[row] = Gap.joined((self.gaps[row], gap)) if row in self.gaps else gap

    def gather(self, item: Check, part: Judgement, rows: Rows) -> None:
        """Takes in the verdict of a checklist item, as if its conditions were this check's."""
        rows = rows[part.verdict[rows] != NOT_APPLICABLE]
        self.verdict[rows] = np.maximum(self.verdict[rows], part.verdict[rows])
        governed = rows[part.severity[rows] > self.severity[rows]]
        self.severity[governed], self.utilisation[governed] = part.severity[governed], part.utilisation[governed]
        self.governing[governed] = part.governing[governed] + len(self.trials)
        self.trials += part.trials
        for row in rows.tolist():
            if row in part.gaps:
                self.note_gap(row, part.gaps[row])
            unmet = [message("engine.item_not_met", item=item.title)] if part.verdict[row] == FAIL else []
            self.doubts.setdefault(row, []).extend((*unmet, *part.doubts.get(row, ())))
