"""The bending models side by side."""

from __future__ import annotations

from collections.abc import Sequence

from compliance.assessment.results import MemberResult
from compliance.engine.group import Item
from compliance.engine.naming import item_title
from compliance.engine.trail import Entry, Trail
from compliance.expressions.figures import figure_text
from compliance.messages import Language, Text, message
from compliance.report.compose import words
from compliance.report.compose.steps import stated
from compliance.report.document import Block, Content
from compliance.report.sweep import holds

_GELATTI = ("gomes_appleton", "santos")


def blocks(trail: Trail, result: MemberResult, language: Language) -> list[Block]:
    deciding = trail.find("M_ult")
    capacity = deciding.value if deciding and isinstance(deciding.value, float) else None
    rows: list[Sequence[Content]] = []
    marked = []

    def add(title: Text | None, entry: Entry | None, left_out: Text | None) -> None:
        value = entry.value if entry and isinstance(entry.value, float) else None
        decides = left_out is None and value is not None and value == capacity
        role = left_out or (
            message("report_models.decides")
            if decides
            else message("report_models.no_figure")
            if value is None
            else message("report_models.counts")
        )
        marked.extend([len(rows)] if decides else [])
        rows.append(
            (
                title.render(language) if title else "",
                stated(entry, language) if entry and value is not None else words.ABSENT,
                figure_text(value / capacity, language, 3) if value is not None and capacity else "",
                role.render(language),
            )
        )

    for model in trail.items("models"):
        title = item_title(trail.sheet.rules, model)
        if holds(trail, "applies", model):
            add(title, trail.find("M_model", model), _why_not_counted(trail, model))
        elif reason := _why_not_applied(trail, model):
            add(title, None, reason)
    if nonlinear := trail.find("M_nonlinear"):
        compared = None if holds(trail, "nonlinear_counts") else message("report_models.nonlinear_compared")
        add(trail.sheet.rules.parts["nonlinear"], nonlinear, compared)
    headers: list[words.Header] = [
        (message("report_models.model"), 3.2),
        (message("report_models.capacity"), 2.7),
        (message("report_models.ratio"), 1.7, "right"),
        (message("report_models.role"), 4.6),
    ]
    return [words.table(message("report_models.side_by_side"), headers, rows, language, marked)]


def _is_overridden(trail: Trail, step: str) -> bool:
    return any(override.section == "steps" and override.id == step for override in trail.sheet.rules.overrides)


def _why_not_counted(trail: Trail, model: Item) -> Text | None:
    if holds(trail, "counts", model):
        return None
    if not _is_overridden(trail, "counts"):
        if model.role == "deformation":
            return message("report_models.of_another_code")
        if model.role in _GELATTI:
            return message("report_models.of_the_literature")
    return message("report_models.compared")


def _why_not_applied(trail: Trail, model: Item) -> Text | None:
    """None for a model of some other kind of member, which nobody would look for here."""
    if _is_overridden(trail, "applies"):
        return None if (model.role or "").startswith("bare") else message("report_models.left_out_by_rules")
    if model.role == "deformation" and holds(trail, "thesis_covers_method"):
        return message("report_models.needs_rectangle")
    if model.role in _GELATTI and holds(trail, "has_jacket"):
        return message("report_models.needs_no_flange")
    return None
