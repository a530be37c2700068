"""A topic's verdict for each member of a sheet."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal, TypeAlias

import numpy as np

from compliance.engine.cells import Cell, Column, Gap, Rows
from compliance.engine.reading import full_path
from compliance.engine.rules import Condition, Topic
from compliance.messages import Text, message

if TYPE_CHECKING:
    from compliance.engine.sheet import Sheet

Verdict: TypeAlias = Literal["pass", "not_checked", "inconclusive", "fail"]
VERDICTS: tuple[Verdict, ...] = ("pass", "not_checked", "inconclusive", "fail")
"""From best to worst, for the conditions of one check."""
NOT_APPLICABLE, PASS, NOT_CHECKED, INCONCLUSIVE, FAIL = range(-1, 4)


@dataclass(frozen=True, slots=True)
class Trial:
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
    trials: list[Trial] = field(default_factory=list)
    gaps: dict[int, Gap] = field(default_factory=dict)
    doubts: dict[int, list[Text]] = field(default_factory=dict)

    def verdict_names(self) -> Column:
        return np.array([*VERDICTS, "not_applicable"], dtype=object)[self.verdict]

    def note_gaps(self, cell: Cell, rows: Rows) -> None:
        """The members for which `cell` has no value cannot pass."""
        lacking = rows[np.isnan(cell.values[rows])]
        for index in sorted(set(cell.taken[lacking].tolist())):
            gap, own = cell.ways[index].gap or Gap(), lacking[cell.taken[lacking] == index]
            self.verdict[own] = np.maximum(self.verdict[own], NOT_CHECKED if gap.needs else INCONCLUSIVE)
            for row in own.tolist():
                self.note_gap(row, gap)

    def note_gap(self, row: int, gap: Gap) -> None:
        self.gaps[row] = Gap.joined((self.gaps[row], gap)) if row in self.gaps else gap

    def gather(self, item: Topic, part: Judgement, rows: Rows) -> None:
        """Takes in the verdict of a checklist item, as if its conditions were this topic's."""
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


def judge(sheet: Sheet, topic: Topic) -> Judgement:
    size = len(sheet.rows)
    worst = np.full(size, -np.inf)
    judgement = Judgement(np.full(size, NOT_APPLICABLE), np.full(size, np.nan), np.full(size, -1), worst)
    rows = applicable(sheet, topic)
    if topic.applies:
        judgement.note_gaps(sheet.cells_of(topic.applies)[0], sheet.judged)
    for condition in topic.conditions:
        for trial in _trials(sheet, condition, rows, judgement):
            own, holds = trial.rows, trial.holds.values[trial.rows]
            judgement.note_gaps(trial.holds, own)
            judgement.verdict[own] = np.maximum(judgement.verdict[own], np.where(holds == 0, FAIL, PASS))
            utilisation = _utilisation(trial, condition.at_least)
            rank = np.where(
                holds == 0, np.where(np.isnan(utilisation), np.inf, utilisation), np.nan_to_num(utilisation)
            )
            governs = np.where(np.isnan(holds), -1.0, rank) > worst[own]
            worst[own[governs]] = np.where(np.isnan(holds), -1.0, rank)[governs]
            judgement.governing[own[governs]] = len(judgement.trials)
            judgement.utilisation[own[governs]] = utilisation[governs]
            judgement.trials.append(trial)
    for item in topic.gathered if len(rows) else ():
        judgement.gather(item, sheet.judgement(item), rows)
    _raise_doubts(sheet, topic, judgement)
    # A figure for a part of the check, or one that is in doubt, would be read as the whole answer.
    judgement.utilisation[(judgement.verdict != PASS) & (judgement.verdict != FAIL)] = np.nan
    return judgement


def applicable(sheet: Sheet, topic: Topic) -> Rows:
    return selected(sheet, sheet.cells_of(topic.applies)[0], sheet.judged) if topic.applies else sheet.judged


def selected(sheet: Sheet, condition: Cell, rows: Rows) -> Rows:
    return rows[np.flatnonzero(sheet.fill(condition, rows).values[rows] == 1)]


def _trials(sheet: Sheet, condition: Condition, rows: Rows, judgement: Judgement) -> Iterator[Trial]:
    for holds in sheet.cells_of(condition.holds):
        when, value, limit = (
            sheet.cell(sheet.rules.steps[part], holds.item) if part else None
            for part in (condition.when, condition.value, condition.limit)
        )
        own = selected(sheet, when, rows) if when else rows
        if when:
            judgement.note_gaps(when, rows)
        for cell in filter(None, (holds, value, limit)):
            sheet.fill(cell, own)
        if len(own):
            yield Trial(own, holds, value, limit)


def _utilisation(trial: Trial, at_least: bool) -> Column:
    """Demand over capacity. It is left out where a sign would make the ratio contradict the comparison."""
    if trial.value is None or trial.limit is None:
        return np.full(len(trial.rows), np.nan)
    value, limit = trial.value.values[trial.rows], trial.limit.values[trial.rows]
    demand, capacity = (limit, value) if at_least else (value, limit)
    with np.errstate(all="ignore"):
        ratio = np.maximum(demand / capacity, 0.0)
    return np.where((capacity > 0) & np.isfinite(ratio), ratio, np.nan)


def _raise_doubts(sheet: Sheet, topic: Topic, judgement: Judgement) -> None:
    plain = judgement.verdict.copy()
    for doubt in topic.doubts:
        rows = sheet.rows[np.isin(plain, [VERDICTS.index(verdict) for verdict in doubt.overturns])]
        for cell in sheet.cells_of(doubt.when):
            raised = selected(sheet, cell, rows)
            judgement.note_gaps(cell, rows)
            judgement.verdict[raised] = INCONCLUSIVE
            for row in raised.tolist():
                judgement.doubts.setdefault(row, []).append(sheet.say(doubt.text, cell.item, row))
                if doubt.needs:
                    judgement.note_gap(row, Gap(tuple(full_path(cell.item, key) for key in doubt.needs)))
