"""The chart of β against the years."""

from __future__ import annotations

import math
from collections.abc import Sequence

from compliance.assessment.results import MemberResult
from compliance.engine.trail import Entry, Trail
from compliance.expressions.figures import figure_text
from compliance.expressions.layout import symbol
from compliance.messages import Language, message
from compliance.report.document import Block, Figure, Paragraph
from compliance.report.figures import Axis, Reference, Series, line_chart
from compliance.report.sweep import holds, worked_out

_ANSWERS = (
    "carbonation_period", "corrosion_rate", "fast_rate", "attack_start", "attack_at_target", "target_year",
    "target_year_fast", "next_survey_year",
)  # fmt: skip


def blocks(trail: Trail, result: MemberResult, language: Language) -> list[Block]:
    if not (trail.find("next_survey_year") and holds(trail, "forecast_is_made")):
        return []
    years = trail.items("forecast_years")
    surveyed, target, due = (worked_out(trail, step) for step in ("forecast_year", "beta_target", "next_survey_year"))
    series = [
        Series(
            title.render(language),
            range(len(years) + 1),
            [worked_out(trail, "beta_at_survey"), *(worked_out(trail, step, year) for year in years)],
        )
        for step, title in (("beta_expected", message("forecast.expected")), ("beta_fast", message("forecast.fast")))
    ]
    references = [
        Reference((symbol("β_t"), f" = {figure_text(target, language)}"), y=target),
        Reference(message("forecast.next_survey", year=f"{due:.0f}").render(language), x=due - surveyed),
    ]
    since = Axis(message("forecast.year", year=f"{surveyed:.0f}").render(language), low=0, high=len(years))
    chart = line_chart(series, since, Axis(symbol("β")), language, references=references)
    return [
        Figure(chart, message("forecast.chart").render(language)),
        Paragraph(message("forecast.basis").render(language), "note"),
    ]


def condensed(trail: Trail, result: MemberResult, entries: Sequence[Entry], language: Language) -> list[Entry | Block]:
    """No check rests on the forecast, so it is on no governing path."""
    answers = (trail.find(step) for step in _ANSWERS)
    found = [entry for entry in answers if entry and isinstance(entry.value, float) and math.isfinite(entry.value)]
    return [*found, *blocks(trail, result, language)]
