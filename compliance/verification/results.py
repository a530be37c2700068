"""The stored results against the recomputed ones."""

from __future__ import annotations

import json
import math
from collections.abc import Iterator
from typing import Any, NamedTuple, TypeAlias

from compliance.assessment.results import Assessment
from compliance.exports.json_text import json_text
from compliance.messages import Language, message
from compliance.verification.findings import Discrepancy

# Another processor or another numpy rounds differently, and an iteration carries that a little further.
_RELATIVE_NOISE = 1e-6
_NOISE_AT_ZERO = 1e-12
_WORDING = ("warnings", "reasons", "needs", "source", "problems", "headline", "text", "title")


class Id(str):
    """An item of a list, in a path."""


ResultPath: TypeAlias = tuple[str | int, ...]


class Change(NamedTuple):
    """`then` or `now` is None where that side has nothing."""

    path: ResultPath
    then: Any
    now: Any

    @property
    def where(self) -> str:
        return "".join(f"[{step}]" if isinstance(step, Id | int) else f".{step}" for step in self.path)[1:]

    def discrepancy(self) -> Discrepancy:
        text = message("verify.result", where=self.where, embedded=shown(self.then), computed=shown(self.now))
        return Discrepancy("results", text, self.where)


def changes(content: bytes, assessment: Assessment, language: Language) -> list[Change]:
    """What is computed otherwise than `content` has it. Wording is left out, and so are keys that are new.

    Raises `ValueError` if `content` holds no results.
    """
    stored = json.loads(content, object_hook=_without_wording)
    if not isinstance(stored, dict) or not _have_ids(stored.get("members")) or "verdict" not in stored:
        raise ValueError("no results")

    def as_stored(data: object) -> Any:
        return json.loads(json_text(data), object_hook=_without_wording)

    members = {member["id"]: member for member in stored.pop("members")}
    found = list(_changes(stored, as_stored(assessment.heading(language)), ()))
    # A member at a time, so that a long report's results are never held twice.
    for member in assessment.members:
        found += _changes(members.pop(member.id, None), as_stored(member.to_dict(language)), ("members", Id(member.id)))
    return found + [Change(("members", Id(id)), _gist(member), None) for id, member in members.items()]


def _without_wording(entries: dict[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in entries.items() if key not in _WORDING}


def _changes(then: Any, now: Any, path: ResultPath) -> Iterator[Change]:
    if _have_ids(then) and _have_ids(now):
        old, new = ({entry["id"]: entry for entry in side} for side in (then, now))
        for id in new | old:
            # A check that only one side has matters if it is not met, since the verdict then rests on it.
            if (id in old and id in new) or (old.get(id) or new[id]).get("verdict") not in ("pass", "not_checked"):
                yield from _changes(old.get(id), new.get(id), (*path, Id(id)))
    elif isinstance(then, dict) and isinstance(now, dict):
        for key, value in then.items():
            yield from _changes(value, now.get(key), (*path, key))
    elif isinstance(then, list) and isinstance(now, list) and len(then) == len(now):
        for index, pair in enumerate(zip(then, now, strict=True)):
            yield from _changes(pair[0], pair[1], (*path, index))
    elif not _agree(then, now):
        yield Change(path, _gist(then), _gist(now))


def _gist(result: Any) -> Any:
    """A whole member, check or figure that has come or gone is told by its verdict or its value."""
    return result.get("verdict", result.get("value", result)) if isinstance(result, dict) else result


def _have_ids(items: Any) -> bool:
    if not isinstance(items, list):
        return False
    ids = {item["id"] for item in items if isinstance(item, dict) and isinstance(item.get("id"), str)}
    return len(ids) == len(items)


def _agree(then: Any, now: Any) -> bool:
    if type(then) is float and type(now) is float:
        # A probability may be far smaller than the noise, and so only an exact zero is given that allowance.
        allowance = _NOISE_AT_ZERO if 0 in (then, now) else 0
        return math.isclose(then, now, rel_tol=_RELATIVE_NOISE, abs_tol=allowance)
    return isinstance(then, bool) == isinstance(now, bool) and bool(then == now)


def shown(value: Any) -> str:
    if value is None:
        return "—"
    text = json.dumps(value, ensure_ascii=False)
    return text if len(text) <= 200 else text[:200] + "…"
