"""The true maxima of a response over a range of speeds. A plain grid would step over a sharp resonance."""

from collections.abc import Callable, Mapping
from itertools import pairwise
from math import ceil, log
from operator import attrgetter
from typing import NamedTuple

from calc.vibration.train import Response, Train

_GOLDEN = 0.381966
_STEPS = 16
_LARGEST_RATIO = 1.15
# Every resonance is sampled, so a peak lies only a little above its best sample.
_WORTH_REFINING = 0.8


class Peak(NamedTuple):
    value: float
    speed: float


def climb(curve: Callable[[float], float], left: float, right: float) -> Peak:
    """The top of a curve that has one hump between the bounds, by golden-section search.

    >>> round(climb(lambda x: -((x - 2) ** 2), 0, 3).speed, 2)
    2.0
    """
    near, far = left + _GOLDEN * (right - left), right - _GOLDEN * (right - left)
    at_near, at_far = curve(near), curve(far)
    for _ in range(_STEPS):
        if at_near > at_far:
            right, far, at_far = far, near, at_near
            near = left + _GOLDEN * (right - left)
            at_near = curve(near)
        else:
            left, near, at_near = near, far, at_far
            far = right - _GOLDEN * (right - left)
            at_far = curve(far)
    return max(Peak(at_near, near), Peak(at_far, far))


def landmarks(train: Train, excitation: Mapping[float, float], low: float, high: float) -> list[float]:
    """The ends of the range and the resonances inside it."""
    return sorted({low, high, *(speed for speed in train.resonances(excitation) if low < speed < high)})


class Sweep:
    def __init__(self, train: Train, excitation: Mapping[float, float], low: float, high: float) -> None:
        self._train, self._excitation = train, excitation
        marks = landmarks(train, excitation, low, high)
        # Well below the lowest resonance every curve only rises.
        first_hump = min(train.resonances(excitation)) / 2
        self._speeds = [low]
        for left, right in pairwise(marks):
            start = max(left, min(first_hump, right))
            steps = max(1, ceil(log(right / start) / log(_LARGEST_RATIO)))
            self._speeds += [start * (right / start) ** (step / steps) for step in range(1, steps)] + [right]
        self._samples = [train.response(speed, excitation) for speed in self._speeds]

    def peak(self, quantity: str) -> Peak:
        """The maximum of one field of `Response`."""
        read: Callable[[Response], float] = attrgetter(quantity)
        values, speeds = list(map(read, self._samples)), self._speeds
        best = max(map(Peak, values, speeds))
        for index, value in enumerate(values):
            before, after = max(index - 1, 0), min(index + 1, len(values) - 1)
            if before < after and value >= max(values[before], values[after], _WORTH_REFINING * best.value):
                best = max(
                    best, climb(lambda speed: read(self._train.response(speed, self._excitation)), speeds[before], speeds[after])
                )
        return best


def resonance_gains(train: Train) -> list[float]:
    """The worst spring's torque per Nm of excitation at each resonance. Stiffness moves a peak but does not change it."""

    def gain(frequency: float) -> float:
        return max(train.gains(frequency))

    if len(train.frequencies) == 1:
        return [gain(train.frequencies[0])]
    width = 1 + train.psi / 12
    return [max(gain(frequency), climb(gain, frequency / width, frequency * width).value) for frequency in train.frequencies]
