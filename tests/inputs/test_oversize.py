"""A text over a limit is refused before it is parsed, and one at the limit is not."""

import json

import pytest
import yaml

from compliance.errors import InputError
from compliance.reading.files import documents, limits

MEMBER = {"id": "об'єкт #1, [a", "note": 'said "no, }"', "cracks": [{"lengths": [1, 2, 3, 4, 5, 6, 7]}] * 7}
HEAD = "# members: - see below\nformat: 1\n"
FORMS = {
    "block": lambda count: yaml.safe_dump({"members": json.loads(json.dumps([MEMBER] * count)), "z": [0] * 9}),
    "aliases": lambda count: HEAD + "Members: # all\n  - &a {id: a}\n" + "  # next\n  - *a\n" * (count - 1),
    "bare dashes": lambda count: HEAD + "members:\n" + "-\n  id: a\n" * count + "checks:\n" + "- a\n" * 9,
    "brackets": lambda count: HEAD + "members: [\n" + "{id: об'єкт, a: ['x]', 2]}, # a, b\n" * count + "]",
    "json": lambda count: json.dumps({"format": 1, "members": [MEMBER] * count}),
    "indented json": lambda count: json.dumps({"members": [MEMBER] * count}, indent=2),
}


@pytest.mark.parametrize("form", FORMS)
def test_too_many_members(form, monkeypatch):
    monkeypatch.setattr(limits, "MAX_MEMBERS", 5)
    assert len(documents.document_from_text(FORMS[form](5), "a.yaml").data["members"]) == 5
    text = FORMS[form](6)
    monkeypatch.delattr(documents, "yamltree")
    with pytest.raises(InputError, match=r"a\.yaml:\d: members: there are more than 5 members"):
        documents.document_from_text(text, "a.yaml")


@pytest.mark.parametrize("text", ["a: [" + "1," * 30 + "1]", "- 1\n" * 30, "a: 1\n" * 30])
def test_too_many_values(text, monkeypatch):
    monkeypatch.setattr(limits, "MAX_MEMBERS", 5)
    monkeypatch.setattr(limits, "MAX_VALUES", 20)
    monkeypatch.delattr(documents, "yamltree")
    with pytest.raises(InputError, match="more than 20 values"):
        documents.document_from_text(text, "a.yaml")
