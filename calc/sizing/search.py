"""The search through a series' sizes. No size is tried twice."""

from collections.abc import Iterator
from functools import cached_property

from calc.catalog.model import Series, Size
from calc.checks.case import shafts_among
from calc.checks.record import OUR_RULE, Check
from calc.duty.model import Duty
from calc.language.text import say
from calc.methods import METHODS
from calc.methods.base import Method
from calc.quantities.terms import exceeds
from calc.sizing.trial import Trial, checks_of_the_duty

_ALTERNATIVES_TRIED = 2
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


def wide_enough(series: Series, duty: Duty, first: int = 0) -> Iterator[Size]:
    """The sizes without those that are far too narrow. That takes no factor."""
    method = METHODS[series.family.method]
    shafts = shafts_among(method.fields_read(series))
    thickest = max(duty[name].value if duty.has(name) else 0 for name in shafts) * 0.999
    for size in series.sizes[first:]:
        if size.elements or method.widest_bore(series, size) >= thickest:
            yield size


class SeriesSearch:
    def __init__(self, method: Method, duty: Duty) -> None:
        self.method, self.series, self.duty = method, method.series, duty
        self._trials: dict[Size, list[Trial]] = {}

    @cached_property
    def duty_checks(self) -> list[Check]:
        return checks_of_the_duty(self.method)

    def with_fewer_questions(self, smallest: Trial) -> Trial:
        """That size, or one of the next two if it settles something."""
        if all(check in self.duty_checks for check in smallest.questions_of_substance):
            return smallest
        return _with_fewest_questions([smallest, *self.following(smallest)])

    def smallest(self, first: int = 0) -> Trial | None:
        if any(check.status == "fail" for check in self.duty_checks):
            return None
        for size in self.worth_a_trial(first):
            trial = self._fitting(size)
            if trial and (self.duty.assumes_nothing or not self.escapes_the_model(trial)):
                return trial
        return None

    def worth_a_trial(self, first: int = 0) -> Iterator[Size]:
        """Without those that are far too weak or too narrow. The checks themselves judge the rest."""
        weakest = self.method.demand.torque.value * 0.999
        for size in wide_enough(self.series, self.duty, first):
            grades = self.method.variants(size) if size.elements else [size]
            if any(self.method.rating(each).value >= weakest for each in grades):
                yield size

    def following(self, trial: Trial) -> Iterator[Trial]:
        """Those of the next two sizes that fail nothing, unless it is plain that they have all of its questions too."""
        questions = trial.questions_of_substance
        for size in self.series.sizes[trial.size.index + 1 :][:_ALTERNATIVES_TRIED]:
            is_no_better = questions and all(each.surely_shares(check) for each in self._trials_of(size) for check in questions)
            if not is_no_better and (fitting := self._fitting(size)):
                yield fitting

    def escapes_the_model(self, trial: Trial) -> bool:
        """It is left only because it prints too little for the vibration check, which ruled out the size below it."""
        if not self.duty.can_run_vibration or trial.has_run_vibration:
            return False
        below = (each for size in reversed(self.series.sizes[: trial.size.index]) for each in self._trials_of(size))
        checked = next((each for each in below if not each.fails_at_rest and each.has_run_vibration), None)
        return checked is not None and checked.fails and not checked.fails_a_shock

    def _trials_of(self, size: Size) -> list[Trial]:
        if size not in self._trials:
            oversize = self._oversize if self.duty.can_run_vibration else None
            self._trials[size] = [
                Trial(self.method, variant, self.duty_checks, oversize) for variant in self.method.variants(size)
            ]
        return self._trials[size]

    def _fitting(self, size: Size) -> Trial | None:
        trials = self._trials_of(size)
        if self.duty.has_estimate and len(trials) > 1:
            return _best_grade(trials)
        return next((trial for trial in trials if not trial.fails), None)

    def best(self, size: Size) -> Trial | None:
        trials = self._trials_of(size)
        if len(trials) == 1:
            return trials[0]
        return self._fitting(size) or min(trials, key=lambda trial: trial.shortfall, default=None)

    def _oversize(self, trial: Trial) -> Iterator[Check]:
        """Where vibration alone has driven the size far up, another flywheel is the better cure."""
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

    def failing_at_rest(self, size: Size) -> list[bool]:
        return [trial.fails_at_rest for trial in self._trials_of(size)]
