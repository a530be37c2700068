"""Which engine writes a PDF when none is named."""

from __future__ import annotations

from compliance.assessment.results import Assessment
from compliance.messages import Message
from compliance.report.compose.alike import alike
from compliance.report.compose.outline import Detail
from compliance.report.render import Engine, Layout, choose_engine

# The estimate is rough, so the line is drawn short of the 30 pages beyond which the wait matters.
_MOST_PAGES_FOR_WEASYPRINT = 26
_PAGES_OF_ANY_REPORT = 8
_PAGES_A_CHAPTER: dict[Detail, float] = {"full": 14, "standard": 5.5, "brief": 4.5, "checklist": 2, "summary": 0}
_PAGES_A_ROW, _PAGES_A_PHOTO, _PAGES_A_CRACK = 0.15, 0.5, 0.05
_ROWS_WORKED_OUT = 3
_LONGER_IF_STRENGTHENED = _LONGER_IF_FRAMED = 1.3


def expected_pages(assessment: Assessment, detail: Detail, layout: Layout, *, per_member: bool = False) -> float:
    """Of all the files together, before anything is composed."""
    case, count = assessment.case, len(assessment.members)
    pages = _PAGES_OF_ANY_REPORT * (count if per_member else 1) + _PAGES_A_ROW * (count + len(case.rejected))
    if chapter := _PAGES_A_CHAPTER[detail]:
        for position, *_ in [[position] for position in range(count)] if per_member else alike(case):
            member, is_strengthened = case.members[position], bool(assessment.members[position].checklist)
            pages += (
                chapter
                * (len(assessment.members[position].sections[:_ROWS_WORKED_OUT]) or 1)
                * (_LONGER_IF_STRENGTHENED if is_strengthened else 1)
                * (1 + _PAGES_A_CRACK * len(member.cracks))
            )
            pages += _PAGES_A_PHOTO * sum(bool(defect.photo) for defect in member.all_defects)
    return pages * (_LONGER_IF_FRAMED if layout == "framed" else 1)


def engine_for(
    assessment: Assessment,
    engine: Engine | None,
    detail: Detail,
    layout: Layout,
    *,
    has_templates: bool,
    per_member: bool = False,
) -> tuple[Engine, Message | None]:
    """The engine asked for; else WeasyPrint for a short report or a firm's templates, and typst for the rest.

    The message says that typst stands in for a WeasyPrint that cannot load.
    """
    if engine or has_templates:
        return choose_engine(engine)
    is_long = expected_pages(assessment, detail, layout, per_member=per_member) > _MOST_PAGES_FOR_WEASYPRINT
    return choose_engine("typst" if is_long else None)
