"""The keys of a concrete jacket."""

from __future__ import annotations

from collections.abc import Iterator

from compliance.members.beam.section import Section
from compliance.messages import message
from compliance.reading.values.bars import greatest_radius
from compliance.reading.values.refusal import Finding
from compliance.strengthening.keys import AddedSteel, Thickness


class JacketKeys(AddedSteel):
    sides: Thickness | None = None
    top: Thickness | None = None
    bottom: Thickness | None = None


def check_cover(jacket: JacketKeys, section: Section) -> Iterator[Finding]:
    if jacket.below and jacket.bottom and jacket.below.value + greatest_radius(jacket.bars) > jacket.bottom.value:
        yield Finding(message("input_checks.outside_jacket", bottom=jacket.bottom.typed), ("strengthening", "below"))
