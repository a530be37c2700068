"""A YAML or JSON document as plain data, and the way back from a key to its line."""

from __future__ import annotations

import json
import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

from compliance import yamltree
from compliance.errors import InputError, Problem
from compliance.messages import message
from compliance.reading.files.limits import MAX_VALUES
from compliance.reading.files.oversize import refuse_oversize
from compliance.reading.values.refusal import Finding, KeyPath, excerpt
from compliance.yamltree import Entries, Items, Node, Scalar

_WHOLE_NUMBER_AT_END = re.compile(r"(?<![0-9.,])[0-9]+$")
_OWN_NAMES = ("labels", "columns", "extra", "checklist", "variables", "constants")
_PAIR = {"lower": 0, "upper": 1}


def field_name(path: KeyPath) -> str | None:
    return "".join(f"[{step}]" if isinstance(step, int) else f".{excerpt(step)}" for step in path)[1:] or None


@dataclass(frozen=True)
class DataFile:
    """In `data` every scalar is text, and keys are in lower case. `text` is the file's, where there was one."""

    data: Any
    file: str | None = None
    text: str | None = None
    problems: tuple[Problem, ...] = ()

    @cached_property
    def tree(self) -> Any:
        """The data with their lines. It is several times larger, so it is kept only once a line is asked for."""
        with suppress(InputError):
            if self.text is not None:
                return yamltree.parse(self.text, self.file or "", [])
        return self.data

    def problem(self, finding: Finding) -> Problem:
        line, path = self._follow(finding.path)
        return Problem(finding.cause, self.file, line, field_name(path), suggestion=finding.suggestion)

    def _follow(self, path: KeyPath) -> tuple[int | None, KeyPath]:
        """The line, and the path as it was typed, without the steps that a shorthand leaves out."""
        node, line = self.tree, getattr(self.tree, "line", None)
        typed: list[str | int] = []
        for found, step in enumerate(path):
            index = _PAIR.get(step) if isinstance(step, str) else step
            if isinstance(node, dict) and step not in node:
                step = next((key for key in node if _folded(key) == step), step)
            if isinstance(node, dict) and step in node:
                line = node.line_of(str(step)) if isinstance(node, Entries) else line
                node = node[step]
            elif isinstance(node, list) and index is not None and index < len(node):
                node, step = node[index], index
                line = getattr(node, "line", line)
            elif isinstance(step, int) and node is not None:
                continue
            else:
                return line, (*typed, *(() if isinstance(node, str) else path[found:]))
            typed.append(step if isinstance(step, int) else str(step))
        return line, tuple(typed)


def document_from_text(text: str, file: str) -> DataFile:
    refuse_oversize(text, file)
    if text.lstrip().startswith("{"):
        # Whatever is not plain JSON goes on to the YAML reader, which says where and why.
        with suppress(ValueError, RecursionError, InputError):
            data = json.loads(text, parse_int=str, parse_float=str, parse_constant=str, object_pairs_hook=_unrepeated)
            return DataFile(_Copier().plain(data, 0), file, text)
    problems: list[Problem] = []
    try:
        tree = yamltree.parse(text, file, problems)
    except InputError as error:
        *earlier, last = error.problems
        if last.line and re.match(r" *\t", "".join(text.split("\n", last.line)[last.line - 1 : last.line])):
            raise InputError([*earlier, Problem(message("input.tab_indent"), file, last.line)]) from None
        raise
    return DataFile(_Flattener(file, problems).plain(tree, ()), file, text, tuple(problems))


def document_from_data(data: object) -> DataFile:
    return DataFile(_Copier().plain(data, 0))


def _unrepeated(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    entries = dict(pairs)
    if len(entries) != len(pairs):
        raise ValueError("a repeated key")
    return entries


@lru_cache(maxsize=4096)
def _folded(key: str) -> str:
    return key.strip().lower()


class _Copier:
    """Turns data from Python or JSON into text."""

    def __init__(self) -> None:
        self.values = 0

    def plain(self, data: object, depth: int, parent: str = "") -> Any:
        if data is None or type(data) is str:
            return data
        if not isinstance(data, dict | list | tuple | Mapping):
            return str(data).lower() if isinstance(data, bool) else str(data)
        self.values += len(data)
        if depth > yamltree.MAX_DEPTH:
            raise InputError([Problem(message("common.yaml_too_deep", limit=yamltree.MAX_DEPTH))])
        if self.values > MAX_VALUES:
            raise InputError([Problem(message("input.too_many_values", limit=MAX_VALUES))])
        if isinstance(data, list | tuple):
            return [self.plain(item, depth + 1) for item in data]
        entries: dict[str, Any] = {}
        for typed, value in data.items():
            key = str(typed) if parent in _OWN_NAMES else _folded(str(typed))
            if key in entries:
                raise InputError([Problem(message("input.repeated_key", key=excerpt(key)))])
            entries[key] = self.plain(value, depth + 1, key)
        return entries


class _Flattener:
    """Reports a number that a decimal comma split in two, and joins it, so that it is one fault."""

    def __init__(self, file: str, problems: list[Problem]) -> None:
        self.file = file
        self.problems = problems
        self.seen: dict[int, Any] = {}

    def plain(self, node: Node, path: KeyPath) -> Any:
        if node is None or isinstance(node, Scalar):
            return None if node is None else str(node)
        if id(node) not in self.seen:
            self.seen[id(node)] = self.items(node, path) if isinstance(node, Items) else self.entries(node, path)
        return self.seen[id(node)]

    def items(self, node: Items, path: KeyPath) -> list[Any]:
        items: list[Any] = []
        previous: Node = None
        for item in node:
            if joined := self.rejoin(previous, item, (*path, len(items) - 1)):
                items[-1], previous = joined, None
            else:
                items.append(self.plain(item, (*path, len(items))))
                previous = item
        return items

    def entries(self, node: Entries, path: KeyPath) -> dict[str, Any]:
        entries: dict[str, Any] = {}
        last = ""
        previous: Node = None
        own_names = bool(path) and path[-1] in _OWN_NAMES
        for key, value in node.items():
            if value is None and (joined := self.rejoin(previous, key, (*path, last))):
                entries[last] = joined
                continue
            last, previous = str(key) if own_names else _folded(str(key)), value
            if last in entries:
                cause = message("input.repeated_key", key=excerpt(last))
                self.problems.append(Problem(cause, self.file, node.line_of(key), field_name((*path, last))))
            entries[last] = str(value) if isinstance(value, Scalar) else self.plain(value, (*path, last))
        return entries

    def rejoin(self, first: object, second: object, path: KeyPath) -> str | None:
        if not (isinstance(first, Scalar) and isinstance(second, Scalar)) or first.quoted or second.quoted:
            return None
        if second.start != first.end + 1 or not second[:1].isdigit() or not _WHOLE_NUMBER_AT_END.search(first[-40:]):
            return None
        joined = f"{first},{second}"
        cause = message("input.split_number", text=excerpt(joined))
        self.problems.append(Problem(cause, self.file, first.line, field_name(path)))
        return joined
