"""The lists that the crack-length rules range over."""

from __future__ import annotations

import datetime
from dataclasses import dataclass

from compliance.expressions.figures import Day
from compliance.members.beam.inputs import Beam
from compliance.members.cracks import Interval
from compliance.messages import Text, message
from compliance.quantity import Quantity


@dataclass(frozen=True)
class CrackSurvey:
    """One entry of a member's `cracks`."""

    id: str
    date: datetime.date | None
    lengths: tuple[Quantity, ...]
    intervals: tuple[Interval, ...]
    path: str
    is_latest: bool

    @property
    def caption(self) -> Text:
        if self.date is None:
            return message("cracks.crack", id=self.id)
        return message("cracks.crack_on", id=self.id, date=Day(self.date))


@dataclass(frozen=True)
class CrackHistory:
    """The surveys of one crack since its last repair, the latest last."""

    id: str
    path: str
    surveys: tuple[CrackSurvey, ...]
    was_repaired: bool
    longest_before_repair: float | None

    @property
    def caption(self) -> Text:
        return message("cracks.crack", id=self.id)


@dataclass(frozen=True)
class Modulus:
    """A modulus for which the case states a mean, a scatter or samples."""

    role: str
    path: str
    value: Quantity
    mean: float | None
    sd: float | None
    cov: float | None
    samples: tuple[float, ...]


def histories_of(member: Beam) -> tuple[CrackHistory, ...]:
    """Lists the open cracks. An entry that is marked as repaired closes the crack, until a later one finds it again."""
    entries: dict[str, list[int]] = {}
    for index, crack in enumerate(member.cracks):
        entries.setdefault(crack.id, []).append(index)
    histories = []
    for name, indices in entries.items():
        indices.sort(key=lambda index: member.cracks[index].date or datetime.date.min)
        closed = max((place for place, index in enumerate(indices, 1) if member.cracks[index].repaired), default=0)
        before = [member.cracks[index] for index in indices[:closed]]
        lengths = [end.value for crack in before for end in (*crack.lengths, *(span.upper for span in crack.intervals))]
        surveys = tuple(
            CrackSurvey(name, crack.date, crack.lengths, crack.intervals, f"cracks[{index}]", index == indices[-1])
            for index, crack in ((position, member.cracks[position]) for position in indices[closed:])
        )
        if surveys:
            histories.append(CrackHistory(name, surveys[-1].path, surveys, bool(before), max(lengths, default=None)))
    return tuple(histories)


def uncertain_moduli_of(member: Beam) -> tuple[Modulus, ...]:
    """Of the existing concrete, and of all that is in tension."""
    typed = [("concrete", "concrete", member.concrete.modulus)]
    for index, layer in enumerate(member.tension):
        path = f"tension[{index}]" if len(member.tension) > 1 else "tension"
        typed.append(("reinforcement", f"{path}.steel", layer.steel.modulus))
    if added := member.strengthening:
        typed.append(("reinforcement", "strengthening", getattr(added, "modulus", None)))
        typed.append(("reinforcement", "strengthening.steel", added.steel.modulus if added.steel else None))
    return tuple(
        Modulus(role, f"{path}.modulus", modulus, modulus.mean, modulus.sd, modulus.cov, modulus.samples)
        for role, path, modulus in typed
        if modulus and (modulus.mean or modulus.sd or modulus.cov or modulus.samples)
    )
