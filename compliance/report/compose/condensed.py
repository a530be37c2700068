"""The calculation of a standard report: the governing path, with a step to a paragraph.

A part's module (see `parts`) may define `condensed(trail, result, entries, language)`, which replaces the part's
entries on the path with entries and blocks of its own.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import groupby

from compliance.assessment.results import CheckResult, MemberResult
from compliance.engine.trail import Entry, Trail
from compliance.messages import Language, message
from compliance.report.compose import words
from compliance.report.compose.governing import deciding_conditions, governing_path
from compliance.report.compose.outline import Outline
from compliance.report.compose.parts import part_module
from compliance.report.compose.steps import answered, in_model, in_one_line, is_plain, line, remarks, stated, working_of
from compliance.report.document import Block, Content, Inline, Muted, Paragraph, Strong, Table
from compliance.report.render.sheet import plain_text


def input_lines(inputs: Table) -> Iterator[Paragraph]:
    """The table of inputs as running text. What was typed follows its figure only if it reads otherwise."""

    def figure(typed: Content, converted: Content) -> Content:
        used = in_one_line(converted)
        was, now = ("".join(plain_text(content).replace(",", ".").split()) for content in (typed, used))
        return typed if not now else used if was in now else (*used, Muted(f" ({plain_text(typed)})"))

    rows = ((*plain_text(row[0]).partition(", ")[::2], figure(row[1], row[-1])) for row in inputs.rows)
    groups = [
        (Strong(f"{group}:"), " ", *words.joined((words.joined(row[1:], " ") for row in members), "; "))
        for group, members in groupby(rows, lambda row: row[0])
    ]
    yield line((*words.joined(groups, ". "), "."))


def calculation(
    outline: Outline, trail: Trail, result: MemberResult, typed: set[str], defects: Iterable[Block]
) -> Iterator[Block]:
    """`typed` are the keys of the entries that the inputs have shown. `defects` come before the first step."""
    rules, language = trail.sheet.rules, outline.language
    made = [check for check in result.checks if check.verdict != "not_checked"]
    made += [item for item in result.checklist if item.verdict == "fail"]
    decided = {key: check for check in made for key in deciding_conditions(trail, check)}
    path = governing_path(trail, decided)
    yield from _other_defaults(trail, path, language)
    yield from defects
    yield outline.heading(2, message("report.calculation"))
    for part in (*rules.parts, "") if (by_part := path.parts()) or result.checklist else ():
        entries = [entry for entry in by_part.get(part, ()) if entry.key not in typed and entry.key not in decided]
        entries += [entry for entry in by_part.get(part, ()) if entry.key in decided]
        module = part_module(rules.kind, part)
        items = (
            module.condensed(trail, result, entries, language) if module and hasattr(module, "condensed") else entries
        )
        if blocks := list(_Lines(trail, decided, language).of(items)):
            yield outline.heading(3, rules.parts.get(part) or message("report.further_checks"))
            yield from blocks


def _other_defaults(trail: Trail, path: Trail, language: Language) -> Iterator[Paragraph]:
    """Those on the path are marked where they stand, and the statistics come with the reliability."""
    on_path = {key for key, entry in path.entries.items() if entry.printed}
    defaults = [
        (words.in_running_text(words.title_of(entry, language)), " ", *_figure(entry, language))
        for entry in trail.entries.values()
        if entry.is_default and entry.value is not None and entry.step.title and "." not in entry.step.id
        if entry.key not in on_path
    ]
    if defaults:
        title = Strong(message("report.other_defaults").render(language))
        yield line(title, (*words.joined(dict.fromkeys(defaults), "; "), "."))


def _figure(entry: Entry, language: Language) -> tuple[Inline, ...]:
    value = stated(entry, language)
    return ("— ", value) if isinstance(value, str) else (value,)


class _Lines:
    """One part's paragraphs. A source that the line above has named is not spelt out again."""

    def __init__(self, trail: Trail, decided: Mapping[str, CheckResult], language: Language) -> None:
        self.trail, self.decided, self.language = trail, decided, language
        self.last_source = ""

    def of(self, items: Iterable[Entry | Block]) -> Iterator[Block]:
        def model(item: Entry | Block) -> str | None:
            if not isinstance(item, Entry):
                return None
            return item.item.key if item.item and in_model(self.trail, item) else ""

        after_model = False
        for key, run in groupby(items, model):
            found = list(run)
            entries = [item for item in found if isinstance(item, Entry)]
            yield from (item for item in found if not isinstance(item, Entry))
            # Within a model its symbols have no index, so the reader is told where it begins and ends.
            title = entries[0].item_title if key else message("report.models_together") if after_model else None
            lead = Strong(words.sentence(title.render(self.language))) if entries and title else ""
            after_model = bool(key) if entries else after_model
            for pieces in self._run(entries, with_item=not key):
                yield line(lead, *pieces)
                lead = ""

    def _run(self, entries: Sequence[Entry], *, with_item: bool) -> Iterator[tuple[Content, ...]]:
        """Figures with no working come first, together where they share a source; a solver's follow it."""
        solvers = {entry.key for entry in entries if entry.step.call}
        given: dict[tuple[str, ...], list[Entry]] = {}
        worked = []
        for entry in entries:
            if is_plain(entry) and not entry.operands and entry.key not in self.decided:
                solver = next((key for key in entry.under if key in solvers), "")
                given.setdefault((solver,) if solver else ("", self._cited(entry)), []).append(entry)
            else:
                worked.append(entry)
        for (solver, *_), figures in given.items():
            if not solver:
                yield self._listed(figures, with_item), self._source(figures[0])
        for entry in worked:
            if entry.step.call and not entry.reasons:
                title = words.sentence(words.title_of(entry, self.language, with_item=with_item))
                yield title, self._listed(given.get((entry.key,), ()), with_item), self._source(entry)
            else:
                yield self._worked(entry, with_item)

    def _listed(self, entries: Iterable[Entry], with_item: bool) -> Content:
        figures = []
        for entry in entries:
            title = words.title_of(entry, self.language, with_item=with_item)
            note = "".join(f" ({words.in_running_text(said).rstrip('.')})" for said in remarks(entry, self.language))
            named = words.in_running_text(title) if figures else title
            figures.append(words.joined((f"{named} ", _figure(entry, self.language), note and Muted(note)), ""))
        return words.joined(figures, "; ")

    def _worked(self, entry: Entry, with_item: bool) -> tuple[Content, ...]:
        language, check = self.language, self.decided.get(entry.key)
        working = words.joined(working_of(entry, language), "; ")
        said = " ".join(remarks(entry, language))
        if check is None:
            title = answered(entry, language, with_item)
            sign = "." if isinstance(entry.value, bool) else ":"
            return title + sign if entry.step.title else "", working, said and Muted(said), self._source(entry)
        title = words.title_of(entry, language)
        # A condition that holds is no pass while its check is in doubt.
        verdict = words.badge(check.tone, language)
        return Strong(f"{title}:"), working, verdict, said and Muted(said), self._source(entry)

    def _cited(self, entry: Entry) -> str:
        is_statics = entry.source is None or entry.source.document.kind == "mechanics"
        cited = "" if is_statics else words.reference(entry.source, self.language)
        if entry.path:
            return message("report.from_case").render(self.language)
        if entry.is_default:
            return message("report.by_default", source=cited).render(self.language).strip(". ")
        return cited

    def _source(self, entry: Entry) -> Content:
        cited, above = self._cited(entry), self.last_source
        self.last_source = cited
        is_repeated = cited == above and not entry.is_default
        return cited and Muted(f"[{message('report.same_source').render(self.language) if is_repeated else cited}]")
