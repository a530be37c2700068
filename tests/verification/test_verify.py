"""`compliance verify` on fresh reports and on changed ones."""

import hashlib
import io
import json
import random
import shutil
import sys
import tracemalloc
import zlib
from pathlib import Path

import pypdf
import pytest
from PIL import Image
from pypdf import PdfReader, PdfWriter
from pypdf.annotations import FreeText, Link
from pypdf.generic import DictionaryObject, NameObject, NumberObject, RectangleObject, StreamObject, TextStringObject

from compliance import resources
from compliance.engine.rulefiles import collect, loading
from compliance.messages import catalogue
from compliance.publishing import pdf, record
from tests.cli.running import QUICK, beam, case_file, rules_with, run
from tests.verification.tampering import (
    detaching,
    drawing,
    editing,
    erasing,
    kinds,
    messages,
    replace_file,
    resealing,
    stream_of,
    together,
    verified,
)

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


@pytest.fixture
def later_release(monkeypatch):
    """One that cannot draw the pages again."""
    monkeypatch.setattr("compliance.verification.verify.__version__", "99.0")
    monkeypatch.delattr("compliance.verification.verify.render")


@pytest.fixture
def rules_folder(tmp_path, monkeypatch):
    shutil.copytree(collect.RULES, tmp_path / "rules")
    monkeypatch.setattr(collect, "RULES", tmp_path / "rules")
    monkeypatch.setattr(loading, "_built_in", lambda kind, name: loading._load(kind, name, None))
    return tmp_path / "rules"


def test_a_fresh_report(report):
    done = run("verify", report)
    assert done.code == 0
    assert all(
        text in done.text
        for text in ("file is unaltered", "today's rules give", "Only a digital signature", "breaks the code")
    )
    assert "Файл не змінено" in run("verify", report, "--lang", "uk").out


def test_the_digest_can_be_found_with_sha256sum(report):
    files = PdfReader(report).attachments
    lines = (f"{hashlib.sha256(files[n][0]).hexdigest()}  {n}\n" for n in ("case.json", "reading.json", "rules.json"))
    assert hashlib.sha256("".join(lines).encode()).hexdigest()[:32] in PdfReader(report).pages[1].extract_text()


@pytest.mark.parametrize("flags", [("--layout", "framed", "--lang", "ru", "--rules", "gost"), ("--detail=checklist",)])
def test_other_options(tmp_path, flags):
    case = case_file(tmp_path, beam(strengthening=STRENGTHENING), checks=None)
    code, found = verified(written(tmp_path, case, "--engine", "typst", *flags))
    assert (code, found["file"], found["results"], found["redrawn"]) == (0, "unaltered", "current", True)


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


def test_the_seal_has_every_other_attachment_and_every_page(report):
    reader = PdfReader(report, strict=True)
    files = {name: contents[0] for name, contents in reader.attachments.items()}
    stored = files.pop("seal.json")
    seal = json.loads(stored)
    assert seal["attachments"] == {name: hashlib.sha256(content).hexdigest() for name, content in files.items()}
    assert len(set(seal["pages"])) == len(reader.pages)
    assert verified(report)[1]["seal"] == hashlib.sha256(stored).hexdigest()[:32]


@pytest.mark.parametrize("which", ["report", "weasyprint_report"])
def test_saving_again_is_told_apart(request, which, later_release):
    def save(writer):
        for page in writer.pages:
            page.compress_content_streams()
            page.cropbox, page.rotation = page.mediabox, 0
        writer.compress_identical_objects()

    code, found = verified(request.getfixturevalue(which), save)
    assert (code, found["file"]) == (0, "saved_again")


def test_pages_sealed_by_an_earlier_release_keep_their_digests(later_release):
    """`saved_again.pdf` is a report of 1.1.0 that pypdf saved again. It is never written anew."""
    code, found = verified(Path(__file__).with_name("saved_again.pdf"))
    assert (code in (0, 3), found["file"]) == (True, "saved_again")


@pytest.mark.parametrize(
    ("change", "where"),
    [
        (editing(*M_ULT, to=lambda value: value * (1 + 1e-12)), "results.json"),
        (lambda writer: replace_file(writer, "results.json", b"[" * 100_000), "results.json"),
        (editing("report.json", "software", to="typst 0.15.1"), "report.json"),
        (editing("report.json", "options", "engine", to="sh"), "report.json"),
        (editing("report.json", "format", to=9), "report.json"),
        (detaching("report.json"), "report.json"),
        (detaching("seal.json"), "seal.json"),
        (lambda writer: replace_file(writer, "seal.json", b"{}"), "seal.json"),
    ],
)
def test_a_changed_attachment(report, later_release, change, where):
    code, found = verified(report, change)
    assert (code, found["file"], [one["where"] for one in found["differences"]]) == (1, "altered", [where])


def test_the_build_that_wrote_a_report_sees_through_a_new_seal(report):
    verdict = editing("results.json", "members", 0, "checks", 0, "verdict", to="pass")
    code, found = verified(report, together(verdict, drawing(1, b"1 g 0 400 595 99 re f"), resealing))
    places = [(one["where"], one["page"]) for one in found["differences"]]
    assert (code, places) == (1, [("members[B-1].checks[bending].verdict", None), (None, 2)])


