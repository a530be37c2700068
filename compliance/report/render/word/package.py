"""The DOCX file: its sections, headers, footers and properties."""

from __future__ import annotations

import io
from itertools import pairwise

import docx
from docx.document import Document
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.opc.oxml import serialize_part_xml

from compliance.files import undated_zip
from compliance.report.render import frame
from compliance.report.render.fonts import MM_PER_POINT, visible
from compliance.report.render.sheet import Paper
from compliance.report.render.word import ooxml as x
from compliance.report.render.word.body import Body
from compliance.report.render.word.pictures import Pictures
from compliance.report.render.word.styles import numbering, styles

_SETTINGS = (
    # Page numbers in the contents are known only to the program that lays the pages out.
    '<w:updateFields w:val="true"/><w:compat><w:compatSetting w:name="compatibilityMode" '
    'w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>'
    '<m:mathPr><m:mathFont m:val="Cambria Math"/><m:dispDef/><m:defJc m:val="left"/></m:mathPr>'
)
_LONGEST_PROPERTY = 255


def docx_file(sheet: Paper) -> bytes:
    document, pictures = docx.Document(), Pictures()
    _drop_template_leftovers(document)
    body = Body(sheet, document.part, pictures)
    sections = []
    if sheet.has_title_page:
        sections.append(("".join(body.title_page()), _section(sheet, document, pictures, title=True)))
    if sheet.blocks or not sections:
        sections.append(("".join(body.blocks()), _section(sheet, document, pictures, title=False)))
    ended = "".join(text + x.paragraph("Normal", "", section) for text, section in sections[:-1])
    root = x.root("document", f"<w:body>{ended}{sections[-1][0]}{x.gap(0.4)}{sections[-1][1]}</w:body>")
    x.fill(document.styles.element, styles(sheet))
    x.fill(document.part.numbering_part.element, numbering(body.lists))
    x.fill(document.settings.element, _SETTINGS)

    properties = document.core_properties
    properties.title = visible(sheet.title.title)[:_LONGEST_PROPERTY]
    properties.author = visible(sheet.authors)[:_LONGEST_PROPERTY]
    properties.comments = visible(sheet.document.stamp)[:_LONGEST_PROPERTY]
    properties.language = sheet.document.language
    properties.created = properties.modified = sheet.file_date
    return _saved(document, serialize_part_xml(root))


def _drop_template_leftovers(document: Document) -> None:
    """The empty document of python-docx comes with a thumbnail and a second set of styles."""
    for relations in (document.part.rels, document.part.package.rels):
        for key, relation in list(relations.items()):
            if relation.reltype == RELATIONSHIP_TYPE.THUMBNAIL or relation.reltype.endswith("stylesWithEffects"):
                del relations[key]


def _saved(document: Document, main_part: bytes) -> bytes:
    draft = io.BytesIO()
    document.save(draft)
    # The part is replaced whole: lxml takes quadratic time to move a long table into another tree.
    return undated_zip(draft, {document.part.partname.membername: main_part})


def _section(sheet: Paper, document: Document, pictures: Pictures, *, title: bool) -> str:
    framed, measures = sheet.layout == "framed", sheet.measures
    two_kinds = framed and not title
    references = ""
    for kind in ("default", "first") if two_kinds else ("default",):
        header, header_id = document.part.add_header_part()  # type: ignore[no-untyped-call]
        footer, footer_id = document.part.add_footer_part()  # type: ignore[no-untyped-call]
        top, bottom = _running_lines(sheet)
        if framed:
            border = pictures.drawing(header, frame.page_frame(sheet, "title"), (210, 297), behind=True)
            top = x.paragraph("Normal", border)
        if title:
            top = top if framed else x.gap(1)
            bottom = x.paragraph("Normal", x.run(sheet.imprint), x.align("centre"))
        elif framed:
            bottom = _title_block(sheet, first=kind == "first")
        x.fill(header.element, top)
        x.fill(footer.element, bottom)
        references += f'<w:headerReference w:type="{kind}" r:id="{header_id}"/>'
        references += f'<w:footerReference w:type="{kind}" r:id="{footer_id}"/>'
    margins = {
        "top": 13 if framed else 22,
        "right": 210 - measures.left - measures.text_width,
        "bottom": 22,
        "left": measures.left,
        "header": 5 if framed else 12,
        "footer": 1.5 if two_kinds else 11,
        "gutter": 0,
    }
    sides = " ".join(f'w:{side}="{x.twips(length)}"' for side, length in margins.items())
    paper = f'<w:pgSz w:w="{x.twips(210)}" w:h="{x.twips(297)}"/><w:pgMar {sides}/>'
    return f"<w:sectPr>{references}{paper}{'<w:titlePg/>' * two_kinds}</w:sectPr>"


def _running_lines(sheet: Paper) -> tuple[str, str]:
    texts = {key: x.run(text) for key, text in sheet.running.items()}
    pages = x.field("PAGE") + x.run(" / ") + x.field("NUMPAGES")
    return (
        x.paragraph("Header", texts["title"] + x.TAB + texts["number"]),
        x.paragraph("Footer", texts["organisation"] + x.TAB + pages) + x.paragraph("Footer", texts["stamp"]),
    )


def _title_block(sheet: Paper, *, first: bool) -> str:
    """A real table, so that names and changes can be typed into it."""
    cells = frame.title_block(sheet, first=first)
    xs = sorted({edge for cell in cells for edge in (cell.x, cell.x + cell.width)})
    ys = sorted({edge for cell in cells for edge in (cell.y, cell.y + cell.height)})
    light = {(cell.x, cell.y + cell.height) for cell in cells if cell.ruled}
    light &= {(cell.x, cell.y) for cell in cells if cell.ruled}
    rows = []
    for top, bottom in pairwise(ys):
        row = []
        for cell in sorted(cell for cell in cells if cell.y <= top < cell.y + cell.height):
            look = f'<w:gridSpan w:val="{xs.index(cell.x + cell.width) - xs.index(cell.x)}"/>'
            if cell.height > bottom - top:
                look += f'<w:vMerge w:val="{"restart" if cell.y == top else "continue"}"/>'
            edges = {"top": cell.y, "bottom": cell.y + cell.height}
            borders = "".join(x.rules(side, 4 if (cell.x, y) in light else 12) for side, y in edges.items())
            look += f'<w:tcBorders>{borders}</w:tcBorders><w:vAlign w:val="center"/>'
            row.append(x.cell(cell.width, _cell_text(cell) if cell.y == top else x.gap(1), look))
        rows.append(x.row(row, f'<w:trHeight w:val="{x.twips(bottom - top)}" w:hRule="exact"/>'))
    widths = [right - left for left, right in pairwise(xs)]
    table = x.table(widths, rows, x.rules("left right insideV", 12), 0.3, frame.LEFT - sheet.measures.left)
    below = x.run(sheet.running["stamp"]) + x.TAB + x.run(sheet.words["paper"])
    return x.gap(6) + table + x.paragraph("Footer", below, x.spacing(0, 0, 3.3))


def _cell_text(cell: frame.TitleBox) -> str:
    if cell.field:
        return x.paragraph("TitleBlock", x.field("PAGE" if cell.field == "page" else "NUMPAGES"))
    lines, size = frame.fitted(cell)
    runs = x.run("\n".join(lines), x.size(int(2 * size / MM_PER_POINT) / 2))
    return x.paragraph(
        "TitleBlock", runs, x.spacing(0, 0, 1.15 * size) + x.align("left" if cell.flush_left else "centre")
    )
