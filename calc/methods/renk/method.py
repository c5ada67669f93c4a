"""RENK: T · K ≤ T_KN, with peaks up to 1.5 T_KN and a short circuit up to 3 T_KN."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from math import inf

from calc.catalog.model import Series, Size
from calc.checks.bores import bores
from calc.checks.case import NoFactorError
from calc.checks.record import Check, compare
from calc.checks.temperature import usual_temperature
from calc.duty.fields import ATEX_FIELDS, GAS_FIELDS
from calc.language.text import Text, say
from calc.methods.base import Demand, Method
from calc.methods.renk.builds import BrakeBuild, GearBuild, atex_marking
from calc.methods.renk.schema import SCHEMA
from calc.methods.renk.spans import FloatingBuild, SpacerBuild
from calc.quantities.power import TORQUE_PER_POWER
from calc.quantities.terms import Symbol, exceeds

_DRIVER_FACTORS = {"electric_motor": 1, "turbine": 1, "hydraulic_motor": 1.1, "engine": 1.1}
_PEAK, _SHORT_CIRCUIT = 1.5, 3
_BUILDS: dict[str, type[GearBuild]] = {"spacer": SpacerBuild, "floating": FloatingBuild, "brake": BrakeBuild}
_PEAK_CYCLES, _YEARS = 100_000, 10
_ATEX_TEMPERATURES = (-20, 60)


class Renk(Method):
    schema = SCHEMA
    reads = ("k1", "lubrication", "starts", "hours", "stiffness", "damping")

    def apply_factors(self) -> Demand:
        duty = self.duty
        self.case.need("driver", "k1")
        by_driver = _DRIVER_FACTORS.get(str(duty.value("driver")))
        if by_driver is None:
            raise NoFactorError("no_factor.driver", driver=duty.shown("driver"))
        factor = duty["k1"]
        if by_driver != 1:
            factor = (by_driver * factor).named("K", why=say("step.driver_factor", driver=duty.shown("driver")))
        required = (duty.torque * factor).named("T_req", "Nm", why=say("step.required_torque"))
        return Demand(required, factor.value)

    def rating(self, size: Size) -> Symbol:
        return (TORQUE_PER_POWER * size["P_KN_n"]).named("T_KN", "Nm", why=say("step.rated_torque"))

    @classmethod
    def widest_bore(cls, series: Series, size: Size) -> float:
        largest = size.get("rigid_max" if series.arrangement == "floating" else "bore_max")
        return largest.value if largest else inf

    def build(self, size: Size) -> GearBuild:
        if size not in self._builds:
            self._builds[size] = _BUILDS.get(self.series.arrangement, GearBuild)(self.case, size, self.demand.torque)
        return self._builds[size]

    @cached_property
    def _builds(self) -> dict[Size, GearBuild]:
        return {}

    def size_checks(self, size: Size) -> Iterator[Check]:
        for check in bores(self.case, *self.build(size).bores()):
            yield replace(check, assumes=say("assumed.rigid_hubs")) if self.series.arrangement == "floating" else check
        build = self.build(size)
        yield from build.offsets.checks()
        if slowest := size.get("n_min"):
            yield compare("min_speed", self.duty.low_speed, "≥", slowest)
        peak, short_circuit = self.duty.get("peak_torque"), self.duty.get("short_circuit_torque")
        yield self.peak_check("peak_torque", peak, size) if peak else self.case.unchecked("peak_torque")
        if short_circuit:
            yield compare("short_circuit_torque", short_circuit, "≤", (_SHORT_CIRCUIT * self.rating(size)).named("T_Ksc", "Nm"))
        else:
            yield self.case.unchecked("short_circuit_torque")
        yield self.case.not_rated("vibratory_torque")
        yield from build.checks()

    def peak_check(self, id: str, peak: Symbol, size: Size) -> Check:
        return compare(id, peak, "≤", (_PEAK * self.rating(size)).named("T_KP", "Nm"))

    def later_checks(self, size: Size, checks: list[Check], vibration_passed: bool) -> Iterator[Check]:
        yield from self._doubtful_angle(size)
        yield from self._load_cycles(size, checks)

    def _doubtful_angle(self, size: Size) -> Iterator[Check]:
        first = self.series.position("caution_from")
        if first is None or size.index < first or "caution_angle" not in self.series.options:
            return
        angle, doubtful = self.build(size).offsets.angle, self.case.option("caution_angle", "", "°")
        if angle and exceeds(angle.value, doubtful.value):
            yield self.case.verdict("angle_in_doubt", "consult", say("note.angle_in_doubt", angle=doubtful))

    def _load_cycles(self, size: Size, checks: list[Check]) -> Iterator[Check]:
        """A peak above the rating uses up a load cycle at each start."""
        peaks = [check.demand.value for check in checks if check.id in ("peak_torque", "shock") and check.demand]
        if not exceeds(max(peaks, default=0), self.rating(size).value):
            return
        daily = self.duty["starts"] * (self.duty.get("hours") or 24)
        cycles = (daily * 365 * _YEARS).named("N", why=say("step.load_cycles"))
        days = _PEAK_CYCLES / (daily.value or 1)
        when = (
            say("time.days", count=round(days, 1 if days < 10 else 0))
            if days < 730
            else say("time.years", count=round(days / 365, 1))
        )
        why = say("why.load_cycles", when=when)
        assumes = say("assumed.load_cycles", starts=self.duty["starts"].value, hours=self.duty.values.get("hours", 24.0))
        limit = Symbol("N_max", _PEAK_CYCLES, source=self.case.source)
        yield compare("load_cycles", cycles, "≤", limit, otherwise="consult", why=why, assumes=assumes)

    def duty_checks(self) -> Iterator[Check]:
        yield usual_temperature(self.case)
        if self.duty.has("lubrication"):
            possible = self.duty.value("lubrication") == "grease" or self.series.options.get("oil")
            yield (
                self.case.verdict("lubrication", "pass")
                if possible
                else self.case.verdict("lubrication", "fail", say("why.grease_only"))
            )
        if self.duty.is_vertical:
            yield self._vertical()
        if any(map(self.duty.has, ATEX_FIELDS)) and "atex_class" in self.series.options:
            yield from self._atex()

    def _vertical(self) -> Check:
        if self.series.arrangement == "vertical":
            return self.case.verdict("orientation", "pass")
        return self.case.verdict("orientation", "fail", say("why.horizontal_only"))

    def _atex(self) -> Iterator[Check]:
        duty, hottest = self.duty, str(self.series.options["atex_class"])
        is_dust_alone = duty.has("atex_dust_group") and not duty.has("atex_group")
        category, (low, high) = str(duty.values.get("atex_category", "2D" if is_dust_alone else "2G")), _ATEX_TEMPERATURES
        gas_is_covered = (
            duty.values.get("atex_group", "IIB") in ("IIA", "IIB")
            and str(duty.values.get("atex_class", "T1")) <= hottest
            and low <= duty.lowest_temperature.value
            and duty["temperature"].value <= high
        )
        if category.startswith("1") or ("G" in category and not gas_is_covered):
            yield self.case.verdict("atex", "fail", say("why.atex_beyond", marking=atex_marking(self.series)))
        elif "D" in category or duty.has("atex_dust_group"):
            yield self.case.verdict("atex", "consult", say("why.atex_dust"))
        else:
            yield self.case.verdict("atex", "pass")
        yield from (self.case.unchecked(name) for name in GAS_FIELDS if name not in duty.values)

    def notes(self, size: Size) -> Iterator[Text]:
        build, duty = self.build(size), self.duty
        yield from build.notes()
        if any(map(duty.has, ("peak_torque", "short_circuit_torque", "start_torque"))):
            yield say("note.load_cycles")
        if self.series.arrangement == "vertical" and not duty.is_vertical:
            yield say("note.built_for_vertical")
        if any(map(duty.has, ATEX_FIELDS)):
            yield say("note.atex_certificate")
