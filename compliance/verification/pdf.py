"""Reading a PDF that anyone may have made. Nothing in it is run, and everything is bounded."""

from __future__ import annotations

import hashlib
import io
import logging
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import wraps
from typing import Any, NamedTuple, ParamSpec, TypeVar

import pypdf
from pypdf.generic import ArrayObject, DictionaryObject, IndirectObject, StreamObject

from compliance.errors import InputError, Problem
from compliance.messages import message

MAX_MEGABYTES = 500
MAX_PAGES = 50_000
MAX_ATTACHMENTS = 10_000
_MOST_UNPACKED_BYTES = 2_000_000_000
_MOST_STREAM_BYTES = 200_000_000
_MOST_PAGE_BYTES = 5_000_000
_NAME = re.compile(rb"/[^\s/\[\]<>(){}%]+")
_PICTURE_CODECS = ("/DCTDecode", "/JPXDecode", "/JBIG2Decode", "/CCITTFaxDecode")
# How an object is stored or found again, as against what it shows.
_BOOKKEEPING = {"/Length", "/Filter", "/DecodeParms", "/Parent", "/P", "/StructParent", "/StructParents", "/ProcSet"}
_SEEN_ON_A_PAGE = ("/MediaBox", "/CropBox", "/Rotate", "/UserUnit", "/Group", "/AA")
_ACTIVE = ("/OpenAction", "/AA", "/OCProperties", "/Collection", "/Names/JavaScript", "/AcroForm/XFA")

_P = ParamSpec("_P")
_T = TypeVar("_T")


class Annotation(NamedTuple):
    """`kind` is its subtype, or `Signature`."""

    kind: str
    visible: bool
    fingerprint: bytes


def _guarded(read: Callable[_P, _T]) -> Callable[_P, _T]:
    @wraps(read)
    def guarded(*arguments: _P.args, **keywords: _P.kwargs) -> _T:
        try:
            with _quiet_and_bounded():
                return read(*arguments, **keywords)
        except InputError:
            raise
        except Exception as error:  # a damaged file can make the parser raise anything
            raise InputError([Problem(message("verify.unreadable", reason=str(error)[:120]))]) from None

    return guarded


