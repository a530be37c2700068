"""What a workbook shows beyond its values, in each of the three formats."""

import io
import zipfile

import pytest
import xlwt
from openpyxl.styles import Font

from compliance.reading.files.number_formats import shown_number
from tests.inputs.reading import BEAM, causes, figures, member, problems, read, workbook

HEADER = ["Марка", "Сечение, мм", None, "a, мм", "Бетон", "Арматура", "Коррозия"]
ROW = [250, 500, 45, "C20/25", "3Ø20 A400C"]
ERROR = "#DIV/0!"
SHEETS = {
    "Балки": [
        HEADER,
        [None, "b", "h"],
        ["B-1", *ROW, 0.05],
        ["B-2", *ROW[:3], None, ROW[4]],
        ["B-1", *ROW],
        ["B-3", *ROW, ERROR],
    ],
    "Усилия": [["Марка", "M, кН·м"], ["В1", 9.25], ["B-3", 50]],
}
# By value: a number format, and the text that it shows.
FORMATS = {0.05: ("0%", "5%"), 9.25: ('0.0" тс·м"', "9,3 тс·м")}
# On the first sheet, by row and column from 0.
STRUCK = ((3, 0), (4, 0))
MERGED = {(0, 1): (0, 2), (2, 4): (3, 4)}


def cells():
    for sheet, rows in SHEETS.items():
        for row, values in enumerate(rows):
            yield from ((sheet, (row, column), value) for column, value in enumerate(values) if value is not None)


def xlsx():
    def dress(book):
        for sheet, (row, column), value in cells():
            cell = book[sheet].cell(row + 1, column + 1)
            cell.number_format = FORMATS.get(value, ["General"])[0]
            cell.font = Font(strike=(row, column) in STRUCK)
        for (top, left), (bottom, right) in MERGED.items():
            book["Балки"].merge_cells(None, top + 1, left + 1, bottom + 1, right + 1)

    return workbook(dress, **SHEETS)


def xls():
    book, content = xlwt.Workbook(), io.BytesIO()
    sheets = {name: book.add_sheet(name) for name in SHEETS}
    for sheet, (row, column), value in cells():
        style = xlwt.easyxf(f"font: struck_out {(row, column) in STRUCK}", FORMATS.get(value, [None])[0])
        bottom, right = MERGED.get((row, column), (row, column)) if sheet == "Балки" else (row, column)
        if value == ERROR:
            sheets[sheet].row(row).set_cell_error(column, ERROR)
        else:
            sheets[sheet].write_merge(row, bottom, column, right, value, style)
    book.save(content)
    return content.getvalue()


def ods_cell(value, place, last):
    if value is None:
        return "<table:table-cell/>"
    kind = "string" if isinstance(value, str) else "percentage" if value == 0.05 else "float"
    marks = f'office:value-type="{kind}" '
    marks += 'table:formula="of:=1/0" office:string-value=""' if value == ERROR else ""
    marks += "" if kind == "string" else f'office:value="{value}"'
    marks += ' table:style-name="struck"' * (place in STRUCK)
    marks += f' table:number-rows-spanned="{last[0] - place[0] + 1}"'
    marks += f' table:number-columns-spanned="{last[1] - place[1] + 1}"'
    return f"<table:table-cell {marks}><text:p>{FORMATS.get(value, [value])[-1]}</text:p></table:table-cell>"


def ods(repeats=1):
    tables = ""
    for sheet, rows in SHEETS.items():
        tables += f'<table:table table:name="{sheet}">'
        for row, values in enumerate(rows):
            tables += f'<table:table-row table:number-rows-repeated="{repeats}">'
            for column, value in enumerate(values):
                place = (row, column)
                tables += ods_cell(value, place, MERGED.get(place, place) if sheet == "Балки" else place)
            tables += "</table:table-row>"
        tables += "</table:table>"
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text", "style", "manifest")
    )
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", f"<manifest:manifest {spaces}></manifest:manifest>")
        archive.writestr(
            "content.xml",
            f'<office:document-content {spaces}><office:automatic-styles><style:style style:name="struck">'
            '<style:text-properties style:text-line-through-style="solid"/></style:style></office:automatic-styles>'
            f"<office:body><office:spreadsheet>{tables}</office:spreadsheet></office:body></office:document-content>",
        )
    return content.getvalue()


@pytest.mark.parametrize("saved", [xlsx, xls, ods])
def test_formats_merged_cells_struck_rows_and_errors(saved):
    case = read(saved(), f"survey.{saved.__name__}", skip_invalid=True)
    first = member(tension=BEAM["tension"] | {"corrosion": "5 %"}, loads={"moment": "9.25 tf*m"})
    assert figures(case.members) == figures((first, member(id="B-2")))
    assert [(causes([notice])[0], notice.cell) for notice in case.notices] == [
        ("struck_replaced", "Балки!A5"),
        ("struck", "Балки!A4"),
        ("no_row", "Балки!A4"),
    ]
    assert [(rejected.id, rejected.problems[0].cell) for rejected in case.rejected] == [("B-3", "Балки!G6")]


@pytest.mark.parametrize(
    ("value", "number_format", "shown"),
    [
        (1.25, "General", "1.25"),
        (1.25, r"0.0\ \т\с", "1.25 тс"),
        (4, '"Б-"0', "Б-4"),
        (-3, '0" кН";[Red]-0" кН"', "-3 кН"),
        (-3, r"#,##0.00_);\(#,##0.00\)", "-3"),
        (3, r'_-* #,##0.00_р_._-;\-* #,##0.00_р_._-;_-* "-"??_р_._-;_-@_-', "3"),
        (1500, '0.0,"кН"', "1.5 кН"),
    ],
)
def test_a_number_as_shown(value, number_format, shown):
    assert shown_number(value, number_format) == shown


def test_one_mark_on_two_sheets_is_two_members():
    rows = [["Марка", "b, мм", "h, мм", *HEADER[3:6]], ["B-1", *ROW]]
    case = read(workbook(**{"1 этаж": rows, "2 этаж": rows}), "beams.xlsx")
    assert [beam.id for beam in case.members] == ["B-1 (1 этаж)", "B-1 (2 этаж)"]


def test_a_sheet_of_forces_is_not_passed_over_for_its_heading():
    beams = [["Марка", "b, мм", "h, мм", *HEADER[3:6]], ["B-1", *ROW]]
    content = workbook(Балки=beams, Нові=[["Марка", "Після надбудови, кН·м"], ["B-1", 300]])
    assert causes(problems(read, content, "beams.xlsx")) == ["unknown_column"]


def test_an_ods_cell_repeated_over_the_sheet_is_refused():
    assert causes(problems(read, ods(repeats=900_000_000), "beams.ods")) == ["too_many_values"]


def test_a_damaged_xls_is_refused():
    assert causes(problems(read, xls()[:1500], "beams.xls")) == ["bad_workbook"]
