"""Entries of a trail as blocks. What is calculated is a formula; what is only given or looked up is a table row."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from compliance.engine.trail import Entry, Trail
from compliance.expressions.layout import Math, MathRow, Word, symbol
from compliance.expressions.tree import Apply, Name
from compliance.messages import Language, message
from compliance.report.compose import words
from compliance.report.document import Block, Content, Formula, Heading, Inline, Muted, Paragraph, Table
from compliance.report.formulas import lines_of, text_of, value_of

_SHORT_WORD = 16
_MOST_ROWS_UNHEADED = 5


def stated(entry: Entry, language: Language) -> Math | str:
    """`symbol = value`, which is not broken at its sign. A word needs no symbol."""
    if isinstance(entry.value, str | bool):
        return text_of(entry, language)
    value = value_of(entry, language)
    return MathRow(
        (symbol(entry.symbol), Word("\u00a0=\u00a0"), *(value.items if isinstance(value, MathRow) else (value,)))
    )


def line(*pieces: Content) -> Paragraph:
    """Working in running text, set small and close."""
    return Paragraph(words.joined(pieces, " "), "working")


def in_one_line(content: Content) -> tuple[Inline, ...]:
    """A table's cell, with spaces for its line breaks."""
    return tuple(" " if piece == "\n" else piece for piece in words.joined((content,), ""))


def is_plain(entry: Entry) -> bool:
    """Nothing is worked out in it, and no comparison chose it."""
    return entry.value is not None and not (entry.tests or entry.step.call or isinstance(entry.formula, Apply))


def in_model(trail: Trail, entry: Entry) -> bool:
    """It belongs to one of a fixed list of items, such as the bending models."""
    return entry.item is not None and trail.sheet.rules.families[entry.item.family].of is None


def origin(entry: Entry, language: Language) -> str:
    """Nothing for geometry and statics, as the report says once."""
    if entry.path:
        return message("report.from_case").render(language)
    is_statics = entry.source is None or entry.source.document.id == "mechanics"
    cited = "" if is_statics else words.reference(entry.source, language)
    return message("report.by_default", source=cited).render(language).rstrip(". ") if entry.is_default else cited


def remarks(entry: Entry, language: Language) -> list[str]:
    said = [entry.note.render(language)] if entry.note else []
    reasons = (message("report.stopped", reason=reason).render(language) for reason in entry.reasons)
    return [*said, *map(words.sentence, reasons)]


def answered(entry: Entry, language: Language, with_item: bool) -> str:
    """A condition's title is a statement, which without its answer would be read as true."""
    title = words.title_of(entry, language, with_item=with_item)
    return f"{title}: {text_of(entry, language)}" if isinstance(entry.value, bool) else title


def working_of(entry: Entry, language: Language, *, with_symbols: bool = True) -> tuple[Math, ...]:
    """A comparison that lets a figure stand as it is needs no `x = 28.42` after it."""
    lines = lines_of(entry, language, in_both_units=False, with_symbols=with_symbols)
    return lines[:-1] if is_restated(entry) and entry.tests else lines


def is_restated(entry: Entry) -> bool:
    """It is the figure above it, under the same symbol."""
    is_named = isinstance(entry.formula, Name) and entry.symbols.get(entry.formula.id) == entry.symbol
    return is_named and isinstance(entry.value, float)


def formula(entry: Entry, language: Language, *, with_item: bool = True) -> Formula:
    title = answered(entry, language, with_item)
    return Formula(title, working_of(entry, language), origin(entry, language), tuple(remarks(entry, language)))


def by_step(entries: Iterable[Entry], language: Language) -> list[list[Entry]]:
    """Figures of one step from one source can share its title, since their symbols tell them apart."""
    groups: dict[object, list[Entry]] = {}
    for entry in entries:
        shared = entry.step.id, origin(entry, language), *remarks(entry, language)
        groups.setdefault(shared if isinstance(entry.value, float) else entry.key, []).append(entry)
    return list(groups.values())


