"""The service worker, with the list of files that it must have whole before it takes over."""

import hashlib
from pathlib import Path

from sitegen.project import files_in, write
from sitegen.runtime.node import bundle


def _digest(path: Path) -> str:
    """As `service-worker.js` takes it."""
    content = path.read_bytes() if path.suffix == ".bin" else path.read_bytes().replace(b"\r", b"")
    return "" if path.suffix == ".html" else hashlib.sha256(content).hexdigest()[:16]


def write_service_worker(root: Path, build: str) -> None:
    files = {path.relative_to(root).as_posix(): _digest(path) for path in files_in(root)}
    write(root / "service-worker.js", bundle("workers/service-worker.js", constants={"BUILD": build, "FILES": files}))
