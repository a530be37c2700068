"""Nothing is lost at the edge of a page, or printed over its header, footer or title block."""

import re
import shutil

import pytest

from compliance.report import document as d
from tests.render.reading import ENGINES, LAYOUTS, made, needs_poppler, through_libreoffice, words_on_pages
from tests.render.sample import oversized, oversized_words, sample

pytestmark = needs_poppler

# The left, top, right and bottom of the room for text, in mm. The framed one ends at form 6 of GOST 21.101.
ROOM = {"modern": (22, 16, 192, 279), "framed": (23, 10, 202, 277)}


def check_edges(content, layout):
    left, top, right, bottom = ROOM[layout]
    pages = words_on_pages(content)
    inside = "".join(
        word
        for page in pages
        for word, x0, y0, x1, y1 in page
        if left - 1 <= x0 and x1 <= right + 1 and top <= y0 and y1 <= bottom
    )
    assert [word for word in oversized_words() if word not in inside] == []
    for page in pages:
        words = [word for word, *_ in page]
        if any(re.fullmatch(r"R\d{3}", word) for word in words):
            assert "Value" in words
        if "Аркушів" in words:
            assert not [word for word, *_, y1 in page if re.fullmatch(r"[RVN]\d+", word) and y1 > 252]


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize("layout", LAYOUTS)
def test_pdf_loses_nothing(engine, layout):
    check_edges(made(oversized(), engine, layout), layout)


@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
def test_docx_loses_nothing_and_numbers_its_contents(tmp_path):
    listed = d.Document("en", sample().title_page, (d.Contents(), d.Heading(1, "Later", new_page=True)))
    documents = [made(listed, "docx"), *(made(oversized(), "docx", layout) for layout in LAYOUTS)]
    contents, *long = through_libreoffice(documents, tmp_path)
    assert re.search(r"Later\.+3", "".join(word for word, *_ in words_on_pages(contents)[1]))
    for content, layout in zip(long, LAYOUTS, strict=True):
        check_edges(content, layout)
