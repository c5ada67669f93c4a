"""Vibration and shocks, where the torsional model cannot run or does not tell all."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from calc.checks.pulsation import has_piston_driver, has_piston_machine, wanted_for_load_orders
from calc.checks.record import Check
from calc.checks.shocks import MODEL, PeakCheck, shock_check, shocks_of
from calc.duty.model import Duty
from calc.language.text import say
from calc.methods.build import Build
from calc.sizing.completion import with_values

if TYPE_CHECKING:
    from calc.vibration.analysis import Analysis


def without_a_model(duty: Duty, build: Build, peak_check: PeakCheck) -> Iterator[Check]:
    """An inertia is missing: a machine's, or the coupling's own."""
    why = say("why.no_coupling_inertia" if duty.has_inertias else "why.no_inertias")
    wants = () if duty.has_inertias else tuple(name for name in ("inertia1", "inertia2") if not duty.has(name))
    for id in shocks_of(duty):
        yield _shock_by_its_bounds(id, duty, peak_check) or Check(id, "consult", MODEL, why=why, wants=wants)
    # A displacement alone is no request for the check: a gear coupling needs none.
    if duty.harmonics or duty.can_run_vibration:
        yield Check("vibration", "consult", MODEL, why=why, wants=wants)
        return
    yield Check("vibration", "unchecked", MODEL, why=why if len(wants) < 2 else None)
    if duty.has_inertias and (build.stiffness() or duty.has("stiffness")):
        yield Check("resonance", "consult", MODEL, why=why)


def _shock_by_its_bounds(id: str, duty: Duty, peak_check: PeakCheck) -> Check | None:
    """It passes if it would with any inertias, and fails if it does with the machines' alone."""
    if (worst := shock_check(id, duty, peak_check, None)).status == "pass":
        return worst
    rough = shock_check(id, duty, peak_check, duty.inertias) if duty.has_inertias else None
    return rough if rough and rough.status == "fail" else None


def about_the_driven_machine(analysis: "Analysis") -> Check | None:
    """A piston machine excites the driven side. Where nothing else pulsates, the orders that were typed may be its own."""
    duty = analysis.duty
    if not has_piston_machine(duty) or duty.has_load_orders:
        return None
    if has_piston_driver(duty) or not duty.harmonics:
        return Check("excitation_side", "consult", MODEL, why=say("why.load_orders"), wants=wanted_for_load_orders(duty))
    if duty.has("excitation_side"):
        return None
    from_the_load = analysis.of_duty(with_values(duty, {"excitation_side": "load"}))
    if any(check.status == "fail" for check in from_the_load.checks()):
        return Check("excitation_side", "consult", MODEL, why=say("why.excitation_side"), wants=("excitation_side",))
    return None
