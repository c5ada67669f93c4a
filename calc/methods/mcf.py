"""REICH MULTI CROSS FORTE: T · S_m · S_t · S_z ≤ T_KN, peak · S_z · S_t ≤ T_Kmax, T_W · S_t · S_f ≤ T_KW."""

from collections.abc import Iterator
from dataclasses import replace

from calc.catalog.model import Size
from calc.catalog.schema import Drawing, Schema, Setting, filled, optional
from calc.checks.bores import bores
from calc.checks.gaps import hub_gap
from calc.checks.offsets import speed_share
from calc.checks.record import Check, compare
from calc.geometry.shape import Shape
from calc.language.text import say
from calc.methods import factors, rules
from calc.methods.build import Build, Facts
from calc.methods.reibo import SteppedFactors
from calc.quantities.terms import Symbol, interpolate
from calc.vibration.elasticity import Elasticity

_STIFFNESS_COLUMNS = ((0.25, "C_T_25"), (0.5, "C_T_50"), (0.75, "C_T_75"), (1.0, "C_T_100"))
_HUB = {"hub": "L1", "hub_diameter": "D1", "element": "S_i", "neck": "L4", "flange": "D2"}
_MEASURES = {"close": _HUB | {"length": "L_w"}, "flywheel": _HUB | {"length": "L_f"}}


class MultiCrossForte(SteppedFactors):
    reads = ("load_class", "starts", "vibratory_frequency")
    alignment_share = 1.0
    schema = Schema(
        rating="T_KN",
        sizes=(
            *filled("T_KN", "T_Kmax", "T_KW", "n_max", "bore_max", "dK_r", "dK_a", "alpha", "D_A", "psi"),
            *filled("compliance_r", "compliance_a", "L1", unit="mm"),
            *filled(*(column for _, column in _STIFFNESS_COLUMNS), unit="Nm/rad"),
            *optional("bore_min", "J", "mass"),
        ),
        arrangements={"close": filled("L_w", unit="mm"), "flywheel": filled("L_f", unit="mm")},
        factors=factors.STEPPED_TABLES,
        options={
            "min_temperature": Setting(float, required=True),
            "offset_speed": Setting(float, required=True),
            "steel_from": Setting(str, names_a_size=True),
        },
        drawing=lambda arrangement, _: Drawing("rubber_segments", _MEASURES[arrangement]),
    )

    def size_checks(self, size: Size) -> Iterator[Check]:
        yield from bores(self.case, *self.build(size).bores())
        yield rules.speed(self.case, size)
        yield rules.peak(self, size)
        yield rules.vibratory_torque(self.case, size, self.temperature_factor)
        yield self._offset("radial_offset", size["dK_r"], size["compliance_r"])
        yield self._offset("axial_offset", size["dK_a"], size["compliance_a"])
        yield self._offset("angular_offset", size["alpha"], None)
        if self.duty.has("shaft_gap") and self.case.takes("shaft_gap"):
            yield hub_gap(self.case, [_hub_gap(size)], size["L1"])

    def peak_check(self, id: str, peak: Symbol, size: Size) -> Check:
        demand = peak * self.start_factor * self.temperature_factor
        return compare(id, demand.named(f"{peak.name},req", "Nm"), "≤", size["T_Kmax"])

    def _offset(self, field: str, tolerance: Symbol, compliance: Symbol | None) -> Check:
        """Passes up to the alignment tolerance, and fails above what the elements can give."""
        given = self.duty.get(field)
        if share := speed_share(self.case, self.case.option("offset_speed", "n_ref", "1/min")):
            tolerance = (tolerance * share).named(f"{tolerance.name},n", tolerance.unit)
        if given is None:
            return self.case.unchecked(field, tolerance)
        if compliance and (too_far := compare(field, given, "≤", compliance)).status == "fail":
            return too_far
        why = say("why.above_alignment", limit=tolerance)
        return replace(compare(field, given, "≤", tolerance, otherwise="consult", why=why), step="change")

    def build(self, size: Size) -> Build:
        return _McfBuild(self.case, size)


class _McfBuild(Build):
    def stiffness(self) -> Symbol:
        """The elements stiffen with load."""
        size = self.size
        load = (self.duty.torque / size["T_KN"]).named("x", why=say("step.load_share"))
        points = [(share, size[column].renamed(f"C_{share * 100:.0f}")) for share, column in _STIFFNESS_COLUMNS]
        return interpolate(load, points).named("C_Tdyn", "Nm/rad", assumes=say("assumed.stiffness_by_load"))

    def elasticity(self) -> Elasticity | None:
        found = super().elasticity()
        return found and found._replace(unloaded_stiffness=self.size[_STIFFNESS_COLUMNS[0][1]])

    def fitting_facts(self) -> Facts:
        """The elements' screws go by the first digit of the size."""
        fixing = self.case.series.family.tables.get("fixing")
        row = next((row for row in fixing.rows if row.key == self.size.name[0]), None) if fixing else None
        return {"flange_gap": self.size.get("S_i"), "tightening_torque": row.symbol("M_A") if row else None}

    def shape(self) -> Shape:
        size = self.size
        if self.case.series.arrangement == "flywheel":
            return Shape(size["D_A"], size["L_f"], (None, size["L1"]))
        return Shape(size["D_A"], size["L_w"], (size["L1"], size["L1"]), _hub_gap(size))


def _hub_gap(size: Size) -> Symbol:
    return (size["L_w"] - 2 * size["L1"]).named("S", "mm")
