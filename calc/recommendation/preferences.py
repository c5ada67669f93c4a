"""Which of the fitting couplings an experienced engineer would order. All of it is our judgement, and no family is named."""

import math
from collections.abc import Callable, Iterator

from calc.checks.needs import needs_of
from calc.checks.pulsation import has_piston_driver, pulsates
from calc.checks.record import Check
from calc.duty.model import Duty
from calc.sizing.outcome import Outcome
from calc.sizing.replacement import NOT_THE_DUTY

_SLOW, _STRONG = 100, 2500  # 1/min, Nm
_SMALL = 50  # Nm
_LONGEST_SPACER = 1000  # mm
_LIGHT_ANYHOW = 10  # kg
_TIMES_THE_LIGHTEST = 4
_RANKS = {"flexible": 0, "highly_flexible": 1, "sliding": 3}
GEAR_RANK = 2  # with disc, grid and bellows

Preference = tuple[str, Callable[[Outcome], bool]]


def lifts(duty: Duty) -> bool:
    return "lifting" in duty.traits


def is_slow_and_strong(duty: Duty) -> bool:
    return duty.speed.value < _SLOW and duty.torque.value > _STRONG


def mass_of(outcome: Outcome) -> float:
    """In kg. A size without a printed mass counts as heavy as the next larger one that has one."""
    if outcome.mass or outcome.chosen is None:
        return outcome.mass.value if outcome.mass else math.inf
    method, larger = outcome.chosen.method, outcome.series.sizes[outcome.chosen.size.index + 1 :]
    masses = (method.build(variant).mass() for size in larger for variant in method.variants(size))
    return next((mass.value for mass in masses if mass), math.inf)


def kind_of(outcome: Outcome) -> str:
    return outcome.series.family.kind


def rank_of_kind(outcome: Outcome) -> int:
    return _RANKS.get(kind_of(outcome), GEAR_RANK)


def questions_of(outcome: Outcome) -> list[Check]:
    """Its open questions, but for a hub gap: that is only a matter of moving a machine."""
    trial = outcome.chosen
    # That an old rating says nothing of the duty holds for all alike.
    questions = [check for check in trial.with_status("consult") if check is not NOT_THE_DUTY] if trial else []
    return [check for check in questions if not (check.id == "shaft_gap" and trial and trial.method.case.takes("shaft_gap"))]


def is_settled(outcome: Outcome) -> bool:
    return outcome.chosen is not None and not questions_of(outcome)


def has_the_flange(outcome: Outcome) -> bool:
    return outcome.chosen is not None and outcome.chosen.passes("sae")


def _prints_no_mass(outcome: Outcome) -> bool:
    """Then nothing says that the series is heavy."""
    return not any(size.cell("mass") for size in outcome.series.sizes) and outcome.mass is None


def _preferences(duty: Duty) -> Iterator[Preference]:
    if pulsates(duty):
        yield "pulsation", lambda each: kind_of(each) == "highly_flexible"
    if has_piston_driver(duty):
        has_stub = duty.has("shaft1")
        yield "stub_shaft" if has_stub else "flywheel", lambda each: (each.series.arrangement == "flywheel") != has_stub
    if duty.has("sae"):
        yield "flange", has_the_flange
    yield "question", is_settled
    if needs := needs_of(duty):  # where no series meets them, the other questions still count
        yield "question", lambda each: all(check.id in needs for check in questions_of(each))
    if duty.values.get("arrangement") != "limited_float":
        yield "retaining_ring", lambda each: not each.series.limited_float
    if duty.torque.value < _SMALL:
        yield "small", lambda each: kind_of(each) != "gear"
    if is_slow_and_strong(duty):
        yield "slow", lambda each: rank_of_kind(each) == GEAR_RANK
    if duty.has("shaft_gap") and duty["shaft_gap"].value <= _LONGEST_SPACER:
        yield "floating", lambda each: each.series.arrangement != "floating"


def choose(duty: Duty, candidates: list[Outcome]) -> tuple[Outcome | None, dict[Outcome, str]]:
    """The choice, and for each of the others the preference that it failed. One that would leave nothing is skipped."""
    dropped = {each: "fail_safe" for each in candidates if lifts(duty) and not each.series.family.fail_safe}
    left = [each for each in candidates if each not in dropped]
    if not left:
        return None, dropped

    def prefer(name: str, holds: Callable[[Outcome], bool]) -> None:
        if kept := list(filter(holds, left)):
            dropped.update((each, name) for each in left if each not in kept)
            left[:] = kept

    for name, holds in _preferences(duty):
        prefer(name, holds)
    heaviest = max(_LIGHT_ANYHOW, _TIMES_THE_LIGHTEST * min(map(mass_of, left)))

    def is_light(outcome: Outcome) -> bool:
        return mass_of(outcome) <= heaviest or _prints_no_mass(outcome)

    flexible = [each for each in left if kind_of(each) == "flexible"]
    is_flexible_too_heavy = bool(flexible) and not any(map(is_light, flexible))
    prefer("mass", is_light)
    if is_flexible_too_heavy and not pulsates(duty):
        prefer("heavy_rubber", lambda each: kind_of(each) != "highly_flexible")
    best = min(map(rank_of_kind, left))
    prefer("kind", lambda each: rank_of_kind(each) == best)
    return min(left, key=mass_of), dropped
