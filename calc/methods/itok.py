"""REICH iTOK: T · S · S_t ≤ T_KN, peak · S_t ≤ T_Kmax, T_W · S_t · S_f ≤ T_KW."""

from collections.abc import Iterator
from dataclasses import replace

from calc.catalog.model import Series, Size
from calc.catalog.schema import Drawing, Schema, Setting, filled, optional
from calc.checks.bores import bore
from calc.checks.case import NoFactorError
from calc.checks.gaps import hub_gap
from calc.checks.offsets import offsets_together, shares_of
from calc.checks.record import OUR_RULE, Check, compare
from calc.checks.temperature import not_too_cold
from calc.duty.fields import ATEX_FIELDS
from calc.geometry.shape import Shape
from calc.language.text import Text, say
from calc.methods import factors, rules
from calc.methods.base import Demand, Method
from calc.methods.build import Build
from calc.quantities.terms import Symbol, larger, total
from calc.vibration.elasticity import Elasticity

GRADES = ("WN", "HN", "NN", "SN")  # in the order in which they are tried
_LEAST_SAFETY_FACTOR = 1.3
_USUAL_SAFETY_FACTOR = 1.5
_ALIGNMENT_SHARE = 0.2
_MEASURES = {
    "close": {"length": "L_W", "hub": "L1", "hub2": "L2", "hub_diameter": "D3", "hub_diameter2": "D4"},
    "flywheel": {"length": "L_F", "hub": "L1", "hub_diameter": "D4", "pilot": "D1", "bolt_circle": "D2", "ring": "L5"},
}


class Itok(Method):
    schema = Schema(
        rating="T_KN",
        sizes=(
            *filled("T_KN", "T_Kmax", "T_KW", "P_KV", "C_T", "n_max", "dK_r", "dK_a", "alpha"),
            *optional("bore_max", "D_A", "mass"),
            *optional("L1", unit="mm"),
            *optional("J1", "J2", unit="kg m²"),
        ),
        arrangements={
            "close": (*optional("bore2_max", "L2", "L_W", unit="mm"), *optional("J3", unit="kg m²")),
            "flywheel": (*filled("SAE"), *optional("SAE_flange"), *optional("L_F", unit="mm")),
        },
        factors={"temperature": factors.TEMPERATURE_TABLE, "elements": filled("psi")},
        options={
            "min_temperature": Setting(float, required=True),
            "offset_speed": Setting(float, required=True),
            "in_series": Setting(bool),
            "steel_hubs": Setting(bool),
        },
        drawing=lambda arrangement, _: Drawing("rubber_disc", _MEASURES[arrangement]),
    )
    reads = ("safety_factor", "load_class", "element", "vibratory_frequency")
    excludes_periodic_torque = True
    alignment_share = _ALIGNMENT_SHARE
    assumes_moderate_load = True
    asks_for_engine_data = True
    softest_grade = "HN"
    most_damping_grade = "SN"
    temperature_factor: Symbol

    @classmethod
    def fields_read(cls, series: Series) -> tuple[str, ...]:
        return (*super().fields_read(series), *(["sae"] if series.arrangement == "flywheel" else []))

    def apply_factors(self) -> Demand:
        duty, table = self.duty, self.series.family.factors["temperature"]
        self.case.need("driver", "safety_factor")
        self._picks_grade = not duty.has("element") and duty.can_run_vibration
        if not self._picks_grade:
            self.case.need("element")
        self._grades = GRADES if self._picks_grade else (str(duty.value("element")),)
        if not any(self.variants(size) for size in self.series.sizes):
            raise NoFactorError("no_factor.element", element=self._grades)
        self.temperature_factor = factors.temperature_factor(table, duty)
        if duty["temperature"].value < (first := table.rows[0].need("up_to")).value:
            self.temperature_factor.assumes = say("assumed.lowest_column", step=first)
        demand = duty.torque * duty["safety_factor"] * self.temperature_factor
        required = demand.named("T_req", "Nm", why=say("step.required_torque"), assumes=say("assumed.itok_torque"))
        return Demand(required, duty["safety_factor"].value * self.temperature_factor.value, self.temperature_factor)

    def variants(self, size: Size) -> list[Size]:
        return [size.elements[grade] for grade in self._grades if grade in size.elements]

    def size_checks(self, size: Size) -> Iterator[Check]:
        for field in self.case.shafts:
            yield self._bore(field, size)
        yield rules.speed(self.case, size)
        yield rules.peak(self, size)
        yield rules.vibratory_torque(self.case, size, self.temperature_factor)
        yield from self._offsets(size)
        if self.case.takes("sae"):
            yield self._flange(size)
        if self.duty.has("shaft_gap") and self.case.takes("shaft_gap"):
            gap = _hub_gap(size)
            yield hub_gap(self.case, [gap] if gap else [], self.build(size).hub_length())

    def peak_check(self, id: str, peak: Symbol, size: Size) -> Check:
        return compare(id, (peak * self.temperature_factor).named(f"{peak.name},req", "Nm"), "≤", size["T_Kmax"])

    def duty_checks(self) -> Iterator[Check]:
        yield not_too_cold(self.case)
        if self.duty.value("load_class") in ("S", "E"):
            usual = Symbol("", _USUAL_SAFETY_FACTOR, source=self.case.source)
            why = say("why.heavy_load", load_class=self.duty.value("load_class"))
            check = compare("load_class", self.duty["safety_factor"], ">", usual, otherwise="consult", why=why)
            yield replace(check, step="ask", wants=("safety_factor",))
        if self.duty.value("atex_category") in ("1G", "1D", "1GD"):
            yield self.case.verdict("atex", "fail", say("why.atex_category_1"))
        elif any(map(self.duty.has, ATEX_FIELDS)):
            yield self.case.verdict("atex", "consult", say("why.atex_on_request"))

    def later_checks(self, size: Size, checks: list[Check], vibration_passed: bool) -> Iterator[Check]:
        if self.duty["safety_factor"].value < _LEAST_SAFETY_FACTOR and not vibration_passed:
            least, why = Symbol("", _LEAST_SAFETY_FACTOR, source=self.case.source), say("why.low_safety_factor")
            yield compare("safety_factor", self.duty["safety_factor"], "≥", least, otherwise="consult", why=why)

    def _bore(self, field: str, size: Size) -> Check:
        largest = _largest_bore(field, size)
        shaft = self.duty.get(field)
        if largest or shaft is None:
            return bore(self.case, field, None, largest)
        bound = next(filter(None, (_largest_bore(field, larger) for larger in self.series.sizes[size.index :])), None)
        if bound and (check := compare(field, shaft, "≤", bound, assumes=say("assumed.next_bore"))).status == "fail":
            return check
        return Check(field, "consult", self.case.source, shaft, why=say("why.no_dimensions"))

    def _offsets(self, size: Size) -> Iterator[Check]:
        duty = self.duty
        offsets = []
        for field, column in (("radial_offset", "dK_r"), ("axial_offset", "dK_a"), ("angular_offset", "alpha")):
            limit = size[column]
            if self.series.options.get("in_series"):
                limit = (2 * limit).named(f"{limit.name},R", limit.unit, why=say("step.two_in_series"))
            offsets.append(self.case.at_most(field, limit))
        yield from offsets
        yield from offsets_together(offsets, self.offset_share(size))
        # The limits are printed for WN without vibration. What the maker names for aligning any iTOK passes all the same.
        unrated = {
            "offset_element": size.printed("element") != GRADES[0],
            "offset_vibration": duty.has("vibratory_torque") or duty.is_excited,
        }
        for id in (id for id, holds in unrated.items() if holds and duty.has_offset):
            largest = larger(*shares_of(offsets), 0).named("s_max", why=say("step.largest_share"))
            limit, assumes = Symbol("", _ALIGNMENT_SHARE, source=OUR_RULE), say("assumed.alignment_share")
            yield compare(id, largest, "≤", limit, otherwise="consult", why=say(f"why.{id}"), assumes=assumes)

    def _flange(self, size: Size) -> Check:
        given, flange, drawn = self.duty.get("sae"), size["SAE"], size.get("SAE_flange")
        if given is None:
            return self.case.unchecked("sae", flange)
        if drawn and drawn.value != flange.value:
            why = say("why.flange_in_doubt", first=flange, second=drawn)
        elif given.value != flange.value:
            own = next((each for each in self.series.sizes[size.index :] if each["SAE"].value == given.value), None)
            why = say("why.adapter_or_size" if own else "why.adapter", flange=flange, size=self.series.name_of(own or size))
        else:
            why = None
        return Check("sae", "consult" if why else "pass", flange.source or OUR_RULE, given, flange, "≈", why)

    def notes(self, size: Size) -> Iterator[Text]:
        if self._picks_grade:
            yield say(
                "note.grade_for_misfire" if self.duty.has_estimate else "note.grade_chosen",
                grade=size.printed("element"),
                order=GRADES,
            )

    def build(self, size: Size) -> Build:
        return _ItokBuild(self.case, size)


