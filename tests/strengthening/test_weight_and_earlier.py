"""A strengthening's weight joins every form of load once, and a second strengthening joins an earlier one."""

import math
from functools import cache

import pytest

from compliance import InputError
from tests.service.beams import BARS, BEAM, JACKET, RULES, STRIP, assessed, check, reasons, value, warned

JACKET_WEIGHT = 25 * (0.42 * 0.74 - 0.3 * 0.6)
BARS_WEIGHT = 7850 * 9.80665e-9 * 2 * math.pi * 10**2
WEIGHED = {"add_weight": "yes"}
LINKS = {"method": "stirrups", "bars": "2Ø12", "steel": "A240", "spacing": "200 mm"}
FORMS = {
    "lines": lambda w: {"permanent": f"{14 + w:.6f} kN/m", "variable": "6 kN/m"},
    "scattered": lambda w: {"permanent": {"value": f"{40 + w:.6f} kN/m", "cov": 0.1}, "variable": "20 kN/m"},
    "design": lambda w: {"design": f"{30 + 1.2 * w:.6f} kN/m"},
    "moments": lambda w: {"permanent": f"{80 + 4.5 * w:.6f} kN*m", "variable": "30 kN*m"},
    "forces": lambda w: {
        "moment": f"{200 + 1.2 * 4.5 * w:.6f} kN*m",
        "shear": f"{120 + 1.2 * 3 * w:.6f} kN",
        "service_moment": f"{160 + 4.5 * w:.6f} kN*m",
        "sustained_moment": f"{130 + 4.5 * w:.6f} kN*m",
    },
}
TWO_SPANS = {
    "tension": None, "span": None, "spans": ["6 m", "6 m"], "bottom": BEAM["tension"], "top": BEAM["tension"],
}  # fmt: skip


def by_name(members, rules, checks):
    return dict(zip(members, assessed([BEAM | keys for keys in members.values()], rules, checks).members, strict=True))


def items(member):
    return {item.id: item.verdict for item in member.checklist}


def test_the_weight_added_by_the_rules_is_the_weight_typed_in():
    members = {}
    for name, loads in FORMS.items():
        members[name] = {"loads": loads(0), "strengthening": JACKET | WEIGHED}
        members[name, "typed"] = {"loads": loads(JACKET_WEIGHT), "strengthening": JACKET}
    found = by_name(members, "dbn", ["bending", "shear", "deflection", "reliability"])
    for name in FORMS:
        added, typed = found[name], found[name, "typed"]
        assert value(added, "strengthening_weight") == pytest.approx(JACKET_WEIGHT)
        assert "own_weight" in items(typed) and "own_weight" not in items(added)
        for figure in {"M_Ed", "V_Ed"} & typed.values.keys():
            assert value(added, figure) == pytest.approx(value(typed, figure))
        assert check(added, "deflection").value == pytest.approx(check(typed, "deflection").value)
        assert value(added, "beta") == pytest.approx(value(typed, "beta"), abs=0.01)


def test_each_weight_is_added_once_and_reaches_the_supports():
    taken_down = {"self_weight": "yes", "permanent": "10 kN/m"}
    members = {
        "bars": {"strengthening": BARS | WEIGHED},
        "both": {"strengthening": BARS | WEIGHED, "earlier_strengthening": JACKET | WEIGHED},
        "unsaid": {"strengthening": BARS, "earlier_strengthening": JACKET},
        "asked twice": {"loads": taken_down, "strengthening": BARS | WEIGHED, "earlier_strengthening": JACKET},
        "points": {"loads": {"points": [{"at": "3 m", "design": "100 kN"}]}, "strengthening": JACKET | WEIGHED},
        "links": {"strengthening": BARS | WEIGHED, "shear_strengthening": LINKS | WEIGHED},
        "continuous": TWO_SPANS | {"strengthening": JACKET | WEIGHED},
        "continuous, taken down": TWO_SPANS | {"loads": taken_down, "strengthening": JACKET},
    }
    found = by_name(members, "gost", ["bending"])
    both, bare = BARS_WEIGHT + JACKET_WEIGHT, 1.2 * 14 + 1.3 * 6
    lines = {
        "bars": bare + 1.2 * BARS_WEIGHT,
        "both": bare + 1.2 * both,
        "unsaid": bare,
        "asked twice": 12 + 1.1 * (4.5 + both),
        "points": 150 / 4.5 + 1.2 * JACKET_WEIGHT,
    }
    assert {name: value(found[name], "M_Ed") / 4.5 for name in lines} == pytest.approx(lines)
    assert value(found["continuous"], "M_Ed.hogging") == pytest.approx(4.5 * (bare + 1.2 * JACKET_WEIGHT))
    assert value(found["continuous, taken down"], "M_Ed.hogging") == pytest.approx(
        4.5 * (12 + 1.1 * (4.5 + JACKET_WEIGHT))
    )
    # Five hoops a metre, each between 1.2 and 2.2 m of a bar of 0.888 kg/m.
    assert 0.052 < value(found["links"], "strengthening_weight") - BARS_WEIGHT < 0.096
    assert items(found["unsaid"])["earlier_weight"] == "not_checked"
    assert warned(found["unsaid"], "earlier strengthening's weight")


