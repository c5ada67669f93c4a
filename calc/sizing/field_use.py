"""Which series read which fields, and so which fields a site offers. Links and drive lists may still state any field."""

from collections.abc import Iterable

from calc.catalog.collection import Catalog
from calc.catalog.model import Series
from calc.checks.case import FIELDS_BY_ARRANGEMENT
from calc.checks.requirements import REQUIREMENTS
from calc.duty.fields import Field, fields_of
from calc.methods import METHODS

_NOT_FOR_ALL = {
    *("load_class", "k1", "shock_group", "safety_factor", "element", "starts", "hours"),
    *("lubrication", "vibratory_frequency", "stiffness", "damping", "sae"),
    *(name for names in FIELDS_BY_ARRANGEMENT.values() for name in names),
}


# They lead from the finder's list of machines to each maker's classes. An own catalogue asks in its own words.
_BRIDGES = ("application", "load_class")


def fields_read(series: Series) -> frozenset[str]:
    return frozenset(METHODS[series.family.method].fields_read(series))


def fields_read_by(compared: Iterable[Series]) -> set[str]:
    return set().union(*map(fields_read, compared))


def is_for_some_series(field: str, catalog: Catalog) -> bool:
    """Not every series has a use for it."""
    return field in _NOT_FOR_ALL or field in catalog.inputs


def offered_fields(catalog: Catalog) -> dict[str, Field]:
    """For the form, the reference page and the columns of a drive list."""
    read = fields_read_by(catalog.series.values())
    offered = {name for name in fields_of(catalog) if name in (*read, *REQUIREMENTS) or not is_for_some_series(name, catalog)}
    offered -= {name for name in _BRIDGES if not offers_bridge(catalog, name)}
    if catalog.is_own:
        offered -= {"spacer_length", "floating_length"}
    return {name: field for name, field in fields_of(catalog).items() if name in offered}


def offers_bridge(catalog: Catalog, field: str = "application") -> bool:
    """Whether the site asks for the finder's driven machine, or for its load class."""
    return not catalog.is_own or any(_depends_on(series, field) for series in catalog.series.values())


def _depends_on(series: Series, field: str) -> bool:
    """Whether no input of the maker's own can take the field's place."""
    family = series.family
    if field in series.example or not family.is_own:
        return True
    if family.rules is None:
        return field == "load_class" and "load" in family.factors
    return any(field in lookup.keys for lookup in family.rules.factors.values())
