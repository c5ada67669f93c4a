"""The duty's reader, for the fields of identifying and of aligning."""

import re
from collections.abc import Mapping

from calc.catalog.collection import Catalog
from calc.duty.fields import MAX_TEXT, Field
from calc.duty.reading.whole_duty import DutyReader, Typed
from calc.installed.fields import ALIGN_FIELDS, DIAL_UNITS, DIALS, IDENTIFY_FIELDS, METHOD_FIELDS, OFFSET, SLOPE
from calc.language.errors import RefusalError
from calc.language.text import say
from calc.quantities.numbers import Range, Reading, read_number

_BETWEEN_READINGS = re.compile(r"\s*[;/|]\s*|,?\s+(?![a-zµμ\"])", re.IGNORECASE)
_PER_100 = re.compile(r"\s*(?:mm)?\s*/\s*100\s*(?:mm)?\s*$")
STILL_OPEN = "?"  # a reading that is yet to be taken
_UNFINISHED = (STILL_OPEN, "-")


class IdentifyReader(DutyReader):
    def _allowed_fields(self) -> Mapping[str, Field]:
        self.duty.fields |= IDENTIFY_FIELDS
        return IDENTIFY_FIELDS

    def _complete(self) -> None:
        """Any of its fields will do."""


class AlignReader(DutyReader):
    """`dials` has each dial's readings and the sag in mm, and the four figures of `as_found`. `missing` is also in `problems`."""

    def __init__(self, typed: Mapping[str, Typed], catalog: Catalog) -> None:
        self.dials: dict[str, list[float]] = {}
        self.missing: list[str] = []
        # The unit comes first, since it decides how the readings are read.
        super().__init__(dict(sorted(typed.items(), key=lambda entry: entry[0] != "reading_unit")), catalog)

    def _allowed_fields(self) -> Mapping[str, Field]:
        own = {name: field for name, field in self.duty.fields.items() if field.title}
        self.duty.fields |= ALIGN_FIELDS
        return own | ALIGN_FIELDS

    def _read(self, field: Field, entry: Typed) -> None:
        if field.name in (*DIALS, "sag", "as_found"):
            self._read_dial(field.name, entry)
        elif field.range is SLOPE and isinstance(entry.raw, str):
            super()._read(field, entry._replace(raw=_PER_100.sub("", entry.raw)))
        else:
            super()._read(field, entry)

    def _read_dial(self, name: str, entry: Typed) -> None:
        parts = _parts_of(entry.raw)
        if name in DIALS and any(part in _UNFINISHED for part in parts):
            return
        if len(parts) != (1 if name == "sag" else 4):
            raise RefusalError("align.one_number" if name == "sag" else "align.four_readings", count=len(parts))
        scale = 1 if name == "as_found" else DIAL_UNITS[str(self.duty.value("reading_unit"))]
        readings = [_in_millimetres(part, scale, entry.convention) for part in parts]
        # A sag is often written as the dial shows it, with a minus.
        self.dials[name] = [abs(reading.value) if name == "sag" else reading.value for reading in readings]
        self._take(name, "; ".join(reading.portable for reading in readings))

    def _complete(self) -> None:
        self._find_size()
        values, given = self.duty.values, self.duty.values.keys() | self.problems.keys()
        if "method" not in given:
            values["method"] = max(METHOD_FIELDS, key=lambda method: len(given.intersection(METHOD_FIELDS[method])))
        feet = ("front_foot", "rear_foot") if given & {"front_foot", "rear_foot"} else ()
        size = ("size", "speed") if given & {"series", "size"} else ()
        self.missing = [name for name in (*METHOD_FIELDS.get(str(values.get("method")), ()), *feet, *size) if name not in given]
        self.problems |= dict.fromkeys(self.missing, say("error.required"))
        if values.keys() >= {"front_foot", "rear_foot"} and self.duty["rear_foot"].value <= self.duty["front_foot"].value:
            self.problems["rear_foot"] = say("align.rear_foot", front=self.duty["front_foot"])
        if values.get("moved_plane") == values.get("fixed_plane") == 0:
            self.problems["fixed_plane"] = say("align.same_plane")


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
