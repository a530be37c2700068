"""A user's definition whose name a later release took for a built-in one.

It was written as a new entry, so it must override nothing. It is renamed, with every use in the user's files.
"""

from __future__ import annotations

import re
from collections.abc import Collection
from functools import cache

from compliance import yamltree
from compliance.engine.rulefiles.fields import Fields
from compliance.engine.rulefiles.provisions import ACTIONS
from compliance.resources import RULES

SUFFIX = "_user"
_DEFINING = ("steps", "solvers", "tables", "functions")
_KEYED_BY_STEP = (*_DEFINING, "notation", "realistic", "by", "suppose", "given", "expect")
_HOLDING_FORMULAS = (
    "formula", "when", "require", "applies", "table", "result", "step", "shows", "vary", "mean", "sd", "cov", "enters",
    "same", "stated", "norm", "of",
)  # fmt: skip
_MAPPING_TO_FORMULAS = ("with", "suppose", "values")
_WITHOUT_STEPS = ("source", "member", "rows", "more_rows", "documents", "inputs", "families", "citations")


@cache
def _first_names() -> frozenset[str]:
    return frozenset((RULES / "first_names.txt").read_text(encoding="utf-8").partition("\n")[2].split())


def is_namesake(section: str, name: str, entry: Fields) -> bool:
    """Tells a whole definition, of a name that the first release lacked, from an override."""
    if section not in _DEFINING or name in _first_names():
        return False
    if section == "steps":
        return ("title" in entry or "hidden" in entry) and not entry.keys().isdisjoint((*ACTIONS, "cases"))
    return {"solvers": "use", "tables": "columns", "functions": "of"}[section] in entry and (
        "title" in entry or section == "functions"
    )


def renamed(tree: yamltree.Node, names: Collection[str]) -> yamltree.Node:
    """Gives a user's file with these names set apart from the built-in ones."""
    # Quoted text, a column, a role and a check's outcome are no step.
    word = re.compile(rf'"[^"]*"|(?<![\w.\[])({"|".join(names)})\b(?!\.(?:verdict|utilisation|in_scope))')

    def in_formula(text: str) -> str:
        return word.sub(lambda found: found[0] + SUFFIX if found[1] else found[0], text)

    def changed(old: str, text: str) -> yamltree.Scalar:
        new = yamltree.Scalar(text)
        new.line = getattr(old, "line", 1)
        return new

    def rewrite(node: yamltree.Node, key: str, parent: str) -> yamltree.Node:
        if node is None or (key in _WITHOUT_STEPS and parent not in _DEFINING):
            return node
        if isinstance(node, str):
            if key in _HOLDING_FORMULAS or parent in _MAPPING_TO_FORMULAS:
                return changed(node, in_formula(node))
            return changed(node, re.sub(r"\{[^{}]*\}", lambda found: in_formula(found[0]), node))
        if isinstance(node, list):
            items = yamltree.Items(rewrite(item, key, parent) for item in node)
            items.line = node.line
            return items
        entries = yamltree.Entries()
        entries.line = node.line
        for name, child in node.items():
            new_name = changed(name, in_formula(name)) if key in _KEYED_BY_STEP else name
            entries[new_name] = rewrite(child, name, key)
        if parent == "steps" and key in names:
            entries.setdefault("symbol", yamltree.Scalar(key))
        return entries

    return rewrite(tree, "", "")
