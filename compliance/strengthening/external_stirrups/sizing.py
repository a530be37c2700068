"""The external stirrups that are on offer."""

from __future__ import annotations

from collections.abc import Iterator

from compliance.engine.rules import RuleSet
from compliance.messages import Message, message
from compliance.strengthening.sizing import Data, Figures, Sizing, offered_rows


def _offers(rules: RuleSet, known: Figures) -> Iterator[tuple[Message, Data]]:
    for row in offered_rows(rules, "offered_stirrups", "stirrups"):
        for spacing in range(int(row["widest"]), int(row["closest"]) - 1, -int(row["by"])):
            bars, steel = f"2Ø{row['diameter']:g}", known["offered_steel"]
            words = message("wraps.external_stirrups", bars=f"{bars} {steel}", spacing=spacing)
            yield words, {"bars": bars, "steel": steel, "spacing": f"{spacing} mm"}


SIZING = Sizing(message("wraps.method_stirrups"), _offers, (message("works.fit_clamps"),))
