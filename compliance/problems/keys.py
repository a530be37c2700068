"""The keys of a problem file."""

from __future__ import annotations

from dataclasses import replace
from typing import Annotated, Any

from pydantic import Field

from compliance.members.project import Project
from compliance.quantity import Quantity
from compliance.reading.values.fields import Listed, Model, Parsed, choice
from compliance.reading.values.measures import ANY, RATIO
from compliance.reading.values.numerals import split_number
from compliance.reading.values.unit_names import canonical_unit
from compliance.reliability.distributions import DISTRIBUTIONS, Distribution
from compliance.units import unit


def as_typed(text: str) -> Quantity:
    """A quantity of any dimension, to be shown in the unit that it was typed in."""
    return replace(ANY.parse(text), unit=unit(canonical_unit(split_number(text)[1]) or ""))


Figure = Annotated[Quantity, Parsed(as_typed, {})]


class Head(Model):
    """The other keys are read one item at a time, so that a fault in one does not hide those in the rest."""

    format: Annotated[str, choice("1")]
    project: Project = Field(default_factory=Project)
    limit_state: Any
    variables: Any
    constants: Any = None
    correlation: Any = None
    target_beta: Annotated[Quantity, Parsed(RATIO.within("0.5", "10").parse, {})] | None = None


class Scatter(Model):
    distribution: Annotated[Distribution, choice(*DISTRIBUTIONS)] = "normal"
    mean: Figure | None = None
    sd: Figure | None = None
    cov: Annotated[Quantity, Parsed(RATIO.within("0", "5").parse, {})] | None = None
    samples: Annotated[tuple[Figure, ...], Listed()] = ()