PLAIN = {
    "concrete": {"strength": "17 MPa"},
    "tension": {"bars": "3Ø20", "steel": {"strength": "350 MPa"}, "a": "50 mm"},
    "loads": {"moment": "250 kN*m"},
}
FIRST = BARS | {"bars": "2Ø14", "steel": {"strength": "350 MPa"}, "below": "7 mm", "load_level": 0.5}
SECOND = FIRST | {"bars": "2Ø16", "below": "30 mm", "load_level": 0.3}
PAIR = PLAIN | {"earlier_strengthening": FIRST, "strengthening": SECOND}
PAIRS = {
    "first": PLAIN | {"strengthening": FIRST},
    "first as earlier": PLAIN | {"earlier_strengthening": FIRST},
    "second": PLAIN | {"strengthening": SECOND},
    "pair": PAIR,
    "loose": PAIR | {"checklist": {"earlier_anchorage": "no"}},
    "unsure": PAIR | {"checklist": {"earlier_anchorage": "not_applicable", "earlier_fixing": "no"}},
    "strip on bars": PAIR | {"strengthening": STRIP | {"width": "50 mm"}},
    "tie on bars": PAIR | {"strengthening": SECOND | {"method": "tie", "below": "100 mm", "stress": "200 MPa"}},
    "heavy": PAIR | {"concrete": {"strength": "5.5 MPa"}, "earlier_strengthening": FIRST | {"bars": "2Ø20"}},
    "bars on jacket": PAIR | {"earlier_strengthening": JACKET, "strengthening": SECOND | {"below": "90 mm"}},
    "hopeless": PAIR | {"earlier_strengthening": JACKET, "loads": {"moment": "900 kN*m"}},
    "two jackets": PAIR | {"earlier_strengthening": JACKET, "strengthening": JACKET, "loads": {"moment": "100 kN*m"}},
}


@cache
def pairs(rules):
    return by_name(PAIRS, rules, ["bending", "reliability"])


@pytest.fixture(params=RULES)
def found(request):
    return pairs(request.param)


def test_earlier_bars_add_their_own_force(found):
    # The three layers in one stress block. The shares are the tests' for light bars: 0.83 at a load of 0.5.
    share = value(found["second"], "participation")
    layers = [(3 * 20**2, 550), (0.83 * 2 * 14**2, 607), (share * 2 * 16**2, 630)]
    forces = [(350 * squares * math.pi / 4, depth) for squares, depth in layers]
    x = sum(force for force, _ in forces) / (17 * 300)
    whole = sum(force * (depth - x / 2) for force, depth in forces) / 1e6
    assert value(found["pair"], "participation.earlier") == pytest.approx(0.83)
    assert value(found["pair"], "M_ult.earlier") == value(found["first"], "M_ult")
    assert value(found["pair"], "M_ult.force") == value(found["second"], "M_ult.force")
    assert 0.97 * whole < value(found["pair"], "M_ult") <= whole * 1.0001
    assert [check(found[name], "bending").verdict for name in ("second", "pair")] == ["fail", "pass"]
    assert value(found["pair"], "beta") > value(found["second"], "beta") + 0.5


def test_earlier_bars_answer_to_their_checklist(found):
    assert items(found["pair"])["earlier_anchorage"] == "not_checked"
    assert value(found["loose"], "M_ult") == value(found["second"], "M_ult")
    assert check(found["loose"], "bending").verdict == "fail"
    assert items(found["unsure"])["earlier_anchorage"] == "not_checked"
    assert items(found["unsure"])["earlier_fixing"] == "fail"


def test_an_earlier_strengthening_alone_is_the_strengthening(found):
    assert value(found["first as earlier"], "M_ult") == value(found["first"], "M_ult")


def test_a_pair_with_no_model_takes_the_bound(found):
    for name in ("strip on bars", "tie on bars", "heavy"):
        assert value(found[name], "M_ult") >= value(found[name], "M_ult.earlier") - 1e-9
    assert warned(found["heavy"], "may be over-reinforced")
    assert "lower bound" in reasons(found["bars on jacket"], "bending")
    verdicts = [check(found[name], "bending").verdict for name in ("bars on jacket", "hopeless", "two jackets")]
    assert verdicts == ["inconclusive", "fail", "inconclusive"]


def test_a_fault_in_the_earlier_one_is_named_there():
    with pytest.raises(InputError, match=r"earlier_strengthening\.load_level"):
        assessed([BEAM | PAIR | {"earlier_strengthening": FIRST | {"load_level": 1.2}}], "dbn")
