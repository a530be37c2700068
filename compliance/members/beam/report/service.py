"""Crack width and deflection: the working, and then computed and measured figures beside their limits."""

from __future__ import annotations

from collections.abc import Sequence

from compliance.assessment.results import MemberResult
from compliance.engine.trail import Entry, Trail
from compliance.expressions.figures import measure_text
from compliance.messages import Language, message
from compliance.report.compose import words
from compliance.report.compose.steps import formula, in_model
from compliance.report.document import Block, Heading
from compliance.units import unit

# The names among the results of each row's computed figure, measurement and limit.
_ROWS = (
    (message("service.long_term_width"), "crack_width", "crack_width.measured", "crack_width_limit"),
    (message("service.short_term_width"), "crack_width.short_term", "", "crack_width_limit.short_term"),
    (message("service.sustained_deflection"), "deflection", "deflection.measured", "deflection_limit"),
    (message("service.total_deflection"), "deflection.total", "", ""),
)


def arranged(trail: Trail, entries: Sequence[Entry], language: Language) -> list[Entry | Block]:
    """The steps after the last state of the section combine the states, and get a heading that says so."""
    end = max((index + 1 for index, entry in enumerate(entries) if in_model(trail, entry)), default=len(entries))
    if end == len(entries):
        return list(entries)
    heading = Heading(3, message("service.results").render(language))
    return [*entries[:end], heading, *(formula(entry, language) for entry in entries[end:])]


def blocks(trail: Trail, result: MemberResult, language: Language) -> list[Block]:
    def figure(name: str) -> str:
        found = result.values.get(name)
        return measure_text(float(found.value), unit(found.unit), language) if found else words.ABSENT

    rows = [
        (title.render(language), *map(figure, names))
        for title, *names in _ROWS
        if any(name in result.values for name in names[:2])
    ]
    headers: list[words.Header] = [
        (message("report.quantity"), 6),
        (message("service.computed"), 2, "right"),
        (message("service.measured"), 2, "right"),
        (message("service.limit"), 2, "right"),
    ]
    # With nothing measured, the table would repeat the conditions that follow it.
    is_measured = any(measured in result.values for _, _, measured, _ in _ROWS)
    return [words.table(message("service.caption"), headers, rows, language)] if is_measured else []
