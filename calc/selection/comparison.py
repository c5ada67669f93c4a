"""All that one duty comes to: a result for each series that suits it, the recommendation, and what is doubtful about the duty."""

from functools import cached_property

from calc.catalog.model import Family
from calc.duty.fields import FROM_THE_MACHINE
from calc.duty.model import Duty
from calc.explanation.explanation import finding
from calc.explanation.remedies import remedy_for
from calc.language.notes import NoteKind
from calc.language.text import Text, say
from calc.recommendation.choice import Recommendation, recommend, ruled_out_by_vibration
from calc.recommendation.preferences import lifts
from calc.sizing.completion import completed
from calc.sizing.field_use import offers_bridge
from calc.sizing.input_warnings import warnings_about
from calc.sizing.outcome import Outcome
from calc.sizing.replacement import lacks_its_ratio
from calc.sizing.suitability import suitable_series


class Comparison:
    def __init__(self, stated: Duty) -> None:
        self.stated = stated
        self.duty = completed(stated)
        self._unranked = [Outcome(series, self.duty) for series in suitable_series(self.duty)]

    @cached_property
    def outcomes(self) -> list[Outcome]:
        """`ok`, then `consult` with a size, then the rest; lighter first within each."""
        return sorted(self._unranked, key=Outcome.rank)

    def outcomes_of(self, family: Family) -> list[Outcome]:
        """Unlike `outcomes`, this sizes no series."""
        return [outcome for outcome in self._unranked if outcome.series.family is family]

    @cached_property
    def recommendation(self) -> Recommendation | None:
        """None for a named size or an unknown load."""
        return recommend(self.duty, self._unranked) if self.duty.knows_the_load and not self.duty.size else None

    @property
    def leading(self) -> Outcome:
        """The result to show where there is room for only one."""
        return self.recommendation.outcome if self.recommendation else self._nearest_in_vibration or self.outcomes[0]

    @cached_property
    def _nearest_in_vibration(self) -> Outcome | None:
        return ruled_out_by_vibration(self._unranked) if self.duty.can_run_vibration else None

    @property
    def offers_a_choice(self) -> bool:
        return len(self._unranked) > 1

    @property
    def _unknown_torque(self) -> Outcome | None:
        """What it lacks, all series lack."""
        return self._unranked[0] if lacks_its_ratio(self.duty) else None

    @cached_property
    def wanted(self) -> list[str]:
        """The fields to ask for in place of a comparison in which most series would ask for them."""
        if self.offers_a_choice and self._unknown_torque:
            return self._unknown_torque.wanted
        if not self.offers_a_choice or self.duty.knows_the_load:
            return []
        missing = dict.fromkeys(name for outcome in self.outcomes for name in outcome.missing)
        if missing.keys() & set(FROM_THE_MACHINE) and offers_bridge(self.duty.catalog):
            return ["application", "service_factor"]
        return list(missing)

    @property
    def request(self) -> Text | None:
        if not self.wanted:
            return None
        if self._unknown_torque:
            return self._unknown_torque.obstacle
        if "application" in self.wanted and "service_factor" in self.wanted:
            return say("recommended.ask_beside_factor" if self.duty.has("service_factor") else "recommended.ask_machine")
        return say("recommended.ask_fields", fields=[self.duty.fields[name].label for name in self.wanted])

    @property
    def why_no_recommendation(self) -> Text | None:
        """Where the results alone would not show it."""
        if self.recommendation or self.duty.size or not (self.offers_a_choice and self.duty.knows_the_load):
            return None
        if self._nearest_in_vibration:
            return say("recommended.none", cause=say("recommended.vibration_fails"))
        usable = [outcome for outcome in self.outcomes if outcome.is_usable]
        if usable and lifts(self.duty) and not any(outcome.series.family.fail_safe for outcome in usable):
            return say("recommended.none", cause=say("recommended.not_fail_safe"))
        stopped = usable[0].closest_failing if usable else None
        if stopped is None:
            return None
        nearest = say("result.nearest", size=usable[0].name_of(stopped), finding=finding(stopped.worst_check))
        remedy = remedy_for(stopped, stopped.worst_check) or ""
        return say("recommended.none", cause=say("recommended.only_far_too_large", nearest=nearest, remedy=remedy))

    @cached_property
    def warnings(self) -> list[Text]:
        return list(warnings_about(self.duty, [outcome.series for outcome in self._unranked]))

    @property
    def remarks(self) -> list[Text]:
        """The warnings that put no size in doubt. The others are among each size's questions."""
        return [text for text in self.warnings if text.kind is not NoteKind.DOUBT]
