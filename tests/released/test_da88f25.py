"""What release 1.0.0 wrote, in `da88f25/`, still opens whole. Those files are never edited."""

import json
import os
import subprocess
import sys
from fnmatch import fnmatchcase
from functools import cache
from pathlib import Path

import pytest

import compliance
from compliance.assessment.rule_sets import load_rules
from tests.cli.running import OPTIONS, run

FOLDER = Path(__file__).parent / "da88f25"
CASES = ("added_bars", "cracks", "design", "floor", "frp", "jacket", "office", "plain", "survey")
COMMANDS = {name: ("check", f"{name}.yaml") for name in CASES} | {
    "schedule": ("check", "schedule.csv", *OPTIONS),
    "workbook": ("check", "workbook.xlsx", *OPTIONS),
    "design_options": ("design", "design.yaml"),
    "limit_state": ("reliability", "limit_state.yaml"),
}

# Patterns for `result:path`, as `leaves` writes a path, each with its reason.
NO_LONGER_APPLY = {
    "floor:/members/B-2/values/greatest_load/*": "a defect that may lie at a support leaves only the load by strength",
    "floor:/members/B-2/values/greatest_load_factor/*": "the same",
    "floor:/members/B-2/findings/greatest_load_limit": "the same",
    "design_options:*/frp/next_lighter/*": "no strip reaches the target β, so none has a lighter neighbour",
}
_CORRECTIONS = {
    "β against a load rests on realistic statistics": (
        "*/values/beta/*",
        "*/values/beta.*",
        "*/values/beta_linear.*",
        "*/values/beta_form.*",
        "*/values/beta_interval.*",
        "*/values/pf/*",
        "*/values/load_safety_factor.*",
        "*/checks/reliability/value",
        "*/checks/reliability/utilisation",
    ),
    "with no load, β is not judged": (
        "added_bars:*/verdict",
        "jacket:*/verdict",
        "plain:*/verdict",
        "added_bars:*/reliability/limit",
        "jacket:*/reliability/limit",
        "plain:*/reliability/limit",
    ),
    "the simplified deformation model does not count, and the nonlinear one takes the rule set's diagrams": (
        "*/values/M_ult/*",
        "*/values/*.nonlinear/value",
        "*/checks/bending/limit",
        "*/checks/bending/utilisation",
        "*/checklist/bare_beam/*",
        "jacket:*/checklist/ductility/*",
        "office:*/checks/reserve/value",
        "office:*/checks/reserve/utilisation",
        "design:/members/B-1/checks/bending/verdict",
        "design:/members/B-1/values/condition_category*",
        "design:/members/B-1/findings/condition_ground",
    ),
    "the greatest load follows the capacity and β": ("*/values/greatest_*/value", "frp:*/greatest_load_limit"),
    "compression bars that lie too deep to help are left out": (
        "floor:/members/B-1/values/*.force/value",
        "jacket:*/values/*.force/value",
        "jacket:*/values/*.statics/value",
        "jacket:*/values/*.santos/value",
    ),
    "another code's class takes the stricter figures": (
        "floor:/members/B-2/values/*.force/value",
        "floor:/members/B-2/values/*.deformation/value",
        "floor:/members/B-2/values/V_Rd*",
        "floor:/members/B-2/checks/shear/limit",
        "floor:/members/B-2/checks/shear/utilisation",
        "schedule:/members/B-2/values/*.force/value",
        "schedule:/members/B-2/values/*.deformation/value",
    ),
    "a strip's capacity is continuous in the load level": ("frp:*/values/*.debonding/value",),
    "the greatest steel is judged as built": (
        "*/B-2/checks/maximum_steel/value",
        "*/B-2/checks/maximum_steel/utilisation",
    ),
    "a defect that may lie at a support is not passed": ("floor:/members/B-2/checks/defects/verdict",),
    "the category ranges over all checks": (
        "floor:/members/B-3/findings/condition_ground",
        "survey:*/condition_ground",
        "survey:*/condition_category.proposed/*",
    ),
    "options are sized by the corrected capacity and β": (
        "design_options:*/options/*",
        "design_options:*/load_level/value",
        "design_options:*/gelatti/*/beta/*",
    ),
}
CORRECTED = {pattern: reason for reason, patterns in _CORRECTIONS.items() for pattern in patterns}
# Sentences, which any release may improve.
WORDING = ("warnings", "reasons", "needs", "source", "notes", "reason", "description")


