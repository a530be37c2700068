"""Toppings, steel plates and ties, against calculations made here from first principles."""

import math

import numpy as np
import pytest

import compliance
from benchmarks.surveyed_members import case_of
from compliance.errors import InputError
from compliance.members.beam.drawing import section_drawing
from tests.verdicts.test_properties import evaluated

B, H, D, SPAN, F_C, F_Y, A_S, E = 300, 600, 550, 6000, 15, 350, 1000, 200_000
BEAM = {
    "section": {"b": "300 mm", "h": "600 mm"},
    "concrete": {"class": "B25", "strength": "15 MPa", "factor": 1},
    "tension": {"area": "1000 mm2", "steel": {"strength": "350 MPa", "modulus": "200 GPa"}, "a": "50 mm"},
    "span": "6 m",
    "loads": {"permanent": "20 kN/m", "variable": "12 kN/m"},
}
TOPPING = {"method": "topping", "top": "100 mm", "concrete": {"strength": "20 MPa"}, "load_level": 0.5}
STEEL = {"strength": "230 MPa", "modulus": "200 GPa"}
PLATE = {"method": "steel_plate", "thickness": "10 mm", "steel": STEEL, "load_level": 0.2}
WELDS = {"length": "150 mm", "leg": "6 mm", "spacing": "500 mm"}
BARS = {"bars": "3Ø20", "steel": {"strength": "350 MPa", "modulus": "200 GPa"}, "a": "50 mm"}
TIE = {"method": "tie", "area": "600 mm2", "steel": STEEL | {"strength": "450 MPa"}, "below": "100 mm"}
TIE |= {"stress": "300 MPa", "slip": "2 mm", "load_level": 0.5}
TRUSSED = TIE | {"deviators": ["2 m", "4 m"]}
SLIPPING = {key: value for key, value in TRUSSED.items() if key != "slip"}
MEMBERS = {
    "topping": {"strengthening": TOPPING},
    "thin topping": {"strengthening": TOPPING | {"top": "50 mm"}},
    "topping in tension": {"strengthening": TOPPING, "support": "cantilever", "span": "2 m"},
    "welded": {"strengthening": PLATE | {"width": "100 mm", "fixing": "welded"}},
    "welded late": {"strengthening": PLATE | {"width": "100 mm", "fixing": "welded", "load_level": 0.6}},
    "bonded": {"strengthening": PLATE | {"width": "100 mm", "thickness": "12 mm", "end_anchors": "yes"}},
    "unbonded": {"strengthening": PLATE | {"width": "100 mm"}, "checklist": {"bonding": "no"}},
    "with welds": {"strengthening": PLATE | {"width": "100 mm", "welds": WELDS}, "tension": BARS},
    "ending early": {"strengthening": PLATE | {"width": "100 mm", "end_distance": "2500 mm"}},
    "angles": {"strengthening": PLATE | {"angle": "50 mm", "thickness": "5 mm"}},
    "straight": {"strengthening": TIE},
    "trussed": {"strengthening": TRUSSED},
    "one deviator": {"strengthening": TIE | {"deviators": "3 m"}},
    "overstressed": {"strengthening": TIE | {"stress": "420 MPa"}},
    "tie on a cantilever": {"strengthening": TIE, "support": "cantilever"},
    "slip unknown": {"strengthening": SLIPPING, "loads": {"design": "48 kN/m"}},
    "slip unknown, heavier": {"strengthening": SLIPPING, "loads": {"design": "58 kN/m"}},
    "moment only": {"strengthening": TRUSSED, "loads": {"moment": "200 kN*m"}},
}
STEPS = ["M_ult", "M_closed_form", "M_bare", "M_nonlinear", "A_add", "d_add", "gamma", "M_works", "bending.verdict"]
STEPS += ["tie_hogging.verdict", "M_relief", "welds.verdict"]


@pytest.fixture(scope="module", params=["dbn", "snip", "gost"])
def rules(request):
    return request.param


@pytest.fixture(scope="module")
def found(rules):
    return dict(zip(MEMBERS, evaluated([BEAM | keys for keys in MEMBERS.values()], rules, STEPS), strict=True))


def block_moment(*forces, strength=F_C):
    """Of tensile forces at their depths, against a rectangular block."""
    zone = sum(force for force, _ in forces) / (strength * B)
    return sum(force * (depth - zone / 2) for force, depth in forces)


def tie_capacity(rules, deviators):
    rise = H + 100 if deviators else 0
    slope = rise / deviators[0] if deviators else 0
    prestress = 0.8 * (300 * math.exp(-0.4 * 2 * slope) - E * 2 / SPAN - 10)
    stress = prestress + 100
    for _ in range(100 * (rules != "dbn")):
        zone = (F_Y * A_S + 600 * stress) / (F_C * B)
        stress = min(prestress + 150 * (0.4 * (H + 100) / zone - 1), 0.85 * 450)
    sag = 450 / E / (D / 2) * (deviators[0] if deviators else SPAN) ** 2 / 8
    z = np.linspace(1, SPAN - 1, 5999)
    depth = np.interp(z, [0, *deviators, SPAN], [H + 100 - rise, *[H + 100] * len(deviators), H + 100 - rise]) - sag
    resistance = block_moment((F_Y * A_S, D), (600 * stress / math.hypot(1, slope), depth))
    return (resistance / (4 * z * (SPAN - z) / SPAN**2)).min()


