from dataclasses import astuple, replace

import numpy as np
import pytest
from pytest import approx

from compliance.messages import LANGUAGES
from compliance.sections import ConcreteBlock, Failure, Law, SectionStatus, Yielding, analyse, roots, ultimate_moment
from tests.sections.beams import CLASSES, KINDS, bars, bilinear, curvilinear, laboratory_beam, one_of, random_beams

C25 = bilinear(*CLASSES["C25/30"])
BLOCK, STEEL = ConcreteBlock(200, 0, 400, C25), bars(600, 360)


def figures(result):
    """Every figure of a result, by figure and section."""
    rows = [result.bare_capacity, result.participation, result.concrete_participation]
    for state in result.fitting, result.first_yield, result.ultimate:
        rows += [state.moment, state.curvature, state.neutral_axis, state.residual]
        rows += [values for part in state.parts for values in astuple(part)]
    return np.array(rows)


def test_a_rectangle_by_calculator():
    elastic = 0.68 / 3  # the share of the compressed zone under the law's slope
    tension = 600 * 400 / 1.1
    x = tension / (17 * 200 * (1 - elastic / 2))
    centroid = x * (0.5 - elastic / 2 + elastic**2 / 6) / (1 - elastic / 2)
    state = analyse([BLOCK, STEEL]).ultimate
    concrete, steel = state.parts
    assert state.moment == approx(tension * (360 - centroid))
    assert (state.neutral_axis, state.curvature) == (approx(x), approx(0.003 / x))
    assert np.ravel(astuple(concrete)) == approx(
        [0.003, 0.003 * (1 - 400 / x), 17, 0, 200 * x, tension / (200 * x), tension, x - centroid]
    )
    assert (steel.stress, steel.force, steel.lever_arm) == (approx(-400 / 1.1), approx(-tension), approx(x - 360))


def test_compression_bars_keep_their_own_strength():
    result = analyse([BLOCK, bars(1500, 360), bars(200, 20, 435.0, f_ycd=300.0)])
    assert result.ultimate.parts[2].stress == approx(300)


@pytest.mark.parametrize("law", [bilinear, curvilinear])
@pytest.mark.parametrize("kind", KINDS)
def test_every_state_is_balanced_and_within_the_limits(kind, law):
    parts, levels = random_beams(kind, 1500, seed=5, law=law, tee=True)
    if law is curvilinear:
        levels = np.minimum(levels, 0.97)  # nearer the peak, a softening flange can leave no state to load on to
    result = analyse(parts, levels)
    assert set(result.status) == {SectionStatus.SOLVED}
    assert result.fitting.moment == approx(levels * result.bare_capacity, rel=1e-6)
    forces = np.array([own.force for own in result.ultimate.parts])
    assert np.all(np.abs(forces.sum(axis=0)) < 1e-8 * np.abs(forces).sum(axis=0))
    usage = np.array(
        [
            (own.strain_top if isinstance(part, ConcreteBlock) else -own.strain_top) / part.law.limit * (own.area > 0)
            for part, own in zip(parts, result.ultimate.parts, strict=True)
        ]
    )
    limited = result.failure != Failure.PEAK
    assert usage.max() < 1 + 1e-6
    assert usage[result.failed_part, np.arange(1500)][limited] == approx(1)
    assert all(np.all(own.force == 0) for part, own in zip(parts, result.fitting.parts, strict=True) if part.new)


@pytest.mark.parametrize("law", [bilinear, curvilinear])
@pytest.mark.parametrize("kind", KINDS)
def test_a_section_gives_the_same_bits_alone_as_in_a_batch(kind, law):
    parts, levels = random_beams(kind, 1200, seed=2, law=law, tee=True)
    levels[1] = np.nan
    together = figures(analyse(parts, levels))
    for row in range(10):
        np.testing.assert_array_equal(figures(analyse(one_of(parts, row), levels[row]))[:, 0], together[:, row])


def test_bars_that_never_yield_give_participation_at_failure():
    result = analyse([BLOCK, bars(4000, 360), bars(500, 410, new=True)], 0.5)
    assert result.yielding == Yielding.NEVER
    assert np.isnan(result.first_yield.moment)
    assert 0 < result.participation < 1
    assert result.participation == approx(-result.ultimate.parts[2].stress / (400 / 1.1))


def test_bars_that_yielded_before_fitting_give_no_participation():
    result = analyse(laboratory_beam("bars"), 0.99)
    assert result.yielding == Yielding.BEFORE_FITTING
    assert result.first_yield.moment == approx(17.0e6, rel=0.005)
    assert result.participation == 0


def test_light_reinforcement_ruptures():
    result = analyse([BLOCK, bars(80, 360)])
    assert (result.failure, result.failed_part) == (Failure.RUPTURE, 1)


