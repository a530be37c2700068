"""A rule set's own examples, run as tests."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from compliance.assessment.rule_sets import vocabulary
from compliance.engine.flatten import Flattener
from compliance.engine.group import grouped
from compliance.engine.rulefiles.fields import fault
from compliance.engine.rules import Example, RuleSet
from compliance.engine.sheet import Sheet
from compliance.errors import InputError
from compliance.expressions.dimensions import agree, describe, kind_of
from compliance.expressions.evaluate import evaluate
from compliance.expressions.figures import Measure
from compliance.expressions.tree import Name, Node, names
from compliance.members.heading import CaseHeading
from compliance.members.kinds import rows_of
from compliance.messages import Text, message
from compliance.reading.cases.load import read_case_data


@dataclass(frozen=True, slots=True)
class Expectation:
    example: Example
    name: str
    expected: object
    found: object
    holds: bool
    reasons: tuple[Text, ...]


def run_example(rules: RuleSet, example: Example) -> Iterator[Expectation]:
    sheet = _sheet(rules, example)
    finder = Flattener(sheet, sheet.rows, {})
    cells = {
        name: finder.find(name, {}) if name.item or not rules.steps[name.id].over else None
        for name in (*example.given, *example.expect)
    }
    found = {name: cell for name, cell in cells.items() if cell}
    if lost := next((name for name in cells if name not in found), None):
        raise fault(example.place, message("rules.needs_item", name=lost.id, family=rules.steps[lost.id].over))
    sheet.preset |= {found[name].key: _figure(rules, example, name, node) for name, node in example.given.items()}
    for name, node in example.expect.items():
        cell, expected = sheet.fill(found[name], sheet.rows), _figure(rules, example, name, node)
        value, gap = cell.values[0], cell.way(0).gap
        yield Expectation(
            example,
            f"{name.id}[{name.item}]" if name.item else name.id,
            expected if isinstance(expected, str) else Measure(expected, cell.step.unit),
            value if isinstance(value, str) else sheet.shown(cell, 0),
            bool(
                value == expected
                if isinstance(expected, str)
                else abs(value - expected) <= example.tolerance * abs(expected)
            ),
            (*gap.explain(0), *([message("engine.needs", keys=gap.needs)] if gap.needs else [])) if gap else (),
        )


def _figure(rules: RuleSet, example: Example, name: Name, node: Node) -> float | str:
    wanted = rules.steps[name.id].kind or "zero"
    if names(node):
        raise fault(example.place, message("rules.expected_number", text=names(node)[0]))
    if not agree(found := kind_of(node, lambda _: "zero"), wanted):
        raise fault(example.place, message("rules.wrong_dimension", found=describe(found), wanted=describe(wanted)))
    value = evaluate(node, lambda _: None)
    return value if isinstance(value, str) else float(value)


def _sheet(rules: RuleSet, example: Example) -> Sheet:
    heading = {"format": "1", "rules": rules.id, "consequence_class": example.consequence_class}
    subject = rules.kind.subject(None, CaseHeading.model_validate(heading))
    if isinstance(example.member, dict):
        try:
            case = read_case_data(
                heading | {"members": [{"id": "example", "kind": rules.kind.name, **example.member}]},
                lambda *_: vocabulary(rules),
            )
        except InputError as error:
            raise InputError(
                example.place.problem(problem.cause, problem.suggestion) for problem in error.problems
            ) from None
        subject = rules.kind.subject(rows_of(case.members[0])[0].member, case)
    return Sheet(rules, next(grouped(rules, [subject]))[0])
