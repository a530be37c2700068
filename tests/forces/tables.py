"""Force tables in each program's layout, all of one made-up beam, and short ways to read a case with them.

The beam is fixed at both ends: 6 m under 40 kN/m has 120 kN·m at the supports, 60 at midspan and 120 kN of shear.
"""

import io

import xlwt

from compliance.reading.cases.load import read_case_data
from compliance.reading.forces.reader import read_force_table
from tests.inputs.reading import HEADING, vocabulary_for, workbook

TONNE = 9.80665
STATIONS = ((-120, 120), (60, 0), (-120, -120))
LIRA = ["N\n(т)", "Mk\n(т*м)", "My\n(т*м)", "Qz\n(т)", "Mz\n(т*м)", "Qy\n(т)"]
SCAD = ["N", "Mk", "My", "Qz", "Mz", "Qy"]
SCAD_TITLE = [["Усилия"], ["Единицы измерения:"], ["  - Силы: кН"], ["  - Единицы длины для силовых факторов: см"]]
PLAIN = "№ элем;№ сечен;Группа РСУ;N (кН);Mk (кН*м);My (кН*м);Qz (кН);Mz (кН*м);Qy (кН)\n"
BEAM = {
    "id": "G",
    "section": {"b": "300 mm", "h": "600 mm"},
    "concrete": "B25",
    "bottom": {"bars": "3Ø18", "steel": "A400", "a": "45 mm"},
    "top": {"bars": "4Ø20", "steel": "A400", "a": "45 mm"},
    "stirrups": {"bars": "2Ø10", "steel": "A240", "spacing": "150 mm"},
    "elements": [7],
}


def beam(share=1.0, force=1.0, length=1.0):
    """By station: 8 kN of compression, with tension positive, then torsion, moment, shear and the lateral two."""
    for station, (moment, shear) in enumerate(STATIONS, 1):
        sizes = (-8, 0.5 * length, moment * length, shear, 0.3 * length, 0.2)
        yield station, [share * size / force for size in sizes]


def plain(*rows):
    """Each row is element, station, group, moment and shear, then any of N, Mk, Mz and Qy in a mapping."""
    lines = []
    for element, station, group, moment, shear, *more in rows:
        other = {"N": 0, "Mk": 0, "Mz": 0, "Qy": 0} | dict(*more)
        lines.append((element, station, group, other["N"], other["Mk"], moment, shear, other["Mz"], other["Qy"]))
    return PLAIN + delimited(lines, ";")


def fixed(element, group="B1", share=1.0, **other):
    return [
        (element, at, group, share * moment, share * shear, other) for at, (moment, shear) in enumerate(STATIONS, 1)
    ]


def delimited(rows, delimiter):
    return "".join(delimiter.join(map(str, row)) + "\r\n" for row in rows)


def xls(rows):
    book, content = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet(" ")
    for number, row in enumerate(rows):
        for column, cell in enumerate(row):
            sheet.write(number, column, cell)
    book.save(content)
    return content.getvalue()


def html(rows):
    units = "Единицы измеpения усилий: т\nЕдиницы измеpения моментов: т*м\nЕдиницы измеpения бимоментов: т*м*м"
    body = "".join("<TR>" + "".join(f"<TD>{cell}" for cell in row) + "\n" for row in rows)
    return f"<html><pre>{units}</pre><TABLE>\n{body}</TABLE></html>".encode("cp1251")


def lira_cases(*cases):
    header = ["№ элем", "№ сечен", *LIRA, "Rz\n(т/м)", "№ загруж", "Составл"]
    rows = [[7, at, *forces, 0, case, "-"] for case, share in cases for at, forces in beam(share, TONNE)]
    return [["Усилия"], [], header, *rows]


def lira_groups():
    header = ["№ элем", "№ сечен", "№ столбца", "Группа РСУ", "Критерий", *LIRA, "№№ загруж"]
    shares = {"А1": 0.7, "В1": 1, "A2": 0.6, "B2": 0.8}  # the first two are in Cyrillic
    rows = [[7, at, 1, name, 2, *forces, "1 2"] for name, share in shares.items() for at, forces in beam(share, TONNE)]
    return [["РСУ"], [], header, *rows]


