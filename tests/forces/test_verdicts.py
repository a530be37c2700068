"""Beams checked from a table. The oracle is the same beam with its forces typed, and limits worked out apart."""

import json
import random

import pytest
import yaml

import compliance
from compliance.api import vocabulary_for
from compliance.publishing import record, restoring
from compliance.publishing.selection import selected
from compliance.verification.verify import verify
from tests.cli.running import run
from tests.forces.tables import BEAM, fixed, plain, read
from tests.inputs.reading import causes, problems

GOST = {"format": 1, "rules": "gost", "consequence_class": "KS-2"}
BARE = {key: value for key, value in BEAM.items() if key != "elements"} | {"span": "6 m"}
# With Rb·b·h = 2349 kN and Rbt·b·h = 170 kN, the limits are 235 and 43 kN, 4.25 and 4.25 kN·m, and 17 kN.
OTHERS = {"N": (-220, -270), "N ": (40, 50), "Mk": (-4, -5), "Mz": (4, 5), "Qy": (16, 20)}
ROWS = {
    "whole": [*fixed(0), *fixed(0, "B2", 0.8), *fixed(0, "A2", 0.6)],
    "hinged": [(0, 1, "B1", -1e-9, 70), (0, 2, "B1", 105, 0), (0, 3, "B1", -0.002, -70)],
    "ends only": [fixed(0)[0], fixed(0)[2]],
    "nil ends": [(0, 1, "B1", 0, 70), (0, 2, "B1", 0, -70)],
    "cantilever": [(0, 1, "B1", -90, 60), (0, 2, "B1", 0, 0)],
    # The bottom resists 136 kN·m. Propped, this beam has 130 at midspan and 146 at 3/8 of the span.
    "propped": [(0, 1, "B1", -260, 125), (0, 2, "B1", 130, 25), (0, 3, "B1", 0, -75)],
    "nearly used": [(0, 1, "B1", 132, 10)],
    "nearly used, stretched": [(0, 1, "B1", 132, 10, {"N": 30})],
    "nearly sheared": [(0, 1, "B1", -50, 170)],
    "nearly sheared, twisted": [(0, 1, "B1", -50, 170, {"Mk": 3})],
    "overloaded, compressed": fixed(0, share=2, N=-500),
    "wind": [*fixed(0), (0, 2, "B2", 40, 0)],
    "hogs in service": [(0, 1, "B1", 50, 10), (0, 1, "B2", -300, 10)],
    **{f"{key}{size}": fixed(0, **{key.strip(): size}) for key, sizes in OTHERS.items() for size in sizes},
}
KEYS = {
    "hinged": {"top": None},
    "cantilever": {"support": "cantilever", "span": "2 m"},
    "propped": {"top": {"bars": "4Ø25", "steel": "A400", "a": "50 mm"}},
}
TYPED = [
    {
        "id": "span",
        "loads": {"moment": "60 kN*m", "shear": "0 kN", "service_moment": "48 kN*m", "sustained_moment": "36 kN*m"},
    },
    {
        "id": "end",
        "loads": {
            "moment": "-120 kN*m",
            "shear": "120 kN",
            "service_moment": "-96 kN*m",
            "sustained_moment": "-72 kN*m",
        },
    },
]
TABLE = plain(*((number, *row[1:]) for number, rows in enumerate(ROWS.values(), 1) for row in rows))


def member(name):
    keys = BARE | {"id": name, "elements": [list(ROWS).index(name) + 1]} | KEYS.get(name, {})
    return {key: value for key, value in keys.items() if value}


def results(members, heading=GOST):
    assessment = compliance.assess(read(TABLE, members, vocabulary_for, heading))
    return {one["id"]: one for one in assessment.to_dict("en")["members"]}


@pytest.fixture(scope="module")
def found():
    zones = [{"id": "left", "elements": [2]}, {"id": "right", "elements": [5]}]
    return results(
        [*map(member, ROWS), BARE | {"id": "typed", "sections": TYPED}, BARE | {"id": "zones", "sections": zones}]
    )


def check(result, name):
    return next(one for one in result["checks"] if one["id"] == name)


def verdicts(result):
    return check(result, "bending")["verdict"], check(result, "shear")["verdict"]


def assert_same(table, typed):
    assert table["values"].keys() == typed["values"].keys() >= {"M_Ed.sagging", "M_Ed.hogging", "V_Ed", "deflection"}
    for name in ("bending", "shear", "crack_width", "deflection"):
        assert check(table, name)["verdict"] == check(typed, name)["verdict"]
        assert check(table, name)["utilisation"] == pytest.approx(check(typed, name)["utilisation"])


def test_a_table_gives_what_its_forces_give_when_typed(found):
    assert_same(found["whole"], found["typed"])
    assert (found["whole"]["verdict"], check(found["whole"], "bending")["section"]) == ("pass", "hogging")


@pytest.mark.parametrize("rules", ["dbn", "snip"])
def test_other_rule_sets(rules):
    members = [member("whole"), member("Mk-5"), member("Mk-4"), BARE | {"id": "typed", "sections": TYPED}]
    members[1]["section"] = {"b": "250 mm", "h": "600 mm"}
    found = results(members, GOST | {"rules": rules, "checks": ["bending", "shear", "crack_width", "deflection"]})
    assert_same(found["whole"], found["typed"])
    assert check(found["Mk-5"], "bending")["verdict"] == "inconclusive"


