"""The first-order reliability method, with a search for further design points and a second-order correction."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from compliance.reliability.descent import Ending, Searches, descend, dot, length
from compliance.reliability.model import ReliabilityProblems
from compliance.reliability.normal import GREATEST_BETA, Flags, Floats, Integers, beta_of_log, log_cdf, log_pdf
from compliance.reliability.rays import scan

# A point matters while its density is above 10⁻⁴ of the nearest one's.
_RELEVANT = 2 * np.log(1e4)


@dataclass(frozen=True, slots=True)
class Form:
    """Every array has a row a problem. Figures of the design point are NaN where none converged."""

    beta: Floats  # of the nearest design point; negative where the medians fail
    point: Floats  # (N, d), in independent standard normal coordinates
    values: Floats  # (N, inputs), the design point in the inputs' own units
    alpha: Floats  # (N, d) by `Model.names`: a unit vector, positive for a resistance and negative for a load
    smooth: Flags  # False where the design point lies on a kink, or where a `positive` input vanishes
    side: Floats  # 1 where the medians are safe, −1 where they fail, and NaN where they are undefined
    centres: Floats  # (N, K, d), nearest first and padded with NaN: where sampling should look
    is_design_point: Flags  # (N, K); other centres lie on a jump, on a ridge or at the edge of the undefined
    evaluations: Integers

    @property
    def converged(self) -> Flags:
        return np.isfinite(self.beta)


def form(
    model: ReliabilityProblems, *, search: bool = True, directions: Floats | None = None, most_centres: int = 6
) -> Form:
    """FORM from the medians, and again along each half-axis and four diagonals, to find other failure modes.

    Without `search`, only problems that do not converge from the medians get those restarts.
    `directions` (R, d) adds unit rays to start from.
    """
    rows = np.arange(model.size)
    origin = np.zeros((model.size, model.dimension))
    at_origin = model.evaluate(rows, origin.T)
    side = np.where(np.isnan(at_origin), np.nan, np.where(at_origin < 0, -1.0, 1.0))
    first = descend(model, rows, side, origin)
    points, endings, evaluations = first.points[:, None], first.endings[:, None], first.evaluations + 1

    again = np.flatnonzero((search | ~first.converged) & ~np.isnan(side))
    if len(again):
        known = np.where(first.converged[again, None], first.points[again], np.nan)
        more = _restart(model, again, side[again], known, directions)
        count = more.endings.shape[1]
        points = np.concatenate([points, np.zeros((model.size, count, model.dimension))], axis=1)
        endings = np.concatenate([endings, np.full((model.size, count), Ending.LOST)], axis=1)
        points[again, 1:], endings[again, 1:] = more.points, more.endings
        evaluations[again] += more.evaluations

    edges = model.edges()
    has_edge = ~np.isnan(edges[:, :, 0]) & (side[:, None] > 0)
    points = np.concatenate([points, np.nan_to_num(edges)], axis=1)
    endings = np.column_stack([endings, np.where(has_edge, Ending.CORNER, Ending.LOST)])
    radii = length(points)
    # An edge, where a strength vanishes, is a design point unless an unconverged search has come nearer.
    nearer = np.where(endings == Ending.NEAR, radii, np.inf).min(axis=1, keepdims=True) + 0.05
    endings[:, -model.dimension :][has_edge & (radii[:, -model.dimension :] > nearer)] = Ending.NEAR
    distance = np.where(endings <= Ending.CORNER, radii, np.inf)
    nearest = distance.argmin(axis=1)
    converged = np.isfinite(distance[rows, nearest])
    point = np.where(converged[:, None], points[rows, nearest], np.nan)
    centres, is_design_point = _distinct(points, radii, endings, most_centres)
    return Form(
        beta=side * length(point),
        point=point,
        values=np.array(model.values(rows, point.T)).reshape(-1, model.size).T,
        alpha=_sensitivities(model, point, side),
        smooth=endings[rows, nearest] == Ending.SMOOTH,
        side=side,
        centres=centres,
        is_design_point=is_design_point,
        evaluations=evaluations,
    )


def _restart(model: ReliabilityProblems, rows: Integers, side: Floats, known: Floats, extra: Floats | None) -> Searches:
    """Points and endings (M, 2R, ...) of searches from R rays, then of the places where the rays change side."""
    size, d = len(rows), model.dimension
    diagonals = np.array([np.ones(d), (-1.0) ** np.arange(d)]) / np.sqrt(d)
    rays = np.concatenate([np.eye(d), -np.eye(d), diagonals, -diagonals, *([] if extra is None else [extra])])
    count = len(rays)
    reach = np.fmin(np.sqrt(dot(known, known) + _RELEVANT) + 1, GREATEST_BETA)
    # Capacity often collapses in a thin slice just before a strength reaches zero, which even stations step over.
    vanishing = model.vanishing(rows)
    stations = np.concatenate([vanishing, -vanishing, np.zeros((size, count - 2 * d))], axis=1)
    owner = np.repeat(np.arange(size), count)
    directions = np.tile(rays, (size, 1))
    scanned = scan(model, rows[owner], side[owner], directions, reach[owner], stations.ravel())

    crossed = np.isfinite(scanned.crossing)
    found = descend(model, rows[owner], side[owner], directions * scanned.start[:, None], known[owner])
    crossings = directions * np.where(crossed, scanned.crossing, 0)[:, None]
    points = np.stack([found.points, crossings], axis=1)
    endings = np.column_stack([found.endings, np.where(crossed, Ending.NEAR, Ending.LOST)])
    evaluations = scanned.evaluations + found.evaluations
    return Searches(points.reshape(size, -1, d), endings.reshape(size, -1), evaluations.reshape(size, -1).sum(axis=1))


def _distinct(points: Floats, radii: Floats, endings: Integers, most: int) -> tuple[Floats, Flags]:
    """The nearest points, leaving out any that lies behind the tangent plane of one already taken."""
    rows = np.arange(len(points))
    usable = endings <= Ending.NEAR
    nearest = np.where(usable, radii, np.inf).min(axis=1, keepdims=True)
    rank = np.where(usable & (radii**2 < nearest**2 + _RELEVANT), radii + 0.2 * (endings == Ending.NEAR), np.inf)
    centres = np.full((len(points), most, points.shape[2]), np.nan)
    is_design_point = np.zeros((len(points), most), dtype=bool)
    for k in range(most):
        best = rank.argmin(axis=1)
        present = np.isfinite(rank[rows, best])
        if not present.any():
            break
        centre, radius = points[rows, best], radii[rows, best, None]
        centres[present, k] = centre[present]
        is_design_point[:, k] = present & (endings[rows, best] <= Ending.CORNER)
        rank[dot(points, centre[:, None]) >= radius * (radius - 0.15)] = np.inf
    return centres, is_design_point


def _sensitivities(model: ReliabilityProblems, point: Floats, side: Floats) -> Floats:
    direction = -side[:, None] * point
    central = np.flatnonzero(length(point) == 0)
    direction[central] = model.gradient(central, point[central])[1]
    if model.factor is not None:
        # Back to the correlated coordinates, so that the figures do not depend on the variables' order.
        direction = np.einsum("nji,nj->ni", np.linalg.pinv(model.factor), direction)
    with np.errstate(invalid="ignore"):
        return direction / length(direction)[:, None]


def second_order(model: ReliabilityProblems, result: Form) -> Floats:
    """β (N,) of the nearest design point by Hohenbichler's formula; NaN on a kink or a too curved surface."""
    corrected = np.full(model.size, np.nan)
    rows = np.flatnonzero(result.smooth)
    d, step = model.dimension, 1e-5
    probes = result.point[rows, None] + step * np.concatenate([np.zeros((1, d)), np.eye(d)])
    gradients = model.gradient(np.repeat(rows, d + 1), probes.reshape(-1, d))[1].reshape(-1, d + 1, d)
    side, beta = result.side[rows], np.abs(result.beta[rows])
    with np.errstate(all="ignore"):
        steepness = length(gradients[:, 0])
        normal = gradients[:, 0] / steepness[:, None]
        hessian = (gradients[:, 1:] - gradients[:, :1]) * (side / steepness / step)[:, None, None]
        tangent = np.eye(d) - normal[:, :, None] * normal[:, None, :]
        defined = np.isfinite(hessian).all(axis=(1, 2))
        projected = tangent @ np.nan_to_num(hessian + hessian.transpose(0, 2, 1), posinf=0, neginf=0) @ tangent
        log_p = log_cdf(-beta)
        factors = 1 + np.exp(log_pdf(beta) - log_p)[:, None] * np.linalg.eigvalsh(projected / 2)
        log_p -= 0.5 * np.log(factors).sum(axis=1)
        valid = defined & (factors.min(axis=1) > 0.02) & (log_p < 0)
    corrected[rows[valid]] = side[valid] * beta_of_log(log_p[valid])
    return corrected
