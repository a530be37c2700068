"""The results as CSV."""

from __future__ import annotations

import csv
import io
import re

from compliance.assessment.results import Assessment
from compliance.exports.tables import Cell, Tables
from compliance.messages import Language
from compliance.report.render.fonts import visible

# After any separator too: a spreadsheet in another locale splits the line elsewhere.
_BEFORE_FORMULA = re.compile(r"(?:^|(?<=[;,\n]))(?=[\s\"]*[=+\-@＝＋－＠])")


def csv_bytes(assessment: Assessment, language: Language) -> bytes:
    """UTF-8 with a mark, and with the separator and the decimal sign that Excel expects in the language."""
    table, text = Tables(assessment, language).all_in_one(), io.StringIO()
    separator, point = (",", ".") if language == "en" else (";", ",")

    def written(cell: Cell) -> str:
        if isinstance(cell, str):
            return _BEFORE_FORMULA.sub("'", visible(cell))
        return "" if cell is None else str(cell).lower().replace(".", point)

    writer = csv.writer(text, delimiter=separator)
    writer.writerow(map(written, table.header))
    writer.writerows(map(written, row) for row in table.rows)
    return text.getvalue().encode("utf-8-sig")
