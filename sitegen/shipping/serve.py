"""A web server for trying the site on this machine."""

from contextlib import suppress
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

_USUAL_PORT = 8000


class SiteHandler(SimpleHTTPRequestHandler):
    # Windows' registry may say otherwise, and a worker with the wrong type does not start.
    extensions_map = SimpleHTTPRequestHandler.extensions_map | {".js": "text/javascript", ".css": "text/css"}

    def end_headers(self) -> None:
        self.send_header("Cache-Control", "no-cache")
        super().end_headers()

    def handle(self) -> None:
        with suppress(ConnectionError):  # a reader who has moved on
            super().handle()

    def log_message(self, format: str, *args: object) -> None:
        """The address stays the last line on the terminal."""


class SiteServer(ThreadingHTTPServer):
    # A browser opens more connections at once than the usual five, and waits a second for each that is dropped.
    request_queue_size = 64


def serve(folder: Path, port: int | None) -> None:
    handler = partial(SiteHandler, directory=str(folder))
    try:
        server = SiteServer(("127.0.0.1", _USUAL_PORT if port is None else port), handler)
    except OSError:
        if port is not None:
            raise
        server = SiteServer(("127.0.0.1", 0), handler)
    with server:
        print(f"Serving http://127.0.0.1:{server.server_port}/ until you press Ctrl-C", flush=True)
        server.serve_forever()
