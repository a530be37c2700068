"""The jackets that `design` offers."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product

from compliance.engine.rules import RuleSet
from compliance.expressions.figures import Measure
from compliance.messages import Message, message
from compliance.strengthening.connections import joint
from compliance.strengthening.sizing import Data, Figures, Sizing, offered_bars, offered_rows
from compliance.units import unit


def _offers(rules: RuleSet, known: Figures) -> Iterator[tuple[Message, Data]]:
    for row, (count, diameter) in product(
        offered_rows(rules, "offered_jackets", "jacket"), offered_bars(rules, "jacket")
    ):
        if row["gap"] + diameter <= row["bottom"]:
            sizes = {name: row[name] for name in ("sides", "top", "bottom")}
            keys = {"concrete": known["offered_concrete"], "bars": f"{count}Ø{diameter:g}"}
            keys["steel"] = known["offered_steel"]
            lengths = {name: f"{size:g} mm" for name, size in sizes.items()}
            below = f"{row['gap'] + diameter / 2:g} mm"
            top = message("design.top", top=row["top"]) if row["top"] else message("design.no_top")
            words = message("design.jacket", sides=row["sides"], bottom=row["bottom"], top=top, **keys)
            yield words, lengths | keys | {"below": below}


def _weight_note(figures: Figures) -> Message:
    weight = Measure(figures["jacket_weight"], unit("kN/m"))
    if "span" in figures:
        return message("design.weight_counted", weight=weight)
    return message("design.weight_without_span", weight=weight, span=Measure(figures["assumed_span"], unit("m")))


SIZING = Sizing(
    message("design.method_jacket"),
    _offers,
    (message("works.roughen"), message("works.cage"), message("works.cast")),
    joint("jacket"),
    carries_shear=True,
    sizes=("sides", "top", "bottom"),
    steps=("jacket_weight", "span", "assumed_span"),
    weight_note=_weight_note,
    has_gelatti_models=True,
)
