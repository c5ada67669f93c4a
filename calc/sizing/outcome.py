"""The result of one series: the smallest size that fails no check, or why there is none."""

import math
from collections.abc import Iterator
from functools import cached_property

from calc.catalog.model import Series, Size
from calc.checks.case import IncompleteError, NoFactorError
from calc.checks.kinds import NextStep
from calc.checks.record import OUR_RULE, Check
from calc.duty.model import Duty
from calc.language.text import Text, say
from calc.methods.base import Method
from calc.quantities.power import power_from
from calc.quantities.terms import Symbol, exceeds
from calc.sizing.completion import with_values
from calc.sizing.field_use import fields_read
from calc.sizing.replacement import differences, method_for
from calc.sizing.trial import Trial, checks_of_the_duty

_ALTERNATIVES_TRIED = 2
_OUTSIDE_THE_MODEL = {"hours", "shaft1"}  # of the fields that may be assumed
_MOST_FOR_VIBRATION = 3  # times the rating that would otherwise do


def _with_fewest_questions(trials: list[Trial]) -> Trial:
    """The first, unless a later one has fewer questions and none of its own but for data. Those that all have do not count."""
    shared = set.intersection(*({check.id for check in trial.questions_of_substance} for trial in trials))

    def own_questions(trial: Trial) -> list[Check]:
        return [check for check in trial.questions_of_substance if check.id not in shared]

    smallest, *larger = trials
    settled = [trial for trial in larger if all(check.next_step == "give" for check in own_questions(trial))]
    return min([smallest, *settled], key=lambda trial: len(own_questions(trial)))


def _best_grade(trials: list[Trial]) -> Trial | None:
    """For an engine: one without a barred speed above idle, and then the one that a misfire loads least."""
    hopeful = [trial for trial in trials if not trial.fails_at_a_glance]
    barred = None
    for trial in sorted(hopeful, key=lambda trial: (trial.analysis and trial.analysis.misfire) or 0):
        if trial.fails:
            continue
        if not (trial.analysis and trial.analysis.barred_above_idle):
            return trial
        barred = barred or trial
    return barred


