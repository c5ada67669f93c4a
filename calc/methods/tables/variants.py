"""A size as it is made for a duty: with the chosen element, say, and a hub for each side."""

from collections.abc import Mapping

from calc.catalog.model import Row, Series, Size
from calc.catalog.rules import Rules
from calc.catalog.schema import ALIGNMENT, OFFSET_SPEED
from calc.duty.model import Duty
from calc.quantities.terms import Symbol, exceeds

SHAFTS = ("shaft1", "shaft2")
# Where the two hubs differ, the lower value counts, but for these the higher.
_HIGHER_IS_SAFE = ("bore_min", "bore2_min", "bore_pre", "gap_min", "t_min", "mass", "J", "D_A", "length")
_RESTRICTIONS = (OFFSET_SPEED, *ALIGNMENT.values())


class Variant(Size):
    __slots__ = ("choices", "hubs", "sides", "unmade")

    def __init__(
        self, size: Size, sides: list[Size], choices: Mapping[str, str], hubs: list[str], unmade: dict[str, str]
    ) -> None:
        super().__init__(size.name, size.index, list(dict.fromkeys(sides[0].rows + sides[1].rows)), size.borrowed)
        self.sides = sides
        self.choices = choices
        self.hubs = hubs  # none where the series has no choice of them
        self.unmade = unmade  # choices that the size is not made with; its cells are then another variant's

    def cell(self, column: str) -> tuple[Row, str] | None:
        first, second = (side.cell(column) for side in self.sides)
        if first == second or first is None or second is None:
            return first and second
        one, other = first[0].values[first[1]], second[0].values[second[1]]
        if one is None or other is None:
            # A limit that one hub lacks is unknown for the pair, but a restriction that one has holds for both.
            return first if (one is None) != (column in _RESTRICTIONS) else second
        return first if (one > other) == (column in _HIGHER_IS_SAFE) else second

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


def variant_of(size: Size, choices: Mapping[str, str], hub: str | None, rules: Rules, series: Series, duty: Duty) -> Variant:
    """`hub` names the per-side input, if the series' tables have it. No other choice is changed to make a size fit."""
    made = size.made_with(choices)
    if made is None:
        alone = {name: key for name, key in choices.items() if size.made_with({name: key}) is None}
        return Variant(size, [size, size], choices, [], alone or dict(choices) or {hub or "": ""})
    if hub is None:
        return Variant(size, [made, made], choices, [], {})
    question, sides, hubs = rules.questions[hub], [], []
    unmade: dict[str, str] = {}
    for shaft, field in zip(SHAFTS, question.fields, strict=True):
        keys = [str(duty.values[field])] if field in duty.values else list(question.input.choices)
        offered = {key: side for key in keys if (side := size.made_with({**choices, hub: key}))}
        # Of the hubs that take the shaft, one that is still made comes first.
        misses = {key: (_miss(side, shaft, duty), bool(series.successor_of(side))) for key, side in offered.items()}
        key = min(misses, key=misses.__getitem__, default=keys[0])
        unmade |= {} if offered else {hub: key}
        sides.append(offered.get(key, made))
        hubs.append(key)
    return Variant(size, sides, choices, hubs, unmade)
