"""Bar notation: `2Ø14`, `2ф14`, `2d14`, `2Ø14+1Ø12`."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import Annotated

from compliance.messages import message
from compliance.reading.values.fields import Model, Parsed
from compliance.reading.values.measures import LENGTH, Length
from compliance.reading.values.numerals import MAX_LENGTH, tidy
from compliance.reading.values.refusal import excerpt, refuse

MAX_BARS = 200
_DIAMETER = LENGTH.within("2 mm", "80 mm")
_GROUP = re.compile(
    r"([0-9]{1,4}) *(?:[x×х*] *)?[ø⌀∅фφϕdдöǿ] *([0-9]+(?:[.,][0-9]+)?) *(?:mm|мм)?",
    re.IGNORECASE,
)


class BarGroup(Model):
    count: int
    diameter: Length


class Bars(tuple[BarGroup, ...]):
    """`typed` is the user's own text."""

    typed: str


@lru_cache(maxsize=4096)
def parse_bars(text: str) -> Bars:
    groups = []
    for part in tidy(text).split("+"):
        found = _GROUP.fullmatch(part.strip()) if len(text) <= MAX_LENGTH else None
        if found is None:
            raise refuse(message("input.bad_bars", text=excerpt(text)))
        if not 1 <= int(found[1]) <= MAX_BARS:
            raise refuse(message("input.whole_number", text=found[1], low=1, high=MAX_BARS))
        groups.append(BarGroup.model_construct(count=int(found[1]), diameter=_DIAMETER.parse(f"{found[2]} mm")))
    bars = Bars(groups)
    bars.typed = text
    return bars


BarsField = Annotated[Bars, Parsed(parse_bars, {"type": "string", "examples": ["2Ø14", "2Ø14+1Ø12"]})]

_NO_BARS = ("none", "no", "немає", "нема", "відсутні", "відсутня", "нет", "отсутствуют", "отсутствует")


def _parse_legs(text: str) -> Bars:
    if text.casefold() not in _NO_BARS:
        return parse_bars(text)
    none = Bars()
    none.typed = text
    return none


LegsField = Annotated[Bars, Parsed(_parse_legs, {"type": "string", "examples": ["2Ø8", "none"]})]
"""Empty where the survey found that there are none."""


def greatest_radius(bars: Bars | None) -> float:
    """That of the thickest bar, or 0 where no bars are given."""
    return max(group.diameter.value for group in bars) / 2 if bars else 0.0
