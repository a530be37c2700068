"""Level bars: shares of a variance, utilisations, and reliability indices against their targets."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence
from typing import NamedTuple

from compliance.expressions.layout import symbol
from compliance.messages import Language, message
from compliance.report.drawing import Drawing, Line, Polygon, Stroke, rectangle
from compliance.report.figures.canvas import FINE, GRID, LEADING, Canvas, Caption, text, width_of, wrapped
from compliance.report.figures.scales import Scale, fixed, number_scale, told_apart

_LENGTH, _CAPTION_ROOM, _THICKNESS = 78.0, 58.0, 3.0
_LIGHT, _DARK = 0.8, 0.3
_LIMIT = Stroke(0.55)
# One absurd value must not flatten the other bars. A longer bar ends in a point, and its figure is printed in full.
_LONGEST_UTILISATION, _LONGEST_BETA = 3.0, 12.0


class Beta(NamedTuple):
    caption: Caption
    value: float | None
    target: float | None = None
    interval: tuple[float, float] | None = None


class _Bar(NamedTuple):
    caption: Caption
    value: float
    figure: str
    dark: bool = False


def share_bars(shares: Sequence[tuple[Caption, float]], language: Language) -> Drawing:
    bars = [_Bar(caption, 100 * share, f"{fixed(100 * share, 1, language)} %") for caption, share in shares]
    values = [0, 1, *(bar.value for bar in bars if math.isfinite(bar.value))]
    scale = number_scale(values, 0, _LENGTH, language, low=min(values))
    return _chart(bars, scale, message("figures.share").render(language), language)[0].drawing()


def utilisation_bars(
    utilisations: Sequence[tuple[Caption, float | None]], language: Language, advisory: Collection[int] = ()
) -> Drawing:
    """The bars numbered in `advisory` are of targets, and are never as dark as a broken requirement."""
    values = [(caption, math.nan if value is None else value) for caption, value in utilisations]
    bars = [
        _Bar(caption, value, told_apart(value, 1, language), value > 1 and place not in advisory)
        for place, (caption, value) in enumerate(values)
    ]
    shown = (min(max(bar.value, 0), _LONGEST_UTILISATION) for bar in bars if not math.isnan(bar.value))
    scale = number_scale([0, 1.1, *shown], 0, _LENGTH, language)
    canvas, _, bottom = _chart(bars, scale, message("figures.utilisation").render(language), language)
    canvas.add(Line((scale.at(1), -1), (scale.at(1), bottom), _LIMIT))
    canvas.add(text(scale.at(1), -3, message("figures.limit").render(language), "middle"))
    return canvas.drawing()


def beta_bars(indices: Sequence[Beta], language: Language) -> Drawing:
    bars = [_beta_bar(index, language) for index in indices]
    values = [v for i in indices for v in (i.value, i.target, *(i.interval or ())) if v is not None and v == v]
    scale = number_scale([0, 1, *(min(max(v, -_LONGEST_BETA), _LONGEST_BETA) for v in values)], 0, _LENGTH, language)
    title = (message("figures.beta").render(language), " ", symbol("β"))
    canvas, levels, _ = _chart(bars, scale, title, language)
    for index, y in zip(indices, levels, strict=True):
        if index.interval and not any(map(math.isnan, index.interval)):
            _whisker(canvas, scale.clamped(index.interval[0]), scale.clamped(index.interval[1]), y)
        if index.target is not None and math.isfinite(index.target):
            _target(canvas, scale.clamped(index.target), y)
    x = 0.0
    if any(index.target is not None for index in indices):
        name = message("figures.target").render(language)
        _target(canvas, 1, -4)
        canvas.add(text(3, -4, name))
        x = width_of(name) + 9
    if any(index.interval for index in indices):
        _whisker(canvas, x, x + 5, -4)
        canvas.add(text(x + 6.5, -4, message("figures.interval").render(language)))
    return canvas.drawing()


def _beta_bar(index: Beta, language: Language) -> _Bar:
    value, target = math.nan if index.value is None else index.value, index.target
    if target is None or not math.isfinite(target):
        return _Bar(index.caption, value, fixed(value, 2, language))
    sign = "<" if value < target else "≥"
    figure = f"{told_apart(value, target, language)} {sign} {told_apart(target, value, language)}"
    return _Bar(index.caption, value, figure, value < target)


def _target(canvas: Canvas, x: float, y: float) -> None:
    canvas.add(Line((x, y - 2.3), (x, y + 2.3), Stroke(1.2, 1.0)), Line((x, y - 2.3), (x, y + 2.3), _LIMIT))


def _whisker(canvas: Canvas, left: float, right: float, y: float) -> None:
    ends = (((left, y), (right, y)), ((left, y - 0.8), (left, y + 0.8)), ((right, y - 0.8), (right, y + 0.8)))
    # White underneath, so that it shows on a dark bar too.
    canvas.add(*(Line(*line, stroke) for stroke in (Stroke(0.7, 1.0), Stroke(0.25)) for line in ends))


def _chart(bars: Sequence[_Bar], scale: Scale, title: Caption, language: Language) -> tuple[Canvas, list[float], float]:
    """The bars on their axis, the height of each, and that of the axis."""
    canvas, levels, bottom = Canvas(), [], 0.0
    captions = [wrapped(bar.caption, _CAPTION_ROOM) for bar in bars]
    for lines in captions:
        height = LEADING * len(lines) + 1.5
        levels.append(bottom + height / 2)
        bottom += height
    for value, name in scale.ticks:
        canvas.add(Line((scale.at(value), 0), (scale.at(value), bottom + 1), GRID))
        canvas.add(text(scale.at(value), bottom + 3, name, "middle"))
    zero = scale.at(0)
    for bar, lines, y in zip(bars, captions, levels, strict=True):
        canvas.lines(-2, y, lines, "end")
        if math.isnan(bar.value):
            canvas.add(text(_LENGTH + 4, y, message("figures.undetermined").render(language)))
            continue
        end, fill, top = scale.clamped(bar.value), _DARK if bar.dark else _LIGHT, y - _THICKNESS / 2
        canvas.add(rectangle(zero, top, end - zero, _THICKNESS, fill, FINE))
        if not scale.low - 1e-6 <= bar.value <= scale.high + 1e-6:
            tip = end + math.copysign(1.8, bar.value)
            canvas.add(Polygon(((end, top), (tip, y), (end, top + _THICKNESS)), fill, FINE))
        canvas.add(text(_LENGTH + 4, y, bar.figure, bold=bar.dark))
    canvas.add(Line((zero, 0), (zero, bottom)), Line((0, bottom), (_LENGTH, bottom)))
    canvas.add(text(_LENGTH / 2, bottom + 7.5, title, "middle"))
    return canvas, levels, bottom
