"""Continuous beams, against PyCBA, a published table and the textbook's coefficients."""

import datetime

import numpy as np
import pytest

import compliance
from benchmarks.surveyed_members import case_of
from compliance.assessment.assess import trail_of
from compliance.assessment.contests import expanded
from compliance.assessment.rule_sets import load_rules
from compliance.engine.group import grouped
from compliance.engine.sheet import Sheet
from compliance.members.beam.continuous import statics_of
from compliance.members.beam.envelopes import DesignLoads, envelopes
from compliance.members.beam.report.whole import design_loads
from compliance.members.beam.statics import Statics
from compliance.report.compose import compose
from compliance.report.document import Table
from tests.floors.seeded import BARS, COMMON, GAMMA_G, GAMMA_Q, Sample, sample
from tests.inputs.reading import BEAM, causes, problems, read_data

SAMPLES = [sample(seed) for seed in range(30)]
# A heavy load near a support: the next span, not the alternate one, adds to the moment under it.
SAMPLES.append(Sample([6, 6, 6], ("pinned", "pinned"), 1, 2, [(1, 0.6, 900, 0), (2, 3, 0, 90)]))
CLOSE = 1e-3
LOADS = {"permanent": "20 kN/m", "variable": "10 kN/m"}
TWO = {"spans": ["6 m", "6 m"], "loads": LOADS}


def loaded(members, rules="gost", **keys):
    return compliance.load_case(case_of(members, rules, common=COMMON, **keys))


def rows_with(members, steps):
    """Each member's rows with these steps, and nothing else evaluated."""
    case, rules = loaded(members), load_rules("gost", None)
    by_member = expanded(case, rules, case.members)
    flat, found = [row for rows in by_member for row in rows], {}
    for group, positions in grouped(rules, [rules.kind.subject(row.member, case) for row in flat]):
        sheet = Sheet(rules, group)
        cells = [
            next(cell for cell in sheet.cells_of(step) if not cell.item or cell.item.role == "long") for step in steps
        ]
        columns = [sheet.fill(cell, sheet.rows).values for cell in cells]
        found |= {id(flat[position]): figures for position, *figures in zip(positions, *columns, strict=True)}
    return [[(row, *found[id(row)]) for row in rows] for rows in by_member]


@pytest.fixture(scope="module")
def oracle():
    return [beam.envelopes() for beam in SAMPLES]


def test_the_checked_forces_are_pycbas_greatest(oracle):
    compared = 0
    for rows, parts in zip(rows_with([beam.member for beam in SAMPLES], ["M_Ed", "V_Ed"]), oracle, strict=True):
        for x, moments, shears in parts:
            inside = [row for row in rows if x[0] < np.mean(row[0].place.extent) / 1e3 < x[-1]]
            sagging = max((moment for row, moment, _ in inside if not row.member.hogging), default=0) / 1e6
            assert sagging == pytest.approx(max(moments.max(), 0), CLOSE, abs=1e-6)
            for row, moment, shear in (found for found in inside if found[0].member.hogging):
                end, sign = (
                    (0, 1)
                    if row.place.section.endswith("right") or (row.place.extent[0] == 0 and not row.member.support)
                    else (-1, -1)
                )
                assert moment / 1e6 == pytest.approx(max(-moments[:, end].min(), 0), CLOSE, abs=1e-6)
                assert shear / 1e3 == pytest.approx(max((sign * shears[:, end]).max(), 0), CLOSE, abs=1e-6)
                compared += 1
        greatest = max(abs(shears).max() for _, _, shears in parts)
        assert max(shear for _, _, shear in rows) / 1e3 == pytest.approx(greatest, CLOSE)
    assert compared > 80


