"""The pictures of a vibration analysis."""

from collections.abc import Iterator, Mapping
from operator import attrgetter

from calc.checks.kinds import check_name
from calc.quantities.terms import Symbol
from calc.quantities.wording import Wording
from calc.report.charts.plot import BOTTOM, LEFT, RIGHT, TOP, WIDTH, Axis, Canvas, Figure, Plot
from calc.sizing.trial import Trial
from calc.vibration.analysis import Analysis
from calc.vibration.drive import StateName
from calc.vibration.response import SCATTER
from calc.vibration.sweep import Sweep

_POINTS = 40
_AROUND_RESONANCE = (0.94, 1, 1.06)
_STRONG_ORDERS = 5  # only these are drawn boldly, and have their resonances traced
_BEYOND_THE_RANGE = 1.15
_HIGHEST_ON_A_PLAIN_AXIS = 4  # a peak, over the limit
_STYLES = {"full_load": "cs-strong", "no_load": "cs-plain", "misfiring": "cs-dashed"}


def _strongest(analysis: Analysis) -> list[float]:
    """With an engine's half order, which a misfire makes strong."""
    strong = sorted(analysis.orders, key=analysis.drive.strength, reverse=True)[:_STRONG_ORDERS]
    return sorted({*strong, *analysis.orders[:1]})


def _over_speed(analysis: Analysis, upward: Axis, words: Wording) -> Plot:
    plot = Plot(Axis(words.t("field.speed"), "1/min", 0, analysis.high * _BEYOND_THE_RANGE), upward, words)
    left, right = plot.x(analysis.low), plot.x(analysis.high)
    plot.box(left - 1, TOP, right + 1, BOTTOM, "cs-range")
    middle = (left + right) / 2
    plot.label([(middle, TOP - 5), (RIGHT - 45, TOP - 5)], words.t("chart.range"))
    for low, high in analysis.barred:
        plot.path([(plot.x(low), BOTTOM - 3), (plot.x(high), BOTTOM - 3)], "cs-barred")
    if idling := analysis.sweeps.get("idling"):
        plot.path([(plot.x(idling.low), TOP), (plot.x(idling.low), BOTTOM)], "cs-axis")
        plot.label([(plot.x(idling.low), TOP - 5), (plot.x(idling.low), TOP + 12)], words.t("chart.idle"))
    return plot


def campbell_chart(analysis: Analysis, words: Wording) -> Figure:
    fastest, lowest = analysis.high * _BEYOND_THE_RANGE, analysis.frequencies[0].value
    strong = _strongest(analysis)
    reach = max(strong, default=1) * fastest / 60
    shown = [mode for mode in analysis.frequencies if mode.value <= max(reach, lowest)]
    top = max(1.35 * shown[-1].value, min(reach, 4 * lowest))
    plot = _over_speed(analysis, Axis(words.t("chart.frequency"), "Hz", 0, top), words)
    for mode, (soft, stiff) in zip(shown, analysis.bands, strict=False):
        plot.box(LEFT, plot.y(soft), RIGHT, plot.y(stiff), "cs-band")
        plot.curve([(0, mode.value), (fastest, mode.value)], "cs-strong")
        places = [(RIGHT - shift, plot.y(stiff) - 3) for shift in (3.0, 75.0, 150.0)]
        plot.label(places, words.quantity(mode.value, "Hz", 3), "end", "cs-bold")
    for order in analysis.orders:
        end = min(fastest, 60 * top / order)
        plot.curve([(0, 0), (end, order * end / 60)], "cs-thin" if order in strong else "cs-grid")
        if order in strong:
            places = [(plot.x(end * share), plot.y(order * end * share / 60) + 4) for share in (0.93, 0.8, 0.67)]
            plot.label(places, words.number(order, 3), style="cs-bold")
    for resonance in analysis.resonances(strong):
        if resonance.speed <= fastest and resonance.mode < len(shown):
            plot.dot(plot.x(resonance.speed), plot.y(shown[resonance.mode].value))
    return plot.figure("campbell", words.t("chart.campbell"))


def _traced(analysis: Analysis, sweep: Sweep, low: float) -> list[tuple[float, float, float]]:
    """Speed, torque and heat at the worst stiffness, densely around the resonances."""
    fastest, frequencies = analysis.high * _BEYOND_THE_RANGE, sweep.system.frequencies
    centres = [60 * hertz / order for order in _strongest(analysis) for hertz in frequencies[1]]
    edges = [60 * hertz / order for order in _strongest(analysis) for share in SCATTER for hertz in frequencies[share][:1]]
    even = (fastest * step / _POINTS for step in range(1, _POINTS + 1))
    speeds = {*even, *edges, *(speed * share for speed in centres for share in _AROUND_RESONANCE), sweep.low, sweep.high}
    torque, heat = attrgetter("weighted_torque"), attrgetter("heat")
    # What the checks found must be seen.
    if sweep.high == analysis.high:
        speeds |= {sweep.worst(torque).speed, sweep.worst(heat).speed}
    responses = ((speed, sweep.at(speed)) for speed in sorted(speeds) if low <= speed <= fastest)
    return [
        (speed, each.worst(torque).value * analysis.temperature_factor.value, each.worst(heat).value) for speed, each in responses
    ]


