"""What the report says of serviceability and of the condition."""

import pytest

from compliance.assessment.assess import trail_of
from compliance.members.beam.report import service
from compliance.messages import LANGUAGES
from compliance.report.topics import condition
from tests.service.beams import BEAM, RULES, assessed
from tests.service.test_condition import proposal

NAMES = {
    "dbn": {"en": "satisfactory", "uk": "задовільний", "ru": "удовлетворительное"},
    "gost": {"en": "serviceable", "uk": "працездатний", "ru": "работоспособное"},
}
OWN_CHECK = """
format: 1
extends: gost
documents: {own: {kind: literature, name: Office manual}}
checks: {stocky: {title: Stockiness, require: span <= 5 * h, force: mandatory, source: own}}
"""


def said(check, assessment, language="en"):
    return repr(check.blocks(trail_of(assessment, 0), assessment.members[0], language)).replace("\\xa0", " ")


@pytest.mark.parametrize("rules", RULES)
def test_the_category_is_named_as_its_standard_names_it(rules):
    member = BEAM | {"condition": {"category": 2, "note": "Seen on site"}}
    assessment = assessed([member], rules, None)
    for language in LANGUAGES:
        text = said(condition, assessment, language)
        assert f"2 — {NAMES.get(rules, NAMES['gost'])[language]}" in text
        assert "Seen on site" in text
    assert "Category 2 is set" in said(condition, assessment)


def test_a_withheld_proposal_says_why():
    text = said(condition, assessed([BEAM | {"loads": {"moment": "100 kN·m"}}], "dbn", None))
    assert "No category is proposed" in text
    assert "strength in bending or in shear is not established" in text
    assert "Further use" not in text


def test_measurements_stand_beside_their_limits():
    text = said(service, assessed([BEAM | {"measured": {"crack_width": "0.25 mm", "deflection": "11 mm"}}], "gost"))
    assert "'0.25 mm', '0.3 mm'" in text
    assert "'11 mm', '30 mm'" in text


@pytest.mark.parametrize(
    ("requirement", "ground", "category"),
    [
        ("span <= 5 * h", "requirement_broken", 3),
        ("span <= 20 * h", "sound", 1),
        ("w_measured <= h", "incomplete", None),
    ],
)
def test_a_users_mandatory_check_counts_towards_the_category(requirement, ground, category, tmp_path):
    path = tmp_path / "own.yaml"
    path.write_text(OWN_CHECK.replace("span <= 5 * h", requirement), encoding="utf-8")
    member = assessed([BEAM], str(path), None).members[0]
    assert proposal(member) == (ground, category)


def test_a_rule_set_may_withhold_the_category(tmp_path):
    path = tmp_path / "own.yaml"
    path.write_text("format: 1\nextends: gost\nsteps: {own_checks_hold: {formula: span <= 5 * h}}", encoding="utf-8")
    assert proposal(assessed([BEAM], str(path), None).members[0]) == ("incomplete", None)
