"""Markdown for the generated pages."""

from collections.abc import Iterable


def table(header: str, rows: Iterable[Iterable[object]]) -> str:
    lines = [f"| {header} |", "|---" * (header.count("|") + 1) + "|"]
    return "\n".join(
        [*lines, *(f"| {' | '.join('' if cell is None else str(cell) for cell in row)} |" for row in rows)]
    )
