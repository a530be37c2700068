"""An input that a rule set declares, as a field of a member."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from compliance.errors import nearest
from compliance.messages import LANGUAGES, Language, Wording, message
from compliance.quantity import Quantity
from compliance.reading.values.fields import TypedName, parse_text, skeleton
from compliance.reading.values.measures import AREA, FORCE, LENGTH, LINE_LOAD, MOMENT, STRESS, QuantityReader
from compliance.reading.values.refusal import excerpt, refuse
from compliance.reading.values.titles import titled_choice
from compliance.units import Unit, unit


@dataclass(frozen=True, slots=True)
class DeclaredField:
    """It has a `measure`, or else `choices` with their titles."""

    title: Wording
    note: Wording | None
    measure: QuantityReader | None
    choices: Mapping[str, Wording]

    def parse(self, typed: object) -> Quantity | str:
        """Reads a quantity, or a choice by its name or its title. Raises `Refusal`."""
        if self.measure:
            return self.measure.parse(typed)
        text = parse_text(typed)
        alike = [
            word
            for word, title in self.choices.items()
            if skeleton(text) in map(skeleton, (word, *map(title.render, LANGUAGES)))
        ]
        chosen = text if text in self.choices else alike[0] if len(alike) == 1 else titled_choice(text, self.choices)
        if chosen is None:
            cause = message("input.unknown_choice", text=excerpt(text), choices=tuple(self.choices))
            raise refuse(cause, nearest(text, self.choices))
        return TypedName.of(chosen, text)

    def label(self, language: Language) -> str:
        return _one_line(self.title.render(language))

    def help(self, language: Language) -> str:
        """Gives the note, and what may be typed."""
        texts = [self.note, self.measure.range_text if self.measure else None]
        return " ".join(f"{_one_line(text.render(language)).rstrip('.')}." for text in texts if text)


def _one_line(text: str) -> str:
    return " ".join("".join(letter if letter.isprintable() else " " for letter in text).split())


def declared_measure(shown_in: Unit, limits: tuple[tuple[float, Unit], ...] | None) -> QuantityReader:
    """Makes a reader that offers the declared unit, and then the usual ones of its dimension."""
    readers = (LENGTH, AREA, STRESS, FORCE, MOMENT, LINE_LOAD)
    usual = (name for reader in readers for name in reader.units if unit(name).dimension == shown_in.dimension)
    ends = (f"{number:.15g} {written_in.name}".rstrip() for number, written_in in limits or ())
    return QuantityReader(tuple(dict.fromkeys((shown_in.name, *usual))), *ends)
