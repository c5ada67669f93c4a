"""The vibration and shock checks of one size."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cached_property
from math import pi, sqrt
from typing import NamedTuple

from calc.checks.record import Check, compare
from calc.duty.model import Duty
from calc.language.text import Text, say
from calc.quantities.terms import Symbol, root
from calc.vibration.maxima import Sweep, landmarks, resonance_gains
from calc.vibration.shock import shock_check
from calc.vibration.train import Elasticity, PeakCheck, Train

SCATTER = (0.8, 1.0, 1.2)  # of the stiffness
MODEL = say("source.vibration")
_RATED_TEMPERATURE = 30


class Resonance(NamedTuple):
    order: float
    mode: int
    speed: float  # at nominal stiffness

    @property
    def band(self) -> tuple[float, float]:
        return self.speed * sqrt(SCATTER[0]), self.speed * sqrt(SCATTER[-1])


class Analysis:
    """Needs both of the duty's inertias. What can be said beyond the shock depends on what the catalogue prints."""

    def __init__(self, duty: Duty, coupling: Elasticity, peak_check: PeakCheck, temperature_factor: Symbol | None) -> None:
        self.duty = duty
        self._is_stiff = coupling.is_stiff
        self._peak_check = peak_check
        self.stiffness = coupling.stiffness or duty.get("stiffness")
        self.damping = coupling.damping or duty.get("damping")
        self.torque_limit = coupling.torque_limit
        self.heat_limit = self._derated(coupling.heat_limit) if coupling.heat_limit else None
        first, *middle, last = coupling.inertias
        self.inertias = (
            (duty["inertia1"] + first).named("J_A", "kg m²", why=say("step.driving_inertia")),
            *middle,
            (duty["inertia2"] + last).named("J_L", "kg m²", why=say("step.driven_inertia")),
        )
        self.low, self.high = duty.low_speed.value, duty.top_speed.value
        self.temperature_factor = temperature_factor or Symbol("S_t", 1)

    def _derated(self, heat_limit: Symbol) -> Symbol:
        temperature = self.duty["temperature"]
        if temperature.value <= _RATED_TEMPERATURE:
            return heat_limit
        return (heat_limit * (100 - temperature) / 70).named("P_KV,t", "W", assumes=say("assumed.heat_derating"))

    @cached_property
    def train(self) -> Train | None:
        if self.stiffness is None:
            return None
        inertias = tuple(inertia.value for inertia in self.inertias)
        from_excited_end = inertias[::-1] if self.duty.value("excitation_side") == "load" else inertias
        return Train(from_excited_end, self.stiffness.value, self.damping.value if self.damping else 0)

    @cached_property
    def trains(self) -> list[Train]:
        """At each stiffness that must hold; none if amplitudes cannot be calculated."""
        return [self.train.scaled(share) for share in SCATTER] if self.train and self.damping else []

    @cached_property
    def frequencies(self) -> list[Symbol]:
        if self.train is None or self.stiffness is None:
            return []
        why = say("step.natural_frequency")
        if len(self.inertias) == 2:
            driving, driven = self.inertias
            formula = root(self.stiffness * (driving + driven) / (driving * driven)) / (2 * Symbol("π", pi))
            return [formula.named("f_e", "Hz", why=why)]
        inputs = (self.stiffness, *self.inertias)
        return [Symbol(f"f_e{mode}", value, "Hz", why=why, inputs=inputs) for mode, value in enumerate(self.train.frequencies, 1)]

    @cached_property
    def main_orders(self) -> list[float]:
        if not self.duty.is_engine:
            return [1.0, 2.0]
        cylinders = self.duty.get("cylinders")
        return [cylinders.value * 2 / self.duty["strokes"].value] if cylinders else []

    @cached_property
    def orders(self) -> list[float]:
        return sorted(self.duty.excitation) or self.main_orders

    def resonances(self, orders: list[float]) -> list[Resonance]:
        return [
            Resonance(order, mode, 60 * frequency.value / order)
            for order in orders
            for mode, frequency in enumerate(self.frequencies)
        ]

    def is_in_range(self, resonance: Resonance) -> bool:
        return resonance.band[0] <= self.high and resonance.band[1] >= self.low

    @cached_property
    def sweeps(self) -> list[Sweep]:
        return self._sweeps(self.duty.excitation) if self.duty.excitation else []

    def _sweeps(self, excitation: Mapping[float, float]) -> list[Sweep]:
        return [Sweep(train, excitation, self.low, self.high) for train in self.trains]

    @cached_property
    def _gains(self) -> list[float]:
        return resonance_gains(self.trains[1])

    @property
    def can_pass(self) -> bool:
        """Whether the checks amount to "the vibration check has run"."""
        return bool(self.duty.excitation and self.trains and self.torque_limit)

    def least_utilisation(self) -> float:
        """A quick lower bound, by which the search drops most sizes without the full sweep."""
        if not (self.can_pass and self.torque_limit):
            return 0
        excitation, worst = self.duty.excitation, 0.0
        for train in self.trains:
            for speed in landmarks(train, excitation, self.low, self.high):
                response = train.response(speed, excitation)
                worst = max(worst, response.weighted_torque * self.temperature_factor.value / self.torque_limit.value)
                if self.heat_limit:
                    worst = max(worst, response.heat / self.heat_limit.value)
            if worst > 2:
                break
        return worst

    def checks(self) -> Iterator[Check]:
        if self.duty.has("start_torque"):
            yield shock_check(self.duty, self._peak_check, self.inertias)
        if not self.duty.excitation:
            yield Check("vibration", "unchecked", MODEL, why=say("why.no_excitation"))
            yield self._main_resonance()
            return
        if not self.trains:
            yield Check("vibration", "consult", MODEL, why=say("why.no_damping" if self.train else "why.no_stiffness"))
            return
        yield from self._passing()
        demand = (self._worst("weighted_torque", "Σ(T_W·S_f)", "Nm") * self.temperature_factor).named("T_W,req", "Nm")
        if self.torque_limit:
            yield compare("vibration", demand, "≤", self.torque_limit, assumes=say("assumed.amplitudes_added"))
        else:
            yield Check("vibration", "consult", MODEL, demand, why=say("why.not_rated"))
        if self.heat_limit:
            yield compare("heat", self._worst("heat", "ΣP_V", "W"), "≤", self.heat_limit)
        if self.duty.is_engine and not self.main_orders:
            yield Check("main_order", "consult", MODEL, why=say("why.no_cylinders"), wants=("cylinders",))
        elif self.duty.is_engine and self.main_orders[0] not in self.duty.excitation:
            yield Check(
                "main_order", "consult", MODEL, why=say("why.main_order_missing", order=self.main_orders), wants=("excitation",)
            )

    def _worst(self, quantity: str, name: str, unit: str) -> Symbol:
        peak, share = max(zip((sweep.peak(quantity) for sweep in self.sweeps), SCATTER, strict=True))
        why = say(f"step.worst_{quantity}", speed=Symbol("", peak.speed, "1/min"), share=share)
        return self._from_model(name, peak.value, unit, why)

    def _from_model(self, name: str, value: float, unit: str, why: Text) -> Symbol:
        inputs = (*self.frequencies, *filter(None, [self.damping]))
        return Symbol(name, value, unit, source=MODEL, why=why, assumes=say("assumed.scatter"), inputs=inputs)

    def passing_check(self, resonance: Resonance, amplitude: float) -> Check:
        why = say("step.at_resonance", order=resonance.order, speed=Symbol("", resonance.speed, "1/min"))
        peak = self._from_model("T_W,res", amplitude * self._gains[resonance.mode], "Nm", why)
        if self.duty.is_engine:
            check = self._peak_check("passing_resonance", peak)
            return replace(check, assumes=say("assumed.unloaded_start"))
        return self._peak_check("passing_resonance", (peak + self.duty.torque).named("T_res", "Nm"))

    def passed_through(self, orders: list[float]) -> list[Resonance]:
        return [resonance for resonance in self.resonances(orders) if resonance.band[0] < self.low]

    def _passing(self) -> Iterator[Check]:
        excitation = self.duty.excitation
        if below := self.passed_through(self.orders):
            worst = max(below, key=lambda resonance: excitation[resonance.order] * self._gains[resonance.mode])
            yield self.passing_check(worst, excitation[worst.order])

    def _main_resonance(self) -> Check:
        if not self.frequencies:
            return Check("resonance", "unchecked", MODEL, why=say("why.no_stiffness"))
        if not self.main_orders:
            return Check("resonance", "consult", MODEL, why=say("why.no_cylinders"), wants=("cylinders",))
        inside = next(filter(self.is_in_range, self.resonances(self.main_orders)), None)
        if self._is_stiff and not inside:
            return Check("resonance", "unchecked", MODEL, why=say("why.stiff_coupling"))
        why = say("why.resonance", order=inside.order, speed=Symbol("", inside.speed, "1/min")) if inside else None
        wants = ("excitation",) if self.torque_limit else ()
        return Check("resonance", "consult" if inside else "pass", MODEL, why=why, assumes=say("assumed.scatter"), wants=wants)

    def bearable_amplitude(self, order: float) -> float | None:
        """The largest excitation of one order alone that passes every check."""
        if not (self.trains and self.torque_limit):
            return None
        sweeps = self._sweeps({order: 1})
        torque = max(sweep.peak("weighted_torque").value for sweep in sweeps) * self.temperature_factor.value
        bounds = [self.torque_limit.value / torque]
        if self.heat_limit:
            bounds.append(sqrt(self.heat_limit.value / max(sweep.peak("heat").value for sweep in sweeps)))
        for resonance in self.passed_through([order]):
            # The peak check is linear in the amplitude.
            at_rest, at_one = (self.passing_check(resonance, amplitude).utilisation or 0 for amplitude in (0, 1))
            bounds.append(max(0, (1 - at_rest) / (at_one - at_rest)))
        return min(bounds)

    def nominal_peak(self, quantity: str) -> float | None:
        """Over the speed range, at nominal stiffness and without factors."""
        return self.sweeps[1].peak(quantity).value if self.sweeps else None
