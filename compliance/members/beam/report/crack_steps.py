"""The order of the crack-length steps: the limit, each survey of each crack, and the cracks together."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from compliance.engine.group import Item
from compliance.engine.trail import Entry, Trail
from compliance.messages import Language, Text, message, show
from compliance.report.compose import words
from compliance.report.compose.steps import stated
from compliance.report.document import Block, Heading, Paragraph

_OBSERVED = ("crack_reading", "interval_low", "interval_high")


def arranged(trail: Trail, entries: Sequence[Entry], language: Language) -> list[Entry | Block]:
    entries = [entry for entry in entries if entry.step.id != "crack_recommendation"]  # it follows the charts
    on_cracks: set[str] = set()
    for entry in trail.entries.values():
        if (entry.item and entry.item.lineage[-1].family == "cracks") or not on_cracks.isdisjoint(entry.under):
            on_cracks.add(entry.key)
    by_item: dict[Item | None, list[Entry]] = {}
    for entry in entries:
        if entry.key in on_cracks:
            by_item.setdefault(entry.item, []).append(replace(entry, item_title=None))
    found = list(
        _under(message("cracks.column_limit"), [entry for entry in entries if entry.key not in on_cracks], language)
    )
    for crack in trail.items("cracks"):
        surveys = trail.items("surveys", crack)
        for survey in surveys:
            steps = [_observations(trail, survey, language), *by_item.get(survey, ())]
            found += _under(_caption(trail, survey), steps, language)
        of_crack = by_item.get(crack, [])
        found += (
            _under(message("cracks.over_surveys", crack=_caption(trail, crack)), of_crack, language)
            if surveys[1:]
            else of_crack
        )
    return [*found, *_under(message("cracks.system"), by_item.get(None, ()), language)]


def _caption(trail: Trail, item: Item) -> Text:
    caption: Text = trail.sheet.group.column(item, "caption")[trail.row]
    return caption


def _under(title: Text, steps: Sequence[Entry | Block], language: Language) -> Iterator[Entry | Block]:
    if steps:
        yield Heading(3, words.capitalised(title.render(language)))
        yield from steps


def _observations(trail: Trail, survey: Item, language: Language) -> Paragraph:
    observed = [
        entry
        for item in (*trail.items("readings", survey), *trail.items("intervals", survey))
        for step in _OBSERVED
        if trail.sheet.rules.steps[step].over == item.family and (entry := trail.find(step, item))
    ]
    title = show(trail.sheet.rules.steps["crack_reading"].title, language)
    return Paragraph((f"{title}: ", *words.joined((stated(entry, language) for entry in observed), "; "), "."))
