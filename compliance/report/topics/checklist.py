"""The review of a strengthening, as one table."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from compliance.assessment.results import CheckResult, MemberResult
from compliance.engine.trail import Entry, Trail
from compliance.expressions.tree import Apply
from compliance.members.survey import Answer
from compliance.messages import Language, Text, message
from compliance.reading.values.titles import FieldName
from compliance.report.compose.doubtful import requirement
from compliance.report.compose.steps import line
from compliance.report.compose.words import reference, sentence, sides
from compliance.report.document import Badge, Block, Content, Muted, Paragraph, Table, TableColumn

_STATUSES = {
    "pass": message("checklist.met"),
    "fail": message("checklist.not_met"),
    "inconclusive": message("checklist.open"),
    "not_checked": message("checklist.open"),
}
_ANSWERS = {
    "yes": message("checklist.said_yes"),
    "no": message("checklist.said_no"),
    "not_applicable": message("checklist.said_not_applicable"),
}


def arranged(trail: Trail, entries: Sequence[Entry], language: Language) -> list[Entry | Block]:
    """A condition on an answer or on another check has nothing to print: the table gives it."""

    def has_figures(entry: Entry) -> bool:
        return bool(entry.operands) and not any(trail.entries[key].step.hidden for key in entry.operands)

    return [entry for entry in entries if not isinstance(entry.value, bool) or has_figures(entry)]


def blocks(trail: Trail, result: MemberResult, language: Language) -> list[Block]:
    member = trail.sheet.group.subjects[trail.row].base
    if member is None or not result.checklist:
        return []
    items = {item.id: item for item in result.checklist}
    rows: list[tuple[Content, ...]] = []
    for check in trail.sheet.rules.checks.values():
        item, answer = items.get(check.id), member.checklist.get(check.id)
        # An item that the engineer has waived has no verdict, but the reader must see that it was waived.
        if item is None and (answer is None or check.kind != "checklist"):
            continue
        status: Content = Muted(message("checklist.not_applicable").render(language))
        if item:
            status = Badge(item.tone, _STATUSES[item.verdict].render(language))
        grounds = "\n".join(text.render(language) for text in _grounds(item, answer, language))
        source = replace(
            check.source, confirmed=requirement(trail.sheet.rules, check, check.source).code in trail.confirmed
        )
        rows.append((check.title.render(language), status, grounds, reference(source, language)))
    columns = (
        TableColumn(message("checklist.item").render(language), 3.8),
        TableColumn(message("checklist.status").render(language), 2),
        TableColumn(message("checklist.grounds").render(language), 3.6),
        TableColumn(message("checklist.source").render(language), 2.8),
    )
    return [
        Table(columns, tuple(rows), message("checklist.caption").render(language)),
        Paragraph(message("checklist.meaning").render(language), "note"),
    ]


def condensed(trail: Trail, result: MemberResult, entries: Sequence[Entry], language: Language) -> list[Entry | Block]:
    """An item that is not met, or has a note, is given with its grounds. The conclusions list the open ones."""
    member = trail.sheet.group.subjects[trail.row].base
    by_state: dict[Badge, list[str]] = {}
    unmet: list[Block] = []
    for item in result.checklist:
        badge, title = Badge(item.tone, _STATUSES[item.verdict].render(language)), item.rule.title.render(language)
        answer = member.checklist.get(item.id) if member else None
        if item.verdict in ("fail", "inconclusive") or (answer and answer.note):
            grounds = _grounds(item, answer, language)
            unmet.append(
                line(
                    badge,
                    message("report.quoted", text=title).render(language) + ".",
                    Muted(" ".join(sentence(one.render(language)) for one in grounds)),
                )
            )
        else:
            by_state.setdefault(badge, []).append(title)
    judged = {item.id for item in result.checklist}
    for name in member.checklist if member and judged else ():
        if name not in judged and (waived := trail.sheet.rules.checks.get(name)):
            badge = Badge("not_checked", message("checklist.not_applicable").render(language))
            note = member.checklist[name].note if member else None
            by_state.setdefault(badge, []).append(waived.title.render(language) + (f" ({note})" if note else ""))
    still_open = Badge("not_checked", _STATUSES["not_checked"].render(language))
    # An item's title is a statement, which outside quotation marks would be read as true.
    named = [
        line(badge, message("report.open_items", count=len(titles)).render(language))
        if badge == still_open
        else line(badge, "; ".join(message("report.quoted", text=title).render(language) for title in titles) + ".")
        for badge, titles in by_state.items()
    ]
    return [*arranged(trail, entries, language), *unmet, *named]


def _grounds(item: CheckResult | None, answer: Answer | None, language: Language) -> list[Text]:
    grounds: list[Text] = []
    if item and item.value is not None and item.limit is not None:
        value, limit = sides(item, language)
        formula = item.condition.branches[0].formula if item.condition else None
        if isinstance(formula, Apply) and formula.operation == "<":
            limit = limit.replace("≤", "<")
        grounds.append(message("checklist.computed", value=value, limit=limit))
    elif item and item.verdict == "fail" and item.condition and item.condition.title != item.rule.title:
        grounds.append(message("checklist.unmet", condition=item.condition.title))
    grounds += item.reasons if item else ()
    if answer:
        note = answer.note or message("checklist.no_note")
        grounds.append(message("checklist.answered", answer=_ANSWERS[answer.answer], note=note))
        if item and item.verdict == "fail" and answer.answer != "no":
            grounds.append(message("checklist.answer_overruled"))
    if item and (keys := tuple(FieldName(key) for key in item.needs if not key.startswith("checklist."))):
        grounds.append(message("checklist.awaits", keys=keys))
    if item and item.verdict == "not_checked" and not answer:
        grounds.append(message("checklist.unanswered"))
    return grounds
