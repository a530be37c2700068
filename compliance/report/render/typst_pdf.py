"""A document as PDF/A-3 through typst, which sees only a temporary folder and the shipped fonts."""

from __future__ import annotations

import tempfile
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import asdict
from pathlib import Path
from typing import Any, get_args

import typst

from compliance.report import document as d
from compliance.report.render import fonts, frame
from compliance.report.render.sheet import CELL_PADDING, FORMULA_INDENT, Paper, heading_text, plain_text
from compliance.report.render.svg import svg
from compliance.report.render.typst_inline import array, inline, joined, literal, math_codes, quote
from compliance.resources import TEMPLATES

_ALIGNMENTS = {"left": "left", "centre": "center", "right": "right"}
_MOST_UNBROKEN_LINES = 14  # typst lets a block that may not break run off the page


def compile_typst(source: str, files: Mapping[str, bytes], **options: Any) -> Any:
    shipped = typst.Fonts(include_system_fonts=False, include_embedded_fonts=False, font_paths=[fonts.FOLDER])
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for file, content in {**files, "main.typ": source.encode()}.items():
            (folder / file).write_bytes(content)
        return typst.Compiler(folder / "main.typ", root=folder, font_paths=shipped).compile(**options)


def typst_pdf(sheet: Paper, keywords: str) -> bytes:
    date = sheet.file_date
    settings = asdict(sheet.measures) | {
        "layout": sheet.layout,
        "language": sheet.document.language,
        "words": {key: sheet.words[key] for key in ("contents", "approved", "signature")},
        "running": sheet.running,
        "title": sheet.title.title,
        "authors": sheet.authors,
        "keywords": keywords,
        "date": {"year": date.year, "month": date.month, "day": date.day, "hour": 0, "minute": 0, "second": 0},
    }
    writer = _TypstWriter(sheet)
    template = (TEMPLATES / "typst" / "report.typ").read_text(encoding="utf-8")
    body = "\n".join(writer.statements())
    source = f"#let sheet = {literal(settings)}\n{template}#{{\n{body}\n}}"
    content: bytes = compile_typst(source, writer.files, format="pdf", pdf_standards="a-3b", pdf_tags=False)
    return content