class _ItokBuild(Build):
    def hub_length(self) -> Symbol | None:
        return None if self.case.series.arrangement == "flywheel" else super().hub_length()

    def order_details(self) -> list[Text]:
        flange, wanted = self.size.get("SAE"), self.duty.get("sae")
        details = [say("order.element", element=self.size.printed("element"))]
        if flange and self.case.series.arrangement == "flywheel":
            needs_adapter = wanted is not None and wanted.value != flange.value
            ordered = say("order.adapter" if needs_adapter else "order.flange", flange=flange, wanted=wanted)
            details.append(ordered if wanted else say("order.to_confirm", what=ordered))
        return details

    def inertia(self) -> Symbol | None:
        parts = self._inertias()
        return total(parts).named("J", "kg m²") if parts else None

    def _inertias(self) -> tuple[Symbol, ...]:
        columns = ("J1", "J2", "J3") if self.case.series.options.get("in_series") else ("J1", "J2")
        parts = tuple(filter(None, map(self.size.get, columns)))
        return parts if len(parts) == len(columns) else ()

    def elasticity(self) -> Elasticity | None:
        size, inertias = self.size, self._inertias()
        if not inertias:
            return None
        grade = next(
            row for row in self.case.series.family.factors["elements"].rows if row.printed["element"] == size.printed("element")
        )
        stiffness, heat = size["C_T"], Symbol("P_KV", size["P_KV"].value * 1000, "W", source=size["P_KV"].source)
        if self.case.series.options.get("in_series"):
            stiffness = (2 * stiffness).named("C_el", "Nm/rad", why=say("step.each_element"))
            heat = (heat / 2).named("P_KV,el", "W", why=say("step.each_element"))
        return Elasticity(inertias, stiffness, grade.need("psi"), size["T_KW"], heat)

    def shape(self) -> Shape:
        size = self.size
        if self.case.series.arrangement == "flywheel":
            return Shape(size.get("D_A"), size.get("L_F"), (None, size.get("L1")))
        return Shape(size.get("D_A"), size.get("L_W"), (size.get("L1"), size.get("L2")), _hub_gap(size))


def _largest_bore(field: str, size: Size) -> Symbol | None:
    return (field == "shaft2" and size.get("bore2_max")) or size.get("bore_max")


def _hub_gap(size: Size) -> Symbol | None:
    length, first, second = size.get("L_W"), size.get("L1"), size.get("L2")
    return (length - first - second).named("S", "mm") if length and first and second else None
