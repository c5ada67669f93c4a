"""Which of the fitting couplings an experienced engineer would order. All of it is our judgement, and no family is named."""

import math
from copy import copy
from functools import cache

from calc.catalog.model import Series
from calc.checks.needs import needs_of
from calc.checks.pulsation import has_piston_driver, pulsates
from calc.checks.record import Check
from calc.duty.model import Duty
from calc.recommendation.shortlist import Holds, Shortlist
from calc.sizing.field_use import fields_read
from calc.sizing.outcome import Outcome

_JAW_TORQUE, _JAW_STARTS = 300, 120  # Nm, 1/h: the most for a jaw type
_HOT = 80  # °C
_SMALL = 50  # Nm
_SLOW, _STRONG = 100, 2500  # 1/min, Nm
_SLIDING_SPEED, _SLIDING_TORQUE, _SLIDING_OFFSET = 300, 500, 0.5  # 1/min, Nm, mm
_LONGEST_SPACER = 1000  # mm
_BLOWS_SPEED, _BLOWS_TORQUE = 500, 5000  # 1/min, Nm
_FAR_TOO_LARGE = 0.25  # of the rated torque
_LIGHT_ANYHOW = 10  # kg
_TIMES_THE_LIGHTEST = 4
_RANKS = {"flexible": 0, "highly_flexible": 1, "disc": 2, "bellows": 2, "gear": 3, "grid": 3, "sliding": 4}
_ELASTOMERS = ("flexible", "highly_flexible")

# The preferences that say which kinds suit a duty at all. They weigh more than any open question.
OF_THE_DUTY = ("fail_safe", "jaw", "pulsation", "unrated", "flywheel", "flange", "need", "heat")


def lifts(duty: Duty) -> bool:
    return "lifting" in duty.traits


def mass_of(outcome: Outcome) -> float:
    """In kg. A size without a printed mass counts as heavy as the next larger one that has one."""
    if outcome.mass or outcome.chosen is None:
        return outcome.mass.value if outcome.mass else math.inf
    method, larger = outcome.chosen.method, outcome.series.sizes[outcome.chosen.size.index :]
    masses = (method.build(variant).mass() for size in larger for variant in method.variants(size))
    return next((mass.value for mass in masses if mass), math.inf)


def rank_of_kind(series: Series) -> int:
    return _RANKS[series.family.kind]


def is_jaw_type(series: Series) -> bool:
    return series.design == "jaw"


def has_elastomer(series: Series) -> bool:
    return series.family.kind in _ELASTOMERS


def questions_of(outcome: Outcome) -> list[Check]:
    """Those that weigh against its kind. Keys, a hub gap and what one answer makes a condition are not worth the wrong one."""
    questions = outcome.chosen.questions_of_substance if outcome.chosen else []
    return [check for check in questions if not (check.kind.is_key or (check.kind.is_condition and check.next_step == "give"))]


def has_the_flange(outcome: Outcome) -> bool:
    return outcome.chosen is not None and outcome.chosen.passes("sae")


def _has_vibration_ratings(outcome: Outcome) -> bool:
    return outcome.chosen is not None and outcome.chosen.size.get("T_KW") is not None


def _keys_can_pass(outcome: Outcome) -> bool:
    return outcome.chosen is not None and not any(check.kind.is_key for check in outcome.chosen.questions_of_substance)


def _prints_no_mass(outcome: Outcome) -> bool:
    """Then nothing says that the series is heavy."""
    return mass_of(outcome) == math.inf and not any(size.cell("mass") for size in outcome.series.sizes)


def _fits_only_unrated(outcome: Outcome) -> bool:
    """Far too large, and left over only because the figure that ruled out the smaller sizes is not printed for it."""
    trial = outcome.chosen
    if trial is None or not (unrated := trial.unrated) or (trial.torque_check.utilisation or 0) > _FAR_TOO_LARGE:
        return False
    return outcome.smaller is not None and any(check.id in unrated for check in outcome.smaller.with_status("fail"))


def is_rough_for_jaws(duty: Duty) -> bool:
    """Whatever its torque. A jaw type's margins are the thinnest, and it would win on mass alone."""
    is_beyond = duty["starts"].value > _JAW_STARTS or duty["temperature"].value > _HOT
    return is_beyond or duty.value("load_class") == "E" or lifts(duty)


def choose(duty: Duty, outcomes: list[Outcome]) -> tuple[Outcome | None, Shortlist]:
    # The likeliest first, so that the fewest series are sized.
    plainest_first = sorted(outcomes, key=lambda each: (rank_of_kind(each.series), not is_jaw_type(each.series)))
    shortlist = Shortlist(duty, plainest_first, cache(lambda each: each.is_usable and not _fits_only_unrated(each)))
    _for_the_duty(shortlist)
    shortlist.prefer_fewest("question", lambda each: len(questions_of(each)))
    _for_the_build(shortlist)
    _light_ones(shortlist)
    plainest = shortlist.first_left()
    if plainest is None:
        return None, shortlist
    shortlist.prefer_series("kind", lambda series: rank_of_kind(series) == rank_of_kind(plainest.series))
    shortlist.prefer("keys", _keys_can_pass)
    if plainest.series.family.kind == "flexible":
        shortlist.prefer_fewest("any_question", lambda each: len(each.questions))
    shortlist.prefer("unweighed", lambda each: each.mass is not None)
    return _lightest(shortlist), shortlist


