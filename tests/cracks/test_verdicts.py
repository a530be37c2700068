import math

import pytest

import compliance
from compliance.messages import LANGUAGES
from tests.cracks.beams import FIVE_INTERVALS, bounds, intervals, readings, reasons, result, value, warned

SHORT = (100, 110)


def test_no_cracks_is_not_checked():
    member = result()
    assert (member.checks[0].verdict, member.checks[0].needs) == ("not_checked", ("cracks",))
    assert (member.verdict, member.values, member.warnings) == ("inconclusive", {}, ())


@pytest.mark.parametrize("crack", [readings(100), readings(100, 110), intervals(SHORT), intervals(SHORT, SHORT)])
def test_fewer_than_three_observations_never_pass(crack):
    member = result(crack, readings(100, 110, 120, id="other"), s=0)
    assert (member.verdict, value(member, "crack_observations_needed")) == ("inconclusive", 3)
    assert value(member, "crack_recommendation") == "measure_again"
    assert "Crack 1 has fewer than three" in reasons(member)
    assert "other" not in reasons(member)


@pytest.mark.parametrize("crack", [readings(400), readings(150, 230), intervals((300, 310))])
def test_thin_data_can_fail(crack):
    member = result(crack)
    assert (member.verdict, value(member, "crack_recommendation")) == ("fail", "strengthen")
    assert "crack_observations_needed" not in member.values


@pytest.mark.parametrize(("resolution", "lower"), [(1, 1 - 0.05**4), (2, 0.95), (4, 1 - 0.05**0.25)])
def test_equal_readings_are_widened(resolution, lower):
    member = result(readings(223, 223, 223), resolution=resolution)
    assert bounds(member) == pytest.approx((lower, 1))
    assert warned(member, "widened")


def test_readings_closer_than_the_resolution_count_as_equal():
    assert bounds(result(readings(223.9, 224, 224.1))) == pytest.approx((0.95, 1))
    assert not warned(result(readings(150, 151, 150)), "widened")


def test_a_lower_bound_of_zero_is_a_clean_fail():
    for crack, upper in ((readings(230, 240, 260), 0.05 ** ((20 / 15) ** 2)), (intervals(*[(300, 310)] * 3), 0.4)):
        member = result(crack)
        check = member.checks[0]
        assert bounds(member) == pytest.approx((0, upper))
        assert (check.verdict, check.value, check.utilisation, check.reasons) == ("fail", 0, None, ())


def test_the_tip_zone_applies_to_intervals():
    member = result(intervals(*FIVE_INTERVALS), limit=156 + 75)
    assert bounds(member) == pytest.approx((4 / 7, 1))
    assert member.verdict == "fail"


def test_an_interval_that_ends_on_the_limit_is_within_it():
    member = result(intervals(*[(150, 150.3)] * 3), limit=225.6, tip_zone=75.3, s=0)
    assert 150.3 + 75.3 > 225.6
    assert bounds(member) == (1, 1)


@pytest.mark.parametrize(
    ("others", "criterion", "needed"),
    [
        ((), {}, 198),
        ((), {"required": 0.9}, 18),
        ((), {"required": 0.95, "s": 1}, 19),
        ((readings(150, 170, 210, id="r"),), {"required": 0.9}, 19),
    ],
)
@pytest.mark.parametrize("cracks", [1, 2])
def test_the_number_of_intervals_named_is_the_least_that_passes(others, criterion, needed, cracks):
    def with_intervals(size):
        return result(*others, *(intervals(*[SHORT] * size, id=str(own)) for own in range(cracks)), **criterion)

    member = with_intervals(4)
    named = int(value(member, "crack_observations_needed"))
    assert (member.verdict, member.checks[0].utilisation) == ("inconclusive", None)
    assert f"had {named} such observations" in reasons(member)
    assert named == needed if cracks == 1 else named > needed
    assert (with_intervals(named - 1).verdict, with_intervals(named).verdict) == ("inconclusive", "pass")


@pytest.mark.parametrize("failing", [readings(150, 180, 230, id="bad"), intervals(*[SHORT] * 19, (220, 230), id="bad")])
def test_too_few_intervals_do_not_hide_another_cracks_failure(failing):
    member = result(intervals(*[SHORT] * 3), failing)
    assert value(member, "cracks.1.reliability.lower") < value(member, "cracks.2.reliability.lower")
    assert (member.verdict, value(member, "crack_governing")) == ("fail", "bad")


def test_series_system():
    member = result(
        readings(150, 170, 210, id="a"),
        readings(150, 180, 230, id="b"),
        intervals(SHORT, SHORT, (220, 230), (240, 250), id="c"),
        intervals(SHORT, SHORT, SHORT, id="d"),
    )
    assert bounds(member) == pytest.approx((0.8991 * 2 / 6 * 3 / 5, 5 / 6), abs=5e-5)
    assert (value(member, "crack_governing"), value(member, "cracks.3.id")) == ("c", "c")


@pytest.mark.parametrize("base", [10, 600])
def test_of_equal_bounds_the_longest_crack_governs(base):
    member = result(*(readings(own, own + 2, own + 4, id=str(own - base)) for own in (base, base + 20, base + 10)))
    assert value(member, "crack_governing") == "20"


@pytest.mark.parametrize(("alpha", "warns"), [(0.005, True), (0.01, False), (0.1, False), (0.2, True)])
def test_a_cut_level_outside_the_recommended_range_warns(alpha, warns):
    assert warned(result(readings(100, 110, 120), alpha=alpha), "recommended range") == warns


def test_a_reading_beyond_the_limit_cannot_pass():
    member = result(readings(150, 180, 230), required=0.8)
    assert member.verdict == "inconclusive"
    assert "beyond the limit" in member.checks[0].reasons[0].render("en")
    assert result(readings(150, 170, 210), required=0.8).verdict == "pass"


def test_a_limit_inside_the_tip_zone_warns():
    assert warned(result(readings(1, 2, 3), limit=60), "tip zone alone")


def test_expected_length():
    member = result(intervals(*FIVE_INTERVALS))
    assert bounds(member, "cracks.1.expected_length") == pytest.approx((752 / 7 + 75, (2 * 1060 + 775) / 7 + 75))


@pytest.mark.parametrize(
    ("cracks", "criterion", "field"),
    [
        ([{"id": "1"}], {}, "cracks[0]"),
        ([readings()], {}, "cracks[0]"),
        ([intervals((154, 150))], {}, "cracks[0].intervals[0]"),
        ([readings(100, 1061)], {}, "cracks[0].lengths[1]"),
        ([intervals((100, 1061))], {}, "cracks[0].intervals[0]"),
        ([readings(-1)], {}, "cracks[0].lengths[0]"),
        ([readings(100) | intervals(SHORT)], {}, "cracks[0]"),
        ([readings(100), readings(110)], {}, "cracks[1].id"),
        *(([readings(100)], {"alpha": own}, "crack_criterion.alpha") for own in (0, 1, 1.5, -0.1, math.nan)),
        ([readings(100)], {"s": -1}, "crack_criterion.s"),
        ([readings(100)], {"required": 1}, "crack_criterion.required"),
        ([readings(100)], {"limit": "0.5h0"}, "crack_criterion.limit"),
    ],
)
def test_bad_input_names_its_place(cracks, criterion, field):
    with pytest.raises(compliance.InputError) as raised:
        result(*cracks, **criterion)
    (problem,) = raised.value.problems
    assert field in problem.field
    assert len({problem.cause.render(language) for language in LANGUAGES}) == 3
