"""A report stands on its own country's norms, and on its own language."""

import json
import re
from functools import cache

import pytest

from benchmarks.surveyed_members import case_of, surveyed
from compliance import InputError, assess, load_case
from compliance.assessment.rule_sets import load_rule_texts, load_rules
from compliance.messages import catalogue, message
from compliance.reading.schedules.column_names import target_of
from compliance.report import document as d
from compliance.report.render.sheet import plain_text
from compliance.resources import TEMPLATES
from tests.report.cases import BEAM, assessed, chapter, composed, example, prose, report, rows, tables, text

FOREIGN = {
    "dbn": r"\b(?:SP|GOST|SNiP|СП|ГОСТ|СНиП)\b|Minstroy|Мінбуд|TsNII|ЦНДІ|outward signs|зовнішніми ознаками",
    "gost": r"\b(?:DBN|DSTU|ДБН|ДСТУ|dbn)\b",
}
LANGUAGES = {"dbn": "uk", "gost": "ru"}
TRANSLATIONS = list((TEMPLATES / "translations").glob("*.yaml"))
LOADED = BEAM | {"span": "6 m", "loads": {"permanent": "15 kN/m", "variable": "5.5 kN/m"}}
STIRRUPS = {"stirrups": {"bars": "2Ø10", "steel": "A240C", "spacing": "150 mm"}}


@cache
def rich(rules):
    """Every method of strengthening, a survey's findings, another code's classes and a departure."""
    pool = [surveyed(seed, rules) for seed in range(60)]
    methods = {member["strengthening"]["method"]: member for member in pool if "strengthening" in member}
    assert len(methods) == 3
    damaged = LOADED | {
        "id": "damaged",
        "category": "B",
        "section": BEAM["section"] | {"flange_width": "900 mm", "flange_depth": "80 mm"},
        "concrete": {"tests": ["30 MPa", "31 MPa", "28 MPa", "33 MPa"]} if rules == "dbn" else "C25/30",
        "tension": {"bars": "4Ø22", "steel": "A400" if rules == "dbn" else "A400C", "a": "50 mm", "corrosion": "20 %"},
        "loads": LOADED["loads"] | {"variable_factor": 1.1},
        "defects": [{"kind": "spalling", "at_support": "no"}, "cracks_along_bars"],
        "measured": {"crack_width": "2.5 mm", "deflection": "20 mm"},
        "exposure": "outdoor",
        "stirrups": "none",
        "concrete_law": "curvilinear",
    }
    assessment = assess(load_case(case_of([*methods.values(), damaged], rules, consequence_class="CC2")))
    return assessment, composed(assessment, LANGUAGES[rules])


def wordings(rules):
    """Each note, warning and title of a set."""
    for step in rules.steps.values():
        yield from filter(None, (step.title, *step.words.values(), *(b.note and b.note.wording for b in step.branches)))
    for check in rules.checks.values():
        yield from filter(None, (check.title, check.note, *(r.text.wording for r in (*check.doubts, *check.warnings))))


@pytest.mark.parametrize("rules", FOREIGN)
def test_a_foreign_document_is_named_only_in_the_list_of_sources(rules):
    _, document = rich(rules)
    *body, sources = document.blocks
    assert re.findall(FOREIGN[rules], text(d.Document(document.language, document.title_page, tuple(body)))) == []
    origins = [plain_text(item) for item in sources.items if re.search(FOREIGN[rules], plain_text(item))]
    assert len(origins) >= 3
    assert len({origin.partition(". ")[0] for origin in origins}) == len(origins)
    assert all(re.search("Нормативно[їй] сил[иы]|нормативно[їй] сил[иы]", origin) for origin in origins)


@pytest.mark.parametrize("rules", FOREIGN)
def test_results_cite_as_the_report_does(rules):
    assessment, _ = rich(rules)
    for language in ("en", LANGUAGES[rules]):
        assert re.findall(FOREIGN[rules], json.dumps(assessment.to_dict(language), ensure_ascii=False)) == []
    damaged = assessment.to_dict("en")["members"][-1]
    assert damaged["departures"][0]["source"].startswith("This program's choice" if rules == "dbn" else "SP 20")


