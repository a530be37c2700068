"""A document as PDF/A-3, through HTML and WeasyPrint."""

from __future__ import annotations

import gc
import hashlib
from pathlib import Path
from typing import Any

import pydyf
from weasyprint import CSS, HTML
from weasyprint.text.fonts import FontConfiguration
from weasyprint.urls import URLFetcher, URLFetcherResponse

from compliance.report.render import fonts
from compliance.report.render.html import font_faces, html_page
from compliance.report.render.sheet import Paper

_FONT_URLS = {f"font:{face}": fonts.FOLDER / name for face, name in fonts.FILES.items()}


class OwnAssets(URLFetcher):  # type: ignore[misc]
    """Gives the shipped fonts and what the page itself holds. It opens no other file and no host."""

    def __init__(self) -> None:
        super().__init__(allowed_protocols=("data",), allow_redirects=False)

    def fetch(self, url: str, headers: object = None) -> URLFetcherResponse:
        if url in _FONT_URLS:
            return URLFetcherResponse(url, _FONT_URLS[url].read_bytes())
        return super().fetch(url, headers)


def weasyprint_pdf(sheet: Paper, templates: Path | None, keywords: str) -> bytes:
    page = html_page(sheet, templates, fonts.printable)
    fetcher, font_config = OwnAssets(), FontConfiguration()
    faces = CSS(string=font_faces(lambda face: f"font:{face}"), font_config=font_config, url_fetcher=fetcher)
    options = {"pdf_variant": "pdf/a-3b", "stylesheets": [faces]}
    # Layout makes millions of objects that all stay alive, so collecting during it is wasted time.
    collecting = gc.isenabled()
    gc.disable()
    try:
        pages = HTML(string=page, url_fetcher=fetcher).render(font_config, **options)
        pages.metadata.keywords = [keywords]
        pages.metadata.created = pages.metadata.modified = sheet.file_date.strftime("%Y-%m-%dT%H:%M:%SZ")
        pages.metadata.attachments = []
        content: bytes = pages.write_pdf(finisher=lambda _, pdf: _finish(sheet, pdf), **options)
    finally:
        if collecting:
            gc.enable()
    return content


def _finish(sheet: Paper, pdf: Any) -> None:
    for item in pdf.objects:
        # WeasyPrint asks viewers to smooth pictures, which PDF/A forbids.
        if isinstance(item, pydyf.Stream):
            item.extra.pop("Interpolate", None)
    _attach(sheet, pdf)


def _attach(sheet: Paper, pdf: Any) -> None:
    """WeasyPrint's own attachments guess the media type, and are listed twice as associated files."""
    names, files = pydyf.Array(), pydyf.Array()
    for attachment in sorted(sheet.document.attachments, key=lambda attachment: attachment.name):
        parameters = {
            "Size": len(attachment.content),
            "CheckSum": f"<{hashlib.md5(attachment.content, usedforsecurity=False).hexdigest()}>",
            "ModDate": pydyf.String(sheet.file_date.strftime("D:%Y%m%d%H%M%SZ")),
        }
        subtype = "".join(
            chr(byte) if chr(byte).isalnum() else f"#{byte:02x}" for byte in attachment.media_type.encode()
        )
        extra = {"Type": "/EmbeddedFile", "Subtype": f"/{subtype}", "Params": pydyf.Dictionary(parameters)}
        stream = pydyf.Stream([attachment.content], extra, compress=True)
        pdf.add_object(stream)
        name = pydyf.String(fonts.visible(attachment.name))
        file = pydyf.Dictionary(
            {
                "Type": "/Filespec",
                "F": name,
                "UF": name,
                "EF": pydyf.Dictionary({"F": stream.reference, "UF": stream.reference}),
                "Desc": pydyf.String(fonts.visible(attachment.description)),
                "AFRelationship": f"/{attachment.relationship.capitalize()}",
            }
        )
        pdf.add_object(file)
        names.extend((name, file.reference))
        files.append(file.reference)
    if files:
        pdf.catalog.setdefault("Names", pydyf.Dictionary())["EmbeddedFiles"] = pydyf.Dictionary({"Names": names})
        pdf.catalog["AF"] = files
