"""Faces, signs, sections and combinations. The oracle is the same section typed as a plain member."""

import datetime
import json

import pytest

import compliance
from benchmarks.surveyed_members import case_of
from compliance.exports.tables import Tables
from compliance.members.kinds import rows_of
from compliance.report.compose import compose
from compliance.report.document import Heading
from compliance.strengthening.search.options import options_for
from compliance.web.offered import OfferedRules
from compliance.web.views import member_view, trail_view
from tests.inputs.reading import BEAM, causes, problems, read, read_data

LIGHT = {"bars": "3Ø22", "steel": "A400", "a": "45 mm"}
HEAVY = {"bars": "4Ø25", "steel": "A400", "a": "50 mm"}
WEB = {"b": "300 mm", "h": "600 mm"}
TEE = WEB | {"flange_width": "1200 mm", "flange_depth": "200 mm"}
COMMON = {"section": WEB, "concrete": "B25", "stirrups": {"bars": "2Ø10", "steel": "A240", "spacing": "150 mm"}}
SAGGING = {"moment": "150 kN*m", "shear": "40 kN", "service_moment": "110 kN*m"}
HOGGING = {"moment": "-240 kN*m", "shear": "-190 kN"}
STRIP = {"method": "added_bars", "below": "10 mm", "bars": "3Ø20", "steel": "A400", "load_level": 0.3}
TWO = [{"id": "span", "loads": SAGGING}, {"id": "support", "top": HEAVY, "loads": HOGGING}]
MEMBERS = {
    "span": {"tension": LIGHT, "loads": SAGGING},
    "support": {"tension": HEAVY, "compression": LIGHT, "loads": {"moment": "240 kN*m", "shear": "190 kN"}},
    "two": {"bottom": LIGHT, "sections": TWO},
    "tee": {"section": TEE, "bottom": LIGHT, "top": HEAVY, "loads": HOGGING},
    "no top": {"bottom": HEAVY, "sections": [TWO[0], {"id": "support", "loads": {"moment": "-5 kN*m"}}]},
    "reversing": {
        "bottom": HEAVY,
        "top": LIGHT,
        "strengthening": STRIP,
        "loads": {"shear": "40 kN"},
        "combinations": [{"id": "gravity", "moment": "240 kN*m"}, {"id": "wind", "moment": "-220 kN*m"}],
    },
    "spalled": {"section": WEB | {"lost_bottom": "30 mm"}, "bottom": LIGHT, "top": HEAVY, "loads": HOGGING},
    "spalled, turned": {"section": WEB | {"lost_top": "30 mm"}, "tension": HEAVY, "compression": LIGHT},
    "departing": {"bottom": LIGHT, "sections": [TWO[0], TWO[0] | {"id": "lax", "gamma_n": 0.9}]},
}


def case(members, rules="gost"):
    return case_of([{"id": name} | keys for name, keys in members.items()], rules, common=COMMON)


@pytest.fixture(scope="module")
def assessment():
    return compliance.assess(compliance.load_case(case(MEMBERS)))


@pytest.fixture(scope="module")
def found(assessment):
    return {member["id"]: member for member in assessment.to_dict("en")["members"]}


def figure(member, name):
    return member["values"][name]["value"]


def check(member, name):
    return next(check for check in member["checks"] if check["id"] == name)


def test_each_section_is_the_plain_member_turned_the_right_way(found):
    for section in found["two"]["sections"]:
        for name in ("M_ult", "M_Ed", "V_Ed", "V_Rd"):
            assert figure(section, name) == pytest.approx(figure(found[section["id"]], name)), name
    # Top bars tend to lie deeper than drawn, which β knows.
    assert figure(found["two"]["sections"][1], "beta") < figure(found["support"], "beta")
    assert figure(found["spalled"], "M_ult") == pytest.approx(figure(found["spalled, turned"], "M_ult"))


def test_a_flange_in_tension_is_not_counted(found):
    assert figure(found["tee"], "M_ult") == pytest.approx(figure(found["support"], "M_ult"))
    assert "sections" not in found["tee"]


