"""Which passages are about which drive."""

import re
from collections.abc import Sequence
from itertools import pairwise

from calc.catalog.collection import Catalog
from calc.duty.free_text.ratings import are_alike
from calc.duty.free_text.statements import DOUBTFUL, HINTED, PLAIN, Statement
from calc.duty.pasted.machines import mentions_in
from calc.duty.pasted.passages import Passage

_ENUMERATED = re.compile(
    r"[ \t>*#]*(?:\(?(?:\d{1,2}|[a-hA-H])[.)](?!\d)"
    r"|(?:item|pos(?:ition)?|drive|antrieb|coupling|kupplung|unit|nr|no)\.? ?#?(?:\d{1,3}|[A-H])\b"
    r"|(?:the )?(?:second|other|third)|zum anderen|(?:d(?:er|ie|as) )?(?:zweite|andere|dritte)"
    r"|außerdem|also|and (?:one|another))",
    re.IGNORECASE,
)


def drives_among(text: str, passages: Sequence[Passage], catalog: Catalog) -> list[list[Passage]]:
    """Each drive's own passages, and those that hold for all."""
    in_tables: dict[int, list[Passage]] = {}
    for passage in passages:
        if passage.sentence.drive is not None:
            in_tables.setdefault(passage.sentence.drive, []).append(passage)
    groups = [group for group in in_tables.values() if any(each.statements for each in group)]
    if groups:
        for passage in passages:
            if passage.sentence.drive is None:
                _share(passage, groups, catalog)
        return groups
    starts = _starts(text, passages, catalog)
    if len(starts) < 2:
        return [list(passages)]
    return _cut_at(starts, passages, catalog)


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
    """Not the same drive once more, as a mail gives it above its data sheet, nor a correction."""
    powers = [each for passage in earlier for each in _ratings(passage)]
    power = _ratings(later[-1])[0]
    is_repeated = any(are_alike(power, each) for each in powers)
    nouns, earlier_nouns = _nouns(later, catalog), _nouns(earlier, catalog)
    is_named_anew = bool(nouns and earlier_nouns) and nouns[0] not in earlier_nouns
    if _is_enumerated(text, later[0]) and (_is_enumerated(text, earlier[0]) or nouns):
        return True
    is_alike_in_form = bool(nouns and earlier_nouns) and len(later) == 1 and later[0].opens_a_line and earlier[0].opens_a_line
    is_a_correction = later[-1].sentence.means("new", "old") or (
        "motor" in power.meanings and not any("motor" in each.meanings for each in powers)
    )
    return not is_a_correction and (is_named_anew or (is_alike_in_form and not is_repeated))


def _cut_at(starts: list[int], passages: Sequence[Passage], catalog: Catalog) -> list[list[Passage]]:
    """What stands above or below them all, or in another message, is shared."""
    groups: list[list[Passage]] = [[] for _ in starts]
    shared = []
    age, last = passages[starts[0]].sentence.age, passages[starts[-1]]
    place = -1
    for index, passage in enumerate(passages):
        if place + 1 < len(starts) and index == starts[place + 1]:
            place += 1
        is_for_all = any(token.means("both") for token in passage.sentence.tokens[:3]) and index not in starts
        is_below = index > starts[-1] and passage.paragraph > last.paragraph + _paragraphs_of_one(starts, passages)
        if place >= 0 and passage.sentence.age == age and not (is_for_all or is_below):
            groups[place].append(passage)
        else:
            shared.append(passage)
    for passage in shared:
        _share(passage, groups, catalog)
    return groups


def _share(passage: Passage, groups: list[list[Passage]], catalog: Catalog) -> None:
    """It goes to the one drive whose machine it names, or else to all."""
    named = {mention.noun for mention in mentions_in(passage.sentence, catalog)}
    if not (passage.statements or named):
        return
    meant = [group for group in groups if named.intersection(_nouns(group[:3], catalog))] if named else []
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
