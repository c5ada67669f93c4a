"""Choices, series, sizes, machines and motors by their names, in any case and either language."""

import re
from collections.abc import Mapping
from functools import lru_cache

from calc.catalog.collection import Catalog
from calc.catalog.drives import Machine, Motor
from calc.catalog.model import Series, Size
from calc.duty.errors import InputError
from calc.duty.fields import FIELDS, Field
from calc.language.errors import RefusalError
from calc.language.language import Language, Languages
from calc.language.text import Localized, Text, fold, say, shorten
from calc.quantities.wording import spellings

_SYNONYMS = {
    "G": "uniform, gleichmäßig, gleichförmig",
    "M": "medium, moderate, mittel",
    "S": "heavy, schwer",
    "E": "extreme, extrem",
    "horizontal": "waagerecht, waagrecht, liegend",
    "vertical": "senkrecht, vertikal, upright, stehend",
    "drum": "Trommelbremse, Bremstrommel, shoe, Backenbremse",
    "disc": "disk, Scheibenbremse, Bremsscheibe",
    "motor": "input, fast, high speed, high-speed side, Eingang, Antrieb, Antriebsseite, schnell, schnelle Seite",
    "output": "slow, slow side, low speed, low-speed side, Ausgang, Abtrieb, langsam, langsame Seite",
    "drive": "driver, Antrieb",
    "load": "driven, Last, Abtrieb",
}

# In these fields the choice may stand among other words: "vertical, motor on top".
_AMONG_WORDS = ("orientation", "brake_type", "lubrication")
_NEGATIONS = {"no", "not", "non", "without", "never", "nicht", "kein", "keine", "ohne", "free", "frei"}


def suggestion(text: str, names: Mapping[str, object], cutoff: float = 0.6) -> Text | str:
    """A question that offers the nearest of `names` (folded spelling → what to show), if one is near."""
    from difflib import get_close_matches  # noqa: PLC0415 - only a typing error pays for this import

    typed = fold(text[:80])
    near = [name for name in names if len(typed) > 2 and typed in name] or get_close_matches(typed, names, 3, cutoff)
    shown = list(dict.fromkeys(names[name] for name in near))[:4]
    return say("error.did_you_mean", names=shown) if shown else ""


def unknown_field(name: str, fields: Mapping[str, Field] = FIELDS) -> Text:
    return say("error.unknown_field", hint=suggestion(name, {fold(known): known for known in fields}))


@lru_cache(maxsize=256)
def _spellings(field: Field, catalog: Catalog) -> dict[str, str]:
    """Each choice by its folded names."""
    if field.labels:
        labels = {fold(text): key for key, label in zip(field.choices, field.labels, strict=True) for text in label}
        return labels | {fold(key): key for key in field.choices}
    return {
        fold(spelling): value
        for value in field.choices
        for spelling in (*spellings(field.label_of(value), catalog.languages), *_SYNONYMS.get(value, value).split(","), value)
    }


def choice_spelt(text: str, field: Field, catalog: Catalog) -> str | None:
    if text in field.choices:  # without reading every language
        return text
    return _spellings(field, catalog).get(fold(text))


def unknown_choice(text: str, field: Field, catalog: Catalog) -> RefusalError:
    return RefusalError(
        "error.unknown_choice", text=shorten(text), choices=field.choices, hint=suggestion(text, _spellings(field, catalog))
    )


def find_choice(text: str, field: Field, catalog: Catalog) -> str:
    value = choice_spelt(text, field, catalog) or (
        _choice_among_words(text, field, catalog) if field.name in _AMONG_WORDS else None
    )
    if value is None:
        raise unknown_choice(text, field, catalog)
    return value


def _choice_among_words(text: str, field: Field, catalog: Catalog) -> str | None:
    words = {fold(word) for word in re.findall(r"\w+", text)}
    named = {choice for spelling, choice in _spellings(field, catalog).items() if spelling in words}
    return named.pop() if len(named) == 1 and words.isdisjoint(_NEGATIONS) else None


def find_series(text: str, catalog: Catalog) -> list[Series]:
    known = catalog.series_by_name
    found: list[Series] = []
    for part in [text] if fold(text) in known else re.split(r"[,;+]", text):
        for name in [part] if fold(part) in known else part.split() or [part]:
            if fold(name) not in known:
                ids = {key: members[0].id if len(members) == 1 else members[0].family.id for key, members in known.items()}
                raise RefusalError("error.unknown_series", text=shorten(part), hint=suggestion(part, ids))
            found += known[fold(name)]
    return list(dict.fromkeys(found))


def find_size(text: str, among: list[Series]) -> tuple[Series, Size]:
    """A size of the one series given. A full name ("SBL 90") may also pick its series from several."""
    typed = fold(text)
    found = [(series, series.by_name[typed]) for series in among if typed in series.by_name]
    if len(among) > 1:
        found = [(series, size) for series, size in found if typed != fold(size.name)]
    if len(found) == 1:
        return found[0]
    if len(among) > 1:
        raise RefusalError("error.size_needs_series")
    raise RefusalError(
        "error.unknown_size", text=shorten(text), series=among[0].name, sizes=[size.name for size in among[0].sizes]
    )


def machine_label(machine: Machine, catalog: Catalog) -> Localized:
    """The machine's name, with its group where the name alone would be ambiguous."""
    return Localized.of(
        {
            code: name if len(catalog.machines_by_name[fold(name)]) == 1 else f"{machine.group.pick(code)} / {name}"
            for code, name in machine.name.texts
        }
    )


def find_motor(text: str, catalog: Catalog) -> Motor:
    if text in catalog.motors:
        return catalog.motors[text]
    keys = {fold(key): key for key in catalog.motors}
    key = keys.get(fold(text)) or keys.get(fold(f"nema {text}"))
    if key is None:
        raise RefusalError("error.unknown_motor", text=shorten(text), hint=suggestion(text, keys))
    return catalog.motors[key]


def language_named(code: object, languages: Languages) -> Language:
    """Raises `InputError`."""
    if not (isinstance(code, str) and code in languages):
        raise InputError({"language": say("error.unknown_choice", text=shorten(str(code)), choices=list(languages), hint="")})
    return languages[code]
