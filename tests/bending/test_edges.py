"""Ways of describing a beam that must not make it look safer than it is."""

from statistics import NormalDist

import pytest

import compliance
from tests.bending.beams import BARS, BEAM, assessed, check, one

BOTH = ("bending", "reliability")
LAYER = BEAM["tension"]


def betas(*members):
    return [own.values["beta"].value for own in assessed([BEAM | own for own in members], checks=BOTH).members]


def warnings(member):
    return " ".join(own.render("en") for own in member.warnings)


@pytest.mark.parametrize(
    "keys",
    [
        {"corrosion": {"value": "20 %", "sd": "10 %"}},
        {"steel": {"pattern": "screw"}},
        {"steel": {"strength": {"value": "250 MPa", "mean": "280 MPa", "sd": "25 MPa"}}},
        {"a": {"value": "50 mm", "sd": "40 mm"}},
    ],
)
def test_two_bar_sizes_in_a_layer_scatter_as_one(keys):
    # 2·24² + 2·18² = 2·30², so the areas are equal.
    loads = {"loads": {"moment": "120 kN*m"}}
    mixed, alike = ({"tension": LAYER | keys | {"bars": bars}} | loads for bars in ("2Ø24+2Ø18", "2Ø30"))
    found = assessed([BEAM | mixed, BEAM | alike], checks=BOTH).members
    first, second = (own.values["M_sd.force"].value for own in found)
    assert first == pytest.approx(second, rel=1e-6)


def test_layers_of_unknown_steel_are_one_variable():
    half = LAYER | {"bars": "2Ø22", "steel": {"pattern": "screw"}}
    loads = {"loads": {"moment": "120 kN*m"}}
    first, second = betas({"tension": [half, half]} | loads, {"tension": half | {"bars": "4Ø22"}} | loads)
    assert first == pytest.approx(second, abs=0.03)


@pytest.mark.parametrize("kind", ["permanent", "variable"])
def test_line_and_point_loads_of_one_kind_rise_together(kind):
    # 14·6²/8 = 42·6/4
    split = {kind: "14 kN/m", "points": [{"at": "3 m", kind: "42 kN"}]}
    first, second = betas(*({"span": "6 m", "loads": loads} for loads in (split, {kind: "28 kN/m"})))
    assert first == pytest.approx(second, abs=0.03)


def test_a_lost_flange_counts_towards_half_the_concrete():
    # 1500·190 of 380,000 mm² is 75 %, though only 32 % of the web.
    section = {"b": "200 mm", "h": "600 mm", "flange_width": "1500 mm", "flange_depth": "200 mm", "lost_top": "190 mm"}
    keys = {"span": "6 m", "loads": {"moment": "80 kN*m"}}
    assert one(section=section, **keys).verdict == "inconclusive"
    assert one(section=section | {"lost_top": "120 mm"}, **keys).verdict == "pass"


@pytest.mark.parametrize(("lost", "verdict"), [("88 mm", "pass"), ("90 mm", "inconclusive")])
def test_concrete_lost_at_the_sides_lays_bars_bare(lost, verdict):
    # A third of the perimeter is bare at 50 − 22/4 = 44.5 mm from each side.
    assert one(section=BEAM["section"] | {"lost_sides": lost}, loads={"moment": "100 kN*m"}).verdict == verdict


def test_concrete_weaker_than_any_table_is_still_judged():
    found = one(checks=("reliability",), concrete={"strength": "2 MPa"}, loads={"moment": "900 kN*m"})
    assert check(found, "reliability").verdict == "fail"


def test_a_short_period_raises_the_dbn_target():
    found = one(checks=BOTH, loads={"permanent": "60 kN*m", "variable": "100 kN*m"}, reliability={"period": "1 year"})
    normal = NormalDist()
    assert found.values["beta_target"].value == pytest.approx(-normal.inv_cdf(normal.cdf(-4.45) / 50), abs=1e-3)
    assert found.verdict == "fail"


@pytest.mark.parametrize(("moment", "verdict"), [(95, "pass"), (115, "inconclusive"), (140, "fail")])
def test_compression_bars_that_cannot_yield(moment, verdict):
    found = one(
        "gost",
        section={"b": "400 mm", "h": "200 mm"},
        concrete="B15",
        tension={"bars": "6Ø25", "steel": "A500", "a": "40 mm"},
        compression={"bars": "5Ø25", "steel": "A500", "a": "60 mm"},
        stirrups={"bars": "4Ø8", "steel": "A240", "spacing": "75 mm"},
        loads={"moment": f"{moment} kN*m"},
        gamma_n=1,
    )
    assert found.verdict == verdict


@pytest.mark.parametrize(
    ("keys", "told"),
    [
        ({"loads": {"moment": {"value": "240 kN*m", "mean": "24 kN*m"}}}, "loads.moment: the mean"),
        ({"tension": LAYER | {"corrosion": {"value": "5 %", "mean": "60 %"}}}, "tension.corrosion: the mean"),
        ({"concrete": {"strength": {"value": "17 MPa", "mean": "16 MPa"}}}, "below the design strength"),
        ({"tension": LAYER | {"steel": {"strength": {"value": "364 MPa", "mean": "1400 MPa"}}}}, "over twice"),
        ({"cracks": [{"id": "1", "lengths": [{"value": "50 mm", "sd": "9 mm"}]}]}, "its scatter is not"),
        ({"loads": {"permanent": "9 kN*m", "permanent_factor": 0.5}}, "a factor below 1"),
        ({"gamma_n": 0.5}, "a factor below 0.8"),
        ({"loads": {"moment": "10 kN*m", "service_moment": "400 kN*m"}}, "more than the design moment"),
        ({"strengthening": BARS | {"below": "400 mm"}}, "over half the depth"),
    ],
)
def test_a_likely_slip_is_warned_of(keys, told):
    assert told in warnings(one(**keys))


@pytest.mark.parametrize(
    ("keys", "stated", "norm"),
    [
        ({"concrete": {"class": "C8/10", "strength": "33 MPa"}}, 33, 6),
        ({"tension": LAYER | {"steel": {"class": "A240C", "strength": "500 MPa"}}}, 500, 240 / 1.05),
    ],
)
def test_a_strength_above_its_class_is_a_departure(keys, stated, norm):
    (found,) = one(**keys).to_dict("en")["departures"]
    assert (found["value"], found["norm"]) == pytest.approx((stated, norm))


def test_an_ordinary_beam_gets_no_warning():
    strength = {"value": "17 MPa", "mean": "29 MPa", "cov": 0.13}
    assert warnings(one(concrete={"class": "C25/30", "strength": strength}, loads={"moment": "99 kN*m"})) == ""


def test_a_design_strength_far_above_the_measurements_is_refused():
    with pytest.raises(compliance.InputError, match="below the design strength"):
        one(concrete={"strength": {"value": "17 MPa", "samples": ["5 MPa", "6 MPa", "5.5 MPa"]}})
