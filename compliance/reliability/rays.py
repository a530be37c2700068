"""Looks along rays from the origin for failure modes that the gradient there does not show."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from compliance.reliability.model import BLOCK, ReliabilityProblems
from compliance.reliability.normal import Flags, Floats, Integers

_STATIONS = 10
_SECTIONS = 12


@dataclass(frozen=True, slots=True)
class Scan:
    """For each ray: the radius to start a search from, and where it changes side (or inf)."""

    start: Floats
    crossing: Floats
    evaluations: Integers


def other_side(g: Floats, side: Floats | float) -> Flags:
    """Failure where `side` is 1, and survival where it is −1. An undefined value counts as failure."""
    crossed: Flags = (g >= 0) != (side > 0)
    return crossed


def _along(model: ReliabilityProblems, rows: Integers, directions: Floats, radii: Floats) -> Floats:
    g = np.empty(radii.shape)
    step = BLOCK // radii.shape[1]
    for start in range(0, len(rows), step):
        part = slice(start, start + step)
        u = np.ascontiguousarray(directions[part].T)[:, :, None] * radii[part]
        g[part] = model.evaluate(rows[part], u)
    return g


def scan(
    model: ReliabilityProblems, rows: Integers, side: Floats, directions: Floats, reach: Floats, extra: Floats
) -> Scan:
    """Tries evenly spaced radii up to `reach`, and `extra`, along unit `directions` (M, d)."""
    even = reach[:, None] * np.arange(1, _STATIONS + 1) / _STATIONS
    radii = np.sort(np.column_stack([even, np.where((extra > 0) & (extra < reach), extra, reach / 20)]), axis=1)
    g = _along(model, rows, directions, radii)
    crossed = other_side(g, side[:, None])
    index = np.arange(len(rows))
    signed = np.where(np.isnan(g), np.inf, g * side[:, None])
    # Of equal values take the farthest, where another mode is likeliest to show.
    lowest = _STATIONS - signed[:, ::-1].argmin(axis=1)
    start, crossing = radii[index, lowest], np.full(len(rows), np.inf)

    hit = np.flatnonzero(crossed.any(axis=1))
    first = crossed[hit].argmax(axis=1)
    inner, outer = np.where(first > 0, radii[hit, first - 1], 0), radii[hit, first]
    for _ in range(2):
        width = (outer - inner) / _SECTIONS
        between = inner[:, None] + width[:, None] * np.arange(1, _SECTIONS + 1)
        beyond = other_side(_along(model, rows[hit], directions[hit], between), side[hit, None])
        beyond[:, -1] = True
        inner = inner + width * beyond.argmax(axis=1)
        outer = inner + width
    start[hit], crossing[hit] = inner, outer
    return Scan(start, crossing, _STATIONS + 1 + 2 * _SECTIONS * np.isfinite(crossing))
