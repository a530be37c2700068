"""The syntax tree of a formula."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TypeAlias

from compliance.messages import Message


class ExpressionError(Exception):
    """A formula that cannot be read, or whose dimensions do not agree."""

    def __init__(self, cause: Message, suggestion: str | None = None) -> None:
        super().__init__(cause.render("en"))
        self.cause = cause
        self.suggestion = suggestion


@dataclass(frozen=True, slots=True)
class Number:
    """`value` is in internal units; `unit` is the one it was written in."""

    value: float
    unit: str = ""


@dataclass(frozen=True, slots=True)
class String:
    text: str


@dataclass(frozen=True, slots=True)
class Name:
    """`item` picks one item of a family, as in `f_yd[added]`."""

    id: str
    item: str | None = None


@dataclass(frozen=True, slots=True)
class Apply:
    operation: str
    arguments: tuple[Node, ...]


@dataclass(frozen=True, slots=True)
class Aggregate:
    """`sum(A * f where layer == "tension")`: written out over a family's items before it is evaluated."""

    operation: str
    body: Node
    where: Node | None = None


Node: TypeAlias = Number | String | Name | Apply | Aggregate

TRUE = Apply("true", ())
FALSE = Apply("false", ())


def children(node: Node) -> tuple[Node, ...]:
    if isinstance(node, Apply):
        return node.arguments
    if isinstance(node, Aggregate):
        return (node.body,) if node.where is None else (node.body, node.where)
    return ()


def walk(node: Node) -> Iterator[Node]:
    """Every node, in reading order."""
    pending = [node]
    while pending:
        current = pending.pop()
        yield current
        pending += reversed(children(current))


def names(node: Node) -> tuple[str, ...]:
    """The names that a formula uses, each once, in reading order."""
    found: dict[str, None] = {}
    _add_names(node, found)
    return tuple(found)


def _add_names(node: Node, found: dict[str, None]) -> None:
    if isinstance(node, Name):
        found[node.id] = None
    else:
        for child in children(node):
            _add_names(child, found)
