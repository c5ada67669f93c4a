"""Natural frequencies and forced response of a chain of two or three masses on equal springs.

Rubber is a complex spring C (1 + i d), with d = ψ / 2π. The unknowns are the springs' torques, which leaves
out the free rotation of the whole train. The excitation acts on the first mass.
"""

from collections.abc import Callable, Mapping
from math import pi, sqrt
from typing import NamedTuple

from calc.checks.frequency import frequency_weight
from calc.checks.record import Check
from calc.quantities.terms import Symbol

PeakCheck = Callable[[str, Symbol], Check]  # the maker's own, for one size: an id and a peak in


class Elasticity(NamedTuple):
    """What a coupling brings to the train."""

    inertias: tuple[Symbol, ...]  # from the driving side to the driven one
    stiffness: Symbol | None  # of each spring
    damping: Symbol | None
    torque_limit: Symbol | None
    heat_limit: Symbol | None = None  # W, of each spring
    is_stiff: bool = False  # stiffer than the machines' shafts, which the model does not have


class Response(NamedTuple):
    """At one speed, with the amplitudes of all orders added."""

    torque: float  # Nm, in the worst spring
    weighted_torque: float  # the same, each order times its frequency factor
    heat: float  # W, in the worst spring
    total_heat: float


class Train:
    def __init__(self, inertias: tuple[float, ...], stiffness: float, psi: float = 0) -> None:
        self.inertias = inertias
        self.stiffness = stiffness
        self.psi = psi
        loss = psi / (2 * pi)
        self._per_hertz_squared = (2 * pi) ** 2 / (stiffness * complex(1, loss))
        self._heat = psi / (2 * stiffness * (1 + loss**2))
        self._first, self._middle, *last = (1 / inertia for inertia in inertias)
        self._left = self._first + self._middle
        self._right = self._middle + last[0] if last else None
        self.frequencies = [sqrt(stiffness * value) / (2 * pi) for value in self._eigenvalues()]

    def _eigenvalues(self) -> list[float]:
        if self._right is None:
            return [self._left]
        upper = (self._left + self._right) / 2 + sqrt(((self._left - self._right) / 2) ** 2 + self._middle**2)
        # From the product of the two, since their difference would lose digits between very unequal masses.
        first, middle, last = self.inertias
        return [(first + middle + last) / (first * middle * last) / upper, upper]

    def scaled(self, share: float) -> "Train":
        return Train(self.inertias, self.stiffness * share, self.psi)

    def gains(self, frequency: float) -> tuple[float, float]:
        """Each spring's torque amplitude per Nm of excitation.

        >>> round(Train((1, 3), 1000, 1.2).gains(0)[0], 3)
        0.75
        """
        inertial = self._per_hertz_squared * frequency * frequency
        if self._right is None:
            return self._first / abs(self._left - inertial), 0
        beyond = self._right - inertial
        scale = self._first / abs((self._left - inertial) * beyond - self._middle**2)
        return scale * abs(beyond), scale * self._middle

    def response(self, speed: float, excitation: Mapping[float, float]) -> Response:
        torque1 = torque2 = weighted1 = weighted2 = heat1 = heat2 = 0.0
        for order, amplitude in excitation.items():
            frequency = order * speed / 60
            first, second = self.gains(frequency)
            first *= amplitude
            second *= amplitude
            weight = frequency_weight(frequency)
            torque1 += first
            torque2 += second
            weighted1 += first * weight
            weighted2 += second * weight
            heat1 += first * first * frequency
            heat2 += second * second * frequency
        return Response(
            max(torque1, torque2), max(weighted1, weighted2), max(heat1, heat2) * self._heat, (heat1 + heat2) * self._heat
        )

    def resonances(self, orders: Mapping[float, float]) -> list[float]:
        return [60 * frequency / order for frequency in self.frequencies for order in orders]
