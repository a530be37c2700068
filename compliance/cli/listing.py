"""A rule set as lines for a terminal."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import takewhile

from compliance.assessment.summary import FORCES
from compliance.cli.finding import Definition, matching, named_steps, sources_of
from compliance.cli.terminal import columns, painted, wrapped
from compliance.engine.rules import Branch, Check, Place, RuleSet, Source, Step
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
    """The documents, the checks with their sources, the inputs and the steps."""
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
    yield from _inputs_and_steps(rules, language)


def _inputs_and_steps(rules: RuleSet, language: Language) -> Iterator[str]:
    inputs = (
        (
            f"extra.{name}",
            declared.title.render(language),
            declared.unit.label(language) if declared.unit else ", ".join(declared.choices),
        )
        for name, declared in rules.inputs.items()
    )
    yield from _section(message("listing.inputs"), inputs, language)
    steps = (_row(step, language) for step in named_steps(rules) if not step.hidden)
    yield from _section(message("listing.steps"), steps, language)


def _row(entry: Definition, language: Language) -> tuple[str, str, str]:
    title = entry.title.render(language) if entry.title else ""
    if not isinstance(entry, Step):
        return entry.id, "", title
    label = "" if entry.is_date else entry.unit.label(language)
    return entry.id, entry.symbols.get("", "") if entry.title else "", ", ".join(filter(None, (title, label)))


def search(sets: Sequence[RuleSet], words: Sequence[str], language: Language) -> Iterator[str]:
    """Lists what matches the words, with its sources; and of several sets, those that have it."""
    found: dict[Message, dict[tuple[str, ...], list[str]]] = {}
    for rules in sets:
        for entry in matching(rules, words):
            section = (
                _KINDS[entry.kind]
                if isinstance(entry, Check)
                else message("listing.steps")
                if isinstance(entry, Step)
                else message("listing.tables")
            )
            cited = "; ".join(dict.fromkeys(source.render(language) for source in sources_of(rules, entry)))
            found.setdefault(section, {}).setdefault((*_row(entry, language), cited), []).append(rules.id)
    for section, rows in found.items():
        listed = ((row[0], *[" ".join(ids)] * (len(sets) > 1), *row[1:]) for row, ids in sorted(rows.items()))
        yield from _section(section, listed, language)


def contents(rules: RuleSet, language: Language) -> Iterator[str]:
    """Every name that can be shown, with its title."""
    yield from _title(rules, language)
    sections: list[tuple[Message, Iterable[Definition]]] = [
        *((title, [check for check in rules.checks.values() if check.kind == kind]) for kind, title in _KINDS.items()),
        (message("listing.tables"), rules.tables.values()),
    ]
    for title, entries in sections:
        yield from _section(
            title, ((entry.id, entry.title.render(language)) for entry in entries if entry.title), language
        )
    yield from _inputs_and_steps(rules, language)


def names_in(rules: RuleSet) -> list[str]:
    return [*rules.checks, *rules.tables, *rules.steps]


def definitions(rules: RuleSet, name: str, language: Language) -> Iterator[str]:
    """The check, table and step of this name, each as its file has it, and then the provisions for it."""
    for entry in (rules.checks.get(name), rules.tables.get(name), rules.steps.get(name)):
        if entry is None:
            continue
        yield painted(f"{rules.id}: {name}" + (f" — {entry.title.render(language)}" if entry.title else ""), "heading")
        if isinstance(entry, Step) and len(entry.branches) > 1:
            cases = (_case(number, branch, language) for number, branch in enumerate(entry.branches, 1))
            yield from _section(message("listing.cases"), cases, language)
        else:
            for cited in dict.fromkeys(_cited(source, language) for source in sources_of(rules, entry)):
                yield from wrapped(message("listing.source", source=cited).render(language), "  ")
        section = entry.kind if isinstance(entry, Check) else "steps" if isinstance(entry, Step) else "tables"
        provided = rules.provisions.get((section, name), ())
        for place in (entry.place, *provided):
            where = f"{place.file}:{place.line}"
            yield ""
            yield painted(
                message("listing.provided", place=where).render(language) if place in provided else where, "heading"
            )
            yield from map(painted, _excerpt(rules, place))
        yield ""


def _case(number: int, branch: Branch, language: Language) -> tuple[str, ...]:
    action = f"{branch.action} {branch.reference}".rstrip()
    cited = _cited(branch.source, language) if branch.source else ""
    return str(number), f"{branch.place.file}:{branch.place.line}", action, cited


def _excerpt(rules: RuleSet, place: Place) -> list[str]:
    text = rules.user_files.get(place.file) or rules.files.get(place.file.removeprefix("rules/"), "")
    first, *rest = text.split("\n")[place.line - 1 :] or [""]
    deeper = " " * (len(first) - len(first.lstrip()) + 1)
    return [first, *filter(None, takewhile(lambda line: not line or line.startswith(deeper), rest))]


def _cited(source: Source, language: Language) -> str:
    if source.origin:
        return message("listing.adopted", source=source, origin=_cited(source.origin, language)).render(language)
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
