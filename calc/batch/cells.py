"""Reading a cell: whether it holds a value at all, and what a field makes of it."""

import datetime
import re
from collections.abc import Hashable
from functools import lru_cache

from calc.batch.columns.column import ListColumn
from calc.batch.columns.subject import completed
from calc.batch.columns.vocabulary import NO, NOT_GIVEN, STILL_OPEN
from calc.catalog.collection import Catalog
from calc.duty.fields import ATEX_FIELDS, fields_of
from calc.duty.reading.field_value import FieldValue, Typed
from calc.duty.reading.one_field import read_field
from calc.duty.words.frames import is_a_motors_speed
from calc.duty.words.heading_rules import Owner
from calc.files.grid import NOTHING, Line, WithUnit, text_of
from calc.language.errors import RefusalError
from calc.language.text import fold
from calc.quantities.numbers import of_a_file

_QUANTITY = re.compile(r"[-+±~≈<>Øø⌀ ]*[\d.,]*\d[\d.,'’/\s]*(?:[^\s\d]{1,8}\d?(?: \S{1,4})?)?")
_TAG = re.compile(r"(?=.*\d)(?=.*[^\W\d_]|\d{4})[=+-]?(?:[^\W\d_]{1,4} )?[\w./=+-]+(?: ?[A-Z](?:/[A-Z])*)?")
_MOUNTING = re.compile(r"(?:im)?(?:(b)|v)\d{1,2}(?:b\d{1,2})?|(h|hor|horiz(?!.*ver).*|liegend)|v|vert.*|stehend")
_IEC_HEIGHT = re.compile(r"63|71|80|90|100|112|132|160|180|200|225")  # 56 is a NEMA frame too
_TIME = re.compile(r"(\d{1,4}):(\d\d)(?::00)?(?: AM)?")
_DAY_ZERO = datetime.datetime(1899, 12, 31)
_GROUPED_SPEED = re.compile(r"([1-3])([.,])(\d{3})(?![\d.,])")
_COUNT = r"(\d{1,5}) ?(?:[x×]|off|ea|nos?|pcs?|sets?|units?|stc?k?|stück|duty|working|betrieb|spares?|stand-?by|reserve)?\.?"
_PIECES = re.compile(rf"{_COUNT}(?:(?: ?\+ ?|, ){_COUNT})?", re.IGNORECASE)
_ENCLOSURE = re.compile(r"IP ?[\dX]{2}[A-Z]?|TEFC|ODP", re.IGNORECASE)
_CATEGORY = re.compile(r"\s*[123](?:GD?|D)\b")  # it is stricter than the zone of that number
_POLES = re.compile(r"(\d{1,2})(?:p|pol|pole|poles|polig)?")
_MAINS = re.compile(r"(?<![\d.,])([56]0)(?:[.,]0+)? ?Hz\b", re.IGNORECASE)
_SUPPLY = re.compile(r"(?:\d{3,5} ?V? ?/ ?(?:[13] ?/ ?)?)([56]0)(?: ?/ ?[13])?")  # as in 460/3/60


def cell_at(line: Line, index: int) -> object:
    return line.cells[index] if index < len(line.cells) else ""


def is_open(cell: object) -> bool:
    """A placeholder for a value that is still to come."""
    return isinstance(cell, str) and _emptiness(cell) == "open"


def is_empty(cell: object) -> bool:
    return isinstance(cell, str) and _emptiness(cell) != ""


def _emptiness(text: str) -> str:
    """
    >>> [_emptiness(text) for text in ("t.b.d.", "??", "HOLD 3", "k. A.", "---", "#N/A", "55")]
    ['open', 'open', 'open', 'none', 'none', '', '']
    """
    bare = text.strip()
    if bare in NOTHING or not bare.strip("-–—_./* "):
        return "none"
    if len(bare) > 24 or bare[0].isdigit() or bare[0] == "#":
        return ""
    word = fold(bare)
    if not bare.strip("?* ") or word in STILL_OPEN or word.rstrip("0123456789") == "hold":
        return "open"
    return "none" if word in NOT_GIVEN else ""


def is_quantity(cell: object) -> bool:
    if isinstance(cell, str):
        return len(cell) < 40 and bool(_QUANTITY.fullmatch(cell.strip()))
    return True


def is_tag(cell: object) -> bool:
    """
    >>> [is_tag(text) for text in ("10-CR-01", "P 101 A", "Area 10 - Crushing", "1.", "Notes")]
    [True, True, False, False, False]
    """
    text = text_of(cell).strip()
    return len(text) <= 40 and bool(_TAG.fullmatch(text))


def says_no(cell: object) -> bool:
    return cell is False or (isinstance(cell, str) and fold(cell[:24]) in NO)


