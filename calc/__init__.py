"""Choose an industrial shaft coupling by its maker's own method. Only what `__all__` names is public."""

from importlib import import_module
from typing import TYPE_CHECKING

from calc.api import align, identify, read, select
from calc.catalog.findings import CatalogError
from calc.duty.errors import InputError
from calc.report.version import VERSION
from calc.selection.catalogs import load_catalogs
from calc.selection.results import CheckResult, Recommended, Result, Selection

# The other tools' results are imported when they are first used, so that no selection waits for them.
_ON_DEMAND = ("calc.installed.results", "calc.duty.pasted.results")
if TYPE_CHECKING:
    from calc.duty.pasted.results import TextDrive, TextReading
    from calc.installed.results import Alignment, Identification, Match, Plane

__version__ = VERSION
__all__ = [
    "Alignment",
    "CatalogError",
    "CheckResult",
    "Identification",
    "InputError",
    "Match",
    "Plane",
    "Recommended",
    "Result",
    "Selection",
    "TextDrive",
    "TextReading",
    "__version__",
    "align",
    "identify",
    "load_catalogs",
    "read",
    "select",
]


def __getattr__(name: str) -> object:
    if name in __all__:
        for module in map(import_module, _ON_DEMAND):
            if hasattr(module, name):
                return getattr(module, name)
    raise AttributeError(f"module 'calc' has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
