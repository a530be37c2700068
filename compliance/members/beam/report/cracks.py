"""Tables and charts of the crack-length check. Every curve is the rules evaluated with other values."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from compliance.assessment.results import MemberResult
from compliance.engine.cells import Column as Values
from compliance.engine.group import Item
from compliance.engine.trail import Trail
from compliance.expressions.figures import DIGITS, Day, figure_text, measure_text, rounded
from compliance.expressions.layout import symbol
from compliance.members.beam.report.crack_steps import arranged
from compliance.messages import Language, message, show
from compliance.report.document import Block, Content, Figure, Paragraph, Strong, Table, TableColumn
from compliance.report.drawing import Drawing
from compliance.report.figures import Axis, Mark, Reference, Series, line_chart
from compliance.report.formulas import text_of
from compliance.report.sweep import Variants, worked_out
from compliance.units import unit

__all__ = ["arranged", "blocks"]

_MM = unit("mm")
_NEGLIGIBLE = 1e-9
_UNSEEN = 1e-5
_CURVES_IN_A_CHART = 5
_CHARTS_OF_A_KIND = 3
_LIMITS = {"0.3h0": "crack_limit_h0", "0.5h": "crack_limit_half", "h-x": "crack_limit_zone"}


def blocks(trail: Trail, result: MemberResult, language: Language) -> list[Block]:
    if "crack_reliability.lower" not in result.values:
        return []
    page = _Page(trail, language)
    charts = (*page.possibility(), *page.evidence(), *page.sensitivity(), *page.growth())
    return [page.surveys(), page.limits(), *charts, page.recommendation()]


@dataclass(frozen=True)
class _Page:
    trail: Trail
    language: Language

    def value(self, step: str, item: Item | None = None) -> Any:
        return worked_out(self.trail, step, item)

    def with_limits(self, lengths: Any) -> Variants:
        return Variants(self.trail, {"crack_limit_kind": "stated", "crack_limit_stated": lengths})

    def items(self, family: str, parent: Item | None = None) -> list[Item]:
        return self.trail.items(family, parent)

    def weakest(self, where: str, holds: bool = True) -> list[Item]:
        """The cracks for which a condition holds, the least reliable first."""
        cracks = [crack for crack in self.items("cracks") if self.value(where, crack) == holds]
        return sorted(cracks, key=lambda entry: (self.value("crack_lower", entry), -self.value("crack_longest", entry)))

    def latest(self, crack: Item) -> Item:
        return self.items("surveys", crack)[-1]

    def name(self, crack: Item) -> str:
        return message("cracks.crack", id=self.value("crack_id", crack)).render(self.language)

    def title(self, step: str) -> str:
        return show(self.trail.sheet.rules.steps[step].title, self.language)

    def span(self, low: float, high: float) -> str:
        if not np.isfinite(low + high):
            return "—"
        return " – ".join(dict.fromkeys(figure_text(end, self.language) for end in (low, high)))

    def bounds(self, lower: float, upper: float) -> str:
        """With digits enough that a bound under the required reliability does not print as that."""
        if not np.isfinite(lower + upper):
            return "—"
        required = self.value("cracks_required")
        digits = next(
            (
                digit_count
                for digit_count in range(DIGITS, 17)
                if (float(rounded(lower, digit_count)) >= required) == (lower >= required)
            ),
            17,
        )
        ends = (figure_text(end if end > _NEGLIGIBLE else 0.0, self.language, digits) for end in (lower, upper))
        return f"[{'; '.join(ends)}]"

    def recommendation(self) -> Paragraph:
        advice = text_of(self.trail.all_of("crack_recommendation")[0], self.language)
        return Paragraph((Strong(f"{self.title('crack_recommendation')}."), " ", advice))

    def surveys(self) -> Table:
        language = self.language
        rows: list[tuple[Content, ...]] = []
        governing: set[int] = set()
        for crack in self.items("cracks"):
            rows += [self._survey(crack, survey) for survey in self.items("surveys", crack)]
            if self.value("crack_id", crack) == self.value("crack_governing"):
                governing.add(len(rows) - 1)
        if len(self.items("cracks")) > 1:
            together = self.bounds(self.value("cracks_lower"), self.value("cracks_upper"))
            rows.append((message("cracks.together").render(language), "", "", "", together))
        columns = (
            TableColumn(message("cracks.column_crack").render(language), 1.1),
            TableColumn(message("cracks.column_date").render(language), 1),
            TableColumn(message("cracks.column_observations").render(language), 1.3),
            TableColumn(message("cracks.column_length").render(language), 1.3, "right"),
            TableColumn(message("cracks.reliability").render(language), 1.4, "right"),
        )
        caption = message("cracks.surveys", id=self.value("crack_governing")).render(language)
        return Table(columns, tuple(rows), caption, frozenset(governing if len(rows) > 1 else ()))

    def _survey(self, crack: Item, survey: Item) -> tuple[Content, ...]:
        day, size = self.value("survey_date", survey), int(self.value("survey_size", survey))
        has_readings = self.value("survey_has_readings", survey)
        observed = message("cracks.readings", size=size) if has_readings else message("cracks.intervals", size=size)
        return (
            self.value("crack_id", crack),
            Day.numbered(day).render(self.language) if np.isfinite(day) else "—",
            observed.render(self.language),
            self.span(self.value("survey_shortest", survey), self.value("survey_longest", survey)),
            self.bounds(self.value("survey_lower", survey), self.value("survey_upper", survey)),
        )

    def limits(self) -> Table:
        language, chosen = self.language, self.value("crack_limit_kind")
        words = self.trail.sheet.rules.steps["crack_limit_kind"].words
        titles = {kind: self.title(step) for kind, step in _LIMITS.items()}
        titles |= {chosen: self.title("crack_limit_stated")} if chosen not in titles else {}
        variants = {
            (title, show(words[kind], language) if kind in _LIMITS else ""): Variants(
                self.trail, {"crack_limit_kind": kind}
            )
            for kind, title in titles.items()
        }
        elastic = self.with_limits(self.value("crack_limit_elastic"))
        variants[self.title("crack_limit_elastic"), show(words["h-x"], language)] = elastic
        rows = tuple(
            (
                *heading,
                self.span(variant.values("crack_limit")[0], variant.values("crack_limit_high")[0]),
                self.bounds(variant.values("cracks_lower")[0], variant.values("cracks_upper")[0]),
            )
            for heading, variant in variants.items()
        )
        columns = (
            TableColumn(message("cracks.column_limit").render(language), 3.6),
            TableColumn("", 0.7),
            TableColumn((symbol("k"), f", {_MM.label(language)}"), 1.2, "right"),
            TableColumn(message("cracks.reliability").render(language), 1.5, "right"),
        )
        caption = message("cracks.limits").render(language)
        return Table(columns, rows, caption, frozenset({list(titles).index(chosen)}))

    def _length_axis(self) -> Axis:
        return Axis((message("cracks.length").render(self.language), " ", symbol("X")), _MM)

    def _limit_ends(self) -> list[float]:
        return sorted({self.value("crack_limit"), self.value("crack_limit_high")})

    def _limit_lines(self) -> list[Reference]:
        return [
            Reference((symbol(name), f" = {measure_text(end, _MM, self.language)}"), x=end)
            for name, end in zip(("k", "k_max"), self._limit_ends(), strict=False)
        ]

    def possibility(self) -> Iterator[Figure]:
        every = self.weakest("crack_has_readings")
        cracks = every[:_CURVES_IN_A_CHART]
        if not cracks:
            return
        humps = [
            self.value("survey_centre", survey) + self.value("survey_spread", survey) * np.linspace(-3, 3, 61)
            for survey in map(self.latest, cracks)
        ]
        lengths = np.unique(np.concatenate([*humps, self._limit_ends()]).clip(0))
        curves = self.with_limits(lengths)
        series = [
            Series(self.name(crack), lengths, curves.values("survey_possibility", self.latest(crack)))
            for crack in cracks
        ]
        at_limit = self.value("survey_possibility", self.latest(cracks[0]))
        mark = Mark((symbol("π"), f" = {figure_text(at_limit, self.language)}"), self.value("crack_limit"), at_limit)
        chart = line_chart(
            series,
            self._length_axis(),
            Axis((message("cracks.possibility_axis").render(self.language), " ", symbol("π"))),
            self.language,
            marks=[mark],
            references=self._limit_lines(),
        )
        caption = message("cracks.possibility").render(self.language)
        if len(cracks) < len(every):
            caption += " " + message("cracks.weakest_only", shown=len(cracks), size=len(every)).render(self.language)
        yield Figure(chart, caption)

    def evidence(self) -> Iterator[Figure]:
        for crack in self.weakest("crack_has_readings", holds=False)[:_CHARTS_OF_A_KIND]:
            survey = self.latest(crack)
            visible = [
                self.value(end, interval)
                for interval in self.items("intervals", survey)
                for end in ("interval_low", "interval_high")
            ]
            ends = np.array([*np.add(visible, self.value("crack_tip_zone")), *self._limit_ends()])
            margin = max(0.1 * np.ptp(ends), 1.0)
            lengths = np.unique([*ends, ends.min() - margin, ends.max() + margin])
            curves = self.with_limits(lengths)
            series = [
                Series((f"{self.title(step)} ", symbol(name)), lengths, curves.values(step, survey), steps=True)
                for step, name in (("survey_belief", "Bel"), ("survey_plausibility", "Pl"))
            ]
            shares = Axis((symbol("Bel"), ", ", symbol("Pl")))
            chart = line_chart(series, self._length_axis(), shares, self.language, references=self._limit_lines())
            yield Figure(chart, message("cracks.evidence", id=self.value("crack_id", crack)).render(self.language))

    def sensitivity(self) -> Iterator[Figure]:
        levels = np.linspace(0.01, 0.4, 40)
        if self.weakest("crack_has_readings") and (chart := self._against("crack_alpha", "α", levels)):
            yield Figure(chart, message("cracks.by_alpha").render(self.language))
        if self.weakest("crack_has_readings", holds=False):
            cautions = np.linspace(0, max(4, self.value("crack_caution")), 41)
            if chart := self._against("crack_caution", "s", cautions):
                yield Figure(chart, message("cracks.by_caution").render(self.language))

    def _against(self, step: str, name: str, grid: Values) -> Drawing | None:
        """None where both bounds would be level lines."""
        language, taken, required = self.language, self.value(step), self.value("cracks_required")
        grid = np.unique([*grid, taken])
        curves = Variants(self.trail, {step: grid})
        if all(np.ptp(curves.values(bound)) < _UNSEEN for bound in ("cracks_lower", "cracks_upper")):
            return None
        return line_chart(
            [
                Series(message("cracks.lower").render(language), grid, curves.values("cracks_lower")),
                Series(message("cracks.upper").render(language), grid, curves.values("cracks_upper")),
            ],
            Axis(symbol(name)),
            Axis(message("cracks.reliability").render(language)),
            language,
            marks=[Mark((symbol(name), f" = {figure_text(taken, language)}"), taken, self.value("cracks_lower"))],
            references=[Reference((symbol("P_req"), f" = {figure_text(required, language, 8)}"), y=required)],
        )

    def growth(self) -> Iterator[Figure]:
        language, limit = self.language, self.value("crack_limit")
        for crack in self.weakest("crack_is_resurveyed")[:_CHARTS_OF_A_KIND]:
            surveys = self.items("surveys", crack)
            days = [Day.numbered(self.value("survey_date", survey)).date for survey in surveys]
            lengths = [self.value("survey_longest", survey) for survey in surveys]
            series = [
                Series((message("cracks.surveyed").render(language), " ", symbol("X_max")), days, lengths, markers=True)
            ]
            marks = []
            if self.value("crack_has_limit_date", crack) == 1:
                heights = np.array([self.value("crack_mean_length", crack), limit])
                reached = [Day.numbered(day).date for day in self.with_limits(heights).values("crack_limit_day", crack)]
                series.append(Series(message("cracks.trend").render(language), reached, heights, extrapolated=True))
                marks.append(Mark(Day(reached[-1]).render(language), reached[-1], limit))
            chart = line_chart(
                series,
                Axis(message("cracks.column_date").render(language)),
                self._length_axis(),
                language,
                marks=marks,
                references=[Reference(self._limit_lines()[0].caption, y=limit)],
            )
            yield Figure(chart, message("cracks.growth", id=self.value("crack_id", crack)).render(language))
