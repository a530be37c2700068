"""A solution in words and table cells, shared by the terminal and the report."""

from __future__ import annotations

import math
from typing import TypeAlias

from compliance.expressions.figures import figure_text, measure_text
from compliance.messages import Language, localise_number, message
from compliance.problems.solve import METHOD_NAMES, Solution
from compliance.reliability.simulation import Estimate
from compliance.reliability.status import EstimateStatus

Rows: TypeAlias = list[tuple[str, ...]]

ABSENT = "—"
VERDICTS = {
    "pass": message("problems.pass"),
    "fail": message("problems.fail"),
    "inconclusive": message("problems.inconclusive"),
}
_RELATIONS = {
    EstimateStatus.ESTIMATED: "==",
    EstimateStatus.NO_FAILURE: "≤≥",
    EstimateStatus.NO_SURVIVAL: "≥≤",
    EstimateStatus.UNDEFINED: "≤≥",
    EstimateStatus.IMPRECISE: "≈≈",
}


def decimals(value: float, language: Language, places: int = 3) -> str:
    if not math.isfinite(value):
        return ABSENT if math.isnan(value) else figure_text(value, language)
    return localise_number(f"{round(value, places) + 0.0:.{places}f}", language)


def probability_text(pf: float, beta: float, language: Language) -> str:
    """Next to 1 it is written as a difference, so that it is never rounded to certainty."""
    if beta < -3:
        return f"1 − {figure_text(0.5 * math.erfc(-beta / math.sqrt(2)), language, 3)}"
    return ABSENT if math.isnan(pf) else figure_text(pf, language, 3)


def headline(solution: Solution, language: Language) -> str:
    if not solution.has_figure:
        return message("problems.no_figure").render(language)
    best, (pf_sign, beta_sign) = solution.analysis.best, tuple(_RELATIONS[solution.analysis.status])
    pf, beta = probability_text(best.pf, best.beta, language), decimals(best.beta, language)
    return message("problems.headline", pf=f"{pf_sign} {pf}", beta=f"{beta_sign} {beta}").render(language)


def basis(solution: Solution, language: Language) -> str:
    interval = _interval(solution.analysis.best, language)
    return message("problems.basis", method=METHOD_NAMES[solution.method], interval=interval).render(language)


def target_line(solution: Solution, language: Language) -> str:
    return message("problems.target", target=solution.study.target).render(language)


def _interval(estimate: Estimate | None, language: Language) -> str:
    if estimate is None or (estimate.low, estimate.high) == (-math.inf, math.inf):
        return ABSENT
    return f"{decimals(estimate.low, language)} … {decimals(estimate.high, language)}"


def method_rows(solution: Solution, language: Language) -> Rows:
    """The header, and a row for each of `Solution.methods`."""
    titles = [
        message("problems.method"),
        message("problems.probability"),
        message("problems.interval"),
        message("problems.evaluations"),
    ]
    method, probability, interval, evaluations = (title.render(language) for title in titles)
    rows: Rows = [(method, "β", probability, interval, evaluations)]
    for key, result in solution.methods.items():
        count = ABSENT if result.evaluations is None else f"{result.evaluations:,}".replace(",", "\u00a0")
        figures = decimals(result.beta, language), probability_text(result.pf, result.beta, language)
        rows.append((METHOD_NAMES[key].render(language), *figures, _interval(result.estimate, language), count))
    return rows


def design_point_rows(solution: Solution, language: Language) -> Rows:
    """The header, and a row for each variable, the most influential first."""
    titles = message("problems.variable"), message("problems.mean"), message("problems.at_design_point")
    rows: Rows = [(*(title.render(language) for title in titles), "α")]
    for name, at in sorted(solution.design_point.items(), key=lambda item: -abs(item[1].alpha)):
        item = solution.study.variables[name]
        figures = (measure_text(value, item.unit, language) for value in (item.mean, at.value))
        rows.append((name, *figures, decimals(at.alpha, language)))
    return rows
