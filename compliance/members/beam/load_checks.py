"""Checks that compare a member's loads with each other and with its span."""

from __future__ import annotations

from collections.abc import Iterator

from compliance.members.beam.inputs import Beam
from compliance.members.beam.loads import Loads, PartialLoad, PointLoad
from compliance.members.take_down import if_in, take_down_faults
from compliance.messages import message
from compliance.reading.values.refusal import Finding, KeyPath


def load_kinds(member: Beam) -> Iterator[Finding]:
    loads = member.loads
    if loads is None:
        return
    characteristic = [key for key in ("permanent", "variable", *loads.listed) if getattr(loads, key)]
    kinds = [key for key in ("moment", "design", *characteristic[:1]) if getattr(loads, key)]
    if len(kinds) > 1:
        yield Finding(message("input_checks.mixed_loads", first=kinds[0], second=kinds[1]), ("loads", kinds[1]))
    has_weight = loads.permanent or loads.design or loads.self_weight or loads.layers
    if (characteristic or loads.points or loads.partial) and not has_weight:
        yield Finding(message("input_checks.no_permanent"), ("loads",), notice=True)
    stated = {key: load for key in ("design", "permanent", "variable") if (load := getattr(loads, key))}
    along = [*(key for key, load in stated.items() if load.unit.name != "kN*m"), *loads.listed]
    if along and member.span is None and not member.spans:
        yield Finding(message("input_checks.needs_span"), ("loads", along[0]))


def take_down(member: Beam) -> Iterator[Finding]:
    loads = member.loads
    if loads is None:
        return
    yield from take_down_faults(loads)
    for key in ("permanent", "variable") if loads.taken_down else ():
        if if_in("kN*m", getattr(loads, key)):
            yield Finding(message("take_down.with_moment"), ("loads", key))
    if member.spans:
        barred = ("partial", "area_reduction", *(["points"] if loads.taken_down else []))
        yield from (
            Finding(message("take_down.not_continuous"), ("loads", key)) for key in barred if getattr(loads, key)
        )
    if loads.width is None:
        yield from (Finding(message("take_down.needs_width"), ("loads", *path)) for path in _on_area(loads))


def _on_area(loads: Loads) -> Iterator[KeyPath]:
    """Where the loads that lie on an area are typed."""
    for key in ("design", "permanent", "variable"):
        yield from [(key,)] if if_in("kPa", getattr(loads, key)) else ()
        yield from (("partial", at, key) for at, part in enumerate(loads.partial) if if_in("kPa", getattr(part, key)))
    yield from (("layers", at) for at, layer in enumerate(loads.layers) if not if_in("kN/m", layer.load))
    yield from ((key,) for key in ("occupancy", "partitions", "snow") if getattr(loads, key))


def idle_factors(member: Beam) -> Iterator[Finding]:
    loads = member.loads
    if loads is None:
        return
    for key, kind in (
        ("permanent_factor", "permanent"),
        ("variable_factor", "variable"),
        ("sustained_share", "variable"),
    ):
        idle = message("input_checks.idle_factor", key=kind)
        is_used = any(getattr(part, kind) for part in (loads, *loads.points, *loads.partial))
        if getattr(loads, key) and not (is_used or (kind == "variable" and loads.occupancy)):
            yield Finding(idle, ("loads", key), notice=True)
        for index, part in enumerate(loads.partial):
            if getattr(part, key) and not getattr(part, kind):
                yield Finding(idle, ("loads", "partial", index, key), notice=True)


def service_moments(member: Beam) -> Iterator[Finding]:
    loads = member.loads
    whole, part = (loads.service_moment, loads.sustained_moment) if loads else (None, None)
    if whole and part and part.value > whole.value:
        yield Finding(message("input_checks.sustained_above", service=whole.typed), ("loads", "sustained_moment"))


def point_loads(member: Beam) -> Iterator[Finding]:
    loads = member.loads
    if loads is None or not loads.points:
        return
    if loads.moment or loads.permanent_moment or loads.variable_moment:
        yield Finding(message("input_checks.points_with_moment"), ("loads", "points"))
    if member.span is None and not member.spans:
        yield Finding(message("input_checks.points_need_span"), ("loads", "points"))
    first = loads if loads.design or loads.permanent or loads.variable or loads.listed else loads.points[0]
    for index, point in enumerate(loads.points):
        path = ("loads", "points", index)
        yield from _kind_of_listed(point, first, path)
        if member.span and not member.spans and point.at.value > member.span.value:
            cause = message("input_checks.point_outside", at=point.at.typed, span=member.span.typed)
            yield Finding(cause, (*path, "at"))


def _kind_of_listed(
    load: PointLoad | PartialLoad, first: Loads | PointLoad | PartialLoad, path: KeyPath
) -> Iterator[Finding]:
    """A listed load is a design or a characteristic one, as the member's first load is."""
    characteristic = load.permanent or load.variable
    if not load.design and not characteristic:
        yield Finding(message("input.one_of", first="design", second="permanent, variable"), path)
    elif characteristic if first.design else load.design:
        yield Finding(message("input_checks.mixed_points"), path)


def partial_loads(member: Beam) -> Iterator[Finding]:
    loads = member.loads
    if loads is None or not loads.partial or member.spans:
        return
    if loads.moment or loads.permanent_moment or loads.variable_moment:
        yield Finding(message("take_down.partial_with_moment"), ("loads", "partial"))
    if member.span is None:
        yield Finding(message("input_checks.needs_span"), ("loads", "partial"))
    states_line = loads.design or loads.permanent or loads.variable or loads.listed
    first = loads if states_line else loads.points[0] if loads.points else loads.partial[0]
    for index, part in enumerate(loads.partial):
        path = ("loads", "partial", index)
        yield from _kind_of_listed(part, first, path)
        if part.to.value <= part.from_.value:
            yield Finding(message("take_down.ends_before_start", start=part.from_.typed), (*path, "to"))
        elif member.span and part.to.value > member.span.value:
            yield Finding(message("take_down.beyond_span", end=part.to.typed, span=member.span.typed), (*path, "to"))
