"""The welds, ends and joints that `design` offers. Each list ends with its strongest."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from compliance.engine.rules import RuleSet
from compliance.messages import Message, message
from compliance.strengthening.sizing import Connection, Data, Figures, offered_rows


def _welds(rules: RuleSet, known: Figures) -> Iterator[tuple[Message, Data]]:
    for row in offered_rows(rules, "offered_welds", "added_bars"):
        sizes = {name: f"{size:g} mm" for name, size in row.items()}
        yield message("design.welds", **row), {"welds": sizes | {"runs": 2}}


def _ends(method: str, rules: RuleSet, known: Figures) -> Iterator[tuple[Message, Data]]:
    """Free ends are checked, so they come before anchors, which the engineer must answer for."""
    offered = (row["distance"] for row in offered_rows(rules, "offered_ends", method))
    distances = sorted({max(distance, known["least_end_distance"]) for distance in offered})
    for distance in distances:
        yield message("design.free_ends", distance=distance), {"end_distance": f"{distance:g} mm", "end_anchors": None}
    for distance in distances[:1]:
        yield message("design.held_ends", distance=distance), {"end_distance": f"{distance:g} mm", "end_anchors": "yes"}


def _joints(method: str, rules: RuleSet, known: Figures) -> Iterator[tuple[Message, Data]]:
    for row in offered_rows(rules, "offered_joints", method):
        if row["diameter"]:
            bars = {"bars": f"2Ø{row['diameter']:g}", "steel": known["offered_steel"]}
            stirrups = bars | {"spacing": f"{row['spacing']:g} mm"}
            yield message("design.tied_joint", **bars, **row), {"surface": "rough", "stirrups": stirrups}
        else:
            yield message("design.bare_joint"), {"surface": "rough", "stirrups": "none"}


WELDS = Connection(("welds",), _welds)


def bonded_ends(method: str) -> Connection:
    return Connection(("strip_end",), partial(_ends, method))


def joint(method: str) -> Connection:
    return Connection(("joint_shear", "shear"), partial(_joints, method))
