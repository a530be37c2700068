"""The files of a rule set gathered into one list of definitions, with a user's overrides applied."""

from __future__ import annotations

import posixpath
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TypeAlias

from compliance import yamltree
from compliance.engine.rulefiles.fields import Field, Fields, collecting, fault
from compliance.engine.rules import Override, Place
from compliance.errors import InputError, Problem, nearest
from compliance.messages import message
from compliance.resources import RULES

FORMAT = "1"
MAX_FILES = 200
BODY_KEYS = ("formula", "input", "table", "result", "inconclusive", "needs", "cases", "units", "default", "omit")
SECTIONS = (
    "documents", "parts", "families", "functions", "tables", "steps", "solvers", "checks", "checklist", "findings",
    "departures", "notation", "realistic",
)  # fmt: skip
_PLAIN_SECTIONS = ("parts", "notation")
_REPLACED_TOGETHER = (frozenset(BODY_KEYS), frozenset({"require", "conditions"}))
_FILE_KEYS = ("format", "title", "note", "extends", "include", "part", "examples", *SECTIONS)

ReadFile: TypeAlias = Callable[[str], str]
"""A user's file by its relative name. It raises OSError where there is none."""


def built_in_names() -> tuple[str, ...]:
    return tuple(sorted(path.stem for path in RULES.glob("*.yaml")))


@dataclass
class Collected:
    problems: list[Problem] = field(default_factory=list)
    definitions: defaultdict[str, dict[str, Fields]] = field(default_factory=lambda: defaultdict(dict))
    examples: list[Field] = field(default_factory=list)
    overrides: list[Override] = field(default_factory=list)
    heading: dict[str, Field] = field(default_factory=dict)
    files: dict[str, str] = field(default_factory=dict)
    own_files: dict[str, str] = field(default_factory=dict)
    base: str | None = None


def collect(rules: str, read_own: ReadFile | None) -> Collected:
    collector = _Collector(read_own)
    collector.rule_set(rules, "", None)
    return collector.found


class _Collector:
    def __init__(self, read_own: ReadFile | None) -> None:
        self.read_own = read_own
        self.found = Collected()
        self.layer = 0
        self.layers: dict[tuple[str, str], int] = {}

    def rule_set(self, name: str, folder: str, place: Place | None) -> None:
        own = name not in built_in_names()
        if not own:
            self.found.base = name
        path = posixpath.normpath(posixpath.join(folder, name)) if own else f"{name}.yaml"
        fields = self.read(path, own, place)
        fields["format"].choice((FORMAT,))
        if "extends" in fields:
            self.rule_set(fields["extends"].text(), posixpath.dirname(path), fields["extends"].place)
        self.layer += 1
        self.found.heading.pop("title", None)
        self.found.heading |= {key: fields[key] for key in ("title", "note") if key in fields}
        self.absorb(fields, path, own)

    def read(self, path: str, own: bool, place: Place | None) -> Fields:
        texts = self.found.own_files if own else self.found.files
        if place and (path in texts or len(texts) >= MAX_FILES):
            raise fault(place, message("rules.read_twice", name=path, limit=MAX_FILES))
        try:
            if own and self.read_own is None:
                raise FileNotFoundError(path)
            texts[path] = self.read_own(path) if own and self.read_own else (RULES / path).read_text(encoding="utf-8")
        except (OSError, ValueError):
            cause = message("rules.not_found", name=path[:200], known=built_in_names())
            close = nearest(path, built_in_names())
            raise InputError(
                [place.problem(cause, close) if place else Problem(cause, field="rules", suggestion=close)]
            ) from None
        shown = path if own else f"rules/{path}"
        return Field(yamltree.parse(texts[path], shown, self.found.problems), Place(shown, 1, "")).mapping(_FILE_KEYS)

    def absorb(self, fields: Fields, path: str, own: bool) -> None:
        for included in fields.listed("include"):
            inner = posixpath.normpath(posixpath.join(posixpath.dirname(path), included.text()))
            with collecting(self.found.problems):
                self.absorb(
                    self.read(inner, own, included.place).only(("include", "part", "examples", *SECTIONS)), inner, own
                )
        self.found.examples += fields.listed("examples")
        for section in SECTIONS:
            for name, entry in fields.entries(section).items():
                with collecting(self.found.problems):
                    self.define(section, name, entry, fields.get("part"))

    def define(self, section: str, name: str, entry: Field, part: Field | None) -> None:
        new = Fields(entry.place, {"value": entry}) if section in _PLAIN_SECTIONS else entry.mapping()
        old = self.found.definitions[section].get(name)
        if old is None:
            if part and section in ("steps", "solvers", "checks", "checklist", "findings"):
                new.setdefault("part", part)
        elif self.layers[section, name] == self.layer:
            raise fault(
                entry.place, message("rules.defined_twice", name=name, file=old.place.file, line=old.place.line)
            )
        else:
            self.found.overrides.append(Override(section, name, tuple(new), entry.place))
            if section == "steps" and not {"random", "fixed"}.isdisjoint(new):
                self.drop_realistic(name)
            new = _overridden(old, new)
        self.found.definitions[section][name] = new
        self.layers[section, name] = self.layer

    def drop_realistic(self, name: str) -> None:
        """A user's own statistics for a step hold in every set. What the variable means is kept."""
        entries = self.found.definitions["realistic"]
        if (entry := entries.get(name)) is not None and self.layers["realistic", name] < self.layer:
            entries[name] = Fields(entry.place, {key: entry[key] for key in ("enters", "measurable") if key in entry})


def _overridden(old: Fields, new: Fields) -> Fields:
    """A changed figure never keeps the citation of the one that it replaces."""
    dropped: set[str] = set()
    for keys in (*_REPLACED_TOGETHER, frozenset({"rows"})):
        if not keys.isdisjoint(new):
            dropped |= keys | {"source"}
    if not {"sd", "cov"}.isdisjoint(new):
        dropped |= {"sd", "cov", "source"}
    if not set(BODY_KEYS).isdisjoint(new):
        dropped.add("measured")
    merged = Fields(new.place, {key: value for key, value in old.items() if key not in dropped} | new)
    if "more_rows" in new:
        # The old rows keep their source, and those of an earlier override stay too.
        merged.pop("more_rows")
        merged[f"more_rows {len(merged)}"] = Field(
            yamltree.Entries({"rows": new["more_rows"].node, "source": new["source"].node}), new["more_rows"].place
        )
        merged["source"] = old["source"]
    return merged
