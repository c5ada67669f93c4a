"""The preferences applied in turn. A series is sized only once the choice depends on it."""

from collections.abc import Callable, Iterable
from functools import cached_property

from calc.catalog.model import Series
from calc.duty.model import Duty
from calc.sizing.outcome import Outcome

Holds = Callable[[Outcome], bool]


class Shortlist:
    """A preference that would leave nothing is skipped, so one result that meets it is all that it takes to apply it.

    One about the series strikes the others off at once. One about the size is put to a result when that result is next looked at.
    """

    def __init__(self, duty: Duty, outcomes: list[Outcome], is_candidate: Holds) -> None:
        self.duty = duty
        self._outcomes = outcomes
        self.series_left = outcomes
        self.is_candidate = is_candidate
        self._about_the_size: tuple[Holds, ...] = (is_candidate,)
        self._applied: tuple[tuple[str, Holds], ...] = ()

    def is_left(self, outcome: Outcome) -> bool:
        """For one of `series_left`."""
        return all(holds(outcome) for holds in self._about_the_size)

    def first_left(self, among: Iterable[Outcome] | None = None) -> Outcome | None:
        return next(filter(self.is_left, self.series_left if among is None else among), None)

    def require_series(self, name: str, holds: Callable[[Series], bool]) -> None:
        self.series_left = [each for each in self.series_left if holds(each.series)]
        self._applied += ((name, lambda each: holds(each.series)),)

    def prefer_series(self, name: str, holds: Callable[[Series], bool]) -> None:
        if self.first_left(each for each in self.series_left if holds(each.series)):
            self.require_series(name, holds)

    def prefer(self, name: str, holds: Holds) -> None:
        if any(self.is_left(each) and holds(each) for each in self.series_left):
            self._about_the_size += (holds,)
            self._applied += ((name, holds),)

    def prefer_fewest(self, name: str, count: Callable[[Outcome], int]) -> None:
        fewest = None
        for each in filter(self.is_left, self.series_left):
            fewest = count(each) if fewest is None else min(fewest, count(each))
            if fewest == 0:
                break
        self.prefer(name, lambda each: count(each) == fewest)

    def lost_to(self, outcome: Outcome) -> str | None:
        """The first preference that a result failed. None for one that failed none, or was no candidate."""
        if not self.is_candidate(outcome):
            return None
        return next((name for name, holds in self._applied if not holds(outcome)), None)

    @cached_property
    def candidates(self) -> list[Outcome]:
        """It sizes every series."""
        return list(filter(self.is_candidate, self._outcomes))
