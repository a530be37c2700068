"""Each layout gives the forces that the beam was made with, and a table that leaves doubt is refused."""

import numpy as np
import pytest

from compliance.members.kinds import rows_of
from compliance.messages import LANGUAGES
from compliance.reading.forces.reader import read_force_table
from compliance.reading.forces.table import ForceTable
from tests.forces import tables
from tests.forces.tables import BEAM, PLAIN, delimited, extremes, fixed, html, plain, read, xls, xlsx
from tests.inputs.reading import causes, problems, read_data, workbook

# 1.25 × 0.56 + 1.5 × 0.2 = 1
CASES = ((1, 0.56), (2, 0.2))
SUM = {"id": "U", "use": "design", "sum": [{"load_case": 1, "factor": 1.25}, {"load_case": 2, "factor": 1.5}]}
ADDED = {"combinations": [SUM]}
PLATES = [["Элемент", "Сечение", "Загружение", "NX", "NY", "MX", "MY", "QX", "QY"], [7, 1, 1, *[999] * 6]]
LAYOUTS = {
    "LIRA cases": (lambda: xlsx(tables.lira_cases(*CASES)), ADDED),
    "LIRA sheets": (lambda: workbook(**{str(case[0]): tables.lira_cases(case) for case in CASES}), ADDED),
    "LIRA bare sheets": (
        lambda: workbook(**{str(case[0]): [row[:8] for row in tables.lira_cases(case)] for case in CASES}),
        ADDED,
    ),
    "LIRA groups": (lambda: xlsx(tables.lira_groups()), {}),
    "LIRA xls": (lambda: xls(tables.lira_groups()), {}),
    "LIRA matrix": (lambda: html(tables.lira_matrix()), {}),
    "LIRA flat": (lambda: html(tables.lira_flat()), {}),
    "SCAD cases": (lambda: workbook(bars=tables.scad("Загружение", *CASES), plates=PLATES), ADDED),
    "SCAD both": (
        lambda: workbook(cases=tables.scad("Загружение", (1, 5)), sums=tables.scad("Комбинация", (1, 1))),
        {"design": [1]},
    ),
    "SCAD groups": (lambda: xlsx(tables.scad_groups()), {}),
    "SCAD xls": (lambda: xls(tables.scad_groups()), {}),
    "ETABS": (lambda: xlsx(tables.etabs()), {}),
    "ETABS csv": (lambda: delimited(tables.etabs(), ","), {}),
    "SAP2000": (lambda: xlsx(tables.sap()), {}),
    "Robot": (tables.robot, {"design": "*"}),
    "far cell": (lambda: workbook(lambda book: book.active.cell(1, 900, "note"), forces=tables.sap()), {}),
    "repeated header": (lambda: plain(*fixed(7, N=-8, Mk=0.5, Mz=0.3, Qy=0.2)) + "\n" + plain(*fixed(8)), {}),
}


@pytest.mark.parametrize("name", LAYOUTS)
def test_every_layout_gives_the_beams_forces(name):
    content, keys = LAYOUTS[name]
    case = read(content(), **keys)
    found = extremes(case)
    expected = {"moment": -120, "compression": 8, "torsion": 0.5, "lateral_moment": 0.3, "lateral_shear": 0.2}
    assert {key: found["top", key] for key in expected} == pytest.approx(expected)
    assert (found["bottom", "moment"], abs(found["top", "shear"])) == pytest.approx((60, 120))
    assert ("top", "tension") not in found and not case.notices
    if "groups" in name:
        assert (found["top", "service_moment"], found["bottom", "sustained_moment"]) == pytest.approx((-96, 36))
    assert all(case.force_table.to_dict(language)["statement"] for language in LANGUAGES)


def test_the_case_overrides_units_signs_and_axes():
    table = plain(*fixed(7, N=-8, Mz=3, Qy=2))
    case = read(table, force_unit="тс", moment_unit="kN*cm", positive_moment="hogging", positive_axial="compression")
    found = extremes(case)
    assert (found["top", "moment"], found["bottom", "moment"]) == pytest.approx((-0.6, 1.2))
    assert found["top", "tension"] == pytest.approx(-8 * 9.80665)
    assert causes(case.notices) == ["unit_overridden", "unit_overridden", "upside_down"]
    said = case.force_table.to_dict("en")
    assert (said["force_units"], said["positive_moment"], len(said["stated"])) == (["tf"], "hogging", 4)
    assert "stretches the top (as the case says)" in said["statement"][2]
    swapped = extremes(read(table, swap_axes="yes", positive_moment="sagging"))
    assert [swapped["bottom", key] for key in ("moment", "shear", "lateral_moment")] == [3, 2, -120]


