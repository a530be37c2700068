"""Checks that compare a column's fields with each other, and refuse what its rules would not read."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping

from compliance.members.column.inputs import Column
from compliance.messages import Message, message
from compliance.reading.values.bars import greatest_radius
from compliance.reading.values.refusal import Finding, KeyPath, excerpt
from compliance.reading.values.remarks import beyond_range, is_prestressed
from compliance.reading.values.validation import out_of_scope

_MOST_COMBINATIONS = 200
_LEAST_LENGTH_FACTOR = 0.5
_FACES = ("tension", "compression")
_UNREAD = {
    "tension": ("ends", "cut_off", "bent_up", "angle"),
    "compression": ("ends", "cut_off", "bent_up", "angle"),
    "stirrups": ("angle", "zones"),
    "reliability": ("basis", "resistance_error", "load_error"),
}
_NOT_COVERED = {
    "strengthening": message("columns.strengthening"),
    "prestress": message("input.prestress"),
    "elements": message("columns.force_tables"),
    "diameter": message("columns.round"),
    "shear_strengthening": message("columns.strengthening"),
    "earlier_strengthening": message("columns.strengthening"),
    "moment_across": message("columns.biaxial"),
}


def refusal(path: KeyPath) -> Message | None:
    """Why a column may not have this key, where there is more to say than that it is unknown."""
    key = str(path[-1]) if path else ""
    if key in _NOT_COVERED and path[0] not in (*_FACES, "stirrups", "labels", "extra"):
        return message("columns.not_covered", topic=_NOT_COVERED[key])
    is_axial = key not in ("axial", "") and out_of_scope(key) == out_of_scope("axial")
    return message("columns.name_the_force") if is_axial and path[0] not in ("labels", "extra") else None


def layout_faults(member: Column) -> Iterator[Finding]:
    """Reports what must be mended before the column is expanded to its rows."""
    for face in _FACES:
        if len(getattr(member, face)) != 1:
            yield Finding(message("columns.one_layer"), (face,))
    ids = [combination.id for combination in member.combinations]
    if len(set(ids)) < len(ids) or len(ids) > _MOST_COMBINATIONS:
        yield Finding(message("columns.combinations", most=_MOST_COMBINATIONS), ("combinations",))


def _unread_keys(member: Column) -> Iterator[Finding]:
    for group, keys in _UNREAD.items():
        owner, path = (getattr(member, group)[0], (group, 0)) if group in _FACES else (getattr(member, group), (group,))
        for key in keys:
            if getattr(owner, key, None):
                yield Finding(message("columns.beams_only", key=key), (*path, key))


def _bars(member: Column) -> Iterator[Finding]:
    section = member.section
    for face in _FACES:
        (layer,) = getattr(member, face)
        if not greatest_radius(layer.bars) <= layer.a.value < min(section.b.value, section.h.value) / 2:
            yield Finding(message("columns.bars_off_face", a=layer.a.typed), (face, 0, "a"))
        if layer.bars is not None and sum(group.count for group in layer.bars) < 2:
            yield Finding(message("columns.corner_bars"), (face, 0, "bars"))


def _lost_concrete(member: Column) -> Iterator[Finding]:
    section, inset = member.section, max(member.tension[0].a.value, member.compression[0].a.value)
    for size, keys in ((section.h, ("lost_top", "lost_bottom")), (section.b, ("lost_sides",))):
        lost = {key: loss.value for key in keys if (loss := getattr(section, key))}
        if lost and sum(lost.values()) >= size.value - 2 * inset:
            yield Finding(message("input_checks.nothing_left", size=size.typed), ("section", next(iter(lost))))


def _lengths(member: Column) -> Iterator[Finding]:
    if member.effective_length and member.end_conditions:
        yield Finding(message("input.not_both", first="effective_length", second="end_conditions"), ("end_conditions",))
    for key in ("effective_length", "effective_length_across"):
        if (length := getattr(member, key)) and length.value < _LEAST_LENGTH_FACTOR * member.length.value:
            yield Finding(message("columns.short_effective_length", length=member.length.typed), (key,))


def _forces(member: Column) -> Iterator[Finding]:
    if (loads := member.loads) is None:
        return
    if loads.axial is None:
        yield Finding(message("input.missing", key="axial"), ("loads",))
    elif loads.axial.value < 0:
        yield Finding(message("columns.in_tension"), ("loads", "axial"), notice=True)
    for key, whole, part in (
        ("axial", loads.axial, loads.sustained_axial),
        ("moment", loads.moment, loads.sustained_moment),
    ):
        size = whole.value if whole else 0.0
        # A relieving short-term load leaves the sustained loads as a combination of their own.
        if part and not min(size, 0) <= part.value <= max(size, 0):
            yield Finding(message("columns.sustained_above", key=key), ("loads", f"sustained_{key}"))


def _labels(member: Column) -> Iterator[Finding]:
    for name, text in member.labels.items():
        if is_prestressed(text):
            yield Finding(message("schedules.prestress_label", text=excerpt(text)), ("labels", name))
        elif beyond_range(text, "input.axial_force"):
            yield Finding(message("notation.telling_label", text=excerpt(text)), ("labels", name), notice=True)


CHECKS: Mapping[str, tuple[Callable[[Column], Iterator[Finding]], ...]] = {
    "section": (_unread_keys, _bars, _lost_concrete, _lengths),
    "loads": (_forces,),
    "labels": (_labels,),
}
"""The checks that run when a member has the key."""
