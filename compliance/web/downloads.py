"""The files that the page hands out."""

from __future__ import annotations

from typing import Literal, TypeAlias

from compliance.errors import InputError, Problem
from compliance.messages import Language, message
from compliance.publishing.writing import Detail, report_bytes
from compliance.reading.cases.sources import open_content
from compliance.reading.files.documents import DataFile
from compliance.reading.files.writing import case_text
from compliance.report.render import Layout
from compliance.web.cases import CASE_NAME, posted_case
from compliance.web.offered import OfferedRules

Download: TypeAlias = Literal["pdf", "docx", "xlsx"]

MEDIA_TYPES = {
    "pdf": "application/pdf",
    "docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}


def case_file(body: bytes) -> str:
    """Unfinished work can be saved too, so the values are not judged."""
    source = open_content(body, CASE_NAME)
    if not isinstance(source, DataFile) or not isinstance(source.data, dict):
        raise InputError([Problem(message("input.not_a_case"))])
    return case_text(source.data)


def report(
    offered: OfferedRules, body: bytes, format: Download, language: Language, layout: Layout, detail: Detail
) -> bytes:
    assessment = offered.assess(posted_case(offered, body))
    return report_bytes(assessment, format, language=language, layout=layout, detail=detail)
