"""The base of every input model, and field types that are not quantities."""

from __future__ import annotations

import datetime
import re
import unicodedata
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, GetCoreSchemaHandler, GetJsonSchemaHandler
from pydantic_core import CoreSchema, core_schema

from compliance.errors import nearest
from compliance.messages import message
from compliance.reading.values.dates import parse_date
from compliance.reading.values.numerals import split_number, tidy
from compliance.reading.values.refusal import excerpt, refuse
from compliance.reading.values.titles import titled_choice

MAX_TEXT = 20_000
_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_LOOK_ALIKES = str.maketrans("АВСЕНІКМОРТХ,", "ABCEHIKMOPTX.", " -_")


class Model(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)


class TypedName(str):
    """A name in its normal spelling. `typed` is the user's own."""

    typed: str

    @classmethod
    def of(cls, normal: str, typed: str) -> TypedName:
        name = cls(normal)
        name.typed = typed
        return name


def skeleton(text: str) -> str:
    """What is left of a name without its case, its alphabet, its spaces and its hyphens."""
    return tidy(text).upper().translate(_LOOK_ALIKES)


def parse_text(typed: object) -> str:
    if not isinstance(typed, str):
        raise refuse(message("input.expected_text"))
    text = typed.strip()
    if not text:
        raise refuse(message("input.empty"))
    if len(text) > MAX_TEXT:
        raise refuse(message("input.long_text", length=len(text), limit=MAX_TEXT))
    if control := _CONTROL.search(text):
        raise refuse(message("input.control_character", code=f"U+{ord(control[0]):04X}", position=control.end()))
    return unicodedata.normalize("NFC", text)


@dataclass(frozen=True, eq=False)
class Parsed:
    """A field that is typed as text and read by `parse`."""

    parse: Callable[[str], object]
    schema: Mapping[str, object]

    def __get_pydantic_core_schema__(self, source: object, handler: object) -> CoreSchema:
        return core_schema.no_info_plain_validator_function(lambda typed: self.parse(parse_text(typed)))

    def __get_pydantic_json_schema__(self, schema: object, handler: object) -> dict[str, Any]:
        return dict(self.schema)


@dataclass(frozen=True)
class Shorthand:
    """A model that may be typed as the value of its main `key` alone."""

    key: str

    def __get_pydantic_core_schema__(self, source: object, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.no_info_before_validator_function(self.expand, handler(source))

    def expand(self, typed: object) -> object:
        return {self.key: typed} if isinstance(typed, str) else typed

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        return {"anyOf": [{"type": ["string", "number", "boolean"]}, handler(schema)], "x-shorthand": self.key}


@dataclass(frozen=True)
class Listed:
    """A tuple, typed empty only with `empty`. With `single`, one item may stand without its brackets."""

    single: bool = False
    empty: bool = False

    def __get_pydantic_core_schema__(self, source: object, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.no_info_before_validator_function(self.expand, handler(source))

    def expand(self, typed: object) -> object:
        if typed == [] and not self.empty:
            raise refuse(message("input.empty_list"))
        return [typed] if self.single and not isinstance(typed, list | tuple) else typed

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        array = handler(schema) | {"minItems": 0 if self.empty else 1}
        return {"anyOf": [array["items"], array]} if self.single else array


def choice(*names: str, **aliases: str) -> Parsed:
    """One of `names`, in any case and in look-alike letters. `aliases` maps a name to its other spellings."""
    known = {skeleton(name): name for name in names}
    known |= {skeleton(alias): name for name, spellings in aliases.items() for alias in spellings.split("|")}

    def parse(text: str) -> str:
        if name := known.get(skeleton(text)) or titled_choice(text, names):
            return name
        raise refuse(message("input.unknown_choice", text=excerpt(text), choices=names), nearest(text, names))

    return Parsed(parse, {"type": "string", "examples": list(names), "x-choices": list(names)})


def whole_number(low: int, high: int) -> Parsed:
    def parse(text: str) -> int:
        number, rest = split_number(text)
        if rest or number != int(number) or not low <= number <= high:
            raise refuse(message("input.whole_number", text=excerpt(text), low=low, high=high))
        return int(number)

    return Parsed(parse, {"type": ["integer", "string"], "minimum": low, "maximum": high})


def _relative_path(text: str) -> str:
    path = text.replace("\\", "/")
    if path.startswith(("/", "~")) or ":" in path or ".." in path.split("/"):
        raise refuse(message("input.outside_folder", text=excerpt(text)))
    return path


_YES_OR_NO = choice("true", "false", true="yes|так|да|1|истина|істина", false="no|ні|нет|0|ложь|хибність")

Words = Annotated[str, Parsed(str, {"type": ["string", "number"]})]
Identifier = Annotated[str, Parsed(lambda text: " ".join(text.split()), {"type": ["string", "number"]})]
Date = Annotated[datetime.date, Parsed(parse_date, {"type": "string", "x-format": "date"})]
Flag = Annotated[bool, Parsed(lambda text: _YES_OR_NO.parse(text) == "true", {"type": ["boolean", "string"]})]
RelativePath = Annotated[str, Parsed(_relative_path, {"type": "string"})]
