"""Titles, subheadings and notes that bear on the rows of a schedule, and advice that must work when it is followed."""

import pytest

from compliance.messages import LANGUAGES
from tests.inputs.reading import causes, figures, member, problems, read, workbook

HEAD, ROW = "Марка;b, мм;h, мм;a, мм;Бетон;Арматура;M, кНм", "B-1;250;500;45;C20/25;3Ø20 A400C;90"
SECOND = ROW.replace("B-1", "B-2")
BARE = "Марка;b;h;a;Бетон;Арматура;L;M;Q"


def csv(*lines):
    return read("\n".join(lines), "beams.csv")


def placings(text):
    return (text, HEAD, ROW), (HEAD, ROW, text, SECOND), (HEAD, ROW, text)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Балки покрытия предварительно напряженные", "caption_beyond_range"),
        ("Попередньо-напружені ригелі", "caption_beyond_range"),
        ("Балки Б-1 без преднапряжения, остальные с напрягаемой арматурой", "caption_beyond_range"),
        ("Колонны подвала", "caption_beyond_range"),
        ("Балки після пожежі", "caption_beyond_range"),
        ("Перемычки из керамзитобетона", "caption_beyond_range"),
        ("Балки со стеклопластиковой арматурой", "caption_beyond_range"),
        ("Второй этаж (нормативные)", "caption"),
        ("Нормативные усилия (расчетный пролет 6 м)", "caption"),
        ("Усилия даны при γf = 1", "caption"),
        ("Моменты даны в тс·м", "caption_unit"),
        ("Коррозия арматуры до 15 %", "caption_corrosion"),
        ("Требуемая арматура", "caption_required_steel"),
        ("Опорні перерізи", "caption_support"),
        ("Фактический бетон класса С12/15", "caption_concrete"),
    ],
)
def test_words_that_change_the_rows_are_refused_wherever_they_stand(text, cause):
    for lines in placings(text):
        assert causes(problems(csv, *lines)) == [cause]
    for lines in placings(f"# {text}"):
        assert csv(*lines).members


@pytest.mark.parametrize(
    "text",
    [
        "Балки без предварительного напряжения",
        "Балки с ненапрягаемой арматурой",
        "Попереднє напруження відсутнє",
        "Балки по колоннам ряда А",
        "Коррозия арматуры не выявлена",
        "Антикоррозионная защита выполнена",
        "Усилия определены по нормативным документам",
        "Усилия без учета коэффициента надежности по ответственности",
        "Усилия даны при γf = 1,2",
        "Моменти в кН·м, відмітки в м",
        "Бетон класу С20/25",
        "Прочность бетона в 3 точках",
        "Прогибы не превышают нормативных значений",
        "Бетон по проекту С25/30",
    ],
)
def test_harmless_words_stop_nothing(text):
    for lines in placings(text):
        assert figures(csv(*lines).members[0]) == figures(member(loads={"moment": "90 kNm"}))


def test_a_remark_a_mark_and_a_sheet_name_count_too():
    assert causes(problems(csv, f"{HEAD};Примітка", f"{ROW};попередньо напружена")) == ["prestress_label"]
    assert causes(problems(csv, HEAD, ROW.replace("B-1", "B-1 (преднапр.)"))) == ["prestress_label"]
    assert causes(problems(csv, f"{HEAD};Примечание", f"{ROW};момент нормативный")) == ["caption"]
    book = workbook(**{"Преднапряженные": [HEAD.split(";"), ROW.split(";")]})
    assert causes(problems(read, book, "beams.xlsx")) == ["caption_beyond_range"]


def test_a_sheet_of_general_notes_counts_where_it_speaks_of_the_beams():
    def with_note(text):
        return read(workbook(Notes=[[text]], Beams=[HEAD.split(";"), ROW.split(";")]), "beams.xlsx")

    assert causes(problems(with_note, "Ригели сборные, предварительно напряженные")) == ["caption_beyond_range"]
    assert causes(with_note("Плиты предварительно напряженные").notices) == ["sheet_not_read"]


def test_a_subheading_overrides_the_heading_and_the_common_row():
    assert causes(problems(csv, HEAD.replace("M,", "M расч.,"), ROW, "Нормативные усилия", SECOND)) == ["caption"]
    assert causes(problems(csv, HEAD, ROW, "Пристройка (размеры в см)", SECOND)) == ["caption_unit"]
    lines = HEAD, ROW.replace("B-1", "*"), "Пристройка, бетон С12/15", ROW.replace("C20/25", "")
    assert causes(problems(csv, *lines)) == ["caption_concrete"]


