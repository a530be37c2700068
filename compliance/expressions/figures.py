"""Numbers as a report prints them."""

from __future__ import annotations

import datetime
import math
from dataclasses import dataclass
from decimal import ROUND_FLOOR, ROUND_HALF_UP, Context, Decimal
from functools import lru_cache

from compliance.expressions.layout import Digits, Math, MathRow, Operator, Power, Word, plain
from compliance.messages import Language, localise_number, plural
from compliance.units import Unit

DIGITS = 4
_TRUSTED_DIGITS = 14
_YEARS = {
    "en": ("year", "years"),
    "uk": ("рік", "роки", "років", "року"),
    "ru": ("год", "года", "лет", "года"),
}
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@lru_cache(maxsize=1 << 12)
def rounded(value: float, digits: int = DIGITS) -> Decimal:
    """A half goes up, as by hand. Binary noise is dropped first, or 126650 N and 126.65 kN would round apart."""
    clean = Decimal(f"{value:.{max(digits, _TRUSTED_DIGITS) - 1}e}")
    return Context(digits, ROUND_HALF_UP).plus(clean)


def rounded_down(value: float, digits: int = 3) -> float:
    """For a load that may be carried: rounded up, it would not pass."""
    return float(Context(digits, ROUND_FLOOR).plus(Decimal(value)))


def _split(value: float, digits: int, exponent: int | None) -> tuple[str, int]:
    """The digits before `·10ⁿ`, and n. `exponent` is the n to prefer."""
    if not math.isfinite(value):
        return ("?" if math.isnan(value) else "∞" if value > 0 else "-∞"), 0
    exact = rounded(value, digits)
    if exact == 0:
        return "0", 0
    size = exact.adjusted()
    if exponent is None or not -4 <= size - exponent <= 4:
        exponent = 0 if -4 <= size <= 4 else size if size < 0 else size - size % 3
    return f"{exact.scaleb(-exponent).normalize():f}", exponent


@lru_cache(maxsize=1 << 12)
def figure(value: float, language: Language, digits: int = DIGITS, unit: Unit | None = None) -> Math:
    """An internal value. One that is shown in kN is set as `112·10³`, so that a reader knows it again."""
    decades = math.log10(unit.factor) if unit else math.nan
    mantissa, exponent = _split(value, digits, int(decades) if decades.is_integer() and decades > 0 else None)
    shown = Digits(localise_number(mantissa, language))
    if exponent == 0:
        return shown
    return MathRow((shown, Operator("·"), Power(Digits("10"), Digits(localise_number(str(exponent), language)))))


def measure(value: float, unit: Unit, language: Language, digits: int = DIGITS) -> Math:
    """An internal value, converted to `unit` and followed by it."""
    return labelled(figure(value / unit.factor, language, digits), unit, language)


def labelled(number: Math, unit: Unit, language: Language) -> Math:
    return MathRow((number, Word(f"\u00a0{unit_word(plain(number), unit, language)}"))) if unit.name else number


def unit_word(number: str, unit: Unit, language: Language) -> str:
    """The unit as it follows this number. A year is written as a whole word, and so agrees with it."""
    return plural(number, _YEARS[language], language) if unit.name == "year" else unit.label(language)


def figure_text(value: float, language: Language, digits: int = DIGITS) -> str:
    mantissa, exponent = _split(value, digits, None)
    return localise_number(mantissa, language) + (f"·10{str(exponent).translate(_SUPERSCRIPTS)}" if exponent else "")


@dataclass(frozen=True, slots=True)
class Measure:
    """An internal value that a message shows in `unit`."""

    value: float
    unit: Unit

    def render(self, language: Language) -> str:
        return measure_text(self.value, self.unit, language)


def measure_text(value: float, unit: Unit, language: Language, digits: int = DIGITS) -> str:
    number = figure_text(value / unit.factor, language, digits)
    return f"{number}\u00a0{unit_word(number, unit, language)}".rstrip()


@dataclass(frozen=True, slots=True)
class Day:
    """A date as each language writes it. Its `str` is the ISO form, which results hold."""

    date: datetime.date

    @classmethod
    def numbered(cls, ordinal: float) -> Day:
        return cls(datetime.date.fromordinal(int(min(max(ordinal, 1), datetime.date.max.toordinal()))))

    def render(self, language: Language) -> str:
        return str(self) if language == "en" else self.date.strftime("%d.%m.%Y")

    def __str__(self) -> str:
        return self.date.isoformat()
