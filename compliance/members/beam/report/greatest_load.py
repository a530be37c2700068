"""The greatest load in plain words."""

from __future__ import annotations

from collections.abc import Sequence

from compliance.assessment.results import MemberResult
from compliance.engine.trail import Entry, Trail
from compliance.expressions.figures import measure_text, rounded_down
from compliance.messages import Language, Message, message
from compliance.report.compose.steps import cited_line, line
from compliance.report.document import Block, Muted, Paragraph
from compliance.report.sweep import holds


def arranged(trail: Trail, entries: Sequence[Entry], language: Language) -> list[Block]:
    """The answer, and then its working as one run: the limits stand on each other, so they get no subheadings."""
    if not entries:
        return []
    wanted = {entry.key for entry in entries}
    in_order = [entry for entry in trail.entries.values() if entry.key in wanted]
    return [
        *_answer(trail, language),
        *(cited_line(entry, language) for entry in in_order if entry.reasons or not entry.step.call),
    ]


def condensed(trail: Trail, result: MemberResult, entries: Sequence[Entry], language: Language) -> list[Entry | Block]:
    """The answer alone: it is no check, and the full report works it out."""
    if (said := statement(trail, language)) is None:
        return list(entries)
    return [*entries, line(said, Muted(" ".join(remark.render(language) for remark in _remarks(trail))))]


def _remarks(trail: Trail) -> list[Message]:
    return [
        message("shear.rounded_down"),
        *([] if holds(trail, "beta_limits_load") else [message("shear.without_beta")]),
    ]


def _answer(trail: Trail, language: Language) -> list[Block]:
    said = statement(trail, language)
    if said is None:
        return [Paragraph(message("shear.no_greatest_load").render(language), "warning")]
    remarks = _remarks(trail)
    return [Paragraph(said, "lead"), Paragraph(" ".join(remark.render(language) for remark in remarks), "note")]


def statement(trail: Trail, language: Language) -> str | None:
    """What may be carried and what limits it, or None where no figure is given."""
    limit = _found(trail, "load_limited_by")
    if not limit:
        return _by_strength_alone(trail, language)
    variable = holds(trail, "has_characteristic_loads")
    loads = [
        *(
            message("shear.line_load", load=_on_both(trail, entry, language))
            for entry in _found(trail, "greatest_line_load")
        ),
        *(
            message("take_down.partial_load", load=_down(entry, language), number=entry.item.number)
            for entry in _found(trail, "greatest_spread_load")
            if entry.item
        ),
        *(
            message("shear.point_load", load=_down(entry, language), number=entry.item.number)
            for entry in _found(trail, "greatest_point_load")
            if entry.item
        ),
    ]
    moments = [_down(entry, language) for entry in _found(trail, "greatest_allowed_moment")]
    sentences: list[Message] = []
    if carried := "; ".join(load.render(language) for load in loads):
        sentences.append(
            message("shear.variable_loads", loads=carried) if variable else message("shear.design_loads", loads=carried)
        )
    else:
        sentences += [
            message("shear.variable_moment", moment=moment)
            if variable
            else message("shear.design_moment", moment=moment)
            for moment in moments
        ]
    if sum(holds(trail, "load_varies", load) for load in trail.items("floor_loads")) > 1:
        sentences.append(message("take_down.raised_together"))
    sentences.append(message("shear.limited_by", limit=limit[0].step.words[str(limit[0].value)]))
    if limit[0].value not in ("bending", "shear"):
        sentences += [
            message("shear.by_strength", load=_on_both(trail, entry, language))
            for entry in _found(trail, "limit_line_load" if loads else "limit_moment")
            if entry.item and entry.item.role == "strength"
        ]
    if loads:
        sentences += [message("shear.moment_alone", moment=moment) for moment in moments]
    if not holds(trail, "shear_limits_load"):
        sentences.append(message("shear.without_shear"))
    elif not holds(trail, "loaded_along_span"):
        sentences.append(message("shear.shear_in_step"))
    return " ".join(sentence.render(language) for sentence in sentences)


def _by_strength_alone(trail: Trail, language: Language) -> str | None:
    key = trail.values.get("greatest_load.strength") or trail.values.get("greatest_moment.strength")
    if key is None or trail.entries[key].value is None:
        return None
    (raised,) = _found(trail, "raised_load")
    load, basis = _on_both(trail, trail.entries[key], language), raised.step.words[str(raised.value)]
    return message("shear.load_by_strength", loads=load, basis=basis).render(language)


def _found(trail: Trail, step: str) -> list[Entry]:
    return [entry for entry in trail.all_of(step) if entry.value is not None]


def _on_both(trail: Trail, entry: Entry, language: Language) -> str:
    """A line load, followed by the same on the area where the width is known."""
    step = {"greatest_line_load": "greatest_area_load", "limit_line_load": "limit_area_load"}.get(entry.step.id)
    on_area = trail.find(step, entry.item) if step else None
    if on_area is None or on_area.value is None:
        return _down(entry, language)
    return message("take_down.line_or_area", line=_down(entry, language), area=_down(on_area, language)).render(
        language
    )


def _down(entry: Entry, language: Language) -> str:
    assert isinstance(entry.value, float)
    return measure_text(rounded_down(entry.value), entry.step.unit, language)
