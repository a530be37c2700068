"""The condition category: the proposal with its ground, and the engineer's word."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from compliance.assessment.results import MemberResult
from compliance.engine.trail import Entry, Trail
from compliance.expressions.layout import plain
from compliance.messages import Language, message
from compliance.report.compose import words
from compliance.report.compose.steps import in_one_line, line
from compliance.report.document import Block, Content, Inline, Paragraph, Strong
from compliance.report.formulas import value_of

_IN_CONCLUSION = (
    "condition_ground", "proposed_category", "stated_category", "condition_category", "condition_name",
    "condition_consequence",
)  # fmt: skip


def arranged(trail: Trail, entries: Sequence[Entry], language: Language) -> list[Entry | Block]:
    return [entry for entry in entries if entry.step.id not in _IN_CONCLUSION]


def blocks(trail: Trail, result: MemberResult, language: Language) -> list[Block]:
    """A case that names its checks gets no category."""
    if trail.find("condition_ground") is None:
        return []
    conclusion = words.table(
        message("condition.conclusion"), [("", 3), ("", 9)], _conclusion(trail, language), language
    )
    basis = Paragraph(message("condition.basis").render(language), "note")
    return [conclusion, basis]


def condensed(trail: Trail, result: MemberResult, entries: Sequence[Entry], language: Language) -> list[Entry | Block]:
    if trail.find("condition_ground") is None:
        return list(entries)
    said = ((Strong(f"{title}:"), " ", *_as_sentence(text)) for title, text in _conclusion(trail, language) if text)
    return [*arranged(trail, entries, language), line(*said)]


def _as_sentence(text: Content) -> tuple[Inline, ...]:
    pieces = in_one_line(text)
    return pieces if isinstance(pieces[-1], str) and pieces[-1].endswith(".") else (*pieces, ".")


def _conclusion(trail: Trail, language: Language) -> Iterator[tuple[Content, Content]]:
    def said(step: str) -> str:
        entry = trail.find(step)
        return plain(value_of(entry, language)) if entry and entry.value is not None else ""

    proposal, member = trail.find("proposed_category"), trail.sheet.group.subjects[trail.row].base
    withheld = " ".join(reason.render(language) for reason in proposal.reasons) if proposal else ""
    yield message("condition.proposed").render(language), said("proposed_category") or withheld
    yield message("condition.ground").render(language), said("condition_ground")

    decision = message("condition.to_confirm")
    if member and member.condition:
        agrees = proposal is not None and proposal.value == member.condition.category
        category = member.condition.category
        decision = message("condition.confirmed") if agrees else message("condition.set", category=category)
    note = member.condition.note if member and member.condition else None
    yield message("condition.decision").render(language), words.joined((decision.render(language), note or ""), "\n")

    if (name := trail.find("condition_name")) and name.value is not None:
        named = Strong(f"{said('condition_category')} — {said('condition_name')}")
        cited = words.with_remark(named, words.reference(name.source, language))
        yield message("condition.category").render(language), cited
        yield message("condition.consequence").render(language), said("condition_consequence")
