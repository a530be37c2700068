"""For pages that cannot be laid out again here: whether each word and figure of the report is still on them."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Iterator

from compliance.messages import message
from compliance.report import document as d
from compliance.report.drawing import Label
from compliance.report.render import fonts, maths
from compliance.report.render.sheet import plain_text
from compliance.verification.findings import Discrepancy, quoted
from compliance.verification.pdf import Pdf

_TOKEN = re.compile(r"\d+(?:[.,]\d+)+|\d{2,}|[^\W\d_]{3,}")
_IGNORED = re.compile(r"[\s\u00ad\u200b\u2010-]+")
_MOST_FINDINGS = 200


def missing_words(found: Pdf, document: d.Document) -> Iterator[Discrepancy]:
    """Order and spacing belong to the layout, and a template may add words. So only a shortfall is a difference."""
    expected: Counter[str] = Counter()
    first_under: dict[str, str] = {}
    heading = ""
    for block in document.blocks:
        heading = f"{block.number} {block.text}".strip() if isinstance(block, d.Heading) else heading
        tokens = [token for piece in _pieces(block) for token in _TOKEN.findall(_folded(fonts.printable(piece)))]
        expected.update(tokens)
        first_under |= {token: heading for token in tokens if token not in first_under}
    text = _folded("\n".join(line for page in range(len(found)) for line in found.lines(page)))
    # A word may be broken between lines, or run into its neighbour.
    joined, named = _IGNORED.sub("", text), 0
    for token in expected - Counter(_TOKEN.findall(text)):
        if (printed := joined.count(token)) < expected[token]:
            counts = {"printed": printed, "computed": expected[token], "heading": quoted(first_under[token])}
            yield Discrepancy("pages", message("verify.word", text=quoted(token), **counts))
            if (named := named + 1) == _MOST_FINDINGS:
                return


def _folded(text: str) -> str:
    return unicodedata.normalize("NFKC", text).casefold()


def _pieces(block: d.Block) -> Iterator[str]:
    """Titles of signatures and of the contents are the template's own."""
    contents: tuple[d.Content, ...] = ()
    match block:
        case d.Heading():
            contents = (block.text,)
        case d.Paragraph():
            contents = (block.content,)
        case d.ItemList():
            contents = block.items
        case d.Table():
            contents = (
                block.caption,
                *(column.header for column in block.columns),
                *(c for row in block.rows for c in row),
            )
        case d.Formula():
            contents = (block.title, *block.lines, block.reference, *block.notes)
        case d.Figure():
            contents = (block.caption, *(shape.text for shape in block.drawing.shapes if isinstance(shape, Label)))
        case d.Photo():
            contents = (block.caption,)
    for content in contents:
        yield from _runs(content)


def _runs(content: d.Content) -> Iterator[str]:
    """A subscript or a power is set apart from its base, and so must not be read as one word with it."""
    if isinstance(content, tuple):
        for part in content:
            yield from _runs(part)
    elif isinstance(content, d.Strong | d.Muted):
        yield from _runs(content.content)
    elif isinstance(content, str | d.Badge | d.Link):
        yield plain_text(content)
    else:
        yield from (run.text for run in maths.runs(content))
