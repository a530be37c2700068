"""The schema, the titles, the starters and the manual keep up with the models."""

import re
from pathlib import Path

import pytest

from compliance.members.heading import CaseHeading
from compliance.members.kinds import AnyMember
from compliance.messages import LANGUAGES
from compliance.reading.cases.schema import case_schema
from compliance.reading.cases.starter import starter_case, starter_workbook
from compliance.reading.files import limits
from compliance.reading.schedules.column_names import target_of
from compliance.reading.values.shapes import fields_of
from compliance.reading.values.titles import _key, _titles, choice_title, field_title
from tests.inputs.reading import figures, member, read

DOCS = Path(__file__).parents[2] / "docs"


def paths(model, prefix=""):
    for key, shape in fields_of(model).items():
        inner = (shape.item or shape.entry or shape).model
        yield prefix + key, inner is None and shape.entry is None
        if inner:
            yield from paths(inner, f"{prefix}{key}.{'item.' if shape.entry else ''}")


ALL_PATHS = [path for model in (CaseHeading, AnyMember) for path, _ in paths(model)]


def test_every_field_has_a_title_and_every_title_a_field():
    beside_models = [
        "members",
        "common",
        "crack_file",
        "columns",
        "value",
        "mean",
        "sd",
        "cov",
        "distribution",
        "samples",
    ]
    used = {_key(path) for path in ALL_PATHS + beside_models}
    assert used == {re.split(r"=|\.help$", key)[0] for key in _titles()}


def test_titles_by_path():
    assert field_title("members[3].tension[0].steel.class_", "uk") == "Клас арматури"
    assert field_title("extra.span", "uk") == "span"
    assert member(exposure=choice_title("exposure", "humid", "ru")).exposure == "humid"


@pytest.mark.parametrize("language", [None, *LANGUAGES])
def test_every_member_key_can_be_a_column(language):
    for path, is_leaf in paths(AnyMember):
        if is_leaf and not ((language or path.startswith("sections.")) and ".item." in path):
            steps = path.split(".")
            titles = [field_title(".".join(steps[: n + 1]), language) for n in range(len(steps))] if language else []
            target = target_of(": ".join(titles) or path, "member")
            wanted = ["section", "kind"] if path == "kind" else steps
            assert target and [step for step in target.path if step not in (1, "value")] == wanted, path


@pytest.mark.parametrize("language", LANGUAGES)
def test_schema(language):
    schema = case_schema(language)
    whole, partial = schema["$defs"]["member"], schema["$defs"]["partial_member"]
    assert set(schema["required"]) == {"format", "rules", "consequence_class", "members"}
    assert (whole["required"], "required" in partial) == (["id", "section", "concrete"], False)
    assert "required" in partial["properties"]["crack_criterion"]["properties"]
    depth = whole["properties"]["section"]["properties"]["h"]
    assert (depth["title"], depth["x-units"]) == (field_title("section.h", language), ["mm", "cm", "m"])
    assert "$ref" not in str(whole)


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_starters_read_and_agree(language):
    text = starter_case(language)
    case = read(text)
    assert (case.project.language, case.notices) == (language, ())
    switched_on = read(re.sub(r"(?m)^( *)# (?=[ -]*[a-z_]+:)", r"\1", text)).members[0]
    book = read(starter_workbook(language), "beams.xlsx")
    assert (switched_on.strengthening.method, book.notices) == ("added_bars", ())
    assert figures(book.members[0]) == figures(case.members[0]) | {"cracks": figures(switched_on.cracks)}


def test_the_manual_names_every_key_and_limit():
    named = set(re.findall(r"\w+", " ".join(re.findall(r"`([^`\n]+)`", (DOCS / "case-file.md").read_text("utf-8")))))
    assert {path.rpartition(".")[2] for path in ALL_PATHS} <= named
    stated = (DOCS / "schedules.md").read_text("utf-8")
    for name, limit in vars(limits).items():
        if name.startswith("MAX_"):
            assert (f"{limit // 10**6} MB" if name.endswith("BYTES") else f"| {limit:,} |") in stated, name
