"""A column as rule files see it."""

from __future__ import annotations

from dataclasses import dataclass

from compliance.engine.kinds import View
from compliance.members.column.inputs import Column
from compliance.members.heading import CaseHeading
from compliance.members.items import BarSet, Pour, bar_sets


@dataclass(frozen=True)
class ColumnSubject(View):
    BASES = (Column,)
    base: Column | None
    case: CaseHeading

    @property
    def reinforcement(self) -> tuple[BarSet, ...]:
        if (member := self.base) is None:
            return ()
        ties = [("stirrups", "stirrups", member.stirrups)] if member.stirrups and not member.stirrups.absent else []
        faces = [("tension", "tension", member.tension[0]), ("compression", "compression", member.compression[0])]
        return bar_sets([*faces, *ties])

    @property
    def concretes(self) -> tuple[Pour, ...]:
        return (Pour(self.base.concrete, "old", "concrete"),) if self.base else ()
