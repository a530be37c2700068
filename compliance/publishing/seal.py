"""The digests of a PDF's pages and attachments, kept in the PDF itself.

They exist only once the pages are laid out, so they are appended as an update that replaces one blank attachment.
"""

from __future__ import annotations

import io
import re
import struct
from collections.abc import Mapping
from typing import Any, Literal

from pypdf import PdfReader

from compliance.publishing import record
from compliance.publishing.pdf import Pdf, embedded_files

FORMAT = 1
_LAST_INDEX = re.compile(rb"startxref\s+(\d+)\s+%%EOF\s*\Z")


class Seal(record.Stored):
    """`file` is the SHA-256 of the `length` bytes before the update. `settings` is `Pdf.settings()`."""

    format: Literal[1]
    length: int
    file: str
    attachments: dict[str, str]
    settings: str
    pages: list[str]


def sealed(content: bytes, files: Mapping[str, bytes]) -> bytes:
    """A PDF with its seal filled in. `files` are its other attachments."""
    pdf = Pdf(content)
    seal = Seal(
        format=1,
        length=len(content),
        file=record.sha256(content),
        attachments={name: record.sha256(files[name]) for name in sorted(files)},
        settings=pdf.settings().hex(),
        pages=[page_digest(pdf, page) for page in range(len(pdf))],
    )
    return content + _update(content, seal.content())


def page_digest(pdf: Pdf, page: int) -> str:
    return record.sha256(pdf.appearance(page) + pdf.links(page))


def is_as_written(content: bytes, seal: Seal) -> bool:
    """Whether the file is, byte for byte, what `sealed` gave."""
    original = content[: seal.length]
    if record.sha256(original) != seal.file:
        return False
    try:
        return content[seal.length :] == _update(original, seal.content())
    except Exception:  # whatever cannot be sealed was not; its pages are then compared one by one
        return False


def _update(content: bytes, seal: bytes) -> bytes:
    reader = PdfReader(io.BytesIO(content))
    trailer_keys: Any = reader.trailer
    (blank,) = (stream for names, stream in embedded_files(reader) if record.SEAL in names)
    number, size = blank.indirect_reference.idnum, trailer_keys["/Size"]
    parameters = b"/Params <</Size %d /ModDate %s>>" % (len(seal), _written(blank["/Params"]["/ModDate"]))
    update = b"\n" + _stream(number, b"/Type /EmbeddedFile /Subtype /application#2Fjson " + parameters, seal)
    seal_at, index_at = len(content) + 1, len(content) + len(update)

    previous = int(_LAST_INDEX.findall(content[-100:])[0])
    identifiers = _written(trailer_keys["/ID"][0]), record.sha256(seal)[:32].encode()
    trailer = b"/Prev %d /ID [%s <%s>]" % (previous, *identifiers)
    for key in ("/Root", "/Info"):
        trailer += b" %s %d 0 R" % (key.encode(), trailer_keys.raw_get(key).idnum) if key in trailer_keys else b""
    # Some viewers refuse an update whose index is of another kind than the file's.
    if content.startswith(b"xref", previous):
        update += b"xref\n0 1\n0000000000 65535 f \n%d 1\n%010d 00000 n \n" % (number, seal_at)
        update += b"trailer\n<</Size %d %s>>\n" % (size, trailer)
    else:
        entries = b"/Type /XRef /W [1 4 1] /Index [%d 1 %d 1] /Size %d " % (number, size, size + 1)
        update += _stream(size, entries + trailer, struct.pack(">BIBBIB", 1, seal_at, 0, 1, index_at, 0))
    return update + b"startxref\n%d\n%%%%EOF\n" % index_at


def _stream(number: int, entries: bytes, data: bytes) -> bytes:
    return b"%d 0 obj\n<<%s /Length %d>>\nstream\n%s\nendstream\nendobj\n" % (number, entries, len(data), data)


def _written(string: Any) -> bytes:
    return b"<%s>" % string.original_bytes.hex().encode()
