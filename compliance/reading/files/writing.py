"""A case's plain data as YAML text."""

from __future__ import annotations

import re
from typing import Any

import yaml

from compliance.reading.files.documents import document_from_data

_NULL = "tag:yaml.org,2002:null"
# The reader turns a literal non-breaking space into a plain one, and YAML folds the other line breaks.
_NEEDS_ESCAPES = re.compile("[\u00a0\u2007\u202f\x85\u2028\u2029\ufeff]")


class _Dumper(yaml.SafeDumper):
    def ignore_aliases(self, data: object) -> bool:
        return True

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, indentless=False)

    def resolve(self, kind: Any, value: Any, implicit: Any) -> Any:
        """Numbers and dates need no quotation marks, since the reader keeps every scalar as text."""
        tag = super().resolve(kind, value, implicit)  # type: ignore[no-untyped-call]
        return self.DEFAULT_SCALAR_TAG if kind is yaml.ScalarNode and tag != _NULL and value != "<<" else tag

    def text(self, text: str) -> yaml.ScalarNode:
        style = '"' if _NEEDS_ESCAPES.search(text) else "|" if "\n" in text else None
        return self.represent_scalar(self.DEFAULT_SCALAR_TAG, text, style)


_Dumper.add_representer(str, _Dumper.text)


def case_text(data: object) -> str:
    """YAML that reads back as the same case."""
    plain = document_from_data(data).data
    text: str = yaml.dump(
        plain, Dumper=_Dumper, allow_unicode=True, sort_keys=False, default_flow_style=None, width=120
    )
    return _NEEDS_ESCAPES.sub(lambda found: f"\\u{ord(found[0]):04x}", text)
