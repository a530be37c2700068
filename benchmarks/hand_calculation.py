"""Each code's design formulas as an engineer would work them on paper, in N and mm.

Nothing here comes from the program or its rule files, so that the two can be held against each other.
"""

from __future__ import annotations

from dataclasses import dataclass
from math import pi, sqrt

import numpy as np
from scipy.optimize import brentq

# SP 20.13330, table 7.1 and 8.2.7: concrete's own weight, and floor loads from 2 kPa. Taken for every code.
PERMANENT_FACTOR, VARIABLE_FACTOR = 1.1, 1.2


@dataclass(frozen=True)
class Concrete:
    name: str
    strength: float
    prism_strength: float
    tensile_strength: float = 0  # the DBN's formulas here need none
    ultimate_strain: float = 0.0035
    plateau_strain: float = 0.0015


@dataclass(frozen=True)
class Steel:
    name: str
    strength: float
    stirrup_strength: float
    yield_strength: float
    modulus: float
    ultimate_strain: float = 0.025
    diameters: range = range(6, 41)


@dataclass(frozen=True)
class Bars:
    count: int
    diameter: int
    a: float = 0

    @property
    def area(self) -> float:
        return self.count * pi * self.diameter**2 / 4


@dataclass(frozen=True)
class Section:
    b: float
    h: float
    concrete: Concrete
    steel: Steel
    rows: tuple[Bars, ...]
    top: Bars | None = None
    overhangs: float = 0
    flange_depth: float = 0

    @property
    def area(self) -> float:
        return sum(row.area for row in self.rows)

    @property
    def d(self) -> float:
        return self.h - sum(row.area * row.a for row in self.rows) / self.area


class Code:
    """The rectangular stress block, which all three codes allow."""

    consequence_class = "KS-2"
    gamma_n: tuple[tuple[str | None, float], ...] = ((None, 1.0),)  # by category; GOST 27751, table 2
    long_term_factor = 0.9
    concretes: tuple[Concrete, ...]
    steels: tuple[Steel, ...]
    stirrup_steels: tuple[Steel, ...]

    def f_c(self, section: Section) -> float:
        return self.long_term_factor * section.concrete.strength

    def f_ct(self, section: Section) -> float:
        return self.long_term_factor * section.concrete.tensile_strength

    def block_depth(self, section: Section) -> float:
        top = section.top.area if section.top else 0
        compressed_area = section.steel.strength * (section.area - top) / self.f_c(section)
        in_flange = compressed_area / (section.b + section.overhangs)
        return max(in_flange, (compressed_area - section.overhangs * section.flange_depth) / section.b)

    def capacity(self, section: Section) -> float:
        """Holds where every bar yields: see `balanced_ratio` and `top_bars_yield`."""
        x, d = self.block_depth(section), section.d
        flange = min(x, section.flange_depth)
        concrete = self.f_c(section) * (section.b * x * (d - x / 2) + section.overhangs * flange * (d - flange / 2))
        return concrete + (section.steel.strength * section.top.area * (d - section.top.a) if section.top else 0)

    def balanced_ratio(self, section: Section) -> float:
        """ξ_R: the block's depth over the bars' depth when they yield as the concrete crushes."""
        return 0.8 / (1 + section.steel.strength / section.steel.modulus / section.concrete.ultimate_strain)

    def top_bars_yield(self, section: Section, top: Bars) -> bool:
        return self.block_depth(section) >= 2 * top.a

    def shear_capacity(self, section: Section, stirrups: Bars, steel: Steel, spacing: float) -> float:
        """By the code's simplest condition, which is on the safe side. 0 if the stirrups are too few to count."""
        raise NotImplementedError

    def cracks_are_fine(self, section: Section, sustained: float, whole: float) -> bool:
        """Under these unfactored moments, indoors."""
        raise NotImplementedError


def _elastic_depth(section: Section, reduced_strain: float) -> float:
    """Of the compressed zone of the cracked web, with SP 63's reduced modulus: prism strength over this strain."""
    modular_ratio = section.steel.modulus * reduced_strain / section.concrete.prism_strength
    ratio = modular_ratio * section.area / (section.b * section.d)
    return section.d * (sqrt(ratio**2 + 2 * ratio) - ratio)


def service_stress(section: Section, moment: float, reduced_strain: float = 0.0015) -> float:
    return moment / (section.area * (section.d - _elastic_depth(section, reduced_strain) / 3))


