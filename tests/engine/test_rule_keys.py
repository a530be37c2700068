"""The keys of a rule file, as a user's set uses them. Every expected figure is read off the rules above it."""

import pytest

from compliance.assessment.rule_sets import load_rule_texts, load_rules
from tests.engine.small_sets import assessed, check, loaded, member, refusals, results, texts, values

WIDTHS = [member(b) for b in (120, 180, 300)]
PROVIDING = """
    format: 1
    extends: base.yaml
    provisions:
      steps:
        most: {when: b < 250 mm, formula: 500 mm, source: site}
      checks:
        depth: {conditions: [{require: b >= 200 mm, source: site}]}
"""


def over_provisions(text):
    files = texts(text, middle=PROVIDING)
    return load_rule_texts(files | {"top.yaml": files["top.yaml"].replace("base.yaml", "middle.yaml")})


@pytest.mark.parametrize(
    ("text", "most"),
    [
        ("", [250, 500, 800]),
        ("provisions: {steps: {most: {when: b < 200 mm, formula: 450 mm, source: site}}}", [250, 450, 800]),
        ("steps: {most: {title: Another title}}", [250, 500, 800]),
        ("steps: {most: {formula: 700 mm, source: site}}", [700, 700, 700]),
        ("steps: {most: {cases: [{formula: 700 mm}], source: site}}", [700, 700, 700]),
        ("steps: {most: {cases: [provisions, {formula: 700 mm}], source: site}}", [500, 500, 700]),
    ],
)
def test_provisions_go_at_the_mark_and_an_override_keeps_them_only_there(text, most):
    assert values(over_provisions(text), "most", *WIDTHS) == most


@pytest.mark.parametrize(
    ("keys", "verdict"),
    [
        ("force: recommended", "fail"),
        ("require: h <= most, source: site", "pass"),
        ("conditions: [provisions, {require: h <= most}], source: site", "fail"),
    ],
)
def test_a_checks_provisions_under_an_override(keys, verdict):
    assert results(over_provisions(f"checks: {{depth: {{{keys}}}}}"), member(180, 400))[0]["verdict"] == verdict


@pytest.mark.parametrize(
    ("override", "most"),
    [("", [900, 900]), ("tables: {depths: {source: site, rows: [[200, 300], provisions]}}", [300, 900])],
)
def test_provided_rows_come_first_or_at_the_mark(override, most):
    rules = loaded(f"{override}\nprovisions: {{tables: {{depths: {{source: site, rows: [[any, 900]]}}}}}}")
    assert values(rules, "most", *WIDTHS[1:]) == most


def test_new_rows_never_keep_the_old_source():
    table = loaded("tables: {depths: {source: site, rows: [[any, 900]], more_rows: [[200, 300]]}}").tables["depths"]
    assert [row.cells["most"][1].document.id for row in table.rows] == ["site", "site"]


@pytest.mark.parametrize(
    ("citations", "cited"), [("", "Firm, cl. 1"), ("citations: {depth: {document: site, clause: 7}}", "Site, cl. 7")]
)
def test_a_citation_replaces_the_fallback(citations, cited):
    rules = loaded(f"checks: {{depth: {{source: {{cite: depth, document: firm, clause: 1}}}}}}\n{citations}")
    assert check(results(rules)[0], "depth")["source"] == cited


def test_a_folder_cites_its_document():
    files = {
        "norm/document": "documents: {norm: {kind: norm, name: {en: Norm, uk: Норма}}}",
        "norm/depth": "checks: {depth: {title: Depth | Висота | Высота, source: {clause: 5, status: standard}}}",
    }
    depth = loaded("kinds: {beam: [norm/document.yaml, norm/depth.yaml]}", **files).checks["depth"]
    assert [depth.source.document.name.render(language) for language in ("uk", "ru")] == ["Норма", "Norm"]
    assert (depth.source.render("en"), depth.title.render("ru")) == ("Norm, cl. 5", "Высота")


def test_the_form_of_conclusion():
    assert [loaded(text).form for text in ("", "form: gost31937")] == [None, "gost31937"]


def test_measurements_that_are_worse_replace_the_figure():
    rules = loaded("steps: {h: {measured: {worse: higher, tolerance: 5 mm, source: firm}}}")
    surveyed = [member(h={"value": "790 mm", "mean": f"{mean} mm"}) for mean in (700, 794, 810)]
    assert [check(result, "depth")["value"] for result in results(rules, *surveyed)] == [790, 790, 810]


