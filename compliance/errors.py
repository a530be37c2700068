"""Bad input: where it is, and why it is refused."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches

from compliance.messages import Language, Text, message

NOT_THE_FILES_FAULT = (AttributeError, ImportError, MemoryError)
"""What a library raises when it, its installation or the machine has failed, whatever it was reading."""


@dataclass(frozen=True, slots=True)
class Problem:
    """One fault in the input. `field` reads like `members[0].section.h`; `cell` like `Sheet1!C7`."""

    cause: Text
    file: str | None = None
    line: int | None = None
    field: str | None = None
    cell: str | None = None
    suggestion: str | None = None

    def explain(self, language: Language) -> str:
        """The cause and the suggestion, without the place."""
        text = self.cause.render(language)
        if self.suggestion is None:
            return text
        return message("common.did_you_mean", cause=text.rstrip("."), suggestion=self.suggestion).render(language)

    def render(self, language: Language) -> str:
        position = ":".join(str(part) for part in (self.file, self.line) if part is not None)
        return ": ".join(part for part in (position, self.cell, self.field, self.explain(language)) if part)


class InputError(Exception):
    """Input that cannot be used, with every problem found in it."""

    def __init__(self, problems: Iterable[Problem], language: Language = "en") -> None:
        self.problems = tuple(problems)
        self.language = language
        super().__init__(self.problems, language)

    def render(self, language: Language) -> str:
        return "\n".join(problem.render(language) for problem in self.problems)

    def __str__(self) -> str:
        return self.render(self.language)


def nearest(word: str, known: Iterable[str]) -> str | None:
    """The known word that `word` is most likely a slip for."""
    by_folded = {name.casefold(): name for name in known}
    matches = get_close_matches(word.casefold()[:100], by_folded, n=1, cutoff=0.6)
    return by_folded[matches[0]] if matches else None
