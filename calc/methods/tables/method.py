"""The method `tables`: load · factors ≤ limit · limit_factors, for each `[[check]]` of the folder."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

from calc.catalog.model import PLACEHOLDER, Series, Size
from calc.catalog.rules import Product, Rule, Rules
from calc.catalog.schema import OFFSET_COLUMNS, Need, Schema, Setting, Vocabulary, filled, optional
from calc.checks.bores import bore
from calc.checks.case import IncompleteError, NoFactorError
from calc.checks.offsets import offsets_together
from calc.checks.record import Check, compare
from calc.checks.shocks import shocks_of
from calc.duty.fields import FACTORS, FIELDS
from calc.language.text import Text, say
from calc.methods.base import Demand, Method
from calc.methods.rules import speed
from calc.methods.tables import limits
from calc.methods.tables.answers import Answers, Open, marks_on, product, together
from calc.methods.tables.build import VariantBuild
from calc.methods.tables.variants import SHAFTS, Variant, variant_of
from calc.quantities.terms import Operand, Symbol, symbols_in, total

_KEYS = "driver cylinders hours starts temperature speed max_speed vibratory_frequency service_factor load_class application"
_LOADS = ("torque", "peak_torque", "short_circuit_torque", "vibratory_torque", *OFFSET_COLUMNS)


class _Factors(NamedTuple):
    """Those of one check, for the duty."""

    of_load: list[Operand]
    of_limit: list[Operand]

    @property
    def severity(self) -> float:
        return product(Symbol("", 1), self.of_load).value / product(Symbol("", 1), self.of_limit).value


def _rules_of(series: Series) -> Rules:
    if series.family.rules is None:
        raise TypeError(series.id)
    return series.family.rules


def _inputs_of(series: Series) -> tuple[list[str], list[str]]:
    """The inputs that tell the series' variants apart, and those that its designation shows."""
    questions, shown = _rules_of(series).questions, PLACEHOLDER.findall("".join(series.designation))
    in_tables = [name for name in questions if any(name in table.columns for table in series.tables)]
    return in_tables, [name for name in questions if {name, f"{name}1", f"{name}2"}.intersection(shown)]


def _fields_read(series: Series) -> tuple[str, ...]:
    rules, (in_tables, shown) = _rules_of(series), _inputs_of(series)
    names = rules.rests_on([*(name for rule in rules.checks.values() for name in rule.names), *in_tables, *shown])
    own = [field for name in names if name in rules.questions for field in rules.questions[name].fields]
    of_duty = [name for name in names if name not in rules.questions and name not in rules.factors]
    return ("shaft1", "shaft_gap", "stiffness", "damping", *of_duty, *own, *["application"] * ("load_class" in of_duty))


