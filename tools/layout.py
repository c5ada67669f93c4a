"""Holds that no folder has more than 18 modules, and that no two classes share a name."""

import ast
import re
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from sitegen.project import ROOT

MOST_MODULES = 18
_SOURCES = {"calc": "*.py", "sitegen": "*.py", "tools": "*.py", "site_src/js": "*.js"}


def _classes_in(path: Path) -> list[str]:
    text = path.read_text("utf-8")
    if path.suffix == ".js":
        return re.findall(r"(?m)^(?:export )?class (\w+)", text)
    return [node.name for node in ast.walk(ast.parse(text)) if isinstance(node, ast.ClassDef)]


def faults(root: Path) -> Iterator[str]:
    paths = [path for folder, pattern in _SOURCES.items() for path in sorted((root / folder).rglob(pattern))]
    modules = [path for path in paths if path.name != "__init__.py"]
    for folder, count in Counter(path.parent for path in modules).items():
        if count > MOST_MODULES:
            yield f"{folder.relative_to(root).as_posix()} has {count} modules; at most {MOST_MODULES} are allowed"
    places: dict[tuple[str, str], list[str]] = {}
    for path in paths:
        for name in _classes_in(path):
            # A search finds `_Row` too, but tells Python from JavaScript.
            places.setdefault((name.lstrip("_"), path.suffix), []).append(path.relative_to(root).as_posix())
    for (name, _), files in places.items():
        if len(files) > 1:
            yield f"{name} names a class in {' and '.join(files)}"


if __name__ == "__main__":
    sys.exit("\n".join(faults(ROOT)) or None)
