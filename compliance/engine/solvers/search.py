"""Searches along one variable: the greatest or least value of a step, and its root."""

from __future__ import annotations

from functools import partial

import numpy as np

from compliance.engine.calls import Call
from compliance.engine.cells import Column, SolverAnswer
from compliance.engine.solvers.solver import Solver
from compliance.messages import message

# The first pass finds the peaks, and the rest close in on the highest few: beside a jump, a grid ranks them wrongly.
_FIRST_PASS, _LATER_PASSES, _PEAKS = 129, (9,) * 11, 3
_HALVINGS = 50
_MEMBERS_AT_ONCE = 256


def _extreme(call: Call, sign: int) -> SolverAnswer:
    function, start, end = call.function("function"), call.value("from"), call.value("to")
    at, value = np.empty(len(start)), np.empty(len(start))
    for first in range(0, len(at), _MEMBERS_AT_ONCE):
        part = slice(first, first + _MEMBERS_AT_ONCE)
        low, high, constants = start[part], end[part], [column[part] for column in function.columns]
        sound = low <= high
        for points in (_FIRST_PASS, *_LATER_PASSES):
            grid = low + np.multiply.outer(np.linspace(0, 1, points), high - low)
            values = sign * np.broadcast_to(function.program(grid, *constants), grid.shape)
            sound &= np.isfinite(values).reshape(-1, len(sound)).all(axis=0)
            best = _highest_peaks(values) if grid.ndim == 2 else np.argmax(values, axis=0)[None]
            low, high, found, top = (
                np.take_along_axis(column, np.clip(best + shift, 0, points - 1), axis=0).reshape(_PEAKS, -1)
                for column, shift in ((grid, -1), (grid, 1), (grid, 0), (values, 0))
            )
        winner = np.argmax(top, axis=0), np.arange(len(sound))
        at[part], value[part] = np.where(sound, (found[winner], sign * top[winner]), np.nan)
    return SolverAnswer({"at": at, "value": value}, lambda _: message("engine.no_maximum"))


def _highest_peaks(values: Column) -> Column:
    around = np.pad(values, ((1, 1), (0, 0)), constant_values=-np.inf)
    is_peak = (values > around[:-2]) & (values >= around[2:])
    return np.argsort(np.where(is_peak, -values, np.inf), axis=0, kind="stable")[:_PEAKS]


def _root(call: Call) -> SolverAnswer:
    """The last point, going from `from`, at which the function still has the sign that it has there."""
    function, near, far = call.function("function"), call.value("from"), call.value("to")

    def sign(at: Column) -> Column:
        return np.asarray(np.sign(function.program(at, *function.columns)))

    side = sign(near)
    sound = side * sign(far) <= 0
    for _ in range(_HALVINGS):
        middle = (near + far) / 2
        found = sign(middle)
        sound &= ~np.isnan(found)
        near, far = np.where(found == side, middle, near), np.where(found == side, far, middle)
    return SolverAnswer({"at": np.where(sound, near, np.nan)}, lambda _: message("engine.no_root"))


_RANGE = {"function": "any", "from": "=vary", "to": "=vary"}
_EXTREME = {"at": "=vary", "value": "=function"}
MAXIMISE = Solver(partial(_extreme, sign=1), _RANGE, _EXTREME, varies=True)
MINIMISE = Solver(partial(_extreme, sign=-1), _RANGE, _EXTREME, varies=True)
ROOT = Solver(_root, _RANGE, {"at": "=vary"}, varies=True)
