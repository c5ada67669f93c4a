"""A profile as SVG: a half section, cut above the axis and seen from outside below it.

Hatching is drawn line by line. A pattern would need an id, and several drawings share a page.
"""

import math
from collections.abc import Callable, Iterable
from typing import NamedTuple

from markupsafe import escape

from calc.geometry.profile import Bore, Detail, Diameter, Length, Measure, Part, Point, Profile, on_side, rectangle
from calc.geometry.views import end_at, hatching, is_hidden, outside_lines, outside_view, radius_at, slope_of, stacked

_HATCH_PITCH, _STUB, _ROW, _LETTER_WIDTH, _MARGIN = 6.5, 20, 19, 6.6, 6

Labeller = Callable[[Length | Diameter], str]


class Room(NamedTuple):
    """In the SVG's units, of which text is 12 high."""

    width: float
    height: float
    is_filled: bool = False  # the picture is as wide as the room, so that its text matches the charts beside it


def key_of(measure: Measure) -> str:
    """What ties a dimension to its column on a page."""
    return f"{measure.table.id}.{measure.column}" if measure.table else ""


def section_svg(profile: Profile, label: Labeller, title: str, room: Room, attributes: str = "") -> str:
    """A dimension with an empty label is left out. In a label, what follows "_" is a subscript."""
    section = _SectionView(profile, label, room)
    left, top, width, height = section.frame()
    role = f'role="img" aria-label="{escape(title)}"' if title else 'aria-hidden="true"'
    head = f'class="cs-drawing" viewBox="{left:.0f} {top:.0f} {width:.0f} {height:.0f}" {role} {attributes}'.strip()
    return f'<svg xmlns="http://www.w3.org/2000/svg" {head}>{"".join(section.elements)}</svg>'


