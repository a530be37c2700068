"""What one column means, from its own heading and from every heading above it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from compliance.messages import Text, message
from compliance.reading.schedules.column_names import Target, target_of
from compliance.reading.schedules.phrases import Notions, is_harmless_over, meaning_of, notions_of
from compliance.reading.values.bar_phrases import is_steel_class
from compliance.reading.values.measures import FORCE, LENGTH, LINE_LOAD, STRESS
from compliance.reading.values.refusal import excerpt
from compliance.reading.values.unit_names import canonical_unit
from compliance.reading.values.validation import out_of_scope

NO_VALUE = frozenset({"", "-", "–", "—", "−", "--", "---", "‒", "―"})
LABEL, IGNORE = "label", "ignore"

_MARKED_UNIT = re.compile(r"(.*\S) ?(?:\[([^\[\]]*)\]|\(([^()]*)\))|(.*\S) ?, ?([^,]+)")
_INNER_UNIT = re.compile(r"[,(\[] ?([^,()\[\]]+)[)\]]?")
_BREAK = re.compile(r"[ _/]")
_HYPHENATION = re.compile(r"(?<=[^\W\d_]{2})- ?(?=[^\W\d_]{2})")
_NAMED_LABEL = re.compile(r"labels?\s*[.:]\s*(.+)", re.IGNORECASE)
_WITH_CLASS = re.compile(r"(.+?)[ ,]+(?:кл(?:ас+[ау]?|\.) ?)?\(?([AАBВ]\S*(?:\d{3}|[IVІШ])[^\s)]*)\)?")
_QUALIFIERS = frozenset({"characteristic", "design", "top", "limit", "support", "sustained", "mean"})
_PIECES = ("шт", "шт.", "pcs")
# Keys that only say something in other words, and have no field of their own.
_PARTS = {"count": None, "diameter": LENGTH, "size": None}


@dataclass(frozen=True, slots=True)
class ColumnHeading:
    """`name` is `text` without its `unit`. With no `target`, `doubt` may name why the heading has two readings.

    `fault` is that of the headings above it. `steel` is the class that it names for its bars.
    """

    text: str
    name: str
    unit: str = ""
    target: Target | None = None
    doubt: str | None = None
    fault: Text | None = None
    steel: str = ""

    @property
    def notions(self) -> Notions:
        return notions_of(self.name) or frozenset()

    @property
    def is_label(self) -> bool:
        return self.target is not None and self.target.path[0] == "labels"

    @property
    def gives_bars(self) -> bool:
        return self.target is not None and self.target.path[-1] == "bars"

    @property
    def is_understood(self) -> bool:
        return bool(self.target or self.doubt)

    def as_label(self) -> ColumnHeading:
        return replace(self, target=Target(("labels", self.text[:100])), doubt=None, fault=None)

    def meaning(self, key: str) -> ColumnHeading:
        return replace(self, target=key_target(key), doubt=None)


@dataclass(frozen=True, slots=True)
class Tier:
    """One heading in a column's stack. `is_spread` says that it stands in a column to the left, and may end before."""

    text: str
    is_spread: bool = False


def plain(text: str) -> str:
    return " ".join(text[:200].replace("\u00ad", "").split())


def key_target(key: str) -> Target | None:
    group, _, last = key.rpartition(".")
    if last not in _PARTS:
        return target_of(key, "member")
    sibling = target_of(f"{group}.bars", "member")
    return Target((*(sibling.path[:-1] if sibling else (group,)), last), _PARTS[last])


def unit_fault(target: Target, unit: str) -> Text | None:
    """Why the unit does not suit the column, if it does not."""
    last = target.path[-1]
    if not unit or target.path[0] == "labels" or (last in ("bars", "count") and unit in _PIECES):
        return None
    if measure := LENGTH if last == "size" else target.measure:
        return measure.fault_of_unit(unit)
    if last == "bars" and canonical_unit(unit) == "mm":
        return None
    return message("input_files.needless_unit", unit=excerpt(unit))


@lru_cache(maxsize=4096)
def read_heading(typed: str, kind: str) -> ColumnHeading:
    """One heading alone. `kind` is `member` or `crack`."""
    text = plain(typed)
    if text.startswith("#"):
        return ColumnHeading(text, text)
    if kind == "member" and (label := _NAMED_LABEL.fullmatch(text)):
        return ColumnHeading(text, label[1], "", Target(("labels", label[1])))
    if (classed := _WITH_CLASS.fullmatch(text)) and is_steel_class(classed[2]):
        bars = read_heading(classed[1], kind)
        if bars.gives_bars and not bars.steel:
            return replace(bars, text=text, steel=classed[2])
    for spelling in dict.fromkeys((text, _HYPHENATION.sub("", text))):
        if found := next((heading for heading in _readings(spelling, kind) if heading.is_understood), None):
            return replace(found, text=text)
    name, unit = _marked(text)
    return ColumnHeading(text, name, unit) if _is_unit(unit) else ColumnHeading(text, text)


