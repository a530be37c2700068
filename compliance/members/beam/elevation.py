"""A beam's reinforcement from a support to midspan, or along a cantilever."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import pairwise

from compliance.expressions.figures import figure_text
from compliance.members.beam.inputs import Beam
from compliance.members.reinforcement import Layer
from compliance.messages import Language, message
from compliance.report.drawing import Drawing, Line, Point, Stroke
from compliance.report.figures.canvas import FINE, OUTLINE, Canvas, text
from compliance.report.figures.dimensions import Dimension, draw_dimensions

# The depth is not to scale, so that layers at one level can be drawn apart.
_LENGTH, _DEPTH, _COVER, _PITCH, _END = 120.0, 22.0, 2.0, 1.6, 5.0
_BAR = Stroke(0.55)
_CLOSEST_STIRRUPS = 1.0


def elevation(member: Beam, span: float, language: Language) -> Drawing:
    """Draws the zones of stirrups and the bars that stop short, with their distances from the support."""
    cantilever = member.support == "cantilever"
    shown = span if cantilever else span / 2
    scale, canvas = _LENGTH / shown, Canvas()
    canvas.add(*(Line((-_END, y), (_LENGTH, y), OUTLINE) for y in (0, _DEPTH)))
    if cantilever:
        canvas.add(Line((0, -3), (0, _DEPTH + 3), _BAR), Line((_LENGTH, 0), (_LENGTH, _DEPTH), OUTLINE))
    else:
        canvas.add(Line((-_END, 0), (-_END, _DEPTH), OUTLINE), Line((_LENGTH, -2), (_LENGTH, _DEPTH + 2), FINE))
        canvas.add(*(Line(*side) for side in pairwise(((0, _DEPTH), (2, _DEPTH + 3), (-2, _DEPTH + 3), (0, _DEPTH)))))
        canvas.add(text(_LENGTH + 1.5, 0, message("supports.midspan").render(language)))
    dimensions = list(_stirrups(canvas, member, shown, scale, language))
    layers = sorted(member.tension, key=lambda layer: (layer.a.value, layer.stops_at is not None))
    for index, layer in enumerate(layers):
        rise = _COVER + _PITCH * min(index, 6)
        y = rise if cantilever else _DEPTH - rise
        canvas.add(*(Line(*piece, _BAR) for piece in pairwise(_bar(member, layer, y, scale, cantilever))))
    stopping = sorted((layer.stops_at.value, _named(layer, language)) for layer in layers if layer.stops_at)
    for index, (at, name) in enumerate(stopping):
        level = _DEPTH + 8 + 5.5 * index
        dimensions.append(Dimension((0, _DEPTH + 3), (at * scale, _DEPTH), level, figure_text(at, language), False))
        canvas.add(text(stopping[-1][0] * scale + 4, level - 1.5, name))
    draw_dimensions(canvas, dimensions)
    return canvas.drawing()


def _named(layer: Layer, language: Language) -> str:
    bars = " + ".join(f"{group.count}Ø{figure_text(group.diameter.value, language)}" for group in layer.bars or ())
    return (message("supports.bent", bars=bars) if layer.bent_up else message("supports.cut", bars=bars)).render(
        language
    )


def _bar(member: Beam, layer: Layer, y: float, scale: float, cantilever: bool) -> list[Point]:
    if layer.stops_at is None:
        return [(1 - _END, y), (_LENGTH - cantilever, y)]
    x = layer.stops_at.value * scale
    if cantilever:
        return [(1 - _END, y), (x, y)]
    if layer.cut_off:
        return [(x, y), (_LENGTH, y)]
    run = (member.section.h.value - 2 * layer.a.value) / math.tan(math.radians(layer.angle or 45)) * scale
    top = max(x - run, 1 - _END)
    return [(max(top - 6, 1 - _END), _COVER), (top, _COVER), (x, y), (_LENGTH, y)]


def _stirrups(canvas: Canvas, member: Beam, shown: float, scale: float, language: Language) -> Iterator[Dimension]:
    stirrups = member.stirrups
    if stirrups is None or stirrups.spacing is None or stirrups.absent:
        return
    starts = [0.0, *(zone.start.value for zone in stirrups.zones), shown]
    steps = [stirrups.spacing.value, *(zone.spacing.value for zone in stirrups.zones)]
    lean = min((member.section.h.value * scale) / math.tan(math.radians(stirrups.angle or 90)), _END - 1)
    for (start, end), step in zip(pairwise(starts), steps, strict=True):
        pitch = max(step * scale, _CLOSEST_STIRRUPS)
        for x in (start * scale + pitch * n for n in range(math.ceil((end - start) * scale / pitch))):
            canvas.add(Line((x - lean, 1), (x, _DEPTH - 1), FINE))
        caption = message("supports.zone", length=end - start, spacing=step).render(language)
        yield Dimension((start * scale, 0), (end * scale, 0), -4, caption, False)
