"""The columns of the inputs that a rule set declares."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from compliance.messages import LANGUAGES
from compliance.reading.schedules.column_names import Target, words_of
from compliance.reading.schedules.headers import Header
from compliance.reading.schedules.headings import ColumnHeading
from compliance.reading.values.declared import DeclaredField


def with_declared(header: Header, inputs: Mapping[str, DeclaredField]) -> Header:
    if not inputs or header.kind != "member":
        return header
    return replace(header, headings=tuple(as_declared(heading, inputs) for heading in header.headings))


def as_declared(heading: ColumnHeading, inputs: Mapping[str, DeclaredField]) -> ColumnHeading:
    """Reads a heading that is a declared input's name or title. The program's own headings come first."""
    if heading.target is not None and not heading.is_label:
        group, *rest = heading.target.path
        if group == "extra" and rest[1:] == ["value"] and rest[0] in inputs:
            return replace(heading, target=_target(str(rest[0]), inputs))
        return heading
    words = words_of(heading.name)
    named = [name for name, field in inputs.items() if words in map(words_of, (name, *map(field.label, LANGUAGES)))]
    return replace(heading, target=_target(named[0], inputs)) if words and len(named) == 1 else heading


def _target(name: str, inputs: Mapping[str, DeclaredField]) -> Target:
    measure = inputs[name].measure
    return Target(("extra", name, "value"), measure) if measure else Target(("extra", name))
