"""The frame, binding-margin boxes and title blocks of GOST 21.101 (forms 5 and 6). Lengths are in mm."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import accumulate
from typing import Literal, NamedTuple, TypeAlias

from compliance.report.drawing import Drawing, Label, Line, Shape, Stroke, rectangle
from compliance.report.render.fonts import ems, shorten, wrap
from compliance.report.render.sheet import Paper

Kind: TypeAlias = Literal["title", "first", "later"]

LEFT, TOP, RIGHT, BOTTOM = 20, 5, 205, 292
ROW = 5
HEAVY, LIGHT = Stroke(0.5), Stroke(0.18)
_CHANGE_COLUMNS = {"change": 10, "areas": 10, "change_sheet": 10, "change_document": 10, "signed": 15, "signed_on": 10}
_BINDING_BOXES = {"inventory": 25, "signed_and_dated": 35, "replaces": 25}


class TitleBox(NamedTuple):
    """A box of a title block, from its top left corner. `field` is a number known only once pages are made."""

    x: float
    y: float
    width: float
    height: float
    text: str = ""
    size: float = 2.5
    field: Literal["page", "pages"] | None = None
    ruled: bool = False  # one of a column of lines to write on, parted by light rules
    flush_left: bool = False


def title_block(sheet: Paper, *, first: bool) -> list[TitleBox]:
    """Form 5 for the first sheet, form 6 for the others."""
    words, title = sheet.words, sheet.title
    cells = []
    for x, (key, width) in zip(accumulate(_CHANGE_COLUMNS.values(), initial=0), _CHANGE_COLUMNS.items(), strict=False):
        cells += [TitleBox(x, y, width, ROW, ruled=True) for y in (0, ROW)]
        cells.append(TitleBox(x, 2 * ROW, width, ROW, words[key]))
    if not first:
        return [
            *cells,
            TitleBox(65, 0, 110, 15, title.number, 5),
            TitleBox(175, 0, 10, 7, words["sheet"]),
            TitleBox(175, 7, 10, 8, size=3.2, field="page"),
        ]
    for row, (role, name) in enumerate(_signers(sheet)):
        for x, width, text in ((0, 20, role), (20, 20, name), (40, 15, ""), (55, 10, "")):
            cells.append(TitleBox(x, 15 + ROW * row, width, ROW, text, ruled=True, flush_left=True))
    return [
        *cells,
        TitleBox(65, 0, 120, 15, title.number, 5),
        TitleBox(65, 15, 70, 25, title.title, 3.5),
        TitleBox(135, 15, 15, ROW, words["stage"]),
        TitleBox(150, 15, 15, ROW, words["sheet"]),
        TitleBox(165, 15, 20, ROW, words["sheets"]),
        TitleBox(135, 20, 15, ROW),
        TitleBox(150, 20, 15, ROW, size=3.2, field="page"),
        TitleBox(165, 20, 20, ROW, size=3.2, field="pages"),
        TitleBox(135, 25, 50, 15, title.organisation, 3.2),
    ]


def _signers(sheet: Paper) -> list[tuple[str, str]]:
    """Five rows. Nobody is named as checker of standards: the report does not know who that is."""
    words, approval = sheet.words, sheet.title.approval
    rows = [(author.role or words["developed"], author.name) for author in sheet.title.authors[:3]]
    rows = rows or [(words["developed"], "")]
    rows += [("", "")] * (3 - len(rows))
    return [*rows, (words["standards_check"], ""), (words["approved_by"], approval.name if approval else "")]


def binding_boxes(sheet: Paper) -> Iterator[tuple[float, float, str]]:
    """The top, height and label of each box in the binding margin, from the bottom up."""
    top = BOTTOM
    for key, height in _BINDING_BOXES.items():
        top -= height
        yield top, height, sheet.words[key]


def fitted(cell: TitleBox) -> tuple[list[str], float]:
    """A cell's lines and font size. Text is made smaller first, then cut: the title page has it in full."""
    room, size = cell.width - 1.4, cell.size
    while True:
        lines = wrap(cell.text, "sans", room / size)
        most = max(1, int((cell.height - 0.4) / (1.15 * size)))
        whole_words = all(ems(word, "sans") * size <= room for word in cell.text.split())
        if len(lines) <= most and whole_words:
            return lines, size
        if size <= 1.8:
            if len(lines) > most:
                lines[most - 1 :] = [shorten(" ".join(lines[most - 1 :]), "sans", room / size)]
            return lines, size
        size = round(size - 0.1, 1)


def border(sheet: Paper) -> list[Shape]:
    shapes: list[Shape] = [rectangle(LEFT, TOP, RIGHT - LEFT, BOTTOM - TOP, stroke=HEAVY)]
    for top, height, text in binding_boxes(sheet):
        shapes += [rectangle(8, top, 5, height, stroke=HEAVY), rectangle(13, top, 7, height, stroke=HEAVY)]
        shapes.append(Label((11.4, top + height / 2), text, 2.5, "middle", 90))
    return shapes


def page_frame(sheet: Paper, kind: Kind) -> Drawing:
    """A whole A4 sheet, without its page numbers."""
    shapes = border(sheet)
    if kind != "title":
        cells = title_block(sheet, first=kind == "first")
        top = BOTTOM - max(cell.y + cell.height for cell in cells)
        for cell in cells:
            shapes += _cell_shapes(cell._replace(x=LEFT + cell.x, y=top + cell.y))
        shapes.append(rectangle(LEFT, top, RIGHT - LEFT, BOTTOM - top, stroke=HEAVY))
        shapes.append(Label((RIGHT - 5, BOTTOM + 3), sheet.words["paper"], 2.3, "end"))
        shapes.append(Label((LEFT, BOTTOM + 3), sheet.running["stamp"], 2.3, grey=0.3))
    return Drawing(210, 297, tuple(shapes))


def _cell_shapes(cell: TitleBox) -> Iterator[Shape]:
    x, y, width, height = cell[:4]
    if cell.ruled:
        yield Line((x, y + height), (x + width, y + height), LIGHT)
        yield Line((x + width, y), (x + width, y + height), HEAVY)
    else:
        yield rectangle(x, y, width, height, stroke=HEAVY)
    lines, size = fitted(cell)
    for index, line in enumerate(lines):
        baseline = y + height / 2 + size * (0.35 + 1.15 * (index - (len(lines) - 1) / 2))
        if cell.flush_left:
            yield Label((x + 0.7, baseline), line, size)
        else:
            yield Label((x + width / 2, baseline), line, size, "middle")
