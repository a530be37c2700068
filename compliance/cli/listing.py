"""A rule set as lines for a terminal."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import takewhile

from compliance.assessment.summary import FORCES
from compliance.cli.terminal import columns, painted, wrapped
from compliance.engine.rules import Check, Place, RuleSet, RuleTable, Source, Step
from compliance.messages import Language, Message, message

_KINDS = {
    "checks": message("listing.checks"),
    "checklist": message("listing.checklist"),
    "findings": message("listing.findings"),
}
_STATUSES = {
    "standard": message("listing.standard"),
    "secondary": message("listing.secondary"),
    "derived": message("listing.derived"),
    "unverified": message("listing.unverified"),
}


def rule_sets(sets: Sequence[RuleSet], language: Language) -> Iterator[str]:
    for rules in sets:
        yield from _title(rules, language)
    yield ""
    yield from wrapped(message("listing.hint").render(language))


def overview(rules: RuleSet, language: Language) -> Iterator[str]:
    """The documents and the checks, with their sources."""
    yield from _title(rules, language)
    documents = (
        (document.id, ". ".join(text.render(language).rstrip(".") for text in (document.name, document.title) if text))
        for document in rules.documents.values()
    )
    yield from _section(message("listing.documents"), documents, language)
    changes = (
        (override.id, ", ".join(override.keys), f"{override.place.file}:{override.place.line}")
        for override in rules.overrides
    )
    yield from _section(message("listing.overridden"), changes, language)
    for kind, title in _KINDS.items():
        rows = (
            (check.id, FORCES[check.force].render(language), _cited(check.source, language))
            for check in rules.checks.values()
            if check.kind == kind
        )
        yield from _section(title, rows, language)


def contents(rules: RuleSet, language: Language) -> Iterator[str]:
    """Every name that can be shown, with its title."""
    yield from _title(rules, language)
    sections: list[tuple[Message, Iterable[Check | RuleTable | Step]]] = [
        *((title, [check for check in rules.checks.values() if check.kind == kind]) for kind, title in _KINDS.items()),
        (message("listing.tables"), rules.tables.values()),
        (message("listing.steps"), [step for step in rules.steps.values() if not step.hidden and "." not in step.id]),
    ]
    for title, entries in sections:
        yield from _section(
            title, ((entry.id, entry.title.render(language)) for entry in entries if entry.title), language
        )


def names_in(rules: RuleSet) -> list[str]:
    return [*rules.checks, *rules.tables, *rules.steps]


def definitions(rules: RuleSet, name: str, language: Language) -> Iterator[str]:
    """The check, table and step of this name, each as its file has it."""
    for entry in (rules.checks.get(name), rules.tables.get(name), rules.steps.get(name)):
        if entry is None:
            continue
        yield painted(f"{rules.id}: {name}" + (f" — {entry.title.render(language)}" if entry.title else ""), "heading")
        for cited in dict.fromkeys(_cited(source, language) for source in _sources(entry)):
            yield from wrapped(message("listing.source", source=cited).render(language), "  ")
        yield painted(f"  {entry.place.file}:{entry.place.line}")
        yield ""
        yield from map(painted, _excerpt(rules, entry.place))
        yield ""


def _sources(entry: Check | RuleTable | Step) -> list[Source]:
    if isinstance(entry, Check):
        return [entry.source]
    if isinstance(entry, RuleTable):
        return [source for row in entry.rows for _, source in row.cells.values()]
    return [branch.source for branch in entry.branches if branch.source]


def _excerpt(rules: RuleSet, place: Place) -> list[str]:
    text = rules.user_files.get(place.file) or rules.files.get(place.file.removeprefix("rules/"), "")
    first, *rest = text.split("\n")[place.line - 1 :] or [""]
    deeper = " " * (len(first) - len(first.lstrip()) + 1)
    return [first, *filter(None, takewhile(lambda line: not line or line.startswith(deeper), rest))]


def _cited(source: Source, language: Language) -> str:
    return source.render(language) + (f" ({_STATUSES[source.status].render(language)})" if source.status else "")


def _title(rules: RuleSet, language: Language) -> Iterator[str]:
    yield f"{painted(f'{rules.id:<4}', 'heading')}  {painted(rules.title.render(language))}"
    if rules.note:
        yield from wrapped(rules.note.render(language), " " * 6)


def _section(title: Message, rows: Iterable[Sequence[str]], language: Language) -> Iterator[str]:
    if listed := list(rows):
        yield ""
        yield painted(title.render(language), "heading")
        yield from columns(listed, indent="  ")
