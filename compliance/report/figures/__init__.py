"""The report's drawings: pure functions of figures in N, mm and MPa, legible in black and white."""

from compliance.report.figures.bars import Beta, beta_bars, share_bars, utilisation_bars
from compliance.report.figures.canvas import Caption
from compliance.report.figures.chart import Axis, Mark, Reference, Series, line_chart
from compliance.report.figures.stresses import Force, PartProfile, strain_stress_diagrams, stress_block

__all__ = [
    "Axis",
    "Beta",
    "Caption",
    "Force",
    "Mark",
    "PartProfile",
    "Reference",
    "Series",
    "beta_bars",
    "line_chart",
    "share_bars",
    "strain_stress_diagrams",
    "stress_block",
    "utilisation_bars",
]