class _TypstWriter:
    def __init__(self, sheet: Paper) -> None:
        self.sheet = sheet
        self.measures = sheet.measures
        self.files: dict[str, bytes] = {}
        if sheet.layout == "framed":
            self.files = {f"{kind}.svg": svg(frame.page_frame(sheet, kind)).encode() for kind in get_args(frame.Kind)}

    def file(self, suffix: str, content: bytes) -> str:
        name = f"{len(self.files)}.{suffix}"
        self.files[name] = content
        return quote(name)

    def text(self, content: d.Content, width: float | None = None, size: float | None = None) -> str:
        return inline(self.sheet, content, width or self.measures.text_width - 16, size or 1.12 * self.measures.body)

    def statements(self) -> Iterator[str]:
        sheet = self.sheet
        attachments = [
            f"pdf.attach({quote(item.name)},read({self.file('bin', item.content)},encoding:none),"
            f"relationship:{quote(item.relationship)},mime-type:{quote(item.media_type)},"
            f"description:{quote(item.description or item.name)})"
            for item in sheet.document.attachments
        ]
        if sheet.has_title_page:
            yield self.title_page(attachments)
        if sheet.blocks or not sheet.has_title_page:
            yield "start"
        if not sheet.has_title_page:
            yield from attachments
        for block, new_page, target in sheet.blocks:
            if new_page:
                yield "pagebreak(weak:true)"
            code = self.block(block, target)
            yield f"signed({code})" if sheet.is_signed(block) else code

    def title_page(self, attachments: list[str]) -> str:
        sheet, title = self.sheet, self.sheet.title
        logo = title.logo
        arguments = (
            array((self.file(logo.format, logo.content), str(sheet.logo_size(logo)[0]))) if logo else "none",
            self.text(title.organisation, size=12),
            self.people([title.approval])[0] if title.approval else "none",
            self.text(title.title, size=24),
            self.text(title.subtitle, size=13),
            array(array((quote(label), self.text(value, 135))) for label, value in sheet.facts),
            array(self.people(title.authors)),
            joined([self.text(sheet.imprint), *attachments]),
        )
        return "title-page" + array(arguments)

    def people(self, people: Iterable[d.Person]) -> list[str]:
        return [array((self.text(p.role, 75), self.text(p.certificate, 75), self.text(p.name, 48))) for p in people]

    def block(self, block: d.Block, target: str) -> str:
        sheet = self.sheet
        match block:
            case d.Formula():
                return self.formula(block)
            case d.Table():
                return self.table(block)
            case d.Heading(level):
                text = self.text(heading_text(block), size=self.measures.headings[level - 1])
                return f"[#heading(level:{level},{text})<{target}>]"
            case d.Paragraph(content, "working"):
                return f"working({self.text(content)})"
            case d.Paragraph(content, style):
                return f"paragraph({quote(style)},{self.text(content)})"
            case d.ItemList(items, numbered):
                return "items" + array((literal(numbered), *map(self.text, items)))
            case d.Figure(drawing, caption):
                file = self.file("svg", svg(drawing).encode())
                return f"picture({file},{sheet.drawing_size(drawing)[0]},{self.text(caption)})"
            case d.Photo():
                file = self.file(block.format, block.content)
                return f"picture({file},{sheet.photo_size(block)[0]},{self.text(block.caption)})"
            case d.Signatures(people):
                return "signatures" + array(self.people(people))
            case d.Contents():
                return "contents" + array(
                    array((str(heading.level), quote(name), self.text(heading_text(heading))))
                    for heading, name in sheet.entries(block)
                )
        raise TypeError(block)

    def height(self, content: d.Content, width: float) -> float:
        """In lines, on the high side."""
        text = plain_text(content)
        return 1 + text.count("\n") + len(text) * 0.7 * self.measures.body * fonts.MM_PER_POINT / width

    def formula(self, formula: d.Formula) -> str:
        sheet, measures = self.sheet, self.measures
        if sheet.title_fits(formula):
            title = f"step-title({self.text(formula.title)},{quote(formula.reference)})"
        else:
            needed = fonts.ems(formula.reference, measures.face) * measures.small * fonts.MM_PER_POINT + 1
            width = min(needed, 0.48 * measures.text_width)
            left = self.text(formula.title, measures.text_width - width - 4)
            title = f"long-step-title({left},{self.text(formula.reference, 80, measures.small)},{width:.1f})"
        lines = [joined(["continued"] * continued + math_codes(math)) for math, continued in sheet.lines(formula)]
        height = len(lines) + sum(self.height(note, measures.text_width - FORMULA_INDENT) for note in formula.notes)
        height += self.height(formula.title, 80) + self.height(formula.reference, 80)
        lines += [f"step-note({self.text(note)})" for note in formula.notes]
        return "step" + array(
            (
                title if formula.title or formula.reference else "none",
                literal(height > _MOST_UNBROKEN_LINES),
                joined(lines, ";linebreak();") if lines else "none",
            )
        )

    def table(self, table: d.Table) -> str:
        widths = self.sheet.column_widths(table)
        rooms = [max(width - 2 * CELL_PADDING, 1) for width in widths]

        def cells(row: Iterable[d.Content]) -> list[str]:
            return [self.text(cell, room, self.measures.small) for cell, room in zip(row, rooms, strict=True)]

        body = [
            f"bold({cell})" if index in table.emphasised else cell
            for index, row in enumerate(table.rows)
            for cell in cells(row)
        ]
        heights = (self.height(cell, room) for row in table.rows for cell, room in zip(row, rooms, strict=True))
        return "data-table" + array(
            (
                self.text(table.caption),
                array(f"{width:.2f}" for width in widths),
                array(_ALIGNMENTS[column.align] for column in table.columns),
                array(cells(column.header for column in table.columns)) if table.has_header else "none",
                literal(sorted(table.emphasised)),
                literal(any(height > 2 * _MOST_UNBROKEN_LINES for height in heights)),
                literal(self.sheet.is_short(table)),
                array(body),
            )
        )
