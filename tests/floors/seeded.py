"""Seeded continuous beams, and PyCBA's envelopes of them by trying every pattern."""

import itertools
import random
from typing import NamedTuple

import numpy as np
import pycba

GAMMA_G, GAMMA_Q = 1.2, 1.3
BARS = {"bars": "4Ø22", "steel": "A400", "a": "45 mm"}
COMMON = {
    "section": {"b": "300 mm", "h": "600 mm"},
    "concrete": "B25",
    "stirrups": {"bars": "2Ø10", "steel": "A240", "spacing": "150 mm"},
    "bottom": BARS,
    "top": BARS,
}


class Sample(NamedTuple):
    """In metres and kN. `parts` has the overhangs too, and a point is (part, from its start, permanent, variable)."""

    parts: list
    ends: tuple
    g: float
    q: float
    points: list

    @property
    def member(self):
        left, right = (end == "overhang" for end in self.ends)
        lengths = [f"{length} m" for length in self.parts]
        loads = {"permanent": f"{self.g} kN/m", "variable": f"{self.q} kN/m"}
        loads |= {"permanent_factor": GAMMA_G, "variable_factor": GAMMA_Q}
        if self.points:
            loads["points"] = [
                {"at": f"{sum(self.parts[:part]) + at:.3f} m", "permanent": f"{G} kN", "variable": f"{Q} kN"}
                for part, at, G, Q in self.points
            ]
        member = {"spans": lengths[left : len(lengths) - right], "loads": loads, "held_down": "yes"}
        if left or right:
            member["overhangs"] = ({"left": lengths[0]} if left else {}) | ({"right": lengths[-1]} if right else {})
        if fixed := [side for side, end in zip(("left", "right"), self.ends, strict=True) if end == "fixed"]:
            member["fixed_ends"] = "both" if fixed[1:] else fixed[0]
        return member

    def analysed(self, loaded, gamma_g=GAMMA_G, gamma_q=GAMMA_Q):
        """PyCBA's results by part, with the variable load on the parts in `loaded`, and E·I = 1."""
        held = {"pinned": [-1, 0], "fixed": [-1, -1], "overhang": [0, 0]}
        restraints = [*held[self.ends[0]], *[-1, 0] * (len(self.parts) - 1), *held[self.ends[1]]]
        loads = [[n + 1, 1, gamma_g * self.g + gamma_q * self.q * (n in loaded)] for n in range(len(self.parts))]
        loads += [[n + 1, 2, gamma_g * G + gamma_q * Q * (n in loaded), at] for n, at, G, Q in self.points]
        analysis = pycba.BeamAnalysis(self.parts, 1.0, restraints, loads)
        analysis.analyze(npts=200)
        return analysis.beam_results.vRes

    def envelopes(self):
        """By part: the sections, and by pattern the moments and the shears there."""
        count = len(self.parts)
        patterns = (chosen for size in range(count + 1) for chosen in itertools.combinations(range(count), size))
        # PyCBA closes each diagram with a zero at both ends.
        return [
            (found[0].x[1:-1], np.array([one.M[1:-1] for one in found]), np.array([one.V[1:-1] for one in found]))
            for found in zip(*map(self.analysed, patterns), strict=True)
        ]


def sample(seed):
    pick = random.Random(seed)
    ends = tuple(pick.choice(["pinned", "pinned", "fixed", "overhang"]) for _ in range(2))
    spans = [pick.choice([2, 4, 5, 6, 8]) for _ in range(pick.randint(1 + (ends == ("pinned", "pinned")), 3))]
    parts = [2] * (ends[0] == "overhang") + spans + [1.5] * (ends[1] == "overhang")
    chosen = [pick.randrange(len(parts)) for _ in range(pick.choice([0, 1, 3]))]
    # At PyCBA's own sections, so that it does not miss a peak.
    points = [
        (n, parts[n] * pick.choice([0.1, 0.3, 0.5, 0.88]), pick.choice([0, 150]), pick.choice([20, 90])) for n in chosen
    ]
    return Sample(parts, ends, pick.choice([6, 20]), pick.choice([3, 25]), points)
