"""A simple span or a cantilever with its loads, and its diagrams of moment and shear."""

from __future__ import annotations

from collections.abc import Collection

from compliance.expressions.figures import figure_text, measure_text
from compliance.expressions.layout import symbol
from compliance.messages import Language
from compliance.report.drawing import Circle, Drawing, Hatch, Line, Polygon, Stroke
from compliance.report.figures.canvas import FINE, OUTLINE, Canvas, Caption, text
from compliance.report.figures.dimensions import Dimension, draw_dimensions
from compliance.units import unit

_LENGTH, _ORDINATES, _ARROWS = 110.0, 15.0, 16


def beam_diagrams(
    span: float,
    positions: Collection[float],
    moments: Collection[float],
    shears: Collection[float],
    language: Language,
    *,
    load: float | None = None,
    points: Collection[tuple[float, float]] = (),
    cantilever: bool = False,
    shear_symbol: str = "V",
) -> Drawing:
    """Moments are sizes, drawn on the stretched side. A diagram with no ordinates is left out.

    `points` are positions and forces. A cantilever is fixed at its left end.
    """
    canvas = Canvas()
    canvas.add(Line((0, 0), (_LENGTH, 0), Stroke(0.9)))
    if cantilever:
        _wall(canvas)
    else:
        _support(canvas, 0, sliding=False)
        _support(canvas, _LENGTH, sliding=True)
    if load is not None:
        for x in (_LENGTH * n / _ARROWS for n in range(_ARROWS + 1)):
            canvas.arrow((x, -5.5), (x, -0.5), FINE, 1.7)
        canvas.add(Line((0, -5.5), (_LENGTH, -5.5)))
        caption = (symbol("q"), f" = {measure_text(load, unit('kN/m'), language)}")
        canvas.add(text(-6, -3, caption, "end") if points else text(_LENGTH / 2, -8, caption, "middle"))
    _point_loads(canvas, span, points, language)
    caption = (symbol("l"), f" = {measure_text(span, unit('m'), language)}")
    draw_dimensions(canvas, [Dimension((0, 6), (_LENGTH, 6), 9, caption, vertical=False)])
    xs = [_LENGTH * position / span for position in positions]
    diagrams = (("M", unit("kN*m"), moments, -1 if cantilever else 1), (shear_symbol, unit("kN"), shears, -1))
    for name, shown_in, ordinates, way in diagrams:
        if len(ordinates):
            values = [ordinate / shown_in.factor for ordinate in ordinates]
            _diagram(canvas, (symbol(name), f", {shown_in.label(language)}"), xs, values, way, language)
    return canvas.drawing()


def _wall(canvas: Canvas) -> None:
    canvas.add(Line((0, -5.5), (0, 4.5), OUTLINE), *(Line((0, y), (-1.5, y + 1.5), FINE) for y in range(-5, 5, 2)))


def _point_loads(canvas: Canvas, span: float, points: Collection[tuple[float, float]], language: Language) -> None:
    """Captions that would meet are stacked."""
    for position, force in sorted(points):
        x = _LENGTH * position / span
        canvas.arrow((x, -11), (x, -0.5))
        caption = f"{measure_text(force, unit('kN'), language)}; {measure_text(position, unit('m'), language)}"
        canvas.place(text(x, -13.5 - 4.5 * level, caption, "middle") for level in range(len(points)))


def _support(canvas: Canvas, x: float, *, sliding: bool) -> None:
    foot = 3.4 if sliding else 4.4
    canvas.add(Polygon(((x, 0.6), (x + 2.1, foot), (x - 2.1, foot)), 1.0), Circle((x, 0.6), 0.6, 1.0))
    canvas.add(Line((x - 3.5, 4.4), (x + 3.5, 4.4)))
    canvas.add(*(Line((x + dx, 4.4), (x + dx - 1, 5.4), FINE) for dx in (-2.5, -1, 0.5, 2, 3.5)))


def _diagram(
    canvas: Canvas, title: Caption, xs: list[float], values: list[float], way: int, language: Language
) -> None:
    """`way` is 1 where positive values are drawn downwards."""
    least, most = min(0, *values), max(0, *values)
    offsets = [way * value * _ORDINATES / (most - least or 1) for value in values]
    rise = -min(0, *offsets)
    axis = canvas.box.bottom + rise + (6 if rise else 4)
    points = [(x, axis + offset) for x, offset in zip(xs, offsets, strict=True)]
    canvas.add(Polygon(((xs[0], axis), *points, (xs[-1], axis)), Hatch(90, 1.8), Stroke(0.35)))
    canvas.add(Line((0, axis), (_LENGTH, axis), OUTLINE), text(-6, axis, title, "end"))
    for extreme in dict.fromkeys(filter(None, (least, most))):
        x, y = points[values.index(extreme)]
        canvas.add(text(x, y + (2.5 if y > axis else -2.5), figure_text(extreme, language), "middle"))
