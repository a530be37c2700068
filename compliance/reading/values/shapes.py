"""The shape of a model's fields, read from their annotations, so that new fields need no other code."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, Union, get_args, get_origin

from pydantic import BaseModel

MAIN_KEYS = frozenset({"value", "class", "kind", "category", "answer"})
"""Keys whose value may stand alone for their group."""


@dataclass(frozen=True)
class FieldType:
    """`annotation` is the whole type; `core` is the same without None and without its `markers`."""

    annotation: Any
    core: Any
    markers: tuple[object, ...]

    @property
    def model(self) -> type[BaseModel] | None:
        is_class = isinstance(self.core, type) and get_origin(self.core) is None
        return self.core if is_class and issubclass(self.core, BaseModel) else None

    @property
    def item(self) -> FieldType | None:
        """The shape of a tuple's items."""
        return shape_of(get_args(self.core)[0]) if get_origin(self.core) is tuple else None

    @property
    def entry(self) -> FieldType | None:
        """The shape of a mapping's values."""
        return shape_of(get_args(self.core)[1]) if get_origin(self.core) is dict else None

    def child(self, step: str | int) -> FieldType | None:
        if isinstance(step, int):
            return self.item
        return fields_of(self.model).get(step) if self.model else self.entry

    def expand(self, typed: object) -> object:
        """`typed` without its shorthand."""
        for marker in self.markers:
            if expand := getattr(marker, "expand", None):
                typed = expand(typed)
        return typed


@cache
def shape_of(annotation: Any) -> FieldType:
    core, markers = annotation, []
    while True:
        options = [option for option in get_args(core) if option is not NoneType]
        if get_origin(core) is Annotated:
            markers += options[1:]
        elif get_origin(core) not in (Union, UnionType) or len(options) != 1:
            return FieldType(annotation, core, tuple(markers))
        core = options[0]


@cache
def fields_of(model: type[BaseModel]) -> dict[str, FieldType]:
    """By the key that the user types."""
    return {info.alias or name: shape_of(info.rebuild_annotation()) for name, info in model.model_fields.items()}