class Outcome:
    """Nothing is worked out until it is asked for."""

    def __init__(self, series: Series, duty: Duty, first: int | None = None) -> None:
        """With `first`, the size is the first from that place on that fails no check."""
        self.series = series
        self.duty = duty
        self._first = first
        self._trials: dict[Size, list[Trial]] = {}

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
    def _duty_checks(self) -> list[Check]:
        return checks_of_the_duty(self.method) if self.method else []

    @cached_property
    def _smallest(self) -> Trial | None:
        if (method := self.method) is None:
            return None
        return self._best(self.duty.size) if self.duty.size else self._search(method, self._first or 0)

    @cached_property
    def chosen(self) -> Trial | None:
        smallest = self._smallest
        if smallest is None or self.duty.size or self.duty.assumes_nothing or self._first is not None:
            return smallest
        if all(check in self._duty_checks for check in smallest.questions_of_substance):
            return smallest
        return _with_fewest_questions([smallest, *self._following(smallest)])

    @property
    def passed_over(self) -> Trial | None:
        """A smaller size that fails nothing, and has more questions."""
        return None if self._smallest is self.chosen else self._smallest

    @property
    def settled_by_its_size(self) -> list[Check]:
        """The questions that only the size passed over has."""
        asked = {check.id for check in self.questions}
        return [check for check in self.passed_over.questions if check.id not in asked] if self.passed_over else []

    def _following(self, trial: Trial) -> Iterator[Trial]:
        """Those of the next two sizes that fail nothing, unless it is plain that they have all of its questions too."""
        questions = trial.questions_of_substance
        for size in self.series.sizes[trial.size.index + 1 :][:_ALTERNATIVES_TRIED]:
            is_no_better = questions and all(each.surely_shares(check) for each in self._trials_of(size) for check in questions)
            if not is_no_better and (fitting := self._fitting(size)):
                yield fitting

    @cached_property
    def without_assumptions(self) -> Trial | None:
        """The smaller size that the stated figures alone would give."""
        stated = self.duty.as_stated
        if stated is None or self.method is None or (self.duty.size and self.is_usable):
            return None
        bare = Outcome(self.series, with_values(stated, {"assume": "nothing"}))
        if self._differs_in_nothing_from(bare):
            return None
        if bare.chosen is None or not bare.is_usable or bare._escapes_the_model(bare.chosen):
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

    def _search(self, method: Method, first: int) -> Trial | None:
        if any(check.status == "fail" for check in self._duty_checks):
            return None
        for size in self._worth_a_trial(method, first):
            trial = self._fitting(size)
            if trial and (self.duty.assumes_nothing or not self._escapes_the_model(trial)):
                return trial
        return None

    def _worth_a_trial(self, method: Method, first: int) -> Iterator[Size]:
        """Without those that are far too weak or too narrow. The checks themselves judge the rest."""
        weakest = method.demand.torque.value * 0.999
        thickest = max(self.duty[name].value if self.duty.has(name) else 0 for name in method.case.shafts) * 0.999
        for size in self.series.sizes[first:]:
            if size.elements or (method.widest_bore(size) >= thickest and method.rating(size).value >= weakest):
                yield size

    @cached_property
    def least_mass(self) -> float:
        """In kg: its size weighs no less. It is known without trying one."""
        first = next(self._worth_a_trial(self.method, 0), None) if self.method else None
        return self.series.least_masses[first.index] if first else math.inf

    def _differs_in_nothing_from(self, bare: "Outcome") -> bool:
        """Whether the smaller sizes fare alike in both, as far as that shows without running the torsional model twice."""
        if not self.duty.can_run_vibration or not self.duty.assumed.keys() <= _OUTSIDE_THE_MODEL:
            return False
        sizes = [self.duty.size] if self.duty.size else self.series.sizes[: self._smallest.size.index if self._smallest else None]
        return all(self._failing_at_rest(size) == bare._failing_at_rest(size) for size in sizes)

    def _failing_at_rest(self, size: Size) -> list[bool]:
        return [trial.fails_at_rest for trial in self._trials_of(size)]

    def _escapes_the_model(self, trial: Trial) -> bool:
        """It is left only because it prints too little for the vibration check, which ruled out the size below it."""
        if not self.duty.can_run_vibration or trial.has_run_vibration:
            return False
        below = (each for size in reversed(self.series.sizes[: trial.size.index]) for each in self._trials_of(size))
        checked = next((each for each in below if not each.fails_at_rest and each.has_run_vibration), None)
        return checked is not None and checked.fails and not checked.fails_a_shock

    def _trials_of(self, size: Size) -> list[Trial]:
        if size not in self._trials and (method := self.method):
            self._trials[size] = [Trial(method, variant, self._duty_checks, self._oversize) for variant in method.variants(size)]
        return self._trials.get(size, [])

    def _fitting(self, size: Size) -> Trial | None:
        trials = self._trials_of(size)
        if self.duty.has_estimate and len(trials) > 1:
            return _best_grade(trials)
        return next((trial for trial in trials if not trial.fails), None)

    def _oversize(self, trial: Trial) -> Iterator[Check]:
        """Where vibration alone has driven the size far up, another flywheel is the better cure."""
        if not self.duty.can_run_vibration:
            return
        smaller = [
            each for size in self.series.sizes[: trial.size.index] for each in self._trials_of(size) if not each.fails_at_rest
        ]
        enough = next((each for each in smaller if not each.fails_a_shock), None)
        if enough is None:
            return
        most = _MOST_FOR_VIBRATION * trial.method.rating(enough.size).value
        modest = [each for each in (*smaller, trial) if not exceeds(trial.method.rating(each.size).value, most)]
        # A size that the model could not run for shows nothing.
        shown = [each.fails for each in modest if each.has_run_vibration]
        if shown and all(shown) and trial not in modest:
            yield Check("oversize", "consult", OUR_RULE, why=say("why.oversize", size=self.series.name_of(enough.size)))

    def _best(self, size: Size) -> Trial | None:
        trials = self._trials_of(size)
        if len(trials) == 1:
            return trials[0]
        return self._fitting(size) or min(trials, key=lambda trial: trial.shortfall, default=None)

    @cached_property
    def alternative(self) -> Trial | None:
        if self.chosen is None or self.verdict != "consult" or self.duty.size:
            return None
        if any(check.status == "consult" for check in self._duty_checks):
            return None  # every size would have that question
        return next((trial for trial in self._following(self.chosen) if trial.verdict == "ok"), None)

    @cached_property
    def nearest(self) -> Trial | None:
        return self.closest_failing if self.verdict == "none" else None

    @property
    def closest_failing(self) -> Trial | None:
        """Among the sizes below the chosen one, or among all."""
        sizes = self.series.sizes[: self.chosen.size.index if self.chosen else None]
        failing = (trial for trial in map(self._best, sizes) if trial and trial.fails)
        return min(failing, key=lambda trial: trial.shortfall, default=None)

    @cached_property
    def smaller(self) -> Trial | None:
        """The next smaller size, which failed."""
        if self.chosen is None or self.duty.size or self.chosen.size.index == 0:
            return None
        trial = self._best(self.series.sizes[self.chosen.size.index - 1])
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
