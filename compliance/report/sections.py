"""A member's cross-section, drawn by its kind."""

from __future__ import annotations

from compliance.engine.trail import Trail
from compliance.members.kinds import Member, kind_of, module_of
from compliance.messages import Language
from compliance.report.drawing import Drawing
from compliance.report.render.svg import svg


def assessed(trail: Trail) -> Member:
    """The member, or its one row, as the rules saw it."""
    member: Member = trail.sheet.group.subjects[trail.row].base
    return member


def section_drawing(member: Member, language: Language) -> Drawing:
    drawing: Drawing = module_of(kind_of(member), "drawing").section_drawing(member, language)
    return drawing


def section_svg(member: Member, language: Language) -> str:
    return svg(section_drawing(member, language))
