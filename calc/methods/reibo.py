"""REICH REIBO: T · S_m · S_t · S_z ≤ T_KN, and peak · S_t ≤ T_Kmax."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

from calc.catalog.model import Series, Size
from calc.catalog.schema import Drawing, Schema, Setting, filled, optional
from calc.checks.bores import bores
from calc.checks.brakes import brake_checks, brake_notes, rim_speed
from calc.checks.gaps import hub_gap
from calc.checks.offsets import offsets_together, speed_share
from calc.checks.record import Check, compare
from calc.checks.temperature import not_too_cold
from calc.duty.fields import BRAKE_FIELDS
from calc.geometry.shape import Shape
from calc.language.text import Text, say
from calc.methods import factors, rules
from calc.methods.base import Demand, Method
from calc.methods.build import Build, Facts
from calc.quantities.terms import Symbol, tangent

_DRUMS = {"BT1": "B1", "BT2": "B2"}  # the columns of each drum's diameter and width
_MEASURES = {"length": "L_w", "hub": "L1", "gap": "S", "hub_diameter": "D3", "flange_width": "L2"}


class SteppedFactors(Method):
    """The three factors that REICH looks up for REIBO and MULTI CROSS FORTE alike."""

    excludes_periodic_torque = True
    bore_column = "bore_max"
    temperature_factor: Symbol

    def apply_factors(self) -> Demand:
        duty, tables = self.duty, self.series.family.factors
        self.case.need("driver", "load_class", "starts", *(["cylinders"] if duty.is_engine else []))
        load = factors.load_factor(tables["load"], duty)
        self.temperature_factor = factors.temperature_factor(tables["temperature"], duty)
        self.start_factor = factors.start_factor(tables["starts"], duty)
        demand = duty.torque * load * self.temperature_factor * self.start_factor
        required = demand.named("T_req", "Nm", why=say("step.required_torque"))
        return Demand(required, load.value * self.temperature_factor.value * self.start_factor.value, self.temperature_factor)

    def duty_checks(self) -> Iterator[Check]:
        yield not_too_cold(self.case)

    def notes(self, size: Size) -> Iterator[Text]:
        if self.duty.is_engine:
            yield say("note.irregularity")


class Reibo(SteppedFactors):
    reads = ("load_class", "starts", "hours", "stiffness", "damping")
    schema = Schema(
        rating="T_KN",
        sizes=(
            *filled("T_KN", "T_Kmax", "n_max", "bore_max", "dK_r", "dK_a", "dK_w", "D_A"),
            *filled("n_offset", unit="1/min"),
            *filled("L_w", "L1", "S", unit="mm"),
            *optional("bore_pre", "psi", "J", "mass"),
        ),
        arrangements={"close": ()},
        factors=factors.STEPPED_TABLES,
        options={
            "min_temperature": Setting(float, required=True),
            "steel_hubs": Setting(bool),
            "brake_type": Setting(str),
            "drum_table": Setting(str, table=optional(*_DRUMS, *_DRUMS.values(), unit="mm")),
        },
        drawing=lambda *_: Drawing("pin", _MEASURES),
    )

    @classmethod
    def fields_read(cls, series: Series) -> tuple[str, ...]:
        return (*super().fields_read(series), *(BRAKE_FIELDS if "drum_table" in series.options else ()))

    def size_checks(self, size: Size) -> Iterator[Check]:
        # A pre-bore is rough, so the shaft must be larger than it.
        yield from bores(self.case, *self.build(size).bores(), ">")
        yield rules.speed(self.case, size)
        yield rules.peak(self, size)
        yield self.case.not_rated("vibratory_torque")
        offsets = [
            self.case.at_most("radial_offset", size["dK_r"]),
            self.case.at_most("axial_offset", size["dK_a"]),
            self._angle(size),
        ]
        yield from offsets
        yield from offsets_together(offsets, speed_share(self.case, size["n_offset"]))
        if self.duty.has("shaft_gap"):
            yield hub_gap(self.case, [size["S"]], size["L1"])
        if self.case.takes("brake_diameter"):
            yield from _ReiboBuild(self.case, size).brake_checks()

    def peak_check(self, id: str, peak: Symbol, size: Size) -> Check:
        return compare(id, (peak * self.temperature_factor).named(f"{peak.name},req", "Nm"), "≤", size["T_Kmax"])

    def _angle(self, size: Size) -> Check:
        angle = self.duty.get("angular_offset")
        if angle is None:
            return self.case.unchecked("angular_offset", size["dK_w"])
        at_rim = (size["D_A"] * tangent(angle)).named("Δs", "mm", assumes=say("assumed.angle_at_rim"))
        return compare("angular_offset", at_rim, "≤", size["dK_w"])

    def notes(self, size: Size) -> Iterator[Text]:
        yield from super().notes(size)
        if self.case.takes("brake_diameter") and self.duty.has_brake:
            yield say("note.without_drum")
            yield from brake_notes(self.case)

    def build(self, size: Size) -> Build:
        return _ReiboBuild(self.case, size)


class _ReiboBuild(Build):
    @cached_property
    def _drums(self) -> list[tuple[Symbol, Symbol | None]]:
        """The diameter and width of each brake drum that the size is made with."""
        series = self.case.series
        table = series.family.tables.get(str(series.options.get("drum_table")))
        row = next((row for row in table.rows if row.key == self.size.name), None) if table else None
        return [(drum, row.symbol(width)) for name, width in _DRUMS.items() if row and (drum := row.symbol(name))]

    def brake_diameters(self) -> list[Symbol]:
        return [diameter for diameter, _ in self._drums]

    @property
    def _drum(self) -> tuple[Symbol | None, Symbol | None]:
        """The duty's."""
        wanted = None if self._wants_a_disc else self.duty.values.get("brake_diameter")
        return next((drum for drum in self._drums if drum[0].value == wanted), (None, None))

    @property
    def _wants_a_disc(self) -> bool:
        return self.duty.values.get("brake_type") == "disc"

    @property
    def _rim_speed(self) -> Symbol | None:
        diameter = self.duty.get("brake_diameter")
        return rim_speed(diameter, self.duty.top_speed) if diameter and self.case.takes("brake_diameter") else None

    def brake_checks(self) -> Iterator[Check]:
        if self._wants_a_disc:
            yield self.case.verdict("brake_type", "consult", say("why.disc_on_request"))
        elif self.duty.has_brake:
            for check in brake_checks(self.case, self.brake_diameters(), self._rim_speed):
                yield replace(check, assumes=say("assumed.drum_table")) if check.id == "brake_diameter" else check
        elif self.duty.has("max_rim_speed"):
            yield self.case.verdict("max_rim_speed", "unchecked", say("why.not_covered", value=self.duty.shown("max_rim_speed")))

    def facts(self) -> Facts:
        return {"rim_speed": self._rim_speed}

    def order_details(self) -> list[Text]:
        if not (self.duty.has_brake and self.case.takes("brake_diameter")):
            return []
        (drum, width), wanted = self._drum, self.duty.get("brake_diameter")
        part = say("order.brake_disc" if self._wants_a_disc else "order.brake_drum")
        if drum and width:
            return [say("order.drum", diameter=drum.value, width=width)]
        return [say("order.asked", label=part, value=wanted) if wanted else say("order.to_state", what=part)]

    def shape(self) -> Shape:
        size, (drum, width) = self.size, self._drum
        return Shape(size["D_A"], size["L_w"], (size["L1"], size["L1"]), size["S"], brake=drum, brake_width=width)
