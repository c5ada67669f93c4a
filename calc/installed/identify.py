"""Which sizes fit what was measured on a coupling. The nearest size is never passed off as a match."""

import math
from collections.abc import Iterator
from functools import cached_property
from itertools import combinations

from calc.installed.entries import Entries
from calc.installed.fitting import Candidate, candidate_of, tolerance
from calc.installed.legible import Legible, Likeness
from calc.installed.stock import FIGURES, StockItem, stock_of
from calc.language.text import Text, say, shorten
from calc.quantities.terms import exceeds

_MOST_TOLD_APART = 40  # matches
_MOST_NAMED = 6
_BUILT_ALIKE_BY_MANY = ("jaw", "tyre")


class SizeSearch:
    def __init__(self, given: Entries) -> None:
        self.given = given
        self.measured = {name: given.number(name) for name in (*FIGURES, "bore") if given.has(name)}
        self.name = given.text("name")

    @property
    def is_a_listing(self) -> bool:
        """A bore, like a design or a rating, only narrows the table of all sizes."""
        return not self.name and self.measured.keys() <= {"bore"}

    def _narrowed(self) -> Iterator[StockItem]:
        design, least = self.given.text("design"), self.given.number("least_rating")
        for item in stock_of(self.given.catalog):
            is_of_the_design = not design or item.design in (design, "")
            if is_of_the_design and not exceeds(least, item.rating or 0):
                yield item

    @cached_property
    def listing(self) -> list[StockItem]:
        items, column = list(self._narrowed()), self.given.text("sort")
        if bore := self.measured.get("bore"):
            items = [item for item in items if any(smallest <= bore <= largest for smallest, largest in item.bores)]
        return sorted(items, key=lambda item: item.figure(column) or math.inf) if column else items

    @cached_property
    def _named(self) -> list[StockItem]:
        """Those that the name fits best."""
        if not self.name:
            return list(self._narrowed())
        legible = Legible(self.name)
        found = [(like, item) for item in self._narrowed() if (like := legible.likeness(item.series, item.size)) is not None]
        # "RB 18" may be a whole name or the start of one, so figures may choose among both.
        worst = Likeness.IN_PART if self.measured.keys() - {"bore"} else min((likeness for likeness, _ in found), default=0)
        return [item for likeness, item in sorted(found, key=lambda each: each[0]) if likeness <= worst]

    def _says_enough(self, candidate: Candidate) -> bool:
        """Half of what was given was compared. That a bore fits says too little on its own."""
        names = ["name"] if self.name else []
        compared = [*candidate.best.deviations, *names]
        return 2 * len(compared) >= len(self.measured) + len(names) and compared != ["bore"]

    @cached_property
    def matches(self) -> list[Candidate]:
        """The best first. A size with a figure that could not be compared ranks below all that have none."""
        if self.is_a_listing:
            return []
        found = []
        for item in self._named:
            unknown = ["design"] if self.given.has("design") and not item.design else []
            candidate = candidate_of(item, self.measured, unknown)
            if candidate and self._says_enough(candidate):
                found.append(candidate)
        return sorted(found, key=lambda each: each.best.rank)

    @cached_property
    def leading(self) -> list[Candidate]:
        """Those that fit; else those that come near in every figure; else all."""
        fitting = [each for each in self.matches if each.fits]
        return fitting or [each for each in self.matches if not each.best.uncompared] or self.matches

    @cached_property
    def next_measurement(self) -> str | None:
        """The field that would tell the most pairs of the leading matches apart."""
        pairs = list(combinations(self.leading[:_MOST_TOLD_APART], 2))
        counts = {name: sum(_differ(name, *pair) for pair in pairs) for name in ("design", *FIGURES) if not self.given.has(name)}
        best = max(counts, key=counts.__getitem__, default=None)
        return best if best and counts[best] else None

    @property
    def is_uncertain(self) -> bool:
        """No size has had every figure compared."""
        return not self.matches or bool(self.matches[0].best.uncompared)

    @cached_property
    def advice(self) -> list[Text]:
        if self.matches:
            return list(self._about_the_matches())
        return [say("identify.unknown_name" if self.name and not self._named else "identify.no_match", text=shorten(self.name))]

    def _about_the_matches(self) -> Iterator[Text]:
        first, field = self.matches[0], self.next_measurement
        if self.is_uncertain:
            yield say("identify.uncertain", fields=[say(f"field.{name}") for name in first.best.uncompared])
        if exceeds(first.best.misfit, 1):
            yield say("identify.not_close")
        if braked := [each.item.designation for each in self.leading[:_MOST_NAMED] if each.best.form.is_over_a_brake]:
            yield say("identify.over_a_brake", designations=braked)
        if field:
            yield say("identify.tell_apart" if first.fits else "identify.would_tell_apart", field=say(f"field.{field}"))
        elif len(self.leading) > 1:
            yield say("identify.alike" if first.fits else "identify.compare_builds")


def note_on(item: StockItem) -> Text | None:
    return say("identify.many_makers") if item.design in _BUILT_ALIKE_BY_MANY else None


def _differ(name: str, one: Candidate, other: Candidate) -> bool:
    if name == "design":
        return bool(one.item.design and other.item.design) and one.item.design != other.item.design
    ones, others = ({value for form in each.forms for value in form.printed.get(name, ())} for each in (one, other))
    return bool(ones and others) and all(abs(first - second) > 2 * tolerance(name, first) for first in ones for second in others)
