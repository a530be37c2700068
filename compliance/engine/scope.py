"""Which steps a step stands on, and which family an aggregate ranges over."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from functools import lru_cache

from compliance.engine.rules import RuleSet, Step, Topic
from compliance.expressions.tree import Aggregate, Name, Node, children, names


def ranged_family(rules: RuleSet, aggregate: Aggregate, bound: Collection[str]) -> str | None:
    """The innermost family that the aggregate names and that is not yet `bound` to an item."""
    free = [
        step.over
        for name in _own_names(aggregate)
        if (step := rules.steps.get(name.id)) and step.over and step.over not in bound and name.item is None
    ]
    return max(free, key=lambda family: len(rules.lineage(family)), default=None)


def _own_names(node: Node) -> Iterator[Name]:
    for child in children(node):
        if isinstance(child, Name):
            yield child
        elif not isinstance(child, Aggregate):
            yield from _own_names(child)


def steps_under(rules: RuleSet, step: Step) -> Iterator[str]:
    """Every step that this one may ask for."""
    for branch in step.branches:
        for node in (branch.when, branch.formula):
            yield from () if node is None else names(node)
        owner = branch.reference.partition(".")[0]
        if branch.action == "table":
            yield from rules.tables[owner].by
        elif branch.action == "result":
            yield owner
        elif branch.action == "outcome":
            yield from verdict_steps(rules.topics[owner])
    for node in (*step.call.arguments.values(), *step.call.supposed.values()) if step.call else ():
        yield from names(node)


@lru_cache(maxsize=8)
def _users(rules: RuleSet) -> dict[str, list[str]]:
    users: dict[str, list[str]] = {}
    for step in rules.steps.values():
        for under in steps_under(rules, step):
            users.setdefault(under, []).append(step.id)
    return users


@lru_cache(maxsize=256)
def steps_above(rules: RuleSet, *bases: str) -> frozenset[str]:
    """These steps, and every one that stands on any of them."""
    found, pending, users = set(), list(bases), _users(rules)
    while pending:
        if (current := pending.pop()) not in found:
            found.add(current)
            pending += users.get(current, ())
    return frozenset(found)


def verdict_steps(topic: Topic) -> Iterator[str]:
    parts = [part for own in topic.conditions for part in (own.holds, own.when, own.value, own.limit)]
    yield from filter(None, (topic.applies, *parts, *(doubt.when for doubt in topic.doubts)))
    for item in topic.gathered:
        yield from verdict_steps(item)


def topic_steps(topic: Topic) -> Iterator[str]:
    yield from verdict_steps(topic)
    yield from (warning.when for warning in topic.warnings)
    yield from filter(None, (part for shown in topic.shown for part in (shown.step, shown.when)))
    yield from (name.id for remark in (*topic.doubts, *topic.warnings) for _, name in remark.text.names)
