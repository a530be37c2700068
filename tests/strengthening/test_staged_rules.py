"""The staged analysis as the rule sets run it. The solver itself is tested in tests/sections."""

from pathlib import Path

import pytest

import compliance
from compliance.assessment.assess import trail_of
from compliance.expressions.layout import plain
from compliance.members.beam.report import nonlinear
from compliance.report.document import Figure, Table
from compliance.sections import ConcreteBlock, roots
from tests.bending.beams import BARS, BEAM, JACKET, STRIP, assessed, check, one, varied
from tests.sections.beams import bars, bilinear, jacket, strip, two
from tests.sections.fibres import staged

EXAMPLES = Path(__file__).parents[2] / "examples"
# An independent fibre calculation of the thesis's beams: load level, M_yield and M_ult in kN·m.
FIBRES = {
    "plain": [(None, 17.0, 17.5)],
    "added_bars": [(0.3, 25.8, 26.7), (0.5, 23.3, 26.7), (0.75, 20.0, 26.7)],
    "frp": [(0.25, 11.6, 14.4), (0.5, 11.2, 14.4), (0.75, 10.9, 14.4)],
    "jacket": [(0.3, 34.3, 34.9), (0.5, 32.3, 34.9), (0.7, 27.5, 34.9), (0.9, 21.8, 34.9)],
}


def value(member, name):
    return member.values[name].value


def by_sp63(beam, rules):
    """The same beams with SP 63's diagrams, the long-term factor, and the stricter strength of each steel."""

    def concrete(strength):
        return bilinear(0.9 * strength, 0, 0, 0, 0.0015, 0.0035)

    def steel(diameter, depth, strength, **more):
        return bars(two(diameter), depth, strength, 200e3, **more)

    if beam == "frp":
        peeling = 0.4 * (15.3 / (162e3 * 1.2)) ** 0.5
        layers = [steel(12, 190, 270), steel(8, 18, 400), strip(25 * 1.2, 220.6, peeling)]
        return [ConcreteBlock(120, 0, 220, concrete(17)), *layers]
    if beam == "jacket":
        layers = [steel(14, 173, 500 / 1.15), steel(8, 19, 340), steel(10, 225, 340, new=True)]
        return [ConcreteBlock(100, 0, 200, concrete(19.5)), *layers, *jacket(100, 200, 20, 20, 50, concrete(27.5))]
    old = steel(14, 173, 340 if rules == "gost" else 400 / 1.1)
    plain = [ConcreteBlock(100, 0, 200, concrete(30)), old, bars(two(5), 12.5, 395 / 1.1, 170e3)]
    return plain if beam == "plain" else [*plain, steel(10, 205, 340, new=True)]


def by_fibres(beam, rules):
    # Under snip, a strengthened beam of the DBN's classes keeps the thesis's diagrams.
    if rules == "dbn" or (rules == "snip" and beam != "plain"):
        return [figures for _, *figures in FIBRES[beam]]
    found = [staged(by_sp63(beam, rules), level) for level, _, _ in FIBRES[beam]]
    return [(own.first_yield / 1e6, own.ultimate / 1e6) for own in found]


@pytest.mark.parametrize("rules", ["dbn", "snip", "gost"])
@pytest.mark.parametrize("beam", FIBRES)
def test_the_laboratory_beams_agree_with_a_fibre_calculation(beam, rules):
    (member,) = compliance.load_case(EXAMPLES / f"{beam}.yaml").data["members"]
    members = [
        member
        | {"id": str(level)}
        | ({"strengthening": member["strengthening"] | {"load_level": level}} if level else {})
        for level, _, _ in FIBRES[beam]
    ]
    for found, (first_yield, ultimate) in zip(assessed(members, rules).members, by_fibres(beam, rules), strict=True):
        assert value(found, "M_yield.nonlinear") == pytest.approx(first_yield, rel=0.02)
        assert value(found, "M_ult.nonlinear") == pytest.approx(ultimate, rel=0.02)
        assert value(found, "failure_mode.nonlinear") == ("debonding" if beam == "frp" else "crushing")


def test_a_damaged_t_section_by_hand():
    """The flange, 900×80 after its loss, holds the zone. The bars, at 80 % of their area, break at 25·(1 − 3·0.2) ‰."""
    section = {"b": "300 mm", "h": "600 mm", "flange_width": "900 mm", "flange_depth": "100 mm", "lost_top": "20 mm"}
    found = one(section=section, tension=BEAM["tension"] | {"corrosion": "20 %"})
    force, d, x = 0.8 * 1520.53 * 400 / 1.1, 530, 30
    for _ in range(50):
        ramp = 0.00068 / (0.010 * x / (d - x))
        x = force / (17 * 900 * (1 - ramp / 2))
    centroid = x * ((1 - ramp) ** 2 / 2 + ramp / 2 * (1 - 2 * ramp / 3)) / (1 - ramp / 2)
    assert value(found, "M_ult.nonlinear") == pytest.approx(force * (d - centroid) / 1e6, rel=1e-5)
    assert value(found, "failure_mode.nonlinear") == "rupture"


