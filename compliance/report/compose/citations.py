"""The sources that a report has used: the norms applied, the figures to confirm, and the list of sources."""

from __future__ import annotations

from collections.abc import Iterator

from compliance.assessment.results import MemberResult
from compliance.engine.rules import CitedDocument, Source
from compliance.engine.trail import Trail
from compliance.expressions.tree import Name
from compliance.messages import Text, message
from compliance.report.compose import words
from compliance.report.compose.forms import damage_source
from compliance.report.compose.outline import Outline
from compliance.report.compose.to_confirm import FiguresToConfirm, keys_under
from compliance.report.document import Block, Content, ItemList

_PRINCIPAL_STEPS = ("f_cd", "f_c_table", "xi_R", "gamma_n", "q_d", "P_d", "M_Ed", "condition_name")


class Citations:
    def __init__(self, outline: Outline) -> None:
        self.outline = outline
        self.used: set[str] = set()
        self.principal: set[str] = set()
        # By the document that the program's choices came from, each one's source and the titles of what rests on it.
        self.origins: dict[str, dict[Source, dict[Text, None]]] = {}
        self.figures = FiguresToConfirm(outline)

    def gather(self, trail: Trail, result: MemberResult) -> None:
        alone = self.outline.detail == "checklist"
        made = [] if alone else [check for check in result.checks if check.verdict != "not_checked"]
        binding = (check for check in made if check.rule.force == "mandatory")
        self.principal |= {source.document.id for check in binding for source in (check.source, check.rule.source)}
        wanted = keys_under(trail, result.checklist) if alone else trail.entries
        entries = [entry for key, entry in trail.entries.items() if key in wanted]
        for entry in entries:
            if entry.source and entry.value is not None and not entry.path:
                self._use(entry.source, None if isinstance(entry.formula, Name) else entry.step.title)
                if entry.step.id in _PRINCIPAL_STEPS:
                    self.principal.add(entry.source.document.id)
        for check in (*made, *result.checklist):
            self._use(check.rule.source, check.rule.title)
        for departure in result.departures:
            self._use(departure.source, departure.title)
        if not alone and (source := damage_source(self.outline)):
            self._use(source, None)
            self.principal.add(source.document.id)
        self.figures.gather(trail, result, entries, made)

    def _use(self, source: Source, title: Text | None) -> None:
        self.used.add(source.document.id)
        if source.origin:
            titles = self.origins.setdefault(source.origin.document.id, {}).setdefault(source, {})
            titles |= {title: None} if title else {}

    def _known(self) -> dict[str, CitedDocument]:
        return {name: cited for graph in self.outline.assessment.graphs for name, cited in graph.documents.items()}

    def documents(self) -> list[CitedDocument]:
        return [document for name, document in self._known().items() if name in self.used]

    def adopter(self) -> CitedDocument | None:
        """The program as a source, where it stands in for a foreign document."""
        return next((source.document for sources in self.origins.values() for source in sources), None)

    def norms(self) -> tuple[list[Content], list[str]]:
        """Those that set a mandatory check, a strength, a load or γn; and the names of the rest."""
        norms = {document.id: document for document in self.documents() if document.kind == "norm"}
        principal = [self._described(norms.pop(name)) for name in list(norms) if name in self.principal]
        if not principal:
            return list(map(self._described, norms.values())), []
        return principal, [self.outline.say(citation.name) for citation in norms.values()]

    def _name(self, document: CitedDocument) -> str:
        return ". ".join(self.outline.say(text).rstrip(".") for text in (document.name, document.title) if text)

    def _described(self, document: CitedDocument) -> Content:
        return words.with_remark(self._name(document), self.outline.say(document.note) if document.note else "")

    def _listed(self) -> list[CitedDocument]:
        """The norms, and then the literature, which the origins of the program's choices end."""
        cited = [document for kind in ("norm", "literature") for document in self.documents() if document.kind == kind]
        documents = self._known()
        return cited + [documents[name] for name in documents if name in self.origins and name not in self.used]

    def to_confirm(self) -> Iterator[Block]:
        language = self.outline.language
        numbers = {document.id: number for number, document in enumerate(self._listed(), 1)}

        def cited(source: Source) -> str:
            if source.origin is None:
                return source.render(language)
            place = ", ".join(
                filter(None, (f"[{numbers[source.origin.document.id]}]", source.origin.passage(language)))
            )
            return message("report.choice_after", source=source, origin=place).render(language)

        return self.figures.blocks(cited)

    def sources(self) -> Iterator[Block]:
        if listed := self._listed():
            yield self.outline.annex(message("report.sources"), new_page=False)
            yield ItemList(tuple(map(self._listed_item, listed)), numbered=True)

    def _listed_item(self, document: CitedDocument) -> Content:
        language = self.outline.language
        taken: dict[str, dict[str, None]] = {}
        for source, titles in self.origins.get(document.id, {}).items():
            for title in titles:
                passages = taken.setdefault(words.in_running_text(title.render(language)), {})
                passages[(source.origin or source).passage(language)] = None
        if document.id not in self.origins:
            return self._described(document)
        rules = "; ".join(_with_passages(title, list(filter(None, passages))) for title, passages in taken.items())
        said = message("report.origin_of", rules=rules) if rules else message("report.origin")
        described = self._described(document) if document.id in self.used else self._name(document)
        return words.with_remark(described, said.render(language))


def _with_passages(title: str, passages: list[str]) -> str:
    return f"{title} ({'; '.join(passages)})" if passages else title
