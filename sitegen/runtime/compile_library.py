"""Runs inside Pyodide: packs the modules that `calc` uses as bytecode, so that no start has to compile them.

It finds the packages' sources in /build/packages. What a start imports goes into /build/library.zip, and the rest into the
packs of `calc.browser.packs`.
"""

import importlib
import importlib.util
import io
import marshal
import sys
from pathlib import Path

BUILD = Path("/build")
PACKAGES = BUILD / "packages"
NEVER_RUN = (
    "calc.cli",
    "calc.__main__",
    "calc.api",
    "calc.catalog.reading",
    "calc.catalog.translations",
    "calc.language.built_in",
    "calc.selection.catalogs",
)
# Imported inside functions, where the build cannot see it. These come with the start: a typing error, or a fault, must not wait.
EARLY = "difflib traceback linecache warnings _py_warnings jinja2.debug encodings.ascii encodings.latin_1"
EARLY += " calc.report.drawings.outline calc.report.charts.limits"
# And these with the other tools: dates, and files in other encodings.
LATE = "_strptime charset_normalizer encodings.cp437 encodings.utf_8_sig encodings.utf_32_le encodings.utf_32_be"
# How the names of each pack's templates begin.
TEMPLATES_OF = {
    "sheets": ("sheet.", "letterhead.", "installation.", "report.css", "drawing.css"),
    "paste": ("paste_",),
    "tools": ("batch_", "installed_"),
}
_UNCHECKED_HASH = (1).to_bytes(4, "little") + bytes(8)


def bytecode(source: str, path: str) -> bytes:
    # Pyodide reads its own docstrings.
    optimize = 0 if path.startswith(("_pyodide", "pyodide")) else 2
    return marshal.dumps(compile(source, path, "exec", dont_inherit=True, optimize=optimize))


def module_name(path: str) -> str:
    return path.removesuffix(".py").removesuffix("/__init__").replace("/", ".")


def imported(*names: str) -> dict[str, str]:
    """The source of each module that is loaded from a file once `names` are, by its path in an archive."""
    for name in names:
        importlib.import_module(name)
    sources = {}
    for module in list(sys.modules.values()):
        spec = getattr(module, "__spec__", None)
        if spec and (spec.origin or "").endswith(".py"):
            path = spec.name.replace(".", "/") + ("/__init__.py" if spec.submodule_search_locations is not None else ".py")
            sources[path] = spec.loader.get_source(spec.name)
    return sources


def sheet_modules() -> dict[str, str]:
    return imported("calc.report.sheets", "calc.report.enquiry") | compile_templates("sheets")[1]


def vibration_modules() -> dict[str, str]:
    return imported("calc.report.vibration", "calc.duty.reading.trains")


def tool_modules() -> dict[str, str]:
    names = (module_name(path.relative_to(PACKAGES).as_posix()) for path in sorted((PACKAGES / "calc").rglob("*.py")))
    modules = imported(*(name for name in names if not name.startswith((*NEVER_RUN, "calc.files.workbook"))), *LATE.split())
    modules |= imported(*(f"encodings.{name}" for name in sys.modules["calc.files.decoding"].ENCODINGS))
    return modules | compile_templates("tools")[1]


def workbook_modules() -> dict[str, str]:
    book = importlib.import_module("calc.files.workbook").write_workbook("Sheet", ["power"], [[1]])
    importlib.import_module("calc.files.reading").read_grid(book)
    return imported()


def compile_templates(pack: str) -> tuple[list[str], dict[str, str]]:
    """The names of a pack's templates, and their modules by file name. Those of no pack come with the start."""
    environment, folder = (
        sys.modules["calc.report.templating"].make_environment(precompiled=False),
        Path(f"/tmp/templates-{pack}"),
    )
    names = [
        name
        for name in environment.list_templates()
        if next((each for each, beginnings in TEMPLATES_OF.items() if name.startswith(beginnings)), "") == pack
    ]
    environment.compile_templates(folder, filter_func=names.__contains__, zip=None, ignore_errors=False)
    return names, {path.name: path.read_text() for path in folder.iterdir()}


def write_library(sources: dict[str, str]) -> None:
    import zipfile  # noqa: PLC0415 - at the top it would count as one of the start's modules

    # Stored, not deflated: the whole archive is compressed, which packs better.
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for path, source in sorted(sources.items()):
            archive.writestr(zipfile.ZipInfo(f"{path}c"), importlib.util.MAGIC_NUMBER + _UNCHECKED_HASH + bytecode(source, path))
    (BUILD / "library.zip").write_bytes(content.getvalue())


def main() -> None:
    sys.dont_write_bytecode = True
    sys.path.insert(0, str(PACKAGES))
    library = imported("calc.browser.worker", *EARLY.split())
    pack_of: dict[str, str] = {}
    for pack, sources in {
        "sheets": sheet_modules(),
        "paste": imported("calc.browser.paste") | compile_templates("paste")[1],
        "files": imported("calc.files.reading"),
        "vibration": vibration_modules(),
        "tools": tool_modules(),
        "workbook": workbook_modules(),
    }.items():
        paths = sorted(path for path in sources if path not in library and module_name(path) not in pack_of)
        modules = {module_name(path): (path, bytecode(sources[path], path)) for path in paths}
        (BUILD / f"{pack}.pack").write_bytes(marshal.dumps(modules))
        pack_of |= dict.fromkeys(modules, pack)
    names, templates = compile_templates("")
    contents = f"PACK_OF = {pack_of!r}\nMODULES = {list(map(module_name, library))!r}\nTEMPLATES = {names!r}"
    write_library(library | templates | {"_contents.py": contents})


if __name__ == "__main__":
    main()
