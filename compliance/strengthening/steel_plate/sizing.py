"""The plates that `design` offers."""

from __future__ import annotations

from collections.abc import Iterator

from compliance.engine.rules import RuleSet
from compliance.messages import Message, message
from compliance.strengthening.connections import bonded_ends
from compliance.strengthening.sizing import Data, Figures, Sizing, offered_rows


def _offers(rules: RuleSet, known: Figures) -> Iterator[tuple[Message, Data]]:
    for row in offered_rows(rules, "offered_plates", "steel_plate"):
        if row["width"] <= known["b_built"]:
            sizes = {name: f"{row[name]:g} mm" for name in ("width", "thickness")}
            # Free ends peel under the shear of most beams that need a plate.
            steel = {"strength": f"{row['strength']:g} MPa"}
            yield message("methods.plate_offer", **row), sizes | {"steel": steel, "end_anchors": "yes"}


SIZING = Sizing(
    message("methods.steel_plate"),
    _offers,
    (message("works.grind"), message("works.bond_plate")),
    bonded_ends("steel_plate"),
)
