"""The pictures of a vibration analysis."""

from collections.abc import Iterator
from math import sqrt

from calc.checks.kinds import check_name
from calc.quantities.terms import Symbol
from calc.quantities.wording import Wording
from calc.report.plot import BOTTOM, LEFT, RIGHT, TOP, WIDTH, Axis, Canvas, Figure, Plot
from calc.sizing.trial import Trial
from calc.vibration.analysis import SCATTER, Analysis

_POINTS = 48
_AROUND_RESONANCE = (0.88, 0.95, 1, 1.05, 1.14)
_DRAWN_RESONANCES = 6


def vibration_charts(trial: Trial, words: Wording) -> Iterator[Figure]:
    analysis = trial.analysis
    if analysis is None or not analysis.frequencies:
        return
    yield _campbell(analysis, words)
    if analysis.duty.excitation and analysis.trains:
        yield from _responses(analysis, words)
    if len(trial.method.series.sizes[trial.size.index].elements) > 1:
        yield _grades(trial, words)


def _over_speed(analysis: Analysis, upward: Axis, words: Wording) -> Plot:
    plot = Plot(Axis(words.t("field.speed"), "1/min", 0, analysis.high * 1.15), upward, words)
    left, right = plot.x(analysis.low), plot.x(analysis.high)
    plot.box(left - 1, TOP, right + 1, BOTTOM, "cs-range")
    plot.text(min((left + right) / 2, RIGHT - 45), TOP - 4, words.t("chart.range"))
    return plot


def _campbell(analysis: Analysis, words: Wording) -> Figure:
    fastest, lowest = analysis.high * 1.15, analysis.frequencies[0].value
    reach = max(analysis.orders, default=1) * fastest / 60
    shown = [mode for mode in analysis.frequencies if mode.value <= max(reach, lowest)]
    top = max(1.35 * shown[-1].value, min(reach, 4 * lowest))
    plot = _over_speed(analysis, Axis(words.t("chart.frequency"), "Hz", 0, top), words)
    for mode in shown:
        plot.box(LEFT, plot.y(mode.value * sqrt(SCATTER[0])), RIGHT, plot.y(mode.value * sqrt(SCATTER[-1])), "cs-band")
        plot.curve([(0, mode.value), (fastest, mode.value)], "cs-strong")
        plot.text(RIGHT - 3, plot.y(mode.value * sqrt(SCATTER[-1])) - 3, words.quantity(mode.value, "Hz", 3), "end", "cs-bold")
    labelled: list[tuple[float, float]] = []
    for order in analysis.orders:
        end = min(fastest, 60 * top / order)
        plot.curve([(0, 0), (end, order * end / 60)], "cs-thin")
        x, y = plot.x(end * 0.93), plot.y(order * end * 0.93 / 60) + 4
        if all(abs(x - other[0]) > 20 or abs(y - other[1]) > 12 for other in labelled):
            labelled.append((x, y))
            plot.text(x, y, words.number(order), style="cs-bold")
    for resonance in analysis.resonances(analysis.orders):
        if resonance.speed <= fastest and resonance.mode < len(shown):
            plot.dot(plot.x(resonance.speed), plot.y(shown[resonance.mode].value))
    return plot.figure("campbell", words.t("chart.campbell"))


def _responses(analysis: Analysis, words: Wording) -> Iterator[Figure]:
    excitation, fastest = analysis.duty.excitation, analysis.high * 1.15
    strongest = dict(sorted(excitation.items(), key=lambda entry: -entry[1])[:_DRAWN_RESONANCES])
    torques, heats = [], []
    for train in analysis.trains:
        near = [speed * share for speed in train.resonances(strongest) for share in _AROUND_RESONANCE]
        even = (fastest * step / _POINTS for step in range(_POINTS + 1))
        speeds = sorted(
            speed for speed in {*near, *train.resonances(excitation), *even, analysis.low, analysis.high} if speed <= fastest
        )
        responses = [(speed, train.response(speed, excitation)) for speed in speeds]
        torques.append([(speed, response.weighted_torque * analysis.temperature_factor.value) for speed, response in responses])
        heats.append([(speed, response.heat) for speed, response in responses])
    yield _curves(analysis, torques, analysis.torque_limit, (words.t("field.vibratory_torque"), "Nm", "torque"), words)
    if analysis.heat_limit:
        yield _curves(analysis, heats, analysis.heat_limit, (words.t("chart.power_loss"), "W", "heat"), words)


def _curves(
    analysis: Analysis, curves: list[list[tuple[float, float]]], limit: Symbol | None, names: tuple[str, str, str], words: Wording
) -> Figure:
    label, unit, id = names
    in_range = max(value for curve in curves for speed, value in curve if analysis.low <= speed <= analysis.high)
    highest = max(value for curve in curves for _, value in curve)
    # A resonance far below idle would flatten the part that counts.
    counts = max(in_range, limit.value if limit else 0)
    plot = _over_speed(analysis, Axis(label, unit, 0, 1.12 * max(counts, min(highest, 3 * counts))), words)
    for share, curve in zip(SCATTER, curves, strict=True):
        plot.curve(curve, "cs-strong" if share == 1 else "cs-dashed")
    if limit:
        plot.curve([(0, limit.value), (analysis.high * 2, limit.value)], "cs-limit")
        plot.text(RIGHT - 3, plot.y(limit.value) - 4, f"{words.t('chart.limit')} {words(limit)}", "end", "cs-bold")
    return plot.figure(id, words.t(f"chart.{id}"))


def _grades(chosen: Trial, words: Wording) -> Figure:
    grades = chosen.method.series.sizes[chosen.size.index].elements
    trials = {grade: chosen if size is chosen.size else chosen.with_size(size) for grade, size in grades.items()}
    bars = [(grade, *_bar_of(trial, words), trial is chosen) for grade, trial in trials.items()]
    has_limit = bool(chosen.method.duty.excitation)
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
        for check in trial.checks
        if check.kind.remedy in ("detuning", "damping") and check.utilisation
    }
    if not used:
        return frequency, label
    worst = max(used, key=used.__getitem__)
    return used[worst], f"{words.percent(used[worst])}, {words(check_name(worst))} ({label})"
