"""What a heading or a label says by itself: its unit, and the field that its words add up to."""

import re
import unicodedata
from typing import NamedTuple

from calc.catalog.collection import Catalog
from calc.duty.words.heading_rules import RULES, SYMBOLS, HeadingRule
from calc.duty.words.lexicon import lexicon_of_headings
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


class HeadingSense(NamedTuple):
    meanings: frozenset[str]
    unit: str
    rule: HeadingRule | None


# Patterns, for a heading in lower case → the unit that they spell. The first that fits is taken.
_SPELLINGS = {
    r"kwh|mwh|[km]?va|kvar|kw ?/ ?\w+|m ?/ ?(?:s|min)|mm ?/ ?s|f(?:t|eet) ?/ ?min|fpm|(?:t|kg|l|m3|nm3|btu) ?/ ?(?:h|hr|s|min|d)"
    r"|m3h|gpm|cfm|barg?|psig?|kpa|k?g ?/ ?k?mol|dba?": "foreign",
    r"kwm?|kilowatts?|квт|千瓦": "kW",
    r"mw|megawatts?|мвт": "MW",
    r"(?:b\.?h\.?p|brake horse ?power)\.?": "bhp",
    r"h\.?p\.?|horse ?power": "hp",
    r"ps|cv|л\.? ?с\.?": "PS",
    r"watts?|вт": "W",
    r"r\.?p\.?m\.?|(?:1|u|r|revs?|tr|giri|umdr\.?) ?[/_ ] ?min\.?|min ?\^?[-_ ]?1|upm|umin|revs? per min(?:ute)?|об\.? ?/ ?мин"
    r"|转 ?/ ?分钟?|/ ?min": "rpm",
    r"rad ?[/_] ?s(?:ec)?": "rad/s",
    r"kn[ .·*_-]?m|кн[ .·*]?м": "kNm",
    r"dan[ .·*_-]?m": "daNm",
    r"n[ .·*_-]?m|newton[ -]?met(?:re|er)s?|н[ .·*]?м": "Nm",
    r"kg[ .·*_-]?m\^?2": "kg m²",
    r"kg[ .·*_-]?cm\^?2": "kg cm²",
    r"lbs?[ .·*_-]?ft\^?2": "lb·ft²",
    r"lbs?[ .·*_-]?in\^?2": "lb·in²",
    r"lb[fs]?[ .·*_/-]?ft|(?:ft|foot)[ .·*_/-]?(?:lb[fs]?|pounds?)": "lbf·ft",
    r"lb[fs]?[ .·*_/-]?in|in(?:ch)?[ .·*_/-]?(?:lb[fs]?|pounds?)": "lbf·in",
    r"k(?:gf?|p)[ .·*_-]?m": "kgf·m",
    r"(?:° ?|deg(?:rees?)?[ ._]*|grad[ _]*)[cс]|celsius|[_ ,(\[]o?c[)\]]?$": "°C",
    r"(?:° ?|deg(?:rees?)?[ ._]*)f|fahrenheit|[_ ,(\[]o?f[)\]]?$": "°F",
    r"mm|millimet(?:re|er)s?|мм|毫米": "mm",
    r"cm": "cm",
    r'inch(?:es)?|zoll|[(\[]ins?\.?[)\]]|[_ ,]in\.?$|"': "in",
    r"hz|hertz|гц": "Hz",
    r"%|pct|percent|prozent": "%",
}
# A unit that starts or ends with a letter must not be part of a word.
_EDGE = r"(?:(?<![a-zа-я])|(?![a-zа-я]))"
_UNITS = [(re.compile(f"{_EDGE}(?:{pattern})(?!(?<=[a-zа-я0-9])[a-zа-я0-9])"), unit) for pattern, unit in _SPELLINGS.items()]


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


def read_heading(text: str, catalog: Catalog) -> HeadingSense:
    """
    >>> from calc.selection.catalogs import built_in
    >>> heading = read_heading("Bemessungsdrehzahl U/min", built_in())
    >>> sorted(heading.meanings), heading.unit, heading.rule.fields
    (['rated', 'speed'], 'rpm', ('speed',))
    """
    whole = _SPACED_KILOWATTS.sub("kw", _FOOTNOTE.sub("", plain(text))).strip()
    if whole in SYMBOLS:
        return HeadingSense(frozenset(), "", SYMBOLS[whole])
    rest, unit = _words_and_unit(text, whole)
    lexicon = lexicon_of_headings(catalog)
    is_scaled = bool(_SCALE.search(rest))
    meanings = set(lexicon.meanings(_WORD.findall(_SCALE.sub(" ", rest)))) | _meanings_of_unit(unit, catalog)
    if {"ratio", "torque"} <= meanings or ("torque" in meanings and re.search(r"(?<![a-z])[x×](?![a-z]{3})", rest)):
        meanings, unit = meanings - {"?"} | {"ratio"}, unit or "x"
    # A unit that we do not know, or cannot scale, must stop the rows.
    if is_scaled or not unit:
        unknown = (each for each in _BRACKETS.findall(whole) if "?" in lexicon.meanings(_WORD.findall(each)))
        unit = whole if is_scaled else next(unknown, "")
    return HeadingSense(frozenset(meanings), unit, next((rule for rule in RULES if _fits(rule, meanings)), None))


def _words_and_unit(text: str, whole: str) -> tuple[str, str]:
    """`whole` is the text made plain, and `text` still has the case that tells mW from MW."""
    rest, unit = _without_unit(_MAINS.sub(" ", whole) if _MAINS.sub("", whole) else whole)
    if unit in ("MW", "W") and "mW" in text:
        unit = "mW"
    if unit:
        return rest, unit
    for bracket in _BRACKETS.findall(unicodedata.normalize("NFKC", text[:200])):
        if find_unit(bracket):
            rest, unit = rest.replace(plain(bracket), " ", 1) if len(bracket) > 1 else _BRACKETS.sub(" ", rest), bracket.strip()
    if not unit and (last := re.search(r"[_ ,/](w|m)$", rest)) and last.start() > 2:
        rest, unit = rest[: last.start()], last[1].replace("w", "W")
    return rest, unit


def _meanings_of_unit(unit: str, catalog: Catalog) -> set[str]:
    found = find_unit(unit)
    if found is None:
        return {"foreign"} if unit else set()
    if found.base in ("h", "1/h"):
        return {"hour", *lexicon_of_headings(catalog).meanings(words_in(unit))} - {"?"}
    if unit == "bhp":
        return {"power", "absorbed"}
    return {_MEANING_OF_UNIT.get(found.base, "foreign")}


def _fits(rule: HeadingRule, meanings: set[str]) -> bool:
    return meanings <= rule.allows and not any(map(meanings.isdisjoint, rule.needs))


def _without_unit(text: str) -> tuple[str, str]:
    for pattern, unit in _UNITS:
        if pattern.search(text):
            return pattern.sub(" ", text), unit
    return text, ""
