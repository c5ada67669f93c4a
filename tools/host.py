"""A static host for tests and measurements: it serves under a path prefix, compresses nothing, and can misbehave."""

import mimetypes
import threading
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Self
from urllib.parse import unquote, urlsplit


@dataclass(frozen=True)
class Reply:
    body: bytes
    status: int = 200
    headers: dict[str, str] = field(default_factory=dict)


class Host:
    def __init__(self, folder: Path, prefix: str = "/some/prefix/", headers: dict[str, str] | None = None) -> None:
        self.folder, self._prefix, self._headers = folder, prefix, headers or {}
        self.faults: dict[str, Callable[[Reply], Reply]] = {}  # by the end of the path
        self.served: list[tuple[str, int]] = []  # path and bytes
        self._server = ThreadingHTTPServer(("127.0.0.1", 0), self._handler())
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
        return path.removeprefix(self._prefix) + ("index.html" if path.endswith("/") else "")

    def _reply(self, path: str) -> Reply:
        file = (self.folder / self.file_name(path)).resolve()
        reply = Reply(b"Not found", 404)
        if path.startswith(self._prefix) and file.is_relative_to(self.folder.resolve()) and file.is_file():
            kind = mimetypes.types_map.get(file.suffix, "application/octet-stream")
            reply = Reply(file.read_bytes(), headers={"Content-Type": kind})
        reply = replace(reply, headers=self._headers | reply.headers)
        for ending, fault in list(self.faults.items()):
            if path.endswith(ending):
                reply = fault(reply)
        self.served.append((path, len(reply.body)))
        return reply

    def _handler(self) -> type[BaseHTTPRequestHandler]:
        reply_to = self._reply

        class Handler(BaseHTTPRequestHandler):
            def do_GET(self) -> None:
                reply = reply_to(unquote(urlsplit(self.path).path))
                with suppress(ConnectionError):
                    self.send_response(reply.status)
                    for name, value in (reply.headers | {"Content-Length": str(len(reply.body))}).items():
                        self.send_header(name, value)
                    self.end_headers()
                    self.wfile.write(reply.body)

            def log_message(self, format: str, *args: object) -> None:
                """`served` is the log."""

        return Handler
