import datetime
import re
from pathlib import Path

import pytest

import compliance
from compliance.assessment.assess import trail_of
from compliance.engine.trail import Entry
from compliance.members.beam.report import cracks
from compliance.messages import LANGUAGES
from compliance.report.compose import compose
from compliance.report.document import Document, Figure, Table
from compliance.report.render import render
from tests.cracks.beams import FIVE_INTERVALS, assessed, beam, intervals, readings

EXAMPLE = Path(__file__).parents[2] / "examples" / "cracks.yaml"


def blocks_of(assessment, position=0, language="en"):
    return cracks.blocks(trail_of(assessment, position), assessment.members[position], language)


@pytest.fixture
def curves(monkeypatch):
    """Each chart's series, as mappings from x to y."""
    charts, draw = [], cracks.line_chart

    def recorded(series, *others, **keys):
        charts.append([dict(zip(own.x, own.y, strict=True)) for own in series])
        return draw(series, *others, **keys)

    monkeypatch.setattr(cracks, "line_chart", recorded)
    return charts


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_example_shows_each_verdict(language):
    assessment = compliance.assess(compliance.load_case(EXAMPLE))
    found = [blocks_of(assessment, position, language) for position in range(3)]
    assert [member.verdict for member in assessment.members] == ["pass", "inconclusive", "fail"]
    # The first beam is far within its limit at any cut level, so it has no chart against that.
    assert [sum(isinstance(block, Figure) for block in own) for own in found] == [2, 2, 4]
    page = render(Document(language, blocks=tuple(block for own in found for block in own)), "html").decode()
    assert ("2029-02-10" if language == "en" else "10.02.2029") in page


def test_every_symbol_in_a_printed_step_is_itself_printed():
    assessment = compliance.assess(compliance.load_case(EXAMPLE))
    for position in range(3):
        parts = trail_of(assessment, position).parts()
        printed = {entry.symbol for part in parts.values() for entry in part}
        used = {own for entry in parts["cracks"] if not isinstance(entry.value, str) for own in entry.symbols.values()}
        assert used <= printed


def test_steps_go_by_the_cracks_own_id_and_date():
    trail = trail_of(assessed(beam(readings(1, 2, 3, id="7"), readings(4, 5, 6, id="T-2", date="2026-06-15"))), 0)
    titles = [entry.item_title.render("en") for entry in trail.all_of("crack_reading")]
    assert (titles[0], titles[-1]) == ("crack 7, reading 1", "crack T-2, 2026-06-15, reading 3")
    assert trail.all_of("crack_reading")[-1].path == "cracks[1].lengths[2]"


def test_curves_for_readings_pass_through_the_published_figures(curves):
    blocks_of(assessed(beam(readings(17, 20, 23), limit=24, tip_zone=0)))
    (possibility,), (lower, _) = curves
    assert (possibility[20], possibility[24]) == pytest.approx((1, 4.865e-3), rel=1e-3)
    assert (1 - lower[0.01], 1 - lower[0.4]) == pytest.approx((2.78e-4, 0.196), rel=1e-3)


def test_curves_for_intervals_pass_through_the_published_figures(curves):
    blocks_of(assessed(beam(intervals(*FIVE_INTERVALS), limit=156, tip_zone=0)))
    (belief, plausibility), (lower, _) = curves
    assert [belief[own] for own in (152, 153, 156, 157)] == [0, 0.2, 0.8, 1]
    assert [plausibility[own] for own in (149, 150, 152)] == [0.2, 0.6, 1]
    assert (lower[0], lower[2]) == pytest.approx((0.8, 0.571), abs=5e-4)


def test_the_limits_stand_side_by_side():
    table = blocks_of(assessed(beam(readings(150, 180, 230))))[1]
    assert isinstance(table, Table)
    assert [row[2:] for row in table.rows[:2]] == [("300", "[0.8991; 1]"), ("530", "[1; 1]")]
    assert table.emphasised == {0}


def test_a_failing_bound_is_not_rounded_up_to_the_required_one():
    assert blocks_of(assessed(beam(readings(150, 180, 230), required=0.8991)))[0].rows[0][-1] == "[0.899098; 1]"


@pytest.mark.parametrize(
    "member",
    [
        beam(readings(0)),
        beam(intervals((10, 20)), limit="h-x", keys={"concrete": {"strength": "14 MPa"}}),
        beam(readings(1060), tip_zone=0),
        beam(intervals((0, 0)), s=0),
        beam(*(readings(own, id=str(own)) for own in range(100, 108))),
        beam(readings(10, date="2020-01-01"), intervals((10, 10), date="2020-01-02")),
        beam(readings(10), keys={"concrete": {"strength": "14 MPa"}}),
        beam(readings(10), keys={"concrete": {"class": "B25", "modulus": {"value": "30 GPa", "cov": 0.4}}}),
    ],
)
def test_odd_data_still_draws(member):
    page = render(compose(assessed(member), language="en", date=datetime.date(2026, 1, 1)), "html").decode()
    assert "Recommendation by crack length" in page
    assert not re.search(r"\bnan\b", page.rpartition("</style>")[2])


def test_nothing_is_drawn_without_cracks():
    assessment = assessed(beam())
    assert (blocks_of(assessment), trail_of(assessment, 0).parts()) == ([], {})


def test_the_arrangement_keeps_every_step_after_those_that_it_uses():
    assessment = compliance.assess(compliance.load_case(EXAMPLE))
    for position in range(3):
        trail = trail_of(assessment, position)
        worked = [own for own in trail.parts()["cracks"] if not own.path]
        order = [own.key for own in cracks.arranged(trail, worked, "en") if isinstance(own, Entry)]
        assert sorted(order) == sorted(own.key for own in worked if own.key != "crack_recommendation")
        assert all(order.index(key) < order.index(own.key) for own in worked for key in own.operands if key in order)


def test_a_warning_writes_its_date_as_the_language_does():
    member = compliance.assess(compliance.load_case(EXAMPLE)).members[0]
    assert "10.02.2029" in member.warnings[0].render("uk")
    assert member.values["cracks.1.extrapolated_limit_date"].value == "2029-02-10"