def leaves(data, path=""):
    """Each value by its path. An item of a list goes by its id or its method, if it has one."""
    if isinstance(data, dict) and data:
        for key, value in data.items():
            yield from [(f"{path}/{key}", None)] if key in WORDING else leaves(value, f"{path}/{key}")
    elif isinstance(data, list) and data and all(isinstance(item, dict) for item in data):
        for place, item in enumerate(data):
            yield from leaves(item, f"{path}/{item.get('id') or item.get('method') or place}")
    else:
        yield path, data


@cache
def then_and_now(name):
    command, file, *flags = COMMANDS[name]
    done = run(command, FOLDER / file, *flags, "--json")
    assert done.code in (0, 1, 3), done.err
    stored = json.loads((FOLDER / "results" / f"{name}.json").read_text(encoding="utf-8"))
    return dict(leaves(stored, f"{name}:")), dict(leaves(done.json, f"{name}:"))


def lost(name):
    then, now = then_and_now(name)
    parents = {path[:end] for path in now for end, sign in enumerate(path) if sign == "/"}
    return [path for path in then if path not in now and path not in parents]


def nearly(stored):
    """The last digits differ between processors."""
    if isinstance(stored, list):
        return [nearly(item) for item in stored]
    return pytest.approx(stored, rel=1e-6) if isinstance(stored, float) else stored


def changed(name):
    then, now = then_and_now(name)
    return [path for path, old in then.items() if path in now and now[path] != nearly(old)]


def unexplained(paths, reasons):
    return [path for path in paths if not any(fnmatchcase(path, pattern) for pattern in reasons)]


def test_every_stored_result_is_compared():
    assert {path.stem for path in (FOLDER / "results").iterdir()} == set(COMMANDS)


@pytest.mark.parametrize("name", COMMANDS)
def test_every_key_is_still_given(name):
    assert unexplained(lost(name), NO_LONGER_APPLY) == []


@pytest.mark.parametrize("name", COMMANDS)
def test_only_corrected_results_have_changed(name):
    assert unexplained(changed(name), CORRECTED) == []


@pytest.mark.parametrize("rule_set", ["dbn", "snip", "gost"])
def test_every_name_that_a_users_rules_could_use_still_resolves(rule_set):
    """`da88f25_names.json` lists that release's tables, checks and steps, but for the hidden ones."""
    released = json.loads(FOLDER.with_name("da88f25_names.json").read_text(encoding="utf-8"))[rule_set]
    rules = load_rules(rule_set)
    present = {"steps": rules.steps, "topics": rules.checks, "tables": rules.tables}
    gone = {kind: sorted(set(names.split()) - set(present[kind])) for kind, names in released.items()}
    assert gone == {"steps": [], "topics": [], "tables": []}


def test_the_program_runs(tmp_path):
    environment = os.environ | {"PYTHONPATH": str(Path(compliance.__file__).parent.parent)}
    command = [sys.executable, "program.py", tmp_path]
    done = subprocess.run(command, cwd=FOLDER, env=environment, capture_output=True, text=True, check=False)
    assert (done.returncode, done.stdout) == (0, "ok\n"), done.stderr
    assert {path.name for path in tmp_path.iterdir()} == {"r.html", "r.xlsx", "r.csv"}


def test_a_case_with_pictures_still_makes_a_report(tmp_path):
    assert run("report", FOLDER / "survey.yaml", "-o", tmp_path / "r.html").code == 0
    assert (tmp_path / "r.html").read_text(encoding="utf-8").count("<img") >= 2


@pytest.mark.parametrize("name", ["office.pdf", "survey.pdf"])
def test_its_reports_are_neither_different_nor_unreadable(name):
    done = run("verify", FOLDER / name, "--json")
    assert (done.code, done.json["differences"], done.json["by_other_release"]) == (3, [], True)
    assert done.json["recomputed_verdict"] is not None
    text = run("verify", FOLDER / name, "--lang", "en").text
    assert ("written by release 1.0.0" in text, "ALTERED" in text) == (True, False)
