"""Explosion protection as it is written: a zone, a category or a whole marking. It is never understood in part."""

import re
from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from calc.duty.fields import ATEX_FIELDS, FIELDS
from calc.language.errors import RefusalError
from calc.language.notes import NoteKind
from calc.language.text import Text, fold, note, shorten

_NONE = re.compile(
    r"no|none|nein|keine?|ohne|safe(area|zone)?|(non|not)(hazardous|classified|ex|atex)(area|zone|location)?|unclassified|nonhaz|nh"
    r"|(no|keine?|nicht|ohne)(ex|atex)(zone|bereich|schutz)?|(ex|zonen)frei|sicher(erbereich)?|nichtexplosionsgefaehrdet|notrequired"
)
_ZONE = r"(?:2[012]|[012])(?!\d)"
_AND = r"\s*(?:[/+&,-]|and|und|or|oder)\s*"
_MORE_LETTERS = rf"(?:{_AND}[abc](?![a-z])|\s(?-i:[ABC])(?![a-z])(?!\s*ii))*"
_STANDS_ALONE = r"p[xyz][bc]?|op[ -]?(?:is|pr|sh)|[opst][abc]?|qb?|fr"  # the others may be joined, as in Ex de
_PROTECTION = rf"(?:(?!ii)(?-i:(?!D[abc]))(?:{_STANDS_ALONE}|(?:[deim][abc]?|n[aclr]?|[hckb]){{1,3}}))"
_FILLING = """
atex iecex ukex nec (?:br-?|[ae])?ex epl category kategorie [ck]at group class classified classification temp temperature
(?:explosions|temperatur|geräte)?(?:gruppe|klasse|kategorie) explosion equipment protection level hazardous area location
marking marked certified certification approved rated suitable required directive acc according as per to for use in and with
kennzeichnung bereich (?:explosions)?schutz zündschutzart schutzart geeignet zertifiziert erforderlich richtlinie gemäß nach
für und mit""".split()
_PIECE = (  # compiled on first use, since few duties have a marking
    r"(?i)(?P<mine>(?:i[\s/]*)?m\s?[12](?!\d)|(?-i:M[ab])(?![a-z])"
    r"|(?:(?:equipment|geräte)\s?)?(?:group|gruppe|gr)[\s.:]*[i1](?![a-z\d])"
    r"|firedamp|mining|schlagwetter\w*|bergbau|grubengas)"
    rf"|(?:zonen?|zones|z)[\s.:-]*(?P<zones>{_ZONE}(?:{_AND}{_ZONE}(?!\s*[gd]\b))*)"
    r"|(?:e?ex[\s-]*)?[tp]d[\s-]*[ab]?(?P<dust_zone>2[012])(?!\d)"
    r"|(?P<category>[123](?:\s*/\s*[123])?\s*(?:g\s*[/+]?\s*d(?![abc])|g|d))(?![a-z])(?:\s+(?-i:[hckb]{1,3})(?![a-z]))*"
    r"|(?:category|kategorie|[ck]at)[\s.:]*(?P<level>[123])(?!\d|\s*[gd]\b|\s*gd|/)"
    r"|cl(?:ass|\.)?\s*(?P<american_class>ii?|[12])(?=[\s,/]*(?:div|zone))"
    r"|div(?:ision|\.)?\s*(?P<division>[12])(?!\d)"
    rf"|(?:groups?|grps?|gr|gruppe)[\s.:]*(?P<letters>[a-g]{{1,4}}(?![a-z])(?:(?:{_AND}|\s+)[a-g](?![a-z]))*)"
    rf"|(?:br-?|[ae])?ex[\s-]*(?P<protection>{_PROTECTION}(?:\s+{_PROTECTION})*)(?![a-z\d])"
    rf"|iii\s?(?P<dust_group>[abc](?![a-z]){_MORE_LETTERS})"
    rf"|ii\s?(?P<group>[abc]{{1,3}}(?![a-su-z]){_MORE_LETTERS})"
    r"|(?P<hydrogen>h2|hydrogen|wasserstoff|acetylene?)(?![a-z\d])"
    r"|t\s?(?P<surface>\d{2,3})\s*°?\s*c?(?![a-z\d])"
    r"|t\s?(?P<temperature_class>[1-6](?:[a-d](?![a-z])|(?:\s*[/-]\s*[1-6](?!\d|\s*[gd]\b))*))(?!\d)"
    r"|(?P<protection_level>[gd][abc])(?![a-z])"
    r"|(?P<medium>gas(?:es|e(?![a-z]))?|dusts?|staub)"
    # What follows asks nothing of a coupling.
    rf"|(?:{'|'.join(_FILLING)})(?![a-z])"
    r"|(?:94/9|1999/92|2014/34)(?:/e[cgu])?|(?:en|iec)[\s-]*(?:iso\s*)?[68]0079(?:-\d+)*|ce(?![a-z])(?:\s?\d{4})?"
    r"|ii(?![a-su-z])|ipw?[\s-]?[\dx][\dx][kw]?(?:/\d\d(?!\d))?|[xu](?![a-z])|(?-i:[hckb])(?=\s+iii?\s?[abc])"
    r"|[\s,;:/+&()\[\]<>⟨⟩.…–-]"
)
# Where a marking begins among ordinary words, and what looks like a piece of one.
_START = re.compile(
    rf"(?<!\w)(?:zone[\s.:-]*{_ZONE}(?!\w|[.,-]\d)|(?:atex\s*(?:ii\s?)?|ii\s?)[123]\s?[gd]|(?-i:III?[ABC])\b"
    r"|firedamp|schlagwetter|(?:equipment |geräte)(?:group|gruppe) i\b"
    r"|(?-i:I\s?M[12])\b|atex[\s,:]*(?:(?:i\s?)?m\s?[12]|(?:group|gruppe)\s*i)\b"
    rf"|(?:br-?|[ae])?ex[\s-]+(?:td|{_PROTECTION})(?![a-z])|cl(?:ass|\.)?\s*(?:ii?|[12])[\s,/]*(?:div|zone)|div(?:ision|\.)?\s?[12]\b)",
    re.IGNORECASE,
)
_LIKE_A_PIECE = re.compile(r"(?:I{2,3}\w{0,3}|T\d\w?|[A-Z])(?!\w)")
_LONE_PIECE = re.compile(r"(?<![\w-])T[1-6](?![\w-])|(?i:hydrogen|wasserstoff|acetylen)(?! sul| per| chl|per)")
_WORD_ENDS = re.compile(r"(?<![^\W\d_])|(?![^\W\d_])")
# A motor's marking may name only its type of protection. These are the categories that the types are built for.
_BY_PROTECTION = {
    **dict.fromkeys(("ia", "ma", "da", "sa"), "1G"),
    **dict.fromkeys(("ec", "dc", "n", "pz", "pzc"), "3G"),
    "ta": "1D",
    "t": "2D",
    "tc": "3D",
}
_ONLY_FOR = {"t": "D", "d": "G", "e": "G", "n": "G"}  # the medium, by the type's first letter
_AMERICAN_GROUPS = {"A": "IIC", "B": "IIC", "C": "IIB", "D": "IIA", "E": "IIIC", "F": "IIIB", "G": "IIIB"}
_SURFACE_UP_TO = {"T1": 450, "T2": 300, "T3": 200, "T4": 135, "T5": 100, "T6": 85}

