"""Reading `departures`: the figures that a case may state more laxly than the norm."""

from __future__ import annotations

from collections.abc import Mapping

from compliance.engine.rulefiles.fields import Fields
from compliance.engine.rulefiles.steps import Context
from compliance.engine.rules import Branch, DepartureRule, Place, Step
from compliance.expressions.tree import FALSE, Aggregate, Apply, Name, Node
from compliance.units import unit

ANY_DEPARTURE = "departures.any"
DEPARTURE_KEYS = ("title", "key", "stated", "norm", "when", "over", "source")


def read_departure(name: str, fields: Fields, context: Context, steps: dict[str, Step]) -> DepartureRule:
    """Reads one, and adds the step of its condition to `steps`."""
    fields.only(DEPARTURE_KEYS)
    when = _condition(f"departures#{name}", fields["when"].place, context.formula(fields["when"]), context.over(fields))
    steps[when.id] = when
    stated, norm = (fields[key].known(steps) for key in ("stated", "norm"))
    source = context.cited(fields)
    return DepartureRule(name, fields["title"].wording(), source, fields["key"].text(), when.id, stated, norm)


def any_departure(departures: tuple[DepartureRule, ...], steps: Mapping[str, Step]) -> Step:
    """The condition that rule files read as `departures.any`."""
    terms: list[Node] = [FALSE]
    for departure in departures:
        holds = Apply("and", (Apply("given", (Name(departure.when),)), Name(departure.when)))
        terms.append(Aggregate("any", holds, None) if steps[departure.when].over else holds)
    return _condition(ANY_DEPARTURE, Place("", 0, "departures"), Apply("or", (*terms, FALSE)), None)


def _condition(name: str, place: Place, node: Node, over: str | None) -> Step:
    return Step(name, place, (Branch(place, "formula", formula=node),), "condition", unit(""), over=over, hidden=True)
