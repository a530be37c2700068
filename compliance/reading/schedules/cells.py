"""A cell's text as the value that a case file would hold."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace

from compliance.messages import message
from compliance.reading.files.tables import DateCell, FaultyCell
from compliance.reading.schedules.column_names import Target
from compliance.reading.values.bar_phrases import split_bars
from compliance.reading.values.bars import says_none
from compliance.reading.values.numerals import AMBIGUOUS, as_decimal, tidy
from compliance.reading.values.refusal import Refusal, excerpt, refuse

_FIGURE = re.compile(r"([-+]?[0-9.,][0-9.,' ]*(?:[eE][-+]?[0-9]+)?)(.*)", re.DOTALL)
_POINT_GROUP = re.compile(r"[1-9][0-9]{0,2}\.[0-9]{3}")
_ITEMS = re.compile(r"[;\n|]|, ")
_RANGE = re.compile(r"\[?(.*?[^\s.]) ?(?:\.\.\.?|…|÷|-) ?(\d.*?)\]?")
_MONTH = "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек"
_MONTH += "|січ|лют|бер|кві|тра|чер|лип|сер|вер|жов|лис|гру"
_DATE = re.compile(
    rf"\d\d?[-./ ](?:{_MONTH}).*|(?:{_MONTH})\w*[-./ ]+\d+|\d{{1,4}}([-./])\d\d?\1\d{{1,4}}(?: \d+:.*)?", re.IGNORECASE
)
_DECIMAL_COMMA = re.compile(r"(?:\d+,(?:\d\d?|\d{4,})|0,\d+|\d[\d ]{3,},\d+)(?![\d.,])")
_SIDES = re.compile(r"([\d.,]+) ?[x×хХX*?] ?([\d.,]+)")
_HAS_UNIT = re.compile("[mм]", re.IGNORECASE)
_SPACINGS = re.compile(r"\d+(?: ?/ ?\d+)+|\d+ ?\(\d+\)")
# Of damage given as a range, the worse end counts.
_UP_TO = re.compile(r"(?:до|up to|[<≤]|(?:от|від)? ?[\d.,]+? ?(?:-|\.\.\.?|…|÷|до)) ?(\d.*)", re.IGNORECASE)
_THREE_DECIMALS = re.compile(r"-?\d+,\d{3}")
_DECIMAL_POINT = re.compile(r"[\d, ]*\.\d")


@dataclass(frozen=True, slots=True)
class Decimals:
    """The decimal marks that a table's figures show beyond doubt."""

    comma: bool = False
    point: bool = False
    is_fixed: bool = False
    """Whether every figure of the column has three decimals, and some cannot be round thousands."""

    @classmethod
    def seen_in(cls, figures: Iterable[str]) -> Decimals:
        marked = {figure for figure in figures if "," in figure or ("." in figure and not _DATE.fullmatch(figure))}
        return cls(any(map(_DECIMAL_COMMA.match, marked)), any(map(_DECIMAL_POINT.match, marked)))

    def for_column(self, figures: Collection[str]) -> Decimals:
        is_fixed = all(map(_THREE_DECIMALS.fullmatch, figures)) and any(figure[-1] != "0" for figure in figures)
        return replace(self, is_fixed=is_fixed)


class CellReader:
    """Reads one column. Raises `Refusal` for a cell that has no one meaning.

    `order` is `bh` or `hb` where the heading says which side of a section comes first. `steel` is the heading's class
    for bars that name none.
    """

    def __init__(self, target: Target, unit: str, decimals: Decimals, order: str = "", steel: str = "") -> None:
        self.target = target
        self.unit = unit
        self.decimals = decimals
        self.order = order
        self.steel = steel
        self.figures: dict[str, str] = {}

    def read(self, cell: str) -> object:
        if type(cell) is not str:
            cell = self.special(cell)
        if self.target.many:
            items = [item.strip() for item in _ITEMS.split(cell) if item.strip()]
            return [self.interval(item) if "intervals" in self.target.path else self.one(item) for item in items]
        return self.one(cell)

    def special(self, cell: str) -> str:
        if isinstance(cell, FaultyCell):
            raise refuse(cell.cause)
        if (
            isinstance(cell, DateCell)
            and self.target.path[0] != "labels"
            and self.target.path[-1] not in ("date", "note", "caption")
        ):
            raise _turned_into_date(cell)
        return str(cell)

    def one(self, text: str) -> str:
        if self.target.path[-1] == "size":
            return self.size(text)
        if self.target.path[0] == "labels":
            return " ".join(text.split())
        if self.steel and not says_none(text) and not split_bars(text).steel:
            return f"{text} {self.steel}"
        if self.target.measure is None:
            return text
        if text not in self.figures:
            self.figures[text] = self.figure(tidy(text))
        return self.figures[text]

    def size(self, text: str) -> str:
        """`300×600`, with the unit and the order of the sides that the heading gives."""
        sides = _SIDES.fullmatch(tidy(text))
        if sides and self.order:
            text = f"{sides[1]}(h)×{sides[2]}" if self.order == "hb" else f"{sides[1]}×{sides[2]}(h)"
        return text if _HAS_UNIT.search(text) else f"{text} {self.unit}".rstrip()

    def interval(self, text: str) -> list[str]:
        found = _RANGE.fullmatch(tidy(text[:200]))
        if found is None:
            raise refuse(message("input_files.bad_interval", text=excerpt(text)))
        lower, upper = found[1], found[2]
        first, second = _FIGURE.fullmatch(lower), _FIGURE.fullmatch(upper)
        if first and second and not first[2]:
            lower = f"{lower} {second[2]}"
        return [self.one(lower), self.one(upper)]

    def figure(self, text: str) -> str:
        if _DATE.fullmatch(text):
            raise _turned_into_date(text)
        if "spacing" in self.target.path and _SPACINGS.fullmatch(text):
            return f"{text.replace('(', '/').rstrip(')')} {self.unit}".rstrip()
        is_damage = self.target.path[0] == "measured" or "corrosion" in self.target.path
        if is_damage and says_none(text):
            return "0"
        if "measured_diameter" in self.target.path and says_none(text):
            raise refuse(message("schedules.no_diameter_left", text=excerpt(text)))
        if is_damage and (span := _UP_TO.fullmatch(text)):
            text = span[1]
        found = _FIGURE.fullmatch(text)
        if found is None:
            return text
        digits, unit = found[1].rstrip(), found[2].strip()
        if self.decimals.comma and _POINT_GROUP.fullmatch(digits):
            whole, decimal = digits.replace(".", ""), as_decimal(digits.replace(".", ","))
            raise refuse(message("input.ambiguous_number", text=digits, whole=whole, decimal=decimal))
        # Among decimal commas 9,825 is a decimal too. 1,500 stays in doubt, since a spreadsheet would have saved 1,5,
        # unless the whole column has three decimals.
        is_decimal = self.decimals.is_fixed or not digits.endswith("0")
        if self.decimals.comma and not self.decimals.point and is_decimal and AMBIGUOUS.fullmatch(digits):
            return f"{digits.replace(',', '.')} {unit or self.unit}".rstrip()
        return text if unit or not self.unit else f"{digits} {self.unit}"


def _turned_into_date(text: str) -> Refusal:
    return refuse(message("input_files.turned_into_date", text=excerpt(text)))
