from openpyxl import load_workbook

from tests.cli.running import OPTIONS, run

SCHEDULE = """\
Марка;Осі;Переріз, см;h0, см;Бетон;Арматура;M, тс·м;#Стара марка
Б-1;А-Б/3;30х60;55;C25/30;4Ø22 A400C;10;Р4
"""


def written(tmp_path, text=SCHEDULE):
    (tmp_path / "beams.csv").write_text(text, encoding="utf-8")
    return tmp_path / "beams.csv"


def test_columns_and_values_are_shown(tmp_path):
    done = run("check", written(tmp_path), *OPTIONS, "--show-input", "--json")
    keys = ["id", "labels.Осі", "section.size", "tension.h0", "concrete.class", "tension.bars", "loads.moment", None]
    assert (done.code, [column["key"] for column in done.json["columns"]]) == (0, keys)
    shown = {path: text.split() for path, text in done.json["members"][0].items()}
    assert (shown["tension.a"], shown["loads.moment"]) == (["50", "mm"], ["98.0665", "kN·m"])


def test_columns_are_shown_though_the_file_is_refused(tmp_path):
    done = run("check", written(tmp_path, SCHEDULE.replace("#", "")), *OPTIONS, "--show-input")
    assert (done.code, "Стара марка not read" in done.text, "unknown column" in done.err) == (2, True, True)


def test_labels_reach_the_results_and_the_report(tmp_path):
    done = run("check", written(tmp_path), *OPTIONS, "--json", "-o", tmp_path / "r.xlsx")
    assert done.json["members"][0]["labels"] == {"Осі": "А-Б/3"}
    assert [row[-1] for row in load_workbook(tmp_path / "r.xlsx").worksheets[0].values] == ["Осі", "А-Б/3"]
    run("report", written(tmp_path), *OPTIONS, "-o", tmp_path / "r.html", "--detail", "summary")
    assert "Осі: А-Б/3" in (tmp_path / "r.html").read_text(encoding="utf-8")
