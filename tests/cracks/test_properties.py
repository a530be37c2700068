"""Random members, assessed together, against the papers' formulas written out plainly."""

import math
import random

import pytest

from tests.cracks.beams import assessed, beam, bounds, intervals, readings, value

SIZE = 150
RANK = {"fail": 0, "inconclusive": 1, "pass": 2}


def observations(chance):
    centre, spread = chance.randint(60, 240), chance.choice([0, 3, 40])
    starts = [centre + chance.randint(-spread, spread) for _ in range(chance.choice([1, 3, 4]))]
    return starts if chance.random() < 0.6 else [(own, own + chance.randint(0, 15)) for own in starts]


def member(cracks, criterion):
    kinds = (intervals if isinstance(own[0], tuple) else readings for own in cracks)
    return beam(*(kind(*own, id=str(n)) for n, (kind, own) in enumerate(zip(kinds, cracks, strict=True))), **criterion)


@pytest.fixture(scope="module")
def drawn():
    chance = random.Random(3)
    return [
        (
            [observations(chance) for _ in range(chance.randint(1, 2))],
            {
                "limit": chance.randint(200, 340),
                "alpha": chance.choice([0.01, 0.05, 0.3]),
                "s": chance.choice([0, 0.4, 2]),
                "required": chance.choice([0.6, 0.99]),
            },
        )
        for _ in range(SIZE)
    ]


@pytest.fixture(scope="module")
def results(drawn):
    return assessed(*(member(*own) for own in drawn)).members


def by_hand(cracks, limit, alpha, s, **_):
    k, least, product = limit - 75, [1, 1], [1, 1]
    for own in cracks:
        if isinstance(own[0], tuple):
            product[0] *= sum(high <= k for _, high in own) / (len(own) + s)
            product[1] *= (sum(low <= k for low, _ in own) + s) / (len(own) + s)
        else:
            centre, half = (max(own) + min(own)) / 2, (max(own) - min(own)) / 2 or 1
            possibility = math.pow(alpha, ((k - centre) / half) ** 2)
            least = list(map(min, least, (1 - possibility, 1) if centre <= k else (0, possibility)))
    return least[0] * product[0], least[1] * product[1]


def test_bounds_are_ordered_and_agree_with_a_plain_calculation(drawn, results):
    assert {own.verdict for own in results} == set(RANK)
    for (cracks, criterion), found in zip(drawn, results, strict=True):
        lower, upper = bounds(found)
        assert 0 <= lower <= upper <= 1
        assert (lower, upper) == pytest.approx(by_hand(cracks, **criterion))
        longest = max(own[1] if isinstance(own, tuple) else own for crack in cracks for own in crack)
        is_shown = min(map(len, cracks)) >= 3 and longest + 75 <= criterion["limit"]
        assert (found.verdict == "pass") == (lower >= criterion["required"] and is_shown)
        assert int(value(found, "crack_governing")) < len(cracks)


def test_a_higher_limit_never_lowers_the_bounds(drawn, results):
    chance = random.Random(4)
    raised = [member(cracks, own | {"limit": own["limit"] + chance.choice([1, 5, 40])}) for cracks, own in drawn]
    for before, after in zip(results, assessed(*raised).members, strict=True):
        assert all(new >= old for old, new in zip(bounds(before), bounds(after), strict=True))
        assert RANK[after.verdict] >= RANK[before.verdict]


def test_another_crack_never_raises_the_bounds(drawn, results):
    chance = random.Random(5)
    more = [member([*cracks, observations(chance)], criterion) for cracks, criterion in drawn]
    for before, after in zip(results, assessed(*more).members, strict=True):
        assert all(new <= old for old, new in zip(bounds(before), bounds(after), strict=True))
        assert RANK[after.verdict] <= RANK[before.verdict]


def test_a_member_gets_the_same_results_alone(drawn, results):
    for own, together in list(zip(drawn, results, strict=True))[:25]:
        alone = assessed(member(*own)).members[0]
        assert alone.to_dict("en") | {"id": ""} == together.to_dict("en") | {"id": ""}
