"""Curves and diagrams of one section of an analysis. Each raises `ValueError` for a section that is not solved."""

from __future__ import annotations

from typing import Literal, NamedTuple

import numpy as np

from compliance.sections.forces import CompositeSection, Plane, level_plane, stress_at
from compliance.sections.loading import at_top_strain, top_strain
from compliance.sections.parts import Array, ConcreteBlock, Numbers, Part, area, converted, edges
from compliance.sections.results import SectionStatus, StagedAnalysis, State
from compliance.sections.staged import analyse

# Closer at the start of a stage, where the moment changes fastest.
SHARES_OF_STAGE = np.linspace(0, 1, 81)[1:] ** 1.5
STATIONS = 48
PROFILE_POINTS = 41


class MomentCurvature(NamedTuple):
    curvature: Array
    moment: Array
    fitting: int
    """The index of the point at which the new parts are fitted."""


class LoadDeflection(NamedTuple):
    deflection: Array
    load: Array
    """The whole uniform load, in N/mm."""
    fitting: int


class Profile(NamedTuple):
    part: int
    """The index in the analysis's parts."""
    depth: Array
    strain: Array
    stress: Array


def moment_curvature(analysis: StagedAnalysis, row: int = 0) -> MomentCurvature:
    """The curve from no load through fitting and first yield to failure."""
    single = analyse(_parts_of(analysis, row), float(analysis.load_level[row]))
    curvatures, moments = (values[:, 0] for values in _paths(single))
    distinct = np.append(True, np.diff(curvatures) != 0)
    fitting = int(distinct[: len(SHARES_OF_STAGE) + 2].sum()) - 1
    return MomentCurvature(curvatures[distinct], moments[distinct], fitting)


def load_deflection(
    analysis: StagedAnalysis, span: float, support: Literal["simple", "cantilever"] = "simple", row: int = 0
) -> LoadDeflection:
    """The greatest deflection under a uniform load, up to failure, by integrating curvature along the span.

    The section is the same throughout, and each station is strengthened under the moment that it then carries.
    Concrete in tension, creep, shrinkage, shear deformation and slip are neglected (`sections.deflection_neglects`
    says so), so this is no serviceability check.
    """
    if not 0 < span < np.inf or support not in ("simple", "cantilever"):
        raise ValueError("a load–deflection curve needs a positive span and a simple or cantilever support")
    nodes, weights = np.polynomial.legendre.leggauss(STATIONS)
    distance = (nodes + 1) / 2  # from the critical section, as a share of the way to where the moment is zero
    if support == "simple":
        shares, length = 1 - distance**2, span / 2
    else:
        shares, length = (1 - distance) ** 2, span
    critical = moment_curvature(analysis, row)
    curvatures, moments = _paths(analyse(_parts_of(analysis, row), analysis.load_level[row] * shares))
    moments = np.maximum.accumulate(moments)
    along = [np.interp(share * critical.moment, moments[:, i], curvatures[:, i]) for i, share in enumerate(shares)]
    deflection = length**2 * (weights / 2 * (1 - distance)) @ np.array(along)
    return LoadDeflection(deflection, 2 * critical.moment / length**2, critical.fitting)


def stress_profile(analysis: StagedAnalysis, row: int = 0) -> tuple[Profile, ...]:
    """Strain and stress at failure down each rectangle, kinks included, and at the one depth of each layer."""
    profiles = []
    for index, (part, part_state) in enumerate(zip(_parts_of(analysis, row), analysis.ultimate.parts, strict=True)):
        if area(part) == 0:
            continue
        top, bottom = edges(part)
        upper, lower = part_state.strain_top[row], part_state.strain_bottom[row]
        strains, depths = np.array([upper]), np.array([top])
        if isinstance(part, ConcreteBlock):
            compressed = np.linspace(max(upper, 0.0), max(lower, 0.0), PROFILE_POINTS)
            strains = np.unique(np.clip([lower, *compressed, *part.law.breakpoints], lower, upper))[::-1]
            depths = top + (bottom - top) * (upper - strains) / (upper - lower)
        profiles.append(Profile(index, depths, strains, stress_at(part, strains)))
    return tuple(profiles)


def _parts_of(analysis: StagedAnalysis, row: int) -> list[Part]:
    if analysis.status[row] != SectionStatus.SOLVED:
        raise ValueError(SectionStatus(analysis.status[row]).message.render("en"))

    def pick(values: Numbers) -> float:
        return float(np.broadcast_to(values, analysis.status.shape)[row])

    return [converted(part, pick) for part in analysis.parts]


def _plane_of(state: State) -> Plane:
    return Plane(state.curvature * state.neutral_axis, state.curvature)


def _paths(analysis: StagedAnalysis) -> tuple[Array, Array]:
    """Curvatures and moments by point and section: the origin, then the same number of points in each stage."""
    fitted, first_yield = _plane_of(analysis.fitting), _plane_of(analysis.first_yield)
    origin = level_plane(len(analysis.status))
    bare = CompositeSection([part for part in analysis.parts if not part.new] or analysis.parts, origin)
    curvatures, moments = [origin.curvature[None]], [origin.curvature[None]]
    with np.errstate(all="ignore"):
        for section, end in (bare, fitted), (CompositeSection(analysis.parts, fitted), _plane_of(analysis.ultimate)):
            last, kink = top_strain(section, end), top_strain(section, first_yield)
            kink = np.where((kink > 0) & (kink < last), kink, last)
            planes = at_top_strain(section, np.sort(np.vstack([SHARES_OF_STAGE[:, None] * last, kink]), axis=0), end)
            curvatures.append(np.where(end.curvature == 0, 0.0, planes.curvature))
            moments.append(np.where(end.curvature == 0, 0.0, section.moment(planes)))
    if np.isnan(moments[1:]).any():
        raise ValueError(SectionStatus.NO_ULTIMATE_STATE.message.render("en"))
    return np.vstack(curvatures), np.vstack(moments)
