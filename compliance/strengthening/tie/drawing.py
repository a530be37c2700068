"""A tie in the drawing of a section, and its line along the span above it."""

from __future__ import annotations

from itertools import pairwise

from compliance.members.beam.drawing import SectionSketch, size_of
from compliance.messages import message
from compliance.report.drawing import Circle, Line, Polygon, Polyline, Stroke, rectangle
from compliance.report.figures.canvas import FINE, OUTLINE, text
from compliance.strengthening.elevation import STEEL, ElevationSketch
from compliance.strengthening.tie.inputs import TieKeys

# The elevation, on paper. It is not to scale.
_LENGTH, _DEPTH, _DROP, _TOP = 70.0, 6.0, 3.0, -29.0
_STEEL = Stroke(0.5)


def draw(sketch: SectionSketch, tie: TieKeys) -> None:
    # A trussed tie rises past the sides of the web.
    reach = sketch.b / 2 * sketch.across + 1.2 if tie.deviators else sketch.reach
    sketch.bars(tie, sketch.h + size_of(tie.below), reach, new=True)
    if not sketch.is_to_scale and (span := size_of(sketch.member.span)):
        _elevation(sketch, tie, span)


def draw_along(sketch: ElevationSketch, tie: TieKeys) -> None:
    places, low = sorted(deviator.value for deviator in tie.deviators), sketch.h + size_of(tie.below)
    anchors = size_of(tie.anchor_depth) if places else low
    line = (sketch.at(0, anchors), *(sketch.at(x, low) for x in places), sketch.at(sketch.span, anchors))
    sketch.canvas.add(*(Line(sketch.at(x, sketch.h), sketch.at(x, low), STEEL) for x in places or (0, sketch.span)))
    sketch.canvas.add(Polyline(line, STEEL), Circle(line[0], 0.8, 0.0, None), Circle(line[-1], 0.8, 0.0, None))
    sketch.marks["main"] = sketch.at(sketch.span / 2, low)
    if places:
        sketch.chain(*places)


def _elevation(sketch: SectionSketch, tie: TieKeys, span: float) -> None:
    def along(distance: float) -> float:
        return _LENGTH * (distance / span - 0.5)

    left, right, soffit = along(0), along(span), _TOP + _DEPTH
    places, low = sorted(deviator.value for deviator in tie.deviators), soffit + _DROP
    anchors = _TOP + _DEPTH * size_of(tie.anchor_depth) / sketch.h if places else low
    sketch.canvas.add(rectangle(left - 2, _TOP, _LENGTH + 4, _DEPTH, 0.92, OUTLINE))
    for x in (left, right):
        sketch.canvas.add(Polygon(((x, soffit), (x - 1.2, soffit + 2), (x + 1.2, soffit + 2)), None, FINE))
        sketch.canvas.add(Circle((x, anchors), 0.7, 0.0, None))
    sketch.canvas.add(*(Line((along(at), soffit), (along(at), low), _STEEL) for at in places or (0, span)))
    sketch.canvas.add(Polyline(((left, anchors), *((along(at), low) for at in places), (right, anchors)), _STEEL))
    for start, end in pairwise((0.0, *places, span)):
        sketch.measure((along(start), _TOP), (along(end), _TOP), _TOP - 4, end - start, vertical=False)
    sketch.canvas.add(text(left, low + 4.5, sketch.said(message("methods.tie_stressed", stress=size_of(tie.stress)))))
