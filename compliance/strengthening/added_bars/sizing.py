"""The added bars that `design` offers."""

from __future__ import annotations

from collections.abc import Iterator

from compliance.engine.rules import RuleSet
from compliance.messages import Message, message
from compliance.strengthening.connections import WELDS
from compliance.strengthening.sizing import Data, Figures, Sizing, offered_bars


def _offers(rules: RuleSet, known: Figures) -> Iterator[tuple[Message, Data]]:
    """They lie against the soffit, as in the tests behind their participation."""
    for count, diameter in offered_bars(rules, "added_bars"):
        keys = {"bars": f"{count}Ø{diameter:g}", "steel": known["offered_steel"]}
        yield message("design.bars", **keys), keys | {"below": f"{diameter / 2:g} mm"}


SIZING = Sizing(message("design.method_bars"), _offers, (message("works.open_bars"), message("works.weld_bars")), WELDS)
