"""A small vocabulary, and short ways to read a case or to collect its problems."""

import io

import pytest
from openpyxl import Workbook

from compliance.errors import InputError
from compliance.messages import LANGUAGES
from compliance.quantity import Quantity
from compliance.reading.cases.load import read_case_bytes, read_case_data
from compliance.reading.values.vocabulary import Vocabulary

VOCABULARY = Vocabulary(
    concrete=frozenset({"C12/15", "C20/25", "C25/30", "B25", "M200"}),
    steel=frozenset({"A240", "A400", "A240C", "A400C", "A-II", "A-III", "Bp-I"}),
    checks=frozenset({"bending", "shear"}),
    checklist=frozenset({"propped", "surface_cleaned"}),
)
HEADING = {"format": 1, "rules": "dbn", "consequence_class": "CC2"}
BEAM = {
    "id": "B-1",
    "section": {"b": "250 mm", "h": "500 mm"},
    "concrete": "C20/25",
    "tension": {"bars": "3Ø20", "steel": "A400C", "a": "45 mm"},
}
CASE = """\
format: 1
rules: dbn
consequence_class: CC2
members:
  - id: Б-1
    section: {b: 250 мм, h: 500 мм}
    concrete: С20/25
    tension: {bars: 3ф20, steel: А400С, a: 45 мм}
    loads:
      moment: 96,5 кН*м
"""


def vocabulary_for(rules, folder):
    return VOCABULARY


def read(content, name="case.yaml", **options):
    if not name.endswith((".yaml", ".json")):
        options = {"rules": "dbn", "consequence_class": "CC2"} | options
    return read_case_bytes(content.encode() if isinstance(content, str) else content, name, vocabulary_for, **options)


def read_data(**keys):
    return read_case_data(HEADING | keys, vocabulary_for)


def member(**keys):
    return read_data(members=[BEAM | keys]).members[0]


def problems(function, *arguments, **options):
    """Each is also put into every language, so that a missing translation or placeholder fails."""
    with pytest.raises(InputError) as caught:
        function(*arguments, **options)
    assert all(caught.value.render(language) for language in LANGUAGES)
    return caught.value.problems


def causes(found):
    return [problem.cause.key.partition(".")[2] for problem in found]


def figures(value):
    """A model as plain values, without the text that was typed."""
    if isinstance(value, Quantity):
        return (value.value, value.mean, value.sd, value.cov, value.distribution, value.samples)
    if isinstance(value, tuple):
        return [figures(item) for item in value]
    if isinstance(value, dict):
        return {key: figures(item) for key, item in value.items()}
    return figures(dict(value)) if hasattr(value, "model_fields_set") else value


def workbook(change=None, **sheets):
    book = Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    if change:
        change(book)
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()
