"""`compliance verify`: a PDF report against its own recomputation."""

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
from compliance.messages import Language, message
from compliance.reading.cases.sources import read_bytes
from compliance.verification.findings import CAVEAT, Discrepancy, Verification
from compliance.verification.pdf import MAX_MEGABYTES
from compliance.verification.verify import verify

_OUTCOMES = {
    "same": (0, "pass", message("verify.same")),
    "different": (1, "fail", message("verify.different")),
    "incomplete": (3, "inconclusive", message("verify.incomplete")),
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
    return _OUTCOMES[found.outcome][0]


def _listed(findings: Sequence[Discrepancy], mark: str, language: Language) -> Iterator[str]:
    shown: Counter[str] = Counter()
    for finding in findings:
        shown[finding.kind] += 1
        if shown[finding.kind] <= _MOST_OF_A_KIND:
            yield from terminal.wrapped(finding.text.render(language), mark)
    if unlisted := sum(max(count - _MOST_OF_A_KIND, 0) for count in shown.values()):
        yield from terminal.wrapped(message("verify.more", count=unlisted).render(language), mark)


def _lines(found: Verification, language: Language) -> Iterator[str]:
    yield terminal.painted(f"compliance {found.version} · SHA-256:{found.digest or '?'}")
    yield from _listed(found.differences, "- ", language)
    yield from _listed(found.not_compared, "? ", language)
    for note in found.notes:
        yield from terminal.wrapped(note.render(language), "! ")
    if found.headline:
        yield message("verify.verdict", verdict=found.headline).render(language)
    _, style, outcome = _OUTCOMES[found.outcome]
    if found.by_other_release and not found.differences:
        outcome = message("verify.other_release")
    yield terminal.painted(outcome.render(language), style)
    yield from terminal.wrapped(CAVEAT.render(language))
