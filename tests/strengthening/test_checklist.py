import pytest

import compliance
from compliance.assessment.assess import trail_of
from compliance.report.document import Badge
from compliance.report.topics import checklist
from tests.bending.beams import BARS, BEAM, JACKET, STRIP, assessed, check, one, varied

LOADS = {"span": "6 m", "loads": {"permanent": "15 kN/m", "variable": "10 kN/m"}}
STIRRUPS = {"bars": "2Ø8", "steel": "A240C", "spacing": "150 mm"}
BOTH = ("bending", "shear")
# The bare beam by the two-line diagram, whose ramp is 0.68/3.0 of the zone: x = 552.9/(17·0.3·0.8867) = 122.3 mm,
# its force lies at 0.4458·x, and M = 552.9·(0.55 − 0.0545) = 274.0 kN·m.
BARE = 274.0
JOINTS = {"anchorage", "interface", "bonding"}
STRUCTURAL = JOINTS | {"damage", "unloading", "bare_beam", "strip_loss", "new_shear", "own_weight"}
FAILURES = {
    "works_load": {"strengthening": BARS | {"load_level": 0.7}},
    "damage": {"strengthening": BARS, "tension": BEAM["tension"] | {"corrosion": "50 %"}},
    "bare_beam": {"strengthening": BARS | {"load_level": 0.85}},
    "strip_loss": {"strengthening": STRIP, "loads": {"permanent": "280 kN*m"}},
    "ductility": {"strengthening": BARS | {"bars": "4Ø32", "below": "16 mm"}, "concrete": "C12/15"},
    "new_shear": {"strengthening": BARS, "stirrups": STIRRUPS, "loads": {"moment": "100 kN*m", "shear": "600 kN"}},
    "bonding": {"strengthening": STRIP, "concrete": "C8/10"},
}


def items(member):
    return {item.id: item for item in member.checklist}


def test_a_bare_beam_has_no_checklist():
    assert one(**LOADS).checklist == ()


@pytest.mark.parametrize("rules", ["dbn", "snip", "gost"])
def test_what_is_neither_computed_nor_answered_stays_open(rules):
    members = [BEAM | LOADS | {"strengthening": own} for own in (BARS, STRIP, JACKET)]
    bars, strip, jacket = map(items, assessed(members, rules).members)
    passed = {"damage", "works_load", "unloading", "bare_beam", "ductility"}
    sizes = {"jacket_sizes"} if rules == "gost" else set()
    for found, computed in (bars, passed), (strip, passed | {"strip_loss"}), (jacket, passed | sizes):
        assert {name for name, item in found.items() if item.verdict != "not_checked"} == computed
        assert all(found[name].verdict == "pass" for name in computed)
        assert all(item.needs == (f"checklist.{name}.answer",) for name, item in found.items() if name not in computed)
    assert strip.keys() - bars.keys() == {"strip_loss", "bonding"}
    assert jacket.keys() - bars.keys() == {"interface", "own_weight"} | sizes


def test_figures_by_hand():
    jacket = items(one(**LOADS, strengthening=JACKET))
    weight = 25 * (0.42 * 0.74 - 0.3 * 0.6)
    assert jacket["bare_beam"].value == pytest.approx(1.2 * (0.3 * BARE + weight * 36 / 8), rel=1e-3)
    assert jacket["bare_beam"].limit == pytest.approx(BARE, rel=1e-3)
    loads = LOADS["loads"] | {"sustained_share": 0.4}
    assert items(one(span="6 m", loads=loads, strengthening=STRIP))["strip_loss"].value == pytest.approx(19 * 36 / 8)


@pytest.mark.parametrize("name", FAILURES)
def test_no_answer_overrules_a_computed_failure(name):
    answers = ({}, *({name: answer} for answer in ("yes", "no", "not_applicable")))
    found = assessed([BEAM | FAILURES[name] | {"checklist": own} for own in answers], checks=BOTH).members
    assert [items(member)[name].verdict for member in found] == ["fail"] * 4


