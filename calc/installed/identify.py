"""Which sizes fit what was measured on a coupling. The nearest size is never passed off as a match."""

import math
from collections.abc import Iterator
from functools import cached_property
from itertools import combinations
from typing import NamedTuple

from calc.installed.entries import Entries
from calc.installed.legible import Legible, Likeness
from calc.installed.stock import FIGURES, StockItem, stock_of
from calc.language.text import Text, say, shorten
from calc.quantities.terms import exceeds

_NO_MATCH_BEYOND = 3  # times the tolerance
_MOST_TOLD_APART = 40  # matches


def tolerance(figure: str, value: float) -> float:
    """A calliper on a worn part is good for 1 mm or 1 %, whichever is more. A count must be exact."""
    return 0.1 if figure == "pins" else max(1, value / 100)


class Candidate(NamedTuple):
    item: StockItem
    deviations: dict[str, float]  # measured less printed, of each figure that was compared
    misfit: float  # the worst of them, in tolerances
    uncompared: int

    @property
    def is_close(self) -> bool:
        return not exceeds(self.misfit, 1)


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
            is_strong_enough = not exceeds(least, item.rating or 0)
            if is_strong_enough and (design in ("", item.design) or not item.design):
                yield item

    @cached_property
    def listing(self) -> list[StockItem]:
        bore, column = self.measured.get("bore"), self.given.text("sort")
        items = [item for item in self._narrowed() if bore is None or (item.bores and item.bores[0] <= bore <= item.bores[1])]
        return sorted(items, key=lambda item: item.figure(column) or math.inf) if column else items

    @cached_property
    def _named(self) -> list[StockItem]:
        """Those that the name fits best."""
        if not self.name:
            return list(self._narrowed())
        legible = Legible(self.name)
        found = [(likeness, item) for item in self._narrowed() if (likeness := legible.likeness(item)) is not None]
        # "RB 18" may be a whole name or the start of one, so figures may choose among both.
        worst = Likeness.IN_PART if self.measured.keys() - {"bore"} else min((likeness for likeness, _ in found), default=0)
        return [item for likeness, item in sorted(found, key=lambda each: each[0]) if likeness <= worst]

    def _compared(self, item: StockItem) -> Candidate | None:
        deviations = {
            figure: min((value - each for each in item.printed[figure]), key=abs)
            for figure, value in self.measured.items()
            if figure in item.printed
        }
        if (bore := self.measured.get("bore")) and item.bores:
            deviations["bore"] = bore - min(max(bore, item.bores[0]), item.bores[1])
        misfits = {figure: abs(off) / tolerance(figure, self.measured[figure] - off) for figure, off in deviations.items()}
        misfit = max(misfits.values(), default=0)
        if exceeds(misfit, _NO_MATCH_BEYOND) or exceeds(misfits.get("bore", 0), 1) or not self._says_enough(deviations):
            return None
        uncompared = len(self.measured) - len(deviations) + (self.given.has("design") and not item.design)
        return Candidate(item, {figure: round(off, 6) for figure, off in deviations.items()}, misfit, uncompared)

    def _says_enough(self, deviations: dict[str, float]) -> bool:
        """Half of what was given. That a bore fits says too little on its own."""
        has_name = bool(self.name)
        return 2 * (len(deviations) + has_name) >= len(self.measured) + has_name and (
            has_name or bool(deviations.keys() - {"bore"})
        )

    @cached_property
    def matches(self) -> list[Candidate]:
        """The best first."""
        found = [] if self.is_a_listing else list(filter(None, map(self._compared, self._named)))
        return sorted(found, key=lambda each: (not each.is_close, each.uncompared, each.misfit))

    @cached_property
    def next_measurement(self) -> str | None:
        """The field that would tell the most pairs of matches apart."""
        items = [each.item for each in self.matches[:_MOST_TOLD_APART]]
        pairs = {
            name: sum(_differ(name, *pair) for pair in combinations(items, 2))
            for name in ("design", *FIGURES)
            if not self.given.has(name)
        }
        best = max(pairs, key=pairs.__getitem__, default=None)
        return best if best and pairs[best] else None

    @property
    def advice(self) -> list[Text]:
        if self.is_a_listing:
            return []
        if not self.matches:
            lead = "identify.unknown_name" if self.name and not self._named else "identify.no_match"
            return [say(lead, text=shorten(self.name)), say("identify.four_figures")]
        doubt = [] if self.matches[0].is_close else [say("identify.not_close")]
        if len(self.matches) == 1:
            return doubt
        field = self.next_measurement
        return [*doubt, say("identify.tell_apart", field=say(f"field.{field}")) if field else say("identify.alike")]

    def replacement(self, item: StockItem | None = None) -> dict[str, float]:
        """The fields of a duty that asks for a coupling in this one's place."""
        found = {
            "replaces_rating": item and item.rating,
            "max_diameter": (item and item.figure("outer_diameter")) or self.measured.get("outer_diameter"),
            "max_length": (item and item.figure("length")) or self.measured.get("length"),
            "shaft_gap": item and item.gap,
        }
        return {name: value for name, value in found.items() if value}


def _differ(name: str, one: StockItem, other: StockItem) -> bool:
    if name == "design":
        return bool(one.design and other.design) and one.design != other.design
    pairs = [(first, second) for first in one.printed.get(name, ()) for second in other.printed.get(name, ())]
    return bool(pairs) and all(abs(first - second) > 2 * tolerance(name, first) for first, second in pairs)
