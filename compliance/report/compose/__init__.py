"""An assessment as a document. The same assessment and date give the same document."""

from __future__ import annotations

import datetime
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import get_args

from compliance.assessment.assess import trails_of
from compliance.assessment.results import Assessment
from compliance.errors import InputError, Problem
from compliance.messages import Language, message
from compliance.report.compose.citations import Citations
from compliance.report.compose.conclusions import conclusions, survey_form
from compliance.report.compose.findings import on_title_page
from compliance.report.compose.general import general, title_page
from compliance.report.compose.member import member_chapter, review_chapter
from compliance.report.compose.outline import Detail, Outline
from compliance.report.compose.reviewed import review
from compliance.report.compose.summary import review_summary, summary
from compliance.report.document import Block, Contents, Document, PageBreak, Photo
from compliance.report.photos import load_photo

__all__ = ["Detail", "compose"]

_MOST_MEMBERS_WITH_PARTS_LISTED = 3
# Each is some thousands of pages, which a PDF engine holds in memory all at once.
_MOST_MEMBERS = {"full": 500, "brief": 2000, "checklist": 2000, "summary": 20_000}


def compose(
    assessment: Assessment,
    *,
    language: Language,
    detail: Detail = "full",
    date: datetime.date,
    photos: Callable[[str, str], Photo] | None = None,
    progress: Callable[[int], None] | None = None,
) -> Document:
    """`photos(name, caption)` supplies the logo and the photographs, which otherwise come from the case's folder.

    `progress` is told how many members are done.
    """
    if detail not in get_args(Detail):
        raise ValueError(f"no such level of detail: {detail!r}")
    outline = Outline(assessment, language, detail, photos or partial(load_photo, assessment.case.folder))
    positions = [at for at, result in enumerate(assessment.members) if result.checklist or detail != "checklist"]
    if len(positions) > _MOST_MEMBERS[detail]:
        cause = message("report.too_many", count=len(positions), detail=detail, most=_MOST_MEMBERS[detail])
        raise InputError([Problem(cause)])
    citations = Citations(outline)
    chapters: list[Block] = []
    reviewed = []
    for position, whole_trail in zip(positions, trails_of(assessment, positions), strict=True):
        member, trail = review(outline, position, whole_trail)
        reviewed.append(member)
        citations.gather(trail, member.result)
        if detail == "checklist":
            chapters += review_chapter(outline, member, trail)
        elif detail != "summary":
            chapters += member_chapter(outline, member, trail, is_first=not chapters)
        if progress:
            progress(position + 1)

    blocks: list[Block]
    if detail == "checklist":
        blocks = [*review_summary(outline, reviewed), *chapters]
    else:
        contents = Contents(2 if len(reviewed) <= _MOST_MEMBERS_WITH_PARTS_LISTED else 1)
        blocks = [*summary(outline, reviewed), PageBreak(), contents, *general(outline, citations), *chapters]
        blocks += conclusions(outline, reviewed)
    blocks += outline.signatures()
    if detail != "checklist" and assessment.rules.form == "gost31937":
        blocks += survey_form(outline, reviewed)
    blocks += (*citations.to_confirm(), *citations.sources())
    title = replace(title_page(outline, date), findings=on_title_page(outline))
    return Document(language, title, outline.numbered(blocks))