def is_stiff(section: Section, span: float, sustained: float) -> bool:
    """One cautious rule for every code: fully cracked, with creep in dry air and shrinkage, within l/250."""
    long_term, shrinkage = 0.0034, 0.0005
    strain = service_stress(section, sustained, long_term) / section.steel.modulus
    curvature = strain / (section.d - _elastic_depth(section, long_term))
    return (5 / 48 * curvature + shrinkage / section.d / 8) * span**2 <= span / 250


class Dbn(Code):
    """DBN V.2.6-98, table 3.1 and 3.1.6.2; DSTU B V.2.6-156, 4.1.1, 4.6.3, 5.3.4 and 8.2.6; DBN V.1.2-14, table 5."""

    consequence_class = "CC2"
    gamma_n = (("А", 1.1), ("Б", 1.05), ("В", 1.0))
    long_term_factor = 1.0
    concretes = (
        Concrete("C16/20", 11.5, 15, ultimate_strain=0.00323, plateau_strain=0.00058),
        Concrete("C20/25", 14.5, 18.5, ultimate_strain=0.0031, plateau_strain=0.00063),
        Concrete("C25/30", 17, 22, ultimate_strain=0.003, plateau_strain=0.00068),
        Concrete("C30/35", 19.5, 25.5, ultimate_strain=0.0028, plateau_strain=0.00072),
        Concrete("C32/40", 22, 29, ultimate_strain=0.00264, plateau_strain=0.00077),
    )
    steels = (
        Steel("A400C", 400 / 1.1, 285, 400, 210e3),
        Steel("A500C", 500 / 1.15, 300, 500, 210e3, 0.02, range(6, 23)),
        Steel("A500C", 500 / 1.2, 300, 500, 210e3, 0.02, range(25, 41)),
    )
    stirrup_steels = (Steel("A240C", 240 / 1.05, 170, 240, 210e3), steels[0])

    def capacity(self, section: Section) -> float:
        """The block is only a permitted shortcut: the code's own method, plane sections, gives a little less."""
        return min(super().capacity(section), self.plane_sections_capacity(section))

    def plane_sections_capacity(self, section: Section) -> float:
        """With bilinear diagrams, when the concrete or the outer bars reach their strain limit."""
        concrete, steel = section.concrete, section.steel
        bars = [(section.h - row.a, row.area) for row in section.rows]
        bars += [(section.top.a, section.top.area)] if section.top else []
        bar_depths, bar_areas = np.array(bars).T
        slices = np.arange(0.125, section.h, 0.25)
        slice_areas = 0.25 * (section.b + section.overhangs * (slices < section.flange_depth))

        def forces(x: float) -> np.ndarray:
            curvature = min(concrete.ultimate_strain / x, steel.ultimate_strain / (bar_depths[0] - x))
            in_concrete = concrete.strength * np.clip(curvature * (x - slices) / concrete.plateau_strain, 0, 1)
            in_bars = np.clip(curvature * (x - bar_depths) * steel.modulus, -steel.strength, steel.strength)
            return np.concatenate([in_concrete * slice_areas, in_bars * bar_areas])

        x = brentq(lambda x: forces(x).sum(), 1, bar_depths[0] - 1)
        return float(-forces(x) @ np.concatenate([slices, bar_depths]))

    def top_bars_yield(self, section: Section, top: Bars) -> bool:
        strain = section.concrete.ultimate_strain * (1 - 0.8 * top.a / self.block_depth(section))
        return strain * section.steel.modulus >= section.steel.strength

    def shear_capacity(self, section: Section, stirrups: Bars, steel: Steel, spacing: float) -> float:
        f_ck, z, cot = section.concrete.prism_strength, 0.9 * section.d, 2
        if stirrups.area / (section.b * spacing) < 0.08 * sqrt(f_ck) / steel.yield_strength:
            return 0
        strut = section.b * z * 0.6 * (1 - f_ck / 250) * self.f_c(section) / (cot + 1 / cot)
        return min(strut, stirrups.area / spacing * z * steel.stirrup_strength * cot)

    def cracks_are_fine(self, section: Section, sustained: float, whole: float) -> bool:
        """(5.8) to (5.11), with no help from the concrete between cracks."""
        bars = section.rows[0]
        ratio = section.area / (section.b * 2.5 * (section.h - section.d))
        spacing = 3.4 * (bars.a - bars.diameter / 2) + 0.425 * 0.8 * 0.5 * bars.diameter / ratio
        return spacing * service_stress(section, sustained) / section.steel.modulus <= 0.4


