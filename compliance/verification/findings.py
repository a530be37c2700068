"""What verification found."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, Literal, TypeAlias

from compliance.assessment.standing import Headline
from compliance.messages import Language, Text, message

Kind: TypeAlias = Literal["input", "rules", "version", "results", "pages", "file"]
Outcome: TypeAlias = Literal["same", "different", "incomplete"]

CAVEAT = message("verify.caveat")


@dataclass(frozen=True, slots=True)
class Discrepancy:
    """`where` is the name of a file or the path of a result. Pages and lines count from 1."""

    kind: Kind
    text: Text
    where: str | None = None
    page: int | None = None
    line: int | None = None

    def to_dict(self, language: Language) -> dict[str, Any]:
        place = {"where": self.where, "page": self.page, "line": self.line}
        return {"kind": self.kind, **place, "message": self.text.render(language)}


@dataclass(slots=True)
class Verification:
    """`language`, `version` and `digest` are the report's. `verdict` and `headline` are the recomputed ones."""

    language: Language
    version: str
    digest: str
    verdict: str | None = None
    headline: Headline | None = None
    by_other_release: bool = False
    differences: list[Discrepancy] = field(default_factory=list)
    not_compared: list[Discrepancy] = field(default_factory=list)
    notes: list[Text] = field(default_factory=list)

    @property
    def outcome(self) -> Outcome:
        return "different" if self.differences else "incomplete" if self.not_compared else "same"

    def to_dict(self, language: Language) -> dict[str, Any]:
        return {
            "format": 1,
            "outcome": self.outcome,
            "version": self.version,
            "digest": self.digest,
            "recomputed_verdict": self.verdict,
            "recomputed_standing": self.headline and self.headline.standing,
            "by_other_release": self.by_other_release,
            "differences": [finding.to_dict(language) for finding in self.differences],
            "not_compared": [finding.to_dict(language) for finding in self.not_compared],
            "notes": [note.render(language) for note in (*self.notes, CAVEAT)],
        }


def quoted(text: str) -> str:
    return f"“{text}”" if len(text) <= 200 else f"“{text[:200]}…”"
