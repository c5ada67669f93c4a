"""Numbers in the notations of their trade: a multiple of the nominal torque, a gear ratio, a range, a shaft with its fit."""

import re
from math import atan, degrees

from calc.language.errors import RefusalError
from calc.language.text import shorten
from calc.quantities.numbers import MAX_LENGTH, AmbiguousNumberError, Range, Reading, read_number
from calc.quantities.terms import Symbol
from calc.quantities.units import find_unit, is_inches

_NOMINAL = (
    r"(?:(?:of|vom|des)\s*)?(?:[tm]_?(?:n|r|nom|nenn)|fl[t]?|(?:rated|nominal|full[ -]load)(?: torque)?|nenn(?:dreh)?moments?)"
)
_MARK = rf"(?:(?P<share>%)|[x×*·]|-?\s?(?:fache?s?|fold)|times|mal|p\.?\s?u\.?|(?={_NOMINAL}))\s*(?:{_NOMINAL})?"
_MULTIPLE = re.compile(rf"(?P<number>[\d.,]+)\s*{_MARK}|[x×]\s*(?P<after>[\d.,]+)", re.IGNORECASE)
_TIMES = Range("", 0.1, 30)
_PER_CENT = Range("%", 10, 3000)
_RATIO = re.compile(
    r"(?:i\s*[=:]?\s*)?(?:1\s*[:/]\s*(?=\d*[1-9]\d|[2-9]|1[.,]))?(?P<number>.+?)(?:\s*(?::|/|to|zu)\s*1(?:[.,]0+)?)?",
    re.IGNORECASE,
)
_END = r"[-+−–]?\s?\d+(?:[.,]\d+)?\s*(?:[°º]\s?[cf]?|deg\s?[cf]|[cf℃℉])?"
_RANGE = re.compile(
    rf"(?:von|from|min\.?)?\s*(?P<first>{_END})\s*(?:\.{{2,4}}|…|bis|to|[/÷~–—-]|[<≤]=?\s*ta?(?:mb)?\s*[<≤]=?)\s*(?:max\.?)?\s*(?P<second>{_END})",
    re.IGNORECASE,
)
_FIT = r"(?:js|[fghjkmnprsu])\s?(?:1[0-3]|[4-9])(?!\d)"
_SHAFT = re.compile(
    rf"^(?:d\s*=|dia\.?)\s*|(?:(?<=\d)|(?<=mm))\s*\(?{_FIT}(?:\s*/\s*{_FIT})?\)?(?=\s*(?:mm|[x×].*)?$)|\s*dia\.?$", re.IGNORECASE
)
_SHAFT_END = re.compile(r"(?P<diameter>[Øø⌀∅]?\s?(?P<digits>[1-9]\d*))\s*(?:mm)?\s*[x×]\s*(?P<length>\d+)(?P<unit>\s*mm)?")
_HOUSING = r"(?:#|no\.?)?\s*(?:00|1/2|[0-6])\s*[/,x-]\s*(?:sae\s*)?(?=[678]|[12]\d)"
_SLOPE = re.compile(
    r"(?P<rise>[^/]*\d[^/]*?)\s*(?:/|per|pro|je|auf)\s*(?P<run>[\d.,]*)\s*(?P<unit>mm|m|in|inch|\")", re.IGNORECASE
)
_RISE, _RUN = Range("mm", 0, 100, unsigned=True), Range("mm", 10, 10_000)
_POLES = r"(?P<poles>\d{1,2})[\s-]*(?:poles?|polig(?:e[rs]?)?|pol\.?|p)(?![a-z])"
_MAINS = r"(?:(?:at|bei|@)\s*)?(?P<mains>[56]0)\s*hz"
_POLES_AND_MAINS = (
    re.compile(rf"{_POLES}(?:[\s,;/(]*{_MAINS}\)?)?", re.IGNORECASE),
    re.compile(rf"{_MAINS}[\s,;/]*{_POLES}", re.IGNORECASE),
)
_BESIDE_A_SPEED = r"(?:\d{1,2}[\s-]*(?:poles?|polig|p)\b|(?:(?:at|bei|@)\s*)?[56]0\s*hz)"
_SPEED = re.compile(
    rf"(?:{_BESIDE_A_SPEED}[\s,;/]+)*(?P<speed>\d[\d.,]+\d\s*(?:1/min|[a-z./]+(?:-1|⁻¹)?)?)(?:[\s,;/(]+{_BESIDE_A_SPEED}\)?)*",
    re.IGNORECASE,
)
# Where the second of two values may begin. The 1 of 1/min and the 8 of 7/8 do not.
_BEFORE_A_SECOND = re.compile(r"\s*[(\[]\s*(?:(?:approx\.?|ca\.|[≈~=])\s*)?|(?<![\d\s])\s*(?:[/|=≈;]|,\s|\s)\s*")
_ROUNDING = {"mm": 0.003}  # of a converted value; two bores a little further apart are different ones
_USUAL_ROUNDING = 0.03  # 4 kW is sold as 5.5 hp
_ROUNDED_DEGREES = 1
_INERTIA = re.compile(r"(?:(?P<name>[gp]d|w[kr]|mr)\s?\^?[2²]|j|i)\s*[=:≈]?\s*(?P<number>[\d.,].*)", re.IGNORECASE)
_TRIMMINGS = {
    "shaft1": _SHAFT,
    "shaft2": _SHAFT,
    "sae": re.compile(rf'^(?:sae(?:\s*j\s*620)?[\s-]*)?(?:{_HOUSING})?|\s*(?:"|in|inch|zoll)$', re.IGNORECASE),
    "temperature": re.compile(r"^(?:max\.?|up to|bis|≤|<=?)\s*|\s*max\.?$", re.IGNORECASE),
    "min_temperature": re.compile(r"^(?:min\.?|down to|ab|≥|>=?)\s*|\s*min\.?$", re.IGNORECASE),
    "starts": re.compile(r"^(?:max\.?|up to|bis|≤|<=?)\s*", re.IGNORECASE),
    "hours": re.compile(r"(?<=^24)\s*[/x]\s*7$"),
}


