"""The named styles, so that an engineer can restyle the whole report in Word."""

from __future__ import annotations

from compliance.report.render.fonts import MM_PER_POINT
from compliance.report.render.sheet import FORMULA_INDENT, Paper
from compliance.report.render.word import ooxml as x

GREY = "555555"
HAIRLINE = "C8CDD3"
LOCALES = {"en": "en-GB", "uk": "uk-UA", "ru": "ru-RU"}
_BOLD = "<w:b/>"
_KEEP = "<w:keepNext/><w:keepLines/>"


def accent(sheet: Paper) -> str:
    return "000000" if sheet.layout == "framed" else "1C3A5E"


def _indent(left: float = 0, first_line: float = 0) -> str:
    return f'<w:ind w:left="{x.twips(left)}" w:firstLine="{x.twips(first_line)}"/>'


def styles(sheet: Paper) -> str:
    measures, framed = sheet.measures, sheet.layout == "framed"
    small, grey, ink = x.size(measures.small), x.colour(GREY), x.colour(accent(sheet))
    side = x.align("centre" if framed else "left")
    opening = _indent(first_line=12.5 if framed else 0)
    caption = x.size(measures.step) if framed else small

    def prose(before: float, after: float) -> str:
        return x.spacing(before, after, 1.5 * measures.body * MM_PER_POINT if framed else None, "atLeast")

    def right_tab(leader: str = "none") -> str:
        return f'<w:tabs><w:tab w:val="right" w:leader="{leader}" w:pos="{x.twips(measures.text_width)}"/></w:tabs>'

    def border(sides: str, eighths: int, colour: str, space: int) -> str:
        return f"<w:pBdr>{x.rules(sides, eighths, colour, space)}</w:pBdr>"

    warning = border("left", 24, "000000" if framed else "9A6700", 6) + x.shading("F1F1F1" if framed else "FDF6E3")
    letterhead = "" if framed else border("bottom", 12, accent(sheet), 6)
    header = "" if framed else border("bottom", 4, HAIRLINE, 2)
    step_rule = "" if framed else border("top", 2, HAIRLINE, 2)
    definitions = {
        "Body Text": (prose(0, 2) + opening, ""),
        "Lead": (prose(0, 3) + opening, _BOLD if framed else x.size(1.12 * measures.body)),
        "Note": (x.spacing(0, 2), grey + small),
        "Working": (
            x.spacing(0, 1) + f'<w:ind w:left="{x.twips(4)}" w:hanging="{x.twips(4)}"/>',
            x.size(measures.small - 0.5),
        ),
        "Warning": (warning + prose(2, 3) + _indent(3), ""),
        "List Paragraph": (prose(0, 1.2), ""),
        "caption": (x.spacing(0, 4) + x.align("centre"), caption),
        "Table Caption": (_KEEP + x.spacing(3, 1.2), _BOLD * (not framed) + caption),
        "Table Text": (x.spacing(0.9, 0.9), small),
        "Figure": (_KEEP + x.spacing(3, 1.5) + x.align("centre"), ""),
        "Step Title": (_KEEP + step_rule + right_tab() + x.spacing(1.6, 0.5), x.size(measures.step)),
        "Step Formula": (x.spacing(0, 0.8) + _indent(FORMULA_INDENT), x.size(measures.maths)),
        "Step Formula Continued": (x.spacing(0, 0.8) + _indent(FORMULA_INDENT + 6), x.size(measures.maths)),
        "Step Note": (x.spacing(0, 0.8) + _indent(FORMULA_INDENT), grey + small),
        "Signature Line": (
            border("top", 4, "000000", 1) + '<w:ind w:left="227" w:right="227"/>' + x.align("centre"),
            grey + x.size(7),
        ),
        "Letterhead": (letterhead + x.spacing(0, 2) + side, _BOLD + ink + x.size(12)),
        "Approval": (x.spacing(0, 1.5) + _indent(measures.text_width - 75), ""),
        "Title": (x.spacing(24, 4) + side, _BOLD + ink + x.size(20 if framed else 24)),
        "Subtitle": (x.spacing(0, 12) + side, x.size(13)),
        "TOC Heading": (_KEEP + x.spacing(7, 3) + side, _BOLD + ink + x.size(measures.headings[0])),
        "header": (header + right_tab(), x.SANS_FONT + grey + x.size(7)),
        "footer": (right_tab(), x.SANS_FONT + grey + x.size(7)),
        "Title Block": (x.align("centre"), x.SANS_FONT + x.size(9)),
    }
    for index, (before, after) in enumerate(((7, 3), (5.5, 2), (4.5, 1.5), (3.5, 1))):
        outline = f'<w:outlineLvl w:val="{index}"/>'
        font = _BOLD + (ink if index < 3 else "") + x.size(measures.headings[index])
        definitions[f"heading {index + 1}"] = (_KEEP + x.spacing(before, after) + outline, font)
        entry = right_tab("dot") + x.spacing(0.7 if index else 2, 0) + _indent(5 * index)
        definitions[f"toc {index + 1}"] = (entry, "" if index else _BOLD)
    font = (x.SERIF_FONT if framed else x.SANS_FONT) + x.size(measures.body)
    return (
        f'<w:docDefaults><w:rPrDefault><w:rPr>{font}<w:lang w:val="{LOCALES[sheet.document.language]}"/></w:rPr>'
        '</w:rPrDefault><w:pPrDefault><w:pPr><w:widowControl/><w:spacing w:line="259" w:lineRule="auto"/></w:pPr>'
        '</w:pPrDefault></w:docDefaults><w:style w:type="paragraph" w:default="1" w:styleId="Normal">'
        '<w:name w:val="Normal"/><w:qFormat/></w:style>'
    ) + "".join(
        f'<w:style w:type="paragraph" w:styleId="{name.title().replace(" ", "")}"><w:name w:val="{name}"/>'
        f'<w:basedOn w:val="Normal"/><w:qFormat/><w:pPr>{paragraph}</w:pPr><w:rPr>{font}</w:rPr></w:style>'
        for name, (paragraph, font) in definitions.items()
    )


def numbering(lists: list[bool]) -> str:
    """A numbering for each list, numbered or not, so that each starts from one."""
    kinds = "".join(
        f'<w:abstractNum w:abstractNumId="{index}"><w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="{form}"/>'
        f'<w:lvlText w:val="{text}"/><w:pPr><w:ind w:left="510" w:hanging="340"/></w:pPr></w:lvl></w:abstractNum>'
        for index, (form, text) in enumerate((("bullet", "•"), ("decimal", "%1.")))
    )
    return kinds + "".join(
        f'<w:num w:numId="{number}"><w:abstractNumId w:val="{int(numbered)}"/>'
        '<w:lvlOverride w:ilvl="0"><w:startOverride w:val="1"/></w:lvlOverride></w:num>'
        for number, numbered in enumerate(lists, 1)
    )
