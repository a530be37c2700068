"""Reading `functions`. Each is parsed when it is first called, so the order of the files does not matter."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from compliance.engine.rulefiles.fields import Fields, fault
from compliance.errors import InputError
from compliance.expressions.operations import AGGREGATES, FUNCTIONS, QUESTIONS
from compliance.expressions.parse import Function
from compliance.messages import message

FUNCTION_KEYS = ("of", "formula")
_MOST_NESTED = 20


class Functions(Mapping[str, Function]):
    def __init__(self, written: Mapping[str, Fields]) -> None:
        self._written = written
        self._parsed: dict[str, Function] = {}
        self._faults: dict[str, InputError] = {}
        self._open: list[str] = []

    def __iter__(self) -> Iterator[str]:
        return iter(self._written)

    def __len__(self) -> int:
        return len(self._written)

    def __getitem__(self, name: str) -> Function:
        return self._parsed.get(name) or self.read(name)

    def read(self, name: str) -> Function:
        """Parses one. A function that calls a faulty one repeats that fault, and has none of its own."""
        if name in self._faults:
            raise self._faults[name]
        fields = self._written[name].only(FUNCTION_KEYS)
        if name in (*FUNCTIONS, *AGGREGATES, *QUESTIONS):
            raise fault(fields.place, message("rules.bad_name", name=name))
        if name in self._open:
            raise fault(fields.place, message("rules.circular_function", name=name))
        if len(self._open) >= _MOST_NESTED:
            raise fault(fields.place, message("rules.long_chain", limit=_MOST_NESTED))
        self._open.append(name)
        try:
            parameters = tuple(parameter.name().id for parameter in fields["of"].items())
            self._parsed[name] = Function(parameters, fields["formula"].formula(self))
        except InputError as error:
            self._faults[name] = error
            raise
        finally:
            self._open.pop()
        return self._parsed[name]
