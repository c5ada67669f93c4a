"""What a dial or a laser shows, as fitters write it. No such figure has thousands, so a comma in one is a decimal mark."""

import re
from math import radians, tan

from calc.duty.fields import MAX_TEXT
from calc.duty.reading.notations import read_slope
from calc.installed.fields import HOURS, OFFSET, SLOPE, SLOPE_UNIT
from calc.installed.shafts import Dial
from calc.language.errors import RefusalError
from calc.language.text import narrow, shorten
from calc.quantities.numbers import Range, Reading, read_number
from calc.quantities.terms import Symbol
from calc.quantities.units import find_unit

NOT_READ = "?"
_OPEN = ("", NOT_READ, "-", "−", "–", None)
_BETWEEN_READINGS = re.compile(r"\s*[;/|]\s*|,?\s+(?![a-zµμ\"″])", re.IGNORECASE)
_UNIT_AFTER_A_GAP = re.compile(r"(?<=\d)(?P<gaps>[\s;,/|?]*\?)\s*(?P<unit>[a-zµμ\"″]+)$", re.IGNORECASE)
_PER_100 = re.compile(r"(?:mm)?\s*/\s*100$")
_IN_ANY_UNIT = Range("mm", -100_000, 100_000)
_ANGLE = Range("°", 0, 45)


def read_gauge(raw: object) -> Reading:
    """A length, with its unit if one is written."""
    return read_number(raw.replace(",", ".") if isinstance(raw, str) else raw, _IN_ANY_UNIT, "link")


def in_millimetres(reading: Reading, bare_unit: str) -> float:
    unit = None if reading.spelling else find_unit(bare_unit)
    value = unit.to_base(reading.value) if unit else reading.value
    if abs(value) > OFFSET.high:
        raise RefusalError("align.beyond_a_dial", text=shorten(reading.portable), value=Symbol("", value, "mm"))
    return value


def read_dial(raw: object) -> list[Reading | None]:
    """One for each hour. Two readings are top and bottom; of three, one cannot tell which was left out.

    >>> [each and each.portable for each in read_dial("0 −0,13 ? 2 mils")], [each and each.value for each in read_dial("0 1,250")]
    (['0', '-0.13', None, '2 mils'], [0.0, None, 1.25, None])
    """
    parts = _parts_of(raw)
    if len(parts) == 2:
        parts = [parts[0], None, parts[1], None]
    if len(parts) != len(HOURS):
        raise RefusalError("align.four_places", count=len(parts))
    return [None if part in _OPEN else read_gauge(part) for part in parts]


def read_four_figures(raw: object) -> list[float]:
    parts = _parts_of(raw)
    if len(parts) != 4:
        raise RefusalError("align.four_figures", count=len(parts))
    return [in_millimetres(read_gauge(part), "mm") for part in parts]


def dial_in_millimetres(readings: list[Reading | None], bare_unit: str) -> Dial:
    return [in_millimetres(reading, bare_unit) if reading else None for reading in readings]


def _parts_of(raw: object) -> list[object]:
    """
    >>> _parts_of("0 −0,13 0,05 2 mils"), _parts_of("0,.1,.2,.3"), _parts_of("0; 0.1; ; ?")
    (['0', '−0,13', '0,05', '2 mils'], ['0', '.1', '.2', '.3'], ['0', '0.1', '', '?'])
    """
    if isinstance(raw, list | tuple):
        return [part.strip() if isinstance(part, str) else part for part in raw]
    if not isinstance(raw, str):
        return [raw]
    if len(raw) > MAX_TEXT:
        raise RefusalError("error.too_long", most=MAX_TEXT)
    parts = _BETWEEN_READINGS.split(_UNIT_AFTER_A_GAP.sub(r" \g<unit>\g<gaps>", raw.strip()))
    if len(parts) == 1 and raw.count(",") == 3:
        parts = parts[0].split(",")
    return list(parts)


def read_laser_slope(raw: object, bare_unit: str) -> Reading:
    """In mm per 100 mm, with its sign. `portable` is without the sign, and `spelling` is empty if no unit is written.

    >>> [read_laser_slope(text, SLOPE_UNIT).value for text in ("-0,8 mils/in", "0.8 mrad", "0.8 mm/m", "0.08/100", 0.08)]
    [-0.08, 0.08, 0.08, 0.08, 0.08]
    """
    text = narrow(raw).strip().replace(",", ".") if isinstance(raw, str) else read_number(raw, SLOPE, "link").portable
    sign = -1 if text.startswith(("-", "−", "–")) else 1
    size = text[1:].strip() if text.startswith(("+", "-", "−", "–")) else text
    is_bare = not _PER_100.search(size) and (size[-1:].isdigit() or size.endswith("."))
    written = f"{size.rstrip('.')} {bare_unit}" if is_bare else _PER_100.sub(f" {SLOPE_UNIT}", size)
    angle = read_slope(written, "link") or read_number(written, _ANGLE, "link")
    value = read_number(sign * round(100 * tan(radians(angle.value)), 7), SLOPE, "link").value
    return Reading(value, size, spelling="" if is_bare else written)
