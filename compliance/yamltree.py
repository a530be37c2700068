"""YAML read into plain containers that remember their lines.

The tree is built from the parser's events, so every scalar stays the text that was typed (`no` is not false, `010`
is not 8), a repeated key is an error, and aliases cannot blow up.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import TypeAlias

import yaml

from compliance.errors import InputError, Problem
from compliance.messages import message

MAX_DEPTH = 40
MAX_ALIAS_NODES = 5_000_000
_NULLS = frozenset({"", "~", "null", "Null", "NULL"})


class Scalar(str):
    """`start` and `end` are offsets in the text: they tell `[1,5]` from `[1, 5]`."""

    __slots__ = ("end", "line", "quoted", "start")
    line: int
    start: int
    end: int
    quoted: bool


class Items(list["Node"]):
    __slots__ = ("line",)
    line: int


class Entries(dict[str, "Node"]):
    """A mapping whose keys are `Scalar`s."""

    __slots__ = ("line",)
    line: int

    def line_of(self, key: str) -> int:
        return next((getattr(scalar, "line", self.line) for scalar in self if scalar == key), self.line)


Node: TypeAlias = "Scalar | Items | Entries | None"


def parse(text: str, file: str, problems: list[Problem]) -> Node:
    """The one document in `text`. Repeated keys are added to `problems`; a fault that stops reading is raised."""
    try:
        return _Builder(yaml.parse(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader)), file, problems).document()
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        detail = getattr(error, "problem", None) or getattr(error, "reason", "")
        fault = Problem(message("common.yaml_syntax", detail=detail), file, mark.line + 1 if mark else None)
        raise InputError([*problems, fault]) from None


def _line(event: yaml.Event) -> int:
    return event.start_mark.line + 1 if event.start_mark else 1


class _Builder:
    def __init__(self, events: Iterator[yaml.Event], file: str, problems: list[Problem]) -> None:
        self.events = events
        self.file = file
        self.problems = problems
        self.anchors: dict[str, tuple[Node, int, int]] = {}
        self.nodes = 0
        self.aliased_nodes = 0
        self.deepest = 0

    def document(self) -> Node:
        roots: list[Node] = []
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                root = self.node(event, 0)
                if root is not None and roots:
                    raise self.refusal(event, "common.yaml_second_document")
                roots += [] if root is None else [root]
        return roots[0] if roots else None

    def refusal(self, event: yaml.Event, key: str, **values: object) -> InputError:
        return InputError([*self.problems, Problem(message(key, **values), self.file, _line(event))])

    def node(self, event: yaml.Event, depth: int) -> Node:
        if depth > MAX_DEPTH:
            raise self.refusal(event, "common.yaml_too_deep", limit=MAX_DEPTH)
        if isinstance(event, yaml.AliasEvent):
            return self.alias(event, depth)
        if getattr(event, "tag", None) not in (None, "!", "tag:yaml.org,2002:str"):
            raise self.refusal(event, "common.yaml_tag", tag=getattr(event, "tag", ""))
        nodes_before, deepest_before = self.nodes, self.deepest
        self.nodes += 1
        self.deepest = depth
        built: Node
        if isinstance(event, yaml.ScalarEvent):
            built = self.scalar(event)
        elif isinstance(event, yaml.SequenceStartEvent):
            built = Items(self.node(item, depth + 1) for item in self.children())
            built.line = _line(event)
        else:
            built = self.entries(event, depth)
        if anchor := getattr(event, "anchor", None):
            self.anchors[anchor] = (built, self.nodes - nodes_before, self.deepest - depth)
        self.deepest = max(self.deepest, deepest_before)
        return built

    def children(self) -> Iterator[yaml.Event]:
        for event in self.events:
            if isinstance(event, yaml.CollectionEndEvent):
                return
            yield event

    def alias(self, event: yaml.AliasEvent, depth: int) -> Node:
        if event.anchor not in self.anchors:
            raise self.refusal(event, "common.yaml_unknown_alias", name=event.anchor)
        target, size, height = self.anchors[event.anchor]
        self.nodes += size
        self.aliased_nodes += size
        self.deepest = max(self.deepest, depth + height)
        if self.aliased_nodes > MAX_ALIAS_NODES:
            raise self.refusal(event, "common.yaml_alias_limit", limit=MAX_ALIAS_NODES)
        if self.deepest > MAX_DEPTH:
            raise self.refusal(event, "common.yaml_too_deep", limit=MAX_DEPTH)
        return target

    @staticmethod
    def scalar(event: yaml.ScalarEvent) -> Scalar | None:
        if not event.style and event.value in _NULLS:
            return None
        scalar = Scalar(event.value)
        scalar.line = _line(event)
        scalar.start = event.start_mark.index if event.start_mark else 0
        scalar.end = event.end_mark.index if event.end_mark else 0
        scalar.quoted = bool(event.style)
        return scalar

    def entries(self, event: yaml.Event, depth: int) -> Entries:
        entries = Entries()
        entries.line = _line(event)
        merged: list[Node] = []
        for key_event in self.children():
            key = self.node(key_event, depth + 1)
            value = self.node(next(self.events), depth + 1)
            if not isinstance(key, Scalar):
                raise self.refusal(key_event, "common.yaml_key")
            if key == "<<" and not key.quoted:
                merged += value if isinstance(value, Items) else [value]
            elif key in entries:
                cause = message("common.duplicate_key", key=str(key), first=entries.line_of(key))
                self.problems.append(Problem(cause, self.file, key.line, str(key)))
            else:
                entries[key] = value
        for source in merged:
            if not isinstance(source, Entries):
                raise self.refusal(event, "common.yaml_merge")
            for name, inherited in source.items():
                entries.setdefault(name, inherited)
        return entries
