"""Just enough SVG for our charts. Ink is `currentColor`, and meaning never rests on colour alone."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from markupsafe import escape

from calc.quantities.wording import Wording

WIDTH, HEIGHT = 440, 270
LEFT, RIGHT, TOP, BOTTOM = 58, 426, 24, 228
# The room that a character takes in the widest of the usual fonts.
_CHARACTER, _BOLD_CHARACTER, _LINE = 7.0, 8.4, 14
_SHARE_BEFORE_THE_ANCHOR = {"start": 0, "middle": 0.5, "end": 1}
_LEGEND_LINE = 18


class Figure(NamedTuple):
    id: str
    svg: str
    caption: str


class Canvas:
    def __init__(self, width: int = WIDTH, height: int = HEIGHT) -> None:
        self._width, self._height = width, height
        self._parts: list[str] = []
        self._texts: list[str] = []  # drawn last, so that no line crosses them
        self._taken: list[tuple[float, float, float]] = []  # each text's left and right ends, and its baseline

    def path(self, points: Iterable[tuple[float, float]], style: str) -> None:
        self._parts.append(f'<path class="{style}" d="M{"L".join(f"{x:.1f} {y:.1f}" for x, y in points)}"/>')

    def box(self, left: float, top: float, right: float, bottom: float, style: str) -> None:
        size = f'width="{abs(right - left):.1f}" height="{abs(bottom - top):.1f}"'
        self._parts.append(f'<rect class="{style}" x="{min(left, right):.1f}" y="{min(top, bottom):.1f}" {size}/>')

    def dot(self, x: float, y: float) -> None:
        self._parts.append(f'<circle class="cs-dot" cx="{x:.1f}" cy="{y:.1f}" r="4.5"/>')

    def text(self, x: float, y: float, text: str, anchor: str = "middle", style: str = "") -> None:
        self._taken.append((*_ends(x, text, anchor, style), y))
        self._texts.append(f'<text class="{style}" x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}">{escape(text)}</text>')

    def label(self, places: Iterable[tuple[float, float]], text: str, anchor: str = "middle", style: str = "") -> None:
        """At the first of the places where it covers no earlier text. Without one it is left out."""
        for x, y in places:
            left, right = _ends(x, text, anchor, style)
            covers = any(left < end and start < right and abs(y - line) < _LINE for start, end, line in self._taken)
            if not covers and left >= 0 and right <= self._width:
                self.text(x, y, text, anchor, style)
                return

    def figure(self, id: str, caption: str, title: str = "") -> Figure:
        size = f'viewBox="0 0 {self._width} {self._height}"'
        head = f'<svg xmlns="http://www.w3.org/2000/svg" {size} role="img" aria-label="{escape(title or caption)}">'
        return Figure(id, f"{head}{''.join(self._parts + self._texts)}</svg>", caption)


def _ends(x: float, text: str, anchor: str, style: str) -> tuple[float, float]:
    width = len(text) * (_BOLD_CHARACTER if style == "cs-bold" else _CHARACTER)
    left = x - width * _SHARE_BEFORE_THE_ANCHOR[anchor]
    return left, left + width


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
                    self.label([(self.x(tick / scale), BOTTOM + 16)], words.number(tick))
                else:
                    self.path([(LEFT, self.y(tick / scale)), (RIGHT, self.y(tick / scale))], "cs-grid")
                    self.text(LEFT - 5, min(self.y(tick / scale) + 4, BOTTOM + 1), words.figure(tick, ""), "end")
            x, y, anchor = (RIGHT, HEIGHT - 6, "end") if axis is across else (2, 13, "start")
            self.text(x, y, f"{axis.label} [{unit}]", anchor)
        self.path([(LEFT, TOP), (LEFT, BOTTOM), (RIGHT, BOTTOM)], "cs-thin")

    def x(self, value: float) -> float:
        return LEFT + (RIGHT - LEFT) * self._across.share(value)

    def y(self, value: float) -> float:
        return BOTTOM - (BOTTOM - TOP) * self._upward.share(value)

    def legend(self, entries: Iterable[tuple[str, str]]) -> None:
        """Below the chart: each curve's name and style, in as many lines as they need."""
        x = float(WIDTH)
        for name, style in entries:
            width = 34 + _CHARACTER * len(name)
            if x + width > WIDTH:
                x, self._height = 2, self._height + _LEGEND_LINE
            self.path([(x, self._height - 10), (x + 22, self._height - 10)], style)
            self.text(x + 26, self._height - 6, name, "start")
            x += width

    def curve(self, points: Iterable[tuple[float, float]], style: str) -> None:
        self.path(((self.x(across), self.y(upward)) for across, upward in points), style)
