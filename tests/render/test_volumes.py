"""A long PDF is typeset in volumes, and reads as if it had been set at once."""

import pytest

from compliance.publishing.pdf import Pdf
from compliance.report import document as d
from compliance.report.render import render, typst_pdf
from tests.render.reading import LAYOUTS, pdf
from tests.render.sample import sample


def long_document():
    blocks = [d.Heading(1, "Summary"), d.Paragraph(d.Link("The last beam", "beam-3")), d.Contents()]
    for number in range(4):
        blocks += [d.Heading(1, f"Beam {number}", anchor=f"beam-{number}", new_page=True)]
        blocks += [d.Paragraph(f"Step {number}.{step}") for step in range(50)]
        blocks += [
            d.Heading(2, f"Shear of {number}"),
            next(one for one in sample().blocks if isinstance(one, d.Figure)),
        ]
    blocks += [d.Heading(1, "Conclusions", new_page=True), d.Paragraph(d.Link("The first beam", "beam-0"))]
    attached = (d.Attachment("case.json", "application/json", "The case", b"{}"),)
    return d.Document("en", sample().title_page, tuple(blocks), "stamp", attached)


def read(content):
    reader = pdf(content)

    def marks(outline):
        return [
            marks(one) if isinstance(one, list) else (one.title, reader.get_destination_page_number(one))
            for one in outline
        ]

    words = [sorted("".join(page.extract_text().split())) for page in reader.pages]
    return (
        words,
        marks(reader.outline),
        [len(page.annotations or ()) for page in reader.pages],
        dict(reader.attachments),
    )


@pytest.mark.parametrize("layout", LAYOUTS)
def test_volumes_keep_the_text_the_page_numbers_the_bookmarks_and_the_attachments(layout, monkeypatch):
    document = long_document()
    at_once = render(document, "pdf", engine="typst", layout=layout)
    monkeypatch.setattr(typst_pdf, "_MOST_BLOCKS_AT_ONCE", 100)
    monkeypatch.setattr(typst_pdf, "_BLOCKS_IN_A_VOLUME", 100)
    bound = render(document, "pdf", engine="typst", layout=layout)
    assert bound != at_once
    assert read(bound) == read(at_once)
    assert bound == render(document, "pdf", engine="typst", layout=layout)
    sealable = Pdf(bound)
    assert len({sealable.appearance(page) for page in range(len(sealable))}) == len(sealable)
