"""The functions that `compliance` exports."""

from __future__ import annotations

import datetime
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from compliance.assessment import assess as engine
from compliance.assessment.results import Assessment
from compliance.assessment.rule_sets import load_rules, vocabulary
from compliance.errors import InputError
from compliance.members.case import Case
from compliance.messages import Language
from compliance.reading.cases.load import read_case, read_case_data
from compliance.reading.values.vocabulary import Vocabulary

if TYPE_CHECKING:
    from compliance.publishing.writing import Detail
    from compliance.report.render import Engine, Layout

__all__ = ["Assessment", "Case", "InputError", "assess", "load_case", "write_report"]


def vocabulary_for(rules: str, folder: Path | None) -> Vocabulary:
    return vocabulary(load_rules(rules, folder))


def load_case(
    source: str | Path | Mapping[str, object],
    *,
    rules: str | None = None,
    consequence_class: str | None = None,
    skip_invalid: bool = False,
    deciding: str | Sequence[str] | None = None,
) -> Case:
    """A case from a file or a schedule, or from the same keys as data. Raises `InputError` with every fault.

    `rules`, `consequence_class` and `deciding` override the case's. `deciding` names the forces that `verdict` is the
    worst of, such as `["mandatory"]`. `skip_invalid` sets faulty members aside instead of raising.
    """
    if isinstance(source, str | Path):
        return read_case(
            source,
            vocabulary_for,
            rules=rules,
            consequence_class=consequence_class,
            skip_invalid=skip_invalid,
            deciding=deciding,
        )
    return read_case_data(
        dict(source),
        vocabulary_for,
        rules=rules,
        consequence_class=consequence_class,
        skip_invalid=skip_invalid,
        rules_folder=Path.cwd(),
        deciding=deciding,
    )


def assess(case: Case, *, progress: Callable[[int], None] | None = None) -> Assessment:
    """Every member's verdicts. `progress` is told how many members are done."""
    return engine.assess(case, load_rules(case.rules, case.rules_folder), progress)


def write_report(
    assessment: Assessment,
    path: str | Path,
    *,
    language: Language | None = None,
    layout: Layout = "modern",
    detail: Detail = "full",
    engine: Engine | None = None,
    templates: str | Path | None = None,
    date: datetime.date | None = None,
    members: str | Sequence[str] | None = None,
    progress: Callable[[int], None] | None = None,
) -> None:
    """Write a `.pdf`, `.html` or `.docx` report, or the results as `.xlsx` or `.csv`, whole or not at all.

    `language` and `date` default to the case's. Raises `InputError` for a path, picture or template that is at fault.
    `members` are the ids to report on, if not all. `progress` is told how many members are composed.
    """
    from compliance.files import write_atomically
    from compliance.publishing.selection import selected
    from compliance.publishing.targets import FORMATS, check_target, format_of
    from compliance.publishing.writing import report_bytes

    path, language = Path(path), language or assessment.language
    format = format_of(path, FORMATS, language)
    check_target(path, assessment, language)
    try:
        content = report_bytes(
            assessment if members is None else selected(assessment, members),
            format,
            language=language,
            layout=layout,
            detail=detail,
            engine=engine,
            templates=None if templates is None else Path(templates),
            date=date,
            progress=progress,
        )
        write_atomically(path, content)
    except InputError as error:
        raise InputError(error.problems, language) from None
