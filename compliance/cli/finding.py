"""Searching the checks, tables and steps of a rule set."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import TypeAlias

from compliance.engine.rules import Check, RuleSet, RuleTable, Source, Step
from compliance.messages import LANGUAGES

Definition: TypeAlias = Check | RuleTable | Step

_SHORTEST_STEM = 3


def named_steps(rules: RuleSet) -> list[Step]:
    """The steps that a file names, without those that the loader makes of a check or of statistics."""
    return [step for step in rules.steps.values() if step.id.isidentifier()]


def sources_of(rules: RuleSet, entry: Definition) -> list[Source]:
    if isinstance(entry, Check):
        conditions = (rules.steps[condition.holds] for condition in entry.conditions)
        return [entry.source, *(source for step in conditions for source in sources_of(rules, step))]
    if isinstance(entry, RuleTable):
        return list(dict.fromkeys(source for row in entry.rows for _, source in row.cells.values()))
    return [branch.source for branch in entry.branches if branch.source]


def matching(rules: RuleSet, words: Sequence[str]) -> list[Definition]:
    """Finds the entries that have every word in a name, title, symbol, document or clause, in any language."""
    patterns = [_pattern(part) for word in words for part in word.casefold().split()]
    entries: list[Definition] = [*rules.checks.values(), *rules.tables.values(), *named_steps(rules)]
    texts = ((entry, " ".join(_texts(rules, entry)).casefold()) for entry in entries)
    return [entry for entry, text in texts if all(pattern.search(text) for pattern in patterns)]


def _pattern(word: str) -> re.Pattern[str]:
    """A word matches the start of another. A very short one must be whole, and clause 8.1 is not in 8.14 or 5.8.1."""
    start = r"(?<![^\W_])(?<!\d\.)" if not word[0].isdigit() else r"(?<!\d)(?<!\d\.)"
    end = r"(?!\d)" if word[-1].isdigit() else r"(?![^\W_])" if len(word) < _SHORTEST_STEM else ""
    return re.compile(start + re.escape(word) + end)


def _texts(rules: RuleSet, entry: Definition) -> Iterator[str]:
    yield entry.id
    yield from map(entry.title.render, LANGUAGES) if entry.title else ()
    yield from entry.symbols.values() if isinstance(entry, Step) else ()
    for source in dict.fromkeys(sources_of(rules, entry)):
        yield from (source.document.id, source.clause, source.annex, source.table, source.formula)
        yield from map(source.document.name.render, LANGUAGES)
