"""What kind of figure a reliability result is."""

from __future__ import annotations

from enum import IntEnum

SEED = 1
NOTABLE_UNDEFINED_SHARE = 0.01


class EstimateStatus(IntEnum):
    ESTIMATED = 0
    NO_FAILURE = 1  # the figure is a lower bound of β
    NO_SURVIVAL = 2  # the figure is an upper bound of β
    UNDEFINED = 3  # undefined samples, counted as failures, are a notable part of the figure; or there is no figure
    IMPRECISE = 4  # sampling did not settle, or the methods disagree
