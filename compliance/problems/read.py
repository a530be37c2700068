"""Reading a problem file, with every fault found in one pass."""

from __future__ import annotations

import hashlib
import re
import unicodedata
from contextlib import suppress
from pathlib import Path
from typing import Any, cast

from compliance.errors import InputError, Problem, nearest
from compliance.expressions.dimensions import kind_of
from compliance.expressions.operations import QUESTIONS
from compliance.expressions.parse import KEYWORDS, NAME, parse
from compliance.expressions.program import Program
from compliance.expressions.tree import Aggregate, Apply, ExpressionError, Name, Node, String, names, walk
from compliance.members.project import LANGUAGE
from compliance.members.reliability import Correlation
from compliance.messages import Language, Text, message
from compliance.problems.keys import Head, Scatter, as_typed
from compliance.problems.study import Random, Study
from compliance.problems.variables import random_variable
from compliance.quantity import Quantity
from compliance.reading.cases.sources import read_bytes
from compliance.reading.files.decoding import decode
from compliance.reading.files.documents import DataFile, document_from_text
from compliance.reading.values.fields import parse_text
from compliance.reading.values.refusal import Finding, Refusal, excerpt
from compliance.reading.values.validation import ModelT, validate
from compliance.reliability.model import Input, ReliabilityProblems
from compliance.units import DIMENSIONLESS, Unit, internal_unit, unit

MAX_VARIABLES = 200
MAX_BYTES = 10**6


