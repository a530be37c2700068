"""Text that is put into a language only when it is shown."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from pathlib import Path
from typing import Literal, TypeAlias, get_args

import yaml

from compliance.resources import TEMPLATES

Language: TypeAlias = Literal["en", "uk", "ru"]
LANGUAGES: tuple[Language, ...] = get_args(Language)
_PLURAL_CATEGORIES = ("one", "few", "many", "other")
PLACEHOLDER = re.compile(r"\{([\w.\[\]]+)\}")


@cache
def catalogue(area: str) -> Mapping[str, Mapping[str, str]]:
    """The entries of `translations/<area>.yaml`, by key and language."""
    return read_catalogue(TEMPLATES / "translations" / f"{area}.yaml")


def read_catalogue(path: Path) -> Mapping[str, Mapping[str, str]]:
    text = path.read_text(encoding="utf-8")
    entries: dict[str, dict[str, str]] = yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    return entries


@dataclass(frozen=True, slots=True)
class Message:
    """A catalogue entry, `area.key`, with the values for its `{placeholders}`.

    `{count:елемент|елементи|елементів}` gives the number and the form of the word that agrees with it.
    """

    key: str
    values: tuple[tuple[str, object], ...] = ()

    def render(self, language: Language) -> str:
        area, _, name = self.key.partition(".")
        return catalogue(area)[name][language].format_map({k: _Placed(v, language) for k, v in self.values})


@dataclass(frozen=True, slots=True)
class _Placed:
    value: object
    language: Language

    def __format__(self, forms: str) -> str:
        text = show(self.value, self.language)
        return f"{text} {plural(text, forms.split('|'), self.language)}" if forms else text


def plural(number: str, forms: Sequence[str], language: Language) -> str:
    """Picks the form of a word for a number as it is printed.

    English has two forms. The others have those after 1, 2 and 5, and optionally one after a fraction.
    """
    try:
        category = _plural_rule(language)(Decimal(number.replace(",", ".").replace("−", "")))
    except (ArithmeticError, ValueError):
        category = "many"
    return forms[min(_PLURAL_CATEGORIES.index(category), len(forms) - 1)]


@cache
def _plural_rule(language: Language) -> Callable[[Decimal], str]:
    from babel import Locale

    return Locale(language).plural_form


@dataclass(frozen=True, slots=True)
class Wording:
    """Text that a rule file gives in each language, with the values for its `{placeholders}`."""

    en: str
    uk: str
    ru: str
    values: tuple[tuple[str, object], ...] = ()

    @classmethod
    def untranslated(cls, text: str) -> Wording:
        return cls(text, text, text)

    def render(self, language: Language) -> str:
        text = {"en": self.en, "uk": self.uk, "ru": self.ru}[language]
        values = dict(self.values)
        return PLACEHOLDER.sub(lambda found: show(values.get(found[1], found[0]), language), text) if values else text


Text: TypeAlias = Message | Wording


def message(key: str, /, **values: object) -> Message:
    return Message(key, tuple(values.items()))


def localise_number(text: str, language: Language) -> str:
    """A number written with a point and a hyphen, as the language prints it."""
    text = text.replace("-", "−")
    return text if language == "en" else text.replace(".", ",")


def show(value: object, language: Language) -> str:
    """A placeholder's value: texts are translated, floats localised, and tuples joined with commas."""
    if hasattr(value, "render"):
        return str(value.render(language))
    if isinstance(value, float):
        return localise_number(f"{value:.6g}", language)
    if isinstance(value, tuple):
        return ", ".join(show(item, language) for item in value)
    return str(value)
