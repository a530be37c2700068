"""A jacket in the drawing of a section."""

from __future__ import annotations

from itertools import pairwise

from compliance.members.beam.drawing import SectionSketch, size_of
from compliance.messages import message
from compliance.report.drawing import Circle, Hatch, Line, Polygon, Stroke
from compliance.report.figures.canvas import OUTLINE
from compliance.strengthening.inputs import Strengthening
from compliance.strengthening.jacket.inputs import JacketKeys


def margins(jacket: JacketKeys) -> tuple[float, float, float]:
    return size_of(jacket.sides), size_of(jacket.top), size_of(jacket.bottom)


def draw_behind(sketch: SectionSketch, jacket: Strengthening) -> None:
    sketch.canvas.add(Polygon(sketch.outline(sketch.sides, sketch.top, sketch.bottom), Hatch(spacing=1.3), OUTLINE))
    point = sketch.at(sketch.b / 2 + sketch.sides / 2, 0.68 * sketch.h)
    sketch.call(point, message("figures.jacket"), jacket.concrete.class_ if jacket.concrete else None)
    sketch.canvas.add(Circle(point, 0.35, 0.0, None))


def draw(sketch: SectionSketch, jacket: Strengthening) -> None:
    sketch.added_bars(jacket)
    if sketch.sides and (stirrups := jacket.stirrups) and stirrups.spacing:
        half, top = sketch.at(sketch.b / 2 + sketch.sides / 2, -sketch.top / 2)
        bottom = (sketch.h + (sketch.bottom + size_of(jacket.below)) / 2) * sketch.down
        corners = [(-half, top), (-half, bottom), (half, bottom), (half, top)] + [(-half, top)] * bool(sketch.top)
        sketch.canvas.add(*(Line(start, end, Stroke(0.4)) for start, end in pairwise(corners)))
        said = message("wraps.jacket_stirrups", bars=sketch.described(stirrups), spacing=stirrups.spacing.value)
        sketch.call((half, 0.25 * sketch.h * sketch.down), said)
