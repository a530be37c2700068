"""The files of a rule set gathered into one list of definitions, with a user's overrides applied."""

from __future__ import annotations

import posixpath
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cache
from typing import TypeAlias

from compliance import yamltree
from compliance.engine.kinds import MemberKind
from compliance.engine.rulefiles import namesakes, provisions
from compliance.engine.rulefiles.borrowing import BORROWABLE, borrow
from compliance.engine.rulefiles.fields import Field, Fields, collecting, fault
from compliance.engine.rulefiles.provisions import Provision, Variant
from compliance.engine.rules import Override, Place
from compliance.errors import InputError, Problem, nearest
from compliance.messages import message
from compliance.resources import RULES

FORMAT = "1"
MAX_FILES = 200
DOCUMENT_FILE = "document.yaml"
BODY_KEYS = ("formula", "input", "table", "result", "inconclusive", "needs", "cases", "units", "default", "omit")
SECTIONS = (
    "documents", "parts", "families", "functions", "tables", "steps", "solvers", "checks", "checklist", "findings",
    "departures", "notation", "realistic", "citations", "inputs",
)  # fmt: skip
_PLAIN_SECTIONS = ("parts", "notation", "citations")
_REPLACED_TOGETHER = (frozenset(BODY_KEYS), frozenset({"require", "conditions"}))
INCLUDED_KEYS = ("include", "part", "examples", "provisions", *SECTIONS)
_HEADING_KEYS = ("title", "note", "form", "foreign")
FILE_KEYS = ("format", "extends", "kinds", *_HEADING_KEYS, *INCLUDED_KEYS)

ReadFile: TypeAlias = Callable[[str], str]
"""A user's file by its relative name. It raises OSError where there is none."""


def built_in_names() -> tuple[str, ...]:
    return tuple(sorted(path.stem for path in RULES.glob("*.yaml")))


@dataclass
class Collected:
    problems: list[Problem] = field(default_factory=list)
    definitions: defaultdict[str, dict[str, Fields]] = field(default_factory=lambda: defaultdict(dict))
    provisions: defaultdict[tuple[str, str], list[Provision]] = field(default_factory=lambda: defaultdict(list))
    """By section and name. Those of a set come before those of the set that it extends."""
    folder_documents: dict[str, str] = field(default_factory=dict)
    examples: list[Field] = field(default_factory=list)
    overrides: list[Override] = field(default_factory=list)
    heading: dict[str, Field] = field(default_factory=dict)
    files: dict[str, str] = field(default_factory=dict)
    user_files: dict[str, str] = field(default_factory=dict)
    base: str | None = None
    inherited_inputs: frozenset[str] = frozenset()


def collect(kind: MemberKind, rules: str, read_user_file: ReadFile | None) -> Collected:
    """Reads the files that a rule set holds for one kind of member."""
    collector = _Collector(kind, read_user_file, frozenset())
    collector.rule_set(rules, "", None)
    if collector.namesakes:
        collector = _Collector(kind, read_user_file, frozenset(collector.namesakes))
        collector.rule_set(rules, "", None)
    if kind.lender and not collector.has_kind:
        raise InputError([Problem(message("rules.no_such_kind", kind=kind.name), rules)])
    return collector.found


def _parsed(text: str, file: str) -> tuple[yamltree.Node, list[Problem]]:
    problems: list[Problem] = []
    return yamltree.parse(text, file, problems), problems


# Every set that a user writes reads the built-in files again.
_parsed_once = cache(_parsed)


