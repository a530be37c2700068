"""A shear strengthening never lowers the resistance, and with one, worse still never scores better."""

import pytest

from benchmarks.surveyed_members import surveyed
from tests.strengthening.test_shear import CLOSED, JACKET, STIRRUPS, U_WRAP
from tests.verdicts.test_properties import FIGURES, RULE_SETS, SEEDS, SLACK, VERDICTS, evaluated, gains, pairs
from tests.verdicts.worsenings import WORSENINGS

_SPARSER = {"stirrups": JACKET["stirrups"] | {"spacing": "150 mm"}, "sides": "60 mm", "concrete": "C12/15"}
# Each runs from none, through a worse part, to a better one.
LADDERS = [
    ("shear_strengthening", STIRRUPS | {"spacing": "300 mm", "load_level": 0.8}, STIRRUPS),
    ("shear_strengthening", U_WRAP | {"width": "140 mm", "load_level": 0.8}, CLOSED | {"layers": 2}),
    ("strengthening", JACKET | _SPARSER, JACKET),
]


def beams(rules, count):
    return [member for seed in range(count) if (member := surveyed(seed, rules))["section"].get("kind") != "slab"]


@pytest.mark.parametrize("rules", RULE_SETS)
def test_more_shear_strengthening_is_never_worse(rules):
    ladders = [
        (member, member | {key: worse}, member | {key: better})
        for member in beams(rules, SEEDS // 2)
        for key, worse, better in LADDERS
        if key not in member
    ]
    found = evaluated([member for ladder in ladders for member in ladder], rules, ["shear.utilisation"])
    used = [row["shear.utilisation"] for row in found]
    steps = [(index, used[index], used[index + 1]) for index in range(len(used)) if index % 3 < 2]
    assert [index for index, before, after in steps if after > before * (1 + SLACK)] == []
    assert sum(after < before for _, before, after in steps) > len(ladders) / 2


@pytest.mark.parametrize("rules", RULE_SETS)
def test_no_worsening_of_a_beam_with_new_stirrups_or_wraps_scores_better(rules):
    parts = (STIRRUPS, U_WRAP, CLOSED)
    members = [beam | {"shear_strengthening": parts[n % 3]} for n, beam in enumerate(beams(rules, SEEDS // 5))]
    found = pairs(rules, WORSENINGS, members, VERDICTS + FIGURES)
    assert [(name, gain) for name, before, after in found for gain in gains(name, before, after)] == []
