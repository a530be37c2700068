"""Reading a PDF that anyone may have made. Nothing in it is run, and everything is bounded.

Stored seals hold the hashes made here, so what is hashed, and how, can change only with the seal's format.
"""

from __future__ import annotations

import hashlib
import io
import logging
import re
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import wraps
from typing import Any, NamedTuple, ParamSpec, TypeVar

import pypdf
from pypdf.errors import DependencyError, LimitReachedError, PdfReadError
from pypdf.generic import (
    ArrayObject,
    BooleanObject,
    ByteStringObject,
    DictionaryObject,
    IndirectObject,
    NameObject,
    NullObject,
    StreamObject,
    TextStringObject,
)

from compliance.errors import InputError, Problem
from compliance.messages import message

MAX_MEGABYTES = 500
MAX_PAGES = 50_000
MAX_ATTACHMENTS = 10_000
_MOST_UNPACKED_BYTES = 2_000_000_000
_MOST_ATTACHED_BYTES = 400_000_000
_MOST_STREAM_BYTES = 300_000_000
_MOST_PAGE_BYTES = 5_000_000
_MOST_BOOKMARKS = 500_000
_DEEPEST = 60
_PIECE_BYTES = 16_384
_NAME = re.compile(rb"/[^\s/\[\]<>(){}%]+")
_PICTURE_CODECS = ("/DCTDecode", "/JPXDecode", "/JBIG2Decode", "/CCITTFaxDecode")
# How an object is stored or found again, as against what it shows.
_BOOKKEEPING = {"/Length", "/Filter", "/DecodeParms", "/Parent", "/P", "/StructParent", "/StructParents", "/ProcSet"}
_DEFAULT_COLOURS = {"/DefaultRGB", "/DefaultGray", "/DefaultCMYK"}
# Where an inner link leads is left out: it names a page, whose number in the file is of no account.
_SEEN_IN_A_LINK = ("/Rect", "/F", "/AP", "/Border", "/BS", "/C", "/Contents", "/A/S", "/A/URI", "/A/Next", "/AA")
_ACTIVE = ("/OpenAction", "/AA", "/OCProperties", "/Collection", "/Names/JavaScript", "/AcroForm/XFA")

_P = ParamSpec("_P")
_T = TypeVar("_T")


class Annotation(NamedTuple):
    """`kind` is its subtype, or `Signature`."""

    kind: str
    visible: bool


def _guarded(read: Callable[_P, _T]) -> Callable[_P, _T]:
    @wraps(read)
    def guarded(*arguments: _P.args, **keywords: _P.kwargs) -> _T:
        with _quiet_and_bounded():
            try:
                return read(*arguments, **keywords)
            except (InputError, MemoryError):
                raise
            except LimitReachedError:
                raise too_large() from None
            except (PdfReadError, DependencyError, zlib.error) as error:
                cause = message("verify.unreadable", reason=str(error)[:120])
            except Exception as error:  # an odd file can cause any error, but so can a defect in the parser
                cause = message("verify.reader_failed", version=pypdf.__version__, reason=repr(error)[:120])
        raise InputError([Problem(cause)])

    return guarded


@contextmanager
def _quiet_and_bounded() -> Iterator[None]:
    logger = logging.getLogger("pypdf")
    level = logger.level
    logger.setLevel(logging.CRITICAL)
    try:
        with pypdf.apply_configuration(jbig2dec_binary=None, maximum_declared_stream_length=_MOST_STREAM_BYTES):
            yield
    finally:
        logger.setLevel(level)


def too_large() -> InputError:
    return InputError([Problem(message("verify.too_large", megabytes=MAX_MEGABYTES, pages=MAX_PAGES))])


