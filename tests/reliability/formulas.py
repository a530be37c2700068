"""Limit states for the tests, from text."""

from compliance.expressions.parse import parse
from compliance.expressions.program import Program
from compliance.reliability.distributions import Variable
from compliance.reliability.model import ReliabilityProblems


def problem(text, *variables, correlation=None, **others):
    inputs = {variable.name: variable for variable in variables} | others
    return ReliabilityProblems(Program(parse(text), list(inputs)), list(inputs.values()), correlation)


def standard(count):
    return [Variable(f"x{i}", 0, 1) for i in range(1, count + 1)]
