"""An assessment made again from a report's files. No path that they name is opened."""

from __future__ import annotations

import io
import json
import warnings
from collections.abc import Mapping
from dataclasses import replace

from PIL import Image, ImageFile

from compliance.assessment.assess import assess
from compliance.assessment.results import Assessment
from compliance.assessment.rule_sets import load_rule_texts, load_rules, vocabulary
from compliance.engine.rulefiles.loading import MAX_FILE_BYTES
from compliance.engine.rules import RuleSet
from compliance.errors import NOT_THE_FILES_FAULT, InputError, Problem
from compliance.members.case import Case
from compliance.messages import message
from compliance.publishing import record
from compliance.reading.cases.load import read_case_data
from compliance.reading.forces.table import ForceTable
from compliance.report.document import Photo
from compliance.report.photos import LONGEST_SIDE


def rules_from(stored: record.Rules) -> RuleSet:
    if any(len(text) > MAX_FILE_BYTES for text in stored.own.values()):
        raise damaged(record.RULES)
    return load_rule_texts(stored.own) if stored.own else load_rules(stored.name)


def assessment_from(files: Mapping[str, bytes], rules: RuleSet, most_members: int) -> Assessment:
    try:
        data = json.loads(files[record.CASE])
        reading = record.Reading.model_validate_json(files[record.READING])
        if len(data["members"]) > most_members:
            raise damaged(record.CASE)
    except (ValueError, KeyError, TypeError, RecursionError):
        raise damaged(f"{record.CASE}, {record.READING}") from None
    try:
        table = ForceTable.restored(files[record.FORCES]) if data.get("forces") else None
    except (ValueError, KeyError, RecursionError):
        raise damaged(record.FORCES) from None
    case = read_case_data(data, lambda *_: vocabulary(rules), skip_invalid=bool(reading.rejected), force_table=table)
    return assess(_with_places(case, reading), rules)


def _with_places(case: Case, reading: record.Reading) -> Case:
    """Who is rejected and what is remarked on is found afresh; the record only says where it was typed."""
    notices = dict(case.member_notices)
    for id, stored in reading.members.items():
        if {remark.cause for remark in record.remarks(case.notices_for(id))} <= {remark.cause for remark in stored}:
            notices[id] = tuple(remark.problem() for remark in stored)
    rejected = tuple(
        replace(
            rejected,
            problems=tuple(one.problem() for one in reading.rejected.get(rejected.index, ())) or rejected.problems,
        )
        for rejected in case.rejected
    )
    general = tuple(problem.problem() for problem in reading.general)
    return case.model_copy(update={"member_notices": notices, "rejected": rejected, "general_notices": general})


def photos_from(files: Mapping[str, bytes]) -> dict[str, Photo]:
    names = record.Reading.model_validate_json(files[record.READING]).photos
    return {name: _photo(file, files.get(file, b"")) for name, file in names.items()}


def _photo(name: str, content: bytes) -> Photo:
    ImageFile.LOAD_TRUNCATED_IMAGES = False
    try:
        with (
            warnings.catch_warnings(action="ignore"),
            Image.open(io.BytesIO(content), formats=("JPEG", "PNG")) as image,
        ):
            if max(image.size) > LONGEST_SIDE or image.mode != "RGB":
                raise damaged(name)
            image.load()
            return Photo(content, *image.size)
    except NOT_THE_FILES_FAULT:
        raise
    except Exception:  # each of Pillow's decoders has its own errors
        raise damaged(name) from None


def damaged(name: str) -> InputError:
    return InputError([Problem(message("verify.damaged"), name)])
