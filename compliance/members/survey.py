"""What the survey of a member found: defects, the condition category and the checklist's answers."""

from __future__ import annotations

from typing import Annotated

from compliance.messages import message
from compliance.reading.values.fields import Flag, Model, Parsed, RelativePath, Shorthand, Words, choice
from compliance.reading.values.refusal import excerpt, refuse

DEFECT_KINDS = (
    "hairline_cracks_along_bars", "cracks_along_bars", "spalling", "corrosion", "normal_cracks", "branching_cracks",
    "inclined_cracks", "inclined_cracks_offset", "crushed_concrete", "buckled_bars", "broken_bars", "broken_stirrups",
    "other",
)  # fmt: skip
_CATEGORY = choice("1", "2", "3", "4", **{"1": "I|1.0", "2": "II|2.0", "3": "III|3.0", "4": "IV|4.0"})
_ANSWER = choice(
    "yes", "no", "not_applicable",
    yes="true|так|да", no="false|ні|нет", not_applicable="n/a|не застосовно|не стосується|неприменимо|не применимо",
)  # fmt: skip


def _category(text: str) -> int:
    # A choice ignores hyphens and spaces, and would read the range I-II as III.
    if not text.removesuffix(".0").isalnum():
        raise refuse(message("input.whole_number", text=excerpt(text), low=1, high=4))
    return int(str(_CATEGORY.parse(text)))


class Defect(Model):
    kind: Annotated[str, choice(*DEFECT_KINDS)]
    location: Words | None = None
    note: Words | None = None
    at_support: Flag | None = None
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
