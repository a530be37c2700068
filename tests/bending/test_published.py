from functools import cache

import pytest

import compliance
from tests.bending.published import ROWS, case_of, example


def values(case, **options):
    return {
        name: own.value
        for name, own in compliance.assess(compliance.load_case(case, **options)).members[0].values.items()
    }


@cache
def series(name):
    """The values of each of its rows, assessed in one case."""
    rows = [row for row in ROWS if row.series == name]
    members = [case_of(row)["members"][0] | {"id": str(number)} for number, row in enumerate(rows)]
    case = compliance.load_case(example(name) | {"members": members, "checks": ["bending", "reliability"]})
    return {row: member.values for row, member in zip(rows, compliance.assess(case).members, strict=True)}


@pytest.mark.parametrize("row", ROWS, ids=lambda row: f"{row.series}-{row.diameter}-{row.load_level}-{row.model}")
def test_published_capacity_and_beta(row):
    found = {name: figure.value for name, figure in series(row.series)[row].items()}
    assert found[f"M_ult.{row.model}"] == pytest.approx(row.capacity, rel=0.003)
    assert found[f"beta_capacity.{row.model}"] == pytest.approx(row.beta_recomputed, abs=0.03)
    if row.reproduces:
        assert found[f"beta_capacity.{row.model}"] == pytest.approx(row.beta, abs=0.06)


def test_the_jacket_has_the_published_safety_factor():
    assert values(example("jacket"))["safety_factor.force"] == pytest.approx(1.26, abs=0.006)


def test_a_strip_peels_long_before_it_breaks():
    # 0.4·√(17/(162000·1.2))·162000 = 606 MPa on 30 mm², with the rest of the force model by hand: 14.6 kN·m.
    assert values(example("frp"))["M_ult.debonding"] == pytest.approx(14.6, abs=0.05)


def test_statics_takes_seven_percent_off_the_jacket_fitted_late():
    found = values(case_of(next(row for row in ROWS if row[:3] == ("jacket", 10, 0.9))), rules="dbn")
    assert found["M_ult.force"] / found["M_ult.statics"] == pytest.approx(1.07, abs=0.01)
