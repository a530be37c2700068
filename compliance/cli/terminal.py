"""Writing to a terminal: text made harmless, columns, and progress."""

from __future__ import annotations

import codecs
import io
import os
import shutil
import sys
import textwrap
import threading
import time
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from compliance.messages import Language, Message
from compliance.transliteration import in_latin

EXIT_CODES = {"pass": 0, "fail": 1, "inconclusive": 3}

_COLOURS = {
    "pass": "32",
    "partial": "36",
    "missed": "1;34",
    "fail": "1;31",
    "inconclusive": "1;33",
    "not_checked": "2",
    "heading": "1",
}
_IN_ASCII = {
    "−": "-", "—": "-", "–": "-", "·": "*", "×": "x", "≤": "<=", "≥": ">=", "≈": "~", "…": "...", "Ø": "d", "«": '"',
    "»": '"', "“": '"', "”": '"', "’": "'", "‰": "o/oo", "⁻": "^-", "ʼ": "'", "→": "->",
}  # fmt: skip
_QUIET_SECONDS = 2.0
_SECONDS_BETWEEN_LOG_LINES = 10.0


class Styled(NamedTuple):
    """`style` is a tone, or `heading`."""

    text: str
    style: str = ""


def printable(text: str) -> str:
    """One line in which nothing can move the cursor, change a colour or reverse the writing."""
    return text if text.isprintable() else "".join(map(_visible, text))


def _visible(character: str) -> str:
    if character.isprintable() or unicodedata.category(character) == "Zs":
        return character
    return " " if character in "\n\t" else f"[U+{ord(character):04X}]"


def prepare_streams() -> None:
    codecs.register_error("nearest_ascii", _nearest_ascii)
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:  # closed by the caller, who then wants the exit code alone
            setattr(sys, name, io.StringIO())
        elif isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="nearest_ascii")


def _nearest_ascii(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    character = error.object[error.start]
    name = unicodedata.name(character, "")
    plain = name.split()[-1].lower() if name.startswith("GREEK") else unicodedata.normalize("NFKC", character)
    if name.startswith("CYRILLIC"):
        among_capitals = error.object[max(error.start - 1, 0) : error.start + 2].isupper()
        plain = in_latin(plain).upper() if among_capitals else in_latin(plain)
    return _IN_ASCII.get(character, plain).encode("ascii", "backslashreplace").decode(), error.start + 1


def tell(text: str) -> None:
    """A line on standard error. That nobody reads it is no reason to stop."""
    with suppress(OSError):
        print(printable(text), file=sys.stderr, flush=True)


def show(lines: Iterable[str]) -> None:
    """Lines from `painted`, `wrapped` and `columns`, on standard output."""
    sys.stdout.writelines(f"{line}\n" for line in lines)


def painted(text: str, style: str = "") -> str:
    coloured = style and sys.stdout.isatty() and not os.environ.get("NO_COLOR") and _takes_colour()
    return f"\x1b[{_COLOURS[style]}m{printable(text)}\x1b[0m" if coloured else printable(text)


def _takes_colour() -> bool:
    return os.environ.get("TERM", "dumb") != "dumb" or "WT_SESSION" in os.environ


def wrapped(text: str, lead: str = "") -> list[str]:
    width = max(shutil.get_terminal_size((120, 0)).columns, len(lead) + 40) - 1
    return textwrap.wrap(
        printable(text),
        width,
        initial_indent=lead,
        subsequent_indent=" " * len(lead),
        break_long_words=False,
        break_on_hyphens=False,
    )


def _written_length(text: str) -> int:
    """A letter that the stream lacks is written as several."""
    if text.isascii() or getattr(sys.stdout, "errors", None) != "nearest_ascii":
        return len(text)
    return len(text.encode(sys.stdout.encoding, "nearest_ascii").decode(sys.stdout.encoding))


def columns(rows: Sequence[Sequence[str | Styled]], right: Sequence[int] = (), indent: str = "") -> Iterator[str]:
    """The columns numbered in `right` are set flush right. No cell is cut: a very long one pushes its own row out."""
    cells = [[cell if isinstance(cell, Styled) else Styled(cell) for cell in row] for row in rows]
    lengths = [[_written_length(printable(cell.text)) for cell in row] for row in cells]
    widths = [max((cell for cell in column if cell <= 60), default=0) for column in zip(*lengths, strict=True)]
    for row, taken in zip(cells, lengths, strict=True):
        padded = (
            " " * (widths[at] - taken[at]) + painted(*cell)
            if at in right
            else painted(*cell) + " " * (widths[at] - taken[at])
            for at, cell in enumerate(row)
        )
        yield (indent + "  ".join(padded)).rstrip()


class Progress:
    """What a long run is doing, on standard error: one line redrawn on a terminal, and a few lines in a log."""

    def __init__(self, language: Language) -> None:
        self.language = language
        self._stage: Message | None = None
        self._done = self._total = 0
        self._finished = threading.Event()
        self._thread = threading.Thread(target=self._draw, daemon=True)

    def __enter__(self) -> Progress:
        self._thread.start()
        return self

    def __exit__(self, *_: object) -> None:
        self._finished.set()
        self._thread.join()

    def begin(self, stage: Message, total: int = 0) -> None:
        self._stage, self._done, self._total = stage, 0, total

    def advance(self, done: int) -> None:
        self._done = done

    def _draw(self) -> None:
        start, live, pause, drawn = time.monotonic(), sys.stderr.isatty(), _QUIET_SECONDS, 0
        with suppress(OSError):
            while not self._finished.wait(pause):
                pause = 0.25 if live else _SECONDS_BETWEEN_LOG_LINES
                seconds = int(time.monotonic() - start)
                stage = self._stage.render(self.language) if self._stage else ""
                count = f" {self._done}/{self._total}" if self._total else ""
                line = f"{stage}{count} [{seconds // 60}:{seconds % 60:02}]"
                print(f"\r{line:<{drawn}}" if live else line, end="" if live else "\n", file=sys.stderr, flush=True)
                drawn = len(line)
            if live and drawn:
                print(f"\r{'':<{drawn}}\r", end="", file=sys.stderr, flush=True)
