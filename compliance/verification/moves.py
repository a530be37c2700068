"""Results that have moved since a report was written, in the engineer's words and with the verdicts first."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from compliance.assessment.results import Assessment, MemberResult
from compliance.assessment.standing import STANDINGS
from compliance.assessment.summary import HEADERS, VERDICTS, unit_label
from compliance.messages import LANGUAGES, Language, Text, Wording, localise_number, message, show
from compliance.verification.findings import Move
from compliance.verification.results import Change, Id, shown

_WORDS: dict[str, Text] = {**VERDICTS, **{standing: title for standing, (_, title) in STANDINGS.items()}}


def moves(changes: Iterable[Change], assessment: Assessment) -> list[Move]:
    members = {member.id: member for member in assessment.members}
    return [_move(change, assessment, members) for change in sorted(changes, key=_rank)]


def _rank(change: Change) -> tuple[int, int]:
    if any(isinstance(side, str) and side in _WORDS for side in (change.then, change.now)):
        return 0, len(change.path)
    if any(str(step).startswith("condition_category") for step in change.path):
        return 1, 0
    return 2 if "checks" in change.path else 3, 0


def _move(change: Change, assessment: Assessment, members: dict[str, MemberResult]) -> Move:
    rules = assessment.rules
    member_id = str(change.path[1]) if change.path[0] == "members" else None
    member, unit = members.get(member_id or ""), ""
    what: tuple[object, ...]
    match change.path:
        case ("verdict",):
            what = (message("verify.move_case"),)
        case ("members", _, "checks" | "checklist", Id() as id, *keys):
            title = assessment.check_title(id)
            what = (member_id, title, *(HEADERS.get(str(key), key) for key in keys if key != "verdict"))
            if member and keys in (["value"], ["limit"]):
                unit = next((check.unit for check in (*member.checks, *member.checklist) if check.id == id), "")
        case ("members", _, "values", "condition_category.proposed", *_):
            what = (member_id, message("verify.move_category"))
        case ("members", _, "values" | "findings", str(name), *_):
            step = rules.steps.get(name)
            what = (member_id, *([step.title] if step and step.title else []), name)
            unit = member.values[name].unit if member and name in member.values else ""
        case ("members", _, *keys):
            what = (member_id, *(HEADERS.get(str(key), key) for key in keys))
        case _:
            what = (change.where,)
    then, now = (_side(change.then, change.now, unit), _side(change.now, change.then, unit))
    return Move(change.where, member_id, change.then, change.now, message("verify.move", what=what, then=then, now=now))


def _side(value: Any, other: Any, unit: str) -> Wording:
    def said(language: Language) -> str:
        if isinstance(value, float):
            return f"{localise_number(_figure(value, other), language)} {unit and unit_label(unit, language)}".strip()
        return show(_WORDS.get(value, value[:200]), language) if isinstance(value, str) else shown(value)

    en, uk, ru = map(said, LANGUAGES)
    return Wording(en, uk, ru)


def _figure(value: float, other: Any) -> str:
    """With four digits, or as many more as tell it from `other`."""
    digits = 4
    while isinstance(other, float) and digits < 9 and f"{value:.{digits}g}" == f"{other:.{digits}g}":
        digits += 1
    return f"{value:.{digits}g}"
