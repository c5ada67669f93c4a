"""Periodic torque, which the factor methods of elastic couplings exclude."""

from collections.abc import Iterator

from calc.checks.case import Case
from calc.checks.record import OUR_RULE, Check
from calc.duty.model import Duty
from calc.language.text import Text, say
from calc.quantities.terms import Symbol, exceeds

PISTON_DRIVERS = ("engine", "steam_engine")
_STIFF_UP_TO = Symbol("", 50, "kW")  # below it, a stiff coupling's factors will do


def has_piston_driver(duty: Duty) -> bool:
    return duty.values.get("driver") in PISTON_DRIVERS


def has_piston_machine(duty: Duty) -> bool:
    return "pulsating" in duty.traits


def pulsates(duty: Duty) -> bool:
    return has_piston_driver(duty) or has_piston_machine(duty)


def wanted_for_vibration(duty: Duty) -> tuple[str, ...]:
    """The fields that the vibration check still lacks. For a four-stroke engine its data sheet will do."""
    inertias = () if duty.has_inertias else ("inertia1", "inertia2")
    can_estimate = duty.is_engine and duty.value("strokes") == 4
    source = () if duty.is_excited else ("displacement" if can_estimate else "excitation",)
    cylinders = ("cylinders",) if duty.is_engine else ()
    return tuple(name for name in (*inertias, *source, *cylinders) if not duty.has(name))


def wanted_for_load_orders(duty: Duty) -> tuple[str, ...]:
    if duty.has_load_orders:
        return ()
    return ("excitation_side",) if duty.harmonics else ("excitation", "excitation_side")


def in_words(fields: tuple[str, ...]) -> Text:
    *others, last = (say(f"wanted.{name}") for name in fields)
    return say("wanted.and", others=others, last=last) if others else last


def pulsation_checks(case: Case, is_excluded: bool, vibration_passed: bool, is_rated: bool) -> Iterator[Check]:
    """`is_excluded`: the maker's factors do not cover periodic torque. `is_rated`: it prints what the vibration check needs."""
    duty = case.duty
    if not pulsates(duty):
        return
    if is_excluded:
        yield _for_the_vibration_check(case, vibration_passed, is_rated)
    elif not vibration_passed and not exceeds(_STIFF_UP_TO.value, duty.power):
        yield Check(_id_for(duty), "consult", OUR_RULE, why=say("why.pulsation_stiff", power=_STIFF_UP_TO))


def _id_for(duty: Duty) -> str:
    return "engine" if has_piston_driver(duty) else "pulsation"


def _for_the_vibration_check(case: Case, vibration_passed: bool, is_rated: bool) -> Check:
    id, wants = _id_for(case.duty), wanted_for_vibration(case.duty)
    if vibration_passed:
        return case.verdict(id, "pass")
    if not is_rated or case.duty.is_behind_gearbox:
        return case.verdict(id, "consult", say("why.pulsation_not_rated" if not is_rated else "why.pulsation_geared"))
    # With nothing left to give, the vibration check's own open points say what comes next.
    why = say("why.pulsation", fields=in_words(wants)) if wants else say("why.pulsation_open")
    return Check(id, "consult", case.source, why=why, step="give", wants=wants)