def test_a_departure_is_listed():
    rules = loaded("""
        steps:
          stated: {title: Stated, input: gamma_n}
          usual: {title: Usual, formula: 1.1, source: site}
        departures:
          factor: {title: Factor, key: gamma_n, stated: stated, norm: usual, when: stated < usual, source: site}
    """)
    lax, strict = (result["departures"] for result in results(rules, member(gamma_n=1), member(gamma_n=1.2)))
    assert ([(found["key"], found["value"], found["norm"]) for found in lax], strict) == ([("gamma_n", 1, 1.1)], [])


def test_a_design_rule_is_named_as_one():
    result = results(loaded("checks: {depth: {force: recommended, design_rule: true}}"), member(h=900))[0]
    assert (check(result, "depth")["design_rule"], "new work" in result["headline"]) == (True, True)


def test_a_check_gathers_the_structural_items():
    rules = loaded("""
        checks:
          review: {title: Review, force: mandatory, source: firm, gathers: structural}
        checklist:
          wide: {title: Wide, source: firm, require: b >= 200 mm, structural: true}
          neat: {title: Neat, source: firm, require: b >= 400 mm}
    """)
    assert [check(result, "review")["verdict"] for result in results(rules, *WIDTHS[1:])] == ["fail", "pass"]


def test_a_doubt_names_what_would_settle_it():
    rules = loaded("""checks: {depth: {doubts: [{when: not given("span"), text: Perhaps long, needs: [span]}]}}""")
    found = [check(result, "depth") for result in results(rules, member(), member(span="6 m"))]
    assert [(one["verdict"], one["needs"]) for one in found] == [("inconclusive", ["span"]), ("pass", [])]


def test_the_solvers_that_ask_the_whole_set():
    rules = loaded("""
        solvers:
          narrow: {title: Narrow, source: firm, use: suppose, suppose: {b: 100 mm}, with: {function: most}}
          worst: {title: Worst, source: firm, use: worst_verdict, with: {force: '"mandatory"'}}
          rest: {title: Rest, source: firm, use: worst_verdict, with: {force: '"mandatory"'}, without: [depth]}
          deepest: {title: Deepest, source: firm, use: greatest_passing, vary: k, suppose: {h: k * b}, with: {to: 10}}
        steps:
          if_narrow: {title: If narrow, unit: mm, result: narrow.value}
          verdict: {title: Verdict, unit: text, result: worst.verdict}
          of_rest: {title: Of the rest, unit: text, result: rest.verdict}
          culprit: {title: Culprit, unit: text, names_check: true, result: worst.check}
          k: {title: Factor, result: deepest.factor}
        findings:
          all:
            title: All
            source: firm
            values: {if_narrow: if_narrow, verdict: verdict, of_rest: of_rest, culprit: culprit, k: k}
    """)
    assessment = assessed(rules, member(h=900))
    found = {name: value.value for name, value in assessment.members[0].values.items()}
    assert found.pop("k") == pytest.approx(800 / 300, rel=3e-3)
    assert found == {"most": 800, "if_narrow": 250, "verdict": "fail", "of_rest": "pass", "culprit": "depth"}
    assert rules.steps["culprit"].words["depth"].render("en") == "Depth"


def solver(keys):
    return f"solvers: {{s: {{title: S, source: firm, {keys}}}}}"


def departure(keys):
    return f"departures: {{d: {{title: D, key: span, when: b > h, source: firm, {keys}}}}}"


