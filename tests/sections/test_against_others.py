import numpy as np
import pytest
from pytest import approx

from compliance.sections import ConcreteBlock, Failure, SectionStatus, Yielding, analyse, ultimate_moment
from tests.sections.beams import (
    CLASSES,
    KINDS,
    bars,
    bilinear,
    curvilinear,
    jacket,
    laboratory_beam,
    one_of,
    random_beams,
)
from tests.sections.fibres import staged
from tests.sections.peer import peer_section


# From a fibre calculation of the thesis's beams that was made before this solver, in kN·m.
@pytest.mark.parametrize(
    ("kind", "levels", "first_yield", "ultimate", "failure"),
    [
        ("bare", [0], [17.0], 17.5, Failure.CRUSHING),
        ("bars", [0.3, 0.5, 0.75], [25.8, 23.3, 20.0], 26.7, Failure.CRUSHING),
        ("strip", [0.25, 0.5, 0.75], [11.6, 11.2, 10.9], 14.4, Failure.DEBONDING),
        ("jacket", [0.3, 0.5, 0.7, 0.9], [34.3, 32.3, 27.5, 21.8], 34.9, Failure.CRUSHING),
    ],
)
def test_laboratory_beams(kind, levels, first_yield, ultimate, failure):
    result = analyse(laboratory_beam(kind), np.array(levels))
    assert result.first_yield.moment / 1e6 == approx(first_yield, rel=0.005)
    assert result.ultimate.moment / 1e6 == approx(ultimate, rel=0.005)
    assert set(result.failure) == {failure}


def bare_beam(tee, steel, law):
    web = (
        [ConcreteBlock(250, 80, 500, law), ConcreteBlock(700, 0, 80, law)] if tee else [ConcreteBlock(250, 0, 500, law)]
    )
    return [*web, bars(steel, 455), bars(226, 35)]


@pytest.mark.parametrize("tee", [False, True])
@pytest.mark.parametrize("steel", [300, 1500, 3500, 7000])
@pytest.mark.parametrize("name", ["C16/20", "C40/50"])
def test_bilinear_law_against_structuralcodes(tee, steel, name):
    parts = bare_beam(tee, steel, bilinear(*CLASSES[name]))
    theirs, ours = peer_section(parts).calculate_bending_strength(), analyse(parts).ultimate
    assert ours.moment == approx(abs(theirs.m_y), rel=1e-5)
    assert ultimate_moment(parts) == (approx(abs(theirs.m_y), rel=1e-5), SectionStatus.SOLVED)
    assert ours.curvature == approx(abs(theirs.chi_y), rel=1e-4)


@pytest.mark.parametrize("tee", [False, True])
@pytest.mark.parametrize("steel", [1500, 3500])
def test_curvilinear_peak_against_structuralcodes(tee, steel):
    parts = bare_beam(tee, steel, curvilinear(*CLASSES["C16/20"]))
    peer = peer_section(parts, integrator="fiber", mesh_size=0.0005)
    at_limit = peer.calculate_bending_strength()
    curve = peer.calculate_moment_curvature(chi=at_limit.chi_y * np.linspace(0.3, 0.999, 40))
    for ours in analyse(parts).ultimate.moment, ultimate_moment(parts)[0]:
        assert ours == approx(np.abs(curve.m_y).max(), rel=0.002)


@pytest.mark.parametrize("law", [bilinear, curvilinear])
@pytest.mark.parametrize("tee", [False, True])
@pytest.mark.parametrize("kind", KINDS)
def test_random_staged_sections_against_fibres(kind, tee, law):
    parts, levels = random_beams(kind, 6, seed=KINDS.index(kind) + 10 * tee, law=law, tee=tee)
    result = analyse(parts, levels)
    for row, level in enumerate(levels):
        own = one_of(parts, row)
        expected = staged(own, level, softening=law is curvilinear)
        assert result.bare_capacity[row] == approx(expected.bare, rel=1e-3)
        assert result.fitting.curvature[row] == approx(expected.fitting_curvature, rel=0.01)
        assert result.ultimate.moment[row] == approx(expected.ultimate, rel=1e-3)
        assert result.first_yield.moment[row] == approx(expected.first_yield, rel=1e-3, nan_ok=True)
        assert (result.yielding[row] == Yielding.BEFORE_FITTING) == expected.early
        assert result.participation[row] == approx(expected.participation, abs=0.01, nan_ok=True)
        assert result.concrete_participation[row] == approx(expected.concrete, abs=0.01, nan_ok=True)
        if law is bilinear:
            assert own[result.failed_part[row]] is expected.failed


def test_old_concrete_that_crushes_and_is_then_relieved_by_the_jacket_has_failed():
    old, new = bilinear(*CLASSES["C16/20"]), bilinear(*CLASSES["C25/30"])
    parts = [
        ConcreteBlock(200, 0, 400, old),
        bars(900, 360),
        bars(600, 430, new=True),
        *jacket(200, 400, 50, 80, 60, new),
    ]
    levels = np.array([0.99, 0.9995, 0.9999])
    result = analyse(parts, levels)
    assert set(result.status) == {SectionStatus.SOLVED}
    assert result.ultimate.moment == approx([staged(parts, level).ultimate for level in levels], rel=0.02)
    assert result.failed_part[-1] == 0 != result.failed_part[0]
