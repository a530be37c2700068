"""The strips that `design` offers."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product

from compliance.engine.rules import RuleSet
from compliance.messages import Message, message
from compliance.strengthening.connections import bonded_ends
from compliance.strengthening.sizing import Data, Figures, Sizing, offered_rows


def _offers(rules: RuleSet, known: Figures) -> Iterator[tuple[Message, Data]]:
    made = [
        (layers, count, row)
        for row in offered_rows(rules, "offered_strips", "frp")
        for layers, count in product(range(1, int(row["most_layers"]) + 1), range(1, int(row["most"]) + 1))
        if count * row["width"] <= known["b_built"]
    ]
    offered: list[Data] = []
    for layers, count, row in sorted(made, key=lambda candidate: candidate[:2]):
        keys: Data = {
            "width": f"{count * row['width']:g} mm",
            "thickness": f"{row['thickness']:g} mm",
            "layers": layers,
        }
        keys |= {name: f"{row[name]:g} MPa" for name in ("strength", "modulus")}
        # Free ends peel under the shear of most beams that need a strip.
        keys["end_anchors"] = "yes"
        if keys not in offered:
            offered.append(keys)
            words = message("design.strip_size", width=row["width"], thickness=row["thickness"])
            words = message("design.side_by_side", strip=words, count=count) if count > 1 else words
            yield message("design.in_layers", strips=words, layers=layers) if layers > 1 else words, keys


SIZING = Sizing(
    message("design.method_strip"), _offers, (message("works.grind"), message("works.bond_strip")), bonded_ends("frp")
)
