"""The walk-through of docs/rules.md, followed block by block."""

import re
from pathlib import Path

from compliance.assessment.rule_sets import load_rule_texts
from tests.cli.running import run

MANUAL = (Path(__file__).parents[2] / "docs" / "rules.md").read_text(encoding="utf-8")
BLOCK = re.compile(r"^```(\w+)\n(.*?)^```", re.DOTALL | re.MULTILINE)


def blocks_under(heading):
    return BLOCK.findall(MANUAL.split(f"\n## {heading}\n")[1].split("\n## ")[0])


def test_the_walk_through_prints_what_it_says(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    codes = []
    for language, text in blocks_under("From an empty file to a tested clause"):
        if language == "yaml":
            with open(text.splitlines()[0].removeprefix("# "), "a", encoding="utf-8") as file:
                file.write(text)
            continue
        for line in text.splitlines():
            if line.startswith("$ compliance "):
                done = run(*line.split()[2:])
                codes.append(done.code)
            else:
                assert " ".join(line.split()) in done.text, done
    assert codes == [0, 0, 0, 1]


def test_the_example_of_provisions_loads():
    head = "format: 1\nextends: dbn\ndocuments: {office: {kind: literature, name: Office}}\n"
    rules = load_rule_texts({"office.yaml": head + blocks_under("Provisions")[0][1]})
    assert [override.id for override in rules.overrides] == ["beta_target", "bending"]
