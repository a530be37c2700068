"""A strengthened beam from the side, to scale, drawn from the keys that the methods share."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise

from compliance.expressions.figures import figure_text
from compliance.members.beam.drawing import size_of
from compliance.members.beam.inputs import Beam
from compliance.messages import Language, Text, message
from compliance.report.drawing import Circle, Drawing, Hatch, Line, Point, Polygon, Polyline, Stroke, rectangle
from compliance.report.figures.canvas import FINE, LEADING, OUTLINE, Canvas, text, wrapped
from compliance.report.figures.dimensions import PITCH, Dimension, draw_dimensions
from compliance.strengthening.methods import METHODS

_LENGTH, _MOST_DEPTH = 140.0, 50.0
_CLEAR = 0.7  # on paper, so that a thin part does not merge with the outline
_CONCRETE, _WRAP = 0.92, 0.45
STEEL, _STIRRUP = Stroke(0.6), Stroke(0.25)


class ElevationSketch:
    """x runs from the left support, and a depth from the top of the existing concrete.

    A method whose added part does not run straight along the stretched face has `draw_along(sketch, added)` in its
    `drawing` module.
    """

    def __init__(self, member: Beam, language: Language) -> None:
        self.member, self.language, self.canvas = member, language, Canvas()
        self.span, self.h = size_of(member.span), member.section.h.value
        self.scale = min(_LENGTH / self.span, _MOST_DEPTH / self.h)
        self.is_cantilever = member.support == "cantilever"
        added = member.strengthening
        self.method = METHODS[added.method].module("drawing") if added else None
        margins = getattr(self.method, "margins", None)
        around: tuple[float, float, float] = margins(added) if margins else (0.0, 0.0, 0.0)
        self.sides, self.top, self.bottom = around
        self.marks: dict[str, Point] = {}
        self._chains: list[Sequence[float]] = []
        self._pitches: dict[int, tuple[int, float]] = {}  # by chain, the count and size of its equal spaces

    def at(self, x: float, depth: float) -> Point:
        """A cantilever is stretched at the top, so its depths run upwards."""
        return x * self.scale, (self.h - depth if self.is_cantilever else depth) * self.scale

    def chain(self, *places: float) -> None:
        """Dimensions the distances between these places along the span."""
        self._chains.append(sorted({0.0, *places, self.span}))

    def draw(self, legend: Sequence[tuple[str, Text]]) -> Drawing:
        """`legend` holds the parts in the order of their numbers: `main`, `connection` or `shear`, and its words."""
        self._concrete()
        self._shear()
        if added := self.member.strengthening:
            getattr(self.method, "draw_along", lambda *_: self._straight())(self, added)
            self._connection()
        self._sizes()
        self._legend(legend)
        return self.canvas.drawing()

    def _block(self, start: float, end: float, upper: float, lower: float) -> tuple[Point, ...]:
        return self.at(start, upper), self.at(end, upper), self.at(end, lower), self.at(start, lower)

    def _concrete(self) -> None:
        self.canvas.add(Polygon(self._block(0, self.span, 0, self.h), _CONCRETE, OUTLINE))
        for upper, lower in ((-self.top, 0.0), (self.h, self.h + self.bottom)):
            if lower > upper:
                self.canvas.add(Polygon(self._block(0, self.span, upper, lower), Hatch(spacing=1.0), OUTLINE))
                self.marks["main"] = self.at(0.5 * self.span, (upper + lower) / 2)
        if depth := size_of(self.member.section.flange_depth):
            self.canvas.add(Line((0, depth * self.scale), (self.span * self.scale, depth * self.scale), FINE))
        if self.is_cantilever:
            self.canvas.add(rectangle(-3, -4, 3, self.h * self.scale + 8, Hatch(), OUTLINE))
            return
        for x, y in (self.at(0, self.h + self.bottom), self.at(self.span, self.h + self.bottom)):
            self.canvas.add(Polygon(((x, y), (x - 1.6, y + 2.8), (x + 1.6, y + 2.8)), None, _STIRRUP))

    def _places(self, spacing: float, width: float = 0.0) -> list[float]:
        """The middles of evenly spaced pieces that cover the span. The two outer spaces take up what is left over."""
        reach = self.span - width
        spaces = math.ceil(reach / spacing)
        first = (reach - spaces * spacing) / 2
        return [width / 2 + min(max(first + spacing * number, 0), reach) for number in range(spaces + 1)]

    def _shear(self) -> None:
        added = self.member.shear_strengthening
        if added is None:
            return
        width = size_of(getattr(added, "width", None))
        if not added.spacing:
            width = self.span  # an unbroken wrap
        upper = size_of(self.member.section.flange_depth) if width and not self.is_cantilever else 0.0
        places = self._places(size_of(added.spacing) or self.span, width)
        for x in places:
            band = Polygon(self._block(x - width / 2, x + width / 2, upper, self.h), _WRAP, FINE)
            self.canvas.add(band if width else Line(self.at(x, -self.top), self.at(x, self.h), _STIRRUP))
        self.marks["shear"] = self.at(places[len(places) // 5] if places[1:] else self.span / 5, self.h / 2)
        self._pitch(places)

    def _straight(self) -> None:
        added = self.member.strengthening
        if added is None or not (added.below or added.steel or getattr(added, "thickness", None)):
            return
        gap, depth = size_of(added.end_distance), self.h + max(size_of(added.below), _CLEAR / self.scale)
        start, end = (0.0, self.span) if self.is_cantilever else (gap, self.span - gap)
        self.canvas.add(Polyline((self.at(start, depth), self.at(end, depth)), STEEL))
        self.marks["main"] = self.at(self.span / 2, depth)
        if gap and not self.is_cantilever:
            self.chain(start, end)
            self.marks["connection"] = self.at(end, depth)

    def _connection(self) -> None:
        added = self.member.strengthening
        assert added
        if added.stirrups and added.stirrups.spacing:
            places = self._places(added.stirrups.spacing.value)
            upper, lower = -self.top / 2, self.h + size_of(added.below) if self.sides else self.h / 4
            self.canvas.add(*(Line(self.at(x, upper), self.at(x, lower), _STIRRUP) for x in places))
            self.marks["connection"] = self.at(places[-len(places) // 5], lower / 2)
            self._pitch(places)
        if added.welds:
            length, cover = added.welds.length.value, min(layer.a.value for layer in self.member.tension)
            places = self._places(added.welds.spacing.value, length)
            blocks = (self._block(x - length / 2, x + length / 2, self.h - cover, self.h) for x in places)
            self.canvas.add(*(Polygon(block, 0.0, None) for block in blocks))
            self.marks["connection"] = self.at(places[-len(places) // 4], self.h - cover / 2)
            self._pitch(places)

    def _pitch(self, places: Sequence[float]) -> None:
        if places[3:]:
            self.chain(places[1], places[-2])
            self._pitches[len(self._chains) - 1] = len(places) - 3, places[2] - places[1]

    def _sizes(self) -> None:
        def figure(size: float) -> str:
            return figure_text(float(round(size)), self.language, 6)

        foot, dimensions = self.canvas.box.bottom, []
        for number, places in enumerate((*self._chains, (0.0, self.span))):
            for index, (start, end) in enumerate(pairwise(places)):
                caption = figure(end - start)
                if number in self._pitches and index == 1:
                    spaces, spacing = self._pitches[number]
                    caption = f"{spaces} × {figure(spacing)} = {caption}"
                ends = (start * self.scale, foot), (end * self.scale, foot)
                ends = ends[::-1] if index else ends
                dimensions.append(Dimension(*ends, foot + 6 + PITCH * number, caption, False))
        column = self.span * self.scale + 9
        for number, (upper, lower) in enumerate(dict.fromkeys(((0.0, self.h), (-self.top, self.h + self.bottom)))):
            ends = self.at(self.span, upper), self.at(self.span, lower)
            dimensions.append(Dimension(*ends, column + PITCH * number, figure(lower - upper)))
        draw_dimensions(self.canvas, dimensions)

    def _legend(self, legend: Sequence[tuple[str, Text]]) -> None:
        level = self.canvas.box.top - 5
        lines = []
        for number, (part, words) in enumerate(legend, 1):
            if part in self.marks:
                x, y = self.marks[part]
                self.canvas.add(Line((x, y), (x + 4, level + 2.4), FINE), Circle((x, y), 0.4, 0.0, None))
                self.canvas.add(Circle((x + 4, level), 2.4, None, FINE), text(x + 4, level, str(number), "middle"))
            lines += wrapped(f"{number} — {words.render(self.language)}", _LENGTH + 15)
        if self.is_cantilever and self.member.strengthening:
            lines += wrapped(message("works.past_the_support").render(self.language), _LENGTH + 15)
        lines.append(message("figures.in_mm").render(self.language))
        self.canvas.lines(0, self.canvas.box.bottom + 3 + LEADING * len(lines) / 2, lines)
