"""Checks that a beam's faces, signs, sections and combinations can be read in one way only."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from compliance.members.beam.inputs import Beam, BeamSection
from compliance.members.beam.loads import Combination
from compliance.members.beam.rows import is_plain, rows_of
from compliance.members.beam.sections import Stated, stated_sections, under_combinations
from compliance.members.beam.span_checks import span_faults
from compliance.members.beam.table_rows import table_faults
from compliance.members.rows import Row
from compliance.messages import message
from compliance.reading.values.refusal import Finding, KeyPath, excerpt

MAX_ROWS = 200


def layout_faults(member: Beam) -> Iterator[Finding]:
    """What stops a member from being expanded to its rows."""
    if faults := list(span_faults(member)):
        yield from faults
        return
    if is_plain(member):
        yield from _faces(member)
        return
    yield from (in_table := list(dict.fromkeys(table_faults(member))))
    if not all(finding.notice for finding in in_table):
        return
    sections = list(stated_sections(member))
    if sum(len(section.beam.combinations) or 1 for section in sections) > MAX_ROWS:
        yield Finding(message("rows.too_many", most=MAX_ROWS), ("sections" if member.sections else "combinations",))
        return
    faults = [*_repeated(member.sections, ("sections",)), *_repeated(member.combinations, ("combinations",))]
    for index, section in enumerate(member.sections):
        faults += _repeated(section.combinations, ("sections", index, "combinations"))
        if section.loads and member.combinations and not section.combinations:
            faults.append(Finding(message("rows.loads_and_combinations"), ("sections", index, "loads")))
    stated = [each for section in sections for each in under_combinations(section)]
    for each in stated:
        located = Row(each.beam, typed_at=each.typed_at).typed_path
        faults += (Finding(fault.cause, located(fault.path)) for fault in (*_faces(each.beam), *_signs(each.beam)))
    yield from faults or _unjudged(member, stated)


def _repeated(entries: Sequence[BeamSection | Combination], path: KeyPath) -> Iterator[Finding]:
    ids = [entry.id for entry in entries]
    for index, id in enumerate(ids):
        if id in ids[:index]:
            yield Finding(message("rows.repeated_id", id=excerpt(id)), (*path, index, "id"))


def _faces(beam: Beam) -> Iterator[Finding]:
    by_role = next((key for key in ("tension", "compression") if getattr(beam, key)), None)
    by_face = next((key for key in ("bottom", "top") if getattr(beam, key)), None)
    if by_role and by_face:
        yield Finding(message("rows.roles_and_faces", role=by_role, face=by_face), (by_face,))
    elif not by_face and not beam.tension:
        yield Finding(message("input.missing", key="tension"), ("tension",))


def _signs(beam: Beam) -> Iterator[Finding]:
    if (loads := beam.loads) is None:
        return
    negative, positive = loads.negative_moments, loads.positive_moments
    for key in set(negative) & set(positive):
        yield Finding(message("rows.mixed_measurements"), ("loads", key))
        return
    if negative and positive:
        yield Finding(message("rows.mixed_signs", negative=negative[0], positive=positive[0]), ("loads", positive[0]))
    elif negative and beam.support != "cantilever" and (beam.compression or loads.lie_along_span):
        cause = message("rows.which_face") if beam.compression else message("rows.hogging_simple_span")
        yield Finding(cause, ("loads", negative[0]))
    elif positive and beam.support == "cantilever" and (beam.top or beam.bottom):
        yield Finding(message("rows.sagging_cantilever"), ("loads", positive[0]))


def _unjudged(member: Beam, stated: Sequence[Stated]) -> Iterator[Finding]:
    senses: dict[KeyPath, bool] = {}
    for each in stated:
        bars = each.typed_at.get(("tension",), ("tension",))
        if each.beam.tension and senses.setdefault(bars, each.hogs) != each.hogs:
            yield Finding(message("rows.tension_on_both_faces"), bars)
            return
    if member.is_continuous:
        return
    rows = rows_of(member)
    if all(row.lacks for row in rows) and rows[0].why_unjudged:
        yield Finding(rows[0].why_unjudged, rows[0].lacks)
    if member.combinations and member.sections and all(section.combinations for section in member.sections):
        yield Finding(message("rows.replaced_everywhere"), ("combinations",), notice=True)
    for key in ("moment", "shear") if member.loads else ():
        force = getattr(member.loads, key)
        if force and all(getattr(each.beam.loads, key) != force for each in stated):
            yield Finding(message("rows.replaced_everywhere"), ("loads", key), notice=True)
