"""Choose an industrial shaft coupling by its maker's own method. Only what `__all__` names is public."""

from calc.api import align, identify, select
from calc.catalog.findings import CatalogError
from calc.duty.errors import InputError
from calc.installed.results import Alignment, Identification, Match, Plane
from calc.report.version import VERSION
from calc.selection.catalogs import load_catalogs
from calc.selection.results import CheckResult, Recommended, Result, Selection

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
    "__version__",
    "align",
    "identify",
    "load_catalogs",
    "select",
]
