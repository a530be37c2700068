"""The dimension of a formula, or the reason why it has none."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import Literal, TypeAlias

from compliance.expressions.evaluate import evaluate
from compliance.expressions.operations import COMPARISONS, QUESTIONS
from compliance.expressions.parse import MAX_POWER
from compliance.expressions.tree import Aggregate, Apply, ExpressionError, Name, Node, Number, String, walk
from compliance.messages import Message, message
from compliance.units import DIMENSIONLESS, Dimension, internal_unit, unit

Kind: TypeAlias = Dimension | Literal["text", "condition", "zero"]
"""A bare 0 is `zero`: it agrees with every dimension."""

_LOGIC = ("and", "or", "not", "any", "all")
_ALIKE = ("+", "-", "min", "max", "abs", "negative", "sum", "least", "greatest")


def describe(kind: Kind) -> Message | str:
    if kind == "text":
        return message("expressions.kind_text")
    if kind == "condition":
        return message("expressions.kind_condition")
    if kind == "zero" or kind == DIMENSIONLESS:
        return message("expressions.kind_number")
    return internal_unit(kind).name


def agree(found: Kind, wanted: Kind) -> bool:
    return found == wanted or ("zero" in (found, wanted) and (isinstance(found, tuple) or isinstance(wanted, tuple)))


def kind_of(node: Node, kind_of_name: Callable[[Name], Kind], *, empirical: bool = False) -> Kind:
    """In an `empirical` formula every quantity counts as a pure number."""
    if isinstance(node, Name):
        kind = kind_of_name(node)
        return DIMENSIONLESS if empirical and isinstance(kind, tuple) else kind
    if isinstance(node, String):
        return "text"
    if isinstance(node, Number):
        return "zero" if node == Number(0.0) else DIMENSIONLESS if empirical else unit(node.unit).dimension
    if node.operation in QUESTIONS:
        return "condition"
    if isinstance(node, Aggregate):
        if node.where is not None:
            _require("where", [kind_of(node.where, kind_of_name)], "condition")
        body = kind_of(node.body, kind_of_name, empirical=empirical)
        return body if node.operation in ("first", "last") else _combine(node.operation, [body])
    kinds = [kind_of(argument, kind_of_name, empirical=empirical) for argument in node.arguments]
    return _power(node, kinds) if node.operation == "**" else _combine(node.operation, kinds)


def _combine(operation: str, kinds: list[Kind]) -> Kind:
    if operation in (*_LOGIC, "true", "false", "count"):
        _require(operation, kinds, "condition")
        return DIMENSIONLESS if operation == "count" else "condition"
    if operation == "if":
        _require(operation, kinds[:1], "condition")
        return _common(operation, kinds[1:])
    if operation in ("==", "!=") and "text" in kinds:
        _require(operation, kinds, "text")
        return "condition"
    if operation in COMPARISONS:
        _common(operation, kinds)
        return "condition"
    if operation in _ALIKE:
        return _common(operation, kinds)
    if operation in ("*", "/", "sqrt"):
        powers = {"*": [Fraction(1)] * len(kinds), "/": [Fraction(1), Fraction(-1)], "sqrt": [Fraction(1, 2)]}
        return _product([_dimension(operation, kind) for kind in kinds], powers[operation])
    _require(operation, kinds, DIMENSIONLESS)
    return DIMENSIONLESS


def _power(node: Apply, kinds: list[Kind]) -> Kind:
    _require("**", kinds[1:], DIMENSIONLESS)
    base = _dimension("**", kinds[0])
    if base == DIMENSIONLESS:
        return base
    exponent = node.arguments[1]
    if any(
        isinstance(part, Name | Aggregate) or getattr(part, "operation", "") in QUESTIONS for part in walk(exponent)
    ):
        raise ExpressionError(message("expressions.variable_power"))
    power = float(evaluate(exponent, lambda _: math.nan))
    if not abs(power) <= MAX_POWER:
        raise ExpressionError(message("expressions.power_too_large", limit=MAX_POWER))
    return _product([base], [Fraction(power).limit_denominator(1000)])


def _product(dimensions: Sequence[Dimension], powers: Sequence[Fraction]) -> Dimension:
    total = list(DIMENSIONLESS)
    for dimension, power in zip(dimensions, powers, strict=True):
        for axis, exponent in enumerate(dimension):
            if exponent:
                total[axis] += exponent * power
    return total[0], total[1], total[2]


def _dimension(operation: str, kind: Kind) -> Dimension:
    if kind in ("text", "condition"):
        raise _mismatch(operation, kind, DIMENSIONLESS)
    return kind if isinstance(kind, tuple) else DIMENSIONLESS


def _common(operation: str, kinds: list[Kind]) -> Kind:
    dimensions = [_dimension(operation, kind) for kind in kinds if kind != "zero"]
    for other in dimensions[1:]:
        if other != dimensions[0]:
            left, right = describe(dimensions[0]), describe(other)
            raise ExpressionError(message("expressions.unlike", operation=operation, left=left, right=right))
    return dimensions[0] if dimensions else "zero"


def _require(operation: str, kinds: list[Kind], wanted: Kind) -> None:
    for kind in kinds:
        if not agree(kind, wanted):
            raise _mismatch(operation, kind, wanted)


def _mismatch(operation: str, found: Kind, wanted: Kind) -> ExpressionError:
    return ExpressionError(
        message("expressions.wrong_operand", operation=operation, found=describe(found), wanted=describe(wanted))
    )
