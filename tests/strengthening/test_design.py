import math
from dataclasses import replace

import pytest

import compliance
from compliance.cli.main import main
from compliance.strengthening.search.bench import Bench
from compliance.strengthening.search.catalogue import MEMBER_STEPS, Shelf
from compliance.strengthening.search.options import design, options_for
from compliance.strengthening.search.results import Design
from compliance.strengthening.search.rounds import run
from compliance.strengthening.search.summary import findings, near_miss, outcome
from compliance.strengthening.search.writing import designed_case
from tests.bending.beams import BARS, BEAM
from tests.strengthening.cases import SHAPES, STRENGTH, TEE, WEAK, assess, case, designed, saved, sized


@pytest.mark.parametrize("rules", SHAPES)
def test_each_option_passes_check_and_the_next_lighter_does_not(rules, tmp_path):
    found = designed(rules)
    (member,) = found.members
    assert member.result.verdict == "fail"
    # A strip's model error keeps β below its target, however much is bonded on.
    bars, strip, jacket = member.options
    assert [check.id for check in strip.best.obstacles] == ["reliability"]
    for option in (bars, jacket):
        chosen = Design(found.assessment, (replace(member, chosen=option),))
        (tmp_path / "out.yaml").write_text(designed_case(chosen, "uk"), encoding="utf-8")
        assert main(["check", str(tmp_path / "out.yaml")]) == 0
        assert option.stopped[1]
    assert "conditional on the open" in jacket.passing.result.headline.render("en")
    if rules != "dbn":
        return
    lighter = [own.next_lighter.candidate.member | {"id": own.method} for own in (bars, jacket)]
    assert "pass" not in {own.verdict for own in assess(case(*lighter, rules=rules)).members}


def test_a_target_stops_no_option_where_only_the_code_decides():
    assert "--deciding mandatory" in list(findings(designed("dbn").members[0]))[1][1].render("en")
    (option,) = sized(assess(case(WEAK, deciding=["mandatory"])), ["frp"]).options
    assert (option.passing.result.verdict, option.passing.result.standing) == ("pass", "misses_target")


def test_no_closed_jacket_is_offered_with_bars_under_sp349s_16_mm():
    bench = Bench(assess(case(SHAPES["gost"], rules="gost", checks=["bending"])))
    (known,) = bench.figures([bench.bare(0)], MEMBER_STEPS)
    offered = [own.strengthening for own in run(Shelf(bench, 0, known, "jacket", 0.3).first())]
    closed = {int(own["bars"].split("Ø")[1]) for own in offered if own["top"] != "0 mm"}
    assert min(closed) == 16


def test_no_lighter_set_of_bars_passes():
    (member,) = designed("dbn").members
    keys = member.options[0].best.candidate.strengthening
    count, size = map(int, keys["bars"].split("Ø"))
    lighter = [
        WEAK | {"id": f"{n}-{d}", "strengthening": keys | {"bars": f"{n}Ø{d}", "below": f"{d / 2} mm"}}
        for n in range(2, 9)
        for d in (10, 12, 14, 16, 18, 20, 22, 25, 28, 32)
        if n * d**2 < count * size**2 and n * d + (n - 1) * max(d, 25) <= 260
    ]
    assert len(lighter) > 5
    assert "pass" not in {own.verdict for own in assess(case(*lighter, checks=STRENGTH)).members}


def test_amounts_cost_and_the_choice_by_hand():
    result = designed("dbn").to_dict("en")["members"][0]
    bars, strip, jacket = (own["option"] for own in result["options"][:3])
    count, size = map(int, bars["strengthening"]["bars"].split("Ø"))
    length, spacing = (float(bars["strengthening"]["welds"][key].split()[0]) for key in ("length", "spacing"))
    connectors = count * (50 - 22 / 2) ** 2 * length / spacing
    assert bars["values"]["steel"]["value"] == pytest.approx(0.006165 * (count * size**2 + connectors), rel=1e-3)
    assert bars["values"]["cost"] == {"value": pytest.approx(50 * bars["values"]["steel"]["value"]), "unit": "UAH/m"}
    width, layers = float(strip["strengthening"]["width"].split()[0]), strip["strengthening"]["layers"]
    assert strip["values"]["cost"]["value"] == pytest.approx(9 * width * layers)
    sides, top, bottom = (float(jacket["strengthening"][key].split()[0]) / 1e3 for key in ("sides", "top", "bottom"))
    volume = (0.3 + 2 * sides) * (0.6 + top + bottom) - 0.18
    assert jacket["values"]["concrete"]["value"] == pytest.approx(volume)
    assert jacket["values"]["M_Ed"]["value"] == pytest.approx((1.2 * (26 + 25 * volume) + 1.3 * 26) * 36 / 8)
    assert result["chosen"] == "added_bars"


