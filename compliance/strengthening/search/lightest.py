"""The lightest of one method's candidates that passes, or else the one that comes nearest."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple, TypeVar

from compliance.assessment.results import CheckResult
from compliance.strengthening.search.bench import Bench
from compliance.strengthening.search.catalogue import Candidate
from compliance.strengthening.search.results import Option, Trial, obstacles_among

_SIMULATED = "reliability"
# A batch costs little more than one candidate, and most searches end in the first.
_FIRST_SCREENED, _FIRST_SIMULATED, _GROWTH = 64, 8, 4

_Item = TypeVar("_Item")


class _Screened(NamedTuple):
    place: int
    obstacles: tuple[CheckResult, ...]


def lightest(bench: Bench, method: str, candidates: Sequence[Candidate], owed: Collection[str]) -> Option:
    """Every lighter candidate is tried: more steel can lower a capacity, so no order of verdicts is assumed.

    `owed` are the checks that the member does not pass as it is.
    """
    if not candidates:
        return Option(method, None)
    place, passes = _Search(bench, candidates, owed).best()
    shown = [candidates[position] for position in ((place, place - 1) if passes and place else (place,))]
    results = bench.results([trial.member for trial in shown])
    trials = [
        Trial(trial, got, obstacles_among(got.deciding_checks, owed)) for trial, got in zip(shown, results, strict=True)
    ]
    return Option(method, trials[0], trials[1] if len(trials) > 1 else None)


class _Search:
    """β is simulated only for candidates that the other checks let through."""

    def __init__(self, bench: Bench, candidates: Sequence[Candidate], owed: Collection[str]) -> None:
        self._bench, self._candidates, self._owed = bench, candidates, owed

    def best(self) -> tuple[int, bool]:
        """A candidate's place, and whether it passes."""
        quick = [name for name in self._bench.deciding_ids if name != _SIMULATED]
        stopped: list[_Screened] = []
        unreliable: list[_Screened] = []
        for places in _batches(range(len(self._candidates)), _FIRST_SCREENED):
            screened = self._put([_Screened(place, ()) for place in places], quick)
            stopped += (trial for trial in screened if trial.obstacles)
            for trial in self._simulated([trial for trial in screened if not trial.obstacles]):
                if not trial.obstacles:
                    return trial.place, True
                unreliable.append(trial)
        return (min(unreliable, key=_shortfall) if unreliable else self._nearest(stopped)).place, False

    def _nearest(self, stopped: list[_Screened]) -> _Screened:
        """Where it can be, one with enough β, so that only the checks which no candidate meets are blamed."""
        ranked = sorted(stopped, key=_shortfall)
        if any(check.rule.essential for check in ranked[0].obstacles):
            return ranked[0]
        count, tried = len(ranked[0].obstacles), []
        for trial in self._simulated([trial for trial in ranked if len(trial.obstacles) == count]):
            if len(trial.obstacles) == count:
                return trial
            tried.append(trial)
        return min(tried, key=_shortfall)

    def _simulated(self, screened: Sequence[_Screened]) -> Iterator[_Screened]:
        ids = [name for name in self._bench.deciding_ids if name == _SIMULATED]
        for batch in _batches(screened, _FIRST_SIMULATED):
            yield from self._put(batch, ids)

    def _put(self, screened: Sequence[_Screened], ids: Sequence[str]) -> list[_Screened]:
        found = self._bench.checks([self._candidates[trial.place].member for trial in screened], ids)
        return [
            _Screened(trial.place, trial.obstacles + obstacles_among(checks, self._owed))
            for trial, checks in zip(screened, found, strict=True)
        ]


def _batches(items: Sequence[_Item], size: int) -> Iterator[Sequence[_Item]]:
    while items:
        yield items[:size]
        items, size = items[size:], size * _GROWTH


def _shortfall(screened: _Screened) -> tuple[int, int, float]:
    """Rounded, so that of candidates that are stopped equally the lightest is shown."""
    checks = screened.obstacles
    unmeasured = sum(check.verdict == "fail" and check.utilisation is None for check in checks)
    return len(checks), unmeasured, round(math.fsum(check.utilisation or 1.0 for check in checks), 2)
