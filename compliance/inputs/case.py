"""A case: the keys of the file, and what loading it learned."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any

from pydantic import AfterValidator, ConfigDict, Field

from compliance.errors import Problem
from compliance.inputs.fields import Listed, Model, Parsed, Words, choice
from compliance.inputs.member import Member
from compliance.inputs.prices import Prices
from compliance.inputs.project import Project
from compliance.inputs.refusal import excerpt, refuse
from compliance.messages import message

FORMAT = 1


def _with_mandatory(forces: tuple[str, ...]) -> tuple[str, ...]:
    if "mandatory" not in forces:
        raise refuse(message("results.deciding_needs_mandatory"))
    return forces


def _format(text: str) -> int:
    if text not in ("1", "1.0"):
        raise refuse(message("input.unknown_format", text=excerpt(text), known=FORMAT))
    return FORMAT


class Heading(Model):
    """The keys of a case that are not about its members."""

    format: Annotated[int, Parsed(_format, {"enum": [FORMAT, str(FORMAT)]})]
    project: Project = Field(default_factory=Project)
    rules: Annotated[str, Parsed(str, {"type": "string", "examples": ["dbn", "snip", "gost"]})]
    consequence_class: Annotated[
        str, choice("CC1", "CC2", "CC3", "KS-1", "KS-2", "KS-3", **{f"KS-{n}": f"КС-{n}" for n in (1, 2, 3)})
    ]
    checks: Annotated[tuple[Words, ...], Listed(single=True)] = ()
    deciding: Annotated[
        tuple[Annotated[str, choice("mandatory", "recommended", "literature")], ...],
        Listed(single=True),
        AfterValidator(_with_mandatory),
    ] = ()
    prices: Prices | None = None


@dataclass(frozen=True, slots=True)
class Rejected:
    """A member left out by `skip_invalid`. `index` is its place in `Case.data["members"]`."""

    id: str | None
    index: int
    problems: tuple[Problem, ...]


class Case(Heading):
    """Built by the functions of `compliance.inputs.load`."""

    model_config = ConfigDict(arbitrary_types_allowed=True)

    members: tuple[Member, ...]
    source: str | None = None
    """The file's name, without its folder."""
    folder: Path | None = None
    files: tuple[Path, ...] = ()
    """The case file and the tables that it names, which no output may replace."""
    rules_folder: Path | None = None
    """What a path in `rules` is relative to."""
    member_notices: dict[str, tuple[Problem, ...]] = Field(default_factory=dict)
    """By member id; a member with no notice has no entry."""
    general_notices: tuple[Problem, ...] = ()
    rejected: tuple[Rejected, ...] = ()
    data: dict[str, Any] = Field(default_factory=dict, repr=False)
    """The case as typed, with schedules, `common` and overrides applied. Rejected members are still in it."""

    @property
    def notices(self) -> tuple[Problem, ...]:
        return (*self.general_notices, *(notice for own in self.member_notices.values() for notice in own))

    @property
    def places(self) -> list[int]:
        """Where each of `members` stands in `data`."""
        rejected = {own.index for own in self.rejected}
        return [index for index in range(len(self.data["members"])) if index not in rejected]

    def notices_for(self, member_id: str) -> tuple[Problem, ...]:
        return self.member_notices.get(member_id, ())
