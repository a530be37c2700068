"""An assessment as the bytes of a file, stamped and, in a PDF, with all that is needed to verify it."""

from __future__ import annotations

import datetime
import os
from collections.abc import Callable, Mapping
from dataclasses import replace
from importlib import metadata
from pathlib import Path
from typing import Literal, TypeAlias

from compliance.assessment.results import Assessment
from compliance.errors import InputError, Problem
from compliance.exports.json_text import json_pieces
from compliance.messages import Language, message
from compliance.publishing import record
from compliance.publishing.engines import engine_for
from compliance.report.compose import compose
from compliance.report.compose.outline import Detail
from compliance.report.document import Document, Photo
from compliance.report.render import Engine, Format, Layout, render
from compliance.version import __version__

__all__ = ["Detail", "FileFormat", "document_of", "report_bytes", "report_date", "software", "written"]

FileFormat: TypeAlias = Format | Literal["xlsx", "csv"]
Progress: TypeAlias = Callable[[int], None] | None


def report_bytes(
    assessment: Assessment,
    format: FileFormat,
    *,
    language: Language | None = None,
    layout: Layout = "modern",
    detail: Detail = "full",
    engine: Engine | None = None,
    templates: Path | None = None,
    date: datetime.date | None = None,
    progress: Progress = None,
) -> bytes:
    if format == "pdf":
        engine, _ = engine_for(assessment, engine, detail, layout, has_templates=templates is not None)
    options = record.Options(
        language=language or assessment.language,
        date=date or report_date(assessment),
        layout=layout,
        detail=detail,
        engine=engine if engine and format == "pdf" else "typst",
        own_templates=templates is not None,
    )
    assessment = record.portable(assessment)
    if format == "xlsx":
        from compliance.exports.workbook import xlsx_bytes

        return xlsx_bytes(assessment, options.language, options.date)
    if format == "csv":
        from compliance.exports.delimited import csv_bytes

        return csv_bytes(assessment, options.language)
    return written(assessment, record.photos_of(assessment.case), format, options, templates, progress)


def written(
    assessment: Assessment,
    photos: Mapping[str, Photo],
    format: Format,
    options: record.Options,
    templates: Path | None,
    progress: Progress = None,
) -> bytes:
    files = record.input_files(assessment, photos)
    stamp = record.stamp(__version__, record.digest(files))
    document = replace(document_of(assessment, photos, options, progress), stamp=stamp)
    if format == "pdf":
        manifest = record.Manifest(
            format=2,
            version=__version__,
            software=software(options.engine),
            build=record.installed_build(),
            options=options,
            inputs=record.digests_of(files),
        )
        files[record.MANIFEST] = manifest.content()
        files[record.RESULTS] = "".join(json_pieces(assessment, options.language)).encode()
        document = replace(document, attachments=tuple(record.attachments(files, options.language)))
    content = render(document, format, layout=options.layout, engine=options.engine, templates=templates)
    if format != "pdf":
        return content
    from compliance.publishing.seal import sealed

    return sealed(content, files)


def document_of(
    assessment: Assessment, photos: Mapping[str, Photo], options: record.Options, progress: Progress = None
) -> Document:
    """No picture is read from a file here."""

    def captioned(name: str, caption: str) -> Photo:
        if name not in photos:
            raise InputError([Problem(message("layout.photo_missing"), name)])
        return replace(photos[name], caption=caption)

    return compose(
        assessment,
        language=options.language,
        detail=options.detail,
        date=options.date,
        photos=captioned,
        progress=progress,
    )


def report_date(assessment: Assessment) -> datetime.date:
    """The case's date, else that of `SOURCE_DATE_EPOCH`, else today's."""
    if assessment.case.project.date:
        return assessment.case.project.date
    if not (seconds := os.environ.get("SOURCE_DATE_EPOCH", "").strip()):
        return datetime.date.today()
    try:
        return datetime.datetime.fromtimestamp(int(seconds), datetime.UTC).date()
    except (ValueError, OverflowError, OSError):
        raise InputError([Problem(message("results.bad_epoch", text=seconds), field="SOURCE_DATE_EPOCH")]) from None


def software(engine: Engine) -> str:
    """The versions on which the places of the letters depend."""
    name = f"{engine} {metadata.version(engine)}"
    if engine == "typst":
        return name
    from weasyprint.text.ffi import pango

    return f"{name}, Pango {pango.pango_version()}"
