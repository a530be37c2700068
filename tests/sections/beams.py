"""Laws and beams for the tests and the benchmark."""

import numpy as np

from compliance.sections import ConcreteBlock, Law, SteelLayer, Strip
from compliance.sections.parts import converted

# DBN V.2.6-98 design values: f_cd, E_cd, eps_c1, eps_cu1, eps_c3, eps_cu3.
CLASSES = {
    "C8/10": (6.0, 12600, 1.56e-3, 3.75e-3, 0.48e-3, 3.38e-3),
    "C16/20": (11.5, 20000, 1.62e-3, 3.59e-3, 0.58e-3, 3.23e-3),
    "C25/30": (17.0, 25000, 1.69e-3, 3.28e-3, 0.68e-3, 3.00e-3),
    "C30/35": (19.5, 27000, 1.72e-3, 3.10e-3, 0.72e-3, 2.80e-3),
    "C40/50": (27.5, 32000, 1.84e-3, 2.57e-3, 0.86e-3, 2.31e-3),
    "C45/55": (30.0, 33000, 1.87e-3, 2.43e-3, 0.91e-3, 2.19e-3),
}
KINDS = ("bare", "bars", "strip", "jacket")


def bilinear(f_cd, _modulus, _eps_c1, _eps_cu1, eps_c3, eps_cu3):
    return Law(lambda strain, f, kink: f * np.minimum(strain / kink, 1), (f_cd, eps_c3), eps_cu3, f_cd, (eps_c3,))


def curvilinear(f_cd, modulus, eps_c1, eps_cu1, *_):
    def stress(strain, f, peak, k):
        eta = strain / peak
        return f * (k * eta - eta * eta) / (1 + (k - 2) * eta)

    return Law(stress, (f_cd, eps_c1, 1.05 * modulus * eps_c1 / f_cd), eps_cu1, f_cd)


def bars(area, depth, f_yd=400 / 1.1, modulus=210e3, limit=0.025, new=False, f_ycd=None):
    def stress(strain, e, tension, compression):
        return np.minimum(np.maximum(e * strain, -tension), compression)

    law = Law(stress, (modulus, f_yd, f_yd if f_ycd is None else f_ycd), limit, f_yd)
    return SteelLayer(area, depth, law, f_yd / modulus, new)


def strip(area, depth, limit, modulus=162e3):
    return Strip(area, depth, Law(lambda strain, e: e * np.minimum(strain, 0), (modulus,), limit, 2550.0))


def two(diameter):
    return np.pi * diameter**2 / 2


def jacket(b, h, sides, top, bottom, law):
    outer = b + 2 * sides
    return [
        ConcreteBlock(outer, -top, 0, law, new=True),
        ConcreteBlock(2 * sides, 0, h, law, new=True),
        ConcreteBlock(outer, h, h + bottom, law, new=True),
    ]


def laboratory_beam(kind, law=bilinear):
    """The beams of Tytarenko's thesis (Lviv Polytechnic, 2018), sections 3.2.1 to 3.2.4, at design values."""
    if kind == "strip":
        debonding = 0.4 * np.sqrt(17 / (162e3 * 1.2))
        steel = [bars(two(12), 190, 300 / 1.1), bars(two(8), 18, 500 / 1.15, limit=0.02)]
        return [ConcreteBlock(120, 0, 220, law(*CLASSES["C25/30"])), *steel, strip(25 * 1.2, 220.6, debonding)]
    if kind == "jacket":
        steel = [bars(two(14), 173, 500 / 1.15, limit=0.02), bars(two(8), 19), bars(two(10), 225, new=True)]
        new = jacket(100, 200, 20, 20, 50, law(*CLASSES["C40/50"]))
        return [ConcreteBlock(100, 0, 200, law(*CLASSES["C30/35"])), *steel, *new]
    plain = [
        ConcreteBlock(100, 0, 200, law(*CLASSES["C45/55"])),
        bars(two(14), 173),
        bars(two(5), 12.5, 395 / 1.1, 170e3),
    ]
    return plain if kind == "bare" else [*plain, bars(two(10), 205, new=True)]


def random_beams(kind, count, seed, law=bilinear, tee=False):
    """Parts and load levels, from lightly reinforced to over-reinforced."""
    rng = np.random.default_rng(seed)

    def between(low, high):
        return rng.uniform(low, high, count)

    def concrete():
        return law(*rng.choice(list(CLASSES.values()), count).T)

    b, h, old = between(120, 400), between(250, 800), concrete()
    steel = b * h * np.exp(between(np.log(0.001), np.log(0.04)))
    flange = h * between(0.08, 0.25) if tee else 0.0
    parts = [ConcreteBlock(b, flange, h, old)]
    if tee:
        parts.append(ConcreteBlock(b * between(1.5, 8), 0, flange, old))
    parts += [
        bars(steel, h - between(25, 50), between(220, 440), limit=between(0.012, 0.025)),
        bars(steel * between(0, 0.5), h - between(70, 100), between(220, 440)),
        bars(steel * between(0, 0.4), between(20, 45), 435.0, f_ycd=400.0),
    ]
    if kind in ("bars", "jacket"):
        parts.append(bars(steel * between(0.2, 1.2), h + between(5, 30), between(220, 440), new=True))
    if kind == "strip":
        parts.append(strip(b * between(0.2, 2), h + 0.6, between(0.002, 0.009)))
    if kind == "jacket":
        parts += jacket(b, h, between(20, 80), between(20, 100) * (between(0, 1) > 0.2), 60, concrete())
    return parts, np.clip(between(-0.1, 1.05), 0, between(0.95, 0.999))


def one_of(parts, row):
    return [converted(part, lambda value: float(value[row] if np.ndim(value) else value)) for part in parts]
