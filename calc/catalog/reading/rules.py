"""Reading the rules of the method `tables`: `[inputs]`, `[factors]` and `[[check]]`."""

import math
from collections.abc import Collection, Mapping

from calc.catalog.findings import Findings
from calc.catalog.model import Family, Table
from calc.catalog.reading.inputs import fields_of, read_questions
from calc.catalog.reading.lookups import Key, LookupReader
from calc.catalog.reading.tables import LABELS, Dialect
from calc.catalog.rules import SECOND_TORQUE, Lookup, Product, Rule, Rules
from calc.catalog.schema import RuleTerms
from calc.catalog.settings import Section
from calc.files.delimited import split_header
from calc.language.text import Localized, say

TYPED_FACTOR = "service_factor"
_LATER_KEYS = ("power", "side")  # a stored folder may have a factor of such a name
_MOST_NAMES = 100
_ODD = 6  # times the table's median, or as much below it


def dialect_of(top: Section, decimal: str, vocabulary: RuleTerms) -> Dialect:
    """What must be known before the tables are read."""
    inputs, factors = top.child("inputs"), top.child("factors")
    for key, section in (("inputs", inputs), ("factors", factors)):
        if len(section.values) > _MOST_NAMES:
            raise top.fault(key, say("catalog.too_many", most=_MOST_NAMES))
    lookups = [factors.need(name, str) for name in factors.values]
    names = [*inputs.values, *factors.values, *top.child("columns").values]
    names += [entry.need("limit", str) for entry in top.children("check")]
    for entry in map(inputs.child, inputs.values):
        lookups += entry.strings("from")
        names += entry.values["choices"] if isinstance(entry.values.get("choices"), dict) else ()
    return Dialect(top.child("columns"), decimal, names, list(inputs.values), list(vocabulary.keys), lookups)


