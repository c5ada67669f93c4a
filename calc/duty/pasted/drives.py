"""Which passages are about which drive."""

import re
from collections.abc import Sequence
from itertools import pairwise

from calc.catalog.collection import Catalog
from calc.duty.free_text.ratings import are_alike
from calc.duty.free_text.statements import DOUBTFUL, HINTED, PLAIN, Statement
from calc.duty.free_text.tokens import any_means
from calc.duty.pasted.machines import mentions_in
from calc.duty.pasted.passages import Passage
from calc.language.errors import RefusalError

_ENUMERATED = re.compile(
    r"[ \t>*#]*(?:\(?(?:\d{1,2}|[a-hA-H])[.)](?!\d)"
    r"|(?:item|pos(?:ition)?|drive|antrieb|coupling|kupplung|unit|nr|no)\.? ?#?(?:\d{1,3}|[A-H])\b"
    r"|(?:the )?(?:second|other|third)|zum anderen|(?:d(?:er|ie|as) )?(?:zweite|andere|dritte)"
    r"|außerdem|also|and (?:one|another))",
    re.IGNORECASE,
)
_MOST_DRIVES = 50


def drives_among(text: str, passages: Sequence[Passage], catalog: Catalog) -> list[list[Passage]]:
    """Each drive's own passages, and those that hold for all."""
    in_tables: dict[int | None, list[Passage]] = {}
    for passage in passages:
        in_tables.setdefault(passage.sentence.drive, []).append(passage)
    shared = in_tables.pop(None, [])
    groups = [group for group in in_tables.values() if any(each.statements for each in group)]
    if not groups:
        starts = _starts(text, passages, catalog)
        if len(starts) < 2:
            return [list(passages)]
        groups, shared = _cut_at(starts, passages, catalog)
    if len(groups) > _MOST_DRIVES:
        raise RefusalError("paste.too_many", most=_MOST_DRIVES)
    nouns = [set(_nouns(group[:3], catalog)) for group in groups]
    for passage in shared:
        _share(passage, groups, nouns, catalog)
    return groups


def _ratings(passage: Passage) -> list[Statement]:
    return [each for each in passage.statements if each.topic in ("power", "torque") and each.rank <= PLAIN]


def _starts(text: str, passages: Sequence[Passage], catalog: Catalog) -> list[int]:
    """The index of each drive's first passage, in the message that has the most."""
    by_age: dict[int, list[int]] = {}
    topic = "power" if any(each.topic == "power" for passage in passages for each in passage.statements) else "torque"
    for index, passage in enumerate(passages):
        if any(each.topic == topic for each in _ratings(passage)):
            by_age.setdefault(passage.sentence.age, []).append(index)
    return max((_starts_among(text, passages, rated, catalog) for rated in by_age.values()), key=len, default=[])


def _starts_among(text: str, passages: Sequence[Passage], rated: list[int], catalog: Catalog) -> list[int]:
    """A drive begins with a power and a speed of its own, after a number in a list or another machine's name."""
    ends = [*rated[1:], len(passages)]
    rated = [index for index, end in zip(rated, ends, strict=True) if _has_a_speed(passages[max(0, index - 1) : end])]
    if len(rated) < 2:
        return rated
    first = next(index for index, each in enumerate(passages) if each.sentence.age == passages[rated[0]].sentence.age)
    opening = _opening(text, passages, range(first, rated[0] + 1), catalog)
    starts = [rated[0] if opening is None else opening]
    for last, index in pairwise(rated):
        opening = _opening(text, passages, range(last + 1, index + 1), catalog)
        if opening is not None and _is_another(text, passages[starts[-1] : opening], passages[opening : index + 1], catalog):
            starts.append(opening)
    return starts


def _has_a_speed(passages: Sequence[Passage]) -> bool:
    return any(
        each.topic in ("speed", "driven_speed", "output_speed", "poles") for passage in passages for each in passage.statements
    )


def _is_enumerated(text: str, passage: Passage) -> bool:
    return bool(_ENUMERATED.match(text, passage.sentence.start))


def _nouns(passages: Sequence[Passage], catalog: Catalog) -> list[str]:
    return [mention.noun for passage in passages for mention in mentions_in(passage.sentence, catalog) if mention.rank < 2]


