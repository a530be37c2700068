"""Work that nobody waits for is dropped."""

import io
import json
import threading
import zipfile

import anyio
import pytest

from compliance.cancellation import Cancelled
from compliance.engine.grid import Grid
from compliance.web import work
from compliance.web.app import create_app
from compliance.web.offered import OfferedRules
from tests.cli.running import beam

CASE = {"format": 1, "rules": "dbn", "consequence_class": "CC2", "members": [beam()]}


@pytest.mark.parametrize(
    ("path", "server_stops"),
    [("/api/check", False), ("/page/member", False), ("/page/trail", False), ("/page/summaries", True)],
)
def test_a_calculation_ends_at_its_next_step(monkeypatch, path, server_stops):
    begun, abandoned, ended = threading.Event(), threading.Event(), threading.Event()
    required, statuses = Grid.required, []

    def slow_step(*arguments):
        begun.set()
        abandoned.wait(60)
        try:
            return required(*arguments)
        except Cancelled:
            ended.set()
            raise

    async def request():
        events = [{"type": "http.request", "body": json.dumps(CASE).encode()}]

        async def receive():
            if events:
                return events.pop()
            await anyio.to_thread.run_sync(begun.wait, 60)
            if server_stops:
                serving.cancel()
                await anyio.sleep_forever()
            return {"type": "http.disconnect"}

        async def send(event):
            statuses.append(event.get("status"))

        scope = {"type": "http", "method": "POST", "path": path, "query_string": b"lang=en"}
        with anyio.CancelScope() as serving:
            await create_app(OfferedRules())(scope | {"headers": [(b"host", b"localhost")]}, receive, send)

    monkeypatch.setattr(Grid, "required", slow_step)
    anyio.run(request)
    abandoned.set()
    assert ended.wait(60)
    assert statuses[0] == (503 if server_stops else 204)


def test_a_small_workbook_that_unpacks_to_much_goes_to_a_process():
    def workbook(size):
        content = io.BytesIO()
        with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as book:
            book.writestr("sheet.xml", bytes(size))
        return content.getvalue()

    assert [work._is_large(body) for body in (workbook(10**4), workbook(10**7), b"PK?")] == [False, True, False]
