"""The options that the rule set's tables offer for a member, and that fit it."""

from __future__ import annotations

from dataclasses import dataclass

from compliance.messages import Message
from compliance.strengthening.search.bench import Bench
from compliance.strengthening.sizing import Data, Figures, sizing_of

MEMBER_STEPS = ("b_built", "offered_steel", "offered_concrete")
_STEPS = ("is_buildable", "added_weight", "added_part_weight")


@dataclass(frozen=True, slots=True)
class Candidate:
    """`member` is the whole strengthened member."""

    description: Message
    member: Data
    figures: Figures

    @property
    def strengthening(self) -> Data:
        stated: Data = self.member["strengthening"]
        return stated

    def changed(self, **keys: object) -> Data:
        """The member with other keys in its strengthening. None removes one."""
        strengthening = {key: value for key, value in (self.strengthening | keys).items() if value is not None}
        return self.member | {"strengthening": strengthening}


def candidates(bench: Bench, position: int, known: Figures, method: str, load_level: float) -> list[Candidate]:
    """Lightest first. `known` holds the member's `MEMBER_STEPS`."""
    if any(step not in known for step in MEMBER_STEPS):
        return []
    sizing = sizing_of(method)
    offers = list(sizing.offers(bench.rules, known))
    bare = bench.bare(position)
    fitting = {"load_level": load_level, "add_weight": True}
    members = [bare | {"strengthening": {"method": method, **keys, **fitting}} for _, keys in offers]
    all_figures = bench.figures(members, (*_STEPS, *sizing.steps))
    found = [
        Candidate(description, member, figures)
        for (description, _), member, figures in zip(offers, members, all_figures, strict=True)
        if figures.get("is_buildable")
    ]
    # Rounded, so that of two equal weights the one offered first, which has fewer pieces, stays first.
    return sorted(found, key=lambda candidate: round(candidate.figures["added_weight"], 9))
