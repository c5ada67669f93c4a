"""Periodic torque, which the factor methods of elastic couplings exclude."""

from calc.checks.case import Case
from calc.checks.record import Check
from calc.duty.model import Duty
from calc.language.text import Text, say

PISTON_DRIVERS = ("engine", "steam_engine")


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
    return tuple(name for name in (*inertias, *source, *(["cylinders"] if duty.is_engine else [])) if not duty.has(name))


def wanted_for_load_orders(duty: Duty) -> tuple[str, ...]:
    return () if duty.has_load_orders else (*(() if duty.harmonics else ("excitation",)), "excitation_side")


def in_words(fields: tuple[str, ...]) -> Text:
    *others, last = (say(f"wanted.{name}") for name in fields)
    return say("wanted.and", others=others, last=last) if others else last


def pulsating_torque(case: Case, vibration_passed: bool, is_rated: bool) -> Check:
    """`is_rated`: the catalogue prints what the vibration check needs."""
    id, wants = "engine" if has_piston_driver(case.duty) else "pulsation", wanted_for_vibration(case.duty)
    if vibration_passed:
        return case.verdict(id, "pass")
    if not is_rated or case.duty.is_behind_gearbox:
        return case.verdict(id, "consult", say("why.pulsation_not_rated" if not is_rated else "why.pulsation_geared"))
    # With nothing left to give, the vibration check's own open points say what comes next.
    why = say("why.pulsation", fields=in_words(wants)) if wants else say("why.pulsation_open")
    return Check(id, "consult", case.source, why=why, step="give", wants=wants)
