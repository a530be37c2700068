"""The paths by which a rule file reads the case: checked against the input models, and followed."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import is_dataclass
from functools import cache
from typing import Any, get_args, get_origin, get_type_hints

from pydantic import BaseModel

from compliance.engine.kinds import View
from compliance.engine.rules import Place, RuleSet
from compliance.errors import InputError, nearest
from compliance.messages import message
from compliance.quantity import Quantity

ITEM_KEYS = ("item", "role", "number")
"""What every item of a family answers, beside its own keys: itself, its role, and its place from 1."""
_OF_QUANTITY = ("mean", "observed", "spread", "greatest")


def follow(owner: Any, key: str) -> Any:
    if isinstance(owner, dict):
        return owner.get(key)
    if isinstance(owner, Quantity):
        return getattr(owner, key) if key in _OF_QUANTITY else None
    return getattr(owner, f"{key}_" if key in ("class", "from") else key, None)


def check_path(rules: RuleSet, over: str | None, path: str, place: Place) -> None:
    if over is None or path not in ITEM_KEYS:
        above, _, last = path.rpartition(".")
        _types_at(family_types(rules, over), above if above and last in _OF_QUANTITY else path, place)


def family_types(rules: RuleSet, name: str | None) -> tuple[object, ...]:
    if name is None:
        return (rules.kind.subject,)
    family = rules.families[name]
    return _types_at(family_types(rules, family.parent), family.of, family.place) if family.of else ()


def _types_at(types: tuple[object, ...], path: str, place: Place) -> tuple[object, ...]:
    for key in path.split("."):
        if entries := [get_args(owner_type)[1] for owner_type in types if get_origin(owner_type) is dict]:
            types = tuple(found for entry in entries for found in _leaves(entry))
            continue
        known = [_keys(owner_type) for owner_type in types if isinstance(owner_type, type)]
        if not any(key in keys for keys in known):
            close = nearest(key, [name for keys in known for name in keys])
            raise InputError([place.problem(message("rules.unknown_path", path=path[:80]), close)])
        types = tuple(found for keys in known if key in keys for found in _leaves(keys[key]))
    return types


def _leaves(annotation: object) -> Iterator[object]:
    if get_origin(annotation) is dict or not get_args(annotation):
        yield annotation
    else:
        for argument in get_args(annotation):
            yield from _leaves(argument)


@cache
def _keys(owner: type) -> Mapping[str, object]:
    keys: dict[str, object] = {}
    if issubclass(owner, BaseModel):
        keys = {field.alias or name: field.annotation for name, field in owner.model_fields.items()}
    elif is_dataclass(owner) and owner is not Quantity:
        for base in owner.BASES if issubclass(owner, View) else ():
            keys |= _keys(base)
        keys |= {name: hint for name, hint in get_type_hints(owner).items() if name not in ("base", "BASES")}
    else:
        return keys
    defined = (
        entry for base in reversed(owner.__mro__) if base not in BaseModel.__mro__ for entry in vars(base).items()
    )
    properties = {name: attribute.fget for name, attribute in defined if isinstance(attribute, property)}
    return keys | {name: get_type_hints(getter).get("return") for name, getter in properties.items()}
