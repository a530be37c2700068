"""`--members`, and the engine that is taken when none is named."""

import json

import pytest

from compliance import InputError, assess, load_case, write_report
from compliance.publishing.engines import engine_for
from tests.cli.running import beam, case_file, run
from tests.render.reading import pdf


@pytest.fixture(scope="module")
def case(tmp_path_factory):
    members = beam("Б-1", 40), beam("Б-2", 500), beam("Б-3, ось А", 50), beam("Б-4", 60), beam("Б-5", concrete="?")
    return case_file(tmp_path_factory.mktemp("selecting"), *members)


@pytest.fixture(scope="module")
def assessment(case):
    return assess(load_case(case, skip_invalid=True))


def test_a_report_on_some_members_says_so_holds_no_other_and_verifies(case, assessment, tmp_path):
    chosen = "--members", "Б-4, Б-5", "--members", "Б-3, ось А", "--skip-invalid"
    options = "--detail", "standard", "--engine", "typst", "--date", "2026-11-16"
    assert run("report", case, "-o", tmp_path / "r.pdf", *chosen, *options).code == 0
    reader = pdf((tmp_path / "r.pdf").read_bytes())
    assert "covers 3 of the project's 5 members" in reader.pages[1].extract_text()
    stored = json.loads(reader.attachments["case.json"][0])
    assert [member["id"] for member in stored["members"]] == ["Б-3, ось А", "Б-4", "Б-5"]
    assert run("verify", tmp_path / "r.pdf").code == 0

    write_report(assessment, tmp_path / "w.pdf", members=["Б-3, ось А", "Б-4", "Б-5"], detail="brief", engine="typst")
    assert pdf((tmp_path / "w.pdf").read_bytes()).attachments["results.json"] == reader.attachments["results.json"]


def test_a_file_for_each_selected_member_is_still_a_part_of_the_whole(case, tmp_path):
    options = "--per-member", "--detail", "summary", "--skip-invalid"
    assert run("report", case, "-o", tmp_path / "r.html", "--members", "Б-1,Б-4", *options).code == 0
    assert sorted(path.name for path in tmp_path.iterdir()) == ["r-Б-1.html", "r-Б-4.html"]
    page = (tmp_path / "r-Б-4.html").read_text(encoding="utf-8")
    assert ("covers 1 of the project" in page, "covers 2 of" in page, "5 members" in page) == (True, False, True)


@pytest.mark.parametrize(("members", "said"), [("б-4,Б-1", "no member “б-4”.*Б-4"), ([], "empty"), ("Б-5", "concrete")])
def test_a_selection_that_cannot_be_reported_is_refused(assessment, tmp_path, members, said):
    with pytest.raises(InputError, match=said):
        write_report(assessment, tmp_path / "r.html", members=members)
    assert list(tmp_path.iterdir()) == []


def test_typst_takes_long_reports_unless_there_are_templates_or_an_engine_is_named(assessment, monkeypatch):
    monkeypatch.setattr("compliance.publishing.engines.choose_engine", lambda engine: (engine or "weasyprint", None))

    def taken(detail, engine=None, has_templates=False, **options):
        return engine_for(assessment, engine, detail, "modern", has_templates=has_templates, **options)[0]

    assert (taken("summary"), taken("full"), taken("summary", per_member=True)) == ("weasyprint", "typst", "typst")
    assert (taken("full", has_templates=True), taken("full", "weasyprint")) == ("weasyprint", "weasyprint")
