"""The names that a rule set knows."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import TypeAlias


@dataclass(frozen=True, slots=True)
class Vocabulary:
    concrete: frozenset[str]
    steel: frozenset[str]
    checks: frozenset[str]
    checklist: frozenset[str] = frozenset()


VocabularyFor: TypeAlias = Callable[[str, Path | None], Vocabulary]
"""Takes `rules` and the folder that a path in it is relative to. May raise `InputError`."""
