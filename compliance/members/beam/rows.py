"""A beam as rows."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from compliance.members.beam.continuous import continuous_rows
from compliance.members.beam.inputs import Beam
from compliance.members.beam.sections import BeamRow, section_rows, upside_down
from compliance.members.beam.works import works_of
from compliance.members.rows import Row


def is_plain(member: Beam) -> bool:
    """Whether the rules can take the member as it was typed."""
    listed = member.sections or member.combinations or member.bottom or member.top or member.spans
    is_placed = member.earlier_strengthening or (member.strengthening and member.strengthening.face)
    return not (listed or member.elements or is_placed or (member.loads and member.loads.has_signs))


def rows_of(member: Beam) -> Sequence[Row[Beam]]:
    """The rows of a member that has no `layout_faults`."""
    if is_plain(member):
        return (Row(member),)
    rows, works = _expanded(member), works_of(member)
    return [replace(row, member=row.member.model_copy(update={"all_works": works})) for row in rows] if works else rows


def _expanded(member: Beam) -> Sequence[Row[Beam]]:
    if member.is_continuous:
        return list(continuous_rows(member))
    return section_rows(member.model_copy(update={"span": member.spans[0], "spans": ()}) if member.spans else member)


def as_it_stands(member: Beam) -> tuple[Beam, bool]:
    """What to draw, with the lower layers as `tension`; and whether that is upside down, as a strengthened top is."""
    row = member if isinstance(member, BeamRow) else next(row.member for row in rows_of(member) if not row.lacks)
    if not (isinstance(row, BeamRow) and row.hogging):
        return row, False
    if row.strengthening:
        web = row.section.model_copy(update={"flange_width": None, "flange_depth": None})
        return row.model_copy(update={"section": web}), True
    faces = {"tension": row.compression, "compression": row.tension, "section": upside_down(row.section)}
    return row.model_copy(update=faces), False
