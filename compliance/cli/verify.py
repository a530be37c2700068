"""`compliance verify`: whether a PDF report was altered, and whether its results still hold."""

from __future__ import annotations

import argparse
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from compliance.cli import terminal
from compliance.cli.parser import Parser
from compliance.errors import InputError
from compliance.exports.json_text import json_text
from compliance.messages import Language, Text, message
from compliance.publishing.pdf import MAX_MEGABYTES
from compliance.reading.cases.sources import read_bytes
from compliance.verification.findings import CAVEAT, Discrepancy, Verification
from compliance.verification.verify import verify

_EXIT_CODES = {"same": 0, "different": 1, "incomplete": 3}
_FILE = {
    "unaltered": ("pass", message("verify.unaltered")),
    "saved_again": ("pass", message("verify.saved_again")),
    "signed": ("pass", message("verify.signed")),
    "unconfirmed": ("inconclusive", message("verify.unconfirmed")),
    "altered": ("fail", message("verify.altered")),
}
_RESULTS = {
    "current": ("pass", message("verify.current")),
    "moved": ("inconclusive", message("verify.moved")),
    "unknown": ("inconclusive", message("verify.unknown")),
}
_MOST_OF_A_KIND = 40


def add_arguments(parser: Parser) -> None:
    parser.add_argument("report", type=Path, metavar="REPORT", help=parser.say(message("cli.verify_report")))
    parser.add_argument("--json", action="store_true", help=parser.say(message("cli.json")))
    parser.add_argument("--templates", type=Path, metavar="FOLDER", help=parser.say(message("cli.verify_templates")))
    parser.add_language()


def run(arguments: argparse.Namespace) -> int:
    with terminal.Progress(arguments.lang or "en") as progress:
        progress.begin(message("cli.verifying"))
        try:
            found = verify(read_bytes(arguments.report, MAX_MEGABYTES * 10**6), arguments.templates)
        except InputError as error:
            raise InputError(
                replace(problem, file=problem.file or str(arguments.report)) for problem in error.problems
            ) from None
    language = arguments.lang or found.language
    terminal.show([json_text(found.to_dict(language), 2)] if arguments.json else _lines(found, language))
    return _EXIT_CODES[found.outcome]


def _listed(findings: Sequence[Discrepancy], mark: str, language: Language) -> Iterator[str]:
    shown: Counter[str] = Counter()
    for finding in findings:
        shown[finding.kind] += 1
        if shown[finding.kind] <= _MOST_OF_A_KIND:
            yield from terminal.wrapped(finding.text.render(language), mark)
    if unlisted := sum(max(count - _MOST_OF_A_KIND, 0) for count in shown.values()):
        yield from terminal.wrapped(message("verify.more", count=unlisted).render(language), mark)


def _moves(found: Verification, language: Language) -> Iterator[str]:
    for move in found.moved[:_MOST_OF_A_KIND]:
        yield from terminal.wrapped(move.text.render(language), "~ ")
    if unlisted := len(found.moved[_MOST_OF_A_KIND:]):
        yield from terminal.wrapped(message("verify.more", count=unlisted).render(language), "~ ")


def _lines(found: Verification, language: Language) -> Iterator[str]:
    def answer(style: str, text: Text) -> Iterator[str]:
        return (terminal.painted(line, style) for line in terminal.wrapped(text.render(language)))

    yield terminal.painted(f"compliance {found.version} · SHA-256:{found.digest or '?'}")
    if found.seal:
        yield message("verify.seal_digest", digest=found.seal).render(language)
    yield from answer(*_FILE[found.file])
    yield from _listed(found.differences, "- ", language)
    yield from _listed(found.not_compared, "? ", language)
    # An altered file's pages may say anything, so its stored results get no word of approval.
    if not (found.differences and found.results == "current"):
        yield from answer(*_RESULTS[found.results])
    yield from _moves(found, language)
    if found.headline:
        yield from terminal.wrapped(message("verify.verdict", verdict=found.headline).render(language))
    for note in found.notes:
        yield from terminal.wrapped(note.render(language), "! ")
    yield from terminal.wrapped(CAVEAT.render(language))
