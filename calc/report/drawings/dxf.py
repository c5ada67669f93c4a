"""A profile as DXF (R12, which every CAD program reads): the half section at 1:1 in mm, with the axis along X."""

import math
from collections.abc import Iterable

from calc.geometry.profile import Detail, Diameter, Length, Outline, Part, Point, Profile, on_side, rectangle
from calc.geometry.views import end_at, hatching, outside_lines, outside_view, radius_at, slope_of, stacked

# Colour number and line type.
_LAYERS = {
    "0": (7, "CONTINUOUS"),
    "SECTION": (7, "CONTINUOUS"),
    "OUTSIDE": (7, "CONTINUOUS"),
    "HATCH": (8, "CONTINUOUS"),
    "SKETCH": (4, "CONTINUOUS"),
    "CENTRE": (1, "CENTER"),
    "DIMENSIONS": (3, "CONTINUOUS"),
    "NOTES": (7, "CONTINUOUS"),
}

_X_CODES = (10, 11, 13, 14)  # of a point; its y has a code that is 10 higher

Tags = list[tuple[int, object]]


def dxf_text(profile: Profile, name: str, notes: list[str]) -> str:
    sheet = _DxfDrawing(profile)
    sheet.draw_coupling()
    sheet.draw_dimensions()
    sheet.draw_notes([name, *notes])
    size = sheet.text_height
    header: Tags = [
        (9, "$ACADVER"),
        (1, "AC1009"),
        (9, "$INSUNITS"),
        (70, 4),
        (9, "$DIMTXT"),
        (40, size),
        (9, "$DIMASZ"),
        (40, size),
    ]
    header += [(9, "$EXTMIN"), *_at(sheet.corner(-1)), (9, "$EXTMAX"), *_at(sheet.corner(1))]
    dashes = [4 * size, -0.6 * size, 0.6 * size, -0.6 * size]
    line_types: list[Tags] = [
        [(2, "CONTINUOUS"), (70, 0), (3, "Solid"), (72, 65), (73, 0), (40, 0.0)],
        [(2, "CENTER"), (70, 0), (3, "Centre"), (72, 65), (73, 4), (40, sum(map(abs, dashes))), *((49, dash) for dash in dashes)],
    ]
    layers: list[Tags] = [[(2, layer), (70, 0), (62, colour), (6, line)] for layer, (colour, line) in _LAYERS.items()]
    tables = [*_table("LTYPE", line_types), *_table("LAYER", layers)]
    tags: Tags = []
    for section, content in (("HEADER", header), ("TABLES", tables), ("BLOCKS", sheet.blocks), ("ENTITIES", sheet.entities)):
        tags += [(0, "SECTION"), (2, section), *content, (0, "ENDSEC")]
    values = ((code, f"{value:.4f}" if isinstance(value, float) else value) for code, value in [*tags, (0, "EOF")])
    return "".join(f"{code:3}\r\n{value}\r\n" for code, value in values)


def _table(kind: str, entries: list[Tags]) -> Tags:
    listed: Tags = [tag for entry in entries for tag in [(0, kind), *entry]]
    return [(0, "TABLE"), (2, kind), (70, len(entries)), *listed, (0, "ENDTAB")]


def _at(point: Point, code: int = 10) -> Tags:
    return [(code, float(point[0])), (code + 10, float(point[1])), (code + 20, 0.0)]


def _line(layer: str, start: Point, end: Point) -> Tags:
    return [(0, "LINE"), (8, layer), *_at(start), *_at(end, 11)]


def _text(layer: str, text: str, at: Point, height: float) -> Tags:
    spelt = "".join(each if " " <= each <= "~" else f"\\U+{min(ord(each), 0xFFFD):04X}" for each in text)
    return [(0, "TEXT"), (8, layer), *_at(at), (40, height), (1, spelt[:250])]


