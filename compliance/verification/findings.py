"""What verification found."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, Literal, TypeAlias

from compliance.assessment.standing import Headline
from compliance.messages import Language, Text, message

Kind: TypeAlias = Literal["input", "rules", "version", "results", "pages", "file"]
Outcome: TypeAlias = Literal["same", "different", "incomplete"]
FileState: TypeAlias = Literal["unaltered", "saved_again", "signed", "unconfirmed", "altered"]
ResultsState: TypeAlias = Literal["current", "moved", "unknown"]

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


@dataclass(frozen=True, slots=True)
class Move:
    """A result that today's rules give otherwise. `then` or `now` is None where there is no such result."""

    where: str
    member: str | None
    then: object
    now: object
    text: Text

    def to_dict(self, language: Language) -> dict[str, Any]:
        place = {"where": self.where, "member": self.member}
        return {**place, "then": self.then, "now": self.now, "message": self.text.render(language)}


@dataclass(slots=True)
class Verification:
    """`language`, `version`, `digest` and `seal` are the report's. `verdict` and `headline` are the recomputed ones.

    `differences` are alterations, and nothing else. `condition` is what the file is if there are none.
    """

    language: Language
    version: str
    digest: str
    seal: str | None = None
    condition: FileState = "unconfirmed"
    redrawn: bool = False
    verdict: str | None = None
    headline: Headline | None = None
    by_other_release: bool = False
    differences: list[Discrepancy] = field(default_factory=list)
    not_compared: list[Discrepancy] = field(default_factory=list)
    moved: list[Move] = field(default_factory=list)
    changed_rules: list[str] = field(default_factory=list)
    notes: list[Text] = field(default_factory=list)

    @property
    def file(self) -> FileState:
        return "altered" if self.differences else self.condition

    @property
    def results(self) -> ResultsState:
        if self.verdict is None or any(finding.kind in ("input", "results") for finding in self.differences):
            return "unknown"
        return "moved" if self.moved else "current"

    @property
    def outcome(self) -> Outcome:
        return "different" if self.differences else "incomplete" if self.not_compared or self.moved else "same"

    def to_dict(self, language: Language) -> dict[str, Any]:
        return {
            "format": 1,
            "outcome": self.outcome,
            "file": self.file,
            "results": self.results,
            "version": self.version,
            "digest": self.digest,
            "seal": self.seal,
            "redrawn": self.redrawn,
            "recomputed_verdict": self.verdict,
            "recomputed_standing": self.headline and self.headline.standing,
            "by_other_release": self.by_other_release,
            "differences": [finding.to_dict(language) for finding in self.differences],
            "not_compared": [finding.to_dict(language) for finding in self.not_compared],
            "moved": [move.to_dict(language) for move in self.moved],
            "changed_rules": self.changed_rules,
            "notes": [note.render(language) for note in (*self.notes, CAVEAT)],
        }


def quoted(text: str) -> str:
    return f"“{text}”" if len(text) <= 200 else f"“{text[:200]}…”"
