import textwrap

import pytest

import compliance
from compliance.assessment.assess import trail_of
from compliance.assessment.examples import run_example
from compliance.assessment.rule_sets import load_rule_texts, load_rules
from compliance.engine.rulefiles.collect import built_in_names
from compliance.messages import show
from tests.bending.beams import BEAM, check

HEAD = "format: 1\nextends: dbn\ndocuments: {own: {kind: literature, name: Office manual}}\n"
CHECK = "checks: {mine: {title: Mine, require: ratio <= 2, force: recommended, source: own}}\n"


def assessed(tmp_path, text, **keys):
    (tmp_path / "own.yaml").write_text(HEAD + textwrap.dedent(text), encoding="utf-8")
    case = {
        "format": 1,
        "rules": str(tmp_path / "own.yaml"),
        "consequence_class": "CC2",
        "members": [BEAM | {"id": "B"} | keys],
    }
    return compliance.assess(compliance.load_case(case))


@pytest.mark.parametrize("name", built_in_names())
def test_the_rules_own_examples(name):
    rules = load_rules(name)
    found = [own for example in rules.examples for own in run_example(rules, example)]
    assert len(found) > 10
    assert [(own.example.title, own.name, show(own.found, "en")) for own in found if not own.holds] == []


def test_an_example_that_is_wrong_is_reported():
    rules = load_rule_texts({"own.yaml": HEAD + "examples: [{title: Wrong, source: own, expect: {beta_target: 4}}]"})
    assert [own.holds for own in run_example(rules, rules.examples[-1])] == [False]


def test_a_user_changes_a_limit_and_adds_a_check(tmp_path):
    assessment = assessed(
        tmp_path,
        """
        steps:
          beta_target: {formula: 2.5, source: {document: own, clause: "2.1"}}
          bearing: {title: Bearing, unit: mm, input: extra.bearing}
        checks:
          seat: {title: Bearing, require: bearing >= h / 4, force: mandatory, source: own}
        """,
        extra={"bearing": "12 cm"},
    )
    member = assessment.members[0]
    assert member.values["beta_target"].value == 2.5
    found = check(member, "seat")
    assert (found.verdict, found.value, found.limit, found.utilisation) == ("fail", 120, 150, 1.25)
    assert [(own.id, own.keys) for own in assessment.rules.overrides] == [("beta_target", ("formula", "source"))]
    assert trail_of(assessment, 0).find("beta_target").source.render("en") == "Office manual, cl. 2.1"


def test_a_users_entry_is_not_taken_for_an_override_of_a_later_built_in_one(tmp_path):
    """The first release had no `member_weight`, `covers`, `fractile_of` or `untied`."""
    assessment = assessed(
        tmp_path,
        """
        functions:
          fractile_of: {of: [x], formula: x / 2}
        tables:
          covers: {title: Covers, source: own, by: {member_weight: up_to}, columns: {untied: kN}, rows: [[9, 6]]}
        steps:
          member_weight: {title: Weight, unit: kN, input: extra.member_weight}
          untied: {title: Limit, unit: kN, table: covers.untied}
        checks:
          untied:
            title: Lifting
            require: fractile_of(member_weight) <= untied
            force: recommended
            source: own
            values: {member_weight: member_weight}
            warnings: [{when: member_weight > 1 kN, text: "It weighs {member_weight}, a member_weight."}]
        """,
        extra={"member_weight": "8 kN"},
    )
    member = assessment.members[0]
    assert assessment.rules.overrides == ()
    assert assessment.rules.steps["member_weight"].unit.name == "kN/m"
    assert (check(member, "untied").value, check(member, "untied").limit) == (4, 6)
    assert member.values["member_weight"].value == 8
    assert "It weighs 8\N{NO-BREAK SPACE}kN, a member_weight." in [text.render("en") for text in member.warnings]


def test_a_user_adds_a_class_of_steel(tmp_path):
    text = "tables: {sp63_steel: {source: own, more_rows: [[S220, 220, 190, 190, '-', 150, 200]]}}"
    trail = trail_of(assessed(tmp_path, text, tension=BEAM["tension"] | {"steel": "S220"}), 0)
    strength = next(entry for entry in trail.entries.values() if entry.step.id == "f_y_class")
    assert (strength.value, strength.source.document.id) == (190, "own")


