"""A member strengthened under load lies between the bare one and one built whole."""

import pytest

from compliance.assessment.assess import trail_of
from tests.service.beams import (
    BARS,
    BEAM,
    JACKET,
    RULES,
    SERVICE,
    STRIP,
    assessed,
    one,
    reasons,
    value,
    verdicts,
    warned,
)
from tests.service.oracle import Beam, Concrete, Layer, Loading

LOADS = {"permanent": "180 kN·m"}
ELASTIC = Beam(
    300, 600, 0, 0, False, Concrete(18.5, 2.2, 30e3, 2.5), 200e3, True, [Layer(4, 22, 550)], [], 6000, False,
    Loading(40, ()), Loading(40, ()),
)  # fmt: skip


@pytest.mark.parametrize("rules", RULES)
@pytest.mark.parametrize("method", [BARS, STRIP, JACKET])
def test_the_later_it_is_fitted_the_less_it_helps(rules, method):
    members = [BEAM | {"loads": LOADS, "strengthening": method | {"load_level": level}} for level in (0.3, 0.6)]
    found = assessed([*members, BEAM | {"loads": LOADS}], rules).members
    for name in SERVICE:
        early, late, bare = (value(member, name) for member in found)
        assert 0 < early < late < bare


@pytest.mark.parametrize(
    ("method", "added"), [(BARS, (200e3 * 628.3, 610)), (STRIP, (165e3 * 240, 600.6)), (JACKET, (200e3 * 628.3, 640))]
)
def test_the_old_bars_stress_is_a_little_above_a_staged_calculation(method, added):
    assessment = assessed([BEAM | {"loads": LOADS, "strengthening": method}], "dbn")
    fitted = trail_of(assessment, 0).entries["M_fit"].value
    staged = ELASTIC.stress(fitted, 30e3) + ELASTIC.stress(180e6 - fitted, 30e3, [added])
    assert staged < value(assessment.members[0], "steel_stress") < 1.12 * staged


def test_deep_added_bars_that_strain_more_than_the_old_ones_govern():
    jacket = JACKET | {"bars": "2Ø12", "bottom": "200 mm", "below": "150 mm", "load_level": 0}
    x, inertia = ELASTIC.section(30e3, True, added=[(200e3 * 226.2, 750)])
    added = 200 / 30 * 180e6 * (750 - x) / inertia
    assert added > ELASTIC.stress(180e6, 30e3)
    assert added < value(one("dbn", loads=LOADS, strengthening=jacket), "steel_stress") < 1.15 * added


@pytest.mark.parametrize("rules", RULES)
def test_strain_from_the_load_at_fitting_stays_when_that_load_goes(rules):
    light = {"permanent": "20 kN·m"}
    assert value(one(rules, loads=light), "crack_width") == 0
    assert value(one(rules, loads=light, strengthening=BARS | {"load_level": 0.6}), "crack_width") > 0.08


@pytest.mark.parametrize("rules", RULES)
def test_a_cautious_estimate_cannot_fail_a_member_but_a_measurement_can(rules):
    keys = {"loads": LOADS, "strengthening": JACKET, "limits": {"crack_width": "0.1 mm", "deflection": "10 mm"}}
    estimated = one(rules, **keys)
    assert verdicts(estimated) == ("inconclusive", "inconclusive")
    assert "cautious estimate" in reasons(estimated, "deflection")
    assert warned(estimated, "jacket's own concrete")
    assert verdicts(one(rules, **keys, measured={"crack_width": "0.2 mm", "deflection": "15 mm"})) == ("fail", "fail")