class Tables(Method):
    schema = Schema(
        rating="T_KN",
        sizes=(
            *filled("n_max"),
            *optional("bore_min", "bore_max", "bore2_min", "bore2_max", "bore_pre", "gap_min", "gap_max", "t_min", "t_max"),
            *optional("dK_r", "dK_a", "alpha", "D_A", "length", "hub_length", "J", "mass", "C_T", "psi"),
        ),
        arrangements={"close": (), "spacer": ()},
        factors={},
        options={"min_temperature": Setting(float), "max_temperature": Setting(float), "steel_hubs": Setting(bool)},
        vocabulary=Vocabulary(
            keys={name: Need(name, FIELDS[name].unit, False, FIELDS[name].choices) for name in _KEYS.split()},
            loads={name: FIELDS[name].unit for name in _LOADS},
            fields=frozenset((*_KEYS.split(), *_LOADS, *FACTORS, *SHAFTS, "power")),
        ),
        is_open=True,
    )

    @classmethod
    def fields_read(cls, series: Series) -> tuple[str, ...]:
        return _fields_read(series)

    def apply_factors(self) -> Demand:
        duty, rules = self.duty, _rules_of(self.series)
        self._rules, self._variants = rules, dict[Size, Variant]()
        self.excludes_periodic_torque = self.series.family.elastic is not False
        self._answers = Answers(rules, duty, duty["temperature"])
        self._ends = [self._answers]  # of a range of temperatures, the worse one counts
        if duty.has("min_temperature") and "temperature" in rules.keys:
            self._ends.append(Answers(rules, duty, duty.lowest_temperature))
        in_tables, self._shown = _inputs_of(self.series)
        self._hub = next((name for name in in_tables if rules.questions[name].is_per_side), None)
        variant_inputs = [name for name in in_tables if name != self._hub]
        active = [rule for load, rule in rules.checks.items() if self._is_stated(load) or self._is_of_use(rule)]
        self._needed = [*(name for rule in active for name in rule.names), *variant_inputs]
        self._require_answers()
        self._choices = {name: str(self._answers[name]) for name in variant_inputs}
        self._factors = {rule.load: self._factors_of(rule) for rule in active}
        return self._demand()

    def _require_answers(self) -> None:
        if unanswered := together([answers[name] for answers in self._ends for name in self._needed]):
            if unanswered.missing:
                raise IncompleteError(list(unanswered.missing))
            raise NoFactorError("tables.mark", text=unanswered.why)

    def _demand(self) -> Demand:
        required = product(self.duty.torque, self._factors["torque"].of_load).named(
            "T_req", "Nm", why=say("step.required_torque")
        )
        factor = product(Symbol("", 1), self._factors["torque"].of_load).value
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
        return together([answers[name] for answers in self._ends for name in rule.names]) is None

    @cached_property
    def _peak(self) -> Symbol | None:
        """Without a check of its own, a short circuit counts as a peak."""
        return self.duty.get("peak_torque") if "short_circuit_torque" in self._rules.checks else self.duty.peak

    def _factors_of(self, rule: Rule) -> _Factors:
        found = (_Factors(_terms(rule.factors, answers), _terms(rule.limit_factors, answers)) for answers in self._ends)
        return max(found, key=lambda factors: factors.severity)

    @cached_property
    def _used(self) -> list[str]:
        """All that the result rests on: keys, inputs and factors."""
        shown = (name for name in self._shown if not self._rules.questions[name].is_per_side)
        return self._answers.behind([*self._needed, *(name for name in shown if isinstance(self._answers[name], str))])

    def _fields_relied_on(self, factor: float) -> Iterator[str]:
        for name in self._used:
            if name in self._rules.questions:
                if self._answers.row_behind(name) is None:
                    yield self._rules.questions[name].fields[0]
            # A typed factor that the tables have lowered is still the least that counts.
            elif name not in self._rules.factors and (name != "service_factor" or self.duty[name].value <= factor):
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
            self._variants[size] = variant_of(size, self._choices, self._hub, self._rules, self.series, self.duty)
        return self._variants[size]

    def variants(self, size: Size) -> list[Size]:
        return [self._variant(size)]

    def rating(self, size: Size) -> Symbol:
        return self._limit("torque", self._variant(size)) or size[self._rules.checks["torque"].limit]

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
        return compare(id, given, "≤", limit)

    def duty_checks(self) -> Iterator[Check]:
        yield from ()

    def size_checks(self, size: Size) -> Iterator[Check]:
        case, duty, variant = self.case, self.duty, self._variant(size)
        if variant.unmade:
            questions = self._rules.questions
            choices = [
                questions[name].input.choices.get(key, questions[name].input.title) for name, key in variant.unmade.items()
            ]
            yield case.verdict("variant", "fail", say("tables.not_made", choices=choices))
            return
        for side, shaft in enumerate(SHAFTS):
            yield replace(bore(case, shaft, *variant.bores(shaft)), assumes=self._hub_assumed(variant, side))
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

    def _hub_assumed(self, variant: Variant, side: int) -> Text | None:
        question = self._rules.questions.get(self._hub or "")
        if question is None or self.duty.has(question.fields[side]):
            return None
        label = self.duty.fields[question.fields[side]].label
        return say("tables.first_hub", field=label, value=question.input.choices[variant.hubs[side]])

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
        terms += [variant.get(name) for name in ("t_min", "t_max", *["gap_min", "gap_max"] * self.duty.has("shaft_gap"))]
        marks = [mark for answers in self._ends for mark in answers.marks_behind(self._used)] + marks_on(list(symbols_in(terms)))
        marks += [mark for row in variant.rows for mark in row.marks.get("size", ())]
        for text in dict.fromkeys(mark.text for mark in marks):
            yield say("tables.mark", text=text)

    def _overruled(self) -> Iterator[Text]:
        """A choice that was given wins, but it is worth a word where the catalogue's own table says otherwise."""
        answers = Answers(self._rules, self.duty, self.duty["temperature"])
        for name in self._used:
            question = self._rules.questions.get(name)
            if question and self.duty.has(question.fields[0]) and (own := answers.from_tables(name)) not in (None, answers[name]):
                value = say("tables.consult") if isinstance(own, Open) else question.input.choices[str(own)]
                yield say("tables.overruled", field=question.input.title, value=value)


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
