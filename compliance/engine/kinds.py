"""All that the engine is told about a kind of member."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, ClassVar


class View:
    """A model as rule files see it. A key that the view lacks is read from `base`, which is one of `BASES`."""

    BASES: ClassVar[tuple[type, ...]] = ()
    base: object

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_") or name == "base":
            raise AttributeError(name)
        return getattr(self.base, name, None)


@dataclass(frozen=True, slots=True, eq=False)
class MemberKind:
    """`name` is its key under `kinds` in a rule set, and `package` holds its `drawing` and its `report`."""

    name: str
    package: str
    subject: Callable[[Any, Any], object]
    """The class of what `input` paths start from, made of a member and its case."""
    reads: Mapping[str, frozenset[str]] = field(default_factory=dict)
    """The steps and tables that Python reads: always under "", and under a check's name where the set has that one."""
    variants: Mapping[str, Mapping[str, tuple[str, ...]]] = field(default_factory=dict)
    """By a text step and each of its values, the rule files whose provisions hold for that value."""
    solvers: Mapping[str, str] = field(default_factory=dict)
    """The module of each solver that it adds to the engine's."""
    typed_as: Mapping[str, str] = field(default_factory=dict)
    """The key that the user types, for a path that is derived from it."""
    worked_out: tuple[str, ...] = ()
    """The starts of the paths whose figures the kind works out, so that a trail does not show them as typed."""
    lender: MemberKind | None = None
    """The kind whose built-in rules its files may `borrow` from. A user's rules that name no kind are that one's."""