def _for_the_duty(shortlist: Shortlist) -> None:
    duty, prefer = shortlist.duty, shortlist.prefer_series
    if lifts(duty):
        shortlist.require_series("fail_safe", lambda series: bool(series.family.fail_safe))
    if duty.torque.value > _JAW_TORQUE or is_rough_for_jaws(duty):
        prefer("jaw", lambda series: not is_jaw_type(series))
    if pulsates(duty):
        prefer("pulsation", lambda series: series.family.kind == "highly_flexible")
        shortlist.prefer("unrated", _has_vibration_ratings)
    if has_piston_driver(duty):
        prefer("flywheel", lambda series: (series.arrangement == "flywheel") != duty.has("shaft1"))
    if duty.has("sae"):
        shortlist.prefer("flange", has_the_flange)
        prefer("flange", lambda series: "sae" in fields_read(series))  # else one for which there is an adapter
    if kinds := {kind for need in needs_of(duty).values() for kind in need.kinds}:
        prefer("need", lambda series: series.family.kind in kinds)
    if duty["temperature"].value > _HOT:
        prefer("heat", lambda series: not has_elastomer(series))


def _is_slow_and_offset(duty: Duty) -> bool:
    offset, is_slow_and_light = (
        duty.get("radial_offset"),
        duty.speed.value < _SLIDING_SPEED and duty.torque.value < _SLIDING_TORQUE,
    )
    return is_slow_and_light and offset is not None and offset.value >= _SLIDING_OFFSET


def _for_the_build(shortlist: Shortlist) -> None:
    duty, prefer = shortlist.duty, shortlist.prefer_series
    speed, torque = duty.speed.value, duty.torque.value
    if duty.values.get("arrangement") != "limited_float":
        prefer("retaining_ring", lambda series: not series.limited_float)
    if torque < _SMALL:
        # At a motor's speed a sliding disc is worse still.
        unwanted = {_RANKS["gear"]} if speed < _SLIDING_SPEED else {_RANKS["gear"], _RANKS["sliding"]}
        prefer("small", lambda series: rank_of_kind(series) not in unwanted)
    if speed < _SLOW and torque > _STRONG:
        prefer("slow", lambda series: rank_of_kind(series) == _RANKS["gear"])
    if _is_slow_and_offset(duty):
        prefer("offset", lambda series: series.family.kind == "sliding")
    if duty.has("shaft_gap") and duty["shaft_gap"].value <= _LONGEST_SPACER:
        prefer("floating", lambda series: series.arrangement != "floating")
        prefer("spacer", lambda series: series.arrangement == "spacer" and series.family.kind == "disc")
    if duty.value("load_class") == "E" and speed >= _BLOWS_SPEED and torque <= _BLOWS_TORQUE:
        prefer("blows", lambda series: series.family.kind == "highly_flexible")


def _light_ones(shortlist: Shortlist) -> None:
    """Rubber is no better for being a little lighter than a flexible coupling that is too heavy."""
    flexible = [each for each in shortlist.series_left if each.series.family.kind == "flexible"]
    is_light = _light_beside(copy(shortlist))
    is_too_heavy = shortlist.first_left(flexible) and not any(map(is_light, filter(shortlist.is_left, flexible)))
    if is_too_heavy and not pulsates(shortlist.duty):
        shortlist.prefer_series("heavy_rubber", lambda series: series.family.kind != "highly_flexible")
        is_light = _light_beside(copy(shortlist))
    shortlist.prefer("mass", is_light)


def _light_beside(rivals: Shortlist) -> Holds:
    """`rivals` is a copy, since later preferences must not change which is the lightest."""

    @cache
    def is_light(outcome: Outcome) -> bool:
        mass = mass_of(outcome)
        if mass <= _LIGHT_ANYHOW or _prints_no_mass(outcome):
            return True
        far_less = mass / _TIMES_THE_LIGHTEST
        return not any(
            each.may_weigh_less_than(far_less) and rivals.is_left(each) and mass_of(each) < far_less
            for each in rivals.series_left
        )

    return is_light


def _lightest(shortlist: Shortlist) -> Outcome | None:
    lightest = None
    for each in shortlist.series_left:
        if lightest and not each.may_weigh_less_than(mass_of(lightest)):
            continue
        if shortlist.is_left(each) and (lightest is None or mass_of(each) < mass_of(lightest)):
            lightest = each
    return lightest
