"""Faults found in data, before they are given a file and a line."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import TypeAlias

from compliance.messages import Text

KeyPath: TypeAlias = tuple[str | int, ...]


@dataclass(frozen=True, slots=True)
class Finding:
    """A `notice` does not stop the run."""

    cause: Text
    path: KeyPath = ()
    suggestion: str | None = None
    notice: bool = False

    def under(self, *path: str | int) -> Finding:
        return replace(self, path=(*path, *self.path))


class Refusal(ValueError):
    """Raised by a parser. Pydantic collects it together with the faults of the other fields."""

    def __init__(self, *findings: Finding) -> None:
        super().__init__()
        self.findings = findings


def refuse(cause: Text, suggestion: str | None = None) -> Refusal:
    return Refusal(Finding(cause, suggestion=suggestion))


def excerpt(text: object) -> str:
    """The user's text, short and printable, for quoting in a message."""
    whole = str(text)
    return "".join(c if c.isprintable() else " " for c in whole[:60]) + "…" * (len(whole) > 60)
