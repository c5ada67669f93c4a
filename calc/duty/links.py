"""A duty in an address fragment: `series=reibo&power=160&speed=980`.

A point is always the decimal point. Only `power.de=7,5`, which the form writes until its text has been
read, says that a value is as it was typed in that language. `power.en.us=100` was typed with US units chosen.
"""

import re
from collections.abc import Mapping
from urllib.parse import quote, unquote_plus

from calc.duty.fields import FIELDS
from calc.duty.reading.field_value import Typed
from calc.language.errors import RefusalError
from calc.language.language import Languages
from calc.language.text import shorten
from calc.quantities.units import US_UNITS

MAX_LINK = 60_000
WAS = "was"  # no field: the answer that the duty gave when the link was made, as SERIES/SIZE
_BROKEN_ESCAPE = re.compile(r"%(?![0-9A-Fa-f]{2})(?!$|;|%)")


def read_link(fragment: str, languages: Languages) -> dict[str, Typed]:
    """
    >>> from calc.language.built_in import built_in_languages
    >>> read_link("power=1.125&speed.de=1.480", built_in_languages())
    {'power': Typed(raw='1.125', convention='link', unit=''), 'speed': Typed(raw='1.480', convention=',', unit='')}
    """
    if len(fragment) > MAX_LINK:
        raise RefusalError("error.damaged_link", text=shorten(fragment))
    typed: dict[str, Typed] = {}
    for part in filter(None, fragment.split("&")):
        key, equals, escaped = part.partition("=")
        spelt, _, language = key.removesuffix(".us").partition(".")
        name, value = spelt.replace("-", "_"), unquote_plus(escaped)
        if not equals or name in typed or language not in ("", *languages) or "\ufffd" in value or _BROKEN_ESCAPE.search(escaped):
            raise RefusalError("error.damaged_link", text=shorten(part))
        typed[name] = Typed(
            value, languages[language].decimal if language else "link", us_unit_of(name) if key.endswith(".us") else ""
        )
    typed.pop(WAS, None)
    return typed


def earlier_answer_in(fragment: str) -> str:
    """
    >>> earlier_answer_in("power=55&was=reibo/180"), earlier_answer_in("power=55")
    ('reibo/180', '')
    """
    return next((unquote_plus(part.partition("=")[2]) for part in fragment.split("&") if part.startswith(f"{WAS}=")), "")


def us_unit_of(name: str) -> str:
    """The unit that a form with US units has for a field; nothing if that is worth the same as the base unit."""
    if name == "displacement":
        return ""  # engines are in litres there too
    if name == "excitation":
        return US_UNITS["Nm"][0]  # of its amplitudes
    spelling, unit = US_UNITS.get(FIELDS[name].unit if name in FIELDS else "", ("", None))
    return spelling if unit and unit.scale != 1 else ""


def write_link(values: Mapping[str, str]) -> str:
    return "&".join(f"{name}={quote(value, safe='/:,', errors='replace')}" for name, value in values.items())
