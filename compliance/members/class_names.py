"""Class names as drawings and surveys spell them. A name is read only if every word beside it is understood."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Collection, Mapping
from functools import lru_cache
from typing import Literal, TypeAlias

from compliance.messages import message
from compliance.reading.values.fields import TypedName, skeleton
from compliance.reading.values.numerals import MAX_LENGTH, tidy
from compliance.reading.values.refusal import Refusal, excerpt, refuse
from compliance.reading.values.vocabulary import Vocabulary

Material: TypeAlias = Literal["concrete", "steel"]

_STANDARD = r"(?:(?:по|за|згідно з|to|by) )?(?:гост|дсту|gost|dstu|en)(?: ?(?:р|б|en|в\.))* ?\d[\d.:*-]*"
_WORDS = r"кл|клас{1,2}(?:а|у|ом)?|марк[аиі]|class|grade"
_CONCRETE_WORDS = (
    r"бетон[ау]?|concrete|тяж[её]лый|важкий|монол[иі]тн[ыи]й|товарн[ыи]й|бс[гт]"
    r"|по прочности|за міцністю|на сжатие|на стиск"
)
_STEEL_WORDS = r"арматур[аыи]|арм|стал[ьиі]|проволока|дріт|steel|rebar"
_FILLERS = {
    material: re.compile(rf"(?<![^\W\d])(?:{_STANDARD}|(?:{_WORDS}|{words})(?![^\W\d])\.?)", re.IGNORECASE)
    for material, words in (("concrete", _CONCRETE_WORDS), ("steel", _STEEL_WORDS))
}
_LIGHT = re.compile(
    r"легк|лёгк|керамз|ячеист|ніздрюв|газобет|пенобет|пінобет|шлак|мелкоз|дрібноз|бс[лм]|light|\b(?:lc|d) ?\d", re.I
)
_PUNCTUATION = re.compile(r"[()\[\],;/]|\.(?!\d)")

# Patterns below match a skeleton: capitals, in Latin where Cyrillic looks the same.
_CONCRETE = re.compile(r"C\d+[/\\]\d+|[BM]\d+(?:\.\d(?!\d))?")
# Workability, frost resistance, watertightness, exposure, chlorides and the size of aggregate.
_MIX = re.compile(r"[ПЖPS][1-6]|(?:F(?:\([12]\))?|MPЗ\.?)\d+|W\d+|X0|X[CDSFA][1-4]|CL0\.\d+|DMAX\d+")
_MIX_NAME = re.compile(f"(?P<name>{_CONCRETE.pattern})|{_MIX.pattern}|[().;:]|/(?=[A-Z])")
# A class's cube strength in MPa over its grade in kgf/cm², in the pairs that mix plants print.
_CLASS_TO_GRADE = (0.06, 0.085)

_NUMERALS = {"I": "240", "II": "300", "III": "400", "IV": "600", "V": "800", "VI": "1000"}
# Typewriters had no Roman numerals: А-Ш and А-111 both stand for A-III, and Ат-У for At-V.
_TYPEWRITTEN = str.maketrans({"Ш": "III", "П": "II", "1": "I", "L": "I", "|": "I", "У": "V", "Y": "V"})
_OLD_STEEL = re.compile(r"(A[TC]?|BP?|)([IVШП1L|УY]{1,3}|[2-6])([BCK]{0,2})")
_TRANSLITERATED = str.maketrans("GS", "ГC", ".")
_CARBON_STEEL = re.compile(r"B?(CT[035](?:KП|ПC|CП)?)(?:(?<=[ПC])[1-6])?")
_STEEL_STRENGTH = re.compile(r"(A[TC]?|BP?)(\d{3,4}|[IV]+)")


@lru_cache(maxsize=1024)
def class_name(typed: str, material: Material, vocabulary: Vocabulary | None) -> TypedName:
    """Finds the class that `typed` names, and spells it as the vocabulary does. Refuses none, or more than one."""
    key_of = _steel_key if material == "steel" else _concrete_key
    if vocabulary is None:
        return TypedName.of(key_of(typed), typed)
    names = {key_of(name): name for name in sorted(getattr(vocabulary, material))}
    if name := names.get(key_of(typed)):
        return TypedName.of(name, typed)
    if material == "concrete" and _LIGHT.search(typed):
        raise refuse(message("input.light_concrete", text=excerpt(typed)))
    text = _FILLERS[material].sub(" ", tidy(typed)).strip(" :.,") if len(typed) <= MAX_LENGTH else ""
    if name := names.get(key_of(text)):
        return TypedName.of(name, typed)
    readings = _steels(text, names, dict(vocabulary.steel_kin)) if material == "steel" else _concretes(text, names)
    if len(readings) > 1:
        raise refuse(message("input.two_classes", text=excerpt(typed), classes=tuple(readings)))
    if not readings:
        raise _unknown(typed, material, _same_strength(text, key_of, names))
    return TypedName.of(readings[0], typed)


def _unknown(typed: str, material: Material, suggestion: str | None) -> Refusal:
    if material == "steel":
        return refuse(message("input.unknown_steel", text=excerpt(typed)), suggestion)
    return refuse(message("input.unknown_concrete", text=excerpt(typed)), suggestion)


def _same_strength(text: str, key_of: Callable[[str], str], names: Mapping[str, str]) -> str | None:
    """The class that `text` names but for a letter typed for a digit, or an unknown suffix. Never a neighbour."""
    key = key_of(skeleton(text).replace("O", "0").replace("З", "3"))
    suffixed = re.fullmatch(r"([AB]\d{3,4})[^\W\d]{1,2}", key)
    return names.get(key) or (names.get(suffixed[1]) if suffixed else None)


def _concrete_key(text: str) -> str:
    key = skeleton(re.sub(r"^([CС] ?\d+) ?[-\\] ?(?=\d)", r"\1/", tidy(text), flags=re.IGNORECASE))
    return key.removesuffix(".0")


def _concretes(text: str, names: Mapping[str, str]) -> list[str]:
    """Every class that `text` may mean: one, if all that it names agree."""
    key = _concrete_key(text)
    if re.fullmatch(r"\d+(?:[./]\d+)?|C\d+", key):
        return [name for known, name in names.items() if key in _short_forms(known)]
    # Only a decimal comma stands between digits, and a space or a dash there parts two figures.
    if re.search(r"(?<![FfXx])\d[ -]+\d", re.sub(r"F[12] ", "F", text)):
        return []
    parts = list(_MIX_NAME.finditer(key))
    keys = list(dict.fromkeys(part["name"].removesuffix(".0") for part in parts if part["name"]))
    if "".join(part[0] for part in parts) != key or not keys:
        return []
    chosen = next((found for found in keys if not found.startswith("M")), keys[0])
    if all(_agree(chosen, other) for other in keys):
        return [names[chosen]] if chosen in names else []
    return [names.get(found, found) for found in keys]


def _short_forms(key: str) -> Collection[str]:
    """What is left of a name without its letter, or without one of its two figures."""
    if not _CONCRETE.fullmatch(key):
        return ()
    cylinder, _, cube = key[1:].partition("/")
    return (key[1:], cylinder, f"C{cylinder}", f"C{cube}") if cube else (key[1:],)


def _agree(chosen: str, other: str) -> bool:
    cube, figure = (float(re.split(r"[/\\]", key[1:])[-1]) for key in (chosen, other))
    if other.startswith("M") and not chosen.startswith("M"):
        return _CLASS_TO_GRADE[0] * figure <= cube <= _CLASS_TO_GRADE[1] * figure
    return cube == figure


def _steel_key(text: str) -> str:
    key = skeleton(unicodedata.normalize("NFKC", text)).translate(_TRANSLITERATED)
    if carbon := _CARBON_STEEL.fullmatch(key):
        return carbon[1]
    old = _OLD_STEEL.fullmatch(key)
    if old is None or (key.isdigit() and key != "111"):
        return key
    numeral = list(_NUMERALS)[int(old[2]) - 1] if old[2] in "23456" else old[2].translate(_TYPEWRITTEN)
    return old[1] + numeral + old[3]


def _steels(text: str, names: Mapping[str, str], kin: Mapping[str, str]) -> list[str]:
    """Every class that `text` may mean: one, if all that it names are of one strength."""
    key = _steel_key(text)
    if unlettered := [
        names[letter + key] for letter in ("A", "B") if key[:1] in "IV123456789" and letter + key in names
    ]:
        return unlettered
    found = _named_in(_PUNCTUATION.sub(" ", text).split(), names)
    strengths = {_strength_of(kin.get(name, name)) for name in found}
    if len(strengths) != 1 or sum("-" in name for name in found) > 1:
        return found
    # A class says more than its grade of steel, and of two names for a class the Roman one dates the bars.
    return [min(found, key=lambda name: (not name.startswith(("A", "B")), "-" not in name))]


def _named_in(words: list[str], names: Mapping[str, str]) -> list[str]:
    """The names that `words` spell one after another, the longest first. None, if a word is left over."""
    found: dict[str, None] = {}
    while words:
        spelled = ((count, names.get(_steel_key("".join(words[:count])))) for count in (4, 3, 2, 1))
        count, name = next(((count, name) for count, name in spelled if name), (0, None))
        if name is None:
            return []
        found[name] = None
        words = words[count:]
    return list(found)


def _strength_of(name: str) -> str:
    """A400 for A-III, At-IIIC and A400C alike. Wire has strengths of its own."""
    found = _STEEL_STRENGTH.match(_steel_key(name))
    if found is None:
        return name
    if found[1].startswith("B"):
        return found[1] + found[2].replace("I", "500")
    return "A" + _NUMERALS.get(found[2], found[2])
