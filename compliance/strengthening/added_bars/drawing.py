"""Added bars in the drawing of a section."""

from __future__ import annotations

from compliance.members.beam.drawing import SectionSketch
from compliance.strengthening.keys import AddedSteel


def draw(sketch: SectionSketch, added: AddedSteel) -> None:
    sketch.added_bars(added)
