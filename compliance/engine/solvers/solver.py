"""What a solver declares, and how one is found by its name."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from importlib import import_module

from compliance.engine.calls import Call
from compliance.engine.cells import SolverAnswer
from compliance.engine.kinds import MemberKind

SOLVERS = {
    "linearise": "reliability",
    "reliability": "reliability",
    "factor_at_target": "reliability",
    "maximise": "search",
    "minimise": "search",
    "root": "search",
    "tabulate": "tabulated",
    "suppose": "suppositions",
    "worst_verdict": "suppositions",
    "greatest_passing": "suppositions",
}
"""Each solver's module, which holds it under its name in capitals."""


@dataclass(frozen=True, slots=True)
class Solver:
    """A parameter's or an output's kind is a unit, `text`, `condition`, `any`, or `=name` for that of another.

    `families` names the parameters that are taken once for each item of a family. A solver that `varies` takes
    some of its parameters as functions of the step named by `vary`, whose kind is `=vary`. `choices` holds the words
    that a text parameter may be, and `takes` which of the keys `suppose` and `without` the solver heeds.
    """

    solve: Callable[[Call], SolverAnswer]
    parameters: Mapping[str, str]
    outputs: Mapping[str, str]
    varies: bool = False
    families: Mapping[str, str] = field(default_factory=dict)
    optional: tuple[str, ...] = ()
    choices: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    takes: tuple[str, ...] = ()


def solver(kind: MemberKind, name: str) -> Solver:
    found: Solver = getattr(import_module(kind.solvers.get(name) or f"{__package__}.{SOLVERS[name]}"), name.upper())
    return found
