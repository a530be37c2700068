"""The sources that a report has used: the norms applied, the figures to confirm, and the list of sources."""

from __future__ import annotations

import re
from collections.abc import Iterator

from compliance.assessment.results import MemberResult
from compliance.engine.rules import CitedDocument, Source
from compliance.engine.trail import Entry, Trail
from compliance.expressions.layout import plain
from compliance.expressions.tree import Number
from compliance.messages import message
from compliance.report.compose import words
from compliance.report.compose.outline import Outline
from compliance.report.document import Block, Content, ItemList, Paragraph
from compliance.report.formulas import value_of

_MOST_VALUES = 8
_PRINCIPAL_STEPS = ("f_cd", "f_c_table", "xi_R", "gamma_n", "condition_name")


class Citations:
    def __init__(self, outline: Outline) -> None:
        self.outline = outline
        # For each source, the titles of what rests on it, each with the figures taken from it.
        self.used: dict[Source, dict[str, dict[str, None]]] = {}
        self.principal: dict[str, None] = {}

    def gather(self, trail: Trail, result: MemberResult) -> None:
        language, alone = self.outline.language, self.outline.detail == "checklist"
        made = [] if alone else [check for check in result.checks if check.verdict != "not_checked"]
        self.principal |= {
            source.document.id: None for citation in made for source in (citation.source, citation.rule.source)
        }
        for entry in _under_checklist(trail, result) if alone else trail.entries.values():
            if entry.source is None or entry.value is None or entry.path:
                continue
            titles = self.used.setdefault(entry.source, {})
            if entry.step.id in _PRINCIPAL_STEPS:
                self.principal[entry.source.document.id] = None
            if entry.step.title and entry.source.status in words.STATUSES:
                values = titles.setdefault(entry.step.title.render(language), {})
                if isinstance(entry.value, float) and (entry.table or isinstance(entry.formula, Number)):
                    values[plain(value_of(entry, language))] = None
        for check in (*made, *result.checklist):
            self.used.setdefault(check.rule.source, {}).setdefault(check.rule.title.render(language), {})

    def documents(self) -> list[CitedDocument]:
        used = {source.document.id for source in self.used}
        return [document for name, document in self.outline.assessment.rules.documents.items() if name in used]

    def norms(self) -> tuple[list[Content], list[str]]:
        """Those that set a check, a strength or the factor of responsibility; and the names of the rest."""
        norms = {document.id: document for document in self.documents() if document.kind == "norm"}
        principal = [self._described(norms.pop(name)) for name in self.principal if name in norms]
        if not principal:
            return list(map(self._described, norms.values())), []
        return principal, [self.outline.say(citation.name) for citation in norms.values()]

    def _described(self, document: CitedDocument) -> Content:
        name = ". ".join(self.outline.say(text).rstrip(".") for text in (document.name, document.title) if text)
        return words.with_remark(name, self.outline.say(document.note) if document.note else "")

    def to_confirm(self) -> Iterator[Block]:
        outline, language = self.outline, self.outline.language
        order = {document.id: index for index, document in enumerate(self.documents())}
        doubtful = sorted(
            (source for source in self.used if source.status in words.STATUSES),
            key=lambda source: (order[source.document.id], _natural(source.render(language))),
        )
        yield outline.annex(message("report.to_confirm"), new_page=bool(doubtful))
        yield Paragraph(outline.say(message("report.about_confirming") if doubtful else message("report.all_seen")))
        rows = [
            (
                words.with_remark(source.render(language), outline.say(source.note) if source.note else ""),
                "\n".join(_with_values(*taken) for taken in self.used[source].items()) or words.ABSENT,
                outline.say(words.STATUSES[source.status or ""]),
                "☐",
            )
            for source in doubtful
        ]
        headers: list[words.Header] = [
            (message("report.source"), 4.4),
            (message("report.taken_from_it"), 6),
            (message("report.status"), 1.9),
            (message("report.confirmed"), 1, "centre"),
        ]
        if rows:
            yield words.table(None, headers, rows, language)

    def sources(self) -> Iterator[Block]:
        if listed := [
            document for kind in ("norm", "literature") for document in self.documents() if document.kind == kind
        ]:
            yield self.outline.annex(message("report.sources"), new_page=False)
            yield ItemList(tuple(map(self._described, listed)), numbered=True)


def _under_checklist(trail: Trail, result: MemberResult) -> list[Entry]:
    wanted = {key for item in result.checklist for key in trail.roots.get(item.id, ())}
    for entry in reversed(list(trail.entries.values())):
        if entry.key in wanted:
            wanted.update(entry.under)
    return [entry for entry in trail.entries.values() if entry.key in wanted]


def _with_values(title: str, values: dict[str, None]) -> str:
    return f"{title}: {'; '.join(values)}" if 0 < len(values) <= _MOST_VALUES else title


def _natural(text: str) -> list[str]:
    """Clause 8.1.9 comes before 8.1.10."""
    return [piece.zfill(6) if piece.isdigit() else piece for piece in re.split(r"(\d+)", text)]
