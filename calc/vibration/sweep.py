"""A coupling in a train, over a range of speeds and all its stiffnesses."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cached_property, partial
from itertools import pairwise
from math import ceil, floor, log
from typing import NamedTuple

from calc.vibration.maxima import WORTH_CLIMBING, Curve, Point, highest, tops
from calc.vibration.modes import Modes, joined
from calc.vibration.response import SCATTER, Loads, Measure, Response, respond
from calc.vibration.train import Coupling, Train

Amplitudes = Callable[[float], Mapping[float, float]]  # the driver's at a speed, in Nm by order

_GRID = 1.12  # from one speed to the next. The grid is the same for all sizes, so that they share the train's reduction
_NEAR_ENOUGH = 1e-4  # of a natural frequency, for a sample on its resonance
_SAME_SPEED = 1.001
_SLOWEST = 1e-6  # of the top speed; it stands in for standstill
_BEYOND = 1.5  # times the highest excitation: up to there a mode is felt
_AROUND_A_RESONANCE = 1.1


class Peak(NamedTuple):
    value: float
    speed: float
    share: float = 1  # of the printed stiffness


class Passage(NamedTuple):
    """One order going through one resonance."""

    torque: float
    order: float
    mode: int
    speed: float
    share: float


class System:
    def __init__(self, train: Train, coupling: Coupling, top_speed: float) -> None:
        self.train, self.coupling = train, coupling
        self._reach = _BEYOND * max(train.orders, default=0) * top_speed / 60

    @cached_property
    def frequencies(self) -> dict[float, list[float]]:
        """Those that an order can reach, by the share of the stiffness."""
        return {
            share: Modes(joined(self.train, self.coupling, share)).frequencies(self._reach, _NEAR_ENOUGH) for share in SCATTER
        }

    def resonances(self, low: float, high: float, modes: int | None = None) -> Iterator[tuple[float, float]]:
        """Each speed between the two at which an order resonates, with the share of the stiffness."""
        for share, frequencies in self.frequencies.items():
            speeds = (60 * frequency / order for frequency in frequencies[:modes] for order in self.train.orders)
            yield from ((speed, share) for speed in speeds if low < speed < high)

    def speeds(self, low: float, high: float) -> list[float]:
        """A grid that has a speed on every resonance."""
        low = max(low, _SLOWEST * high)
        if low >= high:
            return [high]
        resonant = [speed for speed, _ in self.resonances(0, high)]
        # Well below the lowest resonance every curve only rises.
        start = max(low, min(resonant, default=high) / 2)
        grid = (_GRID**step for step in range(ceil(log(start, _GRID)), floor(log(high, _GRID)) + 1))
        speeds = [low]
        for speed in sorted((*grid, *resonant)):
            if speeds[-1] * _SAME_SPEED < speed < high / _SAME_SPEED:
                speeds.append(speed)
        return [*speeds, high]

    def _torque(self, order: float, amplitude: float, share: float, hertz: float) -> float:
        return respond([self.train.ends(order, hertz)], self.coupling, {order: amplitude}).at(1 / share).torque

    def passages(self, below: float, amplitudes: Amplitudes) -> Iterator[Passage]:
        """Of every order that resonates below that speed, each with its amplitude at the resonance's own speed."""
        for share, frequencies in self.frequencies.items():
            for mode, hertz in enumerate(frequencies):
                gain = self._torque(0, 1, share, hertz)  # no force has the order 0, so this is for the driver alone
                for order in self.train.orders:
                    if (speed := 60 * hertz / order) < below:
                        amplitude = amplitudes(speed).get(order, 0)
                        torque = self._torque(order, amplitude, share, hertz) if order in self.train.forces else amplitude * gain
                        yield Passage(torque, order, mode, speed, share)

    def worst_passage(self, passages: list[Passage], amplitudes: Amplitudes) -> Passage | None:
        """Damping moves the top of a resonance a little away from the natural frequency."""

        def at_its_top(passage: Passage) -> Passage:
            order, hertz = passage.order, passage.order * passage.speed / 60
            curve = partial(self._torque, order, amplitudes(passage.speed).get(order, 0), passage.share)
            return passage._replace(
                torque=highest(curve, [hertz / _AROUND_A_RESONANCE, hertz, hertz * _AROUND_A_RESONANCE]).value
            )

        least = WORTH_CLIMBING * max((passage.torque for passage in passages), default=0)
        return max((at_its_top(passage) for passage in passages if passage.torque >= least), default=None)