def test_the_drawn_envelopes_are_pycbas(oracle):
    for beam, member, parts in zip(SAMPLES, loaded([beam.member for beam in SAMPLES]).members, oracle, strict=True):
        places = np.array([point.at.value for point in member.loads.points])
        permanent = GAMMA_G * np.array([beam.g, *(1e3 * point[2] for point in beam.points)])
        variable = GAMMA_Q * np.array([beam.q, *(1e3 * point[3] for point in beam.points)])
        found = envelopes(statics_of(member), DesignLoads(places, permanent, variable))
        cuts = np.flatnonzero(np.diff(found.positions) == 0) + 1
        split = (np.split(figures, cuts, axis=-1) for figures in found)
        for (x, *theirs), positions, *ours in zip(parts, *split, strict=True):
            # Every twentieth of a part is a section in both. A shear at a point load has two values.
            x, off_loads = x[::10], ~np.isclose(x[::10, None], places / 1e3).any(axis=1)
            for forces, bounds, scale in zip(theirs, ours, (1e6, 1e3), strict=True):
                for expected, bound in zip((forces.min(axis=0), forces.max(axis=0)), bounds, strict=True):
                    drawn = np.interp(x, positions / 1e3, bound / scale)
                    assert drawn[off_loads] == pytest.approx(expected[::10][off_loads], CLOSE, abs=1e-4)


def test_deflection_has_the_shape_of_the_real_scheme():
    beams = [
        Sample([6, 6], ("pinned", "pinned"), 20, 10, []),
        Sample([6, 5, 6], ("fixed", "fixed"), 20, 10, [(1, 2.5, 30, 20)]),
        Sample([2.5, 4, 2.5], ("overhang", "overhang"), 20, 10, [(0, 0.5, 10, 10)]),
    ]
    found = rows_with([beam.member for beam in beams], ["k_shape", "M_sustained", "span"])
    for beam, rows, (section, part, pattern) in zip(
        beams, found, [("span 1", 0, [0]), ("span 2", 1, [1]), ("support 1, left", 0, [0, 2])], strict=True
    ):
        _, shape, moment, span = next(row for row in rows if row[0].place.section == section)
        expected = -beam.analysed(pattern, 1, 1)[part].D.min()
        assert shape * moment * span**2 / 1e15 == pytest.approx(expected / 1e3, 5e-3)


def test_a_published_envelope_of_four_equal_spans():
    """A course project's table: g·l² = 689.5 and p·l² = 661.5 give 118.39 at 0.4·l, and −153.49 at the next support."""
    found = envelopes(Statics((10.0,) * 4), DesignLoads(np.array([]), np.array([6.895]), np.array([6.615])))
    assert np.interp(4, found.positions, found.moments[1]) == pytest.approx(118.39, CLOSE)
    loads = {"permanent": "6.895 kN/m", "variable": "6.615 kN/m", "permanent_factor": 1, "variable_factor": 1}
    (rows,) = rows_with([{"spans": ["10 m"] * 4, "loads": loads}], ["M_Ed"])
    assert max(moment for row, moment in rows if row.member.hogging) / 1e6 == pytest.approx(153.49, CLOSE)


LIGHT = {"bars": "2Ø12", "steel": "A400", "a": "45 mm"}
MEMBERS = {
    "two": TWO,
    "redistributed": TWO | {"redistribution": "15 %"},
    "corroded": TWO | {"redistribution": "15 %", "top": {"corrosion": "2 %"}},
    "design load": TWO | {"bottom": {"bars": "2Ø20"}, "loads": {"design": "40 kN/m"}},
    "lifting": {"spans": ["3 m"], "overhangs": {"right": "2.5 m"}, "loads": LOADS},
    "short top bars": TWO
    | {"top": LIGHT, "sections": [{"id": "Опора 2", "top": BARS}], "loads": LOADS | {"variable": "30 kN/m"}},
    "one span": {"spans": ["6 m"], "loads": LOADS},
    "simple": {"span": "6 m", "loads": LOADS},
}


@pytest.fixture(scope="module")
def assessment():
    return compliance.assess(loaded([{"id": name} | keys for name, keys in MEMBERS.items()]))


@pytest.fixture(scope="module")
def found(assessment):
    return {member.id: member for member in assessment.members}


def figure(member, name):
    return member.values[name].value


def check(member, name):
    return next(check for check in member.checks if check.id == name)


