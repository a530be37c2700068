"""Checks that compare the supports, the zones of stirrups and the cut-offs with the rest of a member."""

from __future__ import annotations

from collections.abc import Iterator

from compliance.members.beam.continuous import place_named, statics_of
from compliance.members.beam.inputs import Beam, BeamKeys
from compliance.messages import message
from compliance.quantity import Quantity
from compliance.reading.values.refusal import Finding, KeyPath

MAX_PLACES = 8


def _within_span(member: Beam, place: Quantity, path: KeyPath) -> Iterator[Finding]:
    if place.samples or place.sd is not None or place.cov is not None or place.mean is not None:
        yield Finding(message("supports.no_scatter"), path)
    if member.span is None:
        yield Finding(message("supports.needs_span"), path)
    elif member.is_continuous:
        longest = max(member.spans, key=lambda span: span.value)
        if place.value >= longest.value / 2:
            yield Finding(message("supports.past_midspan", at=place.typed, span=longest.typed), path)
    elif member.support == "cantilever":
        if place.value >= member.span.value:
            yield Finding(message("supports.past_tip", at=place.typed, span=member.span.typed), path)
    elif place.value >= member.span.value / 2:
        yield Finding(message("supports.past_midspan", at=place.typed, span=member.span.typed), path)


def zones(member: Beam) -> Iterator[Finding]:
    listed = member.stirrups.zones if member.stirrups else ()
    if member.stirrups and member.stirrups.absent and (listed or member.stirrups.angle):
        yield Finding(message("supports.no_stirrups"), ("stirrups", "zones" if listed else "angle"))
    if len(listed) > MAX_PLACES:
        yield Finding(message("supports.too_many", most=MAX_PLACES), ("stirrups", "zones"))
    for index, zone in enumerate(listed):
        path = ("stirrups", "zones", index, "start")
        yield from _within_span(member, zone.start, path)
        if index and zone.start.value <= listed[index - 1].start.value:
            yield Finding(message("supports.zones_out_of_order", before=listed[index - 1].start.typed), path)


def cut_offs(member: Beam) -> Iterator[Finding]:
    for role, layers in (("tension", member.tension), ("compression", member.compression)):
        for index, layer in enumerate(layers):
            path = (role, index, "bent_up" if layer.bent_up else "cut_off")
            if layer.angle and not layer.bent_up:
                yield Finding(message("supports.beside", key="bent_up"), (role, index, "angle"))
            if layer.cut_off and layer.bent_up:
                yield Finding(message("input.not_both", first="cut_off", second="bent_up"), path)
            elif layer.bent_up and member.support == "cantilever":
                yield Finding(message("supports.bent_in_cantilever"), path)
            elif layer.stops_at:
                yield from _within_span(member, layer.stops_at, path)
                if not layer.bars:
                    yield Finding(message("supports.needs_bars"), path)
    stopping = [layer.stops_at.value for layer in member.tension if layer.stops_at]
    if len(set(stopping)) > MAX_PLACES:
        yield Finding(message("supports.too_many", most=MAX_PLACES), ("tension",))
    elif stopping and len(stopping) == len(member.tension):
        yield Finding(message("supports.none_continue"), ("tension",))


def bearing(member: Beam) -> Iterator[Finding]:
    for key in ("bearing_width", "bearing_setback", "bearing_mesh"):
        if getattr(member, key) and not member.bearing:
            yield Finding(message("supports.beside", key="bearing"), (key,))
    if member.bearing and member.span and not member.is_continuous and member.bearing.value >= member.span.value / 2:
        cause = message("supports.long_bearing", length=member.bearing.typed, span=member.span.typed)
        yield Finding(cause, ("bearing",))
    if member.bearing_mesh and member.bearing_mesh.width.value > member.section.b.value:
        yield Finding(message("supports.wide_mesh", b=member.section.b.typed), ("bearing_mesh", "width"))
    if member.bearing and member.anchorage and member.support != "cantilever":
        room = member.bearing.value + (member.bearing_setback.value if member.bearing_setback else 0.0)
        if member.anchorage.value > room:
            yield Finding(message("supports.long_anchorage", length=member.bearing.typed), ("anchorage",), notice=True)


def in_continuous_beam(member: Beam) -> Iterator[Finding]:
    """Refuses the keys that the rows of a beam with `spans` would misread or pass over."""
    places: list[tuple[KeyPath, BeamKeys]] = [
        ((), member),
        *((("sections", index), section) for index, section in enumerate(member.sections)),
    ]
    for path, keys in places:
        for face in ("bottom", "top"):
            for index, layer in enumerate(getattr(keys, face)):
                if layer.stops_at:
                    key = "cut_off" if layer.cut_off else "bent_up"
                    yield Finding(message("supports.cut_in_continuous"), (*path, face, index, key))
    stirrups = [(path, keys.stirrups) for path, keys in places if keys.stirrups]
    if any(path for path, _ in stirrups):
        zoned = (path for path, given in stirrups if given.zones)
        yield from (Finding(message("supports.zones_and_sections"), (*path, "stirrups", "zones")) for path in zoned)
    statics = statics_of(member)
    end_spans = {f"span {max(end, 1)}" for end in (0, len(member.spans)) if statics.is_pinned_end(end)}
    if member.anchorage and not end_spans:
        yield Finding(message("supports.no_free_end"), ("anchorage",))
    for index, section in enumerate(member.sections):
        place = place_named(section.id) or ""
        for key in ("bearing", "anchorage"):
            if getattr(section, key) and place.startswith("span") and place not in end_spans:
                yield Finding(message("supports.no_free_end"), ("sections", index, key))
