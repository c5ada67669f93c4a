"""The statements that a sentence's words make: a zone, a vertical shaft, a converter, and their denials."""

import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from math import ceil

from calc.catalog.collection import Catalog
from calc.duty.fields import NO_FIELD
from calc.duty.free_text.labels import Sentence
from calc.duty.free_text.statements import DENIED, DOUBTFUL, HINTED, PLAIN, REPLACED, SURE, Statement
from calc.duty.free_text.tokens import Token, any_means, tokens_of
from calc.duty.words.frames import find_frame
from calc.duty.words.markings import marking_text_in, read_marking
from calc.language.errors import RefusalError

# A meaning, and its topic, value and rank.
_STATES: dict[str, tuple[str, str, int]] = {
    "vertical": ("orientation", "vertical", SURE),
    "horizontal": ("orientation", "horizontal", SURE),
    "limited_float": ("arrangement", "limited_float", SURE),
    "taper_bush": ("joint", "taper_bush", SURE),
    "two_keys": ("joint", "two_keys", SURE),
    "supply_converter": ("supply", "converter", SURE),
    "supply_synchronous": ("supply", "synchronous", PLAIN),
    "supply_mains": ("supply", "mains", HINTED),
    "just_one": ("quantity", "1", PLAIN),
    "all_day": ("hours", "24", PLAIN),
    "hazard": ("atex_category", "", DOUBTFUL),
    "flameproof": ("atex_category", "2G", HINTED),
    "safe_area": ("atex_category", DENIED, SURE),
    "reversing": ("peak_torque", "", DOUBTFUL),
    "with_spacer": ("shaft_gap", "", DOUBTFUL),
    "with_brake": ("brake_type", "", DOUBTFUL),
    "hot_or_cold": ("temperature", "", DOUBTFUL),
    "many_starts": ("starts", "", DOUBTFUL),
    "special": (NO_FIELD, "", DOUBTFUL),
    "standby": ("standby", "yes", SURE),
    "geared": ("geared", "yes", SURE),
    "gear": ("gearbox", "yes", SURE),
}
_TELLING = frozenset((*_STATES, "brake", "unknown", "input", "output", "behind", "after", "and", "to"))
_NEAR = 6  # in tokens
_ASKED_FOR = {"power": "power", "speed": "speed", "ambient": "temperature", "gap": "shaft_gap", "zone": "atex_category"}
_VERTICAL_MOUNT = re.compile(
    r"\bV\d{1,2} (?i:mount|flange)|"
    r"\bIM ?(?:V ?\d{1,2}|[1-4]\d[13]\d)\b|(?i:mounting|bauform|flange)\W{1,9}V\d{1,2}\b|\bVS[1-7]\b"
)
_VEE = re.compile(r"V-?(6|8|10|12|16|18|20)|(?:[LRI]-?)([3-68])")
_PIECES = re.compile(r"(?<![\w-])(?:T[1-6]|(?:II ?)?[123](?:GD|G|D))(?![\w-])")
_ZONE_IN_A_CELL = re.compile(r"\b(?:zone|hazardous area|atex)[^\w\n]{1,12}(2[012]|[012])(?![\w.,/-])", re.IGNORECASE)
_EVERY_FEW_MINUTES = re.compile(r"\b(?:every|alle|jede) (?:([1-9]\d?) ?)?min(?:ute[sn]?|s)?\b", re.IGNORECASE)
_PRICE_FOR = re.compile(r"\b(?:quote|price|how much|preis|angebot) (?:for|für|über) ([1-9]\d?)(?: please| pls| bitte)?$", re.I)
_ON_A_PLATE = re.compile(r"\b(?:IEC|NEMA|I[MP] ?[BV]?\d)")
_FRAME = re.compile(
    r"(?<![\d.,])(?:(?P<height>63|71|80|90|1[0-9][02]|2[0258][05]|3[15]5|4[05]0) ?(?P<length>[SML])[A-Z]{0,2}(?![a-z]|6\b)"
    r"|(?P<nema>[1-5]\d\dTS?)[CD]?(?!\w)|(?i:frame|frame size|iec|bg|baugröße)\W{1,4}(?P<bare>\d{2,3})(?![\w.,]| [SML]))"
)


