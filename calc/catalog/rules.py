"""A maker's selection pages as data: own inputs, lookup tables and checks."""

from typing import NamedTuple

from calc.catalog.model import Input, Row, Table
from calc.quantities.terms import exceeds

CONSULT = "consult"
SECOND_TORQUE = "second_torque"  # the id of a further check of the torque

Product = tuple[tuple[str | float, ...], ...]  # a product of sums, of numbers and factors' names


class KeyCondition(NamedTuple):
    """A key cell that is not empty: words, or else an upper bound."""

    key: str
    column: str
    words: frozenset[str] = frozenset()
    bound: float = 0
    is_below: bool = False  # the bound itself does not match

    def matches(self, value: float | str) -> bool:
        if isinstance(value, str):
            return value in self.words
        return exceeds(self.bound, value) if self.is_below else not exceeds(value, self.bound)


class Entry(NamedTuple):
    """A result cell, and when it holds."""

    conditions: tuple[KeyCondition, ...]
    result: float | str  # a factor, a choice or CONSULT
    row: Row
    column: str


class Lookup(NamedTuple):
    table: Table
    keys: tuple[str, ...]
    entries: tuple[Entry, ...]  # the first that matches counts


class Question(NamedTuple):
    """One of the maker's own inputs."""

    fields: tuple[str, ...]  # the duty's: one, or one for each side
    input: Input
    sources: tuple[Lookup, ...] = ()
    bushed: tuple[str, ...] = ()  # the hub types that take a taper bush

    @property
    def is_per_side(self) -> bool:
        return len(self.fields) > 1


class Rule(NamedTuple):
    """load · factors ≤ limit · limit_factors"""

    load: str
    factors: Product
    limit: str
    limit_factors: Product
    relation: str = "≤"

    @property
    def names(self) -> list[str]:
        return names_in(self.factors + self.limit_factors)


class Rules(NamedTuple):
    questions: dict[str, Question]  # by their short names
    factors: dict[str, Lookup]
    checks: dict[str, Rule]  # by their ids, which are their loads but for `SECOND_TORQUE`
    keys: frozenset[str]  # of all lookup tables
    decimal: str

    @property
    def tables(self) -> list[Table]:
        """The lookup tables: those of the factors, then those that answer inputs."""
        return [lookup.table for name in (*self.factors, *self.questions) for lookup in self.lookups_of(name)]

    def rests_on(self, names: list[str]) -> list[str]:
        """The names, and all keys of the tables that may answer them."""
        found = list(dict.fromkeys(names))
        for name in found:
            for lookup in self.lookups_of(name):
                found += [key for key in lookup.keys if key not in found]
        return found

    def lookups_of(self, name: str) -> tuple[Lookup, ...]:
        if name in self.factors:
            return (self.factors[name],)
        return self.questions[name].sources if name in self.questions else ()


def names_in(product: Product) -> list[str]:
    return [part for parts in product for part in parts if isinstance(part, str)]
