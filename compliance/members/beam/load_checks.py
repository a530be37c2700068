"""Checks that compare a member's loads with each other and with its span."""

from __future__ import annotations

from collections.abc import Iterator

from compliance.members.beam.inputs import Beam
from compliance.messages import message
from compliance.reading.values.refusal import Finding


def load_kinds(member: Beam) -> Iterator[Finding]:
    loads = member.loads
    if loads is None:
        return
    characteristic = "permanent" if loads.permanent else "variable"
    kinds = [key for key in ("moment", "design", characteristic) if getattr(loads, key)]
    if len(kinds) > 1:
        yield Finding(message("input_checks.mixed_loads", first=kinds[0], second=kinds[1]), ("loads", kinds[1]))
    if (loads.variable or loads.points) and not (loads.permanent or loads.design):
        yield Finding(message("input_checks.no_permanent"), ("loads",), notice=True)
    for key, load in (("design", loads.design), ("permanent", loads.permanent), ("variable", loads.variable)):
        if load and load.unit.name == "kN/m" and member.span is None and not member.spans:
            yield Finding(message("input_checks.needs_span"), ("loads", key))
            return


def idle_factors(member: Beam) -> Iterator[Finding]:
    loads = member.loads
    if loads is None:
        return
    for key, kind in (
        ("permanent_factor", "permanent"),
        ("variable_factor", "variable"),
        ("sustained_share", "variable"),
    ):
        if getattr(loads, key) and not any(getattr(part, kind) for part in (loads, *loads.points)):
            yield Finding(message("input_checks.idle_factor", key=kind), ("loads", key), notice=True)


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
    first = loads if loads.design or loads.permanent or loads.variable else loads.points[0]
    for index, point in enumerate(loads.points):
        path = ("loads", "points", index)
        characteristic = point.permanent or point.variable
        if not point.design and not characteristic:
            yield Finding(message("input.one_of", first="design", second="permanent, variable"), path)
        elif characteristic if first.design else point.design:
            yield Finding(message("input_checks.mixed_points"), path)
        if member.span and not member.spans and point.at.value > member.span.value:
            cause = message("input_checks.point_outside", at=point.at.typed, span=member.span.typed)
            yield Finding(cause, (*path, "at"))
