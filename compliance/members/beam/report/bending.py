"""The stress block of the weakest model that has one."""

from __future__ import annotations

import math

from compliance.assessment.results import MemberResult
from compliance.engine.group import Item
from compliance.engine.trail import Entry, Trail
from compliance.expressions.layout import symbol
from compliance.messages import Language, message
from compliance.report.document import Block, Figure
from compliance.report.figures import Force, stress_block


def blocks(trail: Trail, result: MemberResult, language: Language) -> list[Block]:
    moments = [
        (entry.value, entry.item) for entry in trail.all_of("M_block") if isinstance(entry.value, float) and entry.item
    ]
    wanted = [candidate for candidate in moments if candidate[1].role != "bare"]
    if not wanted:
        return []
    moment, model = min(wanted, key=lambda candidate: candidate[0])
    figure = _Block(trail, model).figure(moment, language)
    return [figure] if figure else []


class _Block:
    def __init__(self, trail: Trail, model: Item) -> None:
        self.trail, self.model = trail, model

    def entry(self, step: str) -> Entry | None:
        rules = self.trail.sheet.rules
        return self.trail.find(step, self.model if step in rules.steps and rules.steps[step].over else None)

    def value(self, step: str) -> float:
        """A term that the member lacks is zero."""
        entry = self.entry(step)
        return entry.value if entry and isinstance(entry.value, float) else 0.0

    def force(self, step: str, depth: float, sign: float = 1.0, steel: bool = True) -> list[Force]:
        entry = self.entry(step)
        return [Force(symbol(entry.symbol), depth, sign * self.value(step), steel)] if entry and entry.value else []

    def figure(self, moment: float, language: Language) -> Figure | None:
        """None unless the forces are in equilibrium on one concrete, with all the steel at its strength."""
        strengths = self.trail.all_of("f_cd")
        x, tension = self.value("x"), self.value("T")
        if len(strengths) != 1 or not isinstance(stress := strengths[0].value, float):
            return None
        if not 0 < x == self.value("x_free"):
            return None
        concrete = message("report_models.concrete").render(language)
        forces = [
            Force(concrete, x / 2, tension - self.value("N_sc"), steel=False),
            *self.force("N_sc", self.value("a_c")),
            *self.force("T", self.value("d_red"), -1.0),
        ]
        if overhangs := self.force("C_f", min(x, self.value("h_f")) / 2, steel=False) if x > self.value("h_f") else []:
            web = forces[0].force - overhangs[0].force
            forces[:1] = [*overhangs, Force(message("report_models.web").render(language), x / 2, web, steel=False)]
        # Where the top bars are left out, these are not the forces that give the moment.
        if not math.isclose(-sum(force.force * force.depth for force in forces), moment, rel_tol=1e-6):
            return None
        drawing = stress_block(
            self.value("h"), x, stress, forces, language, stress_caption=symbol(strengths[0].symbol), moment=moment
        )
        title = self.trail.sheet.rules.families[self.model.family].roles[self.model.role].title
        return Figure(drawing, message("report_models.stress_block", model=title or self.model.role).render(language))
