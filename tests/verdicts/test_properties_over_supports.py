"""Worse never scores better in a member of several rows either."""

import copy
from dataclasses import replace

import pytest

import compliance
from benchmarks.surveyed_members import case_of, over_supports, surveyed
from compliance.assessment.assess import assess
from compliance.assessment.rule_sets import load_rules
from tests.verdicts import worsenings
from tests.verdicts.test_properties import RULE_SETS, SEEDS, SLACK

CHECKS = ["bending", "shear", "crack_width", "deflection"]
CHANGES = [
    "weaker_concrete",
    "corroded_bars",
    "corroded_top_bars",
    "wider_stirrups",
    "lost_top",
    "lost_bottom",
    "more_load",
]


def variants(seed, rules):
    member = surveyed(seed, rules)
    member.pop("strengthening", None), member.pop("checklist", None)
    yield "", over_supports(member, seed)
    for name in CHANGES:
        if getattr(worsenings, name)(after := copy.deepcopy(member), rules) is not False:
            yield name, over_supports(after, seed)
    yield "no top", {key: value for key, value in over_supports(member, seed).items() if key != "top"}


def gains(change, before, after):
    # A load too light to include the member's weight is given that weight on top, and a heavier one is not.
    if any("own weight" in warning.render("en") for warning in before.warnings):
        return
    for was, now in zip(before.checks, after.checks, strict=True):
        if now.verdict == "pass" and was.verdict in ("fail", "inconclusive") and not now.not_made_at:
            yield was.id
        # Without its top bars a row has no figure.
        is_compared = change != "no top" and was.verdict == now.verdict != "inconclusive"
        if is_compared and was.id == "bending" and now.utilisation < was.utilisation * (1 - SLACK):
            yield "bending.utilisation"


@pytest.mark.parametrize("rules", RULE_SETS)
def test_no_worsening_raises_a_verdict(rules):
    named = [(seed, *variant) for seed in range(SEEDS // 10) for variant in variants(seed, rules)]
    case, rule_set = (
        compliance.load_case(case_of([member for *_, member in named], rules, checks=CHECKS)),
        load_rules(rules, None),
    )
    # The search for the greatest load takes longer than all the checks.
    checks = {name: check for name, check in rule_set.checks.items() if name != "greatest_load"}
    results = assess(case, replace(rule_set, checks=checks)).members
    sound = {seed: result for (seed, change, _), result in zip(named, results, strict=True) if not change}
    pairs = zip(named, results, strict=True)
    assert [
        (seed, change, gain) for (seed, change, _), after in pairs for gain in gains(change, sound[seed], after)
    ] == []
    assert all(result.sections for result in results)
