"""A broken clause, a missed target and a check not made are told apart in every output."""

import html
import re

import openpyxl
import pytest

import compliance
from compliance.assessment.standing import standing_of
from tests.cli.running import beam, case_file, rules_with, run

SOUND, SHORT_OF_THE_WISH, OVERLOADED = beam("sound", 60), beam("short", 100), beam("over", 200)


def case(folder, *members, force="recommended", checks=("bending", "wish"), **keys):
    return case_file(folder, *members, rules=rules_with(folder, force), checks=list(checks) or None, **keys)


def report_text(path, *flags):
    assert run("report", path, "-o", path.with_name("r.html"), *flags).code == 0
    page = path.with_name("r.html").read_text(encoding="utf-8").partition("<body")[2]
    return page, " ".join(html.unescape(re.sub(r"<[^>]+>", " ", page)).split())


@pytest.mark.parametrize(
    ("mandatory", "recommended", "literature", "is_complete", "standing"),
    [
        ("fail", "pass", "pass", True, "breaks_code"),
        ("inconclusive", "fail", "pass", True, "cannot_be_judged"),
        ("not_checked", "not_checked", "not_checked", False, "cannot_be_judged"),
        ("not_checked", "inconclusive", "not_checked", False, "cannot_be_judged"),
        ("not_checked", "fail", "not_checked", False, "misses_target_code_unchecked"),
        ("pass", "fail", "inconclusive", False, "misses_target"),
        ("pass", "pass", "fail", True, "misses_target"),
        ("pass", "inconclusive", "pass", True, "target_undecided"),
        ("pass", "pass", "pass", False, "meets_what_was_checked"),
        ("not_checked", "not_checked", "pass", False, "meets_what_was_checked"),
        ("pass", "pass", "not_checked", True, "meets_code"),
    ],
)
def test_the_standing(mandatory, recommended, literature, is_complete, standing):
    verdicts = {"mandatory": mandatory, "recommended": recommended, "literature": literature}
    assert standing_of(verdicts, is_complete=is_complete) == standing


def test_json_keeps_the_verdict_and_adds_the_standing(tmp_path):
    done = run("check", case(tmp_path, SOUND, SHORT_OF_THE_WISH, OVERLOADED), "--json")
    assert (done.code, done.json["standing"], done.json["headline"]) == (1, "breaks_code", "breaks the code")
    assert [(member["verdict"], member["standing"]) for member in done.json["members"]] == [
        ("pass", "meets_what_was_checked"),
        ("fail", "misses_target"),
        ("fail", "breaks_code"),
    ]


def test_a_missed_target_meets_the_code_and_says_what_was_not_checked(tmp_path):
    (member,) = run("check", case(tmp_path, beam(moment=88), checks=()), "--json").json["members"]
    assert all(text in member["headline"] for text in ("meets the code", "Half in hand", "not checked", "Deflection"))


def test_a_missed_target_is_no_failure_in_the_terminal_or_the_report(tmp_path):
    path = case(tmp_path, SHORT_OF_THE_WISH)
    done = run("check", path)
    assert (done.code, "meets the code, misses a target" in done.text, "FAIL" in done.text) == (1, True, False)
    page, text = report_text(path)
    assert ("badge missed" in page, "badge fail" in page, "replace" in text) == (True, False, False)


def test_a_users_own_mandatory_check_shows_everywhere(tmp_path):
    path = case(tmp_path, SHORT_OF_THE_WISH, force="mandatory", checks=())
    assert "short: breaks the code (governing: Half in hand)" in run("check", path).text
    text = report_text(path, "--detail", "summary")[1]
    assert "strengthen or replace it to a design. Checks concerned: half in hand" in text
    assert "no further strengthening" not in text


def test_a_workbook_is_ordered_and_coloured_by_standing(tmp_path):
    run("check", case(tmp_path, SOUND, SHORT_OF_THE_WISH, OVERLOADED), "-o", tmp_path / "r.xlsx")
    book = openpyxl.load_workbook(tmp_path / "r.xlsx")
    rows = list(book["Summary"].iter_rows(min_row=2, max_col=3))
    assert [[cell.value for cell in row] for row in rows] == [
        ["over", "FAIL", "breaks the code"],
        ["short", "FAIL", "meets the code, misses a target"],
        ["sound", "pass", "meets what could be checked"],
    ]
    broken, missed, met = (row[2].fill.fgColor.rgb for row in rows)
    assert len({broken, missed, met}) == 3
    checks = {(row[0].value, row[1].value): row[3].fill.fgColor.rgb for row in book["Checks"].iter_rows()}
    assert (checks["over", "bending"], checks["over", "wish"]) == (broken, missed)


def test_deciding_narrows_the_verdict_and_not_the_standing(tmp_path):
    path = case(tmp_path, SHORT_OF_THE_WISH)
    done = run("check", path, "--deciding", "mandatory", "--json")
    assert (done.code, done.json["deciding"], done.json["standing"]) == (0, ["mandatory"], "misses_target")
    narrowed = "Only these requirements decide the verdict: mandatory."
    text = run("check", path, "--deciding", "mandatory").text
    assert (narrowed in text, "governing: Bending strength" in text) == (True, True)
    assert narrowed in report_text(path, "--deciding", "mandatory")[1]
    assert run("design", path, "--deciding", "mandatory", "--json").json["members"][0]["options"] == []
    assert compliance.assess(compliance.load_case(path, deciding=["mandatory"])).verdict == "pass"


def test_the_option_overrides_the_case(tmp_path):
    path = case(tmp_path, SHORT_OF_THE_WISH, deciding=["mandatory"])
    assert (run("check", path).code, run("check", path, "--deciding", "mandatory,recommended").code) == (0, 1)


@pytest.mark.parametrize("typed", ["recommended", "literature,recommended", "mandatry", ""])
def test_mandatory_requirements_always_decide(tmp_path, typed):
    done = run("check", case_file(tmp_path), "--deciding", typed)
    assert (done.code, done.err.startswith("--deciding: ")) == (2, True)


def test_a_case_cannot_leave_the_mandatory_requirements_out(tmp_path):
    done = run("check", case_file(tmp_path, deciding=["recommended"]))
    assert (done.code, "deciding: mandatory requirements always decide" in done.err) == (2, True)
