"""The vibration analysis of a result as sentences, tables and charts, for the page, the sheet, the terminal and the enquiry."""

from collections.abc import Iterator
from functools import cached_property
from operator import attrgetter
from typing import NamedTuple

from calc.duty.train import TrainTable
from calc.explanation.resonances import resonance_sentences
from calc.language.text import Text, say
from calc.quantities.wording import Wording
from calc.report.charts.plot import Figure
from calc.report.charts.train_sketch import train_sketch
from calc.report.charts.vibration import campbell_chart, grades_chart, response_charts
from calc.sizing.trial import Trial
from calc.vibration.analysis import Analysis, ranges_in_words

_FREQUENCIES_NAMED = 6
_ORDERS_ON_PAPER = 6
_ALWAYS_NAMED = 3  # even where no order reaches them


class Listing(NamedTuple):
    id: str
    caption: str
    headings: list[str]
    rows: list[list[str]]
    overwrites: tuple[str, ...] = ()  # for each row, what would give its value in the form; nothing if it is the user's


class VibrationReport:
    def __init__(self, trial: Trial, analysis: Analysis, words: Wording) -> None:
        self._trial, self._analysis, self._words = trial, analysis, words

    @cached_property
    def sentences(self) -> list[Text]:
        analysis = self._analysis
        reach = max(analysis.orders, default=1) * analysis.high / 60
        named = [each for mode, each in enumerate(analysis.frequencies) if mode < _ALWAYS_NAMED or each.value < reach]
        named = named[:_FREQUENCIES_NAMED]
        lead = "report.frequencies" if len(named) == len(analysis.frequencies) else "report.lowest_frequencies"
        barred = [say("vibration.barred", ranges=ranges_in_words(analysis.barred))] if analysis.barred else []
        return [say(lead, frequencies=named), *resonance_sentences(analysis), *barred]

    @cached_property
    def _campbell(self) -> Figure:
        return campbell_chart(self._analysis, self._words)

    @cached_property
    def _responses(self) -> list[Figure]:
        """Of the torque, and then of the heat if that has a limit. None without an excitation."""
        return list(response_charts(self._analysis, self._words)) if self._analysis.sweeps else []

    @cached_property
    def figures(self) -> list[Figure]:
        trial, figures = self._trial, [self._campbell, *self._responses]
        if modes := self._analysis.modes():
            figures.insert(0, train_sketch(self._analysis, modes, self._words))
        if len(trial.method.series.sizes[trial.size.index].elements) > 1:
            figures.append(grades_chart(trial, self._words))
        return figures

    @cached_property
    def deciding_figures(self) -> list[Figure]:
        """That of the load which is closest to its limit. Where the size fails, also where its resonances lie."""
        if not self._responses:
            return [self._campbell]
        used = {check.id: check.utilisation or 0 for check in self._trial.dynamic_checks}
        heat_decides = used.get("heat", 0) > max(used.get("vibration", 0), used.get("passing_resonance", 0))
        load = self._responses[-1] if heat_decides else self._responses[0]
        return [self._campbell, load] if self._trial.fails else [load]

    @cached_property
    def listings(self) -> list[Listing]:
        return self._listings(list(self._analysis.drive.full_load), "vibration.excitation")

    @property
    def listings_on_paper(self) -> list[Listing]:
        """Of an estimate's many orders, only those that matter."""
        drive = self._analysis.drive
        strongest = sorted(drive.full_load, key=drive.strength, reverse=True)[:_ORDERS_ON_PAPER]
        orders = [order for order in drive.full_load if order in strongest or order in drive.typed]
        return self.listings if len(orders) == len(drive.full_load) else self._listings(orders, "vibration.strongest_orders")

    def _listings(self, orders: list[float], caption: str) -> list[Listing]:
        """The results by state, and then the input."""
        analysis, listings = self._analysis, []
        if len(analysis.sweeps) > 1:
            listings.append(self._states())
        if analysis.duty.is_engine and orders:
            listings.append(self._excitation(orders, caption))
        if analysis.duty.train:
            listings.append(self._train(analysis.duty.train))
        return listings

    def as_lines(self) -> Iterator[str]:
        """Each table's rows, with their cells between bars."""
        for listing in self.listings:
            yield "\n  ".join([listing.caption, *(" | ".join(cells) for cells in (listing.headings, *listing.rows))])

    def _with_unit(self, key: str, unit: str) -> str:
        return f"{self._words.t(key)} [{self._words.convert(1, unit)[1]}]"

    def _states(self) -> Listing:
        analysis, words = self._analysis, self._words
        loads = [("field.vibratory_torque", "Nm", "weighted_torque", analysis.temperature_factor.value, analysis.torque_limit)]
        if analysis.heat_limit:
            loads.append(("chart.power_loss", "W", "heat", 1, analysis.heat_limit))
        rows = []
        for name, sweep in analysis.sweeps.items():
            label = words.t(f"state.{name}")
            speeds = dict.fromkeys(words.number(round(speed)) for speed in (sweep.low, sweep.high))
            cells = [label if name in analysis.counted else words.t("vibration.not_counted", state=label), "–".join(speeds)]
            for _, unit, load, factor, limit in loads:
                value = sweep.worst(attrgetter(load)).value * factor
                cells.append(words.figure(value, unit) + (f" ({words.percent(value / limit.value)})" if limit else ""))
            rows.append(cells)
        headings = [words.t("vibration.state"), self._with_unit("field.speed", "1/min")]
        return Listing("states", words.t("vibration.states"), headings + [self._with_unit(*each[:2]) for each in loads], rows)

    def _excitation(self, orders: list[float], caption: str) -> Listing:
        drive, words = self._analysis.drive, self._words
        states = [state for state in drive.states if state.name != "idling"]
        rows, overwrites = [], []
        can_overwrite = drive.duty.value("excitation_side") != "load"
        for order in orders:
            amplitude, unit = words.convert(drive.full_load[order], "Nm")
            is_ours = order not in drive.typed
            cells = [words.figure(state.amplitudes[order], "Nm") if order in state.amplitudes else "–" for state in states]
            rows.append([words.number(order), *cells, words.t("vibration.ours" if is_ours else "vibration.yours")])
            overwrites.append(words.decimal(f"{order:g}:{max(1, round(amplitude))} {unit}") if is_ours and can_overwrite else "")
        headings = [words.t("site.order"), *(words.t(f"state.{state.name}") for state in states), words.t("vibration.origin")]
        return Listing("excitation", self._with_unit(caption, "Nm"), headings, rows, tuple(overwrites))

    def _train(self, train: TrainTable) -> Listing:
        """In SI units, in which such tables are exchanged."""
        words, rows = self._words, []
        for number, row in enumerate(train.rows, 1):
            joint = words(row.stiffness or say("train.coupling" if row.is_coupling else "train.rigid"))
            orders = "; ".join(
                f"{words(order.value)}:{words(size.value)}\xa0{'%' if is_share else 'Nm'}"
                for order, size, is_share in row.harmonics
            )
            shaft = ["", ""] if row.to is None else [joint, str(row.to + 1)]
            damping, excitation = (
                words(row.damping) if row.stiffness else "",
                words.t("train.engine") if row.is_engine else orders,
            )
            rows.append([f"{number} {row.name}", words(row.inertia), *shaft, words(row.reduction), damping, excitation])
        headings = [
            words.t(f"train.{name}") for name in ("mass", "inertia", "stiffness", "to", "reduction", "damping", "excitation")
        ]
        return Listing("train", words.t("vibration.train"), headings, rows)
