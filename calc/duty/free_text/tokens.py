"""A line cut into words, figures, units and punctuation, each with its place in the text."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from calc.catalog.collection import Catalog
from calc.duty.words.lexicon import Lexicon
from calc.language.text import fold

_DOT = r"[ ·.*⋅-]?"
_SQUARED = r"\^?[2²]"
# Only where a unit ends is settled here, and its kind. What it is worth is for `read_field` to say.
_UNITS = {
    "electric": r"[km]va|kw ?\(?el?\)?|ekw",
    "inertia": rf"(?:kg{_DOT}c?m|lb[fs]?{_DOT}(?:ft|in)(?:{_DOT}s(?:ec)?)?){_SQUARED}",
    "other": r"[km]w(?:h|p|th)|n?m[3³](?: ?/ ?\w+)?|(?:k?[mlgt]|mm|cc|ccm|cm[3³]|nm|ft) ?/ ?(?:h|hr|s|min|d|rev|u|rad|m|mm)"
    r"|(?-i:m)[2²]|m?bar[ga]?|psi[ga]?|k?pa|gpm|cfm|db ?(?:\(a\)|a)?|kg|lbs?(?![ ·.*-]?(?:ft|in))|tph"
    r"|k?v(?:olts?|ac|dc)?|amps|(?-i:A|t)"
    r"|days|weeks|months|years|tagen?|wochen|monate|eur|gbp|usd|€|[km]b|ft(?![ ·.*-]?lb)",
    "power": r"kwm?|mw|b?hp|h\.p\.?|(?-i:PS|W)|horse(?: ?power)?|k\.w\.?|kilowatts?|watts?",
    "speed": r"r\.p\.m\.?|rpms?|rmp|(?:1|u|r|revs?|umdr\.?)? ?/ ?min|min ?\^?[-⁻−] ?[1¹]|upm|revs|touren|umdrehungen",
    "torque": rf"(?:k|da)?n{_DOT}m|lb[fs]?{_DOT}(?:ft|in)|(?:ft|in){_DOT}lb[fs]?|kgf?{_DOT}m",
    "temperature": r"[°º˚] ?[cf]|deg(?:rees?)?\.? ?(?:[cf]|celsius)|grad (?:c|celsius)|[℃℉]|[cf](?!/)",
    "angle": r"[°º˚]|deg(?:rees?)?|grad",
    "daily": r"(?!hd)(?:h|hrs?|hours|std\.?|stunden) ?(?:/|a |per |pro |am |je )? ?(?:day|d|tag|daily|täglich)",
    "hourly": r"1? ?/ ?(?:h|hr|hour|std)|(?:times|x|-?mal) (?:an|per|every|pro|je|in der|die) (?:hour|stunde)",
    "time": r"h|hrs|hours|std|stunden",
    "volume": r"l|ltr|lit(?:re|er)[sn]?|cu\.? ?in\.?|in[3³]|ccm?|cm[3³]|dm[3³]",
    "length": r'mm|cm|(?-i:m)|inch(?:es)?|zoll|["″”]|\'\''
    r"|in(?:\.(?! (?-i:[A-Z])))?(?![ -](?:the|an?|line|total|de[rmn]|reihe|summer|winter)\b)",
    "frequency": r"hz|hertz",
    "multiple": r"%|-?fach(?:e[mnrs]?)?|[x×](?! ?\d)|times|-?mal",
}
_UNIT = re.compile(rf"(?:{'|'.join(f'(?P<{kind}>{each})' for kind, each in _UNITS.items())})(?![^\W_]|-\d|'[a-z])", re.IGNORECASE)
_MIXED = r"\d[ -]\d{1,2}/(?:2|4|8|16|32|64)(?![\d/])"  # inches, whether it says so or not
_FRACTION = rf"{_MIXED}|" + r"(?:\d{1,2}[ -])?\d{1,2}/(?:2|4|8|16|32|64)(?= ?(?:[\"″”]|''|in|zoll))|\d* ?[½¼¾⅛⅜⅝⅞]"
_GROUPED = r"\d{1,3}(?:['’\xa0\u202f]\d{3})+|\d{1,2} \d{3}(?= ?(?:k?nm|kw|rpm|u/min|1/min|r/min|min|mm))|\d \d{3}(?=$|\t| ?\|)"
_NUMBER = re.compile(rf"(?:(?<![\w)])[-+−–±]|\+|minus |plus )?(?:{_FRACTION}|{_GROUPED}|\d+(?:[.,]\d+)*|\.\d+)", re.IGNORECASE)
_TOLERANCE = r"(?:js|[ghjkmnpr])[4-9](?!\d)"

_SHAFT_END = re.compile(rf"(?: ?{_TOLERANCE}(?:/{_TOLERANCE})?)?(?:(?<=\d\d|[a-z]\d) ?[x×] ?\d{{2,3}}(?!\d|[.,]\d))?", re.I)
_JOINT = re.compile(
    r" ?(?P<pair>/) ?| (?P<and>and|und|&|or|oder|bzw\.) "
    r"|(?P<ratio> ?: ?| (?:to|zu) (?=1(?!\d|[.,]\d| ?(?:mm|°|%))))| ?(?P<range>\.{2,3}|…|bis|to|till|÷|~|[-–](?= ?\+?\d)) ?",
    re.IGNORECASE,
)
_PIECE = re.compile(
    r"(?P<cell>\t|\||(?: ?\.){4,} ?|_{3,}| {2,}(?![ \t|]))|\s|\bn\.(?= ?\d{1,2} ?p)|\((?:y/n|yes/no|ja/nein|j/n)\)"
    r"|(?P<code>[\w.+-]{1,64}@[\w.-]+|(?:https?://|www\.)\S+|\d{1,2}[./]\d{1,2}[./]\d{2,4}(?!\d)|\d{1,2}:[0-5]\d(?![\d.,])"
    r"|[£$€] ?[\d.,]+|24 ?[/x] ?7(?!\d))"
    r"|(?P<number>(?=(?:[-+−–±]|minus |plus )?\.?[\d½¼¾⅛⅜⅝⅞]))|(?P<diameter>[Øø⌀∅])|(?P<ratio>(?-i:i)(?=\s{0,9}[=:]?\s{0,9}\d))"
    r"|(?P<word>(?:sae|dbse|hp|kw|rpm|qty|sf|dia)(?=\d)|[^\W\d_]+(?:['’][a-z]{1,2})?(?:-?\d[\w-]*)?)|(?P<sign>.)",
    re.IGNORECASE,
)
_REST_OF_A_CODE = re.compile(
    r"(?!(?:[DYΔ]|er|off|pcs|st[kc]*)\b|[cz]yl|pol|takt|dia|[x×]\b)(?:-(?=[a-z]{1,3}-?\d))?[^\W\d_][\w/-]*", re.IGNORECASE
)
_SIGNS = {
    **dict.fromkeys(".!?;", "stop"),
    **dict.fromkeys(",·•–—", "pause"),
    **dict.fromkeys(":=", "colon"),
    **dict.fromkeys("([{)]}", "bracket"),
    **dict.fromkeys("/&+>→", "slash"),
}
_OF_A_SIGN = {(meaning,) for meaning in (*_SIGNS.values(), "cell")}
_ABBREVIATIONS = frozenset(
    "max min approx ca no nr dia diam temp amb mind stk zyl cyl incl inkl qty ser nom pos mot inst zul bzw eff evtl erf ins "
    "th cl mtr req abs rev drehz durchm leist umgebungstemp wärmekl".split()
)
_COUNTS = """one|single|ein two|twin|zwei three|drei four|vier five|fünf six|sechs seven|sieben eight|acht nine|neun
ten|zehn eleven|elf twelve|zwölf""".split()
_COUNTED = (
    r"[ -]?(?:cyl|zyl|stroke|cycle|takt|pol(?:e|ig)|off\b|piece|stück"
    r"|units\b|(?:\w+ )?(?:couplings|kupplungen)|starts|times|mal|required)"
)
_COUNT = re.compile(rf"(?:{'|'.join(f'({each})' for each in _COUNTS)})(?: \(\d\d?\)(?: each)?|(?={_COUNTED}))", re.IGNORECASE)
# Without a number before them, these are units only in brackets or in a cell of their own.
_ALSO_WORDS = re.compile(r"[a-z]|[CFW]|in\.?|ps|pa|hours|stunden|hrs|days|tagen?|times|grad|revs|[\"″”]|''|t", re.ASCII)
_LABEL = r"(?:kw|hp|h\.p\.|rpm|r\.p\.m\.|hz|volts|amps|r/min|min-1|1/min|(?-i:V))[ :=]+"
_RUN_OF_LABELS = re.compile(rf"(?<![\w.,/])(?<!\d )(?:{_LABEL}[\d.,/-]+ +(?:A [\d.,/-]+ +)?){{0,5}}{_LABEL}$", re.IGNORECASE)
_ENDS_A_LABEL = re.compile(r"\d{1,2}: +(?!1(?![\d.,]))")  # as in "Bore 2: 60 mm"
_BEFORE_A_WEEK = re.compile(r"(?:\b[a-zäöüß]+|[Tt]ermin|zeit|[Ll]ieferung|Anfang|Ende|Mitte):? $")  # German "KW 28"
_A_VALUE = re.compile(r"\d|(?:yes|no|ja|nein|n/a|none|tb[acd])\W*$", re.IGNORECASE)
_NEXT_NUMBER = re.compile(r"(?P<colon> ?[:=] ?)\d| +\d")


class Token(NamedTuple):
    """A word or phrase, a sign, a unit on its own, or a figure. The meanings of a sign are those in `_SIGNS`, or `cell`."""

    start: int
    end: int
    text: str
    meanings: tuple[str, ...] = ()
    numbers: tuple[str, ...] = ()  # several in `65/42 mm` and `-20 to 40 °C`
    joint: str = ""  # what stands between them: pair, and, range or ratio
    unit: str = ""
    kind: str = ""  # of the unit

    def means(self, *meanings: str) -> bool:
        return not set(self.meanings).isdisjoint(meanings)

    @property
    def is_sign(self) -> bool:
        return self.meanings in _OF_A_SIGN

    @property
    def is_unit(self) -> bool:
        return bool(self.unit) and not self.numbers

    @property
    def is_word(self) -> bool:
        return not (self.numbers or self.unit or self.is_sign)


def any_means(tokens: Iterable[Token], *meanings: str) -> bool:
    return not meanings_of(tokens).isdisjoint(meanings)


def meanings_of(tokens: Iterable[Token]) -> set[str]:
    return {meaning for token in tokens for meaning in token.meanings}


@lru_cache(maxsize=8)
def _lexicon(catalog: Catalog) -> Lexicon:
    known: dict[str, list[str]] = dict(catalog.heading_words)
    for noun, (kind, _) in catalog.vocabulary.nouns.items():
        if kind and kind.meaning:
            meanings = ["rotor", "machine"] if noun in catalog.vocabulary.words["vague"] else ["driven", "machine"]
            known |= dict.fromkeys((noun, f"{noun}s"), meanings)
        elif kind:
            known[noun] = [*known.get(noun, ()), "machine"]
    drivers: dict[str, list[str]] = {term: [] for term in catalog.driver_words.words["neutral"] if term not in known}
    for kind_of_driver, terms in catalog.driver_words.names.items():
        drivers |= {term: ["motor", kind_of_driver] for term in terms}
    for supply in ("converter", "synchronous", "mains"):
        for term in catalog.driver_words.traits[supply]:
            drivers[term] = drivers[f"{term}s"] = [*drivers.get(term, ()), f"supply_{supply}"]
    return Lexicon(known | drivers | catalog.text_words)


def tokens_of(text: str, start: int, end: int, catalog: Catalog) -> list[Token]:
    """Of one line.

    >>> from calc.selection.catalogs import built_in
    >>> line = "Motorwelle 65 m6 x 140, ambient -20 to 40 (°C)"
    >>> [token.numbers + (token.unit,) if token.numbers else token.meanings for token in tokens_of(line, 0, 43, built_in())][:4]
    [('motor', 'shaft'), ('65', ''), ('pause',), ('ambient',)]
    """
    found: list[Token] = []
    for is_word, run in groupby(_scan(text, start, end), lambda token: not (token.meanings or token.numbers or token.unit)):
        tokens = list(run)
        found += _phrases(tokens, text, catalog) if is_word else tokens
    return _with_units_bound(found)


def _phrases(words: list[Token], text: str, catalog: Catalog) -> Iterator[Token]:
    for first, after, meanings in _lexicon(catalog).phrases([fold(word.text) for word in words]):
        start, end = words[first].start, words[after - 1].end
        yield Token(start, end, text[start:end], meanings)


def _scan(text: str, position: int, end: int) -> Iterator[Token]:
    last = Token(position, position, "")
    while match := _PIECE.match(text, position, end):
        token = _token_at(match, last)
        position = token.end if token else max(match.end(), position + 1)
        if token:
            yield token
            last = token


def _token_at(match: re.Match[str], last: Token) -> Token | None:
    text, start, group = match.string, match.start(), match.lastgroup
    if group is None:
        return None
    if group in ("cell", "code", "diameter", "ratio"):
        return Token(start, match.end(), match[0], ("all_day",) if re.fullmatch(r"24 ?[/x] ?7", match[0]) else (group,))
    unit = _UNIT.match(text, start, match.endpos)
    if unit and unit.lastgroup and _stands_alone(unit, last):
        return Token(start, unit.end(), unit[0], unit=unit[0].strip(), kind=unit.lastgroup)
    if group == "number":
        return _figure(text, start, match.endpos)
    if group == "sign":
        return _sign(match, last)
    if match[0] == "N" and last.means("colon", "cell") and not text[match.end() : match.endpos].strip():
        return Token(start, match.end(), match[0], ("denial",))
    if count := _COUNT.match(text, start, match.endpos):
        return Token(start, count.end(), count[0], numbers=(str(count.lastindex),))
    return Token(start, match.end(), match[0])


def _stands_alone(unit: re.Match[str], last: Token) -> bool:
    if unit[0] == "KW" and _BEFORE_A_WEEK.search(unit.string[max(0, unit.start() - 20) : unit.start()]):
        return False
    if not _ALSO_WORDS.fullmatch(unit[0]):
        return True
    following = unit.string[unit.end() : unit.end() + 2]
    return last.means("cell", "bracket") and (following.strip(" ")[:1] in ("", ")", "]", "\t", "|", "\n", "\r"))


def _sign(match: re.Match[str], last: Token) -> Token | None:
    start, sign = match.start(), match[0]
    around = match.string[start - 1 : start + 2]
    if sign == "@":
        return Token(start, start + 1, sign, ("link", "place"))
    if sign in "-–—" and last.means("cell"):
        return None  # an empty cell
    if around == " - ":
        is_after_a_label = not last.numbers and _A_VALUE.match(match.string, start + 2, match.endpos)
        return Token(start, start + 1, sign, ("colon",) if is_after_a_label else ("pause",))
    is_abbreviation = last.end == start and last.text.isalpha() and (len(last.text) == 1 or last.text.lower() in _ABBREVIATIONS)
    if sign not in _SIGNS or (sign == "." and is_abbreviation):
        return None
    return Token(start, start + 1, sign, (_SIGNS[sign],))


def _figure(text: str, start: int, end: int) -> Token | None:
    figure = _one_number(text, start, end)
    while figure and figure.numbers and (joint := _JOINT.match(text, figure.end, end)):
        following = _one_number(text, joint.end(), end)
        if not (following and following.numbers and _go_together(figure, joint, following)):
            break
        unit, kind = (following.unit, following.kind) if following.unit else (figure.unit, figure.kind)
        numbers = (*figure.numbers, *following.numbers)
        figure = Token(start, following.end, text[start : following.end], (), numbers, joint.lastgroup or "", unit, kind)
    return figure


def _go_together(figure: Token, joint: re.Match[str], following: Token) -> bool:
    if len(figure.numbers) > 3 or (figure.unit and (figure.kind != following.kind or figure.unit != following.unit)):
        return False
    if joint["ratio"]:
        return not following.unit and "1" in (figure.numbers[0], following.numbers[0])
    is_dash = joint[0] in (" - ", " – ")  # as in "Pump 2 - 55 kW"
    return not is_dash or following.kind == "temperature" or (following.kind == "speed" and len(figure.numbers[0]) > 2)


def _one_number(text: str, start: int, end: int) -> Token | None:
    """With the unit that follows it at once. A number that runs on into letters is a code."""
    number = _NUMBER.match(text, start, end)
    if number is None:
        return None
    shaft_end = _SHAFT_END.match(text, number.end(), end)
    position = shaft_end.end() if shaft_end else number.end()
    unit = _unit_after(text, position, end)
    is_apart = unit is not None and unit.start() > position and not _ALSO_WORDS.fullmatch(unit[0])
    if unit and not (is_apart and _is_a_label(text, start, unit)):
        return Token(start, unit.end(), text[start : unit.end()], (), (number[0],), "", unit[0].strip(), unit.lastgroup or "")
    if code := _REST_OF_A_CODE.match(text, position, end):
        return Token(start, code.end(), text[start : code.end()], ("code",))
    if re.fullmatch(_MIXED, number[0]):
        return Token(start, position, text[start:position], (), (number[0],), "", "in", "length")
    if _ENDS_A_LABEL.match(text, start, end):
        return Token(start, position, text[start:position], ({"1": "one", "2": "two"}.get(number[0], "code"),))
    return Token(start, position, text[start:position], numbers=(number[0],))


def _unit_after(text: str, position: int, end: int) -> re.Match[str] | None:
    """Also in a compound, as "30-kW-Motor". The "4-C" of a tag has none."""
    between = text[position : position + 1]
    unit = _UNIT.match(text, position + 1 if between in (" ", "\xa0", "\u202f", "-") else position, end)
    is_a_tag = between == "-" and unit is not None and (len(unit[0]) == 1 or _ALSO_WORDS.fullmatch(unit[0]))
    return None if is_a_tag else unit


def _is_a_label(text: str, start: int, unit: re.Match[str]) -> bool:
    """Whether the unit after a number belongs to the next one, as on a plate: `HP 40 RPM 1772`."""
    following = _NEXT_NUMBER.match(text, unit.end(), unit.endpos)
    if following is None:
        return False
    before = text[max(0, start - 80) : start]
    return bool(_RUN_OF_LABELS.search(before) or (following["colon"] and before.rstrip().endswith((":", "="))))


def _with_units_bound(tokens: list[Token]) -> list[Token]:
    """A unit in brackets or in the next cell is its number's: `55 (kW)`."""
    for index, token in enumerate(tokens[:-2]):
        between, unit, after = tokens[index + 1], tokens[index + 2], tokens[index + 3 : index + 5]
        if token.numbers and not token.unit and unit.is_unit and between.means("bracket", "cell"):
            is_next_label = between.means("cell") and any(each.numbers for each in after)
            if not is_next_label:
                tokens[index] = token._replace(unit=unit.unit, kind=unit.kind)
                tokens[index + 2] = unit._replace(unit="", kind="", meanings=("bracket",))
    return tokens
