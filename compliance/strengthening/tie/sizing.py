"""The trussed ties that `design` offers."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product

from compliance.engine.rules import RuleSet
from compliance.messages import Message, message
from compliance.strengthening.sizing import Data, Figures, Sizing, offered_bars, offered_rows


def _offers(rules: RuleSet, known: Figures) -> Iterator[tuple[Message, Data]]:
    if "span" not in known:
        return
    deviators = [f"{known['span'] * third / 3:.0f} mm" for third in (1, 2)]
    for row, (count, diameter) in product(offered_rows(rules, "offered_ties", "tie"), offered_bars(rules, "tie")):
        bars = {"bars": f"{count}Ø{diameter:g}", "steel": known["offered_steel"]}
        keys: Data = {name: f"{row[name]:g} mm" for name in ("below", "slip")}
        keys |= {"stress": f"{row['stress']:g} MPa", "deviators": deviators}
        yield message("methods.tie_offer", **bars, **row), bars | keys


SIZING = Sizing(message("methods.tie"), _offers, (message("works.fit_tie"), message("works.stress_tie")))