class _DxfDrawing:
    def __init__(self, profile: Profile) -> None:
        self._profile = profile
        self._left, self._right, self._radius = profile.extent
        self.text_height = self._radius / 16
        self.entities: Tags = []
        self.blocks: Tags = []
        self._dimensions = 0
        self._notes_end = self._left

    def corner(self, side: int) -> Point:
        """Of a box around all that is drawn. A letter is taken to be as wide as it is high."""
        tags, end, margin = self.entities + self.blocks, max if side > 0 else min, 4 * self.text_height
        along = [*(value for code, value in tags if code in _X_CODES and isinstance(value, float)), self._notes_end]
        across = [value for code, value in tags if code - 10 in _X_CODES and isinstance(value, float)]
        return end(along) + side * margin, end(across) + side * margin

    def _polyline(self, layer: str, points: Iterable[Point], *, is_closed: bool = True) -> None:
        self.entities += [(0, "POLYLINE"), (8, layer), (66, 1), *_at((0, 0)), (70, int(is_closed))]
        for point in points:
            self.entities += [(0, "VERTEX"), (8, layer), *_at(point)]
        self.entities += [(0, "SEQEND"), (8, layer)]

    def draw_coupling(self) -> None:
        profile = self._profile
        details = [detail for detail in profile.details if not detail.is_behind]
        for bore in profile.bores:
            if bore.radius:
                for x in (bore.face, bore.end):
                    self.entities += _line("SECTION", (x, 0), (x, bore.radius))
            if bore.shaft and bore.shaft.keyway:
                details.append(
                    Detail("plain", rectangle(bore.face, bore.end, bore.radius, bore.radius + bore.shaft.keyway.depth))
                )
        covers = [detail.outline for detail in details if len(detail.outline) > 2]
        for part in profile.parts:
            self._draw_part(part, covers)
        for _, line in outside_lines(outside_view(profile.parts)):
            self._polyline("OUTSIDE", line, is_closed=False)
        for detail in details:
            self._polyline("CENTRE" if detail.style == "axis" else "SKETCH", detail.outline, is_closed=len(detail.outline) > 2)
        self.entities += _line("CENTRE", (self._left - self.text_height, 0), (self._right + self.text_height, 0))

    def _draw_part(self, part: Part, covers: list[Outline]) -> None:
        self._polyline("SECTION", part.outline)
        for slope in {"rubber": (1, -1), "fabric": (1, -1), "shaft": ()}.get(part.material, (slope_of(part),)):
            for start, end in hatching(part.outline, self._radius / 18, slope, covers):
                self.entities += _line("HATCH", start, end)

    def draw_dimensions(self) -> None:
        profile, pitch = self._profile, 2.4 * self.text_height
        for half in (-1, 1):
            lengths = [length for length in profile.lengths if length.is_inside == (half > 0)]
            for length, row in zip(lengths, stacked([(each.left, each.right) for each in lengths]), strict=True):
                start, end = ((x, half * radius_at(profile, x)) for x in (length.left, length.right))
                self._dimension(length, start, end, half * (self._radius + pitch * (row + 1)))
            diameters = sorted((each for each in profile.diameters if each.side == half), key=lambda each: each.measure.value)
            for row, diameter in enumerate(diameters):
                radius = diameter.measure.value / 2
                x, place = end_at(profile, radius, half), on_side(half, (self._left, self._right)) + half * pitch * (row + 1)
                self._dimension(diameter, (x, -radius), (x, radius), place)

    def _dimension(self, dimension: Length | Diameter, start: Point, end: Point, place: float) -> None:
        """A DIMENSION that a CAD program can edit, and the block that shows it until then."""
        is_diameter, size = isinstance(dimension, Diameter), self.text_height
        first, second = ((place, y) if is_diameter else (x, place) for x, y in (start, end))
        along, across = (first[0] + second[0]) / 2, (first[1] + second[1]) / 2
        if is_diameter:
            middle, sign, angle = (along - size, across), "%%c", 90.0
        else:
            middle, sign, angle = (along, across + size), "", 0.0
        self._dimensions += 1
        name, tick = f"*D{self._dimensions}", size / math.sqrt(8)
        self.blocks += [(0, "BLOCK"), (8, "0"), (2, name), (70, 1), *_at((0, 0)), (3, name)]
        ticks = [((x - tick, y - tick), (x + tick, y + tick)) for x, y in (first, second)]
        for line in ((start, first), (end, second), (first, second), *ticks):
            self.blocks += _line("DIMENSIONS", *line)
        figure = _text("DIMENSIONS", f"{sign}{round(dimension.measure.value, 3):g}", middle, size)
        self.blocks += [*figure, (50, angle), (72, 1), *_at(middle, 11), (73, 2), (0, "ENDBLK"), (8, "0")]
        self.entities += [
            (0, "DIMENSION"),
            (8, "DIMENSIONS"),
            (2, name),
            *_at(second),
            *_at(middle, 11),
            (70, 0),
            (1, f"{sign}<>"),
        ]
        self.entities += [*_at(start, 13), *_at(end, 14), (50, angle)]

    def draw_notes(self, lines: list[str]) -> None:
        for number, line in enumerate(lines):
            at = (self._left, -self._radius - self.text_height * (12 + 1.6 * number))
            height = self.text_height * (0.7 if number else 1.2)
            self.entities += _text("NOTES", line, at, height)
            self._notes_end = max(self._notes_end, self._left + height * len(line))
