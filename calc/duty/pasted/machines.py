"""Which driven machine and which driver a drive's passages name."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from itertools import islice, takewhile
from typing import NamedTuple

from calc.catalog.collection import Catalog
from calc.duty.fields import FIELDS, MAX_TEXT
from calc.duty.free_text.labels import Sentence
from calc.duty.free_text.ratings import best_of
from calc.duty.free_text.statements import SURE, Statement
from calc.duty.free_text.tokens import Token, any_means
from calc.duty.pasted.passages import Passage
from calc.duty.words.drivers import driver_in
from calc.duty.words.machines import find_machine, names_machine
from calc.language.text import fold

# How a machine is mentioned: as what is driven, in passing, as a shaft's owner or a place, or by a word that may be a part.
_NAMED, _MENTIONED, _AS_AN_OWNER, _VAGUE = range(4)
_ENDS_A_NAME = (
    "link",
    "motor",
    "coupling",
    "denial",
    "service",
    "type",
    "name",
    "code",
    "pieces",
    "hazard",
    "number",
    "item",
    "tag",
    "absorbed",
)
_LONGEST_NAME = 4
_MOST_TRIED = 12


class Mention(NamedTuple):
    rank: int
    age: int
    start: int
    end: int
    noun: str  # folded
    sentence: Sentence


def mentions_in(sentence: Sentence, catalog: Catalog) -> Iterator[Mention]:
    tokens = sentence.tokens
    for index, token in enumerate(tokens):
        following = tokens[index + 1] if index + 1 < len(tokens) else None
        if (
            token.start < sentence.start
            or not _is_a_noun(token, catalog)
            or (following and _is_a_noun(following, catalog) and not following.means("rotor"))
        ):
            continue
        if _is_a_label(token, tokens[index + 1 : index + 3]):
            continue
        before = tokens[max(0, index - 2 * _LONGEST_NAME) : index]
        front = list(takewhile(_is_part_of_a_name, before[::-1][:_LONGEST_NAME]))
        rank = _rank_of(before[: len(before) - len(front)], token, following)
        yield Mention(rank, sentence.age, front[-1].start if front else token.start, token.end, fold(token.text), sentence)


def _is_a_noun(token: Token, catalog: Catalog) -> bool:
    if token.means("machine"):
        return token.meanings[-1] in ("machine", "motor")
    return token.meanings[-1:] == ("?",) and catalog.vocabulary.nouns.get(fold(token.text)[-4:], (None, False))[1]


def _is_a_label(noun: Token, after: Sequence[Token]) -> bool:
    """The "Druckerhöhung [Pa]" of a fan is no booster pump."""
    is_measured = any_means(after[:1], "bracket", "colon", "cell") and any(each.kind == "other" for each in after)
    return is_measured and fold(noun.text).endswith("ung")


def _is_part_of_a_name(token: Token) -> bool:
    return token.is_word and not token.means(*_ENDS_A_NAME) and not any(map(str.isdigit, token.text))


def _rank_of(before: Sequence[Token], noun: Token, following: Token | None) -> int:
    leading = [token for token in before if not token.is_sign and token.meanings != ("link",)][-2:]
    is_labelled = any_means(leading[-1:], "service", "drives", "driven", "equipment", "type")
    if is_labelled or (len(leading) == 2 and leading[0].means("coupling") and leading[1].means("place")):
        return _NAMED
    if noun.meanings[1:][-2:] == ("rotor", "machine"):
        return _MENTIONED  # a "Band" may be a part, and an "Austragsband" is none
    if noun.means("rotor") or not noun.means("driven"):
        return _VAGUE if noun.means("machine") else _MENTIONED
    is_an_owner = following is not None and following.means("shaft", "speed", "ambient", "inertia", "side", "part", "consumer")
    return _AS_AN_OWNER if is_an_owner or any_means(leading, "beside") else _MENTIONED


def machine_of(text: str, passages: Sequence[Passage], catalog: Catalog) -> Statement | None:
    """The first that is named. Of its other mentions, and with the words around it, the heaviest reading counts."""
    mentions = sorted((each for passage in passages for each in mentions_in(passage.sentence, catalog)), key=_order)
    first = next((each for each in mentions[:_MOST_TRIED] if names_machine(_name(text, each), catalog)), None)
    if first is None:
        return None
    same = [each for each in mentions[:_MOST_TRIED] if each.noun.endswith(first.noun) or first.noun.endswith(each.noun)]
    shortest = min(len(each.noun) for each in same)
    fuller: dict[str, Mention] = {}
    for mention in same:
        if len(fold(_name(text, mention))) > shortest + len("es"):  # a plural says no more
            fuller.setdefault(_name(text, mention), mention)
    name = _heaviest(fuller, catalog) or _name(text, first)
    chosen = fuller.get(name, first)
    if words := list(islice(_qualifiers(chosen, passages, catalog), _MOST_TRIED)):
        name = _heaviest([name, *(f"{word} {name}" for word in words)], catalog)
    return Statement("application", name, name, chosen.start, chosen.end, SURE)


def _order(mention: Mention) -> tuple[int, int, int]:
    return mention.rank, mention.age, mention.start


def _name(text: str, mention: Mention) -> str:
    return " ".join(text[mention.start : mention.end].split())[: MAX_TEXT // 2]


def _heaviest(names: Iterable[str], catalog: Catalog) -> str:
    """The first of those with the highest factor. Nothing if none names a machine."""
    factors = {name: found.machine.factor.value for name in names if (found := find_machine(name, catalog))}
    return max(factors, key=factors.__getitem__, default="")


def _qualifiers(mention: Mention, passages: Sequence[Passage], catalog: Catalog) -> Iterator[str]:
    """As in "pump for slurry", and under a data sheet's "Type"."""
    after = takewhile(lambda token: not token.unit, (each for each in mention.sentence.tokens if each.start >= mention.end))
    labelled = (each.sentence.tokens for each in passages if any_means(each.sentence.tokens[:2], "type", "medium"))
    for token in (*islice(after, 2 * _LONGEST_NAME), *(token for tokens in labelled for token in tokens[1:6])):
        if token.is_word and not token.means("link", "motor", "driven") and fold(token.text) in catalog.vocabulary.known:
            yield token.text


