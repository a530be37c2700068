"""From a document or a schedule to a case, gathering every problem on the way."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path, PurePath
from typing import TYPE_CHECKING, Any, cast

from compliance.errors import InputError, Problem, nearest
from compliance.members.case import Case
from compliance.members.forces import ForceKeys
from compliance.members.heading import FORMAT, CaseHeading
from compliance.members.kinds import KINDS
from compliance.members.project import LANGUAGE
from compliance.messages import Language, message
from compliance.reading.cases.confirmations import read_confirmations
from compliance.reading.cases.roster import Roster
from compliance.reading.cases.sources import open_tables
from compliance.reading.files.documents import DataFile
from compliance.reading.files.limits import MAX_MEMBERS, MAX_PROBLEMS
from compliance.reading.files.tables import FileTable
from compliance.reading.forces.interpretation import Forces
from compliance.reading.forces.joining import joined_in
from compliance.reading.forces.table import ForceTable
from compliance.reading.schedules.entries import InDocument, MemberEntry
from compliance.reading.values.declared import DeclaredField
from compliance.reading.values.refusal import Finding, Refusal, excerpt
from compliance.reading.values.validation import validate
from compliance.reading.values.vocabulary import Vocabulary, VocabularyFor

if TYPE_CHECKING:
    from compliance.reading.schedules.headings import ColumnMap
    from compliance.reading.schedules.schedule import Schedule

_MEMBER_KEYS = ("members", "common", "cracks", "columns")
_OPTIONS = {"rules": "--rules", "consequence_class": "--class", "deciding": "--deciding"}
_BUILT_IN_RULES = {"dbn": "dbn", "snip": "snip", "gost": "gost", "дбн": "dbn", "снип": "snip", "гост": "gost"}


class Assembly:
    """`folder` is where the files that the case names may be read from."""

    def __init__(
        self,
        source: DataFile | list[FileTable],
        rules: str | None,
        consequence_class: str | None,
        folder: Path | None,
        deciding: str | Sequence[str] | None = None,
    ) -> None:
        self.folder = folder
        self.tables = None if isinstance(source, DataFile) else source
        if not isinstance(source, DataFile):
            source = DataFile({"format": str(FORMAT)}, source[0].file if source else None)
        self.document = source
        self.files = [source.file] if folder and source.file else []
        self.problems = list(source.problems)
        self.schedule: Schedule | None = None
        self.inputs: Mapping[str, DeclaredField] = {}
        if isinstance(source.data, dict) and "limit_state" in source.data:
            raise InputError([Problem(message("input.reliability_problem"), source.file)])
        if not isinstance(source.data, dict) or not source.data.keys() & {*CaseHeading.model_fields, *_MEMBER_KEYS}:
            raise InputError([Problem(message("input.not_a_case"), source.file)])
        given = zip(_OPTIONS, (rules, consequence_class), strict=False)
        self.overrides: dict[str, Any] = {key: typed for key, typed in given if typed}
        if deciding is not None:
            self.overrides["deciding"] = (
                deciding.replace(",", " ").split() if isinstance(deciding, str) else [*deciding]
            )
        self.data: dict[str, Any] = {
            key: value for key, value in source.data.items() if key not in _MEMBER_KEYS
        } | self.overrides
        if isinstance(typed := self.data.get("rules"), str):
            self.data["rules"] = rules_name(typed)

    def refuse_rules_path(self, loaded: str | None) -> None:
        """`loaded` is the name of a user's set that has been read already."""
        rules = self.data.get("rules")
        if rules == loaded:
            return
        if "rules" not in self.overrides and isinstance(rules, str) and not re.fullmatch(r"[\w -]*", rules):
            self.report(Finding(message("input.no_paths", text=excerpt(rules)), ("rules",)))
            raise self.error()

    def case(
        self,
        vocabulary_for: VocabularyFor,
        rules_folder: Path | None,
        skip_invalid: bool,
        table: ForceTable | None = None,
    ) -> Case:
        self.take_confirmations()
        heading, findings = validate(CaseHeading, self.data, None)
        for finding in findings:
            self.report(finding)
        vocabulary = self.vocabulary(vocabulary_for, rules_folder)
        try:
            entries = self.entries()
        except InputError as error:
            self.problems += error.problems
            raise self.error() from None
        forces = self.forces(table)
        roster = Roster(entries, vocabulary, skip_invalid, forces)
        if not skip_invalid or not roster.members or self.problems:
            self.problems += (problem for rejected in roster.rejected for problem in rejected.problems)
        if self.problems or heading is None:
            if self.data.get("forces"):  # a table that cannot be used is one fault, not one for each member
                self.problems = [problem for problem in self.problems if problem.cause != message("forces.no_table")]
            raise self.error()
        checks = tuple(_check_id(check, vocabulary) for check in heading.checks)
        return Case.model_construct(
            **dict(heading.model_copy(update={"checks": checks})),
            members=tuple(roster.members),
            source=PurePath(self.document.file).name if self.document.file else None,
            folder=self.folder.absolute() if self.folder else None,
            files=tuple(Path(file).absolute() for file in self.files),
            rules_folder=rules_folder,
            member_notices=roster.notices,
            force_table=forces,
            general_notices=(*(self.schedule.notices if self.schedule else ()), *self.force_notices(forces, roster)),
            rejected=tuple(roster.rejected),
            data=self.data | {"members": roster.data},
        )

    def forces(self, table: ForceTable | None) -> Forces | None:
        typed = self.data.get("forces")
        keys, _ = (
            validate(ForceKeys, {"file": typed} if isinstance(typed, str) else typed, None) if typed else (None, [])
        )
        if keys is None:
            return None
        from compliance.reading.forces.opening import open_forces

        self.files += [str(self.folder / keys.file)] if self.folder else []
        try:
            return open_forces(keys, self.folder, table)
        except Refusal as refusal:
            for finding in refusal.findings:
                self.report(finding.under("forces"))
        except InputError as error:
            self.problems += error.problems
        return None

    def force_notices(self, forces: Forces | None, roster: Roster) -> Iterator[Problem]:
        if forces:
            yield from (self.document.problem(finding.under("forces")) for finding in forces.notices())
            if not roster.rejected and not any(any(joined_in(member)) for member in roster.members):
                yield self.document.problem(Finding(message("forces.no_elements"), ("forces",)))

    def take_confirmations(self) -> None:
        """Puts the entries of the firm's file in place of its name, so that a report stores them with the case."""
        name = self.data.get("confirmed")
        if not isinstance(name, str):
            return
        self.data["confirmed"] = []
        if self.folder is None:
            self.report(Finding(message("input.no_paths", text=excerpt(name)), ("confirmed",)))
            return
        # Like a rule set, it serves many projects, and so may lie outside the case's folder.
        path = self.folder / name.strip().replace("\\", "/")
        try:
            self.data["confirmed"] = read_confirmations(path)
            self.files.append(str(path))
        except InputError as error:
            self.problems += error.problems

    def report(self, finding: Finding) -> None:
        key = str(finding.path[0]) if finding.path else ""
        if key in self.overrides:
            self.problems.append(Problem(finding.cause, field=_OPTIONS[key], suggestion=finding.suggestion))
        elif self.tables is not None and key in _OPTIONS:
            cause = message("input.schedule_needs", key=key, option=_OPTIONS[key])
            self.problems.append(Problem(cause, self.document.file))
        else:
            self.problems.append(self.document.problem(finding))

    def error(self) -> InputError:
        language = "en"
        with suppress(Refusal, KeyError, TypeError, AttributeError):
            language = str(LANGUAGE.parse(self.data["project"]["language"]))
        problems = list(dict.fromkeys(self.problems))
        if len(problems) > MAX_PROBLEMS:
            problems[MAX_PROBLEMS:] = [Problem(message("input.more_problems", limit=MAX_PROBLEMS))]
        return InputError(problems, cast(Language, language))

    def vocabulary(self, vocabulary_for: VocabularyFor, rules_folder: Path | None) -> Vocabulary | None:
        rules = self.data.get("rules")
        if not isinstance(rules, str) or not rules or not rules.isprintable():
            return None
        try:
            vocabulary = vocabulary_for(rules, rules_folder)
        except InputError as error:
            for problem in error.problems:
                if problem.file is None:
                    self.report(Finding(problem.cause, ("rules",), problem.suggestion))
                else:
                    self.problems.append(problem)
            return None
        self.inputs = vocabulary.inputs if vocabulary else {}
        checks = self.data.get("checks")
        for index, check in enumerate(checks if isinstance(checks, list) else [checks]):
            if vocabulary and isinstance(check, str) and _check_id(check, vocabulary) not in vocabulary.checks:
                vocabulary = _with_checks_of_every_kind(vocabulary)
            if vocabulary and isinstance(check, str) and _check_id(check, vocabulary) not in vocabulary.checks:
                cause = message("input.unknown_check", text=excerpt(check))
                self.report(Finding(cause, ("checks", index), nearest(check, vocabulary.checks)))
        return vocabulary

    def entries(self) -> list[MemberEntry]:
        document = self.document
        members, common, cracks, _ = (document.data.get(key) for key in _MEMBER_KEYS)
        entries: list[MemberEntry] = []
        before = len(self.problems)
        if self.tables is not None or isinstance(members, str):
            entries = self.read_tables("members", "member").members
        elif not isinstance(members, list):
            cause = message("input.expected_members") if members else message("input.missing", key="members")
            self.report(Finding(cause, ("members",)))
        elif len(members) > MAX_MEMBERS:
            self.report(Finding(message("input.too_many_members", limit=MAX_MEMBERS), ("members",)))
        else:
            entries = [
                MemberEntry(member, InDocument(document, ("members", index))) for index, member in enumerate(members)
            ]
        if not entries and len(self.problems) == before:
            self.problems.append(
                replace(document.problem(Finding(message("input.no_members"), ("members",))), field=None)
            )
        if cracks is not None and cracks != members:
            self.read_tables("cracks", "crack")
        if self.schedule:
            self.schedule.attach_cracks(entries)
            self.problems += self.schedule.problems
        self.share(common, entries)
        return entries

    def share(self, common: Any, entries: list[MemberEntry]) -> None:
        if isinstance(common, dict) and "id" not in common:
            shared = MemberEntry(common, InDocument(self.document, ("common",)))
            for entry in entries:
                entry.shared += (shared,)
        elif common is not None:
            self.report(Finding(message("input.bad_common"), ("common",)))

    def read_tables(self, key: str, kind: str) -> Schedule:
        from compliance.reading.schedules.schedule import Schedule

        self.schedule = self.schedule or Schedule(self.column_map(), inputs=self.inputs)
        try:
            tables = open_tables(self.document.data[key], self.folder) if self.tables is None else self.tables
        except Refusal as refusal:
            self.report(refusal.findings[0].under(key))
        else:
            self.files += (table.file for table in tables[:1] if self.folder)
            self.schedule.add(tables, kind)
        return self.schedule

    def column_map(self) -> ColumnMap:
        from compliance.reading.schedules.headings import ColumnMap, is_meaning

        typed = self.document.data.get("columns") or {}
        if not isinstance(typed, dict):
            self.report(Finding(message("schedules.bad_columns"), ("columns",)))
            return ColumnMap()
        meanings = {name: key for name, key in typed.items() if isinstance(key, str) and is_meaning(key)}
        for name in typed:
            if name not in meanings:
                self.report(Finding(message("schedules.bad_meaning", text=excerpt(typed[name])), ("columns", name)))
        return ColumnMap(meanings)


def rules_name(typed: str) -> str:
    return _BUILT_IN_RULES.get(typed.strip().casefold(), typed.strip())


def _with_checks_of_every_kind(vocabulary: Vocabulary) -> Vocabulary:
    for kind in KINDS.values() if vocabulary.of_kind else ():
        with suppress(InputError):  # a member of that kind reports it
            assert vocabulary.of_kind
            vocabulary = replace(vocabulary, checks=vocabulary.checks | vocabulary.of_kind(kind.name).checks)
    return vocabulary


def _check_id(typed: str, vocabulary: Vocabulary | None) -> str:
    check = typed.strip()
    return check if vocabulary and check in vocabulary.checks else check.casefold()
