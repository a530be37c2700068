"""Numbers as people type them: decimal commas, spaced thousands, and no guessing."""

from __future__ import annotations

import math
import re

from compliance.messages import message
from compliance.reading.values.refusal import excerpt, refuse

MAX_LENGTH = 200

_PLAIN = str.maketrans(
    dict.fromkeys("\u00a0\u2007\u2009\u202f\t", " ")
    | dict.fromkeys("−–—‐‑‒", "-")
    | dict.fromkeys("\u200b\u200e\u200f\ufeff\u00ad", "")
)
_LEADING = re.compile(r"([-+]?[0-9.,][0-9.,' ]*(?:[eE][-+]?[0-9]+)?)(.*)", re.DOTALL)
_NUMBER = re.compile(
    r"[-+]?(?:(?:[0-9]+|[1-9][0-9]{0,2}(?:[ '][0-9]{3})+)(?:[.,][0-9]+)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?"
)
_COMMA_GROUPS = re.compile(r"[-+]?[1-9][0-9]{0,2}(?:(?:,[0-9]{3})+\.[0-9]+|(?:,[0-9]{3}){2,})")
AMBIGUOUS = re.compile(r"[-+]?[1-9][0-9]{0,2},[0-9]{3}")


def tidy(text: str) -> str:
    """`text` with ordinary spaces and hyphens, and none at its ends."""
    return (text if text.isascii() and "\t" not in text else text.translate(_PLAIN)).strip()


def as_decimal(digits: str) -> str:
    """A number with three decimals, written so that they cannot be taken for thousands."""
    return digits.rstrip("0").rstrip(",") if digits.endswith("0") else f"{digits}0"


def split_number(text: str) -> tuple[float, str]:
    """The number that `text` starts with, and the rest."""
    found = _LEADING.fullmatch(tidy(text)) if len(text) <= MAX_LENGTH else None
    if found is None:
        raise refuse(message("input.not_a_number", text=excerpt(text)))
    digits = found[1].rstrip()
    if AMBIGUOUS.fullmatch(digits):
        whole, decimal = digits.replace(",", ""), digits.replace(",", ".").rstrip("0").rstrip(".")
        raise refuse(message("input.ambiguous_number", text=digits, whole=whole, decimal=decimal))
    if _NUMBER.fullmatch(digits):
        value = float(digits.replace(" ", "").replace("'", "").replace(",", "."))
    elif _COMMA_GROUPS.fullmatch(digits):
        value = float(digits.replace(",", ""))
    else:
        value = math.nan
    if not abs(value) < 1e100:
        raise refuse(message("input.not_a_number", text=excerpt(text)))
    return value + 0.0, found[2].strip()
