"""The public way in."""

from calc.catalog.collection import Catalog
from calc.duty.errors import InputError
from calc.duty.names import language_named
from calc.duty.reading import DutyReader, Typed
from calc.language.language import ENGLISH
from calc.language.text import say
from calc.selection.catalogs import built_in
from calc.selection.comparison import Comparison
from calc.selection.results import Selection


def select(*, language: str = ENGLISH, catalogs: Catalog | None = None, **duty: object) -> Selection:
    """Size a coupling. Each field of the duty is a number in its base unit, or text as typed.

    `language` words the messages and decides ambiguous numbers. `catalogs` comes from `load_catalogs`.
    Bad input raises `InputError`, which names every bad field.

    >>> select(series="reibo", power=160, speed="980 rpm", load_class="G", temperature=40).results[0].designation
    'RB 225 W'
    """
    if catalogs is not None and not isinstance(catalogs, Catalog):
        raise InputError({"catalogs": say("error.not_catalogs")}, language_named(language, built_in().languages))
    catalog = catalogs or built_in()
    spoken = language_named(language, catalog.languages)
    reader = DutyReader({name: Typed(value, spoken.decimal) for name, value in duty.items()}, catalog)
    if reader.problems:
        raise InputError(reader.problems, spoken)
    return Selection(Comparison(reader.duty), spoken)