@pytest.mark.parametrize(
    ("formula", "extra", "verdict"),
    [
        ("sqrt((b - h) / h)", {}, "inconclusive"),
        ("b / (h - h)", {}, "inconclusive"),
        ("min(1, log((b - h) / h))", {}, "inconclusive"),
        ("if(sqrt((b - h) / h) > 1, 1, 1)", {}, "inconclusive"),
        ("size / h", {}, "not_checked"),
        ("size / h", {"size": "3 kN"}, "inconclusive"),
        ("size / h", {"size": "3 m"}, "fail"),
        ("size / h", {"size": "1 m"}, "pass"),
    ],
)
def test_a_step_with_no_value_is_never_a_pass(tmp_path, formula, extra, verdict):
    steps = f"""steps:
      size: {{title: Size, unit: mm, input: extra.size}}
      ratio: {{title: Ratio, formula: "{formula} + 0 * size / h", source: own}}\n"""
    found = check(assessed(tmp_path, steps + CHECK, **({"extra": extra} if extra else {})).members[0], "mine")
    assert found.verdict == verdict
    assert bool(found.reasons or found.needs) == (verdict not in ("pass", "fail"))


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("steps:\n  ratio: {title: R, formula: b + f_cd, source: own}", 5, "each item"),
        ("steps:\n  ratio: {title: R, formula: b + N_s, source: own}", 5, "mm"),
        ("steps:\n  ratio: {title: R, formula: b * h, source: own}", 5, "wrong dimension"),
        ("steps:\n  ratio: {title: R, formula: b / hh, source: own}", 5, "unknown name hh"),
        ("steps:\n  ratio: {title: R, formula: b / h}", 5, "source is missing"),
        ("steps:\n  ratio: {title: R, formula: b / h, source: snip}", 5, "status is missing"),
        ("steps:\n  ratio: {title: R, formla: b / h, source: own}", 5, "Did you mean formula"),
        ("steps:\n  ratio: {title: R, formula: b ^ h, source: own}", 5, "**"),
        ("steps:\n  ratio: {title: R, formula: __import__(b), source: own}", 5, "__import__"),
        ("steps:\n  ratio: {title: R, input: sectoin.b}", 5, "Did you mean section"),
        ("steps:\n  ratio: {title: R, input: id.__class__}", 5, "no key"),
        ("steps:\n  ratio: {title: R, formula: ratio + 1, source: own}", 5, "cycle"),
        ("steps:\n  ratio: {title: R, formula: 1, source: own}\n  ratio: {formula: 2}", 6, "duplicate key"),
        (
            "steps:\n  ratio: {title: R, formula: 1, source: own}\n  beta_targt: {title: T, formula: 5, source: own}",
            6,
            "beta_target",
        ),
        ("steps:\n  ratio: {title: R, formula: 1, source: own}\n  beta_target: {formula: 5}", 6, "source is missing"),
        (
            "steps:\n  ratio: {title: R, formula: 1, source: own}\n"
            "  b: {formula: d, source: own}\n  h: {formula: b, source: own}",
            6,
            "cycle",
        ),
    ],
)
def test_a_faulty_rule_stops_the_load_with_its_file_and_line(text, line, words):
    with pytest.raises(compliance.InputError) as raised:
        load_rule_texts({"own.yaml": f"{HEAD}{text}\n{CHECK}"})
    problem = raised.value.problems[0]
    assert problem.file == "own.yaml"
    assert problem.line in (line, line + 1) if words == "cycle" else problem.line == line
    assert words in problem.render("en")


@pytest.mark.parametrize(
    "text",
    [
        "",
        "[]",
        "format: 2",
        "format: 1\nextends: own.yaml",
        "format: 1\nextends: dnb",
        "format: 1\nsteps: 3",
        "format: 1\ninclude: /etc",
    ],
)
def test_what_is_no_rule_set_is_refused(text):
    with pytest.raises(compliance.InputError, match=r"own\.yaml"):
        load_rule_texts({"own.yaml": text})
