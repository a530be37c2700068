"""All the strengthenings that a beam carries, whichever of them a section counts."""

from __future__ import annotations

from dataclasses import dataclass

from compliance.members.beam.inputs import Beam
from compliance.strengthening.inputs import ShearStrengthening, Strengthening


@dataclass(frozen=True)
class Works:
    """`role` is `present`, `earlier` or `shear` for those of the section in hand, and `elsewhere` for the rest."""

    strengthening: Strengthening | ShearStrengthening
    path: str
    is_earlier: bool
    is_weighed: bool
    """The rules add its weight to the loads."""
    role: str = "elsewhere"


def works_of(member: Beam) -> tuple[Works, ...]:
    """Lists the strengthenings in bending of the member and of its sections."""
    owners = (("", member), *((f"sections[{index}].", section) for index, section in enumerate(member.sections)))
    return tuple(
        Works(added, prefix + key, key == "earlier_strengthening", bool(added.add_weight))
        for prefix, owner in owners
        for key in ("earlier_strengthening", "strengthening")
        if (added := getattr(owner, key))
    )