@pytest.mark.parametrize("strengthening", [STRIP, JACKET])
def test_every_item_takes_its_own_answer_and_only_a_structural_one_fails_the_member(strengthening):
    member = BEAM | LOADS | {"strengthening": strengthening, "stirrups": STIRRUPS}
    names = list(items(assessed([member], checks=BOTH).members[0]))
    variants = [dict.fromkeys(names, "yes") | {name: "no"} for name in names]
    found = assessed([member | {"checklist": own} for own in variants], checks=(*BOTH, "strengthening")).members
    for name, own in zip(names, found, strict=True):
        assert {item.id: item.verdict for item in own.checklist} == dict.fromkeys(names, "pass") | {name: "fail"}
        assert own.verdict == ("fail" if name in STRUCTURAL else "pass")
        assert (own.values["M_ult"].value == pytest.approx(BARE, rel=1e-3)) == (name in JOINTS)


def test_a_load_level_below_the_permanent_load_asks_for_props():
    low, enough = assessed(
        [BEAM | LOADS | {"strengthening": BARS | {"load_level": own}} for own in (0.24, 0.25)]
    ).members
    assert [items(own)["unloading"].verdict for own in (low, enough)] == ["not_checked", "pass"]  # 67.5/274 = 0.246
    assert [any("jacked" in text.render("en") for text in own.warnings) for own in (low, enough)] == [True, False]


@pytest.mark.parametrize("rules", ["dbn", "gost"])
def test_the_bare_capacity_is_what_check_gives_the_same_beam_unstrengthened(rules):
    beams = [{key: own for key, own in varied(seed).items() if key != "strengthening"} for seed in range(6)]
    strengthened = [beam | {"strengthening": own} for beam, own in zip(beams, 2 * (BARS, STRIP, JACKET), strict=True)]
    found = assessed(beams + strengthened, rules).members
    limits = [items(own)["bare_beam"].limit for own in found[6:]]
    assert limits == pytest.approx([own.values["M_ult"].value for own in found[:6]])


def test_the_shear_item_follows_the_shear_check():
    member = BEAM | LOADS | {"strengthening": BARS, "stirrups": STIRRUPS}
    ruined = member | {"strengthening": JACKET, "tension": BEAM["tension"] | {"corrosion": "60 %"}}
    sound, unsettled = assessed([member, ruined], checks=BOTH).members
    assert (items(sound)["new_shear"].verdict, items(sound)["new_shear"].value) == (
        "pass",
        check(sound, "shear").utilisation,
    )
    assert (check(unsettled, "shear").verdict, items(unsettled)["new_shear"].verdict) == ("inconclusive", "not_checked")


def test_a_ruined_beam_needs_a_jacket_that_carries_everything():
    ruined = BEAM | {"tension": BEAM["tension"] | {"corrosion": "60 %"}, "strengthening": JACKET}
    light, heavy = assessed([ruined | {"loads": {"moment": f"{own} kN*m"}} for own in (50, 150)]).members
    assert (items(light)["damage"].verdict, items(heavy)["damage"].verdict) == ("pass", "fail")
    assert items(light)["bare_beam"].verdict == "not_checked"


def test_a_misspelt_item_is_refused():
    with pytest.raises(compliance.InputError, match="Did you mean anchorage"):
        one(strengthening=BARS, checklist={"ancorage": "yes"})


def test_the_table_shows_open_waived_and_overruled_items_as_such():
    answers = {"fire_protection": {"answer": "not_applicable", "note": "In soil"}, "works_load": "yes"}
    assessment = assessed([BEAM | FAILURES["works_load"] | {"checklist": answers}])
    table = checklist.blocks(trail_of(assessment, 0), assessment.members[0], "en")[0]
    rows = {row[0]: row[1:] for row in table.rows}
    status, grounds, _ = rows["Fire protection is specified"]
    assert not isinstance(status, Badge)
    assert grounds == "Engineer: not applicable. In soil"
    status, grounds, source = rows["The load during the works is within the usual limit"]
    assert status == Badge("missed", "not met")
    assert "0.7; required ≤\u00a00.65" in grounds
    assert "does not overrule" in grounds
    assert any("required <\u00a050" in row[1] for row in rows.values())
    assert source == "This program's choice"  # SP 349 has no force under the DBN
    assert rows["The cause of the damage is removed"][0] == Badge("not_checked", "open")