class KeywordReader:
    def __init__(self, text: str, sentence: Sentence, catalog: Catalog) -> None:
        self._sentence, self._tokens, self._catalog = sentence, sentence.tokens, catalog
        self._start, self._words = sentence.start, text[sentence.start : sentence.end]

    def statements(self) -> list[Statement]:
        return [*self._of_words(), *self._of_markings(), *self._of_codes(), *self._of_frames(), *self._of_counts()]

    def _statement(self, topic: str, value: str, start: int, end: int, rank: int) -> Statement:
        number = float(value) if value.isdigit() else value
        return Statement(topic, value, number or None, start, end, rank, self._sentence.age, self._sentence.row)

    def _of_words(self) -> Iterator[Statement]:
        for index, token in enumerate(self._tokens):
            if (vee := _VEE.fullmatch(token.text)) and self._sentence.means("engine"):
                yield self._statement("cylinders", vee[1] or vee[2], token.start, token.end, PLAIN)
            if _TELLING.isdisjoint(token.meanings):
                continue
            for meaning in _STATES.keys() & token.meanings:
                if meaning != "vertical" or not self._sentence.means("cylinders"):
                    yield self._answered(index, *_STATES[meaning])
            if _is_a_brake(token):
                yield self._answered(index, "brake_type", "disc" if token.means("disc") else "drum", SURE)
            if side := _side_at(self._tokens[max(0, index - _NEAR) : index], token, self._tokens[index + 1 : index + _NEAR]):
                yield self._statement("side", side, token.start, token.end, SURE)
            if token.means("unknown"):
                yield from self._still_open(index)

    def _answered(self, index: int, topic: str, value: str, rank: int) -> Statement:
        token = self._tokens[index]
        answer = _answer_before(self._tokens[max(0, index - _NEAR) : index]) or _answer_after(
            self._tokens[index + 1 : index + _NEAR]
        )
        if answer == "denial" and value != DENIED:
            value, rank = DENIED, HINTED
        elif answer == "old":
            rank = max(rank, REPLACED)
        elif answer:
            unknown = self._statement(topic, "" if value == DENIED else value, token.start, token.end, DOUBTFUL)
            return unknown._replace(meanings=frozenset(["in_a_change"]))
        return self._statement(topic, value, token.start, token.end, rank)

    def _still_open(self, index: int) -> Iterator[Statement]:
        """As in "Ambient: TBD"."""
        for token in reversed(self._tokens[max(0, index - _NEAR) : index]):
            if token.numbers or token.means("pause"):
                return
            if asked := [_ASKED_FOR[meaning] for meaning in token.meanings if meaning in _ASKED_FOR]:
                yield self._statement(asked[-1], "", max(token.start, self._start), self._tokens[index].end, DOUBTFUL)
                return

    def _of_markings(self) -> Iterator[Statement]:
        try:
            for piece, start, end, rank in self._markings():
                yield from self._of_marking(piece, start, end, rank)
        except RefusalError:
            yield self._statement("unread_marking", "", self._start, self._sentence.end, DOUBTFUL)

    def _markings(self) -> Iterator[tuple[str, int, int, int]]:
        pieces = marking_text_in(self._words)
        if pieces:
            places = [(self._words.find(piece), len(piece.rstrip(" ,;.:(/-"))) for piece in pieces.split("; ")]
            first = min(place for place, _ in places)
            yield pieces, self._start + first, self._start + max(place + length for place, length in places), SURE
        zone = _ZONE_IN_A_CELL.search(" ".join(token.text for token in self._tokens))
        if zone and not re.search(r"zone\W*\d", pieces, re.IGNORECASE):
            figure = next((token for token in self._tokens if token.text == zone[1]), self._tokens[-1])
            yield f"Zone {zone[1]}", figure.start, figure.end, SURE
        is_named = pieces or zone or self._sentence.means("hazard", "class")
        for match in _PIECES.finditer(self._words):
            if is_named:
                yield match[0], self._start + match.start(), self._start + match.end(), SURE

    def _of_marking(self, piece: str, start: int, end: int, rank: int) -> Iterator[Statement]:
        marking = read_marking(piece)
        answer = self._answer_around(start, end)
        # "Not zone 1 but zone 2" and "zone 1 or 2, to be confirmed" are asked, not guessed.
        if answer in ("denial", "unknown"):
            rank = DOUBTFUL
        for name, value in marking.values.items():
            statement = self._statement(name, value, start, end, rank)
            yield statement._replace(typed=piece) if marking.surface or marking.warning else statement

    def _answer_around(self, start: int, end: int) -> str:
        first, after = (bisect_left(self._tokens, place, key=lambda token: token.start) for place in (start, end))
        return _answer_before(self._tokens[max(0, first - _NEAR) : first]) or _answer_after(self._tokens[after : after + _NEAR])

    def _of_codes(self) -> Iterator[Statement]:
        if mount := _VERTICAL_MOUNT.search(self._words):
            yield self._statement("orientation", "vertical", self._start + mount.start(), self._start + mount.end(), SURE)
        for code in self._catalog.vocabulary.codes:
            if match := code.pattern.search(self._words):
                start = self._start + match.start()
                if self._answer_around(start, self._start + match.end()) != "denial":
                    yield self._statement("code", match[0], start, self._start + match.end(), SURE)

    def _of_counts(self) -> Iterator[Statement]:
        if (every := _EVERY_FEW_MINUTES.search(self._words)) and self._sentence.means("starts", "start"):
            starts = ceil(60 / int(every[1] or 1))
            yield self._statement("starts", str(starts), self._start + every.start(), self._start + every.end(), PLAIN)
        if wanted := _PRICE_FOR.search(self._words):
            yield self._statement("quantity", wanted[1], self._start + wanted.start(1), self._start + wanted.end(1), PLAIN)

    def _of_frames(self) -> Iterator[Statement]:
        is_of_a_motor = self._sentence.means("motor", "frame", "type") or any(each.kind == "power" for each in self._tokens)
        if not (is_of_a_motor or _ON_A_PLATE.search(self._words)) or self._sentence.means("engine"):
            return
        for match in _FRAME.finditer(self._words):
            name = match["nema"] or f"IEC {match['bare'] or match['height']} {match['length'] or ''}".strip()
            if find_frame(name, self._catalog):
                yield self._statement("frame", name, self._start + match.start(), self._start + match.end(), HINTED)


