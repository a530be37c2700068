"""Bar notation: `2Ø14`, `2ф14`, `2d14`, `2Ø14+1Ø12`."""

from __future__ import annotations

import math
import re
from functools import lru_cache
from typing import Annotated

from compliance.messages import message
from compliance.reading.values.fields import Model, Parsed
from compliance.reading.values.measures import LENGTH, Length
from compliance.reading.values.numerals import MAX_LENGTH, tidy
from compliance.reading.values.refusal import excerpt, refuse

MAX_BARS = 200
_LEAST_DIAMETER, _GREATEST_DIAMETER = 2, 80
_DIAMETER = LENGTH.within(f"{_LEAST_DIAMETER} mm", f"{_GREATEST_DIAMETER} mm")
# Æ is Ø in the Symbol font, %%c is AutoCAD's, and Ш and ? are what Windows-1251 leaves of it.
SIGN = r"(?:[ø⌀∅фφϕdдöǿæөθш?]|%%c|диам\.?|діам\.?)"
COUNT = r"[0-9]{1,4} *(?:(?:шт|pcs|стерж\w*|стриж\w*|ст)\.? *)?(?:[x×х*-] *)?"
DIAMETER = r"[0-9]+(?:[.,][0-9]+)?(?: *(?:mm|мм))?"
_GROUP = re.compile(rf"(?:{COUNT}{SIGN}|[0-9]{{1,4}} *[x×х*]) *{DIAMETER}", re.IGNORECASE)
_LONE = re.compile(rf"{SIGN} *=? *{DIAMETER}", re.IGNORECASE)
_FIGURE = re.compile(r"[0-9]+(?:[.,][0-9]+)?")
_AND = re.compile(rf"\+|(?:,| и | і | та | and ) *(?=[0-9]+ *{SIGN} *[0-9])", re.IGNORECASE)
_NONE = frozenset(
    "none|no|немає|нема|ні|відсутні|відсутня|відсутнє|нет|отсутствуют|отсутствует|отс|не выявлено|не выявлены"  # noqa: SIM905
    "|не обнаружено|не обнаружены|не виявлено|без хомутов|без хомутів|без дефектов|без дефектів".split("|")
)


class BarGroup(Model):
    count: int
    diameter: Length


class Bars(tuple[BarGroup, ...]):
    """`typed` is the user's own text."""

    typed: str


def bar_groups(text: str) -> list[str]:
    """The terms of a sum such as `2Ø22+2Ø16`."""
    return [part.strip() for part in _AND.split(text)]


def lone_diameter(typed: object) -> float | None:
    """The diameter in mm, if the text is one such as `Ø12`, with no count."""
    if not isinstance(typed, str) or len(typed) > MAX_LENGTH or not _LONE.fullmatch(tidy(typed)):
        return None
    diameter = float(_FIGURE.findall(typed)[0].replace(",", "."))
    return diameter if _LEAST_DIAMETER <= diameter <= _GREATEST_DIAMETER else None


def says_none(typed: object) -> bool:
    """Whether the value is a word for "there are none"."""
    return isinstance(typed, str) and typed.strip(" .").casefold() in _NONE


@lru_cache(maxsize=4096)
def parse_bars(text: str) -> Bars:
    groups = []
    for part in bar_groups(tidy(text[: MAX_LENGTH + 1])):
        if len(text) > MAX_LENGTH or not _GROUP.fullmatch(part):
            raise refuse(message("input.bad_bars", text=excerpt(text)))
        count, diameter = _FIGURE.findall(part)
        if not 1 <= int(count) <= MAX_BARS:
            raise refuse(message("input.whole_number", text=count, low=1, high=MAX_BARS))
        groups.append(BarGroup.model_construct(count=int(count), diameter=_DIAMETER.parse(f"{diameter} mm")))
    bars = Bars(groups)
    bars.typed = text
    return bars


BarsField = Annotated[Bars, Parsed(parse_bars, {"type": "string", "examples": ["2Ø14", "2Ø14+1Ø12"]})]


def _parse_legs(text: str) -> Bars:
    if not says_none(text):
        return parse_bars(text)
    none = Bars()
    none.typed = text
    return none


LegsField = Annotated[Bars, Parsed(_parse_legs, {"type": "string", "examples": ["2Ø8", "none"]})]
"""Empty where the survey found that there are none."""


def bars_area(bars: Bars) -> float:
    """The area of the bars in mm²."""
    return sum(group.count * math.pi * group.diameter.value**2 / 4 for group in bars)


def greatest_radius(bars: Bars | None) -> float:
    """That of the thickest bar, or 0 where no bars are given."""
    return max(group.diameter.value for group in bars) / 2 if bars else 0.0
