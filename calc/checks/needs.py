"""What a factor does not cover. `catalogs/needs.toml` says what meets each need."""

from collections.abc import Iterator
from functools import lru_cache

from calc.catalog.collection import Need, Occasion
from calc.catalog.model import Family, Series
from calc.checks.case import Case
from calc.checks.pulsation import in_words, wanted_for_load_orders, wanted_for_vibration
from calc.checks.record import OUR_RULE, Check
from calc.duty.model import Duty
from calc.language.text import Text, say
from calc.quantities.terms import exceeds


@lru_cache(maxsize=2)  # every series asks
def needs_of(duty: Duty) -> dict[str, Need]:
    return _needs_with(duty, str(duty.value("supply")))


def _needs_with(duty: Duty, supply: str) -> dict[str, Need]:
    traits = {*duty.traits, supply} if duty.value("driver") == "electric_motor" else set(duty.traits)
    is_on_motor_side = not duty.is_behind_gearbox and (duty.has_gearbox or duty.has("side"))

    def holds(occasion: Occasion) -> bool:
        if not traits.issuperset(occasion.traits):
            return False
        if not (duty.has_torque or (duty.has_speed and duty.is_like_for_like)):
            return True  # a form that is being filled in asks too
        return not exceeds(occasion.from_power, duty.power) and duty.speed.value < occasion.below_speed

    return {
        name: need
        for name, need in duty.catalog.needs.items()
        if any(map(holds, need.when)) and not (need.behind_gearbox and is_on_motor_side)
    }


def depends_on_supply(duty: Duty) -> bool:
    """Whether the motor is so large that another supply would bring another need."""
    others = (supply for supply in duty.fields["supply"].choices if supply != duty.value("supply"))
    return any(_needs_with(duty, supply).keys() != needs_of(duty).keys() for supply in others)


def is_met_by(family: Family, need: Need) -> bool:
    return family.kind in need.kinds or (need.fail_safe and bool(family.fail_safe))


def factor_for_needs(case: Case) -> float:
    """The least factor with which a series of this kind meets the duty's needs; 0 if they ask for none."""
    kind = case.series.family.kind
    if not any(need.least_factor and kind in need.kinds for need in case.duty.catalog.needs.values()):
        return 0
    return max((need.least_factor for need in needs_of(case.duty).values() if kind in need.kinds), default=0)


def _reservation(series: Series, name: str, need: Need) -> Text | None:
    """Why a series that may well meet a need is still a question for its maker."""
    if series.options.get(f"{name}_on_request"):
        return say("why.on_request")
    if not is_met_by(series.family, need):
        return None
    if need.arrangement and not series.is_built_as(need.arrangement):
        return say(f"need.{name}", instead="")
    if need.declared and not series.options.get(f"built_to_{name}"):
        return say("need.not_declared")
    return None


def _unmet(name: str, need: Need, duty: Duty, is_rated: bool) -> Check:
    if need.given:
        return Check(name, "consult", OUR_RULE, why=say(f"need.{name}"), wants=tuple(need.given[:1]))
    if need.vibration and is_rated and not duty.is_behind_gearbox:
        orders = wanted_for_load_orders(duty) if need.own_orders else ()
        wants = tuple(dict.fromkeys((*wanted_for_vibration(duty), *orders)))
        instead = say("need.give", fields=in_words(wants)) if wants else say("need.settle")
        return Check(name, "consult", OUR_RULE, why=say(f"need.{name}", instead=instead), step="give", wants=wants)
    advice = say("need.calculation") if need.vibration else _on_request(duty, need)
    return Check(name, "consult", OUR_RULE, why=say(f"need.{name}", instead=advice))


def need_checks(case: Case, vibration_passed: bool, is_rated: bool) -> Iterator[Check]:
    """`is_rated`: the catalogue prints what the vibration check needs."""
    duty = case.duty
    for name, need in needs_of(duty).items():
        has_orders = not need.own_orders or duty.has_load_orders
        is_calculated = need.vibration and vibration_passed and has_orders
        if need.fail_safe and case.series.family.fail_safe is None and duty.assumes_nothing:
            yield Check(name, "unchecked", OUR_RULE)
        elif reservation := _reservation(case.series, name, need):
            yield Check(name, "consult", OUR_RULE, why=reservation)
        elif is_met_by(case.series.family, need) or is_calculated or any(map(duty.has, need.given)):
            yield Check(name, "pass", OUR_RULE)
        else:
            yield _unmet(name, need, duty, is_rated)


def _on_request(duty: Duty, need: Need) -> Text | str:
    """The makers' designs without data that would meet the need."""
    names = [
        say("need.design", maker=family.maker, name=design.name)
        for family in duty.catalog.families.values()
        for design in family.on_request
        if design.kind in need.kinds
    ]
    return say("need.on_request", names=names) if names else ""
