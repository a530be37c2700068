import json
import random

import numpy as np
import pytest

from compliance.assessment.assess import trail_of
from tests.bending.beams import BEAM, JACKET, assessed, varied

SETS = ("dbn", "snip", "gost")


@pytest.mark.parametrize("seed", range(4))
def test_other_units_give_the_same_results(seed):
    pick = random.Random(seed)
    b, h, a, strength, load = (
        pick.randrange(200, 400, 10),
        pick.randrange(400, 800, 10),
        45,
        pick.randint(9, 25),
        pick.randint(8, 30),
    )

    def beam(length, stress, line):
        return {
            "section": {"b": length(b), "h": length(h)},
            "concrete": {"strength": stress(strength)},
            "tension": {"bars": "3Ø20", "steel": {"strength": stress(365)}, "a": length(a)},
            "span": length(6000),
            "loads": {"design": line(load)},
        }

    si = beam("{} mm".format, "{} MPa".format, "{} kN/m".format)
    old = beam(
        lambda mm: f"{mm / 10} см".replace(".", ","),
        lambda mpa: f"{mpa / 0.0980665:.9f} кгс/см2",
        lambda kn: f"{kn / 9.80665:.10f} тс/м",
    )
    first, second = assessed([si, old], checks=()).members
    assert [own.verdict for own in first.checks] == [own.verdict for own in second.checks]
    assert second.values.keys() == first.values.keys()
    for name, (own, _) in first.values.items():
        assert second.values[name].value == (pytest.approx(own, rel=1e-5) if isinstance(own, float) else own), name


def force_capacities(members, rules):
    return np.array([own.values["M_ult.force"].value for own in assessed(members, rules).members])


@pytest.mark.parametrize("rules", SETS)
@pytest.mark.parametrize("seed", range(4))
def test_more_tension_steel_never_lowers_the_force_model(rules, seed):
    beam = varied(seed)
    beam.pop("strengthening", None)
    areas = np.geomspace(50, 12000, 80)
    capacities = force_capacities(
        [beam | {"tension": {"area": f"{area:.2f} mm2", "steel": "A400", "a": "45 mm"}} for area in areas], rules
    )
    assert (np.diff(capacities) >= -1e-9).all()
    assert capacities[-1] == pytest.approx(capacities[-2])  # the cap was reached


@pytest.mark.parametrize("rules", SETS)
@pytest.mark.parametrize("flange", [{}, {"flange_width": "500 mm", "flange_depth": "70 mm"}])
def test_capacity_is_continuous_across_the_jackets_branches(rules, flange):
    areas = np.linspace(20, 9000, 450)
    shared = BEAM | {
        "section": BEAM["section"] | flange,
        "compression": {"bars": "3Ø20", "steel": "A400C", "a": "40 mm"},
        "strengthening": JACKET | {"participation": 0.8, "concrete_participation": 0.9, "bars": "2Ø10"},
    }
    assessment = assessed(
        [shared | {"tension": {"area": f"{area:.2f} mm2", "steel": "A400C", "a": "50 mm"}} for area in areas], rules
    )
    capacities = np.array([own.values["M_ult.force"].value for own in assessment.members])
    # One more step of steel can add no more than its force times the whole depth.
    assert np.abs(np.diff(capacities)).max() <= (areas[1] - areas[0]) * 364 * 740 / 1e6
    sheet, _ = assessment.sheets[0]
    force = sheet.cells_of("M_block")[0]
    assert len({way.branch for way in force.ways}) == 3
    assert {way.branch for way in sheet.cells_of("x")[0].ways} == set(sheet.rules.steps["x"].branches)


@pytest.mark.parametrize("seed", range(8))
def test_derivatives_agree_with_finite_differences(seed):
    trail = trail_of(assessed([varied(seed)], checks=("reliability",)), 0)
    entries = [entry for entry in trail.entries.values() if entry.step.id in ("capacity_tangent", "margin_tangent")]
    assert entries
    for entry in entries:
        tangent, position = entry.solution
        program, means = tangent.random.function.program, tangent.random.model.mean[:, position]
        for index, cell in enumerate(tangent.random.function.free):
            step = np.zeros(len(means))
            step[index] = 1e-6 * max(abs(means[index]), 1)
            # Corrosion's error acts only below its mean, and the tangent takes that side.
            ahead = 0 if cell.key == "theta_corroded" else 1
            slope = (program(*(means + ahead * step)) - program(*(means - step))) / ((1 + ahead) * step[index])
            assert tangent.linearisation.derivatives[position, index] == pytest.approx(slope, rel=1e-4, abs=1e-2)


@pytest.mark.parametrize("rules", SETS)
def test_a_member_is_the_same_alone_in_a_batch_and_in_any_order(rules):
    members = [varied(seed // 3 + 100 * (seed % 3 == 2)) | {"id": f"M{seed}"} for seed in range(9)]
    for seed, member in enumerate(members):
        member["section"] = member["section"] | {"h": f"{500 + 10 * seed} mm"}

    def results(some):
        return {own["id"]: json.dumps(own) for own in assessed(some, rules, checks=()).to_dict()["members"]}

    together = results(members)
    assert results(members[::-1]) == together
    for member in members[::3]:
        assert results([member])[member["id"]] == together[member["id"]]


@pytest.mark.parametrize("rules", SETS)
def test_no_verdict_contradicts_its_figures(rules):
    results = assessed([varied(seed) for seed in range(200, 210)], rules, checks=()).to_dict()
    json.dumps(results, allow_nan=False)
    for member in results["members"]:
        for check in member["checks"]:
            assert (check["utilisation"] or 0) <= 1 or check["verdict"] == "fail"
            assert check["verdict"] != "not_checked" or check["needs"]
            assert check["verdict"] != "inconclusive" or check["reasons"]
            assert member["verdict"] != "pass" or check["verdict"] in ("pass", "not_checked")