@pytest.mark.parametrize("name", FOREIGN)
def test_no_rule_that_a_member_could_reach_cites_a_foreign_document(name):
    rules = load_rules(name)
    cited = [(branch.place.file, branch.source) for step in rules.steps.values() for branch in step.branches]
    cited += [(t.place.file, cell[1]) for t in rules.tables.values() for row in t.rows for cell in row.cells.values()]
    cited += [("", rule.source) for rule in (*rules.checks.values(), *rules.departures)]
    foreign = {
        (file, source.document.id) for file, source in cited if source and re.search(FOREIGN[name], source.render("en"))
    }
    soviet = {(f"rules/snip_2.03.01_1984/{material}.yaml", "snip") for material in ("concrete", "steel")}
    soviet.add(("rules/gost5781_1982/grades.yaml", "gost5781"))
    assert foreign == (soviet if name == "dbn" else set())


@pytest.mark.parametrize("name", FOREIGN)
def test_no_title_note_or_warning_names_a_foreign_document(name):
    named = {text.render("en") for text in wordings(load_rules(name)) if re.search(FOREIGN[name], text.render("en"))}
    # Only the DSTU's own file turns this warning on.
    assert [text for text in named if not text.startswith("The DSTU (5.4.3.2) also allows")] == []


def test_a_soviet_class_cites_the_norm_of_its_day():
    old = LOADED | {"tension": BEAM["tension"] | {"steel": "A-II"}}
    document = composed(assessed(old, checks=["bending"]), detail="summary")
    assert "SNiP 2.03.01-84*, table 22*, 23" in text(document)
    assert "SNiP" not in prose(chapter(document, "Documents applied")[:1])


def test_a_users_own_citation_is_left_alone():
    step = "creep: {formula: 2, source: {document: sp63, table: '6.12', status: standard}}"
    rules = load_rule_texts({"own.yaml": f"format: 1\nextends: dbn\nsteps:\n  {step}\n"})
    assert rules.steps["creep"].branches[-1].source.document.id == "sp63"
    assert rules.steps["gamma_weight"].branches[0].source.origin.render("en") == "SP 20.13330.2016, table 7.1"
    with pytest.raises(InputError, match=r"own.yaml:3: foreign.documents\[0\]: unknown name snop"):
        load_rule_texts({"own.yaml": "format: 1\nextends: dbn\nforeign: {documents: [snop*]}\n"})


def test_loads_cite_their_norm_and_each_norm_its_edition():
    document = report("school", "dbn", "uk")
    applied = prose(chapter(document, "Застосовані документи")[:1]).splitlines()
    assert {"ДБН В.1.2-2:2006", "ДБН В.1.2-14:2018", "ДБН В.2.6-98:2009"} <= {name.split(". ")[0] for name in applied}
    assert all(re.search(r"\b20\d\d\b", name) for name in applied)
    assert "ДБН В.1.2-2:2006, п. 4.18" in text(document)
    assert "її вже враховано в навантаженнях" in prose(chapter(document, "Підстава та об’єкт"))


def test_the_ukrainian_example_has_its_survey_and_its_conclusion():
    document = report("school", "dbn", "uk")
    methods = chapter(document, "Методи обстеження та прилади")
    assert "пружного відскоку" in prose(methods)
    assert tables(methods)["Застосовані прилади та інструменти"][0] == ["Склерометр", "0001", "Чинне до 01.03.2027"]
    form = {title: value for _, title, value in rows(chapter(document, "Висновок про технічний стан")[0])}
    assert form["Категорія технічного стану будівлі за розглянутими елементами"].startswith("3 — непридатний")
    assert re.match(r"I — незначні пошкодження, до 40 %.*№ 144, дод. 3", form["Категорія пошкоджень об’єкта"])
    assert form["Обмеження експлуатації"].startswith("Б-2: обмежений режим")
    building = example("school", "dbn").to_dict()["building"]
    assert building == {"condition_category": 3, "members": ["Б-2"], "proposed": False, "complete": True}