class Pdf:
    """Pages count from 0."""

    @_guarded
    def __init__(self, content: bytes) -> None:
        if b"%PDF-" not in content[:1024]:
            raise InputError([Problem(message("verify.not_pdf"))])
        self._reader = pypdf.PdfReader(io.BytesIO(content))
        if isinstance(stated := _at(self._reader.root_object, "/Pages/Count"), int) and stated > MAX_PAGES:
            raise too_large()
        self._pages = list(self._reader.pages)
        self._hashes: dict[tuple[int, int], bytes] = {}
        self._lines: dict[int, tuple[str, ...]] = {}
        self._appearances: dict[int, bytes] = {}
        self._unpacked = 0
        if len(self._pages) > MAX_PAGES:
            raise too_large()

    def __len__(self) -> int:
        return len(self._pages)

    @_guarded
    def attachments(self) -> list[tuple[str, bytes]]:
        """Under every name that a viewer may show, and with every content that it may open."""
        found: dict[tuple[str, bytes], None] = {}
        room = _MOST_ATTACHED_BYTES
        for names, stream in embedded_files(self._reader):
            content = self._data(stream, min(room, _MOST_STREAM_BYTES))
            room -= len(content)
            found |= {(name, content): None for name in names}
        return list(found)

    @_guarded
    def lines(self, page: int) -> tuple[str, ...]:
        if page not in self._lines:
            self._content(page)
            lines = (" ".join(line.split()) for line in self._pages[page].extract_text().splitlines())
            self._lines[page] = tuple(filter(None, lines))
        return self._lines[page]

    @_guarded
    def appearance(self, page: int) -> bytes:
        """Equal for pages that draw the same with the same fonts and pictures, however the file is stored."""
        if page not in self._appearances:
            sheet = self._pages[page]
            # Some programs write out the values that go without saying.
            media = _at(sheet, "/MediaBox")
            crop = _at(sheet, "/CropBox") or media
            boxes = [_at(sheet, key) or crop for key in ("/BleedBox", "/TrimBox", "/ArtBox")]
            setting = [media, crop, *boxes, _at(sheet, "/Rotate") or 0, _at(sheet, "/UserUnit") or 1]
            setting += [_at(sheet, key) or None for key in ("/Group", "/AA")]
            drawn = self._drawn(self._content(page), _at(sheet, "/Resources"), 0)
            self._appearances[page] = _hashed(drawn, *map(self._hash, setting))
        return self._appearances[page]

    @_guarded
    def links(self, page: int) -> bytes:
        """Equal for pages whose links look and act the same, in whatever order."""
        links = (link for link in self._annotations(page) if _at(link, "/Subtype") == "/Link")
        return _hashed(*sorted(_hashed(*(self._hash(_at(link, key)) for key in _SEEN_IN_A_LINK)) for link in links))

    @_guarded
    def annotations(self, page: int) -> list[Annotation]:
        found = []
        for annotation in self._annotations(page):
            left, bottom, right, top = (float(_resolved(edge)) for edge in _at(annotation, "/Rect") or (0, 0, 0, 0))
            signature = _at(annotation, "/Subtype") == "/Widget" and "/Sig" in (
                _at(annotation, "/FT"),
                _at(annotation, "/Parent/FT"),
            )
            kind = "Signature" if signature else str(_at(annotation, "/Subtype")).lstrip("/")[:40]
            found.append(Annotation(kind, left != right and bottom != top))
        return found

    @_guarded
    def active_parts(self) -> list[str]:
        """Scripts, layers and forms, which can make a viewer show something else than the pages hold."""
        found = ((path, _at(self._reader.root_object, path)) for path in _ACTIVE)
        return [
            path.rpartition("/")[2]
            for path, payload in found
            if isinstance(payload, list | dict) and _acts(path, payload)
        ]

    @_guarded
    def settings(self) -> bytes:
        """Equal for files with the same title, bookmarks and colour profile."""
        root = self._reader.root_object
        titles = [_at(self._reader.trailer, "/Info/Title")]
        waiting = [_at(root, "/Outlines/First")]
        while waiting:
            if (bookmark := waiting.pop()) is not None:
                titles.append(_at(bookmark, "/Title"))
                waiting += (_at(bookmark, "/Next"), _at(bookmark, "/First"))
            if len(titles) > _MOST_BOOKMARKS:
                raise too_large()
        profiles = (self._hash(_at(_resolved(one), "/DestOutputProfile")) for one in _at(root, "/OutputIntents") or ())
        return _hashed(*(str(title or "").encode("utf-8", "replace") for title in titles), *profiles)

    def _annotations(self, page: int) -> list[Any]:
        return [_resolved(annotation) for annotation in _at(self._pages[page], "/Annots") or ()]

    def _content(self, page: int) -> bytes:
        streams = _at(self._pages[page], "/Contents")
        content = bytearray()
        for part in streams if isinstance(streams, list) else [] if streams is None else [streams]:
            content += self._data(_resolved(part), _MOST_PAGE_BYTES - len(content)) + b"\n"
        return bytes(content.strip())

    def _data(self, stream: Any, most: int) -> bytes:
        """A picture stays in its codec and under its predictor, which are slow to undo."""
        data, filters = StreamObject.get_data(stream), _filters(stream)
        if filters == ["/FlateDecode"]:
            data = _inflated(data, most)
        elif not set(filters) & set(_PICTURE_CODECS):
            data = stream.get_data()
        self._unpacked += len(data)
        if len(data) > most or self._unpacked > _MOST_UNPACKED_BYTES:
            raise too_large()
        return data

    def _drawn(self, content: bytes, resources: Any, depth: int) -> bytes:
        """With those resources alone that it names, since all pages may share one list."""
        names = {name.decode("latin-1") for name in set(_NAME.findall(content))} | _DEFAULT_COLOURS
        used = [
            _hashed(f"{kind}{name}".encode(), self._hash(group.raw_get(name), depth))
            for kind in sorted(resources or ())
            if isinstance(group := _at(resources, kind), DictionaryObject)
            for name in sorted(names & group.keys())
        ]
        return _hashed(content, *used)

    def _hash(self, item: Any, depth: int = 0) -> bytes:
        if depth > _DEEPEST:
            raise too_large()
        if isinstance(item, IndirectObject):
            key = item.idnum, item.generation
            if key not in self._hashes:
                self._hashes[key] = b"cycle"
                self._hashes[key] = self._hash(item.get_object(), depth + 1)
            return self._hashes[key]
        if isinstance(item, DictionaryObject):
            keys = sorted(item.keys() - _BOOKKEEPING - {"/Resources"})
            parts = [_hashed(key.encode(), self._hash(item.raw_get(key), depth + 1)) for key in keys]
            if isinstance(item, StreamObject):
                parts.append(self._stream_hash(item, depth + 1))
            return _hashed(b"dictionary", *parts)
        if isinstance(item, ArrayObject):
            return _hashed(b"array", *(self._hash(element, depth + 1) for element in item))
        return _hashed(_spelled(item))

    def _stream_hash(self, stream: Any, depth: int) -> bytes:
        resources = _at(stream, "/Resources")
        if resources is None:
            data = self._data(stream, _MOST_STREAM_BYTES)
        else:
            data = self._drawn(self._data(stream, _MOST_PAGE_BYTES), resources, depth)
        codecs = "".join(name for name in _filters(stream) if name in _PICTURE_CODECS)
        return _hashed(codecs.encode(), self._hash(_at(stream, "/DecodeParms"), depth), data)


