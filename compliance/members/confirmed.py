"""A firm's word that it has checked one figure against the standard."""

from __future__ import annotations

import re
from typing import Annotated

from compliance.messages import message
from compliance.reading.values.fields import Date, Model, Parsed, Words
from compliance.reading.values.refusal import excerpt, refuse


def _code(text: str) -> str:
    # Text copied from a PDF may have another dash, or a break after it.
    found = re.fullmatch(r"([0-9]{6})\s*[-‐‑–−]\s*([0-9]{6})", text)
    if found is None:
        raise refuse(message("input.bad_figure_code", text=excerpt(text)))
    return f"{found[1]}-{found[2]}"


class Confirmation(Model):
    """`figure` is the code that a report prints: its first half names the figure, and its second says what it was."""

    figure: Annotated[str, Parsed(_code, {"type": "string"})]
    by: Words
    date: Date
    note: Words | None = None
