"""The shock of a start, as a peak for the series' own peak check."""

from calc.checks.record import Check
from calc.duty.model import Duty
from calc.language.text import say
from calc.quantities.terms import Symbol, total
from calc.vibration.train import PeakCheck


def shock_check(duty: Duty, peak_check: PeakCheck, inertias: tuple[Symbol, ...] | None) -> Check:
    """T_S = T_AS · J_L / (J_A + J_L) · S_A, in the spring next to the driver, which carries the most.

    Without inertias the whole shock is taken to reach the coupling.
    """
    share = duty["start_torque"] * total(inertias[1:]) / total(inertias) if inertias else duty["start_torque"]
    assumes = None if inertias else say("assumed.whole_shock")
    shock = (share * duty["shock_factor"]).named("T_S", "Nm", why=say("step.shock"), assumes=assumes)
    if not duty.is_engine:
        shock = (shock + duty.torque).named("T_S,N", "Nm", assumes=say("assumed.shock_under_load"))
    return peak_check("shock", shock)