def _is_unit(text: str) -> bool:
    return bool(canonical_unit(text)) or text in _PIECES


def _marked(text: str) -> tuple[str, str]:
    found = _MARKED_UNIT.fullmatch(text)
    if found is None:
        return text, ""
    return (found[1] or found[4]).rstrip(", "), (found[2] or found[3] or found[5] or "").strip()


def _readings(text: str, kind: str) -> Iterator[ColumnHeading]:
    """The ways to part a heading into a name and a unit, the likeliest first."""
    yield ColumnHeading(text, text, "", target_of(text, kind))
    name, unit = _marked(text)
    if _is_unit(unit) or (name != text and unit in NO_VALUE):
        yield _named(text, name, "" if unit in NO_VALUE else unit, kind)
        return
    for inner in _INNER_UNIT.finditer(text):
        if _is_unit(inner[1].strip()):
            yield _named(text, f"{text[: inner.start()]} {text[inner.end() :]}", inner[1].strip(), kind)
    parts = [(text[: gap.start()], text[gap.end() :]) for gap in _BREAK.finditer(text)]
    unmarked = [_named(text, head, tail, kind) for head, tail in parts if canonical_unit(tail)]
    yield from (heading for heading in unmarked if heading.target and not unit_fault(heading.target, heading.unit))
    yield _named(text, text, "", kind)
    yield from unmarked
    if name != text and not notions_of(unit):
        yield _named(text, name, unit, kind)


def _named(text: str, name: str, unit: str, kind: str) -> ColumnHeading:
    heading = ColumnHeading(text, name, unit, target_of(name, kind))
    if kind != "member" or (out_of_scope(name) and unit not in _PIECES):
        return heading
    if heading.target is None and heading.notions and (meaning := meaning_of(heading.notions)):
        if meaning.startswith("?"):
            heading = replace(heading, doubt=meaning[1:])
        elif meaning != LABEL:
            heading = heading.meaning(meaning)
        elif "span" in heading.notions and unit and LENGTH.fault_of_unit(unit) is None:
            heading = heading.meaning("span")
        elif not _is_spread_load(unit):
            heading = heading.as_label()
    return _by_unit(heading)


def _by_unit(heading: ColumnHeading) -> ColumnHeading:
    """Q is a shear force and q a line load, and only the unit tells them apart for certain."""
    is_q = heading.target and heading.target.path[:2] == ("loads", "shear") and "q" in heading.notions
    if is_q and (_is_spread_load(heading.unit) or "load" in heading.notions) and "force" not in heading.notions:
        return heading.meaning("loads.design") if FORCE.fault_of_unit(heading.unit) else heading
    return heading


def _is_spread_load(unit: str) -> bool:
    return any(measure.fault_of_unit(unit) is None for measure in (LINE_LOAD, STRESS))


class ColumnMap:
    """The case's `columns`: what a firm's own headings mean."""

    def __init__(self, meanings: Mapping[str, str] | None = None) -> None:
        self.exact = {plain(heading): meaning for heading, meaning in (meanings or {}).items()}
        self.folded = {_folded(heading): meaning for heading, meaning in self.exact.items()}

    def translate(self, typed: str) -> str:
        """The heading as the program would have it written. Its unit stays, unless the map gives one."""
        text = plain(typed)
        name, unit = _marked(text) if self.exact else (text, "")
        for spelling in (text, name) if _is_unit(unit) else (text,):
            if meaning := self.exact.get(spelling) or self.folded.get(_folded(spelling)):
                if meaning.casefold() in (LABEL, IGNORE):
                    return f"#{text}" if meaning.casefold() == IGNORE else f"labels.{text}"
                return f"{meaning}, {unit}" if _is_unit(unit) and not _is_unit(_marked(meaning)[1]) else meaning
        return text


def _folded(heading: str) -> str:
    return re.sub(r"[\s:-]", "", heading).casefold().replace("ё", "е")


def is_meaning(text: str) -> bool:
    """Whether the text may stand on the right of `columns`."""
    heading = read_heading(text, "member")
    known = heading.target or read_heading(text, "crack").target or heading.name in ("loads", "measured", "limits")
    return bool(known) or text.casefold() in (LABEL, IGNORE)


def read_stack(tiers: Sequence[Tier], kind: str, names: ColumnMap) -> ColumnHeading:
    """A column's headings, from the top one down."""
    if not tiers:
        return ColumnHeading("", "")
    text = ": ".join(tier.text for tier in tiers)
    if len(tiers) > 1 and (whole := names.translate(text)) != plain(text):
        return replace(read_heading(whole, kind), text=text)
    heading = _read_tiers([replace(tier, text=names.translate(tier.text)) for tier in tiers], kind)
    if heading.is_label or heading.text.startswith("#") or any(tier.is_spread for tier in tiers):
        return heading
    return replace(heading, text=text)


