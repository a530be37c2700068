"""What all formats share: the measures of a layout, the fixed words, and what is worked out before any is written."""

from __future__ import annotations

import datetime
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal, NamedTuple, TypeAlias

from compliance.messages import catalogue
from compliance.report.document import (
    Badge,
    Block,
    Content,
    Contents,
    Document,
    Formula,
    Heading,
    ItemList,
    Link,
    Muted,
    PageBreak,
    Paragraph,
    Photo,
    Signatures,
    Strong,
    Table,
    TitlePage,
    Verdict,
)
from compliance.report.drawing import Drawing
from compliance.report.render import maths
from compliance.report.render.fonts import MM_PER_POINT, Face, ems, shorten, wrap

Layout: TypeAlias = Literal["modern", "framed"]

MARKS: dict[Verdict, str] = {
    "pass": "✓",
    "partial": "✓",
    "missed": "△",
    "fail": "✗",
    "inconclusive": "?",
    "not_checked": "○",
}
CELL_PADDING = 1.5  # mm, on each side
FORMULA_INDENT = 5.0  # mm
STEP_TITLE_WIDTH = 66.0  # mm, of a title that stands beside its formula
UNDATED = datetime.date(1980, 1, 1)  # PDF/A and ZIP both need a date, and ZIP has none earlier
_MOST_ROWS_KEPT_WHOLE, _MOST_LETTERS_KEPT_WHOLE = 6, 700
_LONGEST_PROPERTY = 1000  # letters: PDF/A allows a string 32,767 bytes, and one spelt out as its code takes 18
_LONGEST_WORD_BESIDE = 30  # letters
_LONGEST_WHOLE_WORD = 38.0  # mm: a longer word is broken rather than given its own width


@dataclass(frozen=True, slots=True)
class Measures:
    """Margins and the text width in mm; font sizes in points."""

    left: float
    text_width: float
    face: Face
    bold_face: Face
    body: float
    small: float
    step: float
    maths: float
    headings: tuple[float, float, float, float]


MEASURES: dict[Layout, Measures] = {
    "modern": Measures(22, 170, "sans", "sans-bold", 9.5, 8.5, 8.5, 9.8, (15, 12, 10.5, 9.5)),
    "framed": Measures(25, 175, "serif", "serif-bold", 13, 10, 11, 11.5, (15, 14, 13, 13)),
}


class Placed(NamedTuple):
    """A block, whether it starts a page, and its name as a link target."""

    block: Block
    new_page: bool
    target: str


class ContentsLine(NamedTuple):
    heading: Heading
    target: str


def parts(content: Content) -> tuple[Content, ...]:
    return content if isinstance(content, tuple) else (content,)


def plain_text(content: Content) -> str:
    if isinstance(content, str):
        return content
    if isinstance(content, tuple):
        return "".join(map(plain_text, content))
    if isinstance(content, Strong | Muted):
        return plain_text(content.content)
    if isinstance(content, Badge):
        return f"{MARKS[content.verdict]}\u00a0{content.label}"
    return content.text if isinstance(content, Link) else "".join(run.text for run in maths.runs(content))


def heading_text(heading: Heading) -> str:
    return " ".join(f"{heading.number} {heading.text}".split())


