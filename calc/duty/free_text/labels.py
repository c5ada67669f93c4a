"""What the words around a figure say of it."""

from collections.abc import Iterator, Sequence
from itertools import takewhile
from typing import NamedTuple

from calc.duty.free_text.tokens import Token, any_means, meanings_of

# Whose a figure is. Of several the last counts, as the head noun does: a "pump motor" is a motor, a "motor heater" a heater.
_MACHINES = ("motor", "driven", "gear")
_OTHER_THINGS = ("medium", "part", "consumer", "ambient", "site")
_OWNERS = frozenset((*_MACHINES, *_OTHER_THINGS, "rotor", "brake", "foreign"))
# What a word measures, and the kind of a number that follows it without a unit.
_MEASURES = {
    "power": "power",
    "speed": "speed",
    "torque": "torque",
    "inertia": "inertia",
    "displacement": "volume",
    "hours": "time",
    **dict.fromkeys(("temperature", "ambient"), "temperature"),
    **dict.fromkeys(("shaft", "bore", "diameter", "gap", "spacer", "offset"), "length"),
    **dict.fromkeys(("starts", "poles", "cylinders", "strokes", "ratio", "flywheel", "service_factor", "quantity", "vee"), ""),
}
_COUNTED = (
    "cylinders",
    "strokes",
    "poles",
    "starts",
    "pieces",
    "diameter",
    "both",
    "max",
    "min",
    "hour",
    "day",
    "year",
    "required",
    "service_factor",
)
_LONGEST_LABEL = 12
_LONGEST_TRAILER = 4


class Sentence(NamedTuple):
    """Or a table's cell, with its headings before it."""

    tokens: Sequence[Token]
    start: int  # of its own words
    age: int = 0  # of its message: 0 is the newest
    section: str = ""  # the owner that the heading above it names
    drive: int | None = None  # where a table says which of several it is about
    row: int = 0  # the same for the figures of one line

    @property
    def end(self) -> int:
        return self.tokens[-1].end

    def means(self, *meanings: str) -> bool:
        return any_means(self.tokens, *meanings)


class Labelled(NamedTuple):
    figure: Token  # with the label's unit, if it has none of its own
    meanings: frozenset[str]  # of the owners only the one that counts
    owner: str
    subject: str  # the machine that the sentence spoke of last


def sentences_in(tokens: Sequence[Token]) -> Iterator[list[Token]]:
    sentence: list[Token] = []
    for token in tokens:
        if not token.means("stop"):
            sentence.append(token)
        elif sentence:
            yield sentence
            sentence = []
    if sentence:
        yield sentence


def owner_in(tokens: Sequence[Token]) -> str:
    """A place does not change it: the "oil at the motor" is oil."""
    owner, is_placed = "", False
    for meaning in (meaning for token in tokens for meaning in token.meanings):
        if (meaning == "place" and owner in _OTHER_THINGS) or (meaning == "colon" and owner == "medium"):
            is_placed = True
        elif meaning == "shaft" and owner in ("foreign", "medium", "site", "ambient"):
            owner = ""
        elif meaning in _OWNERS and not is_placed:
            owner = meaning
    return owner


def labelled_figures(sentence: Sentence) -> Iterator[Labelled]:
    tokens, free_from = sentence.tokens, 0
    previous: Labelled | None = None
    subject = sentence.section
    for index, figure in enumerate(tokens):
        if not figure.numbers:
            subject = _subject_after(figure, subject)
            continue
        leader = _leader(tokens[max(free_from, index - _LONGEST_LABEL) : index])
        trailer = _trailer(figure, leader, tokens[index + 1 : index + 2 * _LONGEST_LABEL])
        free_from = index + 1 + len(trailer)
        if trailer and not figure.unit:
            leader = _without_another_count(leader)
        if previous and _leaves_the_medium([*leader, *trailer], previous):
            previous = None
        previous = _labelled(figure, leader, trailer, previous, subject)
        yield previous
        if previous.figure.kind == "power" and subject == "driven":
            subject = ""  # in "pump, 55 kW, shaft 65" it may be either shaft


def _without_another_count(leader: Sequence[Token]) -> Sequence[Token]:
    """In "in-line, 4-stroke" the number counts no cylinders."""
    if not any_means(leader[-1:], "pause"):
        return leader
    return [token for token in leader if not token.means("cylinders", "strokes", "poles")]


def _subject_after(token: Token, subject: str) -> str:
    named = [meaning for meaning in token.meanings if meaning in (*_MACHINES, "coupling")]
    return named[-1] if named else subject


def _names_something(tokens: Sequence[Token]) -> bool:
    return any(meaning in _OWNERS or meaning in _MEASURES for meaning in meanings_of(tokens))


def _leader(before: Sequence[Token]) -> Sequence[Token]:
    """The words before a figure, back to a comma or a new thought. It goes further only if they say nothing yet."""
    for index in range(len(before) - 1, -1, -1):
        words = before[index + 1 :]
        if before[index].means("but") and owner_in(before[:index]) == "medium":
            return before[index:]
        if before[index].means("pause", "break") and _names_something(words):
            return words
        if before[index].means("pause") and not any_means(words, "colon", "cell"):
            return [*_leader(before[:index]), *before[index:]] if _is_one_label(before[:index], words) else words
    return before


