"""A duty's two inertias, or its mass-elastic table, as two trees at the coupling's speed."""

from typing import NamedTuple

from calc.duty.excitation import amplitudes
from calc.duty.model import Duty
from calc.duty.train import TrainTable
from calc.vibration.train import DRIVEN, Force, Mass, Side

_DIGITS = 9  # of an order behind a gear, so that equal ones meet


class Machines(NamedTuple):
    sides: list[Side]
    driver: list[int]  # the masses of the driving side that the driver's orders act on
    load: int  # the mass of the driven side that the duty's own orders may act on
    typed: dict[float, float]  # the driver's orders, where its row has some
    forces: list[Force]  # the other rows'


def machines_of(duty: Duty) -> Machines:
    table = duty.train
    if table is None:
        return Machines([Side([Mass("", inertia.value)]) for inertia in duty.inertias], [0], 0, {}, [])
    places: dict[int, tuple[int, int]] = {}
    sides = [_side(table, side, first, places) for side, first in enumerate(table.flanges)]
    typed, forces = {}, []
    for index, row in enumerate(table.rows):
        for order, amplitude in amplitudes(row.harmonics, duty.torque.value * row.reduction).items():
            if index in table.driver and row.reduction == 1:
                typed[order] = amplitude
            else:
                forces.append(Force(round(order / row.reduction, _DIGITS), amplitude / row.reduction, *places[index]))
    last_driven = max(index for index, (side, _) in places.items() if side == DRIVEN)
    return Machines(sides, [places[index][1] for index in table.driver], places[last_driven][1], typed, forces)


def _side(table: TrainTable, side: int, first: int, places: dict[int, tuple[int, int]]) -> Side:
    """Outwards from the row `first`, and noting each row's side and mass in `places`. Rigidly joined rows become one mass."""
    rows = table.rows
    masses, reached = [Mass(str(first + 1), rows[first].referred_inertia)], [first]
    places[first] = side, 0
    for near in reached:
        place = places[near][1]
        for far, shaft in table.neighbours(near):
            if far in places:
                continue
            name, inertia = str(far + 1), rows[far].referred_inertia
            if shaft.stiffness is None:
                masses[place] = masses[place]._replace(
                    name=f"{masses[place].name}+{name}", inertia=masses[place].inertia + inertia
                )
            else:
                masses.append(Mass(name, inertia, place, shaft.stiffness / shaft.reduction**2, shaft.damping))
            places[far] = side, place if shaft.stiffness is None else len(masses) - 1
            reached.append(far)
    return Side(masses)
