"""`compliance report`: one report on the case, or one on each member."""

from __future__ import annotations

import argparse
import datetime
import os
from pathlib import Path
from typing import get_args

from compliance.api import write_report
from compliance.assessment.results import Assessment
from compliance.cli import terminal, verdicts
from compliance.cli.cases import add_case_arguments, assessed
from compliance.cli.parser import Parser
from compliance.errors import InputError, Problem
from compliance.members.case import Case
from compliance.messages import Message, message
from compliance.publishing.engines import engine_for
from compliance.publishing.record import Options
from compliance.publishing.selection import selected_case
from compliance.publishing.targets import DOCUMENTS, FORMATS, format_of
from compliance.publishing.writing import Detail, report_date
from compliance.reading.values.dates import parse_date
from compliance.reading.values.refusal import Refusal
from compliance.report.compose.alike import check_size
from compliance.report.render import Engine, Format, Layout


def add_arguments(parser: Parser) -> None:
    say = parser.say
    add_case_arguments(parser)
    parser.add_argument("-o", "--output", required=True, metavar="FILE", help=say(message("cli.report_output")))
    parser.add_argument("--layout", choices=get_args(Layout), default="modern", help=say(message("cli.layout")))
    parser.add_argument("--detail", choices=get_args(Detail), default="full", help=say(message("cli.detail")))
    parser.add_argument("--members", action="append", metavar="IDS", help=say(message("cli.members")))
    parser.add_argument("--engine", choices=get_args(Engine), help=say(message("cli.engine")))
    parser.add_argument("--templates", type=Path, metavar="FOLDER", help=say(message("cli.templates")))
    parser.add_argument("--date", metavar="DATE", help=say(message("cli.date")))
    parser.add_argument("--per-member", action="store_true", help=say(message("cli.per_member")))


def run(arguments: argparse.Namespace) -> int:
    with terminal.Progress(arguments.lang or "en") as progress:
        assessment = assessed(arguments, progress, lambda case: _to_report(case, arguments))
        language = progress.language
        try:
            outcome = _write(assessment, arguments, progress)
        except InputError as error:
            raise InputError(error.problems, language) from None
    terminal.show([*verdicts.closing(assessment, language), terminal.painted(outcome.render(language))])
    return 0


def _to_report(case: Case, arguments: argparse.Namespace) -> Case:
    """The members asked for. Too many for one file are refused here, before any is assessed."""
    case = selected_case(case, arguments.members) if arguments.members else case
    is_one_document = not arguments.per_member and Path(arguments.output).suffix.lower()[1:] in DOCUMENTS
    # Only assessing tells which members a checklist lists.
    if is_one_document and arguments.detail != "checklist":
        check_size(case, arguments.detail)
    return case


def _write(assessment: Assessment, arguments: argparse.Namespace, progress: terminal.Progress) -> Message:
    path, language = Path(arguments.output), progress.language
    into_folder = arguments.per_member and (
        arguments.output.endswith(("/", os.sep)) or os.path.isdir(path) or not path.suffix
    )
    date = _date(arguments.date) if arguments.date is not None else report_date(assessment)
    format = "pdf" if into_folder else format_of(path, FORMATS, language)
    engine: Engine = "typst"
    if format == "pdf":
        engine, notice = engine_for(
            assessment,
            arguments.engine,
            arguments.detail,
            arguments.layout,
            has_templates=arguments.templates is not None,
            per_member=arguments.per_member,
        )
        if notice:
            terminal.tell(notice.render(language))
    chosen = {
        "language": language,
        "date": date,
        "layout": arguments.layout,
        "detail": arguments.detail,
        "engine": engine,
    }
    if not arguments.per_member:
        progress.begin(message("cli.writing"), len(assessment.members))
        write_report(assessment, path, templates=arguments.templates, progress=progress.advance, **chosen)
        return message("cli.written", path=path)

    from compliance.publishing.batch import file_names, write_each

    each: Format = "pdf" if into_folder else format_of(path, DOCUMENTS, language)
    folder, prefix = (path, "") if into_folder else (path.parent, f"{path.stem}-")
    _make_folder(folder)
    paths = [folder / name for name in file_names((result.id for result in assessment.members), prefix, f".{each}")]
    options = Options(own_templates=arguments.templates is not None, **chosen)
    progress.begin(message("cli.writing"), len(paths))
    write_each(assessment, paths, each, options, arguments.templates, progress.advance)
    return message("cli.written_each", count=len(paths), path=paths[0])


def _date(text: str) -> datetime.date:
    try:
        return parse_date(text)
    except Refusal as refusal:
        raise InputError(Problem(finding.cause, field="--date") for finding in refusal.findings) from None


def _make_folder(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError([Problem(message("common.cannot_write", reason=error.strerror), str(folder))]) from None
