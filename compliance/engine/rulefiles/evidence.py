"""A step's `measured` key: measurements that are worse than the stated figure take its place."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from compliance.engine.rulefiles.fields import Fields, fault
from compliance.engine.rules import Branch, Phrase, Source, Step
from compliance.expressions.parse import Function
from compliance.expressions.tree import Apply, Name, Node, Number, String
from compliance.messages import Wording, catalogue, message
from compliance.units import DIMENSIONLESS, unit

MEASURED_KEYS = ("worse", "tolerance", "formula", "source")
WORSE = ("lower", "higher")


def with_evidence(step: Step, written: Fields, functions: Mapping[str, Function], source: Source) -> tuple[Step, ...]:
    """The step with a case for the measurements before its input, and then the helpers of that case.

    `NAME.stated` is the typed value, `NAME.observed` the measurements' mean and `NAME.spread` their variation.
    """
    position = next((index for index, branch in enumerate(step.branches) if branch.action == "input"), None)
    if position is None:
        raise fault(written.place, message("rules.missing", key="input"))
    reading = step.branches[position]
    stated, observed, is_worse = (Name(f"{step.id}.{name}") for name in ("stated", "observed", "is_worse"))

    def helper(name: str, branch: Branch, mark: str) -> Step:
        symbols = {role: f"{symbol}{',' if '_' in symbol else '_'}{mark}" for role, symbol in step.symbols.items()}
        return replace(step, id=name, branches=(branch,), symbols=symbols, hidden=True, fixed=True)

    def read(suffix: str) -> Branch:
        return Branch(written.place, "input", reference=reading.reference + suffix)

    figure = written["formula"].formula(functions) if "formula" in written else observed
    was_measured = Apply("given", (String(f"{reading.reference}.observed"),))
    tests = (was_measured, *filter(None, [reading.when]), _beyond_tolerance(figure, stated, written))
    test = Branch(written.place, "formula", formula=Apply("and", tests))
    text = catalogue("engine")["measured_worse"]
    words = Wording(text["en"], text["uk"], text["ru"])
    note = Phrase(words, (("observed", observed), ("stated", stated), ("taken", Name(step.id))))
    taking = Branch(written.place, "formula", is_worse, figure, reading.reference, note, source, measured=True)
    return (
        replace(step, branches=(*step.branches[:position], taking, *step.branches[position:])),
        helper(stated.id, read(""), "nom"),
        helper(observed.id, read(".observed"), "m"),
        replace(helper(f"{step.id}.spread", read(".spread"), ""), kind=DIMENSIONLESS, unit=unit(""), symbols={"": "V"}),
        replace(helper(is_worse.id, test, ""), kind="condition", unit=unit("")),
    )


def _beyond_tolerance(figure: Node, stated: Name, written: Fields) -> Node:
    tolerance = written["tolerance"].formula()
    if not isinstance(tolerance, Number):
        raise fault(written["tolerance"].place, message("rules.expected_number", text=written.text("tolerance")))
    allowed = Apply("*", (tolerance, stated)) if tolerance.unit == "%" else tolerance
    lower = written["worse"].choice(WORSE) == "lower"
    return Apply("<" if lower else ">", (figure, Apply("-" if lower else "+", (stated, allowed))))
