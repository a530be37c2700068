"""A member's figures and trail on the page, each taken from the section that governs it."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from compliance.assessment.results import CheckResult, MemberResult
from compliance.engine.trail import Trail
from compliance.messages import Language, Text, message
from compliance.web.replies import Json
from compliance.web.trails import figures, steps


def whereabouts(check: CheckResult) -> Iterator[Text]:
    if check.place:
        yield message("rows.governs", place=check.place.title)


def _judged(result: MemberResult) -> list[int]:
    """The sections that give the member a figure or a verdict."""
    places = {check.place for check in (*result.checks, *result.checklist)}
    return [
        index
        for index, section in enumerate(result.sections)
        if section.is_judged and (section.place in places or index in result.origins.values())
    ]


def member_figures(result: MemberResult, trail_of: Callable[[int], Trail], language: Language) -> list[Json]:
    if not result.sections:
        return figures(trail_of(0), language)
    found = []
    for index in _judged(result):
        place = result.sections[index].title.render(language)
        found += [
            figure | {"key": f"{index}:{figure['key']}", "item": ", ".join(filter(None, (figure["item"], place)))}
            for figure in figures(trail_of(index), language)
            if result.origins.get(figure["name"]) == index
        ]
    return found


def member_steps(result: MemberResult, trail_of: Callable[[int], Trail], language: Language) -> Json:
    """In a member of several sections, each key starts with the index of its own."""
    checks = (*result.checks, *result.checklist)
    if not result.sections:
        return steps(trail_of(0), checks, language)
    merged: Json = {"roots": {}, "steps": {}}
    for index in _judged(result):
        found = steps(trail_of(index), checks, language)
        for check in checks:
            if check.place == result.sections[index].place:
                merged["roots"][check.id] = [f"{index}:{key}" for key in found["roots"].get(check.id, ())]
        for key, step in found["steps"].items():
            merged["steps"][f"{index}:{key}"] = step | {"under": [f"{index}:{under}" for under in step["under"]]}
    return merged
