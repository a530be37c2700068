"""Classes as drawings, mix tickets and surveys spell them."""

from functools import cache

import pytest

from compliance.assessment.rule_sets import load_rules, vocabulary
from compliance.members.class_names import class_name
from compliance.messages import LANGUAGES
from compliance.reading.values.refusal import Refusal

CONCRETES = {
    "B25": "В 25|в-25|В25,0|кл. В25|кл.В25|бетон В25|Бетон тяжелый класса В25"
    "|бетон класу B 25|БСГ В25 П3 F150 W6|В25 W6 F150"
    "|В25, W6, F150|В25,F150|B25П3F150W6|В25 (М350)|М350 (В25)|М350/В25|В25(М300)|БСТ В25 П4 F1 200 W8 ГОСТ 7473-2010"
    "|БСГ В25 Р3 F200 W6 ДСТУ Б В.2.7-176:2008|БСТ В25 П3 F(1)150 W6",
    "B22.5": "В22,5|22,5|М300 (В22,5)|В22,5 П3",
    "B17.5": "B17,5",
    "B5": "В5",
    "C30/37": "С30/37|C 30 / 37|C30-37|30/37|C30/37 XC3 S3|С30\\37",
    "C20/25": "С20/25 (В25)|кл. С20/25 W4|С20/25 (М350)",
    "M140": "М140|М-140|140|марка 140",
    "M300": "300|М 300|бетон марки М300 Мрз 100|марки 300",
}
STEELS = {
    "A-III": "А-Ш|А 111|AIII|А3|A-lll|А–ІІІ|А-Ⅲ|III|кл. А-III|А-III (А400)|А400 (А III)|А-III 35ГС|25Г2С (А-Ш)"
    "|арматура класса А-III ГОСТ 5781-82*",
    "A-II": "А-П|А-11|A2|А-II (Ст5)",
    "A-IV": "А-1У|А-IУ|A-1V|А4",
    "A-V": "А-V|А-У|A5",
    "At-V": "Ат-V|АТ-5|Ат У",
    "At-IVC": "Ат-IVС|Ат-1УС|Ат-4с",
    "At-IIIC": "Ат-IIIС|Ат-ШС",
    "A-IIIв": "А-IIIв|А-Шв|A3в|A-IIIb|А-IIIв (35ГС)",
    "A400": "400|А-400",
    "A400C": "400С",
    "A500C": "А 500 С|А500С ДСТУ 3760:2019|А500С по ГОСТ Р 52544-2006",
    "A600C": "А600С",
    "A500СП": "А500СП",
    "B500B": "В500В|B 500 B",
    "B-I": "В-I|В-1",
    "Bp-I": "Вр-1|проволока Вр I",
    "35ГС": "35гс|35 ГС|35GS|сталь 35ГС",
    "Ст3": "Ст.3|ст 3|St3",
    "Ст3пс": "ВСт3пс2",
}


@cache
def known(rules="dbn"):
    return vocabulary(load_rules(rules))


def refusal(typed, material):
    with pytest.raises(Refusal) as caught:
        class_name(typed, material, known())
    (finding,) = caught.value.findings
    assert all(finding.cause.render(language) for language in LANGUAGES)
    return finding


@pytest.mark.parametrize(
    ("material", "name", "spellings"),
    [("concrete", *entry) for entry in CONCRETES.items()] + [("steel", *entry) for entry in STEELS.items()],
)
def test_usual_spellings(material, name, spellings):
    read = {typed: class_name(typed, material, known()) for typed in spellings.split("|")}
    assert read == dict.fromkeys(read, name)
    assert [found.typed for found in read.values()] == list(read)


@pytest.mark.parametrize("rules", ["dbn", "snip", "gost"])
def test_every_rule_set_reads_the_same_names_as_themselves(rules):
    for material in ("concrete", "steel"):
        names = sorted(getattr(known(), material))
        assert [class_name(name, material, known(rules)) for name in names] == names


@pytest.mark.parametrize(
    ("material", "typed", "both"),
    [
        ("concrete", "50", "B50 M50"),
        ("concrete", "100", "B100 M100"),
        ("concrete", "25", "B25 C25/30"),
        ("concrete", "C25", "C20/25 C25/30"),
        ("concrete", "В25 (М200)", "B25 M200"),
        ("concrete", "С25/30 (В25)", "C25/30 B25"),
        ("concrete", "В20-В25", "B20 B25"),
        ("concrete", "М200/М300", "M200 M300"),
        ("steel", "500", "A500 B500"),
        ("steel", "А-III (А500)", "A-III A500"),
        ("steel", "А-III, Ст3", "A-III Ст3"),
        ("steel", "А400/А240", "A400 A240"),
        ("steel", "А-IIIв/А-III", "A-IIIв A-III"),
    ],
)
def test_two_readings_are_both_named(material, typed, both):
    cause = refusal(typed, material).cause
    assert cause.key == "input.two_classes"
    assert all(name in cause.render("en").replace(typed, "", 1) for name in both.split())


@pytest.mark.parametrize(
    ("material", "spellings"),
    [
        ("concrete", "М130|М25|В6|B65|B250|C100/115|C25/35|В20-25|В20...25|не ниже В25|В25?|В25 0,8|W6 F150|бетон"),
        ("concrete", "керамзитобетон В15|В15 D1600|LC25/28|БСМ В25"),
        ("steel", "Вр-II|В-II|К-7|A700|A-VII|Ат-VII|S500|09Г2С|3|11|А-III или выше|А-I I I I"),
    ],
)
def test_an_unknown_class_points_to_strength_and_to_no_neighbour(material, spellings):
    for typed in spellings.split("|"):
        finding = refusal(typed, material)
        assert (typed, finding.suggestion) == (typed, None)
        assert "strength" in finding.cause.render("en")


@pytest.mark.parametrize(
    ("material", "typed", "meant"),
    [("concrete", "МЗОО", "M300"), ("steel", "А4ООС", "A400C"), ("steel", "А500Е", "A500")],
)
def test_a_slip_is_offered_the_same_strength(material, typed, meant):
    assert refusal(typed, material).suggestion == meant
