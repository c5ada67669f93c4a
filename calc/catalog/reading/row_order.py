"""The first row that matches counts, so a lookup table's rows must stand in an order that leaves no doubt."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import NamedTuple

from calc.catalog.rules import KeyCondition

_MOST_FAULTS = 20


class Fault(NamedTuple):
    row: int
    upper: int
    is_unreachable: bool  # else the two overlap


def faults_of(
    rows: Sequence[Sequence[KeyCondition]], says_consult: Sequence[bool], words: Mapping[str, Collection[str]]
) -> Iterator[Fault]:
    """`words` has all values of each key that is no number."""
    sets, keys = _as_bits(rows, words)
    first = {bits: index for index, bits in reversed(list(enumerate(sets)))}

    def overlaps(at: int, own: int) -> bool:
        """Whether both rows match some duty, for which neither is the special case and no row above decides."""
        shared = sets[at] & own
        if shared == sets[at] or first.get(shared, at) < at or not all(shared & key for key in keys):
            return False
        return not any(above & shared == shared for above in sets[:at])

    found = 0
    for index, own in enumerate(sets):
        upper = next((at for at in range(index) if sets[at] & own == own), None)
        is_unreachable = upper is not None
        if not is_unreachable:
            upper = next((at for at in range(index) if not says_consult[at] and overlaps(at, own)), None)
        if upper is not None:
            yield Fault(index, upper, is_unreachable)
            found += 1
            if found == _MOST_FAULTS:
                return


def _as_bits(rows: Sequence[Sequence[KeyCondition]], words: Mapping[str, Collection[str]]) -> tuple[list[int], list[int]]:
    """What each row matches, with a bit for each word and each interval between bounds; and the bits of each key."""
    sets, keys, shift = [0] * len(rows), [], 0
    for key in dict.fromkeys(condition.key for row in rows for condition in row):
        cells = [next((condition for condition in row if condition.key == key), None) for row in rows]
        width, masks = _word_bits(cells, words[key]) if key in words else _interval_bits(cells)
        everything = (1 << width) - 1
        sets = [bits | (mask or everything) << shift for bits, mask in zip(sets, masks, strict=True)]
        keys.append(everything << shift)
        shift += width
    return sets, keys


def _word_bits(cells: list[KeyCondition | None], words: Collection[str]) -> tuple[int, list[int | None]]:
    bit = {word: 1 << at for at, word in enumerate(words)}
    return len(bit), [sum(bit[word] for word in cell.words) if cell else None for cell in cells]


def _interval_bits(cells: list[KeyCondition | None]) -> tuple[int, list[int | None]]:
    bounds = sorted({(cell.bound, not cell.is_below) for cell in cells if cell})
    up_to = {bound: (2 << at) - 1 for at, bound in enumerate(bounds)}
    return len(bounds) + 1, [up_to[cell.bound, not cell.is_below] if cell else None for cell in cells]
