"""Seeded surveys of beams whose lists are all of one length, or never the same twice."""

import random

KINDS = ["normal_cracks", "hairline_cracks_along_bars", "cracks_along_bars", "other"]
ALIKE = ((4, 4, 4), 2, 2)


def survey(count, alike):
    """A shape is each crack's number of readings, the number of point loads, and that of defects."""
    pick, shapes = random.Random(1), {}
    while len(shapes) < count and not alike:
        readings = tuple(pick.randint(3, 6) for _ in range(pick.randint(0, 5)))
        shapes[readings, pick.randint(0, 4), pick.randint(0, 4)] = None
    members = [_member(number, pick, *shape) for number, shape in enumerate(shapes or [ALIKE] * count)]
    return {"format": 1, "rules": "dbn", "consequence_class": "CC2", "members": members}


def _member(number, pick, readings, points, defects):
    places = sorted(pick.uniform(0.8, 5.2) for _ in range(points))
    loads = {"permanent": f"{pick.uniform(12, 18):.2f} kN/m", "variable": f"{pick.uniform(4, 9):.2f} kN/m"}
    if points:
        loads["points"] = [
            {"at": f"{at:.2f} m", "permanent": f"{pick.uniform(5, 25) / points:.2f} kN"} for at in places
        ]
    return {
        "id": f"B{number}",
        "section": {"b": f"{pick.randint(280, 320)} mm", "h": "600 mm"},
        "concrete": "C25/30",
        "tension": {"bars": "4Ø22", "steel": "A400C", "a": "50 mm"},
        "stirrups": {"bars": "2Ø10", "steel": "A240C", "spacing": "150 mm"},
        "span": "6 m",
        "loads": loads,
        "cracks": [
            {"id": crack, "lengths": [f"{pick.randint(50, 80)} mm" for _ in range(count)]}
            for crack, count in enumerate(readings, 1)
        ],
        "defects": [{"kind": pick.choice(KINDS), "at_support": "no"} for _ in range(defects)],
    }
