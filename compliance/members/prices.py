"""Unit prices, for comparing ways to strengthen."""

from __future__ import annotations

from typing import Annotated

from compliance.messages import message
from compliance.reading.values.fields import Model, Parsed, Words
from compliance.reading.values.numerals import split_number
from compliance.reading.values.refusal import excerpt, refuse


def _price(text: str) -> float:
    number, rest = split_number(text)
    if rest or not 0 < number < 1e12:
        raise refuse(message("input.bad_price", text=excerpt(text)))
    return number


_Price = Annotated[float, Parsed(_price, {"type": ["number", "string"]})]


class Prices(Model):
    """Steel by the kilogram, concrete by the cubic metre, strip by the square metre."""

    currency: Words | None = None
    steel: _Price | None = None
    concrete: _Price | None = None
    strip: _Price | None = None
