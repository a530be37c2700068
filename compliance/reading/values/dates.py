"""Dates in their usual spellings."""

from __future__ import annotations

import re
from datetime import date

from compliance.messages import message
from compliance.reading.values.numerals import tidy
from compliance.reading.values.refusal import excerpt, refuse

_MONTHS = (
    "january січня января", "february лютого февраля", "march березня марта", "april квітня апреля",
    "may травня мая", "june червня июня", "july липня июля", "august серпня августа",
    "september вересня сентября", "october жовтня октября", "november листопада ноября", "december грудня декабря",
)  # fmt: skip
_SUFFIX = re.compile(r"(?:[t ] ?\d{1,2}:\d\d[\d:.]*(?: ?[ap]m| ?z| ?[-+]\d\d:?\d\d)?| ?(?:р|г|року|года)\.?)$")
_YEAR_FIRST = re.compile(r"(\d{4})([-./]?)(\d\d)\2(\d\d)|(\d{4})([-./])(\d\d?)\6(\d\d?)")
_YEAR_LAST = re.compile(r"(\d\d?)([-./]) ?(\d\d?)\2 ?(\d{4}|\d\d)")
_DAY_NAME = re.compile(r"(?P<day>\d\d?)(?:st|nd|rd|th)?[-. ]+(?P<month>[^\W\d]{3,})[-., ]+(?P<year>\d{4}|\d\d)")
_NAME_DAY = re.compile(r"(?P<month>[^\W\d]{3,})[. ]+(?P<day>\d\d?)(?:st|nd|rd|th)?[, ]+(?P<year>\d{4})")


def parse_date(text: str) -> date:
    """With points the day comes first. `01/02/2026` is refused, since it has two readings."""
    plain = _SUFFIX.sub("", tidy(text[:60]).casefold())
    year = month = day = 0
    if found := _YEAR_FIRST.fullmatch(plain):
        year, month, day = (int(part) for part in found.groups() if part and part.isdigit())
    elif found := _YEAR_LAST.fullmatch(plain):
        day, month, year = int(found[1]), int(found[3]), _year(found[4])
        if found[2] != "." and day != month and max(day, month) <= 12:
            raise refuse(message("input.ambiguous_date", text=excerpt(text)))
        if found[2] != "." and month > 12:
            day, month = month, day
    elif found := _DAY_NAME.fullmatch(plain) or _NAME_DAY.fullmatch(plain):
        day, year = int(found["day"]), _year(found["year"])
        named = (n for n, names in enumerate(_MONTHS, 1) for name in names.split() if name.startswith(found["month"]))
        month = next(named, 0)
    try:
        return date(year if 1900 <= year <= 2200 else 0, month, day)
    except ValueError:
        raise refuse(message("input.not_a_date", text=excerpt(text))) from None


def _year(digits: str) -> int:
    """Two digits follow the POSIX rule: 69 is 1969 and 68 is 2068."""
    year = int(digits)
    return year if len(digits) == 4 else year + (1900 if year >= 69 else 2000)
