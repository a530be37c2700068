"""Reading a case from a file, from an upload or from data."""

from __future__ import annotations

import gc
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from compliance.errors import InputError
from compliance.members.case import Case, ColumnReading
from compliance.reading.cases.assembly import Assembly
from compliance.reading.cases.sources import open_content, read_bytes
from compliance.reading.files.documents import document_from_data
from compliance.reading.forces.table import ForceTable
from compliance.reading.values.vocabulary import VocabularyFor


def read_case(
    path: Path | str,
    vocabulary_for: VocabularyFor,
    *,
    rules: str | None = None,
    consequence_class: str | None = None,
    skip_invalid: bool = False,
    deciding: str | Sequence[str] | None = None,
) -> Case:
    """A case file, or a schedule with `rules` and `consequence_class`. Raises `InputError` with every problem."""
    path = Path(path)
    with _no_collection():
        assembly = Assembly(open_content(read_bytes(path), str(path)), rules, consequence_class, path.parent, deciding)
        return assembly.case(vocabulary_for, Path.cwd() if rules else path.absolute().parent, skip_invalid)


def read_case_bytes(
    content: bytes,
    name: str,
    vocabulary_for: VocabularyFor,
    *,
    rules: str | None = None,
    consequence_class: str | None = None,
    skip_invalid: bool = False,
    loaded_rules: str | None = None,
) -> Case:
    """An uploaded case or schedule. No path that the content names is read, though `rules` may be `loaded_rules`."""
    with _no_collection():
        assembly = Assembly(open_content(content, name), rules, consequence_class, None)
        assembly.refuse_rules_path(loaded_rules)
        return assembly.case(vocabulary_for, None, skip_invalid)


def read_case_data(
    data: object,
    vocabulary_for: VocabularyFor,
    *,
    rules: str | None = None,
    consequence_class: str | None = None,
    skip_invalid: bool = False,
    rules_folder: Path | None = None,
    deciding: str | Sequence[str] | None = None,
    force_table: ForceTable | None = None,
) -> Case:
    """A case as mappings, lists, text and numbers, such as `Case.data`. `force_table` is the one that it names."""
    with _no_collection():
        assembly = Assembly(document_from_data(data), rules, consequence_class, None, deciding)
        return assembly.case(vocabulary_for, rules_folder, skip_invalid, force_table)


def read_columns(path: Path, vocabulary_for: VocabularyFor, rules: str | None) -> list[ColumnReading]:
    """How each column of the file's schedules is understood, even if the file has faults."""
    assembly = Assembly(open_content(read_bytes(path), str(path)), rules, None, path.parent)
    with suppress(InputError):
        assembly.vocabulary(vocabulary_for, Path.cwd() if rules else path.absolute().parent)
        assembly.entries()
    return assembly.schedule.readings if assembly.schedule else []


@contextmanager
def _no_collection() -> Iterator[None]:
    """Reading makes millions of objects and no cycles, so the collector's passes would only double its time."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()
