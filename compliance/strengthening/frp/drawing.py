"""A strip in the drawing of a section."""

from __future__ import annotations

from compliance.members.beam.drawing import SectionSketch, size_of
from compliance.messages import message
from compliance.report.drawing import rectangle
from compliance.strengthening.frp.inputs import StripKeys

# On paper: to scale it would not be seen.
_THICKNESS = 0.9


def draw(sketch: SectionSketch, strip: StripKeys) -> None:
    half, y = size_of(strip.width) / 2 * sketch.across, sketch.h * sketch.down + 0.3
    sketch.canvas.add(rectangle(-half, y, 2 * half, _THICKNESS, 0.0, None))
    size = message("figures.strip", width=size_of(strip.width), thickness=size_of(strip.thickness))
    count = strip.layers or 1
    sketch.call((half, y + _THICKNESS / 2), message("figures.layered", strip=size, count=count) if count > 1 else size)
