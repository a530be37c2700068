"""A solution as a document."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import count

from compliance.expressions.figures import figure_text, measure_text
from compliance.expressions.layout import Math, MathRow, Operator, Symbol, symbol
from compliance.expressions.typeset import symbolic
from compliance.messages import Language, Message, message
from compliance.problems import summary
from compliance.problems.solve import Solution
from compliance.report import document as doc
from compliance.report.figures import share_bars
from compliance.version import __version__

_MOST_BARS = 12
_TYPED_DIGITS = 8
_DISTRIBUTIONS = {
    "normal": message("problems.normal"),
    "lognormal": message("problems.lognormal"),
    "gumbel": message("problems.gumbel"),
    "weibull": message("problems.weibull"),
    "uniform": message("problems.uniform"),
    "exponential": message("problems.exponential"),
}


def compose(solution: Solution, language: Language) -> doc.Document:
    study, project = solution.study, solution.study.project
    people = tuple(doc.Person(one.role or "", one.name, one.certificate or "") for one in project.engineers)
    title = message("problems.title").render(language)
    page = doc.TitlePage(
        organisation=project.organisation or "",
        title=project.title or title,
        subtitle=title if project.title else study.source,
        object=project.object or "",
        client=project.client or "",
        number=project.number or "",
        date=project.date,
        authors=people,
    )
    writer = _StudyReport(solution, language)
    blocks = (*writer.result(), *writer.problem(), *writer.methods(), *writer.design_point())
    stamp = f"rc-compliance {__version__} · SHA-256 {study.digest[:16]}"
    return doc.Document(language, page, (*blocks, *([doc.Signatures(people)] if people else [])), stamp)


class _StudyReport:
    def __init__(self, solution: Solution, language: Language) -> None:
        self.solution, self.study, self.language = solution, solution.study, language
        self.sections, self.tables = count(1), count(1)
        names = [*self.study.variables, *self.study.constants]
        self.symbols = {name: _symbol(name) for name in names}
        if len(set(self.symbols.values())) < len(names):
            self.symbols = {name: Symbol(name) for name in names}

    def say(self, text: Message) -> str:
        return text.render(self.language)

    def heading(self, text: Message) -> doc.Heading:
        number = str(next(self.sections))
        return doc.Heading(1, self.say(text), number, f"section-{number}")

    def table(
        self,
        title: Message,
        rows: Sequence[tuple[doc.Content, ...]],
        widths: Sequence[float],
        words: int = 1,
        emphasised: frozenset[int] = frozenset(),
    ) -> doc.Table:
        """The first row is the header. The first `words` columns hold words, and the rest figures."""
        columns = tuple(
            doc.TableColumn(header, width, "left" if index < words else "right")
            for index, (header, width) in enumerate(zip(rows[0], widths, strict=True))
        )
        caption = self.say(message("problems.table", number=next(self.tables), title=title))
        return doc.Table(columns, tuple(rows[1:]), caption, emphasised)

    def result(self) -> Iterator[doc.Block]:
        yield self.heading(message("problems.result"))
        yield doc.Paragraph(summary.headline(self.solution, self.language), "lead")
        if self.solution.has_figure:
            yield doc.Paragraph(summary.basis(self.solution, self.language))
        if verdict := self.solution.verdict:
            badge = doc.Badge(verdict, self.say(summary.VERDICTS[verdict]))
            yield doc.Paragraph((summary.target_line(self.solution, self.language), " ", badge))
        for note in self.solution.notes:
            yield doc.Paragraph(self.say(note), "warning")

    def problem(self) -> Iterator[doc.Block]:
        study, language = self.study, self.language
        yield self.heading(message("problems.problem"))
        formula = symbolic(study.limit_state, lambda name: self.symbols[name.id], language)
        parts = formula.items if isinstance(formula, MathRow) else (formula,)
        left: tuple[Math, ...] = () if "g" in self.symbols else (Symbol("g"), Operator("="))
        yield doc.Formula(self.say(message("problems.limit_state")), (MathRow((*left, *parts)),))
        yield self.table(message("problems.variables"), list(self.variable_rows()), (2, 4, 2.5, 2.5, 2), words=2)
        for name, item in study.variables.items():
            if item.samples:
                values = "; ".join(measure_text(value, item.unit, language, _TYPED_DIGITS) for value in item.samples)
                note = message("problems.measured", values=values, freedom=len(item.samples) - 1)
                yield doc.Paragraph((self.symbols[name], ": ", self.say(note)), "note")
        if study.constants:
            rows: list[tuple[doc.Content, ...]] = [
                (self.say(message("problems.constant")), self.say(message("problems.value")))
            ]
            for name, given in study.constants.items():
                rows.append((self.symbols[name], measure_text(given.value, given.unit, language, _TYPED_DIGITS)))
            yield self.table(message("problems.constants"), rows, (1, 1))
        if study.model.pairs:
            rows = [(self.say(message("problems.variables")), self.say(message("problems.coefficient")))]
            for (first, second), value in study.model.pairs.items():
                rows.append(((self.symbols[first], ", ", self.symbols[second]), figure_text(value, language)))
            yield self.table(message("problems.correlation"), rows, (1, 1))
            yield doc.Paragraph(self.say(message("problems.nataf")), "note")
        elif len(study.variables) > 1:
            yield doc.Paragraph(self.say(message("problems.independent")), "note")

    def variable_rows(self) -> Iterator[tuple[doc.Content, ...]]:
        titles = (
            message("problems.variable"),
            message("problems.distribution"),
            message("problems.mean"),
            message("problems.sd"),
            message("problems.cov"),
        )
        yield tuple(map(self.say, titles))
        for name, item in self.study.variables.items():
            kind = _DISTRIBUTIONS[item.variable.distribution]
            if item.samples:
                kind = message("problems.from_samples", distribution=kind, count=len(item.samples))
            digits = 4 if item.samples else _TYPED_DIGITS
            moments = (measure_text(value, item.unit, self.language, digits) for value in (item.mean, item.sd))
            cov = figure_text(item.sd / abs(item.mean), self.language, 3) if item.mean else summary.ABSENT
            yield self.symbols[name], self.say(kind), *moments, cov

    def methods(self) -> Iterator[doc.Block]:
        yield self.heading(message("problems.methods"))
        deciding = frozenset({list(self.solution.methods).index(self.solution.method)})
        rows = summary.method_rows(self.solution, self.language)
        yield self.table(message("problems.by_method"), rows, (4.2, 1.4, 2.3, 2.9, 2.2), emphasised=deciding)
        yield doc.Paragraph(self.say(message("problems.about_methods", seed=self.solution.seed)), "note")

    def design_point(self) -> Iterator[doc.Block]:
        yield self.heading(message("problems.design_point"))
        point = self.solution.design_point
        if not point:
            yield doc.Paragraph(self.say(message("problems.no_design_point")))
            return
        header, *rows = summary.design_point_rows(self.solution, self.language)
        named: list[tuple[doc.Content, ...]] = [(self.symbols[name], *cells) for name, *cells in rows]
        yield self.table(message("problems.nearest_failure"), [header, *named], (1, 1.3, 1.3, 1))
        yield doc.Paragraph(self.say(message("problems.about_alpha")), "note")
        shares: list[tuple[str | Math, float]] = [(self.symbols[row[0]], point[row[0]].alpha ** 2) for row in rows]
        if len(shares) > _MOST_BARS:
            rest = sum(share for _, share in shares[_MOST_BARS - 1 :])
            shares[_MOST_BARS - 1 :] = [(self.say(message("problems.others")), rest)]
        if all(math.isfinite(share) for _, share in shares):
            yield doc.Figure(share_bars(shares, self.language), self.say(message("problems.sensitivity")))


def _symbol(name: str) -> Symbol:
    """`f_y` and `x1` are set with subscripts."""
    letters = name.rstrip("0123456789")
    if "_" not in name:
        return Symbol(letters, name[len(letters) :])
    return symbol(name) if name.strip("_") == name else Symbol(name)
