"""What a catalogue's lookup tables make of one duty. The first row that matches counts; nothing is interpolated."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from calc.catalog.model import Mark, Marked, Series
from calc.catalog.rules import CONSULT, Entry, KeyCondition, Lookup, Question
from calc.duty.model import Duty
from calc.language.text import Text, say
from calc.methods.tables.plan import plan_of
from calc.quantities.terms import Operand, Symbol, Term

NO_WORD = ""  # as a key's value, it matches only empty cells


class Open(NamedTuple):
    """No answer: fields are missing, or else the maker must be asked."""

    missing: tuple[str, ...] = ()
    why: Text | None = None


Answer = Symbol | str | Open


class _MatchedRow(NamedTuple):
    entry: Entry
    keys: list[str]  # those of its cells, and those that ruled out a row above it


class Answers:
    """Each key, input and factor is worked out once, and only if it is asked for."""

    def __init__(self, series: Series, duty: Duty, known: Mapping[str, Answer]) -> None:
        """`known` stands in for the duty's own values."""
        self._series = series
        self._rules = plan_of(series).rules
        self._duty = duty
        self._known: dict[str, Answer] = {"speed": duty.speed, "max_speed": duty.top_speed, **known}
        self._matches: dict[str, tuple[_MatchedRow, Text]] = {}

    def __getitem__(self, name: str) -> Answer:
        if name not in self._known:
            if name in self._rules.factors:
                self._known[name] = self._factor(name)
            else:
                self._known[name] = self._input(name) if name in self._rules.questions else self._field(name)
        return self._known[name]

    def _field(self, name: str) -> Answer:
        duty = self._duty
        if name == "power":
            return Symbol("P", duty.power, "kW")
        if name == "side" and not duty.has_gearbox and not duty.has("side"):
            return NO_WORD
        # A maker who has a machine list is not overruled by another's factors, unless the folder asks for that.
        has_own_list = "application" in self._rules.keys and not self._series.options.get("derive_load_class")
        value = duty.values.get(name) if name == "load_class" and has_own_list else duty.value(name)
        if value is None:
            return Open((name,))
        return value if isinstance(value, str) else duty[name]

    def _input(self, name: str) -> Answer:
        question = self._rules.questions[name]
        given = self._duty.answer(question.fields[0])
        return given or self.from_tables(name) or question.input.default or self._unanswered(question)

    def _unanswered(self, question: Question) -> Open:
        """A publisher asks in their own words. The built-in series all ask for the finder's fields."""
        if question.sources and not self._series.family.is_own:
            found = self._match(question.sources[-1])
            if isinstance(found, Open):
                return found
        return Open(question.fields)

    def from_tables(self, name: str) -> str | Open | None:
        """The answer of the first of an input's tables that has a matching row and misses no field."""
        for lookup in self._rules.questions[name].sources:
            found = self._match(lookup)
            if isinstance(found, _MatchedRow):
                self._matches[name] = found, self._row(lookup, found)
                return Open(why=self._consult(lookup, found)) if found.entry.result == CONSULT else str(found.entry.result)
            if found is not None and not found.missing:
                return found
        return None

    def _factor(self, name: str) -> Answer:
        lookup = self._rules.factors[name]
        found = self._match(lookup)
        if found is None:
            known = [key for key in lookup.keys if not isinstance(self[key], Open)]
            return Open(why=say("tables.no_row", table=lookup.table.title, keys=[self._stated(key) for key in known]))
        if isinstance(found, Open):
            return found
        if found.entry.result == CONSULT:
            return Open(why=self._consult(lookup, found))
        self._matches[name] = found, self._row(lookup, found)
        factor = found.entry.row.need(found.entry.column, name, why=self._matches[name][1])
        earlier = (self[key] for key in found.keys if key in self._rules.factors)
        factor.parts = tuple(each for each in earlier if isinstance(each, Symbol))
        return factor

    def _match(self, lookup: Lookup) -> _MatchedRow | Open | None:
        """The first row that the known values do not rule out, or what stands in its way."""
        answers = {key: self[key] for key in lookup.keys}
        known = {
            key: each.value if isinstance(each, Symbol) else each for key, each in answers.items() if not isinstance(each, Open)
        }
        ruled_by = set()
        for entry in lookup.entries:
            if key := _key_against(entry, known):
                ruled_by.add(key)
            else:
                own = [condition.key for condition in entry.conditions]
                keys = [key for key in lookup.keys if key in own or key in ruled_by]
                return together([answers[key] for key in own]) or _MatchedRow(entry, keys)
        return None

    def _label(self, key: str) -> object:
        if key in self._rules.factors:
            return key
        return self._rules.questions[key].input.title if key in self._rules.questions else self._duty.fields[key].label

    def shown(self, key: str) -> object:
        value = self[key]
        if not isinstance(value, str):
            return value
        if key in self._rules.questions:
            return self._rules.questions[key].input.choices[value]
        if key == "side" and value == NO_WORD:
            return say("tables.no_gearbox")
        return self._duty.machine.name if key == "application" and self._duty.machine else self._duty.fields[key].label_of(value)

    def _stated(self, key: str) -> Text:
        return say("tables.key", label=self._label(key), value=self.shown(key))

    def _matched(self, condition: KeyCondition) -> Text:
        value = self[condition.key]
        if not isinstance(value, Symbol):
            return self._stated(condition.key)
        key = "tables.key_below" if condition.is_below else "tables.key_up_to"
        return say(key, key=self._stated(condition.key), bound=Symbol("", condition.bound, value.unit))

    def _keys(self, match: _MatchedRow) -> object:
        cells = {condition.key: condition for condition in match.entry.conditions}
        return [self._matched(cells[key]) if key in cells else self._stated(key) for key in match.keys] or say("tables.any_duty")

    def _row(self, lookup: Lookup, match: _MatchedRow) -> Text:
        return say("tables.row", table=lookup.table.title, keys=self._keys(match))

    def _consult(self, lookup: Lookup, match: _MatchedRow) -> Text:
        marks = [say("tables.footnote", text=mark.text) for mark in match.entry.row.marks.get(match.entry.column, ())]
        return say("tables.says_consult", table=lookup.table.title, keys=self._keys(match), marks=marks or "")

    def behind(self, names: list[str]) -> list[str]:
        """The names, and the keys that led to the rows that answered them."""
        found = list(dict.fromkeys(names))
        for name in found:
            if name in self._matches:
                found += [key for key in self._matches[name][0].keys if key not in found]
        return found

    def conditions_on(self, key: str) -> list[KeyCondition]:
        """Of all rows that have answered."""
        return [each for match, _ in self._matches.values() for each in match.entry.conditions if each.key == key]

    def row_behind(self, name: str) -> Text | None:
        return self._matches[name][1] if name in self._matches else None

    def marks_behind(self, names: list[str]) -> list[Mark]:
        entries = (self._matches[name][0].entry for name in names if name in self._matches)
        cells = (
            (entry.row, column) for entry in entries for column in (*(each.column for each in entry.conditions), entry.column)
        )
        return [mark for row, column in cells for mark in row.marks.get(column, ())]


def _key_against(entry: Entry, known: Mapping[str, float | str]) -> str | None:
    """The first whose value rules the row out."""
    return next((each.key for each in entry.conditions if each.key in known and not each.matches(known[each.key])), None)


def together(answers: list[Answer]) -> Open | None:
    """What is open among the answers. Missing fields come before a question to the maker."""
    unanswered = [answer for answer in answers if isinstance(answer, Open)]
    missing = tuple(dict.fromkeys(field for answer in unanswered for field in answer.missing))
    return Open(missing) if missing else next(iter(unanswered), None)


def product(term: Term, factors: Sequence[Operand]) -> Term:
    for factor in factors:
        term *= factor
    return term


def marks_on(symbols: list[Symbol]) -> list[Mark]:
    return [mark for symbol in symbols if isinstance(symbol, Marked) for mark in symbol.marks]
