"""The fields of aligning, read and checked against each other."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from calc.catalog.collection import Catalog
from calc.catalog.model import Series, Size
from calc.duty.fields import MAX_TEXT, fields_of
from calc.duty.reading.field_value import FieldValue, Typed
from calc.duty.reading.names import find_size
from calc.duty.reading.one_field import read_fields
from calc.installed.entries import Entries
from calc.installed.fields import ALIGN_FIELDS, DIAL_UNITS, DIALS, METHOD_FIELDS, OFFSET, SLOPE
from calc.language.errors import RefusalError
from calc.language.text import say
from calc.quantities.numbers import Range, Reading, read_number
from calc.quantities.terms import Symbol

_BETWEEN_READINGS = re.compile(r"\s*[;/|]\s*|,?\s+(?![a-zµμ\"])", re.IGNORECASE)
_PER_100 = re.compile(r"\s*(?:mm)?\s*/\s*100\s*(?:mm)?\s*$")
STILL_OPEN = "?"  # a reading that is yet to be taken
_UNFINISHED = (STILL_OPEN, "-")
_LISTS = (*DIALS, "sag", "as_found")


@dataclass(frozen=True)
class AlignEntries(Entries):
    method: str
    dials: Mapping[str, list[float]]  # each dial's readings and the sag in mm, and the four figures of `as_found`
    coupling: tuple[Series, Size] | None
    missing: list[str]  # these are also in `problems`


def read_alignment(typed: Mapping[str, Typed], catalog: Catalog) -> AlignEntries:
    fields = {name: field for name, field in fields_of(catalog).items() if field.title} | ALIGN_FIELDS
    plain = {name: entry for name, entry in typed.items() if name not in _LISTS}
    for name, entry in plain.items():
        if name in fields and fields[name].range is SLOPE and isinstance(entry.raw, str):
            plain[name] = entry._replace(raw=_PER_100.sub("", entry.raw))
    read, problems = read_fields(plain, fields, catalog)
    scale, dials = DIAL_UNITS[str(read["reading_unit"].value) if "reading_unit" in read else "mm"], {}
    for name in _LISTS:
        try:
            if name in typed and not typed[name].is_empty and (readings := _read_dial(name, typed[name], scale)):
                # A sag is often written as the dial shows it, with a minus.
                dials[name] = [abs(reading.value) if name == "sag" else reading.value for reading in readings]
                text = "; ".join(reading.portable for reading in readings)
                read[name] = FieldValue(name, text, text)
        except RefusalError as refusal:
            problems[name] = refusal.text
    coupling = None
    if "size" in read and "series" not in problems:
        try:
            coupling = find_size(
                str(read["size"].value), list(read["series"].series if "series" in read else catalog.series.values())
            )
        except RefusalError as refusal:
            problems["size"] = refusal.text
    given, entries = read.keys() | problems.keys(), Entries(catalog, fields, read, problems)
    method = entries.text("method") or max(METHOD_FIELDS, key=lambda method: len(given.intersection(METHOD_FIELDS[method])))
    feet = ("front_foot", "rear_foot") if given & {"front_foot", "rear_foot"} else ()
    size = ("size", "speed") if given & {"series", "size"} else ()
    missing = [name for name in (*METHOD_FIELDS[method], *feet, *size) if name not in given]
    problems |= dict.fromkeys(missing, say("error.required"))
    if read.keys() >= {"front_foot", "rear_foot"} and entries.number("rear_foot") <= entries.number("front_foot"):
        problems["rear_foot"] = say("align.rear_foot", front=Symbol("", entries.number("front_foot"), "mm"))
    if read.keys() >= {"moved_plane", "fixed_plane"} and entries.number("moved_plane") == entries.number("fixed_plane") == 0:
        problems["fixed_plane"] = say("align.same_plane")
    return AlignEntries(catalog, fields, read, problems, method, dials, coupling, missing)


def _read_dial(name: str, entry: Typed, scale: float) -> list[Reading]:
    parts = _parts_of(entry.raw)
    if name in DIALS and any(part in _UNFINISHED for part in parts):
        return []
    if len(parts) != (1 if name == "sag" else 4):
        raise RefusalError("align.one_number" if name == "sag" else "align.four_readings", count=len(parts))
    return [_in_millimetres(part, 1 if name == "as_found" else scale, entry.convention) for part in parts]


def _in_millimetres(part: object, scale: float, convention: str) -> Reading:
    """`scale` is what a number without a unit counts in."""
    if isinstance(part, str) and part[-1] not in "0123456789.,":
        return read_number(part, OFFSET, convention)
    most = round(OFFSET.high / scale)
    reading = read_number(part, Range("", -most, most), convention)
    return reading._replace(value=reading.value * scale)


def _parts_of(raw: object) -> list[object]:
    """
    >>> _parts_of("0 −0,13 0,05 2 mils"), _parts_of("0,.1,.2,.3"), _parts_of("0; 0.1; ?; ?")
    (['0', '−0,13', '0,05', '2 mils'], ['0', '.1', '.2', '.3'], ['0', '0.1', '?', '?'])
    """
    if isinstance(raw, list | tuple):
        return [part.strip() or STILL_OPEN if isinstance(part, str) else part for part in raw]
    if not isinstance(raw, str):
        return [raw]
    if len(raw) > MAX_TEXT:
        raise RefusalError("error.too_long", most=MAX_TEXT)
    parts = _BETWEEN_READINGS.split(raw.strip())
    return [part or STILL_OPEN for part in (parts[0].split(",") if len(parts) == 1 and raw.count(",") == 3 else parts)]
