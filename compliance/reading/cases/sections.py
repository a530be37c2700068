"""A member's `sections`, each completed by the member's own keys as a member is by the common values."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from compliance.reading.cases.common_values import completing_groups, with_common
from compliance.reading.schedules.entries import steps_held
from compliance.reading.values.refusal import Finding


def _sections(member: object) -> list[dict[str, Any]]:
    listed = member.get("sections") if isinstance(member, dict) else None
    return listed if isinstance(listed, list) and all(isinstance(entry, dict) for entry in listed) else []


def _stated_by_all(member: object) -> set[str]:
    """Of the keys that a member must have. With `spans`, it has places that no section names."""
    if isinstance(member, dict) and member.get("spans"):
        return set()
    stated = [{key for key, value in section.items() if value is not None} for section in _sections(member)]
    return set.intersection(*stated) & {"section", "concrete"} if stated else set()


def completed(member: Any) -> Any:
    """Each group that a section states is made whole. One that the member gives in part serves for nothing else."""
    if not (sections := _sections(member)):
        return member
    whole = [
        with_common(section, {key: member[key] for key in section if key != "id" and key in member}, frozenset())
        for section in sections
    ]
    partial = completing_groups(member, sections) - {"loads"}
    kept = {key: value for key, value in member.items() if key not in partial}
    return kept | {key: whole[0][key] for key in _stated_by_all(member)} | {"sections": whole}


def where_typed(member: Any, findings: Iterable[Finding]) -> list[Finding]:
    """A fault in a figure that several sections take from the member is one fault, and is the member's."""
    borrowed, placed = _stated_by_all(member), []
    for finding in findings:
        path = finding.path
        if path[:1] == ("sections",) and path[2:] and path[2] != "id":
            if steps_held(member, path[2:]) > steps_held(member, path) - 2:
                finding = replace(finding, path=path[2:])
        elif path and path[0] in borrowed:
            continue
        placed.append(finding)
    return list(dict.fromkeys(placed))
