"""`compliance init`: a case or a workbook that runs as it stands."""

from __future__ import annotations

import argparse
import os
import shlex
from pathlib import Path

from compliance.assessment.rule_sets import vocabulary
from compliance.cli import terminal
from compliance.cli.named_rules import named_rules
from compliance.cli.parser import Parser
from compliance.errors import InputError, Problem
from compliance.files import path_from, write_atomically
from compliance.messages import Language, message
from compliance.publishing.targets import format_of
from compliance.reading.cases.starter import StarterRules, starter_case, starter_workbook

_NAME = "case.yaml"


def add_arguments(parser: Parser) -> None:
    parser.add_argument("file", nargs="?", type=Path, metavar="FILE", help=parser.say(message("cli.init_file")))
    parser.add_argument("-o", "--output", type=Path, metavar="FILE", help=parser.say(message("cli.init_output")))
    parser.add_argument("--rules", metavar="SET", help=parser.say(message("cli.rules_for")))
    parser.add_language()


def run(arguments: argparse.Namespace) -> int:
    language: Language = arguments.lang or "en"
    if arguments.file and arguments.output:
        raise InputError([Problem(message("cli.unknown_argument", text=arguments.file))], language)
    path: Path = arguments.file or arguments.output or Path(_NAME)
    path = path / _NAME if os.path.isdir(path) else path
    workbook = format_of(path, ("yaml", "yml", "xlsx"), language) == "xlsx"
    if os.path.lexists(path):
        raise InputError([Problem(message("cli.exists"), str(path))], language)
    rules = StarterRules.usual(language)
    if arguments.rules:
        loaded = named_rules(arguments.rules)
        name = path_from(path.parent, Path(arguments.rules.strip())) if loaded.user_files else loaded.id
        rules = StarterRules(name, loaded.base, vocabulary(loaded).inputs)
    write_atomically(path, starter_workbook(language, rules) if workbook else starter_case(language, rules).encode())
    command = ["compliance", "check", str(path)]
    if workbook:
        command += ["--rules", arguments.rules or rules.name, "--class", rules.example["level"], "--lang", language]
    terminal.show([terminal.painted(message("cli.started", path=path).render(language))])
    terminal.show([terminal.painted("  " + " ".join(shlex.quote(word) if " " in word else word for word in command))])
    return 0
