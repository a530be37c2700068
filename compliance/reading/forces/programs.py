"""What each analysis program calls its columns, and what its signs and groups mean."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from compliance.members.forces import Use
from compliance.reading.forces.table import ProgramName
from compliance.reading.values.fields import skeleton

_MARKS = re.compile(r"\([^)]*\)|\[[^\]]*\]|[\s.]")


def spelled(name: str) -> str:
    """A name without its unit, its case, its alphabet and its punctuation."""
    return skeleton(_MARKS.sub("", name[:100])).replace("У", "Y")


@dataclass(frozen=True)
class Program:
    """`columns` has the spellings of each kind of heading, and `components` those of each of `COMPONENTS`."""

    title: str
    columns: Mapping[str, str]
    components: tuple[str, ...]
    positive_axial: str = "tension"
    signs_are_confirmed: bool = True
    blank_repeats: bool = False
    """Whether a blank element or section stands for the one above."""
    groups: Mapping[str, Use] = field(default_factory=dict)
    long_term_groups: tuple[str, ...] = ()


_RUSSIAN_COMPONENTS = ("N", "Mk|Mx|Mкр", "My", "Qz", "Mz", "Qy")
_LIRA_GROUPS: dict[str, Use] = {
    "A1": "design", "B1": "design", "C1": "design", "D1": "design", "A2": "sustained", "B2": "service", "C2": "service",
}  # fmt: skip

PROGRAMS: dict[ProgramName, Program] = {
    "lira": Program(
        "LIRA",
        {
            "element": "№ элем|№ елем|ЭЛМ|ЕЛМ",
            "station": "№ сечен|№ перер|№ переріз|НС|НП",
            "load_case": "№ загруж|№ завант",
            "combination": "№ РСН",
            "group": "Группа РСУ|Група РСЗ|Г",
            "detail": "№№ загруж|№№ завант|Загружения|Завантаження",
            "step": "Составл|Складова",
        },
        _RUSSIAN_COMPONENTS,
        blank_repeats=True,
        groups=_LIRA_GROUPS,
        long_term_groups=("A1",),
    ),
    "scad": Program(
        "SCAD",
        {
            "element": "Элемент|Элем|Елемент|Елем",
            "station": "Сечение|Сеч|Переріз|Перер",
            "load_case": "Загружение|Завантаження",
            "combination": "Комбинация|Комбінація",
            "group": "Тип",
            "detail": "Формула",
            "step": "Номер формы|Номер форми",
        },
        _RUSSIAN_COMPONENTS,
        signs_are_confirmed=False,
        blank_repeats=True,
        groups={"C": "design", "CL": "design", "N": "service", "NL": "sustained"},
        long_term_groups=("CL",),
    ),
    "csi": Program(
        "ETABS / SAP2000",
        {
            "element": "Frame|Beam|Column|Brace",
            "storey": "Story",
            "unique_name": "Unique Name",
            "station": "Station",
            "combination": "Output Case|Load Case/Combo",
            "case_type": "Case Type",
            "step": "Step Type",
        },
        ("P", "T", "M3", "V2", "M2", "V3"),
    ),
    "robot": Program(
        "Robot",
        {"element": "Member/Node/Case|Bar/Node/Case|Member/Point/Case|Bar/Point/Case"},
        ("FX", "MX", "MY", "FZ", "MZ", "FY"),
        positive_axial="compression",
    ),
}
