"""A code or a method is new files and one line of registration, tried on a copy of the product."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
CASE = """
format: 1
rules: toy
consequence_class: KS-2
checks: [bending]
members:
  - &beam
    id: heavy
    section: {b: 200 mm, h: 450 mm}
    concrete: {strength: 10 MPa}
    tension: {area: 1000 mm2, steel: {strength: 300 MPa}, a: 50 mm}
    loads: {moment: 20 kN*m}
  - <<: *beam
    id: hooped
    tension: {area: 100 mm2, steel: {strength: 300 MPa}, a: 50 mm}
    strengthening: {method: hoops, bars: 2Ø10, steel: {strength: 300 MPa}, below: 50 mm, grip: 0.5, load_level: 0}
"""


def replace(path, old, new):
    assert old in path.read_text(encoding="utf-8")
    path.write_text(path.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")


@pytest.fixture
def product(tmp_path):
    for folder in ("compliance", "rules", "report_templates"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    toy = Path(__file__).parent / "toy"
    assert not [path for path in toy.rglob("*.*") if (tmp_path / path.relative_to(toy)).exists()]
    shutil.copytree(toy, tmp_path, dirs_exist_ok=True)
    replace(tmp_path / "compliance/strengthening/methods.py", '    "frp",\n', '    "frp",\n    "hoops",\n')
    (tmp_path / "case.yaml").write_text(CASE, encoding="utf-8")
    return tmp_path


def run(product, *arguments):
    return subprocess.run(
        [sys.executable, "-m", "compliance", *arguments],
        cwd=product,
        env=os.environ | {"PYTHONPATH": str(product), "PYTHONUTF8": "1"},
        capture_output=True,
        encoding="utf-8",
    )


def test_a_toy_code_and_a_toy_method_are_checked_and_reported(product):
    done = run(product, "check", "case.yaml", "--json")
    heavy, hooped = json.loads(done.stdout or pytest.fail(done.stderr))["members"]
    # The zone stops at 0.1·400 mm: 10·200·40·(400 − 20) N·mm.
    assert heavy["values"]["M_ult"]["value"] == pytest.approx(30.4)
    assert heavy["checks"][0]["source"] == "Toy code, cl. 1.2"
    # 30 kN at 400 mm and half of 47.12 kN at 500 mm, against a zone of 53.56/2 mm.
    assert hooped["values"]["M_ult.statics"]["value"] == pytest.approx(12 + 11.781 - 53.56**2 / 4000, rel=1e-4)

    run(product, "report", "case.yaml", "-o", "report.html")
    page = (product / "report.html").read_text(encoding="utf-8")
    assert "Strengthening, grip of the hoops" in page and "Toy code" in page


def test_a_method_that_omits_a_step_does_not_load(product):
    replace(product / "rules/toy_2026/hoops.yaml", "    V_method: {formula: 0.2, source: product}\n", "")
    done = run(product, "check", "case.yaml")
    assert done.returncode == 2
    assert "must provide V_method, and the rule files of hoops do not" in " ".join(done.stderr.split())


def test_a_step_renamed_in_the_rules_alone_does_not_load(product):
    for file in (product / "rules").rglob("*.yaml"):
        file.write_text(file.read_text(encoding="utf-8").replace("d_red", "d_force"), encoding="utf-8")
    done = run(product, "report", "case.yaml", "-o", "report.html")
    assert done.returncode == 2
    assert "The program reads d_red" in done.stderr
