"""The vibration checks of one size."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from math import sqrt
from operator import attrgetter

from calc.checks.pulsation import wanted_for_vibration
from calc.checks.record import Check, compare
from calc.checks.shocks import MODEL, PeakCheck, shock_check, shocks_of
from calc.duty.model import Duty
from calc.language.notes import NoteKind
from calc.language.text import Text, note, say
from calc.quantities.terms import Symbol, exceeds
from calc.quantities.wording import whole_percent
from calc.vibration.drive import Drive
from calc.vibration.elasticity import Elasticity
from calc.vibration.engine import mean_pressure
from calc.vibration.model import LOWEST_IDLE, Model
from calc.vibration.sweep import ResonancePassage

_HIGHEST_MEAN_PRESSURE = 35  # bar; no engine has more
_SLOWEST_USUAL_IDLE, _USUAL_IDLE = 500, 650  # 1/min
_FAR_OVER = 2  # times the limit


class Analysis(Model):
    def __init__(self, drive: Drive, coupling: Elasticity, peak_check: PeakCheck, temperature_factor: Symbol | None) -> None:
        super().__init__(drive, coupling, temperature_factor)
        self._peak_check = peak_check

    def of_duty(self, duty: Duty, alone: float | None = None) -> "Analysis":
        """The same size under another excitation."""
        return Analysis(Drive(duty, alone), self.elasticity, self._peak_check, self.temperature_factor)

    def least_utilisation(self) -> float:
        """A quick lower bound, by which the search drops most sizes without the full sweep."""
        if not self.can_pass:
            return 0
        worst = self.passing_check(max(self.passages)).utilisation or 0 if self.passages else 0
        for loads in (loads for sweep in self.counted.values() for loads in sweep.samples()):
            if worst > _FAR_OVER:
                break
            worst = max(worst, self.usage(loads))
        return worst

    @property
    def misfire_surely_overloads(self) -> bool:
        """From a few samples. If they show nothing, the full sweep may still."""
        sweep = self.sweeps.get("misfiring") if self.can_pass else None
        return sweep is not None and any(exceeds(self.usage(loads), 1) for loads in sweep.samples())

    def shocks(self) -> list[Check]:
        return [shock_check(id, self.duty, self._peak_check, self.inertias) for id in shocks_of(self.duty)]

    def checks(self) -> Iterator[Check]:
        """Those that must pass for the vibration check to have passed."""
        yield from self.shocks()
        if not self.drive.is_excited:
            yield Check("vibration", "unchecked", MODEL, why=say("why.no_excitation"))
            yield self._main_resonance()
        elif not self.sweeps and not self.stiffness:
            yield Check("vibration", "consult", MODEL, why=say("why.no_stiffness"), step="ask", wants=("stiffness",))
        elif not self.sweeps:
            yield Check("vibration", "consult", MODEL, why=say("why.no_damping"))
        else:
            yield from self._of_the_states()
            yield from self._of_the_peaks()
            yield from self._of_the_main_order()

    def _from_model(self, name: str, value: float, unit: str, why: Text) -> Symbol:
        inputs = (*filter(None, [self.stiffness, self.damping]), *self.inertias)
        return Symbol(
            name, value, unit, source=MODEL, why=why, assumes=note(NoteKind.OF_THE_MODEL, "assumed.scatter"), inputs=inputs
        )

    def _worst(self, load: str, name: str, unit: str) -> Symbol:
        peak, state = max((sweep.worst(attrgetter(load)), state) for state, sweep in self.counted.items())
        why = say(f"step.worst_{load}", state=say(f"state.{state}"), speed=_speed(peak.speed), share=round(peak.share, 2))
        return self._from_model(name, peak.value, unit, why)

    def _of_the_states(self) -> Iterator[Check]:
        demand = (self._worst("weighted_torque", "Σ(T_W·S_f)", "Nm") * self.temperature_factor).named("T_W,req", "Nm")
        if self.torque_limit:
            yield compare(
                "vibration", demand, "≤", self.torque_limit, assumes=note(NoteKind.OF_THE_MODEL, "assumed.amplitudes_added")
            )
        else:
            yield Check("vibration", "consult", MODEL, demand, why=say("why.not_rated"))
        if self.heat_limit:
            yield compare("heat", self._worst("heat", "ΣP_V", "W"), "≤", self.heat_limit)

    @cached_property
    def _worst_passage(self) -> ResonancePassage | None:
        return self.unloaded.worst_passage(self.passages, self.drive.starting) if self.unloaded else None

    def passing_check(self, passage: ResonancePassage) -> Check:
        why = say("step.at_resonance", order=round(passage.order, 2), speed=_speed(passage.speed))
        peak = self._from_model("T_W,res", passage.torque, "Nm", why)
        if self.duty.is_engine:
            return replace(
                self._peak_check("passing_resonance", peak), assumes=note(NoteKind.OF_THE_MODEL, "assumed.unloaded_start")
            )
        return self._peak_check("passing_resonance", (peak + self.duty.torque).named("T_res", "Nm"))

    def _of_the_peaks(self) -> Iterator[Check]:
        if self._worst_passage:
            yield self.passing_check(self._worst_passage)
        if misfiring := self.sweeps.get("misfiring"):
            peak = misfiring.nominal(attrgetter("torque"))
            swing = self._from_model("ΣT_W,mis", peak.value, "Nm", say("step.misfire", speed=_speed(peak.speed)))
            yield self._peak_check("misfire_peak", (self.duty.torque + swing).named("T_mis", "Nm"))

    def _of_the_main_order(self) -> Iterator[Check]:
        if self.duty.is_engine and not self.main_orders:
            yield Check("main_order", "consult", MODEL, why=say("why.no_cylinders"), wants=("cylinders",))
        elif self.duty.is_engine and not self.drive.has_order(self.main_orders[0]):
            wants = ("excitation", *(["displacement"] if self.duty.is_four_stroke and not self.duty.has_estimate else []))
            yield Check("main_order", "consult", MODEL, why=say("why.main_order_missing", order=self.main_orders), wants=wants)

    def _main_resonance(self) -> Check:
        if not self.frequencies:
            return Check("resonance", "unchecked", MODEL, why=say("why.no_stiffness"))
        if not self.main_orders:
            return Check("resonance", "consult", MODEL, why=say("why.no_cylinders"), wants=("cylinders",))
        inside = next(filter(self.is_in_range, self.resonances(self.main_orders)), None)
        if self.elasticity.is_stiff and not (inside or self.duty.train):
            return Check("resonance", "unchecked", MODEL, why=say("why.stiff_coupling"))
        why = say("why.resonance", order=inside.order, speed=_speed(inside.speed)) if inside else None
        wants = wanted_for_vibration(self.duty) if self.torque_limit else ()
        return Check(
            "resonance",
            "consult" if inside else "pass",
            MODEL,
            why=why,
            assumes=note(NoteKind.OF_THE_MODEL, "assumed.scatter"),
            wants=wants,
        )

    def questions(self) -> Iterator[Check]:
        """About an engine. They fail no size, and leave a vibration check that has passed as it is."""
        duty = self.duty
        if not (duty.is_engine and self.can_pass):
            return
        yield self._idling()
        if self.misfire and exceeds(self.misfire, 1) and duty.value("misfire") != "run":
            yield self._misfire(Symbol("", float(whole_percent(self.misfire)), "%"))
        if duty.has_estimate and duty.value("fuel") != "diesel":
            yield Check("estimate", "consult", MODEL, why=say("why.gas_engine"))
        if duty.has_estimate:
            pressure = mean_pressure(duty.torque.value, duty["displacement"].value / 1000)
            if pressure > _HIGHEST_MEAN_PRESSURE:
                yield Check("displacement", "consult", MODEL, why=say("why.displacement", pressure=round(pressure)))

    def _idling(self) -> Check:
        if self.barred_above_idle:
            return Check("idling", "consult", MODEL, why=say("why.barred", ranges=ranges_in_words(self.barred_above_idle)))
        barred = [(low, high) for low, high in self.barred if high > _SLOWEST_USUAL_IDLE]
        if not barred:
            return Check("idling", "pass" if self.duty.has("idle_speed") else "unchecked", MODEL)
        ranges, highest = ranges_in_words(barred), barred[-1][1]
        if highest > _USUAL_IDLE and not self.duty.has("idle_speed") and not self.duty.assumes_nothing:
            return Check("idling", "consult", MODEL, why=say("why.idle_open", ranges=ranges), wants=("idle_speed",))
        if barred == [(LOWEST_IDLE, highest)]:
            return Check("idling", "pass", MODEL, why=say("note.barred_below", speed=_speed(highest)))
        return Check("idling", "pass", MODEL, why=say("note.barred", ranges=ranges))

    def _misfire(self, share: Symbol) -> Check:
        """For a size that a misfire would overload."""
        if self.duty.has("misfire") or self.duty.assumes_nothing:
            return Check("misfire", "pass", MODEL, why=say("note.misfire", share=share))
        return Check("misfire", "consult", MODEL, why=say("why.misfire_open", share=share), wants=("misfire",))

    def bearable_amplitude(self, order: float) -> float | None:
        """The largest excitation of one order alone that passes every check."""
        unit = self.of_duty(self.duty, order)
        if not unit.can_pass:
            return None
        used = {check.id: check.utilisation or 0 for check in unit._of_the_states()}
        bounds = [1 / used["vibration"], *([1 / sqrt(used["heat"])] if used.get("heat") else [])]
        if passage := unit._worst_passage:
            # The peak check is linear in the amplitude.
            at_rest, at_one = (unit.passing_check(each).utilisation or 0 for each in (passage._replace(torque=0), passage))
            bounds.append(max(0, (1 - at_rest) / (at_one - at_rest)))
        return min(bounds)


def _speed(value: float) -> Symbol:
    return Symbol("", float(round(value)), "1/min")


def ranges_in_words(ranges: list[tuple[float, float]]) -> list[Text]:
    return [say("vibration.range", low=low, high=_speed(high)) for low, high in ranges]
