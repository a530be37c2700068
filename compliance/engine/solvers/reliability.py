"""The reliability methods, on a step of a rule file."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from compliance.engine.calls import Call
from compliance.engine.cells import Column, Gap, SolverAnswer, Stop
from compliance.engine.solvers.solver import Solver
from compliance.engine.solvers.variables import RandomModel, random_model, refusals_as_gaps
from compliance.messages import message
from compliance.reliability.batch import ReliabilityResults, against_target
from compliance.reliability.form import Form
from compliance.reliability.inverse import factor_at_target
from compliance.reliability.linearisation import Linearisation, linearise

# An interval's open end, as a figure: its probability is below the least that a float holds.
_UNBOUNDED = 40.0


@dataclass(frozen=True, slots=True)
class Tangent:
    """`linearisation` has a column for each of `random.function.free`, and then for the constants."""

    random: RandomModel
    linearisation: Linearisation


@dataclass(frozen=True, slots=True)
class Simulated:
    random: RandomModel
    reliability: ReliabilityResults


def _linearise(call: Call) -> SolverAnswer:
    random = random_model(call, "function", realistic=False)
    tangent = linearise(random.model)
    outputs = {"mean": np.resize(tangent.mean, len(call.rows)), "sd": np.resize(tangent.sd, len(call.rows))}
    return SolverAnswer(outputs, lambda _: message("engine.undefined_at_means"), Tangent(random, tangent))


def _scattering(call: Call, random: RandomModel) -> RandomModel:
    if not random.model.names:
        raise Stop(Gap.because(message("engine.no_scatter")))
    return random


def _reliability(call: Call) -> SolverAnswer:
    target, random = call.value("target"), _scattering(call, random_model(call, "limit_state", realistic=True))
    with refusals_as_gaps(call):
        found = against_target(random.model, target)
    outputs = {
        "beta": found.beta,
        "low": np.clip(found.low, -_UNBOUNDED, _UNBOUNDED),
        "high": np.clip(found.high, -_UNBOUNDED, _UNBOUNDED),
        "form": np.where(found.form.converged, found.form.beta, np.nan),
    }
    return SolverAnswer(outputs | _weightiest(random, found.form), found.cause, Simulated(random, found))


def _weightiest(random: RandomModel, form: Form) -> dict[str, Column]:
    """The measurable variable with the greatest share at the design point: its key in the case, and its step."""
    # The first place stands for none.
    weights = np.zeros((len(form.beta), len(random.inputs) + 1))
    for index, axis in random.model.coordinates.items():
        if random.inputs[index].key:
            weights[:, index + 1] = np.nan_to_num(np.abs(form.alpha[:, axis]))
    names = np.array([(np.nan, np.nan), *((given.key, given.cell.step.id) for given in random.inputs)], dtype=object)
    keys, steps = names[weights.argmax(axis=1)].T
    return {"weightiest_key": keys, "weightiest_step": steps}


def _factor_at_target(call: Call) -> SolverAnswer:
    target = call.value("target")
    random = _scattering(call, random_model(call, "limit_state", call.varied(), realistic=True))
    if random.varied is None:
        raise Stop(Gap.because(message("engine.no_factor")))
    with refusals_as_gaps(call):
        found = factor_at_target(random.model, [random.varied], target)
    return SolverAnswer({"factor": found.low}, lambda _: message("engine.no_factor"))


_SET = {"realistic": "condition"}
_AGAINST_TARGET = {"limit_state": "any", "target": ""} | _SET
_INDICES = dict.fromkeys(("beta", "low", "high", "form"), "")
_WEIGHTIEST = dict.fromkeys(("weightiest_key", "weightiest_step"), "text")
LINEARISE = Solver(_linearise, {"function": "any"} | _SET, {"mean": "=function", "sd": "=function"}, optional=(*_SET,))
RELIABILITY = Solver(_reliability, _AGAINST_TARGET, _INDICES | _WEIGHTIEST, optional=(*_SET,))
FACTOR_AT_TARGET = Solver(_factor_at_target, _AGAINST_TARGET, {"factor": ""}, varies=True, optional=(*_SET,))
