"""The toppings that `design` offers."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from compliance.engine.rules import RuleSet
from compliance.messages import Message, message
from compliance.strengthening.connections import joint
from compliance.strengthening.jacket.sizing import SIZING as JACKETS
from compliance.strengthening.sizing import Data, Figures, offered_rows


def _offers(rules: RuleSet, known: Figures) -> Iterator[tuple[Message, Data]]:
    concrete = known["offered_concrete"]
    for row in offered_rows(rules, "offered_toppings", "topping"):
        words = message("methods.topping_offer", top=row["top"], concrete=concrete)
        yield words, {"top": f"{row['top']:g} mm", "concrete": concrete}


# Its concrete is measured, and its weight put into the loads, as a jacket's is.
SIZING = replace(
    JACKETS,
    title=message("methods.topping"),
    offers=_offers,
    works=(message("works.roughen"), message("works.dowels"), message("works.cast")),
    connection=joint("topping"),
    carries_shear=False,
    sizes=(),
    has_gelatti_models=False,
)
