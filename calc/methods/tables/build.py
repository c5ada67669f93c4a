"""A variant's dimensions, and the maker's inputs as they went into it."""

from collections.abc import Iterator, Mapping
from functools import cached_property

from calc.catalog.model import PLACEHOLDER
from calc.catalog.rules import Rules
from calc.catalog.schema import BUSH
from calc.checks.case import Case
from calc.checks.keys import Hub
from calc.duty.fields import SHAFTS
from calc.geometry.shape import Shape
from calc.language.text import Text, say
from calc.methods.build import Build, Facts
from calc.methods.tables import limits
from calc.methods.tables.plan import plan_of
from calc.methods.tables.variants import Variant
from calc.quantities.terms import Symbol, Term, larger
from calc.quantities.units import find_unit
from calc.vibration.elasticity import Elasticity


class VariantBuild(Build):
    size: Variant

    def __init__(self, case: Case, size: Variant, rules: Rules, used: Mapping[str, str], vibratory_limit: Symbol | None) -> None:
        """`used` has the choice for each input that the result rests on, but for the hubs."""
        super().__init__(case, size)
        self._rules = rules
        self._used = used
        self._vibratory_limit = vibratory_limit

    def shape(self) -> Shape:
        return self._shape

    @cached_property
    def _shape(self) -> Shape:
        size, gap = self.size, self._gap()
        first, second = (side.get("hub_length") for side in size.sides)
        # A printed overall length holds for one gap only.
        length, own = size.get("length"), limits.hub_gap(size)
        is_spacer = self.case.series.arrangement == "spacer"
        if own and gap and abs(own.value - gap.value) > 1 and (is_spacer or len(limits.standard_gaps(size)) != 1):
            length = None
        if is_spacer and length is None and first and second and gap:
            length = (first + gap + second).named("L", "mm")
        driving, driven = (self.case.series.added(side, "hub_diameter") for side in size.sides)
        is_given = self.duty.has("shaft_gap")
        return Shape(size.get("D_A"), length, (first, second), gap, hub_diameters=(driving, driven), is_span_given=is_given)

    def _gap(self) -> Symbol | None:
        gaps, met = limits.standard_gaps(self.size), self._gap_met()
        if met is not None:
            return gaps[met]
        if self.case.series.arrangement == "spacer" and self.duty.has("shaft_gap"):
            return self.duty["shaft_gap"]
        if len(gaps) == 1:
            return next(iter(gaps.values()))
        return limits.shortest_spacer(self.case, self.size) or limits.hub_gap(self.size)

    def mass(self) -> Symbol | None:
        """As printed, or the sum of its parts; with what a longer spacer adds."""
        series, size = self.case.series, self.size
        mass: Term | None = size.get("mass")
        middle = series.added(size, "mass_spacer")
        if mass is None and middle and series.added(size, "mass_hub"):
            mass = size.of_hub(0, "mass_hub", "m") + middle.renamed("m_S") + size.of_hub(1, "mass_hub", "m")
        per_metre = series.added(size, "mass_per_length")
        if mass and per_metre and (gap := self.shape().gap) and (shortest := limits.smallest_gap(size)):
            mass += per_metre.renamed("m′") * (larger(gap, shortest) - shortest) / 1000
        if mass is None or isinstance(mass, Symbol):
            return mass
        return mass.named("m", "kg", why=say("tables.mass_of_parts"))

    def hub_length(self) -> Symbol | None:
        return self.size.get("hub_length")

    def hub_on(self, shaft: str) -> Hub:
        side, hub = SHAFTS.index(shaft), super().hub_on(shaft)
        cells, is_bushed = self.size.sides[side], self.size.bushed[side]
        bush = cells.printed(BUSH) if is_bushed and plan_of(self.case.series).names_bushes else ""
        return Hub(cells.get("hub_length") or hub.length, hub.is_steel, is_bushed, bush)

    def _gap_met(self) -> str | None:
        given = self.duty.get("shaft_gap")
        return limits.gap_met(given, limits.standard_gaps(self.size)) if given else None

    def bores(self) -> tuple[Symbol | None, Symbol | None]:
        """Those of the hub that takes the thicker shaft. `facts` tells the two apart."""
        return max((self.size.bores(shaft) for shaft in SHAFTS), key=lambda ends: ends[1].value if ends[1] else 0)

    def elasticity(self) -> Elasticity | None:
        found = super().elasticity()
        return found and found._replace(torque_limit=self._vibratory_limit)

    def _choices(self) -> dict[tuple[str, int], str]:
        """By an input's name and the index of its field."""
        found = {(name, 0): key for name, key in self._used.items()}
        for name, question in self._rules.questions.items():
            if not question.is_per_side:
                continue
            for side, field in enumerate(question.fields):
                if key := self.size.hubs[side] if self.size.hubs else self.duty.answer(field):
                    found[name, side] = str(key)
        return found

    def inputs(self) -> dict[str, str]:
        return {self._rules.questions[name].fields[side]: key for (name, side), key in self._choices().items()}

    def placeholders(self) -> dict[str, str]:
        questions = self._rules.questions
        found = {
            f"{name}{side + 1}" if questions[name].is_per_side else name: key for (name, side), key in self._choices().items()
        }
        if (met := self._gap_met()) is not None:
            found["gap"] = (self.size.printed(met) if met else self._own_gap()).replace(".", self._rules.decimal)
        return found

    def _own_gap(self) -> str:
        """The gap between the hubs, in the unit in which the length is printed."""
        gap, cell = limits.standard_gaps(self.size)[""], self.size.cell("length")
        unit = find_unit(cell[0].table.columns[cell[1]].unit) if cell else None
        return f"{round(gap.value / (unit.scale if unit else 1), 5):g}"

    def order_details(self) -> list[Text]:
        """What tells the variant apart, where the designation does not."""
        details, shown = [], PLACEHOLDER.findall("".join(self.case.series.designation))
        for (name, side), key in self._choices().items():
            question = self._rules.questions[name]
            if (question.is_per_side or name in self.size.choices) and not {name, f"{name}{side + 1}"}.intersection(shown):
                label = self.duty.fields[question.fields[side]].label
                details.append(say("tables.key", label=label, value=question.input.choices[key]))
        if self.case.series.arrangement == "spacer":
            details += self._spacer_to_order(is_in_designation="gap" in shown)
        return details

    def _spacer_to_order(self, *, is_in_designation: bool) -> Iterator[Text]:
        label, gap = self.duty.fields["shaft_gap"].label, self.shape().gap
        if not self.duty.has("shaft_gap"):
            if limits.shortest_spacer(self.case, self.size):
                yield say("order.to_confirm", what=say("tables.key", label=label, value=gap))
        elif self._gap_met() is None and limits.standard_gaps(self.size):
            yield say("order.asked", label=label, value=gap)
        elif self._gap_met() is None or not is_in_designation:
            yield say("tables.key", label=label, value=gap)

    def _tightening(self, column: str) -> Text | None:
        """Two hubs of different types each keep their own figure: neither the lower nor the higher is safe for the other."""
        first, second = (side.get(column) for side in self.size.sides)
        if (first and first.value) == (second and second.value):
            return super()._tightening(column)
        hubs = [say("order.hub", number=str(at), bore=torque) for at, torque in enumerate((first, second), 1) if torque]
        return self._for_screws(column, hubs)

    def facts(self) -> Facts:
        first, second = (self.size.bores(shaft)[1] for shaft in SHAFTS)
        if first and second and first.value != second.value:
            return {"smallest_bore": self.size.bores("shaft1")[0], "largest_bore": first, "largest_bore2": second}
        return {}
