"""What a duty brings to the torsional model: its machines as a train, and the states in which they run."""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import Literal, NamedTuple

from calc.duty.model import Duty
from calc.language.notes import NoteKind
from calc.language.text import Text, note
from calc.vibration.engine import Cycle, indicated_torque, misfire, unevenness
from calc.vibration.harmonics import HARMONICS
from calc.vibration.machines import machines_of
from calc.vibration.train import DRIVEN, DRIVING, Force, Train

StateName = Literal["full_load", "no_load", "idling", "misfiring"]
_FIRES_EVENLY = range(3, 10)  # cylinders, without a V angle
_TORQUE_RISE = 1.25
_VARIABLE_SPEED = 0.9  # of the rated speed: an engine that works below it is pulled down to its highest torque


class State(NamedTuple):
    name: StateName
    low: float
    high: float
    amplitudes: Mapping[float, float]  # the driver's, in Nm by order

    @property
    def is_loaded(self) -> bool:
        return self.name in ("full_load", "misfiring")


class Drive:
    def __init__(self, duty: Duty, alone: float | None = None) -> None:
        """With `alone`, 1 Nm of that order is all the excitation."""
        self.duty = duty
        self._machines = machines_of(duty)
        typed, self._forces = ({alone: 1.0}, []) if alone else (duty.excitation, self._machines.forces)
        if duty.value("excitation_side") == "load":
            self._forces = [*self._forces, *(Force(*entry, DRIVEN, self._machines.load) for entry in typed.items())]
            typed = {}
        self.typed = typed if alone else _added(typed, self._machines.typed)  # the driver's
        self._is_uneven = not alone and duty.is_four_stroke and duty.is_excited
        self._unloaded = self._cycle() if duty.has_estimate and not alone else None
        self.states = self._states()
        self.train = Train(self._machines.sides, self._machines.driver, self.full_load, self._forces)

    @property
    def full_load(self) -> Mapping[float, float]:
        return self.states[0].amplitudes

    @property
    def is_excited(self) -> bool:
        return bool(self.train.orders)

    def strength(self, order: float) -> float:
        """All of an order's amplitudes together, at full load."""
        return self.full_load.get(order, 0) + sum(force.amplitude for force in self.train.forces.get(order, ()))

    def has_order(self, order: float) -> bool:
        """Whether the driving side has it in full, and not only as unevenness."""
        in_rows = any(force.side == DRIVING for force in self.train.forces.get(order, ()))
        return order in self.typed or in_rows or (self._unloaded is not None and order in HARMONICS)

    def starting(self, speed: float) -> Mapping[float, float]:
        """The driver's amplitudes below the speed range."""
        return self._unloaded.at(speed) if self._unloaded else self.typed

    def assumptions(self) -> Iterator[Text]:
        duty = self.duty
        if self._is_uneven:
            yield note(NoteKind.OF_THE_MODEL, "assumed.estimate" if duty.has_estimate else "assumed.unevenness")
            if self._has_torque_rise:
                yield note(NoteKind.OF_THE_MODEL, "assumed.torque_rise")
        if duty.has_estimate and not duty.get("v_angle"):
            yield note(
                NoteKind.OF_THE_MODEL, "assumed.even_firing" if duty["cylinders"].value in _FIRES_EVENLY else "assumed.any_firing"
            )
        if duty.train and self.is_excited:
            rows = duty.train.rows
            if self.full_load:
                yield note(NoteKind.OF_THE_MODEL, "assumed.driver_rows", masses=[rows[place].name for place in duty.train.driver])
            if duty.harmonics and duty.value("excitation_side") == "load":
                yield note(NoteKind.OF_THE_MODEL, "assumed.load_row", mass=rows[duty.train.sides[DRIVEN][-1]].name)
            yield note(NoteKind.OF_THE_MODEL, "assumed.shaft_damping")

    def _cycle(self, indicated: float | None = None) -> Cycle:
        duty, cylinders = self.duty, int(self.duty["cylinders"].value)
        angle = duty.get("v_angle")
        return Cycle(cylinders, duty["displacement"].value / 1000 / cylinders, angle.value if angle else None, indicated)

    @property
    def _has_torque_rise(self) -> bool:
        duty = self.duty
        return duty.low_speed.value < _VARIABLE_SPEED * duty.speed.value and not duty.has("torque")

    def _states(self) -> list[State]:
        """Full load comes first."""
        duty, low, high = self.duty, self.duty.low_speed.value, self.duty.top_speed.value
        idle = duty.get("idle_speed") if duty.is_engine else None
        idling = [State("idling", idle.value, idle.value, self.starting(idle.value))] if idle else []
        if not self._is_uneven:
            return [State("full_load", low, high, self.typed), *idling]
        cylinders = int(duty["cylinders"].value)
        indicated = indicated_torque(duty.torque.value * (_TORQUE_RISE if self._has_torque_rise else 1), cylinders)
        estimate = self._cycle(indicated).between(low, high) if self._unloaded else unevenness(indicated, cylinders)
        full_load = dict(sorted((estimate | self.typed).items()))
        return [
            State("full_load", low, high, full_load),
            *([State("no_load", low, high, self._unloaded.between(low, high))] if self._unloaded else []),
            *idling,
            State("misfiring", low, high, _added(full_load, misfire(indicated, cylinders))),
        ]


@lru_cache(maxsize=1)
def drive_of(duty: Duty) -> Drive:
    """One for all series that are put to the duty, so that they share the train's reduction."""
    return Drive(duty)


def _added(first: Mapping[float, float], second: Mapping[float, float]) -> dict[float, float]:
    return {order: first.get(order, 0) + second.get(order, 0) for order in {**first, **second}}