@contextmanager
def _quiet_and_bounded() -> Iterator[None]:
    logger = logging.getLogger("pypdf")
    level = logger.level
    logger.setLevel(logging.CRITICAL)
    try:
        with pypdf.apply_configuration(jbig2dec_binary=None, zlib_maximum_output_length=_MOST_STREAM_BYTES):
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
        self._pages = list(self._reader.pages)
        self._hashes: dict[tuple[int, int], bytes] = {}
        self._lines: dict[int, tuple[str, ...]] = {}
        self._unpacked = 0
        if len(self._pages) > MAX_PAGES:
            raise too_large()

    def __len__(self) -> int:
        return len(self._pages)

    @_guarded
    def attachments(self) -> list[tuple[str, bytes]]:
        """Under every name that a viewer may show, and with every content that it may open."""
        root = self._reader.root_object
        files = [_resolved(attachment) for attachment in _at(root, "/AF") or ()]
        nodes, visited = [_at(root, "/Names/EmbeddedFiles")], 0
        while nodes:
            node, visited = _resolved(nodes.pop()), visited + 1
            nodes += _at(node, "/Kids") or ()
            files += map(_resolved, (_at(node, "/Names") or [])[1::2])
            if max(visited, len(nodes), len(files) / 2) > MAX_ATTACHMENTS:
                raise too_large()
        found: dict[tuple[str, bytes], None] = {}
        for file in {id(file): file for file in files}.values():
            streams = {id(stream): stream for key in ("/F", "/UF") if (stream := _at(file, f"/EF{key}")) is not None}
            for content in map(self._data, streams.values()):
                found |= {(str(name), content): None for key in ("/UF", "/F") if (name := _at(file, key))}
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
        page_object = self._pages[page]
        boxes = [self._hash(_at(page_object, key) or None) for key in _SEEN_ON_A_PAGE]
        return _hashed(self._drawn(self._content(page), _at(page_object, "/Resources")), *boxes)

    @_guarded
    def annotations(self, page: int) -> list[Annotation]:
        found = []
        for annotation in map(_resolved, _at(self._pages[page], "/Annots") or ()):
            left, bottom, right, top = map(float, _at(annotation, "/Rect") or (0, 0, 0, 0))
            signature = _at(annotation, "/Subtype") == "/Widget" and "/Sig" in (
                _at(annotation, "/FT"),
                _at(annotation, "/Parent/FT"),
            )
            kind = "Signature" if signature else str(_at(annotation, "/Subtype")).lstrip("/")[:40]
            # Where an inner link leads is left out: it names a page, whose number in the file is of no account.
            shown = ("/Rect", "/AP", "/Border", "/BS", "/C", "/Contents", "/A/S", "/A/URI", "/AA")
            fingerprint = _hashed(kind.encode(), *(self._hash(_at(annotation, key)) for key in shown))
            found.append(Annotation(kind, left != right and bottom != top, fingerprint))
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
    def titles(self) -> list[str]:
        """The file's title and its bookmarks."""

        def flat(items: list[Any]) -> Iterator[str]:
            for item in items:
                yield from flat(item) if isinstance(item, list) else [str(item.title)]

        return [str(_at(self._reader.trailer, "/Info/Title") or ""), *flat(self._reader.outline)]

    def _content(self, page: int) -> bytes:
        streams = _at(self._pages[page], "/Contents")
        parts = streams if isinstance(streams, list) else [] if streams is None else [streams]
        content = b"\n".join(self._data(_resolved(part)) for part in parts)
        if len(content) > _MOST_PAGE_BYTES:
            raise too_large()
        return content.strip()

    def _data(self, stream: Any) -> bytes:
        packed = any(codec in str(_at(stream, "/Filter")) for codec in _PICTURE_CODECS)
        data: bytes = stream._data if packed else stream.get_data()
        self._unpacked += len(data)
        if self._unpacked > _MOST_UNPACKED_BYTES:
            raise too_large()
        return data

    def _drawn(self, content: bytes, resources: Any) -> bytes:
        """With those resources alone that it names, since all pages may share one list."""
        names = {name.decode("latin-1") for name in _NAME.findall(content)} | {"/DefaultRGB", "/DefaultGray"}
        used = [
            _hashed(f"{kind}{name}".encode(), self._hash(group.raw_get(name)))
            for kind in sorted(resources or ())
            if isinstance(group := _at(resources, kind), DictionaryObject)
            for name in sorted(names & group.keys())
        ]
        return _hashed(content, *used)

    def _hash(self, item: Any) -> bytes:
        if isinstance(item, IndirectObject):
            key = item.idnum, item.generation
            if key not in self._hashes:
                self._hashes[key] = b"cycle"
                self._hashes[key] = self._hash(item.get_object())
            return self._hashes[key]
        if isinstance(item, DictionaryObject):
            keys = sorted(item.keys() - _BOOKKEEPING - {"/Resources"})
            parts = [_hashed(key.encode(), self._hash(item.raw_get(key))) for key in keys]
            if isinstance(item, StreamObject):
                parts += [self._hash(_at(item, "/DecodeParms")), self._drawn_stream(item)]
            return _hashed(b"dictionary", *parts)
        if isinstance(item, ArrayObject):
            return _hashed(b"array", *map(self._hash, item))
        return _hashed(repr(round(float(item), 4) if isinstance(item, int | float) else item).encode())

    def _drawn_stream(self, stream: Any) -> bytes:
        resources = _at(stream, "/Resources")
        return _hashed(self._data(stream)) if resources is None else self._drawn(self._data(stream), resources)


def _acts(path: str, item: Any) -> bool:
    """An opening action that only names a page does nothing."""
    return bool(item) and not (path == "/OpenAction" and isinstance(item, list))


def _resolved(item: Any) -> Any:
    return item.get_object() if isinstance(item, IndirectObject) else item


def _at(item: Any, path: str) -> Any:
    for key in path.split("/")[1:]:
        item = _resolved(item.get(f"/{key}")) if isinstance(item, DictionaryObject) else None
    return item


def _hashed(*parts: bytes) -> bytes:
    return hashlib.sha256(b"".join(hashlib.sha256(part).digest() for part in parts)).digest()
