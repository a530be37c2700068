"""`design` mends bending, shear and the connection together, and says how to build its choice."""

import io
import math
from dataclasses import replace
from functools import cache

import ezdxf
import pytest

from compliance.cli.main import main
from compliance.exports.dxf import dxf_bytes
from compliance.messages import message
from compliance.report.drawing import Polyline
from compliance.strengthening.search.drawings import views_of
from compliance.strengthening.search.options import design
from compliance.strengthening.search.writing import designed_case
from tests.strengthening.cases import WEAK, assess, case, saved, sized

SPARSE = {"bars": "2Ø8", "steel": "A240C", "spacing": "200 mm"}
BOTH = WEAK | {"id": "both %%d", "stirrups": SPARSE, "loads": {"permanent": "26 kN/m", "variable": "28 kN/m"}}
SHORT = BOTH | {"id": "short", "span": "3 m", "loads": {"permanent": "45 kN/m", "variable": "50 kN/m"}}
CHECKS = ["bending", "shear", "welds", "strip_end", "joint_shear", "crack_width", "deflection", "strengthening"]
PRICES = {"steel": 50, "concrete": 4000, "strip": 9000}


def millimetres(typed):
    return float(typed.split()[0])


@cache
def found():
    return design(assess(case(BOTH, prices=PRICES, checks=CHECKS)), studies_all=False)


def options():
    return {option.method: option for option in found().members[0].options}


def test_every_method_mends_bending_and_shear_together_and_its_case_passes(tmp_path):
    before = {check.id: check.verdict for check in found().members[0].result.checks}
    assert (before["bending"], before["shear"]) == ("fail", "fail")
    members = [option.passing.candidate.member | {"id": name} for name, option in options().items()]
    assert [member["id"] for member in members if "shear_strengthening" not in member] == ["jacket"]
    checked = assess(case(*members, checks=CHECKS)).members
    assert [member.verdict for member in checked] == ["pass"] * 6
    verdicts = {member.id: {check.id: check.verdict for check in member.checks} for member in checked}
    for method, connection in (("added_bars", "welds"), ("jacket", "joint_shear"), ("topping", "joint_shear")):
        assert verdicts[method][connection] == verdicts[method]["shear"] == "pass"
    written = designed_case(found(), "en")
    assert "checklist:" not in written
    (tmp_path / "out.yaml").write_text(written, encoding="utf-8")
    assert main(["check", str(tmp_path / "out.yaml")]) == 0


def test_shear_alone_is_mended_alone():
    short = sized(assess(case(SHORT, prices=PRICES, checks=CHECKS)), ["tie", "stirrups", "frp_wrap"]).to_dict("en")
    assert short["chosen"] == "stirrups"
    chosen = next(option["option"] for option in short["options"] if option["method"] == "stirrups")
    assert (chosen["strengthening"], chosen["shear_strengthening"]["method"]) == (None, "stirrups")


def test_the_schedule_by_hand():
    bars = options()["added_bars"].passing.to_dict("en", None)
    lines = {line["id"]: line for line in bars["materials"]}
    count, size = map(int, bars["strengthening"]["bars"].split("Ø"))
    assert (lines["main_steel"]["pieces"], lines["main_steel"]["length"]) == (count, 6000)
    assert lines["main_steel"]["amount"] == pytest.approx(count * 6 * 0.006165 * size**2, rel=1e-3)
    length, spacing = (millimetres(bars["strengthening"]["welds"][key]) for key in ("length", "spacing"))
    connectors = count * (math.ceil((6000 - length) / spacing) + 1)
    assert lines["connectors"]["pieces"] == connectors
    assert lines["welds"]["amount"] == pytest.approx(4 * connectors * length / 1000)
    clamps = bars["shear_strengthening"]
    pieces, size = math.ceil(6000 / millimetres(clamps["spacing"])) + 1, int(clamps["bars"].split("Ø")[1])
    assert lines["external_stirrups"]["amount"] == pytest.approx(pieces * 1.8 * 0.006165 * size**2, rel=1e-3)
    tie = options()["tie"].passing.to_dict("en", None)
    rise = 600 + millimetres(tie["strengthening"]["below"])
    assert tie["materials"][0]["length"] == round(2000 + 2 * math.hypot(2000, rise))


