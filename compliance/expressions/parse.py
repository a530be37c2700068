"""Text to syntax tree. Nothing here reaches Python's own parser or `eval`."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Mapping
from functools import lru_cache
from itertools import islice
from typing import NamedTuple

from compliance.errors import nearest
from compliance.expressions.operations import AGGREGATES, COMPARISONS, CONSTANTS, FUNCTIONS, OPERATIONS, QUESTIONS
from compliance.expressions.tree import Aggregate, Apply, ExpressionError, Name, Node, Number, String, children, walk
from compliance.messages import message
from compliance.units import is_unit, unit

MAX_LENGTH = 10_000
MAX_NESTING = 40
MAX_DEPTH = 150
MAX_POWER = 100
MAX_NODES = 10_000

KEYWORDS = frozenset({"and", "or", "not", "where", *CONSTANTS})
NAME = r"[^\W\d]\w*"
_TOKEN = re.compile(
    rf"""\s*(?:(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)
            |(?P<name>{NAME}(?:\.{NAME})?)
            |(?P<string>"[^"]*")
            |(?P<index>\[[^\[\]]*\])
            |(?P<sign>\*\*|<=|>=|==|!=|\S))""",
    re.VERBOSE,
)


class Function(NamedTuple):
    """A formula with parameters. It is written out wherever it is called."""

    parameters: tuple[str, ...]
    body: Node


def parse(text: str, functions: Mapping[str, Function] | None = None) -> Node:
    if len(text) > MAX_LENGTH:
        raise ExpressionError(message("expressions.too_long", limit=MAX_LENGTH))
    return _self_contained(text) or _parse(text, functions or {})


@lru_cache(maxsize=8192)
def _self_contained(text: str) -> Node | None:
    """A sound formula that calls no rule file's function has the same tree in every rule set."""
    try:
        return _parse(text, {})
    except ExpressionError:
        return None


def _parse(text: str, functions: Mapping[str, Function]) -> Node:
    parser = _Parser(text, functions)
    tree = parser.expression()
    parser.expect("")
    level, depth = [tree], 0
    while level := [child for node in level for child in children(node)]:
        depth += 1
    if depth > MAX_DEPTH:
        raise ExpressionError(message("expressions.too_deep", limit=MAX_DEPTH))
    return tree


def _substitute(node: Node, arguments: Mapping[str, Node]) -> Node:
    if isinstance(node, Name) and node.item is None:
        return arguments.get(node.id, node)
    if isinstance(node, Apply):
        return Apply(node.operation, tuple(_substitute(argument, arguments) for argument in node.arguments))
    if isinstance(node, Aggregate):
        return Aggregate(node.operation, *(_substitute(child, arguments) for child in children(node)))
    return node


