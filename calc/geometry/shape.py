"""The main dimensions of a size as it is built for a duty."""

from typing import NamedTuple

from calc.quantities.terms import Symbol


class Shape(NamedTuple):
    """The dimensions whose meaning the tables establish. A flange coupling has no hub on the driving side."""

    diameter: Symbol | None
    length: Symbol | None
    hubs: tuple[Symbol | None, Symbol | None]
    gap: Symbol | None = None
    span: Symbol | None = None  # a spacer's or floating shaft's length
    span_diameter: Symbol | None = None
    brake: Symbol | None = None
    brake_width: Symbol | None = None  # of a drum that sits on a hub
    hub_diameters: tuple[Symbol | None, Symbol | None] = (None, None)  # where they depend on the hubs chosen
    is_span_given: bool = False  # else the shortest spacer stands in

    @property
    def outer_diameter(self) -> Symbol | None:
        """With the brake."""
        return max(filter(None, (self.diameter, self.brake)), key=lambda each: each.value, default=None)