class Snip(Code):
    """SNiP 2.03.01-84, tables 13, 15 and 22, formulas (25) to (32), 3.30, 3.31 and 4.14."""

    concretes = (
        Concrete("B15", 8.5, 11, 0.75),
        Concrete("B20", 11.5, 15, 0.9),
        Concrete("B25", 14.5, 18.5, 1.05),
        Concrete("B30", 17, 22, 1.2),
        Concrete("B40", 22, 29, 1.4),
    )
    steels = (Steel("A-II", 280, 225, 295, 210e3), Steel("A-III", 365, 285, 390, 200e3, diameters=range(10, 41)))
    stirrup_steels = (Steel("A-I", 225, 175, 235, 210e3), steels[1])

    def balanced_ratio(self, section: Section) -> float:
        omega = 0.85 - 0.008 * self.f_c(section)
        return omega / (1 + section.steel.strength / 500 * (1 - omega / 1.1))

    def shear_capacity(self, section: Section, stirrups: Bars, steel: Steel, spacing: float) -> float:
        q_sw, concrete = steel.stirrup_strength * stirrups.area / spacing, self.f_ct(section) * section.b
        if q_sw < 0.3 * concrete:
            return 0
        strut = 0.3 * (1 - 0.01 * self.f_c(section)) * self.f_c(section) * section.b
        return section.d * min(strut, 0.6 * concrete + q_sw, 1.5 * concrete * section.d / spacing)

    def cracks_are_fine(self, section: Section, sustained: float, whole: float) -> bool:
        """Formula (144), for the outer row."""
        bars, mu = section.rows[0], min(section.area / (section.b * section.d), 0.02)
        outer = (section.h - bars.a - 0.5 * section.d) / (0.5 * section.d)
        strain = outer * service_stress(section, 1) / section.steel.modulus
        per_moment = strain * 20 * (3.5 - 100 * mu) * bars.diameter ** (1 / 3)
        long_term = (1.6 - 15 * mu) * per_moment * sustained
        return long_term <= 0.3 and long_term + per_moment * (whole - sustained) <= 0.4


class Sp63(Code):
    """SP 63.13330.2018, tables 6.8, 6.14 and 6.15, 6.1.12, 8.1.6 to 8.1.10, 8.1.32, 8.1.33 and 8.2.15."""

    concretes = (
        Concrete("B15", 8.5, 11, 0.75),
        Concrete("B20", 11.5, 15, 0.9),
        Concrete("B25", 14.5, 18.5, 1.05),
        Concrete("B30", 17, 22, 1.15),
        Concrete("B40", 22, 29, 1.4),
    )
    steels = (Steel("A400", 340, 280, 390, 200e3), Steel("A500", 435, 300, 500, 200e3))
    stirrup_steels = (Steel("A240", 210, 170, 240, 200e3), steels[0])

    def shear_capacity(self, section: Section, stirrups: Bars, steel: Steel, spacing: float) -> float:
        q_sw, concrete = steel.stirrup_strength * stirrups.area / spacing, self.f_ct(section) * section.b
        if q_sw < 0.25 * concrete:
            return 0
        strut = 0.3 * self.f_c(section) * section.b
        return section.d * min(strut, 0.5 * concrete + q_sw, concrete * section.d / spacing)

    def cracks_are_fine(self, section: Section, sustained: float, whole: float) -> bool:
        """(8.128) to (8.138), with half the depth in tension, and R_bt,ser at the least 1.45·R_bt of table 6.7."""
        diameter = section.rows[0].diameter
        spacing = min(max(0.25 * section.b * section.h / section.area, 10) * diameter, 40 * diameter, 400)
        cracking = 1.45 * section.concrete.tensile_strength * 1.3 * section.b * section.h**2 / 6
        per_moment = 0.5 * spacing * service_stress(section, 1) / section.steel.modulus
        long_term = 1.4 * per_moment * (sustained - 0.8 * cracking)
        return long_term <= 0.3 and long_term + per_moment * (whole - sustained) <= 0.4


CODES: dict[str, Code] = {"dbn": Dbn(), "snip": Snip(), "gost": Sp63()}
