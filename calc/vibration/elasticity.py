"""What a maker's method hands to the torsional model."""

from typing import NamedTuple

from calc.quantities.terms import Symbol


class Elasticity(NamedTuple):
    """What a coupling brings to the train."""

    inertias: tuple[Symbol, ...]  # from the driving side to the driven one
    stiffness: Symbol | None  # of each spring, under the nominal torque
    damping: Symbol | None
    torque_limit: Symbol | None
    heat_limit: Symbol | None = None  # W, of each spring
    is_stiff: bool = False  # stiffer than the machines' shafts
    unloaded_stiffness: Symbol | None = None  # where it differs
