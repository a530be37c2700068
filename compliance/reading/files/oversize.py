"""Refusing a YAML or JSON text that is over a limit before parsing it, which would take minutes and gigabytes."""

from __future__ import annotations

import re
from itertools import islice

from compliance.errors import InputError, Problem
from compliance.messages import message
from compliance.reading.files import limits

_MEMBERS = re.compile(r"""members["']?[ ]*:(?:\s|#.*|&\S+)*+(?=[-\[])""", re.IGNORECASE)
# An apostrophe opens a text, and a hash a comment, only at the start of a word.
_TEXT = r""""(?:[^"\\]++|\\.)*+"|(?<=[\s\[{,:])'[^']*+'|(?<=\s)#[^\n]*+|["'#]"""
_DEEPEST_COUNTED = 8
_MOST_MENTIONS = 5  # a comment or a title may have the word before the key does


def refuse_oversize(text: str, file: str) -> None:
    """Raise `InputError` if the text plainly has too many members or values. The reader counts the rest exactly."""
    if len(text) <= limits.MAX_MEMBERS:
        return
    for found in islice(_MEMBERS.finditer(text), _MOST_MENTIONS):
        if _has_too_many(text, found.end()):
            cause = message("input.too_many_members", limit=limits.MAX_MEMBERS)
            raise InputError([Problem(cause, file, text.count("\n", 0, found.start()) + 1, "members")])
    # Nearly every value follows one of these marks, and few lie inside texts.
    if len(text) > limits.MAX_VALUES and max(map(text.count, (",", ": ", "- "))) > limits.MAX_VALUES:
        raise InputError([Problem(message("input.too_many_values", limit=limits.MAX_VALUES), file)])


def _has_too_many(text: str, start: int) -> bool:
    if text[start] == "[":
        return bool(_in_brackets(limits.MAX_MEMBERS).match(text, start))
    indent = text[text.rfind("\n", 0, start) + 1 : start]
    if indent.strip():
        return False
    ending = re.compile(rf"\n[ ]{{0,{len(indent)}}}(?:[^\s#-]|---)").search(text, start)
    end = ending.start() if ending else len(text)
    return 1 + sum(text.count(f"\n{indent}-{space}", start, end) for space in " \n") > limits.MAX_MEMBERS


def _in_brackets(count: int) -> re.Pattern[str]:
    """Matches the start of a list of more than `count` items."""
    nested = "(?!)"
    for _ in range(_DEEPEST_COUNTED):
        nested = rf"""[\[{{](?:[^\[\]{{}}"'#]++|{_TEXT}|{nested})*+[\]}}]"""
    item = rf"""(?:[^\[\]{{}}"'#,]++|{_TEXT}|{nested})++"""
    return re.compile(rf"\[(?:{item},){{{count}}}+(?:\s|#.*)*+[^\]]")
