"""The kinds of member. Code outside a kind's folder reaches it through this module."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from importlib import import_module
from types import ModuleType
from typing import Annotated, Any, TypeAlias

from compliance.engine.kinds import MemberKind
from compliance.members.beam import consistency as beam_checks
from compliance.members.beam.inputs import Beam
from compliance.members.beam.kind import BEAM
from compliance.members.beam.layout_checks import layout_faults
from compliance.members.beam.loads import Combination, Loads
from compliance.members.beam.rows import rows_of as beam_rows
from compliance.members.column import consistency as column_checks
from compliance.members.column.inputs import KIND, AxialForces, Buckling, Column
from compliance.members.column.kind import column_kind
from compliance.members.column.rows import rows_of as column_rows
from compliance.members.rows import Row
from compliance.messages import Message, message
from compliance.reading.values.fields import Listed
from compliance.reading.values.refusal import Finding, KeyPath, Refusal

Member: TypeAlias = Beam | Column
UsualMember: TypeAlias = Beam
_Check: TypeAlias = Callable[[Any], Iterator[Finding]]


@dataclass(frozen=True, slots=True)
class KindReader:
    """How one kind is read. `layout_faults` must find none before a member is expanded to its `rows`.

    `cross_checks` then run on each row that has their key. `refusal` explains a key that the kind does not take.
    """

    model: type[Member]
    layout_faults: _Check
    rows: Callable[[Any], Sequence[Row[Member]]]
    cross_checks: Sequence[Mapping[str, tuple[_Check, ...]]]
    refusal: Callable[[KeyPath], Message | None]


def _columns_key(path: KeyPath) -> Message | None:
    is_columns = len(path) == 1 and path[0] in Buckling.model_fields
    return message("columns.columns_only", key=path[0]) if is_columns else None


USUAL_KIND = BEAM
READERS: dict[MemberKind, KindReader] = {
    BEAM: KindReader(Beam, layout_faults, beam_rows, [beam_checks.CHECKS], _columns_key),
    column_kind(BEAM): KindReader(
        Column,
        column_checks.layout_faults,
        column_rows,
        [beam_checks.OF_ANY_KIND, column_checks.CHECKS],
        column_checks.refusal,
    ),
}
KINDS: dict[type, MemberKind] = {reader.model: kind for kind, reader in READERS.items()}
"""By the model of its inputs."""


class _AnyLoads(AxialForces, Loads):
    pass


class _AnyCombination(AxialForces, Combination):
    pass


class ScheduledMember(Buckling, Beam):
    """The keys of every kind, which a schedule's headings may name. There `section.kind` says the kind."""

    loads: _AnyLoads | None = None
    combinations: Annotated[tuple[_AnyCombination, ...], Listed()] = ()


class AnyMember(ScheduledMember):
    """The keys of every kind, for `common`, the schema and the page's form."""

    kind: Annotated[str, KIND] | None = None


def kind_named(typed: object) -> MemberKind | None:
    """Finds the kind that a value of `kind` names, in any language."""
    with suppress(Refusal):
        name = KIND.parse(typed) if isinstance(typed, str) else None
        return next((kind for kind in READERS if kind.name == name), None)
    return None


def kind_of(member: Member) -> MemberKind:
    return next(kind for model, kind in KINDS.items() if isinstance(member, model))


def rows_of(member: Member) -> Sequence[Row[Member]]:
    """Expands a member to the rows that the rules are run on."""
    return READERS[kind_of(member)].rows(member)


def module_of(kind: MemberKind, name: str) -> ModuleType:
    """Imports the kind's `drawing`, or a module of its `report`, which a plain check never needs."""
    return import_module(f"{kind.package}.{name}")
