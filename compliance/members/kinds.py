"""The kinds of member. Code outside a kind's folder reaches it through this module."""

from __future__ import annotations

from collections.abc import Sequence
from importlib import import_module
from types import ModuleType
from typing import TypeAlias

from compliance.engine.kinds import MemberKind
from compliance.members.beam.consistency import CHECKS
from compliance.members.beam.inputs import Beam
from compliance.members.beam.kind import BEAM
from compliance.members.beam.layout_checks import layout_faults
from compliance.members.beam.rows import rows_of as beam_rows
from compliance.members.rows import Row

Member: TypeAlias = Beam
KINDS: dict[type, MemberKind] = {Beam: BEAM}
"""By the model of its inputs."""
CROSS_CHECKS = {Beam: CHECKS}
LAYOUT_CHECKS = {Beam: layout_faults}
"""What must hold before a member is expanded to its rows. The cross-checks are then run on each row."""
_ROWS = {BEAM: beam_rows}
USUAL_KIND = BEAM


def kind_of(member: Member) -> MemberKind:
    return next(kind for model, kind in KINDS.items() if isinstance(member, model))


def rows_of(member: Member) -> Sequence[Row[Member]]:
    """Expands a member to the rows that the rules are run on."""
    return _ROWS[kind_of(member)](member)


def module_of(kind: MemberKind, name: str) -> ModuleType:
    """Imports the kind's `drawing`, or a module of its `report`, which a plain check never needs."""
    return import_module(f"{kind.package}.{name}")