def test_a_changed_input(report):
    code, found = verified(report, editing("case.json", "members", 0, "loads", "moment", to="60 kN*m"))
    assert (code, kinds(found), found["recomputed_verdict"]) == (1, {"input", "results", "pages"}, "pass")
    assert all(text in messages(found) for text in ("case.json", "print the digest", "200 kN"))


def test_the_build_that_wrote_a_report_names_the_changed_line(report):
    code, found = verified(report, drawing(1, b"BT /Added 9 Tf 90 20 Td (All is well) Tj ET"))
    assert (code, {one["page"] for one in found["differences"]}) == (1, {2})
    assert all(text in messages(found) for text in ("Page 2, line", "All is well"))


def other_font(writer):
    fonts = writer.pages[1]["/Resources"]["/Font"]
    first, second = list(fonts)[:2]
    fonts[first], fonts[second] = fonts.raw_get(second), fonts.raw_get(first)


def on_page(key, value):
    return lambda writer: writer.pages[1].__setitem__(NameObject(key), value)


@pytest.mark.parametrize(
    ("change", "page", "told"),
    [
        (erasing(1), 2, "Page 2 has changed"),
        (together(drawing(2, b"1 g 0 400 595 99 re f"), editing("report.json", "software", to="x")), 3, "has changed"),
        (other_font, 2, "has changed"),
        (on_page("/CropBox", RectangleObject((0, 0, 9, 9))), 2, "has changed"),
        (on_page("/Rotate", NumberObject(90)), 2, "has changed"),
        (lambda writer: writer.insert_blank_page(index=2), 3, "was added"),
        (lambda writer: writer.remove_page(1), 2, "is missing"),
        (lambda writer: writer.add_annotation(1, FreeText(text="pass", rect=(9, 9, 99, 99))), 2, "FreeText"),
        (lambda writer: writer.add_annotation(1, Link(rect=(9, 9, 99, 99), target_page_index=0)), 2, "links"),
        (lambda writer: writer.root_object.__setitem__(NameObject("/OpenAction"), SCRIPT), None, "OpenAction"),
        (lambda writer: writer.add_outline_item(title="Approved", page_number=0), None, "bookmarks"),
        (lambda writer: writer.add_attachment("../../x.html", b"{{ 1 }}"), None, "../../x.html"),
    ],
)
def test_a_later_release_finds_a_changed_page_without_drawing_it(report, later_release, change, page, told):
    code, found = verified(report, change)
    assert (code, page in {one["page"] for one in found["differences"]}) == (1, True)
    assert told in messages(found)


def test_a_change_appended_to_the_untouched_file(report, later_release, tmp_path):
    writer = PdfWriter(report, incremental=True)
    on_page("/Rotate", NumberObject(90))(writer)
    writer.write(tmp_path / "appended.pdf")
    assert (tmp_path / "appended.pdf").read_bytes().startswith(report.read_bytes())
    assert verified(tmp_path / "appended.pdf")[0] == 1


@pytest.mark.parametrize(("size", "code"), [(0, 0), (90, 3)])
def test_a_signature_field(report, later_release, size, code):
    names = {"/Type": "/Annot", "/Subtype": "/Widget", "/FT": "/Sig"}
    field = DictionaryObject({NameObject(key): NameObject(value) for key, value in names.items()})
    field[NameObject("/Rect")] = RectangleObject((0, 0, size, size))
    exit_code, found = verified(report, lambda writer: writer.add_annotation(0, field))
    assert (exit_code, found["file"], "not checked here" in found["notes"][0]) == (code, "signed", True)


def test_a_version_bump_alone(report, later_release):
    code, found = verified(report)
    assert (code, found["file"], found["results"], found["by_other_release"]) == (0, "unaltered", "current", True)


def test_a_reworded_string(report, monkeypatch):
    monkeypatch.setattr(record, "installed_build", lambda: "with other texts")
    monkeypatch.setitem(catalogue("results")["breaks_code"], "en", "is against the code")
    code, found = verified(report)
    assert (code, found["results"], found["redrawn"]) == (0, "current", False)


@pytest.mark.parametrize("folder", ["PACKAGE", "RULES", "TEMPLATES"])
def test_any_changed_file_makes_another_build(tmp_path, monkeypatch, folder):
    monkeypatch.setattr(resources, folder, tmp_path)
    builds = set()
    for text in ("# one", "# two"):
        for name in ("a.py", "a.yaml"):
            (tmp_path / name).write_text(text)
        builds.add(record.installed_build.__wrapped__())
    assert len(builds) == 2


def test_a_comment_in_a_rule_file(report, rules_folder):
    with (rules_folder / "product/bending.yaml").open("a") as file:
        file.write("# revised\n")
    code, found = verified(report)
    assert (code, found["results"], found["changed_rules"]) == (0, "current", ["rules/product/bending.yaml"])


