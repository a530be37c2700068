"""A rule set's `inputs`, from the declaration to the case, the schedule, the form and the report."""

import io
from functools import partial

import anyio
import httpx
import jsonschema
import openpyxl
import pytest
import yaml

from compliance.assessment.assess import trail_of
from compliance.assessment.rule_sets import load_rule_texts, vocabulary
from compliance.reading.cases.load import read_case_bytes
from compliance.reading.cases.schema import case_schema
from compliance.reading.cases.starter import StarterRules, starter_workbook
from compliance.report.compose import words
from compliance.report.compose.given import input_table
from compliance.web.app import create_app
from compliance.web.offered import OfferedRules
from tests.cli.running import run
from tests.engine.small_sets import HEADING, assessed, check, loaded, member, refusals, results, texts

INPUTS = """
inputs:
  wall:
    title: {en: What the beam rests on, uk: На що спирається балка}
    choices: {masonry: {en: Masonry, uk: Мурування}, concrete: Concrete}
  seat: {title: {en: Length of the seat, uk: Довжина сідла}, unit: mm, range: [20, 2 m]}
"""
RULES = """
steps:
  wall: {title: Wall, unit: text, input: extra.wall}
  seat: {title: Seat, symbol: l_s, unit: mm, input: extra.seat}
  least: {title: Least, unit: mm, source: firm, cases: [{when: wall == "masonry", formula: 200 mm}, {formula: 120 mm}]}
checks:
  seat: {title: Seat, require: least <= seat, force: mandatory, source: firm}
"""
CLASSES = """tables:
  classes: {source: firm, more_rows: [[C25/30, 25]]}
  steels: {source: firm, more_rows: [[A400C|A240C, 400]]}
"""
SEATS = INPUTS + RULES
COLUMNS = "id;b, mm;h, mm;a, mm;concrete;bars;steel;{}\nB;300;600;40;C25;2Ø12;S;{}\n"


@pytest.fixture(scope="module")
def rules():
    return loaded(SEATS)


def scheduled(rules, content, name="beams.csv"):
    return read_case_bytes(content, name, lambda *_: vocabulary(rules), rules="top.yaml", consequence_class="CC2")


def test_the_inputs_decide(rules):
    members = [member(extra={"wall": wall, "seat": "15 cm"}) for wall in ("masonry", "мурування", "CONCRETE")]
    found = [check(result, "seat") for result in results(rules, *members, member(extra={"wall": "masonry"}))]
    assert [one["verdict"] for one in found] == ["fail", "fail", "pass", "not_checked"]
    assert found[-1]["needs"] == ["extra.seat"]


@pytest.mark.parametrize(
    ("extra", "told"),
    [
        ({"seat": "150 kN"}, "mm, cm, m"),
        ({"seat": "150"}, "mm, cm, m"),
        ({"seat": "150 m"}, "20 mm to 2 m"),
        ({"seat": None}, "no value"),
        ({"wall": "masonary"}, "not one of masonry, concrete. Did you mean masonry?"),
        ({"saet": "150 mm"}, "declares no input “saet”; its inputs are wall, seat. Did you mean seat?"),
    ],
)
def test_a_wrong_value_is_refused_at_its_key(rules, extra, told):
    [found] = refusals(assessed, rules, member(extra=extra))
    assert found.startswith(f"members[0].extra.{next(iter(extra))}: ")
    assert told in found


def test_a_set_with_no_declarations_warns_of_a_key_that_no_rule_reads():
    rules = loaded("""
        steps: {anchorage: {title: Anchorage, unit: mm, input: extra.anchorage}}
        checks:
          ends: {title: Ends, require: anchorage >= b, applies: given("extra.ends"), force: mandatory, source: firm}
    """)
    right, slip = results(rules, *(member(extra={key: "10 mm", "ends": 2}) for key in ("anchorage", "anchorge")))
    assert (right["verdict"], right["warnings"]) == ("fail", [])
    assert slip["warnings"] == [
        "extra.anchorge: no rule reads “anchorge”, so it has no effect on the verdict. Did you mean anchorage?"
    ]


