"""Typeset mathematics, free of any output format. Brackets are explicit, so a renderer never adds or drops one."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from typing import TypeAlias


@dataclass(frozen=True, slots=True)
class Symbol:
    """An italic letter (with any prime) and an upright subscript."""

    base: str
    subscript: str = ""


@dataclass(frozen=True, slots=True)
class Digits:
    """A number exactly as printed, in the reader's language."""

    text: str


@dataclass(frozen=True, slots=True)
class Operator:
    """`+ − · = ≤ ≥ < > ≠ ;`, or a spaced word such as `and`. A line may break here. A `prefix` hugs its operand."""

    text: str
    prefix: bool = False


@dataclass(frozen=True, slots=True)
class Word:
    """Upright text, printed with exactly the spaces it has: a function's name, a unit, a class."""

    text: str


@dataclass(frozen=True, slots=True)
class MathRow:
    items: tuple[Math, ...]


@dataclass(frozen=True, slots=True)
class Fraction:
    numerator: Math
    denominator: Math


@dataclass(frozen=True, slots=True)
class Power:
    base: Math
    exponent: Math


@dataclass(frozen=True, slots=True)
class Root:
    radicand: Math


@dataclass(frozen=True, slots=True)
class Brackets:
    content: Math
    left: str = "("
    right: str = ")"


Math: TypeAlias = Symbol | Digits | Operator | Word | MathRow | Fraction | Power | Root | Brackets


@lru_cache(maxsize=1 << 12)
def symbol(notation: str) -> Symbol:
    """The symbol written `f_cd`, `A'_s` or `M_ult,force`: all after the first underscore is the subscript."""
    base, _, subscript = notation.partition("_")
    return Symbol(base.replace("'", "′"), subscript.replace("_", ","))


def plain(math: Math) -> str:
    """The same mathematics on one line of text, with the brackets that this needs."""
    match math:
        case Symbol(base, subscript):
            return f"{base}_{subscript}" if subscript else base
        case Digits(text) | Word(text):
            return text
        case Operator(text, prefix):
            return text if prefix or text == "·" else "; " if text == ";" else f" {text} "
        case MathRow(items):
            return "".join(map(plain, items))
        case Fraction(numerator, denominator):
            return f"({_enclosed(numerator)}/{_enclosed(denominator)})"
        case Power(base, exponent):
            return f"{_enclosed(base)}^{_enclosed(exponent)}"
        case Root(radicand):
            return f"√({plain(radicand)})"
        case Brackets(content, left, right):
            return f"{left}{plain(content)}{right}"


def _enclosed(math: Math) -> str:
    return f"({plain(math)})" if isinstance(math, MathRow | Power) else plain(math)
