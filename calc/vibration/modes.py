"""Natural frequencies and mode shapes of a train with its coupling, without damping.

Eliminating a tree from its leaves needs no matrix. The number of negative pivots of K − ω² J is the number of natural
frequencies below ω (Sturm), so bisection finds each one, however close together they lie.
"""

from math import inf, sin, sqrt, tau

from calc.vibration.train import Coupling, Mass, Train

_TINY = 1e-30  # stands in for a pivot of exactly 0


def joined(train: Train, coupling: Coupling, share: float = 1) -> list[Mass]:
    """One tree: the driving side, the coupling's middle mass if it has one, and the driven side."""
    (first, *driving), (last, *driven) = (side.masses for side in train.sides)
    masses = [first._replace(inertia=first.inertia + coupling.inertias[0]), *driving]
    parent, stiffness = 0, coupling.stiffness * share
    for inertia in coupling.inertias[1:-1]:
        masses.append(Mass("", inertia, parent, stiffness))
        parent = len(masses) - 1
    offset = len(masses)
    masses.append(Mass(last.name, last.inertia + coupling.inertias[-1], parent, stiffness))
    return masses + [mass._replace(parent=mass.parent + offset) for mass in driven]


class Modes:
    def __init__(self, masses: list[Mass]) -> None:
        self.masses = masses
        self._inertias = [mass.inertia for mass in masses]
        self._shafts = [(place, mass.parent, mass.stiffness) for place, mass in enumerate(masses) if place][::-1]

    def _pivots(self, square: float) -> list[float]:
        pivots = [-inertia * square for inertia in self._inertias]
        for place, parent, stiffness in self._shafts:
            beyond = pivots[place]
            pivots[place] = pivot = stiffness + beyond or _TINY
            pivots[parent] += stiffness * beyond / pivot
        return pivots

    def _count_below(self, square: float) -> int:
        """Without the free rotation of the whole train."""
        return len([pivot for pivot in self._pivots(square) if pivot < 0]) - 1

    def frequencies(self, up_to: float = inf, precision: float = 1e-8) -> list[float]:
        """In Hz, ascending.

        >>> [round(each, 2) for each in Modes([Mass("", 211.4), Mass("", 8.3, 0, 9.775e6)]).frequencies()]
        [176.08]
        """
        inertias = self._inertias
        # No mode lies below all inertia on all flexibility, nor above the trace of J⁻¹ K.
        lowest = 0.5 / sum(inertias) / sum(1 / stiffness for _, _, stiffness in self._shafts)
        trace = sum(stiffness / inertias[place] + stiffness / inertias[parent] for place, parent, stiffness in self._shafts)
        highest = max(lowest, min(1.1 * trace, (tau * up_to) ** 2))
        return [sqrt(square) / tau for square in self._between(lowest, highest, 0, self._count_below(highest), 1 + precision)]

    def _between(self, low: float, high: float, below_low: int, below_high: int, ratio: float) -> list[float]:
        if below_high <= below_low or high < low * ratio:
            return [high] * (below_high - below_low)
        middle = sqrt(low * high)
        count = self._count_below(middle)
        return self._between(low, middle, below_low, count, ratio) + self._between(middle, high, count, below_high, ratio)

    def shape(self, hertz: float) -> list[float]:
        """Each mass's angle, the largest being ±1. Right at a natural frequency, any set of torques brings out its mode."""
        pivots = self._pivots((tau * hertz) ** 2)
        angles = [inertia * sin(place + 1) for place, inertia in enumerate(self._inertias)]
        for place, parent, stiffness in self._shafts:
            angles[parent] += stiffness * angles[place] / pivots[place]
        angles[0] /= pivots[0] or _TINY
        for place, parent, stiffness in reversed(self._shafts):
            angles[place] = (angles[place] + stiffness * angles[parent]) / pivots[place]
        largest = max(angles, key=abs)
        return [angle / largest for angle in angles]
