"""The wraps that are on offer."""

from __future__ import annotations

from collections.abc import Iterator

from compliance.engine.rules import RuleSet
from compliance.messages import Message, message
from compliance.strengthening.sizing import Data, Figures, Sizing, offered_rows


def _offers(rules: RuleSet, known: Figures) -> Iterator[tuple[Message, Data]]:
    """They are U-shaped, since a floor usually covers the beam's top."""
    for row in offered_rows(rules, "offered_wraps", "frp_wrap"):
        keys: Data = {"shape": "U", "thickness": f"{row['thickness']:.4f} mm"}
        keys |= {name: f"{row[name]:g} MPa" for name in ("strength", "modulus")}
        sizes = {name: row[name] for name in ("width", "spacing")} if row["width"] < row["spacing"] else {}
        keys |= {name: f"{size:g} mm" for name, size in sizes.items()}
        for layers in range(1, int(row["most_layers"]) + 1):
            words = message("wraps.sheet", layers=layers, thickness=row["thickness"])
            yield message("wraps.strips", sheet=words, **sizes) if sizes else words, keys | {"layers": layers}


SIZING = Sizing(message("wraps.method_wrap"), _offers, (message("works.bond_wrap"),))
