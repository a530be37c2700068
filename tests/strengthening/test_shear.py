"""A jacket's stirrups, external stirrups and wraps, against figures worked out here from the codes."""

from math import pi, sqrt

import pytest

import compliance
from benchmarks.surveyed_members import case_of
from compliance.assessment.assess import assess
from compliance.assessment.rule_sets import load_rules
from compliance.reading.schedules.column_names import target_of
from compliance.reading.values.titles import field_title
from compliance.strengthening.inputs import ShearStrengthening
from compliance.strengthening.search.bench import Bench
from compliance.strengthening.sizing import sizing_of
from compliance.web.forms import forms
from tests.verdicts.test_properties import RULE_SETS, evaluated

BEAM = {
    "section": {"b": "250 mm", "h": "500 mm"},
    "concrete": "B20",
    "tension": {"bars": "3Ø22", "steel": "A400", "a": "45 mm"},
    "stirrups": {"bars": "2Ø6", "steel": {"strength": "170 MPa"}, "spacing": "150 mm"},
    "gamma_n": 1,
    "loads": {"shear": "120 kN"},
}
STIRRUPS = {
    "method": "stirrups",
    "bars": "2Ø10",
    "steel": {"strength": "170 MPa"},
    "spacing": "150 mm",
    "load_level": 0.3,
}
SHEET = {"method": "frp_wrap", "thickness": "0.167 mm", "strength": "3000 MPa", "modulus": "230 GPa", "load_level": 0.3}
CLOSED = SHEET | {"shape": "full", "width": "150 mm", "spacing": "250 mm"}
U_WRAP = CLOSED | {"shape": "U"}
JACKET = {
    "method": "jacket", "bars": "4Ø20", "steel": "A500C", "below": "50 mm", "sides": "80 mm", "top": "0 mm",
    "bottom": "100 mm", "concrete": "C25/30", "load_level": 0.4,
    "stirrups": {"bars": "2Ø10", "steel": "A400C", "spacing": "100 mm"},
}  # fmt: skip
LOADED = {"span": "6 m", "loads": {"permanent": "24 kN/m", "variable": "14 kN/m"}}
D = 455
Q_OLD, Q_NEW = (170 * 2 * pi * diameter**2 / 4 / 150 for diameter in (6, 10))
V_CLOSED = 0.75 * 0.95 * 2 * 0.167 * 150 / 250 * 230_000 * 0.004 * D


def beam(added=None, **keys):
    return BEAM | keys | ({"shear_strengthening": added} if added else {})


def figures(members, rules, *steps):
    return evaluated([member | {"id": f"B{number}"} for number, member in enumerate(members)], rules, steps)


def resistances(members, rules):
    return [found["V_Rd"] for found in figures(members, rules, "V_Rd")]


def test_sp63_adds_each_part_to_the_concrete():
    concrete = 0.5 * 0.81 * 250 * D
    members = [beam(STIRRUPS), beam(STIRRUPS, stirrups="none"), beam(STIRRUPS | {"load_level": 0.7}), beam(CLOSED)]
    added = [(Q_OLD + Q_NEW) * D, Q_NEW * D, (Q_OLD + 0.9 * Q_NEW) * D, Q_OLD * D + V_CLOSED]
    assert resistances(members, "gost") == pytest.approx([concrete + part for part in added], rel=1e-3)


def test_the_snip_takes_all_the_stirrups_on_one_crack():
    q = Q_OLD + Q_NEW
    crack = sqrt(2 * 0.81 * 250 * D**2 / q)
    assert resistances([beam(STIRRUPS)], "snip") == pytest.approx([0.6 * 0.81 * 250 * D + q * crack], rel=1e-3)


def test_the_truss_takes_its_best_angle_and_stops_at_the_strut():
    def truss(q, wrap=0):
        angles = (1 + step / 2000 for step in range(3001))
        strut = 250 * 0.9 * D * 0.6 * (1 - 15 / 250) * 11.5
        return max(min(q * 0.9 * D * cot + wrap, strut / (cot + 1 / cot)) for cot in angles)

    members = [beam(added, concrete="C16/20") for added in (STIRRUPS, CLOSED, CLOSED | {"layers": 8})]
    members[-1] |= {"stirrups": BEAM["stirrups"] | {"bars": "2Ø12"}}
    greatest = 0.75 * 0.95 * 0.66 * sqrt(16) * 250 * D
    expected = [truss(Q_OLD + Q_NEW), truss(Q_OLD, V_CLOSED), truss(4 * Q_OLD, greatest)]
    assert resistances(members, "dbn") == pytest.approx(expected, rel=2e-3)


@pytest.mark.parametrize("rules", RULE_SETS)
def test_a_part_that_misses_a_condition_carries_nothing_and_fails_the_review(rules):
    members = [
        beam(STIRRUPS | {"spacing": "400 mm"}),
        beam(STIRRUPS, checklist={"shear_anchorage": "no"}),
        beam(U_WRAP | {"shape": "sides"}),
        beam(U_WRAP | {"spacing": "300 mm"}),
        beam(U_WRAP, checklist={"bonding": "no"}),
    ]
    bare, *found = figures([beam(), *members], rules, "V_Rd", "shear_part_counts", "strengthening.verdict")
    assert [(row["V_Rd"], bool(row["shear_part_counts"]), row["strengthening.verdict"]) for row in found] == [
        (pytest.approx(bare["V_Rd"]), False, "fail")
    ] * len(members)