def test_names_tell_design_from_service_and_load_cases_are_left_out():
    named = (("Dead", "LinStatic", 9), ("ULS 2", "Combination", 1), ("SLS-char", "Combination", 0.8))
    case = read(xlsx(tables.etabs(cases=(*named, ("SLS QP", "Combination", 0.6)))))
    found = extremes(case)
    assert [found["top", f"{use}moment"] for use in ("", "service_", "sustained_")] == pytest.approx([-120, -96, -72])
    assert case.force_table.to_dict("en")["unused"] == ["Dead"]


def combination(name, kind="Combination"):
    return delimited(tables.etabs(cases=((name, kind, 1),)), ",")


GOOD = plain(*fixed(7))
LOAD_CASES = plain(*fixed(7, 1), *fixed(7, 2)).replace("Группа РСУ", "№ загруж")
REFUSED = [
    (LOAD_CASES, {}, "only_load_cases"),
    (LOAD_CASES, {"design": "*"}, "no_such_loading"),
    (LOAD_CASES.rpartition("7;3")[0], ADDED, "term_missing"),
    (LOAD_CASES + LOAD_CASES.splitlines()[1], ADDED, "term_missing"),
    (LOAD_CASES, {"combinations": [SUM | {"sum": SUM["sum"][:1] * 2}]}, "added_twice"),
    (LOAD_CASES, {"combinations": [SUM | {"use": "service"}]}, "only_load_cases"),
    (delimited(tables.lira_cases(*CASES), ";").replace("\n(", " (").replace("2;-\r", "2;M1\r"), ADDED, "cannot_add"),
    (combination("ULS dead", "LinStatic"), {}, "only_load_cases"),
    (combination("Comb1"), {}, "which_are_design"),
    (combination("Results"), {}, "which_are_design"),
    (combination("SLS1"), {}, "only_characteristic"),
    (plain(*fixed(7, "B2")), {}, "only_characteristic"),
    (plain(*fixed(7, "B2")), {"design": "*"}, "no_such_loading"),
    (plain(*fixed(7, "A1")), {}, "only_long_term"),
    (plain(*fixed(7), *fixed(7, "D2")), {}, "which_are_design"),
    (plain(*fixed(7, "B2"), *fixed(8)), {}, "no_design_rows"),
    (plain(*fixed(8)), {}, "no_such_element"),
    (plain(*fixed(7, share=1e5)), {}, "implausible"),
    (GOOD.replace(" (кН*м)", ""), {}, "no_unit"),
    (GOOD.replace("(кН)", "(kip)"), {}, "unknown_unit"),
    (GOOD.replace("My (кН*м)", "My (кН)"), {}, "unknown_unit"),
    (GOOD, {"force_unit": "m"}, "unknown_unit"),
    (GOOD, {"swap_axes": "yes"}, "swapped_sign"),
    (GOOD.replace("Qz", "R").replace("Qy", "S"), {}, "no_column"),
    (GOOD.replace("Qz", "R"), {}, "no_column"),
    (GOOD.replace("Mz", "My"), {}, "repeated_column"),
    (GOOD[:-12], {}, "short_row"),
    (GOOD.replace(";", ",").replace("60.0", "60,5"), {}, "long_row"),
    (GOOD.replace("60.0", "60,5"), {}, "doubtful_comma"),
    (GOOD.replace(".0", "").replace("60", "1,250"), {}, "doubtful_comma"),
    *((GOOD.replace("60.0", typed), {}, "not_a_number") for typed in ("nan", "1e99", "6_0", "12.мар")),
    (PLAIN, {}, "no_rows"),
    ("id;b;h\n1;2;3\n", {}, "unknown_layout"),
    (html(tables.lira_matrix())[:-30], {}, "cut_short"),
    (html([*tables.lira_matrix()[:-1], ["QY", 1, 2]]), {}, "bad_block"),
    (xls(tables.sap())[:700], {}, "bad_workbook"),
    (workbook(one=tables.sap(), two=tables.sap()[3:]), {}, "no_header"),
    (workbook(one=tables.sap(), two=tables.lira_groups()), {}, "several_programs"),
    (workbook(lambda book: book.active.cell(5, 10, "=J4*2"), forces=tables.sap()), {}, "not_a_number"),
]


@pytest.mark.parametrize(("content", "keys", "cause"), REFUSED, ids=[cause for *_, cause in REFUSED])
def test_what_is_in_doubt_is_refused(content, keys, cause):
    assert set(causes(problems(read, content, **keys))) == {cause}


def test_a_bad_cell_is_named():
    (in_book,) = problems(read, workbook(lambda book: book.active.cell(5, 10, "#REF!"), forces=tables.sap()))
    (in_text,) = problems(read, GOOD.replace("60.0", ""))
    assert causes([in_book, in_text]) == ["blank_cell"] * 2
    assert (in_book.cell, in_text.line, in_text.cell) == ("forces!J5", 3, "F3")


