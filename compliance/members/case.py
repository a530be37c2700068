"""A case: the keys of the file, and what loading it learned."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from pydantic import ConfigDict, Field

from compliance.errors import Problem
from compliance.members.heading import CaseHeading
from compliance.members.kinds import Member
from compliance.reading.forces.interpretation import Forces


@dataclass(frozen=True, slots=True)
class Rejected:
    """A member left out by `skip_invalid`. `index` is its place in `Case.data["members"]`."""

    id: str | None
    index: int
    problems: tuple[Problem, ...]


@dataclass(frozen=True, slots=True)
class ColumnReading:
    """How a column of a schedule was understood. `key` is None for one that was not read."""

    sheet: str | None
    column: str
    heading: str
    key: str | None
    unit: str


class Case(CaseHeading):
    """Built by the functions of `compliance.reading.cases.load`."""

    model_config = ConfigDict(arbitrary_types_allowed=True)

    members: tuple[Member, ...]
    source: str | None = None
    """The file's name, without its folder."""
    folder: Path | None = None
    files: tuple[Path, ...] = ()
    """The case file and the tables that it names, which no output may replace."""
    rules_folder: Path | None = None
    """What a path in `rules` is relative to."""
    force_table: Forces | None = Field(None, repr=False)
    """The table that `forces` names, and how it is taken."""
    member_notices: dict[str, tuple[Problem, ...]] = Field(default_factory=dict)
    """By member id; a member with no notice has no entry."""
    general_notices: tuple[Problem, ...] = ()
    rejected: tuple[Rejected, ...] = ()
    data: dict[str, Any] = Field(default_factory=dict, repr=False)
    """The case as typed, with schedules, `common` and overrides applied. Rejected members are still in it."""

    @property
    def notices(self) -> tuple[Problem, ...]:
        return (
            *self.general_notices,
            *(notice for member_notices in self.member_notices.values() for notice in member_notices),
        )

    @property
    def places(self) -> list[int]:
        """Where each of `members` stands in `data`."""
        rejected = {rejected.index for rejected in self.rejected}
        return [index for index in range(len(self.data["members"])) if index not in rejected]

    def notices_for(self, member_id: str) -> tuple[Problem, ...]:
        return self.member_notices.get(member_id, ())