@pytest.mark.parametrize("rules", RULE_SETS)
def test_new_stirrups_meet_the_detailing_that_the_old_ones_miss(rules):
    sparse = BEAM["stirrups"] | {"spacing": "400 mm"}
    members = [beam(added, stirrups=sparse) for added in (None, CLOSED, STIRRUPS)]
    members += [beam(STIRRUPS, stirrups="none"), beam(stirrups="none", strengthening=JACKET)]
    found = figures(members, rules, "stirrup_spacing.verdict", "minimum_stirrups.verdict")
    assert [row["stirrup_spacing.verdict"] for row in found] == ["fail", "fail", "pass", "pass", "pass"]
    if rules == "dbn":
        assert [row["minimum_stirrups.verdict"] for row in found] == ["fail", "fail", "pass", "pass", "pass"]


def test_a_jacket_passes_on_its_stirrups_while_they_are_anchored():
    member = beam(concrete="C16/20", **LOADED) | {"gamma_n": 1.1}
    unknown = {key: value for key, value in JACKET.items() if key != "stirrups"}
    members = [member | {"strengthening": jacket} for jacket in (JACKET, unknown, JACKET | {"stirrups": "none"})]
    members.append(members[0] | {"checklist": {"stirrups_welded": "no"}})
    found = figures(members, "dbn", "shear.verdict")
    assert [row["shear.verdict"] for row in found] == ["pass", "inconclusive", "fail", "fail"]


def test_the_beam_must_outlast_its_wrap():
    heavy = {"span": "6 m", "loads": {"permanent": "75 kN/m", "variable": "1 kN/m"}}
    found = figures([beam(CLOSED, **LOADED), beam(CLOSED, **heavy), beam(CLOSED)], "gost", "wrap_loss.verdict")
    assert [row["wrap_loss.verdict"] for row in found] == ["pass", "fail", "not_checked"]


@pytest.mark.parametrize("rules", RULE_SETS)
def test_the_greatest_load_uses_the_strengthened_web_in_full(rules):
    close = STIRRUPS | {"spacing": "100 mm"}  # else the limit on spacing stops the load first
    members = [beam(added, span="3 m", loads={"design": "50 kN/m"}) for added in (close, U_WRAP)]
    factors = [row["factor_by_shear"] for row in figures(members, rules, "factor_by_shear")]
    raised = [
        member | {"loads": {"design": f"{50 * factor:.4f} kN/m"}}
        for member, factor in zip(members, factors, strict=True)
    ]
    found = figures(raised, rules, "shear.utilisation")
    assert [row["shear.utilisation"] for row in found] == pytest.approx([1, 1], rel=2e-3)


def test_a_wrap_over_a_support_counts_only_if_it_is_closed():
    hogging = {"support": "cantilever", "loads": {"moment": "100 kN*m", "shear": "120 kN"}}
    found = figures([beam(added, **hogging) for added in (None, U_WRAP, CLOSED)], "gost", "shear.verdict")
    assert [row["shear.verdict"] for row in found] == ["fail", "inconclusive", "pass"]


@pytest.mark.parametrize("rules", RULE_SETS)
def test_external_stirrups_mend_a_sparse_zone(rules):
    zoned = BEAM["stirrups"] | {"zones": [{"start": "0.6 m", "spacing": "500 mm"}]}
    members = [beam(added, stirrups=zoned, span="8 m", loads={"design": "45 kN/m"}) for added in (None, STIRRUPS)]
    found = figures(members, rules, "shear_along.verdict")
    assert [row["shear_along.verdict"] for row in found] == ["fail", "pass"]


@pytest.mark.parametrize("method", ["stirrups", "frp_wrap"])
def test_each_offer_reads_as_a_case_and_has_a_weight(method):
    sizing = sizing_of(method)
    offers = [keys for _, keys in sizing.offers(load_rules("gost", None), {"offered_steel": "A500"})]
    found = figures([beam({"method": method, **keys}) for keys in offers], "gost", "option_steel", "option_strip")
    # The first are 2Ø10 at 300 mm round 250 × 500, and a U of 100 mm at 200 mm.
    expected = (7850e-9 * 9.80665 * 157.08 * 750 / 300, 0) if method == "stirrups" else (0, 625)
    assert (found[0]["option_steel"], found[0]["option_strip"]) == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize(
    ("added", "cause"),
    [
        (U_WRAP | {"width": "300 mm"}, "wider than their spacing"),
        (U_WRAP | {"height": "600 mm"}, "higher than the web"),
        (SHEET | {"shape": "U", "width": "100 mm"}, "spacing"),
        (STIRRUPS | {"shape": "U"}, "shape"),
        (STIRRUPS | {"bars": "none"}, "need legs"),
    ],
)
def test_keys_that_disagree_are_refused(added, cause):
    with pytest.raises(compliance.InputError, match=cause):
        compliance.load_case(case_of([beam(added, id="B")], "gost"))


def test_each_key_is_a_column_and_a_field():
    fields = next(field for field in forms("en")["member"]["fields"] if field["key"] == "shear_strengthening")["fields"]
    methods = {field["key"]: field["methods"] for field in fields}
    assert (methods["shape"], methods["bars"], methods["load_level"]) == (["frp_wrap"], ["stirrups"], [])
    for key in ShearStrengthening.model_fields:
        title = field_title(f"shear_strengthening.{key}", "uk")
        for heading in (f"shear_strengthening.{key}", f"Підсилення на поперечну силу: {title}"):
            assert target_of(heading, "member").path[:2] == ("shear_strengthening", key)


def test_design_keeps_the_answer_that_voids_a_shear_strengthening():
    member = beam(STIRRUPS, id="B", checklist={"shear_anchorage": "no", "supports": "yes"})
    case = compliance.load_case(case_of([member], "gost") | {"checks": ["shear"]})
    assert list(Bench(assess(case, load_rules("gost", None))).bare(0)["checklist"]) == ["shear_anchorage"]
