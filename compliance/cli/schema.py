"""`compliance schema`: the JSON Schema of a case file, or of a rule file."""

from __future__ import annotations

import argparse

from compliance.assessment.rule_sets import vocabulary
from compliance.cli.named_rules import named_rules
from compliance.cli.parser import Parser
from compliance.engine.rulefiles.schema import rule_file_schema
from compliance.errors import InputError, Problem
from compliance.exports.json_text import json_text
from compliance.members.kinds import KINDS
from compliance.messages import message
from compliance.reading.cases.schema import case_schema


def add_arguments(parser: Parser) -> None:
    parser.add_argument("--rules", metavar="SET", help=parser.say(message("cli.rules_for")))
    parser.add_argument("--rule-file", action="store_true", help=parser.say(message("cli.rule_file")))
    parser.add_language()


def run(arguments: argparse.Namespace) -> int:
    if arguments.rule_file and arguments.rules:
        raise InputError([Problem(message("input.not_both", first="--rules", second="--rule-file"))])
    if arguments.rule_file:
        schema = rule_file_schema(KINDS.values())
    else:
        known = vocabulary(named_rules(arguments.rules)) if arguments.rules else None
        schema = case_schema(arguments.lang or "en", known)
    print(json_text(schema, 2))
    return 0
