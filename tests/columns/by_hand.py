"""A column worked straight from the codes' formulas, in N and mm, with no part of the product."""

from math import pi, sqrt

import numpy as np
from scipy.optimize import brentq

# B25 and A400 as each code lists them.
MATERIALS = {
    "gost": {"fc": 13.05, "Ec": 30e3, "fy": 340, "Es": 200e3},
    "snip": {"fc": 13.05, "Ec": 30e3, "fy": 340, "Es": 200e3},
    "dbn": {"fc": 14.5, "Ec": 30e3, "fy": 340, "Es": 200e3, "fck": 18.5, "creep": 2.5, "crushing": 0.0031},
}


def second_order(code, b, h, a, far, near, length, N, M, sustained):
    """The eccentricity of the first order, the critical force and η, for a determinate pinned column."""
    m, arm = MATERIALS[code], h / 2 - a
    concrete, bars, slenderness = b * h**3 / 12, (far + near) * arm**2, length * sqrt(12) / h
    if code == "dbn":
        lean = min(max(2 / sqrt(length / 1000), 2 / 3), 1) / 200 * length / 2
        e0, creep, n = max(M / N + lean, h / 30, 20), m["creep"] * sustained, N / (b * h * m["fc"])
        share = sqrt(m["fck"] / 20) * min(n * slenderness / 170, 0.2) / (1 + creep)
        critical = pi**2 * (share * m["Ec"] / 1.2 * concrete + m["Es"] * bars) / length**2
        limit = 14 * sqrt(1 + 2 * (far + near) * m["fy"] / (b * h * m["fc"])) / (1 + 0.2 * creep) / sqrt(n)
        return e0, critical, 1 + pi**2 / 8 / (critical / N - 1) if slenderness > limit else 1
    e0 = M / N + max(length / 600, h / 30, 10)
    if code == "gost":
        k = 0.15 / ((1 + sustained) * (0.3 + min(max(e0 / h, 0.15), 1.5)))
        critical = pi**2 * (k * m["Ec"] * concrete + 0.7 * m["Es"] * bars) / length**2
    else:
        delta = max(e0 / h, 0.5 - 0.01 * length / h - 0.01 * m["fc"])
        critical = (
            6.4 / length**2 * (m["Ec"] * concrete / (1 + sustained) * (0.11 / (0.1 + delta) + 0.1) + m["Es"] * bars)
        )
    return e0, critical, 1 / (1 - N / critical) if slenderness > 14 else 1


def ultimate_moment(code, b, h, a, far, near, N):
    """About the centroid. Equilibrium is searched for, where the rules solve it in closed form."""
    m, d = MATERIALS[code], h - a
    omega = 0.85 - 0.008 * m["fc"]
    limit = (
        omega / (1 + m["fy"] / 500 * (1 - omega / 1.1)) if code == "snip" else 0.8 / (1 + m["fy"] / m["Es"] / 0.0035)
    )

    def stress(x):
        line = (2 * (1 - x / d) / (1 - limit) - 1) * m["fy"]
        return min(max(m["Es"] * m["crushing"] * (0.8 * d / x - 1) if code == "dbn" else line, -m["fy"]), m["fy"])

    x = brentq(lambda x: m["fc"] * b * x + m["fy"] * near - stress(x) * far - N, 1e-6, h)
    block = m["fc"] * b * x * (h - x) / 2 + (m["fy"] * near + stress(x) * far) * (h / 2 - a)
    return min(block, moment_by_fibres(b, h, a, far, near, N)) if code == "dbn" else block


def moment_by_fibres(b, h, a, far, near, N, fc=14.5, plateau=0.00063, crushing=0.0031):
    """About the centroid, by plane sections with bilinear diagrams."""
    m, depths = MATERIALS["dbn"], np.append((np.arange(1000) + 0.5) * h / 1000, (a, h - a))

    def forces(axis):
        strains = crushing * (1 - depths / axis)
        bars = np.clip(m["Es"] * strains[-2:], -m["fy"], m["fy"]) * (near, far)
        return np.append(fc * np.clip(strains[:-2] / plateau, 0, 1) * b * h / 1000, bars)

    return forces(brentq(lambda axis: forces(axis).sum() - N, 1, 20 * h)) @ (h / 2 - depths)
