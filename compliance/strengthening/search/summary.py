"""The words and tables that the terminal, the report and the web page share. A table's first row is its header."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TypeAlias, TypeVar

from compliance.assessment.results import CheckResult, MemberResult
from compliance.assessment.summary import TONES, causes, departures
from compliance.expressions.figures import figure_text
from compliance.members.prices import Prices
from compliance.messages import Language, Message, Text, localise_number, message, show
from compliance.strengthening.search.results import Design, MemberDesign, Option, figure_of
from compliance.strengthening.search.studies import GELATTI_METHODS
from compliance.strengthening.sizing import SIZED_METHODS, sizing_of

Rows: TypeAlias = list[tuple[str, ...]]

ABSENT = "—"
_Cell = TypeVar("_Cell")
_COMPARED = 4
METHOD_NAMES = {method: sizing_of(method).title for method in SIZED_METHODS}
_GELATTI_NAMES = {"gomes_appleton": message("design.gomes_appleton"), "santos": message("design.santos")}
# No method here adds to these, so the remedy lies elsewhere.
_BEYOND_REACH = {
    "shear": message("design.no_help_in_shear"),
    "crack_length": message("design.no_help_with_cracks"),
    "defects": message("design.no_help_with_defects"),
}


def fixed(value: float | None, places: int, language: Language) -> str:
    return ABSENT if value is None else localise_number(f"{value:.{places}f}", language)


def _stated(check: CheckResult) -> Message:
    said = {"check": check.rule.title, "verdict": TONES[check.tone]}
    if check.utilisation is not None:
        return message("design.check_utilised", **said, utilisation=float(f"{check.utilisation:.4g}"))
    return (
        message("design.check_caused", **said, why=causes(check)) if causes(check) else message("design.check", **said)
    )


def shortcomings(member: MemberDesign) -> tuple[Message, ...]:
    """Why the member needs a design."""
    failing = [check for check in member.result.deciding_checks if check.verdict in ("fail", "inconclusive")]
    governing = [member.result.governing] if member.result.governing else []
    return tuple(map(_stated, failing or governing))


def outcome(member: MemberDesign) -> Message:
    if member.result.verdict == "pass":
        return message("design.passes", id=member.result.id, headline=member.result.headline)
    if member.chosen and member.chosen.passing:
        option = member.chosen.passing.candidate.description
        return message("design.chosen", id=member.result.id, method=METHOD_NAMES[member.chosen.method], option=option)
    if not member.options:
        return message("design.not_sized", id=member.result.id)
    if checks := tuple(check.title for check in member.preventing):
        return message("design.none_because", id=member.result.id, checks=checks)
    return message("design.none_chosen", id=member.result.id)


def conclusion(design: Design) -> Message:
    passing = sum(member.result.verdict == "pass" for member in design.members)
    designed = sum(member.chosen is not None for member in design.members)
    left = len(design.members) + len(design.assessment.case.rejected) - passing - designed
    return message("design.conclusion", passing=passing, designed=designed, left=left)


def findings(member: MemberDesign) -> Iterator[list[Text]]:
    """For each method its outcome, and then what a reader must know about it. A warning is given once."""
    warned: set[Text] = set()
    for option in member.options:
        warnings = (
            [warning for warning in option.passing.result.warnings if warning not in warned] if option.passing else []
        )
        warned.update(warnings)
        yield [*_findings(option), *_particulars(member, option), *warnings]


def _particulars(member: MemberDesign, option: Option) -> Iterator[Text]:
    sizing = sizing_of(option.method)
    if option.best and sizing.weight_note:
        yield sizing.weight_note(option.best.candidate.figures)
    if option.best and sizing.has_gelatti_models and not member.gelatti:
        yield message("design.no_gelatti")


def _findings(option: Option) -> Iterator[Text]:
    method, best = METHOD_NAMES[option.method], option.best
    if best is None:
        yield message("design.nothing_fits", method=method)
    elif option.passing:
        yield message("design.found", method=method, option=best.candidate.description)
        if lighter := option.next_lighter:
            stopped = tuple(map(_stated, lighter.obstacles))
            yield message("design.next_lighter", option=lighter.candidate.description, checks=stopped)
        if best.unmet:
            yield message("design.checklist_not_met", items=tuple(item.rule.title for item in best.unmet))
    else:
        stopped = tuple(map(_stated, best.obstacles))
        yield message("design.prevented", method=method, option=best.candidate.description, checks=stopped)
        if all(check.rule.force != "mandatory" for check in best.obstacles):
            yield message("design.meets_code_alone")
        if rescued := [point.load_level for point in option.by_load_level if point.verdict == "pass"]:
            yield message("design.props_would_do", level=max(rescued))


def unchecked(member: MemberDesign) -> Iterator[Text]:
    """What no option can mend, and what a pass of the chosen one does not cover."""
    yield from (_BEYOND_REACH[rule.id] for rule in member.preventing if rule.id in _BEYOND_REACH)
    if member.chosen and member.chosen.passing:
        result = member.chosen.passing.result
        yield message("design.with_option", headline=result.headline)
        yield from departures(result)
        if unmet := tuple(item.rule.title for item in member.chosen.passing.unmet):
            yield message("design.chosen_not_met", items=unmet)
        not_made = (check for check in result.checks if check.verdict == "not_checked")
        if checks := tuple(check.rule.title for check in not_made if check.rule.force != "mandatory"):
            yield message("design.not_checked", checks=checks)
        if count := sum(item.verdict in ("not_checked", "inconclusive") for item in result.checklist):
            yield message("design.open_items", count=count)


def comparison(member: MemberDesign, prices: Prices | None, language: Language) -> Rows:
    """A column for the member as it is given, and one for each method's lightest option or nearest miss."""
    trials = [(option.method, option.best) for option in member.options if option.best]
    results: list[MemberResult] = [member.result, *(trial.result for _, trial in trials)]
    amounts = [trial.amounts(prices) for _, trial in trials]

    def computed(name: str, places: int) -> list[str]:
        return [fixed(figure_of(result, name), places, language) for result in results]

    def used(name: str) -> list[str]:
        figures = (getattr(amount, name) for amount in amounts)
        return [ABSENT, *(figure_text(figure, language, 3) if figure else ABSENT for figure in figures)]

    rows: list[tuple[object, ...]] = [
        ("", message("design.before"), *(METHOD_NAMES[method] for method, _ in trials)),
        (message("design.verdict"), *(result.headline.title for result in results)),
        (message("design.capacity"), *computed("M_ult", 1)),
        (message("design.demand"), *computed("M_Ed", 1)),
        ("β", *computed("beta", 2)),
        (message("design.target"), *computed("beta_target", 2)),
        (message("design.steel"), *used("steel")),
        (message("design.concrete"), *used("concrete")),
        (message("design.strip"), *used("strip")),
        (message("design.weight"), *used("weight")),
    ]
    if prices:
        title = message("design.cost_in", currency=prices.currency) if prices.currency else message("design.cost")
        rows.append((title, ABSENT, *(fixed(amount.cost, 2, language) for amount in amounts)))
    shown = [tuple(show(cell, language) for cell in row) for row in rows]
    return [row for row in shown if set(row[1:]) != {ABSENT}] if trials else []


