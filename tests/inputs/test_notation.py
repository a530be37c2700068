import datetime
import math
import random

import pytest

from compliance.messages import LANGUAGES
from compliance.reading.values.bars import parse_bars
from compliance.reading.values.dates import parse_date
from compliance.reading.values.measures import ANY, AREA, LENGTH, LINE_LOAD, MOMENT, RATIO, STRESS
from compliance.reading.values.refusal import Refusal
from tests.inputs.reading import BEAM, causes, member

G = 9.80665


@pytest.mark.parametrize(
    ("measure", "text", "value"),
    [
        (LENGTH, "2,5 m", 2500),
        (LENGTH, "1 200 mm", 1200),
        (LENGTH, "1\u00a0200\u202fмм", 1200),
        (LENGTH, "1,200.5 mm", 1200.5),
        (LENGTH, "0,125 м", 125),
        (LENGTH, "60СМ", 600),
        (LENGTH, "1.5E+02 mm", 150),
        (AREA, "3,08 см²", 308),
        (AREA, "308 mm^2", 308),
        (MOMENT, "20 kNm", 20e6),
        (MOMENT, "20 кН·м", 20e6),
        (MOMENT, "2 тс·м", 2e6 * G),
        (STRESS, "14.5 mPa", 14.5),
        (STRESS, "14.5 N/mm2", 14.5),
        (STRESS, "3750 кгс/см2", 37.5 * G),
        (LINE_LOAD, "2,6 тс/м", 2.6 * G),
        (RATIO, "12 %", 0.12),
    ],
)
def test_a_quantity_is_read_as_meant(measure, text, value):
    assert measure.parse(text).value == pytest.approx(value, rel=1e-12)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("200", "missing_unit"),
        ("200 kN", "wrong_unit"),
        ("200 inch", "unknown_unit"),
        ("nan mm", "not_a_number"),
        ("inf mm", "not_a_number"),
        ("1e999 mm", "not_a_number"),
        ("12 34 mm", "not_a_number"),
        ("1.2.3 mm", "not_a_number"),
        ("2*100 mm", "unknown_unit"),
        ("1,500 mm", "ambiguous_number"),
        ("−5 mm", "negative"),
        ("600 m", "out_of_range"),
    ],
)
def test_a_doubtful_length_is_refused_by_name(text, cause):
    with pytest.raises(Refusal) as caught:
        LENGTH.parse(text)
    assert causes(caught.value.findings) == [cause]


@pytest.mark.parametrize("text", ["2Ø14", "2ф14", "2d14", "2 ⌀ 14", "2xØ14 мм", "2Ф14"])
def test_bar_spellings(text):
    assert [(group.count, group.diameter.value) for group in parse_bars(text)] == [(2, 14)]


@pytest.mark.parametrize("text", ["2014", "Ø14", "0Ø14", "2Ø0", "2Ø140", "2Ø14+", "2:14", "2.5Ø14", "2Ø14 1Ø12"])
def test_bad_bars(text):
    with pytest.raises(Refusal):
        parse_bars(text)


@pytest.mark.parametrize(
    ("typed", "name"), [("А400С", "A400C"), ("А-ІІІ", "A-III"), ("А-Ш", "A-III"), ("вр-1", "Bp-I")]
)
def test_steel_in_look_alike_letters(typed, name):
    assert member(tension=BEAM["tension"] | {"steel": typed}).tension[0].steel.class_ == name


@pytest.mark.parametrize(
    "text",
    [
        "2026-06-15",
        "15.06.2026",
        "15.6.26",
        "15/06/2026",
        "6/15/2026",
        "15 червня 2026 р.",
        "June 15, 2026",
        "15-Jun-26",
    ],
)
def test_date_spellings(text):
    assert parse_date(text) == datetime.date(2026, 6, 15)


@pytest.mark.parametrize(("text", "cause"), [("01/02/2026", "ambiguous_date"), ("31.02.2026", "not_a_date")])
def test_doubtful_dates(text, cause):
    with pytest.raises(Refusal) as caught:
        parse_date(text)
    assert causes(caught.value.findings) == [cause]


def test_a_length_is_the_same_however_it_is_written():
    chance = random.Random(1)
    for _ in range(2000):
        millimetres = chance.randrange(1, 10**6) / 10
        name, factor = chance.choice([("mm", 1), ("мм", 1), ("cm", 10), ("см", 10), ("m", 1000), ("М", 1000)])
        number = f"{millimetres / factor:,.5f}".replace(",", chance.choice(["", " ", "\u00a0"]))
        text = number.replace(".", chance.choice(".,")) + chance.choice(["", " "]) + name
        assert LENGTH.parse(text).value == pytest.approx(millimetres, rel=1e-12), text


PIECES = [
    *"0123456789.,+-−eE*/^ '%‰Øфd×²³()\n\x00٣",
    *["mm", "м", "kN", "тс", "MPa", "nan", "inf", "1e308", "9" * 90, "000", "year", "**", "1/", "{x}", "2Ø14", "5 mm"],
]


@pytest.mark.parametrize("parser", [ANY.parse, LENGTH.parse, MOMENT.parse, parse_bars, parse_date])
def test_fuzz_ends_in_a_value_or_a_clear_error(parser):
    chance, values = random.Random(2), 0
    seeds = ["12,5 мм", "20 kN*m", "2Ø14+1Ø12", "15.06.2026"]
    for _ in range(5000):
        pieces = list(chance.choice([*seeds, ""]))
        for _ in range(chance.randrange(4)):
            at = chance.randint(0, len(pieces))
            pieces[at : at + chance.randrange(2)] = [chance.choice(PIECES)]
        try:
            result = parser("".join(pieces))
        except Refusal as refusal:
            assert all(refusal.findings[0].cause.render(language) for language in LANGUAGES)
        else:
            values += 1
            assert math.isfinite(getattr(result, "value", 0))
    assert values > 100
