"""A report as a list of blocks, free of any output format.

Every string is already in the reader's language and is plain text: no renderer reads markup in it.
A newline in a string is a line break.
"""

from __future__ import annotations

import datetime
from dataclasses import dataclass
from typing import Literal, TypeAlias

from compliance.expressions.layout import Math
from compliance.messages import Language
from compliance.report.drawing import Drawing

Verdict: TypeAlias = Literal["pass", "partial", "missed", "fail", "inconclusive", "not_checked"]
Alignment: TypeAlias = Literal["left", "centre", "right"]


@dataclass(frozen=True, slots=True)
class Strong:
    content: Content


@dataclass(frozen=True, slots=True)
class Muted:
    content: Content


@dataclass(frozen=True, slots=True)
class Badge:
    """A verdict. The renderer adds a mark and a border that tell the verdicts apart without colour."""

    verdict: Verdict
    label: str


@dataclass(frozen=True, slots=True)
class Link:
    """Text that leads to the heading with this anchor. With no such heading it is ordinary text."""

    text: str
    anchor: str


Inline: TypeAlias = str | Math | Strong | Muted | Badge | Link
# The parts of a tuple are set one after another, with no space added. Fractions in running text are set on one line.
Content: TypeAlias = Inline | tuple[Inline, ...]


@dataclass(frozen=True, slots=True)
class Heading:
    """`level` is 1 to 4. `anchor` is any text that is unique in the document, and is never printed."""

    level: int
    text: str
    number: str = ""
    anchor: str = ""
    new_page: bool = False


@dataclass(frozen=True, slots=True)
class Paragraph:
    """A `working` paragraph is a step in running text, set small and close."""

    content: Content
    style: Literal["normal", "note", "warning", "lead", "working"] = "normal"


@dataclass(frozen=True, slots=True)
class ItemList:
    items: tuple[Content, ...]
    numbered: bool = False


@dataclass(frozen=True, slots=True)
class TableColumn:
    """`width` is relative to the other columns of the table, which always fills the line."""

    header: Content = ""
    width: float = 1.0
    align: Alignment = "left"


@dataclass(frozen=True, slots=True)
class Table:
    """The header repeats on every page, and is left out when all headers are empty. `caption` includes any number."""

    columns: tuple[TableColumn, ...]
    rows: tuple[tuple[Content, ...], ...]
    caption: str = ""
    emphasised: frozenset[int] = frozenset()  # indices into `rows`

    def __post_init__(self) -> None:
        if not self.columns or any(len(row) != len(self.columns) for row in self.rows):
            raise ValueError("a table needs columns, and one cell for each of them in every row")

    @property
    def has_header(self) -> bool:
        return any(column.header for column in self.columns)


@dataclass(frozen=True, slots=True)
class Formula:
    """One step of a calculation. Each of `lines` starts a new line and wraps at its operators.

    Give "symbols = numbers = result" as one `Row`: it is broken at `=` first, and only if it has to be.
    """

    title: Content
    lines: tuple[Math, ...]
    reference: str = ""
    notes: tuple[Content, ...] = ()


@dataclass(frozen=True, slots=True)
class Figure:
    """A drawing wider than the text (170 mm fits every layout) or taller than 200 mm is scaled down."""

    drawing: Drawing
    caption: str = ""


@dataclass(frozen=True, slots=True)
class Photo:
    """A JPEG or PNG, already upright and scaled down, with its size in pixels."""

    content: bytes
    width: int
    height: int
    caption: str = ""

    @property
    def format(self) -> Literal["png", "jpeg"]:
        return "png" if self.content.startswith(b"\x89PNG") else "jpeg"


@dataclass(frozen=True, slots=True)
class Person:
    role: str = ""
    name: str = ""
    certificate: str = ""


@dataclass(frozen=True, slots=True)
class Signatures:
    """Each person with a line to sign on."""

    people: tuple[Person, ...]


@dataclass(frozen=True, slots=True)
class Contents:
    """The table of contents, down to headings of level `depth`, under a title of its own that it does not list."""

    depth: int = 2


@dataclass(frozen=True, slots=True)
class PageBreak:
    """What follows starts a new page. It never makes an empty one."""


Block: TypeAlias = Heading | Paragraph | ItemList | Table | Formula | Figure | Photo | Signatures | Contents | PageBreak


@dataclass(frozen=True, slots=True)
class TitlePage:
    """Also fills the running header and the title blocks. The renderer adds the labels ("Client", "APPROVED")."""

    organisation: str = ""
    logo: Photo | None = None
    approval: Person | None = None
    title: str = ""
    subtitle: str = ""
    object: str = ""
    client: str = ""
    number: str = ""
    date: datetime.date | None = None  # also the date in the file's metadata
    place: str = ""
    authors: tuple[Person, ...] = ()
    findings: tuple[tuple[str, str], ...] = ()  # lines with their own labels


@dataclass(frozen=True, slots=True)
class Attachment:
    """A file carried inside the PDF. `relationship` is its PDF/A-3 AFRelationship."""

    name: str
    media_type: str
    description: str
    content: bytes
    relationship: Literal["source", "data", "supplement"] = "data"


@dataclass(frozen=True, slots=True)
class Document:
    """`stamp` is one short line at the foot of every page: the product's version and the digest."""

    language: Language
    title_page: TitlePage = TitlePage()
    blocks: tuple[Block, ...] = ()
    stamp: str = ""
    attachments: tuple[Attachment, ...] = ()
