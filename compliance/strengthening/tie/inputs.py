"""The keys of an external tie."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Annotated

from compliance.members.beam.section import Section
from compliance.messages import message
from compliance.quantity import Quantity
from compliance.reading.values.fields import Listed
from compliance.reading.values.measures import LENGTH, STRESS
from compliance.reading.values.refusal import Finding
from compliance.strengthening.keys import AddedSteel

_MOST_DEVIATORS = 2


class TieKeys(AddedSteel):
    stress: Annotated[Quantity, STRESS.within("0 MPa", "1800 MPa")] | None = None
    deviators: Annotated[tuple[Annotated[Quantity, LENGTH.within("100 mm", "100 m")], ...], Listed(single=True)] = ()
    anchor_depth: Annotated[Quantity, LENGTH.within("0 mm", "10 m")] | None = None
    slip: Annotated[Quantity, LENGTH.within("0 mm", "50 mm")] | None = None


def check_anchors(tie: TieKeys, section: Section) -> Iterator[Finding]:
    if tie.anchor_depth and not tie.deviators:
        yield Finding(message("methods.straight_anchors"), ("strengthening", "anchor_depth"))
    elif tie.anchor_depth and tie.anchor_depth.value > section.h.value:
        yield Finding(message("methods.low_anchors", h=section.h.typed), ("strengthening", "anchor_depth"))


def check_deviators(tie: TieKeys, span: Quantity | None) -> Iterator[Finding]:
    if span is None:
        yield Finding(message("methods.tie_needs_span"), ("strengthening",))
    if len(tie.deviators) > _MOST_DEVIATORS:
        yield Finding(message("methods.many_deviators"), ("strengthening", "deviators"))
    for index, deviator in enumerate(tie.deviators):
        if span and deviator.value >= span.value:
            yield Finding(message("methods.deviator_outside", span=span.typed), ("strengthening", "deviators", index))
