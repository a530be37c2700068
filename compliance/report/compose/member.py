"""One member's chapter: its verdicts, what it was given, and the calculation."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from compliance.assessment.summary import departures
from compliance.engine.trail import Trail
from compliance.messages import message
from compliance.reading.values.titles import choice_title, field_title
from compliance.report.compose import words
from compliance.report.compose.given import default_table, input_table
from compliance.report.compose.outline import Outline
from compliance.report.compose.parts import part_blocks
from compliance.report.compose.reviewed import Reviewed
from compliance.report.document import Block, Content, Figure, Heading, Paragraph
from compliance.report.sections import section_drawing

_KINDS = {
    "mandatory": message("report.kind_mandatory"),
    "recommended": message("report.kind_recommended"),
    "literature": message("report.kind_literature"),
}


def _opening(outline: Outline, member: Reviewed, new_page: bool = False) -> Heading:
    title = outline.say(message("report.member_chapter", id=member.result.id))
    return Heading(1, title, anchor=member.anchor, new_page=new_page)


def _drawing(outline: Outline, member: Reviewed) -> Figure:
    caption = outline.say(message("report.section_of", id=member.result.id))
    return Figure(section_drawing(member.member, outline.language), caption)


def member_chapter(outline: Outline, member: Reviewed, trail: Trail, *, is_first: bool) -> Iterator[Block]:
    language = outline.language
    yield _opening(outline, member, new_page=outline.detail == "full" and not is_first)
    yield outline.heading(2, message("report.verdicts"))
    yield from _verdicts(outline, member)
    yield outline.heading(2, message("report.given"))
    yield _drawing(outline, member)
    inputs, typed = input_table(member.member, trail, language)
    defaults, assumed = default_table(trail, language, with_moments=outline.detail != "full")
    yield inputs
    yield defaults or Paragraph(outline.say(message("report.no_defaults")), "note")
    yield from _defects(outline, member)
    yield from part_blocks(outline, trail, member.result, typed | assumed)


def review_chapter(outline: Outline, member: Reviewed, trail: Trail) -> Iterator[Block]:
    yield _opening(outline, member)
    yield from _warnings(outline, member)
    yield _drawing(outline, member)
    yield from part_blocks(outline, trail, member.result, set())


def _warnings(outline: Outline, member: Reviewed) -> Iterator[Block]:
    return (Paragraph(words.sentence(outline.say(warning)), "warning") for warning in member.result.warnings)


def _verdicts(outline: Outline, member: Reviewed) -> Iterator[Block]:
    language, result = outline.language, member.result
    governing = result.governing
    decided = f" {outline.say(message('report.decided_by', check=governing.rule.title))}" if governing else ""
    reserved = "".join(f" {reservation}" for reservation in words.reservations(result, language))
    yield Paragraph((words.standing_badge(result.standing, language), decided + reserved))
    yield from (Paragraph(outline.say(departure), "warning") for departure in departures(result))
    rows: list[Sequence[Content]] = [
        (
            words.with_remark(outline.say(check.rule.title), " ".join(words.why(check, language))),
            outline.say(message("results.design_rule") if check.rule.design_rule else _KINDS[check.rule.force]),
            *words.sides(check, language),
            words.utilisation_text(check, language),
            words.badge(check.tone, language),
        )
        for check in result.checks
    ]
    headers: list[words.Header] = [
        (message("report.check"), 5),
        (message("report.kind"), 1.8),
        (message("report.value"), 1.6, "right"),
        (message("report.limit"), 1.8, "right"),
        (message("report.utilisation"), 1.2, "right"),
        (message("report.verdict"), 1.9),
    ]
    marked = [index for index, check in enumerate(result.checks) if check is governing]
    if rows:
        yield words.table(message("report.checks_of", id=result.id), headers, rows, language, marked)
    yield from _warnings(outline, member)


def _defects(outline: Outline, member: Reviewed) -> Iterator[Block]:
    language, defects = outline.language, member.member.defects
    if not defects:
        return
    yield outline.heading(2, message("report.defects"))
    kinds = [words.capitalised(choice_title("defects.kind", defect.kind, language)) for defect in defects]
    at_support = outline.say(message("report.at_support"))
    rows = [
        (
            str(number),
            kind,
            words.with_remark(defect.location or "", at_support if defect.at_support else ""),
            words.joined((defect.note or "", "" if defect.photo else defect.caption or ""), "\n"),
        )
        for number, (kind, defect) in enumerate(zip(kinds, defects, strict=True), 1)
    ]
    headers: list[words.Header] = [
        (message("report.number"), 0.6, "right"),
        (message("report.defect"), 4),
        (field_title("defects.location", language), 3),
        (field_title("defects.note", language), 4),
    ]
    yield words.table(message("report.defects_of", id=member.result.id), headers, rows, language)
    for number, (kind, defect) in enumerate(zip(kinds, defects, strict=True), 1):
        if defect.photo:
            caption = message("report.photo_of", number=number, caption=defect.caption or kind)
            yield outline.photos(defect.photo, outline.say(caption))
