"""Rules that several makers word alike."""

from calc.catalog.model import Size
from calc.checks.case import Case
from calc.checks.frequency import frequency_factor
from calc.checks.record import Check, compare
from calc.methods.base import Method
from calc.quantities.terms import Symbol


def speed(case: Case, size: Size) -> Check:
    return compare("speed", case.duty.top_speed, "≤", size["n_max"])


def peak(method: Method, size: Size) -> Check:
    given = method.duty.peak
    return method.peak_check("peak_torque", given, size) if given else method.case.unchecked("peak_torque", size.get("T_Kmax"))


def vibratory_torque(case: Case, size: Size, temperature_factor: Symbol) -> Check:
    """T_W · S_t · S_f ≤ T_KW."""
    given = case.duty.get("vibratory_torque")
    if given is None:
        return case.unchecked("vibratory_torque", size["T_KW"])
    demand = given * temperature_factor * frequency_factor(case.duty["vibratory_frequency"])
    return compare("vibratory_torque", demand.named("T_W,req", "Nm"), "≤", size["T_KW"])
