"""Many searches at once. A batch of members costs little more than one, so their questions are pooled in rounds.

A search is a generator: it yields its questions, is sent their answers, and returns what it found.
"""

from __future__ import annotations

from collections.abc import Callable, Generator, Iterable, Sequence
from enum import IntEnum, auto
from itertools import islice
from typing import Any, NamedTuple, TypeAlias, TypeVar

from compliance.strengthening.sizing import Data

_Found = TypeVar("_Found")


class Stage(IntEnum):
    """A question waits while there are any of an earlier stage, so that like ones gather into few batches."""

    OFFERS = auto()
    SCREENING = auto()
    SIMULATION = auto()
    LIGHTENING = auto()
    ASSESSMENT = auto()
    LOAD_LEVELS = auto()
    GELATTI = auto()


class Question(NamedTuple):
    """`answer(members, *details)` gives one item for each member."""

    answer: Callable[..., Sequence[Any]]
    details: tuple[object, ...]
    members: Sequence[Data]
    stage: Stage


Search: TypeAlias = Generator[list[Question], list[list[Any] | None], _Found]


def ask(
    answer: Callable[..., Sequence[_Found]], members: Sequence[Data], *details: object, stage: Stage = Stage.OFFERS
) -> Search[list[_Found]]:
    answers: list[_Found] | None = None if members else []
    while answers is None:
        (answers,) = yield [Question(answer, details, members, stage)]
    return answers


def together(searches: Iterable[Search[_Found]]) -> Search[list[_Found]]:
    """Runs these side by side, and returns what each found, in their order."""
    running = dict(enumerate(searches))
    found: dict[int, _Found] = {}
    replies: dict[int, Any] = dict.fromkeys(running)
    while True:
        asked = {}
        for number, reply in replies.items():
            try:
                asked[number] = running[number].send(reply)
            except StopIteration as finished:
                found[number] = finished.value
        if not asked:
            return [found[number] for number in running]
        answers = iter((yield [question for questions in asked.values() for question in questions]))
        replies = {number: list(islice(answers, len(questions))) for number, questions in asked.items()}


def run(search: Search[_Found]) -> _Found:
    reply: Any = None
    while True:
        try:
            questions = search.send(reply)
        except StopIteration as finished:
            found: _Found = finished.value
            return found
        pools: dict[tuple[Any, ...], list[Data]] = {}
        turn = min(question.stage for question in questions)
        for answer, details, members, stage in questions:
            if stage == turn:
                pools.setdefault((answer, details), []).extend(members)
        answers = {(answer, details): iter(answer(pool, *details)) for (answer, details), pool in pools.items()}
        reply = [
            list(islice(answers[answer, details], len(members))) if stage == turn else None
            for answer, details, members, stage in questions
        ]
