"""Shocks from either side, as peaks for the series' own peak check, after DIN 740-2."""

from collections.abc import Callable

from calc.checks.record import Check
from calc.duty.model import Duty
from calc.language.text import say
from calc.quantities.terms import Symbol, total

PeakCheck = Callable[[str, Symbol], Check]  # the maker's own, for one size: an id and a peak in
MODEL = say("source.vibration")
_TORQUES = {"shock": "start_torque", "load_shock": "load_shock"}
_NEAR_THE_MAINS = (35.0, 85.0)  # Hz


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


def starts_on_the_mains(duty: Duty) -> bool:
    return duty.has("start_torque") and duty.value("driver") == "electric_motor" and duty.value("supply") != "converter"


def mains_start(band: tuple[float, float] | None) -> Check:
    """The air gap's torque swings at line frequency. `band` has the lowest natural frequency at the softest and the stiffest."""
    low, high = _NEAR_THE_MAINS
    if band is None:
        return Check("mains_start", "unchecked", MODEL, why=say("why.frequency_unknown"))
    if band[1] < low or band[0] > high:
        return Check("mains_start", "pass", MODEL)
    soft, stiff = (float(round(each)) for each in band)
    return Check("mains_start", "consult", MODEL, why=say("why.mains_start", soft=soft, stiff=stiff, low=low, high=high))