class _Collector:
    def __init__(self, kind: MemberKind, read_user_file: ReadFile | None, set_apart: frozenset[str]) -> None:
        self.kind, self.read_user_file, self.set_apart = kind, read_user_file, set_apart
        self.namesakes: set[str] = set()
        self.found = Collected()
        self.layer = 0
        self.kinds = {kind.name}
        self.has_kind = False
        self.wanted: list[tuple[str, Field]] = []
        self.only_kept: set[str] = set()
        self.layers: dict[tuple[str, str], int] = {}

    def rule_set(self, name: str, folder: str, place: Place | None) -> None:
        is_users = name not in built_in_names()
        path = posixpath.normpath(posixpath.join(folder, name)) if is_users else f"{name}.yaml"
        fields = self.read(path, is_users, place)
        fields["format"].choice((FORMAT,))
        is_root = not is_users and "extends" not in fields
        if "extends" in fields:
            self.rule_set(fields["extends"].text(), posixpath.dirname(path), fields["extends"].place)
        self.layer += 1
        self.found.inherited_inputs = frozenset(self.found.definitions["inputs"])
        self.found.heading.pop("title", None)
        self.found.heading |= {key: fields[key] for key in _HEADING_KEYS if key in fields}
        if is_root:
            self.found.base = name
            self.documents()
        kinds = fields.entries("kinds")
        if is_root:
            self.kinds = set(kinds)
        elif kinds:
            fields["kinds"].mapping(self.kinds)  # the files of a misspelt kind would go unread
        if self.kind.name in kinds:
            self.has_kind = True
            self.include(kinds[self.kind.name].items(), path, is_users)
        elif is_root:
            raise fault(fields.place, message("rules.no_such_kind", kind=self.kind.name))
        if is_root:
            self.variants(fields.place)
            self.take_borrowed(name)
        if is_users and self.kind.lender:
            others = fields.listed("include")
            fields = Fields(fields.place, {key: fields[key] for key in ("documents",) if key in fields})
            self.keep_texts(others, path)
        self.absorb(fields, path, is_users)
        for kind, files in kinds.items() if is_users else ():
            self.keep_texts(files.items() if kind != self.kind.name else [], path)

    def keep_texts(self, names: list[Field], path: str) -> None:
        """Reads a user's files for the other kinds, so that any kind's `user_files` are the whole set."""
        for name in names:
            inner = posixpath.normpath(posixpath.join(posixpath.dirname(path), name.text()))
            if inner not in self.found.user_files:
                self.keep_texts(self.read(inner, True, name.place).listed("include"), inner)
                self.only_kept.add(inner)

    def take_borrowed(self, rules: str) -> None:
        if self.kind.lender and self.wanted:
            found, lent = self.found, collect(self.kind.lender, rules, None)
            found.files |= lent.files
            for section, name, provided in borrow(self.wanted, found.definitions, lent.definitions, lent.provisions):
                found.provisions[section, name] += provided
            self.layers |= {(section, name): self.layer for section in SECTIONS for name in found.definitions[section]}

    def documents(self) -> None:
        """Any file may cite any document, so every set holds them all."""
        for file in sorted(RULES.glob(f"*/{DOCUMENT_FILE}")):
            self.file(file.relative_to(RULES).as_posix(), False, None)

    def variants(self, place: Place) -> None:
        for step, files_by_value in self.kind.variants.items():
            for path in dict.fromkeys(path for files in files_by_value.values() for path in files):
                values = tuple(value for value, files in files_by_value.items() if path in files)
                self.file(path, False, place, Variant(step, values))

    def read(self, path: str, is_users: bool, place: Place | None) -> Fields:
        texts = self.found.user_files if is_users else self.found.files
        if place and path in texts and path not in self.only_kept:
            raise fault(place, message("rules.read_twice", name=path))
        self.only_kept.discard(path)
        if place and is_users and len(texts) >= MAX_FILES:
            raise fault(place, message("rules.many_files", limit=MAX_FILES))
        try:
            if not is_users:
                texts[path] = (RULES / path).read_text(encoding="utf-8")
            elif self.read_user_file:
                texts[path] = self.read_user_file(path)
            else:
                raise FileNotFoundError(path)
        except (OSError, ValueError):
            cause = message("rules.not_found", name=path[:200], known=built_in_names())
            close = nearest(path, built_in_names())
            raise InputError(
                [place.problem(cause, close) if place else Problem(cause, field="rules", suggestion=close)]
            ) from None
        shown = path if is_users else f"rules/{path}"
        tree, problems = (_parsed if is_users else _parsed_once)(texts[path], shown)
        self.found.problems += problems
        if is_users and self.set_apart:
            tree = namesakes.renamed(tree, self.set_apart)
        return Field(tree, Place(shown, 1, "")).mapping(FILE_KEYS if is_users else (*FILE_KEYS, "borrow"))

    def include(self, names: list[Field], path: str, is_users: bool, variant: Variant | None = None) -> None:
        for name in names:
            inner = posixpath.normpath(posixpath.join(posixpath.dirname(path), name.text()))
            self.file(inner, is_users, name.place, variant)

    def file(self, path: str, is_users: bool, place: Place | None, variant: Variant | None = None) -> None:
        with collecting(self.found.problems):
            fields = self.read(path, is_users, place).only(INCLUDED_KEYS if is_users else (*INCLUDED_KEYS, "borrow"))
            for section, names in fields["borrow"].mapping(BORROWABLE).items() if "borrow" in fields else ():
                self.wanted += ((section, name) for name in names.items())
            if posixpath.basename(path) == DOCUMENT_FILE and (documents := fields.entries("documents")):
                self.found.folder_documents[posixpath.dirname(fields.place.file)] = next(iter(documents))
            self.absorb(fields, path, is_users, variant)

    def absorb(self, fields: Fields, path: str, is_users: bool, variant: Variant | None = None) -> None:
        self.include(fields.listed("include"), path, is_users, variant)
        self.found.examples += fields.listed("examples")
        for section in SECTIONS:
            for name, entry in fields.entries(section).items():
                with collecting(self.found.problems):
                    self.define(section, name, entry, fields.get("part"))
        sections = fields["provisions"].mapping(provisions.KEYS) if "provisions" in fields else Fields(fields.place)
        for section in sections:
            for name, entry in sections.entries(section).items():
                with collecting(self.found.problems):
                    self.provide(section, name, entry.mapping(provisions.KEYS[section]), variant, is_users)

    def provide(self, section: str, name: str, fields: Fields, variant: Variant | None, is_users: bool) -> None:
        if section == "steps":
            provisions.check_cases(fields)
        listed = self.found.provisions[section, name]
        listed.append(Provision(fields, self.layer, variant))
        listed.sort(key=lambda provision: -provision.layer)
        if is_users and self.layers.get((section, name), self.layer) < self.layer:
            provisions.check_cited(fields)
            self.found.overrides.append(Override(section, name, tuple(fields), fields.place))

    def define(self, section: str, name: str, entry: Field, part: Field | None) -> None:
        new = Fields(entry.place, {"value": entry}) if section in _PLAIN_SECTIONS else entry.mapping()
        old = self.found.definitions[section].get(name)
        if self.is_built_in(section, name) and entry.place.file in self.found.user_files:
            self.namesakes |= {name} if namesakes.is_namesake(section, name, new) else set()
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
            self.drop_provisions(section, name, new)
            if section == "checks" and old.flag("optional") and {"title", "force"} <= set(new) and _has_conditions(new):
                # A firm's own check of that name may be older than the built-in one, and takes nothing from it.
                self.found.provisions[section, name] = [
                    provision for provision in self.found.provisions[section, name] if provision.layer == self.layer
                ]
                new |= {"part": part} if part and "part" not in new else {}
            else:
                new = _overridden(old, new)
        self.found.definitions[section][name] = new
        self.layers[section, name] = self.layer

    def is_built_in(self, section: str, name: str) -> bool:
        """Steps and solvers share their names."""
        sections = ("steps", "solvers") if section in ("steps", "solvers") else (section,)
        found = (self.found.definitions[other].get(name) for other in sections)
        return any(entry is not None and entry.place.file not in self.found.user_files for entry in found)

    def drop_provisions(self, section: str, name: str, override: Fields) -> None:
        """What replaces a list or a formula replaces the provisions in it too, unless it marks a place for them."""
        replaced = set(override).union(*(keys for keys in _REPLACED_TOGETHER if not keys.isdisjoint(override)))
        if any(map(provisions.is_mark, override.listed("cases"))):
            replaced -= set(BODY_KEYS)
        replaced -= {"source", *(key for key in override if any(map(provisions.is_mark, override.listed(key))))}
        self.found.provisions[section, name] = [
            provision.without(replaced) if provision.layer < self.layer else provision
            for provision in self.found.provisions[section, name]
        ]

    def drop_realistic(self, name: str) -> None:
        """A user's own statistics for a step hold in every set. What the variable means is kept."""
        entries = self.found.definitions["realistic"]
        if (entry := entries.get(name)) is not None and self.layers["realistic", name] < self.layer:
            entries[name] = Fields(entry.place, {key: entry[key] for key in ("enters", "measurable") if key in entry})


def _has_conditions(check: Fields) -> bool:
    return "require" in check or "conditions" in check


def _overridden(old: Fields, new: Fields) -> Fields:
    """A changed figure never keeps the citation of the one that it replaces."""
    dropped: set[str] = set()
    for keys in (*_REPLACED_TOGETHER, frozenset({"rows"})):
        if not keys.isdisjoint(new):
            dropped |= keys | {"source"}
    if not {"sd", "cov"}.isdisjoint(new):
        dropped |= {"sd", "cov", "source"}
    if not {"unit", "choices"}.isdisjoint(new):
        dropped |= {"range", "choices", "unit"}
    if not set(BODY_KEYS).isdisjoint(new):
        dropped |= {"measured", "required_of"}
    merged = Fields(new.place, {key: value for key, value in old.items() if key not in dropped} | new)
    if "more_rows" in new:
        # The old rows keep their source, and those of an earlier override stay too.
        merged.pop("more_rows")
        merged[f"more_rows {len(merged)}"] = Field(
            yamltree.Entries({"rows": new["more_rows"].node, "source": new["source"].node}), new["more_rows"].place
        )
        if "rows" not in new:
            merged["source"] = old["source"]
    return merged
