"""The service worker, with the list of files that it must have whole before it takes over."""

import gzip
import hashlib
from pathlib import Path

from sitegen.node import bundle
from sitegen.project import files_in, write


def _digests(path: Path) -> list[str]:
    content = path.read_bytes()
    forms = [] if path.suffix == ".html" else [content, gzip.decompress(content)] if path.suffix == ".gz" else [content]
    return [hashlib.sha256(form).hexdigest()[:16] for form in forms]


def write_service_worker(root: Path, build: str) -> None:
    files = {path.relative_to(root).as_posix(): _digests(path) for path in files_in(root)}
    write(root / "service-worker.js", bundle("workers/service-worker.js", constants={"BUILD": build, "FILES": files}))
