"""External stirrups in the drawing of a section."""

from __future__ import annotations

from compliance.members.beam.drawing import SectionSketch, size_of
from compliance.messages import message
from compliance.report.drawing import Stroke, rectangle
from compliance.strengthening.inputs import ShearStrengthening


def draw(sketch: SectionSketch, stirrups: ShearStrengthening) -> None:
    half, top, bottom = sketch.around_web()
    sketch.canvas.add(rectangle(-half, top, 2 * half, bottom - top, None, Stroke(0.6)))
    said = message("wraps.external_stirrups", bars=sketch.described(stirrups), spacing=size_of(stirrups.spacing))
    sketch.call((half, 0.8 * sketch.h * sketch.down), said)
