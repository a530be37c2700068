"""One member's data, checked field by field and then as a whole."""

from __future__ import annotations

from contextlib import suppress

from compliance.errors import nearest
from compliance.members.kinds import CROSS_CHECKS, Member
from compliance.messages import message
from compliance.reading.values.extras import unread_extras
from compliance.reading.values.refusal import Finding, excerpt
from compliance.reading.values.shapes import shape_of
from compliance.reading.values.validation import readable_part, validate
from compliance.reading.values.vocabulary import Vocabulary


def validate_member(data: object, vocabulary: Vocabulary | None) -> tuple[Member | None, list[Finding]]:
    """The member, unless a finding is a fault."""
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
        if vocabulary and member.extra:
            findings.extend(unread_extras(member.extra, vocabulary))
        for key, checks in CROSS_CHECKS[Member].items():
            if getattr(member, key):
                for check in checks:
                    findings.extend(check(member))
        return (member if all(finding.notice for finding in findings) else None), findings
    with suppress(ValueError):
        readable = readable_part(shape_of(Member), data, vocabulary)
        for checks in CROSS_CHECKS[Member].values():
            for check in checks:
                with suppress(AttributeError):
                    findings.extend(check(readable))
    return None, findings
