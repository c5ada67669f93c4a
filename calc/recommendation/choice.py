"""The one coupling that we recommend, what it assumes, and the alternatives."""

from functools import cached_property

from calc.duty.fields import FACTORS
from calc.duty.model import Duty
from calc.language.text import Text
from calc.recommendation import sentences
from calc.recommendation.preferences import choose, has_the_flange, is_settled, kind_of, mass_of, rank_of_kind
from calc.sizing.field_use import fields_read
from calc.sizing.likely_values import FULL_DAY, about_assumed, assuming, likely_values
from calc.sizing.outcome import Outcome

_MOST_ALTERNATIVES = 2
_SIZES_FOR_A_FLANGE = 4
_FAR_TOO_LARGE = 0.25  # of the rated torque
_NOTABLY_LIGHTER = 0.8  # of the recommended coupling's mass


def knows_the_load(duty: Duty) -> bool:
    return duty.is_like_for_like or any(map(duty.has, ("application", *FACTORS, *duty.catalog.inputs)))


def completed(duty: Duty, results: list[Outcome]) -> list[Outcome]:
    """Each series' result with what a recommendation assumes, in the size that competes for it."""
    likely, duties, found = likely_values(duty), dict[tuple[str, ...], Duty](), []
    for result in results:
        read = fields_read(result.series)
        assumed = {name: value for name, value in likely.items() if name in read}
        if assumed and tuple(assumed) not in duties:
            duties[tuple(assumed)] = assuming(duty, assumed)
        found.append(_without_questions(Outcome(result.series, duties[tuple(assumed)], assumed) if assumed else result))
    needs_adapter = duty.has("sae") and not any(map(has_the_flange, found))
    return list(map(_with_the_flange, found)) if needs_adapter else found


def _without_questions(outcome: Outcome) -> Outcome:
    alternative = None if is_settled(outcome) else outcome.alternative
    return outcome.from_size(alternative.size.index) if alternative else outcome


def _with_the_flange(outcome: Outcome) -> Outcome:
    """A somewhat larger size that needs no adapter, if there is one."""
    larger = outcome
    for _ in range(_SIZES_FOR_A_FLANGE if "sae" in fields_read(outcome.series) else 0):
        if larger.chosen:
            larger = outcome.from_size(larger.chosen.size.index + 1)
        if has_the_flange(larger):
            return larger
    return outcome


def fits_only_unrated(outcome: Outcome) -> bool:
    """Far too large, and left over only because the figure that ruled out the smaller sizes is not printed for it."""
    trial = outcome.chosen
    if trial is None or not (unrated := trial.unrated) or (trial.torque_check.utilisation or 0) > _FAR_TOO_LARGE:
        return False
    return outcome.smaller is not None and any(check.id in unrated for check in outcome.smaller.with_status("fail"))


class Recommendation:
    def __init__(self, duty: Duty, outcome: Outcome, rows: list[Outcome], dropped: dict[Outcome, str]) -> None:
        """`rows` has each series' result for the completed duty, and `dropped` the preference that each loser failed."""
        self.outcome = outcome
        self._duty, self._rows, self._dropped = duty, rows, dropped

    @property
    def assumed(self) -> dict[str, float]:
        return ({} if self._duty.has("hours") else {"hours": FULL_DAY}) | dict(self.outcome.assumed)

    @property
    def assumptions(self) -> list[Text]:
        return about_assumed(self._duty, self.assumed)

    @cached_property
    def reasons(self) -> list[Text]:
        """Why this kind, why this size, and why not a lighter one."""
        kind = sentences.for_the_kind(self.outcome, self._rows, self._dropped)
        return list(filter(None, [kind, sentences.for_the_size(self.outcome), self._about_lighter_ones()]))

    def _about_lighter_ones(self) -> Text | None:
        lightest = min((each for each in self._dropped if each.mass), key=mass_of, default=None)
        if lightest is None or mass_of(lightest) > _NOTABLY_LIGHTER * mass_of(self.outcome):
            return None
        return sentences.against(lightest, self._dropped[lightest], self.outcome)

    @cached_property
    def instead(self) -> list[tuple[Outcome, Text]]:
        """The best of each other kind that has no open question of its own, with the case in which it is the better choice."""
        kinds: dict[str, list[Outcome]] = {}
        for each in sorted((row for row in self._rows if row in self._dropped), key=rank_of_kind):
            if kind_of(each) != kind_of(self.outcome) and is_settled(each):
                kinds.setdefault(kind_of(each), []).append(each)
        best = list(filter(None, (choose(self._duty, members)[0] for members in kinds.values())))
        return [(each, sentences.when_better(each, self.outcome)) for each in best[:_MOST_ALTERNATIVES]]


def recommend(duty: Duty, rows: list[Outcome]) -> Recommendation | None:
    """`rows` are from `completed`."""
    outcome, dropped = choose(duty, [each for each in rows if each.is_usable and not fits_only_unrated(each)])
    return Recommendation(duty, outcome, rows, dropped) if outcome else None
