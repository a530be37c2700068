import copy

import pytest

from tests.bending.beams import BARS, BEAM, assessed, check, one
from tests.shear.beams import seeded

STIRRUPS = {"bars": "2Ø10", "steel": "A240C", "spacing": "150 mm"}
LOADED = {"stirrups": STIRRUPS, "span": "6 m", "loads": {"permanent": "16 kN/m", "variable": "9 kN/m"}}
POINTS = [{"at": "1 m", "permanent": "60 kN"}, {"at": "4.5 m", "variable": "10 kN"}]
EVERY_CHECK = None


def raised(member, factor):
    member = copy.deepcopy(member)
    for loads in (member["loads"], *member["loads"].get("points", ())):
        for key in loads.keys() & {"variable", "design", "moment", "shear"}:
            figure, unit = loads[key].split()
            loads[key] = f"{float(figure) * factor} {unit}"
    return member


def figures(member):
    return {name: own.value for name, own in member.values.items() if name.startswith("greatest_")}


def warned(member, words):
    return any(words in warning.render("en") for warning in member.warnings)


@pytest.mark.parametrize("rules", ["dbn", "snip", "gost"])
def test_strength_holds_just_below_the_greatest_load_and_fails_just_above(rules):
    members = [member for member, beam in map(seeded, range(90)) if beam.span and "strengthening" not in member]
    found = [figures(result) for result in assessed(members, rules, ["bending", "shear"]).members]
    # A doubt, such as an omitted own weight, may stop the load before strength does.
    clear = [
        (member, own)
        for member, own in zip(members, found, strict=True)
        if "greatest_load_factor" in own and "greatest_load_factor.checks" not in own
    ]
    pairs = [(member, own["greatest_load_factor"]) for member, own in clear]
    assert len(pairs) > 25 and {own["greatest_load_limit"] for _, own in clear} == {"bending", "shear"}
    tried = [raised(member, factor * side) for member, factor in pairs for side in (0.9999, 1.0001)]
    results = assessed(tried, rules, ["bending", "shear"]).members
    assert [result.verdict for result in results] == ["pass", "fail"] * len(pairs)


@pytest.mark.parametrize("rules", ["dbn", "gost"])
def test_beta_meets_its_target_at_the_greatest_load(rules):
    members = [
        BEAM | LOADED,
        BEAM | LOADED | {"loads": {"permanent": "8 kN/m", "points": POINTS}},
        BEAM | LOADED | {"support": "cantilever", "span": "2 m"},
        BEAM | LOADED | {"strengthening": BARS},
        BEAM | {"loads": {"moment": "100 kN*m"}},
        BEAM | {"loads": {"permanent": "60 kN*m", "variable": "200 kN*m"}},
    ]
    factors = [
        figures(own)["greatest_load_factor.reliability"] for own in assessed(members, rules, EVERY_CHECK).members
    ]
    for result in assessed(map(raised, members, factors), rules, ["reliability"]).members:
        beta = check(result, "reliability")
        assert beta.verdict == "pass" and beta.value == pytest.approx(beta.limit, abs=0.15)


def test_the_greatest_variable_load_by_hand():
    member = one("gost", **LOADED | {"gamma_n": 1.1})
    by_bending = (member.values["M_ult"].value / 1.1 * 8 / 36 - 1.2 * 16) / 1.3
    assert figures(member)["greatest_load"] == pytest.approx(by_bending)
    assert figures(member)["greatest_load_covers"] == "bending_shear"


def test_the_lesser_of_strength_and_beta_is_the_greatest_load():
    found = figures(one(checks=EVERY_CHECK, **LOADED))
    assert found["greatest_load"] == min(found["greatest_load.strength"], found["greatest_load.reliability"])
    assert found["greatest_load_covers"] == "bending_shear_reliability"


@pytest.mark.parametrize("rules", ["dbn", "snip", "gost"])
def test_a_stated_shear_grows_with_its_moment(rules):
    member = BEAM | {"stirrups": STIRRUPS, "loads": {"moment": "50 kN*m", "shear": "90 kN"}}
    found = figures(assessed([member], rules).members[0])
    assert found["greatest_load_limit"] == "shear"
    (result,) = assessed([raised(member, found["greatest_load_factor"])], rules, ["shear"]).members
    assert check(result, "shear").utilisation == pytest.approx(1)


@pytest.mark.parametrize("rules", ["dbn", "snip", "gost"])
def test_a_span_with_no_load_gets_a_design_line_load(rules):
    load = figures(one(rules, span="3 m", stirrups=STIRRUPS))["greatest_load"]
    member = one(rules, ["bending", "shear"], span="3 m", stirrups=STIRRUPS, loads={"design": f"{load} kN/m"})
    assert max(own.utilisation for own in member.checks) == pytest.approx(1)


def test_a_moment_alone_does_not_claim_shear():
    found = figures(one(checks=EVERY_CHECK, span="6 m", loads={"moment": "100 kN*m"}))
    assert found["greatest_load_covers"] == "bending_reliability"
    assert "greatest_moment" in found and "greatest_load" not in found


@pytest.mark.parametrize(
    ("keys", "why"),
    [
        ({"tension": BEAM["tension"] | {"corrosion": "55 %"}}, "in doubt"),
        ({"section": BEAM["section"] | {"lost_bottom": "55 mm"}}, "in doubt"),
        ({"span": "1 m"}, "in doubt"),
        ({"defects": ["broken_stirrups"]}, "the survey found"),
        ({"defects": ["broken_bars"]}, "the survey found"),
        ({"defects": ["branching_cracks"]}, "the survey found"),
        ({"measured": {"crack_width": "3 mm"}}, "the survey found"),
        ({"condition": 4}, "the survey found"),
        ({"loads": {"design": "20 kN/m", "shear": "100 kN"}}, "the stated shear is more"),
        ({"loads": {"permanent": "60 kN/m", "variable": "5 kN/m"}}, "permanent load alone"),
    ],
)
def test_no_load_is_named_where_it_could_not_be_shown_safe(keys, why):
    member = one("gost", **LOADED | keys)
    assert figures(member) == {} and warned(member, why)


def test_a_target_out_of_reach_leaves_only_the_figure_by_strength():
    member = one(
        "gost", EVERY_CHECK, **LOADED | {"loads": {"permanent": "30 kN/m", "variable": "5 kN/m"}}, target_beta=7.5
    )
    assert figures(member).keys() & {"greatest_load", "greatest_load.strength"} == {"greatest_load.strength"}
    assert figures(member)["greatest_load_covers"] == "bending_shear"
    assert warned(member, "β")