class RulesReader:
    def __init__(
        self, top: Section, family: Family, vocabulary: RuleTerms, machines: Mapping[str, Localized], findings: Findings
    ) -> None:
        self._top = top
        self._family = family
        self._vocabulary = vocabulary
        self._findings = findings
        self._decimal = top.need("decimal", str)
        self._inputs, self._factors = top.child("inputs"), top.child("factors")
        self._questions = read_questions(self._inputs, family.id, family.tables, vocabulary, findings)
        self._keys = {name: _duty_key(name, need.unit, need.words, machines) for name, need in vocabulary.keys.items()}
        self._keys |= {name: Key(own.input.title, "", own.input.choices) for name, own in self._questions.items()}
        self._read: dict[Table, str] = {}
        for name in self._factors.values:
            if (name in self._keys and name not in _LATER_KEYS) or name in LABELS:
                raise self._factors.fault(name, say("catalog.name_taken", text=name))
            self._keys[name] = Key("")

    def read(self) -> Rules:
        names, factors = list(self._factors.values), {}
        for index, name in enumerate(names):
            factors[name] = self._lookup(self._factors, name, self._factors.need(name, str), name, names[index + 1 :])
        questions = {}
        for name, question in self._questions.items():
            entry = self._inputs.child(name)
            sources = (self._lookup(entry, "from", table, name, ()) for table in dict.fromkeys(entry.strings("from")))
            questions[name] = question._replace(sources=tuple(sources))
        lookups = [*factors.values(), *(lookup for question in questions.values() for lookup in question.sources)]
        keys = frozenset(key for lookup in lookups for key in lookup.keys)
        rules = Rules(questions, factors, self._read_checks(factors), keys, self._decimal)
        self._refuse_circles(rules)
        self._check_multipliers(rules)
        listed = self._top.child("tables")
        lookup_names = {table.id for table in self._read}
        for name in self._family.tables:
            if name not in lookup_names and "across" in listed.child(name).values:
                raise listed.child(name).fault("across", say("catalog.across_unused"))
        self._family.inputs = fields_of(questions)
        self._family.factors = {name: lookup.table for name, lookup in factors.items()}
        return rules

    def _lookup(self, section: Section, key: str, table_name: str, name: str, later: Collection[str]) -> Lookup:
        table = self._family.tables[section.one_of(key, table_name, self._family.tables)]
        if self._read.setdefault(table, name) != name:
            raise section.fault(key, say("catalog.one_result", table=table_name, name=self._read[table]))
        barred = dict.fromkeys(later, "catalog.factor_too_early")
        barred |= {each: "catalog.per_side_key" for each, question in self._questions.items() if question.is_per_side}
        keys = {each: known for each, known in self._keys.items() if each not in barred and each != name}
        entry = self._top.child("tables").child(table_name)
        across, unit = split_header(entry.get("across", str) or "")
        if across in barred:
            raise entry.fault("across", say(barred[across], name=across))
        if "across" in entry.values:
            entry.one_of("across", across, keys)
        return LookupReader(table, name, self._keys[name], keys, self._decimal, self._findings).read(across, unit, barred)

    def _read_checks(self, factors: Collection[str]) -> dict[str, Rule]:
        checks: dict[str, Rule] = {}
        for entry in self._top.children("check"):
            entry.allow(["load", "factors", "limit", "limit_factors", "strict"])
            load = entry.one_of("load", entry.need("load", str), self._vocabulary.loads)
            id = SECOND_TORQUE if load == "torque" and load in checks else load
            if id in checks:
                raise entry.fault(
                    "load", say("catalog.third_torque_check" if load == "torque" else "catalog.second_check", load=load)
                )
            left, right = (_read_product(entry, key, [*factors, TYPED_FACTOR]) for key in ("factors", "limit_factors"))
            checks[id] = Rule(load, left, entry.need("limit", str), right, "<" if entry.get("strict", bool) else "≤")
        if "torque" not in checks:
            raise self._top.fault("check", say("catalog.no_torque_check"))
        return checks

    def _refuse_circles(self, rules: Rules) -> None:
        for name, question in rules.questions.items():
            if name in rules.rests_on([key for lookup in question.sources for key in lookup.keys]):
                raise self._inputs.child(name).fault("from", say("catalog.circle", name=name))

    def _check_multipliers(self, rules: Rules) -> None:
        products = (rule.factors + rule.limit_factors for rule in rules.checks.values())
        multiplied = {parts[0] for product in products for parts in product if len(parts) == 1}
        for name, lookup in rules.factors.items():
            values = [
                (entry, entry.result) for entry in lookup.entries if name in multiplied and not isinstance(entry.result, str)
            ]
            usual = sorted(value for _, value in values)[len(values) // 2] if values else 0
            for entry, value in values:
                if value == 0:
                    self._findings.in_cell(entry.row, entry.column, "catalog.zero_factor")
                elif usual and not usual / _ODD < value < usual * _ODD:
                    self._findings.in_cell(entry.row, entry.column, "catalog.odd_factor", is_error=False, usual=usual)


def _duty_key(name: str, unit: str, words: tuple[str, ...], machines: Mapping[str, Localized]) -> Key:
    choices = {word: say(f"choice.{name}.{word}") for word in words}
    return Key(say(f"field.{name}"), unit, machines if name == "application" else choices or None)


def _read_product(entry: Section, key: str, names: Collection[str]) -> Product:
    product = []
    for item in entry.get(key, list) or []:
        parts = item if isinstance(item, list) else [item]
        if not parts or any(type(part) not in (str, int, float) for part in parts):
            raise entry.fault(key, say("catalog.bad_setting", example='[["S_A", "S_e"], "S_t", 1.5]'))
        for part in parts:
            if isinstance(part, str):
                entry.one_of(key, part, names)
            elif not (0 <= part < 1e6 and math.isfinite(part)):
                raise entry.fault(key, say("catalog.negative"))
        if all(part == 0 for part in parts):
            raise entry.fault(key, say("catalog.zero_factor"))
        product.append(tuple(part if isinstance(part, str) else float(part) for part in parts))
    return tuple(product)
