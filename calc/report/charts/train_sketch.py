"""A train as discs on shafts, with its lowest mode shapes below it."""

from itertools import count

from calc.quantities.wording import Wording
from calc.report.charts.plot import WIDTH, Canvas, Figure
from calc.vibration.analysis import Analysis
from calc.vibration.modes import Modes
from calc.vibration.train import Mass

_LEFT, _RIGHT = 74, WIDTH - 24
_LANE, _MODE = 66, 54  # heights
_MOST_MODES, _MOST_LANES = 3, 4
_LARGEST_DISC, _SMALLEST_DISC = 22, 5  # radii


def _layout(masses: list[Mass], first_driven: int) -> list[tuple[float, int]]:
    """Each mass's place across, and its lane. The driving side runs to the left, and a further branch takes a further lane."""
    steps, lanes, taken = [0], [0], {(0, 0)}
    for place, mass in enumerate(masses[1:], 1):
        step = steps[mass.parent] + (1 if place >= first_driven else -1)
        lane = next(lane for lane in count(lanes[mass.parent]) if (step, lane) not in taken)
        taken.add((step, lane))
        steps.append(step)
        lanes.append(lane)
    first, pitch = min(steps), (_RIGHT - _LEFT) / (max(steps) - min(steps))
    return [(_LEFT + pitch * (step - first), lane) for step, lane in zip(steps, lanes, strict=True)]


def train_sketch(analysis: Analysis, modes: Modes, words: Wording) -> Figure:
    masses, (driving, driven) = modes.masses, (len(side.masses) for side in analysis.drive.train.sides)
    layout = _layout(masses, driving)
    lanes = 1 + max(lane for _, lane in layout)
    top = _LANE * min(lanes, _MOST_LANES)
    frequencies = [each.value for each in analysis.frequencies[:_MOST_MODES]]
    canvas = Canvas(WIDTH, top + _MODE * len(frequencies) + 8)
    centres = [(x, 28 + lane * top / lanes) for x, lane in layout]
    for place, mass in enumerate(masses[1:], 1):
        is_the_coupling = driving <= place <= len(masses) - driven
        canvas.path([centres[mass.parent], centres[place]], "cs-spring" if is_the_coupling else "cs-thin")
    names = [mass.name for mass in masses]
    if analysis.duty.train is None:
        names[0], names[-1] = words.t("chart.driving"), words.t("chart.driven")
    _discs(canvas, masses, centres, names)
    for mode, hertz in enumerate(frequencies):
        middle = top + _MODE * (mode + 0.5)
        points = [(x, middle - 0.4 * _MODE * angle) for (x, _), angle in zip(layout, modes.shape(hertz), strict=True)]
        canvas.path([(_LEFT, middle), (_RIGHT, middle)], "cs-axis")
        canvas.text(2, middle + 4, words.quantity(hertz, "Hz", 3), "start", "cs-bold")
        for place, mass in enumerate(masses[1:], 1):
            canvas.path([points[mass.parent], points[place]], "cs-dashed" if layout[place][1] else "cs-strong")
    return canvas.figure("train", words.t("chart.train"))


def _discs(canvas: Canvas, masses: list[Mass], centres: list[tuple[float, float]], names: list[str]) -> None:
    """A disc's inertia grows with the fourth power of its radius. A name is left out where it would cover another."""
    heaviest = max(mass.inertia for mass in masses)
    half = min(5, (_RIGHT - _LEFT) / len({x for x, _ in centres}) / 3)
    for (x, y), mass, name in sorted(zip(centres, masses, names, strict=True)):
        radius = max(_SMALLEST_DISC, _LARGEST_DISC * (mass.inertia / heaviest) ** 0.25)
        canvas.box(x - half, y - radius, x + half, y + radius, "cs-body")
        if name:
            canvas.label([(x - shift, y + _LARGEST_DISC + 13) for shift in (0, 15, 30)], name)
