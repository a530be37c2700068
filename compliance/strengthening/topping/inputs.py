"""The keys of a topping, which are a jacket's."""

from __future__ import annotations

from collections.abc import Iterator

from compliance.members.beam.section import Section
from compliance.messages import message
from compliance.reading.values.refusal import Finding
from compliance.strengthening.jacket.inputs import JacketKeys
from compliance.strengthening.keys import Fitting


class Topping(JacketKeys, Fitting):
    """The keys that its functions read."""


def check_topping(topping: Topping, section: Section) -> Iterator[Finding]:
    if topping.top and not topping.top.value:
        yield Finding(message("methods.no_topping"), ("strengthening", "top"))
    if topping.participation:
        yield Finding(message("methods.topping_participation"), ("strengthening", "participation"))
