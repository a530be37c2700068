"""An argument parser that speaks the user's language and raises `InputError`."""

from __future__ import annotations

import argparse
import re
from collections.abc import Sequence
from itertools import pairwise
from typing import Any, NoReturn

from compliance.errors import InputError, Problem, nearest
from compliance.messages import LANGUAGES, Language, Message, Text, Wording, message

# What argparse says, and the same in every language. A complaint that is not here is shown as it comes.
_COMPLAINTS = {
    r"the following arguments are required: (?P<name>.*)": message("cli.required"),
    r"unrecognized arguments: (?P<text>\S*).*": message("cli.unknown_argument"),
    r"argument (?P<name>\S+): expected one argument": message("cli.needs_value"),
    r"argument (?P<name>\S+): invalid choice: (?P<text>.*) \(choose from (?P<known>.*)\)": message("cli.bad_choice"),
    r"argument (?P<name>\S+): invalid \w+ value: (?P<text>.*)": message("cli.bad_value"),
}


def language_in(words: Sequence[str]) -> Language | None:
    """The value of `--lang`, which is needed before the arguments are parsed."""
    parts = [part for word in words for part in (word.split("=", 1) if word.startswith("--lang=") else [word])]
    named = [value for flag, value in pairwise(parts) if flag == "--lang"]
    return next((language for language in LANGUAGES if [language] == named[-1:]), None)


class Parser(argparse.ArgumentParser):
    def __init__(self, prog: str, about: Message, language: Language) -> None:
        # An abbreviation that works today would break when a flag is added.
        super().__init__(prog, description=about.render(language), allow_abbrev=False, add_help=False)
        self.language = language
        self.flags: list[str] = []
        # The groups that argparse makes have English titles. They stay empty, and so are not printed.
        self.positionals = self.add_argument_group(self.say(message("cli.arguments")))
        self.options = self.add_argument_group(self.say(message("cli.options")))
        self.add_argument("-h", "--help", action="help", help=self.say(message("cli.help")))

    def add_argument(self, *names: str, **settings: Any) -> argparse.Action:
        action = (self.options if names[0].startswith("-") else self.positionals).add_argument(*names, **settings)
        self.flags += action.option_strings
        return action

    def say(self, text: Message) -> str:
        return text.render(self.language)

    def add_language(self) -> None:
        self.add_argument("--lang", choices=LANGUAGES, help=self.say(message("cli.lang")))

    def error(self, complaint: str) -> NoReturn:
        cause: Text = Wording.untranslated(complaint)
        close = None
        for pattern, translation in _COMPLAINTS.items():
            if found := re.fullmatch(pattern, complaint, re.DOTALL):
                parts = found.groupdict()
                cause = Message(translation.key, tuple(parts.items()))
                close = None if "name" in parts else nearest(parts["text"], self.flags)
        hint = Problem(message("cli.see_help", command=self.prog))
        raise InputError([Problem(cause, field=self.prog, suggestion=close), hint], self.language)
