"""A problem's best estimate, its verdict, and every method's figure in one form."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Literal, TypeAlias

from compliance.messages import Message, message
from compliance.problems.study import Study
from compliance.reliability.normal import probability
from compliance.reliability.simulation import Estimate
from compliance.reliability.single import BetaEstimates, best_estimate
from compliance.reliability.status import SEED, EstimateStatus

Verdict: TypeAlias = Literal["pass", "fail", "inconclusive"]

METHOD_NAMES = {
    "linearisation": message("problems.linearisation"),
    "form": message("problems.form"),
    "sorm": message("problems.sorm"),
    "monte_carlo": message("problems.monte_carlo"),
    "importance_sampling": message("problems.importance_sampling"),
    "subset_simulation": message("problems.subset_simulation"),
}
_SIMULATIONS = {"crude": "monte_carlo", "importance": "importance_sampling", "subset": "subset_simulation"}
_CLOSER_COV = 0.001


@dataclass(frozen=True, slots=True)
class MethodResult:
    """`beta` is NaN where the method gave no figure. Only a simulation has an `estimate`."""

    beta: float
    evaluations: int | None = None
    estimate: Estimate | None = None

    @property
    def pf(self) -> float:
        return float(probability(self.beta))


@dataclass(frozen=True, slots=True)
class Coordinate:
    """A variable at the design point. `alpha` is positive for a resistance and negative for a load."""

    value: float
    alpha: float


@dataclass(frozen=True, slots=True)
class Solution:
    study: Study
    analysis: BetaEstimates
    seed: int

    @property
    def has_figure(self) -> bool:
        """False where the limit state is undefined at every sample."""
        return not (self.analysis.best.undefined_share == 1 and self.analysis.best.low == -math.inf)

    @property
    def settled(self) -> bool:
        return self.analysis.status not in (EstimateStatus.UNDEFINED, EstimateStatus.IMPRECISE)

    @property
    def verdict(self) -> Verdict | None:
        best, target = self.analysis.best, self.study.target
        if target is None:
            return None
        if best.low >= target and self.analysis.status != EstimateStatus.IMPRECISE:
            return "pass"
        return "fail" if best.high < target else "inconclusive"

    @property
    def straddles(self) -> bool:
        return self.verdict == "inconclusive" and self.analysis.status == EstimateStatus.ESTIMATED

    @property
    def notes(self) -> tuple[Message, ...]:
        best = self.analysis.best
        notes = self.analysis.notes if self.has_figure else (message("problems.undefined_everywhere"),)
        if self.straddles:
            ends = {"low": round(best.low, 4), "high": round(best.high, 4), "target": self.study.target}
            notes += (message("reliability.straddles", samples=best.evaluations, **ends),)
        return notes + self.study.notices

    @property
    def method(self) -> str:
        return _SIMULATIONS[self.analysis.method]

    @property
    def methods(self) -> dict[str, MethodResult]:
        """By the keys of `METHOD_NAMES`."""
        analysis = self.analysis
        results = dict.fromkeys(METHOD_NAMES, MethodResult(math.nan))
        results["linearisation"] = MethodResult(float(analysis.linearisation.beta[0]))
        results["form"] = MethodResult(float(analysis.form.beta[0]), int(analysis.form.evaluations[0]))
        results["sorm"] = MethodResult(analysis.sorm)
        for method, found in analysis.simulations.items():
            beta = found.beta if math.isfinite(found.beta) else math.nan
            results[_SIMULATIONS[method]] = MethodResult(beta, found.evaluations, found)
        return results

    @property
    def design_point(self) -> dict[str, Coordinate]:
        """Empty where FORM did not converge."""
        form = self.analysis.form
        return {
            name: Coordinate(float(form.values[0, i]), float(form.alpha[0, i]) + 0.0)
            for i, name in enumerate(self.study.variables if form.converged[0] else ())
        }


def solve(study: Study, seed: int = SEED) -> Solution:
    solution = Solution(study, best_estimate(study.model, seed=seed), seed)
    if solution.straddles:
        return Solution(study, best_estimate(study.model, cov=_CLOSER_COV, seed=seed), seed)
    return solution
