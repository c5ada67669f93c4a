"""The method `tables`: load · factors ≤ limit · limit_factors, for each `[[check]]` of the folder."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

from calc.catalog.model import Series, Size
from calc.catalog.rules import SECOND_TORQUE, Product, Rule
from calc.catalog.schema import OFFSET_COLUMNS
from calc.checks.case import IncompleteError, NoFactorError
from calc.checks.offsets import offsets_together
from calc.checks.record import Check, compare
from calc.checks.shocks import shocks_of
from calc.duty.fields import ATEX_FIELDS
from calc.language.text import Text, say
from calc.methods.base import JUST_BELOW, Demand, Method
from calc.methods.rules import speed
from calc.methods.tables import limits
from calc.methods.tables.answers import NO_WORD, Answers, Open, marks_on, product, together
from calc.methods.tables.build import VariantBuild
from calc.methods.tables.hubs import hub_checks
from calc.methods.tables.plan import plan_of
from calc.methods.tables.schema import SCHEMA
from calc.methods.tables.variants import Variant, variant_of
from calc.quantities.terms import Operand, Symbol, symbols_in, total


class _Factors(NamedTuple):
    """Those of one check, for the duty."""

    of_load: list[Operand]
    of_limit: list[Operand]

    @property
    def severity(self) -> float:
        return product(Symbol("", 1), self.of_load).value / product(Symbol("", 1), self.of_limit).value


class Tables(Method):
    schema = SCHEMA

    @classmethod
    def fields_read(cls, series: Series) -> tuple[str, ...]:
        return plan_of(series).fields

    def apply_factors(self) -> Demand:
        plan = self._plan = plan_of(self.series)
        rules = self._rules = plan.rules
        self._variants: dict[Size, Variant] = {}
        self.excludes_periodic_torque = self.series.family.elastic is not False
        self.torque_relation = rules.checks["torque"].relation
        by_class = self._readings(self.duty["temperature"])
        self._all_readings = by_class
        if self.duty.has("min_temperature") and "temperature" in rules.keys:
            self._all_readings = by_class + self._readings(self.duty.lowest_temperature)
        active = {id: rule for id, rule in rules.checks.items() if self._is_stated(rule.load) or self._is_of_use(rule)}
        self._needed = [*(name for rule in active.values() for name in rule.names), *plan.variant_inputs]
        self._require_answers()
        self._answers = _worst(by_class, rules.checks["torque"])
        self._choices = {name: str(self._answers[name]) for name in plan.variant_inputs}
        self._factors = {id: _factors_of(rule, _worst(self._all_readings, rule)) for id, rule in active.items()}
        return self._demand()

    def _readings(self, temperature: Symbol) -> list[Answers]:
        """A machine list does not overrule a class that was typed, nor that of a machine which only resembles a listed one."""
        series, duty = self.series, self.duty
        readings = [Answers(series, duty, {"temperature": temperature})]
        has_own_class = duty.has("load_class") or "comparable" in duty.traits
        if duty.machine and has_own_class and series.options.get("derive_load_class"):
            readings.append(Answers(series, duty, {"temperature": temperature, "application": NO_WORD}))
        return readings

    def _require_answers(self) -> None:
        if unanswered := together([answers[name] for answers in self._all_readings for name in self._needed]):
            if unanswered.missing:
                raise IncompleteError(list(unanswered.missing))
            raise NoFactorError("tables.mark", text=unanswered.why)

    def _demand(self) -> Demand:
        factors = self._factors["torque"].of_load
        required = product(self.duty.torque, factors).named("T_req", "Nm", why=say("step.required_torque"))
        factor = product(Symbol("", 1), factors).value
        self.case.relies_on += self._fields_relied_on(factor)
        vibratory = self._factors.get("vibratory_torque")
        weight = product(Symbol("1", 1), vibratory.of_load).named("S_W") if vibratory and vibratory.of_load else None
        return Demand(required, factor, weight)

    def _is_stated(self, load: str) -> bool:
        """Start shocks and resonances are judged as peaks, and the vibration check's amplitudes as a vibratory torque."""
        duty = self.duty
        if load == "peak_torque":
            return self._peak is not None or duty.can_run_vibration or (duty.has_inertias and bool(shocks_of(duty)))
        return load == "torque" or duty.has(load) or (load == "vibratory_torque" and duty.can_run_vibration)

    def _is_of_use(self, rule: Rule) -> bool:
        """As far as the duty has the keys for it: for a shock without inertias, and for the amplitudes that are bearable."""
        is_for_a_shock = rule.load == "peak_torque" and shocks_of(self.duty)
        if not is_for_a_shock and not (self.duty.has_inertias and rule.load in ("peak_torque", "vibratory_torque")):
            return False
        return together([answers[name] for answers in self._all_readings for name in rule.names]) is None

    @cached_property
    def _peak(self) -> Symbol | None:
        """Without a check of its own, a short circuit counts as a peak."""
        return self.duty.get("peak_torque") if "short_circuit_torque" in self._rules.checks else self.duty.peak

    @cached_property
    def _used(self) -> list[str]:
        """All that the result rests on: keys, inputs and factors."""
        shown = (name for name in self._plan.shown if not self._rules.questions[name].is_per_side)
        return self._answers.behind([*self._needed, *(name for name in shown if isinstance(self._answers[name], str))])

    def _fields_relied_on(self, factor: float) -> Iterator[str]:
        for name in self._used:
            if name in self._rules.questions:
                if self._answers.row_behind(name) is None:
                    yield self._rules.questions[name].fields[0]
            # A typed factor that the tables have lowered is still the least that counts.
            elif name == "service_factor":
                if self.duty[name].value <= factor:
                    yield name
            elif name not in (*self._rules.factors, "power", "side"):
                yield name

    def assumptions(self) -> Iterator[Text]:
        for name in self._used:
            if name in self._rules.questions and (row := self._answers.row_behind(name)):
                title = self._rules.questions[name].input.title
                yield say("tables.answered", field=title, value=self._answers.shown(name), row=row)

    def _variant(self, size: Size) -> Variant:
        if isinstance(size, Variant):
            return size
        if size not in self._variants:
            self._variants[size] = variant_of(size, self._choices, self.series, self.duty)
        return self._variants[size]

    def variants(self, size: Size) -> list[Size]:
        return [self._variant(size)]

    def rating(self, size: Size) -> Symbol:
        column = self._rules.checks["torque"].limit
        # The hubs are picked only where the rating depends on them: most sizes are dismissed by it.
        if not isinstance(size, Variant):
            size = self._variant(size) if self._plan.is_rated_by_hub else size.made_with(self._choices) or size
        return self._limit("torque", size) or size[column]

    def highest_torque(self, size: Size) -> float:
        torque = self.duty.torque.value
        highest = [super().highest_torque(size)]
        if SECOND_TORQUE in self._rules.checks and (used := self._second_torque(self._variant(size)).utilisation):
            highest.append(torque / used * JUST_BELOW)
        # Above the power of the row that answered, other factors hold.
        for answers in self._all_readings:
            for step in answers.conditions_on("power"):
                highest.append(torque * step.bound / self.duty.power * (JUST_BELOW if step.is_below else 1))
        return min(highest)

    @classmethod
    def widest_bore(cls, series: Series, size: Size) -> float:
        return plan_of(series).widest_bores[size]

    def _limit(self, load: str, size: Size) -> Symbol | None:
        """None where the catalogue has none, or where it has factors that were not looked up."""
        rule = self._rules.checks.get(load)
        if rule is None:
            return size.get(OFFSET_COLUMNS[load]) if load in OFFSET_COLUMNS else None
        limit = size.get(rule.limit)
        if limit is None or not rule.limit_factors:
            return limit
        if load not in self._factors:
            return None
        return product(limit, self._factors[load].of_limit).named(f"{limit.name},perm", limit.unit, why=say("tables.limit"))

    def _check(self, id: str, load: str, given: Symbol | None, size: Size) -> Check:
        limit = self._limit(load, size)
        if given is None:
            return self.case.unchecked(id, limit)
        if limit is None or (load in self._rules.checks and load not in self._factors):
            return Check(id, "consult", self.case.source, given, why=say("why.not_rated"))
        if load in self._factors and (factors := self._factors[load].of_load):
            given = product(given, factors).named(f"{given.name},req", given.unit)
        return compare(id, given, self._rules.checks[load].relation if load in self._rules.checks else "≤", limit)

    def duty_checks(self) -> Iterator[Check]:
        if self.series.options.get("atex_on_request") and any(map(self.duty.has, ATEX_FIELDS)):
            yield self.case.verdict("atex", "consult", say("why.on_request"))

    def size_checks(self, size: Size) -> Iterator[Check]:
        case, duty, variant = self.case, self.duty, self._variant(size)
        if variant.unmade:
            questions = self._rules.questions
            choices = [
                questions[name].input.choices.get(key, questions[name].input.title) for name, key in variant.unmade.items()
            ]
            yield case.verdict("variant", "fail", say("tables.not_made", choices=choices))
            return
        if SECOND_TORQUE in self._rules.checks and not duty.is_like_for_like:
            yield self._second_torque(variant)
        yield from hub_checks(case, self._plan, variant)
        yield speed(case, variant)
        yield self._check("peak_torque", "peak_torque", self._peak, variant)
        if "short_circuit_torque" in self._rules.checks:
            yield self._check("short_circuit_torque", "short_circuit_torque", duty.get("short_circuit_torque"), variant)
        yield self._check("vibratory_torque", "vibratory_torque", duty.get("vibratory_torque"), variant)
        offsets = [self._check(load, load, duty.get(load), variant) for load in OFFSET_COLUMNS]
        yield from offsets
        yield from offsets_together(offsets, self.offset_share(variant))
        yield limits.temperature(case, variant.get("t_min"), variant.get("t_max"))
        if duty.has("shaft_gap"):
            yield limits.shaft_gap(case, variant)
        elif gap := limits.shortest_spacer(case, variant):
            yield replace(case.unchecked("shaft_gap", gap), assumes=say("tables.shortest_gap", gap=gap))

    def _second_torque(self, variant: Variant) -> Check:
        rule = self._rules.checks[SECOND_TORQUE]
        demand = product(self.duty.torque, self._factors[SECOND_TORQUE].of_load).named("T_req,2", "Nm")
        return compare(SECOND_TORQUE, demand, rule.relation, self._limit(SECOND_TORQUE, variant) or variant[rule.limit])

    def peak_check(self, id: str, peak: Symbol, size: Size) -> Check:
        check = self._check(id, "peak_torque", peak, size)
        return check if check.limit else replace(check, limit=self.rating(size))

    def build(self, size: Size) -> VariantBuild:
        used = {name: str(self._answers[name]) for name in self._used if name in self._rules.questions}
        variant = self._variant(size)
        vibratory = self._limit("vibratory_torque", variant) if "vibratory_torque" in self._factors else None
        return VariantBuild(self.case, variant, self._rules, used, vibratory)

    def notes(self, size: Size) -> Iterator[Text]:
        yield from self._overruled()
        build, variant = self.build(size), self._variant(size)
        checks = [check for check in self.size_checks(size) if check.status != "unchecked"]
        terms = [self.rating(size), *(check.limit for check in checks), *variant.bores("shaft1"), *variant.bores("shaft2")]
        shape = build.shape()
        terms += [shape.diameter, shape.length, shape.gap, *shape.hubs, build.mass(), build.inertia(), build.stiffness()]
        terms += [variant.get("t_min"), variant.get("t_max")]
        if self.duty.has("shaft_gap"):
            terms += [variant.get("gap_min"), variant.get("gap_max")]
        marks = [mark for answers in self._all_readings for mark in answers.marks_behind(self._used)] + marks_on(
            list(symbols_in(terms))
        )
        marks += [mark for row in variant.rows for mark in row.marks.get("size", ())]
        for text in dict.fromkeys(mark.text for mark in marks):
            yield say("tables.mark", text=text)

    def _overruled(self) -> Iterator[Text]:
        """A choice that was given wins, but it is worth a word where the catalogue's own table says otherwise."""
        answers = Answers(self.series, self.duty, {"temperature": self.duty["temperature"]})
        for name in self._used:
            question = self._rules.questions.get(name)
            if (
                question
                and self.duty.answer(question.fields[0])
                and (own := answers.from_tables(name)) not in (None, answers[name])
            ):
                value = say("tables.consult") if isinstance(own, Open) else question.input.choices[str(own)]
                yield say("tables.overruled", field=question.input.title, value=value)


def _factors_of(rule: Rule, answers: Answers) -> _Factors:
    return _Factors(_terms(rule.factors, answers), _terms(rule.limit_factors, answers))


def _worst(readings: list[Answers], rule: Rule) -> Answers:
    """Of the ways to read the tables for a duty, the one that asks most of a size."""
    if len(readings) == 1:
        return readings[0]
    return max(readings, key=lambda answers: _factors_of(rule, answers).severity)


def _terms(sums: Product, answers: Answers) -> list[Operand]:
    terms: list[Operand] = []
    for parts in sums:
        found = [answers[part] if isinstance(part, str) else part for part in parts]
        symbols, number = (
            [each for each in found if isinstance(each, Symbol)],
            sum(each for each in found if isinstance(each, float)),
        )
        terms.append((total(symbols) + number if number else total(symbols)) if symbols else number)
        if not number and not any(symbol.value for symbol in symbols):
            raise NoFactorError("tables.zero_sum", factors=[part for part in parts if isinstance(part, str)])
    return terms