def test_each_force_says_where_it_is(found):
    forces = found["N-220"]["sections"][0]["forces"]
    line = TABLE.splitlines()[int(forces["moment"]["row"]) - 1].split(";")
    assert line[:3] == [forces["moment"][key] for key in ("element", "station", "combination")]
    assert forces["moment"]["acting"]["axial"] == {"value": 220, "unit": "kN"}
    assert [one["id"] for one in found["zones"]["sections"]] == ["left, sagging", "right, hogging"]


@pytest.mark.parametrize("key", OTHERS)
def test_a_force_too_large_to_neglect(found, key):
    small, large = (found[f"{key}{size}"] for size in OTHERS[key])
    assert (verdicts(small), verdicts(large)) == (("pass", "pass"), ("inconclusive", "inconclusive"))
    assert any("may be neglected" in warning for warning in large["warnings"])
    assert "greatest_moment" not in large["values"] and large["findings"]["condition_ground"] == "unconfirmed"


def test_a_pass_must_survive_the_small_forces(found):
    assert verdicts(found["nearly used"]) == verdicts(found["nearly sheared"]) == ("pass", "pass")
    assert verdicts(found["nearly used, stretched"]) == ("inconclusive", "pass")
    assert verdicts(found["nearly sheared, twisted"]) == ("pass", "inconclusive")
    assert verdicts(found["overloaded, compressed"]) == ("fail", "fail")


def test_a_peak_that_is_in_no_row(found):
    for name in ("ends only", "nil ends", "propped"):
        bending = check(found[name], "bending")
        assert (bending["verdict"], "more stations" in bending["reasons"][0]) == ("inconclusive", True)
    assert "146." in check(found["propped"], "bending")["reasons"][0]
    assert verdicts(found["cantilever"]) == ("pass", "pass")


def test_rounding_at_a_hinge_asks_for_no_top_steel(found):
    assert (verdicts(found["hinged"]), found["hinged"]["values"]["V_Ed"]["value"]) == (("pass", "pass"), 70)
    assert check(found["hinged"], "crack_width")["verdict"] == "not_checked"


def test_a_face_that_only_one_kind_of_combination_stretches(found):
    assert check(found["wind"], "crack_width")["verdict"] == "pass"
    assert check(found["hogs in service"], "bending")["verdict"] == "fail"


@pytest.fixture(scope="module")
def case_file(tmp_path_factory):
    path = tmp_path_factory.mktemp("forces") / "case.yaml"
    members = [member("whole"), member("N-220"), BEAM | {"id": "lost", "elements": [99]}]
    data = GOST | {"forces": "forces.csv", "checks": ["bending"], "members": members}
    path.write_text(yaml.safe_dump(data), "utf-8")
    path.with_name("forces.csv").write_text(TABLE, "cp1251", newline="")
    return path


def test_the_terminal_and_json_say_what_was_taken(case_file):
    said = " ".join(run("check", case_file, "--skip-invalid").out.split())
    for words in ("forces in kN (as the table says)", "My stretches the bottom", "Design forces: B1", "element “99”"):
        assert words in said
    taken = run("check", case_file, "--skip-invalid", "--json").json["forces"]
    assert [taken[key] for key in ("design", "service", "sustained")] == [["B1"], ["B2"], ["A2"]]


def test_a_report_verifies_without_the_table(case_file, tmp_path):
    case = compliance.load_case(case_file, skip_invalid=True)
    assert case_file.with_name("forces.csv") in case.files
    assessment = compliance.assess(case)
    compliance.write_report(assessment, tmp_path / "report.pdf", engine="typst", detail="summary")
    verified = verify((tmp_path / "report.pdf").read_bytes())
    assert (verified.file, verified.redrawn, verified.not_compared) == ("unaltered", True, [])

    files = record.input_files(record.portable(selected(assessment, "whole")), {})
    assert len(json.loads(files[record.FORCES])["rows"]) == len(ROWS["whole"])
    heavier = files | {record.FORCES: files[record.FORCES].replace(b"-120.0", b"-400.0")}
    assert record.digest(heavier) != record.digest(files)
    assert restoring.assessment_from(heavier, assessment.rules, 1).verdict == "fail"
    del files[record.FORCES]
    assert causes(problems(restoring.assessment_from, files, assessment.rules, 1)) == ["damaged"]


def test_more_of_any_force_never_raises_a_verdict():
    pick, rows, members = random.Random(16), [], []
    for pair in range(40):
        share, other = pick.uniform(0.8, 1.6), {key.strip(): pick.uniform(0, 0.6) * OTHERS[key][1] for key in OTHERS}
        grown = pick.choice([*other, "share"])
        heavier = other | {key: 3 * size for key, size in other.items() if key == grown}
        rows += fixed(2 * pair, share=share, **other)
        rows += fixed(2 * pair + 1, share=share * (1.2 if grown == "share" else 1), **heavier)
        members += (BARE | {"id": str(number), "elements": [number]} for number in (2 * pair, 2 * pair + 1))
    case = read(plain(*rows), members, vocabulary_for, GOST | {"checks": ["bending", "shear"]})
    ranks = [["pass", "inconclusive", "fail"].index(one.verdict) for one in compliance.assess(case).members]
    assert set(ranks) == {0, 1, 2} and ranks[::2] != ranks[1::2]
    assert all(before <= after for before, after in zip(ranks[::2], ranks[1::2], strict=True))


def test_the_greatest_load_stops_where_torsion_reaches_its_limit(found):
    limit = 0.25 * 0.9 * 1.05 * 180_000**2 / 1800 / 1e6
    assert found["Mk-4"]["values"]["greatest_load_factor"]["value"] == pytest.approx(limit / 4, rel=0.005)
