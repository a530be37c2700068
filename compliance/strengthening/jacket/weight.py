"""A jacket is heavy, so a designed one's weight is put into the member's loads, unless `self_weight` adds it."""

from __future__ import annotations

from compliance.expressions.figures import Measure
from compliance.members.beam.loads import Loads
from compliance.messages import Message, message
from compliance.quantity import Quantity
from compliance.strengthening.sizing import Data, Figures
from compliance.units import Unit, unit


def weight_note(figures: Figures) -> Message:
    weight = Measure(figures["jacket_weight"], unit("kN/m"))
    if "span" in figures:
        return message("design.weight_counted", weight=weight)
    return message("design.weight_without_span", weight=weight, span=Measure(figures["assumed_span"], unit("m")))


def with_jacket_weight(member: Data, loads: Loads | None, figures: Figures) -> Data:
    if loads is None:
        return member
    weight, moment, factor = figures["jacket_weight"], figures["weight_moment"], figures["typed_gamma_g"]
    raised = {"shear": factor * figures["weight_shear"], "service_moment": moment, "sustained_moment": moment}
    typed = dict(member["loads"])
    if loads.moment:
        key, amount, shown_in = "moment", factor * moment, unit("kN*m")
    elif loads.design or any(point.design for point in loads.points) or any(part.design for part in loads.partial):
        key, amount, shown_in = "design", factor * weight, unit("kN/m")
    elif loads.permanent_moment or (loads.variable_moment and not loads.permanent):
        key, amount, shown_in = "permanent", moment, unit("kN*m")
    else:
        key, amount, shown_in = "permanent", weight, unit("kN/m")
    if not loads.self_weight:
        typed[key] = _text(amount, shown_in)
        on_area = loads.width if loads.design_area or loads.permanent_area else None
        raised[key] = amount / on_area.value if on_area else amount
    for name, more in raised.items():
        if stated := getattr(loads, name):
            typed[name] = _raised(member["loads"][name], stated, more)
    return member | {"loads": typed}


def _raised(typed: object, stated: Quantity, amount: float) -> object:
    value = _text(stated.value + amount, stated.unit)
    if not isinstance(typed, dict):
        return value
    shifted: Data = {"value": value}
    if stated.mean is not None:
        shifted["mean"] = _text(stated.mean + amount, stated.unit)
    if stated.samples:
        shifted["samples"] = [_text(sample + amount, stated.unit) for sample in stated.samples]
    return typed | shifted


def _text(value: float, shown_in: Unit) -> str:
    # Four places, because three after a point can be taken for a separator of thousands.
    return f"{value / shown_in.factor:.4f} {shown_in.name}"
