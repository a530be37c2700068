"""Reads three public databases of beams tested to failure, as members of a case."""

from __future__ import annotations

import csv
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import openpyxl

STRIPS, CORRODED_BENDING, CORRODED_SHEAR = "frp_flexure.xlsx", "corroded_flexure.csv", "corroded_shear.xlsx"
SCREENED_STRIPS = "frp_flexure_screened.csv"
# The databases do not say where a strip ends.
END_DISTANCE = 50
CLASSES = (7.5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60)
STRIP_FAILURES = {"IC": "peeled at a crack", "PE": "peeled at the end", "FR": "ruptured", "CC": "concrete crushed"}
# The bending database gives the stirrups' ratio alone.
STIRRUP_SPACING, STIRRUP_YIELD = 100, 240


@dataclass(frozen=True)
class Strengths:
    """Shares of the measured strengths."""

    concrete: float
    steel: float
    strip: float
    stirrups: float
    stirrup_limit: float
    mean_tension: bool


MEASURED = Strengths(1, 1, 1, 1, float("inf"), mean_tension=True)
DESIGN = Strengths(0.6, 0.8, 0.67, 0.64, 300, mean_tension=False)


@dataclass(frozen=True)
class Specimen:
    groups: tuple[str, ...]
    member: dict[str, Any]
    loads: Callable[[float], dict[str, Any]]  # for a share of the load that broke it


def strips(folder: Path, strengths: Strengths) -> Iterator[Specimen]:
    for row in _sheet(folder / STRIPS):
        needed = [row[key] for key in ("b", "h", "L0", "d", "A_s", "f_y", "f_c'", "t_f", "b_f", "A_f", "E_f", "f_fu")]
        if not all(isinstance(figure, int | float) for figure in needed):
            continue
        b, h, span, d, area, f_y, f_c, thickness, width, strip_area, modulus, f_fu = needed
        unhardened = area * f_y * d
        possible = row["M_u"] * 1e6 <= 1.5 * unhardened + strip_area * f_fu * h
        if not possible or d >= h or width > b or abs(width * thickness / strip_area - 1) > 0.05:
            continue
        failure = next(STRIP_FAILURES[own] for key, own in row.items() if key.startswith("Failure mode"))
        member = _beam(b, h, span, f_c, strengths) | {
            "tension": _layer(area, strengths.steel * f_y, h - d),
            "strengthening": _strip(width, thickness, modulus, strengths.strip * f_fu),
        }
        yield Specimen(("Strips", f"Strips, {failure}"), member, _moment(row["M_u"]))


def screened_strips(folder: Path, strengths: Strengths) -> Iterator[Specimen]:
    """A sample of the same beams, under the two loads of their tests."""
    with (folder / SCREENED_STRIPS).open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    for row in rows:
        b, h, span, shear_span, d = (float(row[f"{key}_mm"]) for key in ("b", "h", "span", "shear_span", "d"))
        strip = _strip(row["bf_mm"], row["tf_mm"], row["Ef_GPa"], strengths.strip * float(row["ffu_MPa"]))
        member = _beam(b, h, span, float(row["fc_MPa"]), strengths) | {
            "tension": _layer(float(row["As_mm2"]), strengths.steel * float(row["fy_MPa"]), h - d),
            "strengthening": strip | {"end_distance": f"{END_DISTANCE} mm"},
        }
        arm = min(shear_span, span / 2)
        loads = _forces(1000 * float(row["M_test_kNm"]) / arm, arm, span - arm)
        yield Specimen(("All", STRIP_FAILURES[row["failure"]].capitalize()), member, loads)


