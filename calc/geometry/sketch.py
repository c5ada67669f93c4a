"""What every design is drawn with. Only a `Measure` gets a dimension, so whatever is sketched stays without one."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from calc.geometry.measures import Measures, or_else
from calc.geometry.profile import (
    Bore,
    Detail,
    Diameter,
    Length,
    Measure,
    Outline,
    Part,
    Point,
    Profile,
    Shaft,
    edges,
    on_side,
    rectangle,
)

SIDES = (-1, 1)
_SKETCH_DIAMETER = 200


class HubPlace(NamedTuple):
    face: float  # from the middle of the gap, or from the flywheel
    end: float
    radius: float


class Sketch:
    """`shafts` are by side. A hub without one has its largest bore, unless it is to be pilot bored."""

    def __init__(self, measures: Measures, shafts: tuple[Shaft | None, Shaft | None], is_pilot_bored: bool) -> None:
        self.measures, self._shafts, self._is_pilot_bored = measures, shafts, is_pilot_bored
        self.on_flywheel = measures.series.arrangement == "flywheel"
        self.has_span = measures.series.arrangement in ("spacer", "floating")
        self.profile = Profile([], [], [], [], measures.series.arrangement == "vertical", 0, [])
        self._origin, self._direction = 0.0, 1
        largest = max(or_else(measures.largest_bore(side), 0) for side in SIDES)
        self.radius = or_else(measures.diameter, 2.4 * largest or _SKETCH_DIAMETER) / 2
        self.bore_radius = largest / 2 or 0.36 * self.radius

    def between(self, share: float) -> float:
        """A radius between the largest bore and the outside."""
        return self.bore_radius + share * (self.radius - self.bore_radius)

    def place(self, origin: float, direction: int) -> None:
        """From now on x counts from `origin` in this direction, so that one half serves both sides."""
        self._origin, self._direction = origin, direction

    def _x(self, x: float) -> float:
        return round(self._origin + self._direction * x, 4)

    def _placed(self, points: Iterable[Point]) -> Outline:
        return tuple(dict.fromkeys((self._x(x), round(r, 4)) for x, r in points))

    def part(self, name: str, material: str, points: Iterable[Point], bore: Bore | None = None) -> None:
        outline = self._placed(points)
        is_anticlockwise = sum(x1 * r2 - x2 * r1 for (x1, r1), (x2, r2) in edges(outline)) > 0
        self.profile.parts.append(Part(name, material, outline if is_anticlockwise else outline[::-1], bore))

    def detail(self, style: str, points: Iterable[Point], *, is_behind: bool = False) -> None:
        self.profile.details.append(Detail(style, self._placed(points), is_behind))

    def length(self, measure: Measure | None, start: float, *, is_inside: bool = False) -> None:
        if measure and measure.value > 0:
            left, right = sorted((self._x(start), self._x(start + measure.value)))
            self.profile.lengths.append(Length(measure, left, right, is_inside))

    def diameter(self, measure: Measure | None, side: int) -> None:
        if measure:
            self.profile.diameters.append(Diameter(measure, side))

    def hub(self, side: int, outside: list[Point]) -> None:
        """`outside` runs from the face at the shaft's end to the hub's other end."""
        largest, shaft = self.measures.largest_bore(side), on_side(side, self._shafts)
        unbored = or_else(largest, 2 * self.bore_radius)
        if self._is_pilot_bored:
            unbored = min(unbored, self.measures.smallest_bore(side))
        radius = round((shaft.diameter if shaft else unbored) / 2, 4)
        if shaft and (key := shaft.keyway) and math.hypot(radius + key.depth, key.width / 2) >= min(r for _, r in outside):
            shaft = shaft._replace(keyway=None)  # it would break through a hub that is only sketched
        face, end = outside[0][0], outside[-1][0]
        bore = Bore(self._x(face), self._x(end), radius, shaft)
        self.part(f"hub {1 if side < 0 else 2}", "hub", [(face, radius), *outside, (end, radius)], bore)
        if shaft or (self._is_pilot_bored and radius):
            self.diameter(Measure(2 * radius), side)
        elif largest and not self._is_pilot_bored:
            self.profile.diameters.append(Diameter(largest, side, is_largest_bore=True))

    def flanged_hub(self, side: int, hub: HubPlace, start: float, width: float, radius: float) -> None:
        step = [(start + width, radius), (start + width, hub.radius)] if radius != hub.radius else []
        flange = [(start, radius), *step, (hub.end, hub.radius)]
        self.hub(side, [(hub.face, hub.radius), (start, hub.radius), *flange] if start > hub.face else flange)

    def hubs(self, usual_gap: float, widest: float = 0.85) -> dict[int, HubPlace]:
        """Lays out the hubs by side, with their dimensions and the overall ones.

        `usual_gap` is a share of the length, and `widest` the share of the outer diameter that the design leaves a hub.
        """
        measures, sides = self.measures, SIDES[self.on_flywheel :]
        total = or_else(measures.length, self.radius * (1.2 if self.on_flywheel else 4 if self.has_span else 2.2))
        printed = self._printed_hubs(sides, total)
        sketched = min(total * (1 - usual_gap) / len(sides), 1.1 * self.radius if self.has_span else math.inf)
        lengths = {side: or_else(printed[side], sketched) for side in sides}
        face, hubs = (total - sum(lengths.values())) / len(sides), {}
        for side in sides:
            self.place(0, side)
            self.length(printed[side], face, is_inside=True)
            hubs[side] = HubPlace(face, face + lengths[side], self._hub_radius(side, widest))
        self.length(measures.length, 0 if self.on_flywheel else -hubs[-1].end)
        stated = measures.shape.gap
        if not self.on_flywheel and printed[1] and (stated is None or abs(stated.value - 2 * face) < 0.01):
            self.length(measures.computed("gap", 2 * face), -face, is_inside=True)
        self.diameter(measures.diameter, 1)
        if measures.has_open_spacer:
            self.profile.open_points.append("span")
        return hubs

    def _printed_hubs(self, sides: tuple[int, ...], total: float) -> dict[int, Measure | None]:
        """Their lengths, if all are printed and fit into the total."""
        printed = {side: self.measures.hub(side) if self.measures.length else None for side in sides}
        do_fit = all(printed.values()) and sum(or_else(each, 0) for each in printed.values()) <= total
        return printed if do_fit else dict.fromkeys(sides)

    def _hub_radius(self, side: int, widest: float) -> float:
        """A printed one gets its dimension, once if both hubs share it."""
        printed = self.measures.hub_diameter(side)
        bore = or_else(self.measures.largest_bore(side), 2 * self.bore_radius)
        if printed is None or not 1.05 * bore < printed.value <= widest * 2 * self.radius:
            return min(1.6 * self.bore_radius, self.between(0.45))
        is_shared = printed == self.measures.hub_diameter(-side)
        if printed.value < 2 * self.radius and (side > 0 or not is_shared):
            self.diameter(printed, side)
        return printed.value / 2

    def bolt(self, head: float, tip: float, radius: float, thickness: float, *, has_nut: bool = False) -> None:
        """Its head lies against x = `head`. Head and nut also show in the outside view."""
        reach = math.copysign(0.7 * thickness, tip - head)
        end = tip + 1.35 * reach if has_nut else tip
        self.detail("plain", rectangle(head, end, radius - thickness / 2, radius + thickness / 2))
        self.nut(head - reach, head, radius, thickness)
        if has_nut:
            self.nut(tip, tip + reach, radius, thickness)
        self.detail("axis", [(head - 1.6 * reach, radius), (end + 0.6 * reach, radius)])

    def nut(self, left: float, right: float, radius: float, thickness: float) -> None:
        for r in (radius, -radius):
            for half in (0.85 * thickness, 0.42 * thickness):
                self.detail("plain", rectangle(left, right, r - half, r + half), is_behind=r < 0)

    def flywheel(self, radius: float) -> None:
        """The machine's part, left of x = 0."""
        self.detail("phantom", rectangle(-0.16 * self.radius, 0, -radius, radius), is_behind=True)
