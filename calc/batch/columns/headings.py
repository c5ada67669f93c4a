"""What a heading says by itself: its unit, and the field that its words add up to."""

import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from calc.batch.columns.heading_rules import RULES, SYMBOLS, Rule
from calc.batch.columns.vocabulary import UNITS, WORDS
from calc.quantities.units import find_unit

_MEANING_OF_UNIT = {
    "kW": "power",
    "1/min": "speed",
    "Nm": "torque",
    "°C": "temperature",
    "mm": "length",
    "kg m²": "inertia",
    "Hz": "frequency",
    "%": "percent",
    "°": "angular",
}
_SIGNS = str.maketrans(
    {"ø": " diameter ", "⌀": " diameter ", "∅": " diameter ", "φ": " diameter ", "#": " no ", "№": " no ", "º": "°", "˚": "°"}
    | {"−": "-", "–": "-", "⋅": "·", "•": "·", "″": '"', "”": '"', "ä": "ae", "ö": "oe", "ü": "ue"}
)
_CAMEL_CASE = re.compile(r"(?<=[a-z]{3})(?=[A-Z])")
_WORD = re.compile(r"[^\W\d_]+|\d+")
_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_SCALE = re.compile(r"1[ ,.']?000|'000|10\^?[36]\b|[x×] ?10|tsd|thousand|tausend")
_FOOTNOTE = re.compile(r"\(?(?:see |siehe )?(?:note|anm\.?|hinweis) ?\d+\)?|(?<=[)\]]) ?\(?\d\)$")
_MAINS = re.compile(r"(?:@|at|bei)? ?\b[56]0 ?hz")
_SPACED_KILOWATTS = re.compile(r"(?<![a-z])k[ ._-]+w(?![a-z])\.?")  # or its "w" would be read as watts
_LONGEST_PHRASE = 4


class Heading(NamedTuple):
    meanings: frozenset[str]
    unit: str
    rule: Rule | None


def _meanings() -> dict[str, list[str]]:
    known: dict[str, list[str]] = {}
    for meanings, words in WORDS.items():
        for word in words.split():
            known.setdefault(word, []).extend(meanings.split())
    return known


_KNOWN = _meanings()
# A unit that starts or ends with a letter must not be part of a word.
_EDGE = r"(?:(?<![a-zа-я])|(?![a-zа-я]))"
_UNITS = [(re.compile(f"{_EDGE}(?:{pattern})(?!(?<=[a-zа-я0-9])[a-zа-я0-9])"), unit) for pattern, unit in UNITS.items()]


def plain(text: str) -> str:
    spaced = _CAMEL_CASE.sub(" ", unicodedata.normalize("NFKC", text[:200].replace("º", "°").replace("№", "#")))
    return " ".join(spaced.casefold().translate(_SIGNS).split())


def words_in(text: str) -> list[str]:
    return _WORD.findall(plain(text))


def unit_in(text: str) -> str:
    """Of a cell that holds a unit and at most a word beside it.

    >>> [unit_in(text) for text in ("[kW]", "°C amb.", "об/мин", "m", "Pump")]
    ['kW', '°C', 'rpm', 'm', '']
    """
    bare = text.strip(" []()")
    if len(bare) > 24:
        return ""
    return bare if find_unit(bare) else _without_unit(plain(bare))[1]


