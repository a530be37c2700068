"""Checks that a continuous beam's scheme is whole, and that its other keys suit one."""

from __future__ import annotations

from collections.abc import Iterator

from compliance.members.beam.continuous import place_named, places_of, statics_of
from compliance.members.beam.inputs import Beam
from compliance.members.beam.sections import stated_sections
from compliance.members.beam.support_checks import in_continuous_beam
from compliance.messages import message
from compliance.reading.values.refusal import Finding, excerpt

MAX_SPANS = 20
_OF_SCHEME = ("overhangs", "fixed_ends", "redistribution", "held_down")
_FOUND_BY_STATICS = {
    "moment": "moment",
    "shear": "shear",
    "service_moment": "service_moment",
    "sustained_moment": "sustained_moment",
    "permanent_moment": "permanent",
    "variable_moment": "variable",
}
_OF_WHOLE_BEAM = ("span", "support", "loads", "combinations")


def span_faults(member: Beam) -> Iterator[Finding]:
    if not member.spans:
        stray = (key for key in _OF_SCHEME if getattr(member, key))
        yield from (Finding(message("spans.needs_spans"), (key,)) for key in stray)
        return
    if len(member.spans) > MAX_SPANS:
        yield Finding(message("spans.too_many", most=MAX_SPANS), ("spans",))
        return
    if member.span or member.support == "cantilever":
        key = "span" if member.span else "support"
        yield Finding(message("input.not_both", first="spans", second=key), (key,))
    if member.is_continuous:
        yield from (*_scheme(member), *_loads(member), *_sections(member), *in_continuous_beam(member))


def _scheme(member: Beam) -> Iterator[Finding]:
    lengths = {("spans", index): span for index, span in enumerate(member.spans)}
    for side, overhang in member.overhangs or ():
        if overhang and member.fixed_ends in (side, "both"):
            yield Finding(message("spans.fixed_overhang"), ("overhangs", side))
        if overhang and overhang.observed:
            yield Finding(message("spans.measured_length"), ("overhangs", side))
    yield from (Finding(message("spans.measured_length"), path) for path, span in lengths.items() if span.observed)
    for key in ("tension", "compression"):
        if getattr(member, key):
            yield Finding(message("spans.needs_faces"), (key,))
            break
    if member.combinations:
        yield Finding(message("input.not_both", first="spans", second="combinations"), ("combinations",))


def _loads(member: Beam) -> Iterator[Finding]:
    if (loads := member.loads) is None:
        return
    stated = (key for name, key in _FOUND_BY_STATICS.items() if getattr(loads, name))
    yield from (Finding(message("spans.stated_force"), ("loads", key)) for key in stated)
    length = statics_of(member).length
    for index, point in enumerate(loads.points):
        if point.at.value > length:
            cause = message("spans.point_outside", at=point.at.typed, length=length / 1000)
            yield Finding(cause, ("loads", "points", index, "at"))


def _sections(member: Beam) -> Iterator[Finding]:
    free = places_of(statics_of(member))
    for index, section in enumerate(stated_sections(member) if member.sections else ()):
        if (place := place_named(section.place.section)) in free:
            free.remove(place)
        else:
            cause = message("spans.unknown_place", id=excerpt(section.place.section), places=tuple(free))
            yield Finding(cause, ("sections", index, "id"))
        for key in (key for key in _OF_WHOLE_BEAM if key in section.local):
            yield Finding(message("spans.of_whole_beam"), ("sections", index, key))
        for key in ("b", "h"):
            if getattr(section.beam.section, key).value != getattr(member.section, key).value:
                yield Finding(message("spans.even_stiffness"), ("sections", index, "section", key))
