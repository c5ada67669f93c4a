"""The site as a ZIP file that works from `file://`, where a page may load classic scripts and nothing else."""

import base64
import json
import re
import zipfile
from collections.abc import Iterator
from pathlib import Path

from sitegen.project import files_in

ARCHIVE = "coupling-selector-offline.zip"
_HOSTED_ONLY = re.compile(rb"<!--hosted-->.*?<!--/hosted-->", re.DOTALL)
_LEFT_OUT = ("worker.js", "pyodide.asm.js", "service-worker.js", "manifest.json", "sitemap.xml")


def handed_over(content: object) -> str:
    """A classic script that gives `content` to whoever loaded it."""
    return f"document.currentScript.content = {json.dumps(content, separators=(',', ':'))};\n"


def _data_url(path: Path, kind: str = "application/octet-stream") -> str:
    return f"data:{kind};base64,{base64.b64encode(path.read_bytes()).decode()}"


def _entries(root: Path, runtime: Path) -> Iterator[tuple[Path, bytes]]:
    packed = {}
    for path in files_in(root):
        if path.suffix == ".bin":
            packed[path.name] = _data_url(path)
        elif path.name not in _LEFT_OUT or path.parent not in (root, runtime):
            yield path, _HOSTED_ONLY.sub(b"", path.read_bytes()) if path.suffix == ".html" else path.read_bytes()
    payload = {"files": packed, "worker": _data_url(runtime / "worker.js", "text/javascript")}
    yield runtime / "payload.js", handed_over(payload).encode()


def write_archive(root: Path, runtime: Path) -> None:
    entries = list(_entries(root, runtime))
    with zipfile.ZipFile(root / ARCHIVE, "w") as archive:
        for path, content in entries:
            entry = zipfile.ZipInfo(path.relative_to(root).as_posix())
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
