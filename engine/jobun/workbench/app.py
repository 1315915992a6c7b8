"""The routes. A request to /api/ACTION is one line of JSON, followed by the bytes of an upload if it has one."""

import asyncio
import json
import os
from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

from starlette.applications import Starlette
from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response
from starlette.routing import Route
from starlette.types import ASGIApp

from jobun.base.errors import JobunError
from jobun.sheet import html
from jobun.workbench.actions import Actions, Asked
from jobun.workbench.guard import Guard
from jobun.workbench.packs import Packs

TABLE_BYTES = 50_000_000
REQUEST_BYTES = 10_000_000  # of any other request
_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}


def application(folders: Iterable[str | os.PathLike[str]] = ()) -> ASGIApp:
    packs = Packs(folders)
    actions = Actions(packs)
    worker = ThreadPoolExecutor(1)  # one at a time, because the library's caches are not made for threads
    files = {path.name: path.read_bytes() for path in (Path(__file__).parent / "static").iterdir() if path.is_file()}
    files["sheet.css"] = html.css().encode()

    async def file(request: Request) -> Response:
        name = request.path_params.get("name", "index.html")
        if name not in files:
            return Response("There is no such file.", 404, media_type="text/plain")
        return Response(files[name], media_type=_TYPES.get(Path(name).suffix))

    async def act(request: Request) -> Response:
        if (name := request.path_params["action"]) not in actions.by_name:
            return _json({"message": "there is no such action. Reload the page."}, 404)
        limit = TABLE_BYTES if name == "batch" else REQUEST_BYTES
        if (body := await _body(request, limit)) is None:
            return _json(
                {"message": f"this is larger than the limit of {limit / 1e6:g} MB. Use the command line."}, 413
            )
        try:
            found = await asyncio.wrap_future(worker.submit(actions.run, name, _asked(body)))
        except JobunError as error:
            return _json({"message": str(error)}, 400)
        return Response(found, media_type="application/octet-stream") if isinstance(found, bytes) else _json(found)

    def stamp(request: Request) -> Response:
        return _json({"stamp": packs.stamp()})

    routes = [
        Route("/", file),
        Route("/static/{name}", file),
        Route("/api/stamp", stamp),
        Route("/api/{action}", act, methods=["POST"]),
    ]
    return Guard(Starlette(routes=routes))


async def _body(request: Request, limit: int) -> bytes | None:
    """None if it is too long, or broken off."""
    body = bytearray()
    try:
        async for part in request.stream():
            body += part
            if len(body) > limit:
                return None
    except ClientDisconnect:
        return None
    return bytes(body)


def _asked(body: bytes) -> Asked:
    line, _, upload = body.partition(b"\n")
    try:
        fields = json.loads(line)
    except (ValueError, RecursionError):
        fields = None
    if not isinstance(fields, dict):
        raise JobunError("the request cannot be read. Reload the page.")
    return Asked(fields, upload)


def _json(content: Any, status: int = 200) -> Response:
    text = json.dumps(content, ensure_ascii=False, allow_nan=False, separators=(",", ":"))
    return Response(text.encode("utf-8", "replace"), status, media_type="application/json")