@pytest.mark.parametrize(
    ("text", "told"),
    [
        ("provisions: {steps: {mots: {formula: 1 mm, source: site}}}", "unknown name mots. Did you mean most?"),
        ("provisions: {steps: {most: {formula: 1 mm}}}", "source is missing"),
        ("provisions: {steps: {most: {when: b > h, source: site}}}", "exactly one of formula"),
        ("provisions: {steps: {most: {when: b > h, cases: [{formula: b}], source: site}}}", "when belongs inside"),
        ("provisions: {tables: {depths: {rows: [[any, 900]]}}}", "source is missing"),
        ("provisions: {checks: {depth: {conditions: [{require: b < h}]}}}", "source is missing"),
        ("provisions: {checks: {depth: {require: b < h}}}", "unknown key require"),
        ("steps: {most: {cases: [provisions]}}", "No document of this rule set provides most"),
        ("steps: {most: {required_of: methods}}", "Did you mean method?"),
        ("checks: {depth: {source: {cite: depth}}}", "No document of this rule set provides depth"),
        ("citations: {depth: site}", "no rule cites depth"),
        ("citations: {a: {cite: a}}\nchecks: {depth: {source: {cite: a}}}", "unknown key cite"),
        ("kinds: {beams: [more.yaml]}", "Did you mean beam?"),
        ("form: gost3193", "Did you mean gost31937?"),
        ("tables: {depths: {former_code_column: 9}}", "9 is not one of 1, 2"),
        ("steps: {most: {measured: {worse: lower, tolerance: 2 %, source: firm}}}", "input is missing"),
        ("steps: {h: {measured: {worse: lower, tolerance: 2 kN, source: firm}}}", "mm"),
        ("checks: {depth: {structural: true}}", "unknown key structural"),
        ("checklist: {all: {title: All, source: firm, gathers: structural}}", "unknown key gathers"),
        ("checks: {depth: {title: Depth | Висота}}", "give one text, or three"),
        ("checks: {depth: {title: {en: Depth, ua: Висота}}}", "unknown key ua"),
        (departure("stated: concrete, norm: concrete"), "wrong dimension"),
        (departure("stated: b, norm: depth.utilisation"), "wrong dimension"),
        (solver("use: worst_verdict, with: {force: '\"mandatry\"'}"), "Did you mean mandatory?"),
        (solver("use: worst_verdict, with: {force: '\"mandatory\"'}, without: [dept]"), "Did you mean depth?"),
        (solver("use: linearise, with: {function: h}, suppose: {b: 1 mm}"), "linearise takes no suppose"),
        (solver("use: suppose, with: {function: h}, suppose: {b: 1 kN}"), "wrong dimension"),
        ("functions: {f: {of: [x], formula: f(x)}}", "f calls itself"),
        ("functions: {f: {of: [x], formula: g(x)}, g: {of: [x], formula: f(x)}}", "f calls itself"),
        ("include: [base.yaml]", "base.yaml is included twice"),
    ],
)
def test_a_fault_is_told_once_with_its_place(text, told):
    [found] = refusals(loaded, text)
    assert found.startswith("top.yaml:3: ")
    assert told in found


def test_a_function_that_grows_too_large_is_the_only_fault():
    doubling = "".join(f"  f{n + 1}: {{of: [x], formula: f{n}(x) + f{n}(x)}}\n" for n in range(40))
    [found] = refusals(loaded, "functions:\n  f0: {of: [x], formula: x}\n" + doubling)
    assert "written out, the formula has more than 10000 terms" in found


@pytest.mark.parametrize(
    ("content", "told"),
    [("format: 1\ntitle: Норми".encode("cp1251"), ":2: the text is not in UTF-8"), (b"#" * 2_000_001, "larger than")],
    ids=["cp1251", "large"],
)
def test_a_file_that_cannot_be_read_is_not_called_missing(tmp_path, content, told):
    (tmp_path / "top.yaml").write_bytes(content)
    assert told in refusals(load_rules, "top.yaml", tmp_path)[0]


def test_rows_may_still_name_the_sets_that_they_hold_for():
    text = """
        format: 1
        extends: dbn
        tables:
          dbn_steel:
            source: product
            more_rows:
              - [S1, dbn, any, 300, 1.2, 200, 210, 0.025]
              - [S2, gost|snip, any, 300, 1.2, 200, 210, 0.025]
              - [S3, any, 300, 1.2, 200, 210, 0.025]
          present_names: {source: product, more_rows: [[S1, any, A-I], [S2, gost, A-I], [S3, A-I]]}
          offered_materials: {source: product, more_rows: [[snip|dbn, 11, A400C, C25/30], [gost, 12, A400, B30]]}
    """
    tables = load_rule_texts({"top.yaml": text}).tables
    for name in ("dbn_steel", "present_names"):
        assert [row.keys[0] for row in tables[name].rows[:2]] == [{"S1"}, {"S3"}]
    assert tables["dbn_steel"].rows[0].cells == tables["dbn_steel"].rows[1].cells
    assert [row.keys[0] for row in tables["offered_materials"].rows if row.keys[0] in (11, 12)] == [11]
