"""A member's trail, typeset for the page."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from compliance.assessment.results import CheckResult
from compliance.engine.trail import Entry, Trail
from compliance.expressions.layout import Math, symbol
from compliance.messages import Language
from compliance.report.formulas import lines_of, value_of
from compliance.report.render import maths
from compliance.report.render.html import MathWriter
from compliance.web.replies import Json

_WRITER = MathWriter(str)
_LINE_EMS = 36


def figures(trail: Trail, language: Language) -> list[Json]:
    """Every named result that has a value, under the check that gives it."""
    checks = {key: check for check, keys in reversed(list(trail.roots.items())) for key in keys}
    named = {key: name for name, key in trail.values.items()}
    return [
        {"name": name, "key": key, "topic": checks[key], **_headline(entry, language)}
        for key, name in named.items()
        if (entry := trail.entries.get(key)) and entry.value is not None and entry.step.title
    ]


def steps(trail: Trail, checks: Iterable[CheckResult], language: Language) -> Json:
    """`steps` by key, and for each check the keys to start from: its conditions, and then its figures."""
    roots = {rule: list(dict.fromkeys(_printed(trail, keys))) for rule, keys in trail.roots.items()}
    conditions = {condition.holds for check in checks for condition in check.rule.conditions}
    for keys in roots.values():
        keys.sort(key=lambda key: trail.entries[key].step.id not in conditions)
    wanted = (entry for entry in trail.entries.values() if _is_shown(entry) or entry.key in trail.values.values())
    described = {
        entry.key: _step(trail, entry, language) | {"holds": entry.value if entry.step.id in conditions else None}
        for entry in wanted
    }
    return {"roots": roots, "steps": described}


def _is_shown(entry: Entry) -> bool:
    return entry.printed and entry.step.title is not None


def _printed(trail: Trail, keys: Iterable[str]) -> Iterator[str]:
    """A helper step gives way to the steps that it stands on."""
    pending, seen = list(keys)[::-1], set()
    while pending:
        entry = trail.entries.get(pending.pop())
        if entry and entry.key not in seen:
            seen.add(entry.key)
            if _is_shown(entry):
                yield entry.key
            else:
                pending += reversed(entry.under)


def _inline(math: Math) -> str:
    return _WRITER.math(maths.linear(math))


def _headline(entry: Entry, language: Language) -> Json:
    has_symbol = isinstance(entry.value, float) and not entry.step.is_date
    return {
        "title": entry.step.title.render(language) if entry.step.title else "",
        "item": entry.item_title and entry.item_title.render(language),
        "symbolHtml": _inline(symbol(entry.symbol)) if has_symbol else None,
        "valueHtml": _inline(value_of(entry, language)),
    }


def _step(trail: Trail, entry: Entry, language: Language) -> Json:
    source = entry.source
    fitted = (line for math in lines_of(entry, language) for line in maths.fit(math, _LINE_EMS, repeat_signs=False))
    remarks = (entry.note, *entry.reasons, entry.table and entry.table.title, source and source.note)
    return _headline(entry, language) | {
        "lines": [{"mathHtml": _WRITER.math(line.math), "continued": line.continued} for line in fitted],
        "remarks": [remark.render(language) for remark in remarks if remark],
        "source": source and source.render(language),
        "status": source and source.status,
        "isDefault": entry.is_default,
        "field": entry.path,
        "under": list(_printed(trail, entry.under)),
    }
