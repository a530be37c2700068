"""What a solver sees of the step that calls it."""

from __future__ import annotations

from collections.abc import Callable

from compliance.engine.cells import Cell, Column
from compliance.engine.flatten import Binding, Flattener, binding_of
from compliance.engine.lowering import CompiledFunction, Lowering
from compliance.engine.scope import steps_above
from compliance.expressions.tree import Name, Node, names


class Call:
    """Each method may raise `Split` or `Stop`, so a solver asks for everything before it starts its work.

    A `binding` picks the item for an argument that the solver takes once for each item of a family.
    """

    def __init__(self, flattener: Flattener, cell: Cell) -> None:
        assert cell.step.call is not None
        self.flattener, self.sheet, self.rows = flattener, flattener.sheet, flattener.rows
        self.binding = binding_of(cell.item)
        self.arguments = cell.step.call.arguments
        self.supposed, self.without = cell.step.call.supposed, cell.step.call.without
        self._vary = cell.step.call.vary

    def each(self, family: str) -> list[Binding]:
        return [{**self.binding, **binding_of(item)} for item in self.flattener.items(family, self.binding)]

    def cells_of(self, step_id: str) -> list[Cell]:
        """The step's cell for each item that these members have."""
        step = self.sheet.rules.steps[step_id]
        return [self.sheet.cell(step, item) for item in (self.flattener.items(step.over, {}) if step.over else [None])]

    def flat(self, parameter: str, binding: Binding | None = None) -> Node:
        flat = self.flattener.flatten(self.arguments[parameter], binding or self.binding)
        self.flattener.consulted.update(dict.fromkeys(names(flat)))
        return flat

    def value(self, parameter: str, binding: Binding | None = None) -> Column:
        return self.sheet.required(self.flat(parameter, binding), self.rows)

    def holds(self, parameter: str, binding: Binding | None = None) -> bool:
        return self.flattener.holds(self.flat(parameter, binding))

    def varied(self, binding: Binding | None = None) -> Cell:
        assert self._vary is not None
        return self.flattener.locate(Name(self._vary), binding or self.binding)

    def function(self, parameter: str, binding: Binding | None = None) -> CompiledFunction:
        """The argument as a function of the step named by `vary`."""
        return self.function_of(self.arguments[parameter], binding or self.binding)

    def function_of(self, node: Node, binding: Binding) -> CompiledFunction:
        varied = self.varied(binding)
        above = steps_above(self.sheet.rules, varied.step.id)
        lowering = Lowering(self.flattener, lambda cell: cell is varied, lambda cell: cell.step.id not in above)
        return lowering.function(node, binding, [varied])

    def lowered(
        self,
        parameter: str,
        is_free: Callable[[Cell], bool],
        is_constant: Callable[[Cell], bool],
        enters: Callable[[Cell], Node | None],
    ) -> CompiledFunction:
        return Lowering(self.flattener, is_free, is_constant, enters).function(self.arguments[parameter], self.binding)
