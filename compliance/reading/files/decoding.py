"""Bytes as text, whichever encoding Windows or a spreadsheet saved them in."""

from __future__ import annotations

import codecs
import re

from compliance.errors import InputError, Problem
from compliance.messages import message

_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SAMPLE = 200_000
_CYRILLIC_WORD = re.compile(rb"[\xc0-\xff]{3}|\xec\xec|\xf1\xec")
# Ø between digits, a power after a unit, or an accented letter inside a Latin word.
_WESTERN = re.compile(rb"\d ?[\xd8\xf8\xd7] ?\d|m[\xb2\xb3]|[a-z][\xe0-\xff]|[\xc0-\xff][a-z]{2}")
# What KOI8, DOS and Macintosh Cyrillic turn into when read as Windows-1251.
_GARBLED = re.compile("[ЂЃ‚ѓ†‡Љ‹ЊЌЋЏђљњќћџЎўЈ¤¦¬®јЅѕ]|\\b[а-я][А-Я]{3}")
_BINARY = re.compile("[\x00-\x08\x0e-\x19]")
_SPACES = re.compile("[\u00a0\u2007\u202f]")
_LINE_END = re.compile("\r+\n?")


def decode(content: bytes, file: str) -> str:
    """The text, with `\\n` for line ends and with plain spaces for non-breaking ones."""
    encoding = _encoding(content)
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as error:
        line = content[: error.start].decode(encoding, "replace").count("\n") + 1
        raise InputError([Problem(message("input_files.bad_encoding"), file, line)]) from None
    text = _LINE_END.sub(_line_ends, text.rstrip("\x1a\x00").lstrip("\ufeff"))
    if _BINARY.search(text):
        raise InputError([Problem(message("input_files.not_text"), file)])
    if encoding == "cp1251" and (found := _GARBLED.search(text)):
        raise InputError([Problem(message("input_files.bad_encoding"), file, text.count("\n", 0, found.start()) + 1)])
    return _SPACES.sub(" ", text)


def _line_ends(found: re.Match[str]) -> str:
    return "\n" if found[0].endswith("\n") else "\n" * len(found[0])


def _encoding(content: bytes) -> str:
    if marked := next((name for mark, name in _MARKS if content.startswith(mark)), None):
        return marked
    start = content[:4000].rstrip(b"\0")
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) > 2 + len(start) / 20 + 10 * min(even, odd):
        return "utf-16-be" if even > odd else "utf-16-le"
    readable = content.decode("utf-8", "ignore")
    invalid = len(content) - len(readable.encode())
    # UTF-8 with a few broken bytes is damaged UTF-8, and would be nonsense in any code page.
    if invalid == 0 or invalid < len(readable) - len(readable.encode("ascii", "ignore")):
        return "utf-8"
    sample = content[:_SAMPLE]
    return "cp1252" if _WESTERN.search(sample) and not _CYRILLIC_WORD.search(sample) else "cp1251"