class Paper:
    """A document on the paper of one layout."""

    def __init__(self, document: Document, layout: Layout) -> None:
        self.document = document
        self.layout = layout
        self.measures = MEASURES[layout]
        self.title = document.title_page
        self.has_title_page = self.title != TitlePage()
        self.words = {key: texts[document.language] for key, texts in catalogue("layout").items()}
        self.blocks = tuple(self._placed())
        self._signed = {id(block) for block, after in pairwise(document.blocks) if isinstance(after, Signatures)}
        self.headings = tuple(
            ContentsLine(block, target) for block, _, target in self.blocks if isinstance(block, Heading)
        )
        self.targets = {heading.anchor: target for heading, target in reversed(self.headings) if heading.anchor}

    def _placed(self) -> Iterator[Placed]:
        pending, first = False, True
        for index, block in enumerate(self.document.blocks):
            if isinstance(block, PageBreak):
                pending = True
                continue
            # GOST 2.105 starts every section on a new page.
            section = isinstance(block, Heading) and (block.new_page or (self.layout == "framed" and block.level == 1))
            new_page = pending or section
            yield Placed(block, new_page and not first, f"h{index}")
            pending = first = False

    @property
    def date(self) -> str:
        date = self.title.date
        if date is None:
            return ""
        return date.isoformat() if self.document.language == "en" else f"{date.day:02}.{date.month:02}.{date.year}"

    @property
    def file_date(self) -> datetime.datetime:
        return datetime.datetime.combine(self.title.date or UNDATED, datetime.time(), datetime.UTC)

    @property
    def file_title(self) -> str:
        return _as_property(self.title.title)

    @property
    def authors(self) -> str:
        return _as_property(", ".join(author.name for author in self.title.authors if author.name))

    @property
    def facts(self) -> list[tuple[str, str]]:
        """The labelled lines of the title page."""
        title = self.title
        values = {"object": title.object, "client": title.client, "number": title.number, "date": self.date}
        return [*((self.words[key], value) for key, value in values.items() if value), *title.findings]

    @property
    def imprint(self) -> str:
        return f"{self.title.place} {self.title.date.year if self.title.date else ''}".strip()

    @property
    def running(self) -> dict[str, str]:
        """Header and footer texts, each cut to its room at 7 pt."""
        title, em = self.title, 7 * MM_PER_POINT
        rooms = {
            "title": (title.title, 115),
            "number": (title.number, 50),
            "organisation": (title.organisation, 145),
            "stamp": (self.document.stamp, 150),
        }
        return {key: shorten(text, "sans", room / em) for key, (text, room) in rooms.items()}

    def is_signed(self, block: Block) -> bool:
        """Whether signatures follow this paragraph or list, and so must share its page."""
        return isinstance(block, Paragraph | ItemList) and id(block) in self._signed

    def entries(self, contents: Contents) -> list[ContentsLine]:
        return [entry for entry in self.headings if entry.heading.level <= contents.depth]

    def lines(self, formula: Formula, share: float = 0.98) -> list[maths.MathLine]:
        """The formula broken to this `share` of the line."""
        room = share * (self.measures.text_width - FORMULA_INDENT) / (self.measures.maths * MM_PER_POINT)
        repeat = self.document.language != "en"
        return [line for math in formula.lines for line in maths.fit(math, room, repeat_signs=repeat)]

    def is_beside(self, formula: Formula, lines: Sequence[maths.MathLine]) -> bool:
        """Whether a short step's lines stand to the right of its title, which saves a line."""
        measures = self.measures
        room = 0.98 * (measures.text_width - STEP_TITLE_WIDTH - FORMULA_INDENT) / (measures.maths * MM_PER_POINT)
        if not lines or any(line.continued or maths.width(line.math) > room for line in lines):
            return False
        title = f"{plain_text(formula.title)} {formula.reference}"
        title_lines = len(wrap(title, measures.face, STEP_TITLE_WIDTH / (measures.small * MM_PER_POINT)))
        storeys = sum(1 + maths.is_tall(line.math) for line in lines) + len(formula.notes)
        return (
            title_lines <= storeys + 2 - self.title_fits(formula)
            and max(map(len, title.split()), default=0) <= _LONGEST_WORD_BESIDE
        )

    def title_fits(self, formula: Formula) -> bool:
        """Whether a step's title and its reference share one line."""
        measures = self.measures
        title = ems(plain_text(formula.title), measures.face) * measures.step
        reference = ems(formula.reference, measures.face) * measures.small
        return (title + reference) * MM_PER_POINT < measures.text_width - 8

    def is_short(self, table: Table) -> bool:
        """Such a table is not split between pages."""
        if len(table.rows) > _MOST_ROWS_KEPT_WHOLE:
            return False
        texts = [plain_text(cell) for row in table.rows for cell in row]
        return sum(len(text) + 40 * text.count("\n") for text in texts) < _MOST_LETTERS_KEPT_WHOLE

    def column_widths(self, table: Table) -> list[float]:
        """In mm: as asked, except that a column is widened rather than a word or a number in it broken."""
        total = self.measures.text_width
        needs = [
            max(map(self._least_width, (column.header, *(row[index] for row in table.rows))))
            for index, column in enumerate(table.columns)
        ]
        if sum(needs) >= total:
            return [need * total / sum(needs) for need in needs]
        scale = total / sum(column.width for column in table.columns)
        widths = [max(column.width * scale, need) for column, need in zip(table.columns, needs, strict=True)]
        kept = (total - sum(needs)) / (sum(widths) - sum(needs))
        return [need + (width - need) * kept for width, need in zip(widths, needs, strict=True)]

    def _least_width(self, cell: Content) -> float:
        text, face = plain_text(cell), self.measures.bold_face
        if isinstance(cell, Badge):
            longest = ems(text, face) + 1.2
        else:
            longest = max(ems(word, face) for word in text.replace("\n", " ").split(" "))
        return min(longest * self.measures.small * MM_PER_POINT, _LONGEST_WHOLE_WORD) + 2 * CELL_PADDING + 0.5

    def drawing_size(self, drawing: Drawing) -> tuple[float, float]:
        return _within(drawing.width, drawing.height, min(drawing.scale * drawing.width, self.measures.text_width), 200)

    def photo_size(self, photo: Photo) -> tuple[float, float]:
        """Two to a page, and never coarser than 72 pixels to the inch."""
        return _within(photo.width, photo.height, min(photo.width * MM_PER_POINT, 150), 105)

    def logo_size(self, logo: Photo) -> tuple[float, float]:
        return _within(logo.width, logo.height, 55, 20)


def _as_property(text: str) -> str:
    return text if len(text) <= _LONGEST_PROPERTY else f"{text[:_LONGEST_PROPERTY]}…"


def _within(width: float, height: float, most_width: float, most_height: float) -> tuple[float, float]:
    scale = min(most_width / width, most_height / height)
    return round(width * scale, 2), round(height * scale, 2)
