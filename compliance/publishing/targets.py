"""Where results may be written, and in what format."""

from __future__ import annotations

import os
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

from compliance.errors import InputError, Problem, nearest
from compliance.messages import Language, message

if TYPE_CHECKING:
    from compliance.assessment.results import Assessment
    from compliance.publishing.writing import FileFormat
    from compliance.report.render import Format

TABLES: tuple[FileFormat, ...] = ("xlsx", "csv")
DOCUMENTS: tuple[Format, ...] = ("pdf", "html", "docx")
FORMATS: tuple[FileFormat, ...] = (*DOCUMENTS, *TABLES)

_Format = TypeVar("_Format", bound=str)


def format_of(path: Path, formats: tuple[_Format, ...], language: Language) -> _Format:
    """The format that the file's suffix names."""
    suffix, known = path.suffix.lower(), tuple(f".{format}" for format in formats)
    if suffix not in known:
        problem = Problem(message("results.bad_suffix", known=known), str(path), suggestion=nearest(suffix, known))
        raise InputError([problem], language)
    return formats[known.index(suffix)]


def check_target(path: Path, assessment: Assessment, language: Language) -> None:
    """Refuse, before any long work, a path that cannot be written or that the case was read from."""
    if any(_same_file(path, source) for source in assessment.case.files):
        cause = message("results.over_input")
    elif not os.path.isdir(path.parent):
        cause = message("results.no_folder", folder=path.parent)
    elif os.path.exists(path) and not os.path.isfile(path):
        cause = message("results.not_a_file")
    else:
        return
    raise InputError([Problem(cause, str(path))], language)


def _same_file(one: Path, other: Path) -> bool:
    with suppress(OSError, ValueError):
        return one.samefile(other)
    return False
