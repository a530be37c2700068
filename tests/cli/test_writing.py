"""`compliance report`, and results as spreadsheets."""

import csv
import datetime
import io
import json
import os
import zipfile

import openpyxl
import pytest
from pypdf import PdfReader

import compliance
from compliance.exports import workbook
from compliance.publishing import batch
from compliance.report.compose.alike import MOST_MEMBERS
from tests.cli.running import OPTIONS, QUICK, beam, case_file, run, schedule_file

FORMULAS = ["=1+1", "+A1", "-2+3", "@SUM(A1)", "x;=2*2", "#N/A", "_x0041_"]


def test_a_failing_member_still_gets_its_report_with_one_digest_in_every_format(tmp_path):
    case = case_file(tmp_path, beam(moment=200))
    for name, language in (("r.PDF", "en"), ("r.html", "uk"), ("r.docx", "ru")):
        assert run("report", case, "-o", tmp_path / name, "--lang", language, *QUICK).code == 0
    digest = run("verify", tmp_path / "r.PDF", "--json").json["digest"]
    assert f"compliance {compliance.__version__} · SHA-256:{digest}" in (tmp_path / "r.html").read_text("utf-8")
    assert digest.encode() in zipfile.ZipFile(tmp_path / "r.docx").read("docProps/core.xml")


@pytest.mark.parametrize("suffix", ["pdf", "html", "docx", "xlsx", "csv"])
def test_the_same_bytes_from_any_folder_and_from_python(tmp_path, suffix):
    for name in "ab":
        (tmp_path / name).mkdir()
        schedule = schedule_file(tmp_path / name, [50, "much"])
    first, second = tmp_path / f"1.{suffix}", tmp_path / f"2.{suffix}"
    run("report", tmp_path / "a/beams.csv", *OPTIONS, "--skip-invalid", "-o", first, "--date", "1.3.2026", *QUICK)
    case = compliance.load_case(schedule, rules="dbn", consequence_class="CC2", skip_invalid=True)
    options = {"engine": "typst", "detail": "brief", "date": datetime.date(2026, 3, 1)}
    compliance.write_report(compliance.assess(case), second, **options)
    assert first.read_bytes() == second.read_bytes()


def test_which_date_is_printed(tmp_path, monkeypatch):
    def date(project, *flags):
        run("report", case_file(tmp_path, project=project), "-o", tmp_path / "r.pdf", *QUICK, *flags)
        return json.loads(PdfReader(tmp_path / "r.pdf").attachments["report.json"][0])["options"]["date"]

    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1700000000")
    assert date(None) == "2023-11-14"
    assert date({"date": "2025-01-02"}) == "2025-01-02"
    assert date({"date": "2025-01-02"}, "--date", "2026-03-04") == "2026-03-04"
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "soon")
    assert "SOURCE_DATE_EPOCH" in run("report", case_file(tmp_path), "-o", tmp_path / "r.html").err


def test_a_failed_run_leaves_the_old_report(tmp_path, monkeypatch):
    old = tmp_path / "r.html"
    old.write_text("signed")
    defects = [{"kind": "other", "photo": name} for name in ("one.jpg", "two.jpg")]
    missing = run("report", case_file(tmp_path, beam(defects=defects)), "-o", old)
    assert (missing.code, "one.jpg" in missing.err, "two.jpg" in missing.err) == (2, True, True)
    assert run("report", case_file(tmp_path), "-o", old, "--date", "31.02.2026").code == 2
    assert run("report", case_file(tmp_path), "-o", old, "--templates", tmp_path / "none").code == 2

    def interrupt(_):
        raise KeyboardInterrupt

    monkeypatch.setattr(os, "fsync", interrupt)
    assert run("report", case_file(tmp_path), "-o", old, *QUICK).code == 130
    assert old.read_text() == "signed"
    assert sorted(os.listdir(tmp_path)) == ["case.yaml", "r.html"]


