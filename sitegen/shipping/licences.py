"""The licences of what the site ships. Their texts come from the installed packages."""

import json
from importlib.metadata import distribution
from pathlib import Path
from typing import NamedTuple

from sitegen.project import BuildError, write
from sitegen.runtime.node import packages, pyodide_info


class Component(NamedTuple):
    name: str
    version: str
    licence: str
    source: str
    text: str

    @property
    def file(self) -> str:
        return f"licences/{self.name.lower().replace(' ', '-')}.txt"


def _text(package: str, wanted: str = "licen") -> str:
    files = [path for path in distribution(package).files or [] if ".dist-info" in path.parts[0] and wanted in path.name.lower()]
    if not files:
        raise BuildError(f"The installed package {package} has no licence file.")
    return "\n\n".join(path.read_text("utf-8") for path in sorted(files))


def _from_package(name: str, package: str, licence: str) -> Component:
    return Component(name, distribution(package).version, licence, f"pypi.org/project/{package}", _text(package))


def _from_npm(package: str, licence: str, file: str = "LICENSE") -> Component:
    folder = packages() / package
    version = json.loads((folder / "package.json").read_bytes())["version"]
    return Component(package, version, licence, f"npmjs.com/package/{package}", (folder / file).read_text("utf-8"))


def components() -> list[Component]:
    pyodide = json.loads((packages() / "pyodide/package.json").read_bytes())
    info = pyodide_info()
    emscripten = info["platform"].removeprefix("emscripten_").replace("_", ".")
    mit = "Copyright (c) Emscripten authors and Rich Felker, et al. (musl)\n\n" + _mit_terms()
    store = _from_npm("idb-keyval", "Apache-2.0", "LICENCE")
    return [
        # Pyodide's package names its licences but has no copy of them; these packages have the same texts.
        Component("Pyodide", pyodide["version"], "MPL-2.0", "github.com/pyodide/pyodide", _text("pathspec")),
        Component("Python", info["python"], "PSF-2.0", "python.org", _text("et_xmlfile", "licence.python")),
        Component("Emscripten", emscripten, "MIT", "emscripten.org", mit),
        _from_npm("brotli-dec-wasm", "MIT", "LICENSE-MIT.txt"),
        _from_npm("morphdom", "MIT"),
        # Its own file only names the licence, whose text must go with it.
        store._replace(text=f"{store.text}\n\n{_text('packaging', 'license.apache')}"),
        _from_package("Jinja2", "Jinja2", "BSD-3-Clause"),
        _from_package("MarkupSafe", "MarkupSafe", "BSD-3-Clause"),
        _from_package("openpyxl", "openpyxl", "MIT"),
        _from_package("et_xmlfile", "et_xmlfile", "MIT"),
        _from_package("defusedxml", "defusedxml", "PSF-2.0"),
        _from_package("charset-normalizer", "charset-normalizer", "MIT"),
        _from_package("Material for MkDocs", "mkdocs-material", "MIT"),
    ]


def _mit_terms() -> str:
    text = _text("mkdocs-material")
    return text[text.index("Permission is hereby granted") :]


def write_licences(root: Path) -> None:
    for component in components():
        write(root / component.file, f"{component.name} {component.version}\nSource: {component.source}\n\n{component.text}")
