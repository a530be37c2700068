"""One member's data, checked field by field and then as a whole."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

from compliance.errors import nearest
from compliance.members.kinds import CROSS_CHECKS, LAYOUT_CHECKS, Member, rows_of
from compliance.messages import message
from compliance.reading.cases.derived import with_derived
from compliance.reading.cases.sections import completed, where_typed
from compliance.reading.forces.interpretation import Forces
from compliance.reading.forces.joining import joined
from compliance.reading.schedules.entries import steps_held
from compliance.reading.values.extras import unread_extras
from compliance.reading.values.refusal import Finding, Refusal, excerpt
from compliance.reading.values.shapes import shape_of
from compliance.reading.values.validation import readable_part, validate
from compliance.reading.values.vocabulary import Vocabulary


def validate_member(
    data: object, vocabulary: Vocabulary | None, faults: Sequence[Finding] = (), forces: Forces | None = None
) -> tuple[Member | None, list[Finding]]:
    """The member, unless a finding is a fault. `faults` are those already found in its notation."""
    earlier = list(dict.fromkeys(faults))
    whole = with_derived(completed(data), earlier)
    member, findings = _validate(whole, vocabulary, forces)
    causes = [finding for finding in findings if not _awaits_derived_a(whole, finding)]
    findings = causes if any(not finding.notice for finding in (*earlier, *causes)) else findings
    # A group whose notation is at fault lacks keys for that reason alone.
    groups = [finding.path[:-1] for finding in earlier if not finding.notice]
    findings = earlier + [found for found in findings if not any(found.path[: len(path)] == path for path in groups)]
    return None if groups else member, where_typed(data, findings) if findings else findings


def _awaits_derived_a(data: object, finding: Finding) -> bool:
    """Whether `a` is missing only because the cover, h0 or the depth that it follows from could not be read."""
    path = finding.path
    if path[-1:] != ("a",) or getattr(finding.cause, "key", None) != "input.missing":
        return False
    return any(steps_held(data, (*path[:-1], key)) == len(path) for key in ("cover", "h0"))


def _in_rows(member: Member) -> Iterator[Finding]:
    layout = list(LAYOUT_CHECKS[Member](member))
    yield from layout
    for row in rows_of(member) if all(finding.notice for finding in layout) else ():
        for key, checks in CROSS_CHECKS[Member].items():
            for check in checks if getattr(row.member, key) else ():
                yield from (replace(finding, path=row.typed_path(finding.path)) for finding in check(row.member))


def _validate(
    data: object, vocabulary: Vocabulary | None, forces: Forces | None
) -> tuple[Member | None, list[Finding]]:
    member, findings = validate(Member, data, vocabulary)
    if vocabulary and isinstance(data, dict) and isinstance(answers := data.get("checklist"), dict):
        findings.extend(
            Finding(
                message("input.unknown_item", text=excerpt(id)), ("checklist", id), nearest(id, vocabulary.checklist)
            )
            for id in answers
            if id not in vocabulary.checklist
        )
    if member is not None:
        for path, owner in (((), member), *((("sections", at), one) for at, one in enumerate(member.sections))):
            if vocabulary and owner.extra:
                findings.extend(finding.under(*path) for finding in unread_extras(owner.extra, vocabulary))
        try:
            member = joined(member, forces)
        except Refusal as refusal:
            return None, [*findings, *refusal.findings]
        findings.extend(_in_rows(member))
        return (member if all(finding.notice for finding in findings) else None), findings
    with suppress(ValueError):
        readable = readable_part(shape_of(Member), data, vocabulary)
        with suppress(AttributeError):
            findings.extend(LAYOUT_CHECKS[Member](readable) if not (readable.sections or readable.spans) else ())
        for checks in CROSS_CHECKS[Member].values():
            for check in checks:
                with suppress(AttributeError):
                    findings.extend(check(readable))
    return None, findings
