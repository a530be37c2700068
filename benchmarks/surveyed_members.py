"""Seeded members with every feature of the case file, loaded near their capacity."""

import math
import random

CONCRETES = {
    "dbn": ["C12/15", "C16/20", "C20/25", "C25/30", "C30/35", "C32/40"],
    "snip": ["B15", "B20", "B25", "B30", "B35", "B40"],
    "gost": ["B15", "B20", "B25", "B30", "B35", "B40"],
}
# From the weakest.
STEELS = {"dbn": ["A240C", "A400C", "A500C"], "snip": ["A-I", "A-II", "A-III"], "gost": ["A240", "A400", "A500"]}
DEFECTS = ["hairline_cracks_along_bars", "cracks_along_bars", "spalling", "corrosion", "normal_cracks", "other"]
LATER_METHODS = ["topping", "steel_plate", "tie"]
ANSWERED = ["survey", "unloading", "anchorage", "interface", "bonding", "own_weight", "stirrups_welded", "new_shear"]


def case_of(members, rules, **keys):
    numbered = [{"id": f"B{number}"} | member for number, member in enumerate(members)]
    consequence_class = "CC2" if rules == "dbn" else "KS-2"
    return {"format": 1, "rules": rules, "consequence_class": consequence_class, "members": numbered} | keys


def surveyed(seed, rules):
    pick = random.Random(f"{rules} {seed}")
    is_slab = pick.random() < 0.15
    b = 1000 if is_slab else pick.choice([250, 300, 400])
    h = pick.choice([160, 200, 250] if is_slab else [400, 500, 600, 800])
    count, diameter = (pick.randint(5, 8), pick.choice([10, 12, 14])) if is_slab else _beam_bars(pick)
    steel = pick.choice(STEELS[rules][1:])
    member = {
        "section": {"b": f"{b} mm", "h": f"{h} mm"} | ({"kind": "slab"} if is_slab else {}),
        "concrete": pick.choice(CONCRETES[rules][1:]),
        "tension": [{"bars": f"{count}Ø{diameter}", "steel": steel, "a": "30 mm" if is_slab else "50 mm"}],
    }
    if not is_slab:
        _add_beam_features(pick, member, rules, b)
    rough_capacity = count * math.pi * diameter**2 / 4 * 350 * 0.8 * h / 1e6
    _add_loads(
        pick, member, rough_capacity * pick.uniform(0.35, 1.05), h * pick.uniform(14, 22) * (1 if is_slab else 0.6)
    )
    _add_survey(pick, member)
    if pick.random() < 0.3:
        _add_strengthening(pick, member, rules, is_slab)
    return member


def over_supports(member, way):
    """The member as a continuous beam in one of two ways, or with a hogging section where its moment is stated."""
    keys = {key: value for key, value in member.items() if key not in ("tension", "compression", "support")}
    keys |= {"bottom": member["tension"], "top": member.get("compression", member["tension"][0])}
    loads = member["loads"]
    if "moment" in loads:
        hogging = {"id": "support", "loads": {"moment": "-" + loads["moment"]}}
        return keys | {"sections": [{"id": "span"}, hogging]}
    span = keys.pop("span")
    schemes = ({"spans": [span, span]}, {"spans": [span], "fixed_ends": "left", "redistribution": "15 %"})
    return keys | schemes[way % 2] | {"sections": [{"id": f"support {2 - way % 2}", "top": member["tension"]}]}


def strengthened(seed, rules, method):
    """A surveyed member with one of `LATER_METHODS`, which `surveyed` does not pick."""
    pick, member = random.Random(f"{method} {seed}"), surveyed(seed, rules)
    span = float(member["span"].split()[0])
    if method == "tie":
        member.pop("support", None)
    keys = {
        "topping": {"top": f"{pick.choice([60, 100])} mm", "concrete": pick.choice(CONCRETES[rules][1:])},
        "steel_plate": {"thickness": f"{pick.choice([4, 8])} mm", "steel": {"strength": "230 MPa"}}
        | pick.choice([{"width": "200 mm"}, {"width": "150 mm", "fixing": "welded"}, {"angle": "63 mm"}]),
        "tie": {"bars": f"2Ø{pick.choice([16, 22, 28])}", "steel": STEELS[rules][-1], "below": "100 mm"}
        | {"stress": "300 MPa", "slip": "2 mm"}
        | pick.choice(
            [{}, {"deviators": [f"{span / 2:.2f} m"]}, {"deviators": [f"{span * n / 3:.2f} m" for n in (1, 2)]}]
        ),
    }
    strengthening = {"method": method, "load_level": pick.choice([0, 0.3, 0.6, 0.75])} | keys[method]
    return member | {"strengthening": strengthening, "checklist": dict.fromkeys([*ANSWERED, "tie_hogging"], "yes")}