_Pieces = dict[str, list[str]]  # in capitals, by their group in `_PIECE`


class Marking(NamedTuple):
    values: dict[str, str]  # by field; none for a safe area
    surface: float | None = None  # °C, where it names the highest surface temperature
    warning: Text | None = None


def strictest(name: str, values: Iterable[str]) -> str:
    """
    >>> strictest("atex_category", ["3G", "2D"]), strictest("atex_class", ["T4", "T3"])
    ('2GD', 'T4')
    """
    if name != "atex_category":
        return max(values)
    joined = "".join(values)
    return min(filter(str.isdigit, joined)) + "".join(medium for medium in "GD" if medium in joined)


def what_a_motor_adds(motor: Marking, of_the_site: list[Marking]) -> Marking | None:
    """A motor is built for at least what its place needs, so its marking may supply what the site's leaves out."""
    if not of_the_site:
        return motor
    stated = {name for marking in of_the_site for name in marking.values}
    media = "".join(marking.values.get("atex_category", "") for marking in of_the_site)
    wanted = {"atex_category"} - stated
    if wanted or "G" in media:
        wanted |= {"atex_group", "atex_class"} - stated
    if "D" in media:
        wanted |= {"atex_dust_group"} - stated
    added = {name: value for name, value in motor.values.items() if name in wanted}
    return Marking(added) if added else None


def read_marking(text: str) -> Marking:
    """Raises `RefusalError` unless every piece of the text is understood.

    >>> read_marking("II 2G Ex h IIB/C T4 Gb").values
    {'atex_category': '2G', 'atex_group': 'IIC', 'atex_class': 'T4'}
    """
    if _NONE.fullmatch(fold(text)):
        return Marking({})
    if plain := {name: choice for name in ATEX_FIELDS for choice in FIELDS[name].choices if choice == fold(text).upper()}:
        return Marking(plain)
    pieces, end = _pieces_from(text, 0)
    if pieces["mine"]:
        raise RefusalError("error.mining", text=shorten(text))
    marking = _marking_of(pieces) if end == len(text) else None
    if marking is None:
        raise RefusalError("error.atex", text=shorten(text))
    return marking


def marking_text_in(description: str) -> str:
    """The pieces of a marking that stand among ordinary words.

    >>> marking_text_in("Zone 1 solvent pump, IIB"), marking_text_in("Extruder line 2")
    ('Zone 1; IIB', '')
    """
    runs, end = [], 0
    while start := _START.search(description, end):
        _, end = _pieces_from(description, start.start())
        if end == start.start() or _LIKE_A_PIECE.match(description, end):
            raise RefusalError("error.atex", text=shorten(description[start.start() :]))
        runs.append(description[start.start() : end].strip())
    return "; ".join([*runs, *_LONE_PIECE.findall(description)]) if runs else ""


