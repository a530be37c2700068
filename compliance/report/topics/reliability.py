"""Reliability: the governing model's working in full, and every model's results side by side."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import fields, replace

import numpy as np

from compliance.assessment.results import MemberResult
from compliance.engine.group import Item
from compliance.engine.solvers.reliability import Simulated
from compliance.engine.trail import Entry, Trail
from compliance.expressions.figures import figure_text, measure_text
from compliance.expressions.layout import symbol
from compliance.messages import Language, message
from compliance.reliability.form import second_order
from compliance.report.compose import words
from compliance.report.compose.steps import formula, in_model, is_plain, line, run_of, stated
from compliance.report.document import Block, Content, Figure, Heading, Muted, Paragraph
from compliance.report.figures import Beta, beta_bars
from compliance.report.sensitivity import design_point_blocks, linearisation_blocks
from compliance.report.sweep import holds
from compliance.report.topics.statistics import variables_line

_AGAINST_CAPACITY = ("M_mean", "M_sd", "M_design_capacity", "beta_capacity", "safety_factor")
# These are the results of the solvers, which the tables give.
_IN_TABLES = ("beta_form", "beta_model")
_AT_CODE_LIMIT = ("load_to_limit", "beta_at_code_limit")


def _figure(entry: Entry | None) -> float:
    return entry.value if entry and isinstance(entry.value, float) else math.nan


def _beta(value: float, language: Language) -> str:
    return figure_text(value, language) if math.isfinite(value) else words.ABSENT


def _governing(trail: Trail) -> Item | None:
    """The model that counts and has the least β; one with no β at all comes first, as it must be explained."""
    found = [entry for entry in trail.all_of("beta_model") if entry.item and holds(trail, "counts", entry.item)]
    least = min(found, key=lambda entry: -math.inf if entry.value is None else _figure(entry), default=None)
    return least.item if least else None


def arranged(trail: Trail, entries: Sequence[Entry], language: Language) -> list[Entry | Block]:
    model = _governing(trail)
    if model is None:
        return list(entries)
    at_limit = [entry for entry in entries if entry.step.id in _AT_CODE_LIMIT]
    # The bare beam's resistance is the same for every model, but it is read only in the limit state.
    bare = [entry for entry in entries if entry.step.id == "R_bare"]
    entries = [entry for entry in entries if entry not in (*at_limit, *bare)]
    per_model = [entry for entry in entries if in_model(trail, entry)]
    # The trail puts what every model needs before them, and what they lead to after.
    first = entries.index(per_model[0]) if per_model else len(entries)
    last = [entry for entry in entries[first:] if not in_model(trail, entry)]
    of_model = [entry for entry in per_model if entry.item is model and entry.step.id not in _IN_TABLES]
    of_model = [entry for entry in of_model if entry.reasons or not entry.step.call]
    against_capacity = [entry for entry in of_model if entry.step.id in _AGAINST_CAPACITY]
    title = (
        words.in_running_text(of_model[0].item_title.render(language))
        if of_model and of_model[0].item_title
        else model.role
    )
    items: list[Entry | Block] = [*entries[:first]]
    items.append(Heading(3, message("report_models.linearised", model=title).render(language)))
    if len(trail.all_of("beta_model")) > 1:
        items.append(Paragraph(message("report_models.least_beta").render(language)))
    tangent = list(linearisation_blocks(trail, model, language))
    said = ("M_mean", "M_sd") if tangent else ()
    items += (
        *tangent,
        *(formula(entry, language, with_item=False) for entry in against_capacity if entry.step.id not in said),
    )
    items.append(Heading(3, message("report_models.limit_state", model=title).render(language)))
    working = [entry for entry in of_model if entry not in against_capacity]
    before = next((index for index, entry in enumerate(working) if entry.step.id == "resistance"), 0)
    items += _limit_state([*working[:before], *bare, *working[before:]], language)
    items += design_point_blocks(trail, model, language)
    items.append(Heading(3, message("report_models.comparison").render(language)))
    items += (formula(entry, language) for entry in per_model if entry.reasons and entry.item is not model)
    compared = _against_capacity(trail, language) if len(trail.all_of("M_mean")) > 1 else ()
    return [
        *items,
        *compared,
        *_methods(trail, language, with_chart=False),
        *last,
        *(formula(entry, language) for entry in at_limit),
    ]


def condensed(trail: Trail, result: MemberResult, entries: Sequence[Entry], language: Language) -> list[Entry | Block]:
    """No calculator repeats a simulation, so the reader gets what went into it, and how sure it is."""
    solved = next((entry for entry in entries if entry.solution and isinstance(entry.solution[0], Simulated)), None)
    if solved is None or solved.solution is None:
        return list(entries)
    found, position = solved.solution[0].reliability, solved.solution[1]
    low, high = (_beta(float(end[position]), language) for end in (found.low, found.high))
    form = _beta(_figure(trail.find("beta_form", solved.item)), language)
    said = message("report_models.simulated_in_line", low=low, high=high, form=form).render(language)
    return [*variables_line(trail, language), *entries, line(Muted(said))]


def _limit_state(entries: Sequence[Entry], language: Language) -> Iterator[Block]:
    """The moments come from the limit state's tangent, and so follow it."""
    moments = [entry for entry in entries if is_plain(entry) and not entry.operands]
    first = entries.index(moments[0]) if moments else len(entries)
    yield from run_of(entries[:first], language, with_item=False)
    yield from run_of(entries[first:], language, with_item=False)


