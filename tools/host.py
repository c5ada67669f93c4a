"""A static host for tests and measurements: it serves under a path prefix, compresses nothing, and can misbehave."""

import mimetypes
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from http.server import BaseHTTPRequestHandler
from pathlib import Path
from typing import Self
from urllib.parse import unquote, urlsplit

from sitegen.shipping.serve import SiteServer

_PACKET_BYTES = 16_000


@dataclass(frozen=True)
class Reply:
    body: bytes
    status: int = 200
    headers: dict[str, str] = field(default_factory=dict)


class NetworkLine:
    """A network line that all requests share. Playwright's own throttling does not reach workers."""

    def __init__(self, megabits: float, milliseconds: float) -> None:
        self._bytes_a_second, self.latency = megabits * 1e6 / 8, milliseconds / 1000
        self._free_at, self._lock = 0.0, threading.Lock()

    def carry(self, packet: bytes) -> None:
        with self._lock:
            # A thread that wakes a little late must not slow the line.
            done_at = self._free_at = max(self._free_at, time.monotonic() - 0.005) + len(packet) / self._bytes_a_second
        time.sleep(max(0, done_at - time.monotonic()))


class Host:
    def __init__(self, folder: Path, prefix: str = "/some/prefix/", headers: dict[str, str] | None = None) -> None:
        self.folder, self.prefix, self._headers = folder, prefix, headers or {}
        self.faults: dict[str, Callable[[Reply], Reply]] = {}  # by the end of the path
        self.line: NetworkLine | None = None
        self.served: list[tuple[str, int]] = []  # path and bytes
        self._server = SiteServer(("127.0.0.1", 0), self._handler())
        self.origin = f"http://127.0.0.1:{self._server.server_port}"
        self.url = self.origin + prefix

    def __enter__(self) -> Self:
        threading.Thread(target=self._server.serve_forever, args=(0.05,), daemon=True).start()
        return self

    def __exit__(self, *_: object) -> None:
        self.stop()

    def stop(self) -> None:
        self._server.shutdown()
        self._server.server_close()

    def file_name(self, path: str) -> str:
        return path.removeprefix(self.prefix) + ("index.html" if path.endswith("/") else "")

    def has(self, path: str) -> bool:
        file = (self.folder / self.file_name(path)).resolve()
        return path.startswith(self.prefix) and file.is_relative_to(self.folder.resolve()) and file.is_file()

    def find(self, path: str) -> Reply:
        """What a kind of host does differently goes here."""
        if not self.has(path):
            return Reply(b"Not found", 404)
        file = self.folder / self.file_name(path)
        return Reply(
            file.read_bytes(), headers={"Content-Type": mimetypes.types_map.get(file.suffix, "application/octet-stream")}
        )

    def _reply(self, path: str) -> Reply:
        reply = self.find(path)
        reply = replace(reply, headers=self._headers | reply.headers)
        for ending, fault in list(self.faults.items()):
            if path.endswith(ending):
                reply = fault(reply)
        self.served.append((path, len(reply.body)))
        return reply

    def _handler(self) -> type[BaseHTTPRequestHandler]:
        host = self

        class Handler(BaseHTTPRequestHandler):
            def do_GET(self) -> None:
                reply, line = host._reply(unquote(urlsplit(self.path).path)), host.line
                time.sleep(line.latency if line else 0)
                with suppress(ConnectionError):
                    self.send_response(reply.status)
                    for name, value in (reply.headers | {"Content-Length": str(len(reply.body))}).items():
                        self.send_header(name, value)
                    self.end_headers()
                    step = _PACKET_BYTES if line else len(reply.body) + 1
                    for start in range(0, len(reply.body), step):
                        packet = reply.body[start : start + step]
                        if line:
                            line.carry(packet)
                        self.wfile.write(packet)

            def log_message(self, format: str, *args: object) -> None:
                """`served` is the log."""

        return Handler
