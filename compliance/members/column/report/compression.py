"""The N–M diagram of the section, with the load on it."""

from __future__ import annotations

import math

import numpy as np

from compliance.assessment.results import MemberResult
from compliance.engine.trail import Trail
from compliance.messages import Language, message
from compliance.report.document import Block, Figure
from compliance.report.figures import Axis, Mark, Series, line_chart
from compliance.report.sweep import holds, swept, worked_out
from compliance.units import unit

_POINTS = 81


def blocks(trail: Trail, result: MemberResult, language: Language) -> list[Block]:
    """Draws the rules' own M_ult at each force. With unequal faces its ends would overstate, so none is drawn."""
    force, squash, pull = (float(worked_out(trail, step)) for step in ("N_d", "N_squash", "N_pulling"))
    if not (math.isfinite(force + squash + pull) and holds(trail, "is_symmetric")):
        return []
    forces = np.linspace(-pull, squash, _POINTS)
    (moments,) = swept(trail, "N_Ed", forces / worked_out(trail, "force_factor"), ["M_ult"])
    points = {"M_first_order": message("columns.first_order"), "M_second_order": message("columns.second_order")}
    marks = [
        Mark(caption.render(language), moment, force)
        for step, caption in points.items()
        if math.isfinite(moment := float(worked_out(trail, step)))
    ]
    curve = Series(message("columns.resistance").render(language), moments.tolist(), forces.tolist())
    chart = line_chart([curve], Axis("M", unit("kN*m"), 0), Axis("N", unit("kN")), language, marks=marks)
    return [Figure(chart, message("columns.diagram").render(language))]
