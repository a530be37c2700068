"""A plate or angles in the drawing of a section."""

from __future__ import annotations

from compliance.members.beam.drawing import SectionSketch, size_of
from compliance.messages import message
from compliance.report.drawing import rectangle
from compliance.strengthening.steel_plate.inputs import Plate

# On paper: to scale a thin plate would not be seen.
_LEAST_THICKNESS = 0.9


def draw(sketch: SectionSketch, plate: Plate) -> None:
    thickness, (web, soffit) = size_of(plate.thickness), sketch.at(sketch.b / 2, sketch.h)
    drawn = max(thickness * sketch.down, _LEAST_THICKNESS)
    if plate.angle:
        across, up = sketch.at(plate.angle.value, plate.angle.value)
        for flat, upright in ((-web - drawn, -web - drawn), (web + drawn - across, web)):
            sketch.canvas.add(rectangle(flat, soffit, across, drawn, 0.0, None))
            sketch.canvas.add(rectangle(upright, soffit + drawn - up, drawn, up, 0.0, None))
        end, words = web + drawn, message("methods.angles", leg=plate.angle.value, thickness=thickness)
    else:
        end = size_of(plate.width) / 2 * sketch.across
        sketch.canvas.add(rectangle(-end, soffit, 2 * end, drawn, 0.0, None))
        words = message("methods.plate", width=size_of(plate.width), thickness=thickness)
    sketch.call((end, soffit + drawn / 2), words)