def test_the_building_takes_its_worst_main_member():
    def member(name, category, condition):
        return BEAM | {"id": name, "category": category} | ({"condition": condition} if condition else {})

    members = [member("main", "А1", 2), member("minor", "В", 4), member("sound", "Б", 1), member("unknown", "А", None)]
    assessment = assessed(*members)
    building = assessment.to_dict()["building"]
    assert building == {"condition_category": 2, "members": ["main"], "proposed": False, "complete": False}
    assert "so this one is not final" in prose(composed(assessment, detail="summary").blocks)
    sections = [{"id": "span", "condition": 1}, {"id": "end", "condition": 3}]
    assert assessed(BEAM | {"sections": sections}).to_dict()["building"]["condition_category"] == 3
    assert "building" not in assessed(members[1]).to_dict()
    assert "building" not in assessed(members[0], rules="gost").to_dict()


def test_a1_takes_the_figures_of_a():
    first, second = assessed(*(LOADED | {"id": name, "category": name} for name in ("А1", "А"))).members
    assert first.checks[0].value == second.checks[0].value == pytest.approx(1.1 * (1.2 * 15 + 1.3 * 5.5) * 6**2 / 8)


@pytest.mark.parametrize("typed", ["IV", "I-II", "0"])
def test_a_category_of_damage_is_one_of_three(typed):
    with pytest.raises(InputError, match=r"project.damage.*I, II, III"):
        assessed(BEAM, project={"damage": typed})


@pytest.mark.parametrize("rules", FOREIGN)
def test_no_key_or_latin_unit_is_printed(rules):
    assessment, document = rich(rules)
    texts = [
        prose(document.blocks[:-1]),
        *(warning for one in assessment.to_dict(document.language)["members"] for warning in one["warnings"]),
    ]
    texts += [cell for block in document.blocks if isinstance(block, d.Table) for row in rows(block) for cell in row]
    keys = "yes|no|none|curvilinear|added_bars|frp|jacket|slab|outdoor|spalling|span|support|category|loads|section"
    assert re.findall(rf"(?i)\b(?:{keys})\b|\d\s(?:mm|m|kN|MPa|GPa)\b|KS-\d|\bif\(", "\n".join(texts)) == []
    assert "5,5\u00a0кН/м" in texts


@pytest.mark.parametrize("name", FOREIGN)
def test_one_term_for_one_thing(name):
    from_rules = [wording.render("uk") for wording in wordings(load_rules(name))]
    from_catalogues = [entry["uk"] for path in TRANSLATIONS for entry in catalogue(path.stem).values()]
    assert re.findall(r"(?i)стерж\w*|клас\w* наслідків(?! \(відп)", "\n".join(from_rules + from_catalogues)) == []


@pytest.mark.parametrize(
    ("count", "uk", "ru"),
    [
        (1, "елемент", "элемент"),
        (3, "елементи", "элемента"),
        (11, "елементів", "элементов"),
        (22, "елементи", "элемента"),
    ],
)
def test_a_noun_agrees_with_its_number(count, uk, ru):
    said = message("report.assessed", count=count)
    assert said.render("uk").endswith(f" {count} {uk}.") and said.render("ru").endswith(f" {count} {ru}.")


def test_an_unused_method_from_the_literature_is_no_lack_of_data():
    assessment = assessed(LOADED | STIRRUPS | {"exposure": "XC1", "bearing": "400 mm", "anchorage": "380 mm"})
    assert [check.id for check in assessment.members[0].checks if check.verdict == "not_checked"] == ["crack_length"]
    printed = text(composed(assessment, detail="brief"))
    assert "Not used" in printed
    assert [said for said in ("lacking", "Not given", "What was not checked") if said in printed] == []


@pytest.mark.parametrize("heading", ["Розтягнута арматура: Стержні", "Розтягнута арматура: Сталь: Профіль стержнів"])
def test_a_schedule_may_keep_the_other_spelling_of_bars(heading):
    assert target_of(heading, "member").path == target_of(heading.replace("терж", "триж"), "member").path
