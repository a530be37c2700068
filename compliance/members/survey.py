"""What the survey of a member found: defects, the condition category and the checklist's answers."""

from __future__ import annotations

import re
from typing import Annotated

from compliance.messages import message
from compliance.reading.values.fields import Flag, Model, Parsed, RelativePath, Shorthand, Words, choice
from compliance.reading.values.refusal import excerpt, refuse

DEFECT_KINDS = (
    "hairline_cracks_along_bars", "cracks_along_bars", "spalling", "corrosion", "normal_cracks", "branching_cracks",
    "inclined_cracks", "inclined_cracks_offset", "crushed_concrete", "buckled_bars", "broken_bars", "broken_stirrups",
    "other",
)  # fmt: skip
CANTILEVER = re.compile("консол|cantilever", re.IGNORECASE)
"""Finds the word in a surveyor's free text."""
_CATEGORY = choice("1", "2", "3", "4", **{"1": "I|1.0", "2": "II|2.0", "3": "III|3.0", "4": "IV|4.0"})
_ANSWER = choice(
    "yes", "no", "not_applicable",
    yes="true|так|да", no="false|ні|нет", not_applicable="n/a|не застосовно|не стосується|неприменимо|не применимо",
)  # fmt: skip


# DSTU 9273 and GOST 31937 each have four categories, in the same order.
_CATEGORY_NAMES = (
    r"нормальн\w+|нормативн\w+|[иі]?справн\w+|normal",
    r"задовільн\w+|удовлетворительн\w+|работоспособн\w+|працездатн\w+|satisfactory|serviceable",
    r"не ?придатн\w+(?: (?:до|для) нормальної експлуатації)?|не ?пригодн\w+(?: (?:к|для) нормальной эксплуатации)?"
    r"|огр\w*\.?[ -]*работоспособн\w+|обм\w*\.?[ -]*працездатн\w+|unfit(?: for normal use)?",
    r"аварійн\w+|аварийн\w+|emergency",
)
_NAMED_CATEGORY = re.compile(r"(?:([1-4]|[IVІ]+)\b[ (–—.,-]*)?(.*?)(?: состояние| стан)?(?: ?\(([1-4]|[IVІ]+))?\)?")


def _category(text: str) -> int:
    found = _NAMED_CATEGORY.fullmatch(" ".join(text[:200].split()))
    for number, pattern in enumerate(_CATEGORY_NAMES, 1):
        is_named = found and re.fullmatch(pattern, found[2], re.IGNORECASE)
        if found and is_named and all(_category(figure) == number for figure in (found[1], found[3]) if figure):
            return number
    # A choice ignores hyphens and spaces, and would read the range I-II as III.
    if not text.removesuffix(".0").isalnum():
        raise refuse(message("input.whole_number", text=excerpt(text), low=1, high=4))
    return int(str(_CATEGORY.parse(text)))


class Defect(Model):
    kind: Annotated[str, choice(*DEFECT_KINDS)]
    location: Words | None = None
    note: Words | None = None
    at_support: Flag | None = None
    repaired: Flag | None = None
    photo: RelativePath | None = None
    caption: Words | None = None


class Condition(Model):
    """The engineer's own category, which confirms or overrides the computed one."""

    category: Annotated[
        int,
        Parsed(_category, {**_CATEGORY.schema, "type": ["integer", "string"]}),
    ]
    note: Words | None = None


class Answer(Model):
    answer: Annotated[str, Parsed(_ANSWER.parse, {**_ANSWER.schema, "type": ["string", "boolean"]})]
    note: Words | None = None


DefectField = Annotated[Defect, Shorthand("kind")]
ConditionField = Annotated[Condition, Shorthand("category")]
AnswerField = Annotated[Answer, Shorthand("answer")]
