"""Ending a calculation in a thread, which cannot be killed: it must pass a `checkpoint` often."""

from __future__ import annotations

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_request: ContextVar[threading.Event | None] = ContextVar("request to stop", default=None)


class Cancelled(BaseException):
    """No `Exception`, so that nothing takes it for a fault and carries on."""


def checkpoint() -> None:
    """Raise `Cancelled` if nobody waits for this work any more."""
    if (request := _request.get()) is not None and request.is_set():
        raise Cancelled


@contextmanager
def cancellable(request: threading.Event) -> Iterator[None]:
    """The work inside ends at its first checkpoint after `request` is set."""
    token = _request.set(request)
    try:
        yield
    finally:
        _request.reset(token)
