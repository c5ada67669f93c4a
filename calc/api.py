"""The public way in. What only the other tools need is imported when they are called, so that no selection waits for it."""

# ruff: noqa: PLC0415

from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, TypeVar

from calc.catalog.collection import Catalog
from calc.duty.errors import InputError
from calc.duty.reading.field_value import Typed
from calc.duty.reading.names import language_named
from calc.duty.reading.whole_duty import DutyReader
from calc.language.errors import RefusalError
from calc.language.language import ENGLISH, Language
from calc.language.text import say
from calc.quantities.wording import Wording
from calc.selection.catalogs import built_in
from calc.selection.comparison import Comparison
from calc.selection.results import Selection

if TYPE_CHECKING:
    from calc.duty.pasted.results import TextReading
    from calc.installed.entries import Entries
    from calc.installed.reading import AlignEntries
    from calc.installed.results import Alignment, Identification

_Read = TypeVar("_Read", bound="DutyReader | Entries | AlignEntries")


def _setting(language: str, catalogs: Catalog | None) -> tuple[Catalog, Language]:
    if catalogs is not None and not isinstance(catalogs, Catalog):
        raise InputError({"catalogs": say("error.not_catalogs")}, language_named(language, built_in().languages))
    catalog = catalogs or built_in()
    return catalog, language_named(language, catalog.languages)


def _read(
    read: Callable[[Mapping[str, Typed], Catalog], _Read], fields: Mapping[str, object], language: str, catalogs: Catalog | None
) -> tuple[_Read, Language]:
    catalog, spoken = _setting(language, catalogs)
    reader = read({name: Typed(value, spoken.decimal) for name, value in fields.items()}, catalog)
    if reader.problems:
        raise InputError(reader.problems, spoken)
    return reader, spoken


def select(*, language: str = ENGLISH, catalogs: Catalog | None = None, **duty: object) -> Selection:
    """Size a coupling. Each field of the duty is a number in its base unit, or text as typed.

    `language` words the messages and decides ambiguous numbers. `catalogs` comes from `load_catalogs`.
    Bad input raises `InputError`, which names every bad field.

    >>> printed = select(series="reibo", power=160, speed="980 rpm", load_class="G", temperature=40, assume="nothing")
    >>> printed.results[0].designation
    'RB 225 W'
    """
    reader, spoken = _read(DutyReader, duty, language, catalogs)
    return Selection(Comparison(reader.duty), spoken)


def read(text: str, *, language: str = ENGLISH, catalogs: Catalog | None = None) -> "TextReading":
    """Read a mail, a data sheet or a nameplate, in English or German. `language` only words an `InputError`.

    >>> (drive,) = read("Please quote for a 75 kW motor, 1485 rpm, in an ATEX area").drives
    >>> drive.fields, drive.open
    ({'power': 75.0, 'speed': 1485.0}, [{'field': 'atex_category', 'text': 'ATEX'}])
    """
    from calc.duty.pasted.results import reading_of

    catalog, spoken = _setting(language, catalogs)
    if not isinstance(text, str):
        raise InputError({"text": say("error.not_text")}, spoken)
    try:
        return reading_of(text, catalog)
    except RefusalError as refusal:
        raise InputError({"text": refusal.text}, spoken) from None


def identify(*, language: str = ENGLISH, catalogs: Catalog | None = None, **figures: object) -> "Identification":
    """Find the sizes that fit what was measured on a coupling, or read on it. Values and errors are as in `select`.

    >>> identify(outer_diameter="200 mm", pins=14).matches[0].designation
    'RB 200 W'
    """
    from calc.installed.entries import read_measurements
    from calc.installed.identify import SizeSearch
    from calc.installed.results import identification_of

    given, spoken = _read(read_measurements, figures, language, catalogs)
    return identification_of(SizeSearch(given), Wording(spoken))


def align(*, language: str = ENGLISH, catalogs: Catalog | None = None, **readings: object) -> "Alignment":
    """Judge an alignment, and work out the move at each foot. Values and errors are as in `select`.

    >>> align(rim="0 -0.1 -0.2 -0.1", face="0 0 0 0", face_diameter=200, front_foot=200, rear_foot=500, speed=1480).moves[0]
    'Take out 0.10\\xa0mm under the front feet.'
    """
    from calc.installed.align import AlignmentJob
    from calc.installed.reading import read_alignment
    from calc.installed.results import alignment_of

    given, spoken = _read(read_alignment, readings, language, catalogs)
    return alignment_of(AlignmentJob(given), Wording(spoken))
