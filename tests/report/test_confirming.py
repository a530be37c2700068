"""The annex of figures to confirm, and a firm's file of those that it has confirmed."""

import json
import re
from functools import cache

import pytest

from compliance import InputError, assess, load_case, write_report
from compliance.report import document as d
from tests.cli.running import run
from tests.report.cases import BEAM, DATE, assessed, chapter, composed, report, rows, text

LOADED = BEAM | {"span": "6 m", "loads": {"permanent": "15 kN/m", "variable": "5 kN/m"}}
CASE = {"format": 1, "rules": "dbn", "consequence_class": "CC2", "checks": ["bending"], "members": [LOADED]}
CODE = r"\d{6}-\d{6}"


def annex(document):
    return [rows(block) for block in chapter(document, "Figures to confirm") if isinstance(block, d.Table)]


def line_of(document, title):
    lines = (line for table in annex(document) for _, cell in table for line in cell.splitlines())
    return next(line for line in lines if title in line)


@cache
def code_of_strength():
    return re.search(CODE, line_of(composed(assess(load_case(CASE)), detail="summary"), "fcd"))[0]


def case_file(folder, name, content, **keys):
    (folder / name).write_text(content, encoding="utf-8")
    (folder / "job").mkdir(exist_ok=True)
    path = folder / "job" / "case.json"
    path.write_text(json.dumps(CASE | {"confirmed": f"../{name}"} | keys), encoding="utf-8")
    return path


def test_a_row_says_what_it_is_and_for_which_class():
    deciding, *_ = annex(composed(assess(load_case(CASE)), detail="summary"))
    found = {(source, *cell.splitlines()[:2]) for source, cell in deciding}
    responsibility = next(row for row in found if "table 5" in row[0])
    assert responsibility[:2] == ("DBN V.1.2-14:2018, table 5 (unverified)", "CC2, category of responsibility Б")
    assert re.fullmatch(
        rf"☐ Factor of responsibility: γn = 1.05 \[code {CODE}]", responsibility[2].replace("\u00a0", " ")
    )


def test_the_figures_that_decide_come_first():
    stirrups = {"bars": "2Ø6", "steel": "A240C", "spacing": "200 mm"}
    weak_in_shear = LOADED | {"span": "2.5 m", "stirrups": stirrups, "loads": {"design": "200 kN/m"}}
    assessment = assessed(weak_in_shear, checks=["bending", "shear"])
    assert [check.verdict for check in assessment.members[0].checks] == ["pass", "fail"]
    deciding, others = (str(table) for table in annex(composed(assessment, detail="summary")))
    assert "4.6.3.3" in deciding and "4.6.3.3" not in others
    assert "3.1.6.2" in others and "3.1.6.2" not in deciding


def test_an_interpolated_figure_asks_for_the_cells_that_the_standard_prints():
    tested = LOADED | {"concrete": {"tests": ["34 MPa", "35 MPa", "34 MPa", "35 MPa"]}}  # 80 % of the mean is 27.6
    printed = str(annex(composed(assessed(tested, checks=["bending"]), detail="summary")))
    assert re.findall(r"fcd\S*=\S*?(\d+(?:\.\d+)?)\\xa0MPa", printed.replace("\\xa0=\\xa0", "=")) == ["14.5", "17"]
    assert code_of_strength() in printed


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("firm.csv", "Код;Хто звірив;Дата;Полиця\n{code};Chief designer;02.11.2026;3\n"),
        ("firm.yaml", "- {{figure: {code}, by: Chief designer, date: 2026-11-02}}\n"),
    ],
)
def test_a_confirmed_figure_prints_as_confirmed(tmp_path, name, content):
    document = composed(assess(load_case(case_file(tmp_path, name, content.format(code=code_of_strength())))))
    assert re.fullmatch(rf"☑ .* {CODE}; confirmed: Chief designer, 2026-11-02]", line_of(document, "fcd"))
    assert line_of(document, "γn").startswith("☐")
    steps = text(d.Document("en", blocks=tuple(chapter(document, "Member 1"))))
    assert "table 3.1 (confirmed)" in steps and "table 5 (unverified)" in steps


def test_a_confirmation_lapses_when_its_figure_changes(tmp_path):
    row = "[30, 22, 17.5, 2.6, 1.8, 32.5, 25]"
    source = "{document: dbn_98, table: '3.1', status: secondary}"
    rules = f"format: 1\nextends: dbn\ntables:\n  dbn_concrete:\n    source: {source}\n    rows: [{row}]\n"
    (tmp_path / "newer.yaml").write_text(rules, encoding="utf-8")
    path = case_file(
        tmp_path, "firm.csv", f"figure,by,date\n{code_of_strength()},A,2026-11-02\n", rules="../newer.yaml"
    )
    line = line_of(composed(assess(load_case(path)), detail="summary"), "fcd")
    assert re.fullmatch(rf"☐ .*17.5.* {CODE}; changed since it was confirmed]", line)


def test_the_examples_confirmation_still_holds():
    assert "звірено: Головний конструктор, 02.11.2026" in text(report("school", "dbn", "uk"))


def test_a_report_verifies_without_the_file(tmp_path):
    path = case_file(tmp_path, "firm.csv", f"figure,by,date\n{code_of_strength()},Chief designer,2026-11-02\n")
    write_report(assess(load_case(path)), tmp_path / "report.pdf", detail="summary", engine="typst", date=DATE)
    (tmp_path / "firm.csv").unlink()
    assert run("verify", tmp_path / "report.pdf").code == 0


@pytest.mark.parametrize(
    ("name", "content", "said"),
    [
        ("firm.csv", "figure,by,date\n12345,A,2026-11-02\n", r"firm.csv:2: A2: figure: “12345” is not the code"),
        ("firm.csv", "figure,by,date\n123456-123456,,2026-11-02\n", r"firm.csv:2: .*by"),
        ("firm.csv", "figure,date\n123456-123456,2026-11-02\n", r"firm.csv:1: the first row must name"),
        ("firm.yaml", "- {figure: 123456-123456, by: A, date: soon}\n", r"firm.yaml:1: \S*date"),
        ("firm.yaml", "figure: 123456-123456\n", r"firm.yaml: expected a list"),
    ],
)
def test_a_fault_in_the_file_is_named_with_its_place(tmp_path, name, content, said):
    with pytest.raises(InputError, match=said):
        load_case(case_file(tmp_path, name, content))


def test_a_case_that_has_no_folder_opens_no_file():
    with pytest.raises(InputError, match=r"confirmed: .*cannot refer to other files"):
        load_case(CASE | {"confirmed": "firm.csv"})
