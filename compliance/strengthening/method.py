"""What a method of strengthening declares about itself."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from importlib import import_module
from importlib.util import find_spec
from types import ModuleType
from typing import Any

from compliance.reading.values.fields import Model
from compliance.reading.values.refusal import Finding


@dataclass(frozen=True, slots=True)
class Method:
    """`package` is its folder, which holds `drawing.py`, `titles.yaml` and, if `design` offers it, `sizing.py`."""

    package: str
    rules: tuple[str, ...]
    """Files under `rules/`. Their provisions hold for a member that is strengthened in this way."""
    required: tuple[str, ...]
    optional: tuple[str, ...] = ()
    """A key that no method names suits them all."""
    keys: type[Model] = Model
    """The keys that it adds to `strengthening`."""
    aliases: str = ""
    """Other spellings of its name, between bars."""
    check: Callable[[Any, Any], Iterator[Finding]] | None = None
    """Compares its keys with each other and with the member's section."""
    check_span: Callable[[Any, Any], Iterator[Finding]] | None = None
    """Compares its keys with the member's span, which may be None."""
    reads: frozenset[str] = frozenset()
    """The steps and tables that its Python reads."""

    def has(self, module: str) -> bool:
        return find_spec(f"{self.package}.{module}") is not None

    def module(self, name: str) -> ModuleType:
        """Imports its `drawing` or its `sizing`, which a plain check never needs."""
        return import_module(f"{self.package}.{name}")
