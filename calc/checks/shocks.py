"""Shocks from either side, as peaks for the series' own peak check, after DIN 740-2."""

from collections.abc import Callable
from dataclasses import replace

from calc.checks.record import OUR_RULE, Check
from calc.duty.model import Duty
from calc.language.text import say
from calc.quantities.terms import Symbol, total

PeakCheck = Callable[[str, Symbol], Check]  # the maker's own, for one size: an id and a peak in
MODEL = say("source.vibration")
_TORQUES = {"shock": "start_torque", "load_shock": "load_shock"}
_NEAR_THE_MAINS = (35.0, 85.0)  # Hz
_HEAVY_ROTORS = ("fan", "centrifuge")
_BREAKDOWN = 2.5  # an induction motor's, over its nominal torque
_USUAL_MASS_FACTOR = 0.9


def shocks_of(duty: Duty) -> list[str]:
    """The ids of the checks that the duty has a torque for."""
    return [id for id, field in _TORQUES.items() if duty.get(field)]


def shock_check(id: str, duty: Duty, peak_check: PeakCheck, inertias: tuple[Symbol, ...] | None) -> Check:
    """T_S = T_AS · J_L / (J_A + J_L) · S_A, and from the load T_LS · J_A / (J_A + J_L) · S_A.

    That is in the spring next to the shock, which carries the most. Without inertias all of it is taken to reach the coupling.
    """
    is_start, given = id == "shock", duty[_TORQUES[id]]
    share = given * total(inertias[1:] if is_start else inertias[:-1]) / total(inertias) if inertias else given
    assumes = None if inertias else say("assumed.whole_shock")
    shock = (share * duty["shock_factor"]).named("T_S" if is_start else "T_SL", "Nm", why=say(f"step.{id}"), assumes=assumes)
    if not is_start or not (duty.is_engine or duty.value("start_load") == "unloaded"):
        shock = (shock + duty.torque).named(f"{shock.name},N", "Nm", assumes=say(f"assumed.{id}_under_load"))
    return peak_check(id, shock)


def _is_on_the_mains(duty: Duty) -> bool:
    return duty.value("driver") == "electric_motor" and duty.value("supply") != "converter"


def starts_on_the_mains(duty: Duty) -> bool:
    return duty.has("start_torque") and _is_on_the_mains(duty)


def run_up_peak(duty: Duty) -> Symbol | None:
    """A fan's or a centrifuge's inertia takes nearly all that the motor gives as it starts. None where the start is known."""
    if duty.assumes_nothing or duty.is_like_for_like or duty.traits.isdisjoint(_HEAVY_ROTORS) or not _is_on_the_mains(duty):
        return None
    if duty.has("start_torque") or duty.has("peak_torque"):
        return None
    share = duty.inertias[1] / total(duty.inertias) if duty.has_inertias else _USUAL_MASS_FACTOR
    return (_BREAKDOWN * duty.torque * duty["shock_factor"] * share).named("T_S", "Nm", why=say("step.run_up"))


def run_up_check(peak: Symbol, peak_check: PeakCheck) -> Check:
    """It is our estimate, so it raises no question."""
    check = peak_check("run_up", peak)
    if check.status == "consult":
        return Check("run_up", "unchecked", OUR_RULE)
    return replace(check, assumes=say("assumed.run_up", peak=peak))


def grid_fault(duty: Duty) -> Check | None:
    is_open = "generating" in duty.traits and not (duty.has("load_shock") or duty.has("short_circuit_torque"))
    return Check("grid_fault", "unchecked", OUR_RULE) if is_open else None


def mains_start(band: tuple[float, float] | None) -> Check:
    """The air gap's torque swings at line frequency. `band` has the lowest natural frequency at the softest and the stiffest."""
    low, high = _NEAR_THE_MAINS
    if band is None:
        return Check("mains_start", "unchecked", MODEL, why=say("why.frequency_unknown"))
    if band[1] < low or band[0] > high:
        return Check("mains_start", "pass", MODEL)
    soft, stiff = (float(round(each)) for each in band)
    return Check("mains_start", "consult", MODEL, why=say("why.mains_start", soft=soft, stiff=stiff, low=low, high=high))
