"""Units as people type them, turned into the canonical spellings of `compliance.units`."""

from __future__ import annotations

import re
from functools import lru_cache

from compliance.reading.values.numerals import tidy
from compliance.units import is_unit

_SPELLINGS = {
    "mm": "mm мм",
    "cm": "cm см",
    "m": "m м",
    "N": "n н",
    "kN": "kn кн",
    "kgf": "kgf кгс kg кг",
    "tf": "tf тс t т tonf тонн",
    "Pa": "pa па",
    "kPa": "kpa кпа",
    "MPa": "mpa мпа",
    "GPa": "gpa гпа",
    "day": "day days доба доби діб день дні днів сут сутки суток дня дней",
    "year": "year years рік роки років год года лет",
    # No "кгсм": it is either кгс·м or кг·см.
    "kN*m": "knm кнм",
    "kN*cm": "kncm кнсм",
    "N*m": "nm нм",
    "N*mm": "nmm нмм",
    "tf*m": "tfm tm тсм тм",
    "kgf*m": "kgfm kgm кгм",
    "kgf*cm": "kgfcm kgcm кгссм",
}
_NAMES = {spelling: name for name, spellings in _SPELLINGS.items() for spelling in spellings.split()}
# These keep their case, since mN is a millinewton.
_MEGANEWTONS = {"MN": "MN", "МН": "MN", "MNm": "MN*m", "МНм": "MN*m"}
_TO_CYRILLIC = str.maketrans("acekmhtp", "асекмнтр")
# Windows-1251 has no ², and leaves a question mark in its place.
_POWERS = str.maketrans("²³⁴?", "2342", "^")
_RUNNING_METRE = re.compile(r"/(?:м\.? ?п\.?|п(?:ог)?\.? ?м\.?)$", re.IGNORECASE)
_SQUARE = re.compile(r"^кв\.? ?(мм|см|м)$", re.IGNORECASE)
_TIMES = re.compile(r"[ *·⋅∙•×.-]+")
_FACTOR = re.compile(r"([^\W\d]+)([2-6]?)")


@lru_cache(maxsize=1024)
def canonical_unit(text: str) -> str | None:
    """`кН·м` and `kNm` give `kN*m`. None if `text` is not a unit."""
    text = tidy(text).replace("**", "").translate(_POWERS).rstrip(".")
    if text in ("", "%", "‰"):
        return text
    above, *below = _SQUARE.sub(r"\g<1>2", _RUNNING_METRE.sub("/m", text)).split("/")
    names = ["1"] if above.strip() == "1" else [_factor(part) for part in _TIMES.split(above.strip())]
    divisors = [_factor(part.strip()) for part in below]
    name = "/".join(["*".join(names), *divisors])
    return name if is_unit(name) and not any("*" in divisor for divisor in divisors) else None


def _factor(text: str) -> str:
    found = _FACTOR.fullmatch(text)
    if found is None:
        return "?"
    word = found[1].casefold()
    if not word.isascii():
        word = word.translate(_TO_CYRILLIC)
    return (_MEGANEWTONS.get(found[1]) or _NAMES.get(word, "?")) + found[2]
