"""Numbers as people write them: the one parser for the form, links, the command line and files.

A *convention* says how to read `1.480`, where both readings are possible: `.` and `,` prefer that
decimal mark, as a language does; `file.` and `file,` insist on it, since a file's other numbers have shown it;
`link` makes the point the decimal point; and `undecided` refuses.
"""

import math
import re
from collections.abc import Iterable
from typing import NamedTuple

from calc.language.errors import RefusalError
from calc.language.language import Language
from calc.language.text import fold, narrow, say, shorten
from calc.quantities.terms import Symbol
from calc.quantities.units import POWER_OF_TEN, Unit, exponent_of, find_unit, kind_of

MAX_LENGTH = 80
# Read a thousand times too small, these would get a coupling that breaks.
_DECISIVE_UNITS = ("kW", "Nm", "1/min")

_SPACES = re.compile(r"\s+")
_VULGAR = str.maketrans(
    {
        "½": " 1/2",
        "¼": " 1/4",
        "¾": " 3/4",
        "⅓": " 1/3",
        "⅔": " 2/3",
        "⅛": " 1/8",
        "⅜": " 3/8",
        "⅝": " 5/8",
        "⅞": " 7/8",
        "⁄": "/",
    }
)
_QUANTITY = re.compile(
    r"(?:[Øø⌀∅] ?)?(?P<sign>±|\+/?[-−]|[-+−–])? ?"
    r"(?:(?:(?P<whole>\d+)[ -])?(?P<above>\d+)/(?P<below>\d+)"
    r"|(?P<digits>[1-9]\d{0,2}(?:[ '’]\d{3})+(?!\d)(?:[.,]\d+)?|[\d.,]*\d)(?:[eE](?P<exponent>[-+]?\d{1,3}))?)"
    r"(?P<unit>.*)",
    re.ASCII,
)
_UNFINISHED = re.compile(r"(?<=\d)[.,]$")  # as it is while the decimals are still to be typed
_SECOND_VALUE = re.compile(r"[^\d]{0,8}?(?:[-–—/(~÷…]|\.\.|to|bis|or|oder) ?\d", re.IGNORECASE)
_TIMES_TEN = re.compile(rf"(?<=\d) ?[x×*·] ?(?P<power>{POWER_OF_TEN})")
_ELECTRIC = re.compile(r"[km]va|e[km]w|[km]wel?")
_AMBIGUOUS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_BY_MARK = {
    ".": re.compile(r"(?:[1-9]\d{0,2}(?:,\d{3})+|\d*)(?:\.\d+)?"),
    ",": re.compile(r"(?:[1-9]\d{0,2}(?:\.\d{3})+|\d*)(?:,\d+)?"),
}
_GROUPING = str.maketrans("", "", " '’")


class AmbiguousNumberError(RefusalError):
    """Its mark may be a decimal one or may group the thousands, and nothing says which."""


class Range(NamedTuple):
    """What a number may be, in the base unit."""

    unit: str
    low: float
    high: float
    whole: bool = False
    unsigned: bool = False  # an offset: only its size counts


class Reading(NamedTuple):
    value: float
    portable: str  # as a link holds it: the unit as typed, a point for the decimal mark
    converted: bool = False
    other: float | None = None  # the reading not taken, where two were possible
    spelling: str = ""  # of the unit, whether typed or from a heading


def read_number(raw: object, allowed: Range, convention: str, default_unit: str = "") -> Reading:
    """Read a number or a text, with its unit.

    >>> read_number('1 5/8"', Range("mm", 1, 2000), ",").value
    41.275
    >>> reading = read_number("1.480", Range("1/min", 0.01, 200_000), ",")
    >>> reading.value, reading.other
    (1480.0, 1.48)
    """
    if isinstance(raw, str):
        return _read_text(raw, allowed, convention, default_unit)
    if isinstance(raw, bool) or not hasattr(raw, "__float__"):
        raise RefusalError("error.not_a_number", text=type(raw).__name__)
    try:
        number = float(raw)
    except (OverflowError, TypeError, ValueError):
        number = math.nan
    unit = _unit(default_unit, allowed)
    value = unit.to_base(abs(number) if allowed.unsigned else number)
    _require(value, allowed)
    return Reading(value, f"{number!r}".removesuffix(".0") + f" {default_unit}".rstrip(), unit.scale != 1, None, default_unit)


