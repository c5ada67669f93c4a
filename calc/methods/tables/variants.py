"""A size as it is made for a duty: with the chosen element, say, and a hub for each side."""

from collections.abc import Mapping, Sequence

from calc.catalog.model import Row, Series, Size
from calc.catalog.rules import Question
from calc.catalog.schema import ALIGNMENT, OFFSET_SPEED
from calc.duty.fields import SHAFTS
from calc.duty.model import Duty
from calc.language.text import say
from calc.methods.tables.plan import plan_of
from calc.quantities.terms import Symbol, exceeds

# A hub's row gives these for a coupling with two such hubs, so each of two different hubs brings half of its own.
_HALF_EACH = ("length", "mass", "J")
# Where the two hubs differ in any other column, the lower value counts, but for these the higher.
_HIGHER_IS_SAFE = ("bore_min", "bore2_min", "bore_pre", "gap_min", "t_min", "D_A")
_RESTRICTIONS = (OFFSET_SPEED, *ALIGNMENT.values())


class Variant(Size):
    __slots__ = ("bushed", "choices", "hubs", "sides", "unmade")

    def __init__(self, size: Size, sides: list[Size], choices: Mapping[str, str], hubs: Sequence[str] = ()) -> None:
        super().__init__(size.name, size.index, list(dict.fromkeys(sides[0].rows + sides[1].rows)), size.borrowed)
        self.sides = sides
        self.choices = choices
        self.hubs = hubs  # none where the series has no choice of them
        self.bushed = [False, False]  # by side
        self.unmade: dict[str, str] = {}  # choices that the size is not made with; its cells are then another variant's

    def cell(self, column: str) -> tuple[Row, str] | None:
        first, second = self.sides[0].cell(column), self.sides[1].cell(column)
        if first == second or first is None or second is None:
            return first and second
        one, other = first[0].values[first[1]], second[0].values[second[1]]
        if one is None or other is None:
            # A limit that one hub lacks is unknown for the pair, but a restriction that one has holds for both.
            return first if (one is None) != (column in _RESTRICTIONS) else second
        return first if (one > other) == (column in _HIGHER_IS_SAFE) else second

    def get(self, column: str) -> Symbol | None:
        first, second = self.sides[0].get(column), self.sides[1].get(column)
        if first is second:
            return first
        if column in _HALF_EACH and column not in self._symbols and first and second and first.value != second.value:
            mean = (self.of_hub(0, column, first.name) + self.of_hub(1, column, first.name)) / 2
            self._symbols[column] = mean.named(first.name, first.unit, why=say("tables.two_hubs"))
        return super().get(column)

    def of_hub(self, side: int, column: str, name: str) -> Symbol:
        """One hub's figure, numbered by its side."""
        cell = self.sides[side].cell(column)
        if cell is None:
            raise KeyError(column)
        return cell[0].need(cell[1], f"{name}_{side + 1}")

    def printed(self, column: str) -> str:
        return self.choices.get(column) or super().printed(column)

    def bores(self, shaft: str) -> tuple[Symbol | None, Symbol | None]:
        return _bores(self.sides[SHAFTS.index(shaft)], shaft)


def _bores(side: Size, shaft: str) -> tuple[Symbol | None, Symbol | None]:
    low, high = side.get("bore_min") or side.get("bore_pre"), side.get("bore_max")
    return (side.get("bore2_min") or low, side.get("bore2_max") or high) if shaft == "shaft2" else (low, high)


def _miss(side: Size, shaft: str, duty: Duty) -> float:
    """By how much the shaft lies outside the bores."""
    given, (low, high) = duty.get(shaft), _bores(side, shaft)
    if given and low and exceeds(low.value, given.value):
        return low.value - given.value
    return given.value - high.value if given and high and exceeds(given.value, high.value) else 0


def _hubs_to_try(question: Question, field: str, series: Series, duty: Duty) -> Sequence[str]:
    if given := duty.answer(field):
        return [given]
    if duty.value("joint") == "taper_bush" and question.bushed:
        return question.bushed
    bored = [key for key in question.input.choices if key not in question.bushed]
    return bored if bored and series.options.get("bored_by_default") else list(question.input.choices)


def _best_hub(offered: Mapping[str, Size], shaft: str, series: Series, duty: Duty) -> str:
    """The first that takes the shaft and is still made; else the one that comes nearest."""
    misses = {}
    for key, side in offered.items():
        misses[key] = _miss(side, shaft, duty), bool(series.successor_of(side))
        if not any(misses[key]):
            return key
    return min(misses, key=misses.__getitem__)


def variant_of(size: Size, choices: Mapping[str, str], series: Series, duty: Duty) -> Variant:
    """No choice but the hubs is changed to make a size fit."""
    plan, made = plan_of(series), size.made_with(choices)
    if made is None:
        variant = Variant(size, [size, size], choices)
        alone = {name: key for name, key in choices.items() if size.made_with({name: key}) is None}
        variant.unmade = alone or dict(choices) or {plan.hub or "": ""}
        return variant
    if plan.hub is None:
        return Variant(size, [made, made], choices)
    question, sides, hubs, unmade = plan.rules.questions[plan.hub], [], [], {}
    for shaft, field in zip(SHAFTS, question.fields, strict=True):
        keys = _hubs_to_try(question, field, series, duty)
        offered = {key: side for key in keys if (side := size.made_with({**choices, plan.hub: key}))}
        key = _best_hub(offered, shaft, series, duty) if offered else keys[0]
        if not offered:
            unmade[plan.hub] = key
        sides.append(offered.get(key, made))
        hubs.append(key)
    variant = Variant(size, sides, choices, hubs)
    variant.bushed = [key in question.bushed for key in hubs]
    variant.unmade = unmade
    return variant
