import datetime
import math
import random
from itertools import combinations
from xml.etree import ElementTree

import pytest

from compliance.members.beam.diagrams import beam_diagrams
from compliance.messages import LANGUAGES
from compliance.report import figures as f
from compliance.report.drawing import Circle, Label, Polygon, Polyline
from compliance.report.figures.canvas import Box, box_of
from compliance.report.render.sheet import plain_text
from compliance.report.render.svg import svg
from compliance.report.sections import section_drawing, section_svg
from compliance.sections import analyse, stress_profile
from compliance.units import unit
from tests.render.gallery import ADDED, JACKET, STRIP, figures, layer, member, members, stirrups
from tests.sections.beams import KINDS, laboratory_beam


def shapes(drawing, kind):
    return [shape for shape in drawing.shapes if isinstance(shape, kind)]


def texts(drawing):
    return [plain_text(label.text).replace("\u00a0", " ") for label in shapes(drawing, Label)]


def check_legible(drawing):
    assert drawing.width <= 170 and drawing.height <= 200
    assert all(Box(0, 0, drawing.width, drawing.height).holds(box_of(shape)) for shape in drawing.shapes)
    labels = [(box_of(label), label.text) for label in shapes(drawing, Label)]
    assert [(a, b) for (first, a), (second, b) in combinations(labels, 2) if first.meets(second)] == []
    assert "nan" not in svg(drawing)


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_figure_is_legible(language):
    for drawing in figures(language).values():
        check_legible(drawing)


