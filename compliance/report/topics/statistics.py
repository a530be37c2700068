"""The random variables: how their default moments are found, and a table of them all."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from compliance.engine.solvers.reliability import Simulated, Tangent
from compliance.engine.solvers.variables import RandomInput
from compliance.engine.trail import Entry, Trail
from compliance.expressions.figures import figure_text, measure_text
from compliance.expressions.layout import symbol
from compliance.messages import Language, Message, message
from compliance.reading.values.titles import choice_title
from compliance.report.compose import words
from compliance.report.compose.steps import line, origin, remarks, working_of
from compliance.report.document import Block, Content, Heading, Muted, Paragraph, Strong

_MOMENTS = (".mean", ".sd", ".realistic_mean", ".realistic_sd")
_ORIGINS = {
    "case": message("report_models.origin_case"),
    "samples": message("report_models.origin_samples"),
    "default": message("report_models.origin_default"),
    "mixed": message("report_models.origin_mixed"),
}


def at(column: ArrayLike, position: int) -> float:
    """One member's figure, from a batch in which all may share one."""
    figures = np.ravel(column)
    return float(figures[position if len(figures) > 1 else 0])


def arranged(trail: Trail, entries: Sequence[Entry], language: Language) -> list[Entry | Block]:
    """The working is short and repetitive, so each variable takes one paragraph, with the figures that lead to it."""
    published: dict[str, list[Entry]] = {}
    realistic: dict[str, list[Entry]] = {}
    leading: list[Entry] = []
    for entry in entries:
        leading.append(entry)
        name, _, moment = entry.step.id.rpartition(".")
        if entry.step.id.endswith(_MOMENTS):
            title = words.title_of(replace(entry, step=trail.sheet.rules.steps[name]), language)
            (realistic if moment.startswith("realistic") else published).setdefault(title, []).extend(leading)
            leading = []
    return [
        *_moment_lines(message("report_models.default_moments"), published, language),
        *_moment_lines(message("report_models.realistic_moments"), realistic, language),
        *leading,
        *variable_blocks(trail, language),
    ]


def _moment_lines(caption: Message, by_variable: Mapping[str, list[Entry]], language: Language) -> Iterator[Block]:
    if by_variable:
        yield Heading(4, caption.render(language))
    for title, entries in by_variable.items():
        sources = "; ".join(
            dict.fromkeys(filter(None, (origin(replace(entry, is_default=False), language) for entry in entries)))
        )
        working = words.joined((_working(entry, language) for entry in entries), "; ")
        yield line(Strong(f"{title}:"), working, sources and Muted(f"[{sources}]"))


def _working(entry: Entry, language: Language) -> Content:
    title = "" if entry.step.id.endswith(_MOMENTS) else words.title_of(entry, language, with_item=False)
    said = "".join(f" ({words.in_running_text(remark).rstrip('.')})" for remark in remarks(entry, language))
    lines = words.joined(working_of(entry, language), "; ") or words.ABSENT
    return words.joined((title and f"{words.in_running_text(title)} ", lines, said and Muted(said)), "")


def _variables(trail: Trail, *, realistic: bool) -> dict[str, tuple[RandomInput, int]]:
    found: dict[str, tuple[RandomInput, int]] = {}
    for entry in trail.entries.values():
        if entry.solution and isinstance(detail := entry.solution[0], Tangent | Simulated):
            for given in detail.random.inputs if detail.random.realistic == realistic else ():
                if given.cell.key in trail.entries and at(given.variable.sd, entry.solution[1]) > 0:
                    found.setdefault(given.cell.key, (given, entry.solution[1]))
    return found


def _row(entry: Entry, given: RandomInput, position: int, language: Language) -> Sequence[Content]:
    mean, sd = at(given.variable.mean, position), at(given.variable.sd, position)
    return (
        symbol(entry.symbol),
        words.title_of(entry, language),
        choice_title("distribution", given.variable.distribution, language),
        measure_text(mean, entry.step.unit, language),
        measure_text(sd, entry.step.unit, language),
        figure_text(sd / abs(mean), language, 3) if mean else words.ABSENT,
        _ORIGINS[given.origin].render(language),
    )


def variables_line(trail: Trail, language: Language) -> list[Block]:
    """The variables of the β that is judged, in running text."""
    variables = _variables(trail, realistic=True) or _variables(trail, realistic=False)
    rows = [_row(trail.entries[key], *found, language) for key, found in variables.items()]
    return [line(message("report_models.variables_in_line").render(language), _by_law(rows))] if rows else []


def _by_law(rows: Sequence[Sequence[Content]]) -> Content:
    by_law: dict[str, list[Content]] = {}
    for name, _, law, mean, sd, *_ in rows:
        by_law.setdefault(str(law), []).append(words.joined((name, f"({mean}; {sd})"), "\u00a0"))
    laws = (words.joined((f"{law} —", words.joined(dict.fromkeys(named), ", ")), " ") for law, named in by_law.items())
    return (*words.joined(laws, "; "), ".")


def variable_blocks(trail: Trail, language: Language) -> list[Block]:
    """The variables of the β that is judged, and then those that the published measure takes otherwise."""
    realistic, published = _variables(trail, realistic=True), _variables(trail, realistic=False)
    headers: list[words.Header] = [
        ("", 0.9),
        (message("report_models.variable"), 7),
        (message("report_models.distribution"), 2.1),
        (message("report_models.mean"), 1.7, "right"),
        (message("report_models.sd"), 1.7, "right"),
        (symbol("V"), 1.1, "right"),
        (message("report_models.origin"), 1.9),
    ]
    first, second = (
        [_row(trail.entries[key], *found, language) for key, found in variables.items()]
        for variables in (realistic, published)
    )
    if not (first or second):
        return []
    blocks: list[Block] = [words.table(message("report_models.variables"), headers, first or second, language)]
    if others := [row for row in second if first and row not in first]:
        blocks.append(line(f"{message('report_models.published_variables').render(language)}:", _by_law(others)))
    inputs = [given for given, _ in (realistic or published).values()]
    together: dict[str, list[Content]] = {}
    for given in inputs:
        together.setdefault(given.variable.name, []).append(symbol(trail.entries[given.cell.key].symbol))
    notes: list[Content] = [
        (*words.joined(dict.fromkeys(names), ", "), " ", message("report_models.one_variable").render(language))
        for names in together.values()
        if len(set(names)) > 1
    ]
    member = trail.sheet.group.subjects[trail.row]
    correlated = member.reliability and member.reliability.correlation
    independence = message("report_models.correlated") if correlated else message("report_models.independent")
    notes.append(independence.render(language))
    if any(given.origin == "samples" for given in inputs):
        notes.append(message("report_models.about_updating").render(language))
    return [*blocks, Paragraph(words.joined(notes, " "), "note")]
