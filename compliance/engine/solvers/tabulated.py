"""A step as a broken line over another, so that scatter can pass through the tables and solvers between them."""

from __future__ import annotations

import numpy as np

from compliance.engine.calls import Call
from compliance.engine.cells import SolverAnswer, common
from compliance.engine.flatten import Flattener
from compliance.engine.lowering import BrokenLine
from compliance.engine.solvers.solver import Solver
from compliance.engine.solvers.variables import is_random
from compliance.expressions.tree import Name

_POINTS = 20


def _tabulate(call: Call) -> SolverAnswer:
    varied, rows = call.varied(), call.rows
    if not is_random(call, varied, varied.step.realistic or varied.step.scatter):
        return SolverAnswer({"value": call.value("function")}, lambda _: None)
    design = call.sheet.required(Name(call.sheet.fill(varied, rows).key), rows)
    # Rounded, so that a point meant for a table's last row is not beyond it.
    knots = np.linspace(common(call.value("from")), common(call.value("to")), _POINTS).round(12)
    heights = np.empty((_POINTS, len(rows)))
    for index, knot in enumerate(knots):
        sheet = call.sheet.supposing({varied: np.full(len(rows), knot)}, rows)
        flat = Flattener(sheet, rows, {}).flatten(call.arguments["function"], call.binding)
        heights[index] = sheet.required(flat, rows)
    value = np.array([np.interp(at, knots, line) for at, line in zip(design, heights.T, strict=True)])
    return SolverAnswer({"value": value}, lambda _: None, BrokenLine(varied, knots, heights))


TABULATE = Solver(_tabulate, {"function": "any", "from": "=vary", "to": "=vary"}, {"value": "=function"}, varies=True)
