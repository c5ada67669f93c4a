"""The one coupling that we recommend, and the alternatives."""

from functools import cached_property

from calc.duty.model import Duty
from calc.language.text import Text
from calc.recommendation import sentences
from calc.recommendation.preferences import OF_THE_DUTY, choose, is_jaw_type, is_rough_for_jaws, questions_of
from calc.recommendation.shortlist import Shortlist
from calc.sizing.outcome import Outcome
from calc.sizing.trial import Trial

_MOST_ALTERNATIVES = 2
_JAW_AS_ALTERNATIVE = 1500  # Nm


def _type_of(outcome: Outcome) -> str:
    """Couplings of one type are the better choice in the same cases."""
    return "jaw" if is_jaw_type(outcome.series) else outcome.series.family.kind


class Recommendation:
    def __init__(self, outcome: Outcome, every_series: list[Outcome], shortlist: Shortlist) -> None:
        self.outcome = outcome
        self._every_series, self._shortlist = every_series, shortlist

    def may_stay(self, other: Outcome) -> bool:
        """Whether a series that was chosen earlier still will do: its kind suits the duty, and it has no more questions."""
        if not self._shortlist.is_candidate(other) or self._shortlist.lost_to(other) in OF_THE_DUTY:
            return False
        return len(other.questions) <= len(self.outcome.questions)

    @cached_property
    def _losers(self) -> dict[Outcome, str | None]:
        """Each other candidate, the plainest first, with the preference that it failed."""
        return {each: self._shortlist.lost_to(each) for each in self._shortlist.candidates if each is not self.outcome}

    @cached_property
    def reasons(self) -> list[Text]:
        """Why this kind, and why this size."""
        return [sentences.for_the_kind(self.outcome, self._every_series, self._losers), sentences.for_the_size(self.outcome)]

    @cached_property
    def instead(self) -> list[tuple[Outcome, Text]]:
        """The best of other types, each with the case in which it is the better choice."""
        types: dict[str, list[Outcome]] = {}
        for each in filter(self._is_an_alternative, self._losers):
            types.setdefault(_type_of(each), []).append(each)
        best = [choose(self.outcome.duty, members)[0] for members in list(types.values())[:_MOST_ALTERNATIVES]]
        return [(each, sentences.when_better(each, self.outcome)) for each in best if each]

    def _is_an_alternative(self, other: Outcome) -> bool:
        duty, asked = self.outcome.duty, {check.id for check in questions_of(self.outcome)}
        if _type_of(other) == _type_of(self.outcome) or self._losers[other] == "fail_safe":
            return False
        if is_jaw_type(other.series) and (duty.torque.value > _JAW_AS_ALTERNATIVE or is_rough_for_jaws(duty)):
            return False
        if is_jaw_type(other.series) and duty.is_vertical:
            asked.add("orientation")
        return all(check.id in asked for check in questions_of(other))


def ruled_out_by_vibration(outcomes: list[Outcome]) -> Outcome | None:
    """The series that comes nearest, where the vibration check could run and every size that it ran for failed it."""
    if any(each.is_usable and each.chosen and each.chosen.has_run_vibration for each in outcomes):
        return None
    nearest = {each: trial.shortfall for each in outcomes if (trial := each.nearest) and _fails_only_in_motion(trial)}
    return min(nearest, key=nearest.__getitem__, default=None)


def _fails_only_in_motion(trial: Trial) -> bool:
    return not trial.fails_at_rest and trial.has_run_vibration


def recommend(duty: Duty, outcomes: list[Outcome]) -> Recommendation | None:
    if duty.can_run_vibration and ruled_out_by_vibration(outcomes):
        return None  # what is left could not be checked, and is no better for that
    choice, shortlist = choose(duty, outcomes)
    return Recommendation(choice, outcomes, shortlist) if choice else None
