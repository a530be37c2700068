"""What `compliance design` writes."""

import pytest
from PIL import Image

import compliance
from compliance.cli.main import main
from compliance.reading.files.writing import case_text
from compliance.report.document import Figure, Table
from compliance.report.render.sheet import plain_text
from compliance.strengthening.search.report import compose
from tests.bending.beams import BARS, BEAM
from tests.strengthening.cases import WEAK, case, designed, saved

HEAVY = WEAK | {"loads": {"moment": "280 kN*m"}}
SOUND = WEAK | {"id": "B-0", "loads": {"moment": "50 kN*m"}}


def test_the_command_writes_a_whole_case_and_a_report(tmp_path, capsys):
    (tmp_path / "office.yaml").write_text("format: 1\nextends: dbn\ntitle: Office\n")
    (tmp_path / "out").mkdir()
    proposal = HEAVY | {"id": "<b>1", "strengthening": BARS | {"bars": "2Ø6"}, "checklist": {"anchorage": "yes"}}
    source = saved(tmp_path / "in.yaml", case(SOUND, proposal, rules="office.yaml", checks=["bending"]))
    written, report = tmp_path / "out" / "new.yaml", tmp_path / "options.html"
    words = ["design", source, "--method", "jacket", "--load-level", "0,4", "--lang", "uk"]
    assert main([*words, "-o", str(written), "--report", str(report)]) == 0
    assert "<b>1" in capsys.readouterr().out
    assert main(["check", str(written)]) == 0
    kept, changed = compliance.load_case(written).members
    assert (kept.strengthening, changed.strengthening.load_level.value, changed.checklist) == (None, 0.4, {})
    assert "&lt;b&gt;1" in report.read_text(encoding="utf-8")


@pytest.mark.parametrize(("language", "cost"), [("en", "UAH/m"), ("uk", "UAH/м"), ("ru", "UAH/м")])
def test_the_report_holds_the_comparison_gelattis_table_and_the_load_levels(language, cost):
    blocks = compose(designed("dbn"), language).blocks
    comparison, materials, gelatti, levels = (block for block in blocks if isinstance(block, Table))
    assert [row[1].verdict for row in comparison.rows] == ["fail", "partial", "missed", "partial"]
    assert (plain_text(comparison.columns[-1].header), comparison.emphasised) == (cost, {1})
    assert [row[0] for row in materials.rows] == ["1", "2", "2"]
    assert (len(gelatti.rows), len(gelatti.columns), len(levels.rows), len(levels.columns)) == (2, 4, 3, 12)
    assert sum(isinstance(block, Figure) for block in blocks) == 3


def test_a_case_that_would_not_pass_is_written_only_in_part_and_on_request(tmp_path, capsys):
    members = [HEAVY, SOUND, BEAM | {"id": "unloaded"}, HEAVY | {"id": "misread", "span": "6"}]
    data = case(*members, checks=["bending"], project={"conclusions": "Mine."})
    written = tmp_path / "out.yaml"
    words = ["design", saved(tmp_path / "in.yaml", data), "--skip-invalid", "--method", "frp", "-o", str(written)]
    assert main(words) == 1
    assert "NOT written, because these members would not pass: unloaded, misread" in capsys.readouterr().err
    assert not written.exists()
    assert main([*words, "--partial"]) == 1
    assert main(["check", str(written)]) == 0
    rest = compliance.load_case(written)
    assert [member.id for member in rest.members] == ["B-1", "B-0"]
    mine, left_out = rest.project.conclusions
    assert mine == "Mine."
    assert left_out.endswith("unloaded, misread.")


def test_the_written_case_stands_without_its_tables_and_says_that_pictures_stay(tmp_path, capsys):
    (tmp_path / "beams.csv").write_text("id,b [mm],moment [kN*m]\n1,300,280\n")
    (tmp_path / "cracks.csv").write_text("member,crack,length [mm]\n1,a,20\n1,a,22\n1,a,25\n")
    Image.new("RGB", (4, 4)).save(tmp_path / "logo.png")
    (tmp_path / "out").mkdir()
    tables = {"members": "beams.csv", "cracks": "cracks.csv", "common": BEAM | {"section": {"h": "600 mm"}}}
    source = saved(tmp_path / "in.yaml", case(checks=["bending"], project={"logo": "logo.png"}) | tables)
    written = tmp_path / "out" / "new.yaml"
    assert main(["design", source, "--rules", "gost", "--class", "KS-3", "--method", "frp", "-o", str(written)]) == 0
    assert "Copy them beside the new file" in capsys.readouterr().err
    assert main(["check", str(written)]) == 0
    new = compliance.load_case(written)
    assert (new.rules, new.consequence_class) == ("gost", "KS-3")
    assert [length.value for length in new.members[0].cracks[0].lengths] == [20, 22, 25]


@pytest.mark.parametrize(
    "words",
    [
        ["--load-level", "1"],
        ["--load-level", "nan"],
        ["-o", "in.yaml"],
        ["-o", "x.pdf"],
        ["--report", "no/x.pdf"],
        ["--dxf", "x.dwg"],
    ],
)
def test_bad_options_are_refused_and_nothing_is_lost(words, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    data = case(WEAK, checks=["bending"])
    saved(tmp_path / "in.yaml", data)
    assert main(["design", "in.yaml", *words]) == 2
    assert [path.read_text(encoding="utf-8") for path in tmp_path.iterdir()] == [case_text(data)]
