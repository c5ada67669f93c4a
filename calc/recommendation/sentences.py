"""The sentences of a recommendation, each about the duty at hand."""

from collections.abc import Mapping

from calc.catalog.rules import SECOND_TORQUE
from calc.checks.kinds import check_name
from calc.checks.needs import is_met_by, needs_of
from calc.checks.pulsation import has_piston_driver, pulsates
from calc.checks.record import Check
from calc.language.text import Text, say
from calc.quantities.terms import Symbol
from calc.quantities.wording import whole_percent
from calc.recommendation.preferences import has_elastomer, has_the_flange, is_jaw_type, lifts, questions_of, rank_of_kind
from calc.sizing.outcome import Outcome

_SHORT_NAME = 12
# The preferences that choose a kind for its own merit. Each has the message `decided.NAME`.
_MERITS = ("heat", "slow", "offset", "spacer", "blows")


def _name(outcome: Outcome) -> str:
    """Without the order code that a designation may have, unless that is short."""
    designation = outcome.designation or outcome.series.name
    return outcome.name_of(outcome.chosen) if outcome.chosen and len(designation) > _SHORT_NAME else designation


def _kind(outcome: Outcome) -> Text:
    return say("kind_of_coupling.jaw" if is_jaw_type(outcome.series) else f"kind_of_coupling.{outcome.series.family.kind}")


def _names_of(checks: list[Check]) -> list[Text]:
    return [check_name(check.id) for check in checks]


def for_the_kind(outcome: Outcome, every_series: list[Outcome], dropped: Mapping[Outcome, str | None]) -> Text:
    """The first that applies: what the duty needs, the kind's merit, its build, and why no plainer kind will do."""
    duty, kind = outcome.duty, _kind(outcome)
    figures = {"kind": kind, "torque": duty.torque, "speed": duty.speed}
    if reason := _for_the_duty(outcome):
        return reason
    if merit := next((name for name in _MERITS if name in dropped.values()), None):
        known = {name: duty.get(name) for name in ("temperature", "radial_offset", "shaft_gap")}
        return say(f"decided.{merit}", **figures, **known)
    if reason := _for_the_build(outcome):
        return reason
    plainer = [each for each in every_series if rank_of_kind(each.series) < rank_of_kind(outcome.series)]
    if plainer:
        # The one that came closest says most.
        rival = min(plainer, key=lambda each: (rank_of_kind(each.series), dropped.get(each) == "jaw", each.rank()))
        return say("reason.rather", kind=kind, rival=_against_plainer(rival, dropped.get(rival), outcome))
    if is_jaw_type(outcome.series):
        return say("reason.light_duty", **figures)
    return say("reason.plainest" if has_elastomer(outcome.series) else "reason.suits", **figures)


def _has_brake(outcome: Outcome) -> bool:
    return outcome.duty.has_brake and outcome.series.is_built_as("brake")


def _for_the_duty(outcome: Outcome) -> Text | None:
    duty, kind = outcome.duty, _kind(outcome)
    needs = {name: need for name, need in needs_of(duty).items() if not (need.vibration or need.fail_safe or need.given)}
    if not all(is_met_by(outcome.series.family, need) for need in needs.values()):
        return say("reason.need_unmet", kind=kind)
    if needs:
        return say("reason.need_met", kind=kind, needs=list(map(check_name, needs)))
    if pulsates(duty):
        return _for_pulsation(outcome)
    if lifts(duty):
        return say("reason.lifting", kind=kind, brake=say("reason.and_brake") if _has_brake(outcome) else "")
    return None


def _for_the_build(outcome: Outcome) -> Text | None:
    kind, build = _kind(outcome), outcome.series.arrangement
    if build in ("spacer", "floating") and outcome.chosen and (gap := outcome.chosen.build.shape().gap):
        return say(f"reason.{build}", kind=kind, gap=outcome.duty.get("shaft_gap") or gap)
    if _has_brake(outcome):
        return say("reason.brake", kind=kind)
    return say("reason.vertical", kind=kind) if build == "vertical" else None


def _for_pulsation(outcome: Outcome) -> Text:
    duty = outcome.duty
    source = say("reason.from_engine" if has_piston_driver(duty) else "reason.from_machine")
    if outcome.series.family.kind != "highly_flexible":
        return say("reason.stiff_for_lifting" if lifts(duty) else "reason.stiff_for_want", source=source, kind=_kind(outcome))
    passed = outcome.chosen and any(check.id in ("engine", "pulsation") for check in outcome.chosen.with_status("pass"))
    return say("reason.isolates_checked" if passed else "reason.isolates_unchecked", source=source)


def _own_questions(rival: Outcome, chosen: Outcome) -> list[Text]:
    shared = {check.id for check in questions_of(chosen)}
    return _names_of([check for check in questions_of(rival) if check.id not in shared])


def _against_plainer(rival: Outcome, preference: str | None, chosen: Outcome) -> Text:
    """Why the kind that we would otherwise prefer is no choice."""
    name = rival.series.name
    if preference == "question":
        return say("reason.rival_asks", name=_name(rival), checks=_own_questions(rival, chosen))
    if preference == "jaw":
        return say("reason.rival_jaw", name=name)
    if preference in ("mass", "heavy_rubber") and rival.mass and chosen.mass:
        return say("reason.rival_heavy", name=_name(rival), mass=rival.mass, own=chosen.mass)
    if rival.verdict == "none" and rival.nearest:
        return say("reason.rival_fails", name=name, checks=_names_of(rival.nearest.with_status("fail")))
    if rival.method is None:
        fields = rival.missing_in_words
        return say("reason.rival_incomplete" if fields else "reason.rival_no_factor", name=name, fields=fields)
    return say("reason.rival_heavier" if preference == "mass" else "reason.rival_unfit", name=name)


def for_the_size(outcome: Outcome) -> Text:
    torque = outcome.torque_check
    share = Symbol("", float(whole_percent(torque.utilisation or 0 if torque else 0)), "%")
    load = say("reason.load", share=share, rating=torque.limit if torque else None)
    return say("reason.of_the_size", name=_name(outcome), limit=_what_set_the_size(outcome), load=load)


def _what_set_the_size(outcome: Outcome) -> Text:
    if outcome.passed_over and has_the_flange(outcome) and not outcome.passed_over.passes("sae"):
        return say("reason.has_flange")
    if outcome.passed_over:
        return say("reason.settles", checks=_names_of(outcome.settled_by_its_size))
    if outcome.smaller is None:
        return say("reason.smallest_made")
    deciding = outcome.smaller.worst_check
    if deciding.id in outcome.smaller.method.case.shafts:
        return say("reason.takes_shaft", shaft=deciding.demand)
    if deciding.id == "torque" and outcome.torque_check:
        return say("reason.carries", torque=outcome.torque_check.demand)
    if deciding.id == SECOND_TORQUE:
        return say("reason.carries_all_factors")
    return say("reason.passes", check=check_name(deciding.id))


def when_better(other: Outcome, chosen: Outcome) -> Text:
    if pulsates(other.duty) and other.series.family.kind != "highly_flexible":
        return say("when.pulsation_borne")
    if is_jaw_type(other.series):
        return say("when.jaw_upright" if other.duty.is_vertical else "when.jaw")
    if other.series.family.kind == chosen.series.family.kind == "flexible":
        return say("when.more_reserve")
    return say(f"when.{other.series.family.kind}")
