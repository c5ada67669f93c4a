"""The result of one series: the smallest size that fails no check, or why there is none."""

import math
from functools import cached_property

from calc.catalog.model import Series
from calc.checks.case import IncompleteError, NoFactorError
from calc.checks.kinds import NextStep
from calc.checks.record import Check
from calc.duty.model import Duty
from calc.language.text import Text, say
from calc.methods.base import Method
from calc.quantities.power import power_from
from calc.quantities.terms import Symbol
from calc.sizing.completion import with_values
from calc.sizing.field_use import fields_read
from calc.sizing.replacement import differences, method_for
from calc.sizing.search import SeriesSearch, wide_enough
from calc.sizing.trial import Trial

_OUTSIDE_THE_MODEL = {"hours", "shaft1"}  # of the fields that may be assumed


class Outcome:
    """Nothing is worked out until it is asked for."""

    def __init__(self, series: Series, duty: Duty, first: int | None = None) -> None:
        """With `first`, the size is the first from that place on that fails no check."""
        self.series = series
        self.duty = duty
        self._first = first

    @property
    def assumed(self) -> dict[str, float | str]:
        """Those of the duty's values that the user did not give. A flange type takes no driving shaft."""
        takes_shaft = "shaft1" in fields_read(self.series)
        return {name: self.duty.values[name] for name in self.duty.assumed if name != "shaft1" or takes_shaft}

    @cached_property
    def _start(self) -> Method | IncompleteError | NoFactorError:
        try:
            return method_for(self.series, self.duty)
        except (IncompleteError, NoFactorError) as error:
            return error.with_traceback(None)

    @property
    def method(self) -> Method | None:
        return None if isinstance(self._start, Exception) else self._start

    @property
    def missing(self) -> list[str]:
        return self._start.fields if isinstance(self._start, IncompleteError) else []

    @property
    def missing_in_words(self) -> list[Text]:
        return [say("result.field", label=self.duty.fields[name].label, name=name) for name in self.missing]

    @property
    def obstacle(self) -> Text | None:
        """Why no size could be judged."""
        if isinstance(self._start, NoFactorError):
            return self._start.text
        return say("result.incomplete", fields=self.missing_in_words) if self.missing else None

    @cached_property
    def _search(self) -> SeriesSearch | None:
        return SeriesSearch(self.method, self.duty) if self.method else None

    @cached_property
    def _smallest(self) -> Trial | None:
        if (search := self._search) is None:
            return None
        return search.best(self.duty.size) if self.duty.size else search.smallest(self._first or 0)

    @cached_property
    def chosen(self) -> Trial | None:
        may_step_up = not (self.duty.size or self.duty.assumes_nothing) and self._first is None
        if may_step_up and self._search and self._smallest:
            return self._search.with_fewer_questions(self._smallest)
        return self._smallest

    @property
    def passed_over(self) -> Trial | None:
        """A smaller size that fails nothing, and has more questions."""
        return None if self._smallest is self.chosen else self._smallest

    @property
    def settled_by_its_size(self) -> list[Check]:
        """The questions that only the size passed over has."""
        asked = {(check.id, check.next_step) for check in self.questions}
        smaller = self.passed_over.questions if self.passed_over else []
        return [check for check in smaller if (check.id, check.next_step) not in asked]

    @cached_property
    def without_assumptions(self) -> Trial | None:
        """The smaller size that the stated figures alone would give."""
        stated = self.duty.as_stated
        if stated is None or self.method is None or (self.duty.size and self.is_usable):
            return None
        bare = Outcome(self.series, with_values(stated, {"assume": "nothing"}))
        if self._differs_in_nothing_from(bare):
            return None
        if bare._search is None or bare.chosen is None or not bare.is_usable or bare._search.escapes_the_model(bare.chosen):
            return None
        is_smaller = self._smallest is None or self.duty.size or bare.chosen.size.index < self._smallest.size.index
        return bare.chosen if is_smaller and self._first is None else None

    @property
    def verdict(self) -> str:
        if self.chosen:
            return self.chosen.verdict
        return "none" if self.method else "incomplete" if self.missing else "consult"

    @property
    def next_step(self) -> NextStep | None:
        if self.chosen:
            return self.chosen.next_step
        if isinstance(self._start, NoFactorError):
            return "give" if self._start.wants else "ask"
        return None

    @property
    def label(self) -> Text:
        """The verdict in words. A question is labelled by what settles it."""
        return say(f"next_step.{self.next_step}" if self.next_step else f"verdict.{self.verdict}")

    @property
    def questions(self) -> list[Check]:
        return self.chosen.questions if self.chosen and self.is_usable else []

    @property
    def wanted(self) -> list[str]:
        """The fields that would bring it further."""
        if isinstance(self._start, NoFactorError):
            return list(self._start.wants)
        return self.missing or list(dict.fromkeys(name for check in self.questions for name in check.wants))

    def from_size(self, index: int) -> "Outcome":
        return Outcome(self.series, self.duty, index)

    def may_weigh_less_than(self, mass: float) -> bool:
        """As far as that shows without trying a size. The bores often settle it before any factor is looked up."""
        return self._least_mass_by_bore < mass and self._least_mass_by_torque < mass

    @cached_property
    def _least_mass_by_bore(self) -> float:
        first = next(wide_enough(self.series, self.duty), None)
        return self.series.least_masses[first.index] if first else math.inf

    @cached_property
    def _least_mass_by_torque(self) -> float:
        first = next(self._search.worth_a_trial(), None) if self._search else None
        return self.series.least_masses[first.index] if first else math.inf

    def _differs_in_nothing_from(self, bare: "Outcome") -> bool:
        """Whether the smaller sizes fare alike in both, as far as that shows without running the torsional model twice."""
        if (
            not (self._search and bare._search and self.duty.can_run_vibration)
            or not self.duty.assumed.keys() <= _OUTSIDE_THE_MODEL
        ):
            return False
        sizes = [self.duty.size] if self.duty.size else self.series.sizes[: self._smallest.size.index if self._smallest else None]
        return all(self._search.failing_at_rest(size) == bare._search.failing_at_rest(size) for size in sizes)

    @cached_property
    def alternative(self) -> Trial | None:
        if self._search is None or self.chosen is None or self.verdict != "consult" or self.duty.size:
            return None
        if any(check.status == "consult" for check in self._search.duty_checks):
            return None  # every size would have that question
        return next((trial for trial in self._search.following(self.chosen) if trial.verdict == "ok"), None)

    @cached_property
    def nearest(self) -> Trial | None:
        return self.closest_failing if self.verdict == "none" else None

    @property
    def closest_failing(self) -> Trial | None:
        """Among the sizes below the chosen one, or among all."""
        if self._search is None:
            return None
        sizes = self.series.sizes[: self.chosen.size.index if self.chosen else None]
        failing = (trial for trial in map(self._search.best, sizes) if trial and trial.fails)
        return min(failing, key=lambda trial: trial.shortfall, default=None)

    @cached_property
    def smaller(self) -> Trial | None:
        """The next smaller size, which failed."""
        if self._search is None or self.chosen is None or self.duty.size or self.chosen.size.index == 0:
            return None
        trial = self._search.best(self.series.sizes[self.chosen.size.index - 1])
        return trial if trial and trial.fails else None

    @property
    def shown(self) -> Trial | None:
        """The size whose checks the result shows."""
        return self.chosen or self.nearest

    @cached_property
    def deciding_check(self) -> Check | None:
        """What ruled out the next smaller size; without one, what is closest to its limit."""
        if self.shown is None:
            return None
        id = self.smaller.worst_check.id if self.smaller else None
        same = (check for check in self.shown.checks if check.id == id and check.utilisation)
        return next(same, None) or self.shown.worst_check

    def name_of(self, trial: Trial) -> str:
        return f"{self.series.name_of(trial.size)} {trial.size.printed('element')}".rstrip()

    def designation_of(self, trial: Trial) -> str:
        duty = trial.method.duty
        shafts = {name: f"{duty[name].value:g}" for name in trial.method.case.shafts if duty.has(name)}
        return self.series.designation_of(trial.size, shafts | trial.build.placeholders())

    @cached_property
    def designation(self) -> str | None:
        return self.designation_of(self.chosen) if self.chosen else None

    @cached_property
    def mass(self) -> Symbol | None:
        return self.chosen.build.mass() if self.chosen else None

    @cached_property
    def highest_power(self) -> Symbol | None:
        """What the torque rating allows at the duty's speed and factors. Rounded down, so that it passes when typed in."""
        if self.chosen is None or self.duty.is_like_for_like:
            return None
        method, torque = self.chosen.method, self.duty.torque.value
        torques = [method.highest_torque(self.chosen.size)]
        torques += [
            torque / check.utilisation for check in self.chosen.checks if check.kind.grows_with_power and check.utilisation
        ]
        power = power_from(min(torques), self.duty.speed.value)
        scale = 10.0 ** (3 - math.floor(math.log10(power)))
        return Symbol("P_max", math.floor(power * scale + 1e-7) / scale, "kW")

    @property
    def service_factor_reached(self) -> Symbol | None:
        """The rating over the nominal torque."""
        if self.chosen is None or self.duty.is_like_for_like:
            return None
        return (self.chosen.method.rating(self.chosen.size) / self.duty.torque).named("S_ach")

    @property
    def differences(self) -> dict[str, Symbol]:
        """From the coupling that it replaces."""
        return differences(self.chosen.method, self.chosen.size) if self.chosen else {}

    @property
    def torque_check(self) -> Check | None:
        return self.shown.torque_check if self.shown else None

    @property
    def is_usable(self) -> bool:
        return self.chosen is not None and not self.chosen.fails

    def rank(self) -> tuple[int, float]:
        return 0 if self.verdict == "ok" else 1 if self.is_usable else 2, self.mass.value if self.mass else math.inf