@pytest.mark.parametrize("command", ["check", "report"])
@pytest.mark.parametrize("name", ["beams.csv", "folder.csv/../beams.csv", "none/r.csv", "folder.csv", "r.doc", "r"])
def test_paths_that_are_refused(tmp_path, command, name):
    schedule = schedule_file(tmp_path, [50])
    (tmp_path / "folder.csv").mkdir()
    before = schedule.read_bytes()
    for case in (schedule, case_file(tmp_path, members="beams.csv")):
        assert run(command, case, *OPTIONS, "-o", tmp_path / name)[:2] == (2, "")
    assert schedule.read_bytes() == before


def test_file_names_are_safe_and_distinct():
    names = batch.file_names(["B/1", "b:1", "../..", "CON", "nul.x", "Б 1", "-rf", "я" * 300, "я" * 301], "", ".pdf")
    assert names[:7] == ["B_1.pdf", "b_1~2.pdf", "member.pdf", "_CON.pdf", "_nul.x.pdf", "Б_1.pdf", "rf.pdf"]
    assert len(set(names)) == 9
    assert max(len(name.encode()) for name in names) < 255


def test_a_report_for_each_member(tmp_path, monkeypatch):
    members = [beam("A/1"), beam("bad", concrete="C0"), beam("A:1", 200), beam("third"), beam("fourth")]
    arguments = (case_file(tmp_path, *members), "--per-member", "--skip-invalid", "--date", "2026-01-01", *QUICK)
    for cores, output in ((2, "two"), (1, "one/r.pdf")):
        monkeypatch.setattr(batch, "_cores", lambda cores=cores: cores)
        done = run("report", *arguments, "-o", tmp_path / output)
        assert (done.code, "bad: not assessed" in done.out) == (0, True)
    files = sorted((tmp_path / "two").iterdir())
    assert [file.name for file in files] == ["A_1.pdf", "A_1~2.pdf", "fourth.pdf", "third.pdf"]
    assert all(file.read_bytes() == (tmp_path / "one" / f"r-{file.name}").read_bytes() for file in files)
    assert json.loads(PdfReader(files[1]).attachments["case.json"][0])["members"] == [members[2]]
    found = run("verify", files[1], "--json").json
    assert (found["outcome"], found["recomputed_verdict"]) == ("same", "fail")


def test_the_workbook(tmp_path):
    schedule, output = schedule_file(tmp_path, [50, 200, "much", 70]), tmp_path / "out.xlsx"
    done = run("check", schedule, *OPTIONS, "--skip-invalid", "--json", "-o", output)
    assert done.code == 1
    book = {sheet.title: list(sheet.values) for sheet in openpyxl.load_workbook(output)}
    assert [row[:2] for row in book["Summary"][1:]] == [
        ("B-2", "FAIL"), ("B-4", "pass"), ("B-1", "pass"), ("B-3", "not assessed (bad input)")
    ]  # fmt: skip
    failed = done.json["members"][1]
    values = dict(zip(*book["Values"][:2], strict=True))
    assert values["M_ult [kN·m]"] == pytest.approx(failed["values"]["M_ult"]["value"], rel=1e-14)
    assert [row[1] for row in book["Checks"] if row[0] == "B-2"] == [check["id"] for check in failed["checks"]]


def test_rows_past_a_sheets_limit_go_on_to_the_next(tmp_path, monkeypatch):
    monkeypatch.setattr(workbook, "MOST_ROWS", 2)
    run("report", schedule_file(tmp_path, [70, 60, 50]), *OPTIONS, "-o", tmp_path / "out.xlsx")
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    ids = [[row[0] for row in book[name].values] for name in ("Summary", "Summary 2")]
    assert ids == [["Member", "B-1", "B-2"], ["Member", "B-3"]]


