import copy
import json
import random

import pytest

from compliance.errors import InputError
from compliance.reading.cases import assembly, sources
from compliance.reading.cases.load import read_case, read_case_data
from compliance.reading.files import documents
from compliance.reading.files.writing import case_text
from tests.inputs.reading import BEAM, CASE, HEADING, causes, figures, problems, read, read_data, vocabulary_for


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1251"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(encoding, line_end):
    (beam,) = read(CASE.replace("\n", line_end).encode(encoding)).members
    assert (beam.id, beam.section.b.value, beam.loads.moment.value) == ("Б-1", 250, 96.5e6)


def test_a_western_code_page_keeps_its_diameter_sign():
    text = case_text(HEADING | {"members": [BEAM | {"id": "Träger"}]})
    (beam,) = read(text.encode("cp1252")).members
    assert (beam.id, beam.tension[0].bars.typed) == ("Träger", "3Ø20")


@pytest.mark.parametrize("encoding", ["cp866", "koi8-r", "mac-cyrillic"])
def test_another_cyrillic_code_page_is_refused(encoding):
    assert causes(problems(read, f"# Балки перекрытия\n{CASE}".encode(encoding))) == ["bad_encoding"]


@pytest.mark.parametrize("change", [str.upper, lambda text: text.replace(" ", "\u00a0")])
def test_capitals_and_non_breaking_spaces(change):
    case = read(change(CASE))
    assert (case.rules, figures(case.members)) == ("dbn", figures(read(CASE).members))


def test_all_problems_come_at_once_with_their_lines():
    text = CASE.replace("250 мм", "250").replace("С20/25", "C25/3O").replace("moment", "Moemnt") + "checks: [bendng]\n"
    found = sorted(problems(read, text), key=lambda problem: problem.line)
    assert [(own.file, own.line, own.field, own.suggestion) for own in found] == [
        ("case.yaml", 6, "members[0].section.b", None),
        ("case.yaml", 7, "members[0].concrete", "C25/30"),
        ("case.yaml", 10, "members[0].loads.Moemnt", "moment"),
        ("case.yaml", 11, "checks[0]", "bending"),
    ]


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        (CASE + "    concrete: B25\n", 11, "duplicate_key"),
        (CASE + "    Concrete: B25\n", 11, "repeated_key"),
        (CASE + "    cracks: [{id: 1, lengths: [1,5 mm]}]\n", 11, "split_number"),
        (CASE.replace("45 мм", "4,5 см"), 8, "split_number"),
        (CASE + "project: {title: Beam, not strengthened}\n", 11, "split_text"),
        (CASE.replace("      moment", "\tmoment"), 10, "tab_indent"),
        (CASE.replace("format: 1", "format: 2"), 1, "unknown_format"),
        (CASE + "prices: {steel: -4}\n", 11, "bad_price"),
        (CASE + "common: [1]\n", 11, "bad_common"),
        (CASE + "x: " + "[" * 100 + "]" * 100, 11, "yaml_too_deep"),
        ("format: 1\nlimit_state: R - F\nvariables: {}\n", None, "reliability_problem"),
        ("Dear colleague", None, "not_a_case"),
        (" \n", None, "empty_file"),
        (b"%PDF-1.7\n\x00\x01\x02", None, "not_text"),
    ],
)
def test_a_fault_of_the_file(text, line, cause):
    found = problems(read, text)
    assert (causes(found), found[0].line) == ([cause], line)


def test_json_has_lines_and_refuses_a_repeated_key():
    text = json.dumps(HEADING | {"members": [BEAM]}, indent=1)
    assert read(text, "case.json").members[0].section.h.value == 500
    assert [own.line for own in problems(read, text.replace("500 mm", "500"), "case.json")] == [10]
    assert causes(problems(read, text.replace('"h"', '"b": "1 m", "h"'), "case.json")) == ["duplicate_key"]


def test_problems_are_in_the_case_s_language():
    with pytest.raises(InputError, match="одиницю"):
        read(CASE.replace("250 мм", "250") + "project: {language: uk}")


def test_options_override_the_case_and_are_blamed_for_their_own_faults():
    case = read(CASE, rules="gost", consequence_class="КС-3")
    assert (case.rules, case.consequence_class, case.data["rules"]) == ("gost", "KS-3", "gost")
    assert [(own.file, own.field) for own in problems(read, CASE, consequence_class="CC9")] == [(None, "--class")]


def test_a_missing_file_and_a_folder(tmp_path):
    assert causes(problems(read_case, tmp_path / "no.yaml", vocabulary_for)) == ["no_file"]
    assert causes(problems(read_case, tmp_path, vocabulary_for)) == ["cannot_read"]


def test_a_repeated_id_rejects_each_holder():
    members = [BEAM, BEAM | {"id": "B-2"}, BEAM | {"id": " B-1"}]
    assert [own.field for own in problems(read_data, members=members)] == ["members[0].id", "members[2].id"]
    case = read_case_data(HEADING | {"members": members}, vocabulary_for, skip_invalid=True)
    assert ([own.id for own in case.members], [own.index for own in case.rejected]) == (["B-2"], [0, 2])


