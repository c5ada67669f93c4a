"""Torque against speed: the limits of the sizes near the result, and the duty's point."""

from typing import NamedTuple

from calc.quantities.wording import Wording
from calc.report.charts.plot import LEFT, RIGHT, Axis, Figure, Plot
from calc.sizing.trial import Trial

_NEIGHBOURS = 3


class _Limit(NamedTuple):
    name: str
    speed: float
    torque: float
    is_shown: bool


def limits_chart(trial: Trial, words: Wording) -> Figure:
    method, duty, index = trial.method, trial.method.duty, trial.size.index
    near = method.series.sizes[max(0, index - _NEIGHBOURS) : index + _NEIGHBOURS + 1]
    sizes = [trial.size if size.index == index else next(iter(method.variants(size)), size) for size in near]
    limits = [
        _Limit(method.series.name_of(size), size["n_max"].value, method.rating(size).value, size.index == index) for size in sizes
    ]
    speed, torque = duty.top_speed.value, method.demand.torque.value
    speeds, torques = [speed, *(limit.speed for limit in limits)], [torque, *(limit.torque for limit in limits)]
    across = Axis(words.t("field.speed"), "1/min", min(speeds) / 2.5, max(speeds) * 1.4, True)
    upward = Axis(words.t("field.torque"), "Nm", min(torques) / 1.6, max(torques) * 1.5, True)
    plot = _plot_of(tuple(limits), across, upward, words)
    plot.curve([(duty.low_speed.value, torque), (speed, torque)], "cs-dashed")
    plot.dot(plot.x(speed), plot.y(torque))
    plot.text(RIGHT, 13, f"● {words.t('chart.duty')}", "end")
    return plot.figure("limits", words.t("chart.limits"))


def _plot_of(limits: tuple[_Limit, ...], across: Axis, upward: Axis, words: Wording) -> Plot:
    plot = Plot(across, upward, words)
    # The shown size's name comes first, and so is never left out.
    for name, speed, torque, is_shown in sorted(limits, key=lambda limit: not limit.is_shown):
        plot.curve([(0, torque), (speed, torque), (speed, 0)], "cs-strong" if is_shown else "cs-faint")
        plot.label([(LEFT + 5, plot.y(torque) - 3)], name, "start", "cs-bold" if is_shown else "")
    return plot
