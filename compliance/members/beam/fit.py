"""Whether the steel can lie in the section at all. What cannot is a piece count, or a figure in another unit."""

from __future__ import annotations

import math
from collections.abc import Iterator

from compliance.members.beam.inputs import Beam
from compliance.messages import message
from compliance.reading.values.bars import bars_area, greatest_radius
from compliance.reading.values.refusal import Finding

# These bounds are far beyond any code's, so that only a slip meets them. All are in mm.
_LEAST_GAP = 25
_THICKEST_USUAL_LEG = 16
_LEAST_A, _THIN_MEMBER = 10, 100
_GREATEST_SHARE_OF_STEEL = math.pi / 4  # of bars that touch


def layers_fit(member: Beam) -> Iterator[Finding]:
    """Steel packed as tightly as can be against its face still has its centroid some way in."""
    section = member.section
    for key in ("tension", "compression"):
        width = section.flange_width if key == "compression" and section.flange_width else section.b
        for index, layer in enumerate(getattr(member, key)):
            a, amount = layer.a, layer.bars or layer.area
            area = bars_area(layer.bars) if layer.bars else layer.area.value if layer.area else 0.0
            if a.value < greatest_radius(layer.bars) or (area >= width.value * section.h.value / 2 and layer.area):
                continue  # these have causes of their own
            if a.value < _LEAST_A and section.h.value >= _THIN_MEMBER:
                yield Finding(message("notation.small_a", a=a.typed), (key, index, "a"))
            elif a.value < area / (_GREATEST_SHARE_OF_STEEL * width.value) / 2:
                cause = message("notation.steel_does_not_fit", steel=amount.typed, a=a.typed, b=width.typed)
                yield Finding(cause, (key, index, "bars" if layer.bars else "area"))


def stirrups_fit(member: Beam) -> Iterator[Finding]:
    """The legs of one stirrup lie side by side across the web, and the stirrups one after another along it."""
    stirrups, b = member.stirrups, member.section.b
    if stirrups is None or stirrups.absent:
        return
    room = b.value + _LEAST_GAP
    if legs := stirrups.bars:
        if sum(group.count * (group.diameter.value + _LEAST_GAP) for group in legs) > room:
            yield Finding(message("notation.legs_do_not_fit", legs=legs.typed, b=b.typed), ("stirrups", "bars"))
    elif (area := stirrups.area) and area.value > (
        room / (_THICKEST_USUAL_LEG + _LEAST_GAP) * math.pi * _THICKEST_USUAL_LEG**2 / 4
    ):
        yield Finding(message("notation.legs_do_not_fit", legs=area.typed, b=b.typed), ("stirrups", "area"))
    if (spacing := stirrups.spacing) and spacing.value <= _LEAST_GAP + max(2 * greatest_radius(legs), 5):
        yield Finding(message("notation.small_spacing", spacing=spacing.typed), ("stirrups", "spacing"))
