"""Power, torque and speed, in kW, Nm and 1/min."""

from typing import TypeVar

from calc.quantities.terms import Term

TORQUE_PER_POWER = 9550  # Nm for 1 kW at 1 1/min: 60 000 / 2π, as all catalogues round it
_Number = TypeVar("_Number", float, Term)


def torque_from(power: _Number, speed: _Number) -> _Number:
    """T = 9550 · P / n.

    >>> round(torque_from(160, 980))
    1559
    """
    return TORQUE_PER_POWER * power / speed


def power_from(torque: float, speed: float) -> float:
    return torque * speed / TORQUE_PER_POWER
