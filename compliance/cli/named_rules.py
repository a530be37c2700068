"""A rule set named on the command line."""

from __future__ import annotations

from pathlib import Path

from compliance.assessment.rule_sets import load_rules
from compliance.engine.rulefiles.collect import built_in_names
from compliance.engine.rules import RuleSet
from compliance.reading.cases.assembly import rules_name


def named_rules(typed: str) -> RuleSet:
    """Loads a built-in set, spelled in any way that a case may spell it, or a user's file."""
    return load_rules(typed.lower() if typed.lower() in built_in_names() else rules_name(typed), Path.cwd())