def _is_one_label(first: Sequence[Token], second: Sequence[Token]) -> bool:
    """As "Heater, 9 kW" and "Speed, max. 3000" are. What a machine's name leaves open stays so: "water pump, 90 °C"."""
    adds_nothing = all(token.means("max", "min", "rated", "code", "thus") for token in second)
    return adds_nothing and not any(each.is_sign for each in first[-1:])


def _trailer(figure: Token, leader: Sequence[Token], after: Sequence[Token]) -> Sequence[Token]:
    """The words after a figure that are about it, as in "a 75 kW motor", and not the label of the next one."""
    words = _run_of_words(after)
    rest = after[len(words) :]
    if not words:
        return _place_after(rest, owner_in(leader)) if figure.kind in ("temperature", "angle", "length") else ()
    if not figure.unit and not (words[0].means(*_COUNTED) or words[-1].means("couplings", "hour", "day", "year")):
        return ()
    following = next((token for token in rest if not (token.means("colon", "cell", "bracket", "link") or token.is_unit)), None)
    if following is None or not following.numbers or any_means(rest[:1], "break", "place", "operating", "drives"):
        return words
    if not figure.unit:
        return words[:1] if _is_counted(figure, words[0], following) else ()
    return _before_the_next_label(figure, meanings_of(leader), words, following)


def _run_of_words(after: Sequence[Token]) -> list[Token]:
    words: list[Token] = []
    for token in after[:_LONGEST_TRAILER]:
        is_per_hour = any_means(words, "starts") and not token.numbers and not token.means("pause", "and")
        if not is_per_hour and (not token.is_word or token.means("link", "denial", "old")):
            break
        words.append(token)
    return words


def _is_counted(number: Token, word: Token, following: Token) -> bool:
    """As in "6 cyl 12 l". In "21 Starts per hour 6", the first number is the line's."""
    if word.means("cylinders", "strokes", "poles", "pieces", "diameter") and not word.means("one", "two"):
        return bool(following.unit) or word.start - number.end == 1
    return word.means("starts") and bool(following.unit)


def _place_after(rest: Sequence[Token], owner: str) -> Sequence[Token]:
    """As in "46 °C in the shade" and "65 mm on the motor". Of a figure without an `owner`, the sentence may go on."""
    if not any_means(rest[:1], "place", "break", "bracket") or rest[0].means("and", "but") or rest[0].text == ")":
        return ()
    first = 1 + len(list(takewhile(lambda token: token.means("link"), rest[1 : _LONGEST_TRAILER - 1])))
    if not any_means(rest[first : first + 1], *_MACHINES, "ambient"):
        return ()
    end = first + 1
    if not owner:
        end += len(list(takewhile(lambda token: token.means("input", "output", "shaft", "side"), rest[end:])))
    goes_on = any(each.numbers or (each.is_word and (owner or not each.means("link"))) for each in rest[end : end + 1])
    return () if goes_on else rest[:end]


def _before_the_next_label(figure: Token, said: set[str], words: list[Token], following: Token) -> Sequence[Token]:
    """Of words between two figures, those that the first cannot do without. `said` has the meanings of the words before it."""
    if figure.kind == "length" and said.isdisjoint(_OWNERS | {"gap", "spacer", "offset"}):
        shaft = next((index for index, word in enumerate(words) if word.means("shaft", "gap")), None)
        return words[: shaft + 1] if shaft is not None and (following.kind != "length" or "shaft" not in said) else ()
    if figure.kind == "power" and words[0].means("motor") and not any_means(words, *_MEASURES):
        return words
    is_its_place = (figure.kind, words[0].meanings[-1:]) in (("temperature", ("ambient",)), ("speed", ("output",)))
    return words if len(words) == 1 and is_its_place and following.kind not in (figure.kind, "") else ()


def _labelled(
    figure: Token, leader: Sequence[Token], trailer: Sequence[Token], previous: Labelled | None, subject: str
) -> Labelled:
    words = [*leader, *trailer]
    owner = _owner_of(figure, leader, trailer)
    meanings = (meanings_of(words) - _OWNERS) | {owner}
    if "ambient" in meanings_of(words) and owner not in ("medium", "part"):
        meanings.add("ambient")
    meanings |= _of_the_wording(leader, trailer)
    if previous and _continues(figure, words, previous):
        inherited = {"shaft"} if owner else {*_MEASURES, "absorbed", "process", "hour"}
        owner = owner or previous.owner
        meanings |= {owner, *(previous.meanings & inherited)}
        if not any(token.is_word for token in words):
            meanings |= previous.meanings
        if not figure.unit:
            figure = figure._replace(unit=previous.figure.unit, kind=previous.figure.kind)
    elif previous and not owner:
        meanings |= _carried_over(previous, figure, words)
    return Labelled(figure if figure.unit else _with_the_labels_unit(figure, leader), frozenset(meanings), owner, subject)