def test_what_the_case_forces_is_remarked_on():
    assert causes(read(LOAD_CASES, design=[1, 2]).notices) == ["each_alone"]
    assert causes(read(plain(*fixed(7, "B2")), design="B2").notices) == ["service_as_design"]
    assert causes(read(GOOD.replace("Mk", "R")).notices) == ["absent"]
    assert causes(read(plain(fixed(7)[0])).notices) == ["one_station"]
    assert causes(read(GOOD, [{key: BEAM[key] for key in BEAM if key != "elements"}]).notices) == ["no_elements"]


def test_elements_by_range_storey_and_unique_name():
    chain = plain(*(row for element in (1, 2, 3, 5) for row in fixed(element, share=element)))
    assert extremes(read(chain, [BEAM | {"elements": "1–3"}]))["top", "moment"] == -360
    assert extremes(read(chain, [BEAM | {"elements": ["1-2, 5"]}]))["top", "moment"] == -600
    (gap,) = problems(read, chain, [BEAM | {"elements": [1, "2-999999999"]}])
    assert (gap.field, dict(gap.cause.values)["name"]) == ("members[0].elements[1]", "4")
    storeys = combination("ULS")
    assert extremes(read(storeys, [BEAM | {"elements": "L2 / B3"}]))["top", "moment"] == pytest.approx(-240)
    assert causes(problems(read, storeys, [BEAM | {"elements": "B3"}])) == ["ambiguous_element"]


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"loads": {"moment": "10 kN*m"}}, "rival_key"),
        ({"sections": [{"id": "a", "loads": {"shear": "10 kN"}}]}, "rival_key"),
        ({"combinations": [{"id": "a", "moment": "10 kN*m"}]}, "rival_key"),
        ({"support": "cantilever"}, "sagging_cantilever"),
        ({"elements": [7, 8], "sections": [{"id": "a", "elements": [7]}]}, "in_no_section"),
    ],
)
def test_keys_that_contradict_the_table(keys, cause):
    assert causes(problems(read, plain(*fixed(7), *fixed(8)), [BEAM | keys])) == [cause]


def test_without_a_table_or_a_folder():
    assert causes(problems(read_data, members=[BEAM])) == ["no_table"]
    assert causes(problems(read_data, members=[BEAM], forces="forces.csv")) == ["no_folder"]
    assert causes(problems(read_data, members=[BEAM], forces="../forces.csv")) == ["outside_folder"]


def test_service_forces_of_only_some_elements_are_not_used():
    case = read(plain(*fixed(7), *fixed(7, "B2", 0.8), *fixed(8, share=2)), [BEAM | {"elements": [7, 8]}])
    assert causes(case.notices) == ["partial_use"]
    assert [row.member.loads.service_moment for row in rows_of(case.members[0])] == [None, None]


@pytest.mark.parametrize("seed", range(5))
def test_no_row_is_worse_than_what_is_checked_and_all_are_kept(seed):
    forces = np.random.default_rng(seed).normal(0, 50, (300, 6)).round(2)
    rows = [[index % 3 + 7, index % 5, "B1", *row] for index, row in enumerate(forces.tolist())]
    member = read(PLAIN + delimited(rows, ";"), [BEAM | {"elements": [7, 9]}]).members[0]
    mine = forces[np.arange(300) % 3 != 1]
    noise = np.abs(mine[:, 2]).max() / 1000
    for row, same_face in zip(rows_of(member), (mine[:, 2] >= -noise, mine[:, 2] < -noise), strict=True):
        axial, torsion, moment, shear, lateral, across = mine[same_face].T
        loads, other = row.member.loads, row.member.tabled
        taken = (loads.shear, other.tension, other.compression, other.lateral_shear)
        assert [one.value / 1e3 for one in taken] == pytest.approx(
            [abs(shear).max(), axial.max(), -axial.min(), abs(across).max()]
        )
        assert [one.value / 1e6 for one in (loads.moment, other.torsion, other.lateral_moment)] == pytest.approx(
            [abs(column).max() for column in (moment, torsion, lateral)]
        )
    kept = member.elements.forces.figures / [-1e3, 1e6, 1e6, 1e3, 1e6, 1e3]
    assert sorted(kept.round(2).tolist()) == sorted(mine.tolist())


def test_rows_are_grouped_past_65536_elements():
    table = read_force_table(plain(*((element, 1, "B1", 1, 1) for element in (*range(66_000), 3))).encode(), "f.csv")
    assert (table.rows_of["3"].tolist(), table.rows_of["65539"].tolist()) == ([3, 66_000], [65_539])


def test_an_extract_has_the_elements_rows_and_keeps_a_label_ambiguous():
    table = read_force_table(combination("ULS").encode(), "f.csv")
    extract = table.extract(["L1/B3"])
    again = ForceTable.restored(extract)
    assert (again.figures == table.figures[3:]).all() and again.extract(["L1/B3"]) == extract
    assert (again.contents, again.aliases["B3"]) == (table.contents, ["L2/B3", "L1/B3"])
    for damaged in (extract[:-9], extract.replace(b"\n[0,", b"\n[5,"), b"[]"):
        with pytest.raises(ValueError):
            ForceTable.restored(damaged)
