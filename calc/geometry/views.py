"""What a half section shows of a profile, whatever it is drawn on."""

from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from calc.geometry.profile import Outline, Part, Point, Profile, edges, on_side


class Band(NamedTuple):
    """One cylinder or cone of the outside view."""

    material: str
    left: Point
    right: Point


def outside_view(parts: list[Part]) -> list[Band]:
    """At each x, the edge that lies furthest out."""
    # Anticlockwise, an edge that faces outwards runs to the left.
    facing = [Band(part.material, end, start) for part in parts for start, end in edges(part.outline) if end[0] < start[0]]
    bands: list[Band] = []
    last = None
    for left, right in pairwise(sorted({point[0] for band in facing for point in (band.left, band.right)})):
        covering = [band for band in facing if band.left[0] <= left and right <= band.right[0]]
        top = max(covering, key=lambda band: _radius_at(band, (left + right) / 2), default=None)
        if top:
            start = bands.pop().left if top is last else (left, _radius_at(top, left))
            bands.append(Band(top.material, start, (right, _radius_at(top, right))))
        last = top
    return bands


def outside_lines(bands: list[Band]) -> list[tuple[str, list[Point]]]:
    """Each band's material and edges below the axis. The facets of rubber make one curve."""
    lines: list[tuple[str, list[Point]]] = []
    for material, (x1, r1), (x2, r2) in bands:
        goes_on = material == "rubber" and bool(lines) and lines[-1][1][-2] == (x1, -r1) and lines[-1][0] == material
        start = lines.pop()[1][:-1] if goes_on else [(x1, 0), (x1, -r1)]
        lines.append((material, [*start, (x2, -r2), (x2, 0)]))
    return lines


def is_hidden(bands: list[Band], x: float, radius: float) -> bool:
    """Whether a corner cannot be seen from outside."""
    return any(band.left[0] < x < band.right[0] and _radius_at(band, x) > radius + 1e-3 for band in bands)


def _radius_at(band: Band, x: float) -> float:
    (x1, r1), (x2, r2) = band.left, band.right
    return r1 + (r2 - r1) * (x - x1) / (x2 - x1)


def hatching(outline: Outline, pitch: float, slope: int, covered_by: Iterable[Outline] = ()) -> Iterator[tuple[Point, Point]]:
    """The lines r = slope · x + c within an outline.

    >>> list(hatching(((0, 0), (4, 0), (4, 4), (0, 4)), 4, 1))
    [((2.0, 0.0), (4.0, 2.0)), ((0.0, 2.0), (2.0, 4.0))]
    """
    covers = [_stretches(cover, pitch, slope) for cover in covered_by]
    for line, stretches in sorted(_stretches(outline, pitch, slope).items()):
        left_over = stretches
        for low, high in (stretch for cover in covers for stretch in cover.get(line, [])):
            pieces = [piece for start, end in left_over for piece in ((start, min(end, low)), (max(start, high), end))]
            left_over = [(start, end) for start, end in pieces if start < end]
        offset = (line + 0.5) * pitch
        yield from (((start, slope * start + offset), (end, slope * end + offset)) for start, end in left_over)


def _stretches(outline: Outline, pitch: float, slope: int) -> dict[int, list[tuple[float, float]]]:
    crossings: dict[int, list[float]] = {}
    for (x1, r1), (x2, r2) in edges(outline):
        first, second = (r1 - slope * x1) / pitch - 0.5, (r2 - slope * x2) / pitch - 0.5
        for line in range(int(min(first, second) // 1) + 1, int(max(first, second) // 1) + 1):
            crossings.setdefault(line, []).append(x1 + (x2 - x1) * (line - first) / (second - first))
    return {line: list(zip(sorted(found)[::2], sorted(found)[1::2], strict=True)) for line, found in crossings.items()}


def slope_of(part: Part) -> int:
    """Parts that touch are hatched against each other."""
    is_left = sum(x for x, _ in part.outline) < -1e-3
    return 1 if (part.material == "hub" or part.name == "cover") != is_left else -1


def radius_at(profile: Profile, x: float) -> float:
    """Where an extension line leaves the coupling."""
    return max((r for part in profile.parts for along, r in part.outline if abs(along - x) < 1e-3), default=0)


def end_at(profile: Profile, radius: float, side: int) -> float:
    """The same for a diameter. A bolt circle has no corner, and starts at the coupling's end."""
    found = [side * x for part in profile.parts for x, r in part.outline if abs(r - radius) < 1e-3]
    return side * max(found) if found else on_side(side, profile.extent[:2])


def stacked(stretches: list[tuple[float, float]]) -> list[int]:
    """A row for each dimension, the short ones nearest the coupling.

    >>> stacked([(0, 10), (0, 4), (4, 10)])
    [1, 0, 0]
    """
    rows: dict[int, int] = {}
    for index in sorted(range(len(stretches)), key=lambda index: stretches[index][1] - stretches[index][0]):
        low, high = stretches[index]
        taken = {row for other, row in rows.items() if stretches[other][0] < high - 0.01 and low + 0.01 < stretches[other][1]}
        rows[index] = max(taken, default=-1) + 1
    return [rows[index] for index in range(len(stretches))]
