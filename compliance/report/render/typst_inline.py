"""Text and mathematics as typst code. Text only ever goes in as a string literal, which is never read as markup."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from functools import lru_cache

from compliance.expressions.layout import Digits, Fraction, Math, MathRow, Operator, Power, Root, Symbol, Word
from compliance.report.document import Badge, Content, Link, Muted, Strong
from compliance.report.render import maths
from compliance.report.render.fonts import MM_PER_POINT, chop, ems, printable
from compliance.report.render.sheet import Paper, plain_text

_SPACES = re.compile(" {2,}")
_LITERAL = re.compile(r'"((?:[^"\\]|\\.)*)"')
_WIDEST_LETTER = 1.1  # ems


@lru_cache(maxsize=1 << 16)
def quote(text: str) -> str:
    escaped = _SPACES.sub(" ", printable(text)).replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n")
    return f'"{escaped}"'


def array(codes: Iterable[str]) -> str:
    return "(" + "".join(f"{code}," for code in codes) + ")"


def literal(value: object) -> str:
    if isinstance(value, str):
        return quote(value)
    if isinstance(value, Mapping):
        return array(f"{quote(key)}:{literal(item)}" for key, item in value.items())
    if isinstance(value, tuple | list):
        return array(map(literal, value))
    return str(value).lower()


def joined(codes: list[str], between: str = ";") -> str:
    """One piece of content. Neighbouring literals become one, since typst pays for each."""
    merged: list[str] = []
    for code in codes:
        if between == ";" and merged and code[0] == '"' and merged[-1][0] == '"':
            merged[-1] = merged[-1][:-1] + code[1:]
        else:
            merged.append(code)
    return '""' if not merged else merged[0] if len(merged) == 1 else "{" + between.join(merged) + "}"


def math_codes(math: Math, in_exponent: bool = False) -> list[str]:
    if isinstance(math, Digits | Word):
        return [quote(math.text)]
    if isinstance(math, Operator):
        return [quote(maths.spaced(math))]
    if isinstance(math, Symbol):
        base = f"it({quote(math.base)})"
        return [base, f"{'high-low' if in_exponent else 'low'}({quote(math.subscript)})"] if math.subscript else [base]
    if isinstance(math, MathRow):
        return [code for item in math.items for code in math_codes(item, in_exponent)]
    if isinstance(math, Fraction):
        above, below = joined(math_codes(math.numerator)), joined(math_codes(math.denominator))
        return [f"fraction({maths.width(math):.2f},{above},{below})"]
    if isinstance(math, Power):
        script = "high-high" if in_exponent else "higher" if maths.is_tall(math.base) else "high"
        return [*math_codes(math.base, in_exponent), f"{script}({joined(math_codes(math.exponent, True))})"]
    if isinstance(math, Root):
        radicand = math_codes(math.radicand, in_exponent)
        return ['"√("', *radicand, '")"'] if in_exponent else [f"root({joined(radicand)})"]
    fence = "tall({})" if maths.is_tall(math.content) else "{}"
    return [fence.format(quote(math.left)), *math_codes(math.content, in_exponent), fence.format(quote(math.right))]


def inline(sheet: Paper, content: Content, width: float, size: float) -> str:
    """`content` for a line `width` mm long at `size` points. Typst lets a longer word run off the page."""
    room, face = width / (size * MM_PER_POINT), sheet.measures.bold_face
    overlong = False

    def text(string: str) -> str:
        if not overlong:
            return quote(string)
        words = re.findall(" *[^ ]+ *| +", printable(string))
        return joined([quote(piece) for word in words for piece in chop(word, face, 0.85 * room)], ";gap;")

    def code(part: Content) -> str:
        match part:
            case str():
                return text(part)
            case tuple():
                return joined([code(item) for item in part], ";gap;" if overlong else ";")
            case Strong(inner):
                return f"bold({code(inner)})"
            case Muted(inner):
                return f"muted({code(inner)})"
            case Badge(verdict):
                return f"badge({quote(verdict)},{text(plain_text(part))})"
            case Link(label, anchor):
                return f"go({quote(sheet.targets[anchor])},{text(label)})" if anchor in sheet.targets else text(label)
        if not overlong:
            return f"inline-math({joined(math_codes(maths.linear(part)))})"
        styles = {"subscript": "low", "superscript": "high", None: "text"}
        runs = [
            f"{'it' if run.italic and not run.script else styles[run.script]}({text(run.text)})"
            for run in maths.runs(part)
        ]
        return f"inline-math({joined(runs, ';gap;')})"

    whole = code(content)
    # Few words have letters enough to need measuring, which is slow for mathematics.
    if _WIDEST_LETTER * max(map(len, "".join(_LITERAL.findall(whole)).split(" "))) <= room:
        return whole
    overlong = any(ems(word, face) > room for word in plain_text(content).split(" "))
    return code(content) if overlong else whole
