"""The harmonic torques of a four-stroke engine, estimated from its data sheet. All of it is our assumption, in SI units."""

from collections.abc import Mapping
from math import cos, pi, radians, sin, sqrt
from typing import NamedTuple

from calc.vibration.harmonics import HARMONICS

_BAR = 1e5
_MECHANICAL_EFFICIENCY = 0.88
_FRICTION_PRESSURE = 2 * _BAR
_COMPRESSION_UNLOADED, _LEAST_COMPRESSION_LOADED = 47 * _BAR, 55 * _BAR
_COMPRESSION_PER_MEAN_PRESSURE = 7
_STROKE_PER_BORE = 1.2
_MASS_PER_BORE_CUBED = 2200  # kg/m³, of what reciprocates
_GAS_MARGIN, _MASS_MARGIN = 0.25, 0.3
_CYLINDER_SCATTER = 0.04
_LEAST_IN_A_V = 10  # so many cylinders are never in line


def firing_together(order: float, cylinders: int, v_angle: float | None) -> float:
    """N_k: how many cylinders' torques of an order add up. `v_angle` is in degrees.

    >>> [round(firing_together(order, 12, 90), 2) for order in (1.5, 3, 6)]
    [0, 8.49, 12]
    """
    if order % (cylinders / 2) == 0 or (v_angle is None and cylinders <= 2):
        return cylinders
    if order % (cylinders / 4):
        return 0
    if v_angle is None:
        return cylinders if cylinders >= _LEAST_IN_A_V else 0
    half = radians(order * v_angle / 2)
    # For a half order it matters in which revolution the other bank fires, which no data sheet says.
    return cylinders * max(abs(cos(half)), abs(sin(half)) if order % 1 else 0)


def mean_pressure(torque: float, displacement: float) -> float:
    """In bar, from Nm and m³."""
    return 4 * pi * torque / displacement / _BAR


def indicated_torque(torque: float, cylinders: int) -> float:
    """T_i, of one cylinder."""
    return torque / (_MECHANICAL_EFFICIENCY * cylinders)


def _combustion(indicated: float, share: float) -> dict[float, float]:
    return {order: (1 + _GAS_MARGIN) * share * indicated * abs(complex(a, b)) for order, (a, b, _, _) in HARMONICS.items()}


def unevenness(indicated: float, cylinders: int) -> dict[float, float]:
    """What no firing order cancels, since no two cylinders burn alike."""
    return _combustion(indicated, _CYLINDER_SCATTER * sqrt(cylinders) if cylinders > 1 else 0)


def misfire(indicated: float, cylinders: int) -> dict[float, float]:
    """What one cylinder adds by not firing, while the others make up for it."""
    return _combustion(indicated, cylinders / (cylinders - 1) if cylinders > 1 else 0)


class _Order(NamedTuple):
    gas: complex  # G · N_k
    masses: complex  # M · N_k, at 1 rad/s


class Cycle:
    """An engine at one load. `volume` is one cylinder's; without `indicated` there is no load."""

    def __init__(self, cylinders: int, volume: float, v_angle: float | None, indicated: float | None = None) -> None:
        if indicated is None:
            indicated, compression = _FRICTION_PRESSURE * volume / (4 * pi), _COMPRESSION_UNLOADED
        else:
            compression = max(_LEAST_COMPRESSION_LOADED, _COMPRESSION_PER_MEAN_PRESSURE * 4 * pi * indicated / volume)
        bore = (4 * volume / (_STROKE_PER_BORE * pi)) ** (1 / 3)
        inertia = _MASS_PER_BORE_CUBED * bore**3 * (_STROKE_PER_BORE * bore / 2) ** 2
        self._steady = unevenness(indicated, cylinders)
        self._with_speed: dict[float, _Order] = {}
        for order, (a, b, s, m) in HARMONICS.items():
            count = firing_together(order, cylinders, v_angle)
            gas = indicated * complex(a, b) + 1j * s * compression * volume / 2
            if count and m:
                self._with_speed[order] = _Order(count * gas, count * 1j * m * inertia)
            else:
                self._steady[order] += count * (1 + _GAS_MARGIN) * abs(gas)

    def at(self, speed: float) -> Mapping[float, float]:
        """Nm by order. Gas and masses work against each other, so each is taken high while the other is low."""
        square, amplitudes = (pi * speed / 30) ** 2, dict(self._steady)
        for order, (gas, masses) in self._with_speed.items():
            more_gas = (1 + _GAS_MARGIN) * gas + (1 - _MASS_MARGIN) * masses * square
            more_mass = (1 - _GAS_MARGIN) * gas + (1 + _MASS_MARGIN) * masses * square
            amplitudes[order] += max(abs(more_gas), abs(more_mass))
        return amplitudes

    def between(self, low: float, high: float) -> dict[float, float]:
        """Each order at the worse end of the range."""
        slow, fast = self.at(low), self.at(high)
        return {order: max(slow[order], fast[order]) for order in slow}
