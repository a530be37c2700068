"""Entries of a trail as blocks. What is calculated is a formula; what is only given or looked up is a table row."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from compliance.engine.trail import Entry, Trail
from compliance.expressions.layout import Math, MathRow, Word, symbol
from compliance.expressions.tree import Apply, Name
from compliance.messages import Language, message
from compliance.report.compose import words
from compliance.report.document import Block, Content, Formula, Heading, Inline, Paragraph, Table
from compliance.report.formulas import lines_of, text_of, value_of

_SHORT_WORD = 16


def stated(entry: Entry, language: Language) -> Math | str:
    """`symbol = value`, which is not broken at its sign. A word needs no symbol."""
    if isinstance(entry.value, str | bool):
        return text_of(entry, language)
    value = value_of(entry, language)
    return MathRow(
        (symbol(entry.symbol), Word("\u00a0=\u00a0"), *(value.items if isinstance(value, MathRow) else (value,)))
    )


def line(*pieces: Content) -> Paragraph:
    """A paragraph of a standard report's calculation."""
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
    if entry.path:
        return message("report.from_case").render(language)
    cited = words.reference(entry.source, language)
    return message("report.by_default", source=cited).render(language) if entry.is_default else cited


def remarks(entry: Entry, language: Language) -> list[str]:
    said = [entry.note.render(language)] if entry.note else []
    reasons = (message("report.stopped", reason=reason).render(language) for reason in entry.reasons)
    return [*said, *map(words.sentence, reasons)]


def answered(entry: Entry, language: Language, with_item: bool) -> str:
    """A condition's title is a statement, which without its answer would be read as true."""
    title = words.title_of(entry, language, with_item=with_item)
    return f"{title}: {text_of(entry, language)}" if isinstance(entry.value, bool) else title


def working_of(entry: Entry, language: Language) -> tuple[Math, ...]:
    """A comparison that lets a figure stand as it is needs no `x = 28.42` after it."""
    lines = lines_of(entry, language)
    is_unchanged = isinstance(entry.formula, Name) and entry.symbols.get(entry.formula.id) == entry.symbol
    return lines[:-1] if is_unchanged and isinstance(entry.value, float) and entry.tests else lines


def formula(entry: Entry, language: Language, *, with_item: bool = True) -> Formula:
    title = answered(entry, language, with_item)
    return Formula(title, working_of(entry, language), origin(entry, language), tuple(remarks(entry, language)))


def value_table(
    entries: Iterable[Entry], language: Language, *, with_item: bool = True, with_source: bool = True
) -> Table:
    """A worked step keeps its working, on one line."""
    rows: list[Sequence[Content]] = [
        (
            words.with_remark(title, *remarks(entry, language)),
            value,
            origin(entry, language) if with_source else "",
        )
        for entry in entries
        for title, value in [_cells(entry, language, with_item)]
    ]
    worked = any(isinstance(row[1], tuple) for row in rows)
    wordy = any(isinstance(row[1], str) and len(row[1]) > _SHORT_WORD for row in rows)
    headers = [
        (message("report.quantity"), 4.2 if worked or wordy else 6),
        (message("report.value"), (5.2 if with_source else 8) if worked else 4 if wordy else 2),
        (message("report.source"), 2.6 if worked else 4.4),
    ]
    return words.table(None, headers, rows, language)


def _cells(entry: Entry, language: Language, with_item: bool) -> tuple[str, Content]:
    if entry.tests or entry.operands or not is_plain(entry):
        return answered(entry, language, with_item), words.joined(lines_of(entry, language), "\n")
    return words.title_of(entry, language, with_item=with_item), stated(entry, language)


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