def _is_a_brake(token: Token) -> bool:
    return token.means("brake") and token.means("disc", "drum")


def without_requirements(name: str, catalog: Catalog) -> str:
    """So that the "sleeve bearings" of a pump do not pass for the head noun."""
    asking = (
        token
        for token in tokens_of(name, 0, len(name), catalog)
        if token.means("limited_float", "taper_bush", "special") or _is_a_brake(token)
    )
    for token in asking:
        if token.start:
            name = name[: token.start] + " " * len(token.text) + name[token.end :]
    return name


def _side_at(before: Sequence[Token], token: Token, after: Sequence[Token]) -> str:
    """Which of a gearbox's two couplings is meant: "the low speed coupling", "between motor and reducer"."""
    if token.means("input", "output") and any_means([token, *after[:1]], "side", "coupling"):
        if any(each.numbers for each in after[:2]):
            return ""  # it labels a shaft
        return "motor" if token.means("input") else "output"
    is_behind = token.means("behind") or (token.means("after") and any_means(before, "coupling"))
    if is_behind and any_means(after[:3], "gear"):
        return "output"
    if token.means("and") and any_means(before, "between"):
        return _side_between(before[-3:], after)
    return _side_between(before[-1:], after) if token.means("to") else ""


def _side_between(first: Sequence[Token], after: Sequence[Token]) -> str:
    second = [token for token in after if not token.means("link")][:2]
    if any_means(first, "motor") and any_means(second, "gear"):
        return "motor"
    return "output" if any_means(first, "gear", "geared", "output") and any_means(second, "driven", "rotor") else ""


def _answer_before(tokens: Sequence[Token]) -> str:
    """`denial` for "not in an ATEX zone", `unknown` for "not sure whether", `old` for "instead of"."""
    for token in reversed(tokens):
        if token.means("unknown", "denial") and not token.text.lower().endswith("."):
            return "unknown" if token.means("unknown") else "denial"
        if token.means("old") and not token.means("link"):
            return "old"
        is_passed = (
            token.means("link", "required", "provided", "hazard", "supply_converter", "area", "atex") or token.text == "if"
        )
        if not is_passed or token.means("and") or token.text.lower() in ("but", "aber"):
            break
    return ""


def _answer_after(tokens: Sequence[Token]) -> str:
    """`denial` for "VFD: no" and "has been dropped". In "vertical, no brake" the denial is the next word's."""
    for index, token in enumerate(tokens):
        if token.means("unknown"):
            return "unknown"
        if token.means("denial"):
            after = tokens[index + 1 : index + 2]
            is_answer = index > 0 and tokens[index - 1].means("colon")
            is_last = not after or after[0].is_sign or after[0].means("provided", "required")
            return "denial" if is_answer or is_last or token.means("dropped") else ""
        is_passed = token.means("link", "colon", "cell", "required", "area", "zone", "class", "marking", "operating", "motor")
        if token.means("and", "break") or not (is_passed or token.text == "-"):
            break
    return ""