def value_table(entries: Iterable[Entry], language: Language, *, with_item: bool) -> Table:
    """Figures with no working."""
    rows: list[Sequence[Content]] = []
    above = ""
    for first, *others in by_step(entries, language):
        title = words.title_of(first, language, with_item=with_item and not others)
        figures = words.joined(dict.fromkeys(stated(entry, language) for entry in (first, *others)), "; ")
        cited = origin(first, language)
        source = message("report.same_source").render(language) if cited and cited == above else cited
        rows.append((words.with_remark(title, *remarks(first, language)), figures, source))
        above = cited
    is_wordy = any(isinstance(piece, str) and len(piece) > _SHORT_WORD for row in rows for piece in in_one_line(row[1]))
    headers = [
        (message("report.quantity"), 6 if is_wordy else 7.2),
        (message("report.value"), 4.2 if is_wordy else 2.5),
        (message("report.source"), 3.8 if is_wordy else 4.3),
    ]
    if len(rows) <= _MOST_ROWS_UNHEADED:
        return words.table(None, [("", width) for _, width in headers], rows, language)
    return words.table(None, headers, rows, language)


def worked_line(entry: Entry, language: Language, *, with_item: bool, with_symbols: bool = True) -> tuple[Content, ...]:
    """The title, the working and the remarks of a step, for running text."""
    title = answered(entry, language, with_item) + ("." if isinstance(entry.value, bool) else ":")
    said = " ".join(remarks(entry, language))
    working = words.joined(working_of(entry, language, with_symbols=with_symbols), "; ")
    return title if entry.step.title else "", working, said and Muted(said)


def cited_line(entry: Entry, language: Language, title: str | None = None) -> Paragraph:
    """A step in running text, with its source."""
    usual, *working = worked_line(entry, language, with_item=True)
    source = origin(entry, language)
    return line(title or usual, *working, source and Muted(f"[{source}]"))


def step_blocks(trail: Trail, items: Iterable[Entry | Block], language: Language) -> Iterator[Block]:
    """Each model gets a subheading, and does not repeat the working of one before it."""
    worked: dict[tuple[str, tuple[Math, ...]], Entry] = {}
    after_model = False

    def section(item: Entry | Block) -> str | None:
        return None if not isinstance(item, Entry) else item.item.key if item.item and in_model(trail, item) else ""

    for key, run in groupby(items, section):
        found = list(run)
        entries = [block for block in found if isinstance(block, Entry)]
        if key is None:
            yield from (block for block in found if not isinstance(block, Entry))
        elif key == "":
            if after_model:
                yield Heading(3, message("report.models_together").render(language))
            after_model = False
            yield from run_of(entries, language, with_item=True)
        else:
            after_model = True
            yield Heading(
                3, words.capitalised(entries[0].item_title.render(language)) if entries[0].item_title else key
            )
            yield from _model(entries, worked, language)


def _model(
    entries: Sequence[Entry], worked: dict[tuple[str, tuple[Math, ...]], Entry], language: Language
) -> Iterator[Block]:
    fresh: list[Entry] = []
    repeated: list[Entry] = []
    for entry in entries:
        first = worked.setdefault((entry.step.id, lines_of(entry, language)), entry)
        (fresh if first is entry or entry.value is None else repeated).append(entry)
    if repeated:
        figures = words.joined(dict.fromkeys(stated(entry, language) for entry in repeated), "; ")
        yield Paragraph((message("report.as_above").render(language), " ", *figures, "."))
    yield from run_of(fresh, language, with_item=False)


def run_of(entries: Sequence[Entry], language: Language, *, with_item: bool) -> Iterator[Block]:
    """Figures with no working stand together in a table: first those given, and after a solver those that it found."""
    waiting = {entry.key: entry for entry in entries}

    def ready() -> Iterator[Table]:
        found = []
        for entry in list(waiting.values()):
            if is_plain(entry) and not entry.operands and waiting.keys().isdisjoint(entry.under):
                found.append(waiting.pop(entry.key))
        found.sort(key=lambda entry: entry.item.rank if entry.item else -1)
        if found:
            yield value_table(found, language, with_item=with_item)

    yield from ready()
    while waiting:
        entry = waiting.pop(next(iter(waiting)))
        if entry.step.call and not entry.reasons:
            title = words.title_of(entry, language, with_item=with_item)
            yield Paragraph(words.sentence(". ".join(filter(None, (title, origin(entry, language))))), "note")
            yield from ready()
        else:
            yield formula(entry, language, with_item=with_item)
