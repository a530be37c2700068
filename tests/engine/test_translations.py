"""A missing translation fails here."""

import re
from dataclasses import fields, is_dataclass
from pathlib import Path
from string import Formatter

import pytest

import compliance
from compliance.assessment.rule_sets import load_rules
from compliance.engine.rulefiles.collect import built_in_names
from compliance.messages import LANGUAGES, PLACEHOLDER, Wording, catalogue
from compliance.resources import TEMPLATES

AREAS = sorted(path.stem for path in (TEMPLATES / "translations").glob("*.yaml"))
SOURCE = "\n".join(path.read_text(encoding="utf-8") for path in Path(compliance.__file__).parent.rglob("*.py"))
CYRILLIC = re.compile("[а-яіїєґ]", re.IGNORECASE)


@pytest.mark.parametrize("area", AREAS)
def test_every_entry_has_each_language_with_the_same_placeholders(area):
    for key, entry in catalogue(area).items():
        assert set(entry) == set(LANGUAGES), key
        assert all(entry.values()), key
        assert (
            len({frozenset(part[1] for part in Formatter().parse(text) if part[1]) for text in entry.values()}) == 1
        ), key


def test_every_message_in_the_source_is_in_a_catalogue():
    used = set(re.findall(r'message\(\s*"(\w+)\.(\w+)"', SOURCE))
    assert len(used) > 100
    assert [(area, key) for area, key in used if key not in catalogue(area)] == []


def wordings(value, seen):
    if id(value) in seen:
        return
    seen.add(id(value))
    if isinstance(value, Wording):
        yield value
    elif isinstance(value, dict | tuple):
        for item in value.values() if isinstance(value, dict) else value:
            yield from wordings(item, seen)
    elif is_dataclass(value) and not isinstance(value, type):
        for field in fields(value):
            yield from wordings(getattr(value, field.name), seen)


@pytest.mark.parametrize("name", built_in_names())
def test_every_text_of_a_built_in_rule_is_translated(name):
    rules = load_rules(name)
    # A foreign publication keeps its own name and title, and examples are tests.
    names = {id(text) for document in rules.documents.values() for text in (document.name, document.title)}
    texts = list(wordings(rules, {*names, id(rules.examples)}))
    assert len(texts) > 200
    for text in texts:
        if len(re.findall("[a-z]{4,}", PLACEHOLDER.sub("", text.en))) > 0:
            assert CYRILLIC.search(text.uk) and CYRILLIC.search(text.ru), text.en
        assert not re.search("[ыэъё]", text.uk) and not re.search("[іїєґ]", text.ru), text.en
        assert (
            set(PLACEHOLDER.findall(text.en)) == set(PLACEHOLDER.findall(text.uk)) == set(PLACEHOLDER.findall(text.ru))
        )
