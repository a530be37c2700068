"""The title page and the blocks of a document as WordprocessingML."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from docx.opc.part import Part

from compliance.report import document as d
from compliance.report.render import maths
from compliance.report.render.sheet import CELL_PADDING, Paper, heading_text, plain_text
from compliance.report.render.word import ooxml as x
from compliance.report.render.word.equations import equation
from compliance.report.render.word.pictures import Pictures
from compliance.report.render.word.styles import GREY, HAIRLINE, accent

_PARAGRAPH_STYLES = {"normal": "BodyText", "lead": "Lead", "working": "Working", "note": "Note", "warning": "Warning"}
_BADGES = {
    "pass": ("14602E", "EAF5EC", "single"),
    "partial": ("14602E", "FFFFFF", "dashSmallGap"),
    "missed": ("17457F", "E3EDFA", "single"),
    "fail": ("FFFFFF", "A3161A", "single"),
    "inconclusive": ("6F4A00", "FDF0C8", "dashSmallGap"),
    "not_checked": (GREY, "FFFFFF", "dotted"),
}
# Word sets letters in the wider Cambria Math, and LibreOffice sets every equation at 12 pt.
_EQUATION_SIZE = 13.5
_LONGEST_UNSPLIT_CELL = 400  # characters: Word cuts off a row that may not split and is taller than the page


class Body:
    def __init__(self, sheet: Paper, part: Part, pictures: Pictures) -> None:
        self.sheet = sheet
        self.part = part
        self.pictures = pictures
        self.lists: list[bool] = []

    def runs(self, content: d.Content, bold: bool = False, colour: str = "", size: str = "") -> str:
        weight, ink = "<w:b/>" * bold, x.colour(colour) if colour else ""
        match content:
            case str():
                return x.run(content, weight + ink + size)
            case tuple():
                return "".join(self.runs(part, bold, colour, size) for part in content)
            case d.Strong(inner):
                return self.runs(inner, True, colour, size)
            case d.Muted(inner):
                return self.runs(inner, bold, GREY, size)
            case d.Badge(verdict):
                ink, ground, line = _BADGES[verdict]
                border = (
                    f'<w:bdr w:val="{line}" w:sz="4" w:space="0" w:color="{ground if verdict == "fail" else ink}"/>'
                )
                style = "<w:b/>" * (verdict != "not_checked") + x.colour(ink) + x.size(0.92 * self.sheet.measures.small)
                return x.run(f"\u00a0{plain_text(content)}\u00a0", style + border + x.shading(ground))
            case d.Link(text, anchor):
                target = self.sheet.targets.get(anchor)
                return _link(target, self.runs(text, bold, accent(self.sheet), size)) if target else x.run(text, weight)
        return "".join(
            x.run(
                text,
                x.SERIF_FONT
                + weight
                + "<w:i/>" * italic
                + ink
                + size
                + (f'<w:vertAlign w:val="{script}"/>' if script else ""),
            )
            for text, italic, script in maths.runs(content)
        )

    def title_page(self) -> Iterator[str]:
        sheet, title = self.sheet, self.sheet.title
        if title.logo:
            yield x.paragraph("Letterhead", self.pictures.photo(self.part, title.logo, sheet.logo_size(title.logo)))
        yield x.paragraph("Letterhead", x.run(title.organisation))
        yield x.gap(6 if title.approval else 30)
        if person := title.approval:
            lines: tuple[d.Content, ...] = (
                d.Strong(sheet.words["approved"]),
                person.role,
                d.Muted(person.certificate) if person.certificate else "",
                f"______________ {person.name}",
                "«____» ______________ 20____",
            )
            yield from (x.paragraph("Approval", self.runs(line)) for line in lines if line)
        yield x.paragraph("Title", x.run(title.title))
        yield x.paragraph("Subtitle", x.run(title.subtitle))
        if sheet.facts:
            widths = (32, sheet.measures.text_width - 32)
            rows = []
            for label, value in sheet.facts:
                texts = (self.runs(d.Muted(label)), x.run(value))
                cells = (x.paragraph("Normal", text, x.spacing(1.4, 1.4)) for text in texts)
                rows.append(x.row(map(x.cell, widths, cells), ""))
            yield x.table(widths, rows, "" if sheet.layout == "framed" else x.rules("bottom insideH", 4, HAIRLINE))
            yield x.gap(10)
        yield self.signatures(title.authors)

    def blocks(self) -> Iterator[str]:
        for block, new_page, target in self.sheet.blocks:
            if new_page and not isinstance(block, d.Heading):
                yield x.gap(0.4, x.KEEP_WITH_NEXT + x.NEW_PAGE)
            keep = x.KEEP_WITH_NEXT * self.sheet.is_signed(block)
            match block:
                case d.Heading(level):
                    mark = f'w:id="{target[1:]}"'
                    text = f'<w:bookmarkStart {mark} w:name="_Ref{target[1:]}"/>'
                    text += f"{x.run(heading_text(block))}<w:bookmarkEnd {mark}/>"
                    at_top = new_page or block is self.sheet.blocks[0].block
                    yield x.paragraph(
                        f"Heading{level}", text, x.NEW_PAGE * new_page + '<w:spacing w:before="0"/>' * at_top
                    )
                case d.Paragraph(content, style):
                    yield x.paragraph(_PARAGRAPH_STYLES[style], self.runs(content), keep)
                case d.ItemList(items, numbered):
                    self.lists.append(numbered)
                    number = f'<w:numPr><w:ilvl w:val="0"/><w:numId w:val="{len(self.lists)}"/></w:numPr>'
                    for place, item in enumerate(items, 1):
                        yield x.paragraph("ListParagraph", self.runs(item), keep * (place == len(items)) + number)
                case d.Table():
                    yield self.table(block)
                case d.Formula():
                    yield from self.formula(block)
                case d.Figure(drawing, caption):
                    picture = self.pictures.drawing(self.part, drawing, self.sheet.drawing_size(drawing), caption)
                    yield x.paragraph("Figure", picture) + x.paragraph("Caption", x.run(caption))
                case d.Photo():
                    picture = self.pictures.photo(self.part, block, self.sheet.photo_size(block))
                    yield x.paragraph("Figure", picture) + x.paragraph("Caption", x.run(block.caption))
                case d.Signatures(people):
                    yield self.signatures(people)
                case d.Contents():
                    yield from self.contents(block)

    def contents(self, contents: d.Contents) -> Iterator[str]:
        yield x.paragraph("TocHeading", x.run(self.sheet.words["contents"]))
        # LibreOffice never refreshes a TOC field as it opens a file, but does refresh bare page references.
        start = x.for_word(x.field_start(f'TOC \\o "1-{contents.depth}" \\h \\z'))
        for heading, target in self.sheet.entries(contents):
            entry = x.run(heading_text(heading)) + x.TAB + x.field(f"PAGEREF _Ref{target[1:]} \\h")
            yield x.paragraph(f"Toc{heading.level}", start + _link(target, entry))
            start = ""
        yield x.paragraph("Normal", start + x.for_word(x.field_mark("end")))

    def formula(self, formula: d.Formula) -> Iterator[str]:
        sheet = self.sheet
        if formula.title or formula.reference:
            reference = self.runs(formula.reference, colour=GREY, size=x.size(sheet.measures.small))
            if sheet.title_fits(formula) or not reference:
                yield x.paragraph("StepTitle", self.runs(formula.title) + x.TAB + reference)
            else:
                yield x.paragraph("StepTitle", self.runs(formula.title))
                yield x.paragraph("StepTitle", reference, x.spacing(0, 0.5) + x.align("right"))
        lines = [
            ("StepFormulaContinued" if continued else "StepFormula", equation(math))
            for math, continued in sheet.lines(formula, sheet.measures.maths / _EQUATION_SIZE)
        ]
        lines += [("StepNote", self.runs(note)) for note in formula.notes]
        for number, (style, runs) in enumerate(lines, 1):
            yield x.paragraph(style, runs, x.KEEP_WITH_NEXT * (number < len(lines) <= 12))

    def table(self, table: d.Table) -> str:
        widths, framed = self.sheet.column_widths(table), self.sheet.layout == "framed"

        def row(cells: tuple[d.Content, ...], bold: bool, look: str, header: bool = False, joined: bool = False) -> str:
            whole = all(len(plain_text(cell)) < _LONGEST_UNSPLIT_CELL for cell in cells)
            keep = x.KEEP_WITH_NEXT * (header or joined)
            return x.row(
                (
                    x.cell(width, x.paragraph("TableText", self.runs(cell, bold), keep + x.align(column.align)), look)
                    for cell, column, width in zip(cells, table.columns, widths, strict=True)
                ),
                "<w:cantSplit/>" * whole + "<w:tblHeader/>" * header,
            )

        rows, short = [], self.sheet.is_short(table)
        if table.has_header:
            look = f"<w:tcBorders>{x.rules('bottom', 8, accent(self.sheet))}</w:tcBorders>"
            look += '<w:vAlign w:val="center"/>' if framed else x.shading("E9EEF4") + '<w:vAlign w:val="bottom"/>'
            rows.append(row(tuple(column.header for column in table.columns), True, look, header=True))
        for index, cells in enumerate(table.rows):
            emphasised = index in table.emphasised
            rows.append(
                row(cells, emphasised, x.shading("F1F1F1") * emphasised, joined=short and index + 1 < len(table.rows))
            )
        borders = (
            x.rules("top left bottom right insideH insideV", 4) if framed else x.rules("bottom insideH", 4, HAIRLINE)
        )
        caption = x.paragraph("TableCaption", x.run(table.caption)) if table.caption else ""
        return caption + (x.table(widths, rows, borders, CELL_PADDING) + x.gap(3) if rows else "")

    def signatures(self, people: Iterable[d.Person]) -> str:
        widths = (self.sheet.measures.text_width - 88, 40, 48)
        rows = []
        for person in people:
            certificate = self.runs(
                person.certificate and f"\n{person.certificate}", False, GREY, x.size(self.sheet.measures.small)
            )
            cells = (
                x.paragraph("Normal", x.run(person.role) + certificate, x.spacing(5, 0)),
                x.gap(9) + x.paragraph("SignatureLine", x.run(self.sheet.words["signature"])),
                x.paragraph("Normal", x.run(person.name), x.spacing(5, 0)),
            )
            rows.append(x.row(map(x.cell, widths, cells)))
        return x.table(widths, rows) + x.gap(3) if rows else ""


def _link(target: str, runs: str) -> str:
    return f'<w:hyperlink w:anchor="_Ref{target[1:]}">{runs}</w:hyperlink>'
