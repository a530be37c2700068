"""`compliance schema`: the JSON Schema of a case file."""

from __future__ import annotations

import argparse

from compliance.cli.parser import Parser
from compliance.exports.json_text import json_text
from compliance.reading.cases.schema import case_schema


def add_arguments(parser: Parser) -> None:
    parser.add_language()


def run(arguments: argparse.Namespace) -> int:
    print(json_text(case_schema(arguments.lang or "en"), 2))
    return 0
