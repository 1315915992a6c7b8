import json
import threading
from contextlib import ExitStack, contextmanager

import httpx
import pytest

from jobun.workbench.case_data import to_page
from jobun.workbench.server import address_of, listen, server_for
from support.browser import chromium


@contextmanager
def _serving(*folders):
    with listen(0) as listener:
        server = server_for(folders)
        thread = threading.Thread(target=server.run, args=[[listener]])
        thread.start()
        try:
            yield address_of(listener)
        finally:
            server.should_exit = True
            thread.join()


@pytest.fixture(scope="module")
def address():
    with _serving() as found:
        yield found


@pytest.fixture
def serve():
    """Starts a workbench with these packs, and gives its address."""
    with ExitStack() as stack:
        yield lambda *folders: stack.enter_context(_serving(*folders))


@pytest.fixture(scope="module")
def client():
    with httpx.Client(trust_env=False, timeout=120) as opened:
        yield opened


@pytest.fixture
def ask(client, address):
    """A request as the page makes it."""

    def post(action, case=None, upload=b"", at=address, headers=None, **fields):
        line = json.dumps(fields | ({"case": to_page(case)} if case else {})).encode()
        return client.post(f"{at}api/{action}", content=line + b"\n" + upload, headers=headers)

    return post


@pytest.fixture(scope="module")
def browser():
    with chromium() as opened:
        yield opened
