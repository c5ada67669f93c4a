"""Fails if a function of the source has more ways through it than a reader can follow, as radon counts them."""

import sys
from collections.abc import Iterable, Iterator

from radon.visitors import ComplexityVisitor, Function

from sitegen.project import ROOT

MOST = 15


def _with_inner_ones(functions: Iterable[Function]) -> Iterator[Function]:
    for function in functions:
        yield function
        yield from _with_inner_ones(function.closures)


def too_complex(source: str) -> list[Function]:
    found = ComplexityVisitor.from_code(source)
    functions = [*found.functions, *(method for each in found.classes for method in each.methods)]
    return [function for function in _with_inner_ones(functions) if function.complexity > MOST]


def main() -> int:
    paths = [ROOT / "build.py", *(path for folder in ("calc", "sitegen", "tools") for path in (ROOT / folder).rglob("*.py"))]
    faults = [(path, function) for path in paths for function in too_complex(path.read_text("utf-8"))]
    for path, function in faults:
        print(f"{path.relative_to(ROOT)}:{function.lineno}: {function.name} has complexity {function.complexity}, above {MOST}")
    return int(bool(faults))


if __name__ == "__main__":
    sys.exit(main())
