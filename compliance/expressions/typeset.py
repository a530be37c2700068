"""A formula set in symbols, and with its numbers put in."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from typing import NamedTuple

from compliance.expressions.evaluate import evaluate
from compliance.expressions.figures import DIGITS, figure, measure, rounded
from compliance.expressions.layout import Brackets, Digits, Fraction, Math, MathRow, Operator, Power, Root, Symbol, Word
from compliance.expressions.operations import COMPARISONS
from compliance.expressions.tree import Aggregate, Apply, Name, Node, Number, String
from compliance.messages import Language, message
from compliance.units import Unit, unit

_OR, _AND, _NOT, _COMPARISON, _SUM, _PRODUCT, _POWER, _ATOM = range(8)
_ALL_DIGITS = 17
_LITERAL_DIGITS = 12
_SIGNS = {"-": "−", "*": "·", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
_FUNCTION_NAMES = {"log": "ln", "Phi": "Φ", "Phi_inv": "Φ⁻¹", "sum": "Σ", "product": "Π"}
_FENCES = {"abs": "||", "indicator": "[]"}
_WORDS = {
    "and": message("expressions.word_and"),
    "if": message("expressions.word_if"),
    "or": message("expressions.word_or"),
    "not": message("expressions.word_not"),
    "true": message("expressions.word_true"),
    "false": message("expressions.word_false"),
}


class Operand(NamedTuple):
    """A name's internal value, and the unit in which it is shown. A condition's value is a bool."""

    value: float | str | bool
    unit: Unit


def symbolic(node: Node, symbol_of: Callable[[Name], Math], language: Language) -> Math:
    def leaf(node: Name | Number) -> tuple[Math, int]:
        if isinstance(node, Name):
            return symbol_of(node), _ATOM
        return _ranked(measure(node.value, unit(node.unit), language, _LITERAL_DIGITS))

    return _Setter(leaf, language).set(node)[0]


def substituted(node: Node, operands: Mapping[str, Operand], language: Language, result_digits: int = DIGITS) -> Math:
    """The formula in numbers, with as many digits as a calculator needs to reach the printed result."""
    digits = digits_needed(node, operands, result_digits)

    def leaf(node: Name | Number) -> tuple[Math, int]:
        if isinstance(node, Number):
            return _ranked(figure(node.value, language, _LITERAL_DIGITS, unit(node.unit)))
        value, shown_in = operands[node.id]
        if isinstance(value, str | bool):
            return Word(value if isinstance(value, str) else truth(value, language)), _ATOM
        return _ranked(figure(value, language, digits, shown_in))

    return _Setter(leaf, language).set(node)[0]


def truth(value: bool, language: Language) -> str:
    return _WORDS["true" if value else "false"].render(language)


def digits_needed(node: Node, operands: Mapping[str, Operand], result_digits: int = DIGITS) -> int:
    def result(digits: int) -> object:
        def value_of(name: str) -> object:
            value = operands[name].value
            return value if isinstance(value, str) else float(rounded(value, digits))

        found = evaluate(node, value_of)
        return (
            found if isinstance(found, str) else rounded(float(found), result_digits) if math.isfinite(found) else None
        )

    printed = result(_ALL_DIGITS)
    return next(digits for digits in range(DIGITS, _ALL_DIGITS + 1) if result(digits) == printed)


def _ranked(number: Math) -> tuple[Math, int]:
    first = number
    while isinstance(first, MathRow):
        first = first.items[0]
    if isinstance(first, Digits) and first.text.startswith("−"):
        return number, _SUM
    return number, _PRODUCT if isinstance(number, MathRow) else _ATOM


def _row(*items: Math) -> MathRow:
    return MathRow(tuple(part for item in items for part in (item.items if isinstance(item, MathRow) else (item,))))


def _joined(parts: list[Math], sign: str) -> Math:
    return _row(*[item for part in parts for item in (Operator(sign), part)][1:])


class _Setter:
    """Each method returns the typeset node and how tightly it binds."""

    def __init__(self, leaf: Callable[[Name | Number], tuple[Math, int]], language: Language) -> None:
        self.leaf = leaf
        self.language = language

    def operand(self, node: Node, at_least: int) -> Math:
        shown, rank = self.set(node)
        return shown if rank >= at_least else Brackets(shown)

    def set(self, node: Node) -> tuple[Math, int]:
        if isinstance(node, Name | Number):
            return self.leaf(node)
        if isinstance(node, String):
            return Word(node.text), _ATOM
        if isinstance(node, Aggregate):
            return self.function(node.operation, (node.body,) if node.where is None else (node.body, node.where))
        return self.apply(node)

    def infix(self, sign: str, arguments: tuple[Node, ...], rank: int) -> tuple[Math, int]:
        parts = [self.operand(arguments[0], rank)]
        # A product may continue a product; anything else on the right needs its brackets, a negative number too.
        parts += [self.operand(argument, rank if rank == _PRODUCT else rank + 1) for argument in arguments[1:]]
        return _joined(parts, _SIGNS.get(sign, sign)), rank

    def apply(self, node: Apply) -> tuple[Math, int]:
        operation, arguments = node.operation, node.arguments
        if operation in ("+", "-", "*"):
            return self.infix(operation, arguments, _PRODUCT if operation == "*" else _SUM)
        if operation in COMPARISONS:
            return self.infix(operation, arguments, _COMPARISON)
        if operation in ("and", "or"):
            return self.infix(_WORDS[operation].render(self.language), arguments, _AND if operation == "and" else _OR)
        if operation == "not":
            return _row(Word(_WORDS["not"].render(self.language) + " "), self.operand(arguments[0], _ATOM)), _NOT
        if operation == "negative":
            return _row(Operator("−", prefix=True), self.operand(arguments[0], _PRODUCT)), _SUM
        if operation == "/":
            return Fraction(self.operand(arguments[0], _OR), self.operand(arguments[1], _OR)), _POWER
        if operation == "**":
            return Power(self.operand(arguments[0], _ATOM), self.operand(arguments[1], _OR)), _POWER
        if operation == "sqrt":
            return Root(self.operand(arguments[0], _OR)), _POWER
        if operation in _FENCES:
            return Brackets(self.operand(arguments[0], _OR), *_FENCES[operation]), _ATOM
        if operation == "pi":
            return Symbol("π"), _ATOM
        if operation in ("true", "false"):
            return Word(_WORDS[operation].render(self.language)), _ATOM
        return self.function(operation, arguments)

    def function(self, name: str, arguments: tuple[Node, ...]) -> tuple[Math, int]:
        listed = _joined([self.operand(argument, _OR) for argument in arguments], ";")
        word = _WORDS[name].render(self.language) if name in _WORDS else _FUNCTION_NAMES.get(name, name)
        return MathRow((Word(word), Brackets(listed))), _POWER
