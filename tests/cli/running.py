"""The command, run in this process."""

import contextlib
import io
import json
from typing import NamedTuple

import pytest

from compliance.cli.main import main
from compliance.reading.files.writing import case_text

QUICK = ("--engine", "typst", "--detail", "brief")
HEADER = "id,b [mm],h [mm],a [mm],concrete,bars,steel,moment [kN*m]\n"
OPTIONS = ("--rules", "dbn", "--class", "CC2")


class Run(NamedTuple):
    code: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out, parse_constant=pytest.fail)

    @property
    def text(self):
        """Standard output without its line breaks."""
        return " ".join(self.out.split())


def run(*words):
    out, err = io.StringIO(), io.StringIO()
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        code = main([str(word) for word in words])
    assert "Traceback" not in err.getvalue() or code == 70
    return Run(code, out.getvalue(), err.getvalue())


def beam(id="B-1", moment=60, **keys):
    """3Ø20 at 364 MPa pull 343 kN, on a lever of about 0.36 m: about 124 kN·m by the force model."""
    return {
        "id": id,
        "section": {"b": "250 mm", "h": "450 mm"},
        "concrete": "C20/25",
        "tension": {"bars": "3Ø20", "steel": "A400C", "a": "40 mm"},
        **({"loads": {"moment": f"{moment} kN*m"}} if moment else {}),
    } | keys


def case_file(folder, *members, **keys):
    data = {"format": 1, "rules": "dbn", "consequence_class": "CC2", "checks": ["bending"]}
    data |= {"members": list(members or [beam()])} | keys
    path = folder / "case.yaml"
    path.write_text(case_text({key: own for key, own in data.items() if own is not None}), encoding="utf-8")
    return path


def rules_with(folder, force):
    """The DBN and one more check, `wish`, which asks for 50 % in hand: `beam` meets it at 60 kN·m, and not at 100."""
    (folder / "firm.yaml").write_text(
        "format: 1\nextends: dbn\nchecks:\n"
        f"  wish: {{title: Half in hand, require: 1.5 * M_Ed <= M_ult, force: {force}, source: product}}\n"
    )
    return "firm.yaml"


def schedule_file(folder, moments, more=""):
    rows = "".join(f"B-{number},250,450,40,C20/25,3Ø20,A400C,{own}\n" for number, own in enumerate(moments, 1))
    path = folder / "beams.csv"
    path.write_text(HEADER + rows + more, encoding="utf-8")
    return path
