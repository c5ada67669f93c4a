"""Python for the browser: Pyodide, and the trimmed library with `calc` in it. Both are compressed once and cached.

The compressed files end in `.bin`, which every host serves and none unpacks or rewrites.
"""

import gzip
import importlib.util
import shutil
import tempfile
import zipfile
from pathlib import Path

from sitegen.project import ROOT, SOURCE, cached, digest_of, files_in, write
from sitegen.runtime.node import node, packages

_SHIPPED = ("calc", "jinja2", "markupsafe", "openpyxl", "et_xmlfile", "defusedxml", "charset_normalizer")
_COMPILER = Path(__file__).with_name("compile_library.py")
_RUNNER = SOURCE / "runtime/compile.mjs"
_PACKER = SOURCE / "runtime/pack.mjs"
# Brotli's qualities. The best takes twenty times as long, for a tenth less.
_BEST, _QUICK = 11, 9
# These stand in for what nothing here uses and each start would import: Pyodide's event loop, installer and docstrings,
# the colours of tracebacks, and Jinja2's disk cache.
# Without the imports from `pyodide_js`, Pyodide refuses to take a snapshot.
_STAND_INS = {
    "asyncio/__init__.py": "",
    "pyodide/webloop.py": "from pyodide_js._api import scheduleCallback\ndef _initialize_event_loop(): pass",
    "pyodide/_package_loader.py": (
        "from collections import UserString\n"
        "from pyodide_js import loadedPackages\n"
        "SITE_PACKAGES = DSO_DIR = UserString('/usr/lib')\n"
        "def init_loaded_packages(): pass"
    ),
    "_pyodide/docstring.py": "dedent_docstring = get_cmeth_docstring = lambda _: ''",
    "_colorize.py": (
        "class Plain:\n"
        "    def __getattr__(self, name): return self if name == 'traceback' else ''\n"
        "def get_theme(**_): return Plain()\n"
        "def can_colorize(**_): return False"
    ),
    "jinja2/bccache.py": "BytecodeCache = FileSystemBytecodeCache = MemcachedBytecodeCache = None",
}


def _pack(source: Path, target: Path, quality: int = _BEST) -> None:
    node(_PACKER, source, target, str(quality))


def packed(content: bytes) -> bytes:
    def make(folder: Path) -> None:
        write(folder / "plain", content)
        _pack(folder / "plain", folder / "packed")

    return (cached("packed", digest_of([_PACKER, content]), make) / "packed").read_bytes()


def _sources() -> dict[str, Path]:
    found: dict[str, Path] = {}
    for name in _SHIPPED:
        spec = importlib.util.find_spec(name)
        folder = Path(spec.origin or "").parent if spec else Path(name)
        wanted = (path for path in files_in(folder) if path.suffix in (".py", ".html", ".css"))
        found |= {f"{name}/{path.relative_to(folder).as_posix()}": path for path in wanted}
    return found


def _write_standard_library(target: Path) -> None:
    with zipfile.ZipFile(packages() / "pyodide" / target.name) as stock, zipfile.ZipFile(target, "w") as ours:
        for name in stock.namelist():
            ours.writestr(name, _STAND_INS.get(name, stock.read(name)))


def _compile(target: Path) -> None:
    print("Compiling the Python library for the browser …", flush=True)
    with tempfile.TemporaryDirectory() as scratch:
        work = Path(scratch)
        for name, path in _sources().items():
            write(work / "packages" / name, _STAND_INS.get(name, path.read_bytes()))
        # The public names would bring the catalogue loader along, and the browser gets its tables ready made.
        write(work / "packages/calc/__init__.py", "")
        _write_standard_library(work / "python_stdlib.zip")
        shutil.copy(_COMPILER, work)
        node(_RUNNER, packages() / "pyodide", work)
        _pack(work / "library.zip", target / "library.bin")
        for pack in work.glob("*.pack"):
            _pack(pack, target / f"{pack.stem}.bin", _QUICK)


def _pack_pyodide(target: Path) -> None:
    print("Compressing Pyodide, once …", flush=True)
    pyodide = packages() / "pyodide"
    _pack(pyodide / "pyodide.asm.wasm", target / "interpreter.bin")
    # For a host whose CSP allows no blob: script, and for return visits. Every host knows the type of .js.
    write(target / "pyodide.asm.js", (pyodide / "pyodide.asm.mjs").read_bytes())
    _pack(target / "pyodide.asm.js", target / "loader.bin")
    # Chromium unpacks gzip for a script, but not Brotli.
    decoder = packages() / "brotli-dec-wasm/pkg/brotli_dec_wasm_bg.wasm"
    write(target / "decoder.bin", gzip.compress(decoder.read_bytes(), mtime=0))


def python_files() -> list[Path]:
    tools = [ROOT / "package-lock.json", _PACKER]
    interpreter = cached("interpreter", digest_of(tools), _pack_pyodide)
    library = cached("library", digest_of([*tools, Path(__file__), _COMPILER, _RUNNER, *_sources().values()]), _compile)
    return files_in(interpreter) + files_in(library)
