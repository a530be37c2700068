"""`compliance check --show-input`: how each column and value was understood."""

from __future__ import annotations

import argparse
import json
import sys
from collections.abc import Iterator, Sequence
from dataclasses import asdict

from compliance.api import vocabulary_for
from compliance.assessment.summary import HEADERS
from compliance.cli import terminal
from compliance.cli.cases import loaded
from compliance.members.case import Case, ColumnReading
from compliance.messages import Language, message
from compliance.reading.cases.load import read_columns
from compliance.reading.values.titles import field_title
from compliance.report.compose.given import understood_values


def run(arguments: argparse.Namespace) -> int:
    """The columns come first, so that they are seen even when the file is then refused."""
    readings = read_columns(arguments.case, vocabulary_for, arguments.rules)
    if not arguments.json:
        terminal.show(_column_lines(readings, arguments.lang or "en"))
        sys.stdout.flush()
    case = loaded(arguments)
    language = arguments.lang or case.project.language or "en"
    problems = (*case.notices, *(problem for rejected in case.rejected for problem in rejected.problems))
    warnings = [problem.render(language) for problem in problems]
    if arguments.json:
        members = [{"id": member.id} | understood_values(member, "en") for member in case.members]
        shown = {"columns": [asdict(reading) for reading in readings], "members": members, "warnings": warnings}
        print(json.dumps(shown, indent=1))
    else:
        terminal.show(_member_lines(case, language))
        terminal.show(line for warning in warnings for line in terminal.wrapped(warning, "! "))
    return terminal.EXIT_CODES["inconclusive"] if case.rejected else 0


def _column_lines(readings: Sequence[ColumnReading], language: Language) -> Iterator[str]:
    if not readings:
        return
    titles = (message("schedules.column"), message("schedules.heading"), message("schedules.read_as"), HEADERS["unit"])
    rows: list[Sequence[str | terminal.Styled]] = [
        [terminal.Styled(title.render(language), "heading") for title in titles]
    ]
    for reading in readings:
        meaning = reading.key or message("schedules.not_read").render(language)
        if reading.key and not reading.key.endswith(title := field_title(reading.key, language)):
            meaning += f" ({title})"
        place = f"{reading.sheet}!{reading.column}" if reading.sheet else reading.column
        rows.append((place, reading.heading, meaning, reading.unit))
    yield from terminal.columns(rows)
    yield ""


def _member_lines(case: Case, language: Language) -> Iterator[str]:
    for member in case.members:
        yield terminal.painted(member.id, "heading")
        yield from terminal.columns(list(understood_values(member, language).items()), indent="  ")