def read_multiple(raw: object, convention: str, default_unit: str = "") -> Reading | None:
    """So many times the nominal torque, if that is what the value says.

    >>> read_multiple("2,8-fach", ",").value, read_multiple(280, ".", "%").portable, read_multiple("280 Nm", ".", "%")
    (2.8, '280 %', None)
    """
    text = str(raw).strip() if isinstance(raw, str) or (isinstance(raw, int | float) and abs(raw) < 1e9) else ""
    if len(text) > MAX_LENGTH:
        return None
    match = _MULTIPLE.fullmatch(text) or (_MULTIPLE.fullmatch(f"{text} {default_unit}") if text[-1:].isdigit() else None)
    if match is None:
        return None
    convention = convention if isinstance(raw, str) else "link"
    if match["share"]:
        reading = read_number(match["number"], _PER_CENT, convention)
        return Reading(reading.value / 100, f"{reading.portable} %")
    try:
        reading = read_number(match["number"] or match["after"], _TIMES, convention)
    except RefusalError:
        raise RefusalError("error.range", low=_TIMES.low, high=_TIMES.high, unit=" ×") from None
    return Reading(reading.value, f"{reading.portable} x")


def read_ratio(raw: object, allowed: Range, convention: str) -> Reading:
    """Both `25:1` and `1:25` are written for a reduction.

    >>> [read_ratio(text, Range("", 0.01, 1e5), ",").value for text in ("i = 12,5", "25:1", "1:25", "1:1")]
    [12.5, 25.0, 25.0, 1.0]
    """
    match = _RATIO.fullmatch(raw.strip()) if isinstance(raw, str) and len(raw) <= MAX_LENGTH else None
    if match is None:
        return read_number(raw, allowed, convention)
    reading = read_number(match["number"], allowed, convention)
    return reading._replace(converted=reading.converted or match.start("number") > 0)


def read_range(raw: object, allowed: Range, convention: str, default_unit: str = "") -> tuple[Reading, Reading] | None:
    """The two ends of a range of temperatures, the lower first.

    >>> [end.value for end in read_range("-4...+104 °F", Range("°C", -200, 500), ".")]
    [-20.0, 40.0]
    """
    match = _RANGE.fullmatch(raw.strip()) if isinstance(raw, str) and len(raw) <= MAX_LENGTH else None
    if match is None:
        return None
    second = read_number(match["second"], allowed, convention, default_unit)
    first = read_number(match["first"], allowed, convention, second.spelling)
    if first.spelling and not second.spelling:
        second = read_number(match["second"], allowed, convention, first.spelling)
    if find_unit(first.spelling) != find_unit(second.spelling) and abs(first.value - second.value) <= _ROUNDED_DEGREES:
        return None  # one temperature in two units
    return (first, second) if first.value <= second.value else (second, first)