def corroded_bending(folder: Path, strengths: Strengths) -> Iterator[Specimen]:
    with (folder / CORRODED_BENDING).open(encoding="utf-8-sig", newline="") as file:
        rows = [row for row in csv.DictReader(file) if "CONT" not in row["Test_Type"]]
    for row in rows:
        b, h, span, a, f_c, f_y, ratio, stirrup_ratio, loss = (
            float(row[key])
            for key in (
                "W (mm)", "D (mm)", "L (mm)", "Bottom Cover (mm)", "fc (MPa)", "fy (MPa)",
                "Tension Ratio (%)", "Volumetric Ratio", "Mass Loss (%)",
            )
        )  # fmt: skip
        stirrups = _stirrups(stirrup_ratio, b, STIRRUP_SPACING, STIRRUP_YIELD, strengths) if stirrup_ratio else "none"
        member = _beam(b, h, span, f_c, strengths) | {
            # Its ratios are of the whole section, and its covers reach the bars' centres.
            "tension": _layer(ratio / 100 * b * h, strengths.steel * f_y, a) | _corrosion(loss),
            "stirrups": stirrups,
        }
        corroded = "Corroded, with stirrups" if stirrup_ratio else "Corroded, no stirrups listed"
        yield Specimen((corroded if loss else "Uncorroded controls",), member, _moment(float(row["M_max_exp"])))


def corroded_shear(folder: Path, strengths: Strengths) -> Iterator[Specimen]:
    for row in _sheet(folder / CORRODED_SHEAR):
        b, h, d = row["b"], row["h"], row["h0"]
        shear_span = round(row["lambda_s"] * d)
        span = 2 * shear_span + 2 * h
        member = _beam(b, h, span, row["fc"], strengths) | {
            "tension": _layer(row["rho_l"] / 100 * b * d, strengths.steel * row["fy"], h - d)
            | _corrosion(row["eta_l"]),
            "stirrups": _stirrups(row["rho_v"], b, row["s"], row["fyv"], strengths) | _corrosion(row["eta_w"]),
        }
        groups = ("Shear", "Shear, a/d from 2.5") if row["lambda_s"] >= 2.5 else ("Shear",)
        yield Specimen(groups, member, _forces(row["y"], shear_span, span - shear_span))


def _moment(moment: float) -> Callable[[float], dict[str, Any]]:
    return lambda share: {"moment": f"{share * moment:.4f} kN*m"}


def _forces(force: float, *places: float) -> Callable[[float], dict[str, Any]]:
    return lambda share: {"points": [{"at": f"{at} mm", "design": f"{share * force:.4f} kN"} for at in places]}


def _sheet(path: Path) -> list[dict[str, Any]]:
    header, *rows = openpyxl.load_workbook(path, data_only=True).worksheets[0].values
    return [{key.strip(): cell for key, cell in zip(header, row, strict=True) if key} for row in rows]


def _stress(value: float) -> str:
    return f"{value:.2f} MPa"


def _beam(b: float, h: float, span: float, f_c: float, strengths: Strengths) -> dict[str, Any]:
    # A class is 0.8 of the mean cube strength, and so is the mean cylinder strength.
    concrete = {"class": f"B{max(own for own in CLASSES if own <= f_c)}", "strength": _stress(strengths.concrete * f_c)}
    if strengths.mean_tension:
        concrete["tensile_strength"] = _stress(0.3 * f_c ** (2 / 3))
    return {"section": {"b": f"{b} mm", "h": f"{h} mm"}, "span": f"{span} mm", "concrete": concrete}


def _layer(area: float, f_y: float, a: float) -> dict[str, Any]:
    return {"area": f"{area:.2f} mm2", "steel": {"strength": _stress(f_y)}, "a": f"{a:.1f} mm"}


def _strip(width: float | str, thickness: float | str, modulus: float | str, strength: float) -> dict[str, Any]:
    sizes = {"width": f"{width} mm", "thickness": f"{thickness} mm", "layers": 1}
    return {"method": "frp", "load_level": 0, "strength": _stress(strength), "modulus": f"{modulus} GPa", **sizes}


def _stirrups(per_cent: float, b: float, spacing: float, f_y: float, strengths: Strengths) -> dict[str, Any]:
    return {
        "area": f"{per_cent / 100 * b * spacing:.2f} mm2",
        "steel": {"strength": _stress(min(strengths.stirrups * f_y, strengths.stirrup_limit))},
        "spacing": f"{spacing} mm",
    }


def _corrosion(per_cent: float) -> dict[str, str]:
    return {"corrosion": f"{per_cent} %"} if per_cent else {}
