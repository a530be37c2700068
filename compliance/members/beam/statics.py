"""Influence lines of an elastic beam of even stiffness on rigid supports, by the three-moment equations.

Each function answers for a unit downward force at each of `places`, which run from the beam's left end.
A sagging moment is positive. The loads, their factors and their sums are the rules' business.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Figures: TypeAlias = NDArray[np.floating[Any]]


def spread(*edges: float) -> tuple[Figures, Figures]:
    """The places and forces that stand for a unit line load. Exact for a cubic between the edges."""
    places = [(a + b + side * (b - a) / np.sqrt(3)) / 2 for a, b in pairwise(edges) for side in (-1, 1)]
    return np.array(places), np.repeat(np.diff(edges) / 2, 2)


@dataclass(frozen=True)
class Statics:
    """Supports count from 0. Part `k` lies between supports `k` and `k + 1`, so the left overhang is part −1."""

    spans: tuple[float, ...]
    overhangs: tuple[float, float] = (0.0, 0.0)
    fixed: tuple[bool, bool] = (False, False)

    @cached_property
    def supports(self) -> Figures:
        return np.cumsum([self.overhangs[0], *self.spans])

    @property
    def length(self) -> float:
        return float(self.supports[-1]) + self.overhangs[1]

    @property
    def parts(self) -> range:
        return range(-bool(self.overhangs[0]), len(self.spans) + bool(self.overhangs[1]))

    def is_overhang(self, part: int) -> bool:
        return part in (-1, len(self.spans))

    def is_pinned_end(self, support: int) -> bool:
        ends = (0, len(self.spans))
        return any(support == end and not (self.fixed[side] or self.overhangs[side]) for side, end in enumerate(ends))

    def is_fixed(self, support: int) -> bool:
        return (support == 0 and self.fixed[0]) or (support == len(self.spans) and self.fixed[1])

    def is_redundant(self, support: int) -> bool:
        """Whether equilibrium alone leaves its moment open."""
        return 0 < support < len(self.spans) or self.is_fixed(support)

    def edges(self, part: int) -> tuple[float, float]:
        bounds = (0.0, *self.supports.tolist(), self.length)
        return bounds[part + 1], bounds[part + 2]

    def part_of(self, places: Figures) -> NDArray[np.intp]:
        return np.clip(np.searchsorted(self.supports, places) - 1, self.parts[0], self.parts[-1])

    @cached_property
    def _flexibility(self) -> Figures:
        """The inverse of the equations' matrix. A support whose moment is known has a row of the identity."""
        matrix = np.eye(len(self.supports))
        for support in filter(self.is_redundant, range(len(matrix))):
            matrix[support, support] = 0
            for part, other in ((support - 1, support - 1), (support, support + 1)):
                if not self.is_overhang(part):
                    matrix[support, support] += 2 * self.spans[part]
                    matrix[support, other] = self.spans[part]
        return np.linalg.inv(matrix).astype(float)

    def _within(self, part: int, places: Figures) -> tuple[Figures, Figures, float]:
        """The distances to both ends of a span, which are zero for a place outside it; and its length."""
        start, end = self.edges(part)
        inside = (start < places) & (places < end)
        return (places - start) * inside, (end - places) * inside, end - start

    def support_moments(self, places: Figures) -> Figures:
        """By support and place."""
        terms = np.zeros((len(self.supports), len(places)))
        for part in range(len(self.spans)):
            a, b, length = self._within(part, places)
            terms[part] -= self.is_redundant(part) * a * b * (length + b) / length
            terms[part + 1] -= self.is_redundant(part + 1) * a * b * (length + a) / length
        terms[0] -= np.maximum(self.supports[0] - places, 0)
        terms[-1] -= np.maximum(places - self.supports[-1], 0)
        return self._flexibility @ terms

    def forces(self, part: int, at: Figures, places: Figures, kept: float = 1.0) -> tuple[Figures, Figures]:
        """The moment and the shear, by section and place. `kept` is the share left of the redundant moments."""
        start, end = self.edges(part)
        x = at[:, None]
        if part == -1:
            return -np.maximum(x - places, 0), -1.0 * ((places <= x) & (places < end))
        if self.is_overhang(part):
            return -np.maximum(places - x, 0), 1.0 * ((places >= x) & (places > start))
        a, b, length = self._within(part, places)
        moments = self.support_moments(places)
        left, right = (moments[at] * (kept if self.is_redundant(at) else 1) for at in (part, part + 1))
        z = x - start
        moment = (np.minimum(a * (length - z), b * z) + left * (length - z) + right * z) / length
        return moment, (np.where(z <= a, b, -a) + right - left) / length

    def reaction(self, support: int, places: Figures) -> Figures:
        at = self.supports[support : support + 1]
        beside = ((part, sign) for part, sign in ((support, 1), (support - 1, -1)) if part in self.parts)
        shears = [sign * self.forces(part, at, places)[1][0] for part, sign in beside]
        return np.asarray(np.sum(shears, axis=0) + (places == at))

    def sag(self, part: int, at: float, places: Figures) -> Figures:
        """E·I times the deflection at `at` in a span, or at the tip of an overhang."""
        moments = self.support_moments(places)
        if self.is_overhang(part):
            root, span, other = (0, 0, 1) if part == -1 else (part, part - 1, part - 1)
            reach = self.overhangs[part != -1]
            a, b, length = self._within(span, places)
            turn = a * b * (length + (b if part == -1 else a)) / length + length * (2 * moments[root] + moments[other])
            arm = np.maximum((places - self.supports[root]) * (-1 if part == -1 else 1), 0)
            return np.asarray((arm**2 * (3 * reach - arm) - turn * reach) / 6)
        a, b, length = self._within(part, places)
        z = at - self.edges(part)[0]
        rest = length - z
        free = np.where(z <= a, b * z * (length**2 - b**2 - z**2), a * rest * (length**2 - a**2 - rest**2))
        ends = z * rest * (moments[part] * (length + rest) + moments[part + 1] * (length + z))
        return np.asarray((free + ends) / (6 * length))
