"""The take-down against hand calculations and numerical statics."""

import json

import numpy as np
import pytest

import compliance
from compliance.errors import InputError
from tests.verdicts.test_properties import evaluated

BEAM = {
    "section": {"b": "300 mm", "h": "600 mm"},
    "concrete": "B25",
    "tension": {"bars": "4Ø25", "steel": "A400", "a": "50 mm"},
    "stirrups": {"bars": "2Ø10", "steel": "A240", "spacing": "150 mm"},
    "span": "6 m",
}
FACES = {"tension": None, "span": None, "bottom": BEAM["tension"], "top": BEAM["tension"], "spans": ["6 m", "6 m"]}
LAYERS = [
    {"name": "Slabs", "load": "3 kPa", "factor": 1.1},
    {"name": "Screed", "thickness": "50 mm", "density": "1800 kg/m3", "factor": 1.3},
]
OFFICE = {"width": "3 m", "self_weight": "yes", "layers": LAYERS, "occupancy": "office"}
SCREED = 0.05 * 1800 * 9.80665e-3 * 3
PERMANENT, DESIGN_PERMANENT = 4.5 + 9 + SCREED, 1.1 * (4.5 + 9) + 1.3 * SCREED
JACKET = {"method": "jacket", "sides": "60 mm", "top": "0 mm", "bottom": "80 mm", "concrete": "B30", "bars": "2Ø16"}
JACKET |= {"steel": "A400", "below": "30 mm", "load_level": 0.3}


def beam(loads, **keys):
    return {key: value for key, value in (BEAM | keys | {"loads": loads}).items() if value is not None}


def case(members, rules="gost"):
    listed = [{"id": name} | member for name, member in members.items()]
    return {"format": 1, "rules": rules, "consequence_class": "KS-2", "members": listed}


def steps(members, names, rules="gost"):
    return evaluated([{"id": str(number)} | member for number, member in enumerate(members)], rules, names)


@pytest.fixture(scope="module")
def results():
    part = {"from": "0 m", "to": "6 m", "permanent": "5 kPa", "variable": "6 kN/m"}
    thin = {"bars": "2Ø18", "steel": "A400", "a": "50 mm"}
    members = {
        "office": beam(OFFICE),
        "split": beam(OFFICE | {"layers": [LAYERS[0] | {"load": "1.5 kPa"}] * 2 + LAYERS[1:]}),
        "scattered": beam(OFFICE | {"layers": [LAYERS[0] | {"load": {"value": "3 kPa", "cov": 0.5}}, LAYERS[1]]}),
        "line": beam({"permanent": "15 kN/m", "variable": "6 kN/m"}),
        "area": beam({"permanent": "5 kPa", "variable": "2 kPa", "tributary_width": "3 m"}),
        "part": beam({"width": "3 m", "partial": [part]}),
        "design": beam({"design": "8 kPa", "width": "3 m"}),
        "unlisted": beam({"width": "3 m", "layers": LAYERS, "variable": "4 kN/m"}, tension=thin),
        "held": beam({"width": "3 m", "layers": LAYERS, "variable": "4 kN/m", "self_weight": "no"}, tension=thin),
        "light": beam(OFFICE, tension={"bars": "2Ø20", "steel": "A400", "a": "50 mm"}),
        "lax": beam(OFFICE | {"layers": [LAYERS[0] | {"material": "site_finish"}], "partitions": "0.2 kPa"}),
        "continuous": beam(OFFICE, **FACES),
    }
    return {
        member["id"]: member for member in compliance.assess(compliance.load_case(case(members))).to_dict()["members"]
    }


def value(results, member, name):
    return results[member]["values"][name]["value"]


def test_an_office_floor_gives_the_moment_worked_by_hand(results):
    design = DESIGN_PERMANENT + 1.2 * 6
    assert value(results, "office", "permanent_load") == pytest.approx(PERMANENT, 1e-4)
    assert value(results, "office", "variable_load.sustained") == pytest.approx(0.35 * 6)
    assert value(results, "office", "M_Ed") == pytest.approx(design * 4.5, 1e-4)
    assert value(results, "continuous", "M_Ed.hogging") == pytest.approx(design * 4.5, 1e-4)
    assert value(results, "design", "M_Ed") == pytest.approx(24 * 4.5)
    assert value(results, "office", "greatest_area_load") == pytest.approx(
        value(results, "office", "greatest_load") / 3, 1e-4
    )


