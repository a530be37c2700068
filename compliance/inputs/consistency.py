"""Checks that compare a member's fields with each other.

Each check is small, because one that meets a field that could not be read is dropped from there on.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator

from compliance.inputs.bars import Bars
from compliance.inputs.load_checks import idle_factors, load_kinds, point_loads, service_moments
from compliance.inputs.materials import Concrete, Steel
from compliance.inputs.member import Member
from compliance.inputs.plausibility import distant_steel, light_loads, low_gamma_n, scatter
from compliance.inputs.quantity import Quantity
from compliance.inputs.refusal import Finding, KeyPath
from compliance.inputs.section import Layer, Stirrups
from compliance.inputs.strengthening import OPTIONAL_KEYS, REQUIRED_KEYS, Strengthening
from compliance.messages import message

MIN_TESTS = 3
_METHOD_KEYS = sorted({key for table in (REQUIRED_KEYS, OPTIONAL_KEYS) for keys in table.values() for key in keys})


def _one_of(first: str, second: str, given: tuple[bool, bool], path: KeyPath) -> Iterator[Finding]:
    if all(given):
        yield Finding(message("input.not_both", first=first, second=second), (*path, second))
    elif not any(given):
        yield Finding(message("input.one_of", first=first, second=second), path)


def _amount(part: Layer | Stirrups | Strengthening, path: KeyPath) -> Iterator[Finding]:
    return _one_of("bars", "area", (part.bars is not None, part.area is not None), path)


def _material(material: Concrete | Steel | None, *path: str | int) -> Iterator[Finding]:
    if material is None:
        return
    named = "class" if material.class_ else "strength" if material.strength else None
    other = "tests" if isinstance(material, Concrete) else "pattern"
    if named and getattr(material, other):
        yield Finding(message("input.not_both", first=named, second=other), (*path, other))
    elif not named and not getattr(material, other):
        yield Finding(message("input.one_of", first="class, strength", second=other), path)
    if isinstance(material, Concrete) and 0 < len(material.tests) < MIN_TESTS:
        yield Finding(message("input_checks.few_tests", least=MIN_TESTS), (*path, "tests"))


def _layers(member: Member) -> Iterator[tuple[KeyPath, Layer]]:
    for index, layer in enumerate(member.tension):
        yield ("tension", index), layer
    for index, layer in enumerate(member.compression):
        yield ("compression", index), layer


def _radius(bars: Bars | None) -> float:
    return max(group.diameter.value for group in bars) / 2 if bars else 0.0


def _category(member: Member) -> Iterator[Finding]:
    if member.category is not None and member.category.typed in ("B", "b"):
        yield Finding(message("input_checks.latin_b"), ("category",), notice=True)


def _flange(member: Member) -> Iterator[Finding]:
    section = member.section
    width, depth = section.flange_width, section.flange_depth
    if (width is None) != (depth is None):
        yield Finding(message("input.missing", key="flange_depth" if width else "flange_width"), ("section",))
    if section.flange and not width and not depth:
        yield Finding(message("input.missing", key="flange_width"), ("section",))
    if width and width.value < section.b.value:
        yield Finding(message("input_checks.narrow_flange", b=section.b.typed), ("section", "flange_width"))
    if depth and depth.value >= section.h.value:
        yield Finding(message("input_checks.deep_flange", h=section.h.typed), ("section", "flange_depth"))


def _materials(member: Member) -> Iterator[Finding]:
    yield from _material(member.concrete, "concrete")


def _lost_concrete(member: Member) -> Iterator[Finding]:
    section = member.section
    if section.lost_sides and section.lost_sides.value >= section.b.value:
        yield Finding(message("input_checks.nothing_left", size=section.b.typed), ("section", "lost_sides"))
    if section.lost_top or section.lost_bottom:
        top, bottom = (part.value if part else 0.0 for part in (section.lost_top, section.lost_bottom))
        if top + max(bottom, *(layer.a.value for layer in member.tension)) >= section.h.value:
            key = "lost_top" if top > bottom else "lost_bottom"
            yield Finding(message("input_checks.nothing_left", size=section.h.typed), ("section", key))


def _stirrups(member: Member) -> Iterator[Finding]:
    if (stirrups := member.stirrups) and stirrups.absent:
        for key in ("area", "steel", "spacing", "corrosion"):
            if getattr(stirrups, key) is not None:
                yield Finding(message("input_checks.beside_no_stirrups", key=key), ("stirrups", key), notice=True)
    elif stirrups:
        for key in ("steel", "spacing"):
            if getattr(stirrups, key, "unreadable") is None:
                yield Finding(message("input.missing", key=key), ("stirrups",))
        yield from _amount(stirrups, ("stirrups",))
        yield from _material(stirrups.steel, "stirrups", "steel")
        if stirrups.corrosion and stirrups.corrosion.value >= 1:
            yield Finding(message("input_checks.total_corrosion"), ("stirrups", "corrosion"))


def _measured_diameters(member: Member) -> Iterator[Finding]:
    for path, layer in _layers(member):
        if measured := layer.measured_diameter:
            place = (*path, "measured_diameter")
            sizes = {group.diameter.value for group in layer.bars or ()}
            if layer.corrosion:
                yield Finding(message("input.not_both", first="corrosion", second="measured_diameter"), place)
            elif len(sizes) != 1:
                yield Finding(message("input_checks.one_bar_size"), place)
            elif measured.value > max(sizes):
                yield Finding(message("input_checks.grown_bar", text=measured.typed, nominal=max(sizes)), place)


def _correlations(member: Member) -> Iterator[Finding]:
    pairs: set[frozenset[str]] = set()
    for index, correlation in enumerate(member.reliability.correlation if member.reliability else ()):
        pair, path = frozenset(correlation.between), ("reliability", "correlation", index)
        if len(pair) != 2 or len(correlation.between) != 2 or pair in pairs:
            yield Finding(message("input_checks.correlated_pair"), (*path, "between"))
        if abs(correlation.coefficient.value) == 1:
            yield Finding(message("input_checks.full_correlation"), (*path, "coefficient"))
        pairs.add(pair)


def _layer_contents(member: Member) -> Iterator[Finding]:
    for path, layer in _layers(member):
        yield from _amount(layer, path)
        yield from _material(layer.steel, *path, "steel")
        if layer.corrosion and layer.corrosion.value >= 1:
            yield Finding(message("input_checks.total_corrosion"), (*path, "corrosion"))


def _layer_positions(member: Member) -> Iterator[Finding]:
    h = member.section.h
    for path, layer in _layers(member):
        a = layer.a
        if a.value >= h.value or a.value < _radius(layer.bars):
            yield Finding(message("input_checks.bars_outside", a=a.typed, h=h.typed), (*path, "a"))
        elif path[0] == "tension" and a.value >= h.value / 2:
            yield Finding(message("input_checks.tension_above", a=a.typed, h=h.typed), (*path, "a"))
        elif path[0] == "compression":
            highest = max(own.a.value for own in member.tension)
            if highest < h.value / 2 and a.value >= h.value - highest:
                yield Finding(message("input_checks.compression_below", a=a.typed), (*path, "a"))


def _layer_widths(member: Member) -> Iterator[Finding]:
    section = member.section
    for path, layer in _layers(member):
        width = section.flange_width if path[0] == "compression" and section.flange_width else section.b
        # Each bar with a clear gap of its own diameter, which also leaves half a diameter at each face.
        if layer.bars and sum(2 * group.count * group.diameter.value for group in layer.bars) > width.value:
            cause = message("input_checks.crowded_bars", bars=layer.bars.typed, b=width.typed)
            yield Finding(cause, (*path, "bars"), notice=True)
        if layer.area and layer.area.value >= width.value * section.h.value / 2:
            yield Finding(message("input_checks.huge_area", area=layer.area.typed), (*path, "area"))


def _method_keys(member: Member) -> Iterator[Finding]:
    added = member.strengthening
    if added is None:
        return
    required, optional = REQUIRED_KEYS[added.method], OPTIONAL_KEYS[added.method]
    for key in _METHOD_KEYS:
        given = getattr(added, key, "unreadable") is not None
        if key in required and not given:
            yield Finding(message("input_checks.method_needs", method=added.method, key=key), ("strengthening",))
        elif given and key not in required + optional:
            yield Finding(message("input_checks.method_refuses", method=added.method, key=key), ("strengthening", key))
    if "bars" in optional:
        yield from _amount(added, ("strengthening",))
    yield from _material(added.steel, "strengthening", "steel")
    yield from _material(added.concrete, "strengthening", "concrete")


def _load_level(member: Member) -> Iterator[Finding]:
    added = member.strengthening
    if added is None:
        return
    level = added.load_level
    if max(level.value, level.mean or 0.0, *level.samples) >= 1:
        yield Finding(message("input_checks.load_level", text=level.typed), ("strengthening", "load_level"))
    for key in ("participation", "concrete_participation"):
        share = getattr(added, key)
        if isinstance(share, Quantity) and share.value > 1:
            yield Finding(message("input_checks.participation", text=share.typed), ("strengthening", key), notice=True)


def _added_geometry(member: Member) -> Iterator[Finding]:
    added = member.strengthening
    if added is None:
        return
    if added.below and added.bottom and added.below.value + _radius(added.bars) > added.bottom.value:
        yield Finding(message("input_checks.outside_jacket", bottom=added.bottom.typed), ("strengthening", "below"))
    if added.width and added.width.value > member.section.b.value:
        yield Finding(message("input_checks.wide_strip", b=member.section.b.typed), ("strengthening", "width"))


def _crack_readings(member: Member) -> Iterator[Finding]:
    for index, crack in enumerate(member.cracks):
        yield from _one_of("lengths", "intervals", (bool(crack.lengths), bool(crack.intervals)), ("cracks", index))
        for number, interval in enumerate(crack.intervals):
            if interval.lower.value > interval.upper.value:
                cause = message("input_checks.reversed", lower=interval.lower.typed, upper=interval.upper.typed)
                yield Finding(cause, ("cracks", index, "intervals", number))


def _full_depth(member: Member) -> float:
    added = member.strengthening
    return member.section.h.value + sum(part.value for part in ((added.top, added.bottom) if added else ()) if part)


def _crack_sizes(member: Member) -> Iterator[Finding]:
    for index, crack in enumerate(member.cracks):
        depth = _full_depth(member)
        for key, readings in (("lengths", crack.lengths), ("intervals", [own.upper for own in crack.intervals])):
            for number, reading in enumerate(readings):
                if reading.value > depth:
                    cause = message("input_checks.long_crack", text=reading.typed, depth=depth)
                    yield Finding(cause, ("cracks", index, key, number))


def _crack_surveys(member: Member) -> Iterator[Finding]:
    surveys: dict[str, set[object]] = {}
    for index, crack in enumerate(member.cracks):
        dates = surveys.setdefault(crack.id, set())
        if dates and (crack.date is None or None in dates or crack.date in dates):
            yield Finding(message("input_checks.repeated_crack", id=crack.id), ("cracks", index, "id"))
        dates.add(crack.date)


def _crack_criterion(member: Member) -> Iterator[Finding]:
    criterion = member.crack_criterion
    if criterion is None:
        return
    for key in ("alpha", "required"):
        share = getattr(criterion, key, None)
        if share and share.value in (0, 1):
            yield Finding(message("input_checks.open_unit_range", text=share.typed), ("crack_criterion", key))
    if isinstance(criterion.limit, Quantity) and criterion.limit.value > _full_depth(member):
        cause = message("input_checks.long_crack", text=criterion.limit.typed, depth=_full_depth(member))
        yield Finding(cause, ("crack_criterion", "limit"))


def _extra_names(member: Member) -> Iterator[Finding]:
    for name in member.extra:
        if not name.isidentifier():
            yield Finding(message("input_checks.extra_name"), ("extra", name))


CHECKS: dict[str, tuple[Callable[[Member], Iterator[Finding]], ...]] = {
    "category": (_category,),
    "section": (_flange, _lost_concrete, scatter),
    "gamma_n": (low_gamma_n,),
    "concrete": (_materials,),
    "tension": (_layer_contents, _layer_positions, _layer_widths, _measured_diameters),
    "loads": (load_kinds, idle_factors, service_moments, point_loads, light_loads),
    "stirrups": (_stirrups,),
    "reliability": (_correlations,),
    "strengthening": (_method_keys, _load_level, _added_geometry, distant_steel),
    "cracks": (_crack_readings, _crack_sizes, _crack_surveys),
    "crack_criterion": (_crack_criterion,),
    "extra": (_extra_names,),
}
"""The checks that run when a member has the key."""
