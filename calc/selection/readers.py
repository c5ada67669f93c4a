"""Which series read which fields."""

from collections.abc import Iterable
from functools import lru_cache

from calc.catalog.collection import Catalog
from calc.catalog.model import Series
from calc.checks.case import FIELDS_BY_ARRANGEMENT
from calc.methods import METHODS

_NOT_FOR_ALL = {
    *("load_class", "k1", "shock_group", "safety_factor", "element", "starts", "hours"),
    *("lubrication", "vibratory_frequency", "stiffness", "damping", "sae"),
    *(name for names in FIELDS_BY_ARRANGEMENT.values() for name in names),
}


@lru_cache(maxsize=256)
def fields_read(series: Series) -> frozenset[str]:
    return frozenset(METHODS[series.family.method].fields_read(series))


def fields_read_by(compared: Iterable[Series]) -> set[str]:
    return set().union(*map(fields_read, compared))


def is_for_some_series(field: str, catalog: Catalog) -> bool:
    """Not every series has a use for it."""
    return field in _NOT_FOR_ALL or field in catalog.inputs
