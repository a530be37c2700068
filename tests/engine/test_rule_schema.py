import json
from pathlib import Path

import jsonschema
import pytest
import yaml

from compliance.resources import RULES
from tests.cli.running import run
from tests.engine.small_sets import BASE, loaded, refusals
from tests.engine.test_declared_inputs import SEATS

RELEASED = Path(__file__).parents[1] / "released" / "da88f25" / "office_rules.yaml"

ONLY_BUILT_IN = "Additional properties are not allowed ('borrow' was unexpected)"


@pytest.fixture(scope="module")
def validator():
    schema = run("schema", "--rule-file").json
    jsonschema.Draft202012Validator.check_schema(schema)
    return jsonschema.Draft202012Validator(schema)


def as_an_editor_reads(text):
    return json.loads(json.dumps(yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader)), default=str))


def test_sound_files_validate(validator):
    files = {str(path): path.read_text(encoding="utf-8") for path in (*RULES.rglob("*.yaml"), RELEASED)}
    assert len(files) > 100
    faults = [
        (name, fault.json_path, fault.message[:100])
        for name, text in (files | {"base": BASE, "seats": SEATS}).items()
        for fault in validator.iter_errors(as_an_editor_reads(text))
        if fault.message != ONLY_BUILT_IN
    ]
    assert faults == []


@pytest.mark.parametrize(
    "text",
    [
        "step: {}",
        "steps: [most]",
        "steps: {most: {formla: b}}",
        "steps: {most: {hidden: maybe}}",
        "steps: {most: {cases: [{formula: b, table: depths.most}], source: firm}}",
        "steps: {most: {cases: [provision]}}",
        "steps: {most: {title: {de: Höhe}}}",
        "steps: {most: {source: {document: firm, status: seen}}}",
        "steps: {h: {random: {sd: {formla: 1 mm}}}}",
        "tables: {depths: {by: {b: below}}}",
        "checks: {depth: {force: obligatory}}",
        "checks: {depth: {doubts: [{when: b > h}]}}",
        "findings: {all: {title: All, source: firm, require: b < h}}",
        "solvers: {s: {title: S, source: firm, use: guess}}",
        "provisions: {tables: {depths: {title: Depths}}}",
        "inputs: {seat: {title: Seat, unit: mm, choices: [a, b]}}",
        "inputs: {seat: {title: Seat, unit: mm, range: [1]}}",
        "examples: [{title: Nothing, source: firm}]",
        "kinds: {beams: []}",
    ],
)
def test_what_the_loader_refuses_for_its_shape_does_not_validate(validator, text):
    assert refusals(loaded, text)
    assert not validator.is_valid(as_an_editor_reads(f"format: 1\n{text}"))