def lira_matrix():
    columns = zip(*(forces for _, forces in beam(1, TONNE)), strict=True)
    rows = [[name, *figures] for name, figures in zip(("N", "MX", "MY", "QZ", "MZ", "QY"), columns, strict=True)]
    return [["10_", "7-1", "7 - 2", "7-3"], ["", 3, 3, 3], ["", 4, 4, 4], ["", "2 (B1) - Основное"], *rows]


def lira_flat():
    header = ["ЭЛМ", "НС", "УЗЛ", "KRT", "СТ", "КС", "Г", "N", "MK", "MY", "QZ", "MZ", "QY"]
    return [header, *([7 if at == 1 else "", at, "", 2, 1, "", "B1", *forces] for at, forces in beam(1, TONNE))]


def scad(kind, *cases):
    header = [["Элемент", "Сечение", kind, "Значение"], ["", "", "", *SCAD]]
    return SCAD_TITLE + header + [[7, at, case, *forces] for case, share in cases for at, forces in beam(share, 1, 100)]


def scad_groups():
    header = [["УНГ", "Элем.", "Сеч.", "Значение", *[""] * 5, "Тип"], ["", "", "", *SCAD, ""]]
    shares = {"C": 1, "CL": 0.7, "N": 0.8, "NL": 0.6}
    rows = [["--", "", at, *forces, name] for name, share in shares.items() for at, forces in beam(share, 1, 100)]
    rows[0][1] = 7
    return SCAD_TITLE + header + rows


def csi(names, units, labels, cases=(("ULS1", "Combination", 1),), force=1.0, length=1.0):
    rows = [["TABLE:  Element Forces"], [*names, "P", "V2", "V3", "T", "M2", "M3"]]
    rows.append([""] * (len(names) - 1) + ["m"] + [units[0]] * 3 + [units[1]] * 3)
    for label, part in labels:
        for case, kind, share in cases:
            for at, (axial, torsion, moment, shear, lateral, across) in beam(share * part, force, length):
                rows.append([*label, case, kind, 3 * at - 3, axial, -shear, across, torsion, lateral, moment])
    return rows


def etabs(**options):
    names = ["Story", "Beam", "Unique Name", "Output Case", "Case Type", "Station"]
    return csi(names, ("tonf", "tonf-m"), [(("L2", "B3", 6), 2), (("L1", "B3", 7), 1)], force=TONNE, **options)


def sap():
    names = ["Frame", "OutputCase", "CaseType", "Station"]
    return csi(names, ("N", "N-mm"), [((7,), 1)], force=0.001, length=1000)


def robot():
    rows = [["Bar/Node/Case", "FX (kN)", "FY (kN)", "FZ (kN)", "MX (kNm)", "MY (kNm)", "MZ (kNm)"]]
    for at, (axial, torsion, moment, shear, lateral, across) in beam():
        rows.append([f" 7/ {at}/ 101 (C)", -axial, across, shear, torsion, moment, lateral])
    return delimited(rows, "\t").replace(".", ",").encode("utf-16")


def xlsx(rows):
    return workbook(forces=rows)


def read(content, members=(BEAM,), vocabulary=vocabulary_for, heading=HEADING, skip_invalid=False, **keys):
    table = read_force_table(content.encode() if isinstance(content, str) else content, "forces.csv")
    data = heading | {"forces": {"file": "forces.csv"} | keys, "members": list(members)}
    return read_case_data(data, vocabulary, force_table=table, skip_invalid=skip_invalid)


def extremes(case):
    """Of the first member, in kN and m, with signs."""
    return {
        ("top" if bound.hogs else "bottom", name): one.value / (1e6 if one.shown_unit == "kN*m" else 1e3)
        for bound in case.members[0].elements.forces.bounds
        for name, one in bound.extremes.items()
    }
