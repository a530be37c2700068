"""What an analysis gives. Every array has shape (N,), and is NaN where the section's status is not `SOLVED`."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

from compliance.messages import Message, message
from compliance.sections.parts import Array, Indices, Part


class SectionStatus(IntEnum):
    SOLVED = 0
    BAD_GEOMETRY = 1
    BAD_LAW = 2
    BAD_LOAD_LEVEL = 3
    NO_REINFORCEMENT = 4
    NO_BARE_CAPACITY = 5
    NO_FITTING_STATE = 6
    NO_ULTIMATE_STATE = 7
    NO_YIELD_STATE = 8

    @property
    def message(self) -> Message:
        return (
            message("sections.solved"),
            message("sections.bad_geometry"),
            message("sections.bad_law"),
            message("sections.bad_load_level"),
            message("sections.no_reinforcement"),
            message("sections.no_bare_capacity"),
            message("sections.no_fitting_state"),
            message("sections.no_ultimate_state"),
            message("sections.no_yield_state"),
        )[self]


class Failure(IntEnum):
    UNKNOWN = 0
    CRUSHING = 1
    RUPTURE = 2
    DEBONDING = 3
    PEAK = 4

    @property
    def message(self) -> Message:
        return (
            message("sections.unknown"),
            message("sections.crushing"),
            message("sections.rupture"),
            message("sections.debonding"),
            message("sections.peak"),
        )[self]


class Yielding(IntEnum):
    """When the old bars first yield in tension."""

    UNKNOWN = 0
    BEFORE_FAILURE = 1
    BEFORE_FITTING = 2
    NEVER = 3
    NO_OLD_BARS = 4

    @property
    def message(self) -> Message:
        return (
            message("sections.unknown"),
            message("sections.yield_before_failure"),
            message("sections.yield_before_fitting"),
            message("sections.yield_never"),
            message("sections.yield_no_old_bars"),
        )[self]


@dataclass(frozen=True, slots=True)
class PartState:
    """One part's own strains (a new part's count from fitting) and what it carries: `force = stress * area`."""

    strain_top: Array
    strain_bottom: Array
    stress_top: Array
    stress_bottom: Array
    area: Array
    """Of concrete, the compressed area only."""
    stress: Array
    """The mean over `area`."""
    force: Array
    lever_arm: Array
    """The height of the force above the neutral axis; 0 for concrete that carries nothing."""


@dataclass(frozen=True, slots=True)
class State:
    """A section in equilibrium: the forces sum to `residual`, and forces times lever arms to `moment`."""

    moment: Array
    curvature: Array
    neutral_axis: Array
    """The depth of zero strain in the old member, or in the new parts where they stand alone; 0 with no load."""
    residual: Array
    parts: tuple[PartState, ...]
    """In the order given to `analyse`."""


@dataclass(frozen=True, slots=True)
class StagedAnalysis:
    parts: tuple[Part, ...]
    load_level: Array
    status: Indices
    """`Status(status[i]).message` names the cause; `failure` and `yielding` are read in the same way."""
    bare_capacity: Array
    """The ultimate moment of the old parts alone. NaN where they have none, which only load level 0 allows."""
    fitting: State
    first_yield: State
    """NaN where `yielding` is `NEVER` or `NO_OLD_BARS`; a state of the bare beam where it is `BEFORE_FITTING`."""
    yielding: Indices
    ultimate: State
    failure: Indices
    failed_part: Indices
    """The index in `parts` of the one that reached its limit; -1 at a `PEAK`, or with no result."""
    participation: Array
    """The tension in the new bars and strips of the section's lower half, over their area times strength: 0 to 1.

    It is taken at first yield, so it is 0 where the old bars had yielded before fitting. Where they never yield,
    and for a strip, it is taken at failure. NaN where there is no such part.
    """
    concrete_participation: Array
    """In the same state, the mean stress over the new concrete's compressed area, over its strength: 0 to 1."""
