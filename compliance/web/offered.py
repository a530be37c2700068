"""The rule sets that a request may name: the built-in ones, and the one that the server was started with."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from compliance.assessment.assess import assess
from compliance.assessment.results import Assessment
from compliance.assessment.rule_sets import load_rule_texts, load_rules, vocabulary
from compliance.engine.rulefiles.collect import built_in_names
from compliance.engine.rules import RuleSet
from compliance.members.case import Case
from compliance.reading.values.vocabulary import Vocabulary


@dataclass(frozen=True, slots=True)
class OfferedRules:
    """`first` is offered first. A user's set is held as its `texts`, so that no request makes a worker open a path."""

    first: str | None = None
    texts: tuple[tuple[str, str], ...] = ()

    @classmethod
    def led_by(cls, rules: RuleSet) -> OfferedRules:
        return cls(rules.id, tuple(rules.user_files.items()))

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(filter(None, (self.first, *built_in_names()))))

    def rules(self, name: str) -> RuleSet:
        return load_rule_texts(dict(self.texts)) if self.texts and name == self.first else load_rules(name)

    def vocabulary(self, name: str, folder: Path | None = None) -> Vocabulary:
        return vocabulary(self.rules(name))

    def assess(self, case: Case) -> Assessment:
        return assess(case, self.rules(case.rules))


BUILT_IN = OfferedRules()