def _read_tiers(tiers: Sequence[Tier], kind: str) -> ColumnHeading:
    *groups, last = tiers
    if left_out := next((tier for tier in tiers if tier.text.startswith("#") and not tier.is_spread), None):
        return read_heading(left_out.text, kind)
    if not groups:
        return read_heading(last.text, kind)
    unit = last.text.strip("[]() ")
    if not _is_unit(unit):
        return _under(groups, read_heading(last.text, kind), kind)
    above = _read_tiers(groups, kind)
    with_unit = _by_unit(replace(above, unit=unit, text=f"{above.text}, {unit}"))
    if with_unit.target is None or unit_fault(with_unit.target, unit):
        # M, N and H are units as well as quantities.
        as_name = _under(groups, read_heading(last.text, kind), kind)
        is_group = above.target is None or above.target.measure is None
        if (is_group or as_name.target == above.target) and (as_name.is_understood or out_of_scope(last.text)):
            return as_name
    if above.unit and canonical_unit(above.unit) != canonical_unit(unit):
        return replace(above, fault=message("schedules.two_units", first=excerpt(above.unit), second=excerpt(unit)))
    return with_unit


def _under(groups: Sequence[Tier], inner: ColumnHeading, kind: str) -> ColumnHeading:
    outer = [read_heading(group.text, kind) for group in groups]
    heading = _joined(groups, outer, inner, kind)
    for group in reversed(outer):
        if group.unit and not heading.unit:
            with_unit = _by_unit(replace(heading, unit=group.unit))
            if with_unit.target and not unit_fault(with_unit.target, group.unit):
                heading = with_unit
    return _with_steel(replace(heading, steel=inner.steel), groups, outer)


def _with_steel(heading: ColumnHeading, groups: Sequence[Tier], outer: Sequence[ColumnHeading]) -> ColumnHeading:
    """A group's class of steel passes to the bars that are certain to stand under it, and is never dropped."""
    path = heading.target.path if heading.target and not heading.is_label else ()
    for tier, group in reversed(list(zip(groups, outer, strict=True))):
        if not group.steel or heading.steel:
            continue
        if heading.gives_bars and not tier.is_spread:
            heading = replace(heading, steel=group.steel)
        elif {"bars", "area", "diameter", "steel"} & set(path):
            return replace(heading, fault=message("schedules.class_in_group", name=excerpt(group.text)))
    return heading


def _joined(groups: Sequence[Tier], outer: Sequence[ColumnHeading], inner: ColumnHeading, kind: str) -> ColumnHeading:
    """The reading that takes in most of the groups. Each one that it leaves out must be known to change nothing."""
    text = ": ".join(heading.text for heading in (*outer, inner))
    for start in range(len(outer) + 1):
        name = ": ".join(heading.name for heading in (*outer[start:], inner))
        heading = _named(text, name, inner.unit, kind) if start < len(outer) else inner
        if start < len(outer) and inner.target and notions_of(outer[start].name) == frozenset():
            continue
        is_stray_label = heading.is_label and "capacity" not in heading.notions
        if is_stray_label and start < len(outer) and (inner.is_understood or groups[-1].is_spread):
            continue
        if heading.is_label or heading.doubt:
            return heading
        if heading.target:
            skipped = zip(groups[:start], outer, strict=False)
            blamed = next((group for tier, group in skipped if not _may_skip(tier, group, heading.target, kind)), None)
            if blamed is None:
                return heading
            return replace(heading, fault=message("schedules.unknown_group", name=excerpt(blamed.text)))
    if any(group.is_label and not tier.is_spread for tier, group in zip(groups, outer, strict=True)):
        return ColumnHeading(text, text).as_label() if not inner.unit else replace(inner, text=text)
    return inner if out_of_scope(inner.name) or groups[-1].is_spread else replace(inner, text=text)


def _may_skip(tier: Tier, group: ColumnHeading, target: Target, kind: str) -> bool:
    key = str(target.path[0])
    if {"corrosion", "measured_diameter"} & set(target.path) and is_harmless_over(group.name, "measured"):
        return True
    if kind == "crack" or key == "id" or is_harmless_over(group.name, key):
        return key != "id" or tier.is_spread or not group.notions & {"rebar", "concrete", "stirrup"}
    if group.target and group.target.path[0] == key and group.target.path[-1] in ("bars", "class", "method"):
        return True
    # A known group that stands to the left has ended where its columns stop making sense under it.
    is_known = bool(group.target or group.notions) and not (group.target is None and group.notions & _QUALIFIERS)
    return tier.is_spread and (group.text.startswith("#") or is_known or is_harmless_over(group.name, "loads"))
