"""The best estimate for one problem: every method, checked against the others."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Literal, TypeAlias

import numpy as np

from compliance.messages import Message, message
from compliance.reliability.descent import length
from compliance.reliability.form import Form, form, second_order
from compliance.reliability.linearisation import Linearisation, linearise
from compliance.reliability.model import ReliabilityProblems
from compliance.reliability.normal import beta_of_log, generator, log_cdf
from compliance.reliability.simulation import Estimate, crude, importance, subset
from compliance.reliability.status import NOTABLE_UNDEFINED_SHARE, SEED, EstimateStatus

Method: TypeAlias = Literal["crude", "importance", "subset"]

_RAY_STREAM = 4
_DISAGREEMENT = 4.0  # standard errors
_TRUSTED_COV = 0.1
_LOOSE_COV = 0.02


@dataclass(frozen=True, slots=True)
class BetaEstimates:
    """`best` is an estimate only under `Status.ESTIMATED`; otherwise it is a bound or in doubt, and `notes` say why.

    `linearisation` and `form` have one row. `sorm` is NaN where it does not apply.
    """

    best: Estimate
    method: Method
    status: EstimateStatus
    notes: tuple[Message, ...]
    simulations: Mapping[Method, Estimate]
    linearisation: Linearisation
    form: Form
    sorm: float


def best_estimate(model: ReliabilityProblems, *, cov: float = 0.01, seed: int = SEED) -> BetaEstimates:
    """Analyses a model of one problem. Sampling stops at the coefficient of variation `cov`, or at its budget."""
    if model.size != 1:
        raise ValueError("best_estimate takes one problem")
    d = model.dimension
    rays = generator(seed, _RAY_STREAM).standard_normal((128, d))
    first_order = form(model, directions=rays / length(rays)[:, None], most_centres=32)

    counted = crude(model, cov=cov, most_samples=min(2 * 10**6, 3 * 10**7 // d), seed=seed)
    # With many variables the medians can fail while nearly every sample survives, so the samples choose the side.
    side = 1.0 if counted.beta >= 0 else -1.0
    chains = 1000 if d <= 30 else 500
    levelled, guides = subset(model, side, chains=chains, seed=seed)
    simulations: dict[Method, Estimate] = {"crude": counted, "subset": levelled}
    centres = first_order.centres[0] if first_order.side[0] == side else np.empty((0, d))
    if len(guides) or np.isfinite(centres).any():
        budget = min(10**6, 10**7 // d)
        simulations["importance"] = importance(
            model, centres, side, guides, cov=cov, least_samples=2**16, most_samples=budget, seed=seed
        )

    if math.isfinite(levelled.cov) and min(found.cov for found in simulations.values()) > _LOOSE_COV:
        simulations["subset"], _ = subset(model, side, runs=60, chains=chains, seed=seed)

    method, best, status, notes = _choose(simulations, side)
    share = max(best.undefined_share, counted.undefined_share if counted.cov < _TRUSTED_COV else 0)
    if share > 0:
        with np.errstate(divide="ignore"):
            high = float(beta_of_log(log_cdf(-best.high) + np.log1p(-share)))
        best = replace(best, high=high, undefined_share=share)
        notes.append(message("reliability.undefined_samples", percent=float(f"{100 * share:.3g}")))
        status = EstimateStatus.UNDEFINED if share > NOTABLE_UNDEFINED_SHARE else status
    if status == EstimateStatus.ESTIMATED:
        notes += _notes_on_form(first_order, best)
    sorm = float(second_order(model, first_order)[0])
    return BetaEstimates(best, method, status, tuple(notes), simulations, linearise(model), first_order, sorm)


def _choose(
    simulations: Mapping[Method, Estimate], side: float
) -> tuple[Method, Estimate, EstimateStatus, list[Message]]:
    usable = {method: found for method, found in simulations.items() if math.isfinite(found.beta + found.cov)}
    if not usable:
        counted = simulations["crude"]
        if side > 0:
            note = message("reliability.no_failure", samples=counted.evaluations)
            return "crude", replace(counted, beta=counted.low), EstimateStatus.NO_FAILURE, [note]
        note = message("reliability.no_survival", samples=counted.evaluations)
        return "crude", replace(counted, beta=counted.high), EstimateStatus.NO_SURVIVAL, [note]

    log_p = {method: float(log_cdf(-side * found.beta)) for method, found in usable.items()}

    def below(first: Method, second: Method) -> bool:
        return log_p[second] - log_p[first] > _DISAGREEMENT * math.hypot(usable[first].cov, usable[second].cov)

    # A method goes wrong by missing a part of the domain, so of two that disagree the lower is set aside.
    standing = [method for method in usable if not any(below(method, other) for other in usable)]
    method = min(standing, key=lambda name: usable[name].cov)
    best = usable[method]
    if len(standing) == 1 and len(usable) > 1 and method != "crude":
        low, high = min(found.low for found in usable.values()), max(found.high for found in usable.values())
        return (
            method,
            replace(best, low=low, high=high),
            EstimateStatus.IMPRECISE,
            [message("reliability.methods_disagree")],
        )
    if best.cov > _TRUSTED_COV:
        return method, best, EstimateStatus.IMPRECISE, [message("reliability.imprecise", samples=best.evaluations)]
    unchecked = len(usable) == 1 and method != "crude"
    return method, best, EstimateStatus.ESTIMATED, [message("reliability.not_cross_checked")] if unchecked else []


def _notes_on_form(first_order: Form, best: Estimate) -> list[Message]:
    if not first_order.converged[0]:
        return [message("reliability.no_design_point")]
    notes = []
    if (count := int(first_order.is_design_point[0].sum())) > 1:
        notes.append(message("reliability.several_design_points", count=count))
    if abs(first_order.beta[0] - best.beta) > 0.1:
        figures = {"form": round(float(first_order.beta[0]), 2), "beta": round(best.beta, 2)}
        notes.append(message("reliability.form_differs", **figures))
    return notes
