"""A repaired crack or defect is history, and restores nothing that the case still states as lost."""

from functools import cache

import pytest

from tests.service.beams import BEAM, RULES, SECTION, TENSION, assessed, reasons, value, warned

LONG = {"id": 1, "date": "2024-05-01", "lengths": ["300 mm", "310 mm", "320 mm"]}
SHORT = {"id": 1, "date": "2026-05-01", "lengths": ["20 mm", "22 mm", "24 mm"]}
DONE = {"repaired": "yes"}
LOSSES = {"section": SECTION | {"lost_sides": "20 mm"}, "tension": TENSION | {"corrosion": "8 %"}}
LIGHT = {"loads": {"permanent": "5 kN/m"}}
MEMBERS = {
    "open": {"cracks": [LONG | {"repaired": "no"}]},
    "closed": {"cracks": [LONG | DONE, {"id": 2} | DONE]},
    "reopened": {"cracks": [SHORT, LONG | DONE]},
    "reopened short": {"cracks": [SHORT | {"date": "2024-05-01"} | DONE, SHORT]},
    "patched": {"defects": [{"kind": "spalling", "at_support": "no"} | DONE, {"kind": "inclined_cracks"} | DONE]},
    "crushed": {"defects": [{"kind": "crushed_concrete"} | DONE]},
    "confirmed": {"defects": [{"kind": "crushed_concrete"} | DONE], "condition": 2},
    "one of two": {"defects": [{"kind": "crushed_concrete"} | DONE, "broken_bars"], "condition": 2},
    "rust": {"defects": [{"kind": "corrosion"} | DONE]},
    "lost": LOSSES,
    "lost and patched": LOSSES | {"defects": [{"kind": "corrosion"} | DONE]},
    "uncracked": LIGHT,
    "cracked": LIGHT | {"cracks": [LONG]},
    "injected": LIGHT | {"cracks": [LONG | DONE]},
    "sealed": LIGHT | {"defects": [{"kind": "normal_cracks"} | DONE]},
}


@cache
def results(rules):
    return dict(zip(MEMBERS, assessed([BEAM | keys for keys in MEMBERS.values()], rules, None).members, strict=True))


@pytest.fixture(params=RULES)
def found(request):
    return results(request.param)


def checks(member):
    return {check.id: check for check in member.checks}


def test_a_repaired_crack_or_defect_no_longer_judges(found):
    assert checks(found["open"])["crack_length"].verdict == "fail"
    assert "crack_length" not in checks(found["closed"])
    for name in ("closed", "patched"):
        assert (found[name].verdict, value(found[name], "condition_ground")) == ("pass", "sound")


def test_a_reopened_crack_answers_for_its_former_length(found):
    assert checks(found["reopened"])["crack_length"].verdict == "inconclusive"
    assert "320" in reasons(found["reopened"], "crack_length")
    assert checks(found["reopened short"])["crack_length"].verdict == "pass"
    assert value(found["reopened short"], "crack_recommendation") == "monitor"
    assert warned(found["reopened short"], "reopened")


def test_the_repair_of_an_emergency_waits_for_the_engineer(found):
    waiting = checks(found["crushed"])
    assert (waiting["defects"].verdict, waiting["defects"].needs) == ("inconclusive", ("condition",))
    assert waiting["bending"].verdict == "inconclusive"
    assert "greatest_load" not in found["crushed"].values
    assert found["confirmed"].verdict == "pass"
    assert warned(found["confirmed"], "engineer's judgement")
    assert value(found["one of two"], "condition_ground") == "emergency_defect"


def test_a_repair_restores_no_loss(found):
    assert value(found["lost and patched"], "M_ult") == value(found["lost"], "M_ult") < value(found["closed"], "M_ult")
    assert warned(found["lost and patched"], "still count")
    assert checks(found["rust"])["defects"].verdict == "inconclusive"


def test_a_repaired_crack_leaves_the_section_cracked(found):
    width = {name: checks(found[name])["crack_width"].value for name in ("uncracked", "cracked", "injected", "sealed")}
    assert 0 == width["uncracked"] < width["cracked"] == width["injected"] == width["sealed"]
