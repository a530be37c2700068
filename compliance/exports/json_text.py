"""The results as JSON text, a member at a time."""

from __future__ import annotations

import json
import math
from collections.abc import Iterator

from compliance.assessment.results import Assessment
from compliance.messages import Language

_MOST_INDENTED = 20
# ASCII alone reads the same through a pipe in any encoding, and can hold no control code.
_ENCODERS = {indent: json.JSONEncoder(indent=indent, allow_nan=False, check_circular=False) for indent in (None, 2)}


def json_pieces(assessment: Assessment, language: Language) -> Iterator[str]:
    """A few members are indented. Many take a line each, and are never all held as text."""
    if len(assessment.members) <= _MOST_INDENTED:
        yield json_text(assessment.to_dict(language), 2) + "\n"
        return
    yield json_text(assessment.heading(language)).removesuffix("}") + ', "members": ['
    for position, member in enumerate(assessment.members):
        yield (",\n" if position else "\n") + json_text(member.to_dict(language))
    yield "\n]}\n"


def json_text(data: object, indent: int | None = None) -> str:
    """JSON has no infinity and no NaN: either becomes null."""
    try:
        return _ENCODERS[indent].encode(data)
    except ValueError:
        return _ENCODERS[indent].encode(_finite(data))


def _finite(data: object) -> object:
    if isinstance(data, dict):
        return {key: _finite(value) for key, value in data.items()}
    if isinstance(data, list):
        return [_finite(item) for item in data]
    return None if isinstance(data, float) and not math.isfinite(data) else data
