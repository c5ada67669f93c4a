"""Python for the browser: Pyodide, and the trimmed library with `calc` in it. Both are gzipped once and cached."""

import gzip
import importlib.util
import shutil
import tempfile
from pathlib import Path

from sitegen.node import node, packages
from sitegen.project import PACKAGE, ROOT, SOURCE, cached, digest_of, files_in, write

_SHIPPED = ("calc", "jinja2", "markupsafe", "openpyxl", "et_xmlfile", "defusedxml")
_COMPILER = PACKAGE / "compile_library.py"
_RUNNER = SOURCE / "runtime/compile.mjs"


def packed(content: bytes) -> bytes:
    return gzip.compress(content, mtime=0)


def _sources() -> dict[str, Path]:
    found: dict[str, Path] = {}
    for name in _SHIPPED:
        spec = importlib.util.find_spec(name)
        folder = Path(spec.origin or "").parent if spec else Path(name)
        wanted = (path for path in files_in(folder) if path.suffix in (".py", ".html", ".css"))
        found |= {f"{name}/{path.relative_to(folder).as_posix()}": path for path in wanted}
    return found


def _compile(target: Path) -> None:
    print("Compiling the Python library for the browser …", flush=True)
    with tempfile.TemporaryDirectory() as scratch:
        work = Path(scratch)
        for name, path in _sources().items():
            write(work / "packages" / name, path.read_bytes())
        shutil.copy(_COMPILER, work)
        node(_RUNNER, packages() / "pyodide", work)
        for name in ("library.zip", "workbook.zip"):
            write(target / f"{name}.gz", packed((work / name).read_bytes()))


def _pack_pyodide(target: Path) -> None:
    pyodide = packages() / "pyodide"
    for name in ("pyodide.asm.wasm", "pyodide.asm.mjs"):
        write(target / f"{name}.gz", packed((pyodide / name).read_bytes()))
    # For a host whose CSP allows no blob: script. Every host knows the type of .js.
    shutil.copy(pyodide / "pyodide.asm.mjs", target / "pyodide.asm.js")


def python_files() -> list[Path]:
    lock = ROOT / "package-lock.json"
    interpreter = cached("pyodide", digest_of([lock]), _pack_pyodide)
    library = cached("library", digest_of([lock, _COMPILER, _RUNNER, *_sources().values()]), _compile)
    return files_in(interpreter) + files_in(library)