@pytest.mark.parametrize(
    ("text", "sizes", "span"),
    [
        ("Ригелі (розміри в мм, зусилля – в тс та тс·м)", "250;500;45", "6000"),
        ("Примечание: размеры даны в сантиметрах, пролеты в м, моменты в тс·м, силы в тс.", "25;50;4,5", "6"),
        ("Размеры сечений в см, пролет, м, M, тс*м, Q, тс. Отметки в мм", "25;50;4,5", "6"),
        ("Единицы измерения: мм, тс, тс·м", "250;500;45", "6000"),
    ],
)
def test_units_given_once(text, sizes, span):
    row = f"B-1;{sizes};C20/25;3Ø20 A400C;{span};9;7"
    meant = member(span="6 m", loads={"moment": "9 tf*m", "shear": "7 tf"})
    for lines in ((text, BARE, row), (BARE, row, text)):
        case = csv(*lines)
        assert figures(case.members) == figures((meant,))
        assert "stated_units" in causes(case.notices)


def test_a_unit_in_doubt_is_not_taken():
    head = HEAD.replace("h, мм", "h")
    for lines in (
        ("Размеры в мм", head, ROW, "Размеры в см"),
        ("Размеры трещин в мм", head, ROW),
        (head, ROW, "Пристройка, размеры в мм", SECOND),
    ):
        assert set(causes(problems(csv, *lines))) == {"missing_unit"}


def test_a_course_book_variant_with_its_damage_under_one_heading():
    case = csv(";;;;;;;Пошкодження", HEAD.replace("Марка", "№ варіанта") + ";корозія арматури, %", f"{ROW};12")
    assert (case.members[0].id, case.members[0].tension[0].corrosion.value) == ("B-1", 0.12)


@pytest.mark.parametrize("heading", ["compression.steel", "Клас верхньої арматури", "Класс верхней арматуры"])
def test_the_advice_on_top_bars_works(heading):
    found = problems(csv, f"{HEAD};Верхня арматура", f"{ROW};2Ø12")
    assert causes(found) == ["no_top_class", "no_top_a"]
    assert any(heading in found[0].explain(language) for language in LANGUAGES)
    assert csv(f"{HEAD};Верхня арматура;{heading};a', мм", f"{ROW};2Ø12;A240;30").members[0].compression


@pytest.mark.parametrize("heading", ["Tension bars", "Розтягнута арматура", "Растянутая арматура"])
def test_the_advice_on_a_support_section_works(heading):
    found = problems(csv, f"{HEAD};Арматура на опорі;Моп, кНм", f"{ROW};4Ø22;120")
    assert causes(found) == ["doubt_support_bars", "doubt_support_moment"]
    assert all(any(heading in problem.explain(language) for language in LANGUAGES) for problem in found)
    case = csv(
        f"Марка;Переріз, мм;Бетон;Клас арматури;{heading};a, мм;M, кНм",
        "B-1;250×500;C20/25;A400C;3Ø20;45;90",
        "B-1s;250×500;C20/25;A400C;4Ø22;45;-120",
    )
    assert [beam.id for beam in case.members] == ["B-1", "B-1s"]


@pytest.mark.parametrize(
    "lines",
    [
        ("Нагрузки в кН/м", "L, м;q расч.", "6;26"),
        ("", "L, м;q", "6;26 кН/м"),
        (";;;;;;;Полная нагрузка, кН/м", "L, м;нормативная;расчетная;Масса ед., т", "6;22;26;1,9"),
    ],
)
def test_a_line_load_whose_unit_is_not_in_its_own_heading(lines):
    above, headings, cells = lines
    loads = csv(above, HEAD.replace("M, кНм", headings), ROW.replace("90", cells)).members[0].loads
    assert figures(loads) == figures(member(span="6 m", loads={"design": "26 kN/m"}).loads)


@pytest.mark.parametrize("heading", ["Total depth", "Повна висота", "Полная высота"])
def test_the_advice_on_the_depth_of_a_rib_works(heading):
    case = csv(";Ребро, мм", f"Марка;ширина;{heading};a, мм;Бетон;Арматура", ROW.removesuffix(";90"))
    assert figures(case.members) == figures((member(),))
