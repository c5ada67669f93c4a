"""What a torque does to a solid shaft, whoever makes the coupling."""

from dataclasses import replace
from math import pi

from calc.checks.record import OUR_RULE, Check, compare
from calc.duty.fields import SHAFTS
from calc.duty.model import Duty
from calc.language.text import say
from calc.quantities.terms import Symbol

_USUAL_SHEAR = Symbol("τ_max", 125, "N/mm²", source=OUR_RULE)  # from the nominal torque alone


def shear_stress(torque: Symbol, diameter: Symbol) -> Symbol:
    """τ = 16 T / (π d³), with T in Nm."""
    return (16_000 * torque / (Symbol("π", pi) * diameter**3)).named("τ", "N/mm²", why=say("step.shear_stress"))


def stressed_shaft(duty: Duty) -> Check | None:
    """The thinner shaft, if it could not carry the torque: then a unit is probably wrong."""
    field = min(filter(duty.states, SHAFTS), key=lambda name: duty[name].value, default=None)
    if field is None or duty.is_like_for_like:
        return None
    stress = shear_stress(duty.torque, duty[field])
    why = say("warning.stressed_shaft", field=duty.fields[field].label, diameter=duty[field], torque=duty.torque, stress=stress)
    check = compare("shaft_stress", stress, "≤", _USUAL_SHEAR, otherwise="consult", why=why)
    return replace(check, step="change", wants=(field,)) if check.status == "consult" else None