class Sweep:
    """One state: a system under the same excitation, between two speeds."""

    def __init__(self, system: System, amplitudes: Amplitudes, low: float, high: float) -> None:
        self.system, self.amplitudes = system, amplitudes
        self.low, self.high = max(low, _SLOWEST * high), high
        self._responses: dict[float, Response] = {}

    @cached_property
    def _speeds(self) -> list[float]:
        return self.system.speeds(self.low, self.high)

    def at(self, speed: float) -> Response:
        if speed not in self._responses:
            self._responses[speed] = respond(self.system.train.at(speed), self.system.coupling, self.amplitudes(speed))
        return self._responses[speed]

    def samples(self) -> Iterable[Loads]:
        """A few that are likely to be high: at the ends, and where the lowest mode resonates."""
        ends = ((speed, share) for speed in {self.low, self.high} for share in (SCATTER[0], SCATTER[-1]))
        return (self.at(speed).at(1 / share) for speed, share in (*ends, *self.system.resonances(self.low, self.high, 1)))

    def nominal(self, measure: Measure) -> Peak:
        """The maximum over the speeds, at the printed stiffness."""
        return Peak(*highest(lambda speed: measure(self.at(speed).at()), self._speeds))

    def _envelope(self, measure: Measure, least: float) -> Curve:
        """The worst over all stiffnesses. Below `least` a bound will do, which is quicker."""

        def curve(speed: float) -> float:
            bound = measure(self.at(speed).ceiling())
            return bound if bound < least else self.at(speed).worst(measure).value

        return curve

    def worst(self, measure: Measure) -> Peak:
        """The maximum over speed and stiffness together."""
        speed = self.high
        if self.low < self.high:
            reached = max(map(measure, self.samples()))
            speed = highest(self._envelope(measure, WORTH_CLIMBING * reached), self._speeds).at
        value, compliance = self.at(speed).worst(measure)
        return Peak(value, speed, 1 / compliance)

    def above(self, measure: Measure, limit: float) -> list[tuple[float, float]]:
        """The ranges of speed in which some stiffness exceeds the limit, widened to whole revolutions."""
        envelope = self._envelope(measure, WORTH_CLIMBING * limit)

        def curve(speed: float) -> float:
            """How far the limit is exceeded does not matter."""
            return 2 * limit if measure(self.at(speed).at(1 / SCATTER[-1])) > limit else envelope(speed)

        points = [Point(curve(speed), speed) for speed in self._speeds]
        hidden = tops(curve, [each if each.value <= limit else Point(0, each.at) for each in points], limit)
        points = sorted(points + [top for top in hidden if top.value > limit], key=lambda point: point.at)
        borders = [
            _border(curve, limit, *sorted(pair)) for pair in pairwise(points) if min(pair).value <= limit < max(pair).value
        ]
        if points[0].value > limit:
            borders.insert(0, self.low)
        if points[-1].value > limit:
            borders.append(self.high)
        return [(float(floor(start)), float(ceil(end))) for start, end in zip(borders[::2], borders[1::2], strict=True)]


def _border(curve: Curve, limit: float, inside: Point, beyond: Point) -> float:
    """The last speed within the limit, to 1/min, by bisection."""
    good, bad = inside.at, beyond.at
    while abs(good - bad) > 1:
        middle = (good + bad) / 2
        good, bad = (good, middle) if curve(middle) > limit else (middle, bad)
    return good