@pytest.mark.parametrize(("rules", "before"), [("snip", 70 * 36 / 8), ("gost", 290)])
def test_a_jacket_carries_its_own_weight_under_design_loads(rules, before):
    jacket = designed(rules).to_dict("en")["members"][0]["options"][2]["option"]
    weight = 1.2 * 25 * jacket["values"]["concrete"]["value"]
    assert jacket["values"]["M_Ed"]["value"] == pytest.approx(before + weight * 36 / 8)
    if rules == "gost":
        assert jacket["loads"]["moment"]["sd"] == "10 kN*m"
        assert (jacket["loads"]["shear"], jacket["strengthening"]["add_weight"]) == ("150 kN", True)


def test_a_topping_a_plate_and_a_tie_each_mend_bending(tmp_path):
    weak = WEAK | {"loads": {"permanent": "26 kN/m", "variable": "30 kN/m"}}
    assessment = assess(case(weak, checks=["bending"]))
    member = sized(assessment, ["topping", "steel_plate", "tie"])
    assert [option.passing.result.verdict for option in member.options] == ["pass"] * 3
    topping = member.options[0].passing.candidate
    weight = 25 * 0.3 * float(topping.strengthening["top"].split()[0]) / 1e3
    assert topping.member["loads"] == weak["loads"]
    assert member.options[0].passing.result.values["strengthening_weight"].value == pytest.approx(weight)
    (tmp_path / "out.yaml").write_text(designed_case(Design(assessment, (member,)), "en"), encoding="utf-8")
    assert main(["check", str(tmp_path / "out.yaml")]) == 0


def test_propping_raises_beta():
    betas = [point.beta for point in designed("dbn").members[0].options[0].by_load_level]
    assert len(betas) == 11
    assert betas == sorted(betas, reverse=True)


def test_gelattis_table():
    (member,) = designed("dbn").members
    first, second = member.gelatti
    jacket = member.options[2].best
    demand, depth = (
        1.05e6 * jacket.result.values["M_Ed"].value,
        600 + float(jacket.candidate.strengthening["below"][:-3]),
    )
    # M = 0.81·Σ f·A·d. An area alone takes the weakest size of A500C, 500/1.2.
    assert first.area == pytest.approx((demand / 0.81 - 552.92e3 * 550) / (500 / 1.2 * depth), abs=1.5)
    more, less = sorted((first, second), key=lambda own: -own.area)
    assert all(more.beta[state] > less.beta[state] for state in ("gomes_appleton", "santos"))
    tee = options_for(assess(case(SHAPES["snip"], rules="snip", checks=["bending"])), 0, ["jacket"])
    assert tee.gelatti == ()  # the methods are for rectangles


def bare_capacity():
    """In kN·m: 552.92 kN in the bars, against a block of 17 MPa that is 300 mm wide."""
    return 552.92 * (550 - 552.92e3 / (17 * 300) / 2) / 1e3


@pytest.mark.parametrize(
    ("keys", "given", "level", "basis", "props"),
    [
        ({}, None, math.ceil(100 * 117 / bare_capacity()) / 100, "permanent_load", False),
        ({}, 0.2, 0.2, "given", True),
        ({"strengthening": BARS | {"bars": "2Ø10", "load_level": 0.5}}, None, 0.5, "proposal", False),
        ({"loads": {"moment": "300 kN*m"}}, None, 0.65, "assumed", False),
        # 243 kN·m is within the bare beam's 274, and 1.2 times that is not.
        ({"loads": {"permanent": "54 kN/m"}}, None, 0.65, "propped", True),
    ],
)
def test_the_load_level_is_never_silent(keys, given, level, basis, props):
    found = sized(assess(case(WEAK | keys | {"gamma_n": 1.2}, checks=["bending"])), ["added_bars"], given)
    assert (found.load_level.value, found.load_level.basis, found.load_level.needs_props) == (level, basis, props)
    assert str(level) in found.load_level.reason.render("en")
    best = found.options[0].best
    assert best.candidate.strengthening["load_level"] == level
    items = {item.id: item for item in best.result.checklist}
    assert items["bare_beam"].limit == pytest.approx(bare_capacity(), rel=1e-3)
    assert (items["unloading"].verdict == "pass") == (not props and basis != "assumed")