def _leaves_the_medium(words: Sequence[Token], previous: Labelled) -> bool:
    """As in "the oil has 200 °C, but at the coupling it is 60 °C"."""
    return previous.figure.kind == "temperature" and "medium" in previous.meanings and any_means(words, "but", "coupling")


def _carried_over(previous: Labelled, figure: Token, words: Sequence[Token]) -> frozenset[str]:
    """To a figure of another kind: "steam at 40 bar / 400 °C", "max. torque 900 Nm at 1300 rpm"."""
    if figure.kind == "speed" and previous.figure.kind == "torque" and not previous.meanings.isdisjoint(("max", "peak")):
        return frozenset(["limit"]) if "speed" not in meanings_of(words) else frozenset()
    if figure.kind == "speed" and previous.figure.kind in ("power", "torque"):
        return previous.meanings & {"consumer", "replaced", "standby"}
    is_bare = all(token.means("link", "slash", "bracket") for token in words)
    if figure.kind == previous.figure.kind == "temperature" and any_means(words, "but", "max", "peak"):
        return previous.meanings & {"ambient"}  # "35 °C, but it can reach 55 °C"
    if not figure.unit and previous.figure.kind == "power" and all(token.means("place", "pause", "slash") for token in words):
        return frozenset(["after_a_power"])
    return previous.meanings & {"medium"} if is_bare else frozenset()


def _owner_of(figure: Token, leader: Sequence[Token], trailer: Sequence[Token]) -> str:
    """What follows "75 kW" may be the machine that the motor before it drives."""
    first, last = owner_in(leader), owner_in(trailer)
    if figure.kind == "length" or first != "motor":
        return last or first
    return last if last in _OTHER_THINGS else first


def _of_the_wording(leader: Sequence[Token], trailer: Sequence[Token]) -> set[str]:
    """Meanings that lie in where the words stand."""
    last = [token for token in leader if not token.means("colon", "cell")][-1:]
    holds = {
        "denied": any(token.text.lower() in ("not", "nicht") for token in last),
        "at_its_owner": any_means(last, *_MACHINES, "input"),
        "at_wanted": any_means(last, "wanted"),
        "counted": bool(trailer),
        "hour": any(token.kind == "hourly" for token in (*leader, *trailer)),
        "alone": all(token.is_sign for token in (*leader, *trailer)),
        "power_of_something": any(token.meanings == ("?", "power") for token in leader),
        "replaced": _in_turn(leader, "old", "new")[-1:] == ["old"],
        "driven_first": _in_turn(leader, *_MACHINES)[-2:] == ["driven", "motor"] and any_means(leader, "slash", "and"),
    }
    return {meaning for meaning, is_so in holds.items() if is_so}


def _in_turn(tokens: Sequence[Token], *meanings: str) -> list[str]:
    return [meaning for token in tokens for meaning in token.meanings if meaning in meanings]


def _continues(figure: Token, words: Sequence[Token], previous: Labelled) -> bool:
    """Whether a figure is another one of what the last was: `max. 120`, `(4.5 l)`, `/ 28 mm pump`, `, pump 100`."""
    meanings = meanings_of(words)
    if figure.unit and previous.figure.kind not in ("", figure.kind):
        return False
    if any(token.is_unit for token in words) or not meanings.isdisjoint(_MEASURES.keys() - {"diameter"} | {"wanted"}):
        return False
    if not meanings.isdisjoint(_OWNERS):
        return _is_the_other_shaft(figure, words, previous)
    if figure.unit:
        return ("?" not in meanings or "new" in meanings) and (figure.kind != "power" or "pause" not in meanings)
    return not meanings.isdisjoint(("max", "min", "new", "rated")) or _is_next_in_a_row(words, previous.figure)


def _is_the_other_shaft(figure: Token, words: Sequence[Token], previous: Labelled) -> bool:
    is_a_diameter = bool(figure.unit) or words[-1].means(*_MACHINES, "link", "colon", "input", "output", "diameter", "side")
    return previous.meanings & {"shaft", "gap"} == {"shaft"} and any_means(words, *_MACHINES) and is_a_diameter


def _is_next_in_a_row(between: Sequence[Token], previous: Token) -> bool:
    """As in `kW 45 52`."""
    return all(token.means("cell") for token in between) and previous.unit not in previous.text


def _with_the_labels_unit(figure: Token, leader: Sequence[Token]) -> Token:
    """A bare number is what the word or unit right before it measures. Else its kind is `bare`."""
    for token in reversed(leader):
        if token.is_unit:
            return figure._replace(unit=token.unit, kind=token.kind)
        if token.meanings[-2:] == ("ambient", "building"):
            break  # "Halle 3"
        kinds = [_MEASURES[meaning] for meaning in token.meanings if meaning in _MEASURES]
        if kinds:
            return figure._replace(kind=kinds[0] if kinds[-1] == "length" else kinds[-1])
        if token.means("?", "foreign", "part", "number", "pause", "extent", "type", "item"):
            break
    return figure._replace(kind="bare")
