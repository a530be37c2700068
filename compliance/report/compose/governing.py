"""The governing path: the steps from a member's inputs to the condition that decides each check.

It is read off the trail, and knows no step by name.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from compliance.assessment.results import CheckResult
from compliance.engine.trail import Entry, Trail
from compliance.expressions.tree import Apply, Name, Node, names
from compliance.messages import LANGUAGES, Text, Wording, message
from compliance.report.formulas import text_of

_EXTREMES = {"min": message("report.least"), "max": message("report.greatest")}
_MOST_RIVALS_GIVEN = 4


def deciding_conditions(trail: Trail, check: CheckResult) -> list[str]:
    """The keys of the check's most utilised condition, and of any other that does not hold."""
    judgement = trail.sheet.judgement(check.rule)
    governing = int(judgement.governing[trail.row])
    return [
        entry.key
        for index, trial in enumerate(judgement.trials)
        if (entry := trail.entries.get(trial.holds.key))
        and trail.row in trial.rows
        and (index == governing or entry.value is False)
    ]


def governing_path(trail: Trail, conditions: Iterable[str]) -> Trail:
    """The trail cut down to what these conditions need. Each operand of a printed entry is printed too.

    The path ends at a solver, whose arguments no calculator could use.
    """
    found: dict[str, Entry] = {}
    operands: set[str] = set()
    waiting = list(conditions)
    while waiting:
        if (key := waiting.pop()) in found or key not in trail.entries:
            continue
        entry = found[key] = _narrowed(trail, trail.entries[key])
        if not entry.step.call:
            figures = list(_figures(trail, entry))
            operands.update(figures)
            waiting += (*figures, *(key for key in entry.under if _explains(trail.entries[key])))
    found |= {key: replace(found[key], printed=True) for key in operands if key in found and _is_unseen(found[key])}
    path = {key: found[key] for key in trail.entries if key in found}
    return replace(trail, entries=path)


def _figures(trail: Trail, entry: Entry) -> Iterator[str]:
    """What the entry's lines hold. A step with no value leads only to the one at which the method stopped."""
    for key in names(entry.formula) if entry.formula else ():
        if entry.value is not None or (key in trail.entries and trail.entries[key].value is None):
            yield key
    if entry.printed or _is_unseen(entry):
        yield from (key for test, _ in entry.tests for key in names(test))


def _explains(entry: Entry) -> bool:
    """A condition that says why a formula applies, or the solver that found a figure."""
    return entry.printed and (isinstance(entry.value, bool) or entry.step.call is not None)


def _is_unseen(entry: Entry) -> bool:
    """A helper that a full report leaves out, and that is more than a second name for another figure."""
    if entry.printed or not isinstance(entry.value, float):
        return False
    return not isinstance(entry.formula, Name) or (entry.step.hidden and entry.step.fixed)


def _narrowed(trail: Trail, entry: Entry) -> Entry:
    """Of the least or the greatest of one step over several items, such as models, only the item that gives it."""
    formula = entry.formula
    if not isinstance(formula, Apply) or formula.operation not in _EXTREMES:
        return entry
    arguments = [*_arguments(formula, formula.operation)]
    rivals = [trail.entries[node.id] for node in arguments if isinstance(node, Name) and node.id in trail.entries]
    winner = next((rival for rival in rivals if rival.value == entry.value), None)
    if winner is None or len(rivals) < len(arguments) or any(rival.step is not winner.step for rival in rivals):
        return entry
    lost = {rival.key for rival in rivals} - {winner.key}
    note = entry.note or _compared(_EXTREMES[formula.operation], rivals)
    return replace(entry, formula=Name(winner.key), note=note, under=tuple(k for k in entry.under if k not in lost))


def _compared(which: Text, rivals: Sequence[Entry]) -> Text:
    if len(rivals) > _MOST_RIVALS_GIVEN:
        return message("report.one_of_many", which=which, count=len(rivals))
    en, uk, ru = ("; ".join(text_of(rival, language) for rival in rivals) for language in LANGUAGES)
    return message("report.one_of", which=which, values=Wording(en, uk, ru))


def _arguments(node: Node, operation: str) -> Iterator[Node]:
    if isinstance(node, Apply) and node.operation == operation:
        for argument in node.arguments:
            yield from _arguments(argument, operation)
    else:
        yield node
