"""A beam as rule files see it: its own keys, the case's, and a few lists put together from them."""

from __future__ import annotations

from dataclasses import dataclass, replace

from compliance.engine.kinds import View
from compliance.members.beam.crack_items import CrackHistory, Modulus, histories_of, uncertain_moduli_of
from compliance.members.beam.inputs import Beam
from compliance.members.beam.loads import PartialLoad, PointLoad
from compliance.members.beam.scheme import PlacedPoint
from compliance.members.beam.sections import BeamRow
from compliance.members.beam.works import Works, works_of
from compliance.members.heading import CaseHeading
from compliance.members.items import BarSet, Pour, bar_sets
from compliance.members.reinforcement import Layer, Stirrups
from compliance.members.take_down import FloorLoad, floor_loads_of, if_in
from compliance.quantity import Quantity
from compliance.strengthening.inputs import ShearStrengthening, Strengthening


@dataclass(frozen=True)
class Change:
    """A place where the reinforcement changes, at `at` mm from each support."""

    at: float
    kind: str
    path: str = ""


@dataclass(frozen=True)
class PointItem(View):
    """A point load, or a partial one. `design`, `permanent` and `variable` are forces, which only the first has."""

    BASES = (PlacedPoint, PartialLoad)
    base: PointLoad | PartialLoad
    role: str
    path: str
    design: Quantity | None
    permanent: Quantity | None
    variable: Quantity | None
    design_line: Quantity | None
    permanent_line: Quantity | None
    variable_line: Quantity | None
    design_area: Quantity | None
    permanent_area: Quantity | None
    variable_area: Quantity | None

    @classmethod
    def of(cls, load: PointLoad | PartialLoad, role: str, path: str) -> PointItem:
        stated = (load.design, load.permanent, load.variable)
        return cls(load, role, path, *(if_in(unit, figure) for unit in ("kN", "kN/m", "kPa") for figure in stated))


@dataclass(frozen=True)
class BeamSubject(View):
    BASES = (BeamRow,)
    base: Beam | None
    case: CaseHeading

    @property
    def reinforcement(self) -> tuple[BarSet, ...]:
        if (member := self.base) is None:
            return ()
        parts: list[tuple[str, str, Layer | Stirrups | Strengthening | ShearStrengthening]] = [
            (role, f"{role}[{index}]" if len(layers) > 1 else role, layer)
            for role, layers in (("tension", member.tension), ("compression", member.compression))
            for index, layer in enumerate(layers)
        ]
        if member.strengthening and member.strengthening.steel:
            parts.append(("added", "strengthening", member.strengthening))
        if member.stirrups and not member.stirrups.absent:
            parts.append(("stirrups", "stirrups", member.stirrups))
        if member.strengthening and (ties := member.strengthening.stirrups) and not ties.absent:
            parts.append(("added_stirrups", "strengthening.stirrups", ties))
        if member.shear_strengthening and member.shear_strengthening.steel:
            parts.append(("external_stirrups", "shear_strengthening", member.shear_strengthening))
        return bar_sets(parts)

    @property
    def cuts(self) -> tuple[Change, ...]:
        places = {layer.stops_at.value for layer in (self.base.tension if self.base else ()) if layer.stops_at}
        return tuple(Change(at, "cut") for at in sorted(places))

    @property
    def shear_stations(self) -> tuple[Change, ...]:
        """Where the resistance to shear may drop. Bars that stop short may leave the support a lesser depth."""
        if (member := self.base) is None:
            return ()
        kinds = {layer.bent_up.value: "bend" for layer in member.tension if layer.bent_up}
        kinds |= {zone.start.value: "zone" for zone in (member.stirrups.zones if member.stirrups else ())}
        support = (Change(0.0, "support"),) if self.cuts else ()
        return (*(Change(at, kind) for at, kind in sorted(kinds.items())), *support)

    @property
    def concretes(self) -> tuple[Pour, ...]:
        if (member := self.base) is None:
            return ()
        old = Pour(member.concrete, "old", "concrete")
        added = member.strengthening.concrete if member.strengthening else None
        return (old, Pour(added, "jacket", "strengthening.concrete")) if added else (old,)

    @property
    def placed_loads(self) -> tuple[PointItem, ...]:
        if not (loads := self.base and self.base.loads):
            return ()
        return tuple(
            PointItem.of(load, role, f"loads.{key}[{index}]")
            for role, key in (("", "points"), ("partial", "partial"))
            for index, load in enumerate(getattr(loads, key))
        )

    @property
    def floor_loads(self) -> tuple[FloorLoad, ...]:
        if not (self.base and self.base.loads and self.base.loads.taken_down):
            return ()
        return tuple(floor_loads_of(self.base.loads, any(works.is_weighed for works in self.works)))

    @property
    def works(self) -> tuple[Works, ...]:
        """Those whose weight is added, and any earlier one. Under `self_weight` every weight is."""
        if (member := self.base) is None:
            return ()
        listed = getattr(member, "all_works", None) or (works_of(member) if member.strengthening else ())
        if added := member.shear_strengthening:
            listed = (*listed, Works(added, "shear_strengthening", False, bool(added.add_weight), "shear"))
        if not listed:
            return ()
        roles = {id(member.strengthening): "present", id(member.earlier_strengthening): "earlier"}
        weighs_all = bool(member.loads and member.loads.self_weight)
        placed = (
            replace(
                works, role=roles.get(id(works.strengthening), works.role), is_weighed=works.is_weighed or weighs_all
            )
            for works in listed
        )
        return tuple(works for works in placed if works.is_weighed or works.role == "earlier")

    @property
    def crack_histories(self) -> tuple[CrackHistory, ...]:
        return histories_of(self.base) if self.base and self.base.cracks else ()

    @property
    def uncertain_moduli(self) -> tuple[Modulus, ...]:
        return uncertain_moduli_of(self.base) if self.base and self.base.cracks else ()
