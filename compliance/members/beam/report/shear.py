"""What the search for the worst inclined section, or for the best strut angle, looked at."""

from __future__ import annotations

import numpy as np

from compliance.assessment.results import MemberResult
from compliance.engine.trail import Trail
from compliance.expressions.layout import symbol
from compliance.messages import Language, message
from compliance.report.document import Block, Figure
from compliance.report.figures import Axis, Mark, Reference, Series, line_chart
from compliance.report.sweep import figures_of, holds, swept
from compliance.units import unit

_POINTS = 121
# The SNiP's resistance grows without bound as the section shortens, which would flatten the rest of the chart.
_HIGHEST = 2.5


def blocks(trail: Trail, result: MemberResult, language: Language) -> list[Block]:
    if not {"V_Ed", "V_Rd"} <= result.values.keys():
        return []
    if "inclined_projection" in result.values:
        return [_inclined_sections(trail, language)]
    if "cot_theta" not in result.values or "V_Rd.wrap" in result.values:
        return []
    (least,), (taken,), (greatest,) = (
        figures_of(trail, step) for step in ("least_cot_theta", "cot_theta", "greatest_cot_theta")
    )
    # At either bound the two curves do not cross, and the chart shows nothing that the formula does not.
    return [_strut_angles(trail, language)] if least < taken < greatest else []


def _force_axis(language: Language, high: float | None = None) -> Axis:
    return Axis(message("shear.force").render(language), unit("kN"), 0, high)


def _inclined_sections(trail: Trail, language: Language) -> Figure:
    role = "reinforced" if holds(trail, "stirrups_help") else "plain"
    (worst,), (depth,), (span,), (gamma_n,), (acting,), (resisted,) = (
        figures_of(trail, step) for step in ("worst_projection", "d", "span", "gamma_n", "V_section", "V_Rd")
    )
    lengths = np.union1d(np.linspace(0, min(3.5 * depth, span), _POINTS)[1:], [worst, worst + 0.01])
    shears, resistances = swept(trail, "projection", lengths, ("web_shear", "web_resistance"), role)
    high = 1.05 * min(max(resistances.max(), gamma_n * shears.max()), _HIGHEST * max(resisted, gamma_n * shears.max()))
    chart = line_chart(
        [
            Series(symbol("Q_ult"), lengths, resistances),
            Series((symbol("γ_n"), "·", symbol("Q_c")), lengths, gamma_n * shears),
        ],
        Axis((message("shear.projection").render(language), " ", symbol("c")), unit("mm"), 0),
        _force_axis(language, high),
        language,
        marks=[Mark(message("shear.worst").render(language), worst, gamma_n * acting)],
    )
    return Figure(chart, message("shear.inclined_sections").render(language))


def _strut_angles(trail: Trail, language: Language) -> Figure:
    (taken,), (gamma_n,), (acting,), (steel,), (concrete,) = (
        figures_of(trail, step) for step in ("cot_theta", "gamma_n", "V_Ed", "V_stirrups", "V_truss_strut")
    )
    (least,), (greatest,) = figures_of(trail, "least_cot_theta"), figures_of(trail, "greatest_cot_theta")
    angles = np.linspace(least, greatest, _POINTS)
    stirrups, struts = swept(trail, "cot_theta", angles, ("V_stirrups", "V_truss_strut"))
    chart = line_chart(
        [Series(symbol("V_Rd,s"), angles, stirrups), Series(symbol("V_Rd,max"), angles, struts)],
        Axis("cot θ"),
        _force_axis(language),
        language,
        marks=[Mark(message("shear.taken").render(language), taken, min(steel, concrete))],
        references=[Reference((symbol("γ_n"), "·", symbol("V_Ed")), y=gamma_n * acting)],
    )
    return Figure(chart, message("shear.strut_angles").render(language))