@pytest.mark.parametrize(
    ("old", "new", "told"),
    [
        ("inputs:", "inputs:\n  idle: {title: Idle}", "inputs.idle: no rule reads this input"),
        ("extra.seat", "extra.saet", "extra.saet is not declared under inputs. Did you mean seat?"),
        ("require:", 'applies: given("extra.more"), require:', "extra.more is not declared"),
        ("unit: mm, range: [20, 2 m]", "unit: kN", "steps.seat.input: wrong dimension"),
        ("unit: mm, range: [20, 2 m]", "choices: [short, long]", "steps.seat.input: wrong dimension"),
        ("[20, 2 m]", "[20, 2 kN]", "inputs.seat.range[1]: wrong dimension"),
        ("[20, 2 m]", "[2 m, 20]", "the least value and then the greatest"),
        ("[20, 2 m]", "[short, 2 m]", "short is not a number"),
        ("unit: mm, range", "choices: [a, b], range", "choices"),
        (", concrete: Concrete", "", "at least two"),
        ('"masonry"', '"masonary"', "Did you mean masonry?"),
    ],
)
def test_a_fault_of_the_rule_file(old, new, told):
    [found] = refusals(loaded, SEATS.replace(old, new))
    assert found.startswith("top.yaml:")
    assert told in found


def test_an_inherited_input_that_an_override_leaves_unread_is_dropped():
    files = texts(SEATS)
    last = "format: 1\nextends: top.yaml\nsteps: {seat: {formula: b, source: site}}"
    assert list(load_rule_texts({"last.yaml": last} | files).inputs) == ["wall"]


@pytest.mark.parametrize(
    "headings", ["extra.wall;extra.seat [cm]", "wall;seat, cm", "На що спирається балка;Довжина сідла, см"]
)
def test_a_schedule_names_an_input_by_its_key_or_its_title(rules, headings):
    extra = scheduled(rules, COLUMNS.format(headings, "Мурування;15").encode()).members[0].extra
    assert (extra["wall"], extra["seat"].value) == ("masonry", 150)


@pytest.mark.parametrize("name", ["kind", "section"])
def test_an_input_may_share_its_name_with_a_key_of_the_program(name):
    case = scheduled(loaded(SEATS.replace("wall", name)), COLUMNS.format(f"extra.{name}", "masonry").encode())
    assert case.members[0].extra == {name: "masonry"}


@pytest.mark.parametrize(("heading", "cell", "place"), [("seat, kN", "15", "H1"), ("seat, m", "15", "H2")])
def test_a_schedules_fault_is_placed_in_its_cell(rules, heading, cell, place):
    [found] = refusals(scheduled, rules, COLUMNS.format(heading, cell).encode())
    assert place in found


@pytest.mark.parametrize(
    ("title", "heading"),
    [("Length of the seat", "Length of the seat, mm"), ("Span", "extra.seat, mm"), ("=1+1", "=1+1, mm")],
)
def test_the_starter_workbook_has_a_column_that_reads_back(title, heading):
    rules = loaded(SEATS.replace("Length of the seat", title).replace("steps:", CLASSES + "steps:"))
    book = openpyxl.load_workbook(
        io.BytesIO(starter_workbook("en", StarterRules("top.yaml", None, vocabulary(rules).inputs)))
    )
    sheet, content = book.worksheets[0], io.BytesIO()
    wall, seat = sheet[1][-2:]
    assert (seat.value, seat.data_type, "From 20 mm to 2 m" in seat.comment.text) == (heading, "s", True)
    assert [listed.formula1 for listed in sheet.data_validations.dataValidation] == ['"Masonry,Concrete"']
    sheet.cell(2, wall.column, "Masonry")
    sheet.cell(2, seat.column, 150)
    book.save(content)
    first, second = scheduled(rules, content.getvalue(), "beams.xlsx").members
    assert (first.extra["wall"], first.extra["seat"].value, second.extra) == ("masonry", 150, {})


