"""The files that a report carries. Reports outlive releases: a later one may add a format, and must still read this."""

from __future__ import annotations

import datetime
import hashlib
import json
import platform
import re
import sys
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from functools import cache
from importlib import metadata
from pathlib import Path, PurePath
from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, Field

from compliance import resources
from compliance.assessment.results import Assessment
from compliance.engine.rules import RuleSet
from compliance.errors import InputError, Problem
from compliance.members.case import Case
from compliance.messages import LANGUAGES, Language, Wording, message
from compliance.reading.forces.joining import joined_in
from compliance.report.compose.outline import Detail
from compliance.report.document import Attachment, Photo
from compliance.report.photos import load_photo
from compliance.report.render import Engine, Layout

FORMAT = 2
MANIFEST, CASE, RULES, READING, RESULTS = "report.json", "case.json", "rules.json", "reading.json", "results.json"
SEAL, FORCES = "seal.json", "forces.json"
STAMP = re.compile(r"SHA-256:([0-9a-f]{32})")
STAMPED_VERSION = re.compile(r"compliance([0-9A-Za-z.+-]{1,40})·SHA-256:")
_DESCRIPTIONS = {
    MANIFEST: message("verify.about_manifest"),
    CASE: message("verify.about_case"),
    RULES: message("verify.about_rules"),
    READING: message("verify.about_reading"),
    RESULTS: message("verify.about_results"),
    FORCES: message("forces.about_extract"),
    SEAL: message("verify.about_seal"),
}
_OUTPUTS = (MANIFEST, RESULTS, SEAL)
_MEDIA_TYPES = {".json": "application/json", ".jpeg": "image/jpeg", ".png": "image/png"}


