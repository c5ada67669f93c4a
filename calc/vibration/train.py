"""The machines on both sides of a coupling, each reduced to what the coupling feels of it.

Everything is referred to the coupling's speed. A shaft is a complex spring C (1 + i d), with d = ψ / 2π.
"""

from collections.abc import Iterable, Sequence
from math import tau
from typing import NamedTuple

DRIVING, DRIVEN = 0, 1


class Mass(NamedTuple):
    """With the shaft that leads from it towards the coupling."""

    name: str
    inertia: float  # kg m²
    parent: int = 0  # the place of the mass at the shaft's other end
    stiffness: float = 0  # Nm/rad
    damping: float = 0  # ψ


class Force(NamedTuple):
    """A harmonic torque that is the same in every state."""

    order: float
    amplitude: float  # Nm
    side: int
    mass: int


class Coupling(NamedTuple):
    """Two masses on one spring, or three on two equal springs."""

    inertias: tuple[float, ...]
    stiffness: float
    damping: float


class Ends(NamedTuple):
    """Both sides at one frequency, as seen from the coupling."""

    order: float
    hertz: float
    driving: complex  # dynamic stiffness, Nm/rad
    driven: complex
    of_driver: float  # the torque at the coupling's flange for 1 Nm of the driver's
    on_driving: float  # the forces' torque at that flange, in Nm
    on_driven: float


def complex_spring(stiffness: float, damping: float) -> complex:
    return stiffness * complex(1, damping / tau)


class Side:
    """A tree of masses. The first is beside the coupling, and each comes after its parent."""

    def __init__(self, masses: Sequence[Mass]) -> None:
        self.masses = masses
        self._inertias = [mass.inertia for mass in masses]
        self._shafts = [
            (place, mass.parent, complex_spring(mass.stiffness, mass.damping)) for place, mass in enumerate(masses) if place
        ]

    def stiffness(self, square: float) -> complex:
        """The first result of `reduced` alone, for a side that nothing excites."""
        dynamic: list[complex] = [-inertia * square for inertia in self._inertias]
        for place, parent, spring in reversed(self._shafts):
            beyond = dynamic[place]
            dynamic[parent] += spring * beyond / (spring + beyond)
        return dynamic[0]

    def reduced(self, square: float) -> tuple[complex, list[complex]]:
        """At the angular frequency √square: the dynamic stiffness at the first mass, and each mass's angle over the first's.

        By reciprocity, that ratio also carries a torque on the mass to the first.

        >>> Side([Mass("hub", 1), Mass("rotor", 2, 0, 400)]).reduced(100)
        ((-500+0j), [1, (2+0j)])
        """
        if not self._shafts:
            return -self.masses[0].inertia * square, [1]
        dynamic: list[complex] = [-inertia * square for inertia in self._inertias]
        angles: list[complex] = [1] * len(dynamic)
        for place, parent, spring in reversed(self._shafts):
            angles[place] = ratio = spring / (spring + dynamic[place])
            dynamic[parent] += ratio * dynamic[place]
        for place, parent, _ in self._shafts:
            angles[place] *= angles[parent]
        return dynamic[0], angles


class Train:
    """The two sides and where they are excited. No coupling is part of it, so one serves all sizes."""

    def __init__(self, sides: Sequence[Side], driver: Sequence[int], orders: Iterable[float], forces: Iterable[Force]) -> None:
        """The masses `driver` of the driving side share the driver's `orders` equally and in phase."""
        self.sides = sides
        self.driver = driver
        self.forces: dict[float, list[Force]] = {}
        for force in forces:
            self.forces.setdefault(force.order, []).append(force)
        self.orders = sorted({*orders, *self.forces})
        self._at_speed: dict[float, list[Ends]] = {}

    def ends(self, order: float, hertz: float) -> Ends:
        square = (tau * hertz) ** 2
        driving, near = self.sides[DRIVING].reduced(square)
        driven, far = self.sides[DRIVEN].reduced(square) if order in self.forces else (self.sides[DRIVEN].stiffness(square), [])
        carried = [0.0, 0.0]
        for force in self.forces.get(order, ()):
            carried[force.side] += force.amplitude * abs((near, far)[force.side][force.mass])
        of_driver = abs(sum(map(near.__getitem__, self.driver))) / len(self.driver)
        return Ends(order, hertz, driving, driven, of_driver, *carried)

    def at(self, speed: float) -> list[Ends]:
        """For each order. Worked out once for a speed, however many sizes and states ask."""
        if speed not in self._at_speed:
            self._at_speed[speed] = [self.ends(order, order * speed / 60) for order in self.orders]
        return self._at_speed[speed]
