"""Breaking a formula into lines, or writing its fractions with a slash, never changes what it says."""

import math
import random

import pytest

from compliance.expressions.layout import Brackets, Digits, Fraction, MathRow, Operator, Power, Root
from compliance.report.render import maths

PYTHON = str.maketrans({"·": "*", "×": "*", "−": "-", "√": "sqrt", "^": "**"})


def term(chance, depth):
    """Typeset mathematics and its value, which is positive."""
    kind = chance.choice("nf/r^()" if depth else "n")
    if kind == "n":
        number = chance.randint(101, 999) / 100
        return Digits(str(number)), number
    inner, value = sum_of_products(chance, depth - 1)
    if kind in "f/":
        below, divisor = sum_of_products(chance, depth - 1)
        return Fraction(inner, below), value / divisor
    if kind == "^":
        return Power(Brackets(inner), Fraction(Digits("2"), Digits("3"))), value ** (2 / 3)
    return (Root(inner), math.sqrt(value)) if kind == "r" else (Brackets(inner), value)


def sum_of_products(chance, depth):
    items, total = [], 0
    for _ in range(chance.randint(1, 2)):
        factors = [term(chance, depth) for _ in range(chance.randint(1, 2))]
        items += [Operator("+"), *[item for shown, _ in factors for item in (Operator("·"), shown)][1:]]
        total += math.prod(value for _, value in factors)
    return MathRow(tuple(items[1:])), total


def as_read(item):
    """The Python that a reader would take from the page: a bar or a raised script groups what it spans."""
    match item:
        case MathRow(items):
            return "".join(map(as_read, items))
        case Fraction(above, below):
            return f"(({as_read(above)})/({as_read(below)}))"
        case Power(base, exponent):
            return f"{as_read(base)}**({as_read(exponent)})"
        case Root(radicand):
            return f"sqrt({as_read(radicand)})"
        case Brackets(content, left, right):
            return left + as_read(content) + right
    return item.text.translate(PYTHON)


@pytest.mark.parametrize("room", [14, 40, 1000])
def test_lines_fit_and_keep_the_value(room):
    chance = random.Random(room)
    for _ in range(80):
        formula, value = sum_of_products(chance, 3)
        lines = [line.math for line in maths.fit(formula, room, repeat_signs=False)]
        assert max(map(maths.width, lines)) <= room
        for text in ("".join(map(as_read, lines)), as_read(maths.linear(formula))):
            assert eval(text, {"sqrt": math.sqrt}) == pytest.approx(value)


def test_a_sign_is_repeated_at_a_break_only_when_asked():
    formula = MathRow((Digits("1" * 12), Operator("="), Digits("2" * 12), Operator("·"), Digits("3" * 12)))
    shown = [[as_read(line.math) for line in maths.fit(formula, 11, repeat_signs=asked)] for asked in (False, True)]
    assert shown[0] == ["1" * 12, "=" + "2" * 12, "*" + "3" * 12]
    assert shown[1] == ["1" * 12 + "=", "=" + "2" * 12 + "*", "*" + "3" * 12]


def test_a_result_is_not_left_alone_on_its_line():
    formula = MathRow((Digits("1" * 20), Operator("="), Digits("2" * 10), Operator("="), Digits("3" * 8)))
    lines = [as_read(line.math) for line in maths.fit(formula, 20, repeat_signs=False)]
    assert lines == ["1" * 20, "=2222222222=33333333"]
