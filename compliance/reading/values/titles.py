"""The names and explanations of fields, in each language.

A path reads like `section.b`, `tension[0].steel.class` or `project.title`; `members[3].` before it is ignored.
"""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import cache, lru_cache

from compliance.messages import Language, catalogue, read_catalogue
from compliance.resources import PACKAGE

_INDEX = re.compile(r"\[\d*\]|\.\d+(?=\.|$)")
_NAMED_BY_THE_KEY = (("steel", "class"), ("concrete", "class"), ("condition", "category"))
_OWNER = re.compile(r"^(?:members|common)\.")


@cache
def _titles() -> Mapping[str, Mapping[str, str]]:
    """A kind of member or a method of strengthening keeps the titles of its keys in its folder."""
    titles = dict(catalogue("input_fields"))
    for path in sorted(PACKAGE.glob("*/*/titles.yaml")):
        titles |= read_catalogue(path)
    return titles


@lru_cache(maxsize=4096)
def _key(path: str) -> str:
    """The longest end of the path that the catalogue has, or else its last step."""
    steps = [step.rstrip("_") for step in _OWNER.sub("", _INDEX.sub("", path)).split(".")]
    if steps[0] == "sections" and steps[1:] not in ([], ["id"]):
        del steps[0]
    if steps[0] == "combinations" and steps[1:] not in ([], ["id"]):
        steps[0] = "loads"
    if steps[0] == "earlier_strengthening" and steps[1:]:
        steps[0] = "strengthening"
    if steps[0] in ("extra", "checklist", "labels") and len(steps) == 2:
        return ""
    ends = (".".join(steps[start:]) for start in range(len(steps)))
    return next((end for end in ends if end in _titles()), "")


def field_title(path: str, language: Language) -> str:
    """A name that the user chose, as under `extra`, is its own title."""
    key = _key(path)
    return _titles()[key][language] if key else path.rpartition(".")[2]


def in_running_text(title: str) -> str:
    """A title without its capital, unless that begins an abbreviation."""
    return title[0].lower() + title[1:] if title[1:2].islower() else title


def path_title(path: str, language: Language) -> str:
    """`tension[1].steel.class` as "Tension steel 2, steel class"."""
    steps = path.split(".")
    titles: list[str] = []
    for end, step in enumerate(steps, 1):
        if len(steps) == end + 1 and (step == "loads" or (step, steps[end]) in _NAMED_BY_THE_KEY):
            continue  # the last title says it all
        index = re.search(r"\[(\d+)\]$", step)
        title = field_title(".".join(steps[:end]), language)
        titles.append((in_running_text(title) if titles else title) + (f" {int(index[1]) + 1}" if index else ""))
    return ", ".join(titles)


@dataclass(frozen=True, slots=True)
class FieldName:
    """A field as a sentence names it. Keys are English words, so the other languages use its title."""

    path: str

    def render(self, language: Language) -> str:
        return self.path if language == "en" else path_title(self.path, language)


def field_help(path: str, language: Language) -> str | None:
    return _titles().get(f"{_key(path)}.help", {}).get(language)


def choice_title(path: str, value: str, language: Language) -> str:
    return _titles().get(f"{_key(path)}={value}", {}).get(language, value)


@cache
def _choice_titles() -> tuple[tuple[str, Mapping[str, str]], ...]:
    return tuple((key.partition("=")[2], titles) for key, titles in _titles().items() if "=" in key)


def titled_choice(text: str, names: Collection[str]) -> str | None:
    """The one of `names` that has `text` as its title in some language."""
    wanted = text.casefold()
    offered = ((name, titles) for name, titles in _choice_titles() if name in names)
    return next((name for name, titles in offered if wanted in map(str.casefold, titles.values())), None)
