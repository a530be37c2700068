"""`compliance verify` on fresh reports and on changed ones."""

import hashlib
import io
import json
import random
import shutil
import sys

import pytest
from PIL import Image
from pypdf import PdfReader, PdfWriter
from pypdf.annotations import FreeText, Link
from pypdf.generic import DictionaryObject, NameObject, RectangleObject, TextStringObject

from compliance.engine.rulefiles import collect, loading
from compliance.verification import pdf
from tests.cli.running import QUICK, beam, case_file, rules_with, run
from tests.verification.tampering import drawing, editing, erasing, kinds, messages, replace_file, verified

M_ULT = ("results.json", "members", 0, "values", "M_ult", "value")
SCRIPT = DictionaryObject({NameObject("/S"): NameObject("/JavaScript"), NameObject("/JS"): TextStringObject("1")})
STRENGTHENING = {"method": "added_bars", "bars": "2Ø12", "steel": "A400C", "below": "10 mm", "load_level": "0.3"}


def written(folder, case, *flags):
    done = run("report", case, "-o", folder / "r.pdf", *flags)
    assert done.code == 0, done.err
    return folder / "r.pdf"


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    folder = tmp_path_factory.mktemp("report")
    return written(folder, case_file(folder, beam(moment=200)), *QUICK)


@pytest.fixture(scope="module")
def weasyprint_report(tmp_path_factory):
    folder = tmp_path_factory.mktemp("weasyprint")
    return written(folder, case_file(folder), "--engine", "weasyprint", "--detail", "brief")


def test_a_fresh_report(report):
    done = run("verify", report)
    assert done.code == 0
    assert all(text in done.text for text in ("Same", "consistency", "Authorship needs a signature", "breaks the code"))
    assert "Збігається" in run("verify", report, "--lang", "uk").out


def test_the_digest_can_be_found_with_sha256sum(report):
    files = PdfReader(report).attachments
    lines = (f"{hashlib.sha256(files[n][0]).hexdigest()}  {n}\n" for n in ("case.json", "reading.json", "rules.json"))
    assert hashlib.sha256("".join(lines).encode()).hexdigest()[:32] in PdfReader(report).pages[1].extract_text()


@pytest.mark.parametrize("flags", [("--layout", "framed", "--lang", "ru", "--rules", "gost"), ("--detail=checklist",)])
def test_other_options(tmp_path, flags):
    case = case_file(tmp_path, beam(strengthening=STRENGTHENING), checks=None)
    assert verified(written(tmp_path, case, "--engine", "typst", *flags))[0] == 0


def test_photographs_own_rules_and_remarks_travel_with_the_report(tmp_path):
    source = tmp_path / "source"
    source.mkdir()
    Image.new("RGB", (60, 40), "red").save(source / "a.jpg")
    Image.new("RGBA", (30, 30), "blue").save(source / "logo.png")
    (source / "own.yaml").write_text("format: 1\nextends: dbn\ninclude: [more.yaml]\n")
    (source / "more.yaml").write_text("steps:\n  gamma_n: {formula: 1.5, source: product}\n")
    odd = beam(section={"b": "250 mm", "h": "4500 mm"}, defects=[{"kind": "other", "photo": "a.jpg"}], category="B")
    case = case_file(source, odd, beam("bad", steel="?"), rules="own.yaml", project={"logo": "logo.png"})
    report = written(tmp_path, case, *QUICK, "--skip-invalid")
    shutil.rmtree(source)
    code, found = verified(report)
    assert (code, "own.yaml" in found["notes"][0]) == (0, True)
    other = io.BytesIO()
    Image.new("RGB", (60, 40), "green").save(other, "JPEG")
    found = verified(report, lambda writer: replace_file(writer, "photo-2.jpeg", other.getvalue()))[1]
    assert all(text in messages(found) for text in ("photo-2.jpeg", "drawn differently"))
    found = verified(report, editing("rules.json", "own", "more.yaml", to=lambda text: text.replace("1.5", "1.0")))[1]
    assert kinds(found) == {"input", "results", "pages"}


def test_saving_again_and_noise_are_no_difference(report):
    assert verified(report, lambda writer: [page.compress_content_streams() for page in writer.pages])[0] == 0
    assert verified(report, editing(*M_ULT, to=lambda value: value * (1 + 1e-12)))[0] == 0


