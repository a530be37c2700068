"""The path of a rule is its citation."""

import re
from pathlib import PurePosixPath

import pytest
import yaml

from compliance.assessment.rule_sets import every_graph, load_rules
from compliance.engine.rulefiles.collect import built_in_names
from compliance.engine.scope import steps_under
from compliance.expressions.tree import Number, walk
from compliance.members.kinds import KINDS
from compliance.resources import RULES

FOLDERS = {
    document: path.parent.name
    for path in RULES.glob("*/document.yaml")
    for document in yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader)["documents"]
}


@pytest.fixture(params=[(name, kind) for name in built_in_names() for kind in KINDS.values()])
def rules(request):
    return load_rules(request.param[0], kind=request.param[1])


def folder_of(place):
    return PurePosixPath(place.file).parent.name


def figures_in(branch):
    return {node.value for node in walk(branch.formula) if isinstance(node, Number)} if branch.formula else set()


def test_no_rule_asks_which_code_is_in_force(rules):
    assert [step.id for step in rules.steps.values() if "code" in steps_under(rules, step)] == []


def test_a_norms_figure_is_in_that_norms_folder(rules):
    # A default mean or sd may call a function from its document's folder.
    strays = [
        (branch.place.file, step.id)
        for step in rules.steps.values()
        for branch in step.branches
        if "." not in step.id and figures_in(branch) - {0, 1, 2}
        if branch.source and branch.source.document.kind == "norm"
        if folder_of(branch.place) != FOLDERS[branch.source.document.id]
    ]
    assert strays == []


def test_mechanics_holds_no_normative_figure(rules):
    branches = [(step.id, branch) for step in rules.steps.values() for branch in step.branches]
    of_mechanics = [(name, branch) for name, branch in branches if folder_of(branch.place) == "mechanics"]
    assert len(of_mechanics) > (50 if rules.kind.lender else 100)
    assert [name for name, branch in of_mechanics if branch.source and branch.source.document.kind != "mechanics"] == []
    # Whole numbers come from integrals, and 0.001 keeps a divisor from zero.
    assert [name for name, branch in of_mechanics if any(x % 1 for x in figures_in(branch) - {0.001})] == []
    assert [table.id for table in rules.tables.values() if folder_of(table.place) == "mechanics"] == []


def test_a_text_has_one_language_a_line():
    lines = [(path.name, line) for path in RULES.rglob("*.yaml") for line in path.read_text("utf-8").splitlines()]
    assert [found for found in lines if re.search(r" \| |\ben: .*\buk: ", found[1])] == []


def test_every_file_belongs_to_a_rule_set():
    used = {name for rules in built_in_names() for graph in every_graph(load_rules(rules)) for name in graph.files}
    assert {path.relative_to(RULES).as_posix() for path in RULES.rglob("*.yaml")} == used