def read_heading(text: str) -> Heading:
    """
    >>> heading = read_heading("Bemessungsdrehzahl U/min")
    >>> sorted(heading.meanings), heading.unit, heading.rule.fields
    (['rated', 'speed'], 'rpm', ('speed',))
    """
    whole = _SPACED_KILOWATTS.sub("kw", _FOOTNOTE.sub("", plain(text))).strip()
    if whole in SYMBOLS:
        return Heading(frozenset(), "", SYMBOLS[whole])
    rest, unit = _words_and_unit(text, whole)
    is_scaled = bool(_SCALE.search(rest))
    meanings = set(_meanings_of(_WORD.findall(_SCALE.sub(" ", rest)))) | _meanings_of_unit(unit)
    if {"ratio", "torque"} <= meanings or ("torque" in meanings and re.search(r"(?<![a-z])[x×](?![a-z]{3})", rest)):
        meanings, unit = meanings - {"?"} | {"ratio"}, unit or "x"
    # A unit that we do not know, or cannot scale, must stop the rows.
    if is_scaled or not unit:
        unknown = (each for each in _BRACKETS.findall(whole) if "?" in _meanings_of(_WORD.findall(each)))
        unit = whole if is_scaled else next(unknown, "")
    return Heading(frozenset(meanings), unit, next((rule for rule in RULES if _fits(rule, meanings)), None))


def _words_and_unit(text: str, whole: str) -> tuple[str, str]:
    """`whole` is the text made plain, and `text` still has the case that tells mW from MW."""
    rest, unit = _without_unit(_MAINS.sub(" ", whole) if _MAINS.sub("", whole) else whole)
    if unit in ("MW", "W") and "mW" in text:
        unit = "mW"
    for bracket in () if unit else _BRACKETS.findall(unicodedata.normalize("NFKC", text[:200])):
        if find_unit(bracket):
            rest, unit = rest.replace(plain(bracket), " ", 1) if len(bracket) > 1 else _BRACKETS.sub(" ", rest), bracket.strip()
    if not unit and (last := re.search(r"[_ ,/](w|m)$", rest)) and last.start() > 2:
        rest, unit = rest[: last.start()], last[1].replace("w", "W")
    return rest, unit


def _meanings_of_unit(unit: str) -> set[str]:
    found = find_unit(unit)
    if found is None:
        return {"foreign"} if unit else set()
    if found.base in ("h", "1/h"):
        return {"hour", *_meanings_of(words_in(unit))} - {"?"}
    return {_MEANING_OF_UNIT.get(found.base, "foreign"), *(["absorbed"] if unit == "bhp" else [])}


def _fits(rule: Rule, meanings: set[str]) -> bool:
    return meanings <= rule.allows and not any(map(meanings.isdisjoint, rule.needs))


def _without_unit(text: str) -> tuple[str, str]:
    for pattern, unit in _UNITS:
        if pattern.search(text):
            return pattern.sub(" ", text), unit
    return text, ""


def _meanings_of(words: list[str]) -> Iterator[str]:
    known, start = _KNOWN, 0
    while start < len(words):
        ends = range(min(start + _LONGEST_PHRASE, len(words)), start, -1)
        end = next((end for end in ends if "".join(words[start:end]) in known), start + 1)
        yield from _of_compound("".join(words[start:end])[:40])
        start = end


@lru_cache(maxsize=4096)  # without it, a long word would be cut in exponentially many ways
def _of_compound(word: str) -> tuple[str, ...]:
    """
    >>> _of_compound("motorwellendurchmesser"), _of_compound("rollgangsdrehzahl")
    (('motor', 'shaft', 'diameter'), ('?', 'speed'))
    """
    known = _KNOWN
    if word in known:
        return tuple(known[word])
    shortest = 3 if word.isascii() else 1
    for cut in range(1, len(word) - shortest + 1):
        if word[cut:] in known and (front := _of_front(word[:cut], shortest)) is not None:
            return (*front, *known[word[cut:]])
    if word.endswith("nr") and len(word) > 4:
        return (*_of_compound(word[:-2].removesuffix("s")), "number")
    return next((("?", *known[word[cut:]]) for cut in range(3, len(word) - 4) if word[cut:] in known), ("?",))


def _of_front(front: str, shortest: int) -> tuple[str, ...] | None:
    """The meanings of a compound's first part, which may end in a joint. None unless all of it is known."""
    stems = (front.removesuffix(joint) for joint in ("", "s", "n", "en", "es"))
    parts = (_of_compound(stem) for stem in stems if len(stem) >= shortest or stem == "ex")
    return next((part for part in parts if "?" not in part), None)