class Stored(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")

    def content(self) -> bytes:
        return stored(self.model_dump(mode="json"))


class Options(Stored):
    language: Language
    date: datetime.date
    layout: Layout = "modern"
    detail: Detail = "full"
    engine: Engine = "typst"
    own_templates: bool = False


class Manifest(Stored):
    """`software` names what laid the pages out, and `build` is `installed_build()`. Format 1 has no seal.

    `inputs` has the SHA-256 of each file that the printed digest covers.
    """

    format: Literal[1, 2]
    version: Annotated[str, Field(pattern=r"^[0-9A-Za-z.+-]{1,40}$")]
    software: Annotated[str, Field(max_length=200)]
    build: str = ""
    options: Options
    inputs: dict[str, str]


class Rules(Stored):
    """`own` holds a user's files, the set itself first. `built_in` has the SHA-256 of each shipped one."""

    name: str
    own: dict[str, str]
    built_in: dict[str, str]


class StoredProblem(Stored):
    """A `Problem`, with its cause in each of `LANGUAGES`."""

    cause: tuple[str, str, str]
    file: str | None
    line: int | None
    field: str | None
    cell: str | None
    suggestion: str | None

    def problem(self) -> Problem:
        return Problem(Wording(*self.cause), self.file, self.line, self.field, self.cell, self.suggestion)


class Reading(Stored):
    """What only the original files could tell: the line or cell of each remark, and which picture has which name."""

    general: list[StoredProblem]
    members: dict[str, list[StoredProblem]]
    rejected: dict[int, list[StoredProblem]]
    photos: dict[str, str]


def stored(data: object) -> bytes:
    # A lone surrogate, from a file name in another encoding, becomes its JSON escape.
    return (json.dumps(data, ensure_ascii=False, indent=1) + "\n").encode("utf-8", "backslashreplace")


def sha256(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def digests_of(files: Mapping[str, bytes]) -> dict[str, str]:
    return {name: sha256(files[name]) for name in sorted(files) if name not in _OUTPUTS}


def digest(files: Mapping[str, bytes]) -> str:
    """The first half of the SHA-256 of what `sha256sum` prints for the input files, in the order of their names."""
    return sha256("".join(f"{digest}  {name}\n" for name, digest in digests_of(files).items()).encode())[:32]


@cache
def installed_build() -> str:
    """Equal only where the same code, rules, texts and libraries would compute and draw the same report."""
    libraries = ("numpy", "scipy", "pint", "pydantic", "pillow", "fonttools", "jinja2")
    found = hashlib.sha256(f"{sys.version} {platform.machine()} {[*map(metadata.version, libraries)]}".encode())
    for folder, pattern in ((resources.PACKAGE, "*.py"), (resources.RULES, "*.yaml"), (resources.TEMPLATES, "*.*")):
        for path in sorted(filter(Path.is_file, folder.rglob(pattern))):
            found.update(path.read_bytes())
    return found.hexdigest()[:32]


def stamp(version: str, digest: str) -> str:
    return f"compliance {version} · SHA-256:{digest}"


def portable(assessment: Assessment) -> Assessment:
    """With no trace of where the files lay, so that the same input gives the same report from any folder."""

    def moved(problems: Iterable[Problem]) -> tuple[Problem, ...]:
        return tuple(replace(problem, file=problem.file and PurePath(problem.file).name) for problem in problems)

    case = assessment.case
    changes = {
        "source": None,
        "rules": assessment.rules.id,
        "data": case.data | {"rules": assessment.rules.id},
        "general_notices": moved(case.general_notices),
        "member_notices": {id: moved(member_notices) for id, member_notices in case.member_notices.items()},
        "rejected": tuple(replace(rejected, problems=moved(rejected.problems)) for rejected in case.rejected),
    }
    return replace(assessment, case=case.model_copy(update=changes))


def photo_names(case: Case) -> list[str]:
    names = (case.project.logo, *(defect.photo for member in case.members for defect in member.all_defects))
    return list(dict.fromkeys(filter(None, names)))


def photos_of(case: Case) -> dict[str, Photo]:
    """The logo and the photographs by their names in the case. Every faulty one is reported."""
    photos: dict[str, Photo] = {}
    problems: list[Problem] = []
    for name in photo_names(case):
        try:
            photos[name] = load_photo(case.folder, name, "")
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(problems)
    return photos


def built_in_digests(graphs: Iterable[RuleSet]) -> dict[str, str]:
    return text_digests({name: text for graph in graphs for name, text in graph.files.items()})


def input_files(assessment: Assessment, photos: Mapping[str, Photo]) -> dict[str, bytes]:
    case, rules = assessment.case, assessment.rules
    files = {name: f"photo-{number}.{photo.format}" for number, (name, photo) in enumerate(photos.items(), 1)}
    reading = Reading(
        general=remarks(case.general_notices),
        members={id: remarks(member_notices) for id, member_notices in case.member_notices.items()},
        rejected={rejected.index: remarks(rejected.problems) for rejected in case.rejected},
        photos=files,
    )
    return {
        CASE: stored(case.data),
        RULES: Rules(name=rules.id, own=dict(rules.user_files), built_in=built_in_digests(assessment.graphs)).content(),
        READING: reading.content(),
        **_force_table(case),
    } | {files[name]: photo.content for name, photo in photos.items()}


def _force_table(case: Case) -> dict[str, bytes]:
    """Every row of the members' elements as it was read, so that all that follows can be done again."""
    elements = (element for member in case.members for forces in joined_in(member) for element in forces.elements)
    return {FORCES: case.force_table.table.extract(elements)} if case.force_table else {}


def text_digests(texts: Mapping[str, str]) -> dict[str, str]:
    return {name: sha256(texts[name].encode()) for name in sorted(texts)}


def remarks(problems: Iterable[Problem]) -> list[StoredProblem]:
    def fields(problem: Problem) -> dict[str, Any]:
        place = {"file": problem.file, "line": problem.line, "field": problem.field, "cell": problem.cell}
        return place | {"cause": tuple(map(problem.cause.render, LANGUAGES)), "suggestion": problem.suggestion}

    return [StoredProblem(**fields(problem)) for problem in problems]


def attachments(files: Mapping[str, bytes], language: Language) -> Iterator[Attachment]:
    """The seal is a blank, to be filled in once the pages are laid out."""
    files = {**files, SEAL: b"{}"}
    for name in sorted(files):
        about = _DESCRIPTIONS.get(name, message("verify.about_photo")).render(language)
        role: Literal["source", "data"] = "data" if name in _OUTPUTS else "source"
        yield Attachment(name, _MEDIA_TYPES[PurePath(name).suffix], about, files[name], role)
