"""How rubber's permitted vibratory torque falls with the frequency, after DIN 740-2."""

from math import sqrt

from calc.language.text import say
from calc.quantities.terms import Symbol, larger, root

REFERENCE_FREQUENCY = 10.0  # Hz


def frequency_factor(frequency: Symbol) -> Symbol:
    """S_f = √(f / 10 Hz), at least 1.

    >>> frequency_factor(Symbol("f", 40, "Hz")).value, frequency_factor(Symbol("f", 2.5, "Hz")).value
    (2.0, 1)
    """
    floored = frequency.value < REFERENCE_FREQUENCY
    return larger(root(frequency / REFERENCE_FREQUENCY), 1).named(
        "S_f", why=say("step.frequency_factor"), assumes=say("assumed.frequency_floor") if floored else None
    )


def frequency_weight(frequency: float) -> float:
    """The same as a plain number, for sums over many orders and speeds."""
    return sqrt(frequency / REFERENCE_FREQUENCY) if frequency > REFERENCE_FREQUENCY else 1