def test_the_works_say_how_much_to_unload():
    assert "no jacking is needed" in found().members[0].works[1].render("en")
    # 0.2 of the bare 274.1 kN·m is 54.8, and the permanent load's moment is 117.
    jacked = sized(assess(case(BOTH, checks=["bending"])), ["tie"], 0.2)
    assert "at least 54 % of the permanent load" in jacked.works[1].render("en")


def test_every_method_is_drawn_at_full_size():
    member = found().members[0]
    for option in member.options:
        views = views_of(found(), replace(member, chosen=option), "uk")
        document = ezdxf.read(io.StringIO(dxf_bytes([views]).decode()))
        space = document.modelspace()
        assert (document.units, document.audit().errors) == (ezdxf.units.MM, [])
        outlines = (zip(*outline.get_points("xy"), strict=True) for outline in space.query("LWPOLYLINE"))
        assert {(6000, 600), (300, 600)} <= {(round(max(x) - min(x)), round(max(y) - min(y))) for x, y in outlines}
        assert {"6000", "both %%%%%%d: переріз"} <= {text.dxf.text for text in space.query("TEXT")}


def test_the_command_draws_a_choice_and_says_when_there_is_none(tmp_path, capsys):
    drawing, unspanned = tmp_path / "options.dxf", {key: value for key, value in WEAK.items() if key != "span"}
    for moment, code in (("3000 kN*m", 1), ("280 kN*m", 0)):
        source = saved(tmp_path / "in.yaml", case(unspanned | {"loads": {"moment": moment}}, checks=["bending"]))
        assert main(["design", source, "--method", "steel_plate", "--dxf", str(drawing)]) == code
        assert drawing.exists() == (not code) == ("NOT written" not in capsys.readouterr().err)


def test_members_of_several_sections_are_refused_and_a_slab_gets_no_wrap():
    continuous = {key: value for key, value in BOTH.items() if key not in ("span", "tension")}
    continuous |= {"spans": ["6 m", "6 m"], "bottom": BOTH["tension"], "top": BOTH["tension"]}
    slab = SHORT | {"section": BOTH["section"] | {"kind": "slab"}}
    first, second = design(assess(case(continuous, slab, checks=["bending", "shear"])), ["frp_wrap"]).members
    assert [note.key for note in first.notes] == ["rows.no_design"]
    assert [option.best for option in second.options] == [None]


def test_a_near_miss_is_unloaded_further_unless_the_level_was_set():
    """The permanent load stands at 0.66 of the capacity, and 1.2 times that is more than the welded beam's 0.75."""
    heavy = assess(
        case(
            WEAK | {"loads": {"permanent": "40 kN/m", "permanent_factor": 1.2, "variable": "12 kN/m"}},
            checks=["bending", "welds", "strengthening"],
        )
    )
    (free,), (fixed,) = (design(heavy, ["added_bars"], level, studies_all=False).members for level in (None, 0.66))
    assert (free.load_level.value, free.load_level.basis, free.load_level.needs_props) == (0.6, "propped", True)
    assert free.chosen.passing.candidate.strengthening["load_level"] == 0.6
    assert (fixed.chosen, fixed.nearest.level_that_would_do) == (None, 0.6)


def test_a_cantilevers_drawings_say_which_face_is_strengthened():
    cantilever = design(
        assess(case(WEAK | {"support": "cantilever", "span": "3 m"}, checks=["bending"])), ["steel_plate"]
    )
    side, section = views_of(cantilever, cantilever.members[0], "en")
    plate = next(shape for shape in side.drawing.shapes if isinstance(shape, Polyline))
    assert plate.points[0][1] < min(y for _, y in side.drawing.shapes[0].points)
    assert message("rows.drawn_turned").render("en") in {getattr(shape, "text", "") for shape in section.drawing.shapes}
