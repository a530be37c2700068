"""What a composed report says, and where."""

import re

import pytest

from compliance.report import document as d
from compliance.report.render import render
from compliance.report.render.sheet import plain_text
from tests.render.reading import ENGINES, pdf, squeezed
from tests.report.cases import BEAM, assessed, chapter, composed, example, page_of, prose, report, rows, tables, text


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize("layout", ["modern", "framed"])
def test_the_page_after_the_title_answers_the_question(engine, layout):
    whole = report("floor")
    opening = d.Document("en", whole.title_page, whole.blocks[: whole.blocks.index(d.PageBreak())])
    pages = pdf(render(opening, "pdf", engine=engine, layout=layout)).pages
    assert len(pages) == 2
    page = squeezed(pages[1].extract_text())
    for member in example("floor", "dbn").members:
        told = (
            squeezed(member.headline.title.render("en"))[1:]
            + ".*?"
            + squeezed(member.governing.rule.title.render("en"))
        )
        assert re.search(rf"{member.id}[✗✓△?][A-Z]{told}", page)
    for opened in (squeezed(pages[0].extract_text()), page):
        assert re.search("Mandatoryrequirements✗?Broken.*Recommendedtargets△?Missed.*Criteriafromtheliterature", opened)
    assert "weldsoftheaddedpart;crackwidth;deflection" in page


def test_what_no_member_had_checked_is_said_once_before_a_long_table():
    members = [BEAM | {"id": str(number), "loads": {"moment": "150 kN·m"}} for number in range(4)]
    members[0] |= {"stirrups": {"bars": "2Ø10", "steel": "A240C", "spacing": "150 mm"}}
    opening = chapter(composed(assessed(*members), detail="brief"), "Summary")
    supports = "bearing; anchorage length; moment on an inclined section"
    assert f"Not checked in any member: shear strength; {supports}; crack width; deflection" in prose(opening)
    unchecked = {row[0]: row[-1] for row in tables(opening)["The members, the worst first"]}
    assert unchecked["0"] == "As listed above"
    assert unchecked["1"].startswith("As listed above; ") and "stirrups" in unchecked["1"]


def test_the_worst_member_comes_first_with_its_figures():
    first = tables(chapter(report("floor"), "Summary"))["The members, the worst first"][0]
    # (24·1.2 + 16·1.3)·6²/8 = 223.2 kN·m, times γn = 1.1.
    assert first[:2] == ["B-2", "✗\u00a0Breaks the code"]
    assert "245.5\u00a0kN·m, required ≤\u00a0" in first[2]
    assert "(proposed)" in first[2]


def test_the_conclusions_keep_the_three_kinds_of_check_apart():
    found = tables(chapter(report("floor"), "Conclusions and recommendations"))
    mandatory = {row[0]: row[1:] for row in found["Mandatory requirements"]}
    assert mandatory["Bending strength"] == ["B-2", "—", "B-1, B-3"]
    assert not [title for title in mandatory if "Reliability" in title]
    assert ["Reliability in bending", "B-2"] in [
        row[:2] for row in found["Recommended targets, and design rules for new work"]
    ]
    literature = found["Methods from the literature, with no normative force"]
    assert [row[0] for row in literature] == ["Reliability by crack length"]
    assert {row[0]: row[2] for row in found["What was not checked"]}["Deflection"] == "B-3"


def test_an_emergency_is_on_the_first_page_and_first_among_the_recommendations():
    broken = BEAM | {"id": "2", "defects": ["broken_bars"]}
    document = composed(assessed(BEAM, broken), detail="brief")
    assert "In an emergency condition: 2. Stop using" in prose(chapter(document, "Summary"))
    assert re.match(r"2\. .* Stop using", prose(chapter(document, "Recommendations")))
    assert "emergency" not in prose(chapter(report("floor"), "Summary"))


def test_a_pass_on_part_of_the_checks_is_not_called_strong_enough():
    document = report("cracks", "snip")
    assert "meets the code" not in prose(chapter(document, "Summary")).lower()
    assert "no further strengthening" not in text(document)
    assert {row[-1] for row in tables(document.blocks)["The members, the worst first"]} == {
        "All that is outside the scope"
    }
    advice = prose(chapter(report("floor"), "Recommendations"))
    assert "B-1, B-3. The mandatory checks that were made are passed. They say nothing of those" in advice
    assert "does not prevent" not in advice  # B-2's cracks pass, but B-2 fails


