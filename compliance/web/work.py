"""Calculations kept off the loop that answers requests. Each is dropped when its client leaves or the server stops."""

from __future__ import annotations

import io
import threading
import zipfile
from collections.abc import Awaitable, Callable
from contextlib import suppress
from typing import TypeVar, TypeVarTuple

import anyio
import anyio.to_process
import anyio.to_thread
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect, Request

from compliance.cancellation import Cancelled, cancellable
from compliance.errors import InputError

Result = TypeVar("Result")
Arguments = TypeVarTuple("Arguments")

_LARGE_BYTES = 200_000
_LARGE_UNPACKED_BYTES = 2_000_000


async def by_size(request: Request, job: Callable[[*Arguments], Result], *arguments: *Arguments) -> Result:
    """A thread starts at once, but a long job in it would slow every edit."""
    if _is_large(await request.body()):
        return await in_process(request, job, *arguments)
    stop = threading.Event()

    def work() -> Result:
        try:
            with cancellable(stop):
                return job(*arguments)
        except Cancelled:
            raise ClientDisconnect from None

    try:
        return await _while_awaited(request, lambda: anyio.to_thread.run_sync(work, abandon_on_cancel=True))
    finally:
        stop.set()


async def in_process(request: Request, job: Callable[[*Arguments], Result], *arguments: *Arguments) -> Result:
    """The request's body must have been read."""
    return await _while_awaited(request, lambda: anyio.to_process.run_sync(job, *arguments, cancellable=True))


def _is_large(body: bytes) -> bool:
    if len(body) <= _LARGE_BYTES and body.startswith(b"PK"):
        with suppress(zipfile.BadZipFile, ValueError, NotImplementedError), zipfile.ZipFile(io.BytesIO(body)) as book:
            return sum(part.file_size for part in book.infolist()) > _LARGE_UNPACKED_BYTES
    return len(body) > _LARGE_BYTES


async def _while_awaited(request: Request, start: Callable[[], Awaitable[Result]]) -> Result:
    async def cancel_on_disconnect() -> None:
        await request.receive()
        tasks.cancel_scope.cancel()

    outcome: list[Result] = []
    failure: Exception = ClientDisconnect()
    try:
        async with anyio.create_task_group() as tasks:
            tasks.start_soon(cancel_on_disconnect)
            try:
                outcome.append(await start())
            except InputError as error:
                # Raised here, it would leave the task group wrapped in an exception group.
                failure = error
            tasks.cancel_scope.cancel()
    except anyio.get_cancelled_exc_class():
        # The server is stopping, and would log the cancellation as a crash.
        raise HTTPException(503) from None
    if not outcome:
        raise failure
    return outcome[0]
