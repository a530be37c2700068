"""The lightest option of each method that passes every check."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence

from compliance.assessment.results import Assessment
from compliance.members.kinds import Member
from compliance.members.prices import Prices
from compliance.messages import Text, message
from compliance.strengthening.search import catalogue, load_level
from compliance.strengthening.search.bench import Bench
from compliance.strengthening.search.lightest import lightest
from compliance.strengthening.search.load_level import LoadLevel
from compliance.strengthening.search.results import Design, MemberDesign, Option, obstacles_among
from compliance.strengthening.search.studies import gelatti_table, with_load_levels
from compliance.strengthening.sizing import SIZED_METHODS, sizing_of


def design(
    assessment: Assessment,
    methods: Sequence[str] = SIZED_METHODS,
    level: float | None = None,
    progress: Callable[[int], None] | None = None,
) -> Design:
    """`progress` is told how many members are done."""
    bench, members = Bench(assessment), []
    for position in range(len(assessment.members)):
        members.append(_options(bench, assessment, position, methods, level))
        if progress:
            progress(position + 1)
    return Design(assessment, tuple(members))


def options_for(
    assessment: Assessment, position: int, methods: Sequence[str] = SIZED_METHODS, level: float | None = None
) -> MemberDesign:
    """One member's options. `level` is the load at fitting, from 0 to under 1; by default it follows from the case."""
    return _options(Bench(assessment), assessment, position, methods, level)


def _options(
    bench: Bench, assessment: Assessment, position: int, methods: Sequence[str], given: float | None
) -> MemberDesign:
    result, member, prices = assessment.members[position], bench.case.members[position], bench.case.prices
    if result.verdict == "pass":
        return MemberDesign(position, result)
    if result.sections or "M_Ed.hogging" in result.values:
        return MemberDesign(position, result, notes=(message("rows.no_design"),))
    (known,) = bench.figures([bench.bare(position)], ["M_Ed", "span", *catalogue.MEMBER_STEPS, *load_level.STEPS])
    if "M_Ed" not in known:
        return MemberDesign(position, result, notes=(message("design.no_load"),))
    level = load_level.load_level_of(member, known, given)
    owed = {check.id for check in obstacles_among(result.deciding_checks)}
    found = [
        lightest(bench, method, catalogue.candidates(bench, position, known, method, level.value), owed)
        for method in methods
    ]
    options = with_load_levels(bench, found, level.value, owed)
    jacket = next(
        (option.best.candidate for option in options if sizing_of(option.method).has_gelatti_models and option.best),
        None,
    )
    gelatti = gelatti_table(bench, jacket) if jacket else ()
    chosen, why = _choose(options, prices)
    notes = (*_conditions(member, level, known["works_load_limit"]), *why)
    return MemberDesign(position, result, level, options, chosen, gelatti, notes)


def _choose(options: Sequence[Option], prices: Prices | None) -> tuple[Option | None, tuple[Text, ...]]:
    passing = [(option, option.passing) for option in options if option.passing]
    if len(passing) < 2:
        return next((option for option, _ in passing), None), ()
    sound = [(option, trial) for option, trial in passing if not trial.unmet] or passing
    amounts = [trial.amounts(prices) for _, trial in sound]
    priced = all(amount.cost is not None for amount in amounts)
    best = min(range(len(sound)), key=lambda index: (priced and amounts[index].cost) or amounts[index].weight)
    why = [message("design.chosen_by_cost") if priced else message("design.chosen_by_weight")]
    return sound[best][0], (*why, *([message("design.passed_over")] if len(sound) < len(passing) else []))


def _conditions(member: Member, level: LoadLevel, limit: float) -> Iterator[Text]:
    """What the options rest on."""
    if level.needs_props:
        yield message("design.needs_props", level=level.value)
    if level.value > limit:
        yield message("design.above_usual_level", limit=limit)
    if member.strengthening:
        yield message("design.replaces_proposal")
