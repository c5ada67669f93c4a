"""The plain method of format 1: T · S_m · S_t · S_z ≤ T_KN, with whichever factor tables the catalogue has.

Whatever the user states and the catalogue has no column for is `consult`.
"""

from collections.abc import Iterator
from math import prod

from calc.catalog.model import Series, Size, Table
from calc.catalog.schema import Schema, Setting, filled, optional
from calc.checks.bores import bores
from calc.checks.gaps import hub_gap
from calc.checks.offsets import offsets_together
from calc.checks.record import Check, compare
from calc.duty.fields import FIELDS
from calc.geometry.shape import Shape
from calc.language.text import say
from calc.methods import factors, rules
from calc.methods.base import Demand, Method
from calc.methods.build import Build
from calc.methods.tables import limits
from calc.methods.tables.answers import product
from calc.quantities.terms import Symbol, larger

_READ_BY_TABLE = {"load": "load_class", "starts": "starts"}


class ServiceFactor(Method):
    schema = Schema(
        rating="T_KN",
        sizes=(
            *filled("T_KN", "n_max"),
            *optional("T_Kmax", "bore_min", "bore_max", "dK_r", "dK_a", "alpha", "D_A", "length", "hub_length"),
            *optional("J", "mass", "C_T", "psi"),
        ),
        arrangements={"close": ()},
        factors=factors.STEPPED_TABLES,
        options={"min_temperature": Setting(float), "max_temperature": Setting(float), "steel_hubs": Setting(bool)},
        factors_optional=True,
        is_open=True,
    )
    reads = ("service_factor", "stiffness", "damping")

    @classmethod
    def fields_read(cls, series: Series) -> tuple[str, ...]:
        tables = series.family.factors
        hours = ["hours"] if "starts" in tables and "hours" in tables["starts"].columns else []
        return (*super().fields_read(series), *(name for role, name in _READ_BY_TABLE.items() if role in tables), *hours)

    def apply_factors(self) -> Demand:
        duty, tables = self.duty, self.series.family.factors
        self.excludes_periodic_torque = self.series.family.elastic is not False
        load = self._load_factor(tables.get("load"))
        temperature = factors.temperature_factor(tables["temperature"], duty) if "temperature" in tables else None
        # The format cannot say whether the start factor is meant for a peak too, so it is applied.
        self._peak_factors = [temperature] if temperature else []
        if "starts" in tables:
            self.case.need("starts")
            self._peak_factors.append(factors.start_factor(tables["starts"], duty))
        used = [load, *self._peak_factors]
        required = product(duty.torque, used).named("T_req", "Nm", why=say("step.required_torque"))
        return Demand(required, prod(factor.value for factor in used), temperature)

    def _load_factor(self, table: Table | None) -> Symbol:
        """A typed factor stands in for a load class that is not known, but is never let below the table."""
        duty = self.duty
        if table is None or duty.has("service_factor"):
            self.case.need("service_factor")
        if table is None:
            return duty["service_factor"]
        if duty.has("service_factor") and duty.value("load_class") is None:
            own = self._lowest_factor(table)
        else:
            self.case.need("driver", "load_class", *(["cylinders"] if duty.is_engine else []))
            own = factors.load_factor(table, duty)
        if own is None or not duty.has("service_factor"):
            return own or duty["service_factor"]
        return larger(own.renamed("S_m,tab"), duty["service_factor"].renamed("S_B")).named("S_m", why=say("step.own_factor"))

    def _lowest_factor(self, table: Table) -> Symbol | None:
        rows = [row for row in table.rows if self.duty.value("driver") in row.printed["drivers"].lower().split()]
        cells = (row.symbol(name, why=say("tables.lowest_factor")) for row in rows for name in FIELDS["load_class"].choices)
        return min(filter(None, cells), key=lambda cell: cell.value, default=None)

    def size_checks(self, size: Size) -> Iterator[Check]:
        yield from bores(self.case, *self.build(size).bores())
        yield rules.speed(self.case, size)
        yield rules.peak(self, size)
        yield self.case.not_rated("vibratory_torque")
        columns = {"radial_offset": "dK_r", "axial_offset": "dK_a", "angular_offset": "alpha"}
        offsets = [self.case.at_most(field, size.get(column)) for field, column in columns.items()]
        yield from offsets
        yield from offsets_together(offsets, self.offset_share(size))
        if self.duty.has("shaft_gap"):
            gap = limits.hub_gap(size)
            yield hub_gap(self.case, [gap] if gap else [], size.get("hub_length"))

    def peak_check(self, id: str, peak: Symbol, size: Size) -> Check:
        if self._peak_factors:
            peak = product(peak, self._peak_factors).named(f"{peak.name},req", "Nm")
        if limit := size.get("T_Kmax"):
            return compare(id, peak, "≤", limit)
        return compare(id, peak, "≤", size["T_KN"], otherwise="consult", why=say("why.not_rated"))

    def duty_checks(self) -> Iterator[Check]:
        # Here a temperature table vouches for all the heat that it covers.
        table = self.series.family.factors.get("temperature")
        covered = table.rows[-1].need("up_to", "t_max") if table and "max_temperature" not in self.series.options else None
        yield limits.temperature(self.case, None, covered)

    def build(self, size: Size) -> Build:
        return _ServiceFactorBuild(self.case, size)


class _ServiceFactorBuild(Build):
    def shape(self) -> Shape:
        size, hub = self.size, self.size.get("hub_length")
        return Shape(size.get("D_A"), size.get("length"), (hub, hub), limits.hub_gap(size))
