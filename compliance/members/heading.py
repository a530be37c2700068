"""The keys of a case that are not about its members."""

from __future__ import annotations

from typing import Annotated

from pydantic import AfterValidator, Field

from compliance.members.confirmed import Confirmation
from compliance.members.forces import ForcesField
from compliance.members.prices import Prices
from compliance.members.project import Project
from compliance.messages import message
from compliance.reading.values.fields import Listed, Model, Parsed, Words, choice
from compliance.reading.values.refusal import excerpt, refuse

FORMAT = 1


def _with_mandatory(forces: tuple[str, ...]) -> tuple[str, ...]:
    if "mandatory" not in forces:
        raise refuse(message("results.deciding_needs_mandatory"))
    return forces


def _format(text: str) -> int:
    if text not in ("1", "1.0"):
        raise refuse(message("input.unknown_format", text=excerpt(text), known=FORMAT))
    return FORMAT


class CaseHeading(Model):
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
    forces: ForcesField | None = None
    confirmed: Annotated[tuple[Confirmation, ...], Listed(empty=True)] = ()
