"""The socket, on this machine only, and the server behind it."""

import errno
import os
import socket
from collections.abc import Iterable

import uvicorn

from jobun.base.errors import JobunError
from jobun.workbench.app import application

HOST = "127.0.0.1"


def listen(port: int) -> socket.socket:
    if not 0 <= port <= 65535:
        raise JobunError(f"there is no port {port}. Give --port a number from 1024 to 65535, or 0 for a free one.")
    try:
        listener = socket.create_server((HOST, port))
    except OSError as error:
        busy = error.errno == errno.EADDRINUSE
        why = (
            "is in use, perhaps by another workbench" if busy else f"cannot be opened ({os.strerror(error.errno or 0)})"
        )
        raise JobunError(f"port {port} {why}. Choose another with --port N, or --port 0 for a free one.") from None
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)  # or a short answer waits 40 ms behind its headers
    return listener


def address_of(listener: socket.socket) -> str:
    return f"http://{HOST}:{listener.getsockname()[1]}/"


def server_for(folders: Iterable[str | os.PathLike[str]] = ()) -> uvicorn.Server:
    config = uvicorn.Config(
        application(folders),
        log_level="warning",
        lifespan="off",
        ws="none",
        proxy_headers=False,
        server_header=False,
        timeout_graceful_shutdown=2,
    )
    return uvicorn.Server(config)
