"""A synthetic document that uses every kind of block. Its figures mean nothing."""

import datetime
import io

from PIL import Image, ImageDraw

from compliance.expressions.layout import (
    Brackets,
    Digits,
    Fraction,
    MathRow,
    Operator,
    Power,
    Root,
    Symbol,
    Word,
    symbol,
)
from compliance.report import document as d
from compliance.report.drawing import Circle, Drawing, Hatch, Label, Line, Polygon, Polyline, Stroke, rectangle

SPECIAL = "ґ є ї σ ξ ≤ ≥ ‰ Ø √ ′ − · ₀ Φ Σ ∂ № ² ⁻ ⌀"


def row(*items):
    """Mathematics from short strings: operators, numbers, units (with a leading space) and symbols."""

    def item(text):
        if not isinstance(text, str):
            return text
        if text in ("+", "−", "·", "=", "≤", ";"):
            return Operator(text)
        return Digits(text) if text[0].isdigit() else Word(text) if text[0] == " " else symbol(text)

    return MathRow(tuple(map(item, items)))


def photo(caption="", format="JPEG", size=(480, 300)):
    image = Image.linear_gradient("L").resize(size).convert("RGB")
    ImageDraw.Draw(image).line((size[0] // 3, size[1], size[0] // 2, 10), "#a03010", 4)
    content = io.BytesIO()
    image.save(content, format)
    return d.Photo(content.getvalue(), *size, caption)


def section(text="2Ø14"):
    return Drawing(
        120,
        55,
        (
            rectangle(20, 4, 24, 40, 0.93, Stroke(0.5)),
            rectangle(20, 4, 24, 9, Hatch()),
            rectangle(20, 44, 24, 2, Hatch(spacing=1, crossed=True, background=1)),
            *(Circle((x, 39), 1.2, 0.0) for x in (25, 39)),
            Line((14, 4), (14, 44)),
            Line((16, 13), (100, 13), Stroke(0.18, dash=(3, 1, 0.5, 1))),
            Polygon(((80, 4), (90, 4), (80, 13)), 0.8),
            Polyline(((80, 13), (62, 39), (80, 39), (80, 13))),
            Label((12.5, 24), (symbol("h"), " = 417"), anchor="middle", rotation=90),
            Label((32, 51), text, anchor="middle", bold=True),
            Label((92, 6), (symbol("ε_cu"), " = 3,51 ‰")),
            Label((118, 40), (symbol("A'_s"), " = 308,7 мм²"), anchor="end"),
        ),
    )


def steps(seed=0):
    def n(value):
        return f"{value + seed * 0.37:.2f}".replace(".", ",")

    depth = Fraction(row("f_yd", "·", "A_s", "−", "f_yd", "·", "A'_s"), row("f_cd", "·", "b"))
    numbers = Fraction(row("365", "·", n(307.9), "−", "365", "·", n(56.5)), row("14,5", "·", "200"))
    spread = Root(row(Power(symbol("σ_R"), Digits("2")), "+", Power(symbol("σ_E"), Digits("2"))))
    ratio = Power(Brackets(row("1", "−", Fraction(symbol("x"), row("2", "·", "d")))), Digits("2"))
    moment = row("f_cd", "·", "b", "·", "x", "·", Brackets(row("d", "−", "0,5", "·", "x")), "+", "f_yd", "·", "A'_s")
    put = row("14,5", "·", "200", "·", n(31.6), "·", Brackets(row("370", "−", "0,5", "·", n(31.6))), "+", "365", "·")
    arm = Brackets(row("d", "−", "a'"))
    return (
        d.Formula(
            "Висота стиснутої зони", (row("x", "=", depth, "=", numbers, "=", n(31.64), " мм"),), "п. 4.2, ф. (4.3)"
        ),
        d.Formula(
            ("Несуча здатність ", symbol("M_ult")),
            (
                row(
                    "M_ult",
                    "=",
                    moment,
                    "·",
                    arm,
                    "=",
                    put,
                    n(56.5),
                    "·",
                    Brackets(row("370", "−", "30")),
                    "=",
                    n(39.51),
                    " кН·м",
                ),
            ),
            "п. 4.3",
            (("Умову виконано: ", row("ξ", "≤", "ξ_R"), " ", d.Badge("pass", "виконано")),),
        ),
        d.Formula(
            "Індекс надійності",
            (
                row("β", "=", Fraction(row("R", "−", "E"), spread), "=", n(4.77)),
                row("k", "=", ratio, "·", spread, "=", n(0.91)),
            ),
        ),
        d.Formula(
            "Робоча висота", (row("d", "=", "h", "−", "a", "=", "400", "−", n(30), "=", n(370), " мм"),), "п. 4.1"
        ),
    )


def verdicts(count=4):
    badges = (
        ("pass", "виконано"),
        ("fail", "не виконано"),
        ("inconclusive", "не визначено"),
        ("not_checked", "не перевірено"),
    )
    columns = (
        d.TableColumn("Елемент"),
        d.TableColumn("Визначальна перевірка", 3),
        d.TableColumn((symbol("M_ult"), ", кН·м"), 1, "right"),
        d.TableColumn("Висновок", 1, "centre"),
    )
    rows = tuple(
        (
            d.Link(f"Б-{i:03}", "member"),
            ("Міцність ", d.Muted("нормальних перерізів")),
            f"{700 + i},25",
            d.Badge(*badges[i % 4]),
        )
        for i in range(count)
    )
    return d.Table(columns, rows, "Таблиця 1 – Результати перевірок", frozenset({1}))


def sample(language="uk"):
    people = (d.Person("Інженер", "Автор А. А.", "Сертифікат АЕ № 000000"), d.Person("Перевірив", "Автор Б. Б."))
    title = d.TitlePage(
        "Проєктна організація",
        photo(format="PNG", size=(120, 60)),
        d.Person("Директор", "Керівник К. К."),
        "Звіт про перевірний розрахунок залізобетонних балок",
        "Оцінка несучої здатності та надійності",
        "Виробничий корпус, перекриття на позначці +4,200",
        "Замовник робіт",
        "017-26-ТО",
        datetime.date(2026, 3, 9),
        "Київ",
        people,
    )
    blocks = (
        d.Heading(1, "Висновок", "1"),
        d.Paragraph(("Одна балка з чотирьох ", d.Strong("не відповідає"), " вимогам норм."), "lead"),
        verdicts(),
        d.Paragraph("Розрахунок виконано за даними обстеження, наданими замовником. " * 4 + SPECIAL),
        d.Paragraph("Значення слід звірити з текстом норм до підписання звіту.", "warning"),
        d.Paragraph(("Примітка: ", row("ξ", "=", Fraction(symbol("x"), symbol("h_0"))), "."), "note"),
        d.ItemList(("Обмежити навантаження.", "Підсилити балку за окремим проєктом. " * 4), numbered=True),
        d.ItemList(("Поперечну силу не перевірено.", "Прогин не перевірено.")),
        d.Contents(),
        d.PageBreak(),
        d.Heading(1, "Балка Б-1", "2", "member", new_page=True),
        d.Heading(2, "Переріз", "2.1"),
        d.Figure(section(), "Рисунок 1 – Переріз і деформації"),
        d.Heading(3, "Міцність", "2.1.1"),
        *steps(),
        d.Heading(4, "Довга формула"),
        d.Formula("Сума", (row("S", "=", Fraction(long_sum(22), row("2", "·", "b")), "=", "12,34"),), "п. 5"),
        photo("Фото 1 – Тріщина в прольоті"),
        d.Signatures(people),
    )
    attachments = (
        d.Attachment("results.json", "application/json", "Результати", b'{"format": 1}'),
        d.Attachment("case.yaml", "application/yaml", "Вихідні дані", b"format: 1\n", "source"),
    )
    return d.Document(language, title, blocks, "rc-compliance 1.0.0 · 0123456789abcdef", attachments)


def long_sum(count):
    return row(*[part for i in range(count) for part in ("+", f"{5000 + i},5")][1:])


def everywhere(text):
    """`text` in every field that a document has."""
    person = d.Person(text, text, text)
    title = d.TitlePage(text, photo(text, size=(20, 10)), person, text, text, text, text, text, None, text, (person,))
    inline = (text, d.Strong(text), d.Muted(text), d.Badge("fail", text), d.Link(text, text), Word(text))
    blocks = (
        d.Contents(),
        d.Heading(1, text, text, text),
        *map(d.Paragraph, inline),
        d.ItemList((text,)),
        d.Table((d.TableColumn(text), d.TableColumn("")), ((text, inline),), text),
        d.Formula(text, (MathRow((Symbol(text, text), Fraction(Digits(text), Word(text)))),), text, (text,)),
        d.Figure(Drawing(170, 10, (Label((1, 5), text, 1),)), text),
        photo(text, size=(20, 10)),
        d.Signatures((person,)),
    )
    return d.Document("en", title, blocks, text, (d.Attachment("a.txt", "text/plain", text, b"a"),))


def oversized():
    """Too long for a line or a page in every way. Each piece has a word of its own, from `oversized_words`."""

    def run(letter, count, between=" "):
        return between.join(f"{letter}{number:03}" for number in range(count))

    name = run("N", 50, "")
    wide = tuple(d.TableColumn(f"H{number:03}") for number in range(12))
    blocks = (
        d.Heading(1, name, "1"),
        d.Table(
            (d.TableColumn("Name"), d.TableColumn("Value", 4)), tuple((f"R{i:03}", f"V{i:03}") for i in range(200))
        ),
        d.PageBreak(),
        d.Table((d.TableColumn(), d.TableColumn(width=5)), ((run("C", 30, ""), run("T", 75, "\n")),)),
        d.Table(wide, (tuple(f"W{number:03}wwwwwwwww" for number in range(12)),)),
        d.Formula(run("F", 40), (row("S", "=", Root(Fraction(long_sum(700), row("2", "·", "b")))),), run("G", 30)),
        d.Paragraph(run("P", 60, "")),
        d.Paragraph(run("Q", 70, "\n"), "warning"),
        photo(run("K", 60, "\n"), size=(30, 30)),
        d.Signatures((d.Person(run("S", 20, ""), run("U", 20, "")),)),
    )
    title = d.TitlePage(run("O", 40), title=run("A", 60), object=run("B", 40, ""), number=run("D", 20, ""))
    return d.Document("uk", title, blocks)


def oversized_words():
    counts = zip(
        "NRVCTHWFGPQKSUOAB", (50, 200, 200, 30, 75, 12, 12, 40, 30, 60, 70, 60, 20, 20, 40, 60, 40), strict=True
    )
    words = [f"{letter}{number:03}" for letter, count in counts for number in range(count)]
    return words + [f"{5000 + number},5" for number in range(700)]
