"""Seeded beams, each as a case's member and as the oracle's own figures."""

import random
from math import pi

from tests.bending.beams import BARS, JACKET, STRIP
from tests.shear.oracle import Beam

# Class, and its f_ck,prism, f_cd and a tensile strength no lower than the class's.
CONCRETES = [("C12/15", 11, 8.5, 0.75), ("C16/20", 15, 11.5, 0.9), ("C25/30", 22, 17, 1.2), ("C32/40", 29, 22, 1.4)]
PERMANENT, VARIABLE = 1.1, 1.25


def seeded(seed):
    pick = random.Random(seed)
    b, h, a = pick.choice([120, 200, 300, 400]), pick.choice([300, 400, 600, 900]), pick.choice([35, 50, 70])
    name, fck, fc, ft = pick.choice(CONCRETES)
    steel, rust = pick.uniform(0.004, 0.025) * b * h, pick.choice([0, 0, 0.05, 0.1])
    top, sides = (pick.choice([0, 0, 0, 20]) for _ in range(2))
    member = {
        "section": {"b": f"{b} mm", "h": f"{h} mm"}
        | {key: f"{lost} mm" for key, lost in (("lost_top", top), ("lost_sides", sides)) if lost},
        "concrete": {"class": name, "tensile_strength": f"{ft} MPa", "modulus": "30 GPa", "factor": 1},
        "tension": {"area": f"{steel} mm2", "steel": "A400C", "a": f"{a} mm"} | ({"corrosion": rust} if rust else {}),
        "stirrups": "none",
        "gamma_n": 1,
    }
    figures = {"b": b - sides, "d": h - a - top, "steel": steel * (1 - rust), "fc": fc, "ft": ft, "fck": fck}
    figures |= {"lost_sides": sides, "legs_apart": b - 2 * a}
    if pick.random() < 0.75:
        size, spacing, rust = (
            pick.choice([5, 6, 8, 10, 12]),
            pick.choice([75, 100, 150, 200, 300]),
            pick.choice([0, 0.2]),
        )
        member["stirrups"] = {"bars": f"2Ø{size}", "spacing": f"{spacing} mm", "corrosion": rust}
        member["stirrups"]["steel"] = {"class": "A240C", "strength": "170 MPa", "modulus": "200 GPa"}
        figures |= {"stirrups": pi * size**2 / 2 * (1 - rust), "spacing": spacing, "fsw": 170}
    scheme, layout = _loading(pick, h, ft * b * h * pick.uniform(0.3, 2))
    if pick.random() < 0.3:
        member["section"] |= {"flange_width": f"{b + 400} mm", "flange_depth": f"{h / 5 + top} mm"}
        figures["flange"] = None if layout.get("cantilever") else (b - sides + 400, h / 5)
    if pick.random() < 0.15:
        member["strengthening"] = pick.choice([BARS, STRIP, JACKET])
    return member | scheme, Beam(**figures, **layout)


def _loading(pick, h, shear):
    if pick.random() < 0.15:
        return {"loads": {"shear": f"{shear} N"}}, {"shear": shear}
    cantilever = pick.random() < 0.2
    span = h * (pick.uniform(1.5, 5) if cantilever else pick.uniform(5, 14))
    places = [
        pick.choice([near, span - near, pick.uniform(0, span)])
        for near in (min(h * pick.uniform(0.1, 3), 0.9 * span) for _ in range(pick.choice([0, 0, 1, 2, 5])))
    ]
    forces = [shear * pick.uniform(0.3, 1.2) / len(places) for _ in places]
    line = shear / span * (1 if cantilever else 2) * (pick.uniform(0.02, 0.5) if places else 1)
    share = pick.choice([None, pick.uniform(0.1, 0.7)])

    def load(design, unit):
        if share is None:
            return {"design": f"{design} {unit}"}
        parts = {"permanent": design * (1 - share) / PERMANENT, "variable": design * share / VARIABLE}
        return {key: f"{part} {unit}" for key, part in parts.items()}

    loads = load(line, "kN/m") | ({"permanent_factor": PERMANENT, "variable_factor": VARIABLE} if share else {})
    if places:
        loads["points"] = [{"at": f"{at} mm"} | load(force, "N") for at, force in zip(places, forces, strict=True)]
    scheme = {"span": f"{span} mm", "support": "cantilever" if cantilever else "simple", "loads": loads}
    points = tuple(zip(places, forces, strict=True))
    return scheme, {"span": span, "cantilever": cantilever, "line": line, "points": points, "variable": share or 0}