def _beam_bars(pick):
    return pick.randint(2, 4), pick.choice([14, 18, 22, 25, 28])


def _add_beam_features(pick, member, rules, b):
    steel = member["tension"][0]["steel"]
    if pick.random() < 0.25:
        member["section"] |= {"flange_width": f"{b + 600} mm", "flange_depth": "80 mm"}
    if pick.random() < 0.2:
        member["tension"].append({"bars": "2Ø16", "steel": steel, "a": "100 mm"})
    if pick.random() < 0.5:
        member["compression"] = {"bars": f"2Ø{pick.choice([12, 16, 20])}", "steel": steel, "a": "40 mm"}
    if pick.random() < 0.85:
        member["stirrups"] = {
            "bars": f"2Ø{pick.choice([6, 8, 10])}",
            "steel": pick.choice(STEELS[rules][:2]),
            "spacing": f"{pick.choice([100, 150, 200, 300])} mm",
        }
    elif pick.random() < 0.4:
        member["stirrups"] = "none"


def _add_loads(pick, member, moment, span_mm):
    span, way = round(span_mm / 1000, 1), pick.random()
    is_cantilever = pick.random() < 0.1
    if is_cantilever:
        member["support"], span = "cantilever", round(span / 3 + 0.6, 1)
    line = moment * (2 if is_cantilever else 8) / span**2
    member["span"] = f"{span} m"
    if way < 0.15:
        member["loads"] = {"moment": f"{moment:.1f} kN*m", "shear": f"{line * span / 2:.1f} kN"}
    elif way < 0.3:
        member["loads"] = {"design": f"{line:.2f} kN/m"}
    else:
        points = pick.choice([0, 0, 0, 1, 2, 3])
        share = 0.7 if points else 1
        member["loads"] = {
            "permanent": f"{0.55 * share * line:.2f} kN/m",
            "variable": f"{0.25 * share * line:.2f} kN/m",
            "sustained_share": pick.choice([0.35, 0.6]),
        }
        if points:
            force = f"{0.12 * line * span / points:.1f} kN"
            places = [f"{span * pick.uniform(0.15, 0.85):.2f} m" for _ in range(points)]
            member["loads"]["points"] = [{"at": at, pick.choice(["permanent", "variable"]): force} for at in places]


def _add_survey(pick, member):
    if pick.random() < 0.4:
        member["exposure"] = pick.choice(["dry", "humid", "outdoor", "XC1", "XC3", "XD1"])
    if pick.random() < 0.15:
        mean = pick.uniform(24, 42)
        member["concrete"] = {"tests": [f"{pick.gauss(mean, 2):.1f} MPa" for _ in range(pick.randint(4, 12))]}
    if pick.random() < 0.25:
        member["tension"][0]["corrosion"] = f"{pick.choice([3, 8, 14, 20])} %"
    if pick.random() < 0.15:
        member["section"][pick.choice(["lost_top", "lost_bottom", "lost_sides"])] = f"{pick.choice([5, 10, 15])} mm"
    if pick.random() < 0.3:
        member["defects"] = [{"kind": kind, "at_support": "no"} for kind in pick.sample(DEFECTS, pick.randint(1, 3))]
    if pick.random() < 0.3:
        depth = float(member["section"]["h"].split()[0])
        lengths = [depth * pick.uniform(0.05, 0.3) for _ in range(pick.randint(1, 4))]
        member["cracks"] = [
            {"id": number, "lengths": [f"{pick.gauss(length, 1):.0f} mm" for _ in range(pick.randint(3, 6))]}
            for number, length in enumerate(lengths, 1)
        ]
    if pick.random() < 0.15:
        member["measured"] = {"crack_width": f"{pick.choice([0.1, 0.2, 0.35])} mm"}


def _add_strengthening(pick, member, rules, is_slab):
    bars = {"bars": f"3Ø{pick.choice([12, 16, 20])}", "steel": STEELS[rules][-1]}
    methods = [
        {"method": "added_bars", "below": "10 mm"} | bars,
        {"method": "frp", "width": "150 mm", "thickness": "1.2 mm", "strength": "2040 MPa", "modulus": "162 GPa"},
        {"method": "jacket", "below": "40 mm", "sides": "60 mm", "bottom": "90 mm", "concrete": CONCRETES[rules][3]}
        | {"top": "0 mm" if "flange_width" in member["section"] else pick.choice(["0 mm", "60 mm"])}
        | bars,
    ]
    method = pick.choice(methods[:2] if is_slab else methods)
    member["strengthening"] = method | {"load_level": pick.choice([0, 0.3, 0.5, 0.6, 0.75])}
    if pick.random() < 0.6:
        member["checklist"] = dict.fromkeys(ANSWERED, "yes")
