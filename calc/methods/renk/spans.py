"""Builds that bridge a distance: with a spacer tube, or with a floating shaft."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

from calc.checks.bores import bore
from calc.checks.record import OUR_RULE, Check, compare
from calc.checks.shafts import shear_stress
from calc.geometry.shape import Shape
from calc.language.notes import NoteKind
from calc.language.text import Text, note, say
from calc.methods.build import Facts
from calc.methods.renk import formulas
from calc.methods.renk.builds import GearBuild
from calc.quantities.terms import Symbol, Term, exceeds, larger

_SUBCRITICAL, _SUPERCRITICAL = 0.75, 1.35
_CLOSED_ENDS_ABOVE = 400  # mm: a longer spacer holds no lubricant
_SHEAR_LIMIT = Symbol("τ_max", 125, "N/mm²", source=OUR_RULE)


def _total_of(part: Symbol) -> str:
    return f"{part.name},tot" if "_" in part.name else f"{part.name}_tot"


class SpanBuild(GearBuild, ABC):
    @property
    @abstractmethod
    def length(self) -> Symbol | None:
        """L, where it is known and such a part can exist."""

    @abstractmethod
    def section(self) -> tuple[Symbol, Symbol] | None: ...

    @cached_property
    def tooth_distance(self) -> Symbol | None:
        last = self.case.series.position("tooth_up_to")
        if self.length is None or (last is not None and self.size.index > last):
            return None
        factor, part = float(self.options["tooth_factor"]), self.size[str(self.options["tooth_column"])]
        ends: Term = part if abs(factor) == 1 else abs(factor) * part
        distance = ends + self.length if factor > 0 else self.length - ends
        return distance.named("l_b", "mm", why=say("step.tooth_distance"), assumes=say("assumed.tooth_distance"))

    def radial_capacity(self) -> Symbol | None:
        if self.tooth_distance is None:
            return None
        return (float(self.options["radial_slope"]) * self.tooth_distance).named(
            "ΔK_r,max", "mm", why=say("step.radial_capacity")
        )

    @cached_property
    def critical_speed(self) -> Symbol | None:
        section = self.section()
        return formulas.critical_speed(*section, self.tooth_distance) if section and self.tooth_distance else None

    def critical_speed_check(self) -> Check:
        source, critical = self.case.source, self.critical_speed
        if critical is None:
            why = say("why.no_tube" if self.tooth_distance else "why.no_tooth_distance")
            return Check("critical_speed", "consult", source, why=why, wants=self.wants)
        above = (_SUPERCRITICAL * critical).named("n_super", "1/min")
        if not exceeds(above.value, self.duty.low_speed.value):
            return Check("critical_speed", "consult", source, self.duty.low_speed, above, "≥", say("why.supercritical"))
        below = (_SUBCRITICAL * critical).named("n_sub", "1/min")
        return replace(compare("critical_speed", self.duty.top_speed, "≤", below, why=say("why.near_critical")), source=source)

    def own_facts(self) -> Facts:
        return {"span": self.length, "critical_speed": self.critical_speed}


class SpacerBuild(SpanBuild):
    @cached_property
    def _asked(self) -> Symbol | None:
        gap = self.duty.get("shaft_gap")
        return (
            (gap - 2 * self.size["K"]).named("L", "mm", why=say("step.spacer_length")) if gap else self.duty.get("spacer_length")
        )

    @cached_property
    def length(self) -> Symbol | None:
        if self._asked:
            return self._asked if self._asked.value > 0 else None
        shortest = self.size.get("L_min")
        return (
            shortest.named("L", "mm", assumes=note(NoteKind.STAND_IN, "assumed.shortest_spacer", length=shortest))
            if shortest
            else None
        )

    def section(self) -> tuple[Symbol, Symbol] | None:
        inertia, mass = self.size.get("J_10"), self.size.get("mass_10")
        return formulas.tube_section(inertia, mass) if inertia and mass else None

    def checks(self) -> Iterator[Check]:
        shortest, asked = self.size.get("L_min"), self._asked
        if shortest:
            yield compare("spacer_length", asked, "≥", shortest) if asked else self.case.unchecked("spacer_length", shortest)
        elif asked and self.length is None:
            yield compare("spacer_length", asked, ">", Symbol("", 0, "mm", source=self.case.source))
        else:
            yield Check("spacer_length", "consult", self.case.source, asked, why=say("why.no_shortest_spacer"))
        yield self.critical_speed_check()

    @cached_property
    def _beyond_shortest(self) -> Term | None:
        shortest = self.size.get("L_min")
        return self.length - shortest if self.length and shortest and self.length.value >= shortest.value else None

    def stiffness(self) -> Symbol | None:
        base, tube = self.size.get("C_T1"), self.size.get("C_TR")
        if not (base and tube and self._beyond_shortest):
            return None
        return (1 / (1 / base + self._beyond_shortest / tube)).named(
            "C_T3", "Nm/rad", why=note(NoteKind.ADDED_PART, "step.with_spacer")
        )

    def total(self, column: str) -> Symbol | None:
        own, shortest, per_10 = self.size.get(column), self.size.get(f"{column}_spacer"), self.size.get(f"{column}_10")
        if not (own and shortest and per_10 and self._beyond_shortest):
            return None
        return (own + shortest + per_10 * self._beyond_shortest / 10).named(
            _total_of(own), own.unit, why=note(NoteKind.ADDED_PART, "step.with_spacer")
        )

    def lubricant(self, kind: str) -> Symbol | None:
        is_closed = self.length is not None and self.length.value > _CLOSED_ENDS_ABOVE
        needs_none = self.size.get("L_min") is not None and self.size.get(f"{kind}_spacer") is None
        return self.size.get(kind) if is_closed or needs_none else self.total(kind)

    def own_order_details(self) -> list[Text]:
        if self.length is None:
            return [say("order.to_state", what=say("field.spacer_length"))]
        spacer = say("order.spacer", length=self.length, gap=self.shape().gap)
        return [spacer if self._asked else say("order.to_confirm", what=spacer)]

    def notes(self) -> Iterator[Text]:
        if self.length and self.length.value > _CLOSED_ENDS_ABOVE:
            yield say("note.closed_spacer")
        if self.total("mass") is None:
            yield say("note.without_span", mass=self.size["mass"], inertia=self.size["J"])

    def shape(self) -> Shape:
        size, hub = self.size, self.size["D"]
        if self.length is None:
            return Shape(self.outer_diameter, None, (hub, hub))
        gap = (self.length + 2 * size["K"]).named("E", "mm")
        half = size.get("C")
        length = larger(2 * half + self.length, 2 * hub + gap) if half else 2 * hub + gap
        return Shape(
            self.outer_diameter, length.named("L_tot", "mm"), (hub, hub), gap, self.length, is_span_given=bool(self._asked)
        )


class FloatingBuild(SpanBuild):
    @property
    def wants(self) -> tuple[str, ...]:
        return () if self._asked else ("shaft_gap",)

    def hub_length(self) -> Symbol:
        return min(filter(None, map(self.size.get, ("D", "D1"))), key=lambda hub: hub.value)

    def own_order_details(self) -> list[Text]:
        if self.length is None:
            return [say("order.to_state", what=say("field.floating_length"))]
        return [say("order.floating_shaft", diameter=self.diameter, length=self.length, gap=self.shape().gap)]

    def bores(self) -> tuple[Symbol, Symbol]:
        return self.size.get("rigid_min") or self.size["bore_min"], self.size["rigid_max"]

    @cached_property
    def _asked(self) -> Symbol | None:
        gap = self.duty.get("shaft_gap")
        if gap is None:
            return self.duty.get("floating_length")
        return (gap - 2 * self.size["E1"]).named(
            "L", "mm", why=say("step.floating_length"), assumes=say("assumed.floating_length")
        )

    @cached_property
    def length(self) -> Symbol | None:
        return self._asked if self._asked and exceeds(self._asked.value, 2 * self.size["D"].value) else None

    @cached_property
    def diameter(self) -> Symbol:
        largest = self.size["bore_max"]
        return self.duty.get("floating_diameter") or largest.named(
            "d", "mm", assumes=say("assumed.floating_diameter", diameter=largest)
        )

    def section(self) -> tuple[Symbol, Symbol]:
        return formulas.shaft_section(self.diameter)

    def checks(self) -> Iterator[Check]:
        size = self.size
        if self._asked:
            yield compare("floating_length", self._asked, ">", (2 * size["D"]).named("L_min", "mm"))
        else:
            yield self.case.unchecked("floating_length")
        yield bore(self.case, "floating_diameter", size["bore_min"], size["bore_max"])
        stress = shear_stress(self.required_torque, self.diameter)
        why, assumes = say("why.shear_stress"), say("assumed.shear_limit")
        yield compare("shear_stress", stress, "≤", _SHEAR_LIMIT, otherwise="consult", why=why, assumes=assumes)
        yield self.critical_speed_check()

    def stiffness(self) -> Symbol | None:
        base = self.size.get("C_T1")
        if not (base and self.length):
            return None
        shaft = formulas.shaft_stiffness(self.section()[0], self.length, self.size["D"])
        return (1 / (1 / base + 1 / shaft)).named("C_T3", "Nm/rad", why=note(NoteKind.ADDED_PART, "step.with_shaft"))

    def total(self, column: str) -> Symbol | None:
        if self.length is None:
            return None
        own, mass = self.size[column], (self.section()[1] * self.length).named("G_2", "kg", why=say("step.shaft_mass"))
        shaft = mass if column == "mass" else mass * self.diameter**2 / 8e6
        return (own + shaft).named(_total_of(own), own.unit, why=note(NoteKind.ADDED_PART, "step.with_shaft"))

    def own_facts(self) -> Facts:
        return {**super().own_facts(), "floating_diameter": self.diameter}

    def notes_of_the_duty(self) -> list[Text]:
        return [] if self.duty.has("floating_diameter") else [say("note.floating_diameter", diameter=self.diameter)]

    def notes(self) -> Iterator[Text]:
        if self.length is None:
            yield say("note.without_span", mass=self.size["mass"], inertia=self.size["J"])

    def shape(self) -> Shape:
        hub = self.size.get("D1") or self.size["D"]
        if self.length is None:
            return Shape(self.outer_diameter, None, (hub, hub))
        gap = (self.length + 2 * self.size["E1"]).named("E", "mm")
        return Shape(self.outer_diameter, (gap + 2 * hub).named("L_tot", "mm"), (hub, hub), gap, self.length, self.diameter)
