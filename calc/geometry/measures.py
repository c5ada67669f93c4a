"""A size's dimensions by their role in a drawing. Each method says which of its columns has which role."""

import math

from calc.catalog.model import Series, Size
from calc.geometry.profile import Measure, on_side
from calc.geometry.shape import Shape
from calc.quantities.terms import Symbol

Bores = tuple[Symbol | None, Symbol | None]

_STANDARD = {
    "diameter": "D_A",
    "length": "length",
    "hub": "hub_length",
    "hub_diameter": "hub_diameter",
    "bore": "bore_max",
    "bore2": "bore2_max",
    "gap": "gap_1",
    "pins": "pins",
}


class Measures:
    """A size's dimensions by their role. `shape` and `bores` (smallest and largest, by side) have those that a duty decides."""

    def __init__(self, series: Series, size: Size, shape: Shape | None = None, bores: tuple[Bores, ...] = ()) -> None:
        self.series, self.size, self._bores, self._is_built = series, size, bores, shape is not None
        self.shape = shape or Shape(None, None, (None, None))
        standard = {role: column for role, column in _STANDARD.items() if column not in series.shown_only}
        self._columns = {**standard, **series.measures}

    def column_of(self, role: str) -> str:
        return self._columns.get(role, "")

    def get(self, role: str, above: float = 0, below: float = math.inf) -> Measure | None:
        """None unless the figure lies where that dimension must: another folder may use the letter for something else."""
        cell = self.size.cell(self.column_of(role))
        value = cell[0].values[cell[1]] if cell else None
        return Measure(value, cell[0].table, cell[1], role) if cell and value and above < value < below else None

    def value(self, role: str, otherwise: float, above: float = 0, below: float = math.inf) -> float:
        return or_else(self.get(role, above, below), otherwise)

    def printed(self, role: str) -> str:
        return self.size.printed(self.column_of(role))

    def computed(self, role: str, value: float) -> Measure:
        """Lettered as the role's column if that prints this value, or a formula for it."""
        cell = self.size.cell(self.column_of(role))
        if cell and cell[0].printed[cell[1]] and math.isclose(cell[0].values[cell[1]] or value, value):
            return Measure(value, cell[0].table, cell[1], role)
        return Measure(value)

    def built(self, role: str, symbol: Symbol | None) -> Measure | None:
        """As the duty has it, else as printed."""
        return self.computed(role, symbol.value) if symbol and symbol.value > 0 else self.get(role)

    @property
    def diameter(self) -> Measure | None:
        return self.built("diameter", self.shape.diameter)

    @property
    def length(self) -> Measure | None:
        shape = self.shape
        if self._is_built and shape.length is None:  # the printed one holds for another gap
            parts = [part.value for part in (*shape.hubs, shape.gap) if part]
            return Measure(sum(parts)) if len(parts) == 3 else None
        printed, hub, gap = self.built("length", shape.length), self.get("hub"), self.get("gap")
        if printed is None and hub and gap and self.has_open_spacer:
            return Measure(2 * hub.value + gap.value)
        return printed

    @property
    def has_open_spacer(self) -> bool:
        """It comes in several standard lengths, and no duty has chosen one."""
        return self.series.arrangement == "spacer" and not self.shape.is_span_given and self.size.get("gap_2") is not None

    def hub_diameter(self, side: int) -> Measure | None:
        if of_the_variant := on_side(side, self.shape.hub_diameters):
            return self.computed("hub_diameter", of_the_variant.value)
        return (self.get("hub_diameter2") if side > 0 else None) or self.get("hub_diameter")

    def hub(self, side: int) -> Measure | None:
        return self.built("hub2" if side > 0 and self.get("hub2") else "hub", on_side(side, self.shape.hubs))

    def smallest_bore(self, side: int) -> float:
        """The pilot bore, else the smallest finished one; 0 for a hub that comes solid."""
        printed = map(self.size.get, ("rigid_pre", "rigid_min", "bore_pre", "bore_min"))
        smallest = on_side(side, self._bores)[0] if self._bores else next(filter(None, printed), None)
        return smallest.value if smallest else 0

    def largest_bore(self, side: int) -> Measure | None:
        if self._bores:
            return self.built("bore", on_side(side, self._bores)[1])
        return self.get("rigid_bore") or (self.get("bore2") if side > 0 else None) or self.get("bore")


def or_else(measure: Measure | None, otherwise: float) -> float:
    return measure.value if measure else otherwise