def test_the_curvilinear_law_by_hand():
    """The greatest moment over the top strain, with the bars at yield and formula (3.4) summed over 400 fibres."""
    k, force, moments = 1.05 * 25000 * 0.00169 / 17, 1520.53 * 400 / 1.1, []
    for top in (0.002 + 0.00128 * step / 100 for step in range(101)):
        shares = [(fibre + 0.5) / 400 for fibre in range(400)]
        stresses = [17 * (k * (n := top * (1 - share) / 0.00169) - n**2) / (1 + (k - 2) * n) for share in shares]
        x = force / (300 * sum(stresses) / 400)
        moments.append(force * (550 - x * sum(s * at for s, at in zip(stresses, shares, strict=True)) / sum(stresses)))
    assert value(one(concrete_law="curvilinear"), "M_ult.nonlinear") == pytest.approx(max(moments) / 1e6, rel=1e-3)


def test_a_ruined_beam_leaves_its_jacket_to_carry_the_load():
    found = one(tension=BEAM["tension"] | {"corrosion": "60 %"}, strengthening=JACKET)
    force = 402.12 * 400 / 1.1
    assert 0.95 * force * 700 < 1e6 * value(found, "M_ult.nonlinear") < force * 700
    assert "M_yield.nonlinear" not in found.values


def test_a_stated_peeling_strain_cannot_take_a_strip_past_its_strength():
    strip = STRIP | {"bond_strain": 0.04, "strength": "500 MPa"}
    trail = trail_of(assessed([BEAM | {"strengthening": strip}]), 0)
    assert trail.entries["final_strip_stress"].value == pytest.approx(-500)


def test_computed_participation_is_capped_for_concrete_and_flagged_for_steel():
    jacket = one(strengthening=JACKET | {"participation": "computed", "load_level": 0.5})
    assert value(jacket, "concrete_participation.nonlinear") > 0.35
    assert value(jacket, "concrete_participation") == pytest.approx(0.35)
    bars = one(strengthening=BARS | {"participation": "computed", "load_level": 0.1, "below": "60 mm"})
    assert value(bars, "participation") == value(bars, "participation.nonlinear") > 0.967
    assert any("above that of the nearest test" in warning.render("en") for warning in bars.warnings)


def test_a_failed_search_is_inconclusive_with_its_cause(monkeypatch):
    monkeypatch.setattr(roots, "MAX_ITERATIONS", 1)
    assessment = assessed([BEAM | {"loads": {"moment": "50 kN*m"}}])
    (found,) = assessment.members
    assert found.verdict == "inconclusive"
    assert "neutral axis at failure did not converge" in check(found, "bending").reasons[0].render("en")
    assert "M_ult.nonlinear" not in found.values
    assert nonlinear.blocks(trail_of(assessment, 0), found, "en") == []
    assert one("gost", loads={"moment": "50 kN*m"}).verdict == "pass"  # a cross-check alone


def test_the_printed_table_adds_up_and_agrees_with_the_printed_laws():
    members = [varied(seed) | {"concrete_law": ("bilinear", "curvilinear")[seed % 2]} for seed in range(16)]
    assessment = assessed(members)
    for position, result in enumerate(assessment.members):
        trail = trail_of(assessment, position)
        blocks = nonlinear.blocks(trail, result, "en")
        assert sum(isinstance(block, Figure) for block in blocks) == (3 if "strengthening" in members[position] else 1)
        table = [block for block in blocks if isinstance(block, Table)][-1]
        assert [plain(column.header[0]) for column in table.columns[2:]] == ["σ", "A", "N", "z", "M"]
        rows = [[float(cell.replace("−", "-").replace("·10³", "e3")) for cell in row[2:]] for row in table.rows[:-1]]
        for stress, area, force, arm, moment in rows:
            assert stress * area / 1e3 == pytest.approx(force, rel=2e-3, abs=0.01)
            assert force * arm / 1e3 == pytest.approx(moment, abs=0.1)
        assert sum(row[2] for row in rows) == pytest.approx(0, abs=0.05)
        # Where fitting later would gain, the table is of the moment before that gain is taken off.
        at_failure = own.value / 1e6 if (own := trail.entries.get("M_staged")) else value(result, "M_ult.nonlinear")
        assert sum(row[4] for row in rows) == pytest.approx(at_failure, abs=0.05)
        for entry in (e for e in trail.entries.values() if e.step.id in ("final_bar_stress", "final_strip_stress")):
            assert pytest.approx(entry.value, rel=1e-3) in [row[0] for row in rows]
