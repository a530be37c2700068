"""One beam."""

from __future__ import annotations

from typing import Annotated

from pydantic import Field

from compliance.members.beam.bearing import BearingSize, Mesh
from compliance.members.beam.loads import Combination, Loads
from compliance.members.beam.section import Section
from compliance.members.cracks import Crack, CrackCriterion
from compliance.members.forces import Elements
from compliance.members.forecast import Forecast
from compliance.members.materials import ConcreteField
from compliance.members.reinforcement import Layers, StirrupsField
from compliance.members.reliability import Reliability, ResponsibilityFactor, TargetBeta
from compliance.members.service import Limits, Measured
from compliance.members.setting import Category, Exposure
from compliance.members.survey import AnswerField, ConditionField, Defect, DefectField
from compliance.quantity import Quantity
from compliance.reading.values.extras import Extras
from compliance.reading.values.fields import Flag, Identifier, Listed, Model, Words, choice
from compliance.reading.values.measures import LENGTH, RATIO, Distance
from compliance.strengthening.inputs import ShearStrengthening, Strengthening

_SUPPORT = choice(
    "simple",
    "cantilever",
    simple="шарнірне|шарнирное|шарнірна|шарнирная|шарнір|шарнир|вільне|свободное|однопролітна|однопролетная"
    "|шарнирно опертая|шарнірно обперта|свободно опертая|вільно обперта|разрезная|розрізна",
    cantilever="консоль|консольна|консольная",
)
_LAW = choice("bilinear", "curvilinear", bilinear="дволінійна|двухлинейная", curvilinear="криволінійна|криволинейная")


_Span = Annotated[Quantity, LENGTH.within("200 mm", "100 m")]
_ENDS = choice("left", "right", "both", left="лівий|левый", right="правий|правый", both="обидва|оба")


class Overhangs(Model):
    left: _Span | None = None
    right: _Span | None = None


class BeamKeys(Model):
    """The keys that may differ from one section to another."""

    id: Identifier
    category: Category | None = None
    section: Section
    concrete: ConcreteField
    tension: Layers = ()
    compression: Layers = ()
    bottom: Layers = ()
    top: Layers = ()
    stirrups: StirrupsField | None = None
    span: Annotated[Quantity, LENGTH.within("200 mm", "100 m")] | None = None
    support: Annotated[str, _SUPPORT] | None = None
    bearing: BearingSize | None = None
    anchorage: Distance | None = None
    bearing_width: BearingSize | None = None
    bearing_setback: Distance | None = None
    bearing_mesh: Mesh | None = None
    loads: Loads | None = None
    combinations: Annotated[tuple[Combination, ...], Listed()] = ()
    elements: Elements = ()
    gamma_n: ResponsibilityFactor | None = None
    target_beta: TargetBeta | None = None
    strengthening: Strengthening | None = None
    earlier_strengthening: Strengthening | None = None
    shear_strengthening: ShearStrengthening | None = None
    cracks: Annotated[tuple[Crack, ...], Listed(single=True, empty=True)] = ()
    crack_criterion: CrackCriterion | None = None
    exposure: Exposure | None = None
    measured: Measured | None = None
    forecast: Forecast | None = None
    limits: Limits | None = None
    concrete_law: Annotated[str, _LAW] | None = None
    deformation_model: Flag | None = None
    defects: Annotated[tuple[DefectField, ...], Listed(single=True, empty=True)] = ()
    condition: ConditionField | None = None
    checklist: dict[str, AnswerField] = Field(default_factory=dict)
    reliability: Reliability | None = None
    labels: dict[str, Words] = Field(default_factory=dict)
    extra: Extras = Field(default_factory=dict)


class BeamSection(BeamKeys):
    """A place in a beam, with the keys that differ there."""

    section: Section | None = None  # type: ignore[assignment]
    concrete: ConcreteField | None = None  # type: ignore[assignment]


class Beam(BeamKeys):
    spans: Annotated[tuple[_Span, ...], Listed(single=True)] = ()
    overhangs: Overhangs | None = None
    fixed_ends: Annotated[str, _ENDS] | None = None
    redistribution: Annotated[Quantity, RATIO.within("0", "0.3")] | None = None
    held_down: Flag | None = None
    sections: Annotated[tuple[BeamSection, ...], Listed()] = ()

    @property
    def is_continuous(self) -> bool:
        """Whether its `spans` are more than a simple beam."""
        overhangs = self.overhangs and (self.overhangs.left or self.overhangs.right)
        return bool(self.spans[1:] or (self.spans and (overhangs or self.fixed_ends)))

    @property
    def all_defects(self) -> tuple[Defect, ...]:
        return (*self.defects, *(defect for section in self.sections for defect in section.defects))
