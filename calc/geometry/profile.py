"""A coupling's section. Points are (x, r) in mm: x runs along the axis towards the driven machine."""

from collections.abc import Sequence
from typing import NamedTuple, TypeVar

from calc.catalog.model import Table

Point = tuple[float, float]
Outline = tuple[Point, ...]
T = TypeVar("T")


def on_side(side: int, pair: Sequence[T]) -> T:
    """Side −1 is the driver's, and +1 the driven machine's."""
    return pair[1] if side > 0 else pair[0]


class Measure(NamedTuple):
    """A figure whose meaning is established. It has a table and a column unless it is computed or given."""

    value: float
    table: Table | None = None
    column: str = ""
    role: str = ""  # what it measures


class Keyway(NamedTuple):
    width: float
    depth: float  # in the hub, beyond the bore


class Shaft(NamedTuple):
    diameter: float
    keyway: Keyway | None = None


class Bore(NamedTuple):
    face: float  # where the shaft ends
    end: float
    radius: float
    shaft: Shaft | None


class Part(NamedTuple):
    """A solid of revolution. Its outline runs anticlockwise."""

    name: str
    material: str  # hub, metal, rubber, fabric or shaft
    outline: Outline
    bore: Bore | None = None


class Detail(NamedTuple):
    """Drawn, but no solid: bolts, teeth, seals. With r below 0 it belongs to the outside view."""

    style: str  # plain, lug, rubber, seal, axis or phantom
    outline: Outline
    is_behind: bool = False


class Length(NamedTuple):
    measure: Measure
    left: float
    right: float
    is_inside: bool  # it shows only in the cut half


class Diameter(NamedTuple):
    measure: Measure
    side: int  # -1 at the driving end, 1 at the driven one
    is_largest_bore: bool = False


class Profile(NamedTuple):
    parts: list[Part]
    details: list[Detail]
    lengths: list[Length]
    diameters: list[Diameter]
    is_vertical: bool
    slack: float  # how much of a long middle, either side of x = 0, a drawing may leave out
    open_points: list[str]  # "span" or "brake": the duty leaves it open, so an example is drawn

    @property
    def extent(self) -> tuple[float, float, float]:
        """Left end, right end and largest radius of the solids."""
        along, radii = zip(*(point for part in self.parts for point in part.outline), strict=True)
        return min(along), max(along), max(radii)

    @property
    def bores(self) -> list[Bore]:
        return [part.bore for part in self.parts if part.bore]


def edges(outline: Outline) -> list[tuple[Point, Point]]:
    return list(zip(outline, (*outline[1:], outline[0]), strict=True))


def rectangle(left: float, right: float, inner: float, outer: float) -> Outline:
    return (left, inner), (right, inner), (right, outer), (left, outer)