def response_charts(analysis: Analysis, words: Wording) -> Iterator[Figure]:
    """An engine is not loaded far below its range. Its curve without load covers starting and idling."""
    starting = analysis.idling(analysis.high / _POINTS, analysis.low)
    lowest = analysis.low / _BEYOND_THE_RANGE if starting else 0
    traces: dict[StateName, list[tuple[float, float, float]]] = {
        name: _traced(analysis, sweep, lowest) for name, sweep in analysis.sweeps.items() if name in ("full_load", "misfiring")
    }
    below = [point for point in _traced(analysis, starting, 0) if point[0] <= analysis.low] if starting else []
    within = _traced(analysis, analysis.sweeps["no_load"], analysis.low) if "no_load" in analysis.sweeps else []
    if below or within:
        traces["no_load"] = below + within
    torques = {name: [(speed, torque) for speed, torque, _ in trace] for name, trace in traces.items()}
    yield _curves(analysis, torques, analysis.torque_limit, (words.t("field.vibratory_torque"), "Nm", "torque"), words)
    if analysis.heat_limit:
        heats = {name: [(speed, heat) for speed, _, heat in trace] for name, trace in traces.items()}
        yield _curves(analysis, heats, analysis.heat_limit, (words.t("chart.power_loss"), "W", "heat"), words)


def _curves(
    analysis: Analysis,
    curves: Mapping[StateName, list[tuple[float, float]]],
    limit: Symbol | None,
    names: tuple[str, str, str],
    words: Wording,
) -> Figure:
    label, unit, id = names
    in_range = max(value for speed, value in curves["full_load"] if analysis.low <= speed <= analysis.high)
    peak = max(value for curve in curves.values() for _, value in curve)
    counts = max(in_range, limit.value if limit else 0)
    upward = Axis(label, unit, 0, 1.12 * max(counts, peak))
    if peak > _HIGHEST_ON_A_PLAIN_AXIS * counts > 0:
        # On a plain axis, a resonance far below idle would flatten the part that counts.
        upward = Axis(label, unit, counts / 12, 1.4 * peak, is_logarithmic=True)
    plot = _over_speed(analysis, upward, words)
    for name, curve in curves.items():
        plot.curve(curve, _STYLES[name])
    legend = [(words.t(f"state.{name}"), _STYLES[name]) for name in curves]
    if limit:
        plot.curve([(0, limit.value), (analysis.high * 2, limit.value)], "cs-limit")
        legend.append((f"{words.t('chart.limit')} {words(limit)}", "cs-limit"))
    if analysis.barred:
        legend.append((words.t("chart.barred"), "cs-barred"))
    plot.legend(legend)
    return plot.figure(id, words.t(f"chart.{id}"))


def grades_chart(chosen: Trial, words: Wording) -> Figure:
    grades = chosen.method.series.sizes[chosen.size.index].elements
    trials = {grade: chosen if size is chosen.size else chosen.with_size(size) for grade, size in grades.items()}
    bars = [(grade, *_bar_of(trial, words), trial is chosen) for grade, trial in trials.items()]
    has_limit = chosen.method.duty.is_excited
    longest = max(value for _, value, _, _ in bars)
    full = min(max(longest, 1.25), 3) if has_limit else longest
    drawing, start, pitch = Canvas(), 44, 56
    for row, (grade, value, label, is_chosen) in enumerate(bars):
        y = 30 + row * pitch
        drawing.text(start - 8, y + 15, grade, "end", "cs-bold" if is_chosen else "")
        drawing.box(start, y, start + (WIDTH - start - 14) * min(value / full, 1), y + 22, "cs-solid" if is_chosen else "cs-body")
        drawing.text(start + 3, y - 5, label, "start", "cs-bold" if is_chosen else "")
    if has_limit:
        x = start + (WIDTH - start - 14) / full
        for row in range(len(bars)):
            drawing.path([(x, 28 + row * pitch), (x, 60 + row * pitch)], "cs-limit")
        drawing.text(x, 20 + len(bars) * pitch, words.t("chart.limit"), style="cs-bold")
    return drawing.figure("grades", words.t("chart.grades" if has_limit else "chart.grade_frequencies"))


def _bar_of(trial: Trial, words: Wording) -> tuple[float, str]:
    """Its length and label: the worst utilisation, or without an excitation the natural frequency."""
    frequency = trial.analysis.frequencies[0].value if trial.analysis else 0
    label = words.quantity(frequency, "Hz", 3)
    used = {
        check.id: check.utilisation
        for check in trial.dynamic_checks
        if check.kind.remedy in ("detuning", "damping") and check.utilisation
    }
    if not used:
        return frequency, label
    worst = max(used, key=used.__getitem__)
    return used[worst], f"{words.percent(used[worst])}, {words(check_name(worst))} ({label})"