def test_the_schema_has_the_inputs_and_no_other(rules):
    schema = case_schema("uk", vocabulary(rules))
    wall, seat = schema["$defs"]["member"]["properties"]["extra"]["properties"].values()
    assert (seat["title"], seat["description"], seat["x-units"][0]) == ("Довжина сідла", "Від 20 мм до 2 м.", "mm")
    assert (wall["x-choices"], wall["x-choice-titles"][0]) == (["masonry", "concrete"], "Мурування")
    validator = jsonschema.Draft202012Validator(schema)
    cases = (HEADING | {"members": [member(id="B", extra={key: "1 m"})]} for key in ("seat", "saet"))
    assert list(map(validator.is_valid, cases)) == [True, False]


def test_the_report_names_them_by_their_titles(rules):
    assessment = assessed(rules, member(extra={"wall": "masonry", "seat": "15 cm"}), member(extra={"wall": "masonry"}))
    table = repr(input_table(assessment.case.members[0], trail_of(assessment, 0), "uk")[0])
    assert all(text in table for text in ("На що спирається балка", "Мурування", "Довжина сідла", "15\\xa0см"))
    assert "masonry" not in table
    assert words.lacking(assessment.members[1].checks[-1], "uk") == "довжина сідла"


def test_init_and_schema_take_a_users_file(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, text in texts(SEATS + CLASSES).items():
        (tmp_path / name).write_text(text, encoding="utf-8")
    (tmp_path / "job").mkdir()
    assert run("init", "job", "--rules", "top.yaml").code == 0
    case = tmp_path / "job" / "case.yaml"
    assert "not checked: needs extra." in run("check", case).text
    text = case.read_text(encoding="utf-8").replace("# extra", "extra").replace("#   wall: …", "  wall: masonry")
    case.write_text(text.replace("#   seat: …", "  seat: 150"), encoding="utf-8")
    assert check(run("check", case, "--json").json["members"][0], "seat")["verdict"] == "fail"
    assert "Length of the seat" in run("schema", "--rules", "top.yaml").out
    assert [run(command, "--rules", "absent.yaml").code for command in ("init", "schema", "serve")] == [2] * 3


@pytest.mark.parametrize("name", ["snip", "gost"])
def test_init_takes_a_built_in_set(tmp_path, name):
    run("init", tmp_path, "--rules", name.upper())
    assert yaml.safe_load((tmp_path / "case.yaml").read_text(encoding="utf-8"))["rules"] == name
    assert run("check", tmp_path / "case.yaml").code == 0


def test_the_server_offers_the_set_and_still_opens_no_path(rules, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "base.yaml").write_text(rules.user_files["base.yaml"], encoding="utf-8")
    offered = OfferedRules.led_by(rules)
    transport = httpx.ASGITransport(create_app(offered))

    def ask(path, body=None):
        client = httpx.AsyncClient(transport=transport, base_url="http://127.0.0.1")
        return anyio.run(partial(client.request, "POST" if body else "GET", path, json=body))

    setup = ask("/page/setup?lang=en").json()
    extra = next(field for field in setup["forms"]["member"]["fields"] if field["key"] == "extra")
    assert [(field["title"], field["kind"]) for field in extra["fields"]] == [
        ("What the beam rests on", "choice"),
        ("Length of the seat", "quantity"),
    ]
    assert list(setup["rules"])[:2] == ["top.yaml", "dbn"]
    case = HEADING | {"members": [member(id="B", extra={"wall": "masonry", "seat": "150 mm"})]}
    assert ask("/api/check", case).json()["verdict"] == "fail"
    opened = ask("/page/open?name=case.yaml&lang=en", case).json()
    assert (opened["case"]["rules"], opened["notices"]) == ("top.yaml", [])
    for path in ("base.yaml", "./top.yaml"):
        assert ask("/api/check", case | {"rules": path}).status_code == 422
