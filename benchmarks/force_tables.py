"""A long force table, read and reduced, against reading its file alone. Run `python -m benchmarks.force_tables`."""

import argparse
import csv
import gc
import io
import sys
import time
import zipfile

import numpy as np
from openpyxl import Workbook
from python_calamine import CalamineWorkbook

from compliance.members.forces import ForceKeys
from compliance.reading.files.decoding import decode
from compliance.reading.forces.interpretation import interpreted
from compliance.reading.forces.joining import member_forces
from compliance.reading.forces.reader import read_force_table

HEADER = [
    "№ элем",
    "№ сечен",
    "Группа РСУ",
    "N (т)",
    "Mk (т*м)",
    "My (т*м)",
    "Qz (т)",
    "Mz (т*м)",
    "Qy (т)",
    "№№ загруж",
]
GROUPS = ("A1", "B1", "A2", "B2")
STATIONS, ROWS_OF_ELEMENT, ELEMENTS_OF_MEMBER = 5, 100, 2


def seeded_rows(count):
    figures = np.random.default_rng(count).normal(0, 10, (count, 6)).round(3).tolist()
    for index, forces in enumerate(figures):
        element, within = divmod(index, ROWS_OF_ELEMENT)
        station = within * STATIONS // ROWS_OF_ELEMENT
        yield [element + 1, station + 1, GROUPS[index % 4], *forces, f"1 2 {3 + index % 17}"]


def as_csv(count):
    text = io.StringIO()
    csv.writer(text, delimiter=";").writerows([HEADER, *seeded_rows(count)])
    return text.getvalue().encode("cp1251")


def as_xlsx(count):
    """The sheet's XML is written directly, since openpyxl would take minutes."""

    def cell(value, place):
        if isinstance(value, str):
            return f'<c r="{place}" t="inlineStr"><is><t>{value}</t></is></c>'
        return f'<c r="{place}"><v>{value}</v></c>'

    def line(row, number):
        cells = (cell(value, f"{letter}{number}") for letter, value in zip("ABCDEFGHIJ", row, strict=True))
        return f'<row r="{number}">{"".join(cells)}</row>'

    rows = (line(row, number) for number, row in enumerate([HEADER, *seeded_rows(count)], 1))
    space = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
    sheet = f'<worksheet xmlns="{space}"><sheetData>{"".join(rows)}</sheetData></worksheet>'
    empty, content = io.BytesIO(), io.BytesIO()
    Workbook().save(empty)
    with zipfile.ZipFile(empty) as source, zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as book:
        for name in source.namelist():
            book.writestr(name, sheet if name.endswith("sheet1.xml") else source.read(name))
    return content.getvalue()


def cells_of_csv(content):
    return list(csv.reader(io.StringIO(decode(content, "forces.csv")), delimiter=";"))


def cells_of_xlsx(content):
    return CalamineWorkbook.from_filelike(io.BytesIO(content)).get_sheet_by_index(0).to_python()


def reduced(content):
    forces = interpreted(read_force_table(content, "forces"), ForceKeys(file="forces"))
    names = forces.table.element.names
    chains = (names[start : start + ELEMENTS_OF_MEMBER] for start in range(0, len(names), ELEMENTS_OF_MEMBER))
    return [(member.bounds, member.shear_reversals) for member in (member_forces(forces, chain) for chain in chains)]


def seconds(work, content):
    start = time.process_time()
    work(content)
    return time.process_time() - start


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=500_000)
    rows, met = parser.parse_args().rows, True
    gc.disable()  # as it is while a case is read
    for name, written, cells_of in (("CSV", as_csv, cells_of_csv), ("XLSX", as_xlsx, cells_of_xlsx)):
        reduced(written(1000))
        tenth, content = seconds(reduced, written(rows // 10)), written(rows)
        reading, whole = seconds(cells_of, content), seconds(reduced, content)
        print(
            f"{name}, {rows:,} rows: {reading:.1f} s for its cells alone, {whole:.1f} s read and reduced: "
            f"{whole / reading:.1f}× (goal 3×), and {whole / tenth:.1f}× a tenth of the rows (goal 15×)"
        )
        met &= whole <= 3 * reading and whole <= 15 * tenth
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main())
