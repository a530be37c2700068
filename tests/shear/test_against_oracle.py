import pytest

from tests.bending.beams import assessed, check
from tests.shear import oracle
from tests.shear.beams import seeded

MEMBERS, BEAMS = zip(*map(seeded, range(240)), strict=True)


@pytest.mark.parametrize(("rules", "expected"), [("dbn", oracle.dbn), ("snip", oracle.snip), ("gost", oracle.sp63)])
def test_shear_agrees_with_trying_every_section(rules, expected):
    found = [check(member, "shear") for member in assessed(MEMBERS, rules, ["shear"]).members]
    # The rest have a jacket, a load too light for their own weight, or a doubt about their stirrups.
    judged = [(own, expected(beam)) for own, beam in zip(found, BEAMS, strict=True) if own.verdict != "inconclusive"]
    assert len(judged) > 215
    checks, wanted = zip(*judged, strict=True)
    assert [own.utilisation for own in checks] == pytest.approx(wanted, rel=0.002)
    # Trying can miss a peak, and the search must not.
    assert rules == "dbn" or all(
        own.utilisation > tried * (1 - 1e-6) for own, tried in zip(checks, wanted, strict=True)
    )
    assert [own.verdict for own in checks] == ["pass" if own.utilisation <= 1 else "fail" for own in checks]
    assert 50 < sum(own.verdict == "pass" for own in checks) < 190


def test_forces_agree_with_statics():
    loaded = [(member, beam) for member, beam in zip(MEMBERS[:50], BEAMS, strict=False) if beam.span]
    results = assessed([member for member, _ in loaded], "snip", ["bending", "shear"]).members
    for result, (_, beam) in zip(results, loaded, strict=True):
        assert result.values["V_Ed"].value * 1e3 == pytest.approx(oracle.greatest_shear(beam))
        assert result.values["M_Ed"].value * 1e6 == pytest.approx(oracle.greatest_moment(beam), rel=1e-6)


def test_a_member_is_the_same_alone_and_in_a_schedule():
    together = assessed(MEMBERS[:40], "gost", ["shear"]).members
    for position in (3, 17, 39):
        (alone,) = assessed([MEMBERS[position]], "gost", ["shear"]).members
        assert check(alone, "shear").utilisation == pytest.approx(check(together[position], "shear").utilisation)
