"""What a kind of member and its variants need of a rule set."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from compliance.engine.kinds import MemberKind
from compliance.engine.rulefiles.collect import Collected
from compliance.engine.rules import Check, Place, RuleTable, Step
from compliance.errors import Problem, nearest
from compliance.messages import message


def unknown_reads(
    kind: MemberKind,
    steps: Mapping[str, Step],
    tables: Mapping[str, RuleTable],
    checks: Mapping[str, Check],
    place: Place,
) -> Iterator[Problem]:
    """Reports each name that the kind's Python reads and the rules lack."""
    for check, names in kind.reads.items():
        for name in sorted(names) if not check or check in checks else ():
            if name not in steps and name not in tables:
                yield place.problem(message("rules.read_by_program", name=name, kind=kind.name), nearest(name, steps))


def omitted_steps(kind: MemberKind, found: Collected) -> Iterator[Problem]:
    """Reports each step that is `required_of` every variant, and that one of them does not provide."""
    for name, fields in found.definitions["steps"].items():
        if "required_of" in fields:
            selector = fields["required_of"].choice(kind.variants)
            variants = (provision.variant for provision in found.provisions["steps", name] if provision.has_cases)
            provided = {value for variant in variants if variant for value in variant.values}
            for value in kind.variants[selector]:
                if value not in provided:
                    yield fields.place.problem(message("rules.step_omitted", name=name, step=selector, value=value))
