"""The condition category of the building, where the rule set says which members decide it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from compliance.assessment.results import Assessment

COUNTS = "counts_for_building"


@dataclass(frozen=True, slots=True)
class BuildingCondition:
    """The worst category among the members that count, and the `members` that have it.

    It `is_proposed` until the engineer has set theirs. `is_complete` is false where one that may count has none.
    """

    category: int
    members: tuple[str, ...]
    is_proposed: bool
    is_complete: bool

    def to_dict(self) -> dict[str, Any]:
        return {
            "condition_category": self.category,
            "members": list(self.members),
            "proposed": self.is_proposed,
            "complete": self.is_complete,
        }


def building_condition(assessment: Assessment) -> BuildingCondition | None:
    """Finds the building's category. There is none until a member that counts has one."""
    if COUNTS not in assessment.rules.steps:
        return None
    counted = [
        (member, section.values.get("condition_category"))
        for member, result in zip(assessment.case.members, assessment.members, strict=True)
        for section in result.sections or (result,)
        # A section that could not be judged has no such value, and may count.
        if COUNTS not in section.values or section.values[COUNTS].value
    ]
    known = [(member, int(category.value)) for member, category in counted if category]
    if not known:
        return None
    worst = max(category for _, category in known)
    deciding = [member for member, category in known if category == worst]
    return BuildingCondition(
        worst,
        tuple(dict.fromkeys(member.id for member in deciding)),
        all(member.condition is None for member in deciding),
        len(known) == len(counted) and not assessment.case.rejected,
    )
