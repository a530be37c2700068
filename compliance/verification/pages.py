"""A report's pages against its seal, and against those written afresh."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence
from difflib import SequenceMatcher
from itertools import groupby, zip_longest

from compliance.messages import message
from compliance.publishing.pdf import Pdf
from compliance.publishing.seal import page_digest
from compliance.verification.findings import Discrepancy, quoted

_MOST_ALIGNED = 2000


def against_seal(found: Pdf, sealed: Sequence[str]) -> Iterator[Discrepancy]:
    digests = [page_digest(found, page) for page in range(len(found))]
    for equal, old, new in _blocks(digests, list(sealed)):
        for here, there in () if equal else zip_longest(old, new):
            if here is None or there is None:
                yield _unpaired(found, here, there)
            elif digests[here] != sealed[there]:
                yield changed(here + 1)


def changed(page: int) -> Discrepancy:
    return Discrepancy("pages", message("verify.page_changed", page=page), page=page)


def against_redrawn(found: Pdf, expected: Pdf) -> Iterator[Discrepancy]:
    """The differences in wording, and then those that only the eye would see."""
    redrawn = []
    for old, new in _paired_pages(found, expected):
        if old is None or new is None:
            yield _unpaired(found, old, new)
        elif found.appearance(old) != expected.appearance(new):
            lines = list(_changed_lines(old + 1, found.lines(old), expected.lines(new)))
            yield from lines
            redrawn += [] if lines else [old + 1]
    if redrawn:
        yield Discrepancy("pages", message("verify.drawing", pages=ranges(redrawn)), page=redrawn[0])


def ranges(pages: Sequence[int]) -> str:
    runs = ([page for _, page in run] for _, run in groupby(enumerate(pages), lambda pair: pair[1] - pair[0]))
    return ", ".join(str(run[0]) if len(run) == 1 else f"{run[0]}–{run[-1]}" for run in runs)


def _paired_pages(found: Pdf, expected: Pdf) -> Iterator[tuple[int | None, int | None]]:
    """Text is slow to extract, so it is read only from pages that have no exact twin."""
    looks = [[pdf.appearance(page) for page in range(len(pdf))] for pdf in (found, expected)]
    for twins, old, new in _blocks(*looks):
        if twins:
            yield from zip(old, new, strict=True)
            continue
        for _, inner_old, inner_new in _blocks(list(map(found.lines, old)), list(map(expected.lines, new))):
            yield from zip_longest((old[at] for at in inner_old), (new[at] for at in inner_new))


def _blocks(found: Sequence[Hashable], expected: Sequence[Hashable]) -> Iterator[tuple[bool, range, range]]:
    if found == expected or max(len(found), len(expected)) > _MOST_ALIGNED:
        # Aligning takes quadratic time at worst; past the limit, like is compared with like by position.
        yield found == expected, range(len(found)), range(len(expected))
        return
    for tag, start, end, other_start, other_end in SequenceMatcher(None, found, expected, False).get_opcodes():
        yield tag == "equal", range(start, end), range(other_start, other_end)


def _unpaired(found: Pdf, old: int | None, new: int | None) -> Discrepancy:
    if old is None:
        page = (new or 0) + 1
        return Discrepancy("pages", message("verify.page_removed", page=page), page=page)
    text = message("verify.page_added", page=old + 1, text=quoted(" ".join(found.lines(old))))
    return Discrepancy("pages", text, page=old + 1)


def _changed_lines(page: int, found: Sequence[str], expected: Sequence[str]) -> Iterator[Discrepancy]:
    for equal, old, new in _blocks(found, expected):
        for here, there in () if equal else zip_longest(old, new):
            line = (old.stop if here is None else here) + 1
            printed, computed = ("" if at is None else side[at] for side, at in ((found, here), (expected, there)))
            if printed != computed:
                sides = {
                    "printed": (printed and quoted(printed)) or "—",
                    "computed": (computed and quoted(computed)) or "—",
                }
                yield Discrepancy("pages", message("verify.line", page=page, line=line, **sides), page=page, line=line)
