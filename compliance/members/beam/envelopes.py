"""The least and the greatest moment and shear along a continuous beam, over all patterns, for its diagrams."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from compliance.members.beam.statics import Figures, Statics, spread

_INTERVALS = 120
_JUST_PAST = 1e-6  # mm


class DesignLoads(NamedTuple):
    """`permanent` and `variable` hold the line load, and then the force at each of `places`."""

    places: Figures
    permanent: Figures
    variable: Figures


class Envelopes(NamedTuple):
    """`moments` and `shears` have a row of the least and a row of the greatest. A support is in `positions` twice."""

    positions: Figures
    moments: Figures
    shears: Figures


def envelopes(statics: Statics, loads: DesignLoads, kept: float = 1.0) -> Envelopes:
    """`kept` is the share that redistribution leaves of the support moments."""
    positions, bounds = [], []
    for part in statics.parts:
        start, end = statics.edges(part)
        jumps = [*(loads.places - _JUST_PAST), *(loads.places + _JUST_PAST)]
        sections = np.unique(np.clip([*np.linspace(start, end, _INTERVALS + 1), *jumps], start, end))
        # Cut at every section, the line load gives each its exact forces.
        places, lengths = spread(*np.unique([0.0, *statics.supports, *sections, statics.length]))
        places = np.concatenate([places, loads.places])
        permanent, variable = (np.concatenate([sizes[0] * lengths, sizes[1:]]) for sizes in loads[1:])
        on_part = statics.part_of(places)[:, None] == np.array(statics.parts)
        lines = np.array(statics.forces(part, sections, places, kept))
        always, by_part = lines @ permanent, (lines * variable) @ on_part
        positions.append(sections)
        bounds.append([always + extreme(by_part, 0).sum(axis=2) for extreme in (np.minimum, np.maximum)])
    found = np.concatenate(bounds, axis=2)
    return Envelopes(np.concatenate(positions), found[:, 0], found[:, 1])
