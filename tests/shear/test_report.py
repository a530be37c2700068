import html
import re

import pytest

import compliance
from tests.bending.beams import BEAM, assessed
from tests.shear.test_greatest_load import LOADED, POINTS, STIRRUPS

MEMBERS = [
    BEAM | LOADED | {"loads": {"permanent": "8 kN/m", "variable": "4 kN/m", "points": POINTS}},
    BEAM | {"support": "cantilever", "span": "2 m", "loads": {"design": "20 kN/m"}},
    BEAM | {"stirrups": STIRRUPS, "loads": {"moment": "100 kN*m"}},
]


def report(members, rules, language, folder):
    assessment = assessed(members, rules, ["bending", "shear"])
    compliance.write_report(assessment, folder / "report.html", language=language)
    markup = (folder / "report.html").read_text(encoding="utf-8")
    return assessment, " ".join(html.unescape(re.sub(r"<[^>]+>", "", markup)).split())


@pytest.mark.parametrize(
    ("rules", "language", "phrases"),
    [
        ("dbn", "en", ["diagrams of moment and shear", "Shear is not covered"]),
        ("snip", "uk", ["епюри моментів", "що починаються біля опори", "Поперечну силу не враховано"]),
        ("gost", "ru", ["эпюры моментов", "начинающихся у опоры", "Поперечная сила не учтена"]),
    ],
)
def test_the_report_has_the_diagrams_and_says_what_the_greatest_load_leaves_out(rules, language, phrases, tmp_path):
    _, text = report(MEMBERS, rules, language, tmp_path)
    assert [phrase for phrase in phrases if phrase not in text] == []


def test_the_greatest_load_is_rounded_down(tmp_path):
    assessment, text = report([BEAM | LOADED], "gost", "en", tmp_path)
    exact = assessment.members[0].values["greatest_load"].value
    (printed,) = {float(own) for own in re.findall(r"permanent load: line load ([\d.]+)", text)}
    assert exact - 0.1 < printed <= exact


def test_where_beta_sets_the_limit_the_figure_by_strength_is_given_too(tmp_path):
    assessment = assessed([BEAM | {"loads": {"moment": "100 kN*m"}}], "gost", ["bending", "reliability"])
    compliance.write_report(assessment, tmp_path / "report.html", language="en")
    values = assessment.members[0].values
    assert values["greatest_load_limit"].value == "reliability"
    by_strength = int(values["M_ult"].value / values["gamma_n"].value)
    assert f"Strength alone would allow {by_strength}" in (tmp_path / "report.html").read_text(encoding="utf-8")
