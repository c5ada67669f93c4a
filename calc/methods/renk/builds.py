"""One size as it is built for a duty: close-coupled, or with a brake. Series differ by their data."""

from collections.abc import Iterator
from functools import cached_property

from calc.catalog.model import Row, Series, Size
from calc.checks.brakes import brake_checks, brake_notes, rim_speed
from calc.checks.case import Case
from calc.checks.gaps import best_gap, hub_gap
from calc.checks.record import Check
from calc.geometry.shape import Shape
from calc.language.notes import NoteKind
from calc.language.text import Text, note, say
from calc.methods.build import Build, Facts
from calc.methods.renk.offsets import Offsets
from calc.quantities.terms import Symbol, exceeds, larger


def atex_marking(series: Series) -> Text | None:
    hottest = series.options.get("atex_class")
    return say("fact.marking", temperature_class=hottest) if hottest else None


class GearBuild(Build):
    def __init__(self, case: Case, size: Size, required_torque: Symbol) -> None:
        super().__init__(case, size)
        self.options = case.series.options
        self.required_torque = required_torque

    @cached_property
    def offsets(self) -> Offsets:
        return Offsets(self.case, self.size, self.radial_capacity, self.wants)

    def checks(self) -> Iterator[Check]:
        if self.duty.has("shaft_gap"):
            yield hub_gap(self.case, self._gaps, self.hub_length())

    @property
    def _gaps(self) -> list[Symbol]:
        """With the hubs as they come, and with one or both turned round."""
        return list(filter(None, map(self.size.get, ("E", "E1", "E2"))))

    @property
    def _gap(self) -> Symbol:
        given = self.duty.get("shaft_gap")
        return best_gap(given, self._gaps, self.hub_length()) if given else self._gaps[0]

    def hub_length(self) -> Symbol:
        return self.size["D"]

    def order_details(self) -> list[Text]:
        lubricant = say(f"order.{self.duty.values.get('lubrication', 'grease')}")
        return [*self.own_order_details(), lubricant]

    def own_order_details(self) -> list[Text]:
        turned = self._gaps.index(self._gap)
        return [say("order.hub_arrangement", number="I" * (turned + 1), gap=self._gap)] if turned else []

    def fitting_facts(self) -> Facts:
        kind = str(self.duty.values.get("lubrication", "grease"))
        quantities = {name: fact for name, fact in self.facts().items() if name.startswith(kind)}
        return {"lubricant": say(f"choice.lubrication.{kind}"), **quantities, "dismantling": self.size.get("F")}

    @property
    def wants(self) -> tuple[str, ...]:
        """The fields without which its radial capacity is unknown."""
        return ()

    def radial_capacity(self) -> Symbol | None:
        if "radial_factor" not in self.options:
            return self.size["dK_r"]
        capacity = float(self.options["radial_factor"]) * self.size["dK_r_base"]
        return capacity.named("ΔK_r,max", "mm", why=say("step.radial_capacity"))

    def mass(self) -> Symbol | None:
        return self.total("mass")

    def inertia(self) -> Symbol | None:
        return self.total("J")

    def total(self, column: str) -> Symbol | None:
        """`mass` or `J` with all that turns with the coupling; None if a part's share is unknown."""
        return self.size[column]

    def lubricant(self, kind: str) -> Symbol | None:
        return self.size.get(kind)

    def facts(self) -> Facts:
        series, offsets, lubrication = self.case.series, self.offsets, self.duty.values.get("lubrication")
        last_in_stock = series.position("stock_up_to")
        in_stock = last_in_stock is not None and self.size.index <= last_in_stock
        is_within_angle = offsets.angle is None or not exceeds(offsets.angle.value, float(self.options["angle"]))
        return {
            "radial_capacity": self.radial_capacity(),
            "permitted_speed": offsets.permitted_speed if is_within_angle else None,
            **{kind: self.lubricant(kind) for kind in ("grease", "oil") if lubrication in (None, kind)},
            **self.own_facts(),
            "stock": say("fact.in_stock" if in_stock else "fact.not_in_stock"),
            "atex_marking": atex_marking(series),
        }

    def own_facts(self) -> Facts:
        """The vertical types have a chamber in each half."""
        names = (
            "grease_upper",
            "grease_lower",
            "grease_half",
            "oil_upper_slow",
            "oil_upper_fast",
            "oil_lower_slow",
            "oil_lower_fast",
        )
        return {name: self.size.get(name) for name in names if name.startswith(str(self.duty.values.get("lubrication", "")))}

    def notes(self) -> Iterator[Text]:
        yield from ()

    @property
    def outer_diameter(self) -> Symbol:
        return self.size[str(self.options["outer_column"])]

    def shape(self) -> Shape:
        size, hub, gap = self.size, self.size["D"], self._gap
        # The housing overhangs the hubs on some sizes and is shorter than they are on others.
        length = larger(size["C"], 2 * hub + gap).named("L_tot", "mm")
        return Shape(self.outer_diameter, length, (hub, hub), gap)


