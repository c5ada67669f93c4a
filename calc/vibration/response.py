"""A coupling's torques at one speed, at any stiffness.

The unknown is the compliance u: the printed stiffness over the true one. With the two sides' receptances a and b in units
of the spring's own, a torque F on the driving flange gives T = F a / (u + a + b). So an order's resonance is known in
closed form, and a further stiffness costs one division for each order.
"""

from abc import ABC, abstractmethod
from cmath import sqrt
from collections.abc import Callable, Mapping, Sequence
from math import tau
from operator import mul
from typing import NamedTuple

from calc.checks.frequency import frequency_weight
from calc.vibration.maxima import Point, highest
from calc.vibration.train import Coupling, Ends, complex_spring

SCATTER = (0.8, 1.0, 1.2)  # of the printed stiffness; all between counts
_STIFFEST, _SOFTEST = 1 / SCATTER[-1], 1 / SCATTER[0]

Torques = Sequence[list[float]]  # by spring and order


class Loads(NamedTuple):
    """With the amplitudes of all orders added."""

    torque: float  # Nm, in the worst spring
    weighted_torque: float  # the same, each order times its frequency factor
    heat: float  # W, in the worst spring
    total_heat: float


Measure = Callable[[Loads], float]  # it must rise with each load


def _distance(pole: complex) -> float:
    """From the nearest compliance that counts."""
    return abs(min(max(pole.real, _STIFFEST), _SOFTEST) - pole)


def heat_per_square(coupling: Coupling) -> float:
    """An order gives P_V = ψ T² f / (2 C (1 + d²)). This is P_V over T² f, at the printed stiffness."""
    return coupling.damping / (2 * coupling.stiffness * (1 + (coupling.damping / tau) ** 2))


class Response(ABC):
    _poles: list[complex]  # the compliances at which an order would have no bound

    def __init__(self, ends: Sequence[Ends], coupling: Coupling) -> None:
        self._spring = complex_spring(coupling.stiffness, coupling.damping)
        self._hertz = [each.hertz for each in ends]
        self._weights = list(map(frequency_weight, self._hertz))
        self._heat = heat_per_square(coupling)
        self._known: dict[float, Loads] = {}

    @abstractmethod
    def _torques(self, compliance: float) -> Torques: ...

    @abstractmethod
    def _bounds(self) -> Torques:
        """Each order at the stiffness that is worst for it."""

    def _loads(self, springs: Torques, compliance: float) -> Loads:
        weighted = [sum(map(mul, torques, self._weights)) for torques in springs]
        heats = [sum(map(mul, map(mul, torques, torques), self._hertz)) * self._heat * compliance for torques in springs]
        return Loads(max(map(sum, springs)), max(weighted), max(heats), sum(heats))

    def at(self, compliance: float = 1) -> Loads:
        if compliance not in self._known:
            self._known[compliance] = self._loads(self._torques(compliance), compliance)
        return self._known[compliance]

    def ceiling(self) -> Loads:
        """What no stiffness exceeds."""
        return self._loads(self._bounds(), _SOFTEST)

    def worst(self, measure: Measure) -> Point:
        """Over all stiffnesses, with its compliance."""
        resonant = (pole.real for pole in self._poles if _STIFFEST < pole.real < _SOFTEST)
        return highest(lambda compliance: measure(self.at(compliance)), sorted({_STIFFEST, 1, _SOFTEST, *resonant}))


class _OneSpring(Response):
    def __init__(self, ends: Sequence[Ends], coupling: Coupling, amplitudes: Mapping[float, float]) -> None:
        super().__init__(ends, coupling)
        spring, (first, last) = self._spring, (tau**2 * inertia for inertia in coupling.inertias)
        self._poles, self._forces = [], list[float]()
        for order, hertz, driving, driven, of_driver, on_driving, on_driven in ends:
            near, far = spring / (driving - first * hertz * hertz), spring / (driven - last * hertz * hertz)
            self._poles.append(-near - far)
            self._forces.append((amplitudes.get(order, 0) * of_driver + on_driving) * abs(near) + on_driven * abs(far))

    def _torques(self, compliance: float) -> Torques:
        return [[force / abs(compliance - pole) for force, pole in zip(self._forces, self._poles, strict=True)]]

    def _bounds(self) -> Torques:
        return [[force / _distance(pole) for force, pole in zip(self._forces, self._poles, strict=True)]]


class _TwoSprings(Response):
    """With the middle mass's receptance m, the determinant is (u + a + m) (u + m + b) − m²."""

    def __init__(self, ends: Sequence[Ends], coupling: Coupling, amplitudes: Mapping[float, float]) -> None:
        super().__init__(ends, coupling)
        spring, (first, inner, last) = self._spring, (tau**2 * inertia for inertia in coupling.inertias)
        self._poles, self._orders = [], list[tuple[float, float, complex, complex, float, complex, complex]]()
        for order, hertz, driving, driven, of_driver, on_driving, on_driven in ends:
            near, far = spring / (driving - first * hertz * hertz), spring / (driven - last * hertz * hertz)
            middle = -spring / (inner * hertz * hertz)
            mean, spread = -(near + far) / 2 - middle, sqrt((near - far) ** 2 / 4 + middle**2)
            outer = max(mean + spread, mean - spread, key=abs)
            # From the product of the two, since their difference would lose digits between very unequal masses.
            poles = outer, (near * far + middle * (near + far)) / outer
            forces = (amplitudes.get(order, 0) * of_driver + on_driving) * abs(near), on_driven * abs(far)
            self._poles += poles
            self._orders.append((*forces, near + middle, far + middle, abs(middle), *poles))

    def _torques(self, compliance: float) -> Torques:
        first, second = [], []
        for driving, driven, near, far, middle, one, other in self._orders:
            determinant = abs((compliance - one) * (compliance - other))
            first.append((driving * abs(compliance + far) + driven * middle) / determinant)
            second.append((driven * abs(compliance + near) + driving * middle) / determinant)
        return first, second

    def _bounds(self) -> Torques:
        first, second = [], []
        for driving, driven, near, far, middle, one, other in self._orders:
            determinant = _distance(one) * _distance(other)
            first.append((driving * max(abs(_STIFFEST + far), abs(_SOFTEST + far)) + driven * middle) / determinant)
            second.append((driven * max(abs(_STIFFEST + near), abs(_SOFTEST + near)) + driving * middle) / determinant)
        return first, second


def respond(ends: Sequence[Ends], coupling: Coupling, amplitudes: Mapping[float, float]) -> Response:
    """`amplitudes` are the driver's, in Nm by order."""
    return (_OneSpring if len(coupling.inertias) == 2 else _TwoSprings)(ends, coupling, amplitudes)
