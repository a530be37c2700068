"""A topping in the drawing of a section."""

from __future__ import annotations

from compliance.members.beam.drawing import SectionSketch, size_of
from compliance.messages import message
from compliance.report.drawing import Circle, Hatch, rectangle
from compliance.report.figures.canvas import OUTLINE
from compliance.strengthening.topping.inputs import Topping


def margins(topping: Topping) -> tuple[float, float, float]:
    return 0.0, size_of(topping.top), 0.0


def draw(sketch: SectionSketch, topping: Topping) -> None:
    corner, size = sketch.at(-sketch.flange / 2, -sketch.top), sketch.at(sketch.flange, sketch.top)
    point = sketch.at(sketch.flange / 4, -sketch.top / 2)
    sketch.canvas.add(rectangle(*corner, *size, Hatch(spacing=1.3), OUTLINE), Circle(point, 0.35, 0.0, None))
    sketch.call(point, message("methods.topping"), topping.concrete.class_ if topping.concrete else None)
