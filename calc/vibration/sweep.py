"""A coupling in a train, over a range of speeds and all its stiffnesses."""

from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cache, cached_property, partial
from itertools import pairwise
from math import ceil, floor, log
from operator import attrgetter
from typing import NamedTuple

from calc.checks.frequency import frequency_weight
from calc.vibration.maxima import WORTH_CLIMBING, Curve, Point, highest, tops
from calc.vibration.modes import Modes, joined
from calc.vibration.response import SCATTER, Loads, Measure, Response, heat_per_square, respond
from calc.vibration.train import Coupling, Train

Amplitudes = Callable[[float], Mapping[float, float]]  # the driver's at a speed, in Nm by order

_GRID = 1.12  # from one speed to the next. The grid is the same for all sizes, so that they share the train's reduction
_NEAR_ENOUGH = 1e-4  # of a natural frequency, for a sample on its resonance
_SAME_SPEED = 1.001
_SLOWEST = 1e-6  # of the top speed; it stands in for standstill
_BEYOND = 1.5  # times the highest excitation: up to there a mode is felt
_AROUND_A_RESONANCE = 1.1
_STRONG, _FELT = 0.1, 1e-3  # a resonance's own load, as a share of the level that matters
_NEAR = 0.9  # of that level
_MOST_COINCIDING = 3  # weak resonances at one speed
_MOST_SAMPLES = 6


class Peak(NamedTuple):
    value: float
    speed: float
    share: float = 1  # of the printed stiffness


class ResonancePassage(NamedTuple):
    """One order going through one resonance."""

    torque: float
    order: float
    mode: int
    speed: float
    share: float

    @property
    def weighted_torque(self) -> float:
        return self.torque * frequency_weight(self.order * self.speed / 60)


