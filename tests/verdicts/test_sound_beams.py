"""Beams designed to a code by a separate calculation must not be told that they break it."""

import pytest

from benchmarks.hand_calculation import CODES, Bars, Section
from benchmarks.sound_verdicts import assessed, check_of


@pytest.fixture(scope="module", params=CODES)
def beams(request):
    return assessed(request.param)


def test_the_hand_calculation_gives_the_snip_guides_example():
    """300 × 800, B25, 6Ø25 A-III at a = 70 mm: the 1989 guide prints 636.4 kN·m."""
    code = CODES["snip"]
    section = Section(300, 800, code.concretes[2], code.steels[1], (Bars(6, 25, 70),))
    assert code.capacity(section) == pytest.approx(636.4e6, rel=0.002)


def test_the_beams_reach_the_codes_limits(beams):
    assert len(beams) == 200
    assert 0.85 <= min(beam.utilisation for beam, _ in beams) < 0.86
    assert 0.99 < max(beam.utilisation for beam, _ in beams) <= 1
    assert 0.95 < max(beam.share_of_balanced for beam, _ in beams) <= 1


def test_every_beam_passes_mandatory_bending(beams):
    checks = {result["id"]: check_of(result, "bending") for _, result in beams}
    assert {check["force"] for check in checks.values()} == {"mandatory"}
    assert [name for name, check in checks.items() if check["verdict"] != "pass"] == []


def test_utilisation_is_the_hand_calculations(beams):
    for beam, result in beams:
        assert check_of(result, "bending")["utilisation"] == pytest.approx(beam.utilisation, rel=2e-4), beam


def test_no_beam_breaks_a_mandatory_clause(beams):
    assert [result["headline"] for _, result in beams if result["verdicts"]["mandatory"] != "pass"] == []


def test_a_beam_that_misses_only_a_target_is_said_to_meet_the_code(beams):
    missing = [result for _, result in beams if "fail" in result["verdicts"].values()]
    assert missing
    for result in missing:
        assert result["standing"] == "misses_target"
        assert result["headline"].startswith("meets the code, misses a target")
