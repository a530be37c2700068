"""Which of a table's loadings are design, service or sustained forces. What neither side tells is never guessed."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase
from typing import Literal

from compliance.errors import nearest
from compliance.members.forces import USES, ForceKeys, Use
from compliance.messages import message
from compliance.reading.forces.programs import PROGRAMS
from compliance.reading.forces.table import Contents, Loading
from compliance.reading.values.fields import skeleton
from compliance.reading.values.refusal import Finding, Refusal, excerpt

_MOST_NAMED = 12
_ULTIMATE = re.compile(r"(?<![a-z])(?:uls|ult(?:imate)?)(?![a-z])|расч[её]тн|розрахунков")
_SERVICE = re.compile(r"(?<![a-z])(?:sls|serv(?:ice)?|char(?:acteristic)?)(?![a-z])|норматив|характеристич")
_SUSTAINED = re.compile(r"(?<![a-z])(?:qpr?|quasi|sustained|long)(?![a-z])|длительн|тривал|квазі|квази")
_FREQUENT = re.compile(r"(?<![a-z])(?:fre?q?|frequent)(?![a-z])")


@dataclass(frozen=True, slots=True)
class Taken:
    """The places of the loadings that serve one use, and who says so."""

    loadings: tuple[int, ...]
    by: Literal["case", "table"]


@dataclass(frozen=True, slots=True)
class Sum:
    """A combination that the case states: a factor for the place of each loading."""

    id: str
    use: Use
    factors: dict[int, float]


def listed(names: Sequence[str]) -> tuple[str, ...]:
    return (*map(excerpt, names[:_MOST_NAMED]), *([f"… ({len(names)})"] if len(names) > _MOST_NAMED else []))


def told_by_table(contents: Contents, loading: Loading) -> Use | None:
    """What a group's code or a combination's name says of its use."""
    if loading.kind != "combination":
        return PROGRAMS[contents.program].groups.get(skeleton(loading.name)) if loading.kind == "group" else None
    name = loading.name.casefold()
    ultimate, service, sustained = (pattern.search(name) for pattern in (_ULTIMATE, _SERVICE, _SUSTAINED))
    if bool(ultimate) == bool(service) or _FREQUENT.search(name):
        return None
    if ultimate:
        return None if sustained else "design"
    return "sustained" if sustained else "service"


def _named(contents: Contents, name: str, *, load_cases_first: bool) -> list[int]:
    """SCAD numbers both its load cases and its combinations from 1."""
    loadings = list(enumerate(contents.loadings))
    found = [at for at, loading in loadings if loading.name == name]
    found = found or [at for at, loading in loadings if skeleton(loading.name) == skeleton(name.removesuffix(" (C)"))]
    return [at for at in found if (contents.loadings[at].kind == "load_case") == load_cases_first] or found


def _matching(contents: Contents, name: str, use: Use) -> list[int]:
    """A star takes no load case, and makes nothing a design force that the table marks as a service one."""
    if (found := _named(contents, name, load_cases_first=False)) or "*" not in name:
        return found
    pattern = name.casefold().replace("[", "[[]")
    return [
        at
        for at, loading in enumerate(contents.loadings)
        if loading.kind != "load_case"
        and fnmatchcase(loading.name.casefold(), pattern)
        and (use != "design" or told_by_table(contents, loading) in (None, "design"))
    ]


def _unknown(contents: Contents, name: str, *path: str | int) -> Finding:
    names = list(dict.fromkeys(loading.name for loading in contents.loadings))
    return Finding(
        message("forces.no_such_loading", name=excerpt(name), names=listed(names)), path, nearest(name, names)
    )


def uses_of(contents: Contents, keys: ForceKeys) -> tuple[dict[Use, Taken], tuple[Sum, ...]]:
    """Raises `Refusal`, with paths inside `forces`."""
    told = [told_by_table(contents, loading) for loading in contents.loadings]
    faults: list[Finding] = []
    taken: dict[Use, Taken] = {}
    for use in USES:
        if (names := getattr(keys, use)) is not None:
            found = [_matching(contents, name, use) for name in names]
            faults += (_unknown(contents, name, use, at) for at, name in enumerate(names) if not found[at])
            taken[use] = Taken(tuple(sorted({at for places in found for at in places})), "case")
    stated = {at for use in taken.values() for at in use.loadings}
    for use in USES:
        by_table = (at for at, said in enumerate(told) if said == use and (use == "design" or at not in stated))
        taken.setdefault(use, Taken(tuple(by_table), "table"))
    sums = tuple(_sums(contents, keys, faults))
    if not faults and (untold := _untold(contents, taken, sums, told)):
        faults.append(untold)
    if faults:
        raise Refusal(*faults)
    return {use: taken[use] for use in USES}, sums


def _sums(contents: Contents, keys: ForceKeys, faults: list[Finding]) -> Iterator[Sum]:
    ids = [combination.id for combination in keys.combinations]
    for index, combination in enumerate(keys.combinations):
        if combination.id in ids[:index]:
            faults.append(
                Finding(message("rows.repeated_id", id=excerpt(combination.id)), ("combinations", index, "id"))
            )
        factors: dict[int, float] = {}
        for at, term in enumerate(combination.sum):
            path, name = ("combinations", index, "sum", at, "load_case"), excerpt(term.load_case)
            found = _named(contents, term.load_case, load_cases_first=True)
            if len(found) != 1:
                faults.append(_unknown(contents, term.load_case, *path))
            elif found[0] in contents.stepped or contents.loadings[found[0]].kind == "group":
                faults.append(Finding(message("forces.cannot_add", name=name), path))
            elif found[0] in factors:
                faults.append(Finding(message("forces.added_twice", name=name), path))
            else:
                factors[found[0]] = term.factor.value
        yield Sum(combination.id, combination.use, factors)


def _untold(contents: Contents, taken: dict[Use, Taken], sums: Sequence[Sum], told: list[Use | None]) -> Finding | None:
    design, loadings = taken["design"], contents.loadings
    has_sum = any(one.use == "design" for one in sums)
    if design.by == "case":
        return None if design.loadings or has_sum else Finding(message("input.empty_list"), ("design",))
    used = {at for use in taken.values() for at in use.loadings} | {at for one in sums for at in one.factors}
    combined = [at for at, loading in enumerate(loadings) if loading.kind != "load_case"]
    if unknown := [loadings[at].name for at in combined if at not in used and told[at] is None]:
        return Finding(message("forces.which_are_design", names=listed(unknown), first=excerpt(unknown[0])))
    if has_sum:
        return None
    names = [loadings[at].name for at in design.loadings]
    if names and {*map(skeleton, names)} <= {*PROGRAMS[contents.program].long_term_groups}:
        return Finding(message("forces.only_long_term", name=excerpt(names[0])))
    if names:
        return None
    if combined:
        return Finding(message("forces.only_characteristic", names=listed([loadings[at].name for at in combined])))
    names = [loading.name for loading in loadings]
    return Finding(message("forces.only_load_cases", names=listed(names), first=excerpt(names[0])))
