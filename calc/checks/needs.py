"""What a factor does not cover. `catalogs/needs.toml` says what meets each need."""

from collections.abc import Iterator

from calc.catalog.collection import Need
from calc.checks.case import Case
from calc.checks.pulsation import in_words, wanted_for_load_orders, wanted_for_vibration
from calc.checks.record import OUR_RULE, Check
from calc.duty.model import Duty
from calc.language.text import Text, say
from calc.quantities.terms import exceeds


def needs_of(duty: Duty) -> dict[str, Need]:
    supply = duty.value("supply") if duty.value("driver") == "electric_motor" else None
    is_on_motor_side = not duty.is_behind_gearbox and (duty.has_gearbox or duty.has("side"))
    return {
        name: need
        for name, need in duty.catalog.needs.items()
        if (name in duty.traits or name == supply)
        and not exceeds(need.from_power, duty.power)
        and not (need.behind_gearbox and is_on_motor_side)
    }


def depends_on_supply(duty: Duty) -> bool:
    """Whether the motor is so large that another supply would bring a need."""
    needs = (need for name, need in duty.catalog.needs.items() if name in duty.fields["supply"].choices)
    return duty.value("driver") == "electric_motor" and any(not exceeds(need.from_power, duty.power) for need in needs)


def need_checks(case: Case, vibration_passed: bool, is_rated: bool) -> Iterator[Check]:
    """`is_rated`: the catalogue prints what the vibration check needs."""
    duty = case.duty
    for name, need in needs_of(duty).items():
        has_orders = not need.own_orders or duty.has_load_orders
        if case.series.family.kind in need.kinds or (need.vibration and vibration_passed and has_orders):
            yield Check(name, "pass", OUR_RULE)
        elif need.vibration and is_rated and not duty.is_behind_gearbox:
            wants = tuple(dict.fromkeys((*wanted_for_vibration(duty), *(() if has_orders else wanted_for_load_orders(duty)))))
            instead = say("need.give", fields=in_words(wants)) if wants else say("need.settle")
            yield Check(name, "consult", OUR_RULE, why=say(f"need.{name}", instead=instead), step="give", wants=wants)
        else:
            advice = say("need.calculation") if need.vibration else _on_request(duty, need)
            yield Check(name, "consult", OUR_RULE, why=say(f"need.{name}", instead=advice))


def _on_request(duty: Duty, need: Need) -> Text | str:
    """The makers' designs without data that would meet the need."""
    names = [
        say("need.design", maker=family.maker, name=design.name)
        for family in duty.catalog.families.values()
        for design in family.on_request
        if design.kind in need.kinds
    ]
    return say("need.on_request", names=names) if names else ""
