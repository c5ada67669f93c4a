"""Numbers that remember how they came about, so that a formula is written once and can be shown.

>>> power, speed = Symbol("P", 160, "kW"), Symbol("n", 980, "1/min")
>>> torque = (9550 * power / speed).named("T", "Nm")
>>> round(torque.value), torque.definition.spell(lambda symbol: symbol.name, str)
(1559, '9550 · P / n')
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from calc.language.text import Localized, Text, Words

# A demand equal to its limit must not fail, or pass a strict limit, by floating-point noise.
_TOLERANCE = 1e-9
_RANK = {"+": 1, "−": 1, "·": 2, "/": 2, "^": 3}
_POWERS = {2.0: "²", 3.0: "³", 4.0: "⁴"}


class Erratum(NamedTuple):
    """A suspect cell of a catalogue table."""

    table: Localized
    row: str
    column: Words
    printed: str
    likely: str
    used: bool
    evidence: Localized


class Term:
    __slots__ = ("operator", "parts", "value")

    def __init__(self, value: float, operator: str, parts: tuple[Operand, ...]) -> None:
        self.value = value
        self.operator = operator
        self.parts = parts

    def __add__(self, other: Operand) -> Term:
        return Term(self.value + _value(other), "+", (self, other))

    def __sub__(self, other: Operand) -> Term:
        return Term(self.value - _value(other), "−", (self, other))

    def __rsub__(self, other: float) -> Term:
        return Term(other - self.value, "−", (other, self))

    def __mul__(self, other: Operand) -> Term:
        return Term(self.value * _value(other), "·", (self, other))

    def __rmul__(self, other: float) -> Term:
        return Term(other * self.value, "·", (other, self))

    def __truediv__(self, other: Operand) -> Term:
        return Term(self.value / _value(other), "/", (self, other))

    def __rtruediv__(self, other: float) -> Term:
        return Term(other / self.value, "/", (other, self))

    def __pow__(self, exponent: int) -> Term:
        return Term(self.value**exponent, "^", (self, exponent))

    def named(self, name: str, unit: str = "", *, why: Text | None = None, assumes: Text | None = None) -> Symbol:
        """Make this a step of the working."""
        return Symbol(name, self.value, unit, definition=self, why=why, assumes=assumes)

    def spell(self, symbol: Callable[[Symbol], str], number: Callable[[float], str]) -> str:
        """The formula, with each symbol and constant written by the given functions."""
        if isinstance(self, Symbol):
            return symbol(self)
        parts = [part.spell(symbol, number) if isinstance(part, Term) else number(part) for part in self.parts]
        rank = _RANK.get(self.operator)
        if rank is None:
            return f"{self.operator}({'; '.join(parts)})"
        for index, part in enumerate(self.parts):
            inner = _RANK.get(part.operator, 4) if isinstance(part, Term) else 4
            if inner < rank or (index and inner == rank and self.operator in "−/"):
                parts[index] = f"({parts[index]})"
        if self.operator == "^":
            return parts[0] + _POWERS[_value(self.parts[1])]
        return f" {self.operator} ".join(parts)


class Symbol(Term):
    """A named quantity: an input, a table's cell, a factor looked up, or a step with a definition."""

    __slots__ = ("assumes", "definition", "erratum", "name", "source", "unit", "why")

    def __init__(
        self,
        name: str,
        value: float,
        unit: str = "",
        *,
        definition: Term | None = None,
        source: Text | None = None,
        why: Text | None = None,
        assumes: Text | None = None,
        erratum: Erratum | None = None,
        inputs: tuple[Symbol, ...] = (),  # what a result without a formula rests on
    ) -> None:
        self.value = value
        self.operator = ""
        self.parts = inputs if definition is None else (definition,)
        self.name = name
        self.unit = unit
        self.definition = definition
        self.source = source
        self.why = why
        self.assumes = assumes
        self.erratum = erratum

    def renamed(self, name: str) -> Symbol:
        return Symbol(
            name,
            self.value,
            self.unit,
            definition=self.definition,
            source=self.source,
            why=self.why,
            assumes=self.assumes,
            erratum=self.erratum,
        )


Operand = Term | float


def _value(operand: Operand) -> float:
    return operand.value if isinstance(operand, Term) else operand


def exceeds(demand: float, limit: float) -> bool:
    return demand > limit + abs(limit) * _TOLERANCE


def larger(*operands: Operand) -> Term:
    return Term(max(map(_value, operands)), "max", operands)


def smaller(*operands: Operand) -> Term:
    return Term(min(map(_value, operands)), "min", operands)


def root(term: Term) -> Term:
    return Term(math.sqrt(term.value), "√", (term,))


def tangent(degrees: Term) -> Term:
    return Term(math.tan(math.radians(degrees.value)), "tan", (degrees,))


def interpolate(x: Symbol, points: Sequence[tuple[float, Symbol]]) -> Term:
    """Linear between the points, and held at their ends.

    >>> interpolate(Symbol("x", 0.3), [(0.25, Symbol("a", 1)), (0.5, Symbol("b", 0.5))]).value
    0.9
    """
    if x.value <= points[0][0]:
        return points[0][1]
    for (left, low), (right, high) in pairwise(points):
        if x.value < right:
            return low + (high - low) * (x - left) / (right - left)
    return points[-1][1]


def total(terms: Iterable[Term]) -> Term:
    first, *rest = terms
    return sum(rest, first)


def symbols_in(terms: Iterable[Operand | None]) -> list[Symbol]:
    """Every symbol that the terms rest on, once, and after those that it needs."""
    found: dict[Symbol, None] = {}
    _gather(terms, found)
    return list(found)


def _gather(terms: Iterable[Operand | None], found: dict[Symbol, None]) -> None:
    for term in terms:
        if isinstance(term, Term) and term not in found:
            if term.parts:
                _gather(term.parts, found)
            if isinstance(term, Symbol):
                found[term] = None