class _Parser:
    def __init__(self, text: str, functions: Mapping[str, Function]) -> None:
        self.functions = functions
        self.written_out = 0
        self.tokens = [
            (str(found.lastgroup), found[0].strip(), found.end() - len(found[0].strip()))
            for found in _TOKEN.finditer(text.rstrip())
        ]
        self.tokens.append(("end", "", len(text)))
        self.position = 0
        self.nesting = 0

    def peek(self) -> tuple[str, str]:
        return self.tokens[self.position][:2]

    def accept(self, *texts: str) -> str | None:
        text = self.peek()[1]
        if text not in texts:
            return None
        self.position += 1
        return text

    def expect(self, text: str) -> None:
        if self.accept(text) is None:
            raise self.unexpected()

    def unexpected(self) -> ExpressionError:
        kind, text, offset = self.tokens[self.position]
        if kind == "end":
            return ExpressionError(message("expressions.unfinished"))
        suggestion = {"^": "**", "=": "==", "·": "*", "×": "*", "−": "-", "≤": "<=", "≥": ">="}.get(text)
        return ExpressionError(message("expressions.unexpected", text=text[:40], column=offset + 1), suggestion)

    def nested(self, rule: Callable[[], Node]) -> Node:
        self.nesting += 1
        if self.nesting > MAX_NESTING:
            raise ExpressionError(message("expressions.too_deep", limit=MAX_NESTING))
        node = rule()
        self.nesting -= 1
        return node

    def chain(self, operand: Callable[[], Node], *signs: str) -> Node:
        node, previous = operand(), None
        while sign := self.accept(*signs):
            continues = sign == previous and OPERATIONS[sign].chained
            node, previous = Apply(sign, (*(children(node) if continues else (node,)), operand())), sign
        return node

    def expression(self) -> Node:
        return self.chain(lambda: self.chain(self.negation, "and"), "or")

    def negation(self) -> Node:
        return Apply("not", (self.nested(self.negation),)) if self.accept("not") else self.comparison()

    def comparison(self) -> Node:
        left = self.sum()
        sign = self.accept(*COMPARISONS)
        return Apply(sign, (left, self.sum())) if sign else left

    def sum(self) -> Node:
        return self.chain(lambda: self.chain(self.signed, "*", "/"), "+", "-")

    def signed(self) -> Node:
        if sign := self.accept("-", "+"):
            operand = self.nested(self.signed)
            return Apply("negative", (operand,)) if sign == "-" else operand
        base = self.atom()
        if not self.accept("**"):
            return base
        exponent = self.nested(self.signed)
        size = children(exponent)[0] if isinstance(exponent, Apply) and exponent.operation == "negative" else exponent
        if isinstance(size, Number) and size.value > MAX_POWER:
            raise ExpressionError(message("expressions.power_too_large", limit=MAX_POWER))
        return Apply("**", (base, exponent))

    def atom(self) -> Node:
        kind, text = self.peek()
        if self.accept("("):
            inner = self.nested(self.expression)
            self.expect(")")
            return inner
        if self.accept(*CONSTANTS):
            return Apply(text, ())
        if kind not in ("number", "string", "name") or text in KEYWORDS:
            raise self.unexpected()
        self.position += 1
        if kind == "number":
            return self.number(text)
        if kind == "string":
            return String(text[1:-1])
        if self.accept("("):
            return self.call(text)
        return Name(text, self.index())

    def index(self) -> str | None:
        kind, text = self.peek()
        if kind != "index":
            return None
        self.position += 1
        return text[1:-1].strip()

    def number(self, digits: str) -> Number:
        """A number, with a unit after it: `75 mm`, or `5 [kN*m]` for a compound one."""
        kind, text = self.peek()
        name = self.index() or (self.accept(text) if kind == "name" and is_unit(text) else self.accept("%", "‰")) or ""
        if not is_unit(name):
            raise ExpressionError(message("expressions.unknown_unit", unit=name[:40]))
        value = float(digits) * unit(name).factor
        if not math.isfinite(value):
            raise ExpressionError(message("expressions.number_too_large", text=digits[:40]))
        return Number(value, name)

    def call(self, function: str) -> Node:
        if function in AGGREGATES:
            body = self.nested(self.expression)
            where = self.nested(self.expression) if self.accept("where") else None
            self.expect(")")
            return Aggregate(function, body, where)
        if function not in FUNCTIONS and function not in QUESTIONS and function not in self.functions:
            known = [*FUNCTIONS, *AGGREGATES, *QUESTIONS, *self.functions]
            suggestion = "log" if function == "ln" else nearest(function, known)
            raise ExpressionError(message("expressions.unknown_function", name=function[:40]), suggestion)
        arguments = [self.nested(self.expression)]
        while self.accept(","):
            arguments.append(self.nested(self.expression))
        self.expect(")")
        defined = self.functions.get(function)
        wanted = len(defined.parameters) if defined else QUESTIONS.get(function) or FUNCTIONS[function].arity
        chained = function in FUNCTIONS and FUNCTIONS[function].chained
        if len(arguments) < wanted or (len(arguments) > wanted and not chained):
            raise ExpressionError(message("expressions.arguments", name=function, wanted=wanted, found=len(arguments)))
        if defined is None:
            return Apply(function, tuple(arguments))
        body = _substitute(defined.body, dict(zip(defined.parameters, arguments, strict=True)))
        self.written_out += sum(1 for _ in islice(walk(body), MAX_NODES + 1))
        if self.written_out > MAX_NODES:
            raise ExpressionError(message("expressions.too_many_terms", name=function, limit=MAX_NODES))
        return body
