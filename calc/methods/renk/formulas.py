"""RENK's formula collection, in its units: mm, kg, N/mm² and 1/min."""

from calc.language.text import say
from calc.quantities.terms import Symbol, root

YOUNGS_MODULUS = Symbol("E", 206_000, "N/mm²")
SHEAR_MODULUS = Symbol("G", 79_500, "N/mm²")
DENSITY = Symbol("ρ", 7.85e-6, "kg/mm³")


def shaft_section(diameter: Symbol) -> tuple[Symbol, Symbol]:
    """A solid shaft's second moment of area and mass per millimetre."""
    return (
        (diameter**4 / 20.37).named("I_axial", "mm⁴", why=say("step.second_moment")),
        (6.165 * diameter**2 / 1e6).named("G_1", "kg/mm", why=say("step.mass_per_length")),
    )


def tube_section(inertia_per_10: Symbol, mass_per_10: Symbol) -> tuple[Symbol, Symbol]:
    """The same for a spacer's tube, whose diameters are not printed."""
    second_moment = inertia_per_10 * 1e6 / (20 * DENSITY)
    return (
        second_moment.named("I_axial", "mm⁴", why=say("step.second_moment"), assumes=say("assumed.tube")),
        (mass_per_10 / 10).named("G_1", "kg/mm", why=say("step.mass_per_length")),
    )


def critical_speed(second_moment: Symbol, mass_per_mm: Symbol, tooth_distance: Symbol) -> Symbol:
    """n_k = 300 · √(78.3 · E · I_axial / (G_1 · l_b⁴)).

    >>> round(critical_speed(*shaft_section(Symbol("d", 55)), Symbol("l_b", 1388)).value)
    3069
    """
    speed = 300 * root(78.3 * YOUNGS_MODULUS * second_moment / (mass_per_mm * tooth_distance**4))
    return speed.named("n_k", "1/min", why=say("step.critical_speed"))


def shaft_stiffness(second_moment: Symbol, length: Symbol, hub_length: Symbol) -> Symbol:
    """C_T2 = I_pol · G / (l · 1000), over the length between the hubs."""
    stiffness = 2 * second_moment * SHEAR_MODULUS / ((length - 2 * hub_length) * 1000)
    return stiffness.named("C_T2", "Nm/rad", why=say("step.shaft_stiffness"))
