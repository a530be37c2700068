"""A member's `extra`: the inputs of a user's own rules."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import GetCoreSchemaHandler
from pydantic_core import CoreSchema, core_schema

from compliance.errors import nearest
from compliance.messages import Text, message
from compliance.quantity import Quantity
from compliance.reading.values.fields import parse_text
from compliance.reading.values.measures import ANY
from compliance.reading.values.refusal import Finding, Refusal, excerpt, refuse
from compliance.reading.values.vocabulary import Vocabulary


@dataclass(frozen=True)
class _AsTheRulesDeclare:
    def __get_pydantic_core_schema__(self, source: object, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.with_info_wrap_validator_function(self.parse, handler(source))

    def parse(self, typed: object, as_quantities: Any, info: core_schema.ValidationInfo) -> Any:
        if not isinstance(typed, dict):
            return as_quantities(typed)
        values, faults = {}, list[Finding]()
        for name, value in typed.items():
            try:
                values[name] = _value(name, value, info.context)
            except Refusal as refusal:
                faults += (finding.under(name) for finding in refusal.findings)
        if faults:
            raise Refusal(*faults)
        return values


def _value(name: str, typed: object, vocabulary: Vocabulary | None) -> Quantity | str:
    if vocabulary and vocabulary.inputs and name not in vocabulary.inputs:
        cause = message("input.undeclared_extra", name=excerpt(name), names=tuple(vocabulary.inputs))
        raise refuse(cause, nearest(name, vocabulary.inputs))
    if typed is None:
        raise refuse(message("input.empty"))
    if vocabulary and name in vocabulary.inputs:
        return vocabulary.inputs[name].parse(typed)
    if isinstance(typed, Mapping) or (vocabulary and name in vocabulary.extra_reads):
        return ANY.parse(typed)
    # No rule is known to read it, so it may as well be a choice of another rule set.
    with suppress(Refusal):
        return ANY.parse(typed)
    return parse_text(typed)


def unread_extras(extra: Mapping[str, object], vocabulary: Vocabulary) -> Iterator[Finding]:
    """Warns of each key that no rule reads: it may be a slip for one that a check is waiting for."""
    for name in extra:
        if name not in vocabulary.extra_reads:
            cause: Text = message("input.unread_extra", name=excerpt(name))
            if close := nearest(name, sorted(vocabulary.extra_reads)):
                cause = message("common.did_you_mean", cause=cause, suggestion=close)
            yield Finding(cause, ("extra", name), notice=True)


Extras = Annotated[dict[str, Annotated[Quantity | str, ANY]], _AsTheRulesDeclare()]