def test_new_parts_can_stand_alone_but_only_unloaded():
    result = analyse([replace(BLOCK, new=True), replace(STEEL, new=True)], np.array([0, 0.5]))
    assert list(result.status) == [SectionStatus.SOLVED, SectionStatus.NO_BARE_CAPACITY]
    assert result.ultimate.moment[0] == approx(analyse([BLOCK, STEEL]).ultimate.moment[0])
    assert result.yielding[0] == Yielding.NO_OLD_BARS
    assert np.isnan(result.bare_capacity).all()


def test_parts_with_no_area_set_no_limit():
    brittle = replace(C25, limit=1e-5)
    absent = [ConcreteBlock(0, -50, 0, brittle, new=True), bars(0, 500, limit=1e-5), bars(0, 500, limit=1e-5, new=True)]
    result, plain = analyse([BLOCK, STEEL, *absent], 0.5), analyse([BLOCK, STEEL])
    assert result.ultimate.moment == approx(plain.ultimate.moment)
    assert result.first_yield.moment == approx(plain.first_yield.moment)
    assert np.isnan([result.participation, result.concrete_participation]).all()


@pytest.mark.parametrize(
    ("parts", "level", "status"),
    [
        ([replace(BLOCK, width=np.nan), STEEL], 0, SectionStatus.BAD_GEOMETRY),
        ([replace(BLOCK, width=-200, bottom=-400), STEEL], 0, SectionStatus.BAD_GEOMETRY),
        ([BLOCK, bars(-600, 360)], 0, SectionStatus.BAD_GEOMETRY),
        ([BLOCK, bars(600, np.inf)], 0, SectionStatus.BAD_GEOMETRY),
        ([BLOCK, STEEL, bars(100, -10)], 0, SectionStatus.BAD_GEOMETRY),
        ([STEEL], 0, SectionStatus.BAD_GEOMETRY),
        ([BLOCK, bars(600, 360, np.nan)], 0, SectionStatus.BAD_LAW),
        ([BLOCK, bars(600, 360, modulus=-2e5)], 0, SectionStatus.BAD_LAW),
        ([BLOCK, bars(600, 360, limit=0)], 0, SectionStatus.BAD_LAW),
        ([replace(BLOCK, law=replace(C25, parameters=(-17, 0.00068))), STEEL], 0, SectionStatus.BAD_LAW),
        ([replace(BLOCK, law=Law(lambda strain: 17 + strain, (), 0.003, 17)), STEEL], 0, SectionStatus.BAD_LAW),
        ([BLOCK, STEEL], 1, SectionStatus.BAD_LOAD_LEVEL),
        ([BLOCK, STEEL], -0.1, SectionStatus.BAD_LOAD_LEVEL),
        ([BLOCK, STEEL], np.nan, SectionStatus.BAD_LOAD_LEVEL),
        ([BLOCK], 0, SectionStatus.NO_REINFORCEMENT),
        ([BLOCK, bars(0, 360)], 0, SectionStatus.NO_REINFORCEMENT),
        ([BLOCK, bars(0, 360), bars(600, 410, new=True)], 0.3, SectionStatus.NO_BARE_CAPACITY),
    ],
)
def test_nonsense_gives_a_cause_and_no_number(parts, level, status):
    result = analyse(parts, level)
    assert result.status == status
    assert np.isnan(figures(result)).all()
    assert (result.failure, result.yielding, result.failed_part) == (Failure.UNKNOWN, Yielding.UNKNOWN, -1)
    if level == 0:
        assert ultimate_moment(parts) == (approx([np.nan], nan_ok=True), status)


def test_a_law_that_jumps_over_equilibrium_gives_no_number():
    jumping = Law(lambda strain: np.where(strain < -0.005, -4000.0, 1000 * strain), (), 0.025, 4000)
    result = analyse([BLOCK, replace(STEEL, law=jumping)])
    assert result.status == ultimate_moment(result.parts)[1] == SectionStatus.NO_ULTIMATE_STATE
    assert np.isnan(figures(result)).all()


def test_running_out_of_iterations_is_not_convergence(monkeypatch):
    monkeypatch.setattr(roots, "MAX_ITERATIONS", 2)
    result = analyse(laboratory_beam("bars"), np.array([0, 0.5]))
    assert list(result.status) == [SectionStatus.NO_ULTIMATE_STATE, SectionStatus.NO_BARE_CAPACITY]
    assert np.isnan(figures(result)).all()


def test_shapes():
    assert analyse([BLOCK, bars(np.array([]), 360)]).ultimate.moment.shape == (0,)
    for parts in [], [BLOCK, bars(np.ones((2, 2)), 360)]:
        with pytest.raises(ValueError, match="shape"):
            analyse(parts)


@pytest.mark.parametrize("codes", [SectionStatus, Failure, Yielding])
def test_every_code_has_its_own_words(codes):
    assert all(code.message.key.endswith(code.name.lower()) for code in codes)
    assert len({code.message.render(language) for code in codes for language in LANGUAGES}) == 3 * len(codes)
