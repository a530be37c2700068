"""Reading `inputs`, the keys that a rule set adds under a member's `extra`, and holding the rules to them."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace

from compliance.engine.rulefiles.fields import Field, Fields, fault
from compliance.engine.rulefiles.tables import read_number
from compliance.engine.rules import DeclaredInput, Place, RuleSet, Step
from compliance.errors import Problem, nearest
from compliance.expressions.dimensions import Kind, agree, describe
from compliance.expressions.tree import Apply, Name, String, walk
from compliance.messages import Wording, message
from compliance.units import Unit, unit

INPUT_KEYS = ("title", "note", "unit", "range", "choices")
_NUMBER_AND_UNIT = re.compile(r"([-+]?[\d.]+(?:[eE][-+]?\d+)?) *(.*)")


def read_declared(name: str, fields: Fields) -> DeclaredInput:
    title, note = fields.only(INPUT_KEYS)["title"].wording(), fields.wording("note")
    if "choices" not in fields:
        shown_in = fields["unit"].unit() if "unit" in fields else unit("")
        limits = _range(fields["range"], shown_in) if "range" in fields else None
        return DeclaredInput(name, fields.place, title, note, shown_in, limits, {})
    if other := next((key for key in ("unit", "range") if key in fields), None):
        raise fault(fields[other].place, message("input.not_both", first="choices", second=other))
    return DeclaredInput(name, fields.place, title, note, None, None, _choices(fields["choices"]))


def _choices(written: Field) -> dict[str, Wording]:
    if written.is_mapping:
        choices = {word: title.wording() for word, title in written.mapping().items()}
    else:
        choices = {word.text(): Wording.untranslated(word.text()) for word in written.items()}
    if len(choices) < 2:
        raise fault(written.place, message("rules.few_choices"))
    return choices


def _range(written: Field, shown_in: Unit) -> tuple[tuple[float, Unit], tuple[float, Unit]]:
    ends = [_end(end, shown_in) for end in written.items()]
    if len(ends) != 2 or ends[0][0] * ends[0][1].factor >= ends[1][0] * ends[1][1].factor:
        raise fault(written.place, message("rules.bad_range"))
    return ends[0], ends[1]


def _end(written: Field, shown_in: Unit) -> tuple[float, Unit]:
    """A bare number is in the input's own unit, as a table's cell is in its column's."""
    found = _NUMBER_AND_UNIT.fullmatch(written.text())
    number = read_number(found[1] if found else written.text(), written)
    written_in = written.holding(found[2]).unit() if found and found[2] else shown_in
    if written_in.dimension != shown_in.dimension:
        kinds = {"found": describe(written_in.dimension), "wanted": describe(shown_in.dimension)}
        raise fault(written.place, message("rules.wrong_dimension", **kinds))
    return number, written_in


def input_faults(rules: RuleSet, reads: Mapping[str, Place], inherited: Collection[str]) -> Iterator[Problem]:
    """Reports where the rules and the declarations disagree. `reads` has a place that reads each key of `extra`."""
    undeclared = {name: nearest(name, rules.inputs) for name in reads if name not in rules.inputs}
    for name, close in undeclared.items():
        yield reads[name].problem(message("rules.undeclared_input", name=name[:60]), close)
    for name, declared in rules.inputs.items():
        # A misspelt name is one fault, not two.
        if name not in reads and name not in inherited and name not in undeclared.values():
            yield declared.place.problem(message("rules.unread_input", name=name))
    for step in rules.steps.values():
        for place, declared in _read_by(rules, step):
            given: Kind = declared.unit.dimension if declared.unit else "text"
            if step.kind is not None and not agree(given, step.kind):
                kinds = {"found": describe(given), "wanted": describe(step.kind)}
                yield place.problem(message("rules.wrong_dimension", **kinds))
    yield from _impossible_words(rules)


def with_inputs(rules: RuleSet, reads: Collection[str]) -> RuleSet:
    """Gives the inputs' titles to what prints them. An inherited input that an override left unread is dropped."""
    inputs = {name: declared for name, declared in rules.inputs.items() if name in reads}
    steps, checks = dict(rules.steps), dict(rules.checks)
    if inputs:
        for step in rules.steps.values():
            for _, declared in _read_by(rules, step):
                steps[step.id] = replace(step, words={**declared.choices, **steps[step.id].words})
        checks = {name: replace(check, inputs=tuple(inputs.values())) for name, check in checks.items()}
    return replace(rules, steps=steps, checks=checks, inputs=inputs, extra_reads=frozenset(reads))


def _read_by(rules: RuleSet, step: Step) -> Iterator[tuple[Place, DeclaredInput]]:
    for branch in step.branches:
        group, _, name = branch.reference.partition(".")
        if branch.action == "input" and group == "extra" and name in rules.inputs:
            yield branch.place, rules.inputs[name]


def _impossible_words(rules: RuleSet) -> Iterator[Problem]:
    """A misspelt choice in a condition or a row would never match, and a later case would answer in its place."""
    choices = {
        step.id: tuple(declared.choices)
        for step in rules.steps.values()
        for _, declared in _read_by(rules, step)
        if declared.choices and len(step.branches) == 1
    }
    for name, word, place in _compared_words(rules) if choices else ():
        if name in choices and word not in choices[name]:
            cause = message("rules.unknown_choice", text=word[:60], choices=choices[name])
            yield place.problem(cause, nearest(word, choices[name]))


def _compared_words(rules: RuleSet) -> Iterator[tuple[str, str, Place]]:
    for table in rules.tables.values():
        for row in table.rows:
            for name, words in zip(table.by, row.keys, strict=True):
                yield from ((name, word, table.place) for word in sorted(words)) if isinstance(words, frozenset) else ()
    for branch in (branch for step in rules.steps.values() for branch in step.branches):
        for node in (node for tree in (branch.when, branch.formula) if tree for node in walk(tree)):
            if isinstance(node, Apply) and node.operation in ("==", "!="):
                for left, right in (node.arguments, node.arguments[::-1]):
                    if isinstance(left, Name) and isinstance(right, String):
                        yield left.id, right.text, branch.place
