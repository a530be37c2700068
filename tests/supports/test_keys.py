"""The keys of the supports, zones and cut-offs: as columns, in error, and in the report."""

import json

import pytest

from tests.cli.running import run
from tests.inputs.reading import BEAM, HEADING, causes, problems, read, read_data

BARS = {"bars": "2Ø20", "steel": "A400C", "a": "45 mm"}
STIRRUPS = {"bars": "2Ø8", "steel": "A240C", "spacing": "150 mm"}
CONTINUOUS = {"tension": None, "spans": ["6 m", "6 m"], "bottom": BARS, "top": BARS}


def layers(**keys):
    return {"span": "6 m", "tension": [BARS, BARS | keys]}


def zones(*starts):
    return {"span": "6 m", "stirrups": STIRRUPS | {"zones": [{"start": at, "spacing": "300 mm"} for at in starts]}}


@pytest.mark.parametrize(
    ("keys", "field", "cause"),
    [
        (layers(cut_off="3 m"), "tension[1].cut_off", "past_midspan"),
        (layers(cut_off="6 m") | {"support": "cantilever"}, "tension[1].cut_off", "past_tip"),
        (layers(bent_up="1 m") | {"support": "cantilever"}, "tension[1].bent_up", "bent_in_cantilever"),
        (layers(cut_off="1 m", bent_up="1 m"), "tension[1].bent_up", "not_both"),
        (layers(angle="45°"), "tension[1].angle", "beside"),
        (layers(bent_up="1 m", angle="80°"), "tension[1].angle", "whole_number"),
        (layers(cut_off={"value": "1 m", "samples": ["1 m", "2 m"]}), "tension[1].cut_off", "no_scatter"),
        ({"tension": [BARS, BARS | {"cut_off": "1 m"}]}, "tension[1].cut_off", "needs_span"),
        ({"span": "6 m", "tension": BARS | {"cut_off": "1 m"}}, "tension", "none_continue"),
        (zones("2 m", "1 m"), "stirrups.zones[1].start", "zones_out_of_order"),
        (zones("1 m", "4.5 m"), "stirrups.zones[1].start", "past_midspan"),
        (CONTINUOUS | {"bottom": [BARS, BARS | {"cut_off": "1 m"}]}, "bottom[1].cut_off", "cut_in_continuous"),
        (CONTINUOUS | {"fixed_ends": "both", "anchorage": "300 mm"}, "anchorage", "no_free_end"),
        ({"bearing_width": "200 mm"}, "bearing_width", "beside"),
        ({"span": "6 m", "bearing": "3 m"}, "bearing", "long_bearing"),
    ],
)
def test_bad_input_is_located(keys, field, cause):
    found = problems(read_data, members=[{key: value for key, value in (BEAM | keys).items() if value}])
    assert (causes(found), found[0].field) == ([cause], f"members[0].{field}")


def test_the_keys_are_columns():
    headings = (
        "id;b, mm;h, mm;concrete;bars;steel;a, mm;span, m;Довжина обпирання, мм;Длина анкеровки, мм;"
        "tension.2.bars;tension.2.steel;tension.2.a, mm;tension 2 cut-off, m;stirrups;stirrup steel;"
        "stirrup spacing, mm;Хомути: ділянка: початок, м;Хомути: ділянка: крок, мм"
    )
    row = "B-1;300;600;B25;2Ø20;A400;50;6;250;230;2Ø20;A400;50;0.9;2Ø8;A240;150;1.5;300"
    beam = read(f"{headings}\n{row}\n", "beams.csv").members[0]
    zone = beam.stirrups.zones[0]
    given = (beam.bearing, beam.anchorage, beam.tension[1].cut_off, zone.start, zone.spacing)
    assert [length.value for length in given] == [250, 230, 900, 1500, 300]


@pytest.mark.parametrize("detail", ["full", "standard"])
def test_the_report_draws_the_zones_and_cut_offs(tmp_path, detail):
    (tmp_path / "case.yaml").write_text(
        """
format: 1
rules: gost
consequence_class: KS-2
checks: [bending, shear, bearing, anchorage_length, inclined_moment]
members:
  - id: B-1
    section: {b: 300 mm, h: 600 mm}
    concrete: B25
    tension: [{bars: 2Ø25, steel: A400, a: 50 mm}, {bars: 2Ø20, steel: A400, a: 50 mm, cut_off: 800 mm}]
    stirrups: {bars: 2Ø8, steel: A240, spacing: 150 mm, zones: {start: 1.4 m, spacing: 250 mm}}
    span: 6 m
    bearing: 400 mm
    anchorage: 380 mm
    loads: {design: 35 kN/m}
""",
        "utf-8",
    )
    assert run("report", tmp_path / "case.yaml", "--detail", detail, "-o", tmp_path / "report.html").code == 0
    page = (tmp_path / "report.html").read_text("utf-8")
    assert "Reinforcement along the span, mm" in page
    assert "Anchorage that is needed" in page


def test_a_firms_own_check_named_bearing_stands_by_itself(tmp_path):
    (tmp_path / "office.yaml").write_text(
        """
format: 1
extends: dbn
documents: {office: {kind: literature, name: Office manual}}
checks:
  bearing: {title: Seat, require: b >= 400 mm, force: mandatory, source: office}
""",
        "utf-8",
    )
    cantilever = BEAM | {"support": "cantilever", "span": "2 m", "loads": {"design": "10 kN/m"}}
    case = HEADING | {"rules": "office.yaml", "checks": ["bearing"], "members": [cantilever]}
    (tmp_path / "case.json").write_text(json.dumps(case), "utf-8")
    (seat,) = json.loads(run("check", tmp_path / "case.json", "--json").out)["members"][0]["checks"]
    assert (seat["verdict"], seat["value"], seat["limit"]) == ("fail", 250, 400)
