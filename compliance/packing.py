"""The product's frozen records as JSON, and back. Unpacking builds data alone, and imports nothing.

Every value has a number. Texts and figures come first. The rest follow in batches of one type and length, each
holding only numbers from before it, so that a batch is built in one call. Equal records are stored once.
"""

from __future__ import annotations

import json
import sys
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import fields, is_dataclass
from fractions import Fraction
from functools import partial
from itertools import chain, repeat, starmap
from typing import Any, NamedTuple, TypeAlias

from compliance.yamltree import Entries, Items, Scalar

_ATOMS = (str, int, float, bool, type(None))
_Rows: TypeAlias = Iterable[tuple[Any, ...]]


class _Form(NamedTuple):
    """`split` gives one value's parts, and `build` makes many values from theirs."""

    split: Callable[[Any], Iterable[object]]
    build: Callable[[_Rows], Iterable[object]]
    is_shared: bool = True


def _mappings(rows: _Rows) -> Iterable[object]:
    return [dict(zip(row[::2], row[1::2], strict=True)) for row in rows]


def _with_attributes(values: list[object], names: Sequence[str], columns: _Rows) -> list[object]:
    # Several times faster than the constructor of a frozen dataclass.
    for name, column in zip(names, columns, strict=True):
        list(map(object.__setattr__, values, repeat(name), column))
    return values


def _node_form(node_type: Any, plain: type) -> _Form:
    def build(rows: _Rows) -> list[object]:
        contents, *marks = zip(*rows, strict=True)
        return _with_attributes(list(map(node_type, contents)), node_type.__slots__, marks)

    return _Form(lambda node: [plain(node), *(getattr(node, slot) for slot in node_type.__slots__)], build)


def _record_form(record_type: Any) -> _Form:
    names = [field.name for field in fields(record_type)]

    def build(rows: _Rows) -> list[object]:
        listed = list(rows)
        return _with_attributes([object.__new__(record_type) for _ in listed], names, zip(*listed, strict=True))

    return _Form(lambda record: [getattr(record, name) for name in names], build, "__eq__" in vars(record_type))


_FORMS: dict[type, _Form] = {
    tuple: _Form(iter, iter),
    frozenset: _Form(iter, partial(map, frozenset)),
    list: _Form(iter, partial(map, list), is_shared=False),
    dict: _Form(lambda entries: chain.from_iterable(entries.items()), _mappings, is_shared=False),
    Fraction: _Form(Fraction.as_integer_ratio, partial(starmap, Fraction)),
    Scalar: _node_form(Scalar, str),
    Items: _node_form(Items, list),
    Entries: _node_form(Entries, dict),
}


def _form(value_type: Any) -> _Form:
    """The types that may be stored: those above, and the product's own frozen dataclasses and named tuples."""
    if value_type in _FORMS:
        return _FORMS[value_type]
    if isinstance(value_type, type) and value_type.__module__.startswith("compliance."):
        if issubclass(value_type, tuple) and hasattr(value_type, "_fields"):
            return _Form(iter, partial(map, partial(tuple.__new__, value_type)))
        if is_dataclass(value_type) and vars(value_type)["__dataclass_params__"].frozen:
            return _record_form(value_type)
    raise TypeError(f"{value_type!r} is not plain data")


class _Packer:
    """A value is known by its order of discovery until `table` sorts the values into batches."""

    def __init__(self, given: Sequence[object]) -> None:
        # Holding each value keeps its id from being used again.
        self.seen: dict[int, tuple[int, object]] = {id(value): (number, value) for number, value in enumerate(given)}
        self.given = len(given)
        self.depths = [0] * len(given)
        self.equal: dict[object, int] = {}
        self.forms: dict[type, _Form] = {}
        self.atoms: dict[int, object] = {}
        self.batches: defaultdict[tuple[int, str, str, int], dict[int, tuple[int, ...]]] = defaultdict(dict)

    def number(self, value: object) -> int:
        if id(value) not in self.seen:
            self.seen[id(value)] = (self.atom(value) if type(value) in _ATOMS else self.compound(value)), value
        return self.seen[id(value)][0]

    def atom(self, value: object) -> int:
        # 1, 1.0 and True are equal in Python, and so are 0.0 and -0.0.
        number = self.equal.setdefault(value if isinstance(value, str) else (repr(value),), len(self.depths))
        if number == len(self.depths):
            self.depths.append(0)
            self.atoms[number] = value
        return number

    def compound(self, value: object) -> int:
        value_type = type(value)
        form = self.forms.get(value_type) or self.forms.setdefault(value_type, _form(value_type))
        parts = tuple(map(self.number, form.split(value)))
        number = self.equal.setdefault((value_type, parts) if form.is_shared else id(value), len(self.depths))
        if number == len(self.depths):
            self.depths.append(1 + max(map(self.depths.__getitem__, parts), default=0))
            self.batches[self.depths[number], value_type.__module__, value_type.__name__, len(parts)][number] = parts
        return number

    def table(self, root: int) -> list[object]:
        batches = sorted(self.batches.items())
        order = chain(range(self.given), self.atoms, *(rows for _, rows in batches))
        places = {number: place for place, number in enumerate(order)}
        written = [
            (module, name, len(rows), length, [places[part] for parts in rows.values() for part in parts])
            for (_, module, name, length), rows in batches
        ]
        return [list(self.atoms.values()), written, places[root]]


def pack(value: object, given: Sequence[object] = ()) -> bytes:
    """Writes `value`, or raises TypeError. What is in `given` is left out, and `unpack` must be given it again."""
    packer = _Packer(given)
    return json.dumps(packer.table(packer.number(value)), ensure_ascii=False, separators=(",", ":")).encode()


def unpack(content: bytes, given: Sequence[object] = ()) -> Any:
    """Reads what `pack` wrote. Raises LookupError, TypeError or ValueError for anything else."""
    atoms, batches, root = json.loads(content)
    values = [*given, *atoms]
    for module, name, count, length, parts in batches:
        build = _form(vars(sys.modules[module])[name]).build
        rows = zip(*[map(values.__getitem__, parts)] * length, strict=True) if length else repeat((), count)
        values += list(build(rows))
    return values[root]
