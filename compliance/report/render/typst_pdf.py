"""A document as PDF/A-3 through typst, which sees only a temporary folder and the shipped fonts."""

from __future__ import annotations

import tempfile
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import asdict
from itertools import groupby, pairwise
from pathlib import Path
from typing import Any, get_args

import typst

from compliance.report import document as d
from compliance.report.render import fonts, frame
from compliance.report.render.sheet import CELL_PADDING, STEP_TITLE_WIDTH, Paper, Placed, heading_text, plain_text
from compliance.report.render.svg import svg
from compliance.report.render.typst_inline import array, inline, joined, literal, math_codes, quote
from compliance.resources import TEMPLATES

_ALIGNMENTS = {"left": "left", "centre": "center", "right": "right"}
_MOST_UNBROKEN_LINES = 14  # typst lets a block that may not break run off the page
_MOST_BLOCKS_AT_ONCE, _BLOCKS_IN_A_VOLUME = 6000, 3000  # about 250 pages, and half that
_RUNS_REMEMBERED = 10
_BARE_PAGES = "#set page(header: none, footer: none, background: none, foreground: none)\n"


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
        "step_title_width": STEP_TITLE_WIDTH,
        "language": sheet.document.language,
        "words": {key: sheet.words[key] for key in ("contents", "approved", "signature")},
        "running": sheet.running,
        "title": sheet.file_title,
        "authors": sheet.authors,
        "keywords": keywords,
        "date": {"year": date.year, "month": date.month, "day": date.day, "hour": 0, "minute": 0, "second": 0},
    }
    writer = _TypstWriter(sheet)
    template = (TEMPLATES / "typst" / "report.typ").read_text(encoding="utf-8")

    def typeset(statements: Iterable[str], files: Mapping[str, bytes], setup: str = "") -> bytes:
        body = "\n".join(statements)
        source = f"#let sheet = {literal(settings)}\n{template}{setup}#{{\n{body}\n}}"
        content: bytes = compile_typst(source, files, format="pdf", pdf_standards="a-3b", pdf_tags=False)
        return content

    statements = list(writer.opening())
    if len(sheet.blocks) <= _MOST_BLOCKS_AT_ONCE:
        return typeset([*statements, *writer.statements(sheet.blocks)], writer.files)

    from compliance.report.render.typst_volumes import Volume, bound

    volumes: list[Volume] = []
    headings = 0
    for is_apart, blocks in _runs(sheet.blocks):
        titles = [placed for placed in blocks if isinstance(placed.block, d.Heading) and placed.block.level < 4]
        if is_apart:
            apart = _TypstWriter(sheet)
            volumes.append(Volume(typeset(apart.statements(blocks), apart.files, _BARE_PAGES), headings))
            statements += volumes[-1].blank_pages([writer.block(block, target) for block, _, target in titles])
            _forget()
        else:
            statements += writer.statements(blocks)
        headings += len(titles)
    return bound(typeset(statements, writer.files), volumes)


def _runs(blocks: Sequence[Placed]) -> Iterator[tuple[bool, list[Placed]]]:
    """Whole chapters, and whether they can be set apart: those that point to no other page can."""
    starts = [at for at, (block, *_) in enumerate(blocks) if at and isinstance(block, d.Heading) and block.level == 1]
    chapters = (blocks[start:end] for start, end in pairwise((0, *starts, len(blocks))))

    def stands_alone(chapter: Sequence[Placed]) -> bool:
        return chapter[0] is not blocks[0] and not any(_points_elsewhere(placed.block) for placed in chapter)

    for is_apart, alike in groupby(chapters, stands_alone):
        runs: list[list[Placed]] = [[]]
        for chapter in alike:
            runs += [[]] if is_apart and len(runs[-1]) >= _BLOCKS_IN_A_VOLUME else []
            runs[-1] += chapter
        # A few short chapters are not worth the page breaks round them.
        is_long = len(runs[0]) >= _BLOCKS_IN_A_VOLUME
        yield from ((is_apart and is_long, run) for run in runs)


def _points_elsewhere(part: object) -> bool:
    match part:
        case tuple():
            return any(map(_points_elsewhere, part))
        case d.Strong(inner) | d.Muted(inner) | d.Paragraph(inner):
            return _points_elsewhere(inner)
        case d.Table():
            return _points_elsewhere((*part.rows, *(column.header for column in part.columns)))
        case d.ItemList():
            return _points_elsewhere(part.items)
        case d.Formula():
            return _points_elsewhere((part.title, *part.notes))
    return isinstance(part, d.Link | d.Contents)


def _forget() -> None:
    """Typst keeps what it has laid out until a number of later runs have had no use for it."""
    for _ in range(_RUNS_REMEMBERED + 1):
        compile_typst("", {}, format="svg")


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

    def opening(self) -> Iterator[str]:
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

    def statements(self, blocks: Iterable[Placed]) -> Iterator[str]:
        for block, new_page, target in blocks:
            if new_page:
                yield "pagebreak(weak:true)"
            code = self.block(block, target)
            yield f"signed({code})" if self.sheet.is_signed(block) else code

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
                return f"[#heading(level:{level},bookmarked:{literal(level < 4)},{text})<{target}>]"
            case d.Paragraph(content, "working"):
                return f"working({self.text(content, size=self.measures.small)})"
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
        fitted = sheet.lines(formula)
        lines = [joined(["continued"] * continued + math_codes(math)) for math, continued in fitted]
        notes = [f"step-note({self.text(note, 90)})" for note in formula.notes]
        height = len(lines) + sum(self.height(note, 90) for note in formula.notes)
        height += self.height(formula.title, 80) + self.height(formula.reference, 80)
        body = joined([*lines, *notes], ";linebreak();") if lines or notes else "none"
        if height <= _MOST_UNBROKEN_LINES and sheet.is_beside(formula, fitted):
            return "short-step" + array((self.text(formula.title), quote(formula.reference), body))
        if sheet.title_fits(formula):
            title = f"step-title({self.text(formula.title)},{quote(formula.reference)})"
        else:
            needed = fonts.ems(formula.reference, measures.face) * measures.small * fonts.MM_PER_POINT + 1
            width = min(needed, 0.48 * measures.text_width)
            left = self.text(formula.title, measures.text_width - width - 4)
            title = f"long-step-title({left},{self.text(formula.reference, 80, measures.small)},{width:.1f})"
        return "step" + array(
            (
                title if formula.title or formula.reference else "none",
                literal(height > _MOST_UNBROKEN_LINES),
                body,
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
