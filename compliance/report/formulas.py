"""A step of the trail as typeset lines: symbols = numbers = result."""

from __future__ import annotations

from functools import lru_cache

from compliance.engine.trail import Entry
from compliance.expressions.figures import Day, figure, labelled, measure
from compliance.expressions.layout import Math, MathRow, Operator, Word, plain, symbol
from compliance.expressions.tree import Apply, Name, Node, Number, names, walk
from compliance.expressions.typeset import substituted, symbolic, truth
from compliance.messages import Language
from compliance.units import internal_unit

_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "==", "and": "or", "or": "and"}


def value_of(entry: Entry, language: Language) -> Math:
    """The result alone, in the step's unit."""
    value, step = entry.value, entry.step
    if value is None:
        return Word("—")
    if isinstance(value, bool):
        return Word(truth(value, language))
    if isinstance(value, str):
        return Word(step.words[value].render(language) if value in step.words else value)
    if step.is_date:
        return Word(Day.numbered(value).render(language))
    return measure(value, step.unit, language)


def text_of(entry: Entry, language: Language) -> str:
    """The result as plain text, which may wrap."""
    return plain(value_of(entry, language))


def in_symbols(entry: Entry, language: Language) -> Math:
    """The step's formula with no numbers put in."""
    formula = _in_symbols(entry.formula, entry, language) if entry.formula else value_of(entry, language)
    is_named = isinstance(entry.value, float) and not entry.step.hidden
    return _joined([symbol(entry.symbol), formula], "=") if is_named else formula


def lines_of(
    entry: Entry, language: Language, *, in_both_units: bool = True, with_symbols: bool = True
) -> tuple[Math, ...]:
    """The comparisons that chose the branch, each as it holds, and then the step itself.

    Numbers are put in as N, mm and MPa, so a result in another unit may be given in both. Without `with_symbols`
    a formula that the reader has already seen has its numbers alone.
    """
    tests = [_comparison(test if held else _opposite(test), entry, language) for test, held in entry.tests]
    if entry.value is None:
        return tuple(tests)
    if isinstance(entry.value, bool):
        if not isinstance(entry.formula, Apply) or not entry.formula.arguments:
            return tuple(tests)
        return (*tests, _comparison(entry.formula if entry.value else _opposite(entry.formula), entry, language))
    if isinstance(entry.value, str):
        return (*tests, value_of(entry, language))
    return (*tests, _equation(entry, entry.value, language, in_both_units, with_symbols))


def _in_symbols(node: Node, entry: Entry, language: Language) -> Math:
    return _set_in_symbols(node, tuple(entry.symbols.items()), language)


@lru_cache(maxsize=1 << 12)
def _set_in_symbols(node: Node, symbols: tuple[tuple[str, str], ...], language: Language) -> Math:
    """Members differ in their numbers far more than in their formulas."""
    by_key = dict(symbols)
    return symbolic(node, lambda name: symbol(by_key[name.id]), language)


def _joined(parts: list[Math], sign: str) -> MathRow:
    pieces = [
        piece for part in parts for piece in (Operator(sign), *(part.items if isinstance(part, MathRow) else (part,)))
    ]
    return MathRow(tuple(pieces[1:]))


def _comparison(node: Node, entry: Entry, language: Language) -> Math:
    parts = [_in_symbols(node, entry, language)]
    if names(node) and all(key in entry.operands for key in names(node)):
        parts.append(substituted(node, entry.operands, language))
    return _joined(parts, "⇔")


def _opposite(node: Node) -> Node:
    if isinstance(node, Apply) and node.operation == "not":
        return node.arguments[0]
    if not isinstance(node, Apply) or node.operation not in _OPPOSITES:
        return Apply("not", (node,))
    joined = node.operation in ("and", "or")
    return Apply(_OPPOSITES[node.operation], tuple(map(_opposite, node.arguments)) if joined else node.arguments)


def _equation(entry: Entry, value: float, language: Language, in_both_units: bool, with_symbols: bool) -> Math:
    formula, shown_in = entry.formula, entry.step.unit
    parts: list[Math] = [symbol(entry.symbol)]
    if formula is not None and not isinstance(formula, Number):
        parts.append(_in_symbols(formula, entry, language))
        has_units = any(isinstance(node, Number) and node.unit for node in walk(formula))
        if not isinstance(formula, Name) and all(key in entry.operands for key in names(formula)):
            numbers = substituted(formula, entry.operands, language) if names(formula) or has_units else None
            if numbers and numbers != figure(value, language, unit=shown_in):
                parts[1:] = [*parts[1:], numbers] if with_symbols else [numbers]
            if in_both_units and shown_in.factor != 1 and not entry.step.is_date:
                parts.append(
                    labelled(figure(value, language, unit=shown_in), internal_unit(shown_in.dimension), language)
                )
    parts.append(value_of(entry, language))
    return _joined([part for at, part in enumerate(parts) if part not in parts[:at]], "=")
