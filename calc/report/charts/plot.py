"""Just enough SVG for our charts. Ink is `currentColor`, and meaning never rests on colour alone."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from markupsafe import escape

from calc.quantities.wording import Wording

WIDTH, HEIGHT = 440, 270
LEFT, RIGHT, TOP, BOTTOM = 58, 426, 24, 228


class Figure(NamedTuple):
    id: str
    svg: str
    caption: str


class Canvas:
    def __init__(self, width: int = WIDTH, height: int = HEIGHT) -> None:
        self._size = f"0 0 {width} {height}"
        self._parts: list[str] = []

    def path(self, points: Iterable[tuple[float, float]], style: str) -> None:
        self._parts.append(f'<path class="{style}" d="M{"L".join(f"{x:.1f} {y:.1f}" for x, y in points)}"/>')

    def box(self, left: float, top: float, right: float, bottom: float, style: str) -> None:
        size = f'width="{abs(right - left):.1f}" height="{abs(bottom - top):.1f}"'
        self._parts.append(f'<rect class="{style}" x="{min(left, right):.1f}" y="{min(top, bottom):.1f}" {size}/>')

    def dot(self, x: float, y: float) -> None:
        self._parts.append(f'<circle class="cs-dot" cx="{x:.1f}" cy="{y:.1f}" r="4.5"/>')

    def text(self, x: float, y: float, text: str, anchor: str = "middle", style: str = "", upright: bool = False) -> None:
        turn = f' transform="rotate(-90 {x:.1f} {y:.1f})"' if upright else ""
        self._parts.append(f'<text class="{style}" x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}"{turn}>{escape(text)}</text>')

    def figure(self, id: str, caption: str, title: str = "") -> Figure:
        head = (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{self._size}" role="img" aria-label="{escape(title or caption)}">'
        )
        return Figure(id, f"{head}{''.join(self._parts)}</svg>", caption)


class Axis(NamedTuple):
    label: str
    unit: str
    low: float
    high: float
    is_logarithmic: bool = False

    def share(self, value: float) -> float:
        """Where a value lies along the axis, cut off at its ends."""
        value = min(max(value, self.low), self.high)
        if self.is_logarithmic:
            return math.log(value / self.low) / math.log(self.high / self.low)
        return (value - self.low) / (self.high - self.low)


def ticks(low: float, high: float, is_logarithmic: bool) -> list[float]:
    """
    >>> ticks(0, 1800, False), ticks(300, 6000, True)
    ([0, 500, 1000, 1500], [500, 1000, 2000, 5000])
    """
    if is_logarithmic:
        powers = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)
        steps = (1, 2, 5) if high / low < 300 else (1,)
        found = [step * 10**power for power in powers for step in steps if low <= step * 10**power <= high]
        return found[:: len(found) // 9 + 1]
    power = 10 ** math.floor(math.log10(high / 6))
    step = next(step * power for step in (1, 2, 5, 10) if high / (step * power) <= 6.5)
    return [index * step for index in range(int(high / step) + 1)]


class Plot(Canvas):
    """Takes values in base units, and labels its axes in the reader's."""

    def __init__(self, across: Axis, upward: Axis, words: Wording) -> None:
        super().__init__()
        self._across, self._upward = across, upward
        for axis in (across, upward):
            scale, unit = words.convert(1, axis.unit)
            for tick in ticks(axis.low * scale, axis.high * scale, axis.is_logarithmic):
                if axis is across:
                    self.path([(self.x(tick / scale), TOP), (self.x(tick / scale), BOTTOM)], "cs-grid")
                    self.text(self.x(tick / scale), BOTTOM + 16, words.number(tick))
                else:
                    self.path([(LEFT, self.y(tick / scale)), (RIGHT, self.y(tick / scale))], "cs-grid")
                    self.text(LEFT - 5, self.y(tick / scale) + 4, words.number(tick), "end")
            x, y, anchor = (RIGHT, HEIGHT - 6, "end") if axis is across else (2, 13, "start")
            self.text(x, y, f"{axis.label} [{unit}]", anchor)
        self.path([(LEFT, TOP), (LEFT, BOTTOM), (RIGHT, BOTTOM)], "cs-thin")

    def x(self, value: float) -> float:
        return LEFT + (RIGHT - LEFT) * self._across.share(value)

    def y(self, value: float) -> float:
        return BOTTOM - (BOTTOM - TOP) * self._upward.share(value)

    def legend(self, entries: Iterable[tuple[str, str]]) -> None:
        """A line below the chart, of each curve's name and style."""
        self._size, x = f"0 0 {WIDTH} {HEIGHT + 18}", 2.0
        for name, style in entries:
            self.path([(x, HEIGHT + 8), (x + 22, HEIGHT + 8)], style)
            self.text(x + 26, HEIGHT + 12, name, "start")
            x += 40 + 6.2 * len(name)

    def curve(self, points: Iterable[tuple[float, float]], style: str) -> None:
        self.path(((self.x(across), self.y(upward)) for across, upward in points), style)