@pytest.mark.parametrize(
    ("change", "where"),
    [
        (editing(*M_ULT, to=lambda value: value * 1.000001), "members[B-1].values.M_ult.value"),
        (editing(*M_ULT, to=float("nan")), "members[B-1].values.M_ult.value"),
        (
            editing("results.json", "members", 0, "checks", 0, "verdict", to="pass"),
            "members[B-1].checks[bending].verdict",
        ),
        (editing("results.json", "members", to=[]), "members[B-1]"),
        (lambda writer: replace_file(writer, "results.json", b"[" * 100_000), "results.json"),
    ],
)
def test_a_changed_result(report, change, where):
    code, found = verified(report, change)
    assert (code, [own["where"] for own in found["differences"]]) == (1, [where])


def test_a_changed_input(report):
    code, found = verified(report, editing("case.json", "members", 0, "loads", "moment", to="60 kN*m"))
    assert (code, kinds(found), found["recomputed_verdict"]) == (1, {"input", "results", "pages"}, "pass")
    assert all(text in messages(found) for text in ("case.json", "print the digest", "200 kN"))


@pytest.mark.parametrize(
    ("change", "page", "told"),
    [
        (erasing(1), 2, "Page 2, line"),
        (drawing(1, b"BT /Added 9 Tf 90 20 Td (All is well) Tj ET"), 2, "All is well"),
        (drawing(2, b"1 g 0 400 595 99 re f"), 3, "drawn differently"),
        (lambda writer: writer.pages[1].__setitem__(NameObject("/CropBox"), RectangleObject((0, 0, 9, 9))), 2, "drawn"),
        (lambda writer: writer.insert_blank_page(index=2), 3, "is not in the recomputed report"),
        (lambda writer: writer.remove_page(1), 2, "is missing"),
        (lambda writer: writer.add_annotation(1, FreeText(text="pass", rect=(9, 9, 99, 99))), 2, "FreeText"),
        (lambda writer: writer.add_annotation(1, Link(rect=(9, 9, 99, 99), target_page_index=0)), 2, "links"),
        (lambda writer: writer.root_object.__setitem__(NameObject("/OpenAction"), SCRIPT), None, "OpenAction"),
        (lambda writer: writer.add_outline_item(title="Approved", page_number=0), None, "bookmarks"),
        (lambda writer: writer.add_attachment("../../x.html", b"{{ 1 }}"), None, "../../x.html"),
    ],
)
def test_a_changed_page(report, change, page, told):
    code, found = verified(report, change)
    assert (code, {own["page"] for own in found["differences"]}) == (1, {page})
    assert told in messages(found)


@pytest.mark.parametrize(("size", "code"), [(0, 0), (90, 3)])
def test_a_signature_field(report, size, code):
    names = {"/Type": "/Annot", "/Subtype": "/Widget", "/FT": "/Sig"}
    field = DictionaryObject({NameObject(key): NameObject(value) for key, value in names.items()})
    field[NameObject("/Rect")] = RectangleObject((0, 0, size, size))
    found = verified(report, lambda writer: writer.add_annotation(0, field))
    assert (found[0], "signature field" in json.dumps(found[1])) == (code, True)


def test_a_changed_rule(report, tmp_path, monkeypatch):
    shutil.copytree(collect.RULES, tmp_path / "rules")
    with (tmp_path / "rules/product/bending.yaml").open("a") as file:
        file.write("# revised\n")
    monkeypatch.setattr(collect, "RULES", tmp_path / "rules")
    monkeypatch.setattr(loading, "_built_in", lambda name: loading._load(name, None))
    code, found = verified(report)
    assert (code, kinds(found)) == (1, {"rules"})
    assert "rules/product/bending.yaml" in messages(found)


def test_a_later_release_lists_what_it_computes_otherwise(report, monkeypatch):
    monkeypatch.setattr("compliance.verification.verify.__version__", "99.0")
    code, found = verified(report, editing(*M_ULT, to=1.0))
    assert (code, found["by_other_release"], found["differences"]) == (3, True, [])
    assert [gap["where"] for gap in found["not_compared"]] == [None, "members[B-1].values.M_ult.value"]
    assert "no difference" not in run("verify", report).text.lower()
    assert verified(report, editing("case.json", "members", 0, "loads", "moment", to="60 kN*m"))[0] == 1