def test_two_equal_spans_have_the_textbooks_forces(found):
    g, q = 24, 13
    assert figure(found["two"], "M_Ed.hogging") == pytest.approx((g + q) * 36 / 8)
    assert figure(found["two"], "V_Ed") == pytest.approx(5 * (g + q) * 6 / 8)
    assert figure(found["two"], "M_Ed.sagging") == pytest.approx((6 * (3 * g / 8 + 7 * q / 16)) ** 2 / (2 * (g + q)))
    assert (found["two"].verdict, check(found["two"], "bending").place.section) == ("pass", "support 2, left")
    assert found["one span"].values["M_Ed"] == found["simple"].values["M_Ed"]


def test_redistribution_keeps_equilibrium_and_leaves_the_service_moments(found):
    elastic, member = found["two"], found["redistributed"]
    assert figure(member, "M_Ed.hogging") == pytest.approx(0.85 * 37 * 36 / 8)
    reaction = 37 * 3 - 0.85 * (24 / 8 + 13 / 16) * 6
    assert figure(member, "M_Ed.sagging") == pytest.approx(reaction**2 / (2 * 37))
    assert [figure(member, name) for name in ("crack_width", "V_Ed")] == pytest.approx(
        [figure(elastic, name) for name in ("crack_width", "V_Ed")]
    )
    assert figure(found["corroded"], "M_Ed.hogging") == pytest.approx(37 * 36 / 8)
    assert any("limit redistribution" in warning.render("en") for warning in found["corroded"].warnings)


def test_a_pass_rests_on_no_unknown_pattern_or_loose_support(found):
    assert figure(found["design load"], "M_Ed.sagging") == pytest.approx(9 * 40 * 36 / 128)
    for name, key in (("design load", "loads.permanent"), ("lifting", "held_down")):
        bending = check(found[name], "bending")
        assert (bending.verdict, bending.needs[0]) == ("inconclusive", key)


def test_the_spans_top_bars_take_the_hogging_beyond_the_supports_own(found):
    section = next(section for section in found["short top bars"].sections if section.place.section == "span 1, top")
    # At a quarter of the unloaded span: 3·g·l²/32, less three quarters of the support's moment.
    assert figure(section, "M_Ed") == pytest.approx(0.75 * (24 / 8 + 39 / 16) * 36 - 3 * 24 * 36 / 32)
    assert check(section, "bending").verdict == "fail"


def test_an_end_spans_stirrups_meet_the_shear_near_the_inner_support():
    close = {"id": "support 2", "stirrups": {"bars": "2Ø12", "steel": "A240", "spacing": "75 mm"}}
    (rows,) = rows_with([TWO | {"sections": [close]}], ["V_Ed", "stirrup_step"])
    _, shear, step = next(found for found in rows if found[0].place.section == "span 1, near support 2")
    assert shear / 1e3 == pytest.approx(37 * (5 * 6 / 8 - 1))
    assert step > 75


def test_a_short_overhang_is_a_corbel_only_under_a_point_load():
    stub = {"spans": ["5 m"], "overhangs": {"right": "400 mm"}, "loads": LOADS}
    corbel = stub | {"loads": LOADS | {"points": [{"at": "5.4 m", "permanent": "20 kN"}]}}
    members = compliance.assess(loaded([stub, corbel], checks=["bending", "shear", "deflection"])).members
    assert [member.verdict for member in members] == ["pass", "inconclusive"]


def test_a_support_takes_a_spans_concrete_only_if_it_is_weaker():
    sections = [{"id": "span 1", "concrete": {"strength": "7 MPa"}}, {"id": "span 2", "concrete": "B60"}]
    (rows,) = rows_with([TWO | {"concrete": {"strength": "14 MPa"}, "sections": sections}], [])
    strengths = [row.member.concrete.strength.value for (row,) in rows if row.place.section.startswith("support")]
    assert strengths == [7, 14]


def test_new_concrete_loads_the_supports_that_it_does_not_strengthen():
    topping = {"method": "topping", "top": "80 mm", "concrete": "B30", "load_level": 0.3}
    jacket = topping | {"method": "jacket", "sides": "60 mm", "bottom": "80 mm", "below": "40 mm"}
    jacket |= {"bars": "3Ø20", "steel": "A400"}
    bare = TWO | {"section": {"b": "300 mm", "h": "600 mm"}, "loads": LOADS | {"self_weight": "yes"}}
    members = [
        bare,
        bare | {"strengthening": topping},
        bare | {"sections": [{"id": "span 1", "strengthening": jacket}]},
    ]
    alone, *heavier = (max(moment for _, moment in rows) / 1e6 for rows in rows_with(members, ["M_Ed"]))
    areas = [0.3 * 0.08, 0.42 * 0.76 - 0.3 * 0.6]
    assert [moment - alone for moment in heavier] == pytest.approx([1.1 * 25 * area * 36 / 8 for area in areas])