def test_the_member_takes_the_worst_of_each_check_and_says_where(found):
    member = found["two"]
    for name in ("bending", "shear"):
        worst = max(("span", "support"), key=lambda id: check(found[id], name)["utilisation"])
        assert check(member, name)["section"] == worst
        assert check(member, name)["utilisation"] == pytest.approx(check(found[worst], name)["utilisation"])
    assert [figure(member, name) for name in ("M_Ed.sagging", "M_Ed.hogging", "V_Ed")] == [150, 240, 190]
    factors = [figure(found[id], "greatest_load_factor.strength") for id in ("span", "support")]
    assert figure(member, "greatest_load_factor.strength") == pytest.approx(min(factors))
    assert check(member, "crack_width")["not_checked_at"] == ["support"]
    assert member["standing"] != "meets_code"


def test_hogging_with_no_top_bars_is_never_a_pass(found):
    member = found["no top"]
    assert (member["verdicts"]["mandatory"], check(member, "bending")["needs"]) == ("inconclusive", ["top"])
    assert figure(member, "M_Ed.hogging") == 5
    assert not [name for name in member["values"] if name.startswith(("greatest", "condition"))]


def test_a_strengthening_below_does_not_help_a_hogging_combination(found):
    member = found["reversing"]
    assert (check(member, "bending")["verdict"], check(member, "bending")["combination"]) == ("fail", "wind")
    assert figure(member, "condition_category") >= 3


ON_TOP = STRIP | {"face": "top"}
BOTH_WAYS = [{"id": "gravity", "moment": "90 kN*m"}, {"id": "wind", "moment": "-90 kN*m"}]


@pytest.mark.parametrize(
    ("keys", "strengthened"),
    [
        ({"strengthening": STRIP, "loads": HOGGING}, []),
        ({"strengthening": ON_TOP, "loads": HOGGING}, ["top"]),
        ({"strengthening": ON_TOP, "combinations": BOTH_WAYS}, ["top"]),
        ({"sections": [{"id": "a", "strengthening": STRIP, "combinations": BOTH_WAYS}]}, ["bottom"]),
        ({"sections": [TWO[0], TWO[1] | {"strengthening": STRIP}]}, ["top"]),
        ({"spans": ["6 m", "6 m"], "sections": [{"id": "span 1", "strengthening": STRIP}]}, ["bottom"]),
        ({"spans": ["6 m", "6 m"], "sections": [{"id": "support 2", "strengthening": STRIP}]}, ["top"]),
        ({"span": "2 m", "support": "cantilever", "strengthening": STRIP, "loads": HOGGING}, ["top"]),
    ],
)
def test_a_strengthening_serves_one_face(keys, strengthened):
    (member,) = compliance.load_case(case({"a": {"bottom": LIGHT, "top": LIGHT} | keys})).members
    rows = [row.member for row in rows_of(member) if row.member.strengthening]
    assert list({"top" if row.hogging else "bottom" for row in rows}) == strengthened


def test_combinations_that_no_section_takes_are_not_dropped_in_silence():
    sections = [{"id": "a", "combinations": BOTH_WAYS[:1]}]
    member = {"bottom": LIGHT, "combinations": [{"id": "heavy", "moment": "900 kN*m"}], "sections": sections}
    assert causes(compliance.load_case(case({"a": member})).notices) == ["replaced_everywhere"]


def test_a_departure_in_one_section_is_the_members(found):
    assert [departure["key"] for departure in found["departing"]["departures"]] == ["gamma_n"]


def test_the_outputs_name_the_place(assessment):
    rows = [row[:2] for row in Tables(assessment, "en").sections().rows]
    assert ["reversing", "combination wind"] in rows
    chosen = compliance.assess(compliance.load_case(case({name: MEMBERS[name] for name in ("two", "no top")})))
    document = compose(chosen, language="uk", detail="standard", date=datetime.date(2026, 1, 1))
    worked_out = [block.text for block in document.blocks if isinstance(block, Heading) and ": s" in block.text]
    assert worked_out == ["Розрахунок: span", "Розрахунок: support", "Розрахунок: span"]


def test_the_page_opens_each_check_at_its_own_section():
    body = json.dumps(case({"two": MEMBERS["two"]})).encode()
    member, trail = member_view(OfferedRules(), body, "en")["members"][0], trail_view(OfferedRules(), body, "en")
    assert check(member, "shear")["reasons"] == ["Governs: support"]
    assert {trail["roots"][name][0][0] for name in ("shear", "crack_width")} == {"0", "1"}
    assert all(figure["key"] in trail["steps"] for figure in member["figures"])


