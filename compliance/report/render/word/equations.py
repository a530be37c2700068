"""Mathematics as Office equations (OMML), which Word and LibreOffice can edit."""

from __future__ import annotations

from itertools import groupby

from compliance.expressions.layout import Brackets, Digits, Fraction, Math, MathRow, Operator, Power, Root, Symbol, Word
from compliance.report.render.maths import is_tall, spaced
from compliance.report.render.word import ooxml as x

_LEFT = '<m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>'
_MATHS_FONT = '<w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/>'


def equation(math: Math) -> str:
    return f"<m:oMathPara>{_LEFT}<m:oMath>{_omml(math)}</m:oMath></m:oMathPara>"


def _upright(text: str, properties: str = "") -> str:
    """Marked as normal text, since LibreOffice would otherwise parse it as its own formula language."""
    content = x.escaped(text).replace("\n", " ")
    return (
        f"<m:r><m:rPr><m:nor/></m:rPr><w:rPr>{x.SERIF_FONT}{properties}</w:rPr>"
        f'<m:t xml:space="preserve">{content}</m:t></m:r>'
    )


def _letter(text: str) -> str:
    letter = text.rstrip("′″")
    if len(letter) != 1 or not letter.isalpha():
        return _upright(text, "<w:i/>")
    primes = _upright(text[1:]) if text[1:] else ""
    return f"<m:r><w:rPr>{_MATHS_FONT}</w:rPr><m:t>{letter}</m:t></m:r>{primes}"


def _text(math: Math) -> str | None:
    return spaced(math) if isinstance(math, Operator) else math.text if isinstance(math, Digits | Word) else None


def _fenced(content: str, left: str, right: str) -> str:
    signs = f'<m:begChr m:val="{x.escaped(left)}"/><m:endChr m:val="{x.escaped(right)}"/>'
    return f"<m:d><m:dPr>{signs}</m:dPr><m:e>{content}</m:e></m:d>"


def _centred(math: Math) -> str:
    """LibreOffice sets flush left a part of a fraction that begins with normal text, unless it is fenced."""
    content = _omml(math)
    return _fenced(content, "", "") if content.partition("<m:r>")[2].startswith("<m:rPr><m:nor/>") else content


def _omml(math: Math) -> str:
    match math:
        case Symbol(base, ""):
            return _letter(base)
        case Symbol(base, subscript):
            return f"<m:sSub><m:e>{_letter(base)}</m:e><m:sub>{_upright(subscript)}</m:sub></m:sSub>"
        case MathRow(items):
            return "".join(
                _upright("".join(_text(item) or "" for item in group)) if is_text else "".join(map(_omml, group))
                for is_text, group in groupby(items, lambda item: _text(item) is not None)
            )
        case Fraction(above, below):
            return f"<m:f><m:num>{_centred(above)}</m:num><m:den>{_centred(below)}</m:den></m:f>"
        case Power(base, exponent):
            return f"<m:sSup><m:e>{_omml(base)}</m:e><m:sup>{_omml(exponent)}</m:sup></m:sSup>"
        case Root(radicand):
            return f'<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>{_omml(radicand)}</m:e></m:rad>'
        case Brackets(content, left, right) if not is_tall(content):
            return _upright(left) + _omml(content) + _upright(right)
        case Brackets(content, left, right):
            return _fenced(_omml(content), left, right)
    return _upright(_text(math) or "")
