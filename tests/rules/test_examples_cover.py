"""Every table and printed formula that cites a norm is worked out by one of the rules' examples."""

from pathlib import PurePath

from compliance.assessment.examples import run_example
from compliance.assessment.rule_sets import every_graph, load_rules
from compliance.engine.cells import Cell
from compliance.engine.rulefiles.collect import built_in_names

# "folder: name" of what no example can reach, with the reason.
EXCEPTIONS = {}


def label(place, name):
    """Codes share names, so a name goes with the folder of the file that gives the formula."""
    return f"{PurePath(place.file).parent.name}: {name}"


def is_norm(source):
    return source is not None and source.document.kind == "norm"


def normative(rules):
    for table in rules.tables.values():
        if any(is_norm(source) for row in table.rows for _, source in row.cells.values()):
            yield label(table.place, f"table {table.id}")
    for step in rules.steps.values():
        if step.hidden or "#" in step.id:  # the second kind holds a part of a check's requirement
            continue
        for branch in step.branches:
            if branch.action in ("formula", "result") and is_norm(branch.source):
                yield label(branch.place, step.id)


def test_each_normative_table_and_formula_is_reached_by_an_example(monkeypatch):
    wanted, reached = set(), set()
    record = Cell.record

    def noting(cell, way, values):
        # A step that the example gives has no branch, and a step with a gap has no value.
        if way.branch and not way.gap:
            reached.add(label(way.branch.place, cell.step.id))
            if way.table:
                reached.add(label(way.table.place, f"table {way.table.id}"))
        record(cell, way, values)

    monkeypatch.setattr(Cell, "record", noting)
    for rules in (graph for name in built_in_names() for graph in every_graph(load_rules(name))):
        wanted.update(normative(rules))
        for example in rules.examples:
            list(run_example(rules, example))

    assert len(wanted) > 150
    assert sorted(wanted - reached) == sorted(EXCEPTIONS)
