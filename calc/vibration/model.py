"""One size in a duty's drive: its frequencies, its loads in each state, and the speeds at which it must not idle."""

from functools import cached_property
from math import pi
from operator import attrgetter
from typing import NamedTuple

from calc.language.notes import NoteKind
from calc.language.text import note, say
from calc.quantities.terms import Symbol, root
from calc.vibration.drive import Drive, State, StateName
from calc.vibration.elasticity import Elasticity
from calc.vibration.modes import Modes, joined
from calc.vibration.response import SCATTER, Loads
from calc.vibration.sweep import Amplitudes, ResonancePassage, Sweep, System
from calc.vibration.train import Coupling

LOWEST_IDLE = 300.0  # 1/min
_RATED_TEMPERATURE = 30
_BAND_PRECISION = 1e-5


class Resonance(NamedTuple):
    order: float
    mode: int
    speed: float  # at the printed stiffness
    band: tuple[float, float]  # at the softest and the stiffest


class Model:
    """What can be said depends on what the catalogue prints: frequencies need a stiffness, and loads the damping too."""

    def __init__(self, drive: Drive, coupling: Elasticity, temperature_factor: Symbol | None) -> None:
        duty = self.duty = drive.duty
        self.drive, self.elasticity = drive, coupling
        self.stiffness = coupling.stiffness or duty.get("stiffness")
        self.damping = coupling.damping or duty.get("damping")
        self.torque_limit = coupling.torque_limit
        self.heat_limit = self._derated(coupling.heat_limit) if coupling.heat_limit else None
        self.low, self.high = duty.low_speed.value, duty.top_speed.value
        self.temperature_factor = temperature_factor or Symbol("S_t", 1)

    def _derated(self, heat_limit: Symbol) -> Symbol:
        temperature = self.duty["temperature"]
        if temperature.value <= _RATED_TEMPERATURE:
            return heat_limit
        return (heat_limit * (100 - temperature) / 70).named(
            "P_KV,t", "W", assumes=note(NoteKind.OF_THE_MODEL, "assumed.heat_derating")
        )

    @cached_property
    def inertias(self) -> tuple[Symbol, ...]:
        """Of the driving side, the coupling's middle mass if it has one, and the driven side."""
        (driving, driven), (first, *middle, last) = self.duty.inertias, self.elasticity.inertias
        return (
            (driving + first).named("J_A", "kg m²", why=say("step.driving_inertia")),
            *middle,
            (driven + last).named("J_L", "kg m²", why=say("step.driven_inertia")),
        )

    def _system(self, stiffness: Symbol) -> System:
        inertias = tuple(inertia.value for inertia in self.elasticity.inertias)
        return System(self.drive.train, Coupling(inertias, stiffness.value, self.damping.value if self.damping else 0), self.high)

    @cached_property
    def loaded(self) -> System | None:
        return self._system(self.stiffness) if self.stiffness else None

    @cached_property
    def unloaded(self) -> System | None:
        """As it starts and idles. Only an engine is taken to do that without load."""
        stiffness = self.elasticity.unloaded_stiffness
        return self._system(stiffness) if stiffness and self.duty.is_engine else self.loaded

    def modes(self, share: float = 1) -> Modes | None:
        return Modes(joined(self.drive.train, self.loaded.coupling, share)) if self.loaded else None

    @cached_property
    def frequencies(self) -> list[Symbol]:
        if (modes := self.modes()) is None or self.stiffness is None:
            return []
        why = say("step.natural_frequency")
        if len(modes.masses) == 2:
            # The same value, in the form that a reader can check by hand.
            driving, driven = self.inertias
            formula = root(self.stiffness * (driving + driven) / (driving * driven)) / (2 * Symbol("π", pi))
            return [formula.named("f_e", "Hz", why=why)]
        inputs = (self.stiffness, *self.inertias)
        return [Symbol(f"f_e{mode}", value, "Hz", why=why, inputs=inputs) for mode, value in enumerate(modes.frequencies(), 1)]

    @cached_property
    def bands(self) -> list[tuple[float, float]]:
        """Each natural frequency at the softest and at the stiffest."""
        soft, stiff = (self.modes(share) for share in (SCATTER[0], SCATTER[-1]))
        return (
            list(zip(*(each.frequencies(precision=_BAND_PRECISION) for each in (soft, stiff)), strict=True))
            if soft and stiff
            else []
        )

    @cached_property
    def main_orders(self) -> list[float]:
        if not self.duty.is_engine:
            return [1.0, 2.0]
        cylinders = self.duty.get("cylinders")
        return [cylinders.value * 2 / self.duty["strokes"].value] if cylinders else []

    @property
    def orders(self) -> list[float]:
        return self.drive.train.orders or self.main_orders

    def resonances(self, orders: list[float]) -> list[Resonance]:
        return [
            Resonance(order, mode, 60 * frequency.value / order, (60 * soft / order, 60 * stiff / order))
            for order in orders
            for mode, (frequency, (soft, stiff)) in enumerate(zip(self.frequencies, self.bands, strict=True))
        ]

    def is_in_range(self, resonance: Resonance) -> bool:
        return resonance.band[0] <= self.high and resonance.band[1] >= self.low

    @cached_property
    def sweeps(self) -> dict[StateName, Sweep]:
        """None if loads cannot be calculated."""
        loaded, unloaded = self.loaded, self.unloaded
        if not (loaded and unloaded and self.damping and self.drive.is_excited):
            return {}
        return {
            state.name: Sweep(loaded if state.is_loaded else unloaded, _at_every_speed(state), state.low, state.high)
            for state in self.drive.states
        }

    @cached_property
    def counted(self) -> dict[StateName, Sweep]:
        """The states that the coupling must bear for any length of time."""
        keeps_running = self.duty.value("misfire") == "run"
        return {name: sweep for name, sweep in self.sweeps.items() if name != "misfiring" or keeps_running}

    @property
    def can_pass(self) -> bool:
        """Whether the checks amount to "the vibration check has run"."""
        return bool(self.sweeps and self.torque_limit)

    def usage(self, loads: Loads) -> float:
        """The larger share of the two limits."""
        torque = loads.weighted_torque * self.temperature_factor.value / self.torque_limit.value if self.torque_limit else 0
        return max(torque, loads.heat / self.heat_limit.value) if self.heat_limit else torque

    def nominal_peak(self, load: str) -> float | None:
        """Of one of the `Loads`: over the speed range, at full load and the printed stiffness."""
        return self.sweeps["full_load"].nominal(attrgetter(load)).value if self.sweeps else None

    @cached_property
    def misfire(self) -> float | None:
        """The share of the limits that a misfiring cylinder uses."""
        return self.sweeps["misfiring"].worst(self.usage).value if self.can_pass and "misfiring" in self.sweeps else None

    @cached_property
    def passages(self) -> list[ResonancePassage]:
        return list(self.unloaded.passages(0, self.low, self.drive.starting)) if self.unloaded and self.sweeps else []

    def idling(self, low: float, high: float) -> Sweep | None:
        """An engine without load, with each speed's own amplitudes."""
        is_known = self.duty.is_engine and self.sweeps and low < high
        return Sweep(self.unloaded, self.drive.starting, low, high) if is_known and self.unloaded else None

    @cached_property
    def barred_above_idle(self) -> list[tuple[float, float]]:
        idle = self.duty.get("idle_speed")
        sweep = self.idling(max(idle.value, LOWEST_IDLE), self.low) if idle else None
        return sweep.above(self.usage, 1) if sweep else []

    @cached_property
    def barred(self) -> list[tuple[float, float]]:
        """The ranges below the lowest working speed in which idling would fail."""
        idle = self.duty.get("idle_speed")
        sweep = self.idling(LOWEST_IDLE, idle.value if idle else self.low)
        below, above = sweep.above(self.usage, 1) if sweep else [], self.barred_above_idle
        if below and above and below[-1][1] >= above[0][0]:
            return [*below[:-1], (below[-1][0], above[0][1]), *above[1:]]
        return below + above


def _at_every_speed(state: State) -> Amplitudes:
    return lambda _: state.amplitudes
