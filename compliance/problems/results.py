"""A solution as JSON data. A figure that does not exist, and an open end of an interval, are null."""

from __future__ import annotations

import math
from typing import Any

from compliance.messages import Language
from compliance.problems.solve import MethodResult, Solution
from compliance.reliability.simulation import Estimate
from compliance.reliability.status import EstimateStatus

FORMAT = 1
_STATUS = {
    EstimateStatus.ESTIMATED: "estimated",
    EstimateStatus.NO_FAILURE: "no_failure",
    EstimateStatus.NO_SURVIVAL: "no_survival",
    EstimateStatus.UNDEFINED: "undefined",
    EstimateStatus.IMPRECISE: "imprecise",
}


def results(solution: Solution, language: Language) -> dict[str, Any]:
    study, analysis = solution.study, solution.analysis
    methods = {key: _method(result) for key, result in solution.methods.items()}
    methods["linearisation"] |= {
        "mean": _number(analysis.linearisation.mean[0] / study.unit.factor),
        "sd": _number(analysis.linearisation.sd[0] / study.unit.factor),
        "unit": study.unit.name,
    }
    units = {name: item.unit for name, item in study.variables.items()}
    methods["form"] |= {
        "converged": bool(analysis.form.converged[0]),
        "design_point": {
            name: {
                "value": _number(at.value / units[name].factor),
                "unit": units[name].name,
                "alpha": _number(at.alpha),
            }
            for name, at in solution.design_point.items()
        },
    }
    return {
        "format": FORMAT,
        "pf": _number(analysis.best.pf) if solution.has_figure else None,
        "beta": _number(analysis.best.beta) if solution.has_figure else None,
        "status": _STATUS[analysis.status],
        "method": solution.method,
        **_intervals(analysis.best),
        "target_beta": study.target,
        "verdict": solution.verdict,
        "seed": solution.seed,
        "warnings": [note.render(language) for note in solution.notes],
        "methods": methods,
    }


def _number(value: float) -> float | None:
    return float(value) if math.isfinite(value) else None


def _intervals(estimate: Estimate) -> dict[str, Any]:
    return {
        "pf_interval": [_number(end) for end in estimate.pf_interval],
        "beta_interval": [_number(estimate.low), _number(estimate.high)],
        "undefined_share": estimate.undefined_share,
    }


def _method(result: MethodResult) -> dict[str, Any]:
    found: dict[str, Any] = {"pf": _number(result.pf), "beta": _number(result.beta)}
    if result.evaluations is not None:
        found["evaluations"] = result.evaluations
    if result.estimate is not None:
        found |= {"cov": _number(result.estimate.cov), **_intervals(result.estimate)}
    return found
