"""All that one duty comes to: a result for each series that suits it, the recommendation, and what is doubtful about the duty."""

from functools import cached_property

from calc.duty.fields import FROM_THE_MACHINE
from calc.duty.model import Duty
from calc.explanation.explanation import finding
from calc.explanation.remedies import remedy_for
from calc.language.text import Text, say
from calc.recommendation.choice import Recommendation, completed, knows_the_load, recommend
from calc.recommendation.preferences import lifts
from calc.sizing.field_use import offered_fields
from calc.sizing.input_warnings import warnings_about
from calc.sizing.likely_values import assuming, likely_values
from calc.sizing.outcome import Outcome
from calc.sizing.suitability import suitable_series


class Comparison:
    def __init__(self, duty: Duty) -> None:
        self.duty = duty
        self._unranked = [Outcome(series, duty) for series in suitable_series(duty)]

    @cached_property
    def as_given(self) -> list[Outcome]:
        """For the duty as it was given: `ok`, then `consult` with a size, then the rest; lighter first within each."""
        return sorted(self._unranked, key=Outcome.rank)

    @cached_property
    def _completed(self) -> list[Outcome]:
        """None for a named size or an unknown load, where nothing is recommended."""
        return completed(self.duty, self._unranked) if knows_the_load(self.duty) and not self.duty.size else []

    @cached_property
    def recommendation(self) -> Recommendation | None:
        return recommend(self.duty, self._completed)

    @cached_property
    def outcomes(self) -> list[Outcome]:
        """What a person sees. Beside a recommendation, all are of the duty that it completed."""
        return sorted(self._completed, key=Outcome.rank) if self.offers_a_choice and self.recommendation else self.as_given

    @property
    def leading(self) -> Outcome:
        """The result to show where there is room for only one. A single series is shown as asked."""
        return self.recommendation.outcome if self.offers_a_choice and self.recommendation else self.as_given[0]

    @property
    def offers_a_choice(self) -> bool:
        return len(self._unranked) > 1

    @cached_property
    def wanted(self) -> list[str]:
        """The fields to ask for in place of a comparison in which most series would ask for their factor."""
        if not self.offers_a_choice or knows_the_load(self.duty):
            return []
        missing = dict.fromkeys(name for outcome in self.as_given for name in outcome.missing)
        if missing.keys() & set(FROM_THE_MACHINE) and "application" in offered_fields(self.duty.catalog):
            return ["application", "service_factor"]
        return list(missing)

    @property
    def request(self) -> Text | None:
        if "application" in self.wanted and "service_factor" in self.wanted:
            return say("recommended.ask_machine")
        return (
            say("recommended.ask_fields", fields=[self.duty.fields[name].label for name in self.wanted]) if self.wanted else None
        )

    @property
    def why_no_recommendation(self) -> Text | None:
        """Where the results alone would not show it."""
        duty, usable = self.duty, [] if self.recommendation else [outcome for outcome in self.outcomes if outcome.is_usable]
        if duty.size or not (usable and self.offers_a_choice and knows_the_load(duty)):
            return None
        if lifts(duty) and not any(outcome.series.family.fail_safe for outcome in usable):
            return say("recommended.none", cause=say("recommended.not_fail_safe"))
        cause = _why_none_is_left(usable, self._completed)
        return say("recommended.none", cause=cause) if cause else None

    @cached_property
    def warnings(self) -> list[Text]:
        return [*self.duty.warnings, *warnings_about(self.duty, [outcome.series for outcome in self._unranked])]


def _why_none_is_left(usable: list[Outcome], with_assumptions: list[Outcome]) -> Text | None:
    again = {each.series: each for each in with_assumptions}
    # One that no longer fits says more than one that is far too large.
    result = next((each for each in usable if again[each.series].chosen is None), usable[0])
    rival = again[result.series]
    stopped = rival.closest_failing
    if stopped is None:
        return None
    blamed = None if rival.chosen else _to_blame(result)
    found = say("result.nearest", size=rival.name_of(stopped), finding=finding(stopped.worst_check))
    key = "recommended.not_with_assumed" if blamed else "recommended.only_far_too_large"
    return say(key, assumed=blamed, nearest=found, remedy=remedy_for(stopped, stopped.worst_check) or "")


def _to_blame(result: Outcome) -> Text:
    """The assumption with which a series no longer has a size."""
    by_shaft = {name: value for name, value in likely_values(result.duty).items() if name == "shaft1"}
    is_shaft = by_shaft and Outcome(result.series, assuming(result.duty, by_shaft)).chosen is None
    return say("reason.with_shaft1" if is_shaft else "reason.with_hours")