def _rounded(speed: float) -> float:
    """The machines' own modes barely move from size to size. Rounded, they share the train's reduction."""
    return float(_SAME_SPEED ** round(log(speed, _SAME_SPEED)))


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

    def speeds(self, low: float, high: float, resonant: Iterable[float]) -> list[float]:
        """A grid that has a speed on each of these resonances."""
        if low >= high:
            return [high]
        # Well below the lowest resonance every curve only rises.
        lowest = min((60 * hertz / self.train.orders[-1] for hertz in self.frequencies[SCATTER[0]][:1]), default=high)
        start = max(low, min(lowest, high) / 2)
        grid = (_GRID**step for step in range(ceil(log(start, _GRID)), floor(log(high, _GRID)) + 1))
        return [low, *sorted(speed for speed in set(map(_rounded, (*grid, *resonant))) if low < speed < high), high]

    def _torque(self, order: float, amplitude: float, share: float, hertz: float) -> float:
        return respond([self.train.ends(order, hertz)], self.coupling, {order: amplitude}).at(1 / share).torque

    @cached_property
    def _gains(self) -> dict[float, list[float]]:
        """The coupling's torque at each of `frequencies`, for 1 Nm of the driver's. No force has the order 0."""
        return {share: [self._torque(0, 1, share, hertz) for hertz in each] for share, each in self.frequencies.items()}

    def passages(self, low: float, high: float, amplitudes: Amplitudes) -> Iterator[ResonancePassage]:
        """Of every order that resonates between these speeds, each with its amplitude at the resonance's own speed."""
        for share, frequencies in self.frequencies.items():
            for mode, (hertz, gain) in enumerate(zip(frequencies, self._gains[share], strict=True)):
                for order in self.train.orders:
                    if low < (speed := 60 * hertz / order) < high:
                        amplitude = amplitudes(speed).get(order, 0)
                        torque = self._torque(order, amplitude, share, hertz) if order in self.train.forces else amplitude * gain
                        yield ResonancePassage(torque, order, mode, speed, share)

    def loads_of(self, passage: ResonancePassage) -> Loads:
        """Of its order alone."""
        heat = passage.torque**2 * passage.order * passage.speed / 60 * heat_per_square(self.coupling) / passage.share
        return Loads(passage.torque, passage.weighted_torque, heat, heat * (len(self.coupling.inertias) - 1))

    def worst_passage(self, passages: list[ResonancePassage], amplitudes: Amplitudes) -> ResonancePassage | None:
        """Damping moves the top of a resonance a little away from the natural frequency."""

        def at_its_top(passage: ResonancePassage) -> ResonancePassage:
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
    def _resonances(self) -> list[ResonancePassage]:
        """Within the range, the strongest first."""
        return sorted(self.system.passages(self.low, self.high, self.amplitudes), key=attrgetter("weighted_torque"), reverse=True)

    def _speeds(self, curve: Curve, measure: Measure, level: float) -> list[float]:
        """Enough to find all that comes near `level`.

        A long train has thousands of resonances, and most of them hardly reach the coupling. A weak one gets a speed of
        its own only where the curve around it is high already.
        """
        system = self.system
        shares = [(each.speed, measure(system.loads_of(each))) for each in self._resonances]
        strong = [speed for speed, own in shares if own >= _STRONG * level]
        coarse = system.speeds(self.low, self.high, strong)
        weak = []
        for speed, own in shares:
            if _FELT * level <= own < _STRONG * level:
                after = bisect_left(coarse, speed)
                if max(map(curve, coarse[after - 1 : after + 1])) + _MOST_COINCIDING * own >= _NEAR * level:
                    weak.append(speed)
        return system.speeds(self.low, self.high, strong + weak)

    def at(self, speed: float) -> Response:
        if speed not in self._responses:
            self._responses[speed] = respond(self.system.train.at(speed), self.system.coupling, self.amplitudes(speed))
        return self._responses[speed]

    def _within(self, speed: float) -> float:
        return min(max(_rounded(speed), self.low), self.high)

    def samples(self) -> Iterator[Loads]:
        """A few that are likely to be high: at the ends, and on the strongest resonances."""
        ends = ((speed, share) for speed in {self.low, self.high} for share in (SCATTER[0], SCATTER[-1]))
        for speed, share in ends:
            yield self.at(speed).at(1 / share)
        for each in self._resonances[:_MOST_SAMPLES]:
            yield self.at(self._within(each.speed)).at(1 / each.share)

    def nominal(self, measure: Measure) -> Peak:
        """The maximum over the speeds, at the printed stiffness."""
        curve = cache(lambda speed: measure(self.at(speed).at()))
        resonant = [each.speed for each in self._resonances if each.share == 1][:_MOST_SAMPLES]
        reached = max(curve(self._within(speed)) for speed in (self.high, *resonant))
        return Peak(*highest(curve, self._speeds(curve, measure, reached)))

    def _envelope(self, measure: Measure, least: float) -> Curve:
        """The worst over all stiffnesses. Below `least` a bound will do, which is quicker."""

        @cache
        def curve(speed: float) -> float:
            bound = measure(self.at(speed).ceiling())
            return bound if bound < least else self.at(speed).worst(measure).value

        return curve

    def worst(self, measure: Measure) -> Peak:
        """The maximum over speed and stiffness together."""
        speed = self.high
        if self.low < self.high:
            reached = max(map(measure, self.samples()))
            curve = self._envelope(measure, WORTH_CLIMBING * reached)
            speed = highest(curve, self._speeds(curve, measure, reached)).at
        value, compliance = self.at(speed).worst(measure)
        return Peak(value, speed, 1 / compliance)

    def above(self, measure: Measure, limit: float) -> list[tuple[float, float]]:
        """The ranges of speed in which some stiffness exceeds the limit, widened to whole revolutions."""
        envelope = self._envelope(measure, WORTH_CLIMBING * limit)

        def curve(speed: float) -> float:
            """How far the limit is exceeded does not matter."""
            return 2 * limit if measure(self.at(speed).at(1 / SCATTER[-1])) > limit else envelope(speed)

        points = [Point(curve(speed), speed) for speed in self._speeds(curve, measure, limit)]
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
