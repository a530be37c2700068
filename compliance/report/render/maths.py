"""Fitting mathematics to a line. Every format prints the lines made here, so all of them break alike."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

from compliance.expressions.layout import (
    Brackets,
    Digits,
    Fraction,
    Math,
    MathRow,
    Operator,
    Power,
    Root,
    Symbol,
    Word,
    plain,
)
from compliance.report.render.fonts import chop, ems

SCRIPT = 0.72  # the size of subscripts and exponents
INDENT = 1.5  # of a continuation line, in ems
FRACTION_PADDING = 0.5  # in ems, both sides together

_RELATIONS = frozenset("=≈≤≥<>≠")
_WIDEST_BAR_IN_TEXT = 26.0  # ems
_SLASH = Operator("/")
_REPEATED_SIGN = 1.2  # ems kept free for a sign repeated at the end of a line


class Run(NamedTuple):
    text: str
    italic: bool = False
    script: Literal["subscript", "superscript"] | None = None


class MathLine(NamedTuple):
    math: Math
    continued: bool


def spaced(operator: Operator) -> str:
    text = operator.text
    return text if operator.prefix or text in ("·", "/") else "; " if text == ";" else f" {text} "


def width(math: Math) -> float:
    """In ems."""
    if isinstance(math, Digits | Word):
        return ems(math.text, "serif")
    if isinstance(math, Operator):
        return ems(spaced(math), "serif")
    if isinstance(math, Symbol):
        return ems(math.base, "serif-italic") + SCRIPT * ems(math.subscript, "serif")
    if isinstance(math, MathRow):
        return sum(map(width, math.items))
    if isinstance(math, Fraction):
        return max(width(math.numerator), width(math.denominator)) + FRACTION_PADDING
    if isinstance(math, Power):
        return width(math.base) + SCRIPT * width(math.exponent)
    if isinstance(math, Root):
        return ems("√ ", "serif") + width(math.radicand)
    return ems(math.left + math.right, "serif") + width(math.content)


def is_tall(math: Math) -> bool:
    """Whether fitted mathematics holds a stacked fraction."""
    if isinstance(math, MathRow):
        return any(map(is_tall, math.items))
    if isinstance(math, Brackets):
        return is_tall(math.content)
    return is_tall(math.base) if isinstance(math, Power) else isinstance(math, Fraction)


def linear(math: Math) -> Math:
    """The same mathematics with every fraction written with a slash."""
    return _row(_simplified(math, stack=False))


def runs(math: Math) -> Iterator[Run]:
    """Mathematics as styled text alone, for places that can draw no bar."""
    for item in _simplified(math, stack=False):
        match item:
            case Symbol(base, subscript):
                yield Run(base, italic=True)
                if subscript:
                    yield Run(subscript, script="subscript")
            case Digits(text) | Word(text):
                yield Run(text)
            case Operator():
                yield Run(spaced(item))
            case Power(base, exponent):
                yield from runs(base)
                for run in runs(exponent):
                    mark = {"subscript": "_{}", "superscript": "^({})", None: "{}"}[run.script]
                    yield Run(mark.format(run.text), run.italic, "superscript")
            case _:
                yield from runs(_row(_opened(item)))


def fit(math: Math, room: float, *, repeat_signs: bool) -> list[MathLine]:
    """`math` in lines of at most `room` ems, broken at the weakest operators that will do.

    GOST 2.105 and DSTU 3008 repeat the sign on both sides of a break, which `repeat_signs` asks for.
    """
    items = _simplified(math, stack=True)
    if sum(map(width, items)) <= room:
        return [MathLine(_row(items), False)]
    room -= INDENT + _REPEATED_SIGN
    lines: list[list[Math]] = [[]]
    used = 0.0
    for piece, size in _with_result_attached(list(_pieces(items, room)), room):
        if lines[-1] and used + size > room:
            first = piece[0]
            if isinstance(first, Operator) and not first.prefix:
                piece[0] = first = Operator("×") if first.text == "·" else first
                if first.text == ";":
                    lines[-1].append(piece.pop(0))
                elif repeat_signs and not first.text.isalpha():
                    lines[-1].append(first)
            lines.append([])
            used = 0.0
        lines[-1] += piece
        used += size
    return [MathLine(_row(line), index > 0) for index, line in enumerate(lines) if line]


def _with_result_attached(pieces: list[tuple[list[Math], float]], room: float) -> list[tuple[list[Math], float]]:
    """A result stays on the line of the numbers that give it, where both fit."""
    if len(pieces) < 3:
        return pieces
    (numbers, first), (result, second) = pieces[-2:]
    if _binding(numbers[0]) == _binding(result[0]) == 1 and first + second <= room:
        return [*pieces[:-2], (numbers + result, first + second)]
    return pieces


def _row(items: Sequence[Math]) -> Math:
    return items[0] if len(items) == 1 else MathRow(tuple(items))


def _flat(math: Math) -> list[Math]:
    if not isinstance(math, MathRow):
        return [math]
    items: list[Math] = []
    for item in math.items:
        if isinstance(item, MathRow):
            items += _flat(item)
        else:
            items.append(item)
    return items


def _simplified(math: Math, *, stack: bool) -> list[Math]:
    """One flat row. Only outermost fractions stay stacked, so a line is never more than two storeys high."""
    items = _flat(math)
    result: list[Math] = []
    for index, item in enumerate(items):
        if isinstance(item, Digits | Operator | Symbol | Word):
            result.append(item)
        elif isinstance(item, Fraction):
            fraction = Fraction(linear(item.numerator), linear(item.denominator))
            result += [fraction] if stack else _slashed(fraction, items, index)
        elif isinstance(item, Power):
            base = Brackets(item.base) if isinstance(item.base, Fraction | Power) else item.base
            result.append(Power(_row(_simplified(base, stack=stack)), linear(item.exponent)))
        elif isinstance(item, Root):
            root = Root(linear(item.radicand))
            # A bar cannot run over a line break, which running text may put anywhere.
            result += _opened(root) if not stack and width(root) > _WIDEST_BAR_IN_TEXT else [root]
        elif isinstance(item, Brackets):
            result.append(Brackets(_row(_simplified(item.content, stack=stack)), item.left, item.right))
    return result


def _binding(item: Math) -> int:
    """How tightly a row holds together just before `item`."""
    if not isinstance(item, Operator) or item.prefix:
        return 4
    if item.text in _RELATIONS:
        return 1
    return 2 if item.text in ("+", "−", "±") else 3 if item.text in ("·", "×", "/") else 0


def _slashed(fraction: Fraction, row: Sequence[Math], index: int) -> list[Math]:
    """The fraction at `row[index]` with a slash, and the brackets that keep its meaning among its neighbours."""
    above, below = _flat(fraction.numerator), _flat(fraction.denominator)
    if any(_binding(item) < 3 or item == _SLASH for item in above):
        above = [Brackets(fraction.numerator)]
    if len(below) > 1:
        below = [Brackets(fraction.denominator)]
    items = [*above, _SLASH, *below]
    neighbours = [*row[max(index - 1, 0) : index], *row[index + 1 : index + 2]]
    return items if all(_binding(item) < 3 for item in neighbours) else [Brackets(_row(items))]


def _opened(item: Math) -> list[Math]:
    """A root, a bracket or a power as a row that can be broken."""
    match item:
        case Root(radicand):
            return [Word("√"), Brackets(radicand)]
        case Brackets(content, left, right):
            return [Word(left), *_flat(content), Word(right)]
        case Power(base, exponent) if width(exponent) < 8 and isinstance(base, Brackets | MathRow):
            *head, last = _opened(base) if isinstance(base, Brackets) else base.items
            return [*head, Power(last, exponent)]
        case Power(base, exponent):
            return [*_flat(base), Word("^"), Brackets(exponent)]
    return [item]


def _pieces(items: list[Math], room: float) -> Iterator[tuple[list[Math], float]]:
    """The longest stretches of `items` that each fit a line, with their widths."""
    size = sum(map(width, items))
    if size <= room:
        yield items, size
        return
    weakest = min(map(_binding, items[1:]), default=4)
    if weakest < 4:
        cuts = [0, *(i for i in range(1, len(items)) if _binding(items[i]) == weakest), len(items)]
        for start, end in pairwise(cuts):
            yield from _pieces(items[start:end], room)
        return
    index = max(range(len(items)), key=lambda i: width(items[i]))
    widest = items[index]
    opened = _slashed(widest, items, index) if isinstance(widest, Fraction) else _opened(widest)
    if opened != [widest]:
        yield from _pieces([*items[:index], *opened, *items[index + 1 :]], room)
        return
    for item in items:
        if width(item) <= room:
            yield [item], width(item)
        elif isinstance(item, Symbol | Digits | Word | Operator):
            for word in re.findall(r"\s*\S+\s*", plain(item)):
                for part in chop(word, "serif", room):
                    yield [Word(part)], ems(part, "serif")
        else:
            yield from _pieces([item], room)
