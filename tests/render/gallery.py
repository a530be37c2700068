"""Every kind of figure, at ordinary and at awkward proportions."""

import datetime
import math

import numpy as np

from compliance.expressions.layout import symbol
from compliance.members.beam.diagrams import beam_diagrams
from compliance.members.kinds import UsualMember
from compliance.report import figures as f
from compliance.report.sections import section_drawing
from compliance.units import unit


def layer(bars, a, **more):
    return {"area" if "mm" in bars else "bars": bars, "steel": "A400C", "a": f"{a} mm", **more}


def member(b, h, tension, flange=None, lost=(), **more):
    section = {"b": f"{b} mm", "h": f"{h} mm"} | {f"lost_{side}": "15 mm" for side in lost}
    if flange:
        section |= {"flange_width": f"{flange[0]} mm", "flange_depth": f"{flange[1]} mm"}
    return UsualMember.model_validate({"id": "B", "section": section, "concrete": "C25/30", "tension": tension, **more})


def stirrups(bars="2Ø6"):
    return {"bars": bars, "steel": "A240C", "spacing": "150 mm"}


ADDED = {"method": "added_bars", "bars": "2Ø10", "steel": "A500C", "below": "5 mm", "load_level": "0.5"}
STRIP = {"method": "frp", "width": "50 mm", "thickness": "1.2 mm", "layers": "2", "load_level": "0"}
STRIP |= {"strength": "2550 MPa", "modulus": "162 GPa"}
JACKET = ADDED | {"method": "jacket", "sides": "20 mm", "top": "20 mm", "bottom": "50 mm", "below": "25 mm"}
JACKET |= {"concrete": "C40/50"}


def members():
    top = {"compression": layer("2Ø8", 19)}
    rows = [layer("2Ø25+1Ø20", 40, corrosion="12 %"), layer("2Ø20", 95), layer("402 mm2", 150)]
    return {
        "added": member(100, 200, layer("2Ø14", 27), strengthening=ADDED, stirrups=stirrups(), **top),
        "strip": member(120, 220, layer("2Ø12", 30), strengthening=STRIP, **top),
        "jacket": member(100, 200, layer("2Ø14", 27), strengthening=JACKET, stirrups=stirrups(), **top),
        "tee": member(250, 600, rows, (1500, 80), stirrups=stirrups("4Ø8"), compression=layer("6Ø10", 30)),
        "slab": member(1000, 100, layer("7Ø10", 20), compression=layer("250 mm2", 20), strengthening=STRIP),
        "worn": member(
            200,
            400,
            layer("3Ø16", 35, measured_diameter="14.2 mm"),
            lost=("top", "sides", "bottom"),
            stirrups={"area": "57 mm2", "steel": "A240C", "spacing": "200 mm", "corrosion": "20 %"},
        ),
        "deep": member(150, 2400, rows, stirrups=stirrups("1Ø10"), strengthening=ADDED, **top),
    }


def figures(language):
    drawings = {name: section_drawing(one, language) for name, one in members().items()}
    long = "Міцність нормальних перерізів за деформаційною моделлю з урахуванням підсилення"
    shares = [(symbol("f_yd"), 0.71), (("Висота ", symbol("h")), 0.3), (symbol("b"), 0.0004), (symbol("a"), -0.01)]
    drawings["shares"] = f.share_bars(shares, language)
    uses = [(long, 0.82), ("Прогин", 1.001), ("Тріщини", None), ("Зріз", 41.0), ("Анкерування", math.inf)]
    drawings["utilisation"] = f.utilisation_bars(uses, language)
    betas = [f.Beta("Лінеаризація", 3.43, 4.45), f.Beta("FORM", 4.9, 4.45), f.Beta("Монте-Карло", 4.3, 4.45, (4, 4.7))]
    drawings["beta"] = f.beta_bars([*betas, f.Beta("Без цілі", -0.4), f.Beta(long, math.nan, 4.45)], language)
    x = np.linspace(0, 6e-5, 60)
    drawings["curves"] = f.line_chart(
        [f.Series(f"Варіант {n}", x, (20 + 4 * n) * 1e6 * np.tanh(x / 1.5e-5)) for n in range(4)],
        f.Axis("Кривизна", unit("1/m")),
        f.Axis(("Момент ", symbol("M")), unit("kN*m")),
        language,
        marks=[f.Mark("Підсилення", 8e-6, 9.76e6), f.Mark("Руйнування", 6e-5, 32e6), f.Mark(long * 2, 6e-5, 28e6)],
        references=[f.Reference(symbol("M_Ed"), y=18e6), f.Reference("Текучість", x=2e-5)],
    )
    days = [datetime.date(2024, 3, 1), datetime.date(2024, 11, 5), datetime.date(2025, 8, 9), datetime.date(2027, 5, 1)]
    growth = [
        f.Series("Т-1", days[:3], [60, 72, 85], markers=True),
        f.Series("Т-2", days[:3], [40, 44, 45], True, True),
    ]
    growth.append(f.Series("Прогноз", days[2:], [85, 117], extrapolated=True))
    limit = [f.Reference("Гранична довжина", y=111)]
    axes = f.Axis("Дата"), f.Axis("Довжина", unit("mm"), low=0)
    drawings["growth"] = f.line_chart(growth, *axes, language, references=limit)
    depths = np.append(np.linspace(0, 45, 20), 200)
    strains = 0.0035 * (1 - depths / 45)
    stresses = 19.5 * (1 - (1 - np.clip(strains / 0.002, 0, 1)) ** 2)
    parts = [
        f.PartProfile("Бетон", depths, strains, stresses),
        f.PartProfile("Бетон обойми", depths * 1.3 - 20, strains * 0.7, stresses * 1.3, True),
        f.PartProfile("Стиснута арматура", [12], [0.0026], [365]),
        f.PartProfile("Розтягнута арматура", [173], [-0.00996], [-435]),
        f.PartProfile("Додаткова арматура", [225], [-0.0071], [-365], True),
    ]
    drawings["strains"] = f.strain_stress_diagrams(parts, language)
    forces = [f.Force(symbol("N_c"), 16, 139.8e3, False), f.Force(symbol("N'_s"), 12, 14e3)]
    forces += [f.Force(symbol("N_s"), 173, -112e3), f.Force(symbol("N_s,add"), 205, -41.8e3)]
    drawings["block"] = f.stress_block(200, 32, 30, forces, language, stress_caption=symbol("f_cd"), moment=25.59e6)
    along = np.linspace(0, 6000, 41)
    drawings["beam"] = beam_diagrams(6000, along, 11 * along * (6000 - along), 22 * (3000 - along), language, load=22)
    return drawings
