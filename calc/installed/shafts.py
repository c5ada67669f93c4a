"""Where the moved machine's axis lies, from a dial's readings, and how to bring it into line.

Seen from the moved machine, 12 o'clock is the top and 3 o'clock is on the right. x runs from the coupling's centre towards
that machine. A dial reads plus when its plunger is pushed in. All lengths are in mm.
"""

from collections.abc import Sequence
from typing import NamedTuple

from calc.quantities.terms import exceeds

Dial = Sequence[float]  # at 12, 3, 6 and 9 o'clock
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


Planes = tuple[ShaftAxis, ShaftAxis]  # vertical and horizontal


def _across(dial: Dial, sag: float = 0) -> tuple[float, float]:
    """Top less bottom, and right less left. A bracket's droop is the same at both sides."""
    top, right, bottom, left = dial
    return top - (bottom + sag), right - left


def by_rim_and_face(rim: Dial, face: Dial, diameter: float, sag: float) -> Planes:
    vertical, horizontal = (
        ShaftAxis(radial / 2, 100 * axial / diameter) for radial, axial in zip(_across(rim, sag), _across(face), strict=True)
    )
    return vertical, horizontal


def by_reverse_dials(on_moved: Dial, moved_plane: float, on_fixed: Dial, fixed_plane: float, sag: float) -> Planes:
    """`on_moved` is read at x = `moved_plane`, and `on_fixed` at x = −`fixed_plane`."""

    def through(at_moved: float, at_fixed: float) -> ShaftAxis:
        rise = (at_moved - at_fixed) / (moved_plane + fixed_plane)
        return ShaftAxis(at_fixed + rise * fixed_plane, 100 * rise)

    vertical, horizontal = (
        through(moved / 2, -fixed / 2) for moved, fixed in zip(_across(on_moved, sag), _across(on_fixed, sag), strict=True)
    )
    return vertical, horizontal


def looseness(dial: Dial) -> float | None:
    """On a round part, top and bottom add up to the same as the sides. Gives their difference where it is too large."""
    top, right, bottom, left = dial
    difference = abs(top + bottom - right - left)
    return difference if exceeds(difference, max(_LOOSE_ABOVE, _LOOSE_SHARE * max(map(abs, dial)))) else None