def test_text_stays_text_in_a_workbook(tmp_path):
    run("check", case_file(tmp_path, *map(beam, FORMULAS)), "-o", tmp_path / "out.xlsx")
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    assert [cell.value for cell in book["Summary"]["A"][1:-1]] == FORMULAS[:-1]
    assert b"_x005F_x0041_" in zipfile.ZipFile(tmp_path / "out.xlsx").read("xl/worksheets/sheet1.xml")
    assert {cell.data_type for sheet in book for row in sheet for cell in row} <= {"s", "n", "b"}


@pytest.mark.parametrize(("language", "separator", "point"), [("en", ",", "."), ("uk", ";", ",")])
def test_csv(tmp_path, language, separator, point):
    output = tmp_path / "out.csv"
    done = run("check", case_file(tmp_path, *map(beam, FORMULAS)), "-o", output, "--lang", language, "--json")
    text = output.read_bytes().decode()
    header, *rows = csv.reader(io.StringIO(text), delimiter=separator)
    assert header[0].startswith("\ufeff")
    assert {len(row) for row in rows} == {len(header)}
    assert [row[0].replace("'", "") for row in rows] == FORMULAS
    assert rows[0][3] == repr(done.json["members"][0]["checks"][0]["utilisation"]).replace(".", point)
    for split_at in ",;":
        cells = [cell for row in csv.reader(io.StringIO(text), delimiter=split_at) for cell in row]
        assert not [cell for cell in cells if cell.strip().startswith(("=", "+A", "-2+", "@"))]


def test_a_summary_of_a_long_schedule_keeps_its_warnings_and_verifies(tmp_path, monkeypatch):
    members = [beam(f"B-{number}", 40 * number, gamma_n=0.5 if number == 2 else 1) for number in range(1, 6)]
    case, options = case_file(tmp_path, *members), ("--detail", "summary", "--date", "2026-01-01")
    run("report", case, "-o", tmp_path / "kept.html", *options)
    monkeypatch.setattr("compliance.assessment.assess._MEMBERS_AT_ONCE", 2)
    run("report", case, "-o", tmp_path / "in_parts.html", *options)
    page = (tmp_path / "in_parts.html").read_text(encoding="utf-8")
    assert page == (tmp_path / "kept.html").read_text(encoding="utf-8")
    assert ("a factor below 0.8" in page, "B-5" in page, "member-4" in page) == (True, True, False)
    run("report", case, "-o", tmp_path / "r.pdf", "--engine", "typst", *options)
    assert run("verify", tmp_path / "r.pdf").code == 0


def test_too_many_members_for_one_report(tmp_path, monkeypatch):
    monkeypatch.setitem(MOST_MEMBERS, "full", 1)
    monkeypatch.setattr("compliance.cli.cases.assess", None)  # the refusal comes first
    done = run("report", case_file(tmp_path, beam("a"), beam("b") | {"category": "А"}), "-o", tmp_path / "r.html")
    assert (done.code, "--per-member" in done.err, (tmp_path / "r.html").exists()) == (2, True, False)


@pytest.mark.parametrize(("moment", "counted"), [(40, True), (500, False)])
def test_a_long_list_of_every_member_is_counted_and_any_other_is_spelt_out(tmp_path, moment, counted):
    members = [beam(f"B-{number}", moment if number == 7 else 40) for number in range(1, 14)]
    run("report", case_file(tmp_path, *members), "-o", tmp_path / "r.html", "--detail", "summary")
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert ("All members assessed (13)" in page, "B-6, B-8" in page) == (counted, not counted)


@pytest.mark.parametrize(("platform", "workers"), [("win32", 61), ("linux", 128)])
def test_windows_gets_no_more_workers_than_it_can_wait_on(monkeypatch, platform, workers):
    monkeypatch.setattr(batch.os, "sched_getaffinity", lambda _: range(128), raising=False)
    monkeypatch.setattr(batch.sys, "platform", platform)
    assert batch._cores() == workers