def test_sections_of_any_proportions_keep_every_dimension():
    chance = random.Random(1)
    for _ in range(150):
        b, h = chance.choice([80, 150, 300, 1000, 3000]), chance.choice([80, 140, 300, 700, 2500])
        covers = chance.sample(range(15, h // 2), chance.randint(1, 3))
        rows = [layer(chance.choice(["1Ø8", "5Ø25+2Ø12", "900 mm2"]), a, corrosion="5 %") for a in covers]
        flange = chance.choice([None, None, (b * chance.choice([2, 6]), h // 5)])
        extras = {"strengthening": chance.choice([None, ADDED, STRIP, JACKET]), "compression": layer("2Ø8", 14)}
        extras["stirrups"] = chance.choice([None, stirrups()])
        beam = member(b, h, rows, flange, **{key: value for key, value in extras.items() if value})
        drawing = section_drawing(beam, chance.choice(LANGUAGES))
        check_legible(drawing)
        assert {str(size) for size in (b, h, 14, *covers, *(flange or ()))} <= set(texts(drawing))


def test_a_section_is_drawn_to_scale():
    drawing = section_drawing(member(200, 400, layer("2Ø20+1Ø12", 40)), "en")
    outline = box_of(shapes(drawing, Polygon)[0])
    scale = (outline.bottom - outline.top) / 400
    assert outline.right - outline.left == pytest.approx(200 * scale, abs=0.01)
    bars = sorted(shapes(drawing, Circle)[1:], key=lambda bar: bar.centre)
    assert [2 * bar.radius / scale for bar in bars] == pytest.approx([20, 12, 20])
    assert [(outline.bottom - bar.centre[1]) / scale for bar in bars] == pytest.approx([40] * 3, abs=0.02)
    assert {"2Ø20 + 1Ø12 A400C", "Dimensions in mm"} <= set(texts(drawing))
    assert "Dimensions in mm; not to scale" in texts(section_drawing(members()["slab"], "en"))


def test_a_section_as_svg_names_its_parts():
    words = [node.text for node in ElementTree.fromstring(section_svg(members()["jacket"], "uk")) if node.text]
    assert {"270", "140", "Обойма C40/50", "Додаткові 2Ø10 A500C"} <= set(words)


def test_a_failure_never_reads_as_a_pass():
    drawing = f.utilisation_bars([("a", 0.5), ("b", 1.0004), ("c", math.nan), ("d", None)], "uk")
    half, over = shapes(drawing, Polygon)
    assert over.fill < 0.5 < half.fill
    lengths = [box.right - box.left for box in map(box_of, (half, over))]
    assert lengths[1] / lengths[0] == pytest.approx(2.0008, abs=1e-3)
    assert "1,0004" in texts(drawing) and texts(drawing).count("не визначено") == 2
    assert "4.449 < 4.450" in texts(f.beta_bars([f.Beta("a", 4.449, 4.45)], "en"))


def test_a_chart_converts_clips_steps_and_breaks():
    series = f.Series("", [0, 1, 2, 3, 4], [0, 1e3, math.nan, 1e3, 9e3], steps=True)
    drawing = f.line_chart([series], f.Axis("x", high=4), f.Axis("F", unit("kN"), high=2e3), "ru")
    assert {"F, кН", "0,5", "2,0"} <= set(texts(drawing))
    frame = box_of(shapes(drawing, Polygon)[0])

    def values(point):
        x, y = point[0] - frame.left, frame.bottom - point[1]
        return round(4 * x / (frame.right - frame.left), 2), round(2 * y / (frame.bottom - frame.top), 2)

    lines = [list(map(values, line.points)) for line in shapes(drawing, Polyline)]
    assert lines == [[(0, 0), (1, 0), (1, 1), (2, 1)], [(3, 1), (4, 1), (4, 2)]]


def test_charts_of_any_range_are_legible():
    chance = random.Random(2)
    for _ in range(120):
        size, start = 10 ** chance.uniform(-9, 9), chance.choice([0, -1, 1000])
        xs = sorted(size * (start + chance.random()) for _ in range(chance.randint(1, 5)))
        ys = [chance.choice([0, xs[0], -xs[-1], math.inf]) for _ in xs]
        if chance.random() < 0.4:
            xs = sorted(datetime.date(2020, 1, 1) + datetime.timedelta(int(5 ** chance.uniform(0, 7))) for _ in xs)
        marks = [f.Mark(f"mark {n}", x, y) for n, (x, y) in enumerate(zip(xs, ys, strict=True)) if math.isfinite(y)]
        options = {"marks": marks, "references": [f.Reference("level", y=0), f.Reference("upright", x=xs[0])]}
        drawing = f.line_chart([f.Series("a", xs, ys)], f.Axis("x"), f.Axis("y"), "uk", **options)
        check_legible(drawing)
        assert all(caption in " ".join(texts(drawing)) for caption in ("level", "upright", *(m.caption for m in marks)))


def test_figures_with_nothing_to_show():
    for drawing in (f.share_bars([], "en"), f.beta_bars([], "en"), f.line_chart([], f.Axis(""), f.Axis(""), "en")):
        check_legible(drawing)
    check_legible(beam_diagrams(1000, [0, 1000], [0, 0], [], "en"))


@pytest.mark.parametrize("x", [-5, 0, 0.5, 100, 199, 260])
def test_a_stress_block_of_any_depth(x):
    forces = [f.Force("C", x / 2, 1e5, steel=False), f.Force("S", 10, 0), f.Force("T", 170, -1e5)]
    drawing = f.stress_block(200, x, 14.5, forces, "en", moment=2e7)
    check_legible(drawing)
    assert {"T = 100 kN", "σ = 14.5 MPa", "M = 20 kN·m", "170 mm"} <= set(texts(drawing))


def test_diagrams_print_their_ordinates():
    drawings = figures("uk")
    # q·l²/8 and q·l/2 for 22 kN/m over 6 m.
    assert {"99", "66", "−66", "q = 22 кН/м", "l = 6 м"} <= set(texts(drawings["beam"]))
    assert {"3,5", "19,5", "−9,96", "−435"} <= set(texts(drawings["strains"]))


@pytest.mark.parametrize("kind", KINDS)
def test_diagrams_of_a_real_analysis(kind):
    parts = laboratory_beam(kind)
    profiles = stress_profile(analyse(parts, 0.5))
    named = [f.PartProfile(f"Part {index}", *values, parts[index].new) for index, *values in profiles]
    drawing = f.strain_stress_diagrams(named, "ru")
    check_legible(drawing)
    assert {part.caption for part in named if len(part.depths) == 1} <= set(texts(drawing))