def _read_text(raw: str, allowed: Range, convention: str, default_unit: str) -> Reading:
    match = _match(raw)
    if match is None or (match["sign"] and match["sign"] not in "+-−–" and not allowed.unsigned):
        raise RefusalError("error.not_a_number", text=shorten(raw))
    spelling = match["unit"].strip() or default_unit
    if _SECOND_VALUE.match(match["unit"]) and not find_unit(spelling):
        raise RefusalError("error.two_values", text=shorten(raw))
    sign = "-" if match["sign"] in ("-", "−", "–") and not allowed.unsigned else ""
    tail = match["unit"] or f" {default_unit}".rstrip()
    if match["above"]:
        return _read_fraction(match, sign, tail, spelling, allowed)
    return _read_digits(raw, match, sign, tail, spelling, allowed, convention)


def _read_fraction(match: re.Match[str], sign: str, tail: str, spelling: str, allowed: Range) -> Reading:
    value = _unit(spelling, allowed).to_base(_fraction(match, spelling, allowed) * (-1 if sign else 1))
    _require(value, allowed)
    fraction = match.string[match.start("whole" if match["whole"] else "above") : match.end("below")]
    return Reading(value, sign + fraction + tail, True, None, spelling)


def _read_digits(raw: str, match: re.Match[str], sign: str, tail: str, spelling: str, allowed: Range, convention: str) -> Reading:
    """Of two readings, the convention's; but one that the field does not allow is no reading."""
    unit = _unit(spelling, allowed)
    if match["unit"].startswith("/") and match["digits"][1:].endswith("1"):
        raise RefusalError(
            "error.glued_one", text=shorten(raw), short=match["digits"][:-1], long=match["digits"], unit=allowed.unit
        )
    exponent = f"e{match['exponent']}" if match["exponent"] else ""
    literals = [sign + digits + exponent for digits in _literals(match["digits"], convention, bool(exponent))]
    if not literals:
        raise RefusalError("error.not_a_number", text=shorten(raw))
    readings = [(unit.to_base(float(literal)), literal) for literal in literals]
    possible = [reading for reading in readings if _fits(reading[0], allowed)] or readings[:1]
    value, literal = possible[0]
    _require(value, allowed)
    other = possible[1][0] if len(possible) > 1 else None
    if other is not None:
        _refuse_a_guess(raw, match["digits"], Symbol("", value, allowed.unit), Symbol("", other, allowed.unit), convention)
    return Reading(value, literal + tail, unit.scale != 1 or len(literals) > 1, other, spelling)


def _refuse_a_guess(raw: str, digits: str, first: Symbol, second: Symbol, convention: str) -> None:
    if convention == "undecided":
        raise AmbiguousNumberError("error.ambiguous", text=shorten(raw), first=first, second=second)
    if convention in _BY_MARK and first.unit in _DECISIVE_UNITS and first.value < second.value:
        decimal = digits.rstrip("0").rstrip(".,") if digits.endswith("0") else f"{digits}0"
        whole = digits.replace(convention, "")
        raise AmbiguousNumberError(
            "error.two_readings", text=shorten(raw), first=first, second=second, decimal=decimal, whole=whole
        )


def _match(raw: str) -> re.Match[str] | None:
    if len(raw) > MAX_LENGTH:
        return None
    text = _UNFINISHED.sub("", _SPACES.sub(" ", narrow(raw).translate(_VULGAR)).strip())
    return _QUANTITY.fullmatch(_TIMES_TEN.sub(lambda times: f"e{exponent_of(times['power'])}", text, count=1))


