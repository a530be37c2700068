"""A long PDF, typeset a few chapters at a time, since typst holds about 2 MB for every page of one run.

The chapters are set bare. The main run has a page for each of theirs, with its header, footer and bookmarks, and so
knows every page number. Each bare page is then laid into its place.
"""

from __future__ import annotations

import io
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from pypdf import PdfReader, PdfWriter
from pypdf.generic import ArrayObject, DecodedStreamObject, DictionaryObject, NameObject

from compliance.report.render.typst_inline import array

_MARGINS = NameObject("/Margins")


class Volume:
    """Some chapters, set bare. `first_heading` is the place of their first among all the headings."""

    def __init__(self, content: bytes, first_heading: int) -> None:
        self.reader, self.first_heading = PdfReader(io.BytesIO(content)), first_heading

    def blank_pages(self, headings: Sequence[str]) -> Iterator[str]:
        """The main run's statements. `headings` are those of the chapters' own, and go unseen at the same places."""
        marks: list[list[str]] = [[] for _ in self.reader.pages]
        for heading, bookmark in zip(headings, _flat(self.reader.outline), strict=True):
            page = self.reader.get_destination_page_number(bookmark) or 0
            depth = float(self.reader.pages[page].mediabox.height) - float(bookmark.top)
            marks[page].append(array((f"{depth:.1f}", heading)))
        return (f"blank-page({','.join(on_page)})" for on_page in marks)


def _flat(outline: Iterable[Any]) -> Iterator[Any]:
    for item in outline:
        yield from _flat(item) if isinstance(item, list) else (item,)


def bound(main: bytes, volumes: Sequence[Volume]) -> bytes:
    """The main run with the volumes' pages in their places."""
    reader = PdfReader(io.BytesIO(main))
    writer = PdfWriter(clone_from=reader)
    writer.pdf_header = reader.pdf_header
    bookmarks = list(_flat(reader.outline))
    margins = DecodedStreamObject()
    margins.set_data(b"q /Margins Do Q\n")
    for volume in volumes:
        first = reader.get_destination_page_number(bookmarks[volume.first_heading]) or 0
        for number, bare in enumerate(volume.reader.pages, first):
            page: Any = writer.pages[number]
            form = page["/Contents"].get_object()
            form.update(
                {
                    NameObject("/Type"): NameObject("/XObject"),
                    NameObject("/Subtype"): NameObject("/Form"),
                    NameObject("/BBox"): page.mediabox,
                    NameObject("/Resources"): page.raw_get("/Resources"),
                }
            )
            resources = DictionaryObject(bare.raw_get("/Resources").clone(writer).get_object())
            pictures = resources.get("/XObject", DictionaryObject()).get_object()
            resources[NameObject("/XObject")] = DictionaryObject({**pictures, _MARGINS: page.raw_get("/Contents")})
            page[NameObject("/Resources")] = resources
            del page["/Contents"]  # or the form would be deleted with it
            page.replace_contents(ArrayObject((margins, bare.raw_get("/Contents").clone(writer).get_object())))
    output = io.BytesIO()
    writer.write(output)
    return output.getvalue()
