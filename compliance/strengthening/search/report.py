"""The options as a document."""

from __future__ import annotations

import datetime
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from compliance.assessment.summary import basis
from compliance.messages import Language, Text, message
from compliance.report.compose.general import title_page
from compliance.report.compose.outline import Outline
from compliance.report.compose.words import standing_badge
from compliance.report.document import (
    Block,
    Content,
    Document,
    Figure,
    Heading,
    ItemList,
    Paragraph,
    Table,
    TableColumn,
)
from compliance.report.figures import Axis, Reference, Series, line_chart
from compliance.report.photos import load_photo
from compliance.report.sections import section_drawing
from compliance.strengthening.search import summary
from compliance.strengthening.search.bench import Bench
from compliance.strengthening.search.results import Design, MemberDesign, figure_of
from compliance.version import __version__


def compose(design: Design, language: Language) -> Document:
    case = design.assessment.case
    outline = Outline(design.assessment, language, "brief", partial(load_photo, case.folder))
    title = outline.say(message("design.title"))
    page = title_page(outline, case.project.date or datetime.date.today())
    page = replace(page, title=case.project.title or title, subtitle=title if case.project.title else "")
    chapters = (_chapter(outline, member) for member in design.members if member.result.verdict != "pass")
    blocks = [*_outcome(outline, design), *(block for chapter in chapters for block in chapter), *outline.signatures()]
    return Document(language, page, outline.numbered(blocks), f"rc-compliance {__version__}")


def _outcome(outline: Outline, design: Design) -> Iterator[Block]:
    yield outline.heading(1, message("design.outcome"))
    yield Paragraph(outline.say(summary.conclusion(design)), "lead")
    yield ItemList(tuple(outline.say(summary.outcome(member)) for member in design.members))
    for rejected in design.assessment.case.rejected:
        yield Paragraph("\n".join(problem.render(outline.language) for problem in rejected.problems), "warning")
    yield Paragraph(" ".join(map(outline.say, basis(design.assessment))))
    yield Paragraph(outline.say(message("design.how_found")))
    yield Paragraph(outline.say(message("design.limits")), "note")


def _chapter(outline: Outline, member: MemberDesign) -> Iterator[Block]:
    language, say = outline.language, outline.say
    yield Heading(1, member.result.id)
    yield Paragraph(say(summary.outcome(member)), "lead")
    yield Paragraph(say(message("design.as_given_list", headline=member.result.headline)))
    yield ItemList(tuple(map(say, summary.shortcomings(member))))
    if member.load_level:
        yield Paragraph(say(member.load_level.reason), "warning" if member.load_level.needs_props else "normal")
    if notes := (*member.notes, *summary.unchecked(member)):
        yield ItemList(tuple(map(say, notes)))
    if member.chosen and member.chosen.passing:
        (drawn,) = Bench(outline.assessment).read([member.chosen.passing.candidate.member]).members
        yield Figure(section_drawing(drawn, language), say(message("design.chosen_section")))
    if not member.options:
        return
    yield outline.heading(2, message("design.options"))
    for first, *others in summary.findings(member):
        yield Paragraph(say(first))
        yield from [ItemList(tuple(map(say, others)))] if others else ()
    if compared := summary.comparison(member, outline.assessment.case.prices, language):
        header, _, *figures = compared
        results = (member.result, *(option.best.result for option in member.options if option.best))
        badges: tuple[Content, ...] = (
            say(message("design.verdict")),
            *(standing_badge(result.standing, language) for result in results),
        )
        for part in summary.in_parts([header, badges, *figures]):
            yield from _table(message("design.comparison"), part, 1.4, language)
    yield from _table(message("design.gelatti"), summary.gelatti(member, language), 1, language)
    if rows := summary.by_load_level(member, language):
        yield outline.heading(2, message("design.propping"))
        yield _chart(member, language)
        yield from _table(message("design.levels_table"), rows, 2.6, language)
        yield Paragraph(say(message("design.about_levels")), "note")


def _table(
    caption: Text, rows: Sequence[tuple[Content, ...]], first_width: float, language: Language
) -> Iterator[Table]:
    if rows:
        first, *others = rows[0]
        columns = (TableColumn(first, first_width), *(TableColumn(header, 1, "right") for header in others))
        yield Table(columns, tuple(rows[1:]), caption.render(language))


def _chart(member: MemberDesign, language: Language) -> Figure:
    series = [
        Series(
            summary.METHOD_NAMES[option.method].render(language),
            [point.load_level for point in option.by_load_level],
            [float("nan") if point.beta is None else point.beta for point in option.by_load_level],
            markers=True,
        )
        for option in member.options
        if option.by_load_level
    ]
    references = []
    if (target := figure_of(member.result, "beta_target")) is not None:
        references.append(Reference(message("design.target").render(language), y=target))
    if member.load_level:
        references.append(Reference(message("design.level_used").render(language), x=member.load_level.value))
    level = Axis(message("design.load_level").render(language), low=0, high=1)
    chart = line_chart(series, level, Axis("β"), language, references=references)
    return Figure(chart, message("design.levels_chart").render(language))
