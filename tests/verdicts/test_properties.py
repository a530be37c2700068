"""Worse never scores better, and notation never matters."""

import copy
import os

import pytest

import compliance
from benchmarks.surveyed_members import LATER_METHODS, case_of, strengthened, surveyed
from compliance.assessment.assess import sheets_for
from compliance.assessment.rule_sets import load_rules
from tests.verdicts.worsenings import (
    ADDITIONS,
    FLOOR_WORSENINGS,
    NOTATIONS,
    OF_CONNECTIONS,
    WORSENINGS,
    taken_down,
    with_connection,
)

SEEDS = int(os.environ.get("PROPERTY_SEEDS", 30))
RULE_SETS = ["dbn", "snip", "gost"]
# The nonlinear analysis and the searches are iterated to about this share.
SLACK = 1e-3
CHECKS = ["bending", "shear", "crack_width", "deflection", "minimum_steel", "maximum_steel", "stirrup_spacing"]
CHECKS += ["minimum_stirrups", "strengthening"]
VERDICTS = [f"{check}.verdict" for check in CHECKS] + ["mandatory_verdict"]
FIGURES = ["M_ult", "shear.utilisation", "proposed_category", "weight_is_omitted", "M_fit"]


def evaluated(members, rules, steps):
    """Only these steps, which spares the search for each member's greatest load."""
    case, found = compliance.load_case(case_of(members, rules)), {}
    for sheet, positions in sheets_for(case, load_rules(rules, None), case.members):
        columns = [sheet.fill(sheet.cells_of(step)[0], sheet.rows).values for step in steps]
        found |= {
            position: dict(zip(steps, row, strict=True)) for position, *row in zip(positions, *columns, strict=True)
        }
    return [found[position] for position in range(len(members))]


def pairs(rules, changes, members, steps):
    """Each change's name, with the member's figures before and after it."""
    changed = []
    for index, member in enumerate(members):
        for change in changes:
            if change(after := copy.deepcopy(member), rules) is not False:
                changed.append((f"{change.__name__} {index}", index, after))
    assert len(changed) >= len(members)
    found = evaluated([*members, *(after for _, _, after in changed)], rules, steps)
    return [(name, found[index], after) for (name, index, _), after in zip(changed, found[len(members) :], strict=True)]


def gains(change, before, after):
    """What a worsening improved. A figure that is absent is NaN, and compares with nothing."""
    # A load too light to include the member's weight is given that weight on top, and a heavier one is not.
    if before["weight_is_omitted"] and not after["weight_is_omitted"]:
        return
    if after["M_ult"] > before["M_ult"] * (1 + SLACK):
        yield "M_ult"
    # The inclined section moves with the load, so its resistance is compared through the utilisation.
    if after["shear.utilisation"] < before["shear.utilisation"] * (1 - SLACK):
        yield "shear.utilisation"
    # The DBN's least share of stirrups falls with the class: the one exception that the contract allows.
    if change.startswith("weaker_concrete") and before["minimum_stirrups.verdict"] != after["minimum_stirrups.verdict"]:
        return
    improved = [name for name in VERDICTS if after[name] == "pass" and before[name] in ("fail", "inconclusive")]
    # `load_level` is a share of the bare capacity, so a weaker beam was also fitted under a smaller moment.
    if after["M_fit"] < before["M_fit"]:
        improved = [name for name in improved if name not in ("crack_width.verdict", "deflection.verdict")]
    yield from improved
    if after["proposed_category"] < before["proposed_category"]:
        yield "proposed_category"


@pytest.mark.parametrize("rules", RULE_SETS)
def test_no_worsening_raises_a_resistance_a_verdict_or_a_category(rules):
    found = pairs(rules, WORSENINGS, [surveyed(seed, rules) for seed in range(SEEDS)], VERDICTS + FIGURES)
    assert [(name, gain) for name, before, after in found for gain in gains(name, before, after)] == []
    assert {before["mandatory_verdict"] for _, before, _ in found} >= {"pass", "fail"}


@pytest.mark.parametrize("rules", RULE_SETS)
def test_lost_sides_do_not_narrow_the_cracks(rules):
    section = {"b": "250 mm", "h": "500 mm"}
    beam = {"concrete": "B25", "tension": {"bars": "4Ø22", "steel": "A400", "a": "45 mm"}, "span": "6 m"}
    beam["loads"] = {"permanent": "25 kN/m"}
    members = [beam | {"section": section | lost} for lost in ({}, {"lost_sides": "30 mm"})]
    whole, narrowed = evaluated(members, rules, ["w_long"])
    assert narrowed["w_long"] >= whole["w_long"] > 0


@pytest.mark.parametrize("rules", ["dbn", "gost"])
def test_no_heavier_floor_raises_a_verdict_or_a_category(rules):
    members = [taken_down(surveyed(seed, rules)) for seed in range(SEEDS // 5)]
    found = pairs(rules, FLOOR_WORSENINGS, members, VERDICTS + FIGURES)
    assert [(name, gain) for name, before, after in found for gain in gains(name, before, after)] == []


@pytest.mark.parametrize("rules", RULE_SETS)
def test_no_worsening_mends_an_end_a_joint_or_a_weld(rules):
    pool = (surveyed(seed, rules) for seed in range(SEEDS))
    members = [with_connection(member) for member in pool if "strengthening" in member]
    verdicts = [f"{check}.verdict" for check in ("strip_end", "joint_shear", "welds")]
    found = pairs(rules, OF_CONNECTIONS, members, [*verdicts, "M_ult"])
    turns = [(name, before[verdict], after[verdict]) for name, before, after in found for verdict in verdicts]
    assert [name for name, before, after in turns if after == "pass" != before] == []
    assert [name for name, before, after in found if after["M_ult"] > before["M_ult"] * (1 + SLACK)] == []
    assert ("pass", "fail") in {(before, after) for _, before, after in turns}


@pytest.mark.parametrize("rules", RULE_SETS)
def test_no_worsening_raises_them_with_a_topping_a_plate_or_a_tie(rules):
    members = [strengthened(seed, rules, method) for seed in range(SEEDS // 15) for method in LATER_METHODS]
    found = pairs(rules, WORSENINGS, members, VERDICTS + FIGURES)
    gained = [(name, gain) for name, before, after in found for gain in gains(name, before, after)]
    # A trussed tie's capacity goes by the shape of the moments, which a heavier line load beside point loads changes.
    reshaped = {
        (f"more_load {index}", "M_ult")
        for index, member in enumerate(members)
        if "deviators" in member["strengthening"] and "points" in member["loads"]
    }
    # The least steel falls with the class and the depth, and a topping brings a light member to that limit.
    exempt = {(name, "minimum_steel.verdict") for name, _ in gained if name.startswith(("weaker_c", "measured_s"))}
    assert set(gained) <= reshaped | exempt


@pytest.mark.parametrize("rules", RULE_SETS)
def test_added_steel_never_lowers_the_capacity_of_a_bare_member(rules):
    bare = [member for seed in range(8 * SEEDS) if "strengthening" not in (member := surveyed(seed, rules))]
    found = pairs(rules, ADDITIONS, bare, ["M_ult"])
    assert [name for name, before, after in found if not after["M_ult"] >= before["M_ult"] * (1 - SLACK)] == []


@pytest.mark.parametrize("rules", RULE_SETS)
def test_notation_never_changes_the_capacity(rules):
    found = pairs(rules, NOTATIONS, [surveyed(seed, rules) for seed in range(5 * SEEDS)], ["M_ult"])
    assert [name for name, before, after in found if after["M_ult"] != pytest.approx(before["M_ult"], SLACK)] == []
