"""A problem as it was read."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from compliance.expressions.tree import Node
from compliance.members.project import Project
from compliance.messages import Message
from compliance.quantity import Quantity
from compliance.reliability.distributions import Variable
from compliance.reliability.model import ReliabilityProblems
from compliance.units import Unit


@dataclass(frozen=True, slots=True)
class Random:
    """`mean` and `sd` are as typed, or those of the `samples`. Figures are internal, and are shown in `unit`."""

    variable: Variable
    unit: Unit
    mean: float
    sd: float
    samples: tuple[float, ...] = ()


@dataclass(frozen=True, slots=True)
class Study:
    """The inputs of `model` are the variables and then the constants. `digest` is the file's SHA-256."""

    project: Project
    limit_state: Node
    unit: Unit
    variables: Mapping[str, Random]
    constants: Mapping[str, Quantity]
    target: float | None
    model: ReliabilityProblems
    notices: tuple[Message, ...]
    source: str
    digest: str
