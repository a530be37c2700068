"""The embedded results against the recomputed ones."""

from __future__ import annotations

import json
import math
from collections.abc import Iterator
from typing import Any

from compliance.messages import message
from compliance.verification.findings import Discrepancy

# Another processor or another numpy rounds differently, and an iteration carries that a little further.
_RELATIVE_NOISE = 1e-8
_NOISE_AT_ZERO = 1e-12
_ABSENT = object()
_WORDING = ("warnings", "reasons", "needs", "source", "problems", "headline", "text")


def differences(embedded: Any, computed: Any, path: str = "") -> Iterator[Discrepancy]:
    if _have_ids(embedded) and _have_ids(computed):
        old, new = ({entry["id"]: entry for entry in side} for side in (embedded, computed))
        if old.keys() == new.keys() and list(old) != list(new):
            yield Discrepancy("results", message("verify.result_order", where=path), path)
        for id in new | old:
            yield from differences(old.get(id, _ABSENT), new.get(id, _ABSENT), f"{path}[{id}]")
    elif isinstance(embedded, dict) and isinstance(computed, dict):
        for key in computed | embedded:
            inner = f"{path}.{key}" if path else key
            yield from differences(embedded.get(key, _ABSENT), computed.get(key, _ABSENT), inner)
    elif isinstance(embedded, list) and isinstance(computed, list) and len(embedded) == len(computed):
        for index, pair in enumerate(zip(embedded, computed, strict=True)):
            yield from differences(pair[0], pair[1], f"{path}[{index}]")
    elif not _agree(embedded, computed):
        text = message("verify.result", where=path, embedded=_shown(embedded), computed=_shown(computed))
        yield Discrepancy("results", text, path)


def corrections(embedded: Any, computed: Any) -> list[Discrepancy]:
    """What this release finds otherwise than another did, the verdicts first. Wording and new keys are left out."""
    found = differences(_without_wording(embedded), _without_wording(_as_far_as(embedded, computed)))
    return sorted(found, key=lambda finding: not (finding.where or "").endswith("verdict"))


def _without_wording(data: Any) -> Any:
    if isinstance(data, dict):
        return {key: _without_wording(value) for key, value in data.items() if key not in _WORDING}
    return [_without_wording(item) for item in data] if isinstance(data, list) else data


def _as_far_as(embedded: Any, computed: Any) -> Any:
    """A new check is kept if it is not met, since that is what a reader of the old report must learn."""
    if _have_ids(embedded) and _have_ids(computed):
        old = {item["id"]: item for item in embedded}
        order = {id: place for place, id in enumerate(old)}
        return [
            _as_far_as(old[item["id"]], item) if item["id"] in old else {"id": item["id"], "verdict": item["verdict"]}
            for item in sorted(computed, key=lambda item: order.get(item["id"], len(order)))
            if item["id"] in old or item.get("verdict") in ("fail", "inconclusive")
        ]
    if isinstance(embedded, dict) and isinstance(computed, dict):
        return {key: _as_far_as(embedded[key], value) for key, value in computed.items() if key in embedded}
    return computed


def _have_ids(items: Any) -> bool:
    if not isinstance(items, list):
        return False
    ids = {item["id"] for item in items if isinstance(item, dict) and isinstance(item.get("id"), str)}
    return len(ids) == len(items)


def _agree(embedded: Any, computed: Any) -> bool:
    if type(embedded) is float and type(computed) is float:
        # A probability may be far smaller than the noise, and so only an exact zero is given that allowance.
        allowance = _NOISE_AT_ZERO if 0 in (embedded, computed) else 0
        return math.isclose(embedded, computed, rel_tol=_RELATIVE_NOISE, abs_tol=allowance)
    return isinstance(embedded, bool) == isinstance(computed, bool) and bool(embedded == computed)


def _shown(value: Any) -> str:
    if value is _ABSENT:
        return "—"
    text = json.dumps(value, ensure_ascii=False)
    return text if len(text) <= 200 else text[:200] + "…"
