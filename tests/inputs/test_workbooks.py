import datetime
import io
import zipfile

import pytest

from compliance.reading.files import workbook as reader
from tests.inputs.reading import BEAM, causes, figures, member, problems, read, workbook

HEADER = ["id", "b, mm", "h, mm", "a, mm", "concrete", "bars", "steel", "corrosion, %"]
ROW = ["B-1", 250, 500, 45, "C20/25", "3Ø20", "A400C"]


def xlsx(content):
    return read(content, "beams.xlsx")


def patched(content, old, new):
    """The workbook as another program would have saved it."""
    result = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(result, "w") as target:
        assert any(old in source.read(name) for name in source.namelist())
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(old, new))
    return result.getvalue()


def test_merged_title_header_and_cells():
    rows = [
        ["Beams of the second floor"],
        ["id", "Section, mm", None, "Concrete", "Tension steel"],
        [None, "b", "h", None, "Bars", "Class", "a, mm"],
        ["B-1", 250, 500, "C20/25", "3Ø20", "A400C", 45],
        ["B-2", "250", 500.0, None, "3Ø20", "A400C", "4,5 cm"],
    ]

    def merge(book):
        for cells in ("A1:G1", "A2:A3", "B2:C2", "D2:D3", "E2:G2", "D4:D5"):
            book["Beams"].merge_cells(cells)

    case = xlsx(workbook(merge, Beams=rows))
    assert (figures(case.members), case.notices) == (figures((member(), member(id="B-2"))), ())


@pytest.mark.parametrize(("value", "shown"), [(0.12, "0%"), (12, "General"), (12, '0" %"')])
def test_a_percentage_is_what_the_cell_shows(value, shown):
    content = workbook(lambda book: setattr(book["S"]["H2"], "number_format", shown), S=[HEADER, [*ROW, value]])
    assert xlsx(content).members[0].tension[0].corrosion.value == pytest.approx(0.12)


@pytest.mark.parametrize(
    ("column", "value", "cause"),
    [
        (3, datetime.date(2026, 5, 4), "turned_into_date"),
        (0, datetime.date(2026, 2, 1), "turned_into_date"),
        (3, "=B2/5", "unsaved_formula"),
        (0, '="B-"&1', "unsaved_formula"),
        (3, "#REF!", "error_cell"),
        (2, "1,500", "ambiguous_number"),
    ],
)
def test_a_doubtful_cell_is_named(column, value, cause):
    found = problems(xlsx, workbook(S=[HEADER, [*ROW[:column], value, *ROW[column + 1 :]]]))
    assert (causes(found), found[0].cell) == ([cause], f"S!{'ABCD'[column]}2")


def test_a_formula_gives_its_saved_value_but_not_a_placeholder():
    content = workbook(S=[HEADER, [*ROW, "=3*4"]])
    empty = (
        b"<v></v>" if b"<v></v>" in zipfile.ZipFile(io.BytesIO(content)).read("xl/worksheets/sheet1.xml") else b"<v />"
    )
    assert xlsx(patched(content, empty, b"<v>12</v>")).members[0].tension[0].corrosion.value == 0.12
    assert causes(problems(xlsx, patched(content, empty, b"<v>0</v>"))) == ["unsaved_formula"]


def test_a_wrong_saved_size_drops_no_row():
    content = patched(workbook(S=[HEADER, ROW, ["B-2", *ROW[1:]]]), b'ref="A1:H3"', b'ref="A1:B2"')
    assert len(xlsx(content).members) == 2


def test_every_sheet_is_read_or_noticed():
    day = datetime.date(2026, 6, 15)
    content = workbook(
        lambda book: setattr(book["Old"], "sheet_state", "hidden"),
        Cover=[["Survey of the workshop"]],
        Cracks=[["Марка", "Тріщина", "Дата", "від, мм", "до, мм"], ["B-1", 1, day, 10, 12], ["B-1", 1, day, 11, 13]],
        First=[HEADER, ROW],
        Second=[HEADER, ["B-2", *ROW[1:]]],
        Old=[HEADER, ROW],
    )
    case = xlsx(content)
    cracks = [{"id": 1, "date": day, "intervals": [["10 mm", "12 mm"], ["11 mm", "13 mm"]]}]
    assert figures(case.members) == figures((member(cracks=cracks), member(**BEAM | {"id": "B-2"})))
    assert [notice.cell for notice in case.notices] == ["Cover", "Old"]


def test_files_that_are_not_workbooks():
    whole = workbook(S=[HEADER, ROW])
    for content in (whole[:900], b"\xd0\xcf\x11\xe0" + bytes(600), patched(whole, b"</sheetData>", b"")):
        assert causes(problems(xlsx, content)) == ["bad_workbook"]


def test_a_failure_of_the_library_is_not_blamed_on_the_file(monkeypatch):
    whole = workbook(S=[HEADER, ROW])
    monkeypatch.delattr("openpyxl.reader.excel.ExcelReader.read_manifest")
    (problem,) = problems(xlsx, whole)
    assert "looks whole" in problem.render("en") and "AttributeError" in problem.render("en")


@pytest.mark.parametrize(
    ("limit", "cause"),
    [("MAX_UNPACKED_BYTES", "unpacks_too_large"), ("MAX_CELLS", "too_many_values"), ("MAX_SHEETS", "too_many_sheets")],
)
def test_limits(monkeypatch, limit, cause):
    monkeypatch.setattr(reader, limit, 0)
    assert causes(problems(xlsx, workbook(S=[HEADER, ROW]))) == [cause]


def test_a_merged_subheading_is_noticed():
    case = xlsx(workbook(lambda book: book["S"].merge_cells("A2:G2"), S=[HEADER, ["Second floor"], ROW]))
    assert (len(case.members), [notice.cell for notice in case.notices]) == (1, ["S!2:2"])
