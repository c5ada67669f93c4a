"""The true maximum of a curve. A plain grid would step over a sharp resonance."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

Curve = Callable[[float], float]

# Every resonance is sampled, so a peak lies only a little above its best sample.
WORTH_CLIMBING = 0.8
_GOLDEN = 0.381966
_NEAR_THE_TOP = 0.97  # where a hump is as good as a parabola
_PRECISION = 1e-5
_MOST_STEPS = 40
_PROBE = 0.01  # of the way from an end to its neighbour


class Point(NamedTuple):
    value: float
    at: float


def highest(curve: Curve, samples: Sequence[float], floor: float = 0) -> Point:
    """Between the first and the last of the ascending `samples`, of which one must lie on each hump.

    >>> top = highest(lambda x: 1 / (1 + (x - 2) ** 2), [0, 1.5, 3])
    >>> round(top.value, 4), round(top.at, 2)
    (1.0, 2.0)
    """
    return max(tops(curve, [Point(curve(at), at) for at in samples], floor))


def tops(curve: Curve, points: list[Point], floor: float = 0) -> list[Point]:
    """The best point, and the top of each hump that comes near it, or near `floor` if that is given."""
    found = [max(points)]
    least = WORTH_CLIMBING * (floor or found[0].value)
    for place, point in enumerate(points if len(points) > 1 else ()):
        left, right = points[max(place - 1, 0)], points[min(place + 1, len(points) - 1)]
        if point.value >= max(left.value, right.value, least):
            found.append(_from_an_end(curve, point, left, right) if point in (left, right) else _climb(curve, left, point, right))
    return found


def _from_an_end(curve: Curve, end: Point, left: Point, right: Point) -> Point:
    """The end itself, unless the curve still rises from it."""
    neighbour = right if end is left else left
    at = end.at + _PROBE * (neighbour.at - end.at)
    inside = Point(curve(at), at)
    return _climb(curve, left, inside, right) if inside.value > end.value else end


def _climb(curve: Curve, left: Point, top: Point, right: Point) -> Point:
    """By golden sections, and near the top by parabolas."""
    for _ in range(_MOST_STEPS):
        is_near = min(left.value, right.value) >= _NEAR_THE_TOP * top.value
        wider = max(left.at - top.at, right.at - top.at, key=abs)
        at = _vertex(left, top, right) if is_near else top.at + _GOLDEN * wider
        probe = Point(curve(at), at)
        if is_near and abs(probe.value - top.value) <= _PRECISION * top.value:
            return max(top, probe)
        if probe.value > top.value:
            top, probe = probe, top
        left, right = (probe, right) if probe.at < top.at else (left, probe)
    return top


def _vertex(left: Point, top: Point, right: Point) -> float:
    before, after = top.at - left.at, right.at - top.at
    fall_left, fall_right = after * (top.value - left.value), before * (top.value - right.value)
    return top.at + (after * fall_left - before * fall_right) / (2 * (fall_left + fall_right) or 1)