def test_design_says_that_it_leaves_such_a_member(assessment):
    design = options_for(assessment, list(MEMBERS).index("reversing"))
    assert (design.is_solved, [note.key for note in design.notes]) == (False, ["rows.no_design"])


BARS, UP, DOWN = BEAM["tension"], {"moment": "-9 kN*m"}, {"moment": "9 kN*m"}
FACES = {"tension": None, "bottom": BARS, "top": BARS}


@pytest.mark.parametrize(
    ("keys", "field", "cause"),
    [
        ({"top": BARS}, "top", "roles_and_faces"),
        ({"compression": BARS, "loads": UP}, "loads.moment", "which_face"),
        (FACES | {"top": None, "loads": UP}, "top", "no_top"),
        (FACES | {"loads": UP | {"service_moment": "5 kN*m"}}, "loads.service_moment", "mixed_signs"),
        (FACES | {"loads": {"moment": {"value": "9 kN*m", "mean": "-9 kN*m"}}}, "loads.moment", "mixed_measurements"),
        (FACES | {"support": "cantilever", "loads": DOWN}, "loads.moment", "sagging_cantilever"),
        ({"combinations": [{"id": "1"} | UP, {"id": "2"} | DOWN]}, "tension", "tension_on_both_faces"),
        ({"sections": [{"id": "a"}, {"id": "a"}]}, "sections[1].id", "repeated_id"),
        (FACES | {"sections": [{"id": "a", "top": {"a": "300 mm"}, "loads": UP}]}, "sections[0].top", "tension_above"),
        (FACES | {"top": BARS | {"a": "900 mm"}, "sections": [{"id": "a"}, {"id": "b"}]}, "top", "bars_outside"),
        (
            {"combinations": [{"id": "1"}], "sections": [{"id": "a", "loads": DOWN}]},
            "sections[0].loads",
            "loads_and_combinations",
        ),
    ],
)
def test_bad_input_is_located(keys, field, cause):
    member = {key: value for key, value in (BEAM | keys).items() if value is not None}
    faults = problems(read_data, members=[member])
    assert causes(faults) == [cause]
    assert faults[0].field.startswith(f"members[0].{field}")


def test_a_section_completes_a_group_that_the_member_gives_in_part():
    sections = [{"id": "a"}, {"id": "b", "top": {"bars": "2Ø12"}, "section": {"h": "700 mm"}}]
    member = {key: BEAM[key] for key in ("id", "section", "concrete")} | {"bottom": BARS, "sections": sections}
    (read,) = read_data(common={"top": {"steel": "A240", "a": "30 mm"}}, members=[member]).members
    assert (read.top, read.sections[1].top[0].a.value, read.sections[1].section.b.value) == ((), 30, 250)


def schedule(bars, *rows):
    head = f"Марка;b, мм;h, мм;a, мм;Бетон;Класс арматуры;{bars};N, кН;M, кН·м"
    return "\n".join([head, *(f"Б-1;300;600;50;B25;A400;{row}" for row in rows)]), "beams.csv"


def test_rows_of_one_mark_with_different_forces_are_its_sections():
    case = read(*schedule("Арматура", "4Ø22;0;150", "3Ø20;;-110"))
    rows = [(row.place.id, row.member.tension[0].bars.typed, row.member.hogging) for row in rows_of(*case.members)]
    assert rows == [("№2", "4Ø22", None), ("№3", "3Ø20", True)]
    assert causes(case.notices) == ["read_as_sections"]
    assert set(causes(problems(read, *schedule("Арматура", "4Ø22;;150", "4Ø22;;150")))) == {"repeated_id"}
    (fault,) = problems(read, *schedule("Арматура", "4Ø22;;150", "3Ø200;;110"))
    assert fault.cell == "G3"


def test_bars_headed_as_the_bottom_never_take_a_hogging_row():
    (member,) = read(*schedule("Нижняя арматура", "4Ø22;;150", "4Ø22;;-110")).members
    assert [row.lacks for row in rows_of(member)] == [(), ("top",)]
