"""A wrap in the drawing of a section."""

from __future__ import annotations

from compliance.members.beam.drawing import SectionSketch, size_of
from compliance.messages import message
from compliance.report.drawing import Line, Stroke
from compliance.strengthening.frp_wrap.inputs import WrapKeys

_SHEET = Stroke(0.7)


def draw(sketch: SectionSketch, wrap: WrapKeys) -> None:
    half, top, bottom = sketch.around_web()
    if wrap.shape != "full":
        top = (sketch.h - wrap.height.value if wrap.height else sketch.flange_depth) * sketch.down
    across = {"full": (top, bottom), "U": (bottom,)}.get(wrap.shape or "", ())
    sketch.canvas.add(*(Line((x, top), (x, bottom), _SHEET) for x in (-half, half)))
    sketch.canvas.add(*(Line((-half, y), (half, y), _SHEET) for y in across))
    said = message("wraps.sheet", layers=wrap.layers or 1, thickness=size_of(wrap.thickness))
    if wrap.spacing:
        said = message("wraps.strips", sheet=said, width=size_of(wrap.width), spacing=wrap.spacing.value)
    sketch.call((half, max(0.8 * sketch.h * sketch.down, top)), said)
