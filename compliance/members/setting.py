"""What any member has from its place in the building: its category of responsibility and its exposure."""

from __future__ import annotations

from typing import Annotated

from compliance.messages import message
from compliance.reading.values.fields import Parsed, TypedName, choice
from compliance.reading.values.refusal import excerpt, refuse

# Cyrillic С is absent on purpose: it is not a category, and may be a slip for either alphabet.
_CATEGORIES = {"А1": "A1", "A1": "A1", "А": "A", "Б": "B", "В": "C", "A": "A", "B": "B", "C": "C"}


def _category(text: str) -> TypedName:
    if text.upper() not in _CATEGORIES:
        raise refuse(message("input.unknown_choice", text=excerpt(text), choices=("А1", "А", "Б", "В")))
    return TypedName.of(_CATEGORIES[text.upper()], text)


_CATEGORY = Parsed(_category, {"type": "string", "examples": ["А1", "А", "Б", "В"], "x-choices": ["А1", "А", "Б", "В"]})
_EXPOSURE = choice(
    "dry", "humid", "outdoor", "aggressive",
    "X0", "XC1", "XC2", "XC3", "XC4", "XD1", "XD2", "XD3", "XS1", "XS2", "XS3", "XF1", "XF2", "XF3", "XF4",
    "XA1", "XA2", "XA3",
    X0="XO",
    dry="сухе|сухая", humid="вологе|влажная", outdoor="просто неба|на открытом воздухе",
    aggressive="агресивне|агрессивная",
)  # fmt: skip

Category = Annotated[TypedName, _CATEGORY]
Exposure = Annotated[str, _EXPOSURE]
