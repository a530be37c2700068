"""`compliance check`: the verdicts, on the terminal, as JSON or as a spreadsheet."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path

from compliance.api import write_report
from compliance.cli import terminal, verdicts
from compliance.cli.cases import add_case_arguments, assessed
from compliance.cli.parser import Parser
from compliance.exports.json_text import json_pieces
from compliance.messages import message
from compliance.publishing.targets import TABLES, format_of


def add_arguments(parser: Parser) -> None:
    add_case_arguments(parser)
    parser.add_argument("--json", action="store_true", help=parser.say(message("cli.json")))
    either = parser.add_mutually_exclusive_group()
    either.add_argument("-o", "--output", type=Path, metavar="FILE", help=parser.say(message("cli.check_output")))
    either.add_argument("--show-input", action="store_true", help=parser.say(message("schedules.show_input")))


def run(arguments: argparse.Namespace) -> int:
    if arguments.show_input:
        from compliance.cli import show_input

        return show_input.run(arguments)
    with terminal.Progress(arguments.lang or "en") as progress:
        assessment = assessed(arguments, progress)
        language = progress.language
        if arguments.output:
            format_of(arguments.output, TABLES, language)
            progress.begin(message("cli.writing"))
            write_report(assessment, arguments.output, language=language)
    if arguments.output:
        terminal.tell(message("cli.written", path=arguments.output).render(language))
    if arguments.json:
        sys.stdout.writelines(json_pieces(assessment, language))
    else:
        terminal.show(verdicts.lines(assessment, language))
    return terminal.EXIT_CODES[assessment.verdict]