def in_parts(rows: Sequence[tuple[_Cell, ...]]) -> Iterator[list[tuple[_Cell, ...]]]:
    """Splits a comparison into tables that fit a page, since a column of verdicts is wide."""
    for start in range(1, len(rows[0]) if rows else 0, _COMPARED):
        yield [(row[0], *row[start : start + _COMPARED]) for row in rows]


def by_load_level(member: MemberDesign, language: Language) -> Rows:
    """β of each option. A star marks where the option passes every check."""
    options = [option for option in member.options if any(point.beta is not None for point in option.by_load_level)]
    if not options:
        return []
    levels = (figure_text(point.load_level, language) for point in options[0].by_load_level)
    return [
        (message("design.load_level").render(language), *levels),
        *(
            (
                METHOD_NAMES[option.method].render(language),
                *(fixed(level.beta, 2, language) + "*" * (level.verdict == "pass") for level in option.by_load_level),
            )
            for option in options
        ),
    ]


def gelatti(member: MemberDesign, language: Language) -> Rows:
    states = (message("design.beta_under", method=_GELATTI_NAMES[method]) for method in GELATTI_METHODS)
    header = tuple(header.render(language) for header in (message("design.sized_by"), message("design.area"), *states))
    rows = [
        (
            _GELATTI_NAMES[study.method].render(language),
            fixed(study.area, 0, language),
            *(fixed(beta, 2, language) for beta in study.beta.values()),
        )
        for study in member.gelatti
    ]
    return [header, *rows] if rows else []
