"""RINGSPANN L: M_A = max(T · f, peak) < M, strictly."""

from collections.abc import Iterator

from calc.catalog.findings import Findings
from calc.catalog.model import Series, Size
from calc.catalog.schema import Drawing, Schema, Setting, filled, optional
from calc.checks.bores import bores
from calc.checks.gaps import hub_gap
from calc.checks.record import Check, compare
from calc.checks.temperature import usual_temperature
from calc.geometry.shape import Shape
from calc.language.text import say
from calc.methods import rules
from calc.methods.base import Demand, Method
from calc.methods.build import Build
from calc.quantities.terms import Symbol, Term, larger

_COLUMN_BY_DRIVER = {"electric_motor": 1, "line_shaft": 1, "turbine": 1, "hydraulic_motor": 2, "steam_engine": 3}
_COLUMN_BY_CYLINDERS = {1: 4, 2: 3, 3: 3}
_NOT_IN_THE_TABLE = ("turbine", "hydraulic_motor")


_MEASURES = {"diameter": "D", "length": "L", "hub": "F", "hub_diameter": "E", "flange": "B", "neck": "A"}


def _check_shock_table(series: Series, findings: Findings) -> None:
    table = series.family.factors["shock"]
    if [row.values.get("group") for row in table.rows] != [1, 2, 3, 4, 5]:
        findings.in_header(table, "group", "catalog.shock_rows")


class Ringspann(Method):
    schema = Schema(
        rating="M",
        sizes=(
            *filled("M", unit="Nm"),
            *filled("n_max", "dK_r", "bore_min", "bore_max"),
            *filled("D", "F", "L", unit="mm"),
            *optional("J", "mass"),
        ),
        arrangements={"close": ()},
        factors={"shock": filled("group", "f_1", "f_2", "f_3", "f_4")},
        options={"angle": Setting(float, required=True), "steel_hubs": Setting(bool)},
        drawing=lambda *_: Drawing("oldham", _MEASURES),
        further_faults=_check_shock_table,
    )
    reads = ("shock_group", "stiffness", "damping")
    bore_column = "bore_max"
    torque_relation = "<"

    def apply_factors(self) -> Demand:
        duty = self.duty
        demand: Term = duty.torque
        factor = 1.0
        if duty.peak is None or duty.value("shock_group") is not None:
            shock = self._shock_factor()
            demand, factor = demand * shock, shock.value
        if duty.peak:
            # A peak rises with the power.
            demand, factor = larger(demand, duty.peak), max(factor, duty.peak.value / duty.torque.value)
        return Demand(demand.named("M_A", "Nm", why=say("step.required_torque")), factor)

    def _shock_factor(self) -> Symbol:
        duty = self.duty
        self.case.need("driver", "shock_group", *(["cylinders"] if duty.is_engine else []))
        driver, group = str(duty.value("driver")), int(duty["shock_group"].value)
        column = _COLUMN_BY_CYLINDERS.get(int(duty["cylinders"].value), 2) if duty.is_engine else _COLUMN_BY_DRIVER[driver]
        why = say("step.shock_factor", group=group, column=column, driver=duty.shown("driver"))
        assumes = say("assumed.shock_column", driver=duty.shown("driver"), column=column) if driver in _NOT_IN_THE_TABLE else None
        return self.series.family.factors["shock"].rows[group - 1].need(f"f_{column}", "f", why=why, assumes=assumes)

    def rating(self, size: Size) -> Symbol:
        return size["M"]

    def size_checks(self, size: Size) -> Iterator[Check]:
        yield from bores(self.case, *self.build(size).bores())
        yield rules.speed(self.case, size)
        if self.duty.peak is None:
            yield self.case.unchecked("peak_torque", size["M"])
        yield self.case.not_rated("vibratory_torque")
        yield self.case.at_most("radial_offset", size["dK_r"])
        yield self.case.not_rated("axial_offset")
        yield self.case.at_most("angular_offset", self.case.option("angle", "α", "°"))
        if self.duty.has("shaft_gap"):
            yield hub_gap(self.case, [_hub_gap(size)], size["F"])

    def peak_check(self, id: str, peak: Symbol, size: Size) -> Check:
        return compare(id, peak, "<", size["M"])

    def duty_checks(self) -> Iterator[Check]:
        yield usual_temperature(self.case)

    def build(self, size: Size) -> Build:
        return _RingspannBuild(self.case, size)


class _RingspannBuild(Build):
    def shape(self) -> Shape:
        size = self.size
        return Shape(size["D"], size["L"], (size["F"], size["F"]), _hub_gap(size))


def _hub_gap(size: Size) -> Symbol:
    return (size["L"] - 2 * size["F"]).named("S", "mm")