def read_slope(raw: object, convention: str) -> Reading | None:
    """An angle in degrees, from a difference in gap over a length, as fitters write it.

    >>> round(read_slope("0.08 mm/100 mm", ".").value, 5), round(read_slope("1 mil/in", ".").value, 4)
    (0.04584, 0.0573)
    """
    match = _SLOPE.fullmatch(raw.strip()) if isinstance(raw, str) and len(raw) <= MAX_LENGTH else None
    if match is None:
        return None
    rise = read_number(match["rise"], _RISE, convention, match["unit"] if match["run"] else "")
    run = read_number(match["run"] or "1", _RUN, convention, match["unit"])
    return Reading(degrees(atan(rise.value / run.value)), f"{rise.portable}/{run.portable}", converted=True)


def read_poles(raw: object) -> tuple[int, int | None] | None:
    """A motor's poles, and the mains frequency if it is named.

    >>> read_poles("4 pole"), read_poles("6-polig, 60 Hz"), read_poles("4/6 pole")
    ((4, None), (6, 60), None)
    """
    text = raw.strip() if isinstance(raw, str) and len(raw) <= MAX_LENGTH else ""
    for pattern in _POLES_AND_MAINS:
        match = pattern.fullmatch(text)
        if match and int(match["poles"]) in range(2, 50, 2):
            return int(match["poles"]), int(match["mains"]) if match["mains"] else None
    return None


def read_two_units(raw: object, allowed: Range, convention: str) -> Reading | None:
    """One value that is printed in two units. The first is the original, unless the second is in fractions of an inch.

    >>> read_two_units("186 kW (249 hp)", Range("kW", 1, 1e6), ".").value
    186.0
    """
    text = raw.strip() if isinstance(raw, str) and len(raw) <= MAX_LENGTH else ""
    for gap in _BEFORE_A_SECOND.finditer(text):
        try:
            first, second = (
                read_number(part, allowed, convention) for part in (text[: gap.start()], text[gap.end() :].rstrip(")] "))
            )
        except AmbiguousNumberError:
            raise
        except RefusalError:
            continue
        if not (first.spelling and second.spelling) or find_unit(first.spelling) == find_unit(second.spelling):
            continue
        margin = _ROUNDED_DEGREES if allowed.unit == "°C" else _ROUNDING.get(allowed.unit, _USUAL_ROUNDING) * first.value
        if abs(first.value - second.value) > margin:
            values = [Symbol("", each.value, allowed.unit) for each in (first, second)]
            raise RefusalError("error.units_disagree", text=shorten(text), first=values[0], second=values[1])
        return (second if is_inches(second.spelling) and "/" in second.portable else first)._replace(converted=True)
    return None


def trimmed(name: str, raw: object) -> object:
    """A field's text without what is written beside its number, and changes nothing.

    >>> trimmed("shaft1", "48 mm k6"), trimmed("shaft2", "Ø65m6 x 140"), trimmed("sae", "SAE 1 / 14"), trimmed("hours", "24/7")
    ('48 mm', 'Ø65', '14', '24')
    >>> trimmed("speed", "1480 rpm (4 pole)"), trimmed("inertia1", "GD² = 12 kgm²")
    ('1480 rpm', '12 kgm² GD²')
    """
    if not isinstance(raw, str) or len(raw) > MAX_LENGTH:
        return raw
    if name.startswith("inertia") and (named := _INERTIA.fullmatch(raw.strip())):
        return f"{named['number']} {named['name'].upper()}²" if named["name"] else named["number"]
    if name == "speed" and (plate := _SPEED.fullmatch(raw.strip())):
        return plate["speed"]
    if name not in _TRIMMINGS:
        return raw
    text = _TRIMMINGS[name].sub("", raw.strip())
    end = _SHAFT_END.fullmatch(text) if name.startswith("shaft") else None
    return f"{end['diameter']}{end['unit'] or ''}" if end and 1 < int(end["length"]) / int(end["digits"]) < 4 else text
