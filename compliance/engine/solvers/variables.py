"""A step as a function of random variables. What the case states of one wins over the rule's defaults."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, Literal, cast

import numpy as np

from compliance.engine.calls import Call
from compliance.engine.cells import Cell, Column, Gap, Split, Stop, common
from compliance.engine.flatten import binding_of
from compliance.engine.lowering import CompiledFunction
from compliance.engine.naming import symbol_of
from compliance.engine.reading import full_path
from compliance.engine.rules import DefaultScatter
from compliance.errors import InputError
from compliance.expressions.tree import Name
from compliance.messages import message
from compliance.quantity import Quantity
from compliance.reliability.distributions import Distribution, Variable
from compliance.reliability.model import Input, ReliabilityProblems
from compliance.reliability.updating import updated


@dataclass(frozen=True, slots=True)
class RandomInput:
    """`origin` is that of the moments; `mixed` is one from the case and one by default.

    `key` is where the case could give measurements of it, if it can be measured.
    """

    cell: Cell
    variable: Variable
    origin: Literal["case", "samples", "default", "mixed"]
    key: str | None


@dataclass(frozen=True, slots=True)
class RandomModel:
    """`inputs` are the first of the model's; a varied step, if there is one, is at `varied`."""

    model: ReliabilityProblems
    function: CompiledFunction
    inputs: tuple[RandomInput, ...]
    varied: int | None
    realistic: bool


