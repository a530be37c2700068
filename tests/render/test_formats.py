"""Every format says the same, and says only what the document does."""

import os
import re
import subprocess
import sys
from functools import cache
from hashlib import sha256
from pathlib import Path
from xml.etree import ElementTree

import docx
import pytest

from compliance.report import document as d
from compliance.report.render import read_origin
from tests.render.reading import ENGINES, LAYOUTS, OUTPUTS, Page, docx_parts, made, pdf, squeezed, text_of
from tests.render.sample import SPECIAL, everywhere, sample

FIGURES = {"700,25", "701,25", "702,25", "703,25", "3,51", "308,7", "307,90", "56,50", "14,5", "31,64", "31,60", "0,5"}
FIGURES |= {"39,51", "4,77", "0,91", "30,00", "370,00", "12,34", "4,200", *(f"{5000 + n},5" for n in range(22))}
MARKUP = (
    "<script>alert(1)</script><img src=x.png>&amp;",
    "{{7*7}}{%raw%}{#c#}",
    '#panic("x")$x$*b*_i_@ref\\u{41}")]//`',
    "]]></w:t></style>'\"<!--",
)


@cache
def made_sample(output, language="uk", layout="modern"):
    return made(sample(language), output, layout)


@pytest.mark.parametrize("output", OUTPUTS)
@pytest.mark.parametrize(
    ("language", "layout", "approved"),
    [("uk", "modern", "ЗАТВЕРДЖУЮ"), ("ru", "framed", "УТВЕРЖДАЮ"), ("en", "modern", "APPROVED")],
)
def test_formats_hold_the_same_figures_and_letters(output, language, layout, approved):
    text = text_of(made_sample(output, language, layout), output)
    assert set(re.findall(r"\d+,\d+", text)) == FIGURES
    assert squeezed(SPECIAL) in squeezed(text)
    assert approved in text


@pytest.mark.parametrize("output", OUTPUTS)
@pytest.mark.parametrize("layout", LAYOUTS)
def test_markup_stays_text(output, layout):
    attack = " ".join(MARKUP)
    hostile = made(everywhere(attack), output, layout)
    text = squeezed(text_of(hostile, output))
    # The fields of the title page and of the blocks; running lines may cut theirs short.
    assert all(text.count(piece.replace(" ", "")) >= 38 for piece in MARKUP)
    if output == "html":
        harmless = made(everywhere("plain words " * 10), output, layout)
        kinds = [{(tag, *attributes) for tag, attributes in Page(page).tags} for page in (harmless, hostile)]
        assert kinds[1] <= kinds[0]
    if output == "docx":
        for name, part in docx_parts(hostile).items():
            if name.endswith((".xml", ".svg", ".rels")):
                assert not list(ElementTree.fromstring(part).iterfind(".//{*}script"))


@pytest.mark.parametrize("output", OUTPUTS)
def test_control_characters_are_spelt_out(output):
    text = squeezed(text_of(made(everywhere("a\x00b\x1bc\u202ed\ud800e\uffff"), output, "framed"), output))
    assert text.count("a[U+0000]b[U+001B]c[U+202E]d[U+D800]e[U+FFFF]") >= 38


@pytest.mark.parametrize("engine", ENGINES)
def test_a_letter_that_no_font_has_is_spelt_out(engine):
    assert "[U+6881]" in text_of(made(d.Document("en", blocks=(d.Paragraph("梁"),)), engine), engine)


@pytest.mark.parametrize("output", OUTPUTS)
@pytest.mark.parametrize("layout", LAYOUTS)
def test_everything_optional_may_be_absent(output, layout):
    blocks = (d.PageBreak(), d.Contents(), d.ItemList(()), d.Table((d.TableColumn(),), ()), d.Formula("", ()))
    blocks += (d.Signatures(()), d.Signatures((d.Person(),)), d.Heading(2, ""), d.Paragraph(()), d.Paragraph("last"))
    for document in (d.Document("en"), d.Document("en", blocks=(*blocks, d.PageBreak()))):
        content = made(document, output, layout)
        text = text_of(content, output)
        assert "None" not in text and "none" not in text
        assert ("last" in text) == bool(document.blocks)
        assert output not in ENGINES or len(pdf(content).pages) == 1


def test_another_process_writes_the_same_bytes():
    script = (
        "from hashlib import sha256; from tests.render.reading import OUTPUTS, made;"
        "from tests.render.sample import sample;"
        "print(*(sha256(made(sample('ru'), output, 'framed')).hexdigest() for output in OUTPUTS))"
    )
    environment = os.environ | {"PYTHONHASHSEED": "7", "TZ": "Asia/Tokyo"}
    root = Path(__file__).parents[2]
    other = subprocess.run([sys.executable, "-c", script], cwd=root, env=environment, capture_output=True, check=True)
    assert other.stdout.decode().split() == [sha256(made_sample(o, "ru", "framed")).hexdigest() for o in OUTPUTS]


@pytest.mark.parametrize("engine", ENGINES)
def test_pdf_has_attachments_bookmarks_and_page_numbers(engine):
    reader = pdf(made_sample(engine))
    assert dict(reader.attachments) == {item.name: [item.content] for item in sample().attachments}
    assert read_origin(reader.metadata.keywords) == (engine, "modern", False)
    first, second, (below, *_) = reader.outline
    marks = [(mark.title, reader.get_destination_page_number(mark) + 1) for mark in (first, second, below)]
    assert marks == [("1 Висновок", 2), ("2 Балка Б-1", 3), ("2.1 Переріз", 3)]
    contents = re.sub(r"\.{2,}", "…", squeezed(reader.pages[1].extract_text()))
    assert all(f"{squeezed(title)}…{page}" in contents for title, page in marks)
    assert all(sample().stamp in page.extract_text() for page in reader.pages[1:])


def test_docx_has_heading_styles_and_equations(tmp_path):
    (tmp_path / "report.docx").write_bytes(made_sample("docx"))
    document = docx.Document(tmp_path / "report.docx")
    headings = [(line.style.name, line.text) for line in document.paragraphs if line.style.name.startswith("Heading")]
    assert headings[1:3] == [("Heading 1", "2 Балка Б-1"), ("Heading 2", "2.1 Переріз")]
    assert len(document.element.xpath("//m:oMath//m:f")) == 4
    assert len(document.element.xpath("//m:oMath//m:rad")) == 2


def test_html_and_docx_name_no_other_file():
    for _, attributes in Page(made_sample("html")).tags:
        assert all(attributes.get(key, "#").startswith(("#", "data:")) for key in ("src", "href"))
    assert all(url.startswith(b"data:") for url in re.findall(rb'url\("?([^)]*)', made_sample("html")))
    assert not any(b'TargetMode="External"' in part for part in docx_parts(made_sample("docx")).values())
