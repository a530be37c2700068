"""A document as HTML, through templates that a firm can override."""

from __future__ import annotations

import io
from collections.abc import Callable
from html import escape
from pathlib import Path

from markupsafe import Markup

from compliance.expressions.layout import Brackets, Digits, Fraction, Math, MathRow, Operator, Power, Root, Symbol, Word
from compliance.report.document import Badge, Content, Link, Muted, Photo, Strong
from compliance.report.render import fonts, frame, maths
from compliance.report.render.sheet import MARKS, STEP_TITLE_WIDTH, Paper, heading_text
from compliance.report.render.svg import svg
from compliance.report.render.templates import data_url, fill_template

_FONTS_GO_HERE = "<style data-fonts></style>"
_FAMILIES = {"serif": "Liberation Serif", "sans": "Liberation Sans", "symbols": "DejaVu Sans"}


def html_file(sheet: Paper, templates: Path | None) -> bytes:
    """One file that needs no other, with the glyphs that it uses."""
    page = html_page(sheet, templates, fonts.visible)
    characters = set(page) | set("0123456789/ ")
    faces = font_faces(lambda face: data_url("font/woff", _subset(face, characters)))
    return page.replace(_FONTS_GO_HERE, f"<style>{faces}</style>", 1).encode()


def font_faces(url: Callable[[fonts.Face], str]) -> str:
    return "".join(
        f'@font-face{{font-family:"{_FAMILIES[face.partition("-")[0]]}";src:url("{url(face)}");'
        f"font-weight:{700 if 'bold' in face else 400};font-style:{'italic' if 'italic' in face else 'normal'}}}\n"
        for face in fonts.FILES
    )


def _subset(face: fonts.Face, characters: set[str]) -> bytes:
    from fontTools import subset
    from fontTools.ttLib import TTFont

    options = subset.Options(layout_features=[], hinting=False)
    options.drop_tables += ["FFTM", "GPOS", "GSUB", "GDEF", "MATH", "kern"]
    subsetter = subset.Subsetter(options)
    subsetter.populate(unicodes=sorted(map(ord, characters)))
    output = io.BytesIO()
    with TTFont(fonts.FOLDER / fonts.FILES[face], recalcTimestamp=False, recalcBBoxes=False, lazy=True) as font:
        subsetter.subset(font)
        font.flavor = "woff"
        font.save(output)
    return output.getvalue()


def html_page(sheet: Paper, templates: Path | None, clean: Callable[[str], str]) -> str:
    """The filled templates. `clean` is applied to every piece of text."""
    writer = _Inline(sheet, clean)

    def frame_url(kind: frame.Kind) -> Markup:
        return Markup(data_url("image/svg+xml", svg(frame.page_frame(sheet, kind), clean=clean).encode()))

    def photo_url(photo: Photo) -> Markup:
        return Markup(data_url(f"image/{photo.format}", photo.content))

    context = {
        "sheet": sheet,
        "title": sheet.title,
        "words": sheet.words,
        "measures": sheet.measures,
        "step_title_width": STEP_TITLE_WIDTH,
        "inline": lambda content: Markup(writer.content(content)),
        "formula_line": lambda line: Markup(writer.math(line.math)),
        "drawing": lambda drawing: Markup(svg(drawing, sheet.drawing_size(drawing), clean)),
        "kind": lambda block: type(block).__name__,
        "heading_text": heading_text,
        "frame_url": frame_url,
        "photo_url": photo_url,
    }
    return fill_template("report.html", context, templates, clean)


class MathWriter:
    def __init__(self, clean: Callable[[str], str]) -> None:
        self._clean = clean

    def text(self, text: str) -> str:
        return escape(self._clean(text), quote=False).replace("\n", "<br>")

    def math(self, math: Math) -> str:
        match math:
            case Digits(text) | Word(text):
                return self.text(text)
            case Operator():
                return self.text(maths.spaced(math))
            case Symbol(base, subscript):
                return f"<i>{self.text(base)}</i>" + (f"<sub>{self.text(subscript)}</sub>" if subscript else "")
            case MathRow(items):
                return "".join(map(self.math, items))
            case Fraction(above, below):
                return f'<span class="fraction"><span>{self.math(above)}</span><span>{self.math(below)}</span></span>'
            case Power(base, exponent):
                high = ' class="high"' if maths.is_tall(base) else ""
                return f"{self.math(base)}<sup{high}>{self.math(exponent)}</sup>"
            case Root(radicand):
                return f'√<span class="radicand">{self.math(radicand)}</span>'
            case Brackets(content, left, right):
                fence = '<span class="tall">{}</span>' if maths.is_tall(content) else "{}"
                return fence.format(self.text(left)) + self.math(content) + fence.format(self.text(right))


class _Inline(MathWriter):
    def __init__(self, sheet: Paper, clean: Callable[[str], str]) -> None:
        super().__init__(clean)
        self._targets = sheet.targets

    def content(self, content: Content) -> str:
        match content:
            case str():
                return self.text(content)
            case tuple():
                return "".join(map(self.content, content))
            case Strong(inner):
                return f"<strong>{self.content(inner)}</strong>"
            case Muted(inner):
                return f'<span class="muted">{self.content(inner)}</span>'
            case Badge(verdict, label):
                return f'<span class="badge {escape(verdict)}">{MARKS[verdict]}\u00a0{self.text(label)}</span>'
            case Link(text, anchor):
                target = self._targets.get(anchor)
                return f'<a href="#{target}">{self.text(text)}</a>' if target else self.text(text)
        return f'<span class="math">{self.math(maths.linear(content))}</span>'
