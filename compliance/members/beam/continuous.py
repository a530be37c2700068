"""The rows of a beam with `spans`: each span and each side of a support, under its worst pattern of variable load."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np

from compliance.members.beam.inputs import Beam
from compliance.members.beam.scheme import Influence, PlacedLoads, PlacedPoint, PointScheme, Scheme
from compliance.members.beam.sections import Stated, stated_sections, turned
from compliance.members.beam.statics import Figures, Statics, spread
from compliance.members.rows import Contest, Place, Row
from compliance.messages import Message, message
from compliance.quantity import Quantity

# Shares of a span. A support's own top bars are taken to reach a quarter of it, and it sags from about a sixth.
_REACH, _SAGGING_FROM = 1 / 4, 1 / 6
_NEGLIGIBLE = 1e-12
_OF_WEB = {"stirrups", "concrete", "section"}
_NAMED = re.compile(r"(?:(?P<span>span|проліт|прогін|прол[её]т)|support|опора)[ _-]*(?P<number>[0-9]{1,3})")


def statics_of(member: Beam) -> Statics:
    ends = (member.overhangs.left, member.overhangs.right) if member.overhangs else (None, None)
    left, right = (overhang.value if overhang else 0.0 for overhang in ends)
    fixed = member.fixed_ends in ("left", "both"), member.fixed_ends in ("right", "both")
    return Statics(tuple(span.value for span in member.spans), (left, right), fixed)


def place_named(id: str) -> str | None:
    """`span 2` or `support 2`, for such a name in any language."""
    found = _NAMED.fullmatch(id.casefold())
    return f"{'span' if found['span'] else 'support'} {int(found['number'])}" if found else None


def places_of(statics: Statics) -> list[str]:
    """Those that may have keys of their own. A pinned end is checked with its span."""
    supports = (at for at in range(len(statics.supports)) if not statics.is_pinned_end(at))
    return [*(f"span {at + 1}" for at in range(len(statics.spans))), *(f"support {at + 1}" for at in supports)]


def part_name(statics: Statics, part: int) -> Message:
    if statics.is_overhang(part):
        return message("spans.left_overhang") if part == -1 else message("spans.right_overhang")
    return message("spans.number", number=part + 1)


@dataclass(frozen=True)
class _View:
    """A part of the beam, seen from the support `near`."""

    statics: Statics
    part: int
    near: int

    @property
    def way(self) -> int:
        return 1 if self.near == self.part else -1

    @property
    def far(self) -> int:
        return self.near + self.way

    @property
    def length(self) -> float:
        start, end = self.statics.edges(self.part)
        return end - start

    def place(self, share: float) -> float:
        return float(self.statics.supports[self.near]) + self.way * share * self.length

    def extent(self, start: float, end: float) -> tuple[float, float]:
        return min(self.place(start), self.place(end)), max(self.place(start), self.place(end))

    def moment(self, share: float) -> Callable[[Figures], Figures]:
        return lambda places: self.statics.forces(self.part, np.array([self.place(share)]), places)[0][0]

    def shear(self, places: Figures) -> Figures:
        return np.asarray(self.way * self.statics.forces(self.part, np.array([self.place(0)]), places)[1][0])

    def areas(self, line: Callable[[Figures], Figures], kink: float = 0.0) -> dict[int, float]:
        """Under an influence line, by part."""
        edges = [self.statics.edges(part) for part in self.statics.parts]
        places, forces = spread(*(x for start, end in edges for x in (start, min(max(kink, start), end))), edges[-1][1])
        return dict(zip(self.statics.parts, (line(places) * forces).reshape(-1, 4).sum(axis=1).tolist(), strict=True))

    def pattern(self, line: Callable[[Figures], Figures], sign: int = 1) -> frozenset[int]:
        """The parts whose load adds to an effect."""
        areas = self.areas(line)
        noise = _NEGLIGIBLE * max(map(abs, areas.values()))
        return frozenset(part for part, area in areas.items() if sign * area > noise)

    def sag(self, places: Figures) -> Figures:
        return self.statics.sag(self.part, self.deepest, places)

    @property
    def deepest(self) -> float:
        """Where the deflection is taken: an end span sags most towards its pinned end."""
        is_end_span = self.statics.is_pinned_end(self.near) and not self.statics.is_pinned_end(self.far)
        return self.place(0.45 if is_end_span else 0.5)

    @cached_property
    def line_areas(self) -> list[dict[int, float]]:
        """Under each of `lines`, by part."""
        return [self.areas(partial(self._line, index), self.deepest) for index in range(4)]

    def _line(self, index: int, places: Figures) -> Figures:
        return self.lines(places)[index]

    def lines(self, places: Figures) -> list[Figures]:
        """The influence lines of the moments at both ends, of the deflection and of the far reaction."""
        if self.statics.is_overhang(self.part):
            return [0 * places, 0 * places, self.sag(places), 0 * places]
        moments = self.statics.support_moments(places)
        return [moments[self.near], moments[self.far], self.sag(places), self.statics.reaction(self.far, places)]


def continuous_rows(member: Beam) -> Iterator[Row[Beam]]:
    """From left to right."""
    statics, whole = statics_of(member), Stated(member, Place(), {})
    named = {place_named(section.place.section): section for section in stated_sections(member)}
    for part in statics.parts:
        views = [_View(statics, part, near) for near in (part, part + 1) if 0 <= near <= len(statics.spans)]
        held = {view: named.get(f"support {view.near + 1}", whole) for view in views}
        held = {view: stated for view, stated in held.items() if not statics.is_pinned_end(view.near)}
        in_span = named.get(f"span {part + 1}", whole)
        over_supports = {view.near: _support_rows(view, stated, in_span) for view, stated in held.items()}
        yield from over_supports.get(part, ())
        if not statics.is_overhang(part):
            yield from _span_rows(next((view for view in views if view not in held), views[0]), in_span)
            for view, stated in held.items():
                if stated.local & {"top", "strengthening", "earlier_strengthening"} or in_span.local:
                    yield _hogging_span_row(view, in_span)
                if (stated.local | in_span.local) & _OF_WEB:
                    yield from _span_shear_rows(view, in_span)
        yield from over_supports.get(part + 1, ())


def _support_rows(view: _View, stated: Stated, in_span: Stated) -> list[Row[Beam]]:
    """A span's own concrete may reach the support's axis, so there the weaker of the two is taken."""
    if "concrete" not in in_span.local - stated.local:
        return [_support_row(view, stated)]
    beam = stated.beam.model_copy(update={"concrete": in_span.beam.concrete})
    poured = replace(stated, beam=beam, typed_at=stated.typed_at | {("concrete",): in_span.typed_at["concrete",]})
    rows = (_support_row(view, each) for each in (stated, poured))
    return [replace(row, contest=Contest(row.place.section, "concrete_weakness")) for row in rows]


def _support_row(view: _View, stated: Stated) -> Row[Beam]:
    statics, number = view.statics, view.near + 1
    section, name = f"support {number}", message("spans.support", number=number)
    if not statics.is_fixed(view.near):
        section += ", right" if view.way == 1 else ", left"
        name = message("spans.right_of", place=name) if view.way == 1 else message("spans.left_of", place=name)
    if statics.is_overhang(view.part):
        place = Place(section, name=name, extent=view.extent(0, 1))
        return _row(view, stated, place, view.pattern(view.sag) | {view.part}, station=0.0, sags=True)
    place = Place(section, name=name, extent=view.extent(0, _REACH))
    # The pattern of the greatest shear beside a support is also that of its greatest moment.
    return _row(view, stated, place, view.pattern(view.shear), station=0.0, lifts=not statics.is_fixed(view.far))


def _span_rows(view: _View, stated: Stated) -> Iterator[Row[Beam]]:
    """Alternate spans give the greatest moment, unless that lies near a support, where other patterns may give more."""
    number = view.part + 1
    place = Place(f"span {number}", name=message("spans.span", number=number), extent=view.extent(0, 1))
    usual = view.pattern(view.moment(0.5))
    sides = ({part for part in view.statics.parts if way * (part - view.part) > 0} for way in (-1, 1))
    others = (usual ^ side ^ itself for side in sides if side for itself in (set(), {view.part}))
    for pattern in (usual, *others):
        row = _row(view, stated, place, pattern, sags=pattern == usual)
        yield replace(row, contest=Contest(place.section, "M_Ed", is_kept=pattern == usual))


def _hogging_span_row(view: _View, stated: Stated) -> Row[Beam]:
    """Where the support's own top bars end, the span's take what is left of the hogging moment."""
    number = view.part + 1
    place = Place(
        f"span {number}, top", name=message("spans.top_of_span", number=number), extent=view.extent(_REACH, 1 - _REACH)
    )
    row = _row(view, stated, place, view.pattern(view.moment(_REACH), -1), station=_REACH * view.length)
    return replace(row, contest=Contest(place.section, "M_Ed"), notes=(*row.notes, message("spans.quarter")))


def _span_shear_rows(view: _View, stated: Stated) -> Iterator[Row[Beam]]:
    """Where the support's web gives way to the span's, under the greatest shear. The span may sag or hog then."""
    numbers = {"span": view.part + 1, "support": view.near + 1}
    place = Place("span {span}, near support {support}".format(**numbers), name=message("spans.near", **numbers))
    for station in (None, _REACH * view.length):
        row = _row(view, stated, place, view.pattern(view.shear), station=station, shear_at=_SAGGING_FROM * view.length)
        yield replace(row, contest=Contest(place.section, "M_Ed"))


def _row(
    view: _View,
    stated: Stated,
    place: Place,
    pattern: frozenset[int],
    *,
    station: float | None = None,
    shear_at: float | None = None,
    sags: bool = False,
    lifts: bool = False,
) -> Row[Beam]:
    statics, beam = view.statics, stated.beam
    is_overhang = statics.is_overhang(view.part)
    at_support = station == 0 or (station is None and statics.is_pinned_end(view.near))
    beside = [statics.spans[part] for part in (view.near - 1, view.near) if not statics.is_overhang(part)]
    scheme = Scheme(
        *_line_influences(view, pattern),
        loaded=view.part in pattern or None,
        station=station,
        shear_at=None if at_support else shear_at or station or _SAGGING_FROM * view.length,
        sags=sags or None,
        near_is_redundant=(not station and statics.is_redundant(view.near)) or None,
        far_is_redundant=(not station and not is_overhang and statics.is_redundant(view.far)) or None,
        span_ratio=max(beside) / min(beside),
        may_lift=view.far + 1.0 if lifts else None,
    )
    if beam.loads and not beam.loads.is_unpatterned:
        parts = sorted(pattern)
        names = tuple(part_name(statics, part) for part in parts)
        loaded = "+".join(str(part + 1) for part in parts) or "none"
        under = message("spans.pattern", spans=names) if parts else message("spans.no_pattern")
        place = replace(place, combination=f"variable on {loaded}", under=under)
    row = turned(
        replace(stated, place=place),
        hogs=station is not None,
        may_sag=station != 0,
        span=_length_of(beam, view.part),
        support="cantilever" if is_overhang else None,
        restrained=not is_overhang or None,
        scheme=scheme,
    )
    return replace(row, member=row.member.model_copy(update={"loads": _placed_loads(view, beam, pattern)}))


def _length_of(beam: Beam, part: int) -> Quantity | None:
    if 0 <= part < len(beam.spans):
        return beam.spans[part]
    assert beam.overhangs
    return beam.overhangs.left if part == -1 else beam.overhangs.right


def _line_influences(view: _View, pattern: frozenset[int]) -> tuple[Influence, Influence]:
    near, far, sag, reaction = view.line_areas
    pressing, lifting = (sum(max(sign * area, 0) for area in reaction.values()) for sign in (1, -1))

    def influence(parts: Collection[int]) -> Influence:
        at_near, at_far, sagged = (_tidy(sum(areas[part] for part in sorted(parts))) for areas in (near, far, sag))
        return Influence(at_near, at_far, sagged, pressing, lifting)

    return influence(view.statics.parts), influence(pattern)


def _tidy(figure: float) -> float:
    """Without the rounding noise that would be printed in place of a zero."""
    return round(figure, 6) + 0.0


def _placed_loads(view: _View, beam: Beam, pattern: frozenset[int]) -> PlacedLoads | None:
    if beam.loads is None:
        return None
    places = np.array([point.at.value for point in beam.loads.points])
    reach = view.length if view.statics.is_overhang(view.part) else np.nextafter(view.length, 0)
    points = []
    for point, part, *effects in zip(beam.loads.points, view.statics.part_of(places), *view.lines(places), strict=True):
        near, far, sag, reaction = (_tidy(float(effect)) for effect in effects)
        at = _tidy(view.way * (point.at.value - view.place(0)))
        influence = Influence(near, far, sag, max(reaction, 0.0), max(-reaction, 0.0))
        scheme = PointScheme(at if 0 < at <= reach else None, int(part) in pattern or None, influence)
        points.append(PlacedPoint.model_construct(**dict(point), scheme=scheme))
    return PlacedLoads.model_construct(**dict(beam.loads)).model_copy(update={"points": tuple(points)})
