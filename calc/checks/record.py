"""The record of one check, and the comparisons that make one."""

from dataclasses import dataclass
from typing import Literal

from calc.checks.kinds import CHECKS, CheckKind, NextStep
from calc.language.text import Text, say
from calc.quantities.terms import Symbol, exceeds, symbols_in

Status = Literal["pass", "fail", "consult", "unchecked"]

OUR_RULE = say("source.ours")
_OPPOSITE = {"≤": ">", "<": "≥", "≥": "<", ">": "≤", "≈": "≠"}


@dataclass(slots=True)
class Check:
    """A demand against its limit. Sizes share their checks, so none is ever changed."""

    id: str
    status: Status
    source: Text
    demand: Symbol | None = None
    limit: Symbol | None = None
    relation: str = "≤"
    why: Text | None = None  # why it does not pass and what to do; with a pass, on what condition
    assumes: Text | None = None
    step: NextStep | None = None  # in place of its kind's
    wants: tuple[str, ...] = ()  # the fields that would settle it

    @property
    def kind(self) -> CheckKind:
        return CHECKS[self.id]

    @property
    def next_step(self) -> NextStep | None:
        if self.status != "consult":
            return None
        return self.step or ("give" if self.wants else self.kind.next_step)

    @property
    def unit(self) -> str:
        quantity = self.demand or self.limit
        return quantity.unit if quantity else ""

    @property
    def is_a_fit(self) -> bool:
        """A dimension that fits or does not. At its limit nothing is loaded any harder."""
        return self.unit == "mm" and not self.kind.is_offset

    @property
    def true_relation(self) -> str:
        """How demand and limit do stand, where `relation` is how they should."""
        if self.status == "pass" or self.demand is None or self.limit is None:
            return self.relation
        holds = self.demand.value == self.limit.value if self.relation == "≈" else _holds(self.demand, self.relation, self.limit)
        return self.relation if holds else _OPPOSITE[self.relation]

    @property
    def utilisation(self) -> float | None:
        """The share of the limit that is used: above 1 it is broken. None where a ratio means nothing."""
        if self.demand is None or self.limit is None or self.unit == "°C" or self.relation == "≈":
            return None
        used, available = self.demand.value, self.limit.value
        if self.relation in "≥>":
            used, available = available, used
        return used / available if available > 0 else None


def _holds(demand: Symbol, relation: str, limit: Symbol) -> bool:
    if relation == "≤":
        return not exceeds(demand.value, limit.value)
    if relation == "≥":
        return not exceeds(limit.value, demand.value)
    return exceeds(limit.value, demand.value) if relation == "<" else exceeds(demand.value, limit.value)


def compare(
    id: str,
    demand: Symbol,
    relation: str,
    limit: Symbol,
    *,
    otherwise: Status = "fail",
    why: Text | None = None,
    assumes: Text | None = None,
) -> Check:
    """Check `demand relation limit`. `why` explains a broken limit. The source is the limit's."""
    holds = _holds(demand, relation, limit)
    status = "pass" if holds else otherwise
    return Check(id, status, limit.source or _source_of(limit), demand, limit, relation, None if holds else why, assumes)


def _source_of(limit: Symbol) -> Text:
    return next((symbol.source for symbol in symbols_in([limit]) if symbol.source), OUR_RULE)