def drivers_of(text: str, passages: Sequence[Passage], machine: Statement | None, catalog: Catalog) -> list[Statement]:
    """One statement for each kind that the newest message names. None where the driver is just a motor."""
    found: dict[str, Statement] = {}
    for passage in sorted(passages, key=lambda each: each.sentence.age):
        for kind, place in _kinds_in(text, passage, catalog):
            found.setdefault(kind, Statement("driver", kind, kind, place.start, place.end, SURE, passage.sentence.age))
    if sign := _sign_of_an_engine(passages, found.keys()):
        return [found.get("engine", sign._replace(typed="engine", value="engine"))]
    if not found and machine and (kind := driver_in(machine.typed, catalog).kind):
        return [machine._replace(topic="driver", typed=kind, value=kind)]
    return best_of(list(found.values()))


def _sign_of_an_engine(passages: Sequence[Passage], named: Collection[str]) -> Statement | None:
    """A compressor has cylinders too, but then a motor is named."""
    stated = {each.topic: each for passage in passages for each in passage.statements}
    has_no_motor = not named and "frame" not in stated
    if "cylinders" in stated and ("engine" in named or (has_no_motor and "displacement" in stated)):
        return stated["cylinders"]
    return stated.get("sae") or (stated.get("idle_speed") if has_no_motor or "engine" in named else None)


def _kinds_in(text: str, passage: Passage, catalog: Catalog) -> Iterator[tuple[str, Token]]:
    sentence, kinds = passage.sentence, FIELDS["driver"].choices
    if not sentence.means(*kinds) or sentence.means("aside"):
        return
    described = driver_in(text[sentence.start : sentence.end][:MAX_TEXT], catalog).kind
    is_rated = any(each.topic in ("power", "torque", "speed", "motor_shaft") for each in passage.statements)
    fuels = catalog.driver_words.descriptions["fuels"] if sentence.means("machine") else {}
    for index, token in enumerate(sentence.tokens):
        for kind in set(kinds).intersection(token.meanings):
            if _is_ruled_out(sentence.tokens[max(0, index - 3) : index]):
                continue
            if kind == described or (_drives(sentence.tokens, index, is_rated) and fold(token.text) not in fuels):
                yield kind, token


def _is_ruled_out(before: Sequence[Token]) -> bool:
    return any(token.means("denial") or (token.means("old") and not token.means("link")) for token in before)


def _drives(tokens: Sequence[Token], index: int, is_rated: bool) -> bool:
    """A driver's word counts where it has a rating or a label. Elsewhere it may be a place, or a kind of pump."""
    before, after = tokens[max(0, index - 3) : index], tokens[index + 1 : index + 3]
    described = takewhile(lambda token: token.is_word and not token.means("link"), after)
    if tokens[index].means("driven") or any_means(described, "driven", "medium", "consumer", "ambient", "brake", "coupling"):
        return False
    return is_rated or any_means([*before, *after], "motor", "drives") or len(tokens) < 5
