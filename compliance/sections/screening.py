"""Finds the sections whose input makes no sense, and the laws that soften."""

from __future__ import annotations

import numpy as np

from compliance.sections.forces import CompositeSection
from compliance.sections.parts import Array, ConcreteBlock, Indices, Mask, Part, SteelLayer, area, edges, numbers
from compliance.sections.results import SectionStatus

SHARES_OF_LIMIT = np.array([-1, -0.5, -0.1, -0.01, 0, 0.01, 0.1, 0.3, 0.5, 0.7, 0.9, 0.999, 1])[:, None]
ZERO = 4
ROUNDING = 1e-9


def screen(section: CompositeSection, load_level: Array) -> tuple[Indices, Mask]:
    """Each section's status before solving, and whether one of its laws falls before its limit."""
    shaped = np.isfinite(section.top)
    lawful = np.ones_like(shaped)
    softening = np.zeros_like(shaped)
    for part in section.parts:
        top, bottom = edges(part)
        size = area(part)
        shaped &= np.isfinite(size + top + bottom) & (size >= 0) & (bottom >= top)
        shaped &= part.width >= 0 if isinstance(part, ConcreteBlock) else (top >= section.top) | (size == 0)
        sound, falls = _examine_law(part, len(shaped))
        lawful &= sound
        softening |= falls & (size > 0)
    status = np.where(section.deepest > section.top, SectionStatus.SOLVED, SectionStatus.NO_REINFORCEMENT)
    status[~((load_level >= 0) & (load_level < 1))] = SectionStatus.BAD_LOAD_LEVEL
    status[~lawful] = SectionStatus.BAD_LAW
    status[~shaped] = SectionStatus.BAD_GEOMETRY
    return status, softening


def _examine_law(part: Part, count: int) -> tuple[Mask, Mask]:
    law = part.law
    concrete = isinstance(part, ConcreteBlock)
    shares = SHARES_OF_LIMIT[ZERO:] if concrete else SHARES_OF_LIMIT
    stresses = law.stress(shares * np.full(count, law.limit), *law.parameters)
    noise = ROUNDING * np.abs(stresses).max(axis=0)
    sound = np.isfinite(sum(numbers(part), noise)) & (law.limit > 0) & (law.strength > 0)
    sound &= (stresses * np.sign(shares) >= -noise).all(axis=0)
    sound &= np.abs(stresses[0 if concrete else ZERO]) <= noise
    sound &= stresses[1] > 0 if concrete else stresses[ZERO - 1] < 0
    for strain in (part.yield_strain,) if isinstance(part, SteelLayer) else law.breakpoints if concrete else ():
        sound &= strain > 0
    return sound, (stresses[1:] - stresses[:-1] < -noise).any(axis=0)
