"""The sentences of a recommendation, each about the duty at hand."""

from collections.abc import Mapping

from calc.checks.kinds import check_name
from calc.checks.needs import needs_of
from calc.checks.pulsation import has_piston_driver, in_words, pulsates, wanted_for_vibration
from calc.checks.record import Check
from calc.language.text import Text, say
from calc.quantities.terms import Symbol
from calc.quantities.wording import whole_percent
from calc.recommendation.preferences import (
    GEAR_RANK,
    has_the_flange,
    is_slow_and_strong,
    lifts,
    mass_of,
    questions_of,
    rank_of_kind,
)
from calc.sizing.outcome import Outcome

_SHORT_NAME = 12


def _name(outcome: Outcome) -> str:
    """Without the order code that a designation may have, unless that is short."""
    designation = outcome.designation or outcome.series.name
    return outcome.name_of(outcome.chosen) if outcome.chosen and len(designation) > _SHORT_NAME else designation


def _kind(outcome: Outcome) -> Text:
    return say(f"kind_of_coupling.{outcome.series.family.kind}")


def _names_of(checks: list[Check]) -> list[Text]:
    return [say(f"check.{check.id}") for check in checks]


def for_the_kind(outcome: Outcome, every_series: list[Outcome], dropped: Mapping[Outcome, str]) -> Text:
    """The first that applies: what the duty needs, what it is built as, and why no plainer kind will do."""
    if reason := _for_the_duty(outcome) or _for_the_build(outcome):
        return reason
    duty, kind = outcome.duty, _kind(outcome)
    if is_slow_and_strong(duty) and rank_of_kind(outcome) == GEAR_RANK:
        return say("reason.slow", kind=kind, speed=duty.speed, torque=duty.torque)
    plainer = [each for each in every_series if rank_of_kind(each) < rank_of_kind(outcome)]
    if plainer:
        rival = min(plainer, key=lambda each: (rank_of_kind(each), each.rank()))
        return say("reason.rather", kind=kind, rival=_against_plainer(rival, dropped.get(rival, ""), outcome))
    key = "reason.plainest" if rank_of_kind(outcome) < GEAR_RANK else "reason.suits"
    return say(key, kind=kind, torque=duty.torque, speed=duty.speed)


def _has_brake(outcome: Outcome) -> bool:
    return outcome.duty.has_brake and outcome.series.is_built_as("brake")


def _for_the_duty(outcome: Outcome) -> Text | None:
    duty, kind = outcome.duty, _kind(outcome)
    needs = {name: need for name, need in needs_of(duty).items() if not (need.vibration or need.fail_safe or need.given)}
    if any(outcome.series.family.kind not in need.kinds for need in needs.values()):
        return say("reason.need_unmet", kind=kind)
    if needs:
        return say("reason.need_met", kind=kind, needs=list(map(check_name, needs)))
    if pulsates(duty):
        return _for_pulsation(outcome)
    return say("reason.lifting", kind=kind, brake=say("reason.and_brake") if _has_brake(outcome) else "") if lifts(duty) else None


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
        return say("reason.not_isolated_lifting" if lifts(duty) else "reason.not_isolated", source=source, kind=_kind(outcome))
    passed = outcome.chosen and any(check.id in ("engine", "pulsation") for check in outcome.chosen.with_status("pass"))
    wanted = () if passed or duty.is_behind_gearbox else wanted_for_vibration(duty)
    step = say("reason.vibration_passed" if passed else "reason.vibration_open")
    step = say("reason.vibration_next", fields=in_words(wanted)) if wanted else step
    return say("reason.isolates", source=source, step=step)


def _own_questions(rival: Outcome, chosen: Outcome) -> list[Text]:
    shared = {check.id for check in questions_of(chosen)}
    return _names_of([check for check in questions_of(rival) if check.id not in shared])


def _against_plainer(rival: Outcome, preference: str, chosen: Outcome) -> Text:
    """Why the kind that we would otherwise prefer is no choice."""
    name = rival.series.name
    if preference == "question":
        return say("reason.rival_asks", name=_name(rival), checks=_own_questions(rival, chosen))
    if preference == "mass" and rival.mass and chosen.mass:
        return say("reason.rival_heavy", name=_name(rival), mass=rival.mass, own=chosen.mass)
    if rival.verdict == "none" and rival.nearest:
        return say("reason.rival_fails", name=name, checks=_names_of(rival.nearest.with_status("fail")))
    if rival.method is None:
        fields = rival.missing_in_words
        return say("reason.rival_incomplete" if fields else "reason.rival_no_factor", name=name, fields=fields)
    return say("reason.rival_heavier" if preference == "mass" else "reason.rival_unsuited", name=name)


def for_the_size(outcome: Outcome) -> Text | None:
    trial, smaller, torque = outcome.chosen, outcome.smaller, outcome.torque_check
    if trial is None or torque is None:
        return None
    load = say("reason.load", share=Symbol("", float(whole_percent(torque.utilisation or 0)), "%"), rating=torque.limit)
    deciding = smaller.worst_check if smaller else None
    if outcome.passed_over and has_the_flange(outcome):
        limit = say("reason.has_flange")
    elif outcome.passed_over:
        limit = say("reason.asks_nothing", checks=_names_of(outcome.passed_over.with_status("consult")))
    elif deciding is None:
        limit = say("reason.smallest_made")
    elif deciding.id in trial.method.case.shafts:
        limit = say("reason.takes_shaft", shaft=deciding.demand)
    elif deciding.id == "torque":
        limit = say("reason.carries", torque=torque.demand)
    else:
        limit = say("reason.passes", check=say(f"check.{deciding.id}"))
    absent = [name for name in trial.method.case.shafts if not outcome.duty.has(name)]
    bores = say(f"reason.unchecked_{absent[0] if len(absent) == 1 else 'shafts'}") if absent else ""
    return say("reason.size", name=_name(outcome), limit=limit, load=load, bores=bores)


def against(lighter: Outcome, preference: str, chosen: Outcome) -> Text:
    family = lighter.series.family
    if preference == "question":
        why = say("against.question", checks=_own_questions(lighter, chosen))
    elif preference == "kind":
        stiff = "greased" if family.lubricated else "stiff"
        why = say(f"against.{stiff if rank_of_kind(lighter) == GEAR_RANK else family.kind}")
    else:
        why = say(f"against.{preference}")
    key = "reason.passed_over" if chosen.mass else "reason.passed_over_unweighed"
    return say(key, name=_name(lighter), mass=lighter.mass, own=chosen.mass, why=why)


def when_better(other: Outcome, chosen: Outcome) -> Text:
    kind = other.series.family.kind
    if pulsates(other.duty) and kind != "highly_flexible":
        return say("when.pulsation_borne")
    is_lighter = mass_of(other) < mass_of(chosen)
    return say("when.lighter" if rank_of_kind(other) == GEAR_RANK and is_lighter else f"when.{kind}", mass=other.mass)
