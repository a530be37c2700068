"""The Nataf model: the correlation of normal coordinates that gives variables the correlation asked for."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from functools import cache

import numpy as np

from compliance.messages import message
from compliance.reliability.distributions import NormalTransform, refusal
from compliance.reliability.normal import Floats

_TERMS = 30
_SLACK = 1e-7


def correlation_matrix(names: Sequence[str], pairs: Mapping[tuple[str, str], float]) -> Floats:
    """The full matrix of the pairs given. One that no variables can have is refused."""
    matrix = np.eye(len(names))
    for (first, second), value in pairs.items():
        for name in (first, second):
            if name not in names:
                raise refusal(message("reliability.correlation_unknown", name=name), "correlation")
        if first == second or pairs.get((second, first), value) != value:
            raise refusal(message("reliability.correlation_conflict", first=first, second=second), "correlation")
        if not -1 <= value <= 1:
            cause = message("reliability.correlation_range", first=first, second=second, low=-1.0, high=1.0)
            raise refusal(cause, "correlation")
        i, j = names.index(first), names.index(second)
        matrix[i, j] = matrix[j, i] = value
    _cholesky(matrix[None], names)
    return matrix


@cache
def _quadrature() -> tuple[Floats, Floats]:
    """Gauss–Hermite nodes, and the weighted orthonormal polynomials from degree 1 up at them."""
    nodes, weights = np.polynomial.hermite_e.hermegauss(96)
    norms = np.sqrt([float(math.factorial(k)) for k in range(_TERMS + 1)])
    basis = np.polynomial.hermite_e.hermevander(nodes, _TERMS) / norms * weights[:, None]
    return nodes, np.ascontiguousarray(basis.T[1:])


def expansion(shape: NormalTransform, b: Floats) -> Floats:
    """The standardised variable's Hermite coefficients, a row a problem."""
    nodes, basis = _quadrature()
    spread = np.maximum(b, 1e-6) if shape.logarithmic else np.ones_like(b)
    terms: Floats = np.einsum("nq,kq->nk", shape.value(np.ones(1), spread[:, None], nodes), basis)
    terms /= np.sqrt((terms**2).sum(axis=1, keepdims=True))
    return terms


def nataf_factor(matrix: Floats, names: Sequence[str], expansions: Mapping[int, Floats], size: int) -> Floats:
    """For each problem, the lower triangle that turns independent coordinates into correlated ones."""
    adjusted = np.tile(matrix, (size, 1, 1))
    for i, j in np.argwhere(np.triu(matrix, 1)).tolist():
        products = expansions[i] * expansions[j]
        adjusted[:, i, j] = adjusted[:, j, i] = _normal_correlation(products, matrix[i, j], names[i], names[j])
    return _cholesky(adjusted, names)


def _normal_correlation(products: Floats, wanted: float, first: str, second: str) -> Floats:
    """Solves Mehler's series, ρ = Σ a_k·b_k·ρ₀^k, which rises with ρ₀."""

    def reached(normal: Floats) -> Floats:
        total: Floats = (products * normal[:, None] ** np.arange(1, _TERMS + 1)).sum(axis=1)
        return total

    low, high = np.full(len(products), -1.0), np.ones(len(products))
    least, most = float(reached(low).max()), float(reached(high).min())
    if not least - _SLACK <= wanted <= most + _SLACK:
        limits = {"low": math.ceil(least * 1e3 - 1e-4) / 1e3, "high": math.floor(most * 1e3 + 1e-4) / 1e3}
        raise refusal(message("reliability.correlation_range", first=first, second=second, **limits), "correlation")
    for _ in range(48):
        middle = (low + high) / 2
        below = reached(middle) < wanted
        low, high = np.where(below, middle, low), np.where(below, high, middle)
    return low


def _cholesky(matrices: Floats, names: Sequence[str]) -> Floats:
    """Unlike numpy's, it takes a singular matrix (a correlation of ±1), and names the variables at fault."""
    factor = np.zeros_like(matrices)
    for j in range(len(names)):
        column = matrices[:, j:, j] - (factor[:, j:, :j] * factor[:, j, None, :j]).sum(axis=2)
        pivot = column[:, :1]
        singular = pivot < 1e-10
        if (pivot < -_SLACK).any() or (singular & (np.abs(column) > 1e-4)).any():
            linked = (matrices[0] != 0).sum(axis=1) > 1
            involved = tuple(name for name, link in zip(names, linked, strict=True) if link)
            raise refusal(message("reliability.correlation_impossible", names=involved), "correlation")
        factor[:, j:, j] = np.where(singular, 0, column / np.sqrt(np.where(singular, 1, pivot)))
    return factor