def typed(cell: object, column: ListColumn, convention: str, catalog: Catalog, unit: str = "") -> Typed:
    """The nearest unit counts: the cell's own, then its row's, then the heading's."""
    convention = of_a_file(convention)
    if column.field in ATEX_FIELDS:
        is_zone = column.field == "atex_category" and not column.meanings.isdisjoint(("zone", "area"))
        text = "no" if says_no(cell) else text_of(cell)
        return Typed(text, convention, "zone" if is_zone and not _CATEGORY.match(text) else "")
    if column.field == "ratio" and (ratio := ratio_from_time(cell)):
        return Typed(ratio, "link")
    if (words := _spelt_out(cell, column, catalog)) is not None:
        return Typed(words, convention)
    if column.field == "speed" and isinstance(cell, str):
        convention = _convention_for_speed(cell, column, convention)
    return (
        Typed(cell.value, convention, cell.unit) if isinstance(cell, WithUnit) else Typed(cell, convention, unit or column.unit)
    )


def _spelt_out(cell: object, column: ListColumn, catalog: Catalog) -> str | None:
    """What a list may shorten, since its heading says the rest: a frame's height, a machine's type, a mounting code, a count."""
    if column.field == "standard_motor" and "frame" in column.meanings:
        return f"IEC {text_of(cell)}" if _IEC_HEIGHT.fullmatch(text_of(cell)) else None
    if column.field == "application" and isinstance(cell, str):
        return completed(cell, column, catalog)
    if column.field == "quantity" and (counts := _PIECES.fullmatch(text_of(cell).strip()[:40])):
        return str(int(counts[1]) + int(counts[2] or 0))
    if column.field == "orientation" and (code := _MOUNTING.fullmatch(fold(text_of(cell)[:24]))):
        return "horizontal" if code[1] or code[2] else "vertical"
    return None


def is_only_an_enclosure(cell: object) -> bool:
    """Under "Ex protection", a bare "IP55" says that there is none."""
    return bool(_ENCLOSURE.fullmatch(text_of(cell).strip()))


def ratio_from_time(cell: object) -> int | None:
    """A spreadsheet takes 25:1 for 25 hours and a minute, and 1:25 for a time of day.

    >>> [ratio_from_time(each) for each in (datetime.timedelta(hours=25, minutes=1), datetime.time(1, 25), "25:01:00", "25")]
    [25, 25, 25, None]
    """
    if isinstance(cell, datetime.datetime):
        cell = cell - _DAY_ZERO
    if isinstance(cell, datetime.timedelta):
        cell = "{}:{:02}".format(*divmod(round(cell.total_seconds() / 60), 60))
    time = _TIME.fullmatch(str(cell).strip())
    return max(int(time[1]), int(time[2])) if time and 1 in (int(time[1]), int(time[2])) else None


def _convention_for_speed(text: str, column: ListColumn, convention: str) -> str:
    """A motor never runs at 1.485 1/min. Under a heading that names no motor, the file's other numbers decide first."""
    grouped = _GROUPED_SPEED.match(text.strip())
    if grouped is None or column.owner is Owner.MACHINE or not is_a_motors_speed(int(grouped[1] + grouped[3])):
        return convention
    is_open = convention == "undecided" or "motor" in column.meanings
    return ("," if grouped[2] == "." else ".") if is_open else convention


def parsed(field: str, entry: Typed, catalog: Catalog) -> FieldValue | None:
    """Nothing if it cannot be read. The duty's reader then says why."""
    return _parsed(field, entry.raw, entry.convention, entry.unit, catalog)


@lru_cache(maxsize=4096, typed=True)  # a cell is asked about at several steps, and a list repeats its machines and speeds
def _parsed(field: str, raw: Hashable, convention: str, unit: str, catalog: Catalog) -> FieldValue | None:
    entry = Typed(raw, convention, unit)
    try:
        return None if entry.is_empty else read_field(fields_of(catalog)[field], entry, catalog)
    except RefusalError:
        return None


def poles_in(cell: object, field: str) -> int | None:
    match = _POLES.fullmatch(fold(text_of(cell)[:24])) if "/" not in text_of(cell) else None
    poles = int(match[1]) * (2 if field == "pole_pairs" else 1) if match else 0
    return poles if poles and poles % 2 == 0 else None


def mains_in(text: str) -> int | None:
    """
    >>> mains_in("400 V, 50 Hz"), mains_in("460/3/60"), mains_in("50/60 Hz"), mains_in("60")
    (50, 60, 50, None)
    """
    match = _MAINS.search(text.replace("50/60", "50")) or _SUPPLY.fullmatch(text.strip())
    return int(match[1]) if match else None