def test_skipping_needs_one_valid_member():
    assert causes(problems(read, CASE.replace("250 мм", "250"), skip_invalid=True)) == ["missing_unit"]


def test_common_values_fill_gaps_and_never_override():
    layers = [{"bars": "2Ø16", "a": "40 mm"}, {"area": "200 mm2", "a": "80 mm", "steel": "A-II"}]
    first, second = read_data(
        common=BEAM_WITHOUT_ID | {"concrete": {"class": "C25/30", "strength": "17 MPa", "factor": 0.9}},
        members=[{"id": "1"}, {"id": "2", "section": {"h": "600 mm"}, "concrete": "C12/15", "tension": layers}],
    ).members
    assert (first.section.h.value, first.concrete.strength.value) == (500, 17)
    assert (second.section.b.value, second.section.h.value) == (250, 600)
    assert (second.concrete.class_, second.concrete.strength, second.concrete.factor.value) == ("C12/15", None, 0.9)
    assert [(layer.steel.class_, layer.bars is None) for layer in second.tension] == [("A400C", False), ("A-II", True)]


BEAM_WITHOUT_ID = {key: value for key, value in BEAM.items() if key != "id"}


def test_a_partial_common_group_completes_only_those_that_have_it():
    common = {"stirrups": {"steel": "A240"}}
    members = [BEAM, BEAM | {"id": "2", "stirrups": {"bars": "2Ø8", "spacing": "20 cm"}}]
    first, second = read_data(common=common, members=members).members
    assert (first.stirrups, second.stirrups.steel.class_) == (None, "A240")
    assert "missing" in causes(problems(read_data, common=common, members=[BEAM]))


def test_a_bad_common_value_is_reported_once_where_it_stands():
    found = problems(read_data, common={"concrete": {"factor": 9}}, members=[BEAM, BEAM | {"id": "2"}])
    assert [own.field for own in found] == ["common.concrete.factor"]


@pytest.mark.parametrize(
    "text", ["null", "~", "no", "a: b", "# x", "1,5", "<<", "a\n  b\n", "a\u00a0b", "😀", "[x]", "'"]
)
def test_written_text_reads_back(text):
    case = read_data(project={"title": text, "documents": [text, "1", "5"]}, members=[BEAM])
    assert read(case_text(case.data)).data == case.data


def test_limits(monkeypatch):
    laughs = "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [*a{n - 1}, *a{n - 1}]\n" for n in range(1, 35))
    assert causes(problems(read, laughs)) == ["yaml_alias_limit"]
    endless = []
    endless.append(endless)
    assert causes(problems(read_data, members=endless)) == ["yaml_too_deep"]
    found = problems(read_data, members=[BEAM | {"id": number, "span": 6} for number in range(1100)])
    assert (len(found), causes(found)[-1]) == (1001, "more_problems")
    monkeypatch.setattr(assembly, "MAX_MEMBERS", 1)
    assert causes(problems(read_data, members=[BEAM, BEAM])) == ["too_many_members"]
    monkeypatch.setattr(documents, "MAX_VALUES", 5)
    assert causes(problems(read_data, members=[BEAM])) == ["too_many_values"]
    monkeypatch.setattr(sources, "MAX_FILE_BYTES", 100)
    assert causes(problems(read, CASE)) == ["too_large"]


def test_any_shape_of_data_ends_in_a_case_or_in_problems():
    chance = random.Random(3)
    junk = [None, "", "x", 0, True, [], {}, [[]], [None], {"value": None}, {"a": {}}, ["1 mm", "2 mm"], "5 kN", {1: 2}]
    beam = BEAM | {
        "span": "6 m",
        "loads": {"permanent": "5 kN/m", "points": [{"at": "1 m", "variable": "2 kN"}]},
        "cracks": [{"id": 1, "intervals": [["1 cm", "2 cm"]]}],
        "strengthening": {"method": "added_bars", "area": "2 cm2", "steel": "A400", "below": "6 mm", "load_level": 0},
        "checklist": {"propped": {"answer": "yes"}},
        "reliability": {"correlation": [{"between": ["b", "h"], "coefficient": 0.1}]},
        "extra": {"k": {"value": 1, "samples": [1, 2]}},
    }
    common = {key: value for key, value in beam.items() if key != "id"}
    whole = HEADING | {"project": {"language": "uk"}, "checks": ["shear"], "common": common, "members": [beam]}
    outcomes = set()
    for _ in range(1500):
        data = json.loads(json.dumps(whole))
        for _ in range(chance.randint(1, 3)):
            node = data
            while True:
                key = chance.choice(list(node) + ["members"] * 5 * (node is data) if isinstance(node, dict) else [0])
                if not isinstance(node[key], dict | list) or not node[key] or chance.random() < 0.2:
                    break
                node = node[key]
            node[key] = copy.deepcopy(chance.choice(junk))
        try:
            outcomes.add(len(read_case_data(data, vocabulary_for).members))
        except InputError as error:
            outcomes.add(bool(error.render("uk")) and "refused")
    assert outcomes == {1, "refused"}
