"""A step of the same section with another of the beam's strengthenings as its only one."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from compliance.engine.calls import Call
from compliance.engine.cells import SolverAnswer, common
from compliance.engine.group import grouped
from compliance.engine.sheet import Sheet
from compliance.engine.solvers.solver import Solver
from compliance.members.beam.items import BeamSubject
from compliance.members.beam.reads import OF_OTHER_WORKS
from compliance.members.beam.works import Works
from compliance.messages import Text

_ITS_ANSWERS = "earlier_"


def _with_only(subject: BeamSubject, works: Works) -> BeamSubject:
    assert subject.base
    answers = {
        name.removeprefix(_ITS_ANSWERS): answer
        for name, answer in subject.base.checklist.items()
        if works.role == "earlier" and name.startswith(_ITS_ANSWERS)
    }
    keys = {"strengthening": works.strengthening, "earlier_strengthening": None, "checklist": answers}
    return replace(subject, base=subject.base.model_copy(update=keys))


def _with_works_alone(call: Call) -> SolverAnswer:
    # The step is named by a text: as an operand it would make a cycle, though it is another member's.
    sheet, name = call.sheet, common(call.value("step"))
    listed = sheet.group.column(call.binding["works"], "item")
    subjects = [_with_only(sheet.group.subjects[row], listed[row]) for row in call.rows.tolist()]
    values, step = np.full(len(subjects), np.nan), sheet.rules.steps[name]
    causes: dict[int, Text | None] = {}
    for group, positions in grouped(sheet.rules, subjects):
        alone = Sheet(sheet.rules, group, sheet.checks)
        cell = alone.fill(alone.cell(step, None), alone.rows)
        values[positions] = cell.values
        for row, position in enumerate(positions):
            if gap := cell.way(row).gap:
                causes[position] = next(iter(gap.explain(row)), None)
    return SolverAnswer({"value": values}, causes.get)


WITH_WORKS_ALONE = Solver(
    _with_works_alone, {"step": "text", "like": "any"}, {"value": "=like"}, choices={"step": OF_OTHER_WORKS}
)