@pytest.mark.parametrize("rules", ["dbn", "snip", "gost"])
def test_the_greatest_load_is_just_carried_and_no_top_bars_never_pass(rules):
    member = COMMON | TWO | {"overhangs": {"left": "1.5 m"}, "category": "Б"}
    member["loads"] = LOADS | {"points": [{"at": "3 m", "variable": "30 kN"}]}
    bare = {key: value for key, value in member.items() if key != "top"}
    first, topless = compliance.assess(
        compliance.load_case(case_of([member, bare], rules, checks=["bending", "shear"]))
    ).members
    assert (topless.verdict, check(topless, "bending").needs) == ("inconclusive", ("top",))
    assert figure(topless, "M_Ed.hogging") == figure(first, "M_Ed.hogging")
    factor = figure(first, "greatest_load_factor")
    member["loads"] = LOADS | {
        "variable": f"{10 * factor:.6f} kN/m",
        "points": [{"at": "3 m", "variable": f"{30 * factor:.6f} kN"}],
    }
    (raised,) = compliance.assess(compliance.load_case(case_of([member], rules, checks=["bending", "shear"]))).members
    assert max(check.utilisation for check in raised.checks) == pytest.approx(1, CLOSE)


def test_the_report_tabulates_the_support_moments_and_draws_the_rules_loads(assessment):
    assert design_loads(assessment.case.members[0], trail_of(assessment, 0)).variable.tolist() == pytest.approx([13])
    alone = compliance.assess(loaded([TWO], checks=["bending"]))
    blocks = compose(alone, language="en", detail="standard", date=datetime.date(2026, 1, 1)).blocks
    table = next(block for block in blocks if isinstance(block, Table) and "unit loads" in block.caption)
    assert [row[1] for row in table.rows] == ["−2.25", "−2.25", "−4.5"]


FACES = {"bottom": BEAM["tension"], "top": BEAM["tension"], "spans": ["6 m", "6 m"]}


@pytest.mark.parametrize(
    ("keys", "field", "cause"),
    [
        ({"span": "6 m"}, "span", "not_both"),
        ({"spans": None, "fixed_ends": "left"}, "fixed_ends", "needs_spans"),
        ({"spans": ["6 m", "6"]}, "spans[1]", "missing_unit"),
        ({"spans": ["6 m"] * 21}, "spans", "too_many"),
        ({"spans": ["6 m", {"value": "6 m", "mean": "6.3 m"}]}, "spans[1]", "measured_length"),
        ({"bottom": None, "top": None, "tension": BEAM["tension"]}, "tension", "needs_faces"),
        ({"fixed_ends": "both", "overhangs": {"left": "1 m"}}, "overhangs.left", "fixed_overhang"),
        ({"redistribution": "40 %"}, "redistribution", "out_of_range"),
        ({"loads": {"moment": "9 kN*m"}}, "loads.moment", "stated_force"),
        ({"loads": LOADS | {"points": [{"at": "13 m", "variable": "1 kN"}]}}, "loads.points[0].at", "point_outside"),
        ({"sections": [{"id": "support 1"}]}, "sections[0].id", "unknown_place"),
        ({"sections": [{"id": "span 1", "loads": LOADS}]}, "sections[0].loads", "of_whole_beam"),
        ({"sections": [{"id": "span 1", "section": {"h": "700 mm"}}]}, "sections[0].section.h", "even_stiffness"),
    ],
)
def test_bad_input_is_located(keys, field, cause):
    member = {key: value for key, value in (BEAM | {"tension": None} | FACES | keys).items() if value is not None}
    faults = problems(read_data, members=[member])
    assert (causes(faults), faults[0].field) == ([cause], f"members[0].{field}")
