"""The zones of stirrups and the bars that stop short."""

from __future__ import annotations

from collections.abc import Sequence

from compliance.assessment.results import MemberResult
from compliance.engine.trail import Entry, Trail
from compliance.members.beam.elevation import elevation
from compliance.messages import Language, message
from compliance.report.document import Block, Figure
from compliance.report.sweep import holds


def _figures(trail: Trail, language: Language) -> list[Block]:
    member = trail.sheet.group.subjects[trail.row].base
    # Between supports, the bars of a hogging section do not run as the drawing shows them.
    over_inner_support = holds(trail, "is_hogging") and not holds(trail, "is_cantilever")
    if (
        over_inner_support
        or holds(trail, "is_continuous")
        or not (holds(trail, "has_cut_offs") or holds(trail, "has_zones"))
    ):
        return []
    return [Figure(elevation(member, member.span.value, language), message("supports.figure").render(language))]


def arranged(trail: Trail, entries: Sequence[Entry], language: Language) -> list[Entry | Block]:
    return [*_figures(trail, language), *entries]


def condensed(trail: Trail, result: MemberResult, entries: Sequence[Entry], language: Language) -> list[Entry | Block]:
    return arranged(trail, entries, language)
