"""`init`, `schema` and `rules`."""

import pytest

import compliance
from compliance.messages import LANGUAGES
from tests.cli.running import QUICK, run

OFFICE = """\
format: 1
extends: dbn
title: Office rules
documents:
  office: {kind: literature, name: Office manual}
steps:
  beta_target: {formula: 4.8, source: {document: office, clause: "2.1"}}
examples:
  - {title: The office target, source: office, expect: {beta_target: %s}}
"""


@pytest.fixture(autouse=True)
def elsewhere(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("name", [(), ("beams.xlsx",)])
def test_what_init_writes_runs_as_it_says(language, name):
    started = run("init", *name, "--lang", language)
    _, check, *arguments = started.out.splitlines()[-1].split()
    checked = run(check, *arguments)
    assert (started.code, checked.code) == (0, 0)
    assert {"en": "Verdict", "uk": "Висновок", "ru": "Вывод"}[language] in checked.out
    assert run("report", *arguments, "-o", "report.pdf", *QUICK).code == 0
    assert run("verify", "report.pdf").code == 0


def test_init_never_overwrites(tmp_path):
    (tmp_path / "case.yaml").write_text("mine")
    assert [run("init", *words).code for words in ((), (".",), ("-o", "case.yaml"), ("case.doc",))] == [2] * 4
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]


def test_schema():
    assert {"format", "rules", "members"} <= run("schema").json["properties"].keys()


@pytest.mark.parametrize(
    ("words", "shown"),
    [
        ("", "snip"),
        ("list", "gost"),
        ("show", "dbn"),
        ("list dbn", "xi_R"),
        ("DBN", "xi_R"),
        ("show gost", "SP 63.13330"),
        ("show dbn xi_R", "formula:"),
        ("xi_R snip show", "rules/snip_"),
        ("bending", "gamma_n * M_Ed <= M_ult"),
        ("show snip gamma_b", "Provision in rules/snip_2.03.01_1984/materials.yaml"),
        ("show dbn", "ξ_R"),
        ("show dbn захисний шар", "least_bar_cover"),
        ("show ξ_R", "xi_R"),
        ("show gost sp63 10.3.6", "least_steel_ratio"),
        ("list dbn cover", "outer_cover"),
        ("show dbn dbn_steel", "A400C"),
        ("list --rules snip --lang uk", "Перевірки"),
        ("dbn test", "wrong: 0"),
    ],
)
def test_rules(words, shown):
    found = run("rules", *words.split())
    assert found.code == 0
    assert shown in found.out


@pytest.mark.parametrize(
    ("words", "told"),
    [
        ("show dbn xi_RR", "xi_R?"),
        ("test dnb", "dbn?"),
        ("tset", "test?"),
        ("show gost 0.3.6", "0.3.6"),
        ("no.yaml", "no.yaml"),
    ],
)
def test_rules_that_do_not_exist(words, told):
    code, out, err = run("rules", *words.split())
    assert (code, out, told in err) == (2, "", True)


def test_a_users_rules(tmp_path):
    (tmp_path / "right.yaml").write_text(OFFICE % 4.8)
    (tmp_path / "wrong.yaml").write_text(OFFICE % 5)
    assert "formula: 4.8" in run("rules", "show", "right.yaml", "beta_target").out
    assert "beta_target formula, source right.yaml:7" in run("rules", "show", "right.yaml").text
    assert "The office target" not in run("rules", "test", "right.yaml").out
    failed = run("rules", "test", "wrong.yaml")
    assert failed.code == 1
    assert "wrong.yaml:9" in failed.out
    assert "should be 5, but is 4.8" in failed.out


def test_the_public_names():
    assert dir(compliance) == ["Assessment", "Case", "InputError", "__version__", "assess", "load_case", "write_report"]
    assert all(getattr(compliance, name) for name in dir(compliance))