@pytest.mark.parametrize(("one", "other"), [("line", "area"), ("line", "part"), ("office", "split")])
def test_notation_changes_no_check(results, one, other):
    first, second = (
        {check["id"]: check["utilisation"] or 0 for check in results[name]["checks"]} for name in (one, other)
    )
    assert second == pytest.approx(first, 5e-3)
    factors = [value(results, name, "greatest_load_factor") for name in (one, other)]
    assert factors[0] == pytest.approx(factors[1], 1e-2)


def test_a_layers_own_scatter_lowers_beta(results):
    assert value(results, "scattered", "beta") < value(results, "office", "beta") - 0.3


def test_a_pass_must_survive_a_weight_that_the_layers_leave_out(results):
    verdicts = [
        next(c["verdict"] for c in results[name]["checks"] if c["id"] == "bending") for name in ("unlisted", "held")
    ]
    assert verdicts == ["inconclusive", "pass"]


def test_an_imposed_load_cut_below_2_kpa_takes_the_greater_factor(results):
    room = value(results, "light", "M_ult") / 4.5 - DESIGN_PERMANENT
    assert 0 < room / 3 / 1.2 < 2
    assert value(results, "light", "greatest_area_load.strength") == pytest.approx(room / 3 / 1.3, 1e-3)


def test_lax_figures_are_departures(results):
    assert {found["key"] for found in results["lax"]["departures"]} == {
        "loads.layers[0].factor",
        "loads.partitions.load",
    }
    assert not results["office"].get("departures")


def test_a_jackets_weight_is_counted_once():
    (found,) = steps([beam({"self_weight": "yes"}, strengthening=JACKET)], ["g_k", "q_d", "weight_is_omitted"])
    weight = 25 * 0.42 * 0.68
    assert found == pytest.approx({"g_k": weight, "q_d": 1.1 * weight, "weight_is_omitted": 0})


@pytest.mark.parametrize("support", ["simple", "cantilever"])
def test_partial_loads_agree_with_numerical_statics(support):
    parts = [
        {"from": "0.6 m", "to": "3.6 m", "permanent": "10 kN/m", "permanent_factor": 1.4},
        {"from": "3 m", "to": "6 m", "variable": "8 kN/m", "variable_factor": 1.5, "sustained_share": 0.5},
    ]
    names = ["M_Ed", "V_Ed", "M_sustained", "k_shape", "factor_by_bending", "M_ult"]
    (found,) = steps([beam({"self_weight": "yes", "partial": parts}, support=support)], names)
    x = np.arange(5, 6000, 10.0)
    wall, goods, z = 10.0 * ((x > 600) & (x < 3600)), 8.0 * (x > 3000), np.arange(0, 6001, 10.0)[:, None]
    fixed = support == "cantilever"
    arms = np.maximum(x - z, 0) if fixed else np.minimum(x * (6000 - z), z * (6000 - x)) / 6000

    def moments(load):
        return arms @ load * 10

    design = 1.1 * 4.5 + 1.4 * wall + 1.5 * goods
    shear = 10 * (design.sum() if fixed else max(design @ x, design @ (6000 - x)) / 6000)
    assert (found["M_Ed"], found["V_Ed"]) == pytest.approx((moments(design).max(), shear), 1e-4)
    assert found["M_sustained"] == pytest.approx(moments(4.5 + wall + goods / 2).max(), 1e-4)
    raised = design + (found["factor_by_bending"] - 1) * 1.5 * goods
    assert moments(raised).max() == pytest.approx(found["M_ult"] / steps([beam({})], ["gamma_n"])[0]["gamma_n"], 1e-4)
    shapes = []
    for load in (4.5 + wall + goods, 4.5 + wall + goods / 2):
        sag = np.trapezoid(moments(load) * arms[:, -1 if fixed else 300], dx=10)
        shapes.append(pytest.approx(sag / (moments(load).max() * 6000**2), 3e-3))
    assert found["k_shape"] in shapes


