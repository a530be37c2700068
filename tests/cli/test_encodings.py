"""Systems that have no Cyrillic letters."""

import io
import os
import subprocess
import sys
from pathlib import Path

import pytest

from compliance.cli import terminal
from tests.cli.running import beam, case_file

ASCII_SYSTEM = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}


def shown(monkeypatch, encoding, lines):
    stream = io.TextIOWrapper(io.BytesIO(), encoding, newline="\n", write_through=True)
    monkeypatch.setattr(sys, "stdout", stream)
    monkeypatch.setattr(sys, "stderr", io.StringIO())
    terminal.prepare_streams()
    terminal.show(lines)
    return stream.buffer.getvalue().decode(encoding)


def test_a_western_stream_gets_latin_letters_in_straight_columns(monkeypatch):
    rows = [["Міцність", "НЕ ВІДПОВІДАЄ"], ["Щит", "Объём, кН·м"]]
    assert shown(monkeypatch, "cp1252", terminal.columns(rows)) == "Mitsnist  NE VIDPOVIDAYE\nShchyt    Obyom, kN·m\n"


def test_a_dos_stream_keeps_the_letters_that_it_has(monkeypatch):
    assert shown(monkeypatch, "cp866", ["Міцність ґрунту"]) == "Мiцнiсть gрунту\n"


@pytest.mark.skipif(sys.platform != "linux", reason="elsewhere file names are always Unicode")
def test_file_names_on_an_ascii_system(tmp_path):
    def report(case):
        command = [sys.executable, "-m", "compliance", "report", case, "-o", tmp_path / "r.html", "--per-member"]
        options = {"cwd": Path(__file__).parents[2], "env": os.environ | ASCII_SYSTEM, "capture_output": True}
        return subprocess.run([*command, "--detail", "summary"], **options)

    assert report(case_file(tmp_path, beam("Б-1 ґї"), beam("B-1 gyi"))).returncode == 0
    assert {path.name for path in tmp_path.glob("*.html")} == {"r-B-1_gyi.html", "r-B-1_gyi~2.html"}
    done = report(case_file(tmp_path, members="балки.csv"))
    assert (done.returncode, b"PYTHONUTF8=1" in done.stderr) == (2, True)