def test_where_shear_prevents_every_option_bending_is_not_blamed():
    """No stirrups save a web that crushes."""
    member = WEAK | {"loads": {"moment": "280 kN*m", "shear": "1500 kN"}}
    found = sized(assess(case(member, checks=["bending", "shear"])), ["steel_plate"]).to_dict("en")
    assert (found["chosen"], found["nearest"]) == (None, "steel_plate")
    assert "shear" in found["prevented_by"]
    assert "bending" not in found["prevented_by"]


def test_the_nearest_miss_in_bending_is_the_strongest_that_fits():
    member = WEAK | {"loads": {"moment": "3000 kN*m"}}
    found = sized(assess(case(member, checks=["bending"])), ["frp"])
    # 270×1.4 mm twice is the most strip that the catalogue has for 280 mm between the margins.
    assert found.options[0].best.candidate.description.render("en") == "90×1.4 mm, 3 side by side, in 2 layers"
    assert outcome(found).render("en") == "B-1: no option passes. Prevented by: Bending strength"
    (miss,) = found.nearest.best.obstacles
    assert f"out by {miss.value - miss.limit:.0f}" in next(near_miss(found)).render("en").replace(",", "")


def test_a_failed_check_is_not_met_by_ceasing_to_be_checked(tmp_path):
    (tmp_path / "office.yaml").write_text(
        """format: 1
extends: dbn
title: Office
steps:
  surveyed: {title: Surveyed, unit: kN, cases: [{when: is_strengthened, input: extra.after}, {input: extra.before}]}
checks:
  office: {title: Office, require: surveyed <= 5 kN, force: mandatory, source: product}
"""
    )
    data = case(WEAK | {"extra": {"before": "9 kN"}}, rules="office.yaml", checks=["bending", "office"])
    found = sized(compliance.assess(compliance.load_case(saved(tmp_path / "in.yaml", data))), ["frp"])
    assert (found.chosen, [check.id for check in found.preventing]) == (None, ["office"])


def test_what_cannot_be_designed_says_why():
    slab = WEAK | {"id": "S", "section": BEAM["section"] | {"kind": "slab"}, "gamma_n": 1.2}
    cantilever = WEAK | {"id": "C", "section": TEE, "support": "cantilever"}
    found = design(assess(case(BEAM | {"id": "U"}, slab, cantilever, checks=["bending"])), ["jacket"])
    assert "no bending load" in found.members[0].notes[0].render("en")
    assert [member.options[0].best for member in found.members[1:]] == [None, None]
    assert found.unsolved == ("U", "S", "C")


@pytest.mark.parametrize(("width", "counts"), [(150, {10: {2, 3}, 32: {2}}), (1000, {10: {4, 5, 6, 7, 8}})])
def test_bars_fit_with_their_cover_and_spacing(width, counts):
    """In 150 mm, 4Ø10 need 2·20 + 4·10 + 3·25 = 155. In 1000 mm, three bars would be 480 apart."""
    member = WEAK | {"section": {"b": f"{width} mm", "h": "600 mm"}, "tension": BEAM["tension"] | {"bars": "2Ø22"}}
    bench = Bench(assess(case(member, checks=["bending"])))
    (known,) = bench.figures([bench.bare(0)], MEMBER_STEPS)
    offered = [own.strengthening["bars"].split("Ø") for own in run(Shelf(bench, 0, known, "added_bars", 0.3).first())]
    assert {size: {int(n) for n, own in offered if int(own) == size} for size in counts} == counts


def test_without_a_span_a_jacket_carries_its_weight_over_twenty_depths():
    member = BEAM | {"id": "1", "loads": {"moment": "280 kN*m"}}
    found = sized(assess(case(member, checks=["bending"])), ["jacket"])
    weight = 25 * (0.4 * 0.67 - 0.3 * 0.6)
    assert found.chosen.best.result.values["M_Ed"].value == pytest.approx(280 + 1.2 * weight * 12**2 / 8)
    assert any("ASSUMED span of 12" in text.render("en") for text in next(findings(found)))


def test_a_ruined_beam_takes_only_a_jacket():
    ruined = WEAK | {"tension": BEAM["tension"] | {"corrosion": "55 %"}, "loads": {"moment": "150 kN*m"}}
    found = sized(assess(case(ruined, checks=["bending"])))
    assert [option.method for option in found.options if option.passing] == ["jacket"]
