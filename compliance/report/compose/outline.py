"""What every chapter needs, and the numbering of headings, tables and figures."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from typing import Literal, TypeAlias

from compliance.assessment.results import Assessment
from compliance.messages import Language, Text, message
from compliance.report.document import Block, Figure, Heading, Person, Photo, Signatures, Table

Detail: TypeAlias = Literal["full", "standard", "brief", "summary", "checklist"]

_ANNEX = "annex"
_UNNUMBERED_LEVEL = 4
_ANNEX_LETTERS = {"en": "ABCDEFG", "uk": "АБВГДЕЖ", "ru": "АБВГДЕЖ"}


@dataclass(frozen=True, slots=True)
class Outline:
    assessment: Assessment
    language: Language
    detail: Detail
    photos: Callable[[str, str], Photo]

    def say(self, text: Text) -> str:
        return text.render(self.language)

    def heading(self, level: int, text: Text) -> Heading:
        return Heading(level, self.say(text))

    def annex(self, text: Text, new_page: bool = True) -> Heading:
        return Heading(1, self.say(text), _ANNEX, new_page=new_page)

    @property
    def class_name(self) -> str:
        """The consequence class, in the language's own alphabet."""
        name = self.assessment.case.consequence_class
        return name if self.language == "en" else name.replace("KS", "КС")

    @property
    def authors(self) -> tuple[Person, ...]:
        engineers = self.assessment.case.project.engineers
        return tuple(Person(one.role or "", one.name, one.certificate or "") for one in engineers)

    def signatures(self) -> list[Block]:
        return [Signatures(self.authors or (Person(self.say(message("report.engineer"))),))]

    def numbered(self, blocks: Iterable[Block]) -> tuple[Block, ...]:
        """Tables and figures are numbered within their chapter."""
        levels, annexes, chapter = [0, 0, 0, 0], iter(_ANNEX_LETTERS[self.language]), ""
        counts: Counter[str] = Counter()
        done: list[Block] = []
        for block in blocks:
            if isinstance(block, Heading) and block.number == _ANNEX:
                chapter, counts = next(annexes), Counter()
                title = self.say(message("report.annex", letter=chapter, title=block.text))
                block = Heading(1, title, "", f"annex-{chapter}", block.new_page)
            elif isinstance(block, Heading) and block.level < _UNNUMBERED_LEVEL:
                levels[block.level - 1 :] = [levels[block.level - 1] + 1, *[0] * (4 - block.level)]
                number = ".".join(map(str, levels[: block.level]))
                chapter, counts = (number, Counter()) if block.level == 1 else (chapter, counts)
                block = replace(block, number=number, anchor=block.anchor or f"section-{number}")
            elif isinstance(block, Table) and block.caption:
                counts["table"] += 1
                caption = message("report.table", number=f"{chapter}.{counts['table']}", title=block.caption)
                block = replace(block, caption=self.say(caption))
            elif isinstance(block, Figure | Photo) and block.caption:
                counts["figure"] += 1
                caption = message("report.figure", number=f"{chapter}.{counts['figure']}", title=block.caption)
                block = replace(block, caption=self.say(caption))
            done.append(block)
        return tuple(done)
