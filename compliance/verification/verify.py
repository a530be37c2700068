"""Whether a PDF report is as it was written, and whether today's rules still give its results."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import TypeVar

from compliance.assessment.results import Assessment
from compliance.assessment.rule_sets import every_graph
from compliance.errors import InputError, Problem
from compliance.messages import message
from compliance.publishing import record, restoring, seal
from compliance.publishing.pdf import MAX_MEGABYTES, Pdf, too_large
from compliance.publishing.writing import document_of, software
from compliance.report.render import choose_engine, render
from compliance.verification import pages, results
from compliance.verification.findings import Discrepancy, Kind, Verification, quoted
from compliance.verification.moves import moves
from compliance.version import __version__

# No page lists more, so a short file cannot ask for hours of work.
_MOST_MEMBERS_A_PAGE = 100
_MOST_MEMBERS_UNLISTED = 10_000
_UNSEALED_RELEASE = "1.0.0"
_UNSEALED_FILE = re.compile(r"(report|case|rules|reading|results)\.json|photo-\d{1,6}\.(jpeg|png)")
_KINDS: dict[str, Kind] = {record.RESULTS: "results", record.MANIFEST: "file", record.SEAL: "file"}

_Stored = TypeVar("_Stored", bound=record.Stored)


def verify(content: bytes, templates: Path | None = None) -> Verification:
    """`templates` is the verifier's own copy of a firm's templates. Raises `InputError` if this is no such report."""
    if len(content) > MAX_MEGABYTES * 10**6:
        raise too_large()
    return _Verifier(content, templates).run()


class _Verifier:
    def __init__(self, content: bytes, templates: Path | None) -> None:
        self.content, self.pdf, self.templates = content, Pdf(content), templates
        self.attached = self.pdf.attachments()
        self.files = dict(reversed(self.attached))
        stored_seal = self.files.pop(record.SEAL, None)
        self.seal = _read(seal.Seal, stored_seal, seal.FORMAT)
        self.found = Verification("en", "?", "")
        if self.seal:
            self.found.seal = record.sha256(self.seal.content())[:32]
        elif stored_seal is not None:
            self.found.differences.append(_changed(record.SEAL))
        self.files = {name: payload for name, payload in self.files.items() if self._belongs(name)}
        self.expected = self.files | ({} if stored_seal is None else {record.SEAL: stored_seal})

    def run(self) -> Verification:
        found = self.found
        found.differences += (
            Discrepancy("file", message("verify.extra_file", name=quoted(name)), name)
            for name, payload in self.attached
            if self.expected.get(name) != payload
        )
        if self.seal:
            found.differences += self._against_seal(self.seal)
        self._additions()
        if manifest := self._manifest():
            found.language, found.version = manifest.options.language, manifest.version
            found.by_other_release = manifest.version != __version__
            found.differences += self._against_stamp(manifest)
            self._recompute(manifest)
        found.differences = list(dict.fromkeys(found.differences))
        if manifest and not self.seal and not found.differences:
            found.not_compared.insert(0, Discrepancy("version", message("verify.unsealed", version=manifest.version)))
        if self.seal and not (found.redrawn or found.differences):
            found.notes.append(message("verify.not_redrawn"))
        return found

    def _belongs(self, name: str) -> bool:
        return name in self.seal.attachments if self.seal else bool(_UNSEALED_FILE.fullmatch(name))

    def _manifest(self) -> record.Manifest | None:
        """None where an alteration has left it unreadable."""
        try:
            if manifest := _read(record.Manifest, self.files.get(record.MANIFEST), record.FORMAT):
                return manifest
            raise InputError([Problem(message("verify.not_a_report"))])
        except InputError:
            if self.seal and _changed(record.MANIFEST) in self.found.differences:
                return None
            raise

    def _against_seal(self, stated: seal.Seal) -> Iterator[Discrepancy]:
        for name, digest in stated.attachments.items():
            if name not in self.files or record.sha256(self.files[name]) != digest:
                yield _changed(name)
        if seal.is_as_written(self.content, stated):
            self.found.condition = "unaltered"
            return
        self.found.condition = "saved_again"
        yield from pages.against_seal(self.pdf, stated.pages)
        if self.pdf.settings().hex() != stated.settings:
            yield Discrepancy("file", message("verify.titles"))

    def _additions(self) -> None:
        """What no report of ours has, whatever its templates."""
        found, signed = self.found, False
        for name in self.pdf.active_parts():
            found.differences.append(Discrepancy("file", message("verify.active", name=name), name))
        for index in range(len(self.pdf)):
            page = index + 1
            for annotation in self.pdf.annotations(index):
                if annotation.kind == "Signature":
                    signed = True
                    if annotation.visible:
                        text = message("verify.visible_signature", page=page)
                        found.not_compared.append(Discrepancy("pages", text, page=page))
                elif annotation.kind != "Link":
                    text = message("verify.annotation", page=page, name=annotation.kind)
                    found.differences.append(Discrepancy("pages", text, page=page))
        if signed:
            found.notes.append(message("verify.signature"))
            found.condition = "signed" if self.seal else found.condition

    def _against_stamp(self, manifest: record.Manifest) -> Iterator[Discrepancy]:
        """The pages print the release and the input's digest, so a sealed report cannot pose as one without a seal."""
        found = self.found
        stated, present = manifest.inputs, record.digests_of(self.files)
        yield from (_changed(name) for name in present | stated if stated.get(name) != present.get(name))
        computed = record.digest(self.files)
        found.digest = self._stamped(record.STAMP, computed)
        if found.digest and found.digest != computed:
            yield Discrepancy("input", message("verify.digest", printed=found.digest, computed=computed))
        if (printed := self._stamped(record.STAMPED_VERSION, manifest.version)) not in ("", manifest.version):
            yield Discrepancy("version", message("verify.stamp", stated=manifest.version, printed=printed))
        if self.seal:
            found.digest = found.digest or computed
        elif (manifest.format, manifest.version) != (1, _UNSEALED_RELEASE):
            yield _changed(record.SEAL)
        elif not found.digest and manifest.options.own_templates:
            found.not_compared.append(Discrepancy("input", message("verify.no_digest")))
        elif not found.digest:
            yield Discrepancy("input", message("verify.no_digest"))

    def _stamped(self, pattern: re.Pattern[str], expected: str) -> str:
        """From the first of the last few pages that has a stamp: someone may have added pages."""
        for page in (*range(len(self.pdf))[:-4:-1], *range(len(self.pdf))[:3]):
            if printed := pattern.findall("".join("".join(self.pdf.lines(page)).split())):
                return expected if expected in printed else str(printed[-1])
        return ""

    def _recompute(self, manifest: record.Manifest) -> None:
        """Only the build that wrote a report must give the same again. For any other, a change is no alteration."""
        found, options = self.found, manifest.options
        same_build = not found.by_other_release and manifest.build == record.installed_build()
        try:
            assessment = self._assessment(options)
            changes = self._changes(assessment, options)
            same_build = same_build and not found.changed_rules
            if same_build:
                found.differences += (change.discrepancy() for change in changes)
            found.verdict, found.headline = assessment.verdict, assessment.headline
            if found.results != "unknown":
                found.moved = moves(changes, assessment)
            if same_build and self._can_redraw(manifest):
                self._redraw(assessment, manifest)
        except InputError as error:
            if self.templates and found.verdict:
                raise
            for problem in error.problems:
                if found.differences:
                    found.differences.append(Discrepancy("input", message("verify.refused", problem=problem)))
                else:
                    text = message("verify.not_recomputed", problem=problem)
                    found.not_compared.append(Discrepancy("input", text, problem.file))

    def _assessment(self, options: record.Options) -> Assessment:
        try:
            stored = record.Rules.model_validate_json(self.files[record.RULES])
        except (ValueError, KeyError):
            raise restoring.damaged(record.RULES) from None
        rules = restoring.rules_from(stored)
        # A report holds the files of another kind of member only if it has such a member.
        has_other_kinds = not stored.built_in.keys() <= rules.files.keys()
        others = (
            [graph for graph in every_graph(rules) if graph.files.keys() <= stored.built_in.keys()]
            if has_other_kinds
            else []
        )
        then, now = stored.built_in, record.built_in_digests([rules, *others])
        changed = [f"rules/{name}"[:200] for name in sorted(now | then) if now.get(name) != then.get(name)]
        if changed:
            self.found.changed_rules = changed
            self.found.notes.append(message("verify.rules_changed", count=len(changed)))
        if stored.own:
            self.found.notes.append(message("verify.own_rules", names=tuple(stored.own)))
        most = _MOST_MEMBERS_A_PAGE * len(self.pdf) + _MOST_MEMBERS_UNLISTED * (options.detail == "checklist")
        return restoring.assessment_from(self.files, rules, most)

    def _changes(self, assessment: Assessment, options: record.Options) -> list[results.Change]:
        try:
            return results.changes(self.files[record.RESULTS], assessment, options.language)
        except (ValueError, KeyError, RecursionError):
            self.found.differences.append(_changed(record.RESULTS))
            return []

    def _can_redraw(self, manifest: record.Manifest) -> bool:
        engine = manifest.options.engine
        if manifest.options.own_templates and self.templates is None:
            return False
        return (engine == "typst" or choose_engine()[0] == engine) and software(engine) == manifest.software

    def _redraw(self, assessment: Assessment, manifest: record.Manifest) -> None:
        """Names the changed lines, and finds a changed page whose digest was made anew."""
        options, found = manifest.options, self.found
        document = replace(
            document_of(assessment, restoring.photos_from(self.files), options),
            stamp=record.stamp(manifest.version, found.digest),
            attachments=tuple(record.attachments(self.files, options.language)),
        )
        templates = self.templates if options.own_templates and options.engine == "weasyprint" else None
        fresh = render(document, "pdf", layout=options.layout, engine=options.engine, templates=templates)
        found.redrawn = True
        if found.condition == "unaltered" and self.seal and record.sha256(fresh) == self.seal.file:
            return
        differences = list(pages.against_redrawn(self.pdf, Pdf(fresh)))
        if differences and templates:
            found.not_compared.append(Discrepancy("pages", message("verify.other_templates")))
        else:
            told_better = {pages.changed(finding.page) for finding in differences if finding.page}
            found.differences = [finding for finding in found.differences if finding not in told_better] + differences


def _changed(name: str) -> Discrepancy:
    return Discrepancy(_KINDS.get(name, "input"), message("verify.input_changed", name=quoted(name)), name)


def _read(model: type[_Stored], content: bytes | None, newest_format: int) -> _Stored | None:
    """None if it is absent or damaged. Raises `InputError` if a later release wrote it."""
    try:
        data = json.loads(content or b"")
        if type(data["format"]) is int and data["format"] > newest_format:
            raise InputError([Problem(message("verify.newer", number=data["format"]))])
        return model.model_validate(data)
    except (ValueError, KeyError, TypeError, RecursionError):
        return None