def _opening(text: str, passages: Sequence[Passage], within: range, catalog: Catalog) -> int | None:
    """The last passage up to a power that begins a list's entry, or else that names a machine."""
    enumerated = [index for index in within if _is_enumerated(text, passages[index])]
    named = [index for index in within if _nouns(passages[index : index + 1], catalog)]
    return max(enumerated or named, default=None)


def _is_another(text: str, earlier: Sequence[Passage], later: Sequence[Passage], catalog: Catalog) -> bool:
    """Not the same drive once more, as a mail gives it above its data sheet. The last of the `later` passages has a power."""
    nouns, earlier_nouns = _nouns(later, catalog), _nouns(earlier, catalog)
    if _is_enumerated(text, later[0]) and (_is_enumerated(text, earlier[0]) or nouns):
        return True
    powers, rated = [each for passage in earlier for each in _ratings(passage)], later[-1]
    if not (nouns and earlier_nouns) or _is_an_addition(rated, powers):
        return False
    is_repeated = any(are_alike(_ratings(rated)[0], each) for each in powers)
    return nouns[0] not in earlier_nouns or (_has_a_speed([rated]) and not is_repeated)


def _is_an_addition(rated: Passage, powers: Sequence[Statement]) -> bool:
    """A correction, the rating at the other frequency, or the motor of a machine that has had only its own, like power."""
    is_at_a_frequency = any(each.topic == "frequency" for each in rated.statements) and not rated.opens_a_line
    rating = _ratings(rated)[0]
    is_the_first_motor = "motor" in rating.meanings and all(
        "motor" not in each.meanings and each.number < 2 * rating.number for each in powers
    )
    return rated.sentence.means("new", "old") or is_at_a_frequency or is_the_first_motor


def _cut_at(starts: list[int], passages: Sequence[Passage], catalog: Catalog) -> tuple[list[list[Passage]], list[Passage]]:
    """Each drive's passages, and the others: above or below them all, in another message, or about another's machine."""
    groups, shared = [[passages[start]] for start in starts], list(passages[: starts[0]])
    nouns = [set(_nouns(group, catalog)) for group in groups]
    all_nouns = set[str]().union(*nouns)
    last_paragraph = passages[starts[-1]].paragraph + _paragraphs_of_one(starts, passages)
    for group, own, start, end in zip(groups, nouns, starts, [*starts[1:], len(passages)], strict=True):
        for passage in passages[start + 1 : end]:
            named = all_nouns.intersection(_nouns([passage], catalog))
            is_elsewhere = passage.sentence.age != group[0].sentence.age or passage.paragraph > last_paragraph
            if is_elsewhere or (named and named.isdisjoint(own)) or any_means(passage.sentence.tokens[:3], "both"):
                shared.append(passage)
            else:
                group.append(passage)
    return groups, shared


def _share(passage: Passage, groups: list[list[Passage]], nouns: list[set[str]], catalog: Catalog) -> None:
    """It goes to the one drive whose machine it names, or else to all."""
    named = {mention.noun for mention in mentions_in(passage.sentence, catalog)}
    if not (passage.statements or named):
        return
    meant = [group for group, own in zip(groups, nouns, strict=True) if named & own]
    if len(meant) == 1 and not passage.sentence.means("both"):
        meant[0].append(passage)
        return
    for group in groups:
        group.append(_as_shared(passage, group[0].sentence.age))


def _paragraphs_of_one(starts: list[int], passages: Sequence[Passage]) -> int:
    """How many further paragraphs the first drive takes."""
    return max(0, passages[starts[1]].paragraph - passages[starts[0]].paragraph - 1)


def _as_shared(passage: Passage, age: int) -> Passage:
    """A drive's own words win over it. "Two couplings" counts the drives, and a newer power that names no drive is asked."""
    kept = []
    for statement in passage.statements:
        if statement.topic in ("power", "torque", "speed") and statement.age < age:
            kept.append(statement._replace(rank=DOUBTFUL, value=None, meanings=frozenset(["in_a_change"])))
        elif statement.topic != "quantity" or "couplings" not in statement.meanings:
            kept.append(statement._replace(rank=max(statement.rank, HINTED)))
    return passage._replace(statements=kept, sentence=passage.sentence._replace(age=max(age, passage.sentence.age) + 1))
