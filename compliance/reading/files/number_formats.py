"""A number as its cell shows it, where the format adds a meaning: a percentage, a unit, the letters of a mark."""

from __future__ import annotations

import re
from functools import lru_cache

_TOKEN = re.compile(
    r'"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*].|(General|[0#?][0#?.,]*(?:E[-+]0+)?|@)|(.)', re.I
)


def shown_number(value: float, number_format: str) -> str:
    """With all its digits, since rounding for display changes no figure."""
    sections = _sections(number_format)
    before, after, scale = sections[1 if value < 0 and len(sections) > 1 else 0]
    return f"{before}{value * scale:.15g} {after}".strip()


@lru_cache(maxsize=1024)
def _sections(number_format: str) -> tuple[tuple[str, str, float], ...]:
    """For positive numbers and then for negative ones: the words before and after, and the factor."""
    sections, sides, scale = [], [""], 1.0
    for token in _TOKEN.finditer(f"{number_format[:300]};"):
        if token[5] == ";":
            before, after = sides[0], "".join(sides[1:]).strip(" ()")
            sections.append((before.lstrip() if _has_meaning(before) else "", after * _has_meaning(after), scale))
            sides, scale = [""], 1.0
        elif token[4]:
            scale /= 1000 ** (len(token[4]) - len(token[4].rstrip(",")))
            sides.append("")
        else:
            scale *= 100 if token[5] == "%" else 1
            sides[-1] += token[1] or token[2] or token[3] or token[5] or ""
    return tuple(sections)


def _has_meaning(text: str) -> bool:
    return any(sign.isalpha() or sign in "%‰⌀∅" for sign in text)
