"""Statics and shear in plain Python, written from the codes and apart from the rule files. Units are N and mm.

Everything is found by trying: angles of the strut, sections along the span, projections of the inclined section.
"""

from dataclasses import dataclass
from math import sqrt

STEPS = 300


@dataclass(frozen=True)
class Beam:
    b: float
    d: float
    steel: float
    fc: float
    ft: float
    fck: float = 0
    modulus: float = 30_000
    stirrups: float = 0  # all legs
    spacing: float = 1
    fsw: float = 0
    legs_apart: float = 0
    lost_sides: float = 0
    flange: tuple[float, float] | None = None  # width, depth
    span: float = 0
    cantilever: bool = False
    line: float = 0
    variable: float = 0  # the share of every load that may be absent
    points: tuple[tuple[float, float], ...] = ()  # at, force
    shear: float | None = None

    @property
    def qsw(self):
        return self.fsw * self.stirrups / self.spacing

    @property
    def stirrup_ratio(self):
        return self.stirrups / ((self.b + self.lost_sides) * self.spacing)


def ends(beam):
    """For each support, its reaction and the point loads by their distance from it."""
    if beam.cantilever:
        return [(beam.line * beam.span + sum(force for _, force in beam.points), beam.points)]
    both = [beam.points, tuple((beam.span - at, force) for at, force in beam.points)]
    return [(beam.line * beam.span / 2 + sum(f * (1 - at / beam.span) for at, f in own), own) for own in both]


def greatest_shear(beam):
    return beam.shear if beam.shear is not None else max(reaction for reaction, _ in ends(beam))


def greatest_moment(beam):
    reaction, points = ends(beam)[0]
    if beam.cantilever:
        return beam.line * beam.span**2 / 2 + sum(force * at for at, force in points)
    places = [beam.span * step / 2000 for step in range(2001)] + [at for at, _ in points]
    return max(reaction * x - beam.line * x**2 / 2 - sum(f * (x - at) for at, f in points if at < x) for x in places)


def relief(beam, at, force):
    """A variable load inside the section does more harm when it is taken off: only its share of the reaction goes."""
    return force if beam.cantilever else force * (1 - beam.variable * at / beam.span)


def worst_section(beam, resistance, longest):
    """The greatest utilisation of inclined sections that start at a support, or under a point load."""
    if beam.shear is not None:
        return beam.shear / min(resistance(longest * step / STEPS) for step in range(1, STEPS + 1))
    relieving = beam.line * (1 - beam.variable / 2)
    worst = 0.0
    for reaction, points in ends(beam):
        for start in [0, *(at for at, _ in points)]:
            force = reaction - beam.line * start - sum(f for at, f in points if 0 < at <= start)
            reach = min(longest, beam.span - start)
            tried = [reach * max(step, 0.001) / STEPS for step in range(STEPS + 1)]
            for c in tried + [at - start for at, _ in points if start < at <= start + reach]:
                passed = sum(relief(beam, at, f) for at, f in points if start < at < start + c - 1e-9)
                worst = max(worst, (force - relieving * c - passed) / resistance(c)) if c else worst
    return worst


def within(value, least, most):
    return min(max(value, least), most)


def dbn(beam, stirrup_yield=240):
    b, d = beam.b, beam.d
    k, ratio = min(1 + sqrt(200 / d), 2), min(beam.steel / (b * d), 0.02)
    strut = b * d * 0.6 * (1 - beam.fck / 250) * beam.fc
    concrete = max(0.18 / 1.3 * k * (100 * ratio * beam.fck) ** (1 / 3), 0.035 * k**1.5 * sqrt(beam.fck)) * b * d
    cots = [1 + 1.5 * step / 1000 for step in range(1001)]
    truss = max(min(beam.qsw * 0.9 * d * cot, 0.9 * strut / (cot + 1 / cot)) for cot in cots)
    # The least ratio is that of the lowest class, whose resistance bounds this one's.
    detailed = beam.stirrup_ratio >= 0.08 * sqrt(7.5) / stirrup_yield
    detailed &= beam.spacing <= 0.75 * d and beam.legs_apart <= min(0.75 * d, 600)
    return greatest_shear(beam) / max(min(concrete, strut / 2), truss if detailed else 0)


def sp63(beam):
    b, d, force, unit = beam.b, beam.d, greatest_shear(beam), beam.ft * beam.b * beam.d

    def utilisation(ft, qsw):
        def resistance(c):
            return within(1.5 * ft * b * d**2 / c, 0.5 * ft * b * d, 2.5 * unit) + 0.75 * qsw * within(c, d, 2 * d)

        return worst_section(beam, resistance, 3 * d)

    found = utilisation(beam.ft, 0)
    if beam.qsw and beam.spacing <= min(unit * d / force, 0.5 * d, 300):
        if beam.shear is None:
            found = min(found, utilisation(min(beam.ft, 4 * beam.qsw / b), beam.qsw))
        else:
            found = min(found, force / (0.5 * min(beam.ft, 4 * beam.qsw / b) * b * d + beam.qsw * d))
    return max(found, force / (0.3 * beam.fc * b * d))


def snip(beam, steel_modulus=200_000):
    b, d, force, unit = beam.b, beam.d, greatest_shear(beam), beam.ft * beam.b * beam.d
    found = max(worst_section(beam, lambda c: max(1.5 * unit * d / c, 0.6 * unit), 2.5 * d), force / (2.5 * unit))
    width, depth = beam.flange or (b, 0)
    shape = 1 + min(0.75 * min(width - b, 3 * depth) * depth / (b * d), 0.5)
    shape = min(shape, beam.qsw / (0.3 * unit / d))  # the concrete counts as far as the stirrups' minimum allows
    if beam.qsw and beam.spacing <= 1.5 * unit * d / force:
        moment = 2 * shape * unit * d

        def resistance(c):
            crack = min(sqrt(moment / beam.qsw), c, 2 * d)
            return max(moment / c, 0.6 * shape * unit) + beam.qsw * (max(crack, d) if c > d else crack)

        found = min(found, worst_section(beam, resistance, d * 2 / 0.6))
    links = min(1 + 5 * steel_modulus / beam.modulus * beam.stirrup_ratio, 1.3)
    return max(found, force / (0.3 * links * (1 - 0.01 * beam.fc) * beam.fc * b * d))