@contextmanager
def refusals_as_gaps(call: Call) -> Iterator[None]:
    """One member's impossible statistics must not spoil the others'."""
    try:
        yield
    except InputError as error:
        if len(call.rows) > 1:
            raise Split(np.arange(len(call.rows)) * 2 // len(call.rows)) from None
        raise Stop(Gap.joined(Gap.because(problem.cause) for problem in error.problems)) from None


def random_model(call: Call, parameter: str, varied: Cell | None = None, *, realistic: bool) -> RandomModel:
    """The call's own argument `realistic`, where it has one, wins."""
    if varied is None:
        call.value(parameter)
    realistic = call.holds("realistic") if "realistic" in call.arguments else realistic

    def scatter_of(cell: Cell) -> DefaultScatter | None:
        return (realistic and cell.step.realistic) or cell.step.scatter

    function = call.lowered(
        parameter,
        lambda cell: cell is varied or is_random(call, cell, scatter_of(cell)),
        lambda cell: cell.step.fixed,
        lambda cell: scatter.enters if (scatter := scatter_of(cell)) else None,
    )
    random = [cell for cell in function.free if cell is not varied]
    with refusals_as_gaps(call):
        names = _distinct_names(call, random)
        found = {
            cell.key: _random_input(call, cell, scatter_of(cell), names[_first_alike(call, cell, random, scatter_of)])
            for cell in random
        }
        inputs: list[Input] = [
            _scattered(found[cell.key].variable) if cell.key in found else np.ones(len(call.rows))
            for cell in function.free
        ]
        scattering = [
            free_cell for free_cell, given in zip(function.free, inputs, strict=True) if isinstance(given, Variable)
        ]
        correlation = _correlation(call, [found[cell.key] for cell in scattering])
        model = ReliabilityProblems(function.program, [*inputs, *function.columns], correlation)
    position = function.free.index(varied) if varied in function.free else None
    return RandomModel(model, function, tuple(found.values()), position, realistic)


def _scattered(variable: Variable) -> Input:
    return variable if common(np.asarray(variable.sd) > 0) else variable.mean


def _stated(call: Call, cell: Cell) -> Sequence[Quantity] | None:
    """What each member typed for the cell, where they say anything of its scatter."""
    if not any(branch.action == "input" for branch in cell.step.branches):
        return None
    sheet, rows = call.sheet, call.rows
    path = sheet.fill(cell, rows).shared(
        rows,
        lambda way: (
            taken_branch.reference
            if (taken_branch := way.branch) and (taken_branch.action == "input" or taken_branch.measured)
            else None
        ),
    )
    if path is None:
        return None
    column = sheet.group.column(cell.item, path)
    typed = [column[row] for row in rows.tolist()]
    forms = np.empty(len(typed), object)
    forms[:] = [_form(quantity) for quantity in typed]
    return typed if common(forms) else None


def _form(typed: Any) -> str:
    if not isinstance(typed, Quantity):
        return ""
    keys = [key for key in ("mean", "sd", "cov") if getattr(typed, key) is not None]
    return " ".join([*keys, typed.distribution or "", str(len(typed.samples) or "")]).strip()


def is_random(call: Call, cell: Cell, scatter: DefaultScatter | None) -> bool:
    if scatter is None:
        return not cell.step.fixed and _stated(call, cell) is not None
    return call.sheet.fill(cell, call.rows).shared(call.rows, lambda way: way.literal) is None


def _random_input(call: Call, cell: Cell, scatter: DefaultScatter | None, name: str) -> RandomInput:
    stated = _stated(call, cell)
    first = stated[0] if stated else None
    distribution = cast(Distribution, (first and first.distribution) or (scatter.distribution if scatter else "normal"))
    positive = scatter is not None and scatter.positive
    call.flattener.consulted[cell.key] = None
    design = call.sheet.required(Name(cell.key), call.rows)

    def typed(key: str) -> Column | None:
        return (
            np.array([getattr(figure, key) for figure in stated])
            if stated and getattr(first, key) not in (None, ())
            else None
        )

    def default(step: str) -> Column:
        moment = call.sheet.fill(call.sheet.cell(call.sheet.rules.steps[step], cell.item), call.rows)
        call.flattener.consulted[moment.key] = None
        return call.sheet.required(Name(moment.key), call.rows)

    mean, sd, cov = typed("mean"), typed("sd"), typed("cov")
    defaults = 0 if scatter is None else (mean is None) + (sd is None and cov is None)
    if mean is None:
        mean = default(scatter.mean) if scatter else design
    if sd is None:
        sd = cov * np.abs(mean) if cov is not None else default(scatter.sd) if scatter else 0 * mean
    variable = Variable(name, mean, sd, distribution, positive=positive)
    paths = (
        full_path(call.sheet.rules, cell.item, branch.reference)
        for branch in cell.step.branches
        if branch.action == "input"
    )
    key = next(paths, None) if scatter is None or scatter.measurable else None
    if (samples := typed("samples")) is not None:
        return RandomInput(cell, updated(variable, samples), "samples", key)
    return RandomInput(cell, variable, "case" if defaults == 0 else "mixed" if defaults == 1 else "default", key)


def _distinct_names(call: Call, random: Sequence[Cell]) -> dict[str, str]:
    """Messages print these. Two variables of one name would be taken as one, so a repeated symbol is marked."""
    names: dict[str, str] = {}
    for cell in random:
        name = symbol_of(call.sheet.rules, cell, cell.item)
        while name in names.values():
            name += "*"
        names[cell.key] = name
    return names


def _first_alike(
    call: Call, cell: Cell, random: Sequence[Cell], scatter_of: Callable[[Cell], DefaultScatter | None]
) -> str:
    """Cells are one variable where they stand for one key of the case, or their `same` step has one text for both."""

    def same(source: Cell) -> str | None:
        return scatter.same if (scatter := scatter_of(source)) else None

    def label(source: Cell) -> Column:
        found = call.flattener.locate(Name(same(source) or ""), binding_of(source.item))
        return call.sheet.fill(found, call.rows).values[call.rows]

    def is_alike(source: Cell) -> bool:
        if (
            source.step is cell.step
            and source.item
            and cell.item
            and source.item.path
            and source.item.path == cell.item.path
        ):
            return True
        return same(cell) is not None and same(source) == same(cell) and bool(common(label(source) == label(cell)))

    first = next(variable for variable in random if variable is cell or is_alike(variable))
    return cell.key if first is cell else _first_alike(call, first, random, scatter_of)


def _correlation(call: Call, inputs: Sequence[RandomInput]) -> dict[tuple[str, str], float]:
    column = call.sheet.group.column(None, "reliability.correlation")
    typed = [column[row] or () for row in call.rows.tolist()]
    if not any(typed):
        return {}
    common(np.array([repr(quantity) for quantity in typed], dtype=object))
    pairs: dict[tuple[str, str], float] = {}
    for pair in typed[0]:
        first, second = (_variables_named(call, name, inputs) for name in pair.between)
        pairs |= {(one, other): pair.coefficient.value for one in first for other in second if one != other}
    return pairs


def _variables_named(call: Call, name: str, inputs: Sequence[RandomInput]) -> list[str]:
    """A variable goes by its step's name or by its key in the case. Some are absent from some models."""

    def aliases(cell: Cell) -> set[str]:
        paths = {
            full_path(call.sheet.rules, cell.item, branch.reference)
            for branch in cell.step.branches
            if branch.action == "input"
        }
        return {cell.step.id, *paths, *([f"{cell.step.id}[{cell.item.role}]"] if cell.item else [])}

    readable = (step for step in call.sheet.rules.steps.values() if step.scatters or step.branches[0].action == "input")
    if not any(name in aliases(cell) for step in readable for cell in call.cells_of(step.id)):
        known = tuple(dict.fromkeys(variable.cell.step.id for variable in inputs))
        raise Stop(Gap.because(message("engine.unknown_variable", name=name, known=known)))
    return list(dict.fromkeys(variable.variable.name for variable in inputs if name in aliases(variable.cell)))