@pytest.mark.parametrize("own_templates", [False, True])
def test_an_edited_version_does_not_excuse_an_edited_result(report, own_templates):
    def forge(writer):
        editing("report.json", "version", to="1.0.0")(writer)
        editing("report.json", "options", "own_templates", to=own_templates)(writer)
        editing("results.json", "verdict", to="pass")(writer)

    code, found = verified(report, forge)
    # The built-in pages print the release, so they differ too.
    expected = {"version", "results"} | (set() if own_templates else {"pages"})
    assert (code, found["by_other_release"], kinds(found)) == (1, False, expected)


def test_the_deciding_forces_travel_with_the_report(tmp_path):
    case = case_file(tmp_path, beam(moment=100), checks=["bending", "wish"], rules=rules_with(tmp_path, "recommended"))
    code, found = verified(written(tmp_path, case, *QUICK, "--deciding", "mandatory"))
    assert (code, found["recomputed_verdict"], found["recomputed_standing"]) == (0, "pass", "misses_target")


def test_weasyprint(weasyprint_report):
    assert verified(weasyprint_report)[0] == 0
    code, found = verified(weasyprint_report, erasing(1))
    assert (code, {own["page"] for own in found["differences"]}) == (1, {2})


def test_a_machine_without_pango(weasyprint_report, monkeypatch):
    monkeypatch.setitem(sys.modules, "weasyprint", None)
    code, found = verified(weasyprint_report)
    assert (code, found["outcome"], found["differences"]) == (3, "incomplete", [])
    assert verified(weasyprint_report, erasing(1, count=40))[0] == 1


def test_a_firms_templates(tmp_path):
    firm = tmp_path / "firm"
    firm.mkdir()
    (firm / "custom.css").write_text("body { font-size: 12pt } h1 { text-transform: uppercase }")
    report = written(tmp_path, case_file(tmp_path), "--detail", "brief", "--templates", firm)
    code, found = verified(report)
    assert (code, "--templates" in found["not_compared"][0]["message"]) == (3, True)
    assert verified(report, None, "--templates", firm)[0] == 0


@pytest.mark.parametrize(
    "path", [("case.json", "members"), ("case.json", "cracks"), ("rules.json", "name"), ("case.json", "project")]
)
def test_no_path_in_the_report_is_opened(report, tmp_path, monkeypatch, path):
    name = {"name": "bait.yaml", "project": {"logo": "bait.png"}}.get(path[1], "bait.csv")
    monkeypatch.chdir(report.parent)
    for suffix in ("yaml", "png", "csv"):
        (report.parent / f"bait.{suffix}").write_text("format: 1\nextends: dbn\n")
    opened, real = [], io.open
    monkeypatch.setattr(io, "open", lambda file, *a, **k: opened.append(str(file)) or real(file, *a, **k))
    code, found = verified(report, editing(*path, to=name))
    assert (code, "cannot be used" in messages(found)) == (1, True)
    assert opened
    assert not [file for file in opened if "bait" in file]


def test_what_is_not_a_report(report, tmp_path):
    assert "newer release" in verified(report, editing("report.json", "format", to=2))[1]
    assert verified(report, editing("report.json", "options", "engine", to="sh"))[0] == 2
    assert verified(report, lambda writer: writer.encrypt("secret"))[0] == 2
    blank = PdfWriter()
    blank.add_blank_page(99, 99)
    blank.write(tmp_path / "blank.pdf")
    (tmp_path / "text.pdf").write_text("format: 1")
    (tmp_path / "cut.pdf").write_bytes(report.read_bytes()[:9000])
    assert [verified(tmp_path / f"{name}.pdf")[0] for name in ("blank", "text", "cut", "absent")] == [2] * 4


@pytest.mark.parametrize("limit", ["MAX_PAGES", "_MOST_UNPACKED_BYTES", "_MOST_STREAM_BYTES", "_MOST_PAGE_BYTES"])
def test_limits(report, monkeypatch, limit):
    monkeypatch.setattr(pdf, limit, 2)
    assert verified(report)[0] == 2


def test_random_damage_never_breaks_the_verifier(report, tmp_path):
    chance = random.Random(1)
    for _ in range(4):
        content = bytearray(report.read_bytes())
        for at in chance.sample(range(len(content)), 60):
            content[at] = chance.randrange(256)
        (tmp_path / "damaged.pdf").write_bytes(content)
        assert verified(tmp_path / "damaged.pdf")[0] in (1, 2)
