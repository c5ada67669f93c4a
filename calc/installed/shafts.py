"""Where the moved machine's axis lies, from a dial's readings, and how to bring it into line.

Seen from the moved machine, 12 o'clock is the top and 3 o'clock is on the right. x runs from the coupling's centre towards
that machine. A dial reads plus when its plunger is pushed in. All lengths are in mm.
"""

from collections.abc import Sequence
from typing import NamedTuple

from calc.quantities.terms import exceeds

Dial = Sequence[float | None]  # at 12, 3, 6 and 9 o'clock; None where it was not read
_LOOSE_ABOVE, _LOOSE_SHARE = 0.05, 0.1


class ShaftAxis(NamedTuple):
    """The moved axis in one plane, above or to the right of the fixed one."""

    offset: float  # at x = 0
    slope: float  # per 100 mm

    def move_at(self, x: float) -> float:
        """
        >>> round(ShaftAxis(0.1, -0.05).move_at(600), 3)
        0.2
        """
        return -self.offset - self.slope * x / 100


Axes = dict[str, ShaftAxis]  # by plane; one that was not measured is left out


def with_the_fourth(dial: Dial) -> Dial:
    """On a round part, top and bottom add up to the same as the sides. So three readings give the fourth.

    >>> with_the_fourth([0, 1, None, 3]), with_the_fourth([0, None, 4, None])
    ([0, 1, 4, 3], [0, None, 4, None])
    """
    if dial.count(None) != 1:
        return dial
    place, known = dial.index(None), [reading or 0 for reading in dial]
    known[place] = known[place - 1] + known[place - 3] - known[place - 2]
    return known


def across(dial: Dial, sag: float = 0) -> dict[str, float]:
    """Top less bottom, and right less left, as far as they are known. A bracket's droop is the same at both sides."""
    top, right, bottom, left = with_the_fourth(dial)
    found = {}
    if top is not None and bottom is not None:
        found["vertical"] = top - (bottom + sag)
    if right is not None and left is not None:
        found["horizontal"] = right - left
    return found


def by_rim_and_face(rim: Dial, face: Dial, diameter: float, sag: float) -> Axes:
    radial, axial = across(rim, sag), across(face)
    return {plane: ShaftAxis(radial[plane] / 2, 100 * axial[plane] / diameter) for plane in radial if plane in axial}


def by_reverse_dials(on_moved: Dial, moved_plane: float, on_fixed: Dial, fixed_plane: float, sag: float) -> Axes:
    """`on_moved` is read at x = `moved_plane`, and `on_fixed` at x = −`fixed_plane`."""

    def through(at_moved: float, at_fixed: float) -> ShaftAxis:
        rise = (at_moved - at_fixed) / (moved_plane + fixed_plane)
        return ShaftAxis(at_fixed + rise * fixed_plane, 100 * rise)

    moved, fixed = across(on_moved, sag), across(on_fixed, sag)
    return {plane: through(moved[plane] / 2, -fixed[plane] / 2) for plane in moved if plane in fixed}


def looseness(dial: Dial) -> float | None:
    """By how much the two sums differ, where that is too much. It takes all four readings.

    They count from the one at 12 o'clock, so that a dial that was not set to zero gets no wider margin.

    >>> looseness([0, 0.5, 0, 0.5]), looseness([5, 5.25, 5, 5]), looseness([0, 1, 2, 1.1])
    (1.0, 0.25, None)
    """
    readings = [reading for reading in dial if reading is not None]
    if len(readings) < len(dial):
        return None
    top, right, bottom, left = readings
    difference, largest = abs(top + bottom - right - left), max(abs(reading - top) for reading in readings)
    return difference if exceeds(difference, max(_LOOSE_ABOVE, _LOOSE_SHARE * largest)) else None
