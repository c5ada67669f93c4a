"""Which of the fitting couplings an experienced engineer would order. All of it is our judgement, and no family is named."""

import math
from collections.abc import Callable, Iterator

from calc.checks.needs import needs_of
from calc.checks.pulsation import has_piston_driver, pulsates
from calc.checks.record import Check
from calc.duty.model import Duty
from calc.sizing.field_use import fields_read
from calc.sizing.outcome import Outcome

_JAW_TORQUE, _JAW_STARTS = 300, 120  # Nm, 1/h: the most for a jaw type
_HOT = 80  # °C
_SMALL = 50  # Nm
_SLOW, _STRONG = 100, 2500  # 1/min, Nm
_SLIDING_SPEED, _SLIDING_TORQUE, _SLIDING_OFFSET = 300, 500, 0.5  # 1/min, Nm, mm
_LONGEST_SPACER = 1000  # mm
_BLOWS_SPEED, _BLOWS_TORQUE = 500, 5000  # 1/min, Nm
_LIGHT_ANYHOW = 10  # kg
_TIMES_THE_LIGHTEST = 4
_RANKS = {"flexible": 0, "highly_flexible": 1, "disc": 2, "bellows": 2, "gear": 3, "grid": 3, "sliding": 4}
_ELASTOMERS = ("flexible", "highly_flexible")

Preference = tuple[str, Callable[[Outcome], bool]]


def lifts(duty: Duty) -> bool:
    return "lifting" in duty.traits


def mass_of(outcome: Outcome) -> float:
    """In kg. A size without a printed mass counts as heavy as the next larger one that has one."""
    if outcome.mass or outcome.chosen is None:
        return outcome.mass.value if outcome.mass else math.inf
    method, larger = outcome.chosen.method, outcome.series.sizes[outcome.chosen.size.index :]
    masses = (method.build(variant).mass() for size in larger for variant in method.variants(size))
    return next((mass.value for mass in masses if mass), math.inf)


def kind_of(outcome: Outcome) -> str:
    return outcome.series.family.kind


def rank_of_kind(outcome: Outcome) -> int:
    return _RANKS[kind_of(outcome)]


def is_jaw_type(outcome: Outcome) -> bool:
    return outcome.series.design == "jaw"


def has_elastomer(outcome: Outcome) -> bool:
    return kind_of(outcome) in _ELASTOMERS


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


def is_rough_for_jaws(duty: Duty) -> bool:
    """Whatever its torque. A jaw type's margins are the thinnest, and it would win on mass alone."""
    is_beyond = duty["starts"].value > _JAW_STARTS or duty["temperature"].value > _HOT
    return is_beyond or duty.value("load_class") == "E" or lifts(duty)


def _for_the_duty(duty: Duty) -> Iterator[Preference]:
    """What the duty asks of a coupling's kind. These weigh more than any open question."""
    if duty.torque.value > _JAW_TORQUE or is_rough_for_jaws(duty):
        yield "jaw", lambda each: not is_jaw_type(each)
    if pulsates(duty):
        yield "pulsation", lambda each: kind_of(each) == "highly_flexible"
        yield "unrated", _has_vibration_ratings
    if has_piston_driver(duty):
        has_stub = duty.has("shaft1")
        yield "stub_shaft" if has_stub else "flywheel", lambda each: (each.series.arrangement == "flywheel") != has_stub
    if duty.has("sae"):
        yield "flange", has_the_flange
        yield "flange", lambda each: "sae" in fields_read(each.series)  # else one for which there is an adapter
    if kinds := {kind for need in needs_of(duty).values() for kind in need.kinds}:
        yield "need", lambda each: kind_of(each) in kinds
    if duty["temperature"].value > _HOT:
        yield "heat", lambda each: not has_elastomer(each)


def _among_equals(duty: Duty) -> Iterator[Preference]:
    speed, torque = duty.speed.value, duty.torque.value
    if duty.values.get("arrangement") != "limited_float":
        yield "retaining_ring", lambda each: not each.series.limited_float
    if torque < _SMALL:
        # At a motor's speed a sliding disc is the worse choice.
        yield "small", lambda each: rank_of_kind(each) < _RANKS["gear"] or (kind_of(each) == "sliding" and speed < _SLIDING_SPEED)
    if speed < _SLOW and torque > _STRONG:
        yield "slow", lambda each: rank_of_kind(each) == _RANKS["gear"]
    offset = duty.get("radial_offset")
    if offset and offset.value >= _SLIDING_OFFSET and speed < _SLIDING_SPEED and torque < _SLIDING_TORQUE:
        yield "offset", lambda each: kind_of(each) == "sliding"
    if duty.has("shaft_gap") and duty["shaft_gap"].value <= _LONGEST_SPACER:
        yield "floating", lambda each: each.series.arrangement != "floating"
        yield "spacer", lambda each: each.series.arrangement == "spacer" and kind_of(each) == "disc"
    if duty.value("load_class") == "E" and speed >= _BLOWS_SPEED and torque <= _BLOWS_TORQUE:
        yield "blows", lambda each: kind_of(each) == "highly_flexible"


class Shortlist:
    """Narrowed by one preference after the other. One that would leave nothing is skipped."""

    def __init__(self, duty: Duty, candidates: list[Outcome]) -> None:
        self._duty = duty
        # The preference that each loser failed, in the order in which they lost.
        self.dropped = {each: "fail_safe" for each in candidates if lifts(duty) and not each.series.family.fail_safe}
        self._left = [each for each in candidates if each not in self.dropped]
        for name, holds in _for_the_duty(duty):
            self._prefer(name, holds)
        self.ruled_out = set(self.dropped)  # of a kind that does not suit the duty
        self.choice = self._choose() if self._left else None

    def _prefer(self, name: str, holds: Callable[[Outcome], bool]) -> None:
        if kept := list(filter(holds, self._left)):
            self.dropped.update((each, name) for each in self._left if each not in kept)
            self._left = kept

    def _prefer_least(self, name: str, measure: Callable[[Outcome], float]) -> None:
        measured = {each: measure(each) for each in self._left}
        least = min(measured.values())
        self._prefer(name, lambda each: measured[each] == least)

    def _choose(self) -> Outcome:
        self._prefer_least("question", lambda each: len(questions_of(each)))
        for name, holds in _among_equals(self._duty):
            self._prefer(name, holds)
        self._prefer_light_ones()
        self._prefer_least("kind", rank_of_kind)
        self._prefer("keys", _keys_can_pass)
        if kind_of(self._left[0]) == "flexible":
            self._prefer_least("question", lambda each: len(each.questions))
        self._prefer("unweighed", lambda each: each.mass is not None)
        self._prefer_least("heavier", mass_of)
        return self._left[0]

    def _prefer_light_ones(self) -> None:
        flexible = [each for each in self._left if kind_of(each) == "flexible"]
        if flexible and not any(map(self._light_enough(), flexible)) and not pulsates(self._duty):
            self._prefer("heavy_rubber", lambda each: kind_of(each) != "highly_flexible")
        self._prefer("mass", self._light_enough())

    def _light_enough(self) -> Callable[[Outcome], bool]:
        heaviest = max(_LIGHT_ANYHOW, _TIMES_THE_LIGHTEST * min(map(mass_of, self._left)))
        return lambda outcome: mass_of(outcome) <= heaviest or _prints_no_mass(outcome)
