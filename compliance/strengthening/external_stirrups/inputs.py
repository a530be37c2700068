"""The keys of external stirrups."""

from __future__ import annotations

from collections.abc import Iterator

from compliance.members.beam.section import Section
from compliance.members.materials import SteelField
from compliance.messages import message
from compliance.reading.values.bars import LegsField
from compliance.reading.values.fields import Model
from compliance.reading.values.measures import Area
from compliance.reading.values.refusal import Finding


class StirrupKeys(Model):
    bars: LegsField | None = None
    area: Area | None = None
    steel: SteelField | None = None


def check_legs(stirrups: StirrupKeys, section: Section) -> Iterator[Finding]:
    if stirrups.bars is not None and not stirrups.bars:
        yield Finding(message("wraps.no_legs"), ("shear_strengthening", "bars"))
