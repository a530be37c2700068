"""The table of loads. It stands for the steps that each load has."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from compliance.assessment.results import MemberResult
from compliance.engine.group import Item
from compliance.engine.naming import own_title
from compliance.engine.trail import Entry, Trail
from compliance.expressions.figures import figure_text, measure_text
from compliance.expressions.layout import symbol
from compliance.expressions.tree import Name
from compliance.messages import Language, message
from compliance.reading.values.titles import choice_title
from compliance.report.compose import words
from compliance.report.compose.steps import origin
from compliance.report.document import Block, Content, Paragraph
from compliance.report.sweep import holds, worked_out
from compliance.units import unit

_AREA, _LINE = unit("kPa"), unit("kN/m")
_LINE_LOADS = ("line_load", "combined_load", "sustained_load")


def arranged(trail: Trail, entries: Sequence[Entry], language: Language) -> list[Entry | Block]:
    """Gives the working of the figures that the table starts from, and then the table."""
    if not (holds(trail, "has_take_down") and trail.all_of("line_load")):
        return list(entries)
    kept = [entry for entry in entries if not entry.step.id.startswith("taken_") and (not entry.item or entry.note)]
    return [*kept, *_table(trail, language)]


def condensed(trail: Trail, result: MemberResult, entries: Sequence[Entry], language: Language) -> list[Entry | Block]:
    """Keeps only what is worked out, since the table cites the figures that are looked up."""
    worked = [entry for entry in entries if entry.operands or entry.note or entry.value is None]
    return arranged(trail, worked, language)


def _table(trail: Trail, language: Language) -> Iterator[Block]:
    loads = trail.items("floor_loads")
    rows: list[Sequence[Content]] = []
    totals = []
    for varies, title in ((False, message("take_down.permanent")), (True, message("take_down.variable"))):
        if group := [load for load in loads if holds(trail, "load_varies", load) == varies]:
            rows += (_row(trail, load, language) for load in group)
            totals.append(len(rows))
            rows.append(_total(trail, group, title.render(language), language))
    if len(totals) > 1:
        totals.append(len(rows))
        rows.append(_total(trail, loads, message("take_down.total").render(language), language))
    area, line = (f"\n{shown_in.label(language)}" for shown_in in (_AREA, _LINE))
    columns = (("p_k", area), ("γ_f", ""), ("p_d", area), ("ψ", ""), ("w_k", line), ("w_d", line), ("w_l", line))
    headers: list[words.Header] = [(message("take_down.load"), 6.5)]
    headers += (
        ((symbol(name), *label.partition("\n")[1:]) if label else (symbol(name),), 1, "right")
        for name, label in columns
    )
    yield words.table(message("take_down.caption"), headers, rows, language, totals)
    yield Paragraph(message("take_down.legend").render(language), "note")


def _figure(value: float, factor: float, language: Language) -> str:
    return figure_text(value / factor, language) if value == value else words.ABSENT


def _row(trail: Trail, load: Item, language: Language) -> Sequence[Content]:
    factor, psi = (worked_out(trail, step, load) for step in ("load_factor", "combination_factor"))
    on_area = ["", ""]
    if holds(trail, "load_is_on_area", load):
        on_area = [
            _figure(share * worked_out(trail, "area_load", load), _AREA.factor, language) for share in (1, factor)
        ]
    is_combined = any(worked_out(trail, "combination_factor", other) != 1 for other in trail.items("floor_loads"))
    return (
        words.with_remark(_name(trail, load, language), _sources(trail, load, language)),
        on_area[0],
        _figure(factor, 1, language),
        on_area[1],
        _figure(psi, 1, language) if is_combined and holds(trail, "load_varies", load) else "",
        *(_figure(worked_out(trail, step, load), _LINE.factor, language) for step in _LINE_LOADS),
    )


def _total(trail: Trail, loads: Sequence[Item], title: str, language: Language) -> Sequence[Content]:
    sums = (sum(worked_out(trail, step, load) for load in loads) for step in _LINE_LOADS)
    return title, "", "", "", "", *(_figure(total, _LINE.factor, language) for total in sums)


def _name(trail: Trail, load: Item, language: Language) -> str:
    title = own_title(trail.sheet.rules, trail.sheet.group, load, trail.row)
    name = words.capitalised(title.render(language)) if title else ""
    if load.role == "occupancy":
        use = choice_title("loads.occupancy", worked_out(trail, "occupancy"), language)
        return f"{name}: {words.in_running_text(use)}"
    sizes = [
        measure_text(entry.value, entry.step.unit, language)
        for step in ("layer_thickness", "layer_density")
        if (entry := trail.find(step, load)) and isinstance(entry.value, float)
    ]
    return f"{name}, {' × '.join(sizes)}" if sizes else name


def _sources(trail: Trail, load: Item, language: Language) -> str:
    """Where the norm, or a default, gave the load's figures."""
    figures = [
        *(("p", entry) for entry in trail.all_of("occupancy_load") if load.role == "occupancy"),
        *(("p", entry) for entry in trail.all_of("ground_snow") if load.role == "snow"),
        ("γf", trail.find("load_factor", load)),
        ("ψ", trail.find("combination_factor", load)),
        (message("take_down.sustained").render(language), trail.find("load_share", load)),
    ]
    by_source: dict[str, list[str]] = {}
    for label, entry in figures:
        if entry and (found := _first_name(trail, entry)).source and found.source.document.kind != "mechanics":
            by_source.setdefault(origin(found, language), []).append(label)
    return "; ".join(f"{', '.join(labels)} — {source}" for source, labels in by_source.items())


def _first_name(trail: Trail, entry: Entry) -> Entry:
    """The step whose figure this one only repeats."""
    return trail.entries.get(entry.formula.id, entry) if isinstance(entry.formula, Name) else entry