@pytest.mark.parametrize(
    ("rules", "own", "foreign"),
    [
        ("dbn", ("f", "cd"), ("R", "b")),
        ("snip", ("R", "b"), ("f", "cd")),
        ("gost", ("R", "b"), ("f", "cd")),
        ("snip", ("h", "0"), ("f", "yd")),
        ("gost", ("h", "0"), ("M", "Ed")),
        ("dbn", ("f", "yd"), ("h", "0")),
    ],
)
def test_each_code_has_its_own_notation(rules, own, foreign):
    page = page_of("floor", rules, {"dbn": "uk", "snip": "en", "gost": "ru"}[rules])
    assert "<i>{}</i><sub>{}</sub>".format(*own) in page
    assert "<i>{}</i><sub>{}</sub>".format(*foreign) not in page


def test_the_survey_form_is_printed_under_gost_alone():
    table, *_, signatures = chapter(report("survey", "gost", "ru"), "Заключение по обследованию")
    form = rows(table)
    assert [row[0] for row in form] == [str(number) for number in range(1, 17)]
    assert [form[index][2] for index in (0, 2, 7)] == ["Энск, ул. Складская, 1", "ООО «Пример-Проект»", "1982"]
    assert form[15][2] == "Б-1: 2 — работоспособное"
    assert len(signatures.people) == 2
    assert "Висновок за результатами обстеження" not in text(report("survey", "dbn", "uk"))


def test_a_defect_has_its_photograph_and_caption():
    photo = next(own for own in report("survey", "gost", "ru").blocks if isinstance(own, d.Photo))
    assert photo.caption.endswith("Дефект 1. Трещина вдоль нижней арматуры")


def test_inputs_are_shown_as_typed_and_as_converted():
    given = tables(chapter(report("survey", "gost", "ru"), "Исходные данные"))
    typed = {row[1]: row[2] for table in given.values() for row in table}
    assert typed["2,1\u00a0тс/м"].endswith("= 20,594\u00a0кН/м")  # 2.1 · 9.80665


@pytest.mark.parametrize("detail", ["full", "brief", "checklist"])
@pytest.mark.parametrize("rules", ["dbn", "gost"])
def test_a_case_with_no_optional_key_gives_a_whole_report(rules, detail):
    printed = text(composed(assessed(BEAM, rules=rules), "uk", detail=detail))
    assert not re.search(r"None|nan|[{}]|\(\)", printed)
    assert "Основні результати" in printed
    assert detail == "checklist" or "Не задано: навантаження." in printed


def test_a_condition_that_does_not_hold_says_so():
    steps = [own for own in chapter(report("floor"), "Member B-1") if isinstance(own, d.Formula)]
    answers = {own.title.rpartition(": ")[2] for own in steps if "neutral axis lies in the flange" in own.title}
    assert answers == {"yes", "no"}


@pytest.mark.parametrize(("name", "rules"), [("jacket", "snip"), ("frp", "snip"), ("added_bars", "snip")])
def test_the_working_at_the_means_ends_in_the_mean_capacity(name, rules):
    blocks = chapter(report(name, rules), "Linearisation of the capacity")
    working = [plain_text(own.content) for own in blocks if isinstance(own, d.Paragraph) and own.style == "working"]
    mean = re.search(r"mM\u00a0=\u00a0(\S+\u00a0kN·m)", prose(blocks))[1]
    assert f"= {mean}" in working[-1]
    assert not [line for line in working if "γ·γ" in line]


def test_the_methods_of_reliability_stand_side_by_side():
    result = example("floor", "dbn").members[0]
    blocks = chapter(chapter_document(report("floor"), "Member B-1"), "Reliability")
    found = tables(blocks)
    _, linear, form, sorm, simulated, interval, _ = found["Reliability index β by each method"][0]
    low, high = map(float, interval.split(" … "))
    assert low < result.values["beta"].value < high
    assert float(simulated.rpartition("\u00a0")[2]) == pytest.approx(result.values["beta"].value, abs=5e-4)
    assert float(linear) > float(form) == pytest.approx(float(sorm), abs=0.1)
    alphas = [float(row[-1].replace("−", "-")) for title in found if "design point" in title for row in found[title]]
    assert sum(alpha**2 for alpha in alphas) == pytest.approx(1, abs=0.005)
    assert any("α²" in own.caption for own in blocks if isinstance(own, d.Figure))


def chapter_document(document, title):
    return d.Document(document.language, blocks=chapter(document, title))


def test_a_brief_report_has_the_same_verdicts_and_no_steps():
    full, brief = report("floor"), report("floor", detail="brief")
    assert not any(isinstance(own, d.Formula) for own in brief.blocks)
    assert tables(brief.blocks)["Checks of B-2"] == tables(full.blocks)["Checks of B-2"]


def test_a_withdrawn_code_is_flagged_on_the_first_page():
    opening = chapter(report("floor", "snip"), "Summary")
    warnings = [plain_text(own.content) for own in opening if isinstance(own, d.Paragraph) and own.style == "warning"]
    assert any("withdrawn" in warning for warning in warnings)
