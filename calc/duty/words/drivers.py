"""The driver in a data sheet's words, or as a machine's name mentions it. `catalogs/driver-words.toml` has the words."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from calc.catalog.collection import Catalog
from calc.catalog.vocabulary import DriverWords, Terms
from calc.duty.fields import FIELDS
from calc.duty.words.terms import Phrasing, Place
from calc.language.errors import RefusalError
from calc.language.text import fold, shorten

_NUMBERS = "single|one|ein twin|two|zwei three|drei four|vier five|f(?:ü|ue)nf six|sechs seven|sieben eight|acht".split()
_COUNT = rf"(?<![\w.,])(\d{{1,2}}|{'|'.join(_NUMBERS)})[\s-]*"
_CYLINDERS = re.compile(rf"{_COUNT}(?:cyl|zyl)", re.IGNORECASE)
_STROKES = re.compile(rf"{_COUNT}(?:stroke|takt)", re.IGNORECASE)
_LAYOUT = re.compile(r"(?<!\w)(?<!IM )(?:V-?|in-?line[ -]?|straight[ -])([3468]|1[0268]|20)(?!\w|[.,]\d)", re.IGNORECASE)
_ALTERNATIVES = re.compile(r"\b(?:or|oder|and|und)\b|[/+&]", re.IGNORECASE)
_SHORTEST_CORRECTED = 5


class Driver(NamedTuple):
    kind: str  # empty where the words speak only of the supply or a gearbox
    implied: dict[str, float | str]  # the other fields that its words fill
    traits: frozenset[str]


def read_driver(text: str, catalog: Catalog) -> Driver | None:
    """None if no word names a driver. Raises `RefusalError` for two kinds of driver."""
    words, known = Phrasing(text), catalog.driver_words
    own, rest = _split(words, catalog)
    traits = _traits(words, known)
    named = _kinds(words, known.names, known, own) | _misspelt_kinds(words, known)
    kinds = named or _hinted_kinds(text, words, known, own, traits)
    # "With electric governor" or "with hydraulic start" is no second driver, but "with diesel backup" is.
    kinds |= _kinds(words, known.names, known, rest) - {"electric_motor", "hydraulic_motor"}
    kinds |= {"electric_motor"} if "motor" in map(fold, _ALTERNATIVES.split(text)) else set()
    if len(kinds) > 1:
        raise RefusalError("error.two_drivers", text=shorten(text))
    return _driver(next(iter(kinds), ""), text, traits) if kinds or _is_a_gearbox(words, known, traits) else None


def _is_a_gearbox(words: Phrasing, known: DriverWords, traits: frozenset[str]) -> bool:
    """A "gearbox output" says nothing of what drives it, so the default holds."""
    return "geared" in traits and not words.find(known.words["doubtful"])


def driver_in(description: str, catalog: Catalog) -> Driver:
    """What a machine's name says of its driver: much in "diesel generator", nothing in "diesel transfer pump"."""
    words, known = Phrasing(description), catalog.driver_words
    words = words.without(words.find(known.descriptions["not_drivers"]))
    named = [kind for kind, place in _places(words, known.names, known) if _drives(kind, place, words, known)]
    sets = [kind for kind, place in _places(words, known.sets, known) if not _is_served(place, words, known)]
    kind = "engine" if "engine" in named else next(iter(named + sets), "")
    traits = _traits(words, known) - {"geared"}
    # A diesel-driven gas compressor does not burn its gas.
    return _driver(kind, description, traits - {"gas"} if "diesel" in traits else traits)


def _drives(kind: str, place: Place, words: Phrasing, known: DriverWords) -> bool:
    """A word for an engine counts unless the machine serves one or pumps its fuel. Another driver must be said to drive."""
    around = known.descriptions
    whole = words.extended(place, known.names[kind] | known.words["motors"])
    if _is_served(words.extended(whole, around["after"]), words, known):
        return False
    if words.follows(whole, around["after"]) or words.precedes(whole, around["before"]):
        return True
    is_fuel = whole == place and place.term in around["fuels"]
    is_pumped = (
        is_fuel and words.find(around["pumps"]) and words.find(around["handling"]) and not words.find(around["other_media"])
    )
    return kind == "engine" and not is_pumped


def _is_served(place: Place, words: Phrasing, known: DriverWords) -> bool:
    return words.follows(place, known.descriptions["serving"]) or words.precedes(place, known.descriptions["served"])