@pytest.mark.parametrize("rules", ["dbn", "gost"])
def test_more_load_never_scores_better_as_the_loads_change_rank(rules):
    base = OFFICE | {
        "partitions": "1 kPa",
        "variable": "1.5 kPa",
        "snow": "1.5 kPa",
        "points": [{"at": "2 m", "permanent": "20 kN"}],
    }
    sizes = [f"{size:.2f} kPa" for size in np.arange(0.2, 5.3, 0.25)]
    changes = [
        ("snow", "office"),
        ("snow", "roof"),
        ("variable", "office"),
        ("partitions", "archive"),
        ("permanent", "shop"),
    ]
    names = ["M_Ed", "V_Ed", "M_service", "M_sustained"]
    found = steps([beam(base | {key: size, "occupancy": use}) for key, use in changes for size in sizes], names, rules)
    figures = np.array([[row[name] for name in names] for row in found]).reshape(len(changes), len(sizes), -1)
    assert (np.diff(figures, axis=1) >= -1e-6 * figures[:, 1:]).all()


@pytest.mark.parametrize(
    ("member", "place", "words"),
    [
        (beam({"permanent": "5 kPa"}), "loads.permanent", "loads.width"),
        (beam({"self_weight": "yes", "occupancy": "office"}), "loads.occupancy", "loads.width"),
        (beam({"width": "3 m", "layers": [{"thickness": "50 mm"}]}), "loads.layers[0]", "density"),
        (beam({"self_weight": "yes", "moment": "90 kN*m"}), "loads.self_weight", "contradict"),
        (beam({"self_weight": "yes", "variable": "90 kN*m"}), "loads.variable", "a moment cannot"),
        (beam({"self_weight": "yes"}, span=None), "loads.self_weight", "span"),
        (beam(OFFICE | {"snow": {"shape": 2}}), "loads.snow", "region"),
        (
            beam(OFFICE | {"partial": {"from": "2 m", "to": "7 m", "variable": "1 kPa"}}),
            "loads.partial[0].to",
            "beyond the span",
        ),
        (
            beam(OFFICE | {"partial": {"from": "2 m", "to": "2 m", "variable": "1 kPa"}}),
            "loads.partial[0].to",
            "its start",
        ),
        (beam(OFFICE | {"partial": {"from": "2 m", "to": "3 m", "design": "1 kPa"}}), "loads.partial[0]", "mixed"),
        (
            beam(OFFICE | {"partial": {"from": "2 m", "to": "3 m", "variable": "1 kPa"}}, **FACES),
            "loads.partial",
            "continuous",
        ),
        (beam(OFFICE | {"points": {"at": "2 m", "variable": "9 kN"}}, **FACES), "loads.points", "continuous"),
    ],
)
def test_bad_loads_are_refused_by_name(member, place, words):
    with pytest.raises(InputError) as caught:
        compliance.load_case(case({"B": member}))
    assert place.removesuffix("[0]").replace("[0]", "") in str(caught.value).replace("[0]", "")
    assert words in str(caught.value)


def test_a_schedule_has_a_column_for_each_key(tmp_path):
    columns = {
        "Ширина вантажної смуги, м": "3", "Додати власну вагу": "так", "Призначення приміщення": "офіс",
        "Шар перекриття 1: вага, кПа": "3", "loads.layers.1.material": "concrete",
        "Шар перекриття 2: товщина, мм": "50",
        "Шар перекриття 2: густина, кг/м3": "1800", "Перегородки, кПа": "1", "loads.snow.region": "II",
        "loads.partial.1.from, m": "0", "loads.partial.1.to, m": "6", "loads.partial.1.permanent, kN/m": "2",
    }  # fmt: skip
    (tmp_path / "beams.csv").write_text(f"id;{';'.join(columns)}\nB;{';'.join(columns.values())}\n", "utf-8")
    heading = case({}) | {"common": BEAM, "members": "beams.csv"}
    (tmp_path / "case.json").write_text(json.dumps(heading | {"checks": ["bending"]}), "utf-8")
    (member,) = compliance.assess(compliance.load_case(tmp_path / "case.json")).to_dict()["members"]
    design = DESIGN_PERMANENT + 1.2 * 6 + 1.3 * 3 + 0.9 * 1.4 * 3 + 1.2 * 2
    assert member["values"]["M_Ed"]["value"] == pytest.approx(design * 4.5, 1e-4)
