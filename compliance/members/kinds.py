"""The kinds of member. Code outside a kind's folder reaches it through this module."""

from __future__ import annotations

from importlib import import_module
from types import ModuleType
from typing import TypeAlias

from compliance.engine.kinds import MemberKind
from compliance.members.beam.consistency import CHECKS
from compliance.members.beam.inputs import Beam
from compliance.members.beam.kind import BEAM

Member: TypeAlias = Beam
KINDS: dict[type, MemberKind] = {Beam: BEAM}
"""By the model of its inputs."""
CROSS_CHECKS = {Beam: CHECKS}
USUAL_KIND = BEAM


def kind_of(member: Member) -> MemberKind:
    return KINDS[type(member)]


def module_of(kind: MemberKind, name: str) -> ModuleType:
    """Imports the kind's `drawing`, or a module of its `report`, which a plain check never needs."""
    return import_module(f"{kind.package}.{name}")
