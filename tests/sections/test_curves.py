from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from compliance.sections import ConcreteBlock, Law, analyse, load_deflection, moment_curvature, stress_profile
from tests.sections.beams import KINDS, bars, bilinear, curvilinear, laboratory_beam
from tests.sections.fibres import FibreSection

ELASTIC = ConcreteBlock(200, 0, 400, Law(lambda strain: 30e3 * strain, (), 0.001, 30))


def cracked_stiffness(*layers):
    """E·I of the cracked elastic section, for layers of (area, depth)."""
    area, first_moment = 7 * sum(a for a, _ in layers), 7 * sum(a * d for a, d in layers)
    x = (np.sqrt(area**2 + 400 * first_moment) - area) / 200
    return 30e3 * (200 * x**3 / 3 + 7 * sum(a * (d - x) ** 2 for a, d in layers))


@pytest.mark.parametrize("law", [bilinear, curvilinear])
@pytest.mark.parametrize("kind", KINDS)
def test_moment_curvature_follows_the_fibres_through_both_stages(kind, law):
    parts = laboratory_beam(kind, law)
    result = analyse(parts, np.array([0.2, 0.6]))
    curve = moment_curvature(result, row=1)
    bare = FibreSection([part for part in parts if not part.new])
    strengthened = FibreSection(parts, bare.plane(curve.curvature[curve.fitting]))
    for point in range(1, len(curve.moment), 9):
        section = bare if point <= curve.fitting else strengthened
        assert curve.moment[point] == approx(section.moment(curve.curvature[point]), rel=1e-3)
    assert curve.moment[[0, curve.fitting, -1]] == approx([0, 0.6 * result.bare_capacity[1], result.ultimate.moment[1]])
    assert np.abs(curve.moment / result.first_yield.moment[1] - 1).min() < 1e-6


@pytest.mark.parametrize("new", [False, True])
@pytest.mark.parametrize(
    ("support", "moment", "deflection"), [("simple", 1 / 8, 5 / 384), ("cantilever", 1 / 2, 1 / 8)]
)
def test_an_elastic_beam_deflects_as_in_the_textbook(support, moment, deflection, new):
    result = analyse([replace(ELASTIC, new=new), bars(1000, 360, 2000.0, new=new)])
    curve = load_deflection(result, 4000, support)
    assert curve.fitting == 0
    assert curve.load[-1] * moment * 4000**2 == approx(result.ultimate.moment[0])
    assert curve.deflection == approx(deflection * curve.load * 4000**4 / cracked_stiffness((1000, 360)))


def test_each_station_is_strengthened_under_its_own_moment():
    parts = [ELASTIC, bars(1000, 360, 2000.0), bars(800, 410, 2000.0, new=True)]
    result = analyse(parts, 0.5)
    curve, critical = load_deflection(result, 4000), moment_curvature(result)
    # With linear laws, curvature along the span keeps the parabola of the moment in both stages.
    assert curve.deflection == approx(5 / 48 * 4000**2 * critical.curvature, rel=1e-3)


@pytest.mark.parametrize("law", [bilinear, curvilinear])
def test_the_profile_encloses_each_rectangles_force(law):
    parts = laboratory_beam("jacket", law)
    result = analyse(parts, 0.5)
    profiles = stress_profile(result)
    assert [profile.part for profile in profiles] == list(range(len(parts)))
    for part, profile, own in zip(parts, profiles, result.ultimate.parts, strict=True):
        if isinstance(part, ConcreteBlock):
            assert profile.depth[[0, -1]] == approx([part.top, part.bottom])
            assert part.width * np.trapezoid(profile.stress, profile.depth) == approx(own.force[0], rel=1e-3)
        else:
            assert profile.stress * part.area == approx(own.force)


def test_no_curve_is_drawn_from_nonsense():
    unsolved = analyse(laboratory_beam("bars"), 1.2)
    for draw in moment_curvature, stress_profile, lambda result: load_deflection(result, 2000):
        with pytest.raises(ValueError, match="load level"):
            draw(unsolved)
    with pytest.raises(ValueError, match="span"):
        load_deflection(analyse(laboratory_beam("bare")), np.nan)