class _SectionView:
    """Points are (along, outwards) in the SVG's units until `_path` turns them to the page."""

    def __init__(self, profile: Profile, label: Labeller, room: Room) -> None:
        self._profile, self._room, self._bands = profile, room, outside_view(profile.parts)
        self.elements: list[str] = []
        self._drawn: list[Point] = []
        lengths = [(each, text) for each in profile.lengths if (text := label(each))]
        diameters = [
            (each, text) for each in sorted(profile.diameters, key=lambda each: each.measure.value) if (text := label(each))
        ]
        self._fit([each for each, _ in lengths], len(diameters))
        self._draw_coupling()
        for is_inside in (False, True):
            self._draw_lengths([each for each in lengths if each[0].is_inside == is_inside], 1 if is_inside else -1)
        for side in (-1, 1):
            for row, (diameter, text) in enumerate(each for each in diameters if each[0].side == side):
                self._draw_diameter(diameter, text, row)

    def _fit(self, lengths: list[Length], diameters: int) -> None:
        """Sets the scale at which the coupling and its rows of dimensions fill the room."""
        profile, room = self._profile, self._room
        left, right, radius = profile.extent
        left = min([left, *(x for detail in profile.details for x, _ in detail.outline)])
        self._slack = profile.slack if profile.slack > 0.3 * radius else 0
        directions = [bore.end - bore.face for bore in profile.bores if bore.shaft]
        stubs = [_STUB if any(direction * side > 0 for direction in directions) else 0 for side in (-1, 1)]
        rows = sum(len(set(stacked([(each.left, each.right) for each in lengths if each.is_inside == half]))) for half in (0, 1))
        along, across = (room.height, room.width) if profile.is_vertical else (room.width, room.height)
        along -= sum(stubs) + _ROW * diameters + 4 * _MARGIN
        self._scale = min(along / (right - left - 2 * self._slack), (across - _ROW * rows - 3 * _MARGIN) / (2 * radius))
        self._ends, self._radius = (self._x(left) - stubs[0], self._x(right) + stubs[1]), radius * self._scale

    def frame(self) -> tuple[float, float, float, float]:
        across, down = zip(*self._drawn, strict=True)
        needed = max(across) - min(across) + 2 * _MARGIN
        width = max(needed, self._room.width) if self._room.is_filled else needed
        return min(across) - _MARGIN - (width - needed) / 2, min(down) - _MARGIN, width, max(down) - min(down) + 2 * _MARGIN

    def _x(self, x: float) -> float:
        return math.copysign(max(abs(x) - self._slack, 0), x) * self._scale

    def _scaled(self, points: Iterable[Point]) -> tuple[Point, ...]:
        return tuple((self._x(x), r * self._scale) for x, r in points)

    def _on_page(self, point: Point) -> Point:
        return (point[1], point[0]) if self._profile.is_vertical else (point[0], -point[1])

    def _path(self, style: str, lines: Iterable[Iterable[Point]], *, is_closed: bool = False) -> None:
        strokes = []
        for line in lines:
            points = [self._on_page(point) for point in line]
            self._drawn += points
            stroke = "M" + " ".join([f"{x:.1f} {y:.1f}" for x, y in points])
            strokes.append(f"{stroke}z" if is_closed else stroke)
        if strokes:
            self.elements.append(f'<path class="cs-{style}" d="{"".join(strokes).replace(".0", "").replace(" -", "-")}"/>')

    def _draw_coupling(self) -> None:
        profile = self._profile
        self._draw_details(detail for detail in profile.details if detail.is_behind)
        for bore in profile.bores:
            self._draw_bore(bore)
        bands, lines = self._bands, outside_lines(self._bands)
        for material in dict.fromkeys(band.material for band in bands):
            self._path(f"view cs-of-{material}", (self._scaled(line) for own, line in lines if own == material))
        for part in profile.parts:
            self._draw_part(part)
        self._draw_details(detail for detail in profile.details if not detail.is_behind)
        if self._slack:
            self._draw_break()
        self._path("centre", [[(self._ends[0] - 5, 0), (self._ends[1] + 5, 0)]])

    def _draw_break(self) -> None:
        """Where a long middle is cut short."""
        reach = max(band.left[1] for band in self._bands if band.left[0] < 0 < band.right[0]) * self._scale + 4
        wave = [(0, reach), (3, reach / 3), (-3, -reach / 3), (0, -reach)]
        self._path("break", [[*((x - 3, r) for x, r in wave), *((x + 3, r) for x, r in reversed(wave))]])
        self._path("edge", ([(x + shift, r) for x, r in wave] for shift in (-3, 3)))

    def _draw_bore(self, bore: Bore) -> None:
        face, end, radius = self._x(bore.face), self._x(bore.end), bore.radius * self._scale
        if bore.shaft is None:
            self._path("view", [[(face, 0), (face, radius), (end, radius), (end, 0)]])
            return
        side = 1 if end > face else -1
        stub = on_side(side, self._ends)
        broken = [(stub, radius), (stub - 3 * side, radius / 2), (stub, -radius / 3), (stub - 3 * side, -radius)]
        self._path("view cs-of-shaft", [[(face, radius), *broken, (face, -radius)]], is_closed=True)

    def _draw_part(self, part: Part) -> None:
        outline = self._scaled(part.outline)
        if part.material == "shaft":
            left, right, radius = min(outline)[0], *max(outline)
            self._path("view cs-of-shaft", [[(left, 0), (left, radius), (right, radius), (right, 0)]])
            return
        self._path(f"cut cs-of-{part.material}", [outline], is_closed=True)
        slopes = {"rubber": (), "fabric": (1, -1)}.get(part.material, (slope_of(part),))
        self._path("hatch", (line for slope in slopes for line in hatching(outline, _HATCH_PITCH, slope)))
        if (bore := part.bore) and bore.shaft and (key := bore.shaft.keyway):
            inset = 0.06 * (bore.end - bore.face)
            slot = rectangle(bore.face, bore.end, bore.radius, bore.radius + key.depth)
            seat = rectangle(bore.face + inset, bore.end - inset, bore.radius - 1.3 * key.depth, bore.radius + key.depth)
            self._draw_details([Detail("plain", slot), Detail("plain", seat)])

    def _draw_details(self, details: Iterable[Detail]) -> None:
        for detail in details:
            self._path(f"sketched cs-{detail.style}-detail", [self._scaled(detail.outline)], is_closed=len(detail.outline) > 2)

    def _draw_lengths(self, lengths: list[tuple[Length, str]], half: int) -> None:
        spans = [(self._x(length.left), self._x(length.right)) for length, _ in lengths]
        claimed = []
        for (left, right), (_, text) in zip(spans, lengths, strict=True):
            # A label may overhang a short dimension a little, since its neighbours' labels stand in their middles.
            overhang = max(0, _width_of(text) - (right - left) - 26) / 2
            claimed.append((left - overhang, right + overhang))
        for (length, text), (left, right), row in zip(lengths, spans, stacked(claimed), strict=True):
            is_label_outside = (half > 0) != self._profile.is_vertical
            level = half * (self._radius + _ROW * row + (10 if is_label_outside else _ROW + 1))
            starts = [half * (radius_at(self._profile, x) * self._scale + 2) for x in (length.left, length.right)]
            helpers = [[(x, start), (x, level + 3 * half)] for x, start in zip((left, right), starts, strict=True)]
            self._draw_dimension(length.measure, text, helpers, (left, level), (right, level))

    def _draw_diameter(self, diameter: Diameter, text: str, row: int) -> None:
        side, radius = diameter.side, diameter.measure.value / 2
        place = on_side(side, self._ends) + side * (_ROW * row + (_ROW + 3 if side > 0 else 12))
        corner = end_at(self._profile, radius, side)
        start, reach = self._x(corner) + 2 * side, radius * self._scale
        helpers = [[(start, r), (place + 3 * side, r)] for r in (reach, -reach)]
        if diameter.is_largest_bore or (diameter.measure.table and is_hidden(self._bands, corner, radius)):
            # Its other edge does not show in the outside view.
            self._draw_dimension(diameter.measure, text, helpers[:1], (place, reach), (place, -0.6 * reach), arrows=1)
        else:
            self._draw_dimension(diameter.measure, text, helpers, (place, reach), (place, -reach))

    def _draw_dimension(
        self, measure: Measure, text: str, helpers: list[list[Point]], start: Point, end: Point, arrows: int = 2
    ) -> None:
        self.elements.append(f'<g data-dimension="{escape(key_of(measure))}">' if measure.table else "<g>")
        self._path("helper", helpers)
        size = math.dist(start, end)
        along, across = ((end[0] - start[0]) / size, (end[1] - start[1]) / size) if size else (1, 0)
        heads = []
        for (x, r), inwards in [(start, 1), (end, -1)][:arrows]:
            # Arrows that have no room stand outside.
            back = 6 * inwards * (1 if size > 16 else -1)
            heads.append(
                [(x, r), *((x + back * along + wing * across, r + back * across + wing * along) for wing in (1.5, -1.5))]
            )
        self._path("measure", [[start, end], *heads], is_closed=True)
        (x1, y1), (x2, y2) = self._on_page(start), self._on_page(end)
        x, y, is_upright = (x1 + x2) / 2, (y1 + y2) / 2, abs(y2 - y1) > abs(x2 - x1)
        half = _width_of(text) / 2
        self._drawn += [(x - 15, y - half), (x, y + half)] if is_upright else [(x - half, y - 15), (x + half, y)]
        place = f'transform="translate({x - 5:.1f} {y:.1f})rotate(-90)"' if is_upright else f'x="{x:.1f}" y="{y - 5:.1f}"'
        letter, _, subscript = text.partition("_")
        lowered = f'<tspan dy="2">{escape(subscript)}</tspan>' if subscript else ""
        self.elements.append(f"<text {place}>{escape(letter)}{lowered}</text></g>")


def _width_of(text: str) -> float:
    return _LETTER_WIDTH * len(text)
