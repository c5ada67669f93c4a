"""One result in the pieces that pages, sheets and the terminal show."""

import math
from collections.abc import Iterator
from functools import cached_property
from typing import TYPE_CHECKING

from calc.checks.kinds import check_name
from calc.checks.record import Check
from calc.duty.fields import FREE_TEXT, Field
from calc.duty.links import us_unit_of, write_link
from calc.duty.model import Duty
from calc.duty.words.machines import name_of_machine
from calc.explanation.explanation import Explanation
from calc.explanation.order_line import order_line
from calc.language.notes import NoteKind
from calc.language.text import Localized, Text, say
from calc.quantities.terms import Symbol
from calc.quantities.wording import Wording
from calc.sizing.outcome import Outcome

if TYPE_CHECKING:
    from calc.report.charts.plot import Figure
    from calc.report.vibration import VibrationReport

_SPANS = ("shaft_gap", "spacer_length", "floating_length")


class Card(Explanation):
    def __init__(self, outcome: Outcome, words: Wording) -> None:
        super().__init__(outcome)
        self.series = outcome.series
        self.name = outcome.designation or outcome.series.name
        self.size = outcome.chosen.size.name if outcome.chosen else ""
        self.verdict = words(outcome.label)
        self._words = words

    @property
    def wanted(self) -> list[Field]:
        return [self.outcome.duty.fields[name] for name in self.outcome.wanted]

    @cached_property
    def judged(self) -> list[Check]:
        return [check for check in self.checks if check.status != "unchecked"]

    @property
    def checks_title(self) -> str:
        nearest = self.outcome.nearest
        return (
            self._words.t("report.checks_of", size=self.outcome.name_of(nearest)) if nearest else self._words.t("report.checks")
        )

    @cached_property
    def unchecked(self) -> list[str]:
        """First a list of all for which nothing was given, then each that has a reason."""
        words, checks = self._words, [check for check in self.checks if check.status == "unchecked"]
        if any(check.id == "vibration" for check in self.judged):
            checks = [check for check in checks if check.id != "vibratory_torque"]  # that check has calculated it
        plain = "; ".join(words.t(f"check.{check.id}") for check in checks if not check.why)
        explained = [words.t("result.because", check=check_name(check.id), why=check.why) for check in checks if check.why]
        return [plain, *explained] if plain else explained

    @cached_property
    def order(self) -> str | None:
        return order_line(self.outcome, self._words)

    @property
    def defaults(self) -> list[str]:
        """What stood in for fields that were not given, in few words."""
        words, defaults = self._words, (text.values for text in self.assumptions if text.kind is NoteKind.DEFAULT)
        return [f"{words(default['field'])}: {words(default['value'])}" for default in defaults]

    @property
    def align_link(self) -> str:
        """The fragment for the page that works out the shims, with all that this size's targets depend on."""
        duty, trial = self.outcome.duty, self.outcome.chosen
        if trial is None:
            return ""
        values = {"series": self.series.id, "size": trial.size.name, "speed": f"{duty.top_speed.value:g}"}
        if grade := trial.size.printed("element"):
            values["element"] = grade
        spans = {name: f"{duty[name].value:g}" for name in _SPANS if duty.states(name)}
        named = {name: str(duty.values[name]) for name in FREE_TEXT if duty.has(name)}
        return write_link(values | trial.build.inputs() | spans | named)

    def label_of(self, step: Symbol) -> Text | list[Text] | str:
        """A step's own reason, else the datum or the check that it works out."""
        facts = (say(f"fact.{name}") for name, fact in self.facts.items() if fact is step)
        checks = (
            say("report.limit_of" if step is check.limit else "report.demand_of", check=check_name(check.id))
            for check in self.judged
            if step is check.demand or step is check.limit
        )
        fact = next(facts, None)
        if fact and step.why and step.why.kind is NoteKind.ADDED_PART:
            return [fact, step.why]
        return step.why or fact or next(checks, "")

    @cached_property
    def sources(self) -> list[str]:
        used = [*(check.source for check in self.judged), *(step.source for step in self.steps)]
        return list(dict.fromkeys(self._words(source) for source in used if source))

    def source_number(self, source: Text) -> int:
        return self.sources.index(self._words(source)) + 1

    @property
    def key_figures(self) -> Iterator[tuple[str, Symbol]]:
        outcome, is_like_for_like = self.outcome, self.outcome.duty.is_like_for_like
        figures = {
            "field.replaces_rating" if is_like_for_like else "report.nominal_torque": outcome.duty.torque,
            "report.required_torque": outcome.method.demand.torque if outcome.method and not is_like_for_like else None,
            "fact.rating": outcome.chosen.method.rating(outcome.chosen.size) if outcome.chosen else None,
            "report.service_factor_reached": _rounded_down(outcome.service_factor_reached),
            "report.highest_power": outcome.highest_power,
        }
        return ((key, figure) for key, figure in figures.items() if figure)

    @cached_property
    def drawing(self) -> "Figure | None":
        from calc.report.drawings.outline import outline  # noqa: PLC0415 - the terminal draws nothing

        return outline(self.outcome.chosen, self.name, self._words) if self.outcome.chosen else None

    @property
    def limits_chart(self) -> "Figure | None":
        from calc.report.charts.limits import limits_chart  # noqa: PLC0415 - as above

        return limits_chart(self.outcome.shown, self._words) if self.outcome.shown else None

    @property
    def fitting_notes(self) -> list[Text | Localized]:
        return [*self.fitting_conditions, *self.series.notes]

    @cached_property
    def vibration(self) -> "VibrationReport | None":
        trial = self.outcome.shown
        if trial is None or trial.analysis is None or not trial.analysis.frequencies:
            return None
        from calc.report.vibration import VibrationReport  # noqa: PLC0415 - a duty without inertias does not load it

        return VibrationReport(trial, trial.analysis, self._words)


def _rounded_down(factor: Symbol | None) -> Symbol | None:
    return factor and Symbol("", math.floor(factor.value * 100 + 1e-7) / 100)


def inputs_of(duty: Duty, words: Wording) -> Iterator[tuple[str, str]]:
    """The fields that were given, as label and value."""
    for name, field in duty.fields.items():
        if name in duty.values and name not in (*FREE_TEXT, "series", *duty.assumed):
            yield words(field.label), _input(duty, name, words)
        elif name == "application" and duty.unknown_machine:
            yield words(field.label), duty.unknown_machine


def _input(duty: Duty, name: str, words: Wording) -> str:
    shown = duty.shown(name)
    if name == "application" and duty.machine:
        return words(name_of_machine(duty.machine, duty.catalog))
    if name == "standard_motor":
        return duty.catalog.motors[str(shown)].frame
    if name == "excitation":
        return f"{words.decimal(str(shown))} [Nm]"
    if name == "train" and duty.train:
        return words.t("reading.train", count=len(duty.train.rows))
    if isinstance(shown, Symbol):
        return (words if us_unit_of(name) else Wording(words.language)).in_both_systems(shown, 6)
    return words(shown)