def read_study(path: Path, language: Language | None = None) -> Study:
    """Raises `InputError`, in `language` or else in the file's own."""
    try:
        content = read_bytes(path)
        if len(content) > MAX_BYTES:
            raise InputError([Problem(message("input_files.too_large", limit=MAX_BYTES // 10**6), str(path))])
        document = document_from_text(decode(content, str(path)), str(path))
    except InputError as error:
        raise InputError(error.problems, language or "en") from None
    if not isinstance(document.data, dict) or not {"limit_state", "variables"} & set(document.data):
        raise InputError([Problem(message("problems.not_a_problem"), str(path))], language or "en")
    with suppress(Refusal, KeyError, TypeError):
        language = language or cast(Language, LANGUAGE.parse(parse_text(document.data["project"]["language"])))
    reader = _StudyReader(document)
    study = reader.study(path.name, hashlib.sha256(content).hexdigest())
    if study is None:
        problems = [*document.problems, *map(document.problem, reader.faults)]
        raise InputError(sorted(problems, key=lambda problem: problem.line or 0), language or "en")
    return study


class _StudyReader:
    def __init__(self, document: DataFile) -> None:
        self.document = document
        self.data: dict[str, Any] = document.data
        self.faults: list[Finding] = []
        self.declared: dict[str, str] = {}  # each name, readable or not, and the key that it stands under
        self.variables: dict[str, Random] = {}
        self.constants: dict[str, Quantity] = {}

    def fault(self, cause: Text, *path: str | int, suggestion: str | None = None) -> None:
        self.faults.append(Finding(cause, path, suggestion))

    def study(self, source: str, digest: str) -> Study | None:
        head = self.keys(Head, self.data)
        self.read_variables()
        self.read_constants()
        tree = self.limit_state()
        shown_in = self.unit_of(tree) if tree else None
        inputs = {name: item.variable for name, item in self.variables.items()}
        values: list[Input] = [*inputs.values(), *(constant.value for constant in self.constants.values())]
        pairs = self.correlation()
        if self.faults or self.document.problems or not (head and tree and shown_in):
            return None
        try:
            model = ReliabilityProblems(Program(tree, [*inputs, *self.constants]), values, pairs)
        except InputError as error:
            self.faults += [Finding(problem.cause, ("correlation",)) for problem in error.problems]
            return None
        unused = tuple(name for name in self.declared if name not in names(tree))
        notices = (message("problems.unused", names=unused),) if unused else ()
        target = head.target_beta.value if head.target_beta else None
        return Study(
            head.project, tree, shown_in, self.variables, self.constants, target, model, notices, source, digest
        )

    def keys(self, model: type[ModelT], typed: object, *path: str | int) -> ModelT | None:
        known = tuple(model.model_fields)
        if not isinstance(typed, dict):
            self.fault(message("input.expected_keys", keys=known), *path)
            return None
        unknown = {key: nearest(key, known) for key in typed if key not in known}
        for key, close in unknown.items():
            self.fault(message("input.unknown_key_among", key=excerpt(key), keys=known), *path, key, suggestion=close)
        found, faults = validate(model, {key: item for key, item in typed.items() if key in known}, None)
        # A misspelt key is one fault, not two.
        misspelt = {(close,) for close in unknown.values() if close not in typed}
        self.faults += [fault.under(*path) for fault in faults if fault.path not in misspelt]
        return None if misspelt - {(None,)} else found

    def named(self, key: str) -> dict[str, Any]:
        """The entries under `key` whose names a formula can use."""
        typed = self.data.get(key, {})
        if not isinstance(typed, dict) or (key == "variables" and key in self.data and not typed):
            self.fault(message("problems.expected_names"), key)
            return {}
        usable = {}
        for name, item in typed.items():
            if not re.fullmatch(NAME, name) or name in KEYWORDS or len(name) > 40:
                self.fault(message("problems.bad_name", name=excerpt(name), words=tuple(sorted(KEYWORDS))), key, name)
            elif name in self.declared:
                self.fault(message("problems.name_twice", name=name), key, name)
            else:
                self.declared[name], usable[name] = key, item
        return usable

    def read_variables(self) -> None:
        entries = self.named("variables")
        if len(entries) > MAX_VARIABLES:
            self.fault(message("problems.too_many_variables", limit=MAX_VARIABLES), "variables")
            return
        for name, typed in entries.items():
            if isinstance(typed, str):
                self.fault(message("problems.constant_as_variable"), "variables", name)
            elif scatter := self.keys(Scatter, typed, "variables", name):
                try:
                    self.variables[name] = random_variable(name, scatter)
                except Refusal as refusal:
                    self.faults += [fault.under("variables", name) for fault in refusal.findings]

    def read_constants(self) -> None:
        for name, typed in self.named("constants").items():
            try:
                self.constants[name] = as_typed(parse_text(typed))
            except Refusal as refusal:
                self.faults += [fault.under("constants", name) for fault in refusal.findings]

    def limit_state(self) -> Node | None:
        typed = self.data.get("limit_state")
        if not isinstance(typed, str):
            if "limit_state" in self.data:
                self.fault(message("problems.expected_formula"), "limit_state")
            return None
        try:
            tree = parse(unicodedata.normalize("NFC", typed))
        except ExpressionError as error:
            self.fault(error.cause, "limit_state", suggestion=error.suggestion)
            return None
        if any(map(_for_rule_files, walk(tree))):
            self.fault(message("problems.rule_syntax"), "limit_state")
            return None
        for name in names(tree) if self.declared else ():
            if name not in self.declared:
                close = nearest(name, self.declared)
                self.fault(message("problems.unknown_name", name=excerpt(name)), "limit_state", suggestion=close)
        return tree

    def unit_of(self, tree: Node) -> Unit | None:
        """The unit to show the limit state in. None if a name's own fault leaves its dimension unknown."""
        units = {name: item.unit for name, item in self.variables.items()}
        units |= {name: constant.unit for name, constant in self.constants.items()}
        if not set(names(tree)) <= set(units):
            return None
        if not set(names(tree)) & set(self.variables):
            self.fault(message("problems.nothing_random"), "limit_state")
        try:
            kind = kind_of(tree, lambda name: units[name.id].dimension)
        except ExpressionError as error:
            self.fault(error.cause, "limit_state")
            return None
        if kind == "condition":
            self.fault(message("problems.expected_formula"), "limit_state")
        dimension = kind if isinstance(kind, tuple) else DIMENSIONLESS
        familiar = (unit(""), *units.values(), unit("kN"), unit("kN*m"))
        return next((spelling for spelling in familiar if spelling.dimension == dimension), internal_unit(dimension))

    def correlation(self) -> dict[tuple[str, str], float]:
        typed = self.data.get("correlation", [])
        random = [name for name, key in self.declared.items() if key == "variables"]
        pairs: dict[tuple[str, str], float] = {}
        for index, item in enumerate(typed if isinstance(typed, list) else [typed]):
            if (found := self.keys(Correlation, item, "correlation", index)) is None:
                continue
            path = ("correlation", index, "between")
            for name in found.between:
                if name not in random:
                    cause = message("reliability.correlation_unknown", name=excerpt(name))
                    self.fault(cause, *path, suggestion=nearest(name, random))
            if len(found.between) != 2 or len(set(found.between)) != 2:
                self.fault(message("problems.expected_pair"), *path)
            elif (pair := (min(found.between), max(found.between))) in pairs:
                self.fault(message("problems.pair_twice", first=excerpt(pair[0]), second=excerpt(pair[1])), *path)
            else:
                pairs[pair] = found.coefficient.value
        return pairs


def _for_rule_files(node: Node) -> bool:
    if isinstance(node, Apply):
        return node.operation in QUESTIONS
    return isinstance(node, String | Aggregate) or (isinstance(node, Name) and node.item is not None)
