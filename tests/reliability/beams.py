"""Beams as limit states, written for the tests alone: the force model with its kinks."""

import numpy as np

from compliance.expressions.parse import parse
from compliance.expressions.program import Program
from compliance.reliability.distributions import Variable
from compliance.reliability.model import ReliabilityProblems

STEPS = {
    "T": "f_y * A_s",
    "C": "f_y2 * A_s2",
    "d": "h - 45",
    "x": "min((T - C) / (f_c * b), x_R)",
    "M": "if(T < C, T * (d - 35), f_c * b * x * (d - x / 2) + C * (d - 35))",
}
LIMIT_STATE = "theta_R * M - theta_S * (M_g + M_q)"
LOADS = (0, 1)


def beams(count, *, random_loads=True, tested=None, utilisation=(0.3, 2.2), seed=0):
    """Rectangular beams from lightly to over-reinforced. `tested` is a variable's name and its number of samples."""
    random = np.random.default_rng(seed)
    b, h, f_cd = random.uniform(150, 400, count), random.uniform(300, 800, count), random.uniform(8, 30, count)
    area = random.uniform(0.003, 0.03, count) * b * h
    top = area * random.choice([0, 0.1, 0.5, 0.95], count)
    x = np.minimum(364 * (area - top) / (f_cd * b), 0.5 * (h - 45))
    capacity = f_cd * b * x * (h - 45 - x / 2) + 364 * top * (h - 80)
    load = capacity * random.uniform(*utilisation, count)
    permanent = random.uniform(0.2, 0.8, count)
    loads = (load * permanent / 1.2, 0.93 * load * (1 - permanent) / 1.3) if random_loads else (load, 0 * load)

    def variable(name, mean, cov, distribution="normal", positive=True):
        size = tested[1] if tested and tested[0] == name else None
        return Variable(name, mean, mean * cov, distribution, size, positive)

    inputs = {
        "M_g": variable("M_g", loads[0], 0.1, positive=False) if random_loads else loads[0],
        "M_q": variable("M_q", loads[1], 0.2, "gumbel", False) if random_loads else loads[1],
        "theta_R": variable("theta_R", 1.0, 0.05, "lognormal") if random_loads else 1.0,
        "theta_S": variable("theta_S", 1.0, 0.05, "lognormal") if random_loads else 1.0,
        "f_c": variable("f_c", f_cd / (1 - 1.64 * 0.135), 0.135),
        "f_y": variable("f_y", 420.1, 0.0437),
        "f_y2": variable("f_y2", 420.1, 0.0437),
        "b": variable("b", b, (4 + 0.006 * b) / b),
        "h": variable("h", h, (4 + 0.006 * h) / h),
        "A_s": area,
        "A_s2": top,
        "x_R": 0.5 * (h - 45),
    }
    program = Program(parse(LIMIT_STATE), list(inputs), {name: parse(text) for name, text in STEPS.items()})
    return ReliabilityProblems(program, list(inputs.values()))