def test_moved_results_come_with_the_verdicts_first(report, later_release):
    """As if an earlier release had found 300 kN·m, and a pass."""
    passed = [editing("results.json", *path, "verdict", to="pass") for path in [(), ("members", 0, "checks", 0)]]
    code, found = verified(report, together(editing(*M_ULT, to=300.0), *passed, resealing))
    assert (code, found["results"], found["outcome"], found["differences"]) == (3, "moved", "incomplete", [])
    assert [(move["where"], move["then"], move["now"]) for move in found["moved"]] == [
        ("verdict", "pass", "fail"),
        ("members[B-1].checks[bending].verdict", "pass", "fail"),
        ("members[B-1].values.M_ult.value", 300, pytest.approx(124, abs=1)),
    ]
    text = run("verify", report.with_name("changed.pdf")).text
    assert all(part in text for part in ("have since changed", "B-1, Bending strength: ", "M_ult: 300 kN·m → 124."))
    assert "ALTERED" not in text


@pytest.mark.parametrize("own_templates", [False, True])
def test_a_sealed_report_cannot_pose_as_an_old_one(report, own_templates):
    forge = together(
        detaching("seal.json"),
        editing("report.json", "format", to=1),
        editing("report.json", "version", to="1.0.0"),
        editing("report.json", "options", "own_templates", to=own_templates),
    )
    code, found = verified(report, forge)
    assert (code, kinds(found)) == (1, {"version"})


def test_a_forged_report_of_the_release_without_a_seal(tmp_path):
    old = Path(shutil.copy(Path(__file__).parents[1] / "released/da88f25/office.pdf", tmp_path))
    code, found = verified(old, together(drawing(1, b"1 g 0 0 99 99 re f"), editing("report.json", "software", to="x")))
    assert (code, found["file"]) == (3, "unconfirmed")
    text = run("verify", old.with_name("changed.pdf"), "--lang", "en").text
    assert ("may have been edited" in text, "no difference" in text.lower()) == (True, False)
    assert verified(old, editing("case.json", "consequence_class", to="CC1"))[0] == 1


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
    assert (code, found["file"], found["redrawn"]) == (0, "unaltered", False)
    assert verified(weasyprint_report, erasing(1))[0] == 1


def test_a_firms_templates(tmp_path):
    firm = tmp_path / "firm"
    firm.mkdir()
    (firm / "custom.css").write_text("body { font-size: 12pt } h1 { text-transform: uppercase }")
    report = written(tmp_path, case_file(tmp_path), "--detail", "brief", "--templates", firm)
    code, found = verified(report)
    assert (code, found["redrawn"]) == (0, False)
    code, found = verified(report, None, "--templates", firm)
    assert (code, found["redrawn"]) == (0, True)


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
    assert "newer release" in verified(report, editing("seal.json", "format", to=2))[1]
    assert verified(report, lambda writer: writer.encrypt("secret"))[0] == 2
    blank = PdfWriter()
    blank.add_blank_page(99, 99)
    blank.write(tmp_path / "blank.pdf")
    (tmp_path / "text.pdf").write_text("format: 1")
    (tmp_path / "cut.pdf").write_bytes(report.read_bytes()[:9000])
    assert [verified(tmp_path / f"{name}.pdf")[0] for name in ("blank", "text", "cut", "absent")] == [2] * 4


@pytest.mark.parametrize(
    "limit", ["MAX_PAGES", "_MOST_UNPACKED_BYTES", "_MOST_STREAM_BYTES", "_MOST_PAGE_BYTES", "_MOST_ATTACHED_BYTES"]
)
def test_limits(report, monkeypatch, limit):
    monkeypatch.setattr(pdf, limit, 2)
    code, error = verified(report)
    assert (code, "larger than any report" in error) == (2, True)


def test_a_stream_that_unpacks_without_end_is_never_held_whole(report, monkeypatch):
    def swell(writer):
        stream = stream_of(writer, "results.json")
        StreamObject.set_data(stream, zlib.compress(bytes(80_000_000), 1))
        stream[NameObject("/Filter")] = NameObject("/FlateDecode")

    monkeypatch.setattr(pdf, "_MOST_STREAM_BYTES", 1_000_000)
    assert verified(report, swell)[0] == 2
    tracemalloc.start()
    try:
        run("verify", report.with_name("changed.pdf"))
        assert tracemalloc.get_traced_memory()[1] < 40_000_000
    finally:
        tracemalloc.stop()


def test_a_failure_of_the_library_is_not_called_damage(report, monkeypatch):
    monkeypatch.delattr(pypdf.PageObject, "extract_text")
    code, error = verified(report)
    assert (code, f"pypdf {pypdf.__version__} failed" in error, "damaged" in error) == (2, True, False)
    monkeypatch.delattr(pypdf, "apply_configuration")
    done = run("verify", report)
    assert (done.code, "damaged" in done.err) == (70, False)


def test_random_damage_never_breaks_the_verifier(report, tmp_path):
    chance = random.Random(1)
    for _ in range(4):
        content = bytearray(report.read_bytes())
        for at in chance.sample(range(len(content)), 60):
            content[at] = chance.randrange(256)
        (tmp_path / "damaged.pdf").write_bytes(content)
        assert verified(tmp_path / "damaged.pdf")[0] in (1, 2)