def embedded_files(reader: pypdf.PdfReader) -> Iterator[tuple[list[str], Any]]:
    """Each attached stream, with its names."""
    root = reader.root_object
    files = [_resolved(attachment) for attachment in _at(root, "/AF") or ()]
    nodes, visited = [_at(root, "/Names/EmbeddedFiles")], 0
    while nodes:
        node, visited = _resolved(nodes.pop()), visited + 1
        nodes += _at(node, "/Kids") or ()
        files += map(_resolved, (_at(node, "/Names") or [])[1::2])
        if max(visited, len(nodes), len(files) / 2) > MAX_ATTACHMENTS:
            raise too_large()
    for file in {id(file): file for file in files}.values():
        names = [str(name) for key in ("/UF", "/F") if (name := _at(file, key))] or [""]
        streams = {id(stream): stream for key in ("/F", "/UF") if (stream := _at(file, f"/EF{key}")) is not None}
        yield from ((names, stream) for stream in streams.values())


def _filters(stream: Any) -> list[str]:
    filters = _at(stream, "/Filter")
    return [str(_resolved(name)) for name in filters] if isinstance(filters, list) else [filters] if filters else []


def _inflated(packed: bytes, most: int) -> bytes:
    """Memory is taken a piece at a time, so that a stream which unpacks without end is refused early."""
    inflater, data = zlib.decompressobj(), io.BytesIO()
    for start in range(0, len(packed), _PIECE_BYTES):
        data.write(inflater.decompress(packed[start : start + _PIECE_BYTES]))
        if data.tell() > most:
            raise too_large()
        if inflater.eof:
            break
    return data.getvalue()


def _spelled(item: Any) -> bytes:
    """A plain object in a form that depends neither on how the file writes it nor on the parser's release."""
    if isinstance(item, NameObject):
        return b"name" + item.encode()
    if isinstance(item, TextStringObject | ByteStringObject):
        return b"string" + bytes(item.original_bytes)
    if isinstance(item, BooleanObject):
        return b"true" if item.value else b"false"
    return b"%.4f" % (round(float(item), 4) + 0.0) if isinstance(item, int | float) else b"null"


def _acts(path: str, item: Any) -> bool:
    """An opening action that only names a page does nothing."""
    return bool(item) and not (path == "/OpenAction" and isinstance(item, list))


def _resolved(item: Any) -> Any:
    return item.get_object() if isinstance(item, IndirectObject) else item


def _at(item: Any, path: str) -> Any:
    for key in path.split("/")[1:]:
        item = _resolved(item.get(f"/{key}")) if isinstance(item, DictionaryObject) else None
    return None if isinstance(item, NullObject) else item


def _hashed(*parts: bytes) -> bytes:
    return hashlib.sha256(b"".join(hashlib.sha256(part).digest() for part in parts)).digest()
