"""The one coupling that we recommend, and the alternatives."""

from functools import cached_property

from calc.duty.model import Duty
from calc.language.text import Text
from calc.recommendation import sentences
from calc.recommendation.preferences import Shortlist, is_jaw_type, is_rough_for_jaws, questions_of, rank_of_kind
from calc.sizing.outcome import Outcome
from calc.sizing.trial import Trial

_MOST_ALTERNATIVES = 2
_FAR_TOO_LARGE = 0.25  # of the rated torque
_JAW_AS_ALTERNATIVE = 1500  # Nm


def _fits_only_unrated(outcome: Outcome) -> bool:
    """Far too large, and left over only because the figure that ruled out the smaller sizes is not printed for it."""
    trial = outcome.chosen
    if trial is None or not (unrated := trial.unrated) or (trial.torque_check.utilisation or 0) > _FAR_TOO_LARGE:
        return False
    return outcome.smaller is not None and any(check.id in unrated for check in outcome.smaller.with_status("fail"))


def _design_of(outcome: Outcome) -> str:
    return outcome.series.design or outcome.series.family.kind


class Recommendation:
    def __init__(self, outcome: Outcome, every_series: list[Outcome], shortlist: Shortlist) -> None:
        self.outcome = outcome
        self._every_series, self._shortlist = every_series, shortlist

    def may_stay(self, other: Outcome) -> bool:
        """Whether a series that was chosen earlier still will do: its kind suits the duty, and it has no more questions."""
        is_candidate = other is self.outcome or other in self._shortlist.dropped
        if not is_candidate or other in self._shortlist.ruled_out:
            return False
        return len(other.questions) <= len(self.outcome.questions)

    @cached_property
    def reasons(self) -> list[Text]:
        """Why this kind, and why this size."""
        kind = sentences.for_the_kind(self.outcome, self._every_series, self._shortlist.dropped)
        return [kind, sentences.for_the_size(self.outcome)]

    @cached_property
    def instead(self) -> list[tuple[Outcome, Text]]:
        """The best of other designs, each with the case in which it is the better choice."""
        designs: dict[str, list[Outcome]] = {}
        for each in sorted(filter(self._is_an_alternative, self._shortlist.dropped), key=rank_of_kind):
            designs.setdefault(_design_of(each), []).append(each)
        best = [Shortlist(self.outcome.duty, members).choice for members in designs.values()]
        return [(each, sentences.when_better(each, self.outcome)) for each in best if each][:_MOST_ALTERNATIVES]

    def _is_an_alternative(self, other: Outcome) -> bool:
        duty, asked = self.outcome.duty, {check.id for check in questions_of(self.outcome)}
        if _design_of(other) == _design_of(self.outcome) or self._shortlist.dropped[other] == "fail_safe":
            return False
        if is_jaw_type(other) and (duty.torque.value > _JAW_AS_ALTERNATIVE or is_rough_for_jaws(duty)):
            return False
        if is_jaw_type(other) and duty.is_vertical:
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
    shortlist = Shortlist(duty, [each for each in outcomes if each.is_usable and not _fits_only_unrated(each)])
    return Recommendation(shortlist.choice, outcomes, shortlist) if shortlist.choice else None
