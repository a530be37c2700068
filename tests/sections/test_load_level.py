"""A member's capacity as the load at fitting grows."""

import numpy as np
import pytest

from tests.bending.beams import BARS, BEAM, JACKET, STRIP, assessed

WIDE_STRIP = STRIP | {"width": "240 mm", "thickness": "1.4 mm", "strength": "2040 MPa", "modulus": "162 GPa"}
METHODS = {"bars": BARS, "heavy bars": BARS | {"bars": "4Ø28"}, "strip": WIDE_STRIP, "jacket": JACKET}


def results(added, levels, name="M_ult"):
    members = assessed([BEAM | {"strengthening": added | {"load_level": float(level)}} for level in levels]).members
    return np.array([member.values[name].value for member in members])


@pytest.mark.parametrize("participation", [{}, {"participation": "computed"}], ids=["tested", "computed"])
@pytest.mark.parametrize("method", METHODS)
def test_capacity_has_no_step_and_never_rises(method, participation):
    capacity = results(METHODS[method] | participation, np.arange(0, 0.981, 0.002).round(3))
    assert np.abs(np.diff(capacity) / capacity[1:]).max() < 0.01
    assert np.diff(capacity).max() < 1e-6


def test_a_strip_loses_nothing_at_the_end_of_the_tests():
    # It peels at 0.4·√(17/(162000·1.4))·162000 = 561 MPa, which is below 0.49 of its strength.
    at_the_end, beyond = results(WIDE_STRIP, [0.75, 0.76])
    assert at_the_end == pytest.approx(362.7, rel=0.01)
    assert beyond == pytest.approx(at_the_end, rel=1e-3)


def test_a_strip_that_peels_has_reached_its_peeling_stress_whenever_it_was_fitted():
    share = 0.4 * np.sqrt(17 / (162_000 * 1.4)) * 162_000 / 2040
    assert results(WIDE_STRIP, [0, 0.5, 0.9], "participation.nonlinear") == pytest.approx(share, rel=1e-3)