def test_a_topping_deepens_the_section_and_loads_the_bare_beam(found):
    topping = found["topping"]
    assert topping["M_closed_form"] == pytest.approx(block_moment((F_Y * A_S, D + 100), strength=20))
    assert topping["M_bare"] < topping["M_ult"] == min(topping["M_nonlinear"], topping["M_closed_form"])
    wet = 25e-6 * B * 100 * SPAN**2 / 8
    assert topping["M_works"] == pytest.approx(1.2 * (0.5 * topping["M_bare"] + wet))


def test_a_strengthening_that_breaks_a_rule_of_its_method_carries_nothing(found, rules):
    void = {name for name, figures in found.items() if figures["M_ult"] == figures["M_bare"]}
    assert void == {"topping in tension", "unbonded", "ending early", "overstressed"} | (
        {"thin topping"} if rules == "gost" else set()
    )


def test_a_plate_takes_the_strain_that_the_old_bars_have_left(found):
    left = 0.75 * F_Y * A_S
    assert found["welded"]["M_closed_form"] == pytest.approx(block_moment((left, D), (230 * 1000, H + 5)))
    assert found["welded late"]["M_closed_form"] == pytest.approx(block_moment((left, D), (140 * 1000, H + 5)))
    assert found["welded"]["M_ult"] <= found["welded"]["M_nonlinear"]


def test_a_thick_bonded_plate_peels_before_it_yields(found):
    stress = 0.4 * math.sqrt(F_C * E / 12)
    assert stress < 230
    assert found["bonded"]["M_closed_form"] == pytest.approx(block_moment((F_Y * A_S, D), (stress * 1200, H + 6)))


def test_welds_cost_the_old_bars_a_quarter_of_their_area(found):
    left = 0.75 * F_Y * 3 * math.pi * 100
    assert found["with welds"]["M_closed_form"] == pytest.approx(block_moment((left, D), (230 * 1000, H + 5)))
    assert (found["with welds"]["welds.verdict"], found["welded"]["welds.verdict"]) == ("pass", "not_checked")


def test_angles_lie_round_the_corners(found):
    flat, upright = (50 * 5, H + 2.5), (45 * 5, H - 22.5)
    assert found["angles"]["A_add"] == pytest.approx(2 * (flat[0] + upright[0]))
    assert found["angles"]["d_add"] == pytest.approx(np.average([flat[1], upright[1]], weights=[flat[0], upright[0]]))


@pytest.mark.parametrize(("name", "deviators"), [("straight", []), ("trussed", [2000, 4000]), ("one deviator", [3000])])
def test_a_tie_is_as_strong_as_the_weakest_section_along_it(found, rules, name, deviators):
    assert found[name]["M_ult"] == pytest.approx(tie_capacity(rules, deviators), 1e-3)
    assert math.isnan(found[name]["M_nonlinear"])


def test_a_tie_relieves_the_beam_by_its_prestress_about_mid_depth(found):
    assert found["straight"]["M_relief"] == pytest.approx(0.8 * (300 - 400 / 6 - 10) * 600 * 400)


def test_what_a_tie_cannot_show_is_inconclusive(found, rules):
    names = ["tie on a cantilever", "slip unknown" if rules == "dbn" else "slip unknown, heavier", "moment only"]
    assert [found[name]["bending.verdict"] for name in names] == ["inconclusive"] * 3
    assert found["trussed"]["bending.verdict"] == "pass"


def test_a_straight_tie_below_a_beam_with_no_top_bars_waits_for_an_answer(found):
    assert (found["straight"]["tie_hogging.verdict"], found["trussed"]["tie_hogging.verdict"]) == (
        "not_checked",
        "pass",
    )


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        (TOPPING | {"top": "0 mm"}, "above zero"),
        (TOPPING | {"participation": 0.5}, "concrete_participation"),
        (TOPPING | {"deviators": "2 m"}, "does not belong"),
        (PLATE, "width"),
        (PLATE | {"width": "400 mm"}, "wider than the soffit"),
        (PLATE | {"width": "100 mm", "steel": "A400"}, "rolled steel"),
        (PLATE | {"angle": "63 mm", "fixing": "bonded"}, "only as welded"),
        (PLATE | {"width": "100 mm", "fixing": "bonded", "welds": WELDS}, "no welds"),
        (PLATE | {"angle": "200 mm"}, "at most half"),
        (TIE | {"deviators": ["2 m", "6 m"]}, "outside the span"),
        (TIE | {"deviators": ["1 m", "2 m", "3 m"]}, "one or two"),
        (TIE | {"anchor_depth": "100 mm"}, "straight tie"),
        (TRUSSED | {"anchor_depth": "650 mm"}, "below the beam"),
    ],
)
def test_bad_keys_are_refused_with_their_cause(keys, words):
    with pytest.raises(InputError, match=words):
        compliance.load_case(case_of([BEAM | {"strengthening": keys}], "gost"))


@pytest.mark.parametrize(
    ("name", "words"), [("topping", "Topping"), ("welded", "100 × 10"), ("angles", "50 × 5"), ("trussed", "300 MPa")]
)
def test_each_is_drawn(name, words):
    (member,) = compliance.load_case(case_of([BEAM | MEMBERS[name]], "gost")).members
    drawing = section_drawing(member, "en")
    assert words in "".join("".join(getattr(shape, "text", "")) for shape in drawing.shapes)
