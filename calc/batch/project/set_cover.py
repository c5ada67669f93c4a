"""The fewest sizes with which every drive has one that it may take, and among those the least mass."""

from collections.abc import Collection, Hashable, Iterator, Mapping, Sequence
from typing import Generic, TypeVar

Key = TypeVar("Key", bound=Hashable)

# Counted in steps, not in seconds, so that a list always gets the same answer. Past it the best cover so far stands.
_MOST_STEPS = 400_000


def fewest(options: Sequence[Mapping[Key, float]], given: Collection[Key] = ()) -> list[Key]:
    """Each drive's size. `options` has the mass of each size that a drive may take, and `given` the sizes that are there anyway.

    >>> fewest([{"a": 1, "b": 2}, {"b": 2, "c": 3}, {"d": 5, "e": 4}])
    ['b', 'b', 'e']
    """
    sizes = set(given)
    for group in _groups(options, frozenset(given)):
        sizes |= _Search(group, frozenset(given)).best()
    return [min((size for size in masses if size in sizes), key=masses.__getitem__) for masses in options]


def _groups(options: Sequence[Mapping[Key, float]], given: frozenset[Key]) -> list[list[Mapping[Key, float]]]:
    """Drives that share no size still to be chosen can be settled apart."""
    groups: list[tuple[set[Key], list[Mapping[Key, float]]]] = []
    for masses in options:
        sizes = set(masses) - given
        touched = [group for group in groups if group[0] & sizes]
        if not touched:
            if sizes:
                groups.append((sizes, [masses]))
            continue
        touched[0][0].update(sizes, *(other for other, _ in touched[1:]))
        touched[0][1].extend([masses, *(drive for _, drives in touched[1:] for drive in drives)])
        groups = [group for group in groups if all(group is not other for other in touched[1:])]
    return [drives for _, drives in groups]


def _bits(mask: int) -> Iterator[int]:
    while mask:
        yield mask & -mask
        mask &= mask - 1


class _Search(Generic[Key]):
    """Branch and bound from a greedy cover. A set of sizes is a number with a bit for each."""

    def __init__(self, drives: list[Mapping[Key, float]], given: frozenset[Key]) -> None:
        sizes = dict.fromkeys(size for masses in drives for size in masses)
        self._bit = {size: 1 << place for place, size in enumerate(sizes)}
        self._given = sum(bit for size, bit in self._bit.items() if size in given)
        self._lightest_first = [sorted((mass, self._bit[size]) for size, mass in masses.items()) for masses in drives]
        self._needs: list[int] = []  # a drive that may take all of another's sizes is served along with it
        for need in sorted({sum(map(self._bit.__getitem__, masses)) for masses in drives}, key=lambda n: (n.bit_count(), n)):
            if not need & self._given and not any(other & need == other for other in self._needs):
                self._needs.append(need)
        self._steps = 0
        self._cover = self._greedy()

    def best(self) -> set[Key]:
        while fewer := next(self._covers(self._needs, 0, self._cover.bit_count() - 1), 0):
            self._cover = fewer
        self._steps = 0
        self._exchange_for_lighter()
        cover = min([self._cover, *self._covers(self._needs, 0, self._cover.bit_count())], key=self._mass)
        return {size for size, bit in self._bit.items() if bit & cover}

    def _greedy(self) -> int:
        cover = 0
        while open_needs := [need for need in self._needs if not need & cover]:
            cover |= max(_bits(open_needs[0]), key=lambda bit: sum(bool(need & bit) for need in open_needs))
        return cover

    def _covers(self, needs: list[int], taken: int, most: int) -> Iterator[int]:
        """Each way to serve `needs` with `most` further sizes."""
        self._steps += len(needs)
        if not needs:
            self._steps += len(self._lightest_first)  # for weighing it
            yield taken
        elif self._steps < _MOST_STEPS and _at_least(needs) <= most:
            tried = 0
            for bit in _bits(needs[0]):
                rest = sorted((need & ~tried for need in needs if not need & bit), key=int.bit_count)
                if all(rest):
                    yield from self._covers(rest, taken | bit, most - 1)
                tried |= bit

    def _exchange_for_lighter(self) -> None:
        """One size for another, as long as that saves mass. It helps where there are too many covers to weigh them all."""
        before = 0
        while self._cover != before:
            before = self._cover
            for bit in _bits(before):
                rest, able = self._cover & ~bit, sum(self._bit.values())
                for need in (need for need in self._needs if not need & rest):
                    able &= need
                self._cover = min([self._cover, *(rest | other for other in _bits(able))], key=self._mass)

    def _mass(self, cover: int) -> float:
        cover |= self._given
        return sum(next(mass for mass, bit in masses if bit & cover) for masses in self._lightest_first)


def _at_least(needs: list[int]) -> int:
    """Needs that share no size take one each."""
    count = seen = 0
    for need in needs:
        if not need & seen:
            count, seen = count + 1, seen | need
    return count