def _literals(digits: str, convention: str, has_exponent: bool = False) -> list[str]:
    """The digits as Python would write them: none, one, or two readings with the preferred one first."""
    plain = digits.translate(_GROUPING)
    if plain != digits:
        return [plain.replace(",", ".")]
    if _AMBIGUOUS.fullmatch(digits) and (has_exponent or (convention == "link" and "." in digits)):
        return [digits.replace(",", ".")]
    found = [
        digits.replace("," if mark == "." else ".", "").replace(",", ".")
        for mark in (",." if convention.endswith(",") else ".,")
        if _BY_MARK[mark].fullmatch(digits) and not (convention == "link" and mark == "," and "." in digits)
    ]
    return list(dict.fromkeys(found))


def _fraction(match: re.Match[str], spelling: str, allowed: Range) -> float:
    above, below = int(match["above"]), int(match["below"])
    # "11/15 kW" and "1500/1800" name two ratings, and a bare "7/8" is hardly meant in millimetres.
    usual = 0 < above < below and (above == 1 or below in (3, 4) or (allowed.unit == "mm" and below in (8, 16, 32, 64)))
    if not usual or (allowed.unit and not spelling) or allowed.unit == "1/min":
        raise RefusalError("error.fraction", text=shorten(match.string))
    return int(match["whole"] or 0) + above / below


def _unit(spelling: str, allowed: Range) -> Unit:
    if not spelling or (allowed.unit == "°C" and spelling.casefold() in ("°", "grad", "deg")):
        return Unit(allowed.unit)
    unit = find_unit(spelling)
    wanted = say(f"kind.{kind_of(allowed.unit)}")
    if allowed.unit == "kW" and _ELECTRIC.fullmatch(fold(spelling)):
        raise RefusalError("error.not_shaft_power", text=shorten(spelling))
    if unit is None:
        raise RefusalError("error.unknown_unit", text=shorten(spelling), wanted=wanted)
    if unit.base != allowed.unit:
        raise RefusalError("error.wrong_kind", text=shorten(spelling), found=say(f"kind.{kind_of(unit.base)}"), wanted=wanted)
    return unit


def _fits(value: float, allowed: Range) -> bool:
    return allowed.low <= value <= allowed.high and not (allowed.whole and value != int(value))


def _require(value: float, allowed: Range) -> None:
    if not _fits(value, allowed):
        key = "error.whole_range" if allowed.whole else "error.range"
        raise RefusalError(key, low=float(allowed.low), high=float(allowed.high), unit=f" {allowed.unit}".rstrip())


def convention_of(texts: Iterable[str]) -> str:
    """The convention that a file's unambiguous numbers show.

    >>> convention_of(["1.480", "7,5"]), convention_of(["1.480", "55"]), convention_of(["7.5", "7,5"])
    (',', 'undecided', 'undecided')
    """
    seen = set()
    for text in texts:
        match = _match(text) if "." in text or "," in text else None
        digits = match["digits"] if match else None
        if digits:
            fitting = [mark for mark, pattern in _BY_MARK.items() if pattern.fullmatch(digits.translate(_GROUPING))]
            if len(fitting) == 1:
                seen.add(fitting[0])
    return seen.pop() if len(seen) == 1 else "undecided"


def of_a_file(convention: str) -> str:
    """A decimal mark that a file's numbers have shown is more than a preference.

    >>> read_number("18.643", Range("kW", 0.1, 1e6), of_a_file(".")).value, of_a_file("undecided")
    (18.643, 'undecided')
    """
    return f"file{convention}" if convention in _BY_MARK else convention


def in_any_language(number: float) -> str:
    """
    >>> in_any_language(1.125), in_any_language(1125.0)
    ('1.1250', '1125')
    """
    text = f"{number:.12g}"
    return f"{text}0" if _AMBIGUOUS.fullmatch(text) else text


def localize(portable: str, language: Language) -> str:
    """A link's number as the form shows it."""
    return re.sub(r"\.(?=\d)", language.decimal, portable)
