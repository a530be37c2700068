"""A column's cross-section."""

from __future__ import annotations

from typing import Any

from compliance.members.column.inputs import Column
from compliance.members.kinds import USUAL_KIND, UsualMember, module_of
from compliance.messages import Language
from compliance.reading.values.shapes import fields_of
from compliance.report.drawing import Drawing


def section_drawing(member: Column, language: Language) -> Drawing:
    """Draws the section as that of a beam with the same faces, the `tension` bars at the bottom."""
    section: Any = fields_of(UsualMember)["section"].model
    keys = {key: getattr(member, key) for key in ("id", "concrete", "tension", "compression", "stirrups")}
    alike = UsualMember.model_construct(section=section.model_construct(**dict(member.section)), **keys)
    drawing: Drawing = module_of(USUAL_KIND, "drawing").section_drawing(alike, language)
    return drawing