class BrakeBuild(GearBuild):
    @cached_property
    def brake(self) -> Row | None:
        """The drum or disc of the nominal diameter given."""
        wanted = self.duty.values.get("brake_diameter")
        rows = self.case.series.family.tables[str(self.options["brake_table"])].rows
        return next((row for row in rows if (row.values.get("nominal") or row.values["H"]) == wanted), None)

    @cached_property
    def rim_speed(self) -> Symbol | None:
        diameter = self.brake.need("H") if self.brake else self.duty.get("brake_diameter")
        return rim_speed(diameter, self.duty.top_speed) if diameter else None

    def checks(self) -> Iterator[Check]:
        if wanted := self.duty.values.get("brake_type"):
            is_other = wanted != self.options.get("brake_type")
            why = say("why.other_brake", value=self.duty.shown("brake_type")) if is_other else None
            yield Check("brake_type", "consult" if is_other else "pass", self.case.source, why=why, step="change")
        yield from brake_checks(self.case, self.brake_diameters(), self.rim_speed)

    def brake_diameters(self) -> list[Symbol]:
        return [diameter for number in range(1, 5) if (diameter := self.size.get(f"brake_{number}"))]

    def total(self, column: str) -> Symbol | None:
        own = self.size[column]
        if self.brake is None:
            return None if self.duty.has("brake_diameter") else own
        return (own + self.brake.need(column, f"{own.name}_B")).named(
            f"{own.name}_tot", own.unit, why=note(NoteKind.ADDED_PART, "step.with_brake")
        )

    def own_facts(self) -> Facts:
        return {"rim_speed": self.rim_speed}

    def own_order_details(self) -> list[Text]:
        kind, diameter = self.options.get("brake_type"), self.duty.get("brake_diameter")
        part = say(f"order.brake_{kind}" if kind in ("drum", "disc") else "order.brake_part")
        return [say("order.brake", part=part, diameter=diameter) if diameter else say("order.to_state", what=part)]

    def notes(self) -> Iterator[Text]:
        yield from brake_notes(self.case)
        if self.brake is None:
            yield say("note.without_brake", mass=self.size["mass"], inertia=self.size["J"])

    def shape(self) -> Shape:
        size, hub = self.size, self.size["D"]
        # The gap is printed as "K+3", with K the thickness of the brake's web.
        extra = size.printed("E").replace(" ", "").removeprefix("K+")
        if self.brake is None or not extra.isdecimal():
            return Shape(self.outer_diameter, None, (hub, hub))
        web = self.brake.need("K")
        gap = (web + int(extra)).named("E", "mm")
        length = larger(2 * size["C"] + web, 2 * hub + gap).named("L_tot", "mm")
        return Shape(self.outer_diameter, length, (hub, hub), gap, brake=self.brake.need("H"))
