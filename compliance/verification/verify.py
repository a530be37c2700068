"""A PDF report recomputed from the input that it carries."""

from __future__ import annotations

import json
import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from compliance.assessment.results import Assessment
from compliance.engine.rules import RuleSet
from compliance.errors import InputError, Problem
from compliance.exports.json_text import json_pieces
from compliance.messages import Text, message
from compliance.publishing import record, restoring
from compliance.publishing.writing import document_of, software
from compliance.report.document import Document
from compliance.report.render import choose_engine, render
from compliance.verification import results
from compliance.verification.findings import Discrepancy, Verification, quoted
from compliance.verification.pages import Comparison
from compliance.verification.pdf import MAX_MEGABYTES, Pdf, too_large
from compliance.verification.wording import missing_words
from compliance.version import __version__

# No page lists more, so a short file cannot ask for hours of work.
_MOST_MEMBERS_A_PAGE = 100
_MOST_MEMBERS_UNLISTED = 10_000
_OUR_FILE = re.compile(r"(report|case|rules|reading|results)\.json|photo-\d{1,6}\.(jpeg|png)")


def verify(content: bytes, templates: Path | None = None) -> Verification:
    """`templates` is the verifier's own copy of a firm's templates. Raises `InputError` if this is no such report."""
    if len(content) > MAX_MEGABYTES * 10**6:
        raise too_large()
    return _Verifier(content, templates).run()


