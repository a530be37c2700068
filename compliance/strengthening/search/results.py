"""What a search for strengthening found, and its form as JSON."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from dataclasses import dataclass
from typing import Any, NamedTuple

from compliance.assessment.results import Assessment, CheckResult, MemberResult
from compliance.engine.rules import Check
from compliance.members.prices import Prices
from compliance.messages import Language, Text
from compliance.strengthening.search.catalogue import Candidate
from compliance.strengthening.search.load_level import LoadLevel
from compliance.strengthening.sizing import sizing_of
from compliance.units import unit


class Amounts(NamedTuple):
    """For one metre of the beam. `cost` is of the materials, and None unless each of them has a price."""

    steel: float  # kg
    concrete: float  # m³
    strip: float  # m²
    weight: float  # kN
    cost: float | None


def obstacles_among(checks: Iterable[CheckResult], owed: Collection[str] = ()) -> tuple[CheckResult, ...]:
    """The checks that keep a member from passing. One that is `owed` is not met by ceasing to be checked.

    The open items of a new option's checklist are the engineer's to answer, and stop no option.
    """
    return tuple(
        check
        for check in checks
        if check.verdict in ("fail", "inconclusive")
        or (check.verdict == "not_checked" and (check.rule.essential or (check.id in owed and not check.rule.gathered)))
    )


@dataclass(frozen=True, slots=True)
class Trial:
    """A candidate that has been through the checks."""

    candidate: Candidate
    result: MemberResult
    obstacles: tuple[CheckResult, ...]

    @property
    def unmet(self) -> tuple[CheckResult, ...]:
        return tuple(item for item in self.result.checklist if item.verdict == "fail")

    def amounts(self, prices: Prices | None) -> Amounts:
        figures, method = self.candidate.figures, self.candidate.strengthening["method"]
        used = dict.fromkeys(("steel", "concrete", "strip"), 0.0) | dict(sizing_of(method).amounts(figures))
        priced = [(amount, getattr(prices, name, None)) for name, amount in used.items() if amount]
        cost = sum(amount * price for amount, price in priced if price) if all(price for _, price in priced) else None
        return Amounts(**used, weight=figures["added_weight"] / unit("kN/m").factor, cost=cost)

    def to_dict(self, language: Language, prices: Prices | None) -> dict[str, Any]:
        assessed, amounts = self.result.to_dict(language), self.amounts(prices)
        values = {name: assessed["values"][name] for name in _COMPARED if name in assessed["values"]}
        currency = prices.currency if prices and prices.currency else "1"
        for name, value, unit_name in zip(_AMOUNTS, amounts, ("kg", "m3", "m2", "kN", currency), strict=True):
            if value is not None:
                values[name] = {"value": value, "unit": f"{unit_name}/m"}
        return {
            "description": self.candidate.description.render(language),
            "strengthening": self.candidate.strengthening,
            "loads": self.candidate.member.get("loads"),
            "verdict": self.result.verdict,
            **self.result.headline.to_dict(language),
            "values": values,
            "prevented_by": [check.to_dict(language) for check in self.obstacles],
            "not_checked": [check.id for check in self.result.checks if check.verdict == "not_checked"],
            "checklist_not_met": [item.id for item in self.unmet],
            "warnings": assessed["warnings"],
        }


_COMPARED = ("M_ult", "M_Ed", "beta", "beta_target")
_AMOUNTS = ("steel", "concrete", "strip", "added_weight", "cost")


def figure_of(result: MemberResult, name: str) -> float | None:
    value = result.values[name].value if name in result.values else None
    return value if isinstance(value, float) else None


class Point(NamedTuple):
    """An option, fitted at another load level."""

    load_level: float
    beta: float | None
    verdict: str


@dataclass(frozen=True, slots=True)
class Option:
    """One method's outcome. `best` is the lightest that passes, else the nearest miss, and None if nothing fits."""

    method: str
    best: Trial | None
    next_lighter: Trial | None = None
    by_load_level: tuple[Point, ...] = ()

    @property
    def passing(self) -> Trial | None:
        return self.best if self.best and self.best.result.verdict == "pass" and not self.best.obstacles else None

    def to_dict(self, language: Language, prices: Prices | None) -> dict[str, Any]:
        return {
            "method": self.method,
            "found": self.passing is not None,
            "option": self.best.to_dict(language, prices) if self.best else None,
            "next_lighter": self.next_lighter.to_dict(language, prices) if self.next_lighter else None,
            "by_load_level": [point._asdict() for point in self.by_load_level],
        }


class GelattiDesign(NamedTuple):
    """The jacket steel, in mm², that one method asks for, and its β under each method's limit state."""

    method: str
    area: float
    beta: dict[str, float | None]


@dataclass(frozen=True, slots=True)
class MemberDesign:
    """`result` is the member as the case gives it. One that passes, or has no load, has no options."""

    position: int
    result: MemberResult
    load_level: LoadLevel | None = None
    options: tuple[Option, ...] = ()
    chosen: Option | None = None
    gelatti: tuple[GelattiDesign, ...] = ()
    notes: tuple[Text, ...] = ()

    @property
    def is_solved(self) -> bool:
        return self.result.verdict == "pass" or self.chosen is not None

    @property
    def preventing(self) -> tuple[Check, ...]:
        """The checks that stop the nearest option of every method."""
        stopped = [[check.rule for check in option.best.obstacles] for option in self.options if option.best]
        return tuple(rule for rule in stopped[0] if all(rule in option for option in stopped)) if stopped else ()

    def to_dict(self, language: Language, prices: Prices | None = None) -> dict[str, Any]:
        level = self.load_level
        return {
            "id": self.result.id,
            "verdict": self.result.verdict,
            **self.result.headline.to_dict(language),
            "solved": self.is_solved,
            "load_level": level
            and {
                "value": level.value,
                "basis": level.basis,
                "needs_props": level.needs_props,
                "reason": level.reason.render(language),
            },
            "chosen": self.chosen.method if self.chosen else None,
            "prevented_by": [check.id for check in self.preventing],
            "options": [option.to_dict(language, prices) for option in self.options],
            "gelatti": [design._asdict() for design in self.gelatti],
            "notes": [note.render(language) for note in self.notes],
        }


@dataclass(frozen=True, slots=True)
class Design:
    assessment: Assessment
    members: tuple[MemberDesign, ...]

    @property
    def is_solved(self) -> bool:
        return not self.unsolved

    @property
    def unsolved(self) -> tuple[str, ...]:
        """The ids of the members that still do not pass, and of those that could not be read."""
        rejected = (rejected.id or f"#{rejected.index + 1}" for rejected in self.assessment.case.rejected)
        return (*(member.result.id for member in self.members if not member.is_solved), *rejected)

    def to_dict(self, language: Language) -> dict[str, Any]:
        members = [member.to_dict(language, self.assessment.case.prices) for member in self.members]
        return self.assessment.heading(language) | {"solved": self.is_solved, "members": members}
