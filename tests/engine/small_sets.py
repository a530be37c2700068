"""Rule sets that extend no built-in one, and so load at once."""

import textwrap

import pytest

from compliance import InputError
from compliance.assessment.assess import assess
from compliance.assessment.rule_sets import load_rule_texts, vocabulary
from compliance.reading.cases.load import read_case_data

BASE = """\
format: 1
documents:
  firm: {kind: literature, name: Firm}
  site: {kind: literature, name: Site}
tables:
  classes:
    {title: Classes, source: firm, vocabulary: concrete, by: {concrete: exact}, columns: {f: MPa}, rows: [[C25, 25]]}
  steels: {title: Steels, source: firm, vocabulary: steel, by: {concrete: exact}, columns: {f: MPa}, rows: [[S, 400]]}
  depths: {title: Depths, source: firm, by: {b: up_to}, columns: {most: mm}, rows: [[200, 400], [any, 800]]}
steps:
  concrete: {title: Concrete, unit: text, input: concrete.class}
  b: {title: Width, unit: mm, input: section.b}
  h: {title: Depth, unit: mm, input: section.h}
  most:
    title: Greatest depth
    unit: mm
    source: firm
    cases: [{when: b < 150 mm, formula: 250 mm}, provisions, {table: depths.most}]
checks:
  depth:
    {title: Depth, force: mandatory, source: firm, require: h <= most, values: {most: most}, shows: [concrete]}
"""
HEADING = {"format": 1, "rules": "top.yaml", "consequence_class": "CC2"}


def texts(text, **files):
    top = {"top.yaml": "format: 1\nextends: base.yaml\n" + textwrap.dedent(text).lstrip("\n"), "base.yaml": BASE}
    return top | {f"{name}.yaml": textwrap.dedent(content) for name, content in files.items()}


def loaded(text, **files):
    return load_rule_texts(texts(text, **files))


def refusals(function, *arguments, **keys):
    with pytest.raises(InputError) as raised:
        function(*arguments, **keys)
    return [problem.render("en") for problem in raised.value.problems]


def member(b=300, h=600, **keys):
    section = {"b": f"{b} mm", "h": f"{h} mm" if isinstance(h, int) else h}
    return {"section": section, "concrete": "C25", "tension": {"bars": "2Ø12", "steel": "S", "a": "40 mm"}} | keys


def assessed(rules, *members):
    listed = [{"id": f"B{number}"} | keys for number, keys in enumerate(members or [member()])]
    return assess(read_case_data(HEADING | {"members": listed}, lambda *_: vocabulary(rules)), rules)


def results(rules, *members):
    return assessed(rules, *members).to_dict("en")["members"]


def check(result, name):
    return next(found for found in (*result["checks"], *result["checklist"]) if found["id"] == name)


def values(rules, name, *members):
    return [result["values"][name]["value"] for result in results(rules, *members)]