class _Verifier:
    def __init__(self, content: bytes, templates: Path | None) -> None:
        self.content, self.pdf = content, Pdf(content)
        attached = self.pdf.attachments()
        self.files = {name: payload for name, payload in reversed(attached) if _OUR_FILE.fullmatch(name)}
        self.manifest = _manifest(self.files)
        self.options = self.manifest.options
        self.templates = templates if self.options.own_templates else None
        digest = self._stamped(record.STAMP, record.digest(self.files))
        self.found = Verification(self.options.language, self.manifest.version, digest)
        self.found.differences += (
            Discrepancy("file", message("verify.extra_file", name=quoted(name)), name)
            for name, payload in attached
            if self.files.get(name) != payload
        )

    def run(self) -> Verification:
        found = self.found
        found.differences += self._inputs()
        self._release()
        self._additions()
        if found.by_other_release:
            self._as_now_computed()
            return found
        try:
            assessment = self._recomputed()
            found.differences += self._results(assessment, results.differences)
            document = document_of(assessment, restoring.photos_from(self.files), self.options)
        except InputError as error:
            found.differences += (
                Discrepancy("input", message("verify.refused", problem=problem), problem.file)
                for problem in error.problems
            )
            found.not_compared.append(Discrepancy("pages", message("verify.not_recomputed")))
        else:
            attachments = tuple(record.attachments(self.files, self.options.language))
            stamp = record.stamp(self.manifest.version, found.digest or record.digest(self.files))
            self._pages(replace(document, stamp=stamp, attachments=attachments))
        return found

    def _stamped(self, pattern: re.Pattern[str], expected: str) -> str:
        """From the first of the last few pages that has a stamp: someone may have added pages."""
        for page in (*range(len(self.pdf))[:-4:-1], *range(len(self.pdf))[:3]):
            if printed := pattern.findall("".join("".join(self.pdf.lines(page)).split())):
                return expected if expected in printed else str(printed[-1])
        return ""

    def _release(self) -> None:
        """No digest covers the manifest's version, so the pages, or else the rules' digests, must bear it out."""
        stated = self.manifest.version
        if stated == __version__:
            return
        printed = self._stamped(record.STAMPED_VERSION, stated)
        if printed == stated or (not printed and self.options.own_templates and self._has_other_rules()):
            self.found.by_other_release = True
            self.found.not_compared.append(
                Discrepancy("version", message("verify.version", theirs=stated, ours=__version__))
            )
        elif printed:
            self.found.differences.append(
                Discrepancy("version", message("verify.stamp", stated=stated, printed=printed))
            )

    def _has_other_rules(self) -> bool:
        try:
            stored = self._stored_rules()
            return any(_changed_rules(stored, restoring.rules_from(stored)))
        except InputError:
            return True

    def _as_now_computed(self) -> None:
        """Another release had other rules and other pages, so what differs from them is no sign of a change."""
        try:
            for finding in self._results(self._recomputed(), results.corrections):
                side = self.found.differences if finding.where == record.RESULTS else self.found.not_compared
                side.append(finding)
        except InputError as error:
            self.found.not_compared += (
                Discrepancy("input", message("verify.refused", problem=problem), problem.file)
                for problem in error.problems
            )

    def _inputs(self) -> Iterator[Discrepancy]:
        stated, present = self.manifest.inputs, record.digests_of(self.files)
        for name in present | stated:
            if stated.get(name) != present.get(name):
                yield Discrepancy("input", message("verify.input_changed", name=quoted(name)), name)
        if self.found.digest and self.found.digest != (computed := record.digest(self.files)):
            yield Discrepancy("input", message("verify.digest", printed=self.found.digest, computed=computed))
        if not self.found.digest:
            side = self.found.not_compared if self.options.own_templates else self.found.differences
            side.append(Discrepancy("input", message("verify.no_digest")))

    def _stored_rules(self) -> record.Rules:
        try:
            return record.Rules.model_validate_json(self.files[record.RULES])
        except (ValueError, KeyError):
            raise restoring.damaged(record.RULES) from None

    def _recomputed(self) -> Assessment:
        stored = self._stored_rules()
        rules = restoring.rules_from(stored)
        if not self.found.by_other_release:
            self.found.differences += _changed_rules(stored, rules)
        if stored.own:
            self.found.notes.append(message("verify.own_rules", names=tuple(stored.own)))
        most = _MOST_MEMBERS_A_PAGE * len(self.pdf) + _MOST_MEMBERS_UNLISTED * (self.options.detail == "checklist")
        assessment = restoring.assessment_from(self.files, rules, most)
        self.found.verdict, self.found.headline = assessment.verdict, assessment.headline
        return assessment

    def _results(
        self, assessment: Assessment, compare: Callable[[Any, Any], Iterable[Discrepancy]]
    ) -> list[Discrepancy]:
        computed = json.loads("".join(json_pieces(assessment, self.options.language)))
        try:
            return list(compare(json.loads(self.files[record.RESULTS]), computed))
        except (ValueError, KeyError, RecursionError):
            cause = restoring.damaged(record.RESULTS).problems[0]
            return [Discrepancy("results", message("verify.refused", problem=cause), record.RESULTS)]

    def _additions(self) -> None:
        """What no report of ours has, whatever its templates."""
        found = self.found
        for name in self.pdf.active_parts():
            found.differences.append(Discrepancy("file", message("verify.active", name=name), name))
        for index in range(len(self.pdf)):
            page = index + 1
            for annotation in self.pdf.annotations(index):
                if annotation.kind == "Signature" and annotation.visible:
                    found.not_compared.append(Discrepancy("pages", message("verify.seal", page=page), page=page))
                elif annotation.kind == "Signature":
                    found.notes.append(message("verify.signature"))
                elif annotation.kind != "Link":
                    text = message("verify.annotation", page=page, name=annotation.kind)
                    found.differences.append(Discrepancy("pages", text, page=page))

    def _pages(self, document: Document) -> None:
        options, found = self.options, self.found
        if options.engine == "weasyprint" and choose_engine()[0] != "weasyprint":
            self._words_alone(document, message("verify.no_engine"))
            return
        templates = self.templates if options.engine == "weasyprint" else None
        fresh = render(document, "pdf", layout=options.layout, engine=options.engine, templates=templates)
        if fresh == self.content:
            return
        comparison = Comparison(self.pdf, Pdf(fresh))
        here = software(options.engine)
        if options.own_templates and templates is None:
            obstacle = message("verify.own_templates")
        elif here != self.manifest.software:
            obstacle = message("verify.other_software", theirs=self.manifest.software, ours=here)
        else:
            found.differences += comparison.differences
            return
        if comparison.text:
            self._words_alone(document, obstacle)
        elif comparison.differences:
            found.not_compared.append(Discrepancy("pages", message("verify.text_alone", why=obstacle)))

    def _words_alone(self, document: Document, obstacle: Text) -> None:
        self.found.differences += missing_words(self.pdf, document)
        self.found.not_compared.append(Discrepancy("pages", message("verify.words_alone", why=obstacle)))


def _manifest(files: Mapping[str, bytes]) -> record.Manifest:
    try:
        data = json.loads(files[record.MANIFEST])
        if type(data["format"]) is int and data["format"] > record.FORMAT:
            raise InputError([Problem(message("verify.newer", number=data["format"]))])
        return record.Manifest.model_validate(data)
    except (ValueError, KeyError, TypeError, RecursionError):
        raise InputError([Problem(message("verify.not_a_report"))]) from None


def _changed_rules(stored: record.Rules, rules: RuleSet) -> Iterator[Discrepancy]:
    present = record.text_digests(rules.files)
    for name in present | stored.built_in:
        if present.get(name) != stored.built_in.get(name):
            yield Discrepancy("rules", message("verify.rule_changed", name=f"rules/{name}"[:200]), f"rules/{name}")