def brief(trail: Trail, language: Language) -> list[Block]:
    return [*_against_capacity(trail, language), *_methods(trail, language)]


def _model_title(entry: Entry, language: Language) -> str:
    return entry.item_title.render(language) if entry.item_title else entry.symbol


def _against_capacity(trail: Trail, language: Language) -> Iterator[Block]:
    rows: list[Sequence[Content]] = []
    for mean in trail.all_of("M_mean"):
        entries = (trail.find(step, mean.item) for step in _AGAINST_CAPACITY)
        cells = (
            measure_text(_figure(entry), entry.step.unit, language)
            if entry and entry.value is not None
            else words.ABSENT
            for entry in entries
        )
        rows.append((_model_title(mean, language), *cells))
    steps = trail.sheet.rules.steps
    names = (steps[step].symbols.get("", step).replace("{item},", "") for step in _AGAINST_CAPACITY)
    headers: list[words.Header] = [(message("report_models.model"), 4), *((symbol(n), 1.7, "right") for n in names)]
    if rows:
        yield words.table(message("report_models.against_capacity"), headers, rows, language)
        yield Paragraph(message("report_models.about_capacity_basis").render(language), "note")


def _second_order(found: Simulated, position: int) -> float:
    form = found.reliability.form
    row = slice(position, position + 1)
    alone = replace(form, **{field.name: getattr(form, field.name)[row] for field in fields(form)})
    return float(second_order(found.random.model.select(np.array([position])), alone)[0])


def _methods(trail: Trail, language: Language, *, with_chart: bool = True) -> Iterator[Block]:
    model, target = _governing(trail), _figure(trail.find("beta_target"))
    rows: list[Sequence[Content]] = []
    marked: list[int] = []
    bars: list[Beta] = []
    causes: list[Block] = []
    for entry in trail.all_of("beta_model"):
        solved = trail.find("simulation", entry.item)
        if not (solved and solved.solution and isinstance(found := solved.solution[0], Simulated)):
            continue
        position, result, title = solved.solution[1], found.reliability, _model_title(entry, language)
        low, high = float(result.low[position]), float(result.high[position])
        approximate = (
            _figure(trail.find("beta_linear", entry.item)),
            _figure(trail.find("beta_form", entry.item)),
            _second_order(found, position),
        )
        counts = holds(trail, "counts", entry.item)
        marked.extend([len(rows)] if entry.item is model else [])
        rows.append(
            (
                words.with_remark(title, "" if counts else message("report_models.compared").render(language)),
                *(_beta(value, language) for value in approximate),
                stated(entry, language) if entry.value is not None else words.ABSENT,
                " … ".join(figure_text(end, language) for end in (low, high)) if low <= high else words.ABSENT,
                str(int(result.samples[position])),
            )
        )
        if entry.item is model:
            names = (
                message("report_models.linearisation"),
                message("report_models.form"),
                message("report_models.sorm"),
            )
            bars = [Beta(name.render(language), value, target) for name, value in zip(names, approximate, strict=True)]
            bars.append(Beta(message("report_models.simulation").render(language), _figure(entry), target, (low, high)))
            caption = message("report_models.beta_chart", model=words.in_running_text(title))
        if cause := result.cause(position):
            causes.append(
                Paragraph(words.with_symbols(f"{title}. {words.sentence(cause.render(language))}"), "warning")
            )
    headers: list[words.Header] = [
        (message("report_models.model"), 3),
        (message("report_models.linearisation"), 1.9, "right"),
        ("FORM", 1.2, "right"),
        ("SORM", 1.2, "right"),
        (message("report_models.simulation"), 2.1, "right"),
        (message("report_models.interval"), 2.1, "right"),
        (message("report_models.samples"), 1.5, "right"),
    ]
    if rows:
        yield words.table(message("report_models.by_method"), headers, rows, language, marked)
        yield Paragraph(message("report_models.about_methods").render(language), "note")
    yield from causes
    if bars and with_chart:
        yield Figure(beta_bars(bars, language), caption.render(language))
