"""The requirements of PDF/A-3b that can be read from a file's objects. `make pdfa` runs a full validator."""

import io
import re
from xml.etree import ElementTree

import pytest
from fontTools.ttLib import TTFont
from PIL import ImageCms
from pypdf.generic import IndirectObject

from tests.render.reading import ENGINES, LAYOUTS, made, pdf
from tests.render.sample import sample

FORBIDDEN_KEYS = {"/AA", "/JS", "/JavaScript", "/XFA", "/OPI", "/Alternates", "/TR", "/HTP", "/PS", "/Ref", "/FFilter"}
FORBIDDEN_NAMES = {"/LZWDecode", "/Crypt", "/DeviceCMYK", "/Launch", "/Sound", "/Movie", "/Screen", "/3D"}


def reachable(root):
    seen, waiting = set(), [root]
    while waiting:
        item = waiting.pop()
        if isinstance(item, IndirectObject):
            if item.idnum not in seen:
                seen.add(item.idnum)
                waiting.append(item.get_object())
        else:
            yield item
            waiting += item.values() if isinstance(item, dict) else item if isinstance(item, list) else ()


@pytest.fixture(scope="module", params=[(e, layout) for e in ENGINES for layout in LAYOUTS], ids="-".join)
def content(request):
    return made(sample(), *request.param)


def having(content, key, value):
    found = [item for item in reachable(pdf(content).trailer) if isinstance(item, dict) and item.get(key) == value]
    assert found
    return found


def test_file_structure_and_limits(content):
    assert re.match(rb"%PDF-1\.[0-7]\r?\n%[\x80-\xff]{4}", content) and re.search(rb"%%EOF\r?\n?\Z", content)
    trailer = pdf(content).trailer
    assert len(trailer["/ID"]) == 2 and "/Encrypt" not in trailer
    for item in reachable(trailer):
        if isinstance(item, dict):
            assert not FORBIDDEN_KEYS & set(item)
            assert not getattr(item.get("/Interpolate"), "value", False)
        elif isinstance(item, str):
            assert item not in FORBIDDEN_NAMES and len(item) <= 32767
        elif isinstance(item, int):
            assert abs(item) < 2**31


def test_metadata_and_colour(content):
    reader = pdf(content)
    nodes = list(ElementTree.fromstring(reader.root_object["/Metadata"].get_data()).iter())
    facts = {key: value for node in nodes for key, value in (*node.attrib.items(), (node.tag, node.text))}
    assert [facts[f"{{http://www.aiim.org/pdfa/ns/id/}}{key}"] for key in ("part", "conformance")] == ["3", "B"]
    assert facts["{http://ns.adobe.com/xap/1.0/}CreateDate"].startswith("2026-03-09")
    assert list(reader.xmp_metadata.dc_title.values()) == [sample().title_page.title]
    (intent,) = having(content, "/S", "/GTS_PDFA1")
    profile = ImageCms.ImageCmsProfile(io.BytesIO(intent["/DestOutputProfile"].get_data())).profile
    assert (profile.xcolor_space, profile.device_class) == ("RGB ", "mntr") and profile.version < 5
    assert not any(operator in (b"k", b"K") for page in reader.pages for _, operator in page.get_contents().operations)


def test_fonts_are_embedded_with_their_own_widths(content):
    for font in having(content, "/Type", "/Font"):
        assert font["/Subtype"] in ("/Type0", "/CIDFontType2")
        if font["/Subtype"] == "/Type0":
            assert font["/Encoding"] == "/Identity-H" and "/ToUnicode" in font
            continue
        assert font["/CIDToGIDMap"] == "/Identity"
        program = TTFont(io.BytesIO(font["/FontDescriptor"]["/FontFile2"].get_data()))
        listed = iter(font["/W"])
        for first in listed:
            second = next(listed)
            widths = second if isinstance(second, list) else [next(listed)] * (second - first + 1)
            for glyph, width in enumerate(widths, first):
                own = 1000 * program["hmtx"][program.getGlyphName(glyph)][0] / program["head"].unitsPerEm
                assert width == pytest.approx(own, abs=1)


def test_links_are_printable(content):
    assert all(link["/F"] & 0b100100111 == 0b100 for link in having(content, "/Subtype", "/Link"))


def test_attachments_are_associated_files(content):
    files = [file.get_object() for file in pdf(content).root_object["/AF"]]
    described = {(file["/F"], file["/UF"], file["/AFRelationship"], file["/EF"]["/F"]["/Subtype"]) for file in files}
    assert len(files) == 2 and described == {
        ("case.yaml", "case.yaml", "/Source", "/application/yaml"),
        ("results.json", "results.json", "/Data", "/application/json"),
    }
    assert all("/ModDate" in file["/EF"]["/F"]["/Params"] for file in files)