def _pieces_from(text: str, start: int) -> tuple[_Pieces, int]:
    """The pieces up to the first word that is not understood, and where that word begins."""
    pieces: _Pieces = defaultdict(list)
    position = end = start
    while match := re.compile(_PIECE).match(text, position):
        if match.lastgroup:
            pieces[match.lastgroup].append(match[match.lastgroup].upper())
        if match["protection"] and _is_for_mines(match["protection"], text[match.end() :]):
            pieces["mine"].append(match["protection"])
        position = match.end()
        if _WORD_ENDS.match(text, position):
            end = position
    return pieces, end


def _is_for_mines(protection: str, rest: str) -> bool:
    """Group I and the levels Ma and Mb differ only in letter case from the types of protection i, ma and mb."""
    if re.search("I(?![ABCabc])|M[ab]", protection):
        return True
    return bool(re.search(r".i(?![abc])|\sm[ab]$", protection, re.IGNORECASE)) and not re.match(r"[\s,]*ii", rest, re.IGNORECASE)


def _marking_of(pieces: _Pieces) -> Marking | None:
    """None if the pieces add up to no requirement, or to half of one."""
    letters = _lettered_groups(pieces)
    gas, dust = _groups(pieces, letters)
    surface = min(map(float, pieces["surface"]), default=None)
    found = {
        "atex_category": _categories(pieces, has_gas=bool(gas), has_dust=bool(dust)),
        "atex_group": gas,
        "atex_dust_group": dust,
        "atex_class": _classes(pieces, surface),
    }
    is_dust_alone = not (found["atex_category"] or dust) and {"DUST", "STAUB"} & {*pieces["medium"]}
    if is_dust_alone or not any(found.values()) or (pieces["division"] and not pieces["american_class"]):
        return None
    values = {name: strictest(name, each) for name, each in found.items() if each}
    if pieces["division"] or letters:
        return Marking(values, surface, note(NoteKind.DOUBT, "warning.division", value=[*values.values()], wants=()))
    return Marking(values, surface)


def _groups(pieces: _Pieces, lettered: list[str]) -> tuple[list[str], list[str]]:
    """Those for gas, and those for dust."""
    gas = [f"II{letter}" for letter in _letters_in(pieces["group"])] + ["IIC"] * len(pieces["hydrogen"])
    dust = [f"III{letter}" for letter in _letters_in(pieces["dust_group"])]
    for group in lettered:
        (dust if group.startswith("III") else gas).append(group)
    return gas, dust


def _letters_in(lists: list[str]) -> set[str]:
    return set(re.findall("[A-G]", re.sub("AND|UND|ODER", "", " ".join(lists))))


def _lettered_groups(pieces: _Pieces) -> list[str]:
    """A bare "Group C" is IIB in America, and short for IIC elsewhere."""
    letters = _letters_in(pieces["letters"])
    is_american = pieces["american_class"] or letters - set("ABC")
    return [_AMERICAN_GROUPS[letter] if is_american else "IIC" for letter in sorted(letters)]


def _classes(pieces: _Pieces, surface: float | None) -> list[str]:
    """T3A to T3C lie between T3 and T4, and so may a surface temperature: the stricter class counts."""
    numbers = (max(map(int, re.findall(r"\d", each))) + each[-1].isalpha() for each in pieces["temperature_class"])
    classes = [f"T{min(number, 6)}" for number in numbers]
    if surface is not None:
        classes.append(next((name for name, most in _SURFACE_UP_TO.items() if most <= surface), "T6"))
    return classes


def _categories(pieces: _Pieces, *, has_gas: bool, has_dust: bool) -> list[str]:
    """Levels and media, for `strictest` to put together."""
    types = [each for each in " ".join(pieces["protection"]).lower().split() if each[0] not in "hckb"]
    named = ["G" if medium in ("GAS", "I", "1") else "D" for medium in pieces["medium"] + pieces["american_class"]]
    media = [*named, *(_ONLY_FOR.get(each[0], "") for each in types)]
    if has_gas:
        media.append("G")
    if has_dust:
        media.append("D")
    levels = _stated_levels(pieces, has_medium=bool(named) or has_dust)
    levels = levels or [_BY_PROTECTION.get(each) or _BY_PROTECTION.get(each[0], "2G") for each in types]
    return levels and levels + media


def _stated_levels(pieces: _Pieces, *, has_medium: bool) -> list[str]:
    zones = [int(zone) for zones in pieces["zones"] + pieces["dust_zone"] for zone in re.findall(r"\d+", zones)]
    return [
        *(f"{zone % 20 + 1}{'D' if zone >= 20 else 'G'}" for zone in zones),
        *pieces["category"],
        *(f"{'ABC'.index(level[1]) + 1}{level[0]}" for level in pieces["protection_level"]),
        *(level + ("" if has_medium else "GD") for level in pieces["level"]),
        *("1" if division == "1" else "3" for division in pieces["division"]),  # Division 1 spans zones 0 and 1
    ]