def _split(words: Phrasing, catalog: Catalog) -> tuple[range, range]:
    """The part that names the driver, and the part after a preposition. A "diesel pump motor" is a motor."""
    known = catalog.driver_words
    end = min((place.start for place in words.find(known.words["prepositions"]) if place.start), default=len(words.text))
    motors = {place.start for place in words.find(known.words["motors"]) if place.start < end}
    machines = [
        stop
        for word, stop in zip(words.words, words.borders[1:], strict=True)
        if stop in motors and (kind := catalog.vocabulary.nouns.get(word, (None,))[0]) and kind.serves
    ]
    return range(max(machines, default=0), end), range(end, len(words.text))


def _places(words: Phrasing, lists: dict[str, Terms], known: DriverWords) -> list[tuple[str, Place]]:
    """Each list's terms in the text, without those inside a longer term."""
    found = [(name, place) for name, terms in lists.items() for place in words.find(terms)]
    longer = [*(place for _, place in found), *words.find(known.words["neutral"])]
    return [(name, place) for name, place in found if not any(map(place.is_inside, longer))]


def _kinds(words: Phrasing, lists: dict[str, Terms], known: DriverWords, within: range) -> set[str]:
    return {kind for kind, place in _places(words, lists, known) if place.start in within}


def _misspelt_kinds(words: Phrasing, known: DriverWords) -> set[str]:
    """An unknown word is ignored, so a "deisel motor" would be an electric one."""
    from difflib import get_close_matches  # noqa: PLC0415 - only a driver in words pays for this import

    kinds = {term: kind for kind, terms in known.names.items() for term in terms if len(term) >= _SHORTEST_CORRECTED}
    found = {place.start for place in words.find(known.terms)} - {place.start for place in words.find(known.words["motors"])}
    fronts = (word.removesuffix("motor") for word, start in zip(words.words, words.borders, strict=False) if start not in found)
    return {
        kinds[term] for front in fronts if len(front) >= _SHORTEST_CORRECTED for term in get_close_matches(front, kinds, 1, 0.83)
    }


def _hinted_kinds(text: str, words: Phrasing, known: DriverWords, own: range, traits: frozenset[str]) -> set[str]:
    hinted = _kinds(words, known.hints, known, own)
    hinted |= {"engine"} if _CYLINDERS.search(text) else set()
    hinted |= {"electric_motor"} if not traits.isdisjoint(FIELDS["supply"].choices) else set()
    if hinted or _LAYOUT.search(text):
        return hinted or {"engine"}
    is_doubtful = _kinds(words, {"doubtful": known.words["doubtful"]}, known, own)
    return {"electric_motor"} if words.find(known.words["motors"]) and not is_doubtful else set()


def _traits(words: Phrasing, known: DriverWords) -> frozenset[str]:
    places = [(name, place) for name, terms in known.traits.items() for _, place in _places(words, {name: terms}, known)]
    return frozenset(name for name, place in places if not words.precedes(place, known.words["negations"]))


def _driver(kind: str, text: str, traits: frozenset[str]) -> Driver:
    implied: dict[str, float | str] = {}
    if kind == "engine":
        counts = {"cylinders": _CYLINDERS.search(text) or _LAYOUT.search(text), "strokes": _STROKES.search(text)}
        implied = {name: _number(match[1]) for name, match in counts.items() if match}
        implied |= {"fuel": "gas"} if "gas" in traits else {}
    elif kind in ("electric_motor", "") and (supply := first_supply(traits)):
        implied = {"supply": supply}
    return Driver(kind, implied, traits.difference(FIELDS["supply"].choices, FIELDS["fuel"].choices))


def mentions_a_gearbox(text: str, catalog: Catalog) -> bool:
    return "geared" in _traits(Phrasing(text), catalog.driver_words)


def supply_in(text: str, catalog: Catalog) -> str | None:
    return first_supply(_traits(Phrasing(text), catalog.driver_words))


def fuel_in(text: str, catalog: Catalog) -> str | None:
    """Whatever is ignited by a spark counts as gas."""
    traits = _traits(Phrasing(text), catalog.driver_words)
    return next((fuel for fuel in ("gas", "diesel") if fuel in traits), None)


def first_supply(stated: Iterable[object]) -> str | None:
    """A converter wins, and then a synchronous motor."""
    return next((supply for supply in ("converter", "synchronous", "mains") if supply in set(stated)), None)


def _number(count: str) -> float:
    spelt = (number for number, pattern in enumerate(_NUMBERS, 1) if re.fullmatch(pattern, count, re.IGNORECASE))
    return float(count if count.isdigit() else next(spelt))
